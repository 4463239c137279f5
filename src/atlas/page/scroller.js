// What is too wide for the page scrolls by itself, by keyboard too, and shows where there is more.
import { html } from "atlas/dom.js";

/** @param {Element} pane */
export const overflows = (pane) => pane.scrollWidth > pane.clientWidth + 1;

/**
 * @param {string} label
 * @param {Element} content
 */
export function scroller(label, content) {
  const pane = html(
    "div",
    { class: "scroller", tabindex: 0, role: "group", "aria-label": label },
    content,
  );
  const frame = html("div", { class: "frame" }, pane);
  const mark = () => {
    const { scrollLeft, clientWidth, scrollWidth } = pane;
    frame.classList.toggle("more-left", scrollLeft > 1);
    frame.classList.toggle("more-right", scrollLeft + clientWidth < scrollWidth - 1);
  };
  pane.addEventListener("scroll", mark);
  const sizes = new ResizeObserver(mark);
  for (const part of [pane, content]) sizes.observe(part);
  return frame;
}

/**
 * Scrolls sideways, if the part is out of sight, and leaves the page where it is.
 * @param {Element} frame What `scroller` has made.
 * @param {Element} part
 */
export function bringIntoView(frame, part) {
  const pane = frame.children[0];
  const [mark, visible] = [part, pane].map((one) => one.getBoundingClientRect());
  const covered = parseFloat(getComputedStyle(pane).scrollPaddingLeft) || 0;
  if (mark.left < visible.left + covered || mark.right > visible.right) {
    pane.scrollLeft += mark.left - (visible.left + visible.right) / 2;
  }
}
