# One case for each mechanism of the format. The harness adds `title` and `source` to every item.
# An ask is [inputs, value or status, the codes of its notices]; it goes to the last item.
linear axis:
  items:
    - {id: t, kind: table, unit: m, axes: {length: {read: linear}}, stub: [length], rows: [[10, 1], [20, 3], [30, ~]]}
  asks:
    - [{length: 20}, 3, []]
    - [{length: 12.5}, 1.5, [interpolated]]
    - [{length: 20.0000000001}, 3, []]
    - [{length: 25}, not_tabulated]
    - [{length: 30}, not_tabulated]
    - [{length: 9.99}, out_of_range]
    - [{length: 31}, out_of_range]
    - [{}, invalid_input]
two linear axes:
  items:
    - {id: t, kind: table, axes: {length: {read: linear}, width: {read: linear}}, stub: [length], columns: {width: [0, 10]},
       rows: [[0, 0, 10], [10, 100, 150]]}
  asks:
    - [{length: 5, width: 2}, 56, [interpolated, interpolated]]
open ends of a linear axis:
  items:
    - {id: t, kind: table, axes: {length: {read: linear}}, columns: {length: ["<30", 60, ">=150"]}, rows: [[1, 4, 13]]}
  asks:
    - [{length: 5}, 1, []]
    - [{length: 30}, 1, []]
    - [{length: 40}, 2, [interpolated]]
    - [{length: 4000}, 13, []]
tangent row:
  items:
    - {id: t, kind: table, axes: {radius: {read: linear}}, stub: [radius], rows: [[50, 5], [150, 4], [inf, 3]]}
  asks:
    - [{radius: 400}, 4, [editorial]]
    - [{radius: inf}, 3, []]
flat ends:
  items:
    - {id: t, kind: table, axes: {length: {read: linear, flat: above}}, stub: [length], rows: [[10, 1], [20, 3]]}
  asks:
    - [{length: 99}, 3, [clamped]]
    - [{length: 1}, out_of_range]
exact axis in another unit:
  items:
    - {id: t, kind: table, axes: {angle: {read: exact, as: gon}}, stub: [angle], rows: [[100, 1], [115, 2], [135, 3]]}
  asks:
    - [{angle: 103.5}, 2, []]
    - [{angle: 135 g}, 3, []]
    - [{angle: 100}, not_tabulated]
    - [{angle: 135}, out_of_range]
step up:
  items:
    - {id: t, kind: table, axes: {length: {read: step_up, basis: stated}}, stub: [length], rows: [[10, 1], [20, 3]]}
  asks:
    - [{length: 10.1}, 3, [note]]
    - [{length: 9}, out_of_range]
step down:
  items:
    - {id: t, kind: table, axes: {length: {read: step_down}}, stub: [length], rows: [[20, 3], [10, 1]]}
  asks:
    - [{length: 19.9}, 1, [editorial]]
bands that refuse gaps and ties:
  items:
    - {id: t, kind: table, axes: {length: {read: bands}}, stub: [length], rows: [[0..<2, 1], [2..3, 2], [3..4, 3], [">5", 4]]}
  asks:
    - [{length: 2}, 2, []]
    - [{length: 3}, not_stated]
    - [{length: 5}, not_tabulated]
    - [{length: 5.01}, 4, []]
bands that take the safer neighbour:
  items:
    - {id: t, kind: table, axes: {length: {read: bands, gaps: larger, ties: smaller}}, stub: [length],
       rows: [[0..1, 1], [2..3, 5], [4..5, 2], [5..6, 7]]}
  asks:
    - [{length: 1.5}, 5, [editorial]]
    - [{length: 3.5}, 5, [editorial]]
    - [{length: 5}, 2, [editorial]]
ranges in another unit:
  items:
    - {id: t, kind: table, type: range, unit: "%", as: ratio, axes: {length: {read: linear}}, stub: [length],
       rows: [[10, 0.02..0.12], [20, 0.04], [30, ">0.05"]]}
  asks:
    - [{length: 15}, {min: 3, max: 8}, [interpolated]]
    - [{length: 30}, {min: 5, max: ~}, []]
    - [{length: 25}, not_tabulated]
ragged table with a key for several choices:
  items:
    - {id: t, kind: table, axes: {vehicle: {}, length: {read: linear}}, stub: [vehicle, length],
       rows: [[[L, C], 10, 1], [[L, C], 20, 2]]}
  asks:
    - [{vehicle: C, length: 20}, 2, []]
    - [{vehicle: VA, length: 20}, not_tabulated]
    - [{vehicle: tractor, length: 20}, invalid_input]
records:
  items:
    - &record
      {id: t, kind: table, axes: {length: {read: linear}, width: {read: exact, optional: true}}, stub: [length],
       fields: {a: {unit: m}, b: {unit: cm}}, columns: {field: [a, b, b], width: [~, 1, 2]},
       rows: [[10, 1, 10, 20], [20, 2, 30, ~], [30, ~, ~, ~]]}
  asks:
    - [{length: 15, width: 1}, {a: 1.5, b: 20}, [interpolated]]
    - [{length: 15, width: 2}, {a: 1.5, b: ~}, [interpolated]]
    - [{length: 10}, {a: 1, b: ~}, []]
    - [{length: 10, width: 3}, out_of_range]
    - [{length: 30, width: 1}, not_tabulated]
fields of a record, with units converted:
  items:
    - *record
    - {id: f, kind: formula, unit: mm, inputs: [length], formula: "t(length).a + t(length, width=2).b"}
  asks:
    - [{length: 10}, 1200, []]
    - [{length: 20}, not_tabulated]
marks and notes:
  items:
    - {id: t, kind: table, axes: {length: {read: exact}}, stub: [length], rows: [[1, 12 min], [2, (45)], [3, min], [4, 7], [5, 8]],
       notes: [{mark: min, text: &w {es: a, en: a}}, {mark: (), text: *w}, {at: {length: 4}, text: *w}]}
  asks:
    - [{length: 1}, 12, [note]]
    - [{length: 2}, 45, [note]]
    - [{length: 3}, not_tabulated]
    - [{length: 4}, 7, [note]]
    - [{length: 5}, 8, []]
errata:
  items:
    - {id: t, kind: table, axes: {length: {read: linear}}, stub: [length], rows: [[1, 10], [2, 200], [3, 30], [4, ~], [15, 50], [6, 60]],
       errata: [{status: corrected, at: {length: 2}, printed: 200, corrected: 20, evidence: *w},
                {status: suspected, at: {length: 3}, printed: 30, corrected: 33, evidence: *w},
                {status: missing, at: {length: 4}, evidence: *w},
                {status: corrected, key: length, printed: 15, corrected: 5, evidence: *w},
                {status: layout, at: {length: 1}, evidence: *w}]}
    - {id: f, kind: formula, inputs: [length], formula: t(length)}
  asks:
    - [{length: 1}, 10, []]
    - [{length: 1.5}, 15, [interpolated, erratum]]
    - [{length: 3}, 30, [erratum]]
    - [{length: 4}, not_stated]
    - [{length: 5}, 50, [erratum]]
symbols are lazy, and so are their errata:
  items:
    - {id: f, kind: formula, inputs: [lanes], where: {b: a + 1, a: 9 / (lanes - 1)}, formula: b if lanes > 1 else 0,
       errata: [{status: corrected, in: a, printed: "9", corrected: "6", evidence: *w}]}
  asks:
    - [{lanes: 1}, 0, []]
    - [{lanes: 3}, 4, [erratum]]
    - [{lanes: 1.5}, invalid_input]
    - [{lanes: 0}, out_of_range]
names that sympy would take for its own:
  items:
    - {id: f, kind: formula, where: {E: 2, I: 3, S: 5, N: 7}, formula: E * I * S * N - 2^3^2 + -2^2}
  asks:
    - [{}, -306, []]
no real value:
  items:
    - {id: f, kind: formula, inputs: [grade], formula: 1 / sqrt(grade) + (grade - 4)^0.5}
  asks:
    - [{grade: 4}, 0.5, []]
    - [{grade: 1}, out_of_range]
    - [{grade: 0}, out_of_range]
    - [{grade: -1}, out_of_range]
float noise tips nothing:
  items:
    - {id: f, kind: formula, formula: "ceil(0.1 * 3 * 10) + floor(0.57 * 100) + round(2.675, 2) + (1000 if 0.1 + 0.2 <= 0.3 else 0)"}
  asks:
    - [{}, 1062.68, []]
trigonometry takes any angle:
  items:
    - {id: f, kind: formula, unit: gon, inputs: [angle], formula: asin(sin(angle))}
  asks:
    - [{angle: 45}, 50, []]
defaults, optional inputs, limits and notices:
  items:
    - {id: f, kind: formula, unit: m, inputs: {length: {default: 10}, width: {optional: true}},
       limits: [{require: length != 13, status: not_stated, because: *w}],
       notices: [{when: length > 20, code: advice, text: *w}],
       formula: length + width if given(width) or length > 50 else length}
  asks:
    - [{}, 10, [default]]
    - [{length: 30, width: 1}, 31, [advice]]
    - [{length: 13}, not_stated]
    - [{length: 60}, invalid_input]
fallback keeps the notices of the branch that answers:
  items:
    - {id: t, kind: table, axes: {length: {read: linear}}, stub: [length], rows: [[10, 1], [20, 3]]}
    - {id: f, kind: formula, inputs: [length, width], where: {a: t(length)}, formula: "fallback(a + t(length=width), -a)"}
  asks:
    - [{length: 10, width: 20}, 4, []]
    - [{length: 15, width: 99}, -2, [interpolated]]
    - [{length: 99, width: 10}, out_of_range]
decisions:
  items:
    - {id: d, kind: decision, inputs: [vehicle, legs], choices: {Y: *w, C: *w},
       cases: [{when: "vehicle in (L, C) and 3 < legs <= 5", then: C, notice: {text: *w}},
               {when: legs > 9, refuse: out_of_range, because: *w}, {when: vehicle != VA, then: Y}]}
  asks:
    - [{vehicle: C, legs: 4}, C, [note]]
    - [{vehicle: L, legs: 3}, Y, []]
    - [{vehicle: L, legs: 10}, out_of_range]
    - [{vehicle: VA, legs: 4}, not_stated]
clauses and requirements:
  items:
    - {id: c, kind: clause, force: required, text: *w, values: {kerb: 15 cm, span: 2..3 m}}
    - {id: r, kind: requirement, force: required, element: island, judges: width, inputs: [shape],
       when: shape == elongated, min: c.span.min + c.kerb, desirable_max: c.span.max}
  asks:
    - [{shape: elongated}, {min: 2.15, max: ~, desirable_min: ~, desirable_max: 3}, []]
    - [{shape: triangular}, {min: ~, max: ~, desirable_min: ~, desirable_max: ~}, []]
a quotient is a ratio:
  items:
    - {id: t, kind: table, axes: {grade: {read: linear}}, stub: [grade], rows: [[0, 0], [10, 100]]}
    - {id: f, kind: formula, inputs: [height, length], formula: t(grade=height / length)}
  asks:
    - [{height: 1, length: 20}, 50, [interpolated]]
