// Places in a user's files at which something is wrong.
import type { Path } from "../engine/protocol";

/** Both count from 1, and a column counts characters. */
export type LineNumber = number;
export type ColumnNumber = number;

export interface Mark {
  file: Path;
  line: LineNumber;
  column?: ColumnNumber;
  message: string;
}

/** From errors such as "pircheck: a.tex:3:7: cause", whose fourth line has the mend. */
export function marksIn(errors: string): Mark[] {
  const pattern = /^(?:pircheck: )?(\S.*?):(\d+):(\d+): (.*)(?:\n.*\n.*\n {2}(to mend it: .*))?/gm;
  return [...errors.matchAll(pattern)].map(([, file = "", line, column, cause = "", mend = ""]) => ({
    file: file.replace(/^\.\//, ""),
    line: Number(line),
    column: Number(column),
    message: `${cause}\n${mend}`.trim(),
  }));
}
