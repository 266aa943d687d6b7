# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: clothoid_approximation_error
    kind: table
    title: {es: Error de las expresiones aproximadas de la clotoide, en: Error of the approximate clothoid expressions}
    source: {label: Lámina 5.01.203 A, lines: [3785, 3794]}
    text:
      es: Cota del error relativo, en milésimas, según el ángulo τ de la clotoide.
      en: Bound on the relative error, in thousandths, by the clothoid's angle τ.
    unit: "[1/1000]"
    axes:
      approximation:
        title: {es: Aproximación, en: Approximation}
        choices:
          x: {es: X ≈ L, en: X ≈ L}
          y: {es: Y ≈ L²/6R, en: Y ≈ L²/6R}
          y_from_shift: {es: Y ≈ 4 ΔR, en: Y ≈ 4 ΔR}
          shift: {es: "ΔR ≈ L²/24R", en: "ΔR ≈ L²/24R"}
          center_x: {es: Xc ≈ L/2, en: Xc ≈ L/2}
          center_y: {es: Yc ≈ R + L²/24R, en: Yc ≈ R + L²/24R}
      angle: {as: rad, read: bands, ties: smaller, basis: stated}
    stub: [approximation]
    columns:
      angle: ["<0.1", "<0.33", "<0.5"]
    lines: [3789, 3794]
    tabs: [2, 3, 4, 5]
    rows:
      - [x, 1, 13, 25]
      - [y, 1, 8, 18]
      - [y_from_shift, 2, 8, 18]
      - [shift, 1.7, 4, 9]
      - [center_x, 0.4, 4, 8]
      - [center_y, 0.004, 0.07, 0.4]
    relations:
      - {name: order, increases_with: angle}
    errata:
      - line: 3793
        status: corrected
        printed: C
        corrected: Xc
        evidence:
          es: L/2 aproxima la abscisa del centro, y la fila siguiente es su ordenada Yc.
          en: L/2 approximates the centre's abscissa, and the next row is its ordinate Yc.
    examples:
      - {by: us, inputs: {approximation: shift, angle: 10}, value: 4}
      - {by: us, inputs: {approximation: x, angle: 5}, value: 1}
      - {by: us, inputs: {approximation: x, angle: 30}, status: out_of_range}
