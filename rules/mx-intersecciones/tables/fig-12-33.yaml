# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  u_turn: {es: Retorno, en: U-turn opening}
items:
  - id: u_turn_median_width
    kind: table
    title: {es: Anchura mínima de la faja separadora para la vuelta en U, en: Minimum median width for a U-turn}
    source: {label: Fig. 12.33, lines: [1312, 1323]}
    unit: m
    axes:
      vehicle: {}
      maneuver: {}
    stub: [maneuver]
    columns:
      vehicle: [DE-335, DE-610, DE-1220, DE-1525]
    lines: [1316, 1321]
    tabs: [1, 3, 4, 5, 6]
    rows:
      - [inner_to_inner,       10.00, 20.00, 18.00, 21.00]
      - [inner_to_outer,       6.00,  16.00, 15.00, 18.00]
      - [inner_to_shoulder,    3.00,  13.00, 12.00, 15.00]
      - [outer_to_outer,       2.50,  12.00, 11.00, 14.00]
      - [outer_to_shoulder,    0,     9.00,  8.00,  11.00]
      - [shoulder_to_shoulder, 0,     6.00,  5.00,  8.00]
    notes:
      - at: {maneuver: [inner_to_shoulder, outer_to_shoulder, shoulder_to_shoulder]}
        text:
          es: El acotamiento se usa solo en casos extremos, para camiones y semirremolques ocasionales.
          en: The shoulder is used only in extreme cases, for the occasional lorry or semitrailer.
      - at: {}
        text:
          es: Supone carriles de {u_turn_assumptions.lane_width}.
          en: It assumes lanes of {u_turn_assumptions.lane_width}.
    relations:
      - name: long_semitrailer
        equals: u_turn_median_width(vehicle='DE-1220', maneuver=maneuver) + u_turn_width_comparison.extra_width
        when: vehicle == 'DE-1525'
    examples:
      - {by: us, inputs: {vehicle: DE-610, maneuver: inner_to_outer}, value: 16.00}
      - {by: us, inputs: {vehicle: DE-335, maneuver: shoulder_to_shoulder}, value: 0}
      - {by: us, inputs: {vehicle: DE-450, maneuver: inner_to_inner}, status: not_tabulated}
      - {by: us, inputs: {vehicle: DE-335, maneuver: outer_to_shoulder}, value: 0, notice: note}

  - id: u_turn_vehicle_length
    kind: table
    title: {es: Longitud del vehículo que espera en la abertura, en: Length of the vehicle waiting in the opening}
    source: {label: Fig. 12.33, lines: [1313, 1315]}
    unit: m
    axes:
      vehicle: {}
    stub: []
    columns:
      vehicle: [DE-335, DE-610, DE-1220, DE-1525]
    lines: [1315, 1315]
    tabs: [3, 4, 5, 6]
    rows:
      - [5.90, 9.15, 15.25, 16.80]
    relations:
      - name: vehicle_table
        equals: design_vehicle_dimensions(vehicle).length
        tolerance: 0.025
        reason: {es: La figura redondea a cinco centímetros., en: The figure rounds to five centimetres.}
    errata:
      - line: 1315
        status: corrected
        at: {vehicle: DE-335}
        printed: 5.90
        corrected: 5.80
        evidence:
          es: La Tabla 5-E da 580 cm, suma de vuelos y distancia entre ejes, y 12.4.9 B repite 5.80 m.
          en: Tabla 5-E gives 580 cm, the sum of overhangs and wheelbase, and 12.4.9 B repeats 5.80 m.
    examples:
      - {by: us, inputs: {vehicle: DE-335}, value: 5.80, notice: erratum}

  - id: require_u_turn_median_width
    kind: requirement
    force: required
    title: {es: Anchura de la faja en un retorno, en: Median width at a U-turn}
    source: {label: Fig. 12.33, lines: [1312, 1323]}
    also: [{label: 12.4.2 G (1), lines: [1327, 1327]}]
    element: u_turn
    judges: median_width
    inputs: [vehicle, maneuver]
    min: u_turn_median_width(vehicle, maneuver)
    desirable_min: max(u_turn_median_width(vehicle, maneuver), design_vehicle_dimensions(vehicle).length)
    examples:
      - {by: us, inputs: {vehicle: DE-610, maneuver: shoulder_to_shoulder}, value: {min: 6, desirable_min: 9.15}}
