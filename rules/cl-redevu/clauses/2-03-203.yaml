# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s2_03_203
    kind: section
    title: {es: Vía colectora, en: Collector road}
    source: {label: "2.03.203", lines: [2150, 2166]}
    text:
      es: Reparte el tránsito entre los barrios y la red principal, sin separarse de su entorno.
      en: It distributes traffic between neighbourhoods and the main network, with no separation from its surroundings.

  - id: collector_road
    kind: definition
    title: {es: Vía colectora, en: Collector road}
    source: {label: "2.03.203 a)", lines: [2152, 2152]}
    text:
      es: La que lleva de las viviendas al trabajo y los servicios, y recoge o entrega el tránsito de las calles menores.
      en: One that leads from homes to work and services, and gathers or delivers the traffic of lesser streets.

  - id: collector_continuity
    kind: clause
    force: recommended
    title: {es: Continuidad de la vía colectora, en: Continuity of a collector road}
    source: {label: "2.03.203 b)", lines: [2153, 2153]}
    text:
      es: Sirve viajes medianos, y conviene que conserve su función por más de {length}.
      en: It serves medium trips, and should keep its function for more than {length}.
    values:
      length: {value: 3 km, title: {es: Continuidad funcional, en: Functional continuity}}
    errata:
      - line: 2153
        status: suspected
        at: {field: length}
        printed: 3
        evidence: {es: La tabla 2.03.1B pide más de 4 km (línea 2252)., en: Table 2.03.1B asks for more than 4 km (line 2252).}

  - id: collector_speed
    kind: clause
    force: required
    title: {es: Velocidad de la vía colectora, en: Speed of a collector road}
    source: {label: "2.03.203 b)", lines: [2153, 2153]}
    text:
      es: Una vía colectora se diseña para {design_speed}.
      en: A collector road is designed for {design_speed}.
    values:
      design_speed: {value: 40..50 km/h, title: {es: Velocidad de diseño, en: Design speed}}

  - id: collector_traffic
    kind: clause
    force: required
    title: {es: Tránsito de la vía colectora, en: Traffic on a collector road}
    source: {label: "2.03.203 c), d)", lines: [2154, 2155]}
    text:
      es: Tiene capacidad media a alta y lleva sobre todo automóviles. La tracción animal se restringe.
      en: It has medium to high capacity and carries mostly cars. Animal-drawn vehicles are restricted.

  - id: collector_crossings
    kind: clause
    force: required
    title: {es: Cruces de la vía colectora, en: Crossings of a collector road}
    source: {label: "2.03.203 e), f)", lines: [2156, 2157]}
    text:
      es: >-
        Sus cruces pueden estar a cualquier nivel y distancia. Tiene la preferencia, salvo ante expresas y troncales, donde el cruce se
        controla.
      en: >-
        Its junctions may be at any level and spacing. It has priority, except at express and trunk roads, where the junction is
        controlled.

  - id: collector_segregation
    kind: clause
    force: required
    title: {es: Entorno de la vía colectora, en: Surroundings of a collector road}
    source: {label: "2.03.203 g)", lines: [2158, 2158]}
    text:
      es: Nada la separa de su entorno; un servicio al borde necesita accesos normalizados.
      en: Nothing separates it from its surroundings; a roadside service needs standard accesses.

  - id: collector_parking
    kind: clause
    force: permitted
    title: {es: Estacionamiento en la vía colectora, en: Parking on a collector road}
    source: {label: "2.03.203 h)", lines: [2159, 2159]}
    text:
      es: En una vía colectora cabe prohibir el estacionamiento a todo vehículo.
      en: On a collector road, parking may be banned for all vehicles.

  - id: collector_right_of_way
    kind: clause
    force: required
    title: {es: Faja de la vía colectora, en: Right of way of a collector road}
    source: {label: "2.03.203 i)", lines: [2160, 2160]}
    text:
      es: Una vía colectora mide al menos {min_width} entre líneas oficiales.
      en: A collector road measures at least {min_width} between property lines.
    values:
      min_width: {value: 20 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: collector_carriageway
    kind: clause
    force: required
    title: {es: Calzadas de la vía colectora, en: Carriageways of a collector road}
    source: {label: "2.03.203 j)", lines: [2161, 2161]}
    text:
      es: Sus calzadas suman al menos {min_width} de pavimento.
      en: Its carriageways add up to at least {min_width} of pavement.
    values:
      min_width: {value: 14 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: collector_pair
    kind: clause
    force: permitted
    title: {es: Par colector, en: Collector pair}
    source: {label: "2.03.203 k)", lines: [2162, 2164]}
    text:
      es: >-
        La mediana es opcional. También cabe repartir los sentidos en dos calles, cada una con al menos {right_of_way} entre
        líneas oficiales y {carriageway_width} de calzada.
      en: >-
        A median is optional. The two directions may also be split between two streets, each with at least {right_of_way}
        between property lines and {carriageway_width} of carriageway.
    values:
      right_of_way: {value: 15 m, title: {es: Ancho entre líneas oficiales, en: Right of way}}
      carriageway_width: {value: 7 m, title: {es: Ancho de calzada, en: Carriageway width}}

  - id: collector_sidewalks
    kind: clause
    force: required
    title: {es: Aceras de la vía colectora, en: Sidewalks of a collector road}
    source: {label: "2.03.203 l)", lines: [2165, 2165]}
    text:
      es: Una vía colectora lleva una acera a cada lado, de {min_width} o más.
      en: A collector road has a sidewalk on each side, of {min_width} or more.
    values:
      min_width: {value: 3 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: collector_cycleways
    kind: clause
    force: permitted
    title: {es: Ciclovías en la vía colectora, en: Cycleways on a collector road}
    source: {label: "2.03.203 m)", lines: [2166, 2166]}
    text:
      es: Una vía colectora puede llevar ciclovías o no.
      en: A collector road may have cycleways or not.

  - id: s2_03_204
    kind: section
    title: {es: Vía de servicio, en: Service road}
    source: {label: "2.03.204", lines: [2168, 2182]}
    text:
      es: Calle comercial, con buses y estacionamiento, abierta a su entorno.
      en: A commercial street, with buses and parking, open to its surroundings.

  - id: service_road
    kind: definition
    title: {es: Vía de servicio, en: Service road}
    source: {label: "2.03.204 a)", lines: [2170, 2170]}
    text:
      es: La calle principal de un centro o subcentro, que da acceso a sus tiendas y servicios.
      en: The main street of a centre or subcentre, which gives access to its shops and services.

  - id: service_continuity
    kind: clause
    force: recommended
    title: {es: Continuidad de la vía de servicio, en: Continuity of a service road}
    source: {label: "2.03.204 b)", lines: [2171, 2171]}
    text:
      es: Sirve viajes medianos, y conviene que conserve su función por más de {length}.
      en: It serves medium trips, and should keep its function for more than {length}.
    values:
      length: {value: 1 km, title: {es: Continuidad funcional, en: Functional continuity}}
    errata:
      - line: 2171
        status: suspected
        at: {field: length}
        printed: 1
        evidence: {es: La tabla 2.03.1B pide más de 2 km (línea 2254)., en: Table 2.03.1B asks for more than 2 km (line 2254).}

  - id: service_speed
    kind: clause
    force: required
    title: {es: Velocidad de la vía de servicio, en: Speed of a service road}
    source: {label: "2.03.204 b)", lines: [2171, 2171]}
    text:
      es: Una vía de servicio se diseña para {design_speed}.
      en: A service road is designed for {design_speed}.
    values:
      design_speed: {value: 30..40 km/h, title: {es: Velocidad de diseño, en: Design speed}}

  - id: service_traffic
    kind: clause
    force: required
    title: {es: Tránsito de la vía de servicio, en: Traffic on a service road}
    source: {label: "2.03.204 c), d)", lines: [2172, 2173]}
    text:
      es: Tiene capacidad media y lleva sobre todo buses. La tracción animal se restringe.
      en: It has medium capacity and carries mostly buses. Animal-drawn vehicles are restricted.

  - id: service_crossings
    kind: clause
    force: required
    title: {es: Cruces de la vía de servicio, en: Crossings of a service road}
    source: {label: "2.03.204 e), f)", lines: [2174, 2175]}
    text:
      es: >-
        Sus cruces pueden estar a cualquier nivel y distancia. Tiene preferencia únicamente ante vías locales y pasajes, en cruces que
        pueden controlarse.
      en: >-
        Its junctions may be at any level and spacing. It has priority only over local streets and passages, at junctions that may be
        controlled.

  - id: service_bus_stops
    kind: clause
    force: recommended
    title: {es: Paraderos de la vía de servicio, en: Bus stops on a service road}
    source: {label: "2.03.204 f)", lines: [2175, 2175]}
    text:
      es: Es preferible que los paraderos disten más de {spacing} entre sí.
      en: Bus stops should preferably be more than {spacing} apart.
    values:
      spacing: {value: 300 m, title: {es: Distancia entre paraderos, en: Spacing of stops}}
    errata:
      - line: 2175
        status: suspected
        at: {field: spacing}
        printed: 300
        evidence: {es: La tabla 2.03.1B da unos 200 m (línea 2254)., en: Table 2.03.1B gives about 200 m (line 2254).}

  - id: require_service_bus_stop_spacing
    kind: requirement
    force: recommended
    title: {es: Distancia entre paraderos en una vía de servicio, en: Bus stop spacing on a service road}
    source: {label: "2.03.204 f)", lines: [2175, 2175]}
    element: road
    judges: bus_stop_spacing
    inputs:
      bus_stop_spacing: {title: {es: Distancia entre paraderos, en: Spacing of bus stops}, unit: m, min: 0}
      road_class: {}
    when: road_class == service
    desirable_min: service_bus_stops.spacing
    strict: true
    examples:
      - {by: us, inputs: {road_class: service}, value: {desirable_min: 300}, notice: erratum}

  - id: service_segregation
    kind: clause
    force: informative
    title: {es: Entorno de la vía de servicio, en: Surroundings of a service road}
    source: {label: "2.03.204 g)", lines: [2176, 2176]}
    text:
      es: Nada la separa de su entorno.
      en: Nothing separates it from its surroundings.

  - id: service_parking
    kind: clause
    force: required
    title: {es: Estacionamiento en la vía de servicio, en: Parking on a service road}
    source: {label: "2.03.204 h)", lines: [2177, 2177]}
    text:
      es: Se puede estacionar, pero en una banda propia, tan ancha como pida la disposición de los vehículos.
      en: Parking is allowed, but in a strip of its own, as wide as the parking layout needs.

  - id: service_right_of_way
    kind: clause
    force: required
    title: {es: Faja de la vía de servicio, en: Right of way of a service road}
    source: {label: "2.03.204 i)", lines: [2178, 2178]}
    text:
      es: Una vía de servicio mide al menos {min_width} entre líneas oficiales.
      en: A service road measures at least {min_width} between property lines.
    values:
      min_width: {value: 15 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: service_carriageway
    kind: clause
    force: required
    title: {es: Calzada de la vía de servicio, en: Carriageway of a service road}
    source: {label: "2.03.204 j), k)", lines: [2179, 2180]}
    text:
      es: Tiene un único cauce, con al menos {min_width} de pavimento, sea de uno o de dos sentidos.
      en: It has a single corridor, with at least {min_width} of pavement, whether one-way or two-way.
    values:
      min_width: {value: 7 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: service_sidewalks
    kind: clause
    force: required
    title: {es: Aceras de la vía de servicio, en: Sidewalks of a service road}
    source: {label: "2.03.204 l)", lines: [2181, 2181]}
    text:
      es: Una vía de servicio lleva una acera a cada lado, de {min_width} o más en su punto más estrecho.
      en: A service road has a sidewalk on each side, of {min_width} or more at its narrowest.
    values:
      min_width: {value: 2.5 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: service_cycleways
    kind: clause
    force: permitted
    title: {es: Ciclovías en la vía de servicio, en: Cycleways on a service road}
    source: {label: "2.03.204 m)", lines: [2182, 2182]}
    text:
      es: Una vía de servicio puede llevar ciclovías o no.
      en: A service road may have cycleways or not.
