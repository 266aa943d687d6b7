# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  sight_case:
    title: {es: Caso de visibilidad, en: Sight case}
    choices:
      adjust_speed: {es: "I: sin control, ajustando la velocidad", en: "I: uncontrolled, adjusting speed", aliases: [I]}
      uncontrolled_other: {es: "II: segundo caso sin control", en: "II: second uncontrolled case", aliases: [II]}
      stop_sign: {es: "III: con señal de alto", en: "III: with a stop sign", aliases: [III]}
  start_time:
    title: {es: "J: tiempo para mirar y arrancar", en: "J: time to look and get into gear"}
    unit: s
    above: 0
  crossing_time:
    title: {es: Tiempo para acelerar y cruzar, en: Time to accelerate and cross}
    unit: s
    above: 0
items:
  - id: s12_4_9_b
    kind: section
    title: {es: Visibilidad en las intersecciones, en: Sight distance at intersections}
    source: {label: 12.4.9 B, lines: [2111, 2177]}
    text:
      es: Triángulos de visibilidad en cruces sin control y con señal de alto.
      en: Sight triangles at uncontrolled and stop-controlled crossings.

  - id: approach_visibility
    kind: clause
    force: required
    title: {es: Ver el cruce al acercarse, en: Seeing the junction on approach}
    source: {label: 12.4.9 B, lines: [2111, 2111]}
    text:
      es: Quien llega ve todo el cruce y suficiente camino transversal para reaccionar. Con dispositivos de control puede verse menos.
      en: An approaching driver sees the whole junction and enough of the crossroad to react. With control devices less may be seen.

  - id: s12_4_9_b_1
    kind: section
    title: {es: Triángulo mínimo de visibilidad, en: Minimum sight triangle}
    source: {label: 12.4.9 B (1), lines: [2113, 2177]}
    text:
      es: De sus tres casos, la copia conserva casi todo el primero y parte del último.
      en: Of its three cases, the copy keeps most of the first and part of the last.
    errata:
      - line: 2120
        status: missing
        printed: cuyos catetos sobre los caminos sean
        evidence:
          es: El ejemplo se corta (la tabla daría 67 y 42 m) y falta todo el caso II.
          en: The example breaks off (the table would give 67 and 42 m) and all of case II is missing.
      - line: 2132
        status: missing
        printed: Fig.12.54
        evidence: {es: De los triángulos solo quedan los rótulos., en: Of the triangles only the captions survive.}

  - id: sight_triangle_clear
    kind: clause
    force: required
    title: {es: Triángulo despejado, en: Clear triangle}
    source: {label: 12.4.9 B (1), lines: [2113, 2113]}
    text:
      es: Los conductores que se acercan a la vez por ambos caminos se ven sin interrupción y con tiempo.
      en: Drivers approaching at once on the two roads see each other without a break and in good time.

  - id: intersection_sight_distance
    kind: decision
    title: {es: "Visibilidad a lo largo de un camino, según el caso", en: "Sight distance along a road, by case"}
    source: {label: 12.4.9 B (1), lines: [2113, 2115]}
    also: [{label: 12.4.9 B (1), lines: [2124, 2137]}]
    inputs:
      design_speed: {}
      sight_case: {}
      start_time: {symbol: J, optional: true}
      crossing_time: {symbol: t_a, optional: true}
    unit: m
    cases:
      - {when: sight_case == adjust_speed, then: sight_triangle_leg(design_speed)}
      - {when: sight_case == stop_sign, then: "crossing_sight_distance(design_speed, J, t_a)"}
      - {refuse: not_stated, because: {es: El caso II falta por completo en la copia., en: Case II is wholly missing from the copy.}}
    examples:
      - {by: us, inputs: {design_speed: 60, sight_case: adjust_speed}, value: 50}
      - {by: us, inputs: {design_speed: 60, sight_case: uncontrolled_other}, status: not_stated}
      - {by: us, inputs: {design_speed: 60, sight_case: stop_sign}, status: invalid_input}

  - id: require_intersection_sight_distance
    kind: requirement
    force: required
    title: {es: Visibilidad a lo largo de un camino del cruce, en: Sight distance along a road at the junction}
    source: {label: 12.4.9 B (1), lines: [2113, 2115]}
    also: [{label: 12.4.9 B (1), lines: [2135, 2137]}]
    element: intersection
    judges: sight_distance
    inputs:
      design_speed: {}
      sight_case: {}
      start_time: {optional: true}
      crossing_time: {optional: true}
    min: >-
      crossing_sight_distance(design_speed, start_time, crossing_time) if sight_case == stop_sign else
      intersection_sight_distance(design_speed, sight_case)
    examples:
      - {by: us, inputs: {design_speed: 80, sight_case: adjust_speed}, value: {min: 67}}
      - {by: us, inputs: {design_speed: 80, sight_case: stop_sign, start_time: 2, crossing_time: 5.5}, value: {min: 166.8}}
      - {by: us, inputs: {design_speed: 80, sight_case: II}, status: not_stated}

  - id: s12_4_9_b_1_a
    kind: section
    title: {es: "Intersecciones sin control: caso I", en: "Uncontrolled intersections: case I"}
    source: {label: 12.4.9 B (1) a, lines: [2115, 2120]}
    text:
      es: Cada conductor ve al otro a tiempo de ajustar su velocidad.
      en: Each driver sees the other in time to adjust speed.

  - id: uncontrolled_sight_time
    kind: clause
    force: required
    title: {es: Tiempo para ajustar la velocidad, en: Time to adjust speed}
    source: {label: 12.4.9 B (1) a, lines: [2115, 2115]}
    text:
      es: >-
        Sin señales ni semáforo, el otro vehículo se ve {total_time} antes del cruce: {reaction_time} para reaccionar y
        {action_time} para frenar o acelerar.
      en: >-
        With no signs or signals, the other vehicle is seen {total_time} before the crossing: {reaction_time} to react and
        {action_time} to brake or speed up.
    values:
      total_time: {value: 3 s, title: {es: Tiempo total, en: Total time}}
      reaction_time: {value: 2 s, printed: dos, title: {es: Tiempo de reacción, en: Reaction time}}
      action_time: {value: 1 s, printed: un segundo, title: {es: Tiempo de acción, en: Action time}}

  - id: uncontrolled_sight_triangle
    kind: formula
    title: {es: Triángulo de visibilidad de un cruce sin control, en: Sight triangle of an uncontrolled crossing}
    source: {label: 12.4.9 B (1) a, lines: [2120, 2120]}
    inputs:
      speed_a: {title: {es: Velocidad en el camino A, en: Speed on road A}}
      speed_b: {title: {es: Velocidad en el camino B, en: Speed on road B}}
    fields:
      leg_a: {title: {es: Cateto sobre el camino A, en: Leg along road A}, unit: m}
      leg_b: {title: {es: Cateto sobre el camino B, en: Leg along road B}, unit: m}
    formula:
      leg_a: sight_triangle_leg(design_speed=speed_a)
      leg_b: sight_triangle_leg(design_speed=speed_b)
    examples:
      - {by: source, lines: [2117, 2120], inputs: {speed_a: 80, speed_b: 50}, value: {leg_a: 67, leg_b: 42}}

  - id: stop_controlled_sight
    kind: clause
    force: required
    title: {es: "Con señal de alto: caso III", en: "With a stop sign: case III"}
    source: {label: 12.4.9 B (1), lines: [2135, 2135]}
    text:
      es: >-
        El conductor detenido ve tanta carretera principal como para cruzarla antes de que llegue un vehículo que asome justo al
        arrancar.
      en: The stopped driver sees enough of the main road to cross it before a vehicle that appears just as they set off can arrive.

  - id: crossing_sight_distance
    kind: formula
    title: {es: Visibilidad para cruzar desde un alto, en: Sight distance for crossing from a stop}
    source: {label: 12.4.9 B (1), lines: [2135, 2149]}
    text:
      es: La copia no da J ni el tiempo de cruce, así que se piden como dato.
      en: The copy gives neither J nor the crossing time, so they are asked for.
    inputs:
      design_speed: {symbol: V}
      start_time: {symbol: J}
      crossing_time: {symbol: t_a}
    formula: 0.278 * V * (J + t_a)
    symbol: d
    unit: m
    errata:
      - line: 2149
        status: missing
        printed: deduzca si dispone
        evidence: {es: La frase se corta antes de dar el valor de J., en: The sentence breaks off before giving the value of J.}
      - line: 2154
        status: missing
        printed: Fig.12.55
        evidence: {es: El tiempo de aceleración solo estaba en esta gráfica., en: The acceleration time was in this chart alone.}
    examples:
      - {by: us, inputs: {design_speed: 80, start_time: 2, crossing_time: 5.5}, value: 166.8}

  - id: crossing_distance
    kind: formula
    title: {es: Distancia que se recorre para cruzar, en: Distance travelled to cross}
    source: {label: 12.4.9 B (1), lines: [2157, 2175]}
    inputs:
      vehicle: {}
      lanes: {title: {es: Carriles de la carretera principal, en: Lanes of the main road}}
    where:
      D: crossing_distance_basis.stop_setback
      W: {formula: lanes * crossing_distance_basis.lane_width, unit: m, title: {es: Ancho de la calzada, en: Carriageway width}}
      L: design_vehicle_dimensions(vehicle).length
    formula: D + W + L
    symbol: S
    unit: m
    examples:
      - {by: us, inputs: {vehicle: DE-610, lanes: 2}, value: 19.45}

  - id: crossing_distance_basis
    kind: clause
    force: informative
    title: {es: Medidas para el cruce, en: Dimensions for crossing}
    source: {label: 12.4.9 B (1), lines: [2169, 2175]}
    text:
      es: >-
        El vehículo espera a {stop_setback} de la calzada y cada carril mide {lane_width}. El DE-335 mide {de335_length}; el DE-610,
        {de610_length}; el DE-1220, {de1220_length}, y el DE-1525, {de1525_length}.
      en: >-
        The vehicle waits {stop_setback} from the carriageway and each lane is {lane_width} wide. The DE-335 is {de335_length} long;
        the DE-610, {de610_length}; the DE-1220, {de1220_length}; and the DE-1525, {de1525_length}.
    values:
      stop_setback: {value: 3.00 m, title: {es: Distancia de espera, en: Waiting distance from the road}}
      lane_width: {value: 3.65 m, title: {es: Ancho de carril, en: Lane width}}
      de335_length: {value: 5.80 m, title: {es: Longitud del DE-335, en: DE-335 length}}
      de610_length: {value: 9.15 m, title: {es: Longitud del DE-610, en: DE-610 length}}
      de1220_length: {value: 15.25 m, title: {es: Longitud del DE-1220, en: DE-1220 length}}
      de1525_length: {value: 16.78 m, title: {es: Longitud del DE-1525, en: DE-1525 length}}

  - id: crossing_sight_chart
    kind: clause
    force: informative
    title: {es: Gráfica de visibilidad para cruzar, en: Chart of sight distance for crossing}
    source: {label: 12.4.9 B (1), lines: [2177, 2177]}
    text:
      es: >-
        Una figura perdida daba la distancia, por vehículo, para cruzar en ángulo recto desde {fewest_lanes} carriles de
        {lane_width} en adelante. Véase [[crossing_sight_distance]].
      en: >-
        A lost figure gave the distance, by vehicle, for a right-angle crossing of {fewest_lanes} or more lanes of {lane_width}. See
        [[crossing_sight_distance]].
    values:
      lane_width: {value: 3.65 m, title: {es: Ancho de carril, en: Lane width}}
      fewest_lanes: {value: 2, title: {es: Menor número de carriles, en: Fewest lanes}}
    errata:
      - line: 2177
        status: missing
        printed: Fig. 12.56
        evidence:
          es: La copia termina a media frase, sin esta figura ni el resto del capítulo.
          en: The copy ends in mid-sentence, without this figure or the rest of the chapter.
      - line: 2177
        status: suspected
        printed: 2, 4 6 6
        corrected: 2, 4 ó 6
        evidence: {es: Casi seguro que la conjunción «ó» se leyó como un 6., en: Almost surely the conjunction «ó» was read as a 6.}
