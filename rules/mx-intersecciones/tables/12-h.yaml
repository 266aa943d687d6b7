# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: turning_roadway_width_table
    kind: table
    title: {es: Ancho básico de calzada en los enlaces, en: Basic carriageway width of turning roadways}
    source: {label: Tabla 12-H, lines: [1728, 1741]}
    unit: m
    axes:
      radius: {read: linear}
      operation: {}
      traffic: {}
    stub: [radius]
    columns:
      operation: [one_lane, one_lane, one_lane, one_lane_passing, one_lane_passing, one_lane_passing, two_lanes, two_lanes, two_lanes]
      traffic: [light, mixed, heavy, light, mixed, heavy, light, mixed, heavy]
    lines: [1733, 1741]
    rows:
      - [15.00,  5.50, 5.50, 7.00, 7.00, 7.50, 8.75, 9.50, 10.75, 12.75]
      - [23.00,  5.00, 5.25, 5.75, 6.50, 7.00, 8.25, 8.75, 10.00, 11.25]
      - [31.00,  4.50, 5.00, 5.50, 6.00, 6.75, 7.50, 8.50, 9.50,  10.75]
      - [46.00,  4.25, 5.00, 5.25, 5.75, 6.50, 7.25, 8.25, 9.25,  10.00]
      - [61.00,  4.00, 5.00, 5.00, 5.75, 6.50, 7.00, 8.25, 8.75,  9.50]
      - [91.00,  4.00, 4.50, 5.00, 5.50, 6.00, 6.75, 8.00, 8.50,  9.25]
      - [122.00, 4.00, 4.50, 5.00, 5.50, 6.00, 6.75, 8.00, 8.50,  8.75]
      - [152.00, 3.75, 4.50, 4.50, 5.50, 6.00, 6.75, 8.00, 8.50,  8.75]
      - [inf,    3.75, 4.50, 4.50, 5.25, 5.75, 6.50, 7.50, 8.25,  8.25]
    relations:
      - {name: radius_order, decreases_with: radius}
    examples:
      - {by: us, inputs: {radius: 46, operation: two_lanes, traffic: mixed}, value: 9.25}

  - id: turning_roadway_edge_adjustments
    kind: clause
    force: required
    title: {es: Ajustes del ancho según las orillas, en: Width adjustments for the edges}
    source: {label: Tabla 12-H, lines: [1742, 1749]}
    text:
      es: >-
        Una guarnición achaflanada no cambia el ancho. La vertical añade, en los casos I y III, {one_curb} si está a un lado y
        {two_curbs} si está a ambos; en el caso II, solo {two_curbs_passing} cuando está a ambos. Con acotamiento, el caso II
        descuenta su ancho sin bajar del caso I, y el caso III descuenta {two_lane_reduction} si mide {wide_shoulder} o más.
      en: >-
        A sloping kerb leaves the width alone. In cases I and III a vertical one adds {one_curb} on one side and {two_curbs} on
        both; in case II, only {two_curbs_passing} when on both. With a shoulder, case II deducts its width but stays no narrower
        than case I, and case III deducts {two_lane_reduction} if it is {wide_shoulder} or wider.
    values:
      one_curb: {value: 0.30 m, title: {es: Guarnición a un lado, en: One kerb}}
      two_curbs: {value: 0.60 m, title: {es: Guarnición a ambos lados, en: Two kerbs}}
      two_curbs_passing: {value: 0.30 m, title: {es: "Guarnición a ambos lados, caso II", en: "Two kerbs, case II"}}
      wide_shoulder: {value: 1.20 m, title: {es: Acotamiento que permite reducir, en: Shoulder that allows a reduction}}
      two_lane_reduction: {value: 0.60 m, title: {es: Reducción en el caso III, en: Reduction in case III}}
    errata:
      - line: 1743
        status: corrected
        printed: achafalada
        corrected: achaflanada
        evidence: {es: Así se escribe en 12.4.1 D., en: It is spelled so in 12.4.1 D.}

  - id: turning_roadway_width
    kind: formula
    title: {es: Ancho de calzada de un enlace, en: Carriageway width of a turning roadway}
    source: {label: Tabla 12-H, lines: [1728, 1749]}
    inputs:
      radius: {}
      operation: {}
      traffic: {}
      curbs: {default: 0}
      shoulder_width: {default: 0}
    where:
      basic: turning_roadway_width_table(radius, operation, traffic)
      single: turning_roadway_width_table(radius, traffic, operation=one_lane)
      net:
        formula: >-
          max(basic - shoulder_width, single) if operation == one_lane_passing else basic -
          turning_roadway_edge_adjustments.two_lane_reduction if operation == two_lanes and shoulder_width >=
          turning_roadway_edge_adjustments.wide_shoulder else basic
        unit: m
        title: {es: Ancho descontado el acotamiento, en: Width after the shoulder deduction}
      extra:
        formula: >-
          (turning_roadway_edge_adjustments.two_curbs_passing if curbs == 2 else 0) if operation == one_lane_passing else
          turning_roadway_edge_adjustments.two_curbs if curbs == 2 else turning_roadway_edge_adjustments.one_curb if curbs == 1 else
          0
        unit: m
        title: {es: Aumento por guarniciones, en: Addition for kerbs}
    formula: net + extra
    unit: m
    derived:
      - {numbers: [0], reason: {es: Donde la tabla dice «ninguna» no se suma nada., en: Nothing is added where the table says «ninguna».}}
    examples:
      - {by: us, inputs: {radius: 15, operation: one_lane, traffic: light, curbs: 2}, value: 6.10}
      - {by: us, inputs: {radius: 31, operation: one_lane_passing, traffic: mixed, curbs: 1}, value: 6.75}
      - {by: us, inputs: {radius: 31, operation: one_lane_passing, traffic: mixed, curbs: 2, shoulder_width: 2.5}, value: 5.30}
      - {by: us, inputs: {radius: 61, operation: two_lanes, traffic: heavy, curbs: 1, shoulder_width: 1.2}, value: 9.20}
      - {by: us, inputs: {radius: 61, operation: two_lanes, traffic: heavy, shoulder_width: 1.1}, value: 9.50}
      - {by: us, inputs: {radius: 19, operation: one_lane, traffic: light}, value: 5.25, notice: interpolated}
      - {by: us, inputs: {radius: 500, operation: two_lanes, traffic: light}, value: 8.00}
      - {by: us, inputs: {radius: inf, operation: two_lanes, traffic: light}, value: 7.50}
      - {by: us, inputs: {radius: 12, operation: one_lane, traffic: light}, status: out_of_range}

  - id: require_turning_roadway_width
    kind: requirement
    force: required
    title: {es: Ancho de un enlace, en: Width of a turning roadway}
    source: {label: Tabla 12-H, lines: [1728, 1749]}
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
      - {by: us, inputs: {radius: 31, operation: one_lane, traffic: mixed, curbs: 2}, value: {min: 5.60}}
