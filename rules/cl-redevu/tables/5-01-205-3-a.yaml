# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: runoff_tangent_share
    kind: table
    title: {es: Fracción del peralte que se desarrolla en la recta, en: Share of the superelevation developed on the tangent}
    source: {label: Tabla 5.01.205 (3) A, lines: [3967, 3971]}
    unit: ratio
    axes:
      runoff_position:
        title: {es: Proporción en recta, en: Share on the tangent}
        default: normal
        choices: {least: {es: mínima, en: least}, normal: {es: normal, en: normal}, greatest: {es: máxima, en: greatest}}
    stub: []
    columns:
      runoff_position: [least, normal, greatest]
    lines: [3971, 3971]
    rows:
      - [0.5, 0.7, 0.8]
    examples:
      - {by: us, inputs: {runoff_position: normal}, value: 0.7}
