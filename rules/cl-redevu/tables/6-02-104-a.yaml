# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: turning_roadway_width_table
    kind: table
    title: {es: Ancho base del pavimento en ramales, en: Base pavement width of turning roadways}
    source: {label: Tabla 6.02.104 A, lines: [5460, 5482]}
    unit: m
    axes:
      radius: {read: linear}
      operation: {}
      traffic: {}
    stub: [radius]
    columns:
      operation: [one_lane, one_lane, one_lane, one_lane_passing, one_lane_passing, one_lane_passing, two_lanes, two_lanes, two_lanes]
      traffic: [light, mixed, heavy, light, mixed, heavy, light, mixed, heavy]
    lines: [5468, 5476]
    rows:
      - [15, 4.80, 5.10, 6.00, 6.30, 7.20, 8.10, 9.00, 9.90, 11.10]
      - [22.50, 4.50, 4.80, 5.40, 6.00, 6.60, 7.50, 8.40, 9.10, 10.20]
      - [30, 4.20, 4.80, 5.10, 5.70, 6.30, 7.20, 8.10, 9.00, 9.90]
      - [45, 3.90, 4.50, 4.80, 5.40, 6.00, 6.90, 7.80, 8.70, 9.30]
      - [60, 3.90, 4.50, 4.80, 5.40, 6.00, 6.60, 7.80, 8.40, 8.70]
      - [90, 3.50, 4.50, 4.50, 5.00, 5.70, 6.30, 7.50, 8.10, 8.40]
      - [120, 3.50, 4.00, 4.50, 5.00, 5.70, 6.30, 7.50, 8.10, 8.40]
      - [150, 3.50, 4.00, 4.50, 5.00, 5.70, 6.30, 7.50, 8.10, 8.10]
      - [inf, 3.50, 4.00, 4.00, 4.70, 5.40, 6.00, 6.50, 7.00, 7.00]
    notes:
      - text:
          es: El radio es el del borde interior, a la derecha de quien avanza.
          en: The radius is that of the inner edge, on the driver's right.
      - text:
          es: El manual atribuye la tabla a las recomendaciones españolas sobre intersecciones.
          en: The manual credits the table to the Spanish recommendations on intersections.
    relations:
      - {name: reprint, sibling: es-oc132/turning_roadway_width_table}
      - {name: order, decreases_with: radius}
    errata:
      - line: 5469
        status: suspected
        at: {radius: 22.50, operation: two_lanes, traffic: mixed}
        printed: 9.10
        corrected: 9.30
        evidence:
          es: Hasta 60 m de radio, todos los demás anchos son múltiplos de 0,30 m. El original español trae el mismo 9,10.
          en: Up to a 60 m radius, every other width is a multiple of 0.30 m. The Spanish original has the same 9.10.
    examples:
      - {by: us, inputs: {radius: 22.5, operation: two_lanes, traffic: mixed}, value: 9.10}

  - id: turning_roadway_edge_allowances
    kind: clause
    force: required
    title: {es: Corrección del ancho del ramal por soleras y bermas, en: Roadway width adjustment for kerbs and shoulders}
    source: {label: Tabla 6.02.104 A, lines: [5477, 5480]}
    text:
      es: >-
        En los casos I y III se suman {one_curb} por una solera y {two_curbs} por dos; en el caso II, solo {passing_two_curbs} por
        dos. Una berma estabilizada no cambia el caso I; en el II se descuenta su ancho, sin bajar del caso I; en el III se
        descuentan {shoulder_deduction} si mide {min_shoulder} o más.
      en: >-
        Cases I and III gain {one_curb} for one kerb and {two_curbs} for two; case II gains only {passing_two_curbs}, for two. A
        stabilised shoulder leaves case I unchanged; in case II its width is deducted, down to the case I width; in case III,
        {shoulder_deduction} is deducted if it is {min_shoulder} or wider.
    values:
      one_curb: {value: 0.30 m, title: {es: "Una solera, casos I y III", en: "One kerb, cases I and III"}}
      two_curbs: {value: 0.50 m, title: {es: "Dos soleras, casos I y III", en: "Two kerbs, cases I and III"}}
      passing_two_curbs: {value: 0.30 m, title: {es: "Dos soleras, caso II", en: "Two kerbs, case II"}}
      shoulder_deduction: {value: 0.60 m, title: {es: "Descuento por berma, caso III", en: "Shoulder deduction, case III"}}
      min_shoulder: {value: 1.20 m, title: {es: Berma que da derecho al descuento, en: Shoulder that earns the deduction}}
    errata:
      - line: 5480
        status: corrected
        printed: Deducir ancho de la solera
        corrected: Deducir ancho de la berma
        evidence:
          es: La fila trata de bermas, y las soleras, según las dos filas anteriores, nunca restan ancho.
          en: The row deals with shoulders, and kerbs, by the two rows above it, never reduce the width.

  - id: turning_roadway_width
    kind: formula
    title: {es: Ancho del pavimento de un ramal de giro, en: Pavement width of a turning roadway}
    source: {label: Tabla 6.02.104 A, lines: [5460, 5482]}
    inputs:
      radius: {}
      operation: {}
      traffic: {}
      curbs: {default: 0}
      shoulder_width: {default: 0}
    where:
      base: turning_roadway_width_table(radius, operation, traffic)
      case_one: turning_roadway_width_table(radius, traffic, operation=one_lane)
      deduction:
        title: {es: Descuento por berma, en: Shoulder deduction}
        unit: m
        formula: >-
          min(shoulder_width, base - case_one) if operation == one_lane_passing and shoulder_width > 0 else
          turning_roadway_edge_allowances.shoulder_deduction if operation == two_lanes and shoulder_width >=
          turning_roadway_edge_allowances.min_shoulder else 0
      addition:
        title: {es: Aumento por soleras, en: Kerb allowance}
        unit: m
        formula: >-
          0 if curbs == 0 else (turning_roadway_edge_allowances.passing_two_curbs if curbs == 2 else 0) if operation ==
          one_lane_passing else turning_roadway_edge_allowances.two_curbs if curbs == 2 else
          turning_roadway_edge_allowances.one_curb
    notices:
      - when: operation == one_lane_passing and shoulder_width > 0
        code: erratum
        text:
          es: La tabla dice “ancho de la solera” donde corresponde el de la berma, que es el que se descuenta.
          en: The table prints “ancho de la solera” (kerb width) where the shoulder's is meant; the shoulder is deducted.
      - when: operation == one_lane
        code: note
        text:
          es: >-
            El caso I es para ramales cortos y de poco tránsito, y exige a un lado una berma transitable o una solera fácil
            de montar ([[turning_case_one_use]]).
          en: >-
            Case I is for short, quiet roadways, and needs a usable shoulder or an easily mounted kerb on one side
            ([[turning_case_one_use]]).
    formula: base - deduction + addition
    unit: m
    derived:
      - {numbers: [0], reason: {es: Casos en que el ancho no se modifica., en: The cases in which the width is unchanged.}}
      - {numbers: [2], reason: {es: Número de lados con solera., en: The number of kerbed sides.}}
    examples:
      - {by: us, inputs: {radius: 30, operation: one_lane_passing, traffic: heavy}, value: 7.20}
      - {by: us, inputs: {radius: 30, operation: one_lane, traffic: mixed, curbs: 2}, value: 5.30}
      - {by: us, inputs: {radius: 30, operation: Caso II, traffic: Caso B}, value: 6.30}
      - {by: us, inputs: {radius: 30, operation: one_lane_passing, traffic: mixed, curbs: 1}, value: 6.30}
      - by: us
        inputs: {radius: 30, operation: one_lane_passing, traffic: mixed, shoulder_width: 2.5, curbs: 2}
        value: 5.10
        notice: erratum
      - {by: us, inputs: {radius: 15, operation: two_lanes, traffic: light, shoulder_width: 1.2, curbs: 1}, value: 8.70}
      - {by: us, inputs: {radius: 15, operation: two_lanes, traffic: light, shoulder_width: 1.1}, value: 9.00}
      - {by: us, inputs: {radius: 37.5, operation: one_lane, traffic: light}, value: 4.05, notice: interpolated}
      - {by: us, inputs: {radius: 500, operation: two_lanes, traffic: heavy}, value: 8.10}
      - {by: us, inputs: {radius: inf, operation: two_lanes, traffic: heavy}, value: 7.00}
      - {by: us, inputs: {radius: 14, operation: one_lane, traffic: light}, status: out_of_range}
      - {by: us, inputs: {radius: 30, operation: one_lane, traffic: light, curbs: 2}, value: 4.70, notice: note}

  - id: require_turning_roadway_width
    kind: requirement
    force: required
    title: {es: Ancho del ramal de giro, en: Width of the turning roadway}
    source: {label: Tabla 6.02.104 A, lines: [5460, 5482]}
    element: turning_roadway
    judges: width
    inputs:
      radius: {}
      operation: {}
      traffic: {}
      curbs: {default: 0}
      shoulder_width: {default: 0}
    min: turning_roadway_width(radius, operation, traffic, curbs, shoulder_width)
    examples:
      - {by: us, inputs: {radius: 30, operation: one_lane, traffic: mixed, curbs: 2, width: 5}, value: {min: 5.30}}
