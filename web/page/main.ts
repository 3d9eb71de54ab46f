import { CheckPanel } from "./check/panel";
import { Engine } from "./engine/engine";
import type { Files } from "./engine/protocol";
import { type Chosen, onDrop, openButton, readAll } from "./files/opening";
import { offerLicences } from "./parts/licences";
import { addTabs, type Panel } from "./parts/tabs";
import { ProvePanel } from "./prove";
import { RecheckPanel } from "./recheck";
import { SolvePanel } from "./solve/panel";

const engine = new Engine();
const check = new CheckPanel(engine, openButton("Open files…", take));
const prove = new ProvePanel(engine, openButton("Open a file…", take));
const recheck = new RecheckPanel(engine, openButton("Open a certificate…", take), () => check.scheme);
const show = addTabs(document.querySelector("main") ?? document.body, [check, new SolvePanel(engine), prove, recheck]);
onDrop(take);
document.querySelectorAll("footer details").forEach(offerLicences);

/** A lone file goes to the panel that reads its kind. */
function route(files: Files): Panel {
  const [path = "", bytes] = files.size === 1 ? ([...files][0] ?? []) : [];
  if (bytes && /\.json$/i.test(path)) {
    recheck.open(path, bytes);
    return recheck;
  }
  const panel = /\.(ineq|pd)$/i.test(path) ? prove : check;
  panel.open(files);
  return panel;
}

function take(chosen: Promise<Chosen[]>): void {
  chosen.then(readAll).then(
    (files) => {
      show(route(files));
    },
    (cause: unknown) => {
      show(check);
      check.results.renew(() => Promise.reject(cause instanceof Error ? cause : new Error("the files cannot be read")));
    },
  );
}
