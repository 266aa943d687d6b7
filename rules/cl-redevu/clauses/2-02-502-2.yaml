# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s2_02_502_2
    kind: section
    title: {es: Capacidad en vías continuas, en: Capacity of continuous roads}
    source: {label: "2.02.502 (2)", lines: [1275, 1326]}
    text:
      es: >-
        La capacidad de una calle la fijan sus cruces. Se dan órdenes de magnitud y los niveles de servicio de las calles
        con semáforos.
      en: >-
        A street's capacity is set by its junctions. Orders of magnitude are given, and the levels of service of signalised
        streets.

  - id: s2_02_502_2_a
    kind: section
    title: {es: Aspectos generales, en: General}
    source: {label: "2.02.502 (2) a)", lines: [1277, 1303]}
    text:
      es: Cómo analizar un tramo, cuánto rinde una pista y qué son los factores de carga y de hora punta.
      en: How to analyse a stretch, how much a lane carries, and what the load and peak-hour factors are.
    errata:
      - line: 1290
        status: missing
        printed: "láminas 2.02.502 (2) A y B"
        evidence:
          es: Faltan los dos ábacos de capacidad de diseño; solo quedan sus rótulos.
          en: Both design capacity charts are absent; only their captions survive.
      - line: 1315
        status: corrected
        printed: "2.02.502 (2) A"
        corrected: "2.02.502 (2) B"
        evidence:
          es: La línea 1290 anuncia las láminas A y B, y los dos rótulos dicen A.
          en: Line 1290 announces plates A and B, and both captions say A.

  - id: street_capacity_analysis
    kind: clause
    force: required
    title: {es: La capacidad se estudia en los cruces, en: Capacity is studied at the junctions}
    source: {label: "2.02.502 (2) a)", lines: [1279, 1284]}
    text:
      es: Primero se buscan las intersecciones que estrangulan el flujo y se calcula su capacidad; después, la del tramo completo.
      en: First find the junctions that choke the flow and work out their capacity; then that of the whole stretch.

  - id: green_hour_lane_capacity
    kind: clause
    force: informative
    title: {es: Capacidad de una pista por hora de verde, en: Capacity of a lane per hour of green}
    source: {label: "2.02.502 (2) a)", lines: [1286, 1288]}
    text:
      es: >-
        En condiciones ideales y con repartos de verde parecidos, una pista da paso a {capacity} de verde, según la ciudad y
        la calle. Con tanta dispersión, cada caso pide su propio estudio.
      en: >-
        In ideal conditions and with similar green shares, a lane passes {capacity} of green, depending on the town and the
        street. With so wide a spread, each case needs its own study.
    values:
      capacity: {value: 1000..1700 veh/h, title: {es: Capacidad, en: Capacity}}

  - id: design_capacity_charts
    kind: clause
    force: permitted
    title: {es: Ábacos de capacidad de diseño, en: Design capacity charts}
    source: {label: "2.02.502 (2) a)", lines: [1290, 1292]}
    text:
      es: >-
        Para planificar, y a menudo para diseñar, bastan los ábacos tomados del Highway Capacity Manual: el de nivel B para
        vías expresas y troncales de alto estándar, y el de nivel C para el resto.
      en: >-
        For planning, and often for design, the charts taken from the Highway Capacity Manual suffice: that of level B for
        express roads and high-standard trunk roads, and that of level C for the rest.

  - id: load_factor
    kind: formula
    title: {es: Factor de carga o índice de congestión, en: "Load factor, or congestion index"}
    source: {label: "2.02.502 (2) a)", lines: [1294, 1294]}
    text:
      es: La fracción de los verdes de una hora que resultan saturados.
      en: The fraction of an hour's green phases that are saturated.
    inputs:
      saturated_greens: {title: {es: Verdes saturados en la hora, en: Saturated greens in the hour}, type: integer, min: 0, symbol: n}
      greens: {title: {es: Verdes en la hora, en: Greens in the hour}, type: integer, min: 1, symbol: N}
    limits:
      - require: n <= N
        because: {es: Los verdes saturados no pueden ser más que el total., en: The saturated greens cannot outnumber the total.}
    formula: n / N
    symbol: I_c
    unit: ratio
    examples:
      - {by: us, inputs: {saturated_greens: 12, greens: 40}, value: 0.300}
      - {by: us, inputs: {saturated_greens: 41, greens: 40}, status: out_of_range}

  - id: peak_hour_factor
    kind: formula
    title: {es: Factor de hora punta, en: Peak-hour factor}
    source: {label: "2.02.502 (2) a)", lines: [1296, 1301]}
    text:
      es: Compara el volumen de la hora punta con el que habría si toda ella fuera como su cuarto más cargado.
      en: It compares the peak hour's volume with what it would be if the whole hour were like its busiest quarter.
    inputs:
      hourly_count: {title: {es: Vehículos en la hora punta, en: Vehicles in the peak hour}, above: 0, symbol: I}
      peak_count: {title: {es: Vehículos en los 15 minutos más cargados, en: Vehicles in the busiest 15 minutes}, above: 0, symbol: I_15}
    limits:
      - require: I_15 <= I and I <= 4 * I_15
        because:
          es: El período más cargado no puede superar a la hora entera ni quedar bajo su promedio.
          en: The busiest period can neither exceed the whole hour nor fall below its average.
    formula: I / (4 * I_15)
    symbol: FHP
    unit: ratio
    errata:
      - line: 1301
        status: corrected
        in: answer
        printed: intensidad horaria máxima durante 15 minutos
        corrected: vehículos contados en los 15 minutos más cargados
        evidence:
          es: La línea 1296 multiplica por 4 un conteo de 15 minutos. Con una intensidad horaria, el factor nunca pasaría de 0,25.
          en: Line 1296 multiplies a 15-minute count by 4. With an hourly rate the factor could never exceed 0.25.
    examples:
      - {by: us, inputs: {hourly_count: 1800, peak_count: 500}, value: 0.900}
      - {by: us, inputs: {hourly_count: 1800, peak_count: 400}, status: out_of_range}

  - id: express_peak_periods
    kind: clause
    force: required
    title: {es: Hora punta en vías expresas y ramales, en: Peak hour on express roads and ramps}
    source: {label: "2.02.502 (2) a)", lines: [1303, 1303]}
    text:
      es: En vías expresas y ramales de enlace, el factor se calcula partiendo la hora en {periods} lapsos de {duration}.
      en: On express roads and interchange ramps the factor is worked out by cutting the hour into {periods} spells of {duration}.
    values:
      periods: {value: 12, title: {es: Número de períodos, en: Number of periods}}
      duration: {value: 5 min, title: {es: Duración de cada uno, en: Length of each}}

  - id: express_peak_hour_factor
    kind: formula
    title: {es: Factor de hora punta en vías expresas y ramales, en: Peak-hour factor on express roads and ramps}
    source: {label: "2.02.502 (2) a)", lines: [1303, 1303]}
    inputs:
      hourly_count: {title: {es: Vehículos en la hora punta, en: Vehicles in the peak hour}, above: 0, symbol: I}
      peak_count: {title: {es: Vehículos en los 5 minutos más cargados, en: Vehicles in the busiest 5 minutes}, above: 0, symbol: I_5}
    where:
      n: express_peak_periods.periods
    limits:
      - require: I_5 <= I and I <= n * I_5
        because:
          es: El período más cargado no puede superar a la hora entera ni quedar bajo su promedio.
          en: The busiest period can neither exceed the whole hour nor fall below its average.
    formula: I / (n * I_5)
    symbol: FHP
    unit: ratio
    examples:
      - {by: us, inputs: {hourly_count: 1800, peak_count: 200}, value: 0.750}

  - id: s2_02_502_2_b
    kind: section
    title: {es: Niveles de servicio, en: Levels of service}
    source: {label: "2.02.502 (2) b)", lines: [1305, 1326]}
    text:
      es: >-
        Los niveles del Highway Research Board para calles con semáforos. Valen para vías expresas y troncales, y para
        colectoras poco ligadas a su entorno.
      en: >-
        The Highway Research Board's levels for signalised streets. They hold for express and trunk roads, and for
        collectors with few ties to their surroundings.

  - id: street_level_a
    kind: clause
    force: informative
    title: {es: Nivel A en calles, en: Level A on streets}
    source: {label: "2.02.502 (2) b)", lines: [1321, 1321]}
    text:
      es: >-
        Flujo libre, a {speed} o más. Razón volumen/capacidad de {volume_ratio}, factor de carga casi {load_factor} y factor
        de hora punta de hasta {peak_factor}.
      en: >-
        Free flow, at {speed} or more. Volume/capacity ratio of {volume_ratio}, load factor close to {load_factor} and
        peak-hour factor up to {peak_factor}.
    values:
      speed: {value: 48 km/h, title: {es: Velocidad media, en: Mean speed}}
      volume_ratio: {value: 0.60, title: {es: Razón volumen/capacidad, en: Volume/capacity ratio}}
      load_factor: {value: 0.0, title: {es: Factor de carga, en: Load factor}}
      peak_factor: {value: 0.70, title: {es: Factor de hora punta, en: Peak-hour factor}}

  - id: street_level_b
    kind: clause
    force: informative
    title: {es: Nivel B en calles, en: Level B on streets}
    source: {label: "2.02.502 (2) b)", lines: [1322, 1322]}
    text:
      es: >-
        Demoras razonables, a {speed} o más. Razón volumen/capacidad de {volume_ratio}, factor de carga de hasta
        {load_factor} y factor de hora punta de {peak_factor}.
      en: >-
        Reasonable delays, at {speed} or more. Volume/capacity ratio of {volume_ratio}, load factor up to {load_factor} and
        peak-hour factor of {peak_factor}.
    values:
      speed: {value: 40 km/h, title: {es: Velocidad media, en: Mean speed}}
      volume_ratio: {value: 0.70, title: {es: Razón volumen/capacidad, en: Volume/capacity ratio}}
      load_factor: {value: 0.1, title: {es: Factor de carga, en: Load factor}}
      peak_factor: {value: 0.80, title: {es: Factor de hora punta, en: Peak-hour factor}}

  - id: street_level_c
    kind: clause
    force: informative
    title: {es: Nivel C en calles, en: Level C on streets}
    source: {label: "2.02.502 (2) b)", lines: [1323, 1323]}
    text:
      es: >-
        Flujo todavía estable, a unos {speed}. El límite de la razón volumen/capacidad es {volume_ratio}; el del factor de
        carga, {load_factor} en casi todos los cruces, y el del factor de hora punta, {peak_factor}.
      en: >-
        Flow still stable, at about {speed}. The limit of the volume/capacity ratio is {volume_ratio}; that of the load
        factor, {load_factor} at most junctions, and that of the peak-hour factor, {peak_factor}.
    values:
      speed: {value: 32 km/h, title: {es: Velocidad media, en: Mean speed}}
      volume_ratio: {value: 0.80, title: {es: Razón volumen/capacidad, en: Volume/capacity ratio}}
      load_factor: {value: 0.3, title: {es: Factor de carga, en: Load factor}}
      peak_factor: {value: 0.85, title: {es: Factor de hora punta, en: Peak-hour factor}}
    errata:
      - line: 1323
        status: suspected
        at: {field: volume_ratio}
        printed: 0.80
        evidence:
          es: "Se imprime v/c ≥ 0,80, pero los demás límites del nivel son máximos y la serie va de 0,60 a 1: parece ser ≤."
          en: "It is printed v/c ≥ 0.80, but the level's other limits are maxima and the series runs from 0.60 to 1: ≤ seems meant."

  - id: street_level_d
    kind: clause
    force: informative
    title: {es: Nivel D en calles, en: Level D on streets}
    source: {label: "2.02.502 (2) b)", lines: [1324, 1324]}
    text:
      es: >-
        Flujo casi inestable, a {speed}, con esperas de más de un ciclo en algún semáforo. Los límites son {volume_ratio}
        para la razón volumen/capacidad, {load_factor} para el factor de carga y {peak_factor} para el de hora punta.
      en: >-
        Flow close to unstable, at {speed}, with waits of more than one cycle at some signals. The limits are {volume_ratio}
        for the volume/capacity ratio, {load_factor} for the load factor and {peak_factor} for the peak-hour factor.
    values:
      speed: {value: 24 km/h, title: {es: Velocidad media, en: Mean speed}}
      volume_ratio: {value: 0.90, title: {es: Razón volumen/capacidad, en: Volume/capacity ratio}}
      load_factor: {value: 0.70, title: {es: Factor de carga, en: Load factor}}
      peak_factor: {value: 0.90, title: {es: Factor de hora punta, en: Peak-hour factor}}
    errata:
      - line: 1324
        status: suspected
        at: {field: volume_ratio}
        printed: 0.90
        evidence:
          es: "Se imprime v/c ≥ 0,90, pero los demás límites del nivel son máximos y la serie va de 0,60 a 1: parece ser ≤."
          en: "It is printed v/c ≥ 0.90, but the level's other limits are maxima and the series runs from 0.60 to 1: ≤ seems meant."

  - id: street_level_e
    kind: clause
    force: informative
    title: {es: Nivel E en calles, en: Level E on streets}
    source: {label: "2.02.502 (2) b)", lines: [1325, 1325]}
    text:
      es: >-
        Flujo inestable y con colas, en torno a {speed}. La razón volumen/capacidad llega a {volume_ratio}, el factor de
        carga es de {load_factor} y el de hora punta ronda {peak_factor}.
      en: >-
        Unstable flow with queues, at around {speed}. The volume/capacity ratio reaches {volume_ratio}, the load factor is
        {load_factor} and the peak-hour factor is near {peak_factor}.
    values:
      speed: {value: 24 km/h, title: {es: Velocidad media, en: Mean speed}}
      volume_ratio: {value: 1, title: {es: Razón volumen/capacidad, en: Volume/capacity ratio}}
      load_factor: {value: 0.7..1.0, title: {es: Factor de carga, en: Load factor}}
      peak_factor: {value: 0.95, title: {es: Factor de hora punta, en: Peak-hour factor}}

  - id: street_level_f
    kind: clause
    force: informative
    title: {es: Nivel F en calles, en: Level F on streets}
    source: {label: "2.02.502 (2) b)", lines: [1326, 1326]}
    text:
      es: Flujo forzado, a menos de {speed}. Todos los cruces se saturan y las colas llegan al semáforo anterior.
      en: Forced flow, below {speed}. Every junction is saturated and queues reach back to the previous signal.
    values:
      speed: {value: 24 km/h, title: {es: Velocidad media, en: Mean speed}}

  - id: street_level_of_service
    kind: decision
    title: {es: Nivel de servicio de una calle con semáforos, en: Level of service of a signalised street}
    source: {label: "2.02.502 (2) b)", lines: [1319, 1326]}
    text:
      es: Da el mejor nivel cuyas condiciones de velocidad y de razón volumen/capacidad se cumplen a la vez.
      en: It gives the best level whose conditions of speed and of volume/capacity ratio both hold.
    inputs:
      speed: {symbol: V}
      volume_ratio: {title: {es: Razón volumen/capacidad, en: Volume/capacity ratio}, min: 0, symbol: x}
    choices:
      A: {es: "nivel A, flujo libre", en: "level A, free flow"}
      B: {es: "nivel B, demoras razonables", en: "level B, reasonable delays"}
      C: {es: "nivel C, flujo aún estable", en: "level C, flow still stable"}
      D: {es: "nivel D, flujo casi inestable", en: "level D, flow close to unstable"}
      E: {es: "nivel E, a plena capacidad", en: "level E, at capacity"}
      F: {es: "nivel F, flujo forzado", en: "level F, forced flow"}
    notices:
      - when: V >= street_level_f.speed
        code: editorial
        text:
          es: >-
            El manual describe los niveles con cifras aproximadas; aquí se leen como umbrales, sin los factores de carga y
            de hora punta.
          en: >-
            The manual describes the levels in rough figures; here they are read as thresholds, without the load and
            peak-hour factors.
    cases:
      - {when: V < street_level_f.speed, then: F}
      - {when: V >= street_level_a.speed and x <= street_level_a.volume_ratio, then: A}
      - {when: V >= street_level_b.speed and x <= street_level_b.volume_ratio, then: B}
      - {when: V >= street_level_c.speed and x <= street_level_c.volume_ratio, then: C}
      - {when: V >= street_level_d.speed and x <= street_level_d.volume_ratio, then: D}
      - {when: x <= street_level_e.volume_ratio, then: E}
      - refuse: not_stated
        because:
          es: Ningún nivel combina esa velocidad con un volumen superior a la capacidad.
          en: No level combines that speed with a volume above capacity.
    examples:
      - {by: us, inputs: {speed: 48, volume_ratio: 0.6}, value: A}
      - {by: us, inputs: {speed: 50, volume_ratio: 0.75}, value: C, notice: erratum}
      - {by: us, inputs: {speed: 25, volume_ratio: 1}, value: E}
      - {by: us, inputs: {speed: 20, volume_ratio: 0.5}, value: F}
      - {by: us, inputs: {speed: 40, volume_ratio: 1.2}, status: not_stated}

  - id: s2_02_502_3
    kind: section
    title: {es: Capacidad de intersecciones, en: Capacity of intersections}
    source: {label: "2.02.502 (3)", lines: [1328, 1334]}
    text:
      es: Remite a otros métodos para un cálculo más fino. Los cruces con señal de prioridad rara vez son los que limitan.
      en: It refers to other methods for a finer calculation. Junctions with stop or give-way signs are seldom the limiting ones.

  - id: intersection_capacity_method
    kind: clause
    force: permitted
    title: {es: Métodos admitidos, en: Accepted methods}
    source: {label: "2.02.502 (3)", lines: [1330, 1334]}
    text:
      es: >-
        Vale el método para intersecciones del Highway Capacity Manual de 1965, entre otros; para los cruces con prioridad
        hay modelos de simulación.
      en: >-
        The method for intersections in the 1965 Highway Capacity Manual is accepted, among others; for priority junctions
        there are simulation models.
