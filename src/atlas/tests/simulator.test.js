// The page's simulator against the C++ one, and its commands against the programs.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { dualmem, keys, open, readAll, shows } from "./atlas.js";

let seed = 1;
const below = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
const repeat = (times, make) => Array.from({ length: times }, make);

function randomCase(named, isWhole) {
  const [states, symbols] = named ? [2, 2] : [2 + below(2), 2 + below(2)];
  const rows = (port) =>
    repeat(states, () =>
      repeat(symbols, () => "ABC"[below(states)] + below(symbols) + port()).join(""),
    ).join("_");
  const nodes = 2 + below(11);
  const side = (i) => (isWhole && (i === 0 || i === nodes - 1) ? "E" : "LR"[below(2)]);
  return {
    table: (named ?? rows(() => below(2))) + (isWhole ? `/${rows(() => "")}` : ""),
    path: repeat(nodes, (_, i) => below(symbols) + side(i)).join(""),
    start: below(nodes),
  };
}

export default {
  async "walks move for move as dualmem run does, with endpoints and without"(page) {
    const slow = ["A10B00_B11A01", "B10A01_A11B00", "B10B01_B11A00"];
    const cases = repeat(120, (_, i) => randomCase(slow[i % 6], i >= 72));
    const walks = await page
      .evaluate(async (all) => {
        const { parsePlacement } = await import("atlas/notation.js");
        const { readAgent } = await import("atlas/reader.js");
        const { simulate } = await import("atlas/walk.js");
        return JSON.stringify(
          all.map((one) => simulate(readAgent(one.table), parsePlacement(one))),
        );
      }, cases)
      .then(JSON.parse);
    assert.equal(new Set(walks.map(({ outcome }) => outcome)).size, 4);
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
            const { parseTable, spellPlacement } = await import("atlas/notation.js");
            const { firstVisited } = await import("atlas/walk.js");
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
      const { parsePlacement, parseTable } = await import("atlas/notation.js");
      const { firstVisited, simulate } = await import("atlas/walk.js");
      const { evaluate } = await import("atlas/words.js");
      const holds = ({ table, trap, lower, upper, worst }) => {
        const walk = (placement) => simulate({ table: parseTable(table) }, placement);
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

  async "steps through mirrors and cuts to the program's gadget"(page) {
    const runs = await page.evaluate(async () => {
      const { data } = await import("atlas/data.js");
      const { crossings } = await import("atlas/mirror_view.js");
      const { walkOf } = await import("atlas/walk.js");
      return data.mirrors.map(({ table, nodes, steps }) => ({
        table,
        nodes,
        last: steps.at(-1),
        cuts: steps.flatMap(({ kind, first, end }, i) =>
          kind === "cut"
            ? [[first, end].map((edge) => crossings(walkOf(table, steps[i - 1]), edge))]
            : [],
        ),
      }));
    });
    for (const { table, nodes, last, cuts } of runs) {
      const built = dualmem("adversary", table, "--mirror", "--nodes", nodes);
      assert.deepEqual([last.path, last.start, cuts.length], [built.path, built.start, built.cuts]);
      for (const [left, right] of cuts) assert.equal(left, right);
      await open(page, `mirror/${table}`);
      await shows(page, ".status", /Step 1 .*Mirror/);
      await page.focus(".transport input");
      await keys(page, "End");
      await shows(
        page,
        ".lesson figure:last-child",
        new RegExp(`after (move )?${built.moves_made} `),
      );
    }
  },

  async "finds a flow's sums rising towards the middle"(page) {
    const runs = await page.evaluate(async () => {
      const { data } = await import("atlas/data.js");
      const { layFlow, parseFlow, sumsAlong } = await import("atlas/flow.js");
      const { spellPlacement } = await import("atlas/notation.js");
      const { simulate } = await import("atlas/walk.js");
      const remembering = "A10A01_B10B01 flow 1R1R,1R1R out 1>1,1>1/1>1,1>1 in 0,0/0,0";
      return [...data.flows.map(({ certificate }) => certificate), remembering].map((line) => {
        const flow = parseFlow(line);
        const placement = layFlow(flow, 2);
        const walk = simulate(flow, placement);
        const both = sumsAlong(flow, 2, walk).at(-1);
        const sums = both[walk.outcome.replace("exits-", "")];
        return { line, ...spellPlacement(placement), moves: walk.moves, both, sums: [...sums] };
      });
    });
    assert.ok(runs.length > 2);
    for (const { line, path, start, both } of runs.slice(0, -1)) {
      const drawn = dualmem("figure", "flow", line.split(" ")[0], "--nodes", path.length / 2);
      assert.deepEqual([drawn.path, drawn.start, drawn.sums], [path, start, both]);
    }
    for (const { line, path, start, moves, sums } of runs) {
      execFileSync("dualmem-check", ["--leaf", line]);
      assert.equal(
        dualmem("run", line.split(" ")[0], "--path", path, "--start", start).moves,
        moves,
      );
      assert.ok(
        sums.length === 3 && sums.slice(1).every((sum, i) => sum < sums[i]),
        `${line}: ${sums}`,
      );
    }
  },

  async "shows commands that run"(page) {
    const folder = mkdtempSync(join(tmpdir(), "atlas-"));
    try {
      for (const name of ["X", "Q", "X/A1B0_A0A0"]) {
        await open(page, `table/${name}`);
        const lines = await readAll(page, ".command pre");
        assert.ok(lines.length >= 5);
        execFileSync("sh", ["-ec", lines.join("\n")], { cwd: folder });
      }
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
};
