# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: turning_radius_table
    kind: table
    title: {es: Radios mínimos de las curvas en intersecciones, en: Minimum radii of curves at intersections}
    source: {label: Tabla 12.E, lines: [1508, 1523]}
    axes:
      design_speed:
        read: linear
        beyond:
          es: A mayor velocidad rigen los valores de camino abierto, que no están en este capítulo.
          en: At higher speeds open-road values apply, and this chapter does not hold them.
    fields:
      side_friction: {title: {es: Coeficiente de fricción lateral, en: Side friction factor}, unit: ratio}
      superelevation: {title: {es: Sobreelevación supuesta, en: Assumed superelevation}, unit: "%", as: ratio}
      total: {title: {es: Sobreelevación más fricción, en: Superelevation plus friction}, unit: ratio}
      calculated_radius: {title: {es: Radio mínimo calculado, en: Calculated minimum radius}, unit: m}
      min_radius: {title: {es: Radio mínimo de proyecto, en: Design minimum radius}, unit: m}
      max_degree: {title: {es: Grado máximo de curvatura, en: Maximum degree of curve}, unit: deg}
    stub: [field]
    columns:
      design_speed: [25, 30, 40, 50, 60, 70]
    lines: [1509, 1515]
    skip: [1513]
    rows:
      - [side_friction,     0.32,  0.27,  0.23,  0.20,  0.17,   0.15]
      - [superelevation,    0.00,  0.02,  0.04,  0.06,  0.08,   0.10]
      - [total,             0.32,  0.29,  0.27,  0.26,  0.25,   0.25]
      - [calculated_radius, 15.33, 24.36, 46.52, 75.48, 113.40, 153.86]
      - [min_radius,        15,    24,    47,    75,    113,    154]
      - [max_degree,        ~,     48,    24,    15,    10,     8]
    notes:
      - at: {design_speed: 70}
        text:
          es: Desde 70 km/h la tabla remite a los valores de camino abierto.
          en: From 70 km/h up, the table sends the reader to open-road values.
    relations:
      - {name: sum, field: total, equals: side_friction + superelevation}
      - {name: law, field: calculated_radius, equals: "calculated_turning_radius(design_speed, superelevation, side_friction)"}
      - {name: rounding, field: min_radius, equals: calculated_radius}
      - {name: degree, field: max_degree, equals: degree_of_curve(radius=min_radius)}
      - {name: side_friction_order, field: side_friction, decreases_with: design_speed}
    errata:
      - line: 1512
        status: corrected
        at: {design_speed: 60, field: calculated_radius}
        printed: 113.40
        corrected: 113.04
        evidence:
          es: La constante que reproduce las otras cinco celdas da 113.04; el valor de proyecto no cambia.
          en: The constant that reproduces the other five cells gives 113.04; the design value is unchanged.
      - line: 1515
        status: suspected
        at: {design_speed: 70, field: max_degree}
        explains: [degree]
        printed: 8
        corrected: 7.44
        evidence:
          es: A 154 m corresponden 7.44°; 8° es un radio de 143 m, menor que el mínimo.
          en: 154 m makes 7.44°; 8° is a 143 m radius, below the minimum.
    examples:
      - {by: us, inputs: {design_speed: 40}, value: {side_friction: 0.23, superelevation: 4, min_radius: 47, max_degree: 24}}

  - id: turning_min_radius
    kind: formula
    title: {es: Radio mínimo de la orilla interna de un enlace, en: Minimum inner-edge radius of a turning roadway}
    source: {label: Tabla 12.E, lines: [1508, 1523]}
    inputs: [design_speed]
    formula: turning_radius_table(design_speed).min_radius
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 25}, value: 15}
      - {by: us, inputs: {design_speed: 45}, value: 61, notice: interpolated}
      - {by: us, inputs: {design_speed: 70}, value: 154}
      - {by: us, inputs: {design_speed: 80}, status: out_of_range}
      - {by: us, inputs: {design_speed: 20}, status: out_of_range}

  - id: side_friction
    kind: formula
    title: {es: Coeficiente de fricción lateral en intersecciones, en: Side friction factor at intersections}
    source: {label: Tabla 12.E, lines: [1508, 1523]}
    inputs: [design_speed]
    formula: turning_radius_table(design_speed).side_friction
    unit: ratio
    examples:
      - {by: us, inputs: {design_speed: 25}, value: 0.32}
      - {by: us, inputs: {design_speed: 55}, value: 0.185, notice: interpolated}
      - {by: us, inputs: {design_speed: 75}, status: out_of_range}

  - id: calculated_turning_radius
    kind: formula
    title: {es: Radio que equilibran la sobreelevación y la fricción, en: Radius that superelevation and friction balance}
    source: {label: Tabla 12.E, lines: [1519, 1521]}
    also: [{label: Tabla 12.E, lines: [1508, 1508]}]
    inputs:
      design_speed: {symbol: V, min: 25, max: 70}
      superelevation: {symbol: s, as: ratio}
      side_friction: {title: {es: Coeficiente de fricción lateral, en: Side friction factor}, unit: ratio, symbol: mu, min: 0, max: 1}
    limits:
      - require: s + mu > 0
        because:
          es: Sobreelevación y fricción deben sumar un valor positivo.
          en: Superelevation and friction must add up to a positive value.
    formula: 0.00735 * V^2 / (s + mu)
    symbol: R
    unit: m
    errata:
      - line: 1521
        status: corrected
        in: formula
        printed: "0.00735"
        corrected: "0.00785"
        evidence:
          es: Con 0.00785 salen los radios calculados de la tabla; la constante impresa los deja un 6.4 % cortos.
          en: 0.00785 yields the table's calculated radii; the printed constant leaves them 6.4 % short.
    examples:
      - {by: source, lines: [1508, 1512], inputs: {design_speed: 50, superelevation: 0.06 ratio, side_friction: 0.20}, value: 75.48, notice: erratum}
      - {by: us, inputs: {design_speed: 50, superelevation: 6, side_friction: 0.20}, value: 70.67, as_printed: true}

  - id: require_turning_roadway_radius
    kind: requirement
    force: required
    title: {es: Radio de un enlace, en: Radius of a turning roadway}
    source: {label: Tabla 12.E, lines: [1508, 1523]}
    element: turning_roadway
    judges: radius
    inputs: [design_speed]
    min: turning_min_radius(design_speed)
    examples:
      - {by: us, inputs: {design_speed: 40}, value: {min: 47}}
