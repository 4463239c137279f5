// Usage: ATLAS=PAGE node run.js chromium|firefox PROGRAM [SUITE...]
// Runs the suites in one browser. tests/heavy/test_atlas.py calls it for each.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { address, desk } from "./atlas.js";
import { launch } from "./browsers.js";

const [name, program, ...chosen] = process.argv.slice(2);
// To save time, Firefox runs these only when they are named.
const slow = ["simulator.test.js", "use.test.js"];
const suites = readdirSync(new URL(".", import.meta.url)).filter(
  (file) => file.endsWith(".test.js") && (name === "chromium" || !slow.includes(file)),
);

/**
 * Runs each check in turn on one page. A check also fails on any message in the console, any
 * exception, any dialog and any request, all of which the page's policy forbids.
 */
async function runSuite(context, browser, checks) {
  const page = await browser.newPage();
  const noise = [];
  page.setDefaultTimeout(20_000);
  page.on("console", (message) => noise.push(message.text()));
  page.on("pageerror", (error) => noise.push(error.stack));
  page.on("dialog", (dialog) => noise.push(dialog.message()) && dialog.dismiss());
  await page.evaluateOnNewDocument(() =>
    addEventListener("securitypolicyviolation", ({ blockedURI }) => console.error(blockedURI)),
  );
  await page.setViewport(desk);
  await page.goto(address);
  for (const [title, check] of Object.entries(checks)) {
    await context.test(title, async (running) => {
      await check(page, name, running);
      assert.deepEqual(noise.splice(0), []);
    });
  }
  await page.close();
}

test(name, async (context) => {
  const browser = await launch(name, program);
  try {
    for (const file of chosen.length > 0 ? chosen : suites) {
      const { default: checks } = await import(`./${file}`);
      await context.test(file, (inner) => runSuite(inner, browser, checks));
    }
  } finally {
    await browser.close();
  }
});
