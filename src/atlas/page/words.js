// Numbers, formulas and outcomes as they are written in the page.

/** @param {number} number */
export const spell = (number) => number.toLocaleString("en-US", { useGrouping: number > 9999 });

/**
 * "1 move", "2 moves".
 * @param {number} number
 * @param {string} noun
 */
export const count = (number, noun) => `${spell(number)} ${noun}${number === 1 ? "" : "s"}`;

/** @param {number} state */
export const letter = (state) => String.fromCharCode(65 + state);

/**
 * Sets the primes, minus signs and squares of the replay's plain text.
 * @param {string} text
 */
export const typeset = (text) =>
  text
    .replace(/(?<=\b[abpqvw])'/g, "′")
    .replace(/(?<=\b\d*n\b[^a-z]?2? ?)-(?= ?\d)/g, "−")
    .replaceAll("^2", "²")
    .replaceAll("!=", "≠");

/** @param {string} fraction Such as "3/2". */
export function valueOf(fraction) {
  const [top, bottom = "1"] = fraction.split("/");
  return Number(top) / Number(bottom);
}

/**
 * Rounded to shed the error of fractions that binary numbers cannot hold.
 * @param {Quadratic} quadratic
 * @param {number} n
 */
export function evaluate({ square, linear, constant }, n) {
  const value = (valueOf(square) * n + valueOf(linear)) * n + valueOf(constant);
  return Math.round(value * 1e6) / 1e6;
}

/**
 * "3/2 n² − 5/2 n + 2".
 * @param {Quadratic} quadratic
 */
export function formula({ square, linear, constant }) {
  return [
    [square, "n²"],
    [linear, "n"],
    [constant, ""],
  ]
    .filter(([factor]) => factor !== "0")
    .map(([factor, power]) =>
      `${factor} ${power}`
        .trim()
        .replace(/^(-?)1 /, "$1")
        .replace(" ", "\u00a0"),
    )
    .join(" + ")
    .replaceAll("+ -", "− ");
}

/**
 * "3/2 n²".
 * @param {string} square
 */
export const squares = (square) => formula({ square, linear: "0", constant: "0" });

/**
 * "exactly 3/2", "between 1/2 and 1", "at least 1/8".
 * @param {string | null | undefined} lower
 * @param {string | null | undefined} upper
 */
export function coefficients(lower, upper) {
  if (!lower || !upper) return lower ? `at least ${lower}` : `at most ${upper}`;
  return lower === upper ? `exactly ${lower}` : `between ${lower} and ${upper}`;
}

/** @param {Omit<Walk, "moments">} walk */
export function describe({ outcome, moves, cycleLength }) {
  if (outcome === "loops") {
    const again = moves === cycleLength ? "at the start" : `after move ${moves - cycleLength}`;
    return `loops: after move ${moves} all is as it was ${again}`;
  }
  const after = `after ${count(moves, "move")}`;
  if (outcome === "unfinished") return `is still walking ${after}, where the page stops`;
  if (outcome === "explores") return `has visited every node ${after}`;
  if (outcome === "stops-early") return `stops ${after}, with nodes unvisited`;
  if (outcome === "undefined-entry") return `meets an undefined entry ${after}`;
  return `leaves to the ${outcome === "exits-left" ? "left" : "right"} ${after}`;
}

/**
 * The certificate in a few words.
 * @param {TableRecord} record
 */
export function evidence({ trap, lower, upper }) {
  if (trap) return `trap of ${trap.nodes} nodes`;
  if (!lower) return "no certificate";
  const tight = upper?.coefficient === lower.coefficient;
  return `${tight ? "about" : "at least"} ${squares(lower.coefficient)} moves`;
}
