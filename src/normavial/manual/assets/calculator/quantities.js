// Read one typed input, as quantities.py does.

import conventions from "./conventions.js";
import { Refusal, bareUnit, factor, message, own, rounded } from "./phrases.js";

const {
  complaints,
  patterns,
  infinite,
  truths,
  max_magnitude: MAX_MAGNITUDE,
  max_text: MAX_TEXT,
} = conventions.reading;

// In Python, \d takes the digits of every script.
const whole = (pattern) => new RegExp(`^(?:${pattern.replaceAll("\\d", "\\p{Nd}")})$`, "su");
const QUANTITY = whole(patterns.quantity);
const GROUPED = whole(patterns.grouped);
const SPACED = new RegExp(patterns.spaced, "gu");

const fold = (text) =>
  text
    .normalize("NFKD")
    .replace(/\p{Mn}/gu, "")
    .toLowerCase()
    .replace(/[_\s]+/g, " ")
    .trim();

function excerpt(text, limit = 60) {
  const letters = [...text.replace(/[\p{C}\p{Z}]/gu, " ")];
  return letters.slice(0, limit).join("") + (letters.length > limit ? "…" : "");
}

/** `text` as the input that `spec` describes: a number in its unit, a boolean, or the id of a choice. */
export function readValue(name, spec, text) {
  const refuse = (complaint, parts) => {
    throw new Refusal(
      "invalid_input",
      message(complaint, { input: name, shown: excerpt(text), ...parts }, complaints),
      name,
    );
  };
  if ([...text].length > MAX_TEXT) refuse("too_long");
  if (spec.type === "choice") return choice(spec.choices, text, refuse);
  if (spec.type === "boolean") return own(truths, fold(excerpt(text, MAX_TEXT))) ?? refuse("not_boolean");
  const value = number(spec, text, refuse);
  if (Math.abs(value) > MAX_MAGNITUDE && !(value === Infinity && spec.infinite)) refuse("too_large");
  if (spec.type === "integer" && !Number.isInteger(value)) refuse("not_whole");
  return value;
}

function number(spec, text, refuse) {
  const plain = text.trim().replaceAll("\u2212", "-").replace(SPACED, "");
  if (infinite.includes(fold(plain))) return Infinity;
  let [, digits, unit] = QUANTITY.exec(plain) ?? refuse("not_number");
  const scale = unit ? unitScale(spec.unit, unit, refuse) : 1;
  const [, groups, mark, decimals] = GROUPED.exec(digits) ?? [];
  if (groups) {
    const joined = groups.replaceAll(mark, "");
    const size = Math.abs(Number(joined)) * scale;
    if (decimals || digits.split(mark).length > 2) digits = `${joined}.${decimals ?? 0}`;
    else if ((spec.min ?? -Infinity) <= size && size <= (spec.max ?? Infinity)) {
      refuse("ambiguous", {
        whole: joined,
        small: digits.endsWith("0") ? digits.replace(/[.,]?0+$/, "") : `${digits}0`,
      });
    }
  }
  const value = Number(digits.replaceAll(",", "."));
  if (Number.isNaN(value)) refuse("not_number");
  if (!Number.isFinite(value)) refuse("too_large");
  return scale === 1 ? value : rounded(value * scale, 12);
}

function unitScale(wanted, written, refuse) {
  if (!wanted) refuse("unitless");
  if (fold(written) === fold(bareUnit(wanted))) return 1;
  const options = Object.keys(conventions.units).filter((unit) => factor(unit, wanted));
  const unit = own(conventions.spellings, fold(written).replace(/[ ^]/g, "").replace(/\.+$/, ""));
  return factor(unit, wanted) ?? refuse("wrong_unit", { options: options.join(", ") || bareUnit(wanted) });
}

function choice(choices, text, refuse) {
  const ids = choices.map((each) => each.id);
  if (ids.includes(text)) return text;
  const plain = (words) => fold(words).replaceAll("-", " ");
  const word = plain(excerpt(text, MAX_TEXT));
  for (const wordsOf of [(each) => [each.id], (each) => [each.es, each.en, ...each.aliases]]) {
    const found = choices.filter((each) => wordsOf(each).some((words) => plain(words) === word));
    if (found.length === 1) return found[0].id;
  }
  const near = nearest(fold(word), ids);
  return refuse(near ? "near_choice" : "not_choice", { options: ids.join(", "), near });
}

/** The id most like `word`, by the measure of Python's difflib. */
function nearest(word, ids) {
  let best = { likeness: 0.6, folded: "", id: null };
  for (const id of ids) {
    const folded = fold(id);
    const likeness = (2 * lettersInCommon(folded, word)) / (folded.length + word.length);
    if (likeness > best.likeness || (likeness === best.likeness && folded >= best.folded))
      best = { likeness, folded, id };
  }
  return best.id;
}

function lettersInCommon(a, b) {
  for (let size = Math.min(a.length, b.length); size > 0; size--) {
    for (let i = 0; i + size <= a.length; i++) {
      const j = b.indexOf(a.slice(i, i + size));
      if (j < 0) continue;
      return (
        size + lettersInCommon(a.slice(0, i), b.slice(0, j)) + lettersInCommon(a.slice(i + size), b.slice(j + size))
      );
    }
  }
  return 0;
}
