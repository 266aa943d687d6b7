# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  driveway: {es: Entrada de vehículos, en: Driveway}
items:
  - id: s4_04
    kind: section
    title: {es: Accesos a la propiedad en vías no expresas, en: Property accesses on non-express roads}
    source: {label: "4.04", lines: [3211, 3355]}
    text:
      es: Dice cuándo controlar las entradas de vehículos, cómo alejarlas de la esquina y cómo cruzan la vereda.
      en: Says when driveways are controlled, how they are kept from the corner and how they cross the footway.

  - id: s4_04_1
    kind: section
    title: {es: Aspectos generales de los accesos, en: Accesses in general}
    source: {label: "4.04.1", lines: [3213, 3238]}
    text:
      es: >-
        Un acceso resta capacidad a la vía según la frecuencia y la agilidad de las maniobras y su posición respecto de la
        intersección.
      en: >-
        An access takes capacity from the road according to how frequent and how quick the manoeuvres are, and where it lies
        relative to the junction.

  - id: access_on_secondary_roads
    kind: clause
    force: recommended
    title: {es: Accesos en la red secundaria, en: Accesses on secondary roads}
    source: {label: "4.04.1", lines: [3217, 3217]}
    text:
      es: >-
        Solo los limitan los deslindes y el interés de los vecinos. Se cuidará que el pavimento sea cómodo, seguro y acorde
        con la estética municipal, y la velocidad, adecuada.
      en: >-
        Only the plot's boundaries and the neighbours' interests restrict them. The paving should be comfortable, safe and in
        keeping with municipal design, and the speed suitable.

  - id: access_on_primary_roads
    kind: clause
    force: required
    title: {es: Accesos en la red primaria, en: Accesses on primary roads}
    source: {label: "4.04.1", lines: [3219, 3221]}
    text:
      es: >-
        Se controlan, sobre todo junto a pistas de buses o cerca de esquinas cargadas. Se autorizan según el costo social que
        causan a los demás usuarios, y el interesado compensa el perjuicio con terreno u obras.
      en: >-
        They are controlled, above all beside bus lanes or near busy corners. Approval rests on the social cost to other
        users, and the applicant makes good any harm with land or works.

  - id: access_minimum_geometry
    kind: clause
    force: recommended
    title: {es: Geometría mínima de un acceso, en: Minimum geometry of an access}
    source: {label: "4.04.1", lines: [3223, 3223]}
    text:
      es: >-
        Se aconseja seguir la de una estación de servicio ([[4.04.2]]), el negocio que por naturaleza busca las vías más
        transitadas.
      en: That of a service station ([[4.04.2]]) is advised, this being the business that by nature seeks the busiest roads.

  - id: access_distance_definition
    kind: definition
    title: {es: Distancia de un acceso a la intersección, en: Distance from an access to the junction}
    source: {label: "4.04.1", lines: [3233, 3233]}
    text:
      es: >-
        La que se mide por la solera, desde su cruce con la de la calle transversal hasta el borde más cercano del acceso,
        prolongando las líneas si hace falta.
      en: >-
        The distance along the kerb from where it meets the cross street's kerb to the nearer edge of the access, with the
        lines extended if need be.

  - id: access_design_priorities
    kind: clause
    force: informative
    title: {es: Qué importa más en un acceso, en: What matters most in an access}
    source: {label: "4.04.1", lines: [3234, 3236]}
    text:
      es: >-
        Lo principal es la distancia a la intersección: perjudican más la entrada al predio justo después de ella y la salida
        justo antes. Siguen el ángulo, el ancho y la separación entre entrada y salida.
      en: >-
        Distance to the junction comes first: an entry to the plot just after it and an exit just before it do most harm. Then
        come the angle, the width and the spacing of entry and exit.

  - id: access_unsignalled_junctions
    kind: clause
    force: permitted
    title: {es: Intersecciones sin semáforo, en: Junctions without signals}
    source: {label: "4.04.1", lines: [3238, 3238]}
    text:
      es: Los valores suponen semáforo, el caso más exigente. Donde no lo hay ni lo habrá, sirven de recomendación.
      en: The values assume signals, the most demanding case. Where there are none and will be none, they serve as advice.

  - id: s4_04_2
    kind: section
    title: {es: "Acceso típico: estación de servicio", en: "Typical access: a service station"}
    source: {label: "4.04.2", lines: [3242, 3258]}
    text:
      es: Define las distancias entre la esquina y los accesos de una estación con frente a dos calles de doble sentido.
      en: Defines the distances between the corner and the accesses of a station that fronts two two-way streets.
    errata:
      - line: 3258
        status: missing
        printed: lámina 4.04 B
        evidence:
          es: Falta la lámina con la geometría de la entrada y la salida.
          en: The plate with the geometry of the entry and the exit is absent.

  - id: access_d1_definition
    kind: definition
    title: {es: Distancia d1, en: Distance d1}
    source: {label: "4.04.2", lines: [3252, 3252]}
    text:
      es: "Antes de la intersección, el tramo reservado al cruce peatonal: del encuentro de las soleras a la línea de parada."
      en: "Before the junction, the stretch kept for the pedestrian crossing: from where the kerb lines meet to the stop line."

  - id: access_dq_definition
    kind: definition
    title: {es: Distancia dq, en: Distance dq}
    source: {label: "4.04.2", lines: [3254, 3254]}
    text:
      es: >-
        Antes de la intersección, de la línea de parada al vértice teórico más cercano de la salida. Equivale a la cola media
        del flujo por pista.
      en: >-
        Before the junction, from the stop line to the nearest theoretical corner of the exit. It equals the mean queue for
        the flow per lane.

  - id: access_d2_definition
    kind: definition
    title: {es: Distancia d2, en: Distance d2}
    source: {label: "4.04.2", lines: [3256, 3256]}
    text:
      es: >-
        Pasada la intersección, del encuentro de las soleras al vértice teórico más cercano de la entrada. Cuanto mayor, menos
        estorba quien frena para entrar.
      en: >-
        Past the junction, from where the kerb lines meet to the nearest theoretical corner of the entry. The longer it is,
        the less a vehicle slowing to enter interferes.

  - id: s4_04_3
    kind: section
    title: {es: Cálculo de las distancias dq y d2, en: Working out distances dq and d2}
    source: {label: "4.04.3", lines: [3260, 3351]}
    text:
      es: >-
        Explica cómo contar el tránsito de cada frente y convertirlo en el flujo de diseño por pista del que dependen esas
        distancias.
      en: >-
        Explains how to count the traffic on each frontage and turn it into the design flow per lane on which those distances
        depend.

  - id: access_traffic_count
    kind: clause
    force: required
    title: {es: Conteo del tránsito, en: Traffic count}
    source: {label: "4.04.3", lines: [3262, 3267]}
    also: [{label: "4.04.3", lines: [3278, 3279]}]
    text:
      es: >-
        En cada frente se cuenta el sentido contiguo al predio, cada {interval}, el martes y el jueves de una semana normal,
        en los horarios 7:30–9:30, 10:30–11:30, 12:30–14:00, 15:30–16:30 y 18:00–20:00. Se anotan aparte autos y taxis (VL),
        transporte colectivo mediano (TA), buses (BU) y camiones (CA).
      en: >-
        On each frontage the direction next to the plot is counted, every {interval}, on the Tuesday and Thursday of a normal
        week, at 7:30–9:30, 10:30–11:30, 12:30–14:00, 15:30–16:30 and 18:00–20:00. Cars and taxis (VL), mid-size public
        transport (TA), buses (BU) and lorries (CA) are recorded separately.
    values:
      interval: {value: 15 min, title: {es: Intervalo de conteo, en: Counting interval}}
    errata:
      - line: 3279
        status: layout
        printed: VL TA BU CA VEQ VL TA BU
        corrected: VL TA BU CA VEQ VL TA BU CA VEQ
        evidence:
          es: >-
            En el formulario en blanco, al jueves le faltan las columnas CA y VEQ, y su encabezado empieza sobre la última del
            martes.
          en: On the blank form Thursday lacks the CA and VEQ columns, and its heading starts over Tuesday's last one.
      - line: 3292
        status: missing
        printed: 18:00 – 20:00
        evidence:
          es: El formulario salta a este horario y omite los dos de la tarde que el texto manda contar antes.
          en: The form jumps to this period and omits the two afternoon ones that the text asks for before it.

  - id: access_flow_profile
    kind: clause
    force: required
    title: {es: Perfil diario del flujo, en: Daily flow profile}
    source: {label: "4.04.3", lines: [3316, 3316]}
    text:
      es: >-
        Se promedia el flujo equivalente de ambos días en cada intervalo de {interval}. Los intervalos sin contar, de {start}
        a {end} del día, se completan interpolando o extrapolando en línea recta.
      en: >-
        The two days' equivalent flows are averaged for each interval of {interval}. Uncounted intervals, from {start} to
        {end} of the day, are filled in by straight-line interpolation or extrapolation.
    values:
      interval: {value: 15 min, title: {es: Intervalo de conteo, en: Counting interval}}
      start: {value: 7 h, printed: "7:00", title: {es: Hora de inicio, en: Starting hour}}
      end: {value: 21 h, printed: "21:00", title: {es: Hora de término, en: Closing hour}}
    errata:
      - line: 3319
        status: missing
        printed: Fig. 4.04.3
        evidence: {es: Falta el gráfico de ejemplo del perfil., en: The example chart of the profile is absent.}

  - id: access_mean_flow
    kind: formula
    title: {es: Flujo promedio de un frente, en: Mean flow on a frontage}
    source: {label: "4.04.3", lines: [3321, 3329]}
    inputs:
      equivalent_total:
        title:
          es: Suma de los vehículos equivalentes de todos los cuartos de hora
          en: Sum of the equivalent vehicles of all the quarter-hours
        min: 0
    formula: equivalent_total / 56 * 4
    symbol: FP
    unit: veq/h
    errata:
      - line: 3327
        status: corrected
        printed: veh / eq.h
        corrected: veh.eq / h
        evidence:
          es: La fórmula multiplica por cuatro un promedio de vehículos equivalentes por cuarto de hora.
          en: The formula multiplies a mean of equivalent vehicles per quarter-hour by four.
    examples:
      - {by: us, inputs: {equivalent_total: 14000}, value: 1000}
      - {by: us, inputs: {equivalent_total: -1}, status: out_of_range}

  - id: access_design_flow
    kind: formula
    title: {es: Flujo promedio de diseño por pista, en: Mean design flow per lane}
    source: {label: "4.04.3", lines: [3331, 3339]}
    inputs:
      mean_flow: {title: {es: Flujo promedio del frente, en: Mean flow on the frontage}, symbol: FP, unit: veq/h, min: 0}
      lanes: {symbol: N}
    formula: FP / N
    symbol: FPD
    unit: veq/h
    examples:
      - {by: us, inputs: {mean_flow: 1000, lanes: 2}, value: 500}
      - {by: us, inputs: {mean_flow: 1000, lanes: 0}, status: out_of_range}

  - id: access_counted_lane
    kind: clause
    force: informative
    title: {es: Ancho de una pista en el cálculo, en: Width of a lane in the calculation}
    source: {label: "4.04.3", lines: [3339, 3339]}
    text:
      es: Se cuenta una pista por cada {width} de calzada del sentido medido.
      en: One lane is counted for every {width} of carriageway in the direction measured.
    values:
      width: {value: 3.5 m, title: {es: Ancho, en: Width}}

  - id: access_corner_distance
    kind: decision
    title: {es: Distancias dq y d2 según el flujo, en: Distances dq and d2 for a flow}
    source: {label: "4.04.3", lines: [3341, 3347]}
    inputs:
      design_flow: {title: {es: Flujo promedio de diseño por pista, en: Mean design flow per lane}, unit: veq/h, min: 0, optional: true}
    unit: m
    cases:
      - refuse: not_stated
        because:
          es: Las distancias solo figuran en la tabla de la lámina 4.04 A, que falta.
          en: The distances are given only in the table on plate 4.04 A, which is absent.
    errata:
      - line: 3341
        status: missing
        printed: La tabla de la lámina 4.04 A
        evidence:
          es: "Falta la tabla en que desemboca todo el cálculo: se obtiene el flujo de diseño, pero no las distancias."
          en: "The table to which the whole calculation leads is absent: the design flow can be had, but not the distances."
    examples:
      - {by: us, inputs: {design_flow: 500}, status: not_stated}

  - id: s4_04_4
    kind: section
    title: {es: Intersección con veredas, en: Crossing the footway}
    source: {label: "4.04.4", lines: [3353, 3355]}
    text:
      es: En un acceso, es el vehículo el que sube a la vereda.
      en: At an access, it is the vehicle that climbs to the footway.

  - id: driveway_footway_level
    kind: clause
    force: required
    title: {es: La vereda no baja, en: The footway does not dip}
    source: {label: "4.04.4", lines: [3355, 3355]}
    text:
      es: >-
        El peatón tiene toda la preferencia. La vereda sigue a su nivel y, de ser posible, recta; se rebaja la solera y el
        acceso sube hasta ella y toma su pendiente transversal.
      en: >-
        Pedestrians have full priority. The footway keeps its level and, if possible, its straight line; the kerb is dropped
        and the access rises to meet the footway and takes its crossfall.

  - id: require_driveway_curb_height
    kind: requirement
    force: required
    title: {es: Altura de la solera en la entrada de vehículos, en: Kerb height at the driveway}
    source: {label: "3.02.102 (1)", lines: [2452, 2452]}
    element: driveway
    judges: curb_height
    inputs:
      curb_height: {title: {es: Altura de la solera, en: Kerb height}, unit: m, min: 0}
    max: sidewalk_curb_drop.driveway_max_height
    examples:
      - {by: us, inputs: {}, value: {max: 0.05}}

left_out:
  - lines: [3280, 3299]
    reason: illustration
    note:
      es: Filas en blanco del formulario de conteo; los horarios están en [[access_traffic_count]].
      en: Blank rows of the count form; the periods are in [[access_traffic_count]].
