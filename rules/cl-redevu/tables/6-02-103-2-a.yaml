# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: compound_arc_min_length
    kind: table
    title: {es: Longitud mínima de un arco en una curva compuesta, en: Minimum length of an arc in a compound curve}
    source: {label: Tabla 6.02.103 (2) A, lines: [5401, 5406]}
    text:
      es: Vale para un arco que sigue a otro del doble de radio o precede a otro de la mitad.
      en: For an arc that follows one of twice its radius or leads into one of half its radius.
    unit: m
    axes:
      level: {}
      radius: {read: linear}
    stub: [level]
    columns:
      radius: [30, 45, 60, 75, 90, 120, ">=150"]
    lines: [5405, 5406]
    rows:
      - [minimum, 12, 15, 18, 24, 30, 36, 42]
      - [desirable, 18, 21, 27, 36, 42, 54, 60]
    relations:
      - {name: reprint, sibling: es-oc132/compound_arc_min_length}
      - {name: order, increases_with: radius}
    examples:
      - {by: us, inputs: {radius: 60, level: mínimo deseable}, value: 27}
      - {by: us, inputs: {radius: 60}, value: 18}
      - {by: us, inputs: {radius: 105, level: desirable}, value: 48, notice: interpolated}
      - {by: us, inputs: {radius: 400, level: desirable}, value: 60}
      - {by: us, inputs: {radius: 29}, status: out_of_range}

  - id: require_compound_arc_length
    kind: requirement
    force: required
    title: {es: Longitud del arco de transición, en: Length of the transition arc}
    source: {label: Tabla 6.02.103 (2) A, lines: [5399, 5406]}
    element: compound_arc
    judges: length
    inputs: [radius]
    min: compound_arc_min_length(radius, level=minimum)
    desirable_min: compound_arc_min_length(radius, level=desirable)
    examples:
      - {by: us, inputs: {radius: 60, length: 20}, value: {min: 18, desirable_min: 27}}

  - id: require_compound_arc_radius
    kind: requirement
    force: required
    title: {es: Radio del arco de transición, en: Radius of the transition arc}
    source: {label: "6.02.103 (2)", lines: [5397, 5397]}
    element: compound_arc
    judges: radius
    inputs: [inner_arc_radius]
    min: inner_arc_radius / compound_arc_radius_ratio.max_ratio if given(radius) and radius < inner_arc_radius else none
    max: compound_arc_radius_ratio.max_ratio * inner_arc_radius
    desirable_max: compound_arc_radius_ratio.desirable_ratio * inner_arc_radius
    examples:
      - {by: us, inputs: {inner_arc_radius: 30, radius: 50}, value: {max: 60, desirable_max: 45}}
      - {by: us, inputs: {inner_arc_radius: 100, radius: 20}, value: {min: 50}}
elements:
  compound_arc: {es: Arco de transición de una curva compuesta, en: Transition arc of a compound curve}
