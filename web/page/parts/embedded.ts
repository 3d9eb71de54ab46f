// What the build has put into the page as base64.
import type { Bytes } from "../engine/protocol";

export function embedded(id: "program" | "worker" | "licences"): Bytes {
  const binary = atob(document.getElementById(id)?.textContent ?? "");
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; ++at) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
