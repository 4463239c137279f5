// On a small screen a control and what it changes are in sight together.
import assert from "node:assert/strict";
import { arrives, comesToShow, keys, open, phone, press, read, readAll, shows } from "./atlas.js";

const bringToMiddle = (page, selector) =>
  page.$eval(selector, (part) => part.scrollIntoView({ block: "center" }));

/** Its middle is on the screen, and nothing covers it. */
const isInSight = (page, selector) =>
  page.evaluate((where) => {
    const part = document.querySelector(where);
    const { x, y, width, height } = part.getBoundingClientRect();
    return part.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  }, selector);

const topOf = (page, selector) => page.$eval(selector, (part) => part.getBoundingClientRect().top);

export default {
  async "the opening screen has Pause and the gadget"(page) {
    await page.setViewport(phone);
    await open(page, "");
    await comesToShow(page, ".transport .primary", /Pause/);
    assert.ok(await isInSight(page, ".transport .primary"));
    assert.ok(await isInSight(page, ".stage [data-node]"));
  },

  async "Play and Step stay with every walk"(page) {
    for (const view of ["table/X", "mirror?step=12", "flow", "programs/fuel"]) {
      await open(page, view);
      await bringToMiddle(
        page,
        ":is(.stage, .lesson) :is(figure:last-child *, .frame *, .replay *).ground",
      );
      assert.ok(await isInSight(page, ".transport .primary"), view);
      assert.ok(await isInSight(page, ".transport button:last-of-type"), view);
    }
  },

  async "the verdict and Undo stay with the editor, whose buttons do not move"(page) {
    await open(page, "table/X");
    await bringToMiddle(page, ".entries");
    await shows(page, ".edits", /Quadratic, 3\/2\sn²\s+Here it leaves/);
    const top = await topOf(page, ".entries");
    await press(page, "Change the port of A1");
    await shows(page, ".edits", /Looping\s+Here it loops/);
    for (const part of [".edits p", ".edits button"]) assert.ok(await isInSight(page, part));
    assert.ok(Math.abs((await topOf(page, ".entries")) - top) <= 1);
    await press(page, "Undo");
    assert.ok(Math.abs((await topOf(page, ".entries")) - top) <= 1);
  },

  async "still pictures fit the screen"(page) {
    const cutOff = () =>
      page.$$eval(".scroller:has(.space-time)", (panes) =>
        panes
          .filter((pane) => pane.scrollWidth > pane.clientWidth + 1)
          .map((pane) => pane.ariaLabel),
      );
    for (const view of ["paper", "flow?blocks=6", "mirror?step=13", "mirror/rotor?step=13"]) {
      await open(page, view);
      assert.deepEqual([view, await cutOff()], [view, []]);
    }
  },

  async "a wide gadget shows that there is more, and the arrow keys scroll it"(page) {
    await open(page, "table/X?gadget=adversary&nodes=30");
    await page.waitForSelector(".stage .more-right:not(.more-left)");
    await page.focus(".stage .scroller");
    await keys(page, "ArrowRight");
    await page.waitForSelector(".stage .more-left");
    await shows(page, ".status", /Move 0 /);
    await press(page, "Flip the symbol of node 29");
    await page.waitForSelector(".stage .more-left");
    assert.ok((await read(page, ".stage .scroller", "scrollLeft")) > 400);
  },

  async "the first tap on the square names a table, and the second opens it"(page) {
    await open(page, "tables");
    await bringToMiddle(page, ".map svg");
    const { x, y } = await (await page.$(".map svg")).boundingBox();
    await page.touchscreen.tap(x + 2, y + 2);
    await comesToShow(page, ".readout", /A00A00_A00A00 looping/);
    assert.deepEqual(await readAll(page, "h1"), ["Every one-bit table"]);
    await page.touchscreen.tap(x + 2, y + 2);
    await arrives(page, "A00A00_A00A00");
  },
};
