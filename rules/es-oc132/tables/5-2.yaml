# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  breadth:
    title: {es: Anchura del ramal respecto de la normal, en: Breadth of the roadway against the usual}
    default: normal
    choices:
      narrow: {es: muy estrecha, en: very narrow, aliases: [estrecha, estrecho]}
      normal: {es: normal, en: normal}
      wide: {es: mayor que la normal, en: wider than usual, aliases: [ancha, ancho]}
items:
  - id: superelevation_change_table
    kind: table
    title:
      es: Variación máxima del peralte en un ramal de anchura normal
      en: Greatest superelevation change on a roadway of normal width
    source: {label: Tabla 5.2, lines: [315, 318]}
    text:
      es: Puntos de peralte por cada {superelevation_change_length}.
      en: Points of superelevation in each {superelevation_change_length}.
    unit: "%"
    axes:
      design_speed: {read: bands, gaps: smaller}
    stub: []
    columns:
      design_speed: [25..30, 40, 50, ">=60"]
    lines: [318, 318]
    tabs: [2, 3, 4, 5]
    rows:
      - [8, 7, 6, 5]
    errata:
      - line: 317
        status: suspected
        printed: 25 y 30
        evidence:
          es: >-
            Las velocidades de 35, 45 y 55 km/h de la Tabla 3.3 caen entre columnas. Por decisión editorial toman la
            variación menor de las dos vecinas.
          en: >-
            The speeds of 35, 45 and 55 km/h in Tabla 3.3 fall between columns. By editorial choice they take the smaller
            change of the two neighbours.
    relations:
      - {name: order, decreases_with: design_speed}
    examples:
      - {by: source, lines: [345, 345], inputs: {design_speed: 40}, value: 7}
      - {by: us, inputs: {design_speed: 45}, value: 6, notice: editorial}
      - {by: us, inputs: {design_speed: 80}, value: 5}
      - {by: us, inputs: {design_speed: 20}, status: out_of_range}

  - id: superelevation_change_length
    kind: parameter
    title: {es: Longitud en que se mide la variación del peralte, en: Length over which superelevation change is measured}
    source: {label: Tabla 5.2, lines: [318, 318]}
    value: 30 m

  - id: max_superelevation_change
    kind: formula
    title: {es: Variación máxima del peralte, en: Greatest change of superelevation}
    source: {label: Tabla 5.2, lines: [313, 318]}
    text:
      es: Puntos de peralte por cada {superelevation_change_length}, con el ajuste de [[superelevation_change_adjustment]].
      en: Points of superelevation in each {superelevation_change_length}, adjusted as in [[superelevation_change_adjustment]].
    inputs: [design_speed, breadth]
    where:
      c: {title: {es: Variación tabulada, en: Tabulated change}, formula: superelevation_change_table(design_speed), unit: "%"}
      a: {title: {es: Ajuste por anchura, en: Adjustment for breadth}, formula: superelevation_change_adjustment.share, unit: ratio}
    formula: c * (1 + a) if breadth == narrow else c * (1 - a) if breadth == wide else c
    unit: "%"
    examples:
      - {by: source, lines: [345, 345], inputs: {design_speed: 40}, value: 7}
      - {by: us, inputs: {design_speed: 40, breadth: narrow}, value: 8.75}
      - {by: us, inputs: {design_speed: 30, breadth: wide}, value: 6.00}

  - id: superelevation_runoff_min_length
    kind: formula
    title: {es: Longitud mínima para pasar de un peralte a otro, en: Least length to go from one superelevation to another}
    source: {label: Tabla 5.2, lines: [313, 318]}
    inputs:
      design_speed: {}
      start_superelevation: {symbol: p_1}
      end_superelevation: {symbol: p_2}
      breadth: {}
    formula: superelevation_change_length * abs(p_2 - p_1) / max_superelevation_change(design_speed, breadth)
    symbol: L
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 40, start_superelevation: 2, end_superelevation: 9}, value: 30.0}
      - {by: us, inputs: {design_speed: 60, start_superelevation: -2, end_superelevation: 8, breadth: wide}, value: 80.0}

  - id: require_turning_roadway_superelevation_change
    kind: requirement
    force: required
    title: {es: Variación del peralte del ramal, en: Superelevation change on the turning roadway}
    source: {label: Tabla 5.2, lines: [313, 318]}
    element: turning_roadway
    judges: superelevation_change
    inputs:
      superelevation_change:
        title: {es: Variación del peralte cada 30 m, en: Superelevation change in 30 m}
        unit: "%"
        min: -100
        max: 100
      design_speed: {}
      breadth: {}
    absolute: true
    max: max_superelevation_change(design_speed, breadth)
    examples:
      - {by: us, inputs: {design_speed: 50}, value: {max: 6}}
