# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s2_03_201
    kind: section
    title: {es: Vía expresa, en: Express road}
    source: {label: "2.03.201", lines: [2115, 2128]}
    text:
      es: La vía más rápida y de más capacidad, aislada de su entorno y con cruces escasos.
      en: The fastest road and the one of most capacity, cut off from its surroundings and with few junctions.

  - id: express_road
    kind: definition
    title: {es: Vía expresa, en: Express road}
    source: {label: "2.03.201 a)", lines: [2116, 2116]}
    text:
      es: La que comunica entre sí las áreas urbanas de distintas comunas de una región.
      en: One that links the urban areas of different municipalities across a region.

  - id: express_continuity
    kind: clause
    force: recommended
    title: {es: Continuidad de la vía expresa, en: Continuity of an express road}
    source: {label: "2.03.201 b)", lines: [2117, 2117]}
    text:
      es: Sirve viajes largos, y conviene que conserve su función por más de {length}.
      en: It serves long trips, and should keep its function for more than {length}.
    values:
      length: {value: 8 km, title: {es: Continuidad funcional, en: Functional continuity}}

  - id: express_speed
    kind: clause
    force: required
    title: {es: Velocidad de la vía expresa, en: Speed of an express road}
    source: {label: "2.03.201 b)", lines: [2117, 2117]}
    text:
      es: Una vía expresa se diseña para {design_speed}.
      en: An express road is designed for {design_speed}.
    values:
      design_speed: {value: 80..100 km/h, title: {es: Velocidad de diseño, en: Design speed}}

  - id: express_traffic
    kind: clause
    force: required
    title: {es: Tránsito de la vía expresa, en: Traffic on an express road}
    source: {label: "2.03.201 c), d)", lines: [2118, 2119]}
    text:
      es: >-
        Tiene capacidad muy alta y lleva sobre todo automóviles, además de buses y camiones. No admite vehículos movidos por
        animales o personas.
      en: >-
        It has very high capacity and carries mostly cars, with buses and lorries too. Vehicles drawn by animals or people
        are not admitted.

  - id: express_grade_separation
    kind: clause
    force: recommended
    title: {es: Cruces a desnivel, en: Grade-separated crossings}
    source: {label: "2.03.201 e)", lines: [2120, 2120]}
    text:
      es: Es preferible que vehículos y peatones la crucen a otro nivel.
      en: Vehicles and pedestrians should preferably cross it at another level.

  - id: express_junction_spacing
    kind: clause
    force: required
    title: {es: Cruces y paradas de la vía expresa, en: Junctions and stops on an express road}
    source: {label: "2.03.201 f)", lines: [2121, 2121]}
    text:
      es: >-
        Entre cruces quedan al menos {min_spacing}, y cada uno es como mínimo un enlace controlado. Los buses paran
        únicamente en sitios hechos para ello.
      en: >-
        Junctions are at least {min_spacing} apart, and each is at the least a controlled interchange. Buses stop only at
        places built for it.
    values:
      min_spacing: {value: 1000 m, title: {es: Distancia mínima entre cruces, en: Minimum junction spacing}}

  - id: express_segregation
    kind: clause
    force: required
    title: {es: Segregación de la vía expresa, en: Segregation of an express road}
    source: {label: "2.03.201 g)", lines: [2122, 2122]}
    text:
      es: Por lo general queda del todo separada de las actividades vecinas; un servicio al borde necesita accesos especiales.
      en: As a rule it is wholly separated from neighbouring activities; a roadside service needs special accesses.

  - id: express_parking
    kind: clause
    force: required
    title: {es: Estacionamiento en la vía expresa, en: Parking on an express road}
    source: {label: "2.03.201 h)", lines: [2123, 2123]}
    text:
      es: Ningún vehículo puede estacionar ni parar en la calzada, a ninguna hora.
      en: No vehicle may park or stop on the carriageway, at any time.

  - id: express_right_of_way
    kind: clause
    force: required
    title: {es: Faja de la vía expresa, en: Right of way of an express road}
    source: {label: "2.03.201 i)", lines: [2124, 2124]}
    text:
      es: Una vía expresa mide al menos {min_width} entre líneas oficiales.
      en: An express road measures at least {min_width} between property lines.
    values:
      min_width: {value: 50 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: express_carriageway
    kind: clause
    force: required
    title: {es: Calzadas de la vía expresa, en: Carriageways of an express road}
    source: {label: "2.03.201 j)", lines: [2125, 2125]}
    text:
      es: Sus calzadas suman al menos {min_width} de pavimento.
      en: Its carriageways add up to at least {min_width} of pavement.
    values:
      min_width: {value: 21 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: express_median
    kind: clause
    force: required
    title: {es: Mediana de la vía expresa, en: Median of an express road}
    source: {label: "2.03.201 k)", lines: [2126, 2126]}
    text:
      es: >-
        Los dos sentidos van canalizados en un mismo cauce, separados por una mediana de {min_width} o más. Puede llevar
        caleteras.
      en: Both directions run channelised in one corridor, parted by a median of {min_width} or more. It may have frontage roads.
    values:
      min_width: {value: 2 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: express_frontage_roads
    kind: clause
    force: required
    title: {es: Caleteras y aceras, en: Frontage roads and sidewalks}
    source: {label: "2.03.201 l)", lines: [2127, 2127]}
    text:
      es: Lleva caleteras, salvo por razones muy fundadas, y por fuera de ellas aceras de {sidewalk_width} o más.
      en: It has frontage roads, unless there are very good reasons, and outside them sidewalks of {sidewalk_width} or more.
    values:
      sidewalk_width: {value: 4 m, title: {es: Ancho mínimo de acera, en: Minimum sidewalk width}}

  - id: express_cycleways
    kind: clause
    force: required
    title: {es: Ciclovías en la vía expresa, en: Cycleways on an express road}
    source: {label: "2.03.201 m)", lines: [2128, 2128]}
    text:
      es: No lleva ciclovías; el manual las admite en las vías locales.
      en: It has no cycleways; the manual allows them on the local roads.
    errata:
      - line: 2128
        status: suspected
        printed: pueden existir en las vías locales
        evidence:
          es: La línea 2199 excluye las ciclovías de las vías locales. Quizá aquí se trate de las caleteras.
          en: Line 2199 rules cycleways out of local streets. The frontage roads may be meant here.

  - id: s2_03_202
    kind: section
    title: {es: Vía troncal, en: Trunk road}
    source: {label: "2.03.202", lines: [2130, 2146]}
    text:
      es: Vía de alta capacidad, con preferencia sobre casi todas las demás. Puede ser una sola o un par de sentido único.
      en: A road of high capacity, with priority over nearly all others. It may be a single road or a one-way pair.

  - id: trunk_road
    kind: definition
    title: {es: Vía troncal, en: Trunk road}
    source: {label: "2.03.202 a)", lines: [2132, 2132]}
    text:
      es: La que une los sectores urbanos de un conjunto de comunas.
      en: One that joins the urban districts of a group of municipalities.

  - id: trunk_continuity
    kind: clause
    force: recommended
    title: {es: Continuidad de la vía troncal, en: Continuity of a trunk road}
    source: {label: "2.03.202 b)", lines: [2133, 2133]}
    text:
      es: Sirve viajes largos, y conviene que conserve su función por más de {length}.
      en: It serves long trips, and should keep its function for more than {length}.
    values:
      length: {value: 6 km, title: {es: Continuidad funcional, en: Functional continuity}}

  - id: trunk_speed
    kind: clause
    force: required
    title: {es: Velocidad de la vía troncal, en: Speed of a trunk road}
    source: {label: "2.03.202 b)", lines: [2133, 2133]}
    text:
      es: Una vía troncal se diseña para {design_speed}.
      en: A trunk road is designed for {design_speed}.
    values:
      design_speed: {value: 50..80 km/h, title: {es: Velocidad de diseño, en: Design speed}}

  - id: trunk_traffic
    kind: clause
    force: required
    title: {es: Tránsito de la vía troncal, en: Traffic on a trunk road}
    source: {label: "2.03.202 c), d)", lines: [2134, 2135]}
    text:
      es: Tiene capacidad alta y lleva sobre todo buses y automóviles. No admite vehículos movidos por animales o personas.
      en: It has high capacity and carries mostly buses and cars. Vehicles drawn by animals or people are not admitted.

  - id: trunk_crossings
    kind: clause
    force: required
    title: {es: Cruces de la vía troncal, en: Crossings of a trunk road}
    source: {label: "2.03.202 e)", lines: [2136, 2136]}
    text:
      es: >-
        Sus cruces pueden ser a nivel o a desnivel. Solo cede el paso a las expresas, y con otra troncal el cruce a nivel se controla.
        Los peatones cruzan únicamente a desnivel o en semáforos.
      en: >-
        Its junctions may be at grade or separated. It gives way only to express roads, and an at-grade junction with another trunk
        road is controlled. Pedestrians cross only at another level or at signals.

  - id: trunk_junction_spacing
    kind: clause
    force: required
    title: {es: Separación de cruces y paraderos, en: Spacing of junctions and stops}
    source: {label: "2.03.202 f)", lines: [2137, 2137]}
    text:
      es: >-
        Cruces, paraderos, servicios y otros puntos singulares se espacian lo bastante para no entorpecer de forma notoria
        la circulación.
      en: Junctions, stops, services and other special points are spaced widely enough not to hamper the flow noticeably.

  - id: trunk_segregation
    kind: clause
    force: required
    title: {es: Segregación de la vía troncal, en: Segregation of a trunk road}
    source: {label: "2.03.202 g)", lines: [2138, 2138]}
    text:
      es: Está separada en parte de su entorno; un servicio al borde necesita accesos normalizados.
      en: It is partly separated from its surroundings; a roadside service needs standard accesses.

  - id: trunk_parking
    kind: clause
    force: required
    title: {es: Estacionamiento en la vía troncal, en: Parking on a trunk road}
    source: {label: "2.03.202 h)", lines: [2139, 2139]}
    text:
      es: Ningún vehículo puede estacionar ni parar en la calzada, a ninguna hora.
      en: No vehicle may park or stop on the carriageway, at any time.

  - id: trunk_right_of_way
    kind: clause
    force: required
    title: {es: Faja de la vía troncal, en: Right of way of a trunk road}
    source: {label: "2.03.202 i)", lines: [2140, 2140]}
    text:
      es: Una vía troncal mide al menos {min_width} entre líneas oficiales.
      en: A trunk road measures at least {min_width} between property lines.
    values:
      min_width: {value: 30 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: trunk_carriageway
    kind: clause
    force: required
    title: {es: Calzadas de la vía troncal, en: Carriageways of a trunk road}
    source: {label: "2.03.202 j)", lines: [2141, 2141]}
    text:
      es: Sus calzadas suman al menos {min_width} de pavimento.
      en: Its carriageways add up to at least {min_width} of pavement.
    values:
      min_width: {value: 14 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: trunk_pair
    kind: clause
    force: permitted
    title: {es: Par troncal, en: Trunk pair}
    source: {label: "2.03.202 k)", lines: [2142, 2144]}
    text:
      es: >-
        La mediana es opcional. También cabe repartir los sentidos en dos calles, cada una con al menos {right_of_way} entre
        líneas oficiales y {carriageway_width} de calzada.
      en: >-
        A median is optional. The two directions may also be split between two streets, each with at least {right_of_way}
        between property lines and {carriageway_width} of carriageway.
    values:
      right_of_way: {value: 20 m, title: {es: Ancho entre líneas oficiales, en: Right of way}}
      carriageway_width: {value: 7 m, title: {es: Ancho de calzada, en: Carriageway width}}

  - id: trunk_sidewalks
    kind: clause
    force: required
    title: {es: Aceras de la vía troncal, en: Sidewalks of a trunk road}
    source: {label: "2.03.202 l)", lines: [2145, 2145]}
    text:
      es: Una vía troncal lleva una acera a cada lado, de {min_width} o más en su punto más estrecho.
      en: A trunk road has a sidewalk on each side, of {min_width} or more at its narrowest.
    values:
      min_width: {value: 3.5 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: trunk_cycleways
    kind: clause
    force: permitted
    title: {es: Ciclovías en la vía troncal, en: Cycleways on a trunk road}
    source: {label: "2.03.202 m)", lines: [2146, 2146]}
    text:
      es: Admite ciclopistas o ciclobandas, que pueden ir por la acera.
      en: It admits cycle tracks or cycle lanes, which may run on the sidewalk.
