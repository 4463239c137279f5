// The shape of the data that data.cpp and programs.cpp embed, and of the model that the scripts share.

type Side = "left" | "right";
type Outcome =
  | "loops"
  | "exits-left"
  | "exits-right"
  | "unfinished"
  | "undefined-entry"
  | "explores"
  | "stops-early";

interface Entry {
  next: number;
  written: number;
  port: number;
}
/** A row per state, an entry per symbol. An undefined entry is null. */
type Table = (Entry | null)[][];
interface Agent {
  table: Table;
  /** For the endpoints; its ports are 0. */
  rule?: Table | null;
}
interface GadgetNode {
  symbol: number;
  portZero: Side;
  /** An endpoint has only port 0. */
  isEnd?: boolean;
}
interface Placement {
  gadget: GadgetNode[];
  start: number;
}
interface Moment {
  position: number;
  state: number;
  symbols: number[];
}
interface Walk {
  outcome: Outcome;
  /** For a loop, until a configuration first recurs. */
  moves: number;
  cycleLength: number;
  /** One more than there are moves. */
  moments: Moment[];
}

/** All that the reader gave in the view of a table. It is never changed in place. */
interface Work {
  /** These two may be larger or smaller than the class that is shown. */
  table: Table;
  rule: Table;
  states: number;
  symbols: number;
  hasRule: boolean;
  /** The name of a source, or "" for the best. */
  source: string;
  /** For any source but the reader's own gadget, which has its own number. */
  nodes?: number;
  own?: Placement & { nodes: number };
}
type Change = (work: Work) => Work;
interface GadgetEdit {
  node: number;
  change: Partial<GadgetNode> | "start";
}
/** Makes gadgets of `least` to `most` nodes. */
interface Source {
  name: keyof typeof import("atlas/sources.js").sourceLabels;
  least: number;
  most: number;
  usual: number;
  make: (nodes: number) => Placement;
}
/** What the page makes of the work. */
interface Shown {
  agent: Agent;
  sources: Source[];
  source: Source;
  placement: Placement;
}

/** Exact fractions such as "3/2". */
interface Quadratic {
  square: string;
  linear: string;
  constant: string;
}
interface SpelledPlacement {
  path: string;
  start: number;
}
interface CountedWalk extends SpelledPlacement {
  moves: number;
}

interface PhaseStep {
  moves: number;
  shift: boolean;
  left: string;
  right: string;
  facing: Side;
  state: number;
}
interface Induction {
  first_moves: number;
  side: Side;
  state: number;
  slope: number;
  offset: number;
  steps: PhaseStep[];
}
interface Trap extends SpelledPlacement {
  nodes: number;
  smallest: boolean;
}
interface Lower {
  coefficient: string;
  /** A flow has none. */
  adversary: string | null;
  start: number;
  formula: string | null;
  polynomial: (Quadratic & { first_nodes: number; growth: number }) | null;
}
interface Upper {
  coefficient: string;
  bound: Quadratic;
  certificate: string;
}

/** `dualmem inspect --json` without its nulls, and with `worst` and `induction`. */
interface TableRecord {
  table: string;
  name?: string;
  verdict: "looping" | "quadratic" | "undecided";
  trap?: Trap;
  lower?: Lower;
  upper?: Upper;
  relabellings: string[];
  paper_step?: string;
  paper_case?: string;
  certificate: string;
  /** The slowest gadgets of 1, 2, ... nodes. */
  worst: CountedWalk[];
  induction?: Induction;
}

/** The labels of a node: its symbol, and the port on each side. */
interface DrawnNode {
  left: string;
  symbol: string;
  right: string;
}
interface DrawnStart {
  state: string;
  node: number;
}

// `dualmem paper --json`; docs/paper/paper.md explains the keys.
interface Argument {
  kind: string;
  summary: string;
  let: string[];
  gadgets: { nodes: DrawnNode[]; starts: DrawnStart[] }[];
}
interface Trial {
  table: string;
  naming: string;
  finding: string;
  path: string | null;
  start: number | null;
  claimed_table: string | null;
  adversary: string | null;
  count: { values: { n: number; claimed: string; moves: number }[] } | null;
}
interface Standing {
  argument: Argument | null;
  tried: number;
  fails_on: number;
  unproved: number;
  example: Trial | null;
  counterexample: Trial | null;
}
interface Step {
  id: string;
  title: string;
  removes: number;
  left: number;
  holds_as_printed: boolean;
  holds_as_repaired: boolean;
  looping: number;
  quadratic: number;
  algorithm: string | null;
  claim: string | null;
  note: string | null;
  hypothesis: string[];
  repair: string | null;
  fault: "gap" | "slip" | null;
  printed: Standing;
  repaired: Standing;
  cases: Step[];
}
interface Replay {
  complete: boolean;
  tables: number;
  uncovered: number;
  uncovered_tables_as_printed: string[];
  steps: Step[];
}

/** `dualmem enumerate --json`, and the file that held it. */
interface Census {
  file: string;
  states: number;
  symbols: number;
  tables: number;
  class_tables: number;
  looping: number;
  quadratic: number;
  undecided: number;
  never_loops: number;
  traps_first: boolean;
  holdouts: string[];
  lines?: { flow?: number };
  command?: string;
  sha256?: string;
  memory?: "clean";
  linear?: number;
  /** The whole algorithms of the class that have neither a trap nor a quadratic lower bound. */
  below_quadratic?: { command: string; algorithms: unknown[] };
}

/** The coefficients of n². */
interface Costs {
  lower: string | null;
  upper: string | null;
}
interface WholeKind extends Costs {
  verdict: "explores" | "looping" | "undecided";
}
/** The file of `dualmem enumerate --endpoints`; whole_report.hpp explains `verdicts`. */
interface WholeCensus {
  states: number;
  symbols: number;
  algorithms: number;
  exploring: number;
  looping: number;
  undecided: number;
  linear?: number;
  coefficients: (Costs & { tables: number })[];
  verdicts: Record<string, string>;
}

/** A line of `dualmem compare --json`. */
interface Point extends SpelledPlacement, Costs {
  memory: "clean" | "dirty";
  nodes: number;
  outcome: Outcome;
  moves_made: number;
  exact: boolean;
  adversary: string;
  upper_bound: number | null;
  recording?: Recording;
}
/** The first moves of a walk. What the agent or a node holds is a place in the program's `values`. */
interface Recording {
  agent: number;
  nodes: number[];
  moves: [agent: number, written: number, port: number][];
  cycle_length: number;
}
/** A whole algorithm, which need not be written in Lua. */
interface Program {
  name: string;
  /** As a shell takes it. */
  argument: string;
  /** Its ports count from 1. */
  is_program: boolean;
  has_table: boolean;
  verdict: "explores" | "linear" | "looping" | "stops" | "undecided";
  /** The proved most moves on m edges. */
  bound: string | null;
  /** Only the last may fail to explore. */
  points: Point[];
  /** By variable. The first are those of a clean node. */
  values: Record<string, string>[];
}

/** The gadget after the step. A mirror added the nodes from `first` to before `end`; a cut took them. */
interface MirrorStep extends SpelledPlacement {
  kind: "start" | "mirror" | "cut" | "trim";
  first: number;
  end: number;
}

interface AtlasData {
  /** In the order of their notation. */
  tables: TableRecord[];
  paper: Replay;
  counter: TableRecord;
  whole: WholeCensus;
  mirrors: { table: string; nodes: number; steps: MirrorStep[] }[];
  flows: { table: string; certificate: string; lower: Lower }[];
  /** The user's are numbered from 1. Then come `fuel`, unless Lua is missing, `clean` and `rotor`. */
  programs: Record<string, Program>;
  /** The text of files in results/, by their paths. */
  results: Record<string, string | undefined>;
}

type Child = Node | string | number | null | undefined | false | Child[];
type Attributes = Record<string, string | number | boolean | undefined>;

/** What follows the view's name in the fragment. `signal` is aborted when the reader leaves. */
interface Visit {
  subject: string;
  query: URLSearchParams;
  signal: AbortSignal;
}
/** What an entry of the browser's history has besides its fragment. */
interface Place {
  fragment: string;
  layout?: { top: number; open: boolean[]; panes: [number, number][]; focus: number };
  /** Of the reader's work. */
  version?: number;
  /** The work began on the opening view, whose heading then stays. */
  hasTheorem?: boolean;
  /** The text in the box for a table. */
  draft?: string;
  /** The move that a player stands at. */
  time?: number;
  /** The table chosen on the square. */
  cell?: number;
}
interface Page {
  title: string;
  content: Child;
}
