# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  median_lane: {es: Carril en la faja separadora, en: Median lane}
items:
  - id: s12_4_3
    kind: section
    title: {es: Carriles en la faja separadora central, en: Median lanes}
    source: {label: "12.4.3", lines: [1359, 1477]}
    text:
      es: Carriles para frenar y esperar antes de girar a la izquierda, o para acelerar después.
      en: Lanes for slowing and waiting before a left turn, or for accelerating after one.

  - id: median_lane_term
    kind: definition
    title: {es: Carril en la faja separadora central, en: Median lane}
    source: {label: "12.4.3", lines: [1361, 1361]}
    text:
      es: Carril auxiliar de un camino dividido donde frena y espera quien sale por la izquierda, o acelera quien entra.
      en: An auxiliary lane of a divided road in which those leaving to the left slow and wait, or those entering speed up.

  - id: median_lane_use
    kind: clause
    force: informative
    title: {es: Uso de estos carriles, en: Use of these lanes}
    source: {label: "12.4.3", lines: [1373, 1379]}
    text:
      es: >-
        Los de salida sirven con semáforo o con señal de alto, tanto en vías rápidas como en las lentas con muchos cruces. Los de
        entrada solo se justifican con muchos giros. Juntar ambos protege los remates, pero invita a rebasar.
      en: >-
        Exit lanes serve with signals or stop signs, on fast roads and on slow ones with many crossings. Entry lanes are warranted
        only by heavy turning. Having both shields the noses, but invites overtaking.

  - id: s12_4_3_a
    kind: section
    title: {es: Transición del carril, en: Taper of the lane}
    source: {label: 12.4.3 A, lines: [1379, 1430]}
    text:
      es: Formas de la cuña de entrada al carril.
      en: Shapes of the taper into the lane.
    errata:
      - line: 1424
        status: missing
        printed: Fig. 12.36
        evidence:
          es: Las transiciones (1) a (3) y los remates solo se acotan en las Figs. 12.36 a 12.38, que faltan.
          en: Tapers (1) to (3) and the noses are dimensioned only in Figs. 12.36 to 12.38, which are absent.

  - id: median_lane_taper_purpose
    kind: clause
    force: required
    title: {es: Longitud suficiente, en: Enough length}
    source: {label: 12.4.3 A, lines: [1381, 1381]}
    text:
      es: La transición deja al vehículo entrar en el carril sin estorbar a quien sigue de frente.
      en: The taper lets a vehicle enter the lane without hindering through traffic.

  - id: median_lane_symmetric_taper
    kind: clause
    force: recommended
    title: {es: Curvas inversas simétricas, en: Symmetric reverse curves}
    source: {label: 12.4.3 A, lines: [1383, 1383]}
    also: [{label: 12.4.3 A, lines: [1426, 1426]}]
    text:
      es: Conviene que midan {min_length} o más, y más largas cuanto mayor sea la velocidad.
      en: They should be {min_length} or longer, and longer the higher the speed.
    values:
      min_length: {value: 23 m, title: {es: Longitud apropiada, en: Suitable length}}

  - id: require_median_lane_taper
    kind: requirement
    force: recommended
    title: {es: Transición de un carril en la faja, en: Taper of a median lane}
    source: {label: 12.4.3 A, lines: [1383, 1383]}
    element: median_lane
    judges: taper_length
    desirable_min: median_lane_symmetric_taper.min_length
    examples:
      - {by: us, inputs: {}, value: {desirable_min: 23}}

  - id: median_lane_asymmetric_taper
    kind: clause
    force: recommended
    title: {es: Curvas inversas asimétricas, en: Asymmetric reverse curves}
    source: {label: 12.4.3 A, lines: [1428, 1428]}
    text:
      es: "Funcionan mejor: el primer radio es {radius_ratio} veces el segundo, en una longitud de {length}."
      en: "They work better: the first radius is {radius_ratio} times the second, over a length of {length}."
    values:
      radius_ratio: {value: 2, printed: el doble, title: {es: Relación de radios, en: Radius ratio}}
      length: {value: 28.50 m, title: {es: Longitud apropiada, en: Suitable length}}
    errata:
      - line: 1428
        status: corrected
        printed: Fig. 12.36-8
        corrected: Fig. 12.36-B
        evidence: {es: La curva inversa asimétrica es el croquis B., en: The asymmetric reverse curve is panel B.}

  - id: median_lane_tangent_taper
    kind: clause
    force: recommended
    title: {es: Tangente intermedia, en: Intermediate tangent}
    source: {label: 12.4.3 A, lines: [1430, 1430]}
    text:
      es: Aún mejor es separar las curvas con una recta, de cerca de {tangent_share} de la longitud total.
      en: Better still, the curves are parted by a straight of about {tangent_share} of the whole length.
    values:
      tangent_share: {value: 0.3333 ratio, printed: un tercio, title: {es: Parte en tangente, en: Share on the straight}}

  - id: s12_4_3_b
    kind: section
    title: {es: Anchura y longitud del carril, en: Width and length of the lane}
    source: {label: 12.4.3 B, lines: [1432, 1450]}
    text:
      es: Ancho de uno o dos carriles, y longitud para frenar y para la cola.
      en: Width of one or two lanes, and length for slowing and for the queue.

  - id: median_lane_width
    kind: clause
    force: required
    title: {es: Ancho del carril, en: Width of the lane}
    source: {label: 12.4.3 B, lines: [1432, 1432]}
    text:
      es: >-
        Mide al menos {min_width}, y mejor {desirable_width}, sobre todo junto a guarnición vertical. La guarnición no obliga a
        ensancharlo.
      en: It is at least {min_width}, and better {desirable_width}, above all beside a vertical kerb. The kerb calls for no extra width.
    values:
      min_width: {value: 3.05 m, title: {es: Ancho mínimo, en: Minimum width}}
      desirable_width: {value: 3.65 m, title: {es: Ancho deseable, en: Desirable width}}

  - id: require_median_lane_width
    kind: requirement
    force: required
    title: {es: Ancho de un carril en la faja, en: Width of a median lane}
    source: {label: 12.4.3 B, lines: [1432, 1432]}
    element: median_lane
    judges: width
    min: median_lane_width.min_width
    desirable_min: median_lane_width.desirable_width
    examples:
      - {by: us, inputs: {}, value: {min: 3.05, desirable_min: 3.65}}

  - id: double_median_lane
    kind: clause
    force: permitted
    title: {es: Doble carril de giro, en: Double turn lane}
    source: {label: 12.4.3 B, lines: [1434, 1436]}
    text:
      es: >-
        En cruces canalizados con semáforo caben dos carriles en la faja, con {width} en total ([[Tabla 12-H]], caso III en
        tangente), más {curb_allowance} si hay guarnición vertical.
      en: >-
        At channelised, signalised junctions the median may hold two lanes, {width} in all ([[Tabla 12-H]], case III on a tangent),
        plus {curb_allowance} for a vertical kerb.
    values:
      width: {value: 7.50..8.25 m, title: {es: Ancho de ambos carriles, en: Width of both lanes}}
      curb_allowance: {value: 0.30..0.60 m, title: {es: Ampliación por guarnición, en: Kerb allowance}}

  - id: median_lane_length
    kind: clause
    force: required
    title: {es: Longitud del carril, en: Length of the lane}
    source: {label: 12.4.3 B, lines: [1438, 1438]}
    text:
      es: >-
        Si la salida es importante se proyecta como carril de cambio de velocidad y aloja además la cola. Es mejor sumar ambas
        longitudes, aunque se admite cierto solape.
      en: >-
        For a major exit it is designed as a speed-change lane and holds the queue as well. The two lengths are best added, though
        some overlap is allowed.

  - id: require_median_lane_storage
    kind: requirement
    force: required
    title: {es: Almacenamiento de un carril en la faja, en: Storage of a median lane}
    source: {label: 12.4.3 B, lines: [1438, 1440]}
    element: median_lane
    judges: storage_length
    inputs: [turning_volume]
    min: storage_length(turning_volume)
    examples:
      - {by: us, inputs: {turning_volume: 120}, value: {min: 30}}

  - id: median_turn_lane_length
    kind: formula
    title: {es: Longitud de un carril de salida en la faja, en: Length of an exit lane in the median}
    source: {label: 12.4.3 B, lines: [1438, 1438]}
    text:
      es: Para una salida importante, en la que se frena hasta parar, suma el cambio de velocidad y el almacenamiento.
      en: For a major exit, where vehicles brake to a stop, it adds the speed-change length and the storage.
    inputs:
      design_speed: {}
      turning_volume: {}
      grade: {default: 0}
    where:
      L_d: deceleration_lane_length(design_speed=design_speed, ramp_speed=0, grade=grade)
      L_s: storage_length(turning_volume)
    formula: L_d + L_s
    unit: m
    notes:
      - text:
          es: El texto admite a veces un traslapo razonable de ambas longitudes, sin decir cuánto.
          en: The text at times allows a reasonable overlap of the two lengths, without saying how much.
    derived:
      - {numbers: [0], reason: {es: La parada se escribe como velocidad cero., en: A stop is written as a speed of zero.}}
    examples:
      - {by: us, inputs: {design_speed: 80, turning_volume: 120}, value: 160}

  - id: require_median_lane_length
    kind: requirement
    force: required
    title: {es: Longitud de un carril en la faja para una salida importante, en: Length of a median lane for a major exit}
    source: {label: 12.4.3 B, lines: [1438, 1438]}
    element: median_lane
    judges: length
    inputs:
      major_exit: {title: {es: Salida importante, en: Major exit}, type: boolean}
      design_speed: {optional: true}
      turning_volume: {optional: true}
      grade: {default: 0}
    when: major_exit
    where:
      L_d: deceleration_lane_length(design_speed=design_speed, ramp_speed=0, grade=grade)
      L_s: storage_length(turning_volume)
    notices:
      - when: "true"
        code: editorial
        text:
          es: El mínimo supone un traslapo total del frenado y el almacenamiento; el texto solo admite uno «razonable».
          en: The minimum assumes that braking and storage overlap fully; the text allows only a “reasonable” overlap.
    min: max(L_d, L_s)
    desirable_min: median_turn_lane_length(design_speed, turning_volume, grade)
    derived:
      - {numbers: [0], reason: {es: La parada se escribe como velocidad cero., en: A stop is written as a speed of zero.}}
    examples:
      - {by: us, inputs: {major_exit: true, design_speed: 80, turning_volume: 120}, value: {min: 130, desirable_min: 160}}

  - id: require_deceleration_lane_storage
    kind: requirement
    force: required
    title: {es: Almacenamiento de un carril de desceleración, en: Storage of a deceleration lane}
    source: {label: 12.4.3 B, lines: [1438, 1440]}
    element: deceleration_lane
    judges: storage_length
    inputs: [turning_volume]
    min: storage_length(turning_volume)
    examples:
      - {by: us, inputs: {turning_volume: 120}, value: {min: 30}}

  - id: storage_basis
    kind: clause
    force: recommended
    title: {es: Base del almacenamiento, en: Basis of storage}
    source: {label: 12.4.3 B, lines: [1440, 1440]}
    text:
      es: >-
        Se supone que el giro queda bloqueado {blocked_time}, que llegan {peak_factor} veces los vehículos de la media y que cada
        uno ocupa {vehicle_space}.
      en: >-
        The turn is taken to be blocked for {blocked_time}, with {peak_factor} times the average arrivals, each vehicle taking up
        {vehicle_space}.
    values:
      blocked_time: {value: 1 min, printed: un minuto, title: {es: Tiempo sin poder girar, en: Time unable to turn}}
      peak_factor: {value: 2, printed: doble, title: {es: Factor de punta, en: Peak factor}}
      vehicle_space: {value: 7.50 m, title: {es: Longitud por vehículo, en: Length per vehicle}}

  - id: minimum_median_lane
    kind: clause
    force: permitted
    title: {es: Carril mínimo, en: Minimum lane}
    source: {label: 12.4.3 B, lines: [1448, 1450]}
    text:
      es: >-
        Con poca velocidad y cruces frecuentes basta la transición más el almacenamiento. Protege el giro, pero no es un carril de
        cambio de velocidad.
      en: At low speed and with frequent crossings, the taper plus the storage will do. It shelters the turn, but is no speed-change lane.
    errata:
      - line: 1448
        status: suspected
        printed: Fig.12.35
        corrected: Fig. 12.36
        evidence:
          es: Las transiciones están en la Fig. 12.36; la 12.35 muestra la disposición de los carriles.
          en: The tapers are in Fig. 12.36; Fig. 12.35 shows how the lanes are arranged.

  - id: s12_4_3_c
    kind: section
    title: {es: Remates de una faja reducida, en: Noses of a narrowed median}
    source: {label: 12.4.3 C, lines: [1452, 1460]}
    text:
      es: Lo que queda de la faja junto al carril, y cómo termina.
      en: What is left of the median beside the lane, and how it ends.

  - id: narrowed_median_width
    kind: clause
    force: required
    title: {es: Ancho de la faja reducida, en: Width of the narrowed median}
    source: {label: 12.4.3 C, lines: [1454, 1454]}
    text:
      es: Conserva al menos {min_width}, y mejor {desirable_width}, con remate semicircular y, por lo común, guarnición.
      en: It keeps at least {min_width}, and better {desirable_width}, with a semicircular nose and usually a kerb.
    values:
      min_width: {value: 1.20 m, title: {es: Ancho mínimo, en: Minimum width}}
      desirable_width: {value: 1.80 m, title: {es: Ancho deseable, en: Desirable width}}

  - id: require_narrowed_median_width
    kind: requirement
    force: required
    title: {es: Faja que queda junto al carril, en: Median left beside the lane}
    source: {label: 12.4.3 C, lines: [1454, 1454]}
    element: median_lane
    judges: separator_width
    inputs: {separator_width: {title: {es: Ancho de la faja reducida, en: Width of the narrowed median}, unit: m, min: 0}}
    min: narrowed_median_width.min_width
    desirable_min: narrowed_median_width.desirable_width
    examples:
      - {by: us, inputs: {}, value: {min: 1.20, desirable_min: 1.80}}

  - id: narrowed_median_nose_offset
    kind: clause
    force: required
    title: {es: Retranqueo del remate, en: Offset of the nose}
    source: {label: 12.4.3 C, lines: [1456, 1456]}
    text:
      es: En fajas de {median_width} o más, la punta se aparta gradualmente {offset} del carril directo, para que no la golpeen.
      en: In medians of {median_width} or more, the tip is eased {offset} away from the through lane, so that it is not struck.
    values:
      median_width: {value: 4.85 m, title: {es: Faja que pide retranqueo, en: Median that calls for an offset}}
      offset: {value: 0.60..1.80 m, title: {es: Retranqueo, en: Offset}}

  - id: require_median_lane_nose_offset
    kind: requirement
    force: required
    title: {es: Retranqueo del remate junto al carril, en: Offset of the nose beside the lane}
    source: {label: 12.4.3 C, lines: [1456, 1456]}
    element: median_lane
    judges: offset
    inputs: [median_width]
    when: median_width >= narrowed_median_nose_offset.median_width
    min: narrowed_median_nose_offset.offset.min
    max: narrowed_median_nose_offset.offset.max
    examples:
      - {by: us, inputs: {median_width: 5}, value: {min: 0.60, max: 1.80}}

  - id: narrowed_median_bullet_nose
    kind: clause
    force: permitted
    title: {es: Punta de bala junto al carril, en: Bullet nose beside the lane}
    source: {label: 12.4.3 C, lines: [1458, 1460]}
    text:
      es: Desde {median_width} de faja cabe la punta de bala, mejor más retirada del carril directo que del auxiliar.
      en: From a {median_width} median a bullet nose fits, best set farther from the through lane than from the auxiliary one.
    values:
      median_width: {value: 5.50 m, title: {es: Faja que admite punta de bala, en: Median that allows a bullet nose}}

  - id: s12_4_3_d
    kind: section
    title: {es: Separación del tránsito directo, en: Separation from through traffic}
    source: {label: 12.4.3 D, lines: [1462, 1462]}
    text:
      es: Cómo marcar el límite del carril.
      en: How to mark the edge of the lane.

  - id: median_lane_marking
    kind: clause
    force: required
    title: {es: Raya o botones, en: Line or studs}
    source: {label: 12.4.3 D, lines: [1462, 1462]}
    text:
      es: Una raya continua o, mejor, una hilera de botones lo separa del carril directo, desde que alcanza todo su ancho hasta el remate.
      en: A solid line or, better, a row of studs parts it from the through lane, from where it reaches full width to the nose.

  - id: s12_4_3_e
    kind: section
    title: {es: Vueltas izquierdas especiales, en: Special left turns}
    source: {label: 12.4.3 E, lines: [1464, 1477]}
    text:
      es: Girar a la izquierda saliendo por la derecha.
      en: Turning left by leaving to the right.

  - id: indirect_left_turns
    kind: clause
    force: recommended
    title: {es: Prohibir el giro directo, en: Banning the direct turn}
    source: {label: 12.4.3 E, lines: [1464, 1466]}
    text:
      es: >-
        En vías rápidas y cargadas, sobre todo con faja angosta, conviene vedar el giro directo y sacarlo por un enlace a la
        derecha, para evitar alcances.
      en: >-
        On fast, busy roads, above all with a narrow median, the direct turn should be banned and taken off by a roadway on the
        right, to avoid rear-end crashes.
