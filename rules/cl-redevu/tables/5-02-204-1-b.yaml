# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: width_transition_law
    kind: table
    title: {es: Ley de transición de anchos, en: Width transition law}
    source: {label: Tabla 5.02.204 (1) B, lines: [4459, 4473]}
    text:
      es: Fracción del cambio total de ancho que se alcanza en cada fracción del largo.
      en: The share of the whole change of width reached at each fraction of the length.
    unit: ratio
    axes:
      length_fraction:
        title: {es: Fracción del largo de la transición, en: Fraction of the transition's length}
        unit: ratio
        read: linear
    stub: [length_fraction]
    blocks:
      - lines: [4463, 4472]
        tabs: [1, 2]
        rows:
          - [0.05, 0.0029]
          - [0.10, 0.0127]
          - [0.15, 0.0321]
          - [0.20, 0.0629]
          - [0.25, 0.1073]
          - [0.30, 0.1656]
          - [0.35, 0.2370]
          - [0.40, 0.3190]
          - [0.45, 0.4077]
          - [0.50, 0.5000]
      - lines: [4464, 4473]
        tabs: [3, 4]
        rows:
          - [0.55, 0.5923]
          - [0.60, 0.6810]
          - [0.65, 0.7630]
          - [0.70, 0.8344]
          - [0.75, 0.8927]
          - [0.80, 0.9371]
          - [0.85, 0.9679]
          - [0.90, 0.9873]
          - [0.95, 0.9971]
          - [1.00, 1.0000]
    relations:
      - {name: order, increases_with: length_fraction}
      - name: symmetry
        when: length_fraction < 1
        equals: 1 - width_transition_law(length_fraction=1 - length_fraction)
    examples:
      - {by: source, lines: [4477, 4477], inputs: {length_fraction: 0.20}, value: 0.0629}
      - {by: us, inputs: {length_fraction: 0.50}, value: 0.5000}
      - {by: source, lines: [4477, 4477], inputs: {length_fraction: 0.10}, value: 0.0127}
