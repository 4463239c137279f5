// The page says what is so, and enough of it not to mislead.
import assert from "node:assert/strict";
import { choose, fill, keys, open, press, arrives, read, readAll, shows } from "./atlas.js";
import { dualmem } from "./atlas.js";

async function found(page, text) {
  await fill(page, "q", text);
  return parseInt(await read(page, "section h2"));
}

export default {
  async "the list is asked for a cost, in the search or by its menu"(page) {
    await open(page, "tables");
    for (const [text, tables] of [
      ["1/2", 216],
      ["n^2", 8],
      ["7/2", 0],
      ["Quadratic", 232],
      ["1.5", 8],
      ["about 3/2 n² moves", 8],
      ["3/2", 8],
    ]) {
      assert.deepEqual([text, await found(page, text)], [text, tables]);
    }
    const slowest = await readAll(page, ".listing tbody tr");
    assert.ok(slowest.every((row) => /about 3\/2\sn²/.test(row)));
    await press(page, "Clear filters");
    await choose(page, "cost", "3/2");
    assert.deepEqual(await readAll(page, ".listing tbody tr"), slowest);
  },

  async "a row is looked for where it was asked for"(page) {
    await open(page, "tables?rows=100");
    for (const [text, pattern] of [
      ["A10B00", /^A10B00_/],
      ["_A10B00", /_A10B00$/],
    ]) {
      assert.equal(await found(page, text), 64);
      await press(page, "Show 52 more");
      for (const table of await readAll(page, ".listing tbody code")) assert.match(table, pattern);
    }
  },

  async "a table that the list cannot have is offered, and not just missed"(page) {
    assert.equal(await found(page, "A10B01_C11A00_A00A00"), 0);
    await shows(page, "main", /You can still open A10B01_C11A00_A00A00/);
    await keys(page, "Enter");
    await arrives(page, "A10B01_C11A00_A00A00");
  },

  async "a cut names the states at its edges, or says that they are never crossed"(page) {
    const said = [];
    for (const table of ["Y", "X", "rotor", "A10B01_C11A00_A00A00"]) {
      await open(page, `mirror/${table}`);
      const texts = await page.evaluate(() =>
        Array.from({ length: document.querySelector(".transport input").max - 1 }, () => {
          document.querySelector(".transport button:last-of-type").click();
          return document.querySelector(".status").textContent;
        }),
      );
      said.push(...texts);
    }
    const cuts = said.filter((text) => text.includes("Cut."));
    const counts = [/are never crossed\. So/, /in the same states, [A-C]+\. So/].map(
      (pattern) => cuts.filter((text) => pattern.test(text)).length,
    );
    assert.deepEqual([cuts.length, counts], [23, [20, 3]]);
  },

  async "the headlines of lower bounds say that the memory is dirty"(page) {
    for (const view of ["mirror", "table"]) {
      await open(page, view);
      await shows(page, "h1", /dirty/);
    }
  },

  async "the steps of X and Y show the adversary and the walks of dualmem paper"(page) {
    for (const name of "XY") {
      await open(page, `paper/${name}`);
      const [{ printed, repaired }] = dualmem("paper", name).steps;
      const readings = await readAll(page, ".reading");
      [printed.counterexample, repaired.example].forEach(({ adversary, moves }, i) => {
        assert.ok(readings[i].includes(adversary) && readings[i].includes(`after ${moves} moves`));
      });
      assert.equal((await readAll(page, ".reading .gadget ~ .space-time")).length, 2);
    }
  },

  async "each repair is shown on the table of its counterexample"(page) {
    await open(page, "paper");
    const tables = (await readAll(page, ".reading")).map((text) => /Take (\w+)/.exec(text)[1]);
    assert.equal(tables.length, 22);
    for (let i = 0; i < tables.length; i += 2) assert.equal(tables[i + 1], tables[i]);
  },

  async "the bar that a flow begins with is explained"(page) {
    for (const table of ["rotor", "A10A20B20B31_B10A31A01B01"]) {
      await open(page, `flow/${table}`);
      await press(page, "Restart");
      const [first, ...others] = (await readAll(page, ".sums text")).filter((sum) => sum !== "0");
      assert.deepEqual(others, []);
      await shows(page, ".lesson", new RegExp(`right one is ${first} before any move`));
    }
  },

  async "the bounds for trees are stated, and the counts meet them"(page) {
    await open(page, "trees");
    await shows(page, "main", /n\s≥\s2.*4\(n − 1\) moves, always.*6n − 8 moves.*\(n − 1\)² moves/s);
    const rows = await readAll(page, "tbody tr", "innerText");
    assert.ok(rows.length > 5);
    for (const row of rows.slice(1)) {
      const [n, , ...most] = row.split("\t").map((cell) => Number(cell.split("–").at(-1)));
      assert.deepEqual(most, [4 * (n - 1), 6 * n - 8, (n - 1) ** 2]);
    }
  },
};
