// Every view on a phone and on a desk, light and dark. With SCREENSHOTS=FOLDER it saves pictures.
import assert from "node:assert/strict";
import { open } from "./atlas.js";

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
  "paper/X",
  "whole",
  "mirror",
  "mirror?step=13",
  "programs",
  "programs/2",
  "programs/3",
  "programs/fuel",
  "programs/clean?nodes=7",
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

/** Runs in the page. The views follow each other at once, which spares the browser painting them. */
function flawsOfViews(fragments) {
  return fragments.flatMap((fragment) => {
    history.replaceState(null, "", `#${fragment}`);
    dispatchEvent(new Event("popstate"));
    for (const details of document.querySelectorAll("details")) details.open = true;
    const main = document.querySelector("main");
    const unnamed = [...main.querySelectorAll("button, input, select, a, [role=img]")].filter(
      (part) => !(part.getAttribute("aria-label") || part.labels?.length || part.textContent),
    );
    const pixels = (part) =>
      parseFloat(getComputedStyle(part).fontSize) * (part.getScreenCTM?.().a ?? 1);
    const tiny = [...main.querySelectorAll("text, span, p, th, td, button")].find(
      (part) => part.textContent && part.getBoundingClientRect().width > 0 && pixels(part) < 11,
    );
    return [
      tiny && `${tiny.outerHTML} is ${pixels(tiny)} pixels high`,
      document.documentElement.scrollWidth > document.documentElement.clientWidth &&
        "the page scrolls sideways",
      /\b(undefined|NaN|null)\b|\[object/.exec(main.innerHTML)?.[0],
      main.querySelectorAll("h1").length !== 1 && "there is not one title",
      unnamed[0]?.outerHTML,
      /^Not in/.test(document.title) !== (fragment === "nowhere") && document.title,
    ].flatMap((flaw) => (flaw ? `#${fragment}: ${flaw}` : []));
  });
}

const looksRight = (width, theme) => async (page, browser) => {
  await page.setViewport({ width, height: 900 });
  await page.evaluate((name) => (document.documentElement.dataset.theme = name), theme);
  assert.ok((await page.evaluate(leastContrast)) >= 4.5);
  for (const view of process.env.SCREENSHOTS ? views : []) {
    await open(page, view);
    const name = [view.replace(/\W/g, "-") || "opening", width, theme, browser].join("-");
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, fullPage: true });
  }
  assert.deepEqual(await page.evaluate(flawsOfViews, views), []);
};

export default {
  "on a desk, light": looksRight(1200, "light"),
  "on a phone, light": looksRight(375, "light"),
  "on a small phone, dark": looksRight(320, "dark"),

  async "every step of the paper has a view"(page, browser, test) {
    if (browser !== "chromium") return test.skip("one browser is enough");
    const ids = await page.evaluate(async () =>
      (await import("atlas/data.js")).allSteps.map(({ id }) => id),
    );
    assert.ok(ids.length > 40);
    const steps = ids.map((id) => `paper/${id}`);
    assert.deepEqual(await page.evaluate(flawsOfViews, steps), []);
  },

  async "the theme follows the system's"(page, browser, test) {
    if (browser !== "chromium") return test.skip("only Chromium can be told to pretend");
    await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]);
    await page.waitForSelector("[data-theme=dark] #theme[aria-pressed=true]");
  },
};
