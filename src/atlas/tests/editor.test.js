// The table editor, and what the page says of a table that a reader brings.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { choose, dualmem, fragment, keys, open, press, read, shows } from "./atlas.js";
import { useTable, walked } from "./atlas.js";

const named = async (page) => (await fragment(page)).slice("table/".length);

/** The walk on the screen is the one that its command makes. */
async function walksAsTheProgram(page) {
  const run = dualmem("run", ...(await walked(page)).split(" "));
  await shows(page, ".outcome", new RegExp(`after (move )?${run.moves_made} `));
}

export default {
  async "a press changes the verdict, the walk and the address, and keeps the focus"(page) {
    await press(page, "Change the port of B1, now 1");
    assert.equal(await named(page), "A10B00_B11A00");
    await shows(
      page,
      ".about strong",
      new RegExp(dualmem("inspect", await named(page)).verdict, "i"),
    );
    await walksAsTheProgram(page);
    await keys(page, " ");
    assert.equal(await named(page), "A10B00_B11A01");
    await shows(page, ".about", /X = .*Quadratic/s);
  },

  async "a gadget of the reader's stays when the table changes"(page) {
    await open(page, "table/X?path=0R1L1R&start=1");
    await press(page, "Change the next state of A0");
    assert.equal(await named(page), "B10B00_B11A01?path=0R1L1R&start=1");
    await press(page, "Endpoint rule");
    assert.equal(await named(page), "B10B00_B11A01/A0A1_B0B1?path=0E1L1E&start=1");
    await press(page, "Change the symbol written of endpoint A0");
    await page.reload();
    await shows(page, ".about h1", /B10B00_B11A01\/A1A1_B0B1/);
    await walksAsTheProgram(page);
  },

  async "a table of another class gets a walk and a command, and no verdict"(page) {
    await open(page, "table/X");
    await choose(page, "symbols", "3");
    assert.equal(await named(page), "A10B00A20_B11A01B20");
    for (const table of ["A10A20B30B21_B10A21B01A01", "B10A01_C11A00_A01B00/A0A1_B0B1_C0C1"]) {
      await useTable(page, table);
      assert.equal(await named(page), table);
      await shows(page, ".about", /No verdict here.*dualmem inspect [AB]10/s);
      assert.doesNotMatch(await read(page, "main"), /Quadratic|Looping|Explores|Certified/);
      await walksAsTheProgram(page);
    }
    await useTable(page, "B10---_------");
    await shows(page, ".outcome", /undefined entry/);
  },

  // tests/cli/test_input.py holds the program to the same cases.
  async "pasted text is read as the program reads it"(page) {
    const file = new URL("../../../tests/table_spellings.json", import.meta.url);
    const cases = Object.entries(JSON.parse(readFileSync(file, "utf8"))).flatMap(([table, texts]) =>
      texts.map((text) => [text, table]),
    );
    assert.ok(cases.length > 80);
    const answers = await page.evaluate(async (all) => {
      const { spelledIn } = await import("atlas/search.js");
      return all.map(([text]) => [text, spelledIn(text) ?? "refused"]);
    }, cases);
    assert.deepEqual(answers, cases);
    await open(page, "table/Z");
    for (const mark of ["```text", "\\begin{align*}", "/A1B0"]) {
      const [text, table] = cases.find(([one]) => one.includes(mark));
      await useTable(page, text);
      assert.equal(await named(page), table);
      await press(page, "Undo");
    }
  },

  async "text that is no table is named, stays text, and changes nothing"(page) {
    await open(page, "table/Z");
    for (const [text, cause] of [
      ["X+clean", /does not take \+clean.*dualmem inspect.*dualmem report --with/],
      ["A10---/A0A0+stops", /or \+stops.*dualmem report --with/],
      ["A100".repeat(11), /takes 8 states, 8 symbols.*dualmem report --with/],
      [Array(27).fill("AA00").join("_"), /takes 8 states.*dualmem report --with/],
      ["X\nQ", /more than one table/],
      ["R3(a,v) = (a,v0,p)", /prime seems to have become a 0/],
      ["A10B00_B11C01", /Entry 4 .* outside its states, A to B/],
      ["A10B00_B11", /as many entries/],
      ["R3(0,0) = (1,0,0)", /R3\(1,0\) is missing/],
      ["R3(0,0) = (0,0,0) R3(0,0) = (0,0,1)", /R3\(0,0\) is repeated/],
      ["R3(99999999999,0) = (0,0,0)", /takes 8 states/],
      ["X/A0A1", /as many rows/],
      ["<img src=x onerror=alert(1)>", /not written like/],
      ["A10".repeat(2000), /too long.*dualmem report --with/],
    ]) {
      await useTable(page, text);
      await shows(page, "#reading", cause);
      assert.equal(await named(page), "Z");
    }
    assert.equal(await page.$("img"), null);
  },

  async "a whole algorithm shows the program's verdict, and a loop if it has one"(page) {
    const seen = new Set();
    for (const table of ["X", "Z", "A10A01_A00A11", "R"]) {
      for (const rule of ["A0A1_B0B1", "A1B0_A0A0", "B1B0_A1B1"]) {
        const { verdict } = dualmem("inspect", table, "--endpoints", rule);
        seen.add(verdict);
        await open(page, `table/${table}/${rule}`);
        await shows(page, ".about strong", new RegExp(verdict, "i"));
        await shows(page, ".outcome", verdict === "looping" ? /loops/ : /visited every node/);
        await walksAsTheProgram(page);
      }
    }
    assert.deepEqual([...seen].sort(), ["explores", "looping"]);
  },

  async "Z has the trap of inspect, and the preprint's beside it"(page) {
    await open(page, "table/Z");
    await shows(page, "main", new RegExp(`run \\w+ --path ${dualmem("inspect", "Z").trap.path}`));
    await choose(page, "source", "paper");
    assert.match(
      await walked(page),
      new RegExp(dualmem("paper", "Z").steps[0].printed.example.path),
    );
  },
};
