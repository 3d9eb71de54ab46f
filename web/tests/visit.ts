// A test in a fresh page, opened from the disk. It fails on any request, any error and any breach of the policy.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import type { Locator, Page } from "playwright-core";
import { launch, load, pageAddress } from "../scripts/browser";
import { built, root } from "../scripts/places";

const browser = await launch();
after(() => browser.close());

export function fileText(path: string): string {
  return readFileSync(join(root, path), "utf8");
}

export class Visit {
  readonly panel: Locator;

  constructor(readonly page: Page) {
    this.panel = page.getByRole("tabpanel");
  }

  async turnTo(tab: string): Promise<void> {
    await this.page.getByRole("tab", { name: tab }).click();
  }

  async press(name: string | RegExp): Promise<void> {
    await this.panel.getByRole("button", { name, exact: true }).first().click();
  }

  async paste(text: string): Promise<void> {
    await this.panel.locator(".cm-content").focus();
    await this.page.keyboard.press("Control+a");
    await this.page.keyboard.insertText(text);
  }

  async drop(files: Readonly<Record<string, string | Uint8Array>>): Promise<void> {
    const listed = Object.entries(files).map(([name, content]) => ({ name, bytes: [...Buffer.from(content)] }));
    const dataTransfer = await this.page.evaluateHandle((all) => {
      const transfer = new DataTransfer();
      for (const { name, bytes } of all) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    }, listed);
    await this.page.dispatchEvent("body", "drop", { dataTransfer });
  }

  /** Waits for that outcome, and for the work to end. */
  async ends(outcome: string | RegExp): Promise<void> {
    await this.panel.locator(":not(.stale) > .outcome").filter({ hasText: outcome }).first().waitFor();
    await this.panel.locator(".status").waitFor({ state: "hidden" });
  }

  async sees(text: string | RegExp): Promise<void> {
    await this.panel.getByText(text).filter({ visible: true }).first().waitFor();
  }

  async saved(label: string): Promise<string> {
    const download = this.page.waitForEvent("download");
    await this.press(label);
    return readFileSync(await (await download).path(), "utf8");
  }

  async photograph(name: string, fullPage = true): Promise<void> {
    await this.page.screenshot({ path: join(built, "screenshots", `${name}.png`), fullPage });
  }
}

export function onThePage(name: string, use: (visit: Visit) => Promise<void>, width = 1360): void {
  test(name, async () => {
    const context = await browser.newContext({ viewport: { width, height: 800 } });
    const faults: string[] = [];
    context.on("request", (request) => {
      if (request.url() !== pageAddress && !/^(blob|data):/.test(request.url())) faults.push(request.url());
    });
    context.setDefaultTimeout(Number(process.env["PATIENCE"] ?? 60_000));
    const visit = new Visit(await context.newPage());
    visit.page.on("pageerror", (error) => faults.push(error.message));
    visit.page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    try {
      await load(visit.page);
      await use(visit);
      assert.deepEqual(faults, []);
    } catch (cause) {
      await visit.photograph(`failed ${name}`);
      throw cause;
    } finally {
      await context.close();
    }
  });
}

export { browser };
