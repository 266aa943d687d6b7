# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  dead_end: {es: Calle sin salida, en: Dead-end street}
quantities:
  initial_length: {title: {es: Largo del tramo inicial ensanchado, en: Length of the widened first stretch}, unit: m, min: 0, default: 0}
items:
  - id: s2_03_205
    kind: section
    title: {es: Vía local, en: Local street}
    source: {label: "2.03.205", lines: [2186, 2199]}
    text:
      es: Calle lenta de acceso a las viviendas. Si no tiene salida, su largo está limitado.
      en: A slow street that gives access to homes. If it is a dead end, its length is limited.

  - id: local_road
    kind: definition
    title: {es: Vía local, en: Local street}
    source: {label: "2.03.205 a)", lines: [2187, 2187]}
    text:
      es: La que conecta las viviendas con las vías troncales, colectoras y de servicio.
      en: One that connects homes with trunk, collector and service roads.

  - id: local_speed
    kind: clause
    force: required
    title: {es: Velocidad de la vía local, en: Speed of a local street}
    source: {label: "2.03.205 b)", lines: [2188, 2188]}
    text:
      es: Sirve viajes cortos, sin continuidad para el transporte, y se diseña para {design_speed}.
      en: It serves short trips, with no continuity for transport services, and is designed for {design_speed}.
    values:
      design_speed: {value: 20..30 km/h, title: {es: Velocidad de diseño, en: Design speed}}

  - id: local_traffic
    kind: clause
    force: informative
    title: {es: Tránsito de la vía local, en: Traffic on a local street}
    source: {label: "2.03.205 c), d)", lines: [2189, 2190]}
    text:
      es: >-
        Tiene capacidad media o baja. La usan automóviles y vehículos movidos por animales o personas; los buses, solo por
        excepción.
      en: It has medium or low capacity. Cars and vehicles drawn by animals or people use it; buses, only by exception.

  - id: local_crossings
    kind: clause
    force: required
    title: {es: Cruces de la vía local, en: Crossings of a local street}
    source: {label: "2.03.205 e), f)", lines: [2191, 2192]}
    text:
      es: Sus cruces pueden estar a cualquier nivel y distancia. Tiene preferencia únicamente ante los pasajes.
      en: Its junctions may be at any level and spacing. It has priority only over passages.

  - id: local_parking
    kind: clause
    force: permitted
    title: {es: Acceso y estacionamiento en la vía local, en: Access and parking on a local street}
    source: {label: "2.03.205 g), h)", lines: [2193, 2194]}
    text:
      es: Está muy abierta a su entorno y se puede estacionar en la calzada.
      en: It is very open to its surroundings, and vehicles may park on the carriageway.

  - id: local_right_of_way
    kind: clause
    force: required
    title: {es: Faja de la vía local, en: Right of way of a local street}
    source: {label: "2.03.205 i)", lines: [2195, 2195]}
    text:
      es: Una vía local mide al menos {min_width} entre líneas oficiales.
      en: A local street measures at least {min_width} between property lines.
    values:
      min_width: {value: 11 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: local_carriageway
    kind: clause
    force: required
    title: {es: Calzada de la vía local, en: Carriageway of a local street}
    source: {label: "2.03.205 j)", lines: [2196, 2196]}
    text:
      es: La calzada mide al menos {min_width}, sea de uno o de dos sentidos.
      en: The carriageway measures at least {min_width}, whether one-way or two-way.
    values:
      min_width: {value: 7 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: local_dead_end
    kind: clause
    force: required
    title: {es: Vía local sin salida, en: Local dead end}
    source: {label: "2.03.205 k)", lines: [2197, 2197]}
    text:
      es: >-
        Ningún predio tiene su acceso a más de {max_length} de una vía continua, y al fondo hay pavimento para que gire un
        automóvil.
      en: No plot has its access more than {max_length} from a through road, and at the far end there is paving for a car to turn.
    values:
      max_length: {value: 100 m, title: {es: Largo máximo, en: Greatest length}}

  - id: local_long_dead_end
    kind: clause
    force: permitted
    title: {es: Vía sin salida prolongada, en: Extended dead end}
    source: {label: "2.03.205 k)", lines: [2197, 2197]}
    text:
      es: >-
        Puede llegar a {max_length} si al menos el primer {initial_share} tiene {right_of_way} entre líneas oficiales,
        {carriageway_width} de calzada y, además, {parking_width} para estacionar a un lado.
      en: >-
        It may reach {max_length} if at least the first {initial_share} has {right_of_way} between property lines,
        {carriageway_width} of carriageway and, besides, {parking_width} for parking on one side.
    values:
      max_length: {value: 200 m, title: {es: Largo máximo, en: Greatest length}}
      initial_share: {value: 50 %, title: {es: Parte inicial ensanchada, en: Share that is widened}}
      right_of_way: {value: 15 m, title: {es: Ancho entre líneas oficiales, en: Right of way}}
      carriageway_width: {value: 7 m, title: {es: Ancho de calzada, en: Carriageway width}}
      parking_width: {value: 2 m, title: {es: Ancho para estacionar, en: Parking width}}

  - id: local_short_dead_end
    kind: clause
    force: permitted
    title: {es: Vía sin salida corta, en: Short dead end}
    source: {label: "2.03.205 k)", lines: [2197, 2197]}
    text:
      es: Si mide menos de {length}, la faja y la calzada pueden angostarse hasta {reduction} cada una.
      en: If it is under {length} long, the right of way and the carriageway may each be up to {reduction} narrower.
    values:
      length: {value: 50 m, title: {es: Largo límite, en: Limiting length}}
      reduction: {value: 1 m, title: {es: Reducción de ancho, en: Reduction in width}}

  - id: local_dead_end_max_length
    kind: formula
    title: {es: Largo máximo de una vía local sin salida, en: Greatest length of a local dead end}
    source: {label: "2.03.205 k)", lines: [2197, 2197]}
    text:
      es: El tramo inicial cuenta solo si tiene los anchos de [[local_long_dead_end]].
      en: The first stretch counts only if it has the widths of [[local_long_dead_end]].
    inputs: [initial_length]
    where:
      share: {formula: local_long_dead_end.initial_share, unit: ratio}
      earned:
        formula: initial_length / share
        unit: m
        title: {es: Largo que permite el tramo inicial, en: Length that the first stretch allows}
    formula: max(local_dead_end.max_length, min(local_long_dead_end.max_length, earned))
    unit: m
    examples:
      - {by: us, inputs: {}, value: 100}
      - {by: us, inputs: {initial_length: 80}, value: 160}
      - {by: us, inputs: {initial_length: 150}, value: 200}

  - id: require_local_dead_end_length
    kind: requirement
    force: required
    title: {es: Largo de una vía local sin salida, en: Length of a local dead end}
    source: {label: "2.03.205 k)", lines: [2197, 2197]}
    element: dead_end
    judges: length
    inputs: [initial_length]
    max: local_dead_end_max_length(initial_length)
    examples:
      - {by: us, inputs: {initial_length: 70}, value: {max: 140}}

  - id: require_dead_end_right_of_way
    kind: requirement
    force: required
    title: {es: Faja al comienzo de una vía sin salida, en: Right of way at the start of a dead end}
    source: {label: "2.03.205 k)", lines: [2197, 2197]}
    element: dead_end
    judges: right_of_way
    inputs: [length]
    where:
      ordinary: road_class_right_of_way(road_class=local, one_way_pair=false, dead_end_length=length)
    min: local_long_dead_end.right_of_way if length > local_dead_end.max_length else ordinary
    examples:
      - {by: us, inputs: {length: 49}, value: {min: 10}}
      - {by: us, inputs: {length: 100}, value: {min: 11}}
      - {by: us, inputs: {length: 150}, value: {min: 15}}

  - id: require_dead_end_carriageway
    kind: requirement
    force: required
    title: {es: Calzada al comienzo de una vía sin salida, en: Carriageway at the start of a dead end}
    source: {label: "2.03.205 k)", lines: [2197, 2197]}
    element: dead_end
    judges: carriageway_width
    inputs: [length]
    where:
      ordinary: road_class_carriageway_width(road_class=local, one_way_pair=false, dead_end_length=length)
    min: local_long_dead_end.carriageway_width if length > local_dead_end.max_length else ordinary
    examples:
      - {by: us, inputs: {length: 49}, value: {min: 6}}
      - {by: us, inputs: {length: 100}, value: {min: 7}}
      - {by: us, inputs: {length: 150}, value: {min: 7}}

  - id: require_dead_end_initial_parking
    kind: requirement
    force: required
    title: {es: Estacionamiento del tramo inicial, en: Parking in the first stretch}
    source: {label: "2.03.205 k)", lines: [2197, 2197]}
    element: dead_end
    judges: parking_width
    inputs:
      parking_width: {title: {es: Ancho para estacionar, en: Parking width}, unit: m, min: 0}
      length: {}
    when: length > local_dead_end.max_length
    min: local_long_dead_end.parking_width
    examples:
      - {by: us, inputs: {length: 150}, value: {min: 2}}

  - id: local_sidewalks
    kind: clause
    force: required
    title: {es: Aceras de la vía local, en: Sidewalks of a local street}
    source: {label: "2.03.205 l)", lines: [2198, 2198]}
    text:
      es: Una vía local lleva una acera a cada lado, de {min_width} o más.
      en: A local street has a sidewalk on each side, of {min_width} or more.
    values:
      min_width: {value: 2 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: local_cycleways
    kind: clause
    force: required
    title: {es: Ciclovías en la vía local, en: Cycleways on a local street}
    source: {label: "2.03.205 m)", lines: [2199, 2199]}
    text:
      es: Una vía local no lleva ciclovías; véase, con todo, [[express_cycleways]].
      en: A local street has no cycleways; see, however, [[express_cycleways]].
