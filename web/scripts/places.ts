// Scripts are run from web/.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";

export const root = resolve("..");
export const built = resolve(root, "build-web");
export const version =
  /project\(pircheck VERSION (\S+)/.exec(readFileSync(resolve(root, "CMakeLists.txt"), "utf8"))?.[1] ?? "";
export const pageFile = resolve(built, "pircheck.html");
export const packageFile = resolve(built, `pircheck-${version}.tgz`);
