# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  pedestrian_crossing: {es: Cruce peatonal, en: Pedestrian crossing, aliases: [paso peatonal]}
items:
  - id: s4_02
    kind: section
    title: {es: Cruces de calzada, en: Pedestrian crossings}
    source: {label: "4.02", lines: [3104, 3199]}
    text:
      es: Trata los tipos de cruce peatonal, su control con semáforos, su ubicación y sus rampas.
      en: Covers the kinds of pedestrian crossing, their signal control, their position and their ramps.

  - id: s4_02_1
    kind: section
    title: {es: Aspectos generales de los cruces, en: Crossings in general}
    source: {label: "4.02.1", lines: [3106, 3131]}
    text:
      es: >-
        Lo normal es cruzar a nivel, con ayuda de varias medidas de control y protección, a mitad de cuadra o en la esquina y
        con o sin semáforo.
      en: >-
        Crossing at grade is the norm, aided by various controls and protections, mid-block or at a corner and with or without
        signals.

  - id: crossing_grade_separation_warrant
    kind: clause
    force: recommended
    title: {es: "Cruces a desnivel, por excepción", en: Grade separation as the exception}
    source: {label: "4.02.1", lines: [3110, 3110]}
    text:
      es: >-
        Solo se desnivela ([[3.02.3]]) si lo justifican la seguridad o el ahorro en demoras, y si puede lograrse que la gente
        use el paso.
      en: >-
        A crossing is separated ([[3.02.3]]) only if safety or savings in delay justify it, and if people can be brought to
        use it.

  - id: crossing_aids
    kind: clause
    force: permitted
    title: {es: Medidas de apoyo a un cruce, en: Measures that support a crossing}
    source: {label: "4.02.1", lines: [3112, 3125]}
    text:
      es: >-
        Ayudan las marcas siempre visibles, el alumbrado, los refugios, las balizas y señales de aviso, los semáforos claros o
        con fase peatonal, y las barreras o plantas en aceras y medianas. También suprimir giros o cruces y pasar a sentido
        único.
      en: >-
        Markings visible at all hours help, as do lighting, refuges, beacons and warning signs, clear signals or a pedestrian
        phase, and barriers or planting on sidewalks and medians. So do removing turns or crossings and going one-way.

  - id: crossing_full_design
    kind: clause
    force: required
    title: {es: Diseñar bien aunque no siempre se respete, en: Design properly even if not always obeyed}
    source: {label: "4.02.1", lines: [3127, 3127]}
    text:
      es: >-
        El proyectista define con cuidado los dispositivos peatonales y no renuncia a ellos por pragmatismo: el buen diseño va
        creando el hábito.
      en: >-
        The designer details the pedestrian facilities with care and does not drop them out of pragmatism: good design builds
        the habit.

  - id: s4_02_2
    kind: section
    title: {es: Cruces a mitad de cuadra, en: Mid-block crossings}
    source: {label: "4.02.2", lines: [3133, 3142]}
    text:
      es: Dice dónde ponerlos y distingue el paso cebra, el semaforizado y el desnivelado.
      en: Says where to put them and distinguishes zebra, signalled and grade-separated crossings.

  - id: midblock_crossing_location
    kind: clause
    force: required
    title: {es: Dónde van los cruces a mitad de cuadra, en: Where mid-block crossings go}
    source: {label: "4.02.2", lines: [3135, 3135]}
    text:
      es: Se sitúan frente a los lugares que generan muchos peatones, como escuelas, comercio o conjuntos de viviendas.
      en: They are placed at the sites that generate many pedestrians, such as schools, shops or housing estates.

  - id: s4_02_2_1
    kind: section
    title: {es: Paso cebra, en: Zebra crossing}
    source: {label: "4.02.2 (1)", lines: [3137, 3138]}
    text: {es: Cruce a nivel demarcado y sin semáforo., en: A marked crossing at grade with no signals.}

  - id: zebra_crossing_definition
    kind: definition
    title: {es: Paso cebra, en: Zebra crossing}
    source: {label: "4.02.2 (1)", lines: [3137, 3138]}
    text:
      es: Cruce pintado con franjas en el sentido del tránsito.
      en: A crossing painted with stripes that run with the traffic.

  - id: s4_02_2_2
    kind: section
    title: {es: Paso con semáforo, en: Signalled crossing}
    source: {label: "4.02.2 (2)", lines: [3139, 3140]}
    text: {es: Cruce a nivel en que un semáforo reparte el paso., en: An at-grade crossing where signals assign the right of way.}

  - id: signalled_crossing_definition
    kind: definition
    title: {es: Paso peatonal con semáforo, en: Signalled crossing}
    source: {label: "4.02.2 (2)", lines: [3139, 3140]}
    text:
      es: Cruce regulado por semáforo y marcado con un par de líneas paralelas.
      en: A crossing controlled by signals and marked with a pair of parallel lines.

  - id: s4_02_2_3
    kind: section
    title: {es: Paso a desnivel, en: Grade-separated crossing}
    source: {label: "4.02.2 (3)", lines: [3141, 3142]}
    text:
      es: Cruce que evita la calzada; se dimensiona en [[3.02.301]].
      en: A crossing that avoids the carriageway; it is sized in [[3.02.301]].

  - id: grade_separated_crossing_definition
    kind: definition
    title: {es: Paso peatonal a desnivel, en: Grade-separated crossing}
    source: {label: "4.02.2 (3)", lines: [3141, 3142]}
    text: {es: Cruce que pasa por encima o por debajo de la calzada., en: A crossing that passes over or under the carriageway.}

  - id: s4_02_3
    kind: section
    title: {es: Cruces en las esquinas, en: Crossings at corners}
    source: {label: "4.02.3", lines: [3144, 3170]}
    text:
      es: >-
        Explica cómo se marca un cruce con semáforo y cuándo conviene cada tipo de fase. Los sentidos únicos y los giros
        prohibidos reducen los conflictos.
      en: >-
        Explains how a signalled crossing is marked and when each kind of phase suits. One-way streets and banned turns reduce
        conflicts.
    errata:
      - line: 3170
        status: missing
        printed: Fig. 4.02.3A
        evidence:
          es: Falta la lámina de los puntos de conflicto entre peatones y vehículos.
          en: The plate of conflict points between pedestrians and vehicles is absent.

  - id: signalled_crossing_markings
    kind: clause
    force: required
    title: {es: Sin cebra donde hay semáforo, en: No zebra at signals}
    source: {label: "4.02.3", lines: [3148, 3153]}
    text:
      es: "Con semáforo no se pinta cebra: el cruce se señala con líneas continuas, línea de detención y el propio semáforo."
      en: "No zebra is painted at signals: the crossing is shown by solid lines, a stop line and the signals themselves."

  - id: exclusive_pedestrian_phase
    kind: clause
    force: recommended
    title: {es: Fase exclusiva para peatones, en: Exclusive pedestrian phase}
    source: {label: "4.02.3", lines: [3163, 3163]}
    text:
      es: Deja cruzar en cualquier dirección. Solo conviene con muchos peatones, capacidad de sobra y calzadas de hasta {max_width}.
      en: >-
        It lets people cross in any direction. It suits only where pedestrians are many, capacity is to spare and carriageways
        are up to {max_width} wide.
    values:
      max_width: {value: 18 m, title: {es: Ancho máximo de calzada, en: Maximum carriageway width}}

  - id: require_exclusive_phase_carriageway_width
    kind: requirement
    force: recommended
    title: {es: Ancho de calzada con fase exclusiva, en: Carriageway width with an exclusive phase}
    source: {label: "4.02.3", lines: [3163, 3163]}
    element: pedestrian_crossing
    judges: carriageway_width
    inputs:
      exclusive_phase:
        title: {es: Con fase exclusiva para peatones, en: With an exclusive pedestrian phase}
        type: boolean
        default: false
    when: exclusive_phase
    desirable_max: exclusive_pedestrian_phase.max_width
    examples:
      - {by: us, inputs: {exclusive_phase: true}, value: {desirable_max: 18}}

  - id: semi_exclusive_pedestrian_phase
    kind: clause
    force: informative
    title: {es: Fase semiexclusiva, en: Semi-exclusive phase}
    source: {label: "4.02.3", lines: [3164, 3164]}
    text:
      es: >-
        Los peatones cruzan junto al tránsito con verde, y los giros se prohíben o esperan a que casi hayan terminado. Se usa
        si hay conflictos graves con giros numerosos.
      en: >-
        Pedestrians cross alongside the traffic on green, and turns are banned or held until they have nearly finished. It is
        used where they conflict badly with heavy turning flows.

  - id: shared_green_phase
    kind: clause
    force: informative
    title: {es: Verde compartido, en: Shared green}
    source: {label: "4.02.3", lines: [3165, 3165]}
    text:
      es: >-
        Los vehículos giran mientras se cruza, cediendo el paso; ayuda adelantar un poco el verde peatonal. Sirve si alguno de
        los flujos es bajo o sus puntas son breves.
      en: >-
        Vehicles turn while people cross, giving way to them; a slightly early pedestrian green helps. It works if either flow
        is low or its peaks are brief.

  - id: s4_02_3_1
    kind: section
    title: {es: Demarcación del cruce con semáforo, en: Markings of a signalled crossing}
    source: {label: "4.02.3 (1)", lines: [3150, 3152]}
    text: {es: Consta de líneas continuas (a) y línea de detención (b)., en: They consist of solid lines (a) and a stop line (b).}

  - id: s4_02_3_2
    kind: section
    title: {es: Señalización vertical del cruce, en: Upright signs at the crossing}
    source: {label: "4.02.3 (2)", lines: [3153, 3153]}
    text: {es: La forman los semáforos., en: These are the signals.}

  - id: s4_02_4
    kind: section
    title: {es: Demarcación peatonal, en: Crossing markings}
    source: {label: "4.02.4", lines: [3172, 3186]}
    text:
      es: Limita la velocidad en los pasos cebra y dice dónde situar el cruce respecto de veredas, islas y esquinas.
      en: Limits speed at zebra crossings and says where to place a crossing relative to footways, islands and corners.

  - id: zebra_crossing_speed
    kind: clause
    force: required
    title: {es: Velocidad en un paso cebra, en: Speed at a zebra crossing}
    source: {label: "4.02.4", lines: [3174, 3174]}
    text:
      es: Donde haya un paso cebra se circulará a {max_speed} como mucho; puede hacer falta señalizar ese límite.
      en: Traffic at a zebra crossing runs at {max_speed} at most; that limit may need to be signed.
    values:
      max_speed: {value: 50 km/h, title: {es: Velocidad máxima, en: Maximum speed}}

  - id: require_zebra_crossing_speed
    kind: requirement
    force: required
    title: {es: Velocidad de operación en el paso cebra, en: Operating speed at the zebra crossing}
    source: {label: "4.02.4", lines: [3174, 3174]}
    element: pedestrian_crossing
    judges: speed
    inputs:
      zebra: {title: {es: Es un paso cebra, en: It is a zebra crossing}, type: boolean}
    when: zebra
    max: zebra_crossing_speed.max_speed
    examples:
      - {by: us, inputs: {zebra: true}, value: {max: 50}}

  - id: crossing_alignment
    kind: clause
    force: recommended
    title: {es: Línea del cruce, en: Line of the crossing}
    source: {label: "4.02.4", lines: [3176, 3180]}
    text:
      es: Lo mejor es que prolongue las veredas, sin rodeos. Si hay islas, pasará por ellas aunque su trazo se quiebre.
      en: >-
        It is best in line with the footways, with no detour. If there are islands it passes through them, even if its line
        must bend.

  - id: crossing_setback
    kind: clause
    force: permitted
    title: {es: Retranqueo del cruce, en: Setting the crossing back}
    source: {label: "4.02.4", lines: [3182, 3186]}
    text:
      es: >-
        Para que un vehículo que gira con verde espere sin bloquear su pista, el cruce puede alejarse {min_distance} o más de
        la esquina. Con veredas de {wide_footway} o más apenas desvía al peatón; con menos, lo obliga a un rodeo que
        quizá no respete. Se decide caso a caso.
      en: >-
        So that a vehicle turning on green can wait without blocking its lane, the crossing may be moved {min_distance} or
        more from the corner. With footways of {wide_footway} or more this hardly diverts pedestrians; with less, it forces a
        detour that they may not follow. It is decided case by case.
    values:
      min_distance: {value: 6 m, title: {es: Distancia mínima, en: Minimum distance}}
      wide_footway: {value: 5 m, title: {es: Ancho de una vereda amplia, en: Width of a wide footway}}

  - id: require_crossing_offset
    kind: requirement
    force: recommended
    title: {es: Distancia del cruce a la esquina, en: Distance from the crossing to the corner}
    source: {label: "4.02.4", lines: [3182, 3182]}
    element: pedestrian_crossing
    judges: offset
    inputs:
      turning_storage:
        title: {es: Se retranquea para alojar a quien gira, en: Set back to hold a turning vehicle}
        type: boolean
        default: false
    when: turning_storage
    desirable_min: crossing_setback.min_distance
    examples:
      - {by: us, inputs: {turning_storage: true}, value: {desirable_min: 6}}

  - id: s4_02_5
    kind: section
    title: {es: Dispositivos para rodados en cruces, en: Kerb ramps at crossings}
    source: {label: "4.02.5", lines: [3188, 3199]}
    text: {es: "Exige rampas para sillas de ruedas, coches y carros.", en: "Requires ramps for wheelchairs, prams and trolleys."}

  - id: curb_ramp_provision
    kind: clause
    force: required
    title: {es: Rampas en los cruces, en: Ramps at crossings}
    source: {label: "4.02.5", lines: [3190, 3194]}
    text:
      es: >-
        Como manda la Ordenanza General, cada cruce lleva un rebaje suave por el que una persona en silla de ruedas baje y
        suba sin ayuda.
      en: As the Ordenanza General requires, each crossing has a gentle ramp by which a wheelchair user can go down and up unaided.

  - id: curb_ramp_displacement
    kind: clause
    force: permitted
    title: {es: Rampas al lado del cruce, en: Ramps beside the crossing}
    source: {label: "4.02.5", lines: [3196, 3196]}
    text:
      es: >-
        Si el cruce está saturado, la rampa puede ir a un lado. Entonces hay que revisar la visibilidad y el estacionamiento,
        pues un rodado es bajo y se ve mal.
      en: >-
        If the crossing is crowded, the ramp may go to one side. Visibility and parking must then be reviewed, since a wheeled
        aid is low and hard to see.

  - id: curb_ramp_dimensions
    kind: decision
    title: {es: Medidas de la rampa de un cruce, en: Dimensions of a kerb ramp}
    source: {label: "4.02.5", lines: [3194, 3199]}
    unit: m
    cases:
      - refuse: not_stated
        because:
          es: >-
            Las medidas solo figuran en la lámina 4.02.5 A, que falta. Consulte la Ordenanza General de Urbanismo y
            Construcciones.
          en: >-
            The dimensions are given only in plate 4.02.5 A, which is absent. See the Ordenanza General de Urbanismo y
            Construcciones.
    errata:
      - line: 3194
        status: missing
        printed: lámina 4.02.5 A
        evidence:
          es: De la lámina con las medidas de la rampa solo queda el rótulo.
          en: Only the caption remains of the plate with the ramp's dimensions.
    examples:
      - {by: us, inputs: {}, status: not_stated}

  - id: s4_03
    kind: section
    title: {es: Bandejones, en: Separators}
    source: {label: "4.03", lines: [3201, 3209]}
    text:
      es: Un bandejón ([[5.02.4]]) es zona mixta cuando se estaciona en él, cosa que conviene desalentar.
      en: A separator ([[5.02.4]]) is a shared area when vehicles park on it, which is best discouraged.

  - id: separator_parking_discouraged
    kind: clause
    force: recommended
    title: {es: Desalentar el estacionamiento, en: Discouraging parking}
    source: {label: "4.03", lines: [3205, 3205]}
    text:
      es: El diseño del bandejón no debería invitar a estacionar encima, lo que nunca mejora la seguridad.
      en: A separator's design should not invite parking on it, which never improves safety.

  - id: separator_parking_conditions
    kind: clause
    force: permitted
    title: {es: Cuándo se puede estacionar en un bandejón, en: When a separator may be parked on}
    source: {label: "4.03", lines: [3207, 3209]}
    text:
      es: >-
        Cabe en bandejones laterales a los que se entra desde una calle de servicio, con las medidas de [[5.02.302]]. Si se
        entra desde la calzada principal, rige [[5.02.203]].
      en: >-
        It is possible on side separators entered from a service road, with the dimensions of [[5.02.302]]. If entry is from
        the main carriageway, [[5.02.203]] governs.
    errata:
      - line: 3207
        status: suspected
        printed: figura I de la lámina 3.01.3 A
        evidence:
          es: Según [[3.01.3]], esa figura muestra un paseo central; las calles de servicio aparecen en las figuras III y IV.
          en: According to [[3.01.3]], that figure shows a central promenade; service roads appear in figures III and IV.
