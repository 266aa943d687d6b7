// The operators and functions of the formula language, as engine/arithmetic.py has them.

import conventions from "./conventions.js";
import { NoValue } from "./phrases.js";

const EPSILON = conventions.epsilon;

function fail() {
  throw new NoValue();
}

/** Where Python's math raises an error, JavaScript's gives NaN or infinity. */
const checked =
  (compute) =>
  (...values) => {
    const result = compute(...values);
    if (Number.isNaN(result) ? !values.some(Number.isNaN) : !Number.isFinite(result) && values.every(Number.isFinite))
      fail();
    return result;
  };

const power = checked((a, b) => (a === 1 || (a === -1 && Math.abs(b) === Infinity) ? 1 : a ** b));
const floor = (x) => (Number.isFinite(x) ? Math.floor(x + EPSILON) : fail());
const divide = (a, b) => (b === 0 ? fail() : a / b);
const atMost = (a, b) => (Number.isNaN(a) || Number.isNaN(b) ? fail() : a <= b + EPSILON);
const onUnitInterval = (compute) =>
  checked((x) => compute(Math.abs(x) > 1 && Math.abs(x) <= 1 + EPSILON ? Math.sign(x) : x));

/** Halves go away from zero, as on paper. */
function round(x, digits = 0) {
  const scale = power(10, digits);
  return Math.sign(x) * divide(floor(Math.abs(x) * scale + 0.5), scale);
}

export const OPERATIONS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": divide,
  "^": power,
  neg: (a) => -a,
  "<=": atMost,
  ">=": (a, b) => atMost(b, a),
  "<": (a, b) => !atMost(b, a),
  ">": (a, b) => !atMost(a, b),
  "==": (a, b) => atMost(a, b) && atMost(b, a),
  "!=": (a, b) => !(atMost(a, b) && atMost(b, a)),
  sqrt: checked((x) => Math.sqrt(-EPSILON <= x && x < 0 ? 0 : x)),
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  floor,
  ceil: (x) => -floor(-x),
  round,
  sin: checked(Math.sin),
  cos: checked(Math.cos),
  tan: checked(Math.tan),
  asin: onUnitInterval(Math.asin),
  acos: onUnitInterval(Math.acos),
  atan: Math.atan,
  exp: checked(Math.exp),
  log: checked(Math.log),
};
