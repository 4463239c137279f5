// Back, Forward and a reload find each view as it was left.
import assert from "node:assert/strict";
import { arrives, choose, fill, fragment, go, keys, open, press, read } from "./atlas.js";
import { readAll, shows } from "./atlas.js";

const position = (page) =>
  page.evaluate(() => ({ top: Math.round(scrollY), focus: document.activeElement.textContent }));

/** Follows the last link to a table, and returns where the page stood before. */
async function leaveByLastTable(page, within) {
  await page.evaluate((where) => {
    const link = [...document.querySelectorAll(`${where} a[href^="#table/"]`)].at(-1);
    link.scrollIntoView({ block: "center" });
    link.focus();
  }, within);
  const left = await position(page);
  assert.ok(left.top > 1000);
  await keys(page, "Enter");
  await arrives(page, "_");
  assert.equal((await position(page)).top, 0);
  return left;
}

export default {
  async "the list keeps its length, its place and the focus"(page) {
    await open(page, "tables");
    await press(page, "Show 100 more");
    const left = await leaveByLastTable(page, ".listing");
    await go(page, -1);
    assert.deepEqual(await position(page), left);
    await page.reload();
    assert.deepEqual(await position(page), left);
    await choose(page, "colour", "cost");
    assert.equal((await readAll(page, ".listing tbody tr")).length, 112);
  },

  async "the paper keeps its place, even if the table was reloaded"(page) {
    await open(page, "paper");
    const left = await leaveByLastTable(page, "main");
    await page.reload();
    await go(page, -1);
    assert.deepEqual(await position(page), left);
  },

  async "Back takes back Clear filters, and a tab returns to its filters"(page) {
    await open(page, "tables");
    await fill(page, "q", "3/2");
    await press(page, "Clear filters");
    await go(page, -1);
    await press(page, "Trees");
    await arrives(page, "Three ways");
    await press(page, "All tables");
    assert.equal(await read(page, "[name=q]", "value"), "3/2");
  },

  async "a table keeps its move and its open folds"(page) {
    await open(page, "table/X");
    await press(page, "Step");
    await press(page, "Step");
    await press(page, "The figures");
    await press(page, "Lemma 7, Algorithm X");
    await arrives(page, "Lemma 7");
    await go(page, -1);
    await shows(page, ".status", /Move 2 /);
    assert.deepEqual(await readAll(page, "details[open] summary"), ["The figures"]);
  },

  async "the mirror's step is in the address"(page) {
    await open(page, "mirror/X");
    await keys(page, "ArrowRight", "ArrowRight");
    const stepped = await fragment(page);
    await press(page, "Play\u00a0it");
    await arrives(page, "X =");
    await go(page, -1);
    await shows(page, ".status", /Step 3 /);
    await open(page, stepped);
    await shows(page, ".status", /Step 3 /);
  },

  async "the flow's size is in the address, and its move is kept"(page) {
    await open(page, "flow");
    await choose(page, "blocks", 6);
    await press(page, "Restart");
    await press(page, "Step");
    await go(page, -1);
    await go(page, 1);
    await shows(page, ".lesson", /On 12 nodes.*after move 1 of/s);
    await open(page, await fragment(page));
    await shows(page, ".outcome", /On 12 nodes/);
  },

  async "the chosen theme outlasts a reload"(page) {
    const ground = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const before = await ground();
    await press(page, "Dark theme");
    await page.reload();
    assert.notEqual(await ground(), before);
    await press(page, "Dark theme");
    assert.equal(await ground(), before);
  },
};
