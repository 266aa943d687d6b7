# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s2_02_4
    kind: section
    title: {es: Factores funcionales, en: Functional factors}
    source: {label: "2.02.4", lines: [844, 1215]}
    text:
      es: >-
        La demanda que hay que servir: cuántos usuarios y vehículos, cómo son, adónde van y cuándo. Nunca se conoce del todo
        y hay que preverla. El mantenimiento también influye en la elección de materiales.
      en: >-
        The demand to be served: how many users and vehicles, what they are like, where they go and when. It is never fully
        known and must be forecast. Maintenance also bears on the choice of materials.

  - id: design_for_forecast_demand
    kind: clause
    force: required
    title: {es: Diseñar para la demanda prevista, en: Designing for forecast demand}
    source: {label: "2.02.4", lines: [859, 865]}
    text:
      es: >-
        La demanda se estima con métodos apropiados a partir de la situación existente, y el diseño debe conducirla con
        seguridad. Comodidad, accesibilidad y velocidad se transan con el costo y el ambiente.
      en: >-
        Demand is estimated by suitable methods from the existing situation, and the design must carry it safely. Comfort,
        access and speed are traded against cost and the environment.

  - id: s2_02_401
    kind: section
    title: {es: Características de los usuarios, en: Characteristics of users}
    source: {label: "2.02.401", lines: [869, 989]}
    text:
      es: Rasgos físicos y de conducta de peatones, pasajeros, conductores y ciclistas que influyen en el diseño.
      en: The physical traits and behaviour of pedestrians, passengers, drivers and cyclists that bear on design.

  - id: s2_02_401_1
    kind: section
    title: {es: El peatón, en: The pedestrian}
    source: {label: "2.02.401 (1)", lines: [871, 926]}
    text:
      es: >-
        Es el protagonista de la ciudad y su usuario más frágil. Busca el camino más corto, rehúye desvíos, esperas y
        desniveles, y baja a la calzada si algo le estorba.
      en: >-
        The town's leading figure and its most fragile user. Pedestrians seek the shortest way, shun detours, waits and
        changes of level, and step into the road if something is in their way.

  - id: pedestrian
    kind: definition
    title: {es: Peatón, en: Pedestrian}
    source: {label: "2.02.401 (1)", lines: [871, 871]}
    text:
      es: Quien va a pie por la ciudad, incluidas las personas con discapacidad y sus ayudas técnicas.
      en: Anyone on foot in the town, including disabled people and their mobility aids.

  - id: pedestrian_facilities
    kind: clause
    force: required
    title: {es: Facilidades para el peatón, en: Provision for pedestrians}
    source: {label: "2.02.401 (1)", lines: [875, 877]}
    text:
      es: Por ser vulnerable, el peatón necesita espacios y facilidades pensados expresamente para él.
      en: Being vulnerable, pedestrians need spaces and facilities meant expressly for them.

  - id: pedestrian_design_variables
    kind: clause
    force: required
    title: {es: Variables del diseño peatonal, en: Variables of pedestrian design}
    source: {label: "2.02.401 (1)", lines: [881, 881]}
    text:
      es: >-
        El diseño considera el entorno, el sitio que ocupa cada tipo de peatón, su velocidad y el desplazamiento de las
        personas con discapacidad, sobre todo en silla de ruedas.
      en: >-
        Design takes in the surroundings, the room that each kind of pedestrian occupies, their speed, and how disabled
        people move, above all in wheelchairs.

  - id: s2_02_401_1_a
    kind: section
    title: {es: Velocidad y densidad de flujos peatonales, en: Speed and density of pedestrian flows}
    source: {label: "2.02.401 (1) a)", lines: [883, 916]}
    text:
      es: Se camina más o menos rápido según la aglomeración, el motivo del viaje y la persona.
      en: People walk faster or slower with crowding, the purpose of the trip and who they are.
    errata:
      - line: 899
        status: missing
        printed: "lámina 2.02.401 (1) A"
        evidence:
          es: Falta el gráfico de velocidad según densidad; las fórmulas piden la velocidad como dato.
          en: The chart of speed against density is absent; the formulas ask for the speed as an input.

  - id: pedestrian_density_class
    kind: table
    title: {es: Tránsito peatonal según la densidad, en: Pedestrian traffic by density}
    source: {label: "2.02.401 (1) a)", lines: [907, 914]}
    type: choice
    choices:
      free: {es: libre, en: free}
      medium:
        es: "medio: se adelanta bien, pero estorba el flujo contrario"
        en: "medium: passing is easy, but opposing flow hinders"
      dense: {es: "denso: se avanza con bastante dificultad", en: "dense: progress is much disturbed"}
      very_dense: {es: "muy denso: muchos roces, como en una multitud", en: "very dense: many conflicts, as in a crowd"}
    axes:
      density:
        title: {es: Densidad de peatones, en: Pedestrian density}
        unit: "[ped/m2]"
        min: 0
        read: bands
        ties: upper
        beyond: {es: El manual no clasifica densidades mayores., en: The manual does not classify higher densities.}
    stub: [density]
    rows:
      - ["<0.4", free]
      - [0.4..0.7, medium]
      - [0.7..1.0, dense]
      - [1.0..1.5, very_dense]
    examples:
      - {by: us, inputs: {density: 0.3}, value: free}
      - {by: us, inputs: {density: 0.7}, value: dense}
      - {by: us, inputs: {density: 1.8}, status: out_of_range}

  - id: pedestrian_density_limit
    kind: clause
    force: required
    title: {es: Densidad peatonal máxima, en: Highest pedestrian density}
    source: {label: "2.02.401 (1) a)", lines: [916, 916]}
    text:
      es: Un flujo no pasa de {max_density}. Solo se proyecta para esa densidad en ciertas salidas de espectáculos.
      en: A flow cannot exceed {max_density}. That density is designed for only at certain exits from places of entertainment.
    values:
      max_density: {value: "2.0 [ped/m2]", title: {es: Densidad máxima, en: Highest density}}

  - id: s2_02_401_1_b
    kind: section
    title: {es: Espacios ocupados por los peatones, en: Room taken up by pedestrians}
    source: {label: "2.02.401 (1) b)", lines: [918, 926]}
    text:
      es: Una lámina da medidas aproximadas de peatones en varias situaciones, para dimensionar las zonas peatonales.
      en: A plate gives rough dimensions of pedestrians in various situations, for sizing pedestrian areas.
    errata:
      - line: 918
        status: missing
        printed: "lámina 2.02.401 (1) B"
        evidence:
          es: De la lámina solo queda el rótulo, sin ninguna medida.
          en: Only the plate's caption survives, with no dimension.

  - id: s2_02_401_2
    kind: section
    title: {es: El pasajero, en: The passenger}
    source: {label: "2.02.401 (2)", lines: [928, 936]}
    text:
      es: >-
        El tamaño de un paradero depende de cuántos pasajeros suben y bajan y de cuánto tardan. Las paradas diferidas
        funcionan si están cerca unas de otras y se fiscalizan.
      en: >-
        The size of a stop depends on how many passengers board and alight and how long they take. Split stops work if they
        are close together and are policed.

  - id: passenger
    kind: definition
    title: {es: Pasajero, en: Passenger}
    source: {label: "2.02.401 (2)", lines: [928, 928]}
    text:
      es: Quien viaja en locomoción colectiva.
      en: Someone who travels by public transport.

  - id: boarding_time_survey
    kind: clause
    force: recommended
    title: {es: Tiempos de subida y bajada, en: Boarding and alighting times}
    source: {label: "2.02.401 (2)", lines: [930, 932]}
    text:
      es: Varían demasiado para dar cifras; es mejor medirlos en cada caso.
      en: They vary too much for figures to be given; it is better to measure them in each case.

  - id: bus_stop_walking_routes
    kind: clause
    force: recommended
    title: {es: Acceso a los paraderos, en: Access to bus stops}
    source: {label: "2.02.401 (2)", lines: [934, 934]}
    text:
      es: El camino a la parada ha de ser claro, seguro y despejado, y esta va mejor pasados el cruce peatonal y la intersección.
      en: >-
        The way to a stop should be clear, safe and unobstructed, and the stop is best placed beyond the crossing and the
        junction.

  - id: bus_stop_shelters
    kind: clause
    force: permitted
    title: {es: Refugios en los paraderos, en: Shelters at stops}
    source: {label: "2.02.401 (2)", lines: [936, 936]}
    text:
      es: La parada puede llevar un refugio y un pavimento apropiado.
      en: A stop may have a shelter and suitable paving.

  - id: s2_02_401_3
    kind: section
    title: {es: El conductor, en: The driver}
    source: {label: "2.02.401 (3)", lines: [938, 987]}
    text:
      es: La vista y la rapidez de reacción del conductor limitan lo que el tránsito motorizado puede hacer.
      en: Drivers' eyesight and speed of reaction limit what motor traffic can do.

  - id: s2_02_401_3_a
    kind: section
    title: {es: Visión, en: Vision}
    source: {label: "2.02.401 (3) a)", lines: [942, 975]}
    text:
      es: A más velocidad, el conductor mira más lejos y abarca menos a los lados. El ojo tarda en adaptarse a los cambios de luz.
      en: >-
        The faster they go, the farther ahead drivers look and the less they see to the sides. The eye takes time to adapt
        to changes of light.
    errata:
      - line: 950
        status: missing
        printed: "lámina 2.02.401 (3) A"
        evidence:
          es: Falta la lámina, que ilustra los valores de la tabla.
          en: The plate, which illustrates the table's values, is absent.

  - id: driver_visual_field
    kind: clause
    force: informative
    title: {es: Campo visual, en: Field of vision}
    source: {label: "2.02.401 (3) a)", lines: [944, 946]}
    text:
      es: >-
        La vista cubre unos {horizontal} a lo ancho y {vertical} a lo alto, pero es nítida solo en {clear_cone} y máxima en
        {sharp_cone}. Se distingue un objeto que ocupe {smallest_angle}.
      en: >-
        Sight covers some {horizontal} across and {vertical} up and down, but is clear only within {clear_cone} and sharpest
        within {sharp_cone}. An object spanning {smallest_angle} can be made out.
    values:
      horizontal: {value: 170 deg, title: {es: Campo horizontal, en: Horizontal field}}
      vertical: {value: 120 deg, title: {es: Campo vertical, en: Vertical field}}
      clear_cone: {value: 10 deg, title: {es: Cono de visión clara, en: Cone of clear vision}}
      sharp_cone: {value: 3 deg, title: {es: Cono de máxima agudeza, en: Cone of sharpest vision}}
      smallest_angle: {value: "1 [arcmin]", title: {es: Menor ángulo discernible, en: Smallest angle discerned}}

  - id: roadside_distractions
    kind: clause
    force: required
    title: {es: Distracciones junto a la vía, en: Roadside distractions}
    source: {label: "2.02.401 (3) a)", lines: [965, 965]}
    text:
      es: >-
        No se ponen junto a la vía luces llamativas ni objetos en movimiento. La publicidad se dirige únicamente a los
        peatones, y sin distraer a quien conduce.
      en: >-
        No eye-catching lights or moving objects are placed beside the road. Advertising is aimed at pedestrians only, and
        must not distract drivers.

  - id: eye_light_adaptation
    kind: clause
    force: informative
    title: {es: Adaptación a la luz, en: Adaptation to light}
    source: {label: "2.02.401 (3) a)", lines: [967, 969]}
    text:
      es: >-
        El ojo tolera una gama de {orders_of_magnitude} órdenes de magnitud, pero no a la vez. Acostumbrarse a la oscuridad
        lleva hasta {darkness_factor} veces lo que acostumbrarse a la luz, lo que importa al iluminar túneles.
      en: >-
        The eye copes with a range of {orders_of_magnitude} orders of magnitude, but not all at once. Getting used to the
        dark takes up to {darkness_factor} times as long as getting used to light, which matters in lighting tunnels.
    values:
      orders_of_magnitude: {value: 10, title: {es: Órdenes de magnitud, en: Orders of magnitude}}
      darkness_factor: {value: 4, printed: cuatro, title: {es: Demora relativa a oscuras, en: Relative delay in the dark}}

  - id: driver_eye_height
    kind: clause
    force: informative
    title: {es: Altura de los ojos, en: Eye height}
    source: {label: "2.02.401 (3) a)", lines: [975, 975]}
    text:
      es: Según el Manual de Carreteras, los ojos están a {car} en un automóvil y a {heavy} en un camión o bus.
      en: According to the Manual de Carreteras, the eye is at {car} in a car and {heavy} in a lorry or bus.
    values:
      car: {value: 1.10 m, title: {es: En automóvil, en: In a car}}
      heavy: {value: 2.5 m, title: {es: En camión o bus, en: In a lorry or bus}}
    errata:
      - line: 975
        status: suspected
        at: {field: car}
        printed: 1.10
        evidence:
          es: Las curvas convexas se calculan con 1,15 m (líneas 1547 y 4121), y la tabla 5.01.303 (2) A sigue ese valor.
          en: Crests are computed with 1.15 m (lines 1547 and 4121), and table 5.01.303 (2) A follows that value.

  - id: s2_02_401_3_d
    kind: section
    title: {es: Tiempo de percepción y reacción, en: Perception and reaction time}
    source: {label: "2.02.401 (3) d)", lines: [977, 987]}
    text:
      es: "En la ciudad se conduce más alerta que en carretera, de modo que se adopta un tiempo más corto: [[reaction_time]]."
      en: "Drivers are more alert in town than on the open road, so a shorter time is adopted: [[reaction_time]]."
    errata:
      - line: 977
        status: suspected
        printed: d)
        corrected: b)
        evidence:
          es: Sigue a la letra a) y el índice la llama b), pero la línea 1491 la cita como d).
          en: It follows letter a) and the contents call it b), but line 1491 cites it as d).

  - id: perception_reaction_time
    kind: definition
    title: {es: Tiempo de percepción y reacción, en: Perception and reaction time}
    source: {label: "2.02.401 (3) d)", lines: [977, 977]}
    text:
      es: Lo que tarda un conductor en actuar desde que le llega un estímulo perceptible.
      en: How long a driver takes to act after a noticeable stimulus arrives.

  - id: rural_reaction_times
    kind: clause
    force: informative
    title: {es: Tiempos de reacción en carreteras, en: Reaction times on highways}
    source: {label: "2.02.401 (3) d)", lines: [979, 979]}
    text:
      es: Como comparación, el Manual de Carreteras usa {fast} desde {speed} de diseño y {slow} por debajo.
      en: For comparison, the Manual de Carreteras uses {fast} from a design speed of {speed}, and {slow} below it.
    values:
      fast: {value: 1.8 s, title: {es: En carreteras rápidas, en: On fast highways}}
      slow: {value: 2.0 s, title: {es: En las demás, en: On the rest}}
      speed: {value: 100 km/h, title: {es: Velocidad que las separa, en: Dividing speed}}

  - id: s2_02_401_4
    kind: section
    title: {es: El ciclista, en: The cyclist}
    source: {label: "2.02.401 (4)", lines: [989, 989]}
    text:
      es: Define al ciclista y su vehículo.
      en: It defines cyclists and their vehicle.

  - id: cyclist
    kind: definition
    title: {es: Ciclista, en: Cyclist}
    source: {label: "2.02.401 (4)", lines: [989, 989]}
    text:
      es: >-
        Quien anda en bicicleta: un vehículo individual, con asiento y ruedas en línea, movido solo por el esfuerzo de la
        persona.
      en: "Someone riding a bicycle: a personal vehicle, with a seat and wheels in line, moved by the rider's effort alone."

  - id: s2_02_402
    kind: section
    title: {es: Características de los vehículos, en: Characteristics of vehicles}
    source: {label: "2.02.402", lines: [991, 1081]}
    text:
      es: El tamaño de los vehículos decide anchos, radios de giro y gálibos; su peso, los pavimentos y las estructuras.
      en: The size of vehicles decides widths, turning radii and headroom; their weight, pavements and structures.
    errata:
      - line: 997
        status: missing
        printed: láminas 2.02.402 A y B
        evidence:
          es: Faltan las láminas A a H, con las medidas, los radios de giro y las trayectorias de los vehículos tipo.
          en: Plates A to H, with the design vehicles' dimensions, turning radii and swept paths, are absent.

  - id: design_vehicle_types
    kind: clause
    force: required
    title: {es: Vehículos tipo, en: Design vehicles}
    source: {label: "2.02.402", lines: [995, 997]}
    also:
      - {label: "2.02.402", lines: [1020, 1020]}
      - {label: "2.02.402", lines: [1081, 1081]}
    text:
      es: >-
        Se usan los del Manual de Carreteras, que detalla también sus pesos por eje: automóvil, camión de dos ejes, bus
        interurbano y semirremolque. Los radios de giro de las láminas son típicos, y no siempre los más exigentes.
      en: >-
        Those of the Manual de Carreteras are used, which also gives their axle loads: car, two-axle lorry, intercity bus
        and semi-trailer. The turning radii in the plates are typical, and not always the most demanding.

  - id: sight_heights
    kind: clause
    force: required
    title: {es: Alturas para calcular la visibilidad, en: Heights for sight calculations}
    source: {label: "2.02.402", lines: [1072, 1079]}
    text:
      es: >-
        Se toman del Manual de Carreteras. En un automóvil, focos a {headlight}, ojos a {car_eye}, luces traseras o parte
        baja visible a {tail_light} y techo a {car_roof}; en un camión o bus, ojos a {heavy_eye}; un obstáculo fijo mide
        {obstacle}. Las curvas convexas usan otras: [[crest_sight_heights]].
      en: >-
        They are taken from the Manual de Carreteras. On a car, headlights at {headlight}, eye at {car_eye}, tail lights or
        lowest visible part at {tail_light} and roof at {car_roof}; in a lorry or bus, eye at {heavy_eye}; a fixed object is
        {obstacle} high. Crests use others: [[crest_sight_heights]].
    values:
      headlight: {value: 0.60 m, title: {es: Focos delanteros (h), en: Headlights (h)}}
      car_eye: {value: 1.10 m, title: {es: Ojos en automóvil (h1), en: Eye in a car (h1)}}
      obstacle: {value: 0.20 m, title: {es: Obstáculo fijo (h2), en: Fixed object (h2)}}
      heavy_eye: {value: 2.50 m, title: {es: Ojos en camión o bus (h3), en: Eye in a lorry or bus (h3)}}
      tail_light: {value: 0.45 m, title: {es: Luces traseras (h4), en: Tail lights (h4)}}
      car_roof: {value: 1.20 m, title: {es: Techo de automóvil (h5), en: Car roof (h5)}}
    errata:
      - line: 1075
        status: suspected
        at: {field: car_eye}
        printed: 1.10
        evidence:
          es: Coincide con la línea 975, pero las líneas 1547 y 4121 usan 1,15 m, y la tabla 5.01.303 (2) A las sigue.
          en: It agrees with line 975, but lines 1547 and 4121 use 1.15 m, and table 5.01.303 (2) A follows them.
      - line: 1076
        status: suspected
        at: {field: obstacle}
        printed: 0.20
        evidence:
          es: Las curvas convexas y su tabla usan 0,15 m. Con 1,10 m y 0,20 m, el divisor sería 4,48 en vez de 4,26.
          en: Crests and their table use 0.15 m. With 1.10 m and 0.20 m the divisor would be 4.48 instead of 4.26.
    examples:
      - {by: us, inputs: {}, value: {car_eye: 1.10, obstacle: 0.20}, notice: erratum}

left_out:
  - lines: [1022, 1068]
    reason: absent_figure
    note: {es: Rótulos y leyendas de las láminas de vehículos tipo., en: Captions and legends of the design vehicle plates.}
