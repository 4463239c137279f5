// Moves against n. Each series has its own colour, dash and marker.
import { html, svg } from "atlas/dom.js";
import { spell } from "atlas/words.js";

/**
 * @typedef {object} Series
 * @property {string} label
 * @property {[number, number][]} points
 * @property {"first" | "second" | "third" | "plain"} pen
 * @property {boolean} [joined]
 * @property {keyof typeof markers} [marker]
 */

const circle = "M-3.5,0a3.5,3.5 0 1 0 7,0a3.5,3.5 0 1 0 -7,0";
const markers = {
  dot: circle,
  diamond: "M0,-7L7,0 0,7 -7,0z",
  ring: circle,
  square: "M-3.5,-3.5h7v7h-7z",
  triangle: "M0,-4.5L4.5,3.5h-9z",
};

/**
 * Round numbers from 0 to the first that is at least `most`, in about `wanted` steps.
 * @param {number} most
 * @param {number} wanted
 */
export function ticks(most, wanted) {
  const finest = Math.max(1, most / wanted);
  const power = 10 ** Math.floor(Math.log10(finest));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= finest) ?? 10);
  return Array.from({ length: Math.ceil(most / step) + 1 }, (_, i) => i * step);
}

/** @param {Series} series */
const key = ({ label, pen, joined, marker }) =>
  html(
    "li",
    {},
    svg(
      "svg",
      { class: `drawing pen ${pen}`, viewBox: "-14 -8 28 16", width: 28, "aria-hidden": "true" },
      joined && svg("polyline", { points: "-14,0 14,0" }),
      marker && svg("path", { class: marker, d: markers[marker] }),
    ),
    html("span", {}, label),
  );

/**
 * @typedef {object} Axis
 * @property {number[]} marks
 * @property {(value: number) => number} percent Of the way along it.
 */

/** @type {(marks: number[], end: number) => Axis} */
const evenAxis = (marks, end) => ({ marks, percent: (value) => (100 * value) / end });

/**
 * From 1 to a power of `base`, with at most six marks.
 * @param {number} most
 * @param {number} base
 * @returns {Axis}
 */
function logAxis(most, base) {
  const powers = [1, base];
  while (powers[powers.length - 1] < most) powers.push(base ** powers.length);
  const stride = Math.ceil(powers.length / 6);
  return {
    marks: powers.filter((_, i) => i % stride === 0),
    percent: (value) => (100 * Math.log(Math.max(1, value))) / Math.log(Math.max(...powers)),
  };
}

/** @param {number} number A power of ten. */
const power = (number) =>
  number < 1e4
    ? number
    : `10${String(Math.round(Math.log10(number))).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)])}`;

/**
 * @param {string} label
 * @param {Series[]} series
 * @param {object} options
 * @param {{from: number, label: string}} [options.endless] From this n on the moves have no bound.
 * @param {boolean} [options.isLogarithmic]
 */
export function chart(label, series, { endless, isLogarithmic } = {}) {
  const points = series.flatMap((one) => one.points);
  const width = endless ? endless.from + 3 : Math.max(...points.map(([n]) => n));
  const most = Math.max(endless ? 4 : 1, ...points.map(([, moves]) => moves));
  const levels = ticks(most, endless ? 4 : 6);
  const [x, y] = isLogarithmic
    ? [logAxis(width, 2), logAxis(most, 10)]
    : [
        evenAxis(
          ticks(width, 10).filter((n) => n <= width),
          width,
        ),
        evenAxis(levels, Math.max(...levels)),
      ];
  const across = (/** @type {number} */ n) => `${x.percent(n)}%`;
  const up = (/** @type {number} */ moves) => `${100 - y.percent(moves)}%`;
  const picture = svg(
    "svg",
    { class: "drawing", height: endless ? 150 : 280, role: "img", "aria-label": label },
    y.marks.map((moves) => [
      svg("line", { class: "level", x2: "100%", y1: up(moves), y2: up(moves) }),
      svg(
        "text",
        { class: "tick end", x: -8, y: up(moves) },
        isLogarithmic ? power(moves) : spell(moves),
      ),
    ]),
    x.marks.map((n) => svg("text", { class: "tick", x: across(n), y: "100%", dy: 14 }, n)),
    svg("text", { class: "tick end", x: 0, y: -18 }, "moves"),
    svg("text", { class: "tick end", x: "100%", y: "100%", dy: 32 }, "nodes, n"),
    endless && [
      svg("rect", { class: "endless", x: across(endless.from), width: across(3), height: "100%" }),
      svg("text", { class: "note", x: across(endless.from + 1.5), y: "38%" }, endless.label),
    ],
    series.map(({ points: own, pen, joined, marker }) =>
      svg(
        "g",
        { class: `pen ${pen}` },
        joined &&
          svg(
            "svg",
            { viewBox: "0 -100 100 100", preserveAspectRatio: "none" },
            svg("polyline", {
              points: own.map(([n, moves]) => `${x.percent(n)},${-y.percent(moves)}`).join(" "),
            }),
          ),
        marker &&
          own.map(([n, moves]) =>
            svg(
              "svg",
              { x: across(n), y: up(moves) },
              svg(
                "path",
                { class: marker, d: markers[marker] },
                svg("title", {}, `n = ${n}: ${moves}`),
              ),
            ),
          ),
      ),
    ),
  );
  return html(
    "figure",
    { class: "chart" },
    html("div", {}, picture),
    html("figcaption", {}, html("ul", { class: "keys" }, series.map(key))),
  );
}
