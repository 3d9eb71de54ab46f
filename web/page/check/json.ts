// The parts of the program's JSON that the page reads. docs/reference.md has all.
import type { Path } from "../engine/protocol";
import type { LineNumber } from "../files/marks";
import type { Insertion } from "../files/workspace";

export type Verdict = "pass" | "fail" | "unknown";

export interface Lines {
  file: Path;
  first: LineNumber;
  last: LineNumber;
}

export interface Place {
  line: LineNumber | null;
  file?: Path;
}

export interface Check {
  verdict: Verdict;
  witness?: { rows?: Place[]; entries?: Place[] };
}

export interface Checked {
  parameters: Record<string, number>;
  lines: Lines | null;
  verdict: Verdict;
  checks: Record<string, Check>;
}

export interface Verification {
  results: Checked[];
  unread: unknown[];
}

export interface Question {
  source: string;
  words: string;
  question: string;
  answers: { when: string; edits: Insertion[] }[];
}

export interface Annotation {
  lines: Lines;
  proposals: { reason: string; edits: Insertion[] }[];
  as_it_stands: Question[];
}

export interface Annotations {
  results: Annotation[];
}
