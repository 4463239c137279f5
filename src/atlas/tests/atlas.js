// What the suites do to the page, and ask of it. Presses and keys are the browser's own input.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";

export const address = pathToFileURL(process.env.ATLAS).href;
export const desk = { width: 1200, height: 900 };
export const phone = { width: 375, height: 667 };

/** The answer of a dualmem command. */
export const dualmem = (...words) =>
  JSON.parse(execFileSync("dualmem", [...words.map(String), "--json"]));

/** Shows a view afresh, even if it is the one on the screen. */
export const open = (page, to) =>
  page.evaluate((hash) => {
    history.pushState(null, "", hash);
    dispatchEvent(new Event("popstate"));
  }, `#${to}`);

/** Back is -1, and Forward is 1. */
export const go = (page, entries) =>
  page.evaluate(
    (delta) =>
      new Promise((resolve) => {
        addEventListener("popstate", () => resolve(), { once: true });
        history.go(delta);
      }),
    entries,
  );

/** Asked of the page, because the browser tells of a new address only later. */
export const fragment = (page) => page.evaluate(() => location.hash.slice(1));

/** A property of the first element that matches. */
export const read = (page, selector, property = "innerText") =>
  page.evaluate((where, name) => document.querySelector(where)[name], selector, property);

/** A property of each element that matches. */
export const readAll = (page, selector, property = "textContent") =>
  page.evaluate(
    (where, name) => [...document.querySelectorAll(where)].map((one) => one[name]),
    selector,
    property,
  );

export const shows = async (page, selector, pattern) =>
  assert.match(await read(page, selector), pattern);

export const comesToShow = (page, selector, pattern) =>
  page.waitForFunction(
    (where, source) => new RegExp(source).test(document.querySelector(where)?.innerText),
    {},
    selector,
    pattern.source,
  );

/** Waits for the view that a link or a key leads to. */
export const arrives = (page, title) => comesToShow(page, "h1", new RegExp(title));

/** Clicks the first of these elements whose name is `name`, or that and a comma and more. */
export async function press(page, name, selector = "button, a, summary, label") {
  const middle = await page.evaluate(
    (wanted, where) => {
      const control = [...document.querySelectorAll(where)].find((one) =>
        `${one.getAttribute("aria-label") ?? one.textContent},`.startsWith(`${wanted},`),
      );
      if (!control) throw new Error(`nothing is named ${wanted}`);
      const centre = () => {
        const { x, y, width, height } = control.getClientRects()[0];
        return [x + width / 2, y + height / 2];
      };
      if (!control.contains(document.elementFromPoint(...centre()))) {
        control.scrollIntoView({ block: "center", inline: "nearest" });
      }
      return centre();
    },
    name,
    selector,
  );
  await page.mouse.click(...middle);
}

/** Presses keys such as "Enter" and "Control+z". */
export async function keys(page, ...chords) {
  for (const chord of chords) {
    const held = chord.split("+");
    const last = held.pop();
    for (const key of held) await page.keyboard.down(key);
    await page.keyboard.press(last);
    for (const key of held) await page.keyboard.up(key);
  }
}

/** Replaces the text of a control at one stroke, as pasting does. */
export const fill = (page, name, text) =>
  page.evaluate(
    (where, value) => {
      const control = document.querySelector(where);
      control.focus();
      control.select();
      document.execCommand(value === "" ? "delete" : "insertText", false, value);
    },
    `[name=${name}]`,
    text,
  );

export const choose = (page, name, value) => page.select(`[name=${name}]`, String(value));

export async function useTable(page, text) {
  await fill(page, "table", text);
  await press(page, "Use this table");
}

export async function setNodes(page, text) {
  await fill(page, "nodes", text);
  await keys(page, "Enter");
}

/** The words after `dualmem run` in the command for the walk on the screen. */
export const walked = async (page) =>
  (await readAll(page, "pre")).find((line) => line.startsWith("dualmem run ")).slice(12);
