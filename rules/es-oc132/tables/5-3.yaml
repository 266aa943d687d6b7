# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: max_crossover_difference
    kind: table
    title:
      es: Diferencia máxima de pendiente transversal entre vía principal y ramal
      en: Greatest cross-slope difference between main road and turning roadway
    source: {label: Tabla 5.3, lines: [332, 337]}
    unit: "%"
    type: range
    axes:
      design_speed: {title: {es: Velocidad específica del ramal, en: Design speed of the turning roadway}, read: bands, gaps: upper}
    stub: [design_speed]
    lines: [335, 337]
    rows:
      - [25..30, 5..8]
      - [40..50, 5..6]
      - [">=60", 4..5]
    notes:
      - at: {design_speed: 25..30}
        text:
          es: El extremo alto supone pocos camiones; es preferible no pasar de {crossover_limit.preferred}.
          en: The top of the range assumes few lorries; it is better to stay within {crossover_limit.preferred}.
    errata:
      - line: 336
        status: suspected
        printed: 40 y 50
        evidence:
          es: >-
            Ninguna banda cubre los 35 ni los 55 km/h de la Tabla 3.3. Por decisión editorial toman la banda más rápida, que
            es la más estricta.
          en: No band covers the 35 or 55 km/h of Tabla 3.3. By editorial choice they take the faster band, which is the stricter.
    relations:
      - {name: order, decreases_with: design_speed}
    examples:
      - {by: source, lines: [347, 347], inputs: {design_speed: 40}, value: {min: 5, max: 6}}
      - {by: us, inputs: {design_speed: 25}, value: {min: 5, max: 8}}
      - {by: us, inputs: {design_speed: 45}, value: {min: 5, max: 6}}
      - {by: us, inputs: {design_speed: 35}, value: {min: 5, max: 6}, notice: editorial}
      - {by: us, inputs: {design_speed: 55}, value: {min: 4, max: 5}, notice: editorial}
      - {by: us, inputs: {design_speed: 90}, value: {min: 4, max: 5}}
      - {by: us, inputs: {design_speed: 20}, status: out_of_range}
      - {by: us, inputs: {design_speed: 30}, value: {min: 5, max: 8}, notice: note}

  - id: require_turning_roadway_crossover_difference
    kind: requirement
    force: required
    title: {es: Quiebro transversal entre vía principal y ramal, en: Cross-slope break between main road and turning roadway}
    source: {label: Tabla 5.3, lines: [330, 337]}
    element: turning_roadway
    judges: crossover_difference
    inputs:
      crossover_difference:
        title: {es: Diferencia de pendientes transversales, en: Cross-slope difference}
        unit: "%"
        min: -100
        max: 100
      design_speed: {}
    absolute: true
    max: max_crossover_difference(design_speed).max
    desirable_max: min(max_crossover_difference(design_speed).max, crossover_limit.preferred.max)
    examples:
      - {by: us, inputs: {design_speed: 30}, value: {max: 8, desirable_max: 5}}
