// The command line under Node. The program runs on a thread of its own, whose stack can be as deep as it needs.
import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import { setFlagsFromString } from "node:v8";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import createProgram from "pircheck-program";
import { afterTrap, Exit } from "../page/engine/protocol";

function complain(cause: unknown): Exit {
  const { exit, errors } = afterTrap(cause);
  writeSync(2, `${errors}\n`);
  return exit;
}

async function run(words: string[]): Promise<Exit> {
  const ending: { exit?: Exit } = {};
  await createProgram({
    arguments: words,
    thisProgram: "pircheck",
    preRun: [
      ({ ENV }) => {
        for (const name of ["TMPDIR", "NO_COLOR", "TERM"]) ENV[name] = process.env[name];
        // Emscripten takes every stream for a terminal.
        if (!isatty(1) || !isatty(2)) ENV["TERM"] = "dumb";
      },
    ],
    onExit: (exit: Exit) => (ending.exit = exit),
  });
  if (ending.exit === undefined) throw new Error("the program did not end");
  return ending.exit;
}

if (isMainThread) {
  // V8 would optimise too eagerly for runs of under a second, and would finish that before it exits.
  setFlagsFromString("--wasm-tiering-budget=30000000");
  setFlagsFromString("--wasm-lazy-validation");
  process.exitCode = Exit.internalError; // unless the thread says otherwise
  new Worker(__filename, {
    workerData: process.argv.slice(2),
    resourceLimits: { stackSizeMb: 64 },
    stdout: true,
    stderr: true,
  })
    .on("message", (exit: Exit) => process.exit(exit))
    .on("error", (cause) => (process.exitCode = complain(cause)));
} else {
  void run(workerData as string[])
    .catch(complain)
    .then((exit) => parentPort?.postMessage(exit));
}
