# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s12_4_1_b
    kind: section
    title: {es: Elección del diseño mínimo, en: Choice of minimum design}
    source: {label: 12.4.1 B, lines: [741, 785]}
    text:
      es: Qué vehículo tomar, sabiendo cuánto invadirán los mayores.
      en: Which vehicle to take, knowing how far larger ones will overrun.
    errata:
      - line: 741
        status: corrected
        printed: 8.- Elección
        corrected: B.- Elección
        evidence: {es: El apartado está entre el A y el C., en: The item lies between A and C.}

  - id: minimum_design_choice
    kind: clause
    force: required
    title: {es: Comprobar los vehículos mayores, en: Check the larger vehicles}
    source: {label: 12.4.1 B, lines: [741, 741]}
    text:
      es: >-
        El diseño se elige por los vehículos que más giran, y se comprueba por dónde pasarían los mayores. Valen otros radios que
        den buen resultado.
      en: >-
        The design is chosen for the vehicles that turn most, and the paths of larger ones are checked. Other radii that work well
        are allowed.

  - id: large_vehicles_on_car_corner
    kind: clause
    force: informative
    title: {es: Vehículos mayores en una esquina para el DE-335, en: Larger vehicles at a DE-335 corner}
    source: {label: 12.4.1 B, lines: [743, 747]}
    text:
      es: >-
        Por la curva de extremos de {end_radius} y centro de {middle_radius}, desplazado {offset}, camiones y semirremolques logran
        girar {turn_angle} si ambos caminos tienen al menos {min_lanes} carriles de {lane_width}, pero ocupan el carril vecino, y
        más los semirremolques.
      en: >-
        Round the curve with {end_radius} ends and a {middle_radius} middle, offset by {offset}, lorries and semitrailers manage a
        {turn_angle} turn if both roads have at least {min_lanes} lanes of {lane_width}, but take up the next lane, semitrailers
        most.
    values:
      turn_angle: {value: 90 deg, title: {es: Deflexión, en: Turn angle}}
      end_radius: {value: 30.00 m, title: {es: Radios extremos, en: End radii}}
      middle_radius: {value: 6.00 m, title: {es: Radio central, en: Middle radius}}
      offset: {value: 0.75 m, title: {es: Desplazamiento, en: Offset}}
      min_lanes: {value: 2, title: {es: Carriles mínimos, en: Minimum lanes}}
      lane_width: {value: 3.65 m, title: {es: Ancho de carril, en: Lane width}}

  - id: semitrailers_on_truck_corner
    kind: clause
    force: informative
    title: {es: Semirremolques en una esquina para el DE-610, en: Semitrailers at a DE-610 corner}
    source: {label: 12.4.1 B, lines: [759, 759]}
    text:
      es: >-
        Con extremos de {end_radius}, centro de {middle_radius} desplazado {offset} y carriles de {lane_width}, el DE-1220 invade
        {de1220_one_road} del camino transversal, o {de1220_both_roads} de cada camino; el DE-1525, {de1525_one_road} o
        {de1525_both_roads}.
      en: >-
        With {end_radius} ends, a {middle_radius} middle offset by {offset} and {lane_width} lanes, the DE-1220 overruns by
        {de1220_one_road} on the crossroad, or {de1220_both_roads} on each road; the DE-1525, by {de1525_one_road} or
        {de1525_both_roads}.
    values:
      end_radius: {value: 36.00 m, title: {es: Radios extremos, en: End radii}}
      middle_radius: {value: 12.00 m, title: {es: Radio central, en: Middle radius}}
      offset: {value: 0.60 m, title: {es: Desplazamiento, en: Offset}}
      lane_width: {value: 3.65 m, title: {es: Ancho de carril, en: Lane width}}
      de1220_one_road: {value: 0.60 m, title: {es: Invasión del DE-1220 en un camino, en: DE-1220 overrun on one road}}
      de1220_both_roads: {value: 0.45 m, title: {es: Invasión del DE-1220 en ambos, en: DE-1220 overrun on both roads}}
      de1525_one_road: {value: 2.15 m, title: {es: Invasión del DE-1525 en un camino, en: DE-1525 overrun on one road}}
      de1525_both_roads: {value: 1.20 m, title: {es: Invasión del DE-1525 en ambos, en: DE-1525 overrun on both roads}}

  - id: minimum_design_use
    kind: clause
    force: permitted
    title: {es: Dónde cabe un diseño mínimo, en: Where a minimum design is acceptable}
    source: {label: 12.4.1 B, lines: [759, 759]}
    also: [{label: 12.4.1 B, lines: [781, 781]}]
    text:
      es: Con tránsito lento y escaso y suelo caro, y a veces en entronques canalizados, semaforizados o con pocos giros.
      en: Where traffic is slow and light and land is dear, and at times at junctions that are channelised, signalised or see few turns.

  - id: car_corner_use
    kind: clause
    force: permitted
    title: {es: Esquinas para el DE-335, en: Corners for the DE-335}
    source: {label: 12.4.1 B, lines: [763, 763]}
    also: [{label: 12.4.1 B, lines: [775, 775]}]
    text:
      es: >-
        Sirven donde casi todo son automóviles, donde pocos giran entre un camino secundario y uno principal, y entre secundarios
        tranquilos. Aun así se prefiere el DE-610.
      en: >-
        They serve where nearly all traffic is cars, where few turn between a minor and a main road, and between quiet minor roads.
        Even so the DE-610 is preferred.

  - id: truck_corner_use
    kind: clause
    force: recommended
    title: {es: Esquinas para el DE-610, en: Corners for the DE-610}
    source: {label: 12.4.1 B, lines: [777, 777]}
    text:
      es: >-
        Son las del resto de los caminos rurales. Los giros principales, sobre todo con muchos pesados, merecen más radio y carriles
        de cambio de velocidad.
      en: >-
        They are for all other rural roads. Major turns, above all with many heavy vehicles, deserve larger radii and speed-change
        lanes.

  - id: semitrailer_corner_use
    kind: clause
    force: recommended
    title: {es: Esquinas para semirremolques, en: Corners for semitrailers}
    source: {label: 12.4.1 B, lines: [779, 779]}
    text:
      es: >-
        Se usan donde estos abundan, mejor simétricas si giran también muchos vehículos pequeños. Por su tamaño conviene
        canalizarlas, con algo más de radio.
      en: >-
        They are used where these abound, preferably symmetric if many small vehicles turn too. Their size makes it wise to
        channelise them, with slightly larger radii.

  - id: minimum_design_on_fast_roads
    kind: clause
    force: required
    title: {es: Diseño mínimo en caminos rápidos, en: Minimum design on fast roads}
    source: {label: 12.4.1 B, lines: [781, 783]}
    text:
      es: Si la falta de derecho de vía lo impone en un camino rápido y cargado, se acompaña de carriles de cambio de velocidad.
      en: If a narrow right of way forces it on a fast, busy road, speed-change lanes go with it.

  - id: curbed_corner_allowance
    kind: clause
    force: recommended
    title: {es: Esquinas con guarnición, en: Kerbed corners}
    source: {label: 12.4.1 B, lines: [785, 785]}
    text:
      es: "La guarnición estorba el giro: conviene ensanchar y suavizar la curva."
      en: A kerb hampers the turn, so the curve should be widened and eased.

  - id: s12_4_1_c
    kind: section
    title: {es: Vueltas en ángulo oblicuo, en: Oblique turns}
    source: {label: 12.4.1 C, lines: [787, 841]}
    text:
      es: La [[Tabla 12-B]] extiende los diseños mínimos a otras deflexiones.
      en: "[[Tabla 12-B]] extends the minimum designs to other turn angles."

  - id: oblique_turn_radii
    kind: clause
    force: recommended
    title: {es: Radios según la deflexión, en: Radii by turn angle}
    source: {label: 12.4.1 C, lines: [787, 789]}
    text:
      es: >-
        Por debajo de {right_angle} hacen falta radios mayores; por encima, menores y más desplazados. Se toma cualquier juego de la
        [[Tabla 12-B]], u otro que funcione.
      en: >-
        Below {right_angle} larger radii are needed; above it, smaller ones with more offset. Any set from [[Tabla 12-B]] is taken,
        or another that works.
    values:
      right_angle: {value: 90 deg, title: {es: Ángulo recto, en: Right angle}}
    errata:
      - line: 787
        status: corrected
        printed: tabla 12-8
        corrected: tabla 12-B
        evidence: {es: La tabla descrita lleva el título 12-B., en: The table described is captioned 12-B.}
      - line: 789
        status: corrected
        printed: tabla 12-8
        corrected: tabla 12-B
        evidence: {es: La tabla descrita lleva el título 12-B., en: The table described is captioned 12-B.}

  - id: car_corner_sharp_turns
    kind: clause
    force: required
    title: {es: Esquinas para automóviles en giros cerrados, en: Car corners on sharp turns}
    source: {label: 12.4.1 C, lines: [837, 837]}
    text:
      es: >-
        Pasados los {right_angle}, el diseño del DE-335 se modifica para que los camiones no se salgan de los carriles. Desde
        {sharp_angle} sirven extremos de {end_radius} y centro de {middle_radius}, con un desplazamiento que crece de {base_offset}
        hasta {max_offset} a {u_turn_angle}. Si hay sitio, es mejor proyectar para el DE-610.
      en: >-
        Past {right_angle}, the DE-335 design is altered so that lorries keep within the lanes. From {sharp_angle}, {end_radius}
        ends and a {middle_radius} middle will do, with an offset growing from {base_offset} up to {max_offset} at {u_turn_angle}.
        Given room, it is better to design for the DE-610.
    values:
      right_angle: {value: 90 deg, title: {es: Ángulo recto, en: Right angle}}
      sharp_angle: {value: 120 deg, title: {es: Giro cerrado, en: Sharp turn}}
      end_radius: {value: 30.00 m, title: {es: Radios extremos, en: End radii}}
      middle_radius: {value: 6.00 m, title: {es: Radio central, en: Middle radius}}
      base_offset: {value: 0.75 m, title: {es: Desplazamiento inicial, en: Base offset}}
      max_offset: {value: 3.00 m, title: {es: Desplazamiento máximo, en: Maximum offset}}
      u_turn_angle: {value: 180 deg, title: {es: Vuelta en U, en: U-turn}}

  - id: sharp_turn_channelization
    kind: clause
    force: recommended
    title: {es: Canalizar los giros cerrados, en: Channelise sharp turns}
    source: {label: 12.4.1 C, lines: [839, 841]}
    text:
      es: >-
        Más allá de {right_angle} sobra pavimento, que desorienta y expone al peatón; ayudan las curvas asimétricas y las isletas.
        En caminos principales, los giros a la derecha de {roadway_angle} o más llevan enlace propio si es posible.
      en: >-
        Beyond {right_angle} there is spare pavement, which confuses drivers and exposes pedestrians; asymmetric curves and islands
        help. On main roads, right turns of {roadway_angle} or more get their own roadway if possible.
    values:
      right_angle: {value: 90 deg, title: {es: Ángulo recto, en: Right angle}}
      roadway_angle: {value: 120 deg, title: {es: Deflexión que pide enlace, en: Turn that calls for a roadway}}

  - id: right_turn_roadway_advised
    kind: formula
    title: {es: Si la vuelta derecha en un camino principal pide enlace propio, en: Whether a right turn on a main road calls for its own roadway}
    source: {label: 12.4.1 C, lines: [839, 841]}
    inputs: {turn_angle: {max: 180}}
    type: boolean
    formula: turn_angle >= sharp_turn_channelization.roadway_angle
    examples:
      - {by: us, inputs: {turn_angle: 120}, value: true}
      - {by: us, inputs: {turn_angle: 119}, value: false}

  - id: s12_4_1_d
    kind: section
    title: {es: Diseños mínimos para enlaces, en: Minimum designs for turning roadways}
    source: {label: 12.4.1 D, lines: [843, 866]}
    text:
      es: Cuándo separar el giro con una isleta, y tres diseños en ángulo recto.
      en: When to split off the turn with an island, and three right-angle designs.

  - id: channelization_warrant
    kind: clause
    force: required
    title: {es: Cuándo hace falta una isleta, en: When an island is needed}
    source: {label: 12.4.1 D, lines: [843, 843]}
    text:
      es: >-
        Si giran semirremolques, o automóviles a {turning_speed} o más, una isleta separa el enlace para que la calzada no quede
        demasiado ancha.
      en: >-
        If semitrailers turn, or cars at {turning_speed} or more, an island splits off the turning roadway so that the pavement is
        not too wide.
    values:
      turning_speed: {value: 25 km/h, title: {es: Velocidad de giro, en: Turning speed}}

  - id: corner_island_needed
    kind: decision
    title: {es: Si la esquina necesita isleta, en: Whether the corner needs an island}
    source: {label: 12.4.1 D, lines: [843, 843]}
    inputs:
      vehicle: {}
      speed: {title: {es: Velocidad a que giran los automóviles, en: Speed at which cars turn}, optional: true}
    type: boolean
    cases:
      - {when: design_vehicle_group(vehicle) == articulated, then: true}
      - {then: speed >= channelization_warrant.turning_speed}
    examples:
      - {by: us, inputs: {vehicle: DE-1220}, value: true}
      - {by: us, inputs: {vehicle: DE-335, speed: 25}, value: true}
      - {by: us, inputs: {vehicle: DE-610, speed: 15}, value: false}

  - id: turning_roadway_minimum_section
    kind: clause
    force: required
    title: {es: Espacio del enlace, en: Room for the turning roadway}
    source: {label: 12.4.1 D, lines: [845, 851]}
    text:
      es: >-
        La orilla interna deja sitio a la isleta mínima y a una calzada en que las ruedas pasen a unos {wheel_clearance} de cada
        borde. En el centro de la curva, esta no suele bajar de {min_width}.
      en: >-
        The inner edge leaves room for the smallest island and for a carriageway on which the wheels pass some {wheel_clearance}
        from each edge. At mid-curve it is as a rule no narrower than {min_width}.
    values:
      wheel_clearance: {value: 0.50 m, title: {es: Holgura de las ruedas, en: Wheel clearance}}
      min_width: {value: 4.25 m, title: {es: Ancho mínimo en el centro, en: Minimum width at mid-curve}}

  - id: car_turning_roadway
    kind: clause
    force: informative
    title: {es: "Enlace mínimo, tipo A", en: "Minimum turning roadway, type A"}
    source: {label: 12.4.1 D, lines: [853, 853]}
    text:
      es: >-
        Para {turn_angle} y {width} de calzada basta un arco de {simple_radius}, o extremos de {end_radius} y centro de
        {middle_radius} desplazado {offset}. Los automóviles giran a {car_speed}; el DE-610, con un radio de unos {truck_radius} y a
        {truck_clearance} de los bordes.
      en: >-
        For {turn_angle} and a {width} carriageway, one {simple_radius} arc will do, or {end_radius} ends and a {middle_radius}
        middle offset by {offset}. Cars turn at {car_speed}; the DE-610, on a radius of some {truck_radius} and {truck_clearance}
        from the edges.
    values:
      turn_angle: {value: 90 deg, title: {es: Deflexión, en: Turn angle}}
      width: {value: 4.25 m, title: {es: Ancho, en: Width}}
      simple_radius: {value: 18.25 m, title: {es: Radio simple, en: Simple radius}}
      end_radius: {value: 45.00 m, title: {es: Radios extremos, en: End radii}}
      middle_radius: {value: 15.00 m, title: {es: Radio central, en: Middle radius}}
      offset: {value: 1.00 m, title: {es: Desplazamiento, en: Offset}}
      car_speed: {value: 25 km/h, title: {es: Velocidad del automóvil, en: Car speed}}
      truck_radius: {value: 20.00 m, title: {es: Radio de giro del camión, en: Turning radius of the lorry}}
      truck_clearance: {value: 0.30 m, title: {es: Holgura del camión, en: Lorry clearance}}

  - id: truck_turning_roadway
    kind: clause
    force: recommended
    title: {es: "Enlace mínimo, tipo B", en: "Minimum turning roadway, type B"}
    source: {label: 12.4.1 D, lines: [855, 855]}
    text:
      es: >-
        La misma curva, desplazada {offset} y con {width} de calzada, deja al DE-610 girar holgado con {truck_radius} de radio, y al
        DE-1525 con una leve invasión.
      en: >-
        The same curve, offset by {offset} and with a {width} carriageway, lets the DE-610 turn easily on a {truck_radius} radius,
        and the DE-1525 with a slight overrun.
    values:
      width: {value: 5.50 m, title: {es: Ancho, en: Width}}
      offset: {value: 1.50 m, title: {es: Desplazamiento, en: Offset}}
      truck_radius: {value: 21.00 m, title: {es: Radio de giro del camión, en: Turning radius of the lorry}}

  - id: semitrailer_turning_roadway
    kind: clause
    force: required
    title: {es: "Enlace mínimo, tipo C", en: "Minimum turning roadway, type C"}
    source: {label: 12.4.1 D, lines: [857, 862]}
    text:
      es: >-
        Si giran bastantes semirremolques, la vuelta de {turn_angle} lleva extremos de {end_radius}, centro de
        {middle_radius} desplazado {offset} y {width} de calzada, por donde cabe el DE-1525.
      en: >-
        Where a fair number of semitrailers turn, the {turn_angle} turn has {end_radius} ends, a {middle_radius} middle
        offset by {offset} and a {width} carriageway, which takes the DE-1525.
    values:
      turn_angle: {value: 90 deg, title: {es: Deflexión, en: Turn angle}}
      middle_radius: {value: 20.00 m, title: {es: Radio central, en: Middle radius}}
      offset: {value: 1.75 m, title: {es: Desplazamiento, en: Offset}}
      end_radius: {value: 60.00 m, title: {es: Radios extremos, en: End radii}}
      width: {value: 6.10 m, title: {es: Ancho, en: Width}}
    errata:
      - line: 862
        status: suspected
        at: {field: end_radius}
        printed: 60.00
        corrected: 54.00
        evidence:
          es: El texto da 60-20-60, y la Tabla 12-C, 54-19.5-54 para el mismo diseño.
          en: The prose gives 60-20-60, and Tabla 12-C 54-19.5-54 for the same design.

  - id: corner_island_position
    kind: clause
    force: required
    title: {es: Posición y guarnición de la isleta, en: Position and kerb of the island}
    source: {label: 12.4.1 D, lines: [864, 864]}
    text:
      es: >-
        La isleta se retira unos {setback} de la línea de la orilla en tangente. Si es mínima conviene darle guarnición, que en
        carretera será achaflanada.
      en: >-
        The island stands back some {setback} from the line of the tangent edge. If of minimum size it should be kerbed, and on
        highways the kerb is a sloping one.
    values:
      setback: {value: 0.50 m, title: {es: Retranqueo de la isleta, en: Setback of the island}}

  - id: turning_roadway_curve_form
    kind: clause
    force: recommended
    title: {es: Forma de la curva, en: Form of the curve}
    source: {label: 12.4.1 D, lines: [866, 866]}
    text:
      es: >-
        Se aconseja la compuesta simétrica, y vale la asimétrica, sobre todo para pesados. En los tipos B y C una curva simple puede
        llevar al vehículo sobre la isleta.
      en: >-
        The symmetric compound curve is advised and the asymmetric one allowed, above all for heavy vehicles. In types B and C a
        simple curve may take the vehicle over the island.

  - id: s12_4_1_e
    kind: section
    title: {es: Enlaces con vueltas en ángulo oblicuo, en: Turning roadways at oblique angles}
    source: {label: 12.4.1 E, lines: [868, 903]}
    text:
      es: La [[Tabla 12-C]] da curva, ancho e isleta para cada tipo de proyecto.
      en: "[[Tabla 12-C]] gives the curve, width and island for each design type."

  - id: oblique_turning_roadway_choice
    kind: clause
    force: required
    title: {es: Elección del tipo, en: Choice of type}
    source: {label: 12.4.1 E, lines: [868, 868]}
    also: [{label: 12.4.1 E, lines: [903, 903]}]
    text:
      es: >-
        Para deflexiones de {tabulated_angles} el tipo se elige por los vehículos, el volumen y el sitio; las menores piden un
        proyecto a medida. Hasta {path_governs_from} manda el tamaño de la isleta, y desde ahí, la trayectoria del vehículo.
      en: >-
        For turns of {tabulated_angles} the type is chosen by vehicles, volume and site; flatter ones need a design of their own. Up
        to {path_governs_from} the island's size governs, and from there the vehicle's path.
    values:
      tabulated_angles: {value: 75..150 deg, title: {es: Deflexiones tabuladas, en: Tabulated angles}}
      path_governs_from: {value: 120 deg, title: {es: Deflexión desde la que manda la trayectoria, en: Angle from which the path governs}}
