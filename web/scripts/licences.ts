import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { built, root } from "./places";

/** Of the program, its libraries, and the npm packages that these bundled files are from. */
export function licences(bundled: readonly string[]): string {
  const folder = join(built, "wasm/licences");
  const packages = new Set(bundled.flatMap((path) => /^node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const files = [
    ["pircheck", join(root, "LICENSE")],
    ...readdirSync(folder).map((name) => [name, join(folder, name)]),
    ...[...packages].sort().map((path) => [path.slice("node_modules/".length), join(path, "LICENSE")]),
  ] as const;
  const sources =
    "The libraries are unchanged. Debian 13 has the source of those that are compiled in, and npm that of the others.";
  return [sources, ...files.map(([name, path]) => `==== ${name} ====\n\n${readFileSync(path, "utf8")}`)].join("\n\n");
}
