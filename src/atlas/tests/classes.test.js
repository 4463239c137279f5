// What the page says of a class follows from its stored record, whatever that holds.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { arrives, dualmem, open, press, read, readAll, shows } from "./atlas.js";

const stored = (file) => readFileSync(new URL(`../../../${file}`, import.meta.url), "utf8");
const spell = (number) => number.toLocaleString("en-US", { useGrouping: number > 9999 });

const cardOf = async (page, file) =>
  (await readAll(page, ".census")).find((text) => text.includes(`From ${file}`));
const rowOf = async (page, states, symbols) =>
  (await readAll(page, ".classes tr")).find((text) =>
    text.startsWith(`${states} × ${symbols}`.replaceAll(" ", "\u00a0")),
  );

/** Shows the classes as if the record had these values. */
async function openWith(page, file, changes) {
  const text = JSON.stringify({ ...JSON.parse(stored(file)), ...changes });
  await page.evaluate(
    async (name, record) => ((await import("atlas/data.js")).data.results[name] = record),
    file,
    text,
  );
  await open(page, "classes");
}

export default {
  async "2x4 and 3x3 have the counts of their records"(page) {
    await open(page, "classes");
    for (const file of ["results/long/2x4.json", "results/long/3x3.json"]) {
      const { states, symbols, tables, class_tables, looping, quadratic, undecided } = JSON.parse(
        stored(file),
      );
      const [card, row] = [await cardOf(page, file), await rowOf(page, states, symbols)];
      assert.match(card, new RegExp(`${spell(looping)}looping.*${spell(quadratic)}quadratic`));
      assert.ok(row.includes(spell(class_tables)));
      const isSettled = tables === class_tables && undecided === 0;
      assert.deepEqual([/Each of its/.test(card), /each loops/.test(row)], [isSettled, isSettled]);
    }
    assert.ok((await readAll(page, ".record")).includes(stored("results/long/2x4-coq.txt")));
  },

  async "a sample or an undecided table is never called a proof"(page) {
    const file = "results/long/3x3.json";
    const whole = { tables: 99, class_tables: 99, undecided: 0, holdouts: [] };
    for (const [changes, card, row] of [
      [{}, /Each of its 99 tables/, /each loops or needs/],
      [{ tables: 9 }, /A sample of 9 of its 99/, /only a sample$/],
      [
        { undecided: 1, holdouts: ["A10---_------"] },
        /1 table undecided.*A10---_------/,
        /1 undecided$/,
      ],
    ]) {
      await openWith(page, file, { ...whole, ...changes });
      const text = await cardOf(page, file);
      assert.match(text, card);
      assert.match(await rowOf(page, 3, 3), row);
      if (Object.keys(changes).length > 0) assert.doesNotMatch(text, /Each of its|\b0 ?undecided/);
    }
  },

  async "on clean memory the bound is claimed of whole algorithms, and only as recorded"(page) {
    const files = ["results/clean/2x2.json", "results/long/clean-3x2.json"];
    for (const file of files) {
      const card = await cardOf(page, file);
      assert.ok(
        card.includes(`${JSON.parse(stored(file)).linear} tables reach an endpoint in linear`),
      );
      assert.match(card, /each whole algorithm.*--memory clean/);
      assert.doesNotMatch(card, /Each of its|log n/);
    }
    assert.match(await cardOf(page, files[1]), /not on the checker/);
    await openWith(page, "results/clean/2x2-endpoints.json", { linear: 1 });
    await openWith(page, files[1], { below_quadratic: { command: "", algorithms: ["one"] } });
    assert.doesNotMatch(await read(page, "main"), /each whole algorithm/);
    await press(page, "an agent with 2 states and 3 symbols");
    await arrives(page, "A linear agent");
  },

  async "the counter's moves are those of dualmem run"(page) {
    await open(page, "classes");
    const last = "[aria-label^='The counter'] tr:last-child";
    const [, table, path, start] = /table\/(\w+)\?path=(\w+)&start=(\d+)/.exec(
      await read(page, `${last} a`, "hash"),
    );
    const { moves } = dualmem("run", table, "--path", path, "--start", start);
    assert.ok(moves > 36 ** 2);
    await shows(page, `tbody:has(a[href*="${path}"])`, new RegExp(`36\\s+${moves}\\s`));
  },

  async "each cost of the whole one-bit algorithms has an example that costs as much"(page) {
    await open(page, "whole");
    const rows = await readAll(page, "[aria-label^=Exploring] tbody tr", "innerText");
    const { coefficients } = JSON.parse(stored("results/2x2-endpoints.json"));
    const found = rows.map((row) => {
      const [, tables, example] = row.split("\t");
      const { lower, upper } = dualmem("inspect", example);
      assert.ok(row.includes(upper.coefficient));
      return {
        lower: lower.coefficient,
        upper: upper.coefficient,
        tables: Number(tables.replace(",", "")),
      };
    });
    assert.deepEqual(found, coefficients);
    const [, looping] = /endpoint rule, as (\S+) does/.exec(await read(page, "main"));
    const verdicts = [looping, looping.split("/")[0]].map((one) => dualmem("inspect", one).verdict);
    assert.deepEqual(verdicts, ["looping", "quadratic"]);
  },
};
