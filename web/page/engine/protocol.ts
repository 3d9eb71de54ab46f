// What the page and its worker say to each other.

export type Path = string;
export type Bytes = Uint8Array<ArrayBuffer>;
export type Files = ReadonlyMap<Path, Bytes>;

export enum Exit {
  proved,
  refuted,
  badInput,
  undecided,
  internalError,
}

/** A command line, and the files in its folder. */
export interface Job {
  words: readonly string[];
  files: Files;
}

export interface Run {
  exit: Exit;
  out: string;
  errors: string;
  /** What it wrote into the folder `outputs`, by name. */
  written: Files;
}

export const outputs = "/outputs";

export type Request = { kind: "load"; program: Bytes } | { kind: "run"; job: Job };
export type Reply = { kind: "ready" } | { kind: "told"; line: string } | { kind: "done"; run: Run };

/** A trap leaves no verdict. Only a lack of memory or of stack is the input's doing. */
export function afterTrap(cause: unknown): Pick<Run, "exit" | "errors"> {
  const text = cause instanceof Error ? cause.message : String(cause);
  return cause instanceof RangeError || /memory(?! access)|stack|OOM/i.test(text)
    ? { exit: Exit.undecided, errors: "pircheck: undecided: the memory ran out; try smaller parameters" }
    : {
        exit: Exit.internalError,
        errors: `pircheck: internal error: ${text}. This is a bug, and no verdict of this run stands`,
      };
}
