# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: turning_roadway_design_vehicles
    kind: table
    title: {es: Vehículos con que se calculó el ancho de los ramales, en: Vehicles behind the turning roadway widths}
    source: {label: "6.02.104, primer cuadro", lines: [5440, 5445]}
    text:
      es: >-
        Cada ancho deja holgura segura a estos vehículos. En una pareja, el primero adelanta al segundo. La cifra entre paréntesis
        es el largo del articulado, en metros.
      en: >-
        Each width leaves safe clearance for these vehicles. In a pair, the first passes the second. The figure in brackets is the
        articulated vehicle's length in metres.
    type: text
    axes:
      operation: {}
      traffic: {}
    stub: [operation]
    columns:
      traffic: [light, mixed, heavy]
    lines: [5443, 5445]
    rows:
      - [one_lane, L, C, "VA(15,2)"]
      - [one_lane_passing, L – C, L – C, C – C]
      - [two_lanes, L – C, C – C, "VA(15,2) – VA(15,2)"]
    errata:
      - line: 5444
        status: corrected
        at: {operation: one_lane_passing, traffic: light}
        printed: L – C
        corrected: L – L
        evidence:
          es: >-
            El texto asigna L – C al caso II-B, que es más ancho, y el segundo cuadro lo da como límite extremo del II-A. La única
            pareja menor es L – L, que es también la del original español.
          en: >-
            The text assigns L – C to the wider case II-B, and the second chart gives it as the extreme limit of II-A. The only
            smaller pair is L – L, which the Spanish original also has.
    examples:
      - {by: source, lines: [5440, 5440], inputs: {operation: one_lane_passing, traffic: mixed}, value: L – C}
      - {by: us, inputs: {operation: one_lane_passing, traffic: light}, value: L – L, notice: erratum}

  - id: turning_roadway_largest_vehicles
    kind: table
    title: {es: Mayores vehículos que caben en el ancho de un ramal, en: Largest vehicles that fit a turning roadway's width}
    source: {label: "6.02.104, segundo cuadro", lines: [5447, 5458]}
    text:
      es: >-
        Estos vehículos pasan casi sin holgura, despacio y con un conductor diestro. En una pareja, cualquiera puede adelantar al
        otro detenido. VA(15,2) es un articulado de 15,2 m.
      en: >-
        These vehicles get through with almost no clearance, slowly and with a skilled driver. In a pair, either can pass the
        other when it has stopped. VA(15,2) is an articulated vehicle 15.2 m long.
    type: text
    axes:
      operation: {}
      traffic: {}
    stub: [operation]
    columns:
      traffic: [light, mixed, heavy]
    lines: [5452, 5454]
    rows:
      - [one_lane, "VA(15,2)", "VA(15,2)", "VA(16,7)"]
      - [one_lane_passing, L – C, "L – VA(15,2)", "C – VA(15,2)"]
      - [two_lanes, "C – VA(15,2)", "VA(15,2) – VA(15,2)", "VA(16,7) – VA(16,7)"]
    examples:
      - {by: source, lines: [5456, 5456], inputs: {operation: one_lane, traffic: light}, value: "VA(15,2)"}
      - {by: source, lines: [5458, 5458], inputs: {operation: one_lane_passing, traffic: mixed}, value: "L – VA(15,2)"}
