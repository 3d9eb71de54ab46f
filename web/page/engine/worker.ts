// Runs each job in a fresh instance of the program, with files in memory.
import createProgram, { type FileSystem, type Options, type Program } from "pircheck-program";
import { afterTrap, type Bytes, Exit, type Job, outputs, type Reply, type Request, type Run } from "./protocol";
import { unpacked } from "./unpacked";

let compiled: Promise<WebAssembly.Module>;

function reply(message: Reply): void {
  self.postMessage(message);
}

function lay(system: FileSystem, job: Job): void {
  system.mkdirTree(outputs);
  system.mkdirTree("/work");
  system.chdir("/work");
  for (const [path, bytes] of job.files) {
    system.mkdirTree(`/work/${path.slice(0, path.lastIndexOf("/") + 1)}`);
    system.writeFile(`/work/${path}`, bytes);
  }
}

function gather(system: FileSystem): Map<string, Bytes> {
  const names = system.readdir(outputs).filter((name) => !name.startsWith("."));
  return new Map(names.map((name) => [name, system.readFile(`${outputs}/${name}`)]));
}

// The program runs as soon as it has its instance, so a trap is thrown from there.
function start(module: WebAssembly.Module, options: Options): Promise<Program> {
  return new Promise((resolve, reject) => {
    const instantiateWasm: Options["instantiateWasm"] = (imports, receive) => {
      WebAssembly.instantiate(module, imports).then(receive).catch(reject);
      return {};
    };
    createProgram({ ...options, instantiateWasm }).then(resolve, reject);
  });
}

async function run(job: Job): Promise<Run> {
  const module = await compiled;
  const out: string[] = [];
  const errors: string[] = [];
  const ending: { exit?: Exit } = {};
  const program = await start(module, {
    arguments: [...job.words],
    thisProgram: "pircheck",
    preRun: [
      (started) => {
        started.ENV["TERM"] = "dumb"; // or there would be colour codes
        lay(started.FS, job);
      },
    ],
    stdin: () => null,
    print: (line) => out.push(line),
    printErr: (line) => {
      errors.push(line);
      reply({ kind: "told", line });
    },
    onExit: (exit: Exit) => (ending.exit = exit),
  });
  if (ending.exit === undefined) throw new Error("the program did not end");
  return { exit: ending.exit, out: out.join("\n"), errors: errors.join("\n"), written: gather(program.FS) };
}

self.onmessage = ({ data }: MessageEvent<Request>) => {
  if (data.kind === "load") {
    compiled = WebAssembly.compileStreaming(unpacked(data.program, "application/wasm"));
    compiled.then(
      () => {
        reply({ kind: "ready" });
      },
      () => undefined, // each job reports it
    );
    return;
  }
  void run(data.job)
    .catch((cause: unknown): Run => ({ ...afterTrap(cause), out: "", written: new Map() }))
    .then((result) => {
      reply({ kind: "done", run: result });
    });
};
