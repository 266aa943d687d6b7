# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: conflict_points
    kind: table
    title: {es: Puntos de conflicto según el número de ramas de doble sentido, en: Conflict points by number of two-way legs}
    source: {label: Tabla 12-A, lines: [343, 350]}
    axes:
      legs: {read: exact, basis: stated}
    fields:
      crossing: {title: {es: De cruce, en: Crossing}}
      merging: {title: {es: De convergencia, en: Merging}}
      diverging: {title: {es: De divergencia, en: Diverging}}
      total: {title: {es: Total, en: Total}}
    stub: [legs]
    columns:
      field: [crossing, merging, diverging, total]
    lines: [345, 348]
    rows:
      - [3, 3,   3,  3,  9]
      - [4, 16,  8,  8,  32]
      - [5, 49,  15, 15, 79]
      - [6, 124, 24, 24, 172]
    relations:
      - {name: sum, field: total, equals: crossing + merging + diverging}
      - {name: symmetry, field: merging, equals: diverging}
      - {name: crossing_order, field: crossing, increases_with: legs}
    examples:
      - {by: source, lines: [326, 326], inputs: {legs: 4}, value: {crossing: 16, total: 32}}
      - {by: source, lines: [326, 326], inputs: {legs: 3}, value: {crossing: 3, total: 9}}
      - {by: us, inputs: {legs: 6}, value: {crossing: 124, merging: 24, diverging: 24, total: 172}}
      - {by: us, inputs: {legs: 7}, status: out_of_range}
