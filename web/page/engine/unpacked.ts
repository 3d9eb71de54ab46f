import type { Bytes } from "./protocol";

export function unpacked(gzip: Bytes, type: string): Response {
  const stream = new Blob([gzip]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream, { headers: { "content-type": type } });
}
