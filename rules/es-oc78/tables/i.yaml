# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: deceleration_lane_table
    kind: table
    title: {es: Longitudes recomendables de las vías de deceleración en llano, en: Recommended lengths of deceleration lanes on the level}
    source: {label: Tabla I, lines: [109, 119]}
    text:
      es: La longitud total incluye la transición. En rasantes inclinadas se multiplica por [[deceleration_grade_table]].
      en: The total length includes the taper. On steeper grades it is multiplied by [[deceleration_grade_table]].
    axes:
      design_speed: {title: {es: Velocidad específica de la carretera principal, en: Design speed of the main road}, read: linear}
      ramp_speed: {title: {es: Velocidad de la maniobra de salida, en: Speed of the exit manoeuvre}, read: linear}
    fields:
      taper: {title: {es: Longitud de la transición, en: Taper length}, unit: m}
      length: {title: {es: Longitud total, en: Total length}, unit: m}
    stub: [design_speed]
    columns:
      field: [taper, length, length, length, length, length]
      ramp_speed: [~, 0, 25, 40, 50, 60]
    lines: [116, 119]
    rows:
      - [60,  50, 85,  70,  60,  50,  ~]
      - [80,  60, 120, 110, 90,  75,  70]
      - [100, 70, 140, 125, 110, 100, 95]
      - [129, 85, 160, 145, 130, 125, 115]
    errata:
      - line: 119
        status: corrected
        key: design_speed
        printed: 129
        corrected: 120
        evidence:
          es: >-
            Las velocidades van de 20 en 20 km/h, y las longitudes de esta fila crecen lo mismo que en el paso anterior,
            poco más o menos.
          en: The speeds go up in steps of 20 km/h, and this row's lengths grow by roughly as much as in the step before.
    relations:
      - {name: taper_order, field: taper, increases_with: design_speed}
      - {name: speed_order, field: length, increases_with: design_speed}
      - {name: ramp_order, field: length, decreases_with: ramp_speed}
    examples:
      - {by: us, inputs: {design_speed: 100, ramp_speed: 25}, value: {taper: 70, length: 125}}
      - {by: us, inputs: {design_speed: 129, ramp_speed: 0}, as_printed: true, value: {taper: 85, length: 160}}

  - id: deceleration_grade_table
    kind: table
    title: {es: Factor de la vía de deceleración por inclinación de la rasante, en: Grade factor for a deceleration lane}
    source: {label: "5.1", lines: [121, 124]}
    also:
      - {label: "5.1", lines: [107, 107]}
    unit: ratio
    axes:
      direction:
        title: {es: Sentido de la rasante, en: Direction of the grade}
        choices:
          uphill: {es: rampa, en: uphill, aliases: [subida]}
          downhill: {es: pendiente, en: downhill, aliases: [bajada]}
      steepness:
        title: {es: "Inclinación, sin signo", en: "Steepness, unsigned"}
        unit: "%"
        min: 0
        read: bands
        basis: stated
        gaps: larger
    stub: [steepness]
    columns:
      direction: [uphill, downhill]
    rows:
      - [0..2, 1,    1]
      - [3..4, 0.90, 1.2]
      - [5..6, 0.8,  1.35]
    derived:
      - numbers: [0, 1, 2]
        reason:
          es: La primera fila es la rasante casi llana, en la que la Tabla I vale sin corregir.
          en: The first row is the near-level grade, on which Tabla I holds uncorrected.
    errata:
      - line: 123
        status: suspected
        printed: 3 por 100 a 4 por 100
        evidence:
          es: >-
            La Tabla I vale hasta el 2 % y el primer factor empieza en el 3 %. En medio se toma, por decisión editorial, el
            que da la vía más larga.
          en: >-
            Tabla I holds up to 2 % and the first factor starts at 3 %. In between, by editorial choice, the one that gives
            the longer lane is taken.
      - line: 124
        status: suspected
        printed: 5 por 100 a 6 por 100
        evidence:
          es: Ninguna banda cubre del 4 al 5 %. Ahí se toma, por decisión editorial, el factor que da la vía más larga.
          en: No band covers 4 to 5 %. There, by editorial choice, the factor that gives the longer lane is taken.
    examples:
      - {by: us, inputs: {direction: downhill, steepness: 6}, value: 1.35}
      - {by: us, inputs: {direction: uphill, steepness: 4.5}, value: 0.90, notice: editorial}

  - id: deceleration_lane_length
    kind: formula
    title: {es: Longitud de una vía de deceleración, en: Length of a deceleration lane}
    source: {label: Tabla I, lines: [109, 124]}
    text:
      es: Incluye la transición y el efecto de la rasante, que es positiva en subida.
      en: Includes the taper and the effect of the grade, which is positive uphill.
    inputs:
      design_speed: {}
      ramp_speed: {}
      grade: {default: 0}
    where:
      L_0:
        title: {es: Longitud en llano, en: Length on the level}
        formula: deceleration_lane_table(design_speed, ramp_speed).length
        unit: m
      F:
        title: {es: Factor por la rasante, en: Grade factor}
        formula: >-
          deceleration_grade_table(direction=downhill, steepness=abs(grade)) if grade < 0
          else deceleration_grade_table(direction=uphill, steepness=grade)
        unit: ratio
    notices:
      - when: F * L_0 < deceleration_lane_table(design_speed).taper
        code: editorial
        text:
          es: >-
            La corrección por la rasante deja el total por debajo de la transición que incluye, y la norma no dice que esta
            pueda acortarse.
          en: >-
            The grade correction leaves the total shorter than the taper that it includes, and the standard does not say
            that the taper may shrink.
    formula: F * L_0
    symbol: L
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 60, ramp_speed: 0}, value: 85}
      - {by: us, inputs: {design_speed: 120, ramp_speed: 60}, value: 115, notice: erratum}
      - {by: us, inputs: {design_speed: 90, ramp_speed: 45}, value: 93.75, notice: interpolated}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 0, grade: -2}, value: 120.0}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 0, grade: -2.5}, value: 144.0, notice: editorial}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 0, grade: 2.5}, value: 120.0, notice: editorial}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 0, grade: 3}, value: 108.0}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 0, grade: 6}, value: 96.0}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 0, grade: -6.5}, status: out_of_range}
      - {by: us, inputs: {design_speed: 70, ramp_speed: 55}, status: not_tabulated}
      - {by: us, inputs: {design_speed: 125, ramp_speed: 0}, status: out_of_range}
      - {by: us, inputs: {design_speed: 60, ramp_speed: 50, grade: 6}, value: 40.0, notice: editorial}

  - id: taper_length
    kind: formula
    title: {es: Longitud de la transición de una vía de deceleración, en: Taper length of a deceleration lane}
    source: {label: Tabla I, lines: [109, 119]}
    inputs: [design_speed]
    formula: deceleration_lane_table(design_speed).taper
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 60}, value: 50}
      - {by: us, inputs: {design_speed: 110}, value: 77.5, notice: erratum}
      - {by: us, inputs: {design_speed: 50}, status: out_of_range}

  - id: require_deceleration_lane_length
    kind: requirement
    force: recommended
    title: {es: Longitud de la vía de deceleración, en: Length of the deceleration lane}
    source: {label: Tabla I, lines: [109, 124]}
    element: deceleration_lane
    judges: length
    inputs:
      design_speed: {}
      ramp_speed: {}
      grade: {default: 0}
    min: deceleration_lane_length(design_speed, ramp_speed, grade)
    examples:
      - {by: us, inputs: {design_speed: 100, ramp_speed: 40, grade: -3}, value: {min: 132.0}}

  - id: require_deceleration_lane_taper_length
    kind: requirement
    force: recommended
    title: {es: Transición de la vía de deceleración, en: Taper of the deceleration lane}
    source: {label: Tabla I, lines: [109, 119]}
    element: deceleration_lane
    judges: taper_length
    inputs: [design_speed]
    min: taper_length(design_speed)
    examples:
      - {by: us, inputs: {design_speed: 80}, value: {min: 60}}
