import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";
import { pageFile } from "./places";

export function launch(flags: readonly string[] = []): Promise<Browser> {
  const onPath = (process.env["PATH"] ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env["CHROMIUM"] ?? onPath.find(existsSync);
  if (executablePath === undefined) throw new Error("there is no chromium on the PATH; install it, or set CHROMIUM");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic", ...flags] });
}

export const pageAddress = pathToFileURL(pageFile).href;

/** From the disk. Returns the seconds until the program is compiled. */
export async function load(page: Page): Promise<number> {
  await page.goto(pageAddress);
  return Number(await page.locator("body[data-ready]").getAttribute("data-ready")) / 1000;
}
