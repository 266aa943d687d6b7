# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: deceleration_speed_fraction
    kind: table
    title: {es: Fracción de la velocidad que queda al final de la cuña, en: Share of the speed left at the end of the taper}
    source: {label: Tabla 6.02.106 (3) C, lines: [5661, 5665]}
    unit: ratio
    symbol: F_V
    axes:
      design_speed: {read: linear}
    stub: []
    columns:
      design_speed: [70, 80, 90, 100]
    lines: [5665, 5665]
    tabs: [2, 3, 4, 5]
    rows:
      - [0.65, 0.64, 0.63, 0.62]
    relations:
      - {name: order, decreases_with: design_speed}
    examples:
      - {by: us, inputs: {design_speed: 90}, value: 0.63}

  - id: deceleration_zone_length
    kind: formula
    title: {es: "Longitud de deceleración, sin la cuña", en: "Deceleration length, without the taper"}
    source: {label: "6.02.106 (3)", lines: [5667, 5673]}
    also:
      - {label: Tabla 6.02.106 (2) B, lines: [5584, 5584]}
      - {label: Fig. 6.02.106 (3) C, lines: [5720, 5721]}
      - {label: Fig. 6.02.106 (3) D, lines: [5725, 5726]}
    text:
      es: El manual grafica esta fórmula para 70 y 80 km/h en una lámina, y para 90 y 100 km/h en otra.
      en: The manual charts this formula for 70 and 80 km/h on one plate, and for 90 and 100 km/h on another.
    inputs:
      design_speed: {symbol: V, min: 70, max: 100}
      ramp_speed: {symbol: V_r}
      grade: {symbol: i, default: 0, min: -6, max: 6}
    where:
      F_V: deceleration_speed_fraction(design_speed)
      mean_deceleration: deceleration_assumptions.mean_deceleration
      d: {title: {es: Deceleración de la fórmula, en: Deceleration in the formula}, unit: m/s2, formula: 2 * mean_deceleration}
    notices:
      - when: V_r > F_V * V
        code: editorial
        text:
          es: "Al final de la cuña el vehículo ya va más lento que la velocidad del ramal: la longitud se toma nula."
          en: "By the end of the taper the vehicle is already below the ramp speed: the length is taken as nil."
    formula: max(0, ((F_V * V)^2 - V_r^2) / (26 * (d + i / 10)))
    symbol: L_D
    unit: m
    notes:
      - text:
          es: El manual no acota aquí la pendiente; se admite hasta la mayor que tabula para las pistas de aceleración.
          en: The manual sets no limit on the grade here; grades are accepted up to the steepest that it tabulates for acceleration lanes.
    errata:
      - line: 5671
        status: corrected
        in: d
        printed: "2 * mean_deceleration"
        corrected: mean_deceleration
        evidence:
          es: >-
            El texto llama d/2 a la deceleración media. Pero 26 es 2 × 3,6² e i/10 es la componente de la gravedad, de modo que d
            es la propia deceleración. Leído al pie de la letra, la longitud bajaría a la mitad.
          en: >-
            The text calls the mean deceleration d/2. But 26 is 2 × 3.6² and i/10 is the pull of gravity, so d is the deceleration
            itself. Read to the letter, it would halve the length.
      - line: 5673
        status: missing
        printed: láminas 6.02.106 (3) C y D
        evidence:
          es: Faltan los gráficos de la longitud de deceleración; la fórmula los reemplaza.
          en: The charts of deceleration length are absent; the formula takes their place.
    derived:
      - {numbers: [0], reason: {es: Una longitud no puede ser negativa., en: A length cannot be negative.}}
    examples:
      - {by: us, inputs: {design_speed: 80, ramp_speed: 30}, value: 33.105, notice: erratum}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 30}, as_printed: true, value: 16.552}
      - {by: us, inputs: {design_speed: 70, ramp_speed: 50}, value: 0}

  - id: deceleration_lane_length
    kind: formula
    title: {es: Longitud total de una pista de deceleración, en: Total length of a deceleration lane}
    source: {label: "6.02.106 (3)", lines: [5645, 5673]}
    inputs:
      design_speed: {min: 70, max: 100}
      ramp_speed: {}
      grade: {default: 0, min: -6, max: 6}
    where:
      L_C: taper_length(design_speed)
      L_D: deceleration_zone_length(design_speed, ramp_speed, grade)
    formula: L_C + L_D
    symbol: L_T
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 80, ramp_speed: 30}, value: 93.105}
      - {by: us, inputs: {design_speed: 100, ramp_speed: 0, grade: -6}, value: 185.60}
      - {by: us, inputs: {design_speed: 75, ramp_speed: 0}, value: 100.00, notice: interpolated}
      - {by: us, inputs: {design_speed: 70, ramp_speed: 60}, value: 50}
      - {by: us, inputs: {design_speed: 60, ramp_speed: 0}, status: out_of_range}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 0, grade: 6.5}, status: out_of_range}

  - id: require_deceleration_lane_length
    kind: requirement
    force: required
    title:
      es: Longitud de la pista de deceleración, con su cuña y sin la espera
      en: Length of the deceleration lane, with its taper and without storage
    source: {label: "6.02.106 (3)", lines: [5645, 5673]}
    element: deceleration_lane
    judges: length
    inputs:
      design_speed: {}
      ramp_speed: {}
      grade: {default: 0}
    min: deceleration_lane_length(design_speed, ramp_speed, grade)
    examples:
      - {by: us, inputs: {design_speed: 80, ramp_speed: 30, length: 90}, value: {min: 93.105}}
