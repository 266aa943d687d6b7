# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: acceleration_grade_factor_table
    kind: table
    title: {es: Factores de pendiente de las pistas de aceleración, en: Grade factors for acceleration lanes}
    source: {label: Tabla 6.02.106 (2) B, lines: [5578, 5592]}
    unit: ratio
    axes:
      direction:
        title: {es: Sentido de la pendiente, en: Direction of the grade}
        choices:
          uphill: {es: subida, en: uphill}
          downhill: {es: bajada, en: downhill}
      design_speed: {read: linear}
      steepness: {title: {es: "Pendiente, sin signo", en: "Grade, without its sign"}, unit: "%", min: 0, read: bands, gaps: larger}
    stub: []
    columns:
      design_speed: [70, 70, 80, 80, 90, 90, 100, 100]
      steepness: [3..4, 5..6, 3..4, 5..6, 3..4, 5..6, 3..4, 5..6]
    blocks:
      - at: {direction: uphill}
        lines: [5585, 5585]
        rows:
          - [1.30, 1.50, 1.30, 1.60, 1.35, 1.70, 1.40, 1.90]
      - at: {direction: downhill}
        lines: [5588, 5588]
        rows:
          - [0.5, 0.5, 0.75, 0.65, 0.90, 0.80, 1.00, 1.00]
    notes:
      - text:
          es: "El factor multiplica la longitud total, pero la cuña no cambia: la diferencia recae en la zona de aceleración."
          en: "The factor multiplies the total length, but the taper stays the same: the acceleration zone takes the difference."
      - at: {direction: downhill}
        text:
          es: La reducción vale solo si el vehículo parte detenido.
          en: The reduction holds only for a start from rest.
    relations:
      - {name: order, increases_with: design_speed}
    examples:
      - {by: us, inputs: {direction: uphill, design_speed: 90, steepness: 5}, value: 1.70}
      - {by: us, inputs: {direction: downhill, design_speed: 80, steepness: 4}, value: 0.75}

  - id: acceleration_lane_cap
    kind: clause
    force: required
    title: {es: Longitud máxima de la pista de aceleración, en: Longest acceleration lane}
    source: {label: "6.02.106 (2)", lines: [5591, 5591]}
    text:
      es: Aun corregida por pendiente, la longitud total no pasa de {max_length}.
      en: Even after the grade correction, the total length is no more than {max_length}.
    values:
      max_length: {value: 300 m, title: {es: Longitud total máxima, en: Maximum total length}}

  - id: acceleration_grade_factor
    kind: decision
    title: {es: Factor de pendiente que se aplica a una pista de aceleración, en: Grade factor that applies to an acceleration lane}
    source: {label: "6.02.106 (2)", lines: [5570, 5592]}
    inputs:
      design_speed: {min: 70, max: 100}
      ramp_speed: {}
      grade: {symbol: i, min: -6, max: 6}
    where:
      steepness: abs(i)
      threshold: acceleration_grade_correction.level_grade
    notices:
      - when: i == threshold or (i == -threshold and ramp_speed == 0)
        code: editorial
        text:
          es: >-
            El texto solo corrige pendientes mayores que {acceleration_grade_correction.level_grade}, aunque el primer tramo de la
            [[Tabla 6.02.106 (2) B]] parte de ese valor. Se toma la lectura que da la pista más larga: el factor de ese
            tramo en subida, y ninguna reducción en bajada.
          en: >-
            The text corrects only grades steeper than {acceleration_grade_correction.level_grade}, although the first band of
            [[Tabla 6.02.106 (2) B]] starts at that value. The reading that gives the longer lane is taken: that band's
            factor uphill, and no reduction downhill.
    cases:
      - {when: i >= -threshold and i < threshold, then: 1}
      - {when: i > 0, then: "acceleration_grade_factor_table(design_speed, direction=uphill, steepness=steepness)"}
      - {when: ramp_speed == 0, then: "acceleration_grade_factor_table(design_speed, direction=downhill, steepness=steepness)"}
      - {when: ramp_speed > 0, then: 1}
    unit: ratio
    derived:
      - {numbers: [1], reason: {es: Factor cuando no hay corrección., en: The factor where there is no correction.}}
    examples:
      - {by: us, inputs: {design_speed: 100, ramp_speed: 40, grade: 2.5}, value: 1}
      - {by: us, inputs: {design_speed: 100, ramp_speed: 40, grade: 3}, value: 1.40, notice: editorial}
      - {by: us, inputs: {design_speed: 70, ramp_speed: 0, grade: -3}, value: 1, notice: editorial}
      - {by: us, inputs: {design_speed: 100, ramp_speed: 40, grade: 3.1}, value: 1.40}
      - {by: us, inputs: {design_speed: 90, ramp_speed: 0, grade: -5}, value: 0.80}
