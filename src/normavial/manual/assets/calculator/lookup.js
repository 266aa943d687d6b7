// Read a table, as engine/lookup.py does: walk its grid, interpolate or pick a neighbour, and note each cell used.

import conventions from "./conventions.js";
import { float, isRecord, mapValues } from "./phrases.js";

const EPSILON = conventions.epsilon;

// When fields miss for different reasons, the first of these is the one given.
const TELLING = ["tie", "blank", "between_keys", "no_such_key", "outside_table", "missing_input"];

/** The table has no value. `kind` is a key of the message catalogue; `place` is a fork or a cell's number. */
export class Miss extends Error {
  constructor(kind, place, pair = [0, 0]) {
    super(kind);
    Object.assign(this, { kind, place, pair });
  }
}

const isCell = (node) => typeof node === "number";
const within = (x, low, high) => low - EPSILON <= x && x <= high + EPSILON;

/** One node of a grid: the keys of one axis, and what lies under each. */
function forkOf(tree, axes, path) {
  if (isCell(tree)) return tree;
  const axis = axes[tree[0]];
  const keys = tree[1].map((place) => axis.keys[place]);
  const children = tree[2].map((child, n) => forkOf(child, axes, [...path, [axis.name, keys[n]]]));
  const [lows, highs] = [0, 1].map((end) => (axis.read === "choice" ? [] : keys.map((key) => float(key[end]))));
  return { axis, path, keys, children, lows, highs };
}

function holds(fork, place, x) {
  const [low, high, key] = [fork.lows[place], fork.highs[place], fork.keys[place]];
  return (key[2] ? x > low + EPSILON : x >= low - EPSILON) && (key[3] ? x < high - EPSILON : x <= high + EPSILON);
}

/** Of these places, the one whose key reaches furthest. */
export const furthest = (fork, places) => places.reduce((a, b) => (fork.highs[b] > fork.highs[a] ? b : a));

/** Ranges are compared by their upper end, then their lower. */
function compare(first, second) {
  const size = (value) => (isRecord(value) ? [value.max ?? Infinity, value.min ?? -Infinity] : [value]);
  const [a, b] = [size(first), size(second)];
  const place = a.findIndex((each, n) => each !== b[n]);
  return place < 0 ? 0 : a[place] > b[place] ? 1 : -1;
}

/** `used` gathers the number of each cell read, and an object for each reading that was not a plain match. */
export class Grid {
  constructor(table) {
    this.cells = table.cells;
    this.roots = mapValues(table.grids, (grid) => forkOf(grid.tree, table.axes, []));
  }

  read(node, keys, used) {
    if (!isCell(node)) return this.#search(node, keys, used);
    used.push(node);
    if (this.cells[node] === null) throw new Miss("blank", node);
    return this.cells[node];
  }

  /** Every field, null where the table has nothing for it; refused if it has nothing for any. */
  readRecord(keys, used) {
    const misses = [];
    const record = mapValues(this.roots, (root) => {
      const own = [];
      try {
        const value = this.read(root, keys, own);
        used.push(...own);
        return value;
      } catch (miss) {
        if (!(miss instanceof Miss)) throw miss;
        misses.push(miss);
        if (miss.kind === "blank") used.push(miss.place);
        return null;
      }
    });
    const fatal = misses.filter(({ kind, place }) => kind === "tie" || (kind !== "blank" && foreign(place.axis, keys)));
    if (!fatal.length && misses.length < Object.keys(record).length) return record;
    throw (fatal.length ? fatal : misses).sort((a, b) => TELLING.indexOf(a.kind) - TELLING.indexOf(b.kind))[0];
  }

  /** The field of a cell, and its keys as pairs of an axis's name and a key. */
  keysOf(cell) {
    const find = (node, path) => {
      if (isCell(node)) return node === cell ? path : null;
      return node.children.reduce(
        (found, child, n) => found ?? find(child, [...path, [node.axis.name, node.keys[n]]]),
        null,
      );
    };
    return Object.entries(this.roots)
      .map(([field, root]) => ({ field, keys: find(root, []) }))
      .findLast(({ keys }) => keys);
  }

  #search(fork, keys, used) {
    const { axis, lows, highs } = fork;
    const x = keys[axis.name];
    const under = (place) => this.read(fork.children[place], keys, used);
    if (x === null) throw new Miss("missing_input", fork);
    if (!lows.length) {
      if (!fork.keys.includes(x)) throw new Miss("no_such_key", fork);
      return under(fork.keys.indexOf(x));
    }
    const places = [...lows.keys()];
    let inside = places.filter((place) => holds(fork, place, x));
    // On a linear axis "<30" is also the key 30.
    if (!inside.length && axis.gaps === "linear")
      inside = places.filter((n) => within(x, lows[n], highs[n])).slice(0, 1);
    if (inside.length === 1) return under(inside[0]);
    if (inside.length) return this.#pick("shared", axis.ties, fork, inside[0], inside.at(-1), keys, used);
    const below = places.filter((place) => highs[place] <= x + EPSILON);
    const upper = places.find((place) => !below.includes(place));
    if (!below.length || upper === undefined) {
      if (!["both", below.length ? "above" : "below"].includes(axis.flat)) {
        const omitted = axis.gaps === "exact" && within(x, float(axis.keys[0][0]), float(axis.keys.at(-1)[1]));
        throw new Miss(omitted ? "no_such_key" : "outside_table", fork);
      }
      const end = below.length ? furthest(fork, below) : 0;
      used.push({ how: "flat", fork, lower: end, upper: end, taken: end });
      return under(end);
    }
    const lower = furthest(fork, below);
    if (axis.gaps !== "linear") return this.#pick("neighbour", axis.gaps, fork, lower, upper, keys, used);
    if (lows[upper] === Infinity) return this.#pick("neighbour", "lower", fork, lower, upper, keys, used);
    used.push({ how: "interpolated", fork, lower, upper, taken: null });
    const value = blend(under(lower), under(upper), (x - highs[lower]) / (lows[upper] - highs[lower]));
    if (value === undefined) throw new Miss("between_keys", fork, [lower, upper]);
    return value;
  }

  #pick(how, policy, fork, lower, upper, keys, used) {
    if (policy === "exact" || policy === "refuse") {
      throw new Miss(how === "shared" ? "tie" : "between_keys", fork, [lower, upper]);
    }
    let taken = policy === "lower" ? lower : upper;
    if (policy === "larger" || policy === "smaller") {
      const order = compare(...[lower, upper].map((place) => this.read(fork.children[place], keys, [])));
      taken = order === 0 || order > 0 === (policy === "larger") ? lower : upper;
    }
    used.push({ how, fork, lower, upper, taken });
    return this.read(fork.children[taken], keys, used);
  }
}

/** Undefined when nothing lies between the two values. */
function blend(first, second, share) {
  if (typeof first === "number") return first + (second - first) * share;
  if (!isRecord(first)) return first === second ? first : undefined;
  if (Object.keys(first).some((end) => (first[end] === null) !== (second[end] === null))) return undefined;
  return mapValues(first, (value, end) => (value === null ? null : blend(value, second[end], share)));
}

/** Whether no part of the table has that key, as against one field lacking it. */
function foreign(axis, keys) {
  const x = keys[axis.name];
  if (x === null) return false;
  if (axis.read === "choice") return !axis.keys.includes(x);
  let spans = axis.keys.map((key) => [float(key[0]), float(key[1])]);
  if (!["exact", "refuse"].includes(axis.gaps)) spans = [[spans[0][0], Math.max(...spans.map((span) => span[1]))]];
  return !spans.some((span) => within(x, ...span));
}
