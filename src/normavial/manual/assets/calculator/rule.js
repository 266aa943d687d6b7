// One exported rule, with the refusals and notices that it can give, as in engine/rule.py and engine/notices.py.

import { Grid, furthest } from "./lookup.js";
import { Refusal, both, factor, inputText, keyText, keysText, message } from "./phrases.js";

const STATUS = { outside_table: "out_of_range", tie: "not_stated" };

const sentences = (texts) => both((lang) => texts.map((text) => ` ${text[lang]}`).join(""));

export class Rule {
  constructor(item) {
    this.item = item;
    this.grid = item.table && new Grid(item.table);
  }

  refuse(status, key, input, parts) {
    throw new Refusal(status, message(key, { where: this.item.where, input, ...parts }), input, this.item.citations);
  }

  /** Refuses the inputs as a whole. */
  decline(status, key, given, because) {
    const present = Object.entries(given).filter(([, value]) => value !== null);
    const text = (lang) =>
      present.map(([name, value]) => inputText(name, value, this.item.inputs[name], lang)).join(", ");
    this.refuse(status, key, null, { because, given: both((lang) => text(lang) || "—") });
  }

  missing(name) {
    const { title, hint } = this.item.inputs[name];
    this.refuse("invalid_input", "missing_input", name, { rule: this.item.id, title, hint });
  }

  outside(name, value) {
    const { type, covered } = this.item.inputs[name];
    const parts = { given: this.#given(name, value), within: "", covered };
    if (type === "choice") this.refuse("not_tabulated", "no_such_key", name, parts);
    this.refuse("out_of_range", "outside_bounds", name, parts);
  }

  filled(value, field) {
    return value ?? this.refuse("not_tabulated", "blank_field", null, { field });
  }

  missed({ kind, place, pair }, given) {
    if (kind === "blank") this.#blank(place);
    const { axis, path } = place;
    if (kind === "missing_input") this.missing(axis.name);
    this.refuse(STATUS[kind] ?? "not_tabulated", kind, axis.name, {
      given: this.#given(axis.name, given[axis.name]),
      within: path.length ? message("within", { keys: both((lang) => keysText(path, this.item, lang)) }) : "",
      covered: this.#covered(place),
      lower: this.#key(place, pair[0]),
      upper: this.#key(place, pair[1]),
      note: sentences(axis.beyond ? [axis.beyond] : []),
    });
  }

  /** The notices of the errata in these parts of the rule. */
  errataIn(...parts) {
    return this.item.errata
      .filter((each) => parts.includes(each.in) && each.status !== "layout")
      .map((each) => each.notice);
  }

  /** The notices for one entry of a grid's `used`. */
  noticesOn(use, given) {
    if (typeof use === "number") {
      const notes = this.#marks(use, "note").map((text) => ({ code: "note", text }));
      return [...this.#marks(use, "erratum").map((each) => each.notice), ...notes];
    }
    const { how, fork, lower, upper, taken } = use;
    const { name, basis, read } = fork.axis;
    const ours =
      basis === "editorial" || how === "shared" || (how === "neighbour" && ["bands", "linear"].includes(read));
    const text = message(how, {
      given: this.#given(name, given[name]),
      label: this.item.label,
      lower: this.#key(fork, lower),
      upper: this.#key(fork, upper),
      taken: taken === null ? "" : this.#key(fork, taken),
      basis: ours ? message("editorial_basis") : "",
    });
    return [{ code: { interpolated: "interpolated", flat: "clamped" }[how] ?? (ours ? "editorial" : "note"), text }];
  }

  /** An input as the caller gave it, and also as the table takes it when that differs. */
  #given(name, value) {
    const spec = this.item.inputs[name];
    const text = both((lang) => inputText(name, value, spec, lang));
    if (!spec.as || !this.grid) return text;
    const inner = value * factor(spec.unit, spec.as);
    return both((lang) => `${text[lang]} (${keyText([inner, inner], spec, lang)})`);
  }

  #key(fork, place) {
    return both((lang) => keyText(fork.keys[place], this.item.inputs[fork.axis.name], lang));
  }

  #marks(cell, kind) {
    const entries = kind === "note" ? this.item.notes : this.item.errata;
    return (this.item.marks[cell] ?? []).filter(([each]) => each === kind).map(([, index]) => entries[index]);
  }

  #covered(fork) {
    const { axis, keys, lows, highs } = fork;
    const spec = this.item.inputs[axis.name];
    if (!lows.length) return both((lang) => keys.map((key) => keyText(key, spec, lang)).join(", "));
    const last = furthest(fork, [...keys.keys()]);
    const span = [axis.flat === "below" ? -Infinity : lows[0], axis.flat === "above" ? Infinity : highs[last]];
    return both((lang) => keyText([...span, keys[0][2], keys[last][3]], spec, lang));
  }

  #blank(cell) {
    const { field, keys } = this.grid.keysOf(cell);
    const errata = this.#marks(cell, "erratum");
    const lost = errata.some((each) => each.status === "missing");
    this.refuse(lost ? "not_stated" : "not_tabulated", lost ? "lost_cell" : "blank", null, {
      keys: both((lang) => keysText(keys, this.item, lang) + (this.item.result.fields ? ` (${field})` : "")),
      note: sentences([...errata.map((each) => each.evidence), ...this.#marks(cell, "note")]),
    });
  }
}
