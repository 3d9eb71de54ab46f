// What one run of verify found, for a reader.
import type { Job, Path, Run } from "../engine/protocol";
import { Exit, outputs } from "../engine/protocol";
import type { Mark } from "../files/marks";
import { button, element, row } from "../parts/dom";
import { banner, complaint, outcomeOf, type Results } from "../parts/results";
import { save, saveButtons } from "../parts/save";
import type { Verdict, Verification } from "./json";

export function summaryOf(run: Run, { results, unread }: Verification): HTMLElement {
  const outcome = run.exit === Exit.badInput ? "unknown" : outcomeOf(run);
  const lost = unread.length > 0 ? `; ${unread.length} more could not be read` : "";
  const [only] = results;
  if (only === undefined || results.length > 1 || unread.length > 0) {
    const count = (verdict: Verdict): number => results.filter((result) => result.verdict === verdict).length;
    return banner(
      outcome,
      `of ${results.length} read, ${count("pass")} pass, ${count("fail")} fail and ${count("unknown")} are unknown${lost}`,
    );
  }
  const names = Object.entries(only.checks).flatMap(([name, { verdict }]) =>
    verdict === only.verdict ? name.replace("_", " ") : [],
  );
  const words = {
    pass: "every check below is proved",
    fail: `${names.join(", ")} is refuted`,
    unknown: `${names.join(", ") || "some want"} is not decided`,
  };
  return banner(
    outcome,
    names.length > 1 && only.verdict !== "pass" ? words[only.verdict].replace(" is ", " are ") : words[only.verdict],
  );
}

export function faultsIn({ results }: Verification, main: Path): Mark[] {
  const marks = new Map<string, Mark>();
  for (const [name, { verdict, witness }] of results.flatMap(({ checks }) => Object.entries(checks))) {
    for (const { line, file = main } of verdict === "fail"
      ? [...(witness?.rows ?? []), ...(witness?.entries ?? [])]
      : []) {
      if (line !== null) marks.set(`${file}:${line}:${name}`, { file, line, message: `at fault for ${name}` });
    }
  }
  return [...marks.values()];
}

/** `asked` is the job of verify, without the command and the outputs. */
export function savingRow(results: Results, asked: Job, run: Run, { results: schemes }: Verification): HTMLElement {
  const trouble = element("div");
  const saveFrom = (label: string, name: string, words: readonly string[]): HTMLElement =>
    button(label, () => {
      results.perform(async (work) => {
        const made = await work.run({ ...asked, words: [...words, ...asked.words] });
        const content = words[0] === "show" ? `${made.out}\n` : made.written.get(name);
        if (made.exit === Exit.proved && content !== undefined) {
          save(name, content);
          trouble.replaceChildren(made.errors === "" ? "" : element("pre", {}, made.errors));
        } else {
          trouble.replaceChildren(...complaint({ ...made, exit: Exit.undecided }));
        }
      });
    });
  const buttons: HTMLElement[] = saveButtons(run.written, { "report.html": "Save the report" });
  if (schemes.length === 1) {
    buttons.push(
      saveFrom("Save as .pir", "scheme.pir", ["show", "--format", "pir"]),
      saveFrom("Save as LaTeX", "scheme.tex", ["show", "--format", "latex"]),
    );
  }
  if (run.exit === Exit.proved)
    buttons.push(saveFrom("Save a certificate", "proof.json", ["verify", "--certificate", `${outputs}/proof.json`]));
  return element("div", {}, row(...buttons), trouble);
}
