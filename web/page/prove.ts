import type { Engine } from "./engine/engine";
import { type Files, outputs } from "./engine/protocol";
import { example, exampleMenu } from "./files/examples";
import { marksIn } from "./files/marks";
import { textOf } from "./files/text";
import { Workspace } from "./files/workspace";
import { button, element, field, form, quiet, row, textInput } from "./parts/dom";
import { banner, complaint, conclusionOf, outcomeOf, Results } from "./parts/results";
import { saveButtons } from "./parts/save";
import type { Panel } from "./parts/tabs";

export class ProvePanel implements Panel {
  readonly title = "Prove or bound";
  readonly input: HTMLElement;
  readonly output: HTMLElement;
  private readonly results: Results;
  private readonly workspace: Workspace;
  private readonly axes = textInput({ placeholder: "such as M,R" });

  constructor(engine: Engine, openButton: HTMLElement) {
    this.results = new Results(
      engine,
      quiet(
        "Write a statement a line. Prove takes the first as the claim, such as I(X;Z) <= I(X;Y), and the others as given, such as X -> Y -> Z.",
      ),
      quiet(
        "Bound needs a line such as: minimize H(X) + H(Y). With two scalars named for a trade-off, it finds the corners.",
      ),
    );
    this.output = this.results.element;
    const [prove, bound] = [this.run.bind(this, "prove"), this.run.bind(this, "bound")];
    const submit = (): void => {
      this.run(/^\s*(minimi|maximi)/im.test(this.workspace.shown.text) ? "bound" : "prove");
    };
    this.workspace = new Workspace({ label: "The inequality", hint: "I(X;Z) <= I(X;Y)", onSubmit: submit }, () => {
      this.results.setStale(true);
    });
    this.workspace.open(example("inequalities/one-time-pad.ineq"));
    const menu = exampleMenu({ inequalities: "To prove", bounds: "To bound" }, /./, this.open.bind(this));
    const controls = form(
      bound,
      row(button("Prove", prove, "main"), button("Bound", bound, "main"), field("Trade-off between", this.axes)),
    );
    this.input = element("div", {}, row(openButton, menu), this.workspace.element, controls);
  }

  open(files: Files): void {
    this.workspace.open(files);
    this.axes.value = "";
    this.results.setStale(true);
  }

  private run(command: "prove" | "bound"): void {
    this.results.renew(async (work) => {
      const words = [command, "--file", this.workspace.operand, "--certificate", `${outputs}/proof.json`];
      if (command === "bound" && this.axes.value.trim() !== "")
        words.push("--tradeoff", this.axes.value, "--plot", `${outputs}/plot.svg`);
      const run = await work.run({ words, files: this.workspace.files });
      this.workspace.mark(marksIn(run.errors));
      const outcome = outcomeOf(run);
      if (outcome === "error" || run.out === "") {
        this.results.add(...complaint(run));
        return;
      }
      const steps = `${run.out.slice(0, run.out.lastIndexOf("\n") + 1)}${run.errors}`;
      this.results.add(banner(outcome, conclusionOf(run)), element("pre", { tabindex: "0" }, steps));
      const plot = run.written.get("plot.svg");
      if (plot)
        this.results.add(
          element("img", { alt: "The trade-off", src: `data:image/svg+xml,${encodeURIComponent(textOf(plot))}` }),
        );
      this.results.add(
        row(...saveButtons(run.written, { "proof.json": "Save the certificate", "plot.svg": "Save the plot" })),
      );
    });
  }
}
