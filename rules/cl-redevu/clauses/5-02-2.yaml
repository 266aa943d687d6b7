# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  cycleway: {es: Ciclovía, en: Cycleway}
items:
  - id: s5_02_2
    kind: section
    title: {es: Las calzadas, en: Carriageways}
    source: {label: "5.02.2", lines: [4246, 4608]}
    text:
      es: "Pistas y bandas: sus anchos, los cambios de ancho y la inclinación transversal."
      en: "Lanes and strips: their widths, changes of width and cross slope."

  - id: s5_02_201
    kind: section
    title: {es: Definición, en: Definition}
    source: {label: "5.02.201", lines: [4248, 4256]}
    text:
      es: Qué es una calzada y cómo conservar su continuidad.
      en: What a carriageway is and how to keep it continuous.

  - id: carriageway_term
    kind: definition
    title: {es: Calzada, en: Carriageway}
    source: {label: "5.02.201", lines: [4248, 4254]}
    text:
      es: >-
        Franja de pistas y bandas construida para soportar el tránsito. Es bidireccional si lleva ambos sentidos sin separación
        física, y unidireccional si lleva uno.
      en: >-
        A belt of lanes and strips built to bear traffic. It is two-way if it carries both directions with no physical separation,
        and one-way if it carries one.

  - id: carriageway_lane_count
    kind: clause
    force: required
    title: {es: Pistas de una calzada, en: Lanes of a carriageway}
    source: {label: "5.02.201", lines: [4250, 4250]}
    text:
      es: Una calzada tiene {usual_minimum} pistas o más. Solo por excepción tiene una, con ancho para adelantar.
      en: A carriageway has {usual_minimum} lanes or more. Exceptionally it may have one, wide enough for overtaking.
    values:
      usual_minimum: {value: 2, printed: dos, title: {es: Mínimo habitual de pistas, en: Usual minimum number of lanes}}

  - id: carriageway_continuity
    kind: clause
    force: required
    title: {es: Cambios de sección, en: Changes of section}
    source: {label: "5.02.201", lines: [4256, 4256]}
    text:
      es: >-
        Los cambios de sección se disimulan en lo posible. Un cruce puede absorberlos si los ejes siguen continuos y hay transición
        entre pistas de ancho distinto.
      en: >-
        Changes of section are made as unobtrusive as possible. A junction may absorb them if the centre lines stay continuous and
        lanes of different width are joined by a transition.

  - id: s5_02_202
    kind: section
    title: {es: Pistas de circulación, en: Traffic lanes}
    source: {label: "5.02.202", lines: [4258, 4396]}
    text:
      es: Número, tipos, nombres, anchos e inclinación de las pistas.
      en: The number, types, names, widths and slope of lanes.

  - id: s5_02_202_1
    kind: section
    title: {es: Aspectos generales, en: General}
    source: {label: "5.02.202 (1)", lines: [4260, 4270]}
    text:
      es: El proyectista decide cuántas pistas poner según la demanda y el lugar; los cambios de número siguen [[5.02.204 (1)]].
      en: >-
        The designer decides how many lanes to provide from the demand and the site; changes in their number follow
        [[5.02.204 (1)]].

  - id: lane_term
    kind: definition
    title: {es: Pista, en: Lane}
    source: {label: "5.02.202 (1)", lines: [4260, 4260]}
    text:
      es: Parte de la calzada por la que avanza una sola fila de vehículos.
      en: The part of a carriageway along which a single file of vehicles moves.

  - id: one_way_lane_count
    kind: clause
    force: recommended
    title: {es: Pistas por sentido, en: Lanes in one direction}
    source: {label: "5.02.202 (1)", lines: [4264, 4264]}
    text:
      es: >-
        Una calzada unidireccional tiene desde {minimum} pista, si deja adelantar, hasta {advised_maximum}, salvo con flujo
        reversible. Para más demanda en tramos largos pueden convenir una calzada de paso y otra colectora por sentido.
      en: >-
        A one-way carriageway has from {minimum} lane, if it allows overtaking, up to {advised_maximum}, unless flow is reversible.
        For more demand over long stretches, a through and a collector carriageway each way may be better.
    values:
      minimum: {value: 1, printed: uno, title: {es: Mínimo de pistas, en: Fewest lanes}}
      advised_maximum: {value: 4, printed: cuatro, title: {es: Máximo aconsejado, en: Advised maximum}}

  - id: require_lanes_per_direction
    kind: requirement
    force: recommended
    title: {es: Pistas de una calzada en un sentido, en: Lanes of a carriageway in one direction}
    source: {label: "5.02.202 (1)", lines: [4264, 4264]}
    text:
      es: El máximo vale para cada calzada; las pistas de una calle lateral no se cuentan.
      en: The maximum is for each carriageway; the lanes of a frontage road are not counted.
    element: cross_section
    judges: lanes_per_direction
    inputs:
      lanes_per_direction: {title: {es: Pistas por sentido, en: Lanes in each direction}, type: integer, min: 1}
      reversible: {title: {es: Con flujo reversible, en: With reversible flow}, type: boolean, default: false}
    when: not reversible
    desirable_max: one_way_lane_count.advised_maximum
    examples:
      - {by: us, inputs: {reversible: false}, value: {desirable_max: 4}}

  - id: lane_numbering
    kind: clause
    force: informative
    title: {es: Numeración de las pistas, en: Numbering of lanes}
    source: {label: "5.02.202 (1)", lines: [4266, 4270]}
    text:
      es: >-
        Se cuentan desde el borde exterior: con signo + las del sentido de avance, con − las contrarias y sin signo si hay un solo
        sentido.
      en: >-
        They are counted from the outer edge: with a + sign in the direction of the chainage, with − against it, and unsigned if
        there is one direction only.

  - id: s5_02_202_2
    kind: section
    title: {es: Tipos de pista, en: Types of lane}
    source: {label: "5.02.202 (2)", lines: [4272, 4313]}
    text:
      es: Hay pistas normales, solobús, laterales y para ciclistas.
      en: Lanes are normal, bus-only, frontage or for cyclists.

  - id: s5_02_202_2_a
    kind: section
    title: {es: Pistas normales, en: Normal lanes}
    source: {label: "5.02.202 (2) a)", lines: [4274, 4274]}
    text:
      es: Las de los extremos sienten más el efecto de lo que bordea la calzada.
      en: Those at the edges are the most affected by what borders the carriageway.

  - id: normal_lane
    kind: definition
    title: {es: Pista normal, en: Normal lane}
    source: {label: "5.02.202 (2) a)", lines: [4274, 4274]}
    text:
      es: Pista abierta a todo el tránsito.
      en: A lane open to all traffic.

  - id: s5_02_202_2_b
    kind: section
    title: {es: Pistas solobús, en: Bus lanes}
    source: {label: "5.02.202 (2) b)", lines: [4276, 4305]}
    text:
      es: Hacen más rápido y regular el transporte público. Se dan sus condiciones y una guía sobre cuándo se justifican.
      en: They make public transport faster and more regular. Their conditions are given, with a guide to when they are warranted.

  - id: bus_lane
    kind: definition
    title: {es: Pista solobús, en: Bus lane}
    source: {label: "5.02.202 (2) b)", lines: [4276, 4276]}
    text:
      es: Pista reservada a la locomoción colectiva, sin incluir taxis.
      en: A lane reserved for public transport, not including taxis.

  - id: bus_lane_position
    kind: clause
    force: permitted
    title: {es: Ubicación y sentido, en: Position and direction}
    source: {label: "5.02.202 (2) b)", lines: [4280, 4282]}
    text:
      es: >-
        Puede ir al borde o al centro, a favor del tránsito o en contra. El contraflujo acelera los buses, pero complica la carga y
        los cruces, y necesita islas para los pasajeros.
      en: >-
        It may run at the kerb or in the centre, with the traffic or against it. Contraflow speeds up buses, but complicates loading
        and junctions, and needs islands for passengers.

  - id: bus_lane_other_lanes
    kind: clause
    force: required
    title: {es: Pistas para el resto del tránsito, en: Lanes for other traffic}
    source: {label: "5.02.202 (2) b)", lines: [4284, 4284]}
    text:
      es: Junto a la solobús quedan al menos {general} pistas de uso general, o {frontage} en una calle lateral.
      en: Beside the bus lane there remain at least {general} lanes for general traffic, or {frontage} on a frontage road.
    values:
      general: {value: 2, printed: dos, title: {es: Pistas generales, en: General lanes}}
      frontage: {value: 1, printed: una sola, title: {es: Pistas generales en calle lateral, en: General lanes on a frontage road}}

  - id: bus_lane_min_other_lanes
    kind: formula
    title: {es: Pistas generales mínimas junto a una solobús, en: Fewest general lanes beside a bus lane}
    source: {label: "5.02.202 (2) b)", lines: [4284, 4284]}
    inputs:
      frontage_road: {title: {es: En una calle lateral, en: On a frontage road}, type: boolean, default: false}
    formula: bus_lane_other_lanes.frontage if frontage_road else bus_lane_other_lanes.general
    examples:
      - {by: us, inputs: {frontage_road: false}, value: 2}
      - {by: us, inputs: {frontage_road: true}, value: 1}

  - id: require_lanes_beside_bus_lane
    kind: requirement
    force: required
    title: {es: Pistas generales junto a la solobús, en: General lanes beside the bus lane}
    source: {label: "5.02.202 (2) b)", lines: [4284, 4284]}
    element: cross_section
    judges: lanes_beside_bus_lane
    inputs:
      lanes_beside_bus_lane:
        title: {es: Pistas de uso general junto a la solobús, en: General lanes beside the bus lane}
        type: integer
        min: 0
        max: 50
      frontage_road: {title: {es: En una calle lateral, en: On a frontage road}, type: boolean, default: false}
    min: bus_lane_min_other_lanes(frontage_road)
    examples:
      - {by: us, inputs: {frontage_road: false}, value: {min: 2}}

  - id: curbside_bus_lane_use
    kind: clause
    force: required
    title: {es: Uso de la solobús junto a la vereda, en: Use of a kerbside bus lane}
    source: {label: "5.02.202 (2) b)", lines: [4286, 4286]}
    text:
      es: Los buses la dejan solo por emergencia, y los demás vehículos entran en ella para virar a la derecha solo por excepción.
      en: Buses leave it only in an emergency, and other vehicles enter it to turn right only by exception.

  - id: central_bus_lanes
    kind: clause
    force: recommended
    title: {es: Pistas solobús centrales, en: Central bus lanes}
    source: {label: "5.02.202 (2) b)", lines: [4286, 4288]}
    text:
      es: >-
        En calles anchas con solobús en ambos sentidos se prefiere el centro. Conviene prohibir allí el viraje a la izquierda; si no
        hay ruta alternativa, se diseña y regula expresamente.
      en: >-
        On wide streets with bus lanes both ways, the centre is preferred. Left turns are best banned there; if there is no other
        route, they are specially designed and controlled.

  - id: bus_lane_appraisal
    kind: clause
    force: informative
    title: {es: Justificación, en: Warrant}
    source: {label: "5.02.202 (2) b)", lines: [4290, 4290]}
    text:
      es: Cada caso se evalúa por el tiempo de todos los usuarios; [[bus_lane_warrant]] es solo una primera guía.
      en: Each case is appraised on the time of all users; [[bus_lane_warrant]] is only a first guide.

  - id: s5_02_202_2_c
    kind: section
    title: {es: Pista lateral, en: Frontage lanes}
    source: {label: "5.02.202 (2) c)", lines: [4307, 4307]}
    text:
      es: Se distingue de la normal para efectos de la clave.
      en: It is told apart from a normal lane for the sake of the code.

  - id: frontage_lane
    kind: definition
    title: {es: Pista lateral, en: Frontage lane}
    source: {label: "5.02.202 (2) c)", lines: [4307, 4307]}
    text:
      es: Pista de una calle de servicio que acompaña a calzadas principales.
      en: A lane of a service road that runs beside main carriageways.

  - id: s5_02_202_2_d
    kind: section
    title: {es: Ciclovías, en: Cycleways}
    source: {label: "5.02.202 (2) d)", lines: [4309, 4313]}
    text:
      es: Según su separación del tránsito, son ciclobandas o ciclopistas.
      en: By how they are separated from traffic, they are cycle lanes or cycle tracks.

  - id: cycleway_term
    kind: definition
    title: {es: Ciclovía, en: Cycleway}
    source: {label: "5.02.202 (2) d)", lines: [4309, 4309]}
    text:
      es: Toda infraestructura para bicicletas, sea demarcada, segregada o, en calles lentas, compartida.
      en: Any facility for bicycles, whether marked, segregated or, on slow streets, shared.

  - id: cycle_lane_term
    kind: definition
    title: {es: Ciclobanda, en: Cycle lane}
    source: {label: "5.02.202 (2) d)", lines: [4311, 4311]}
    text:
      es: Franja para bicicletas contigua a la calzada o a la vereda, separada solo por pintura y señales.
      en: A strip for bicycles next to the carriageway or footway, set apart only by paint and signs.

  - id: cycle_track_term
    kind: definition
    title: {es: Ciclopista, en: Cycle track}
    source: {label: "5.02.202 (2) d)", lines: [4313, 4313]}
    text:
      es: >-
        Calzada solo para bicicletas, separada físicamente de los vehículos y, si va por la acera, también de los peatones, excepto
        en los cruces.
      en: >-
        A roadway for bicycles alone, physically separated from vehicles and, if on the sidewalk, from pedestrians too, except at
        crossings.

  - id: cycle_lane_speed
    kind: clause
    force: required
    title: {es: Velocidad junto a una ciclobanda, en: Speed beside a cycle lane}
    source: {label: "5.02.202 (2) d)", lines: [4311, 4311]}
    text:
      es: No se ponen ciclobandas donde se permita circular a más de {max_speed}.
      en: Cycle lanes are not placed where the speed limit is over {max_speed}.
    values:
      max_speed: {value: 60 km/h, title: {es: Velocidad máxima permitida, en: Highest speed limit}}

  - id: require_cycle_lane_speed_limit
    kind: requirement
    force: required
    title: {es: Límite de velocidad junto a la ciclobanda, en: Speed limit beside the cycle lane}
    source: {label: "5.02.202 (2) d)", lines: [4311, 4311]}
    element: cycleway
    judges: speed_limit
    inputs:
      speed_limit: {title: {es: Velocidad máxima permitida, en: Speed limit}, unit: km/h, above: 0, max: 300}
      cycleway_type: {}
    when: cycleway_type == lane
    max: cycle_lane_speed.max_speed
    examples:
      - {by: us, inputs: {cycleway_type: lane}, value: {max: 60}}

  - id: s5_02_202_3
    kind: section
    title: {es: Nomenclatura, en: Code for lanes}
    source: {label: "5.02.202 (3)", lines: [4315, 4323]}
    text:
      es: Cada pista se nombra por su tipo y su lugar en la calzada.
      en: Each lane is named by its type and its place in the carriageway.

  - id: lane_code
    kind: clause
    force: informative
    title: {es: Nombre de una pista, en: Name of a lane}
    source: {label: "5.02.202 (3)", lines: [4315, 4323]}
    text:
      es: >-
        A la letra de [[5.02.103]] siguen el signo del sentido y el número de la pista; si se quiere, su calzada entre paréntesis,
        como en L+2 (LS). El contraflujo solo se marca con el apóstrofo.
      en: >-
        The letter from [[5.02.103]] is followed by the sign of the direction and the lane's number and, if wanted, its carriageway
        in brackets, as in L+2 (LS). Contraflow is marked by the apostrophe alone.
left_out:
  - lines: [4266, 4268]
    numbers: [2, 3, 6]
    reason: illustration
    note: {es: Ejemplo de numeración de las pistas., en: An example of lane numbering.}
  - {lines: [4321, 4321], reason: illustration, note: {es: Ejemplos de nombres de pistas., en: Examples of lane names.}}
