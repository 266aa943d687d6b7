# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s12_1_1_b
    kind: section
    title: {es: Características funcionales, en: Functional features}
    source: {label: 12.1.1 B, lines: [61, 142]}
    text:
      es: Los estudios de tránsito que alimentan el proyecto.
      en: The traffic studies that feed the design.

  - id: s12_1_1_b_a
    kind: section
    title: {es: Volúmenes de tránsito, en: Traffic volumes}
    source: {label: 12.1.1 B a, lines: [63, 75]}
    text:
      es: La geometría se dimensiona con el volumen horario y su composición, no con el promedio diario.
      en: Geometry is sized from the hourly volume and its mix, not from the daily average.

  - id: traffic_volume_data
    kind: clause
    force: required
    title: {es: Datos de volumen, en: Volume data}
    source: {label: 12.1.1 B a, lines: [67, 73]}
    text:
      es: >-
        Se obtienen el volumen del día medio, su reparto por horas y sentidos, y la composición, con la proporción de pesados; en
        ciudad, con más detalle. El trazado se basa en la hora de máxima demanda.
      en: >-
        The data cover the average day, its split by hour and direction, and the traffic mix with its share of heavy vehicles; in
        towns, in finer detail. The layout is based on the peak hour.

  - id: annual_average_daily_traffic_term
    kind: definition
    title: {es: Tránsito diario promedio anual (TDPA), en: Annual average daily traffic (TDPA)}
    source: {label: 12.1.1 B a, lines: [69, 69]}
    text:
      es: Volumen de un día medio del año. Sirve para clasificar, programar y calcular estructuras, pero oculta las puntas.
      en: The volume on an average day of the year. It serves for classing, programming and structural design, but hides the peaks.

  - id: design_hourly_volume_term
    kind: definition
    title: {es: Volumen horario de proyecto (VHP), en: Design hourly volume (VHP)}
    source: {label: 12.1.1 B a, lines: [71, 71]}
    text:
      es: Tránsito por hora que se prevé para el camino en una fecha futura.
      en: The hourly traffic forecast for the road at a future date.

  - id: s12_1_1_b_b
    kind: section
    title: {es: Volúmenes de peatones, en: Pedestrian volumes}
    source: {label: 12.1.1 B b, lines: [77, 79]}
    text:
      es: Cuándo aforar peatones.
      en: When to count pedestrians.

  - id: pedestrian_study
    kind: clause
    force: recommended
    title: {es: Aforo de peatones, en: Pedestrian count}
    source: {label: 12.1.1 B b, lines: [79, 79]}
    text:
      es: Cerca de poblados, si pasa mucha gente a pie, conviene contarla y prever cómo protegerla.
      en: Near towns, where many people walk, they should be counted and their protection planned.

  - id: s12_1_1_b_c
    kind: section
    title: {es: Velocidades, en: Speeds}
    source: {label: 12.1.1 B c, lines: [81, 91]}
    text:
      es: La velocidad de proyecto se deduce de mediciones en los accesos, en vez de suponerla.
      en: The design speed is drawn from measurements on the approaches, rather than assumed.

  - id: spot_speed_study
    kind: clause
    force: recommended
    title: {es: Estudio de velocidades de punto, en: Spot speed study}
    source: {label: 12.1.1 B c, lines: [87, 89]}
    text:
      es: >-
        En ambas vías se promedian {min_observations} mediciones o más, tomadas a {distance} del cruce, más lejos cuanto más rápido
        se circule.
      en: >-
        On both roads, {min_observations} or more readings are averaged, taken {distance} ahead of the junction, farther out the
        faster the traffic.
    values:
      min_observations: {value: 100, title: {es: Observaciones mínimas, en: Minimum observations}}
      distance: {value: 50..300 m, title: {es: Distancia al cruce, en: Distance from the junction}}

  - id: speed_limit_percentile
    kind: clause
    force: permitted
    title: {es: Límite de velocidad, en: Speed limit}
    source: {label: 12.1.1 B c, lines: [91, 91]}
    text:
      es: El límite puede fijarse en el percentil {percentile} de las velocidades medidas, y se señaliza.
      en: The limit may be set at percentile {percentile} of the measured speeds, and is signed.
    values:
      percentile: {value: 85, title: {es: Percentil, en: Percentile}}

  - id: s12_1_1_b_d
    kind: section
    title: {es: Demoras y tiempos de recorrido, en: Delays and travel times}
    source: {label: 12.1.1 B d, lines: [93, 110]}
    text:
      es: >-
        Estos estudios sirven para medir la congestión, comparar antes y después, obtener índices de demora, asignar tránsito,
        evaluar beneficios y pronosticar.
      en: >-
        These studies serve to measure congestion, compare before and after, derive delay indices, assign traffic, appraise benefits
        and forecast.

  - id: delay_study
    kind: clause
    force: recommended
    title: {es: Estudio de demoras, en: Delay study}
    source: {label: 12.1.1 B d, lines: [95, 95]}
    text:
      es: Conviene medir las demoras donde una zona urbana densa perturbe el tránsito del cruce.
      en: Delays should be measured where a dense urban area disturbs the junction's traffic.

  - id: s12_1_1_b_e
    kind: section
    title: {es: Estudios de comportamiento, en: Compliance studies}
    source: {label: 12.1.1 B e, lines: [112, 120]}
    text:
      es: Miden cuánto obedecen conductores y peatones a las señales y semáforos.
      en: They measure how far drivers and pedestrians obey signs and signals.

  - id: compliance_study_conditions
    kind: clause
    force: required
    title: {es: Dónde y cuándo observar, en: Where and when to observe}
    source: {label: 12.1.1 B e, lines: [118, 118]}
    text:
      es: >-
        Se observan los sitios con muchos accidentes, o varios que tengan el dispositivo en revisión, en el horario en que se duda
        de su eficacia y sin que dominen el mal tiempo o un tránsito atípico.
      en: >-
        Sites with many accidents, or several that have the device under review, are observed at the times when its effect is in
        doubt, and not mainly in bad weather or unusual traffic.

  - id: compliance_study_sample
    kind: clause
    force: required
    title: {es: Tamaño de la muestra, en: Sample size}
    source: {label: 12.1.1 B e, lines: [120, 120]}
    text:
      es: >-
        La observación dura {min_duration} o más y abarca al menos {min_sample} vehículos o peatones. Con mucho tránsito basta una
        muestra representativa.
      en: >-
        Observation lasts {min_duration} or longer and takes in at least {min_sample} vehicles or pedestrians. In heavy traffic a
        representative sample will do.
    values:
      min_duration: {value: 1 h, printed: una hora, title: {es: Duración mínima, en: Minimum duration}}
      min_sample: {value: 50, title: {es: Muestra mínima, en: Minimum sample}}

  - id: s12_1_1_b_f
    kind: section
    title: {es: Estudios de capacidad, en: Capacity studies}
    source: {label: 12.1.1 B f, lines: [122, 126]}
    text:
      es: Cada acceso tiene su capacidad, que conviene conocer donde hay semáforos.
      en: Each approach has a capacity, worth knowing where there are signals.

  - id: capacity_study
    kind: clause
    force: recommended
    title: {es: Estudio de capacidad, en: Capacity study}
    source: {label: 12.1.1 B f, lines: [124, 124]}
    text:
      es: Conviene calcular la capacidad de los cruces semaforizados de las travesías importantes, para recortar las demoras.
      en: The capacity of signalised junctions on roads through large towns should be worked out, to cut delays.

  - id: approach_capacity_term
    kind: definition
    title: {es: Capacidad de un acceso, en: Capacity of an approach}
    source: {label: 12.1.1 B f, lines: [126, 126]}
    text:
      es: Mayor flujo que admite, dados su trazado, sus vehículos, sus controles y las vueltas y paradas que ocurren en él.
      en: The greatest flow it can carry, given its layout, vehicles, controls, and the turns and stops made on it.

  - id: s12_1_1_b_g
    kind: section
    title: {es: Accidentes, en: Accidents}
    source: {label: 12.1.1 B g, lines: [128, 142]}
    text:
      es: El tipo de accidente que se repite señala qué corregir, y su costo entra en la justificación de la obra.
      en: The kind of accident that recurs shows what to put right, and its cost enters the case for the works.

  - id: accident_cost_appraisal
    kind: clause
    force: required
    title: {es: Justificación económica, en: Economic case}
    source: {label: 12.1.1 B g, lines: [132, 132]}
    text:
      es: La solución se justifica comparando lo que cuesta con los accidentes que ahorra.
      en: The scheme is justified by weighing its cost against the accidents it saves.

  - id: accident_patterns
    kind: clause
    force: informative
    title: {es: Qué revelan los accidentes, en: What accidents reveal}
    source: {label: 12.1.1 B g, lines: [134, 138]}
    text:
      es: >-
        Los choques a {side_impact_angle} apuntan a una prioridad mal definida o a semáforos mal puestos o con poco ámbar; los
        alcances a quien gira a la izquierda, a la falta de un carril de espera; los golpes al camellón, a mala visibilidad o mal
        trazado; los atropellos, a la falta de camellón.
      en: >-
        Collisions at {side_impact_angle} point to unclear priority, or to signals badly placed or short of amber; rear-end crashes
        into left-turners, to a missing turn lane; strikes on the median kerb, to poor visibility or layout; pedestrian casualties,
        to a missing median.
    values:
      side_impact_angle: {value: 90 deg, title: {es: Ángulo del choque lateral, en: Angle of a side impact}}

  - id: after_study
    kind: clause
    force: recommended
    title: {es: Seguimiento, en: Follow-up}
    source: {label: 12.1.1 B g, lines: [140, 140]}
    text:
      es: Terminada la mejora, conviene comprobar su efecto en los accidentes y la operación.
      en: Once the improvement is built, its effect on accidents and operation should be checked.

  - id: design_for_the_user
    kind: clause
    force: required
    title: {es: La persona como medida, en: The person as the measure}
    source: {label: 12.1.1 B g, lines: [142, 142]}
    text:
      es: Se proyecta para personas reales, con sus capacidades y sus límites.
      en: Design is for real people, with their abilities and their limits.
