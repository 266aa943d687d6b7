# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: road_category_geometry
    kind: table
    title: {es: "Categorías de vías: geometría y operación", en: "Road categories: geometry and operation"}
    source: {label: "Tabla 2.03.1B", lines: [2236, 2268]}
    text:
      es: >-
        El otro sentido y la pista solo bus son posibles o deseables, pero no obligan. Las distancias son aproximadas. Las
        columnas de los cruces están en [[road_category_junctions]].
      en: >-
        The other direction and the bus lane are possible or desirable, but do not bind. Distances are approximate. The
        columns on junctions are in [[road_category_junctions]].
    axes:
      category:
        title: {es: Categoría, en: Category}
        choices:
          express_ap: {es: expresa (AP), en: express (AP), aliases: [AP]}
          express_av: {es: expresa (AV), en: express (AV), aliases: [AV]}
          trunk: {es: troncal, en: trunk, aliases: [T]}
          collector: {es: colectora-distribuidora, en: collector, aliases: [C-D, colectora]}
          service: {es: de servicio, en: service, aliases: [S, servicio]}
          local: {es: local, en: local, aliases: [L]}
          passage: {es: pasaje, en: passage, aliases: [F]}
          cycleway: {es: ciclovía, en: cycleway, aliases: [B]}
          pedestrian: {es: peatonal, en: pedestrian, aliases: [P]}
    fields:
      direction:
        title: {es: Sentido del tránsito, en: Direction of flow}
        type: choice
        choices:
          one_way: {es: "unidireccional, reversible o no", en: "one-way, reversible or not", aliases: [UD]}
          two_way: {es: bidireccional, en: two-way, aliases: [BD]}
      lanes: {title: {es: Mínimo de pistas por sentido, en: Fewest lanes in each direction}}
      continuity: {title: {es: Largo con continuidad funcional, en: Length with functional continuity}, type: range, unit: km}
      bus_stop_spacing: {title: {es: Distancia entre paradas de buses, en: Spacing of bus stops}, unit: m}
      other_direction:
        title: {es: Otro sentido posible, en: Other possible direction}
        type: choice
        choices:
          one_way: {es: "unidireccional, reversible o no", en: "one-way, reversible or not", aliases: [UD]}
          two_way: {es: bidireccional, en: two-way, aliases: [BD]}
      bus_lane:
        title: {es: "Pista solo bus, si procede", en: "Bus lane, where called for"}
        type: choice
        choices:
          included: {es: "al menos una, dentro del mínimo", en: "at least one, within the minimum"}
          added: {es: "al menos una, además del mínimo", en: "at least one, on top of the minimum"}
    stub: [category]
    columns:
      field: [direction, lanes, continuity, bus_stop_spacing, other_direction, bus_lane]
    lines: [2244, 2260]
    skip: [2245, 2246, 2247, 2249, 2251, 2253, 2255, 2259]
    tabs: [1, 2, 3, 4, 5, 0, 0]
    rows:
      - [express_ap, one_way, 3, ">10", ~, ~, ~]
      - [express_av, one_way, 3, ">8", 1000, ~, ~]
      - [trunk, one_way, 3, ">6", 500, two_way, included]
      - [collector, two_way, 2, ">4", 300, one_way, added]
      - [service, two_way, 2, ">2", 200, one_way, added]
      - [local, two_way, 1, ~, 200, ~, ~]
      - [passage, two_way, 1, ~, ~, ~, ~]
      - [cycleway, one_way, ~, ~, ~, two_way, ~]
      - [pedestrian, ~, ~, ~, ~, ~, ~]
    notes:
      - at: {category: [trunk, collector, service], field: bus_stop_spacing}
        text: {es: Los paraderos pueden ser diferidos., en: Stops may be split.}
      - at: {category: passage, field: lanes}
        text: {es: Los dos sentidos comparten la calzada., en: Both directions share the carriageway.}
    errata:
      - line: 2242
        status: layout
        map:
          - {lines: [2244, 2248], tabs: [0, 2, 3, 4, 5, 0, 0]}
          - {at: {category: trunk, field: other_direction}, line: 2251, tab: 2}
          - {at: {category: trunk, field: bus_lane}, line: 2251, tab: 3}
          - {at: {category: collector, field: other_direction}, line: 2253, tab: 2}
          - {at: {category: collector, field: bus_lane}, line: 2253, tab: 3}
          - {at: {category: service, field: other_direction}, line: 2255, tab: 2}
          - {at: {category: service, field: bus_lane}, line: 2255, tab: 3}
          - {at: {category: cycleway, field: other_direction}, line: 2259, tab: 2}
        evidence:
          es: >-
            EXPRESAS quedó deletreada, una letra por fila, y sus dos filas de datos parecen las categorías P y A. Se guardan
            como AP y AV, siglas del encabezado que el manual no explica.
          en: >-
            EXPRESAS is spelt out, one letter a row, so its two data rows look like categories P and A. They are stored as
            AP and AV, codes from the header that the manual does not explain.
      - line: 2250
        status: suspected
        at: {category: [trunk, service], field: lanes}
        printed: 3
        evidence:
          es: >-
            Estas pistas no caben en las calzadas mínimas del texto: 3 por sentido en los 14 m de la troncal (línea 2141),
            ni 2 por sentido en los 7 m de la vía de servicio (línea 2179).
          en: >-
            These lanes do not fit the text's minimum carriageways: 3 each way in the trunk road's 14 m (line 2141), nor 2
            each way in the service road's 7 m (line 2179).
      - line: 2252
        status: suspected
        at: {category: collector, field: continuity}
        printed: ">4"
        evidence: {es: La línea 2153 recomienda más de 3 km., en: Line 2153 recommends more than 3 km.}
      - line: 2254
        status: suspected
        at: {category: service, field: continuity}
        printed: ">2"
        evidence: {es: La línea 2171 recomienda más de 1 km., en: Line 2171 recommends more than 1 km.}
      - line: 2254
        status: suspected
        at: {category: service, field: bus_stop_spacing}
        printed: 200
        evidence: {es: La línea 2175 prefiere más de 300 m., en: Line 2175 prefers more than 300 m.}
      - line: 2257
        status: suspected
        printed: "1 [5]"
        corrected: "1 [6]"
        evidence:
          es: La nota 5 trata de cruces; la que habla de una calzada para ambos sentidos es la 6.
          en: Note 5 is about junctions; the one about a carriageway for both directions is note 6.
      - line: 2265
        status: corrected
        printed: Dh
        corrected: Dif.
        evidence:
          es: La columna que remite a esta nota usa la abreviatura Dif.
          en: The column that refers to this note uses the abbreviation Dif.
    examples:
      - {by: us, inputs: {category: express_av}, value: {lanes: 3, bus_stop_spacing: 1000}}
      - {by: us, inputs: {category: service}, value: {bus_stop_spacing: 200}, notice: erratum}

  - id: road_class_min_lanes
    kind: decision
    title: {es: Mínimo de pistas por sentido según la categoría, en: Fewest lanes in each direction by road class}
    source: {label: "2.03.2", lines: [2236, 2256]}
    inputs: [road_class]
    cases:
      - {when: road_class == express, then: road_category_geometry(category=express_av).lanes}
      - {when: road_class == trunk, then: road_category_geometry(category=trunk).lanes}
      - {when: road_class == collector, then: road_category_geometry(category=collector).lanes}
      - {when: road_class == service, then: road_category_geometry(category=service).lanes}
      - {when: road_class == local, then: road_category_geometry(category=local).lanes}
    examples:
      - {by: us, inputs: {road_class: collector}, value: 2}
      - {by: us, inputs: {road_class: trunk}, value: 3, notice: erratum}

  - id: require_class_lanes
    kind: requirement
    force: recommended
    title: {es: Pistas por sentido de la categoría, en: Lanes in each direction for the class}
    source: {label: "2.03.2", lines: [2236, 2256]}
    text:
      es: Se juzga como deseable, porque las calzadas mínimas del texto admiten menos pistas que la [[Tabla 2.03.1B]].
      en: It is judged as desirable, because the text's minimum carriageways allow fewer lanes than [[Tabla 2.03.1B]].
    element: cross_section
    judges: lanes_per_direction
    inputs:
      lanes_per_direction: {title: {es: Pistas por sentido, en: Lanes in each direction}, type: integer, min: 1}
      road_class: {}
    desirable_min: road_class_min_lanes(road_class)
    examples:
      - {by: us, inputs: {road_class: express}, value: {desirable_min: 3}}
