# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  main_lanes: {title: {es: Vías de la carretera principal, en: Lanes of the main road}, type: integer, min: 1}
  main_volume: {title: {es: IHP de la carretera principal, en: Design hour volume of the main road}, unit: veh/h, min: 0}
  minor_volume: {title: {es: IHP de la carretera secundaria, en: Design hour volume of the minor road}, unit: veh/h, min: 0}
items:
  - id: minor_road_capacity
    kind: table
    title:
      es: Tráfico de la secundaria que admite un cruce sin vías adicionales
      en: Minor-road traffic that a junction takes without extra lanes
    source: {label: Tabla III, lines: [187, 196]}
    unit: veh/h
    axes:
      main_lanes: {read: exact}
      main_volume: {read: linear}
    stub: []
    tabs: [2, 3, 4]
    blocks:
      - at: {main_lanes: 2}
        columns:
          main_volume: [400, 500, 650]
        lines: [194, 194]
        rows:
          - [250, 200, 100]
      - at: {main_lanes: 4}
        columns:
          main_volume: [1000, 1500, 2000]
        lines: [196, 196]
        rows:
          - [100, 50, 25]
    errata:
      - line: 192
        status: layout
        evidence:
          es: >-
            La cabecera repite la primera fila de datos, que no puede encabezar las intensidades de cuatro vías. Cada fila
            de carretera principal encabeza aquí la de secundaria que la sigue.
          en: >-
            The header repeats the first data row, which cannot head the four-lane volumes. Here each main-road row heads
            the minor-road row below it.
    relations:
      - {name: order, decreases_with: main_volume}
    examples:
      - {by: us, inputs: {main_lanes: 2, main_volume: 500}, value: 200}
      - {by: us, inputs: {main_lanes: 4, main_volume: 1250}, value: 75, notice: interpolated}
      - {by: us, inputs: {main_lanes: 3, main_volume: 500}, status: not_tabulated}

  - id: extra_lanes_needed
    kind: decision
    title: {es: Si la intersección necesita vías adicionales, en: Whether the intersection needs extra lanes}
    source: {label: Tabla III, lines: [185, 196]}
    text:
      es: >-
        Hacen falta en cuanto se alcanzan las intensidades tabuladas. Fuera de la tabla solo se responde si las dos
        carreteras quedan del mismo lado de su columna extrema.
      en: >-
        They are needed as soon as the tabulated volumes are reached. Outside the table there is an answer only if both
        roads lie on the same side of its end column.
    inputs: [main_lanes, main_volume, minor_volume]
    where:
      first:
        title: {es: Menor IHP tabulada de la principal, en: Lowest tabulated main-road volume}
        formula: 400 if main_lanes == 2 else 1000
        unit: veh/h
      last:
        title: {es: Mayor IHP tabulada de la principal, en: Highest tabulated main-road volume}
        formula: 650 if main_lanes == 2 else 2000
        unit: veh/h
      threshold:
        title: {es: IHP de la secundaria que pide vías adicionales, en: Minor-road volume that calls for extra lanes}
        formula: minor_road_capacity(main_lanes, main_volume=min(max(main_volume, first), last))
        unit: veh/h
    notices:
      - when: main_volume < first or main_volume > last
        code: editorial
        text:
          es: La IHP de la principal queda fuera de la tabla; la respuesta se deduce de su columna extrema.
          en: The main road's volume lies outside the table; the answer is inferred from its end column.
    type: boolean
    cases:
      - {when: minor_volume >= threshold and main_volume >= first, then: true}
      - {when: minor_volume <= threshold and main_volume < first, then: false}
      - {when: minor_volume < threshold and main_volume <= last, then: false}
      - refuse: out_of_range
        because:
          es: La IHP de la principal queda fuera de la Tabla III, y su columna extrema no basta para decidir.
          en: The main road's volume lies outside Tabla III, and its end column is not enough to decide.
    examples:
      - {by: us, inputs: {main_lanes: 2, main_volume: 500, minor_volume: 200}, value: true}
      - {by: us, inputs: {main_lanes: 2, main_volume: 500, minor_volume: 199}, value: false}
      - {by: us, inputs: {main_lanes: 4, main_volume: 2500, minor_volume: 30}, value: true, notice: editorial}
      - {by: us, inputs: {main_lanes: 2, main_volume: 300, minor_volume: 100}, value: false, notice: editorial}
      - {by: us, inputs: {main_lanes: 2, main_volume: 300, minor_volume: 280}, status: out_of_range}
      - {by: us, inputs: {main_lanes: 4, main_volume: 2500, minor_volume: 10}, status: out_of_range}
