// The clock of the player: step, back, play, the slider and their keys.
import { html, set } from "atlas/dom.js";
import { button } from "atlas/parts.js";
import { overflows } from "atlas/scroller.js";

/**
 * The arrows step anywhere, and the keys that would scroll the page only within the player. A key
 * is left to whatever has its own use for it, such as a picture that is wider than the page.
 * @param {KeyboardEvent} event
 */
function isForPlayer({ key, target, altKey, ctrlKey, metaKey, shiftKey }) {
  if (!(target instanceof Element) || altKey || ctrlKey || metaKey || shiftKey) return false;
  if (target.matches("select, textarea, input[type=number]")) return false;
  if (key.startsWith("Arrow")) {
    const pane = target.closest(".scroller");
    return !pane || !overflows(pane);
  }
  return target.closest(".stage, .lesson") !== null && !(key === " " && target.matches("button"));
}

/**
 * @param {(time: number) => void} show
 * @param {AbortSignal} signal
 * @param {{unit?: string, slowest?: number}} pace What is counted, and its longest time in ms.
 */
export function createTransport(show, signal, { unit = "Move", slowest = 500 } = {}) {
  let [time, moves, cycleLength, timer] = [0, 0, 0, 0];
  const slider = html("input", { type: "range", min: 0, "aria-label": unit });
  const play = button("Play", toggle, { class: "primary" });

  /** @param {number} wanted */
  function go(wanted) {
    // The end of a loop is also its beginning.
    time = Math.max(
      0,
      wanted > moves && cycleLength ? wanted - cycleLength : Math.min(wanted, moves),
    );
    slider.value = String(time);
    show(time);
  }

  function pause() {
    clearInterval(timer);
    timer = 0;
    play.textContent = "Play";
  }

  /** @param {number} wanted */
  function seek(wanted) {
    pause();
    go(wanted);
  }

  function toggle() {
    if (timer) return pause();
    if (time === moves && !cycleLength) go(0);
    play.textContent = "Pause";
    // A long walk plays faster, so that none takes much more than twenty seconds.
    const stride = Math.ceil(moves / 500);
    timer = setInterval(
      () => {
        go(time === moves ? time + 1 : Math.min(time + stride, moves));
        if (time === moves && !cycleLength) pause();
      },
      Math.max(40, Math.min(slowest, (40 * slowest) / moves)),
    );
  }

  const back = () => seek(time - 1);
  const step = () => seek(time + 1);
  const rewind = () => seek(0);
  const keys = new Map([
    ["ArrowLeft", back],
    ["ArrowRight", step],
    [" ", toggle],
    ["Home", rewind],
    ["End", () => seek(moves)],
  ]);

  slider.addEventListener("input", () => seek(Number(slider.value)));
  signal.addEventListener("abort", pause);
  document.addEventListener(
    "keydown",
    (event) => {
      const act = keys.get(event.key);
      if (!act || !isForPlayer(event)) return;
      event.preventDefault();
      act();
    },
    { signal },
  );

  return {
    element: html(
      "div",
      { class: "transport" },
      button("Restart", rewind),
      button("Back", back),
      play,
      button("Step", step),
      slider,
    ),
    seek,
    play: toggle,
    /**
     * @param {Pick<Walk, "moves" | "cycleLength">} walk
     * @param {number} first The time to show.
     */
    load(walk, first) {
      ({ moves, cycleLength } = walk);
      set(slider, { max: moves });
      seek(Math.min(first, moves));
    },
  };
}
