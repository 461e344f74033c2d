import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { join } from "node:path";
import { after, before } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { folder } from "../support/cli.mjs";

/**
 * Keeps Chromium running for the suite that calls this, and gives the function that opens a report from a file, offline.
 * The test fails if the page has an error, or asks for any other file.
 */
export function useChromium() {
  let browser;
  before(async () => {
    browser = await chromium.launch({ executablePath: execSync("command -v chromium", { encoding: "utf8" }).trim() });
  });
  after(() => browser?.close());
  return async (t, html, { hash = "", ...options } = {}) => {
    const url = pathToFileURL(join(folder(t, { "index.html": html }), "index.html")).href;
    const page = await browser.newPage({ offline: true, ...options });
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => problems.push(message.text()));
    page.on("request", (request) => request.url().startsWith(url) || problems.push(request.url()));
    t.after(async () => {
      await page.close();
      assert.deepEqual(problems, []);
    });
    await page.goto(url + hash);
    return page;
  };
}

/** The text of each element in view, with its blanks evened out. */
export async function texts(page, selector) {
  const found = await page.locator(selector).filter({ visible: true }).allInnerTexts();
  return found.map((text) => text.replace(/\s+/g, " ").trim());
}
