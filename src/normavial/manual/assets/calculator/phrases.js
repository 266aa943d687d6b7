// Numbers, units, keys and sentences, written as language.py, units.py and engine/phrases.py write them.

import conventions from "./conventions.js";

/** A question with no answer. `text` is its message in both languages. */
export class Refusal extends Error {
  constructor(status, text, input, citations = []) {
    super(text.en);
    Object.assign(this, { status, text, input, citations });
  }
}

/** Arithmetic that has no real, finite result. */
export class NoValue extends Error {}

export const both = (write) => ({ es: write("es"), en: write("en") });
export const isRecord = (value) => typeof value === "object" && value !== null;
export const own = (object, key) => (Object.hasOwn(object, key) ? object[key] : undefined);
export const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(value, name)]));

/** JSON has no infinity, so a bundle writes it as text. */
export const float = (value) => (value === "inf" ? Infinity : value === "-inf" ? -Infinity : value);

/** A sentence in both languages. A part may itself be bilingual. */
export function message(key, parts = {}, catalogue = conventions.messages) {
  return both((lang) =>
    catalogue[key][lang].replace(/\{(\w+)\}/g, (_, name) => (isRecord(parts[name]) ? parts[name][lang] : parts[name])),
  );
}

/** As `toFixed`, but an exact half goes to the even digit, as in Python. */
function fixed(x, decimals) {
  if (Math.abs(x) >= 1e21) return `${BigInt(x)}.${"0".repeat(decimals)}`;
  const long = x.toFixed(decimals + 80);
  return /[02468]50{79}$/.test(long) ? long.slice(0, -80) : x.toFixed(decimals);
}

export const rounded = (x, decimals) => (Number.isFinite(x) ? Number(fixed(x, decimals)) + 0 : x);

export function numberText(value, lang, unit) {
  if (Number.isNaN(value)) throw new NoValue();
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "-∞";
  const size = Math.abs(value);
  const decimals = size >= 1 || size === 0 ? 3 : Math.min(12, 3 - Math.floor(Math.log10(size)));
  let text = fixed(value, decimals).replace(/\.?0*$/, "");
  if (text === "-0") text = "0";
  if (unit === "m" && text.at(-2) === ".") text += "0";
  return lang === "es" ? text.replace(".", ",") : text;
}

export function factor(source, target) {
  if (source === target) return 1;
  const [from, to] = [source, target].map((unit) => own(conventions.units, unit));
  return from && to && from.dimension === to.dimension ? from.size / to.size : null;
}

export const bareUnit = (unit) => unit.replace(/^[[\]]+|[[\]]+$/g, "");

function withUnit(text, unit, lang) {
  const symbol = unit ? (own(conventions.units, unit)?.symbol[lang] ?? bareUnit(unit)) : "";
  return symbol === "" || symbol === "°" ? text + symbol : `${text} ${symbol}`;
}

/** A value with its unit, or a choice's wording. */
export function valueText(value, spec, lang, unit = spec.unit) {
  if (value === null) return "—";
  if (typeof value === "boolean") return conventions.booleans[value][lang];
  if (typeof value === "string") {
    return spec.choices?.find((choice) => choice.id === value)?.[lang] ?? (value === "inf" ? "∞" : value);
  }
  if (isRecord(value) && spec.fields) {
    return Object.entries(value)
      .map(([name, each]) => `${name} = ${valueText(each, spec.fields[name], lang)}`)
      .join("; ");
  }
  if (isRecord(value)) {
    const [low, high] = [value.min, value.max].map((end) => (end === null ? null : numberText(end, lang, unit)));
    const text = low === null ? `≤ ${high}` : high === null ? `≥ ${low}` : low === high ? low : `${low}–${high}`;
    return withUnit(text, unit, lang);
  }
  const text = numberText(value, lang, unit);
  return Number.isFinite(value) ? withUnit(text, unit, lang) : text;
}

/** A table's key, in the unit that the table prints. */
export function keyText(key, spec, lang) {
  if (!Array.isArray(key)) return typeof key === "string" ? key : valueText(key, spec, lang);
  const [low, high, lowOpen, highOpen] = key.map(float);
  const [first, last] = [numberText(low, lang), numberText(high, lang)];
  const dash = low < 0 || lowOpen || highOpen ? " – " : "–";
  let text = `${lowOpen ? "> " : ""}${first}${dash}${highOpen ? "< " : ""}${last}`;
  if (low === high) text = first;
  else if (!Number.isFinite(low)) text = `${highOpen ? "<" : "≤"} ${last}`;
  else if (!Number.isFinite(high)) text = `${lowOpen ? ">" : "≥"} ${first}`;
  return low === Infinity ? text : withUnit(text, spec.as ?? spec.unit, lang);
}

export const keysText = (keys, item, lang) =>
  keys.map(([name, key]) => `${name} = ${keyText(key, item.inputs[name], lang)}`).join(", ");

export const inputText = (name, value, spec, lang) =>
  `${name} = ${typeof value === "string" ? value : valueText(value, spec, lang)}`;
