# Made-up items that use the corners of the format which the shipped standards seldom reach.
- id: ragged
  kind: table
  title: {es: ragged, en: ragged}
  source: {label: ragged}
  axes:
    x: {title: {es: t, en: t}, read: linear, flat: above}
    y: {title: {es: t, en: t}, read: linear, infinite: true}
  stub: [x, y]
  rows:
    - [1, 1, 10]
    - [1, 3, 30]
    - [1, inf, 35]
    - [2, 2, 21]
    - [2, 3..4, 33]
    - [2, 6, ~]
    - [4, "<2", 7]
    - [4, ">=5", 90]
- id: banded
  kind: table
  title: {es: banded, en: banded}
  source: {label: banded}
  type: range
  axes:
    x: {title: {es: t, en: t}, read: bands, gaps: larger, ties: smaller}
    y: {title: {es: t, en: t}, read: linear}
  stub: [x]
  columns:
    y: [1, 3, 5]
  rows:
    - [0..2, 1..4, 2..6, ">4"]
    - [2..3, 2..4, ~, ">1"]
    - [4<..5, "<9", "<3", 3]
    - [6..<8, 5, 1..5, 2..3]
- id: worded
  kind: table
  title: {es: worded, en: worded}
  source: {label: worded}
  type: choice
  choices: {p: {es: pe, en: p}, q: {es: cu, en: q}, r: {es: erre, en: r}}
  axes:
    x: {title: {es: t, en: t}, read: bands, gaps: smaller}
    y: {title: {es: t, en: t}, read: linear, flat: both}
  stub: [x]
  columns:
    y: [1, 2, 3]
  rows:
    - [0..1, r, r, p]
    - [2..3, q, q, q]
    - [3..4, p, ~, r]
- id: mixed
  kind: table
  title: {es: mixed, en: mixed}
  source: {label: mixed}
  fields:
    a: {title: {es: t, en: t}, unit: m, as: cm}
    b: {title: {es: t, en: t}, type: range}
    c: {title: {es: t, en: t}, type: boolean}
  axes:
    x: {title: {es: t, en: t}, read: exact}
    sort: {title: {es: t, en: t}, choices: {p: {es: pe, en: p}, q: {es: cu, en: q}, r: {es: erre, en: r}}, optional: true}
    lit: {title: {es: t, en: t}, type: boolean, default: false}
  blocks:
    - stub: [x, sort]
      at: {field: a}
      rows: [[1, p, 100], [1, q, ~], [2, p, 250], [4, q, ~]]
    - stub: [x]
      at: {field: b}
      rows: [[1, 1..2], [3, ">2"], [4, ~]]
    - stub: [x, lit]
      at: {field: c}
      rows: [[2, true, true], [2, false, false], [3, true, true]]
  errata:
    - {line: 1, status: missing, at: {field: a, x: 4}, evidence: {es: No., en: No.}}
- id: stepped
  kind: table
  title: {es: stepped, en: stepped}
  source: {label: stepped}
  axes:
    x: {title: {es: t, en: t}, read: step_up, max: 2.5}
    y: {title: {es: t, en: t}, read: step_down, default: 2, max: 5}
  stub: [x]
  columns:
    y: [1, 2, 4]
  rows:
    - [1, 1, 2, 3]
    - [3, 4, ~, 6]
- id: later
  kind: parameter
  title: {es: later, en: later}
  source: {label: later}
  since: 2025-01-01
  value: 3
- id: functions
  kind: decision
  title: {es: functions, en: functions}
  source: {label: functions}
  inputs:
    n: {title: {es: t, en: t}, type: integer, min: 0, max: 16}
    x: {title: {es: t, en: t}, infinite: true}
    y: {title: {es: t, en: t}, infinite: true}
  cases:
    - {when: n == 0, then: "sqrt(x - y)"}
    - {when: n == 1, then: "log(x) + 2 * atan(y)"}
    - {when: n == 2, then: "exp(x * y * 9)"}
    - {when: n == 3, then: "x ^ y"}
    - {when: n == 4, then: "asin(x / 4) * acos(y / 4)"}
    - {when: n == 5, then: "floor(x / 2) + ceil(y / 2)"}
    - {when: n == 6, then: "round(x / 4) + round(x / 7, y)"}
    - {when: n == 7, then: "min(x, y - y, 3) + max(abs(x), 2)"}
    - {when: n == 8, then: "1 / (x - y)"}
    - {when: n == 9, then: "2 * atan(1 / x)"}
    - {when: n == 10, then: "sin(x) + cos(y) * pi"}
    - {when: n == 11, then: "2 * atan(tan(-y))"}
    - {when: n == 12, then: "1 if floor(x / 4) * inf != y else 2"}
    - {when: n == 13, then: "2 * atan(x ^ 2 - y ^ 2)"}
    - {when: n == 14, then: "x * 100000.123"}
- id: nulls
  kind: formula
  title: {es: nulls, en: nulls}
  source: {label: nulls}
  inputs:
    x: {title: {es: t, en: t}, min: -3, max: 8}
    y: {title: {es: t, en: t}, optional: true, infinite: true}
  fields:
    a: {title: {es: t, en: t}}
    b: {title: {es: t, en: t}, type: boolean}
    c: {title: {es: t, en: t}, type: range}
  where:
    s: x if x < 3 else none
    flag: (x > 1) if x < 5 else none
    span: banded(x, y=2) if x != 1 else none
  formula:
    a: fallback(s + 1, 0) if x > 6 else s
    b: (flag or (given(y) and y > 2)) and not (s == none and span == none) and flag
    c: span
- id: falling
  kind: formula
  title: {es: falling, en: falling}
  source: {label: falling}
  inputs:
    x: {title: {es: t, en: t}, min: -3, max: 8}
    y: {title: {es: t, en: t}, optional: true, infinite: true}
  formula: >-
    fallback(ragged(x, y), fallback(1 / (x - 4), later) + fallback(stepped(x, y), banded(x, y=1).max))
- id: fields
  kind: formula
  title: {es: fields, en: fields}
  source: {label: fields}
  inputs:
    x: {title: {es: t, en: t}, min: -3, max: 8}
    y: {title: {es: t, en: t}, optional: true, infinite: true}
  unit: m
  where:
    whole: mixed(x, sort=p, lit=x > 2)
  limits:
    - {require: x != 5, status: not_stated, because: {es: No., en: No.}}
  notices:
    - {when: 1 / (x - 6) > 0, text: {es: No., en: No.}}
  formula: >-
    later if x < 0 else nulls(x, y).a if x > 4 else whole.a if x < 2 else mixed(x).b.min if whole.c else 0
- id: deciding
  kind: decision
  title: {es: deciding, en: deciding}
  source: {label: deciding}
  inputs:
    x: {title: {es: t, en: t}, min: -3, max: 8}
    y: {title: {es: t, en: t}, optional: true, infinite: true}
  choices: {p: {es: pe, en: p}, q: {es: cu, en: q}, r: {es: erre, en: r}}
  cases:
    - {when: x < 0, refuse: not_tabulated, because: {es: No., en: No.}}
    - {when: x > 7, then: none}
    - {when: "x <= 4 and worded(x, y) in (p, q)", then: "worded(x, y)"}
    - {when: "nulls(x, y).b", then: r}
- id: required
  kind: requirement
  title: {es: required, en: required}
  source: {label: required}
  force: required
  element: island
  judges: area
  inputs:
    x: {title: {es: t, en: t}}
  when: x > 1 and 1 / (x - 2) != 0
  min: stepped(x) if x < 4 else none
  desirable_max: 2 * x
