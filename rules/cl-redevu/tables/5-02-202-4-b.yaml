# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: cycleway_min_width
    kind: table
    title: {es: Ancho mínimo de una ciclovía en recta, en: Minimum width of a cycleway on a tangent}
    source: {label: Tabla 5.02.202 (4) B, lines: [4357, 4367]}
    unit: m
    axes:
      cycleway_type: {}
      level: {}
    stub: []
    columns:
      cycleway_type: [track, track, lane, lane]
      level: [desirable, minimum, desirable, minimum]
    lines: [4363, 4363]
    rows:
      - [2.00, 1.75, 1.75, 1.50]
    notes:
      - at: {cycleway_type: [track, lane]}
        text: {es: No consta si el ancho cuenta con triciclos., en: It is not on record whether the width allows for tricycles.}
    errata:
      - line: 4359
        status: missing
        printed: "B: Con Circulación de Triciclos"
        evidence:
          es: El título anuncia un caso sin triciclos y otro con ellos, pero hay una sola fila, sin rótulo.
          en: The caption announces one case without tricycles and one with them, but there is a single, unlabelled row.
      - line: 4363
        status: suspected
        at: {cycleway_type: lane}
        evidence:
          es: En 5.02.203 (2) se piden 2 m para la ciclobanda, más que los dos valores de esta tabla.
          en: Section 5.02.203 (2) asks 2 m for a cycle lane, more than either value in this table.
    examples:
      - {by: us, inputs: {cycleway_type: track}, value: 1.75}
      - {by: us, inputs: {cycleway_type: lane, level: desirable}, value: 1.75, notice: erratum}
