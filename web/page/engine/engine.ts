// The program in a worker, one job at a time.
import { embedded } from "../parts/embedded";
import { afterTrap, type Job, type Reply, type Request, type Run } from "./protocol";

export class Stopped extends Error {}

interface Pending {
  resolve: (run: Run) => void;
  reject: (reason: Stopped) => void;
  onTold: ((line: string) => void) | undefined;
}

export class Engine {
  private readonly program = embedded("program");
  private readonly script = URL.createObjectURL(new Blob([embedded("worker")], { type: "text/javascript" }));
  private worker = this.start();
  private pending: Pending | undefined;

  /** Stops any job that is still running. */
  run(job: Job, onTold?: (line: string) => void): Promise<Run> {
    this.stop();
    return new Promise((resolve, reject) => {
      this.pending = { resolve, reject, onTold };
      this.worker.postMessage({ kind: "run", job } satisfies Request);
    });
  }

  /** The job's promise is rejected with Stopped. */
  stop(): void {
    if (this.pending === undefined) return;
    this.pending.reject(new Stopped());
    this.restart();
  }

  private restart(): void {
    this.pending = undefined;
    this.worker.terminate();
    this.worker = this.start();
  }

  private start(): Worker {
    const worker = new Worker(this.script);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (worker !== this.worker) return;
      if (data.kind === "ready") document.body.dataset["ready"] = performance.now().toFixed();
      if (data.kind === "told") this.pending?.onTold?.(data.line);
      if (data.kind !== "done") return;
      this.pending?.resolve(data.run);
      this.pending = undefined;
    };
    worker.onerror = (event) => {
      if (this.pending === undefined) return;
      this.pending.resolve({ ...afterTrap(event.message), out: "", written: new Map() });
      this.restart();
    };
    worker.postMessage({ kind: "load", program: this.program } satisfies Request);
    return worker;
  }
}
