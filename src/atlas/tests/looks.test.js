// Every view on a phone and on a desk, light and dark. With SCREENSHOTS=FOLDER it saves pictures.
import assert from "node:assert/strict";
import { arrives, open, shows, suite } from "./atlas.js";

const views = [
  "",
  "tables",
  "tables?colour=step",
  "table/X/A1B0_A0A0",
  "table/A10A20B30B21_B10A21B01---",
  "table/Z",
  "table/A10B01_C11A00_A00A00",
  "paper",
  "paper/lemma-6",
  "whole",
  "mirror",
  "flow",
  "flow/A10A21B00B10_A00B21B31A31",
  "classes",
  "trees",
  "nowhere",
];

/** Runs in the page. The ratios are those of WCAG, for the colours of text on its grounds. */
function leastContrast() {
  const style = getComputedStyle(document.documentElement);
  const luminance = (name) =>
    style
      .getPropertyValue(name)
      .match(/\w\w/g)
      .map((hex) => ((parseInt(hex, 16) / 255 + 0.055) / 1.055) ** 2.4)
      .reduce((sum, share, i) => sum + share * [0.2126, 0.7152, 0.0722][i], 0.05);
  const grounds = ["--paper", "--panel", "--wash"].map(luminance);
  const inks = ["--ink", "--faint", "--link", "--agent", "--good", "--bad"].map(luminance);
  return Math.min(
    ...inks.flatMap((ink) => grounds.map((ground) => Math.max(ink / ground, ground / ink))),
  );
}

/** Runs in the page. */
function flaws() {
  for (const details of document.querySelectorAll("details")) details.open = true;
  const main = document.querySelector("main");
  const unnamed = [...main.querySelectorAll("button, input, select, a, [role=img]")].filter(
    (part) => !(part.getAttribute("aria-label") || part.labels?.length || part.textContent),
  );
  const pixels = (part) =>
    parseFloat(getComputedStyle(part).fontSize) * (part.getScreenCTM?.().a ?? 1);
  const tiny = [...main.querySelectorAll("text, span, p, th, td, button")].find(
    (part) => part.textContent && pixels(part) < 11,
  );
  return [
    tiny && `${tiny.outerHTML} is ${pixels(tiny)} pixels high`,
    document.documentElement.scrollWidth > document.documentElement.clientWidth &&
      "the page scrolls sideways",
    /\b(undefined|NaN|null)\b|\[object/.exec(main.innerHTML)?.[0],
    main.querySelectorAll("h1").length !== 1 && "there is not one title",
    unnamed[0]?.outerHTML,
  ].filter(Boolean);
}

const looksRight = (width, colorScheme) => async (page) => {
  await page.setViewportSize({ width, height: 900 });
  await page.emulateMedia({ colorScheme });
  await page.locator(`html[data-theme=${colorScheme}]`).waitFor();
  assert.ok((await page.evaluate(leastContrast)) >= 4.5);
  for (const view of views) {
    await open(page, view);
    if (process.env.SCREENSHOTS) {
      const path = `${process.env.SCREENSHOTS}/${view.replace(/\W/g, "-") || "opening"}-${width}-${colorScheme}.png`;
      await page.screenshot({ path, fullPage: true });
    }
    assert.deepEqual([view, await page.evaluate(flaws)], [view, []]);
  }
};

suite(
  "the looks",
  {
    "on a desk, light": looksRight(1200, "light"),
    "on a phone, light": looksRight(375, "light"),
    "on a small phone, dark": looksRight(320, "dark"),

    async "every step of the paper has a view"(page) {
      const ids = await page.evaluate(async () =>
        (await import("atlas/data.js")).allSteps.map(({ id }) => id),
      );
      assert.ok(ids.length > 40);
      for (const id of ids) {
        await open(page, `paper/${id}`);
        assert.deepEqual([id, await page.evaluate(flaws)], [id, []]);
        assert.doesNotMatch(await page.title(), /Not in/);
      }
    },

    async "the first tap on the square names a table, and the second opens it"(page) {
      await open(page, "tables");
      const tap = () => page.tap(".map svg", { position: { x: 2, y: 2 } });
      await tap();
      await shows(page, ".readout", /A00A00_A00A00 looping/);
      await tap();
      await arrives(page, "A00A00_A00A00");
    },

    async "the button overrides the system's theme"(page) {
      const ground = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
      const before = await ground();
      await page.click("#theme");
      assert.notEqual(await ground(), before);
    },
  },
  { hasTouch: true, reducedMotion: "reduce" },
);
