// Answer a rule by walking its tables and expression trees. docs/bundle.md describes them; the tests hold this
// module to the answers of the Python engine.

import { OPERATIONS } from "./arithmetic.js";
import conventions from "./conventions.js";
import { Miss } from "./lookup.js";
import {
  NoValue,
  Refusal,
  factor,
  float,
  isRecord,
  mapValues,
  message,
  own,
  rounded,
  valueText,
  both,
} from "./phrases.js";
import { readValue } from "./quantities.js";
import { Rule } from "./rule.js";

/** Arithmetic on a `none`. */
class Undecided extends Error {}

const present = (value) => {
  if (value === null) throw new Undecided();
  return value;
};
const eachNumber = (value, change) =>
  isRecord(value)
    ? mapValues(value, (each) => eachNumber(each, change))
    : typeof value === "number"
      ? change(value)
      : value;
const converted = (value, spec) => (spec.as ? eachNumber(value, (x) => x * factor(spec.as, spec.unit)) : value);
const finite = (value) =>
  isRecord(value) ? Object.values(value).every(finite) : typeof value !== "number" || Number.isFinite(value);
const tidy = (value) => eachNumber(value, (x) => rounded(x, 10));

function valid(value, spec) {
  if (spec.type === "choice") return spec.choices.some((choice) => choice.id === value);
  if (spec.type === "boolean") return true;
  const above = "min" in spec ? spec.min - conventions.epsilon <= value : (spec.above ?? -Infinity) < value;
  return above && value <= (spec.max ?? Infinity) + conventions.epsilon;
}

/** A passage need not be cited again for a few of its own lines. */
function covers(outer, inner) {
  if (["standard", "label", "authority", "date"].some((key) => outer[key] !== inner[key])) return false;
  if (!outer.lines || !inner.lines) return !outer.lines && !inner.lines;
  return outer.lines[0] <= inner.lines[0] && inner.lines[1] <= outer.lines[1];
}

/** `items` holds a rule and all that it calls, by name, as manual/calculator/export.py writes them. */
export class Evaluator {
  constructor(items) {
    this.rules = mapValues(items, (item) => new Rule(item));
  }

  /**
   * `typed` has the text of each input given. A refusal has its `status`, `message`, `input` and `citations`.
   * An answer's `working` lists each cell read, {rule, cell}, and each symbol worked out, {rule, step, value}.
   */
  evaluate(name, typed) {
    const rule = this.rules[name];
    const log = [];
    try {
      const given = mapValues(typed, (text, input) => readValue(input, rule.item.inputs[input], text));
      const call = new Call(this.rules, rule, given, log);
      const value = call.run(null) ?? rule.decline("not_stated", "no_case", call.asked);
      return { status: "ok", value: tidy(value), inputs: tidy(call.given), ...account(log) };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { status: error.status, message: error.text, input: error.input, citations: error.citations };
    }
  }
}

function account(log) {
  const citations = [];
  const notices = new Map();
  for (const { rule, cited, notice } of log) {
    if (cited) citations.push(...rule.item.citations.filter((each) => !citations.some((other) => covers(other, each))));
    const key = notice && `${notice.code} ${notice.text.en}`;
    if (notice && !notices.has(key)) notices.set(key, { code: notice.code, message: notice.text, rule: rule.item.id });
  }
  return {
    citations,
    notices: [...notices.values()],
    working: log.filter((event) => "cell" in event || "step" in event),
  };
}

/** One call of one rule. `given` has its inputs in the caller's units, and `inner` in those of its keys and formulas. */
class Call {
  constructor(rules, rule, asked, log) {
    Object.assign(this, { rules, rule, log, item: rule.item, steps: new Map() });
    this.asked = mapValues(rule.item.inputs, (_, name) => own(asked, name) ?? null);
  }

  run(field) {
    const needed = this.rule.grid && field ? this.item.table.grids[field].axes : Object.keys(this.item.inputs);
    this.given = mapValues(this.item.inputs, (spec, name) => (needed.includes(name) ? this.#input(name, spec) : null));
    this.inner = mapValues(this.item.inputs, (spec, name) =>
      spec.as ? eachNumber(this.given[name], (x) => x * factor(spec.unit, spec.as)) : this.given[name],
    );
    return this.rule.grid ? this.#table(field) : this.#program(field);
  }

  #note(...notices) {
    this.log.push(...notices.map((notice) => ({ rule: this.rule, notice })));
  }

  #input(name, spec) {
    if (this.asked[name] !== null || !("default" in spec)) {
      return this.asked[name] ?? (spec.optional ? null : this.rule.missing(name));
    }
    const value = both((lang) => valueText(spec.default, spec, lang));
    this.#note({ code: "default", text: message("default", { input: name, title: spec.title, value }) });
    return spec.type === "choice" ? spec.default : float(spec.default);
  }

  #checkBounds() {
    for (const [name, value] of Object.entries(this.given)) {
      if (value !== null && !valid(value, this.item.inputs[name])) this.rule.outside(name, value);
    }
  }

  #table(field) {
    const { rule, item, inner } = this;
    const fields = item.result.fields;
    const used = [];
    let value;
    try {
      value =
        fields && !field
          ? mapValues(rule.grid.readRecord(inner, used), (each, name) => converted(each, fields[name]))
          : converted(rule.grid.read(rule.grid.roots[field ?? "value"], inner, used), fields?.[field] ?? item.result);
    } catch (error) {
      if (error instanceof Miss) rule.missed(error, this.given);
      throw error;
    }
    this.#checkBounds(); // after the look-up, whose refusal says more
    this.log.push({ rule, cited: true });
    this.#note(...rule.errataIn("answer"));
    for (const use of used) {
      if (typeof use === "number") this.log.push({ rule, cell: use });
      this.#note(...rule.noticesOn(use, this.given));
    }
    return value;
  }

  #program(field) {
    this.#checkBounds();
    this.log.push({ rule: this.rule, cited: true });
    this.#note(...this.rule.errataIn("answer", "formula"));
    try {
      const value = this.#outcome(field);
      if (!finite(value)) throw new NoValue();
      return value;
    } catch (error) {
      if (error instanceof NoValue) this.rule.decline("out_of_range", "no_value", this.given);
      if (error instanceof Undecided) this.rule.decline("not_stated", "no_case", this.given);
      throw error;
    }
  }

  #outcome(field) {
    const { when, limits, notices, cases } = this.item.program;
    const applies = (test) => !test || this.#value(test);
    if (!applies(when)) return field ? null : mapValues(this.item.result.fields, () => null);
    for (const { test, status, because } of limits)
      if (!applies(test)) this.rule.decline(status, "limit", this.given, because);
    for (const notice of notices) if (applies(notice.when)) this.#note(notice);
    const found = cases.find((each) => applies(each.when));
    if (!found) throw new Undecided();
    if (found.refuse) this.rule.decline(found.refuse, "limit", this.given, found.because);
    const { then } = found;
    const value = this.#value(!field ? then : then[0] === "record" ? then[1][field] : ["end", then, field]);
    if (found.notice) this.#note(found.notice);
    return value;
  }

  #value([head, ...rest]) {
    const value = (node) => this.#value(node);
    const [a, b, c] = rest;
    switch (head) {
      case "num":
      case "lit":
        return a;
      case "const":
        return a === "pi" ? Math.PI : Infinity;
      case "input":
        return this.inner[a] ?? this.rule.missing(a);
      case "maybe":
        return this.inner[a];
      case "given":
        return this.inner[a] !== null;
      case "step":
        return this.steps.has(a) ? this.steps.get(a) : this.#step(a);
      case "not":
        return !value(a);
      case "is":
        return JSON.stringify(value(a)) === JSON.stringify(value(b));
      case "and":
        return rest.reduce((result, node) => result && value(node), true);
      case "or":
        return rest.reduce((result, node) => result || value(node), false);
      case "if":
        return value(value(a) ? b : c);
      case "fallback":
        return this.#fallback(a, b);
      case "convert":
        return eachNumber(value(a), (x) => x * b);
      case "get":
        return this.rule.filled(present(value(a))[b], b);
      case "end":
        return present(value(a))[b];
      case "record":
        return mapValues(a, value);
      case "call":
        return this.#call(this.rules[a], b, c);
      case "fn":
        return OPERATIONS[a](...rest.slice(1).map(value).map(present));
      default:
        return OPERATIONS[head](...rest.map(value).map(present));
    }
  }

  #step(name) {
    const value = this.#value(this.item.program.steps[name].value);
    this.steps.set(name, value);
    this.log.push({ rule: this.rule, step: name, value: tidy(value) });
    this.#note(...this.rule.errataIn(name));
    return value;
  }

  #call(callee, passed, field) {
    const { not_in_force: lapsed, inputs, citations } = callee.item;
    if (lapsed) throw new Refusal("not_in_force", lapsed, null, citations);
    const asked = mapValues(inputs, (_, name) => (own(passed, name) ? this.#value(passed[name]) : null));
    const value = new Call(this.rules, callee, asked, this.log).run(field);
    return field && !callee.grid ? callee.filled(value, field) : value;
  }

  #fallback(first, second) {
    const mark = this.log.length;
    try {
      return this.#value(first);
    } catch (error) {
      if (!(error instanceof NoValue || (error instanceof Refusal && error.status !== "invalid_input"))) throw error;
      this.log.length = mark;
      this.steps.clear(); // symbols worked out on the way have just lost their notices
      return this.#value(second);
    }
  }
}
