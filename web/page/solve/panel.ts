import type { Engine } from "../engine/engine";
import { outputs } from "../engine/protocol";
import { bytesOf } from "../files/text";
import { element, field, form, quiet, row, submit } from "../parts/dom";
import { reportView } from "../parts/report";
import { banner, complaint, conclusionOf, outcomeOf, Results } from "../parts/results";
import { saveButtons } from "../parts/save";
import type { Panel } from "../parts/tabs";
import { ClosingBounds } from "./bounds";
import { ProblemForm } from "./problem";

export class SolvePanel implements Panel {
  readonly title = "Solve a problem";
  readonly input: HTMLElement;
  readonly output: HTMLElement;
  private readonly results: Results;
  private readonly problem = new ProblemForm();
  private readonly seconds = element("input", { type: "number", value: "10", min: "1", required: "" });

  constructor(engine: Engine) {
    this.results = new Results(
      engine,
      quiet(
        "Give only the problem. pircheck looks for the best linear scheme and proves the best converse that it can, until the two meet or the time is up.",
      ),
    );
    this.output = this.results.element;
    this.input = form(
      this.solve.bind(this),
      this.problem.element,
      row(submit("Solve"), field("Seconds", this.seconds, "short")),
      this.problem.drawing,
    );
    this.problem.element.addEventListener("input", () => {
      this.results.setStale(true);
    });
  }

  private solve(): void {
    this.results.renew(async (work) => {
      const bounds = new ClosingBounds();
      this.results.add(bounds.element);
      const files = new Map([["problem.pir", bytesOf(this.problem.text)]]);
      const words = ["solve", "problem.pir", "--time-limit", this.seconds.value];
      words.push(
        "--html",
        `${outputs}/report.html`,
        "--certificate",
        `${outputs}/proof.json`,
        "-o",
        `${outputs}/scheme.pir`,
      );
      const run = await work.run({ words, files }, bounds.take.bind(bounds));
      const report = run.written.get("report.html");
      if (report === undefined) {
        this.results.addAbove(...complaint({ ...run, errors: run.errors.replace(/^.* <= capacity <= .*\n/gm, "") }));
        return;
      }
      const conclusion = conclusionOf(run).replace(/, as with --time-limit.*/, "");
      this.results.addAbove(banner(outcomeOf(run), conclusion));
      const labels = {
        "scheme.pir": "Save the scheme",
        "proof.json": "Save the certificate",
        "report.html": "Save the report",
        "problem.pir": "Save the problem",
      };
      this.results.add(row(...saveButtons(new Map([...run.written, ...files]), labels)), reportView(report));
    });
  }
}
