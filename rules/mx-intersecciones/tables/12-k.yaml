# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  steepness: {title: {es: "Pendiente, sin signo", en: "Grade, without its sign"}, unit: "%", min: 0}
items:
  - id: deceleration_grade_table
    kind: table
    title:
      es: Factor por pendiente de los carriles de desceleración, a cualquier velocidad
      en: Grade factor of deceleration lanes, at any speed
    source: {label: Tabla 12.K, lines: [1959, 1963]}
    unit: ratio
    axes:
      direction:
        title: {es: Sentido de la pendiente, en: Direction of the grade}
        choices:
          uphill: {es: ascendente, en: uphill}
          downhill: {es: descendente, en: downhill}
      steepness: {read: bands, gaps: larger}
    stub: [steepness]
    blocks:
      - {at: {direction: uphill}, lines: [1962, 1963], tabs: [2, 2], rows: [[3..4, 0.9], [5..6, 0.8]]}
      - {at: {direction: downhill}, lines: [1962, 1963], tabs: [3, 3], rows: [[3..4, 1.2], [5..6, 1.35]]}
    errata:
      - line: 1962
        status: suspected
        printed: DEL 3 AL 4 %
        evidence:
          es: La Tabla 12.J llega al 2 % y los factores empiezan en el 3 %. Entre ambos tomamos el carril más largo, también al acelerar.
          en: Tabla 12.J holds up to 2 % and the factors start at 3 %. In between we take the longer lane, for acceleration too.
      - line: 1963
        status: suspected
        printed: DEL 5 AL 6 %
        evidence:
          es: No hay factor entre el 4 y el 5 %, donde tomamos el carril más largo, ni por encima del 6 %.
          en: There is no factor between 4 and 5 %, where we take the longer lane, nor above 6 %.
    examples:
      - {by: source, lines: [1990, 1990], inputs: {direction: downhill, steepness: 5}, value: 1.35}
      - {by: source, lines: [1992, 1992], inputs: {direction: uphill, steepness: 5}, value: 0.8}

  - id: acceleration_upgrade_table
    kind: table
    title: {es: Factor de los carriles de aceleración en subida, en: Factor of acceleration lanes uphill}
    source: {label: Tabla 12.K, lines: [1965, 1988]}
    unit: ratio
    axes:
      steepness: {read: bands, gaps: larger}
      design_speed: {read: linear}
      ramp_speed: {read: linear}
    stub: [design_speed]
    columns:
      ramp_speed: [25, 30, 40, 50, 60, 70, 80]
    blocks:
      - at: {steepness: 3..4}
        lines: [1970, 1976]
        rows:
          - [50,  1.20, 1.30, 1.30, 1.30, 1.30, 1.30, 1.30]
          - [60,  1.30, 1.30, 1.30, 1.30, 1.30, 1.30, 1.40]
          - [70,  1.20, 1.30, 1.30, 1.30, 1.30, 1.40, 1.40]
          - [80,  1.30, 1.30, 1.30, 1.40, 1.40, 1.40, 1.50]
          - [90,  1.30, 1.30, 1.40, 1.40, 1.50, 1.50, 1.60]
          - [100, 1.40, 1.40, 1.50, 1.50, 1.50, 1.60, 1.60]
          - [110, 1.40, 1.50, 1.50, 1.60, 1.60, 1.70, 1.80]
      - at: {steepness: 5..6}
        lines: [1978, 1984]
        rows:
          - [50,  1.50, 1.50, 1.50, 1.50, 1.50, 1.50, 1.60]
          - [60,  1.50, 1.50, 1.50, 1.50, 1.50, 1.60, 1.70]
          - [70,  1.50, 1.50, 1.50, 1.60, 1.70, 1.80, 1.90]
          - [80,  1.50, 1.50, 1.60, 1.70, 1.90, 2.00, 2.10]
          - [90,  1.50, 1.60, 1.70, 1.90, 2.00, 2.20, 2.40]
          - [100, 1.70, 1.70, 1.80, 2.00, 2.20, 2.40, 2.60]
          - [110, 1.50, 1.80, 2.00, 2.20, 2.40, 2.60, 2.90]
    notes:
      - {text: {es: "El factor multiplica la longitud de la [[Tabla 12.J]].", en: "The factor multiplies the length in [[Tabla 12.J]]."}}
    relations:
      - {name: design_speed_order, increases_with: design_speed}
      - {name: ramp_speed_order, increases_with: ramp_speed}
    errata:
      - line: 1972
        status: suspected
        at: {steepness: 3..4, design_speed: 70, ramp_speed: 25}
        explains: [design_speed_order]
        printed: 1.20
        corrected: 1.30
        evidence:
          es: Las filas de 60 y 80 km/h dan 1.30, y el factor no debería bajar al subir la velocidad.
          en: The 60 and 80 km/h rows give 1.30, and the factor should not fall as speed rises.
      - line: 1984
        status: suspected
        at: {steepness: 5..6, design_speed: 110, ramp_speed: 25}
        explains: [design_speed_order]
        printed: 1.50
        corrected: 1.80
        evidence:
          es: Debería estar entre el 1.70 de la fila anterior y el 1.80 de la columna siguiente.
          en: It should lie between the 1.70 of the row above and the 1.80 of the next column.
      - line: 1988
        status: suspected
        printed: a nivel para carriles
        corrected: a nivel para carriles de cambio de velocidad
        evidence:
          es: El título queda a medias; la nota de la tabla nombra los carriles.
          en: The caption stops short; the table's note names the lanes.
    examples:
      - {by: source, lines: [1992, 1992], inputs: {steepness: 5, design_speed: 110, ramp_speed: 50}, value: 2.2}

  - id: acceleration_downgrade_table
    kind: table
    title:
      es: Factor de los carriles de aceleración en bajada, para cualquier enlace
      en: Factor of acceleration lanes downhill, for any ramp
    source: {label: Tabla 12.K, lines: [1965, 1988]}
    unit: ratio
    axes:
      steepness: {read: bands, gaps: larger}
      design_speed: {read: linear}
    stub: [design_speed]
    tabs: [1, 9]
    blocks:
      - at: {steepness: 3..4}
        lines: [1970, 1976]
        rows:
          - [50,  0.70]
          - [60,  0.70]
          - [70,  0.70]
          - [80,  0.70]
          - [90,  0.60]
          - [100, 0.60]
          - [110, 0.60]
      - at: {steepness: 5..6}
        lines: [1978, 1984]
        rows:
          - [50,  0.60]
          - [60,  0.60]
          - [70,  0.60]
          - [80,  0.60]
          - [90,  0.50]
          - [100, 0.50]
          - [110, 0.50]
    relations:
      - {name: design_speed_order, decreases_with: design_speed}
    examples:
      - {by: source, lines: [1990, 1990], inputs: {steepness: 5, design_speed: 110}, value: 0.5}

  - id: deceleration_grade_factor
    kind: decision
    title: {es: Factor por pendiente de un carril de desceleración, en: Grade factor of a deceleration lane}
    source: {label: Tabla 12.K, lines: [1959, 1963]}
    inputs: {grade: {min: -6, max: 6, symbol: i}}
    where:
      s:
        formula: max(abs(i), 3)
        unit: "%"
        title: {es: Pendiente con que se entra en la tabla, en: Grade with which the table is entered}
      f: deceleration_grade_table(direction=uphill, steepness=s) if i > 0 else deceleration_grade_table(direction=downhill, steepness=s)
    cases:
      - {when: abs(i) <= speed_change_lane_assumptions.level_grade, then: 1}
      - when: abs(i) < 3
        then: max(1, f)
        notice:
          code: editorial
          text:
            es: La norma no da factor entre el terreno a nivel y la primera banda de pendientes; se toma el carril más largo de los dos.
            en: The standard gives no factor between level ground and the first band of grades; the longer of the two lanes is taken.
      - {then: f}
    unit: ratio
    derived:
      - {numbers: [1], reason: {es: A nivel la longitud no cambia., en: On the level the length is unchanged.}}
    examples:
      - {by: us, inputs: {grade: 3}, value: 0.9}
      - {by: us, inputs: {grade: -6}, value: 1.35}

  - id: acceleration_grade_factor
    kind: decision
    title: {es: Factor por pendiente de un carril de aceleración, en: Grade factor of an acceleration lane}
    source: {label: Tabla 12.K, lines: [1965, 1988]}
    inputs:
      design_speed: {}
      ramp_speed: {}
      grade: {min: -6, max: 6, symbol: i}
    where:
      s:
        formula: max(abs(i), 3)
        unit: "%"
        title: {es: Pendiente con que se entra en la tabla, en: Grade with which the table is entered}
      f: >-
        acceleration_upgrade_table(design_speed, ramp_speed, steepness=s) if i > 0 else acceleration_downgrade_table(design_speed,
        steepness=s)
    cases:
      - {when: abs(i) <= speed_change_lane_assumptions.level_grade, then: 1}
      - when: i > 0 and ramp_speed < 25
        refuse: not_stated
        because:
          es: La [[Tabla 12.K]] no da factor de subida para quien arranca de un alto ni para enlaces más lentos que su primera columna.
          en: "[[Tabla 12.K]] gives no uphill factor from a stop, or for ramps slower than its first column."
      - when: abs(i) < 3
        then: max(1, f)
        notice:
          code: editorial
          text:
            es: La norma no da factor entre el terreno a nivel y la primera banda de pendientes; se toma el carril más largo de los dos.
            en: The standard gives no factor between level ground and the first band of grades; the longer of the two lanes is taken.
      - {then: f}
    unit: ratio
    derived:
      - {numbers: [1], reason: {es: A nivel la longitud no cambia., en: On the level the length is unchanged.}}
    examples:
      - {by: us, inputs: {design_speed: 90, ramp_speed: 60, grade: 4}, value: 1.50}
      - {by: us, inputs: {design_speed: 90, ramp_speed: 10, grade: 4}, status: not_stated}
