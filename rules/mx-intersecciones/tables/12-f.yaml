# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: transition_length_table
    kind: table
    title: {es: Longitudes mínimas de espiral en intersecciones, en: Minimum spiral lengths at intersections}
    source: {label: Tabla 12.F, lines: [1532, 1543]}
    axes:
      design_speed: {read: linear}
    fields:
      min_radius: {title: {es: Radio mínimo, en: Minimum radius}, unit: m}
      jerk: {title: {es: "Variación de la aceleración centrípeta, C", en: "Rate of change of centripetal acceleration, C"}, unit: m/s3}
      calculated_length: {title: {es: Longitud calculada, en: Calculated length}, unit: m}
      min_length: {title: {es: Longitud mínima recomendable, en: Recommended minimum length}, unit: m}
      shift: {title: {es: Desplazamiento de la curva circular, en: Shift of the circular curve}, unit: m}
    stub: [field]
    columns:
      design_speed: [25, 30, 40, 50, 60, 70]
    lines: [1537, 1541]
    rows:
      - [min_radius,        15.0, 24.0, 47.0, 76.0, 113.0, 154.0]
      - [jerk,              1.30, 1.25, 1.15, 1.05, 0.95,  0.85]
      - [calculated_length, 17.2, 19.3, 25.4, 33.6, 43.1,  56.2]
      - [min_length,        17,   19,   25,   34,   43,    56]
      - [shift,             0.81, 0.64, 0.57, 0.62, 0.68,  0.85]
    notes:
      - {text: {es: El método de cálculo es el de camino abierto., en: The method is the one used on the open road.}}
    relations:
      - {name: shortt, field: calculated_length, equals: (design_speed / 3.6)^3 / (jerk * min_radius)}
      - {name: rounding, field: min_length, equals: calculated_length}
      - name: shift_law
        field: shift
        equals: calculated_length^2 / (24 * min_radius)
        tolerance: 0.015
        reason:
          es: La tabla trunca el segundo decimal, y partimos de la longitud ya redondeada.
          en: The table cuts off the second decimal, and we start from the rounded length.
      - {name: radius_table, field: min_radius, equals: turning_min_radius(design_speed)}
    errata:
      - line: 1537
        status: suspected
        at: {design_speed: 50, field: min_radius}
        explains: [radius_table]
        printed: 76.0
        corrected: 75
        evidence:
          es: Las Tablas 12.E y 12.J dan 75, pero la longitud de esta columna sí se calculó con 76.
          en: Tablas 12.E and 12.J give 75, yet this column's length was indeed worked with 76.
    examples:
      - {by: us, inputs: {design_speed: 40}, value: {jerk: 1.15, min_length: 25, shift: 0.57}}

  - id: transition_min_length
    kind: formula
    title: {es: Longitud mínima de la espiral de transición, en: Minimum length of a transition spiral}
    source: {label: Tabla 12.F, lines: [1532, 1543]}
    inputs: [design_speed]
    formula: transition_length_table(design_speed).min_length
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 25}, value: 17}
      - {by: us, inputs: {design_speed: 70}, value: 56}
      - {by: us, inputs: {design_speed: 35}, value: 22, notice: interpolated}
      - {by: us, inputs: {design_speed: 80}, status: out_of_range}

  - id: spiral_length_by_radius
    kind: table
    title: {es: "Longitud mínima de espiral, leída por el radio", en: "Minimum spiral length, read by radius"}
    source: {label: Tabla 12.F, lines: [1537, 1540]}
    unit: m
    axes:
      radius: {read: linear, basis: stated}
    stub: []
    columns:
      radius: [15.0, 24.0, 47.0, 76.0, 113.0, 154.0]
    lines: [1540, 1540]
    tabs: [2, 3, 4, 5, 6, 7]
    rows:
      - [17, 19, 25, 34, 43, 56]
    relations:
      - {name: radius_order, increases_with: radius}
    examples:
      - {by: source, lines: [1545, 1549], inputs: {radius: 127.32}, value: 48, notice: interpolated}

  - id: compound_spiral_min_length
    kind: formula
    title: {es: Longitud mínima de la espiral entre dos arcos, en: Minimum length of a spiral between two arcs}
    source: {label: 12.4.5 A, lines: [1545, 1549]}
    text:
      es: Se entra en la [[Tabla 12.F]] con el radio cuyo grado de curvatura es la diferencia entre los de ambos arcos.
      en: "[[Tabla 12.F]] is entered with the radius whose degree of curve is the difference between those of the two arcs."
    inputs: [first_radius, second_radius]
    where:
      G:
        formula: abs(degree_of_curve(radius=first_radius) - degree_of_curve(radius=second_radius))
        unit: deg
        title: {es: Diferencia de grados, en: Difference in degree of curve}
      R: radius_for_degree(degree=G)
    limits:
      - {require: G > 0, because: {es: Dos arcos del mismo radio no necesitan espiral., en: Two arcs of the same radius need no spiral.}}
    formula: spiral_length_by_radius(radius=R)
    unit: m
    errata:
      - line: 1545
        status: corrected
        printed: "229.16"
        corrected: "229.18"
        evidence:
          es: Para 5 grados, 1145.92 / 5 = 229.18; el resultado del ejemplo no cambia.
          en: For 5 degrees, 1145.92 / 5 = 229.18; the example's result is unchanged.
    examples:
      - {by: source, lines: [1545, 1549], inputs: {first_radius: 229.16, second_radius: 81.85}, value: 48}

  - id: radius_for_degree
    kind: formula
    title: {es: Radio de un grado de curvatura, en: Radius for a degree of curve}
    source: {label: 12.4.5 A, lines: [1547, 1547]}
    inputs: {degree: {title: {es: Grado de curvatura, en: Degree of curve}, unit: deg, symbol: G, above: 0, max: 360}}
    formula: 180 * 20 / (pi * G)
    symbol: R
    unit: m
    examples:
      - {by: source, lines: [1545, 1547], inputs: {degree: 9}, value: 127.32}

  - id: degree_of_curve
    kind: formula
    title: {es: Grado de curvatura de un radio, en: Degree of curve for a radius}
    source: {label: 12.4.5 A, lines: [1547, 1547]}
    inputs: {radius: {symbol: R}}
    formula: 1145.92 / R
    symbol: G
    unit: deg
    examples:
      - {by: source, lines: [1545, 1545], inputs: {radius: 81.85}, value: 14.00}
      - {by: source, lines: [1545, 1545], inputs: {radius: 229.16}, value: 5.00}

  - id: require_turning_roadway_transition_length
    kind: requirement
    force: recommended
    title: {es: Espiral de un enlace, en: Spiral of a turning roadway}
    source: {label: Tabla 12.F, lines: [1532, 1543]}
    text:
      es: >-
        La tabla supone el radio mínimo de cada velocidad. El texto no da longitudes menores para radios mayores, así
        que se aplica a todos.
      en: >-
        The table assumes the minimum radius for each speed. The text gives no shorter lengths for larger radii, so it
        is applied to all.
    element: turning_roadway
    judges: transition_length
    inputs: [design_speed]
    min: transition_min_length(design_speed)
    examples:
      - {by: us, inputs: {design_speed: 50}, value: {min: 34}}

left_out:
  - lines: [1549, 1549]
    numbers: [113.00, 154.00]
    reason: illustration
    note: {es: Radios de la tabla entre los que interpola el ejemplo., en: The table's radii between which the example interpolates.}
