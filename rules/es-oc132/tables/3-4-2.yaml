# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  compound_arc: {es: Arco de una curva compuesta, en: Arc of a compound curve}
items:
  - id: compound_arc_min_length
    kind: table
    title: {es: Longitud mínima de cada arco de una curva compuesta, en: Minimum length of each arc of a compound curve}
    source: {label: Tabla 3.4.2, lines: [193, 198]}
    unit: m
    axes:
      radius: {read: linear}
      level: {}
    stub: [level]
    columns:
      radius: [30, 45, 60, 75, 90, 120, ">=150"]
    lines: [197, 198]
    rows:
      - [minimum,   12, 15, 18, 24, 30, 36, 42]
      - [desirable, 18, 21, 27, 36, 42, 54, 60]
    relations:
      - {name: order, increases_with: radius}
    examples:
      - {by: us, inputs: {radius: 30}, value: 12}
      - {by: us, inputs: {radius: 75, level: desirable}, value: 36}
      - {by: us, inputs: {radius: 135}, value: 39.0, notice: interpolated}
      - {by: us, inputs: {radius: 900}, value: 42}
      - {by: us, inputs: {radius: 25}, status: out_of_range}

  - id: require_compound_arc_length
    kind: requirement
    force: required
    title: {es: Longitud del arco de una curva compuesta, en: Length of an arc of a compound curve}
    source: {label: Tabla 3.4.2, lines: [193, 198]}
    element: compound_arc
    judges: length
    inputs: [radius]
    min: compound_arc_min_length(radius, level=minimum)
    desirable_min: compound_arc_min_length(radius, level=desirable)
    examples:
      - {by: us, inputs: {radius: 60}, value: {min: 18, desirable_min: 27}}
