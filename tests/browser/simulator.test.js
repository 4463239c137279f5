// The page's simulator against the C++ one, and its commands against the programs.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { dualmem, open, suite } from "./atlas.js";

let seed = 1;
const below = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
const repeat = (times, make) => Array.from({ length: times }, make);

function randomCase(named) {
  const [states, symbols] = named ? [2, 2] : [2 + below(2), 2 + below(2)];
  const row = () =>
    repeat(symbols, () => "ABC"[below(states)] + below(symbols) + below(2)).join("");
  const nodes = 1 + below(12);
  return {
    table: named ?? repeat(states, row).join("_"),
    path: repeat(nodes, () => below(symbols) + "LR"[below(2)]).join(""),
    start: below(nodes),
  };
}

suite("the simulator", {
  async "walks move for move as dualmem run does"(page) {
    const slow = ["A10B00_B11A01", "B10A01_A11B00", "B10B01_B11A00"];
    const cases = repeat(90, (_, i) => randomCase(slow[i % 6]));
    const walks = await page
      .evaluate(async (all) => {
        const { parsePlacement, parseTable, simulate } = await import("atlas/walk.js");
        return JSON.stringify(
          all.map((one) => simulate(parseTable(one.table), parsePlacement(one))),
        );
      }, cases)
      .then(JSON.parse);
    assert.equal(new Set(walks.map(({ outcome }) => outcome)).size, 3);
    cases.forEach(({ table, path, start }, i) => {
      const run = dualmem("run", table, "--path", path, "--start", start, "--trace", 10_000);
      const { outcome, moves, cycleLength, moments } = walks[i];
      const trace = moments.map(({ position, state, symbols }) => ({
        node: position,
        state: "ABC"[state],
        symbol: symbols[position] ?? null,
      }));
      assert.deepEqual(
        [table, path, start, outcome, moves, cycleLength, trace],
        [table, path, start, run.outcome, run.moves_made, run.cycle_length ?? 0, run.trace],
      );
    });
  },

  async "builds the gadgets of dualmem adversary"(page) {
    for (const name of ["X", "R", "rotor", "A10B01_C11A00_A00A00"]) {
      const { table, lower } = dualmem("inspect", name);
      for (const nodes of [1, 23]) {
        const built = await page.evaluate(
          async (given) => {
            const { firstVisited, parseTable, spellPlacement } = await import("atlas/walk.js");
            return spellPlacement(firstVisited(parseTable(given.table), given.lower, given.nodes));
          },
          { table, lower, nodes },
        );
        const { path, start } = dualmem("adversary", name, "--nodes", nodes);
        assert.deepEqual(built, { path, start });
      }
    }
  },

  async "bears out every table's certificates and counts"(page) {
    const [checked, wrong] = await page.evaluate(async () => {
      const { data } = await import("atlas/data.js");
      const { firstVisited, parsePlacement, parseTable, simulate } = await import("atlas/walk.js");
      const { evaluate } = await import("atlas/words.js");
      const holds = ({ table, trap, lower, upper, worst }) => {
        const walk = (placement) => simulate(parseTable(table), placement);
        if (worst.some((one) => walk(parsePlacement(one)).moves !== one.moves)) return false;
        if (trap) return walk(parsePlacement(trap)).outcome === "loops";
        const n = lower.polynomial.first_nodes + 2 * lower.polynomial.growth;
        const { moves } = walk(firstVisited(parseTable(table), lower, n));
        return moves === evaluate(lower.polynomial, n) && moves <= evaluate(upper.bound, n);
      };
      return [
        data.tables.length,
        data.tables.filter((record) => !holds(record)).map(({ table }) => table),
      ];
    });
    assert.deepEqual([checked, wrong], [4096, []]);
  },

  async "shows commands that run"(page) {
    const folder = mkdtempSync(join(tmpdir(), "atlas-"));
    try {
      for (const name of ["X", "Q"]) {
        await open(page, `table/${name}`);
        const lines = await page.locator(".command pre").allTextContents();
        assert.ok(lines.length >= 7);
        execFileSync("sh", ["-ec", lines.join("\n")], { cwd: folder });
      }
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
});
