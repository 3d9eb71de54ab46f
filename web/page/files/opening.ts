// From what was dropped or chosen to files by path.
import { unzipSync } from "fflate";
import type { Bytes, Files, Path } from "../engine/protocol";
import { button, element } from "../parts/dom";

const mostBytes = 200_000_000;
const mostFiles = 10_000;
const neverRead = /\.(pdf|png|jpe?g|gif|eps|svg|ttf|otf|gz|zip|docx|pptx|xlsx)$|\/$|(^|\/)(__MACOSX|\.git)\//i;

export interface Chosen {
  path: Path;
  file: File;
}

class Gathering {
  readonly files = new Map<Path, Bytes>();
  private bytes = 0;
  private count = 0;

  /** Before a file is read or unpacked. */
  admits(path: Path, size: number): boolean {
    if (neverRead.test(path)) return false;
    if (++this.count > mostFiles || (this.bytes += size) > mostBytes)
      throw new Error("these are more than 10,000 files or 200 MB; give only the manuscript's text");
    return true;
  }

  add(path: Path, bytes: Bytes): void {
    const steps = path.split(/[/\\]/).filter((step) => step !== "" && step !== "." && step !== "..");
    if (this.files.has(steps.join("/"))) throw new Error(`two files are called ${path}; give only one`);
    this.files.set(steps.join("/"), bytes);
  }

  unpack(name: string, archive: Bytes): void {
    let entries;
    try {
      entries = unzipSync(archive, { filter: (entry) => this.admits(entry.name, entry.originalSize) });
    } catch (cause) {
      throw new Error(`${name} cannot be unpacked: ${cause instanceof Error ? cause.message : ""}`, { cause });
    }
    for (const [path, bytes] of Object.entries(entries)) this.add(path, new Uint8Array(bytes));
  }
}

/** Unpacks archives. Throws an Error that says what is wrong. */
export async function readAll(chosen: readonly Chosen[]): Promise<Files> {
  const gathering = new Gathering();
  for (const { path, file } of chosen) {
    const isArchive = /\.zip$/i.test(path);
    if (!isArchive && !gathering.admits(path, file.size)) continue;
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (isArchive) gathering.unpack(path, bytes);
    else gathering.add(path, bytes);
  }
  if (gathering.files.size === 0)
    throw new Error("there is no text among these files; of a paper, give the LaTeX source and not the PDF");
  return gathering.files;
}

async function filesUnder(entry: FileSystemEntry): Promise<Chosen[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => {
      (entry as FileSystemFileEntry).file(resolve, reject);
    });
    return [{ path: entry.fullPath, file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Chosen[] = [];
  while (entry.name !== ".git") {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => {
      reader.readEntries(resolve, reject);
    });
    if (batch.length === 0) break;
    for (const inner of batch) found.push(...(await filesUnder(inner)));
  }
  return found;
}

/** Files and folders, anywhere on the page. Dragged text is left to the editor. */
export function onDrop(take: (chosen: Promise<Chosen[]>) => void): void {
  const listen = (kind: "dragover" | "dragleave" | "drop"): void => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle("dropping", kind === "dragover");
      if (kind !== "drop") return;
      const each = [...event.dataTransfer.items].map((item): Promise<Chosen[]> => {
        const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
        return entry?.isDirectory ? filesUnder(entry) : Promise.resolve(file ? [{ path: file.name, file }] : []);
      });
      take(Promise.all(each).then((lists) => lists.flat()));
    };
    window.addEventListener(kind, handle, { capture: true });
  };
  (["dragover", "dragleave", "drop"] as const).forEach(listen);
}

export function openButton(label: string, take: (chosen: Promise<Chosen[]>) => void): HTMLElement {
  const input = element("input", { type: "file", multiple: "", hidden: "" });
  input.onchange = () => {
    take(Promise.resolve([...(input.files ?? [])].map((file) => ({ path: file.name, file }))));
    input.value = "";
  };
  const open = button(label, () => {
    input.click();
  });
  return element("span", {}, open, input);
}
