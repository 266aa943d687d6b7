# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s6
    kind: section
    title: {es: Zonas vehiculares en intersecciones, en: Vehicle areas at intersections}
    source: {label: "6", lines: [5021, 6529]}
    text:
      es: Principios y tipos de las intersecciones a nivel, y diseño de sus elementos en planta y en elevación.
      en: Principles and types of at-grade intersections, and the design of their elements in plan and in elevation.

  - id: s6_01
    kind: section
    title: {es: Aspectos generales, en: General matters}
    source: {label: "6.01", lines: [5021, 5216]}
    text:
      es: Qué es una intersección, qué hay que saber antes de proyectarla, qué principios la guían y qué formas adopta.
      en: What an intersection is, what must be known before designing one, which principles guide it and which forms it takes.

  - id: s6_01_1
    kind: section
    title: {es: Definiciones, en: Definitions}
    source: {label: "6.01.1", lines: [5021, 5031]}
    text:
      es: Delimita la intersección y distingue su configuración, que nace de la demanda, de su geometría.
      en: Sets the bounds of an intersection and tells its configuration, which follows from demand, from its geometry.

  - id: intersection_definition
    kind: definition
    title: {es: Intersección, en: Intersection}
    source: {label: "6.01.1", lines: [5023, 5023]}
    text:
      es: >-
        Lugar donde varias vías se unen o se cortan a nivel. Su superficie acoge, con fluidez y seguridad, todos o algunos de los
        movimientos posibles entre ellas.
      en: >-
        A place where several roads join or cross at grade. Its surface carries all or some of the possible movements between
        them, smoothly and safely.

  - id: intersection_geometry_definition
    kind: clause
    force: required
    title: {es: Configuración y geometría, en: Configuration and geometry}
    source: {label: "6.01.1", lines: [5025, 5027]}
    text:
      es: >-
        El tipo de intersección y las pistas de cada movimiento se eligen según la demanda prevista. La geometría que los
        materializa se entrega calculada y dibujada.
      en: >-
        The type of intersection and the lanes for each movement are chosen for the expected demand. The geometry that realises
        them is both calculated and drawn.

  - id: intersection_zone
    kind: definition
    title: {es: Zona de intersección, en: Intersection zone}
    source: {label: "6.01.1", lines: [5029, 5031]}
    text:
      es: >-
        Tramo que empieza con el primer elemento que deja a un vehículo cambiar de rumbo o de sentido. Abarca las aberturas de
        mediana y las pistas auxiliares.
      en: >-
        The stretch that begins with the first element that lets a vehicle change course or reverse direction. It takes in median
        openings and auxiliary lanes.

  - id: s6_01_2
    kind: section
    title: {es: Antecedentes para el diseño, en: Data for design}
    source: {label: "6.01.2", lines: [5033, 5060]}
    text:
      es: >-
        Datos previos al proyecto y rasgos propios de la ciudad, donde pesan más la capacidad, los buses y los peatones que la
        velocidad.
      en: "The data needed beforehand, and what sets towns apart: capacity, buses and pedestrians weigh more there than speed."

  - id: intersection_design_data
    kind: clause
    force: recommended
    title: {es: Datos previos, en: Preliminary data}
    source: {label: "6.01.2", lines: [5035, 5050]}
    text:
      es: >-
        Antes de bosquejar alternativas se estudian las vías que llegan, el terreno, los edificios y las redes subterráneas, los
        flujos y velocidades, los peatones y los accidentes. Al decidir cuentan también las molestias de la obra, el entorno y la
        estética.
      en: >-
        Before options are sketched, study the approach roads, the ground, buildings and buried services, flows and speeds,
        pedestrians and crashes. Disruption during the works, the surroundings and appearance also count in the decision.

  - id: intersection_uniformity
    kind: clause
    force: recommended
    title: {es: Uniformidad en un itinerario, en: Uniformity along a route}
    source: {label: "6.01.2", lines: [5044, 5044]}
    text:
      es: Las intersecciones de una misma ruta deberían parecerse, porque el conductor responde mejor a lo que ya espera.
      en: Intersections along one route should be alike, because drivers respond better to what they expect.

  - id: urban_intersection_priorities
    kind: clause
    force: recommended
    title: {es: Prioridades en la ciudad, en: Priorities in towns}
    source: {label: "6.01.2", lines: [5056, 5060]}
    text:
      es: >-
        Para ganar capacidad conviene achicar las islas a lo justo y sumar pistas en los accesos. Los paraderos han de quedar
        cerca, y un gran flujo peatonal puede pedir un paso a desnivel.
      en: >-
        For capacity, islands should be no larger than needed and approaches should gain lanes. Bus stops have to stay close, and
        heavy foot traffic may call for a grade-separated crossing.

  - id: s6_01_3
    kind: section
    title: {es: Principios básicos del diseño, en: Basic design principles}
    source: {label: "6.01.3", lines: [5064, 5112]}
    text:
      es: Guías para el criterio del proyectista. No son absolutas, y a veces se oponen entre sí.
      en: Guides for the designer's judgement. They are not absolute, and at times they conflict.

  - id: s6_01_301
    kind: section
    title: {es: Preferencia de los movimientos principales, en: Priority for the main movements}
    source: {label: "6.01.301", lines: [5072, 5072]}
    text:
      es: El diseño favorece a los flujos mayores.
      en: The design favours the larger flows.

  - id: main_movement_priority
    kind: clause
    force: required
    title: {es: Subordinación de los movimientos secundarios, en: Minor movements give way}
    source: {label: "6.01.301", lines: [5072, 5072]}
    text:
      es: >-
        Los flujos menores se subordinan a los principales con señales, calzadas más angostas o curvas cerradas. Los
        insignificantes pueden suprimirse.
      en: Minor flows are subordinated to the main ones by signs, narrower roadways or tight curves. Negligible ones may be removed.

  - id: s6_01_302
    kind: section
    title: {es: Reducción de las áreas de conflicto, en: Smaller conflict areas}
    source: {label: "6.01.302", lines: [5074, 5074]}
    text:
      es: El exceso de pavimento desordena el tránsito y resta seguridad y capacidad.
      en: Excess pavement makes traffic erratic and costs safety and capacity.

  - id: small_conflict_areas
    kind: clause
    force: recommended
    title: {es: Evitar grandes superficies pavimentadas, en: Avoid large paved areas}
    source: {label: "6.01.302", lines: [5074, 5074]}
    text:
      es: Conviene evitar las explanadas de pavimento y los cruces oblicuos que las producen.
      en: Expanses of pavement, and the oblique crossings that create them, are best avoided.

  - id: s6_01_303
    kind: section
    title: {es: Perpendicularidad de las trayectorias que se cortan, en: Crossing paths at right angles}
    source: {label: "6.01.303", lines: [5076, 5080]}
    text:
      es: El ángulo recto achica la zona de conflicto, atenúa los choques y ayuda a ver a los demás.
      en: A right angle shrinks the conflict area, softens collisions and helps drivers see one another.

  - id: intersection_crossing_angle
    kind: clause
    force: recommended
    title: {es: Ángulo de cruce, en: Crossing angle}
    source: {label: "6.01.303", lines: [5078, 5080]}
    text:
      es: Un cruce es aceptable si sus vías forman un ángulo de {angle}. Con semáforos esto importa menos.
      en: A crossing is acceptable if its roads meet at {angle}. This matters less under traffic signals.
    values:
      angle: {value: 60..120 deg, title: {es: Ángulos aceptables, en: Acceptable angles}}

  - id: require_intersection_angle
    kind: requirement
    force: recommended
    title: {es: Ángulo entre las vías, en: Angle between the roads}
    source: {label: "6.01.303", lines: [5078, 5080]}
    element: intersection
    judges: min_angle
    inputs:
      signalized: {title: {es: Con semáforo, en: Signalised}, type: boolean, default: false}
    min: none if signalized else intersection_crossing_angle.angle.min
    max: none if signalized else intersection_crossing_angle.angle.max
    desirable_min: intersection_crossing_angle.angle.min if signalized else none
    desirable_max: intersection_crossing_angle.angle.max if signalized else none
    notes:
      - text:
          es: Con semáforo, un ángulo fuera del rango aceptable es solo una advertencia.
          en: With signals, an angle outside the acceptable range is only an advisory.
    examples:
      - {by: us, inputs: {min_angle: 50}, value: {min: 60, max: 120}}
      - {by: us, inputs: {min_angle: 50, signalized: true}, value: {desirable_min: 60}}
      - {by: us, inputs: {min_angle: 130, signalized: true}, value: {desirable_max: 120}}

  - id: s6_01_304
    kind: section
    title: {es: Paralelismo de las trayectorias que convergen o divergen, en: Near-parallel merging and diverging}
    source: {label: "6.01.304", lines: [5082, 5082]}
    text:
      es: Entrar y salir en ángulo agudo evita detenciones.
      en: Entering and leaving at a flat angle avoids stops.

  - id: merge_diverge_angle
    kind: clause
    force: required
    title: {es: Ángulo de entrada y salida, en: Merge and diverge angle}
    source: {label: "6.01.304", lines: [5082, 5082]}
    text:
      es: >-
        Las entradas y salidas forman con la vía un ángulo pequeño, de unos {angle}. Llevan pistas de cambio de velocidad si la
        vía es expresa o el tránsito lo pide.
      en: >-
        Entries and exits meet the road at a small angle, about {angle}. They have speed-change lanes if the road is an express
        one or the traffic calls for them.
    values:
      angle: {value: 10..15 deg, title: {es: Ángulo de incidencia, en: Angle of incidence}}

  - id: s6_01_305
    kind: section
    title: {es: Separación de los puntos de conflicto, en: Separating conflict points}
    source: {label: "6.01.305", lines: [5084, 5086]}
    text:
      es: La canalización deja al conductor resolver un conflicto a la vez.
      en: Channelisation lets a driver deal with one conflict at a time.

  - id: separate_conflict_points
    kind: clause
    force: required
    title: {es: Distanciar los conflictos, en: Space conflicts apart}
    source: {label: "6.01.305", lines: [5084, 5086]}
    text:
      es: Los puntos de conflicto se distancian canalizando. Con semáforos pueden agruparse, pues las fases ya los separan.
      en: Conflict points are spaced apart by channelisation. Under signals they may be grouped, since the phases already separate them.

  - id: s6_01_306
    kind: section
    title: {es: Separación de los movimientos, en: Separating movements}
    source: {label: "6.01.306", lines: [5088, 5088]}
    text:
      es: Los flujos grandes merecen calzada propia; sus islas sirven además para instalar señales.
      en: Large flows deserve their own roadway; its islands also hold signs.

  - id: separate_heavy_movements
    kind: clause
    force: recommended
    title: {es: Ramal propio para un flujo intenso, en: A roadway of its own for a heavy flow}
    source: {label: "6.01.306", lines: [5088, 5088]}
    text:
      es: A un movimiento intenso conviene darle un ramal unidireccional exclusivo, con pistas de cambio de velocidad si las necesita.
      en: A heavy movement should have a one-way roadway to itself, with speed-change lanes if it needs them.

  - id: s6_01_307
    kind: section
    title: {es: Control de la velocidad, en: Speed control}
    source: {label: "6.01.307", lines: [5090, 5098]}
    text:
      es: Cómo moderar la velocidad con la geometría, y qué hacer en vías existentes donde se corre de más.
      en: How to temper speed through geometry, and what to do on existing roads where drivers go too fast.

  - id: speed_control_by_channelization
    kind: clause
    force: permitted
    title: {es: Control por canalización, en: Control by channelisation}
    source: {label: "6.01.307", lines: [5090, 5090]}
    text:
      es: La llegada puede frenarse con curvas o con una calzada en embudo, que además impide adelantar en la zona de conflicto.
      en: Approaching traffic may be slowed by curves or by a funnelled roadway, which also prevents overtaking in the conflict area.

  - id: speeding_countermeasures
    kind: clause
    force: informative
    title: {es: Medidas en vías con exceso de velocidad, en: Measures on roads with speeding}
    source: {label: "6.01.307", lines: [5092, 5098]}
    text:
      es: >-
        Se actúa sobre los factores de la distancia de parada ([[2.02.503 (1)]]): la velocidad, con reductores según el DS 228/96 de
        Transportes; la reacción, con bandas vibratorias y luces según el Manual de Señalización de Tránsito; y el
        roce, con sellos o cepillado.
      en: >-
        The measures act on the terms of the stopping distance ([[2.02.503 (1)]]): speed, with humps under the transport
        ministry's DS 228/96; reaction, with rumble strips and lights under the Manual de Señalización de Tránsito; and friction,
        with surface seals or grooving.

  - id: s6_01_308
    kind: section
    title: {es: Control de los puntos de giro, en: Controlling where vehicles turn}
    source: {label: "6.01.308", lines: [5100, 5100]}
    text:
      es: Las islas impiden los giros indeseados.
      en: Islands block unwanted turns.

  - id: islands_block_turns
    kind: clause
    force: recommended
    title: {es: Islas elevadas antes que pintadas, en: Raised islands before painted ones}
    source: {label: "6.01.308", lines: [5100, 5100]}
    text:
      es: Para impedir un giro es más segura una isla elevada que una demarcada, salvo que su solera quite capacidad o sea un peligro.
      en: To prevent a turn, a raised island is safer than a marked one, unless its kerb costs capacity or is a hazard.

  - id: s6_01_309
    kind: section
    title: {es: Creación de zonas protegidas, en: Creating protected areas}
    source: {label: "6.01.309", lines: [5102, 5102]}
    text:
      es: Las islas resguardan a los vehículos y peatones que esperan o cruzan por etapas.
      en: Islands shelter the vehicles and pedestrians who wait or cross in stages.

  - id: intersection_pedestrian_refuge
    kind: definition
    title: {es: Refugio peatonal, en: Pedestrian refuge}
    source: {label: "6.01.309", lines: [5102, 5102]}
    text:
      es: Espacio resguardado, casi siempre en medio de la calzada, que divide en dos el cruce a pie.
      en: A sheltered space, usually in the middle of the carriageway, that splits a crossing on foot in two.

  - id: s6_01_310
    kind: section
    title: {es: Visibilidad, en: Visibility}
    source: {label: "6.01.310", lines: [5106, 5106]}
    text:
      es: La velocidad de acceso depende de lo que el conductor alcanza a ver.
      en: Approach speed depends on how far the driver can see.

  - id: intersection_approach_speed
    kind: clause
    force: required
    title: {es: Velocidad acorde con la visibilidad, en: Speed to suit the visibility}
    source: {label: "6.01.310", lines: [5106, 5106]}
    text:
      es: Donde se ve poco se restringe la velocidad de llegada, hasta la detención si hace falta.
      en: Where the view is short, the approach speed is restricted, down to a stop if need be.

  - id: intersection_sight_to_conflict
    kind: clause
    force: recommended
    title: {es: Distancia de parada ante el conflicto, en: Stopping distance before the conflict}
    source: {label: "6.01.310", lines: [5106, 5106]}
    text:
      es: >-
        Lo ideal es que quien cede el paso divise al otro vehículo cuando aún le queda la distancia de parada ([[2.02.503 (1)]])
        hasta el punto de conflicto.
      en: >-
        Ideally, a driver who must give way sees the other vehicle while the stopping distance ([[2.02.503 (1)]]) still remains
        before the conflict point.

  - id: s6_01_311
    kind: section
    title: {es: Previsión, en: Foresight}
    source: {label: "6.01.311", lines: [5108, 5108]}
    text:
      es: Canalizar requiere terreno.
      en: Channelisation takes land.

  - id: intersection_land_reserve
    kind: clause
    force: required
    title: {es: Reserva de espacio, en: Reserving space}
    source: {label: "6.01.311", lines: [5108, 5108]}
    text:
      es: Quien autorice obras permanentes junto a una intersección ha de considerar el terreno que pediría canalizarla.
      en: Whoever permits permanent works beside an intersection has to allow for the land that channelising it would take.

  - id: s6_01_312
    kind: section
    title: {es: Sencillez y claridad, en: Simplicity and clarity}
    source: {label: "6.01.312", lines: [5110, 5112]}
    text:
      es: Demasiadas islas y ramales confunden al usuario.
      en: Too many islands and roadways confuse the user.

  - id: intersection_simplicity
    kind: clause
    force: required
    title: {es: Diseños comprensibles, en: Legible designs}
    source: {label: "6.01.312", lines: [5110, 5112]}
    text:
      es: El trazado ha de entenderse sin dudar y ser fácil de señalizar, sin maniobras incómodas ni grandes rodeos.
      en: The layout has to be understood without hesitation and be easy to sign, with no awkward manoeuvres or long detours.
