// Whole algorithms of any size: those of `dualmem report --with`, and three that every atlas has.
import { data } from "atlas/data.js";
import { fill, html } from "atlas/dom.js";
import { chooser, NotInAtlas } from "atlas/links.js";
import {
  aside,
  code,
  command,
  field,
  heading,
  link,
  menu,
  paragraph,
  section,
} from "atlas/parts.js";
import { here, remember } from "atlas/place.js";
import { drawCost, hasFailed, isExact } from "atlas/program_cost.js";
import { createReplay, nodeVariables } from "atlas/replay.js";
import { count, squares } from "atlas/words.js";

/** @typedef {import("atlas/replay.js").Recorded} Recorded */

/** The titles and introductions of those that every atlas has. */
const builtIn = new Map([
  [
    "fuel",
    [
      "The fuel agent",
      "With seven bits at the agent and at each node, exploring is no longer quadratic. The agent doubles " +
        "the zone that it knows, and pays for each long sweep with fuel that it has laid on the nodes.",
    ],
  ],
  [
    "clean",
    [
      "A linear agent",
      "If every node starts with symbol 0, two states and three symbols are enough for linear time.",
    ],
  ],
  [
    "rotor",
    [
      "The rotor-router",
      "Each node sends the agent through its ports in turn. The others are measured against it.",
    ],
  ],
]);

/**
 * The bound of proofs/coq/statements/Fuel.v. It belongs to no other program, whatever its name.
 * @param {Point} point
 */
const fuelBound = ({ nodes }) => 300 * nodes * nodes.toString(2).length ** 2;

const fuelTheorem = () =>
  paragraph(
    html("strong", {}, "Explores, by a proof in Coq."),
    " It visits every dirty path within 300·n·L² moves, where L\u00a0=\u00a0⌊log₂\u00a0n⌋\u00a0+\u00a01. For large n that beats ",
    "the rotor-router. The proof is not checked here, and is none of the checker’s certificates, so ",
    code("dualmem inspect"),
    " says “undecided”. No finite agent is faster than ",
    link("#mirror", "Ω(n\u00a0log\u00a0n)"),
    ".",
  );

/**
 * @param {Program} program
 * @returns {[word: string, rest: string]}
 */
function verdictOf({ verdict, bound, points, has_table: hasTable }) {
  const last = points[points.length - 1];
  const least = last.lower && `at least ${squares(last.lower)}\u00a0−\u00a0O(n) moves`;
  const isCertified = verdict === "looping" || verdict === "stops";
  if (isCertified || hasFailed(last)) {
    const stops = hasFailed(last) ? last.outcome === "stops-early" : verdict === "stops";
    return [
      stops ? "Stops early." : "Looping.",
      `It never explores a certain ${last.memory} path${hasFailed(last) ? ` of ${last.nodes} nodes` : ""}. ` +
        (isCertified
          ? "The checker has accepted a trap."
          : "That walk was replayed, and has no certificate."),
    ];
  }
  if (bound) {
    return [
      verdict === "linear" ? "Explores in linear time." : "Explores.",
      `It visits every ${last.memory} path of n\u00a0=\u00a0m\u00a0+\u00a01 nodes within ${bound.replaceAll(" - ", " − ")} moves` +
        `${least ? `, and at worst needs ${least}` : ""}. The checker has accepted the proof.`,
    ];
  }
  return [
    "Undecided.",
    hasTable
      ? `Neither a trap was found, nor a proof that it explores every ${last.memory} path.` +
        (least
          ? ` If it does, it needs ${least}, by a certificate that the checker has accepted.`
          : "")
      : `It explores every ${last.memory} path of up to ${last.nodes} nodes, which proves nothing of longer ones. ` +
        "With a token or the port of entry a program has no table, and so no certificate.",
  ];
}

/**
 * @param {string} verb
 * @param {Program} program
 * @param {string} rest
 */
function commandOn(verb, { argument }, rest = "") {
  // A word that begins with a hyphen would be taken for an option.
  const words = /^'?-/.test(argument) ? [rest, "--", argument] : [argument, rest];
  return ["dualmem", verb, ...words].filter(Boolean).join(" ");
}

/**
 * @template T
 * @param {URLSearchParams} query
 * @param {string} name
 * @param {Map<string, T>} choices
 * @param {string | undefined} usual
 */
function menuFor(query, name, choices, usual) {
  if (query.has(name) && !choices.has(query.get(name) ?? "")) {
    throw new NotInAtlas(`In the address, “${name}” is none that this program has.`);
  }
  return menu(
    name,
    [...choices.keys()].map((choice) => [choice, choice]),
    query.get(name) ?? usual,
  );
}

/**
 * It begins with the walk that fails, if there is one.
 * @param {string} id
 * @param {Program} program
 * @param {Visit} visit
 */
function createStage(id, program, { query, signal }) {
  const recorded = /** @type {Recorded[]} */ (program.points.filter(({ recording }) => recording));
  const walks = new Map(recorded.map((point) => [String(point.nodes), point]));
  const usual = recorded.find(hasFailed) ?? walks.get("32") ?? recorded[recorded.length - 1];
  const variables = nodeVariables(program);
  const varying = [...variables].find(([, values]) => values.length > 1)?.[0];
  const nodes = menuFor(query, "nodes", walks, String(usual.nodes));
  const shade = menuFor(query, "shade", variables, id === "fuel" ? "fuel" : varying);
  const replay = createReplay(program, variables, signal);
  const [source, again] = [html("div"), html("div")];

  /** @param {number} time */
  function show(time) {
    const point = walks.get(nodes.value) ?? usual;
    replay.show(point, variables.size > 0 ? shade.value : undefined, time);
    const path = isExact(point) ? "the worst of all paths" : "the slowest path found";
    fill(
      source,
      aside(
        `This is ${hasFailed(point) ? "a path on which it fails" : path}, with ${count(point.nodes, "node")}.`,
      ),
    );
    fill(again, runCommand("The walk above", program, point));
  }

  /** @param {number} time */
  function choose(time) {
    show(time);
    const chosen = new URLSearchParams({
      nodes: nodes.value,
      ...(variables.size > 0 && { shade: shade.value }),
    });
    remember(`#programs/${id}?${chosen}`);
  }

  nodes.addEventListener("change", () => choose(0));
  shade.addEventListener("change", () => choose(here().time ?? 0));
  show(here().time ?? 0);
  const menus = html(
    "div",
    { class: "presets" },
    field("Nodes", nodes),
    variables.size > 0 && field("Shade by", shade),
    source,
  );
  return {
    element: html("section", { class: "lesson", "aria-label": "The walk" }, menus, replay.element),
    again,
  };
}

/**
 * @param {string} purpose
 * @param {Program} program
 * @param {Point} point
 */
const runCommand = (purpose, program, { path, start }) =>
  command(purpose, commandOn("run", program, `--path ${path} --start ${start}`));

/**
 * @param {Visit} visit
 * @returns {Page}
 */
export function programsView(visit) {
  const programs = new Map(Object.entries(data.programs));
  const id = visit.subject.toLowerCase() || [...programs.keys()][0];
  const program = programs.get(id);
  const withoutLua = "This dualmem was built without Lua, so the fuel agent is missing.";
  if (!program) {
    throw new NotInAtlas(
      id === "fuel"
        ? withoutLua
        : "It has no such program; dualmem report --with FILE.lua adds one.",
    );
  }
  const [title, lead] = builtIn.get(id) ?? [program.name];
  const [word, rest] = verdictOf(program);
  const stage = createStage(id, program, visit);
  const last = program.points[program.points.length - 1];
  const sizes = last.nodes > 20 ? `2..${last.nodes}x2` : `2..${last.nodes}`;
  return {
    title,
    content: html(
      "div",
      { class: "program" },
      chooser(
        "programs",
        [...programs].map(([key, { name }]) => [key, builtIn.get(key)?.[0] ?? code(name)]),
        id,
      ),
      !programs.has("fuel") && aside(withoutLua),
      heading(lead ? code(program.name) : "Your program", title, lead),
      html(
        "div",
        { class: "about" },
        id === "fuel" ? fuelTheorem() : paragraph(html("strong", {}, word), " ", rest),
      ),
      stage.element,
      section(
        `Moves against n, on ${last.memory} memory`,
        drawCost(program, id === "fuel" ? fuelBound : (point) => point.upper_bound),
      ),
      section(
        "Reproduce it",
        id === "fuel"
          ? command("The proof, in Coq", "scripts/prove fuel")
          : command("The verdict", commandOn("inspect", program)),
        stage.again,
        hasFailed(last) && !last.recording && runCommand("The walk that fails", program, last),
        command("A longer search", commandOn("compare", program, `--nodes ${sizes}`)),
        lead && command("Add your own", "dualmem report --with FILE.lua"),
      ),
    ),
  };
}
