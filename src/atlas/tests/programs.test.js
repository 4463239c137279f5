// The view of programs. test_atlas.py gives four: 1 has a token, 2 stops and is named in markup,
// 3 has no variables and loops, and 4 is a table that loops.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { arrives, choose, comesToShow, fragment, go, keys, open, press } from "./atlas.js";
import { read, readAll, shows } from "./atlas.js";

/** Runs the page's own command, as a shell reads it. */
async function runShown(page, verb, options = "") {
  const line = (await readAll(page, ".command pre")).find((one) =>
    one.startsWith(`dualmem ${verb} `),
  );
  return JSON.parse(execFileSync("sh", ["-c", `${line} --json ${options}`]));
}

const cells = (page, selector) =>
  page.$$eval(`${selector} tbody tr`, (rows) =>
    rows.map((row) => [...row.cells].map((cell) => cell.textContent)),
  );
const figures = (page) => cells(page, "[aria-label='Moves against n']");

/** Runs in the page. Steps through the walk, and reads what a trace of `dualmem run` has. */
function readEveryMove(moves) {
  return Array.from({ length: moves + 1 }, () => {
    const rows = [...document.querySelectorAll(".variables tbody tr")];
    const of = (owner) =>
      rows
        .map(({ cells: [name, value] }) => `${name.textContent}=${value.textContent}`)
        .filter((text) => text.startsWith(owner) && !text.includes(".token="))
        .map((text) => text.slice(2));
    const moment = [
      Number(document.querySelector(".tape thead .now").textContent),
      of("a."),
      of("v."),
    ];
    document.querySelector(".transport button:last-of-type").click();
    return moment;
  });
}

export default {
  async "each kind of program walks move for move as dualmem run does"(page) {
    const spelled = (values) => Object.entries(values).map((pair) => pair.join("="));
    for (const view of ["fuel?nodes=6", "1?nodes=5", "2", "3"]) {
      await open(page, `programs/${view}`);
      const { trace, moves_made: moves } = await runShown(page, "run", "--trace 10000");
      await shows(page, ".outcome", new RegExp(`after (move )?${moves} `));
      assert.deepEqual(
        await page.evaluate(readEveryMove, moves),
        trace.map(({ node, agent, memory }) => [node, spelled(agent), spelled(memory)]),
      );
    }
  },

  async "the fuel agent plays, and shows what a move changes"(page) {
    await open(page, "programs/fuel");
    await shows(page, ".replay .keys", /fuel = false\s+fuel = true/);
    await press(page, "Play");
    await comesToShow(page, ".status", /Move [1-9]/);
    await press(page, "Restart");
    const rows = await cells(page, ".variables");
    const node = Number(await read(page, ".tape thead .now"));
    assert.ok(rows.some(([, , becomes]) => becomes !== ""));
    await keys(page, "ArrowRight");
    const tape = await cells(page, ".tape");
    assert.deepEqual(
      tape.slice(0, -1).map((row) => [`v.${row[0]}`, row[node + 1]]),
      rows
        .filter(([name]) => name.startsWith("v."))
        .map(([name, holds, becomes]) => [name, becomes || holds]),
    );
    await page.click(".replay .ground");
    await shows(page, ".status", /Move \d{3,} /);
  },

  async "the size, the shade and the move outlast Back"(page) {
    const picture = () => read(page, ".replay svg svg", "innerHTML");
    await choose(page, "nodes", 9);
    await press(page, "Step");
    const before = await picture();
    await choose(page, "shade", "mark");
    assert.notEqual(await picture(), before);
    assert.equal(await fragment(page), "programs/fuel?nodes=9&shade=mark");
    await press(page, "A linear agent");
    await arrives(page, "A linear");
    await go(page, -1);
    await shows(page, ".lesson", /On 9 nodes.*mark = none.*Move 1 /s);
  },

  async "the fuel agent's bound is Coq's, and its figures say how they are known"(page) {
    const statement = new URL("../../../proofs/coq/statements/Fuel.v", import.meta.url);
    const [, factor] = /\((\d+) \* n \* \(Nat.log2 n \+ 1\) \^ 2\)/.exec(
      readFileSync(statement, "utf8"),
    );
    await shows(page, ".about", new RegExp(`in Coq.* ${factor}·n·L² .*not checked here`));
    const rows = (await figures(page)).map((row) => row.map((cell) => cell.replace(/[,\s]/g, "")));
    for (const [n, , rotor, bound] of rows) {
      assert.equal(rotor, String((n - 1) ** 2));
      assert.equal(bound, String(factor * n * (Math.floor(Math.log2(n)) + 1) ** 2));
    }
    const observed = rows.filter(([, moves]) => moves.startsWith("≥"));
    assert.deepEqual([rows[0][1], observed.at(-1)[0]], ["1", "1024"]);
    const drawn = async (marker) => (await readAll(page, `.chart > div .${marker}`)).length;
    assert.deepEqual(
      [await drawn("ring"), await drawn("dot")],
      [observed.length, rows.length - observed.length],
    );
    await shows(page, "main", /only a lower bound/);
  },

  async "every verdict says what it rests on"(page) {
    for (const [view, pattern] of [
      ["programs", /^Undecided.*every dirty path of up to \d+ nodes, which proves nothing/],
      ["programs/2", /^Stops early.*The checker has accepted a trap/],
      ["programs/3", /^Looping.*has no certificate/],
      ["programs/4", /^Looping.*The checker has accepted a trap/],
      ["programs/rotor", /^Explores\..*dirty.*within m² moves.*at least n²/],
      ["programs/clean", /^Explores in linear time.*every clean path.*checker/],
    ]) {
      await open(page, view);
      await shows(page, ".about", pattern);
      if (/Looping|Stops/.test(pattern.source)) await shows(page, ".outcome", /loops|stops/);
    }
    const { constant } = await runShown(page, "inspect");
    await shows(page, ".about", new RegExp(`within ${constant} m`));
  },

  async "the token is in one place at every move"(page) {
    await open(page, "programs/1?nodes=4");
    const holders = await page.evaluate(() =>
      Array.from({ length: document.querySelector(".transport input").max }, () => {
        const rows = [...document.querySelectorAll(".variables tr, .tape tr")];
        const [agent, nodes] = ["a.token", "token"].map((name) =>
          [...rows.find((row) => row.cells[0].textContent === name).cells].map(
            (cell) => cell.textContent === "true",
          ),
        );
        document.querySelector(".transport button:last-of-type").click();
        return `${Number(agent[1])}+${nodes.filter(Boolean).length}`;
      }),
    );
    assert.deepEqual([...new Set(holders)], ["1+0", "0+1"]);
  },

  async "a program's names stay text"(page) {
    await open(page, "programs/2");
    await shows(page, "h1", /<img src=x> it's \$\(mine\)\.lua$/);
    await shows(page, ".variables", /a.__proto__\s+<\/script><img src=x onerror=alert\(1\)>/);
    await shows(page, ".replay .keys", /constructor = <b>bold<\/b>/);
    assert.equal(await page.$("img"), null);
  },

  async "a walk that is longer than its recording, or than the search, says so"(page) {
    await page.evaluate(async () => {
      const { points } = (await import("atlas/data.js")).data.programs.fuel;
      points.length = 3;
      Object.assign(points[2], { outcome: "unfinished", exact: false, moves_made: 20_000_000 });
    });
    await open(page, "programs/fuel");
    await shows(page, "main", /still walking.*These are the first \d+ moves.*passes the limit/s);
    assert.match((await figures(page))[2][1], /^≥/);
  },

  async "a build without Lua says what is missing"(page) {
    await page.evaluate(async () => delete (await import("atlas/data.js")).data.programs.fuel);
    for (const view of ["programs/fuel", "programs"]) {
      await open(page, view);
      await shows(page, "main", /built without Lua, so the fuel agent is missing/);
    }
  },
};
