# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s6_02
    kind: section
    title: {es: Elementos de diseño de intersecciones, en: Design elements of intersections}
    source: {label: "6.02", lines: [5218, 6529]}
    text:
      es: Dimensiones de esquinas, ramales, pistas auxiliares, islas y medianas, y su ajuste en elevación.
      en: Dimensions of corners, turning roadways, auxiliary lanes, islands and medians, and how their levels are fitted.

  - id: s6_02_1
    kind: section
    title: {es: Definición en planta, en: Layout in plan}
    source: {label: "6.02.1", lines: [5218, 6435]}
    text:
      es: La planta responde a la velocidad, al vehículo tipo, a las líneas que guían al conductor y a los peatones.
      en: The plan answers to speed, the design vehicle, the lines that guide the driver, and pedestrians.

  - id: intersection_design_speed
    kind: clause
    force: required
    title: {es: Velocidad de diseño de un elemento, en: Design speed of an element}
    source: {label: "6.02.1", lines: [5222, 5222]}
    text:
      es: >-
        Se diseña para el vehículo que tiene prioridad o luz verde. Ante un PARE o un CEDA EL PASO la velocidad es nula, a menos
        que se prevea cambiar esa regulación.
      en: >-
        Design is for the vehicle that has priority or a green light. At a stop or give-way sign the speed is nil, unless that
        control is expected to change.

  - id: intersection_vehicle_classes
    kind: clause
    force: required
    title: {es: Vehículo de diseño de un elemento, en: Design vehicle of an element}
    source: {label: "6.02.1", lines: [5224, 5224]}
    text:
      es: >-
        Los vehículos de [[2.02.402]] se agrupan en livianos (L), camiones y buses (C) y articulados (VA). Si los C o los VA pasan
        del {share} del flujo de un elemento, este se dimensiona para ellos.
      en: >-
        The vehicles of [[2.02.402]] are grouped as light (L), lorries and buses (C), and articulated (VA). Where C or VA exceed
        {share} of an element's flow, it is sized for them.
    values:
      share: {value: 5 %, title: {es: Proporción que obliga, en: Share that governs}}

  - id: intersection_design_vehicle
    kind: decision
    title: {es: Vehículo para el que se diseña un elemento, en: Vehicle for which an element is designed}
    source: {label: "6.02.1", lines: [5224, 5224]}
    inputs:
      truck_share: {title: {es: Proporción de camiones y buses, en: Share of lorries and buses}, unit: "%", min: 0, max: 100}
      articulated_share:
        title: {es: Proporción de vehículos articulados, en: Share of articulated vehicles}
        unit: "%"
        min: 0
        max: 100
        default: 0
    choices:
      L: {es: vehículo liviano, en: light vehicle}
      C: {es: camión o bus, en: lorry or bus}
      VA: {es: vehículo articulado, en: articulated vehicle}
    cases:
      - {when: articulated_share > intersection_vehicle_classes.share, then: VA}
      - {when: truck_share > intersection_vehicle_classes.share, then: C}
      - when: truck_share + articulated_share > intersection_vehicle_classes.share
        then: C
        notice:
          code: editorial
          text:
            es: "Ninguna clase supera sola el umbral, pero juntas sí: se toma el camión."
            en: "Neither class passes the threshold alone, but together they do: the lorry is taken."
      - {when: truck_share + articulated_share <= intersection_vehicle_classes.share, then: L}
    examples:
      - {by: us, inputs: {truck_share: 5}, value: L}
      - {by: us, inputs: {truck_share: 12, articulated_share: 2}, value: C}
      - {by: us, inputs: {truck_share: 12, articulated_share: 6}, value: VA}

  - id: intersection_guiding_lines
    kind: clause
    force: required
    title: {es: Líneas que guían al conductor, en: Lines that guide the driver}
    source: {label: "6.02.1", lines: [5226, 5226]}
    text:
      es: >-
        Soleras, demarcaciones y bordes siguen un eje calculado según el manual, o se obtienen de él por paralelas o transiciones
        acordes con el movimiento.
      en: >-
        Kerbs, markings and edges follow an axis calculated to the manual, or are taken from it by parallels or transitions that
        suit the movement.

  - id: intersection_refuge_distance
    kind: clause
    force: required
    title: {es: Cruce que exige refugio, en: Crossing that needs a refuge}
    source: {label: "6.02.1", lines: [5228, 5228]}
    text:
      es: Hace falta una isla refugio cuando el peatón tendría que recorrer más de {max_distance} en un solo verde.
      en: A refuge island is needed where a pedestrian would have to cover more than {max_distance} in one green phase.
    values:
      max_distance: {value: 14 m, title: {es: Cruce máximo sin refugio, en: Longest crossing without a refuge}}

  - id: require_intersection_crossing_distance
    kind: requirement
    force: required
    title: {es: Cruce peatonal sin refugio, en: Pedestrian crossing without a refuge}
    source: {label: "6.02.1", lines: [5228, 5228]}
    element: intersection
    judges: crossing_distance
    inputs:
      crossing_distance:
        title: {es: Mayor tramo que el peatón cruza sin refugio, en: Longest stretch that pedestrians cross without a refuge}
        unit: m
        min: 0
    max: intersection_refuge_distance.max_distance
    examples:
      - {by: us, inputs: {crossing_distance: 15}, value: {max: 14}}

  - id: s6_02_101
    kind: section
    title: {es: Ejes de replanteo, en: Setting-out axes}
    source: {label: "6.02.101", lines: [5232, 5248]}
    text:
      es: Qué bordes y trayectorias se toman como ejes auxiliares, y cómo se obtiene el borde opuesto de un ramal.
      en: Which edges and paths are taken as auxiliary axes, and how a turning roadway's opposite edge is found.
    errata:
      - line: 5234
        status: missing
        printed: lámina 6.02.101 A
        evidence:
          es: Falta la lámina con los ejes y puntos que el texto nombra.
          en: The plate with the axes and points that the text names is absent.

  - id: auxiliary_axis
    kind: definition
    title: {es: Eje auxiliar, en: Auxiliary axis}
    source: {label: "6.02.101", lines: [5232, 5238]}
    text:
      es: >-
        Línea, por lo común un borde de calzada, con la que se define la geometría de un giro. Los ejes principales son los de las
        vías mismas.
      en: A line, usually a pavement edge, by which the geometry of a turn is defined. The main axes are those of the roads themselves.

  - id: turning_roadway_transition_width
    kind: formula
    title: {es: Ancho de un ramal a lo largo de su transición lineal, en: Width of a turning roadway along its linear transition}
    source: {label: "6.02.101", lines: [5240, 5240]}
    inputs:
      start_width: {title: {es: Ancho inicial, en: Width at the start}, symbol: a_1, unit: m, min: 0}
      end_width: {title: {es: Ancho final, en: Width at the end}, symbol: a_2, unit: m, min: 0}
      distance_along: {symbol: l_i}
      transition_length: {symbol: L, above: 0}
    limits:
      - {require: l_i <= L, because: {es: El punto ha de estar dentro de la transición., en: The point must lie within the transition.}}
    formula: a_1 + l_i / (a_2 - a_1)
    symbol: a_i
    unit: m
    errata:
      - line: 5240
        status: corrected
        in: formula
        printed: l_i / (a_2 - a_1)
        corrected: l_i / L * (a_2 - a_1)
        evidence:
          es: El texto pide pasar linealmente de un ancho al otro; lo impreso no llega al segundo ni es una longitud.
          en: The text asks for a linear change from one width to the other; the printed form neither reaches the second nor is a length.
    examples:
      - {by: us, inputs: {start_width: 3.5, end_width: 5.1, distance_along: 5, transition_length: 20}, value: 3.90, notice: erratum}

  - id: auxiliary_axis_continuity
    kind: clause
    force: required
    title: {es: Continuidad de los ejes auxiliares, en: Continuity of auxiliary axes}
    source: {label: "6.02.101", lines: [5248, 5248]}
    text:
      es: >-
        Un eje que represente una trayectoria no tiene quiebres y cumple el resto del manual. Solo al tocar un borde de calzada
        puede formar un ángulo leve.
      en: >-
        An axis that stands for a vehicle path has no kinks and meets the rest of the manual. Only where it touches a pavement
        edge may it form a slight angle.

  - id: s6_02_102
    kind: section
    title: {es: Radios mínimos, en: Minimum radii}
    source: {label: "6.02.102", lines: [5252, 5387]}
    text:
      es: >-
        La falta de espacio y de peralte lleva a radios propios para los giros, distintos si comparten plataforma o forman un
        ramal independiente.
      en: >-
        Lack of space and of superelevation leads to radii specific to turns, which differ between a shared platform and an
        independent roadway.

  - id: intersection_low_speeds
    kind: clause
    force: required
    title: {es: Plataforma común y ramal independiente, en: Shared platform and independent roadway}
    source: {label: "6.02.102", lines: [5254, 5256]}
    text:
      es: >-
        Los giros pueden exigir velocidades menores que {speed}, sin largo para el peralte. Por eso se distingue la plataforma
        común, cuyas cotas dictan el drenaje y la estética, del ramal con altimetría propia.
      en: >-
        Turns may need speeds below {speed}, with no length for superelevation. Hence a shared platform, whose levels are set by
        drainage and appearance, is told apart from a roadway with its own profile.
    values:
      speed: {value: 25 km/h, title: {es: Velocidad de referencia, en: Reference speed}}

  - id: turning_axis_edge
    kind: clause
    force: recommended
    title: {es: Borde que sirve de eje, en: Edge used as the axis}
    source: {label: "6.02.102", lines: [5264, 5266]}
    text:
      es: >-
        En intersecciones chicas y medianas, que son las más, el eje va por el borde derecho. En las grandes puede convenir el
        izquierdo.
      en: >-
        At small and medium intersections, which are the majority, the axis follows the right edge. At large ones the left may
        suit better.

  - id: turning_edge_curves
    kind: clause
    force: permitted
    title: {es: Curvas de los bordes, en: Curves for the edges}
    source: {label: "6.02.102", lines: [5268, 5268]}
    text:
      es: >-
        Un borde puede ser un arco, varios arcos o un arco entre clotoides. La última clotoide puede omitirse ante un PARE o un
        CEDA EL PASO.
      en: An edge may be one arc, several arcs, or an arc between clothoids. The last clothoid may be left out at a stop or give-way sign.

  - id: independent_roadway_alignment
    kind: clause
    force: required
    title: {es: Planta de los ramales independientes, en: Alignment of independent roadways}
    source: {label: "6.02.102", lines: [5270, 5270]}
    text:
      es: Un ramal independiente se traza con las reglas de una vía corriente ([[5.01.202]]).
      en: An independent turning roadway is laid out by the rules for an ordinary road ([[5.01.202]]).

  - id: require_turning_roadway_radius
    kind: requirement
    force: required
    title: {es: Radio del borde interior del ramal, en: Inner-edge radius of the turning roadway}
    source: {label: "6.02.102 (3)", lines: [5344, 5344]}
    also: [{label: 6.02.202 (3), lines: [6501, 6501]}, {label: Tabla 5.01.202 (3) A, lines: [3524, 3546]}]
    text:
      es: >-
        El mínimo es el radio con el mayor peralte que admite un ramal. El deseable es el que necesita menos peralte, porque en un
        ramal rara vez cabe desarrollarlo.
      en: >-
        The minimum is the radius at the largest superelevation that a turning roadway may have. The desirable one needs the least
        superelevation, since a turning roadway seldom has room to develop it.
    element: turning_roadway
    judges: radius
    inputs: [design_speed]
    where:
      p: terminal_runoff_procedure.max_superelevation
    min: fallback(min_radius(design_speed, max_superelevation=p), curve_equilibrium_radius(design_speed, superelevation=p))
    desirable_min: min_radius(design_speed, max_superelevation=4)
    examples:
      - {by: us, inputs: {design_speed: 30}, value: {min: 19.7, desirable_min: 22}}
      - {by: us, inputs: {design_speed: 80}, value: {min: 230, desirable_min: 280}}

  - id: s6_02_102_1
    kind: section
    title: {es: Radios mínimos para velocidades muy bajas, en: Minimum radii for very low speeds}
    source: {label: "6.02.102 (1)", lines: [5286, 5290]}
    text:
      es: Esquinas de un solo arco pequeño, donde priman el peatón o la falta de espacio.
      en: Corners of one small arc, where pedestrians or lack of space come first.

  - id: slow_corner_radii
    kind: clause
    force: permitted
    title: {es: Radios de esquina muy pequeños, en: Very small corner radii}
    source: {label: "6.02.102 (1)", lines: [5286, 5288]}
    text:
      es: >-
        Un arco mínimo sirve para frenar los giros, cuidar la vereda o ahorrar espacio. Puede bajar a {deterrent_radius} para
        estorbar un giro indebido, y a {local_radius} entre calles locales casi sin camiones ni articulados.
      en: >-
        A minimal arc serves to slow turns, preserve the footway or save space. It may go down to {deterrent_radius} to hinder a
        wrong turn, and to {local_radius} between local streets with hardly any lorries or articulated vehicles.
    values:
      deterrent_radius: {value: 1 m, title: {es: Radio que disuade un giro, en: Radius that deters a turn}}
      local_radius: {value: 1.5..2.0 m, title: {es: Radio entre calles locales, en: Radius between local streets}}

  - id: corner_radius_choice
    kind: clause
    force: required
    title: {es: Elección del radio de esquina, en: Choosing the corner radius}
    source: {label: "6.02.102 (1)", lines: [5290, 5290]}
    text:
      es: >-
        El proyectista elige el radio sopesando el servicio y el costo, sobre todo el de expropiar. La lámina compara las
        trayectorias en esquinas rectas de {radii}, con radios intermedios de 6,0 m, 7,5 m y 9 m.
      en: >-
        The designer chooses the radius by weighing service against cost, above all that of taking land. The plate compares swept
        paths at square corners of {radii}, with 6.0 m, 7.5 m and 9 m in between.
    values:
      radii: {value: 4.5..12 m, title: {es: Radios ilustrados, en: Radii illustrated}}
    errata:
      - line: 5290
        status: missing
        printed: lámina 6.02.102 (1) A
        evidence: {es: Falta la lámina de trayectorias., en: The plate of swept paths is absent.}

  - id: s6_02_102_2
    kind: section
    title: {es: Radios mínimos en intersecciones sin canalizar, en: Minimum radii at unchannelised intersections}
    source: {label: "6.02.102 (2)", lines: [5292, 5328]}
    text:
      es: Curvas sencillas y de tres centros para giros lentos, según el vehículo y el ángulo.
      en: Simple and three-centred curves for slow turns, by vehicle and angle.

  - id: unchannelized_corner_basis
    kind: clause
    force: required
    title: {es: Esquinas sin canalizar, en: Unchannelised corners}
    source: {label: "6.02.102 (2)", lines: [5292, 5292]}
    text:
      es: >-
        Hasta {max_speed} se usan las curvas de la [[Tabla 6.02.102 (2) A]]. A {turning_speed}, el vehículo las recorre dentro de
        sus pistas y a {edge_clearance} o más del borde.
      en: >-
        Up to {max_speed} the curves of [[Tabla 6.02.102 (2) A]] are used. At {turning_speed}, the vehicle takes them within its
        lanes and {edge_clearance} or more from the edge.
    values:
      max_speed: {value: 20 km/h, title: {es: Velocidad máxima, en: Highest speed}}
      turning_speed: {value: 15 km/h, title: {es: Velocidad de giro supuesta, en: Assumed turning speed}}
      edge_clearance: {value: 0.3 m, title: {es: Distancia al borde, en: Clearance from the edge}}
    errata:
      - line: 5294
        status: missing
        printed: lámina 6.02.102 (2) A
        evidence:
          es: Falta la figura con las ecuaciones de la curva simétrica de tres centros.
          en: The figure with the equations of the symmetric three-centred curve is absent.

  - id: s6_02_102_3
    kind: section
    title: {es: Radios mínimos en intersecciones canalizadas, en: Minimum radii at channelised intersections}
    source: {label: "6.02.102 (3)", lines: [5333, 5387]}
    text:
      es: Los giros más rápidos piden islas, y un eje por el borde derecho o por el izquierdo del ramal.
      en: Faster turns call for islands, and an axis along the right or the left edge of the roadway.

  - id: channelized_turn_islands
    kind: clause
    force: required
    title: {es: Islas en giros rápidos, en: Islands at faster turns}
    source: {label: "6.02.102 (3)", lines: [5336, 5336]}
    text:
      es: >-
        Para girar a más de {speed} se canaliza con islas, casi siempre triangulares, que ahorran pavimento, ordenan el flujo y
        refugian al peatón ([[3.01.6]]).
      en: >-
        Turns above {speed} are channelised with islands, usually triangular, which save pavement, order the flow and shelter
        pedestrians ([[3.01.6]]).
    values:
      speed: {value: 20 km/h, title: {es: Velocidad sobre la cual se canaliza, en: Speed above which turns are channelised}}

  - id: channelized_turn_radii
    kind: clause
    force: required
    title: {es: Radio mínimo según el borde elegido, en: Minimum radius by the edge chosen}
    source: {label: "6.02.102 (3)", lines: [5338, 5344]}
    text:
      es: >-
        Con el eje en el borde derecho rige la [[Tabla 6.02.102 (3) A]]. Con el eje en el izquierdo, al radio mínimo de
        [[5.01.202 (3)]] se le suma el ancho del ramal, porque es el borde interior el que debe cumplirlo.
      en: >-
        With the axis on the right edge, [[Tabla 6.02.102 (3) A]] applies. With it on the left, the roadway's width is added to
        the minimum radius of [[5.01.202 (3)]], because the inner edge is the one that must comply.

  - id: left_edge_min_radius
    kind: formula
    title: {es: Radio mínimo de un eje por el borde izquierdo del ramal, en: Minimum radius of an axis on the roadway's left edge}
    source: {label: "6.02.102 (3)", lines: [5344, 5344]}
    inputs: [design_speed, max_superelevation, width]
    formula: min_radius(design_speed, max_superelevation) + width
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 40, max_superelevation: 4, width: 4.5}, value: 54.5}

  - id: channelized_axis_choice
    kind: clause
    force: recommended
    title: {es: Elección del borde en un ramal canalizado, en: Choosing the edge of a channelised roadway}
    source: {label: "6.02.102 (3)", lines: [5346, 5348]}
    text:
      es: >-
        El borde izquierdo es cómodo si hay pistas de cambio de velocidad en paralelo. Sin ellas se prefiere el derecho; si aun
        así se usa el izquierdo, el derecho ha de poder unirse a la calzada con una línea clara y continua.
      en: >-
        The left edge is convenient where there are parallel speed-change lanes. Without them the right is preferred; if the left
        is still used, the right must be able to join the carriageway in a clear, continuous line.
