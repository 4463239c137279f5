// Opens the atlas from disk. tests/heavy/test_atlas.py names the page and the browser.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const address = pathToFileURL(process.env.ATLAS).href;

/** The answer of a dualmem command. */
export const dualmem = (...words) =>
  JSON.parse(execFileSync("dualmem", [...words.map(String), "--json"]));

/**
 * Runs each check in turn on one page. A check also fails on any message in the console, any
 * exception, any dialog and any request.
 */
export function suite(name, checks, options = {}) {
  test(name, async (context) => {
    const browser = await chromium.launch({
      executablePath: process.env.CHROMIUM,
      args: ["--disable-gpu", "--disable-quic"],
    });
    try {
      const page = await browser.newPage({
        offline: true,
        viewport: { width: 1200, height: 900 },
        ...options,
      });
      const noise = [];
      page.setDefaultTimeout(20_000);
      page.on("console", (message) => noise.push(message.text()));
      page.on("pageerror", (error) => noise.push(error.stack));
      page.on("dialog", (dialog) => noise.push(dialog.message()) && dialog.dismiss());
      page.on(
        "request",
        (request) =>
          request.url().startsWith(address) ||
          request.url().startsWith("data:") ||
          noise.push(request.url()),
      );
      await page.goto(address);
      for (const [title, check] of Object.entries(checks)) {
        await context.test(title, async () => {
          await check(page);
          assert.deepEqual(noise.splice(0), []);
        });
      }
    } finally {
      await browser.close();
    }
  });
}

/** Shows a view afresh, even if it is the one on the screen. */
export const open = (page, fragment) =>
  page.evaluate((hash) => {
    history.pushState(null, "", hash);
    dispatchEvent(new Event("hashchange"));
  }, `#${fragment}`);

export const shows = async (page, selector, pattern) =>
  assert.match(await page.locator(selector).first().innerText(), pattern);

/** Waits for the view that a link or a key leads to. */
export const arrives = (page, title) => page.locator("h1", { hasText: title }).waitFor();
