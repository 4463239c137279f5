// The atlas as a reader uses it, by pointer and by keyboard.
import assert from "node:assert/strict";
import { arrives, choose, comesToShow, dualmem, fill, go, keys, open, press } from "./atlas.js";
import { read, readAll, setNodes, shows } from "./atlas.js";

const painted = (page) =>
  page.$$eval(".map .cells path:not(.marks)", (paths) =>
    paths.map((path) => path.getAttribute("d").split("z").length - 1),
  );
const listed = (page) => readAll(page, ".listing tbody th code");

export default {
  async "it opens on the theorem, the notation and X on its way"(page) {
    await shows(page, "h1", /Ω\(n²\)/);
    await shows(page, ".player", /X = A10B00_B11A01.*3\/2.*A10, says: in state A on symbol 0/s);
    await comesToShow(page, ".status", /Move [1-9]/);
    assert.ok((await (await page.$(".space-time")).boundingBox()).y < 700);
  },

  async "the overview counts every table, and lists the interesting ones first"(page) {
    await open(page, "map");
    await shows(page, ".listing tbody", /^A10B00_A11B01 Y.* X.* Z.* Q.*about n² moves/s);
    await shows(page, ".counts", /4096 tables.*3864 looping.*232 quadratic.*Θ\(n²\).*0 undecided/s);
    assert.deepEqual(await painted(page), [3864, 232, 0]);
    await choose(page, "colour", "trap");
    assert.deepEqual(await painted(page), [3080, 504, 272, 8, 232]);
    await choose(page, "colour", "step");
    assert.deepEqual(
      await painted(page),
      dualmem("paper")
        .steps.map((step) => step.removes)
        .filter(Boolean),
    );
  },

  async "no two groups of the square differ by colour alone"(page) {
    for (const colour of ["verdict", "cost", "trap", "step"]) {
      await open(page, `tables?colour=${colour}`);
      const marks = await page.$$eval(".legend .marks", (paths) =>
        paths.map((path) => path.getAttribute("d")),
      );
      assert.ok(marks.length >= 3);
      assert.equal(new Set(marks).size, marks.length);
    }
  },

  async "filters narrow the square and survive a reload"(page) {
    await open(page, "tables");
    await choose(page, "trap", "6");
    assert.deepEqual(await painted(page), [8, 0, 0]);
    await press(page, "One of each set of relabellings");
    await page.reload();
    assert.equal((await listed(page)).length, 2);
    await press(page, "Clear filters");
    await press(page, "Show 100 more");
    assert.equal((await listed(page)).length, 112);
  },

  async "search finds names, tables and patterns"(page) {
    await fill(page, "q", "a10b00_ ---a01");
    assert.deepEqual(await painted(page).then(([looping, quadratic]) => looping + quadratic), 8);
    await fill(page, "q", "(");
    await shows(page, "main", /No one-bit table matches/);
    await fill(page, "q", "z");
    assert.deepEqual(await listed(page), ["B10B01_B11A00"]);
    await keys(page, "Enter");
    await arrives(page, "Z =");
    await go(page, -1);
    await arrives(page, "Every one-bit");
    assert.deepEqual(await listed(page), ["B10B01_B11A00"]);
  },

  async "the square opens a table by keyboard and by mouse"(page) {
    await open(page, "tables");
    await page.$eval(".map svg", (square) => square.focus());
    await keys(page, "Shift+ArrowDown", "ArrowRight", "Enter");
    await arrives(page, "A01A00_A00A01");
    await open(page, "tables");
    await page.click(".flag rect");
    await arrives(page, "X =");
  },

  async "the player steps, goes back, plays and wraps around a loop"(page) {
    await open(page, "table/q?path=0r0l1r0l&start=0");
    await press(page, "Step");
    await shows(page, ".status", /Move 1 of 6\. State B reads 0 on node 1/);
    await shows(page, ".entry.now", /A\s*1\s*1/);
    await press(page, "Back");
    await keys(page, "ArrowLeft");
    await shows(page, ".status", /Move 0 /);
    await keys(page, "End");
    await keys(page, "ArrowRight");
    await shows(page, ".status", /Move 1 /);
    await open(page, "table/X?path=0R1L");
    await page.focus(".transport input");
    await keys(page, " ");
    await comesToShow(page, ".status", /The agent has left the gadget/);
    await shows(page, ".transport .primary", /Play/);
  },

  async "a flip changes the walk, the address and the commands"(page) {
    await open(page, "table/Q?path=0R0L1R0L&start=0");
    await shows(page, ".outcome", /loops/);
    await press(page, "Flip the symbol of node 2, now 1");
    await press(page, "Flip port 0 of node 1, now left");
    await keys(page, "Tab");
    await keys(page, "Enter");
    await press(page, "Start on node 1");
    assert.equal(
      await page.evaluate(() => location.hash),
      "#table/B00A00_A11B01?path=0R0R0L0L&start=1",
    );
    const run = dualmem("run", "Q", "--path", "0R0R0L0L", "--start", 1);
    await shows(
      page,
      ".outcome",
      new RegExp(`${run.moves ? "leaves" : "loops"}.* ${run.moves_made} `),
    );
    await shows(page, "main", /figure gadget B00A00_A11B01 --path 0R0R0L0L --start 1/);
  },

  async "a table shows its proved bounds and its slowest gadget"(page) {
    await open(page, "table/X");
    await shows(page, "main", /at worst 3\/2\sn².*bouncer.*3\/2\sn² − .*potential.*3\/2\sn² \+ /s);
    await choose(page, "source", "slowest");
    await setNodes(page, "7");
    await shows(page, ".outcome", /59 moves/);
  },

  async "each failing step stands beside its repair, and the named tables are one click away"(
    page,
  ) {
    await open(page, "paper");
    const pairs = await page.$$eval(".readings", (all) =>
      all.map(
        ({ children: [printed, repaired] }) =>
          /fails/.test(printed.textContent) &&
          /holds/.test(repaired.textContent) &&
          printed.offsetTop === repaired.offsetTop,
      ),
    );
    assert.deepEqual(pairs, Array(11).fill(true));
    for (const name of "XYZRQ") {
      await press(page, name, "#named a");
      await arrives(page, `${name} =`);
    }
  },

  async "unknown and hostile fragments get a plain message"(page) {
    for (const fragment of [
      "nowhere",
      "constructor",
      "%",
      "table/X/A0A1",
      "table/X/A0A1_B0B1?path=0R1L",
      "mirror/Z",
      "flow/constructor",
      "table/__proto__",
      "table/A10B00_B11C01",
      "paper/lemma-99",
      "trees/x",
      "table/<img src=x onerror=alert(1)>",
      "table/X?path=<script>alert(1)</script>",
      "table/X?path=2R",
      "table/X?path=0R&start=1",
      "table/X?path=0R&start=-1",
      `table/X?path=${"0R".repeat(5000)}`,
      "map?colour=toString",
      "table/X?gadget=constructor",
      "table/X?nodes=41",
      "tables?rows=-1",
      "mirror?step=99",
      "flow?blocks=0",
      "programs/constructor",
      "programs/9",
      "programs/fuel?nodes=33",
      "programs/fuel?shade=<script>alert(1)</script>",
    ]) {
      await open(page, fragment);
      await shows(page, "h1", /^Not in this atlas$/);
      assert.doesNotMatch(await read(page, "main", "innerHTML"), /alert/);
    }
    await open(page, 'map?q="><img src=x onerror=alert(1)>');
    assert.equal(await page.$("img"), null);
  },
};
