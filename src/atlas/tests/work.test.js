// Nothing that the reader gave is lost, and every edit can be taken back.
import assert from "node:assert/strict";
import * as atlas from "./atlas.js";

const { arrives, choose, fill, fragment, go, keys, open, press, read, setNodes, shows } = atlas;
const { useTable, walked } = atlas;

const X = "A10B00_B11A01";
const own = "table/X?path=1R1L0L1R1L&start=3";
const ownWalk = `${X} --path 1R1L0L1R1L --start 3`;
const box = (page) => read(page, "[name=table]", "value");
const isOff = async (page) => atlas.readAll(page, ".edits button", "ariaDisabled");

export default {
  async "typing a table with a slip changes nothing, though it begins with a whole table"(page) {
    await open(page, "table/X");
    await press(page, "Flip the symbol of node 2");
    const before = [await fragment(page), await walked(page)];
    await fill(page, "table", "");
    await page.keyboard.type("R3(0,0) = (0,0,1)\nR3(0,1) = (1,O,0)");
    await keys(page, "Control+Enter");
    await press(page, "Use this table");
    await shows(page, "#reading", /line 2 is not written like.*Nothing has changed/);
    assert.deepEqual([await fragment(page), await walked(page)], before);
  },

  async "the typed text outlasts other edits, a reload and a visit to another view"(page) {
    const typed = await box(page);
    await press(page, "Change the port of B1");
    await page.reload();
    assert.equal(await box(page), typed);
    const edited = await walked(page);
    await press(page, "Trees");
    await arrives(page, "Three ways");
    await press(page, "Walk");
    assert.deepEqual([await box(page), await walked(page)], [typed, edited]);
    await press(page, "Undo");
    await shows(page, "h1", /^X =/);
  },

  async "the typed text outlasts a link to the view that is open"(page) {
    await open(page, "table/X");
    await fill(page, "table", "R3(0,0) =");
    await press(page, "X", "#named a");
    assert.equal(await box(page), "R3(0,0) =");
  },

  async "emptying the box key by key changes nothing, and Enter uses a short table"(page) {
    await open(page, own);
    await fill(page, "table", X);
    await keys(page, ...Array(X.length).fill("Backspace"), "Enter");
    assert.equal(await walked(page), ownWalk);
    await page.keyboard.type("rotor");
    await shows(page, "#reading", /reads as A10A01_B10B01, and is not in use/);
    await keys(page, "Enter");
    assert.equal(await walked(page), ownWalk.replace(X, "A10A01_B10B01"));
  },

  async "a smaller class only hides entries and symbols, even across edits and a reload"(page) {
    await open(page, "table/A10B20B01_B11A01A21?path=2R1L2L&start=1");
    await choose(page, "symbols", 1);
    await choose(page, "states", 1);
    assert.equal(await walked(page), "A00 --path 0R0L0L --start 1");
    await press(page, "Change the symbol written of A0");
    await press(page, "Change the port of A0");
    await press(page, "Flip port 0 of node 0");
    await page.reload();
    await choose(page, "states", 2);
    await choose(page, "symbols", 3);
    assert.equal(await walked(page), "A11B20B01_B11A01A21 --path 2L1L2L --start 1");
  },

  async "a symbol that was added and taken away comes back with its entries"(page) {
    await open(page, own);
    await choose(page, "symbols", 3);
    await press(page, "Change the symbol written of A0");
    await press(page, "Change the next state of A2");
    await press(page, "Flip the symbol of node 0");
    const larger = await walked(page);
    await choose(page, "symbols", 2);
    await choose(page, "symbols", 3);
    assert.equal(await walked(page), larger);
  },

  async "the endpoint rule and the ports of the outer nodes outlast the tick"(page) {
    await open(page, "table/X?path=1L0R1R&start=1");
    await press(page, "Endpoint rule");
    await press(page, "Change the next state of endpoint A0");
    await press(page, "Flip the symbol of node 1");
    await press(page, "Endpoint rule");
    assert.equal(await walked(page), `${X} --path 1L1R1R --start 1`);
    await press(page, "Endpoint rule");
    assert.equal(await walked(page), `${X} --endpoints B0A1_B0B1 --path 1E1R1E --start 1`);
  },

  async "a size that is none is refused, and a smaller one only hides nodes"(page) {
    await open(page, own);
    for (const text of ["", "0", "41", "2.5"]) {
      await setNodes(page, text);
      await shows(page, "#no-size", /1 to 40 nodes\. It is unchanged/);
      assert.equal(await walked(page), ownWalk);
    }
    await setNodes(page, "2");
    assert.equal(await walked(page), `${X} --path 1R1L --start 1`);
    await setNodes(page, "5");
    assert.equal(await walked(page), ownWalk);
  },

  async "the reader's gadget outlasts other gadgets, Reset and a smaller table"(page) {
    await choose(page, "source", "slowest");
    await setNodes(page, "3");
    await press(page, "Reset");
    await useTable(page, "A01");
    await useTable(page, "X");
    await choose(page, "source", "own");
    assert.equal(await walked(page), ownWalk);
  },

  async "the chosen kind and size of gadget outlast a table that lacks them"(page) {
    await open(page, "table/X?gadget=adversary&nodes=13");
    const before = await walked(page);
    await useTable(page, "Q");
    await shows(page, ".outcome", /loops/);
    await useTable(page, "X");
    assert.equal(await walked(page), before);
    assert.equal(await fragment(page), `table/${X}?gadget=adversary&nodes=13`);
  },

  async "every kind of edit is undone and redone by the buttons, the keys and the browser"(page) {
    await open(page, own);
    assert.deepEqual(await isOff(page), ["true", "true"]);
    const seen = [await walked(page)];
    for (const edit of [
      () => useTable(page, "Y"),
      () => setNodes(page, "4"),
      () => choose(page, "states", 3),
      () => press(page, "Reset"),
      () => press(page, "Start on node 7"),
      () => press(page, "Change the port of A0"),
    ]) {
      await edit();
      seen.push(await walked(page));
    }
    assert.equal(new Set(seen).size, seen.length);
    const back = () => go(page, -1);
    const [undo, undoKey] = [() => press(page, "Undo"), () => keys(page, "Control+z")];
    const [redo, redoKey] = [() => press(page, "Redo"), () => keys(page, "Control+Shift+z")];
    for (const [i, travel] of [back, back, undo, undoKey, undo, undoKey].entries()) {
      await travel();
      assert.equal(await walked(page), seen.at(-2 - i));
    }
    assert.deepEqual(await isOff(page), ["true", null]);
    for (const [i, travel] of [redo, redoKey, redo, redoKey, redo, redoKey].entries()) {
      await travel();
      assert.equal(await walked(page), seen[i + 1]);
    }
  },

  async "Forward and Redo follow Back, and an edit leaves nothing to redo"(page) {
    await open(page, own);
    await press(page, "Start on node 0");
    await go(page, -1);
    await go(page, 1);
    assert.match(await walked(page), /--start 0/);
    await go(page, -1);
    await keys(page, "Control+y");
    assert.match(await walked(page), /--start 0/);
    await press(page, "Undo");
    await press(page, "Start on node 1");
    assert.deepEqual(await isOff(page), [null, "true"]);
  },

  async "Undo goes further back than the browser's history"(page) {
    await open(page, own);
    await page.evaluate(() => {
      const click = (selector, i) => document.querySelectorAll(selector)[i].click();
      for (let i = 0; i < 55; i += 1) click(".editor .start", i % 2);
      for (let i = 0; i < 55; i += 1) click(".edits button", 0);
    });
    assert.equal(await walked(page), ownWalk);
  },

  async "edits and Undo work where nothing can be stored"(page) {
    await page.evaluateOnNewDocument(() => {
      Storage.prototype.getItem = Storage.prototype.setItem = () => {
        throw new DOMException("forbidden", "SecurityError");
      };
    });
    await page.reload();
    await press(page, "Start on node 0");
    await press(page, "Undo");
    await press(page, "Dark theme");
    assert.equal(await walked(page), ownWalk);
  },
};
