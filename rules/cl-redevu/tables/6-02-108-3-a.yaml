# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  width_reduction: {title: {es: Reducción de ancho, en: Width reduction}, unit: m, min: 0}
items:
  - id: entrance_narrowing_length
    kind: table
    title:
      es: Longitud para angostar el ramal antes de una nariz de entrada
      en: Length over which a ramp narrows before an entrance nose
    source: {label: Tabla 6.02.108 (3) A, lines: [5825, 5836]}
    unit: m
    symbol: F
    axes:
      level: {}
      width_reduction: {read: linear}
    stub: [level]
    columns:
      width_reduction: [1.20, 1.80, 2.40, 3.00, 3.60]
    lines: [5831, 5832]
    tabs: [2, 3, 4, 5, 6, 7]
    rows:
      - [minimum, 120, 180, 240, 300, 360]
      - [desirable, 180, 270, 360, 450, 540]
    notes:
      - {at: {level: minimum}, text: {es: Para una velocidad de operación de 36 km/h., en: For a running speed of 36 km/h.}}
      - {at: {level: desirable}, text: {es: Para una velocidad de operación de 48 km/h., en: For a running speed of 48 km/h.}}
    relations:
      - {name: proportional, equals: width_reduction * (100 if level == minimum else 150)}
    errata:
      - line: 5831
        status: suspected
        at: {level: minimum, width_reduction: 1.20}
        printed: 120
        corrected: 12
        evidence:
          es: "Una razón de 100:1 parece diez veces excesiva: [[6.02.106 (2)]] angosta un ramal en 20:1 a lo sumo."
          en: "A rate of 100:1 looks ten times too long: [[6.02.106 (2)]] narrows a ramp at 20:1 at most."
      - line: 5831
        status: suspected
        at: {level: minimum, width_reduction: 1.80}
        printed: 180
        corrected: 18
        evidence:
          es: "Una razón de 100:1 parece diez veces excesiva: [[6.02.106 (2)]] angosta un ramal en 20:1 a lo sumo."
          en: "A rate of 100:1 looks ten times too long: [[6.02.106 (2)]] narrows a ramp at 20:1 at most."
      - line: 5831
        status: suspected
        at: {level: minimum, width_reduction: 2.40}
        printed: 240
        corrected: 24
        evidence:
          es: "Una razón de 100:1 parece diez veces excesiva: [[6.02.106 (2)]] angosta un ramal en 20:1 a lo sumo."
          en: "A rate of 100:1 looks ten times too long: [[6.02.106 (2)]] narrows a ramp at 20:1 at most."
      - line: 5831
        status: suspected
        at: {level: minimum, width_reduction: 3.00}
        printed: 300
        corrected: 30
        evidence:
          es: "Una razón de 100:1 parece diez veces excesiva: [[6.02.106 (2)]] angosta un ramal en 20:1 a lo sumo."
          en: "A rate of 100:1 looks ten times too long: [[6.02.106 (2)]] narrows a ramp at 20:1 at most."
      - line: 5831
        status: suspected
        at: {level: minimum, width_reduction: 3.60}
        printed: 360
        corrected: 36
        evidence:
          es: "Una razón de 100:1 parece diez veces excesiva: [[6.02.106 (2)]] angosta un ramal en 20:1 a lo sumo."
          en: "A rate of 100:1 looks ten times too long: [[6.02.106 (2)]] narrows a ramp at 20:1 at most."
      - line: 5832
        status: suspected
        at: {level: desirable, width_reduction: 1.20}
        printed: 180
        corrected: 18
        evidence:
          es: "Una razón de 150:1 parece diez veces excesiva: [[6.02.106 (2)]] angosta un ramal en 20:1 a lo sumo."
          en: "A rate of 150:1 looks ten times too long: [[6.02.106 (2)]] narrows a ramp at 20:1 at most."
      - line: 5832
        status: suspected
        at: {level: desirable, width_reduction: 1.80}
        printed: 270
        corrected: 27
        evidence:
          es: "Una razón de 150:1 parece diez veces excesiva: [[6.02.106 (2)]] angosta un ramal en 20:1 a lo sumo."
          en: "A rate of 150:1 looks ten times too long: [[6.02.106 (2)]] narrows a ramp at 20:1 at most."
      - line: 5832
        status: suspected
        at: {level: desirable, width_reduction: 2.40}
        printed: 360
        corrected: 36
        evidence:
          es: "Una razón de 150:1 parece diez veces excesiva: [[6.02.106 (2)]] angosta un ramal en 20:1 a lo sumo."
          en: "A rate of 150:1 looks ten times too long: [[6.02.106 (2)]] narrows a ramp at 20:1 at most."
      - line: 5832
        status: suspected
        at: {level: desirable, width_reduction: 3.00}
        printed: 450
        corrected: 45
        evidence:
          es: "Una razón de 150:1 parece diez veces excesiva: [[6.02.106 (2)]] angosta un ramal en 20:1 a lo sumo."
          en: "A rate of 150:1 looks ten times too long: [[6.02.106 (2)]] narrows a ramp at 20:1 at most."
      - line: 5832
        status: suspected
        at: {level: desirable, width_reduction: 3.60}
        printed: 540
        corrected: 54
        evidence:
          es: "Una razón de 150:1 parece diez veces excesiva: [[6.02.106 (2)]] angosta un ramal en 20:1 a lo sumo."
          en: "A rate of 150:1 looks ten times too long: [[6.02.106 (2)]] narrows a ramp at 20:1 at most."
    examples:
      - {by: us, inputs: {width_reduction: 1.8, level: desirable}, value: 270, notice: erratum}

  - id: require_entrance_narrowing_length
    kind: requirement
    force: required
    title: {es: Longitud del angostamiento ante la nariz de entrada, en: Length of the narrowing before the entrance nose}
    source: {label: Tabla 6.02.108 (3) A, lines: [5823, 5832]}
    element: entrance_nose
    judges: taper_length
    inputs: [width_reduction]
    min: entrance_narrowing_length(width_reduction, level=minimum)
    desirable_min: entrance_narrowing_length(width_reduction, level=desirable)
    examples:
      - {by: us, inputs: {width_reduction: 1.2, taper_length: 150}, value: {min: 120, desirable_min: 180}}
