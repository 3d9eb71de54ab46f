import type { Bytes, Files } from "../engine/protocol";
import { button, element } from "./dom";

export function save(name: string, content: Bytes | string): void {
  const address = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href: address, download: name }).click();
  setTimeout(() => {
    URL.revokeObjectURL(address);
  }, 60_000);
}

/** A button for each of these files that a run has written. */
export function saveButtons(written: Files, labels: Readonly<Record<string, string>>): HTMLButtonElement[] {
  return Object.entries(labels).flatMap(([name, label]) => {
    const bytes = written.get(name);
    return bytes === undefined
      ? []
      : button(label, () => {
          save(name, bytes);
        });
  });
}
