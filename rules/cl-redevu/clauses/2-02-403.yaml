# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  vehicle_count: {title: {es: Vehículos medidos, en: Vehicles measured}, type: integer, min: 1}
items:
  - id: s2_02_403
    kind: section
    title: {es: Características operacionales de la demanda, en: Operating characteristics of demand}
    source: {label: "2.02.403", lines: [1083, 1178]}
    text:
      es: Resumen de cómo se miden el volumen, la composición y la velocidad del tránsito. Estimarlos a ojo lleva a errores grandes.
      en: An outline of how the volume, make-up and speed of traffic are measured. Judging them by eye leads to large errors.

  - id: s2_02_403_1
    kind: section
    title: {es: Intensidad del flujo, en: Traffic volume}
    source: {label: "2.02.403 (1)", lines: [1089, 1125]}
    text:
      es: Las medidas de volumen, sus ciclos anuales, semanales y diarios, y los aforos manuales y automáticos.
      en: The measures of volume, their yearly, weekly and daily cycles, and manual and automatic counts.

  - id: traffic_volume_forecast
    kind: clause
    force: required
    title: {es: Previsión de los volúmenes, en: Forecasting volumes}
    source: {label: "2.02.403 (1)", lines: [1089, 1091]}
    text:
      es: >-
        Siempre hay que cuantificar el tránsito: con modelos de generación si la vía es nueva, o desde los flujos actuales
        si existen, sin olvidar el que atraiga la mejora.
      en: >-
        Traffic must always be quantified: with trip generation models for a new road, or from present flows where they
        exist, not forgetting what the improvement will attract.

  - id: annual_average_daily_traffic
    kind: formula
    title: {es: Tránsito medio diario anual (TMDA), en: Annual average daily traffic (AADT)}
    source: {label: "2.02.403 (1)", lines: [1093, 1093]}
    text:
      es: Sirve para justificar inversiones, dimensionar estructuras y proyectar el tránsito futuro.
      en: It serves to justify investment, size structures and project future traffic.
    inputs:
      annual_count: {title: {es: Vehículos en el año, en: Vehicles in the year}, min: 0, symbol: N}
    formula: N / 365
    symbol: TMDA
    unit: veh/day
    examples:
      - {by: us, inputs: {annual_count: 3650000}, value: 10000}

  - id: design_hourly_volume
    kind: definition
    title: {es: Volumen horario de diseño (VHD), en: Design hourly volume}
    source: {label: "2.02.403 (1)", lines: [1095, 1095]}
    text:
      es: El volumen con que se deciden la geometría, la capacidad y la regulación del tránsito.
      en: The volume from which geometry, capacity and traffic control are decided.

  - id: peak_hour_intensity
    kind: definition
    title: {es: Intensidad horaria punta, en: Peak hourly volume}
    source: {label: "2.02.403 (1)", lines: [1097, 1097]}
    text:
      es: Los vehículos que cruzan una sección en la hora que se supone más cargada. Puede hacer de volumen de diseño.
      en: The vehicles that cross a section in what is taken to be the busiest hour. It may serve as the design volume.

  - id: daily_traffic_cycle
    kind: clause
    force: informative
    title: {es: Ciclo diario, en: The daily cycle}
    source: {label: "2.02.403 (1)", lines: [1111, 1111]}
    text:
      es: >-
        El grueso del tránsito pasa entre las {morning_hour} de la mañana y las {evening_hour} de la noche, y una sola hora
        puede llevarse buena parte.
      en: >-
        Most traffic passes between {morning_hour} in the morning and {evening_hour} at night, and a single hour may take a
        good share of it.
    values:
      morning_hour: {value: 6, title: {es: Hora de la mañana, en: Hour of the morning}}
      evening_hour: {value: 10, title: {es: Hora de la noche, en: Hour of the night}}

  - id: design_hour_choice
    kind: clause
    force: permitted
    title: {es: Elección de la hora de diseño, en: Choosing the design hour}
    source: {label: "2.02.403 (1)", lines: [1113, 1115]}
    text:
      es: >-
        Puede tomarse la hora que ocupa el puesto {rank} entre las más cargadas del año, como en los caminos rurales, o
        recurrir a estadísticas propias o a asignaciones de flujos a la red.
      en: >-
        One may take the hour that ranks {rank} among the year's busiest, as on rural roads, or turn to specific statistics
        or to flows assigned to the network.
    values:
      rank: {value: 30, title: {es: Puesto de la hora, en: Rank of the hour}}

  - id: short_traffic_counts
    kind: clause
    force: permitted
    title: {es: Conteos cortos, en: Short counts}
    source: {label: "2.02.403 (1)", lines: [1117, 1119]}
    text:
      es: >-
        A falta de estadísticas valen conteos breves, como la media de las puntas de días laborales. Su error crece con
        flujos bajos o estacionales.
      en: >-
        For want of statistics, brief counts will do, such as the mean of weekday peaks. Their error grows with low or
        seasonal flows.

  - id: traffic_count_methods
    kind: clause
    force: recommended
    title: {es: Métodos de aforo, en: Counting methods}
    source: {label: "2.02.403 (1)", lines: [1121, 1125]}
    text:
      es: >-
        El aforo manual conviene para giros y composición; el automático, para flujos altos o registros continuos. La
        fotografía desde un vehículo es solo un complemento, y hay que seguir los avances de la técnica.
      en: >-
        Manual counts suit turns and make-up; automatic ones, high flows or continuous records. Photography from a vehicle
        is only a supplement, and advances in technique should be followed.

  - id: s2_02_403_2
    kind: section
    title: {es: Composición del flujo, en: Make-up of traffic}
    source: {label: "2.02.403 (2)", lines: [1127, 1135]}
    text:
      es: Los vehículos pesados, y en especial los buses que paran, pesan mucho en la circulación.
      en: Heavy vehicles, and above all buses that stop, weigh heavily on the flow.

  - id: classified_traffic_counts
    kind: clause
    force: required
    title: {es: Aforos por tipo de vehículo, en: Counts by kind of vehicle}
    source: {label: "2.02.403 (2)", lines: [1133, 1135]}
    text:
      es: >-
        Cada tipo relevante se cuenta aparte, sea o no de los de [[2.02.402]]: autos, camiones, taxibuses y buses, y a veces
        bicicletas, vehículos especiales y taxis libres u ocupados.
      en: >-
        Each relevant kind is counted apart, whether or not it is among those of [[2.02.402]]: cars, lorries, minibuses and
        buses, and at times bicycles, special vehicles, and taxis with or without a fare.

  - id: s2_02_403_3
    kind: section
    title: {es: Velocidades, en: Speeds}
    source: {label: "2.02.403 (3)", lines: [1137, 1178]}
    text:
      es: >-
        Define las velocidades que se observan en una vía y cómo medirlas. El ahorro de tiempo es el principal beneficio de
        una mejora.
      en: It defines the speeds seen on a road and how to measure them. Time saved is the main benefit of an improvement.

  - id: spot_speed
    kind: definition
    title: {es: Velocidad local, en: Spot speed}
    source: {label: "2.02.403 (3)", lines: [1141, 1141]}
    text:
      es: La que lleva un vehículo al pasar por un punto.
      en: A vehicle's speed as it passes a point.

  - id: running_speed
    kind: formula
    title: {es: Velocidad de circulación, en: Running speed}
    source: {label: "2.02.403 (3)", lines: [1142, 1142]}
    text:
      es: El largo de un tramo dividido por el tiempo en marcha, sin contar las detenciones.
      en: The length of a stretch divided by the time in motion, leaving out stops.
    inputs:
      length: {symbol: L}
      moving_time: {title: {es: Tiempo en marcha, en: Time in motion}, unit: s, above: 0, symbol: t}
    formula: L / t
    symbol: V_c
    unit: km/h
    as: m/s
    examples:
      - {by: us, inputs: {length: 1000, moving_time: 90}, value: 40.0}

  - id: journey_speed
    kind: formula
    title: {es: Velocidad de recorrido, en: Journey speed}
    source: {label: "2.02.403 (3)", lines: [1143, 1143]}
    text:
      es: El largo de un tramo dividido por todo el tiempo de viaje, con sus demoras.
      en: The length of a stretch divided by the whole travel time, delays and all.
    inputs:
      length: {symbol: L}
      travel_time: {title: {es: Tiempo total de viaje, en: Whole travel time}, unit: s, above: 0, symbol: t}
    formula: L / t
    symbol: V_r
    unit: km/h
    as: m/s
    examples:
      - {by: us, inputs: {length: 1000, travel_time: 2 min}, value: 30.0}

  - id: time_mean_speed
    kind: formula
    title: {es: Velocidad media local, en: Time-mean speed}
    source: {label: "2.02.403 (3)", lines: [1144, 1146]}
    text:
      es: Promedio de las velocidades con que los vehículos pasan por un punto durante un período.
      en: The average of the speeds at which vehicles pass a point over a period.
    inputs:
      speed_sum: {title: {es: Suma de las velocidades locales, en: Sum of the spot speeds}, unit: km/h, min: 0}
      vehicle_count: {symbol: n}
    formula: speed_sum / n
    symbol: V_1
    unit: km/h
    examples:
      - {by: us, inputs: {speed_sum: 90, vehicle_count: 2}, value: 45.0}

  - id: space_mean_speed
    kind: formula
    title: {es: Velocidad media de un tramo, en: Space-mean speed}
    source: {label: "2.02.403 (3)", lines: [1147, 1149]}
    text:
      es: El largo del tramo dividido por el tiempo medio que los vehículos tardan en recorrerlo.
      en: The length of the stretch divided by the mean time that vehicles take to cover it.
    inputs:
      length: {symbol: L}
      vehicle_count: {symbol: n}
      time_sum: {title: {es: Suma de los tiempos de recorrido, en: Sum of the travel times}, unit: s, above: 0}
    formula: n * L / time_sum
    symbol: V_L
    unit: km/h
    as: m/s
    examples:
      - {by: us, inputs: {length: 100, vehicle_count: 2, time_sum: 18}, value: 40.0}

  - id: operating_speed
    kind: definition
    title: {es: Velocidad de operación, en: Operating speed}
    source: {label: "2.02.403 (3)", lines: [1150, 1150]}
    text:
      es: >-
        La media que el tránsito del momento deja alcanzar sin superar en ningún tramo la velocidad de diseño
        ([[2.02.501]]).
      en: >-
        The mean speed that the traffic of the moment allows without exceeding the design speed ([[2.02.501]]) on any
        stretch.

  - id: mean_speeds_compared
    kind: clause
    force: informative
    title: {es: Las dos velocidades medias, en: The two mean speeds}
    source: {label: "2.02.403 (3)", lines: [1152, 1152]}
    text:
      es: >-
        Las dos sirven para un estudio de tránsito. La del tramo parte de tiempos, que se pueden sumar; la local es más estable, pide muestras menores
        y nunca queda por debajo de la otra.
      en: >-
        Either will do for a traffic study. The space mean starts from times, which can be added; the time mean is steadier, needs smaller
        samples and is never below the other.
    errata:
      - line: 1152
        status: corrected
        printed: resultan menores que
        corrected: resultan mayores que
        evidence:
          es: >-
            La línea 1146 es una media aritmética y la 1149 una armónica, que nunca la supera: con 30 y 60 km/h dan 45 y 40
            km/h.
          en: >-
            Line 1146 is an arithmetic mean and line 1149 a harmonic one, which never exceeds it: 30 and 60 km/h give 45 and
            40 km/h.

  - id: stopwatch_survey
    kind: clause
    force: permitted
    title: {es: Medición con cronómetro, en: Timing by stopwatch}
    source: {label: "2.02.403 (3)", lines: [1160, 1160]}
    text:
      es: >-
        Se cronometra una base de {short_base} si se circula a menos de {low_speed}, y de más de {long_base} por encima de
        {high_speed}. Un observador basta si la ve entera o usa un instrumento; si no, hacen falta dos, comunicados.
      en: >-
        Vehicles are timed over a base of {short_base} below {low_speed}, and of more than {long_base} above {high_speed}.
        One observer is enough if they see all of it or use an instrument; otherwise two, in contact, are needed.
    values:
      short_base: {value: 30..40 m, title: {es: Base corta, en: Short base}}
      low_speed: {value: 40 km/h, title: {es: Velocidad baja, en: Low speed}}
      long_base: {value: 100 m, title: {es: Base larga, en: Long base}}
      high_speed: {value: 60 km/h, title: {es: Velocidad alta, en: High speed}}

  - id: stopwatch_base_min_length
    kind: decision
    title: {es: Base mínima para cronometrar, en: Shortest base for timing}
    source: {label: "2.02.403 (3)", lines: [1160, 1160]}
    inputs: [speed]
    unit: m
    cases:
      - {when: speed < stopwatch_survey.low_speed, then: stopwatch_survey.short_base.min}
      - {when: speed > stopwatch_survey.high_speed, then: stopwatch_survey.long_base}
      - refuse: not_stated
        because:
          es: El manual no da una base para las velocidades intermedias.
          en: The manual gives no base for the speeds in between.
    examples:
      - {by: us, inputs: {speed: 30}, value: 30}
      - {by: us, inputs: {speed: 70}, value: 100}
      - {by: us, inputs: {speed: 50}, status: not_stated}

  - id: speed_detectors
    kind: clause
    force: permitted
    title: {es: Detectores y radares, en: Detectors and radar}
    source: {label: "2.02.403 (3)", lines: [1162, 1164]}
    text:
      es: >-
        Pueden usarse detectores, cuidando de emparejar la entrada y la salida de cada vehículo. Los radares y los equipos
        con base menor de {base} son precisos, pero caros.
      en: >-
        Detectors may be used, taking care to match each vehicle's entry and exit. Radar and devices with a base under
        {base} are accurate but costly.
    values:
      base: {value: 2.0 m, title: {es: Base del equipo, en: Base of the device}}

  - id: pilot_vehicle_survey
    kind: clause
    force: permitted
    title: {es: Método del vehículo piloto, en: The test vehicle method}
    source: {label: "2.02.403 (3)", lines: [1166, 1170]}
    text:
      es: >-
        Un auto instrumentado acompaña al tránsito y anota distancias y tiempos en marcha y detenido. Hace al menos
        {min_runs} pasadas, y agrega {extra_runs} cada vez que la desviación media exceda {max_deviation} del tiempo medio.
      en: >-
        An instrumented car moves with the traffic and logs distances and times, moving and stopped. It makes at least
        {min_runs} runs, and adds {extra_runs} whenever the mean deviation exceeds {max_deviation} of the mean time.
    values:
      min_runs: {value: 6, printed: seis, title: {es: Pasadas mínimas, en: Fewest runs}}
      max_deviation: {value: 0.16667 ratio, printed: un sexto, title: {es: Desviación admisible, en: Deviation allowed}}
      extra_runs: {value: 4, title: {es: Pasadas adicionales, en: Further runs}}

  - id: pilot_vehicle_further_runs
    kind: decision
    title: {es: Pasadas que faltan al vehículo piloto, en: Runs that the test vehicle still needs}
    source: {label: "2.02.403 (3)", lines: [1166, 1170]}
    inputs:
      runs: {title: {es: Pasadas hechas, en: Runs made}, type: integer, min: 0}
      mean_time: {title: {es: Tiempo medio de recorrido, en: Mean travel time}, unit: s, above: 0}
      mean_deviation: {title: {es: Desviación media, en: Mean deviation}, unit: s, min: 0}
    cases:
      - {when: runs < pilot_vehicle_survey.min_runs, then: pilot_vehicle_survey.min_runs - runs}
      - {when: mean_deviation > pilot_vehicle_survey.max_deviation * mean_time, then: pilot_vehicle_survey.extra_runs}
      - {then: 0}
    derived:
      - numbers: [0]
        reason: {es: Cumplidas las dos condiciones no falta ninguna pasada., en: Once both conditions are met no run is lacking.}
    examples:
      - {by: us, inputs: {runs: 4, mean_time: 120, mean_deviation: 10}, value: 2}
      - {by: us, inputs: {runs: 6, mean_time: 120, mean_deviation: 21}, value: 4}
      - {by: us, inputs: {runs: 6, mean_time: 120, mean_deviation: 20}, value: 0}

  - id: number_plate_survey
    kind: clause
    force: permitted
    title: {es: Método de las matrículas, en: The number plate method}
    source: {label: "2.02.403 (3)", lines: [1172, 1174]}
    text:
      es: >-
        En cada extremo se anotan patente y hora con relojes sincronizados. Vale para tramos de unos {min_length} o más, con
        pocos accesos y paradas; con mucho tránsito se toma una muestra.
      en: >-
        Plate and time are noted at each end with synchronised clocks. It suits stretches of about {min_length} or more,
        with few accesses and stops; in heavy traffic a sample is taken.
    values:
      min_length: {value: 1000 m, title: {es: Largo mínimo del tramo, en: Shortest stretch}}

  - id: speed_survey_conditions
    kind: clause
    force: required
    title: {es: Registro de las condiciones, en: Recording the conditions}
    source: {label: "2.02.403 (3)", lines: [1176, 1178]}
    text:
      es: >-
        Toda medición deja constancia de lo que pudo influir en ella, como el clima, el período o el estado de la vía. El
        proyectista se mantiene al día en estas técnicas.
      en: >-
        Every survey records whatever may have affected it, such as the weather, the period or the state of the road.
        Designers keep up to date with these techniques.

  - id: s2_02_404
    kind: section
    title: {es: Características de los viajes, en: Characteristics of trips}
    source: {label: "2.02.404", lines: [1180, 1215]}
    text:
      es: De dónde vienen los viajes, adónde van, por qué se hacen y qué largo tienen.
      en: Where trips come from, where they go, why they are made and how long they are.

  - id: s2_02_404_1
    kind: section
    title: {es: "Origen, destino, objetivos y nivel de ocupación", en: "Origin, destination, purpose and occupancy"}
    source: {label: "2.02.404 (1)", lines: [1182, 1201]}
    text:
      es: >-
        Se conocen por encuestas en la calle, por tarjetas, en los hogares o en lugares escogidos, y ayudan a prever el
        efecto de un proyecto.
      en: >-
        They are learnt from surveys at the roadside, by card, at home or at chosen places, and help to foresee a project's
        effect.

  - id: s2_02_404_2
    kind: section
    title: {es: Longitud de viaje, en: Trip length}
    source: {label: "2.02.404 (2)", lines: [1203, 1215]}
    text:
      es: Los viajes se agrupan en largos, medianos y cortos, sin distancias fijas, como base para jerarquizar la red.
      en: Trips are grouped as long, medium and short, with no fixed distances, as a basis for ranking the network.

  - id: trip
    kind: definition
    title: {es: Viaje, en: Trip}
    source: {label: "2.02.404 (2)", lines: [1203, 1203]}
    text:
      es: Todo el trayecto del origen al destino, con sus etapas y trasbordos.
      en: The whole way from origin to destination, with its stages and transfers.

  - id: long_trip
    kind: definition
    title: {es: Viaje largo, en: Long trip}
    source: {label: "2.02.404 (2) a)", lines: [1211, 1211]}
    text:
      es: >-
        Une actividades complementarias casi sin paradas, se repite con regularidad y se concentra en las puntas; su tiempo
        vale mucho. Incluye los que salen de la ciudad, con muchos vehículos pesados.
      en: >-
        It joins complementary activities almost without stops, recurs regularly and bunches in the peaks; its time is worth
        much. It includes trips out of town, with many heavy vehicles.

  - id: medium_trip
    kind: definition
    title: {es: Viaje mediano, en: Medium trip}
    source: {label: "2.02.404 (2) b)", lines: [1213, 1213]}
    text:
      es: >-
        Tiene motivos más diversos y suele hacerse en bus, hacia actividades que dan a la propia vía. Puede ser parte de uno
        largo.
      en: >-
        It has more varied purposes and is often made by bus, to activities fronting the road itself. It may be part of a
        long trip.

  - id: short_trip
    kind: definition
    title: {es: Viaje corto, en: Short trip}
    source: {label: "2.02.404 (2) c)", lines: [1215, 1215]}
    text:
      es: No sale del barrio o la comuna, y suele ser de compras o de visita. Puede abrir o cerrar un viaje mayor.
      en: It stays within the neighbourhood or municipality, mostly for shopping or visits. It may begin or end a longer trip.
