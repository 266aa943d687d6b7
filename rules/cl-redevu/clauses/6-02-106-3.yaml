# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s6_02_106_3
    kind: section
    title: {es: Pistas de deceleración, en: Deceleration lanes}
    source: {label: "6.02.106 (3)", lines: [5633, 5695]}
    text:
      es: >-
        La pista es directa o en paralelo según el largo de la curva de acuerdo del ramal. En ambos casos suma una cuña y una zona
        de frenado.
      en: >-
        The lane is direct or parallel, according to the length of the ramp's transition curve. Either way it is a taper plus a
        braking zone.
    errata:
      - line: 5633
        status: missing
        printed: láminas 6.02.106 (3) A y B
        evidence: {es: Faltan los dibujos de ambas pistas; queda la tabla del segundo., en: The drawings of both lanes are absent; the table of the second remains.}

  - id: s6_02_106_3_a
    kind: section
    title: {es: "Caso I: pista directa", en: "Case I: direct lane"}
    source: {label: "6.02.106 (3) a", lines: [5635, 5683]}
    text:
      es: >-
        La mejor solución, posible cuando la curva de acuerdo alcanza para decelerar: el ramal sale en un ángulo que anuncia su
        función.
      en: >-
        The best layout, possible when the transition curve is long enough to decelerate on: the ramp leaves at an angle that
        announces its purpose.

  - id: direct_deceleration_geometry
    kind: clause
    force: required
    title: {es: Trazado de la salida directa, en: Layout of a direct exit}
    source: {label: "6.02.106 (3) a", lines: [5637, 5647]}
    text:
      es: >-
        Salvo en trazados de mínimos absolutos, el ángulo de salida no supera el de la [[Tabla 6.02.106 (3) A]]. La cuña, del
        largo de la [[Tabla 6.02.106 (3) B]], es continua, nace tangente si se puede y acaba con el ancho de la pista.
      en: >-
        Except in absolute-minimum layouts, the exit angle is no more than that of [[Tabla 6.02.106 (3) A]]. The taper, as long as
        [[Tabla 6.02.106 (3) B]] says, is continuous, starts on a tangent if it can, and ends at the lane's width.
    errata:
      - line: 5637
        status: corrected
        printed: tabla 6.01.106 (3) A
        corrected: tabla 6.02.106 (3) A
        evidence:
          es: Ese es el número de la tabla que sigue; no hay párrafo 6.01.106.
          en: That is the number of the table that follows; there is no paragraph 6.01.106.

  - id: deceleration_assumptions
    kind: clause
    force: required
    title: {es: Supuestos de la deceleración, en: Assumptions on deceleration}
    source: {label: "6.02.106 (3) a", lines: [5671, 5671]}
    text:
      es: >-
        El vehículo deja la cuña a la fracción de su velocidad que da la [[Tabla 6.02.106 (3) C]] y frena a {mean_deceleration} de
        media. La pendiente es positiva en subida.
      en: >-
        The vehicle leaves the taper at the share of its speed given by [[Tabla 6.02.106 (3) C]] and brakes at a mean
        {mean_deceleration}. Grade is positive uphill.
    also: [{label: 6.02.106 (3) a, lines: [5659, 5659]}]
    values:
      mean_deceleration: {value: 2 m/s2, title: {es: Deceleración media, en: Mean deceleration}}

  - id: deceleration_transition_radius
    kind: clause
    force: required
    title: {es: Radio del arco de acuerdo, en: Radius of the transition arc}
    source: {label: "6.02.106 (3) a", lines: [5675, 5675]}
    text:
      es: Si el acuerdo es un arco circular, su radio ha de servir para la velocidad que queda al final de la cuña.
      en: If the transition is a circular arc, its radius has to suit the speed left at the end of the taper.

  - id: deceleration_lane_width
    kind: clause
    force: required
    title: {es: Ancho de la pista de deceleración, en: Width of the deceleration lane}
    source: {label: "6.02.106 (3) a", lines: [5677, 5683]}
    text:
      es: >-
        Tras la cuña la pista mide {width}, más el sobreancho que pida un acuerdo circular. A lo largo del acuerdo crece hasta el
        ancho de la [[Tabla 6.02.104 A]].
      en: >-
        After the taper the lane is {width} wide, plus any widening that a circular transition needs. Along the transition it
        grows to the width of [[Tabla 6.02.104 A]].
    values:
      width: {value: 3.50 m, title: {es: Ancho de la pista, en: Lane width}}

  - id: require_deceleration_lane_width
    kind: requirement
    force: required
    title: {es: Ancho de la pista de deceleración, en: Width of the deceleration lane}
    source: {label: "6.02.106 (3)", lines: [5679, 5681]}
    element: deceleration_lane
    judges: width
    inputs:
      widening: {title: {es: Sobreancho de la pista por curva, en: Curve widening of the lane}, unit: m, min: 0, default: 0}
    min: deceleration_lane_width.width + widening
    examples:
      - {by: us, inputs: {width: 3.2}, value: {min: 3.50}}

  - id: s6_02_106_3_b
    kind: section
    title: {es: "Caso II: pista en paralelo", en: "Case II: parallel lane"}
    source: {label: "6.02.106 (3) b", lines: [5685, 5695]}
    also: [{label: Fig. 6.02.106 (3) B, lines: [5706, 5717]}]
    text:
      es: Si el acuerdo es corto o no existe, el largo que falta para decelerar se da junto a la calzada.
      en: If the transition is short or absent, the rest of the deceleration length is provided alongside the carriageway.

  - id: parallel_deceleration_taper
    kind: clause
    force: required
    title: {es: Trazado de la pista en paralelo, en: Layout of a parallel lane}
    source: {label: "6.02.106 (3) b", lines: [5687, 5691]}
    text:
      es: >-
        El ramal sale tangente a la calzada. Los largos son los del caso I, pero la cuña arranca con {start_width} de ancho, para
        que se vea y se use, y sigue los factores de la [[Fig. 6.02.106 (3) B]].
      en: >-
        The ramp leaves on a tangent to the carriageway. The lengths are those of case I, but the taper starts {start_width} wide,
        so that it is seen and used, and follows the factors of [[Fig. 6.02.106 (3) B]].
    values:
      start_width: {value: 1 m, title: {es: Ancho inicial de la cuña, en: Initial width of the taper}}

  - id: parallel_deceleration_width
    kind: clause
    force: required
    title: {es: Anchos de la pista en paralelo, en: Widths of a parallel lane}
    source: {label: "6.02.106 (3) b", lines: [5693, 5695]}
    text:
      es: >-
        La pista mide {width}, más el sobreancho de la vía si lo hay. El ancho del ramal se gana a lo largo de la clotoide o, con
        un acuerdo circular, igual que en [[6.02.106 (2)]].
      en: >-
        The lane is {width} wide, plus any widening of the road. The ramp's width is gained along the clothoid or, with a circular
        transition, as in [[6.02.106 (2)]].
    values:
      width: {value: 3.50 m, title: {es: Ancho de la pista, en: Lane width}}

  - id: deceleration_lane_form
    kind: decision
    title: {es: Forma de la pista de deceleración, en: Form of the deceleration lane}
    source: {label: "6.02.106 (3)", lines: [5635, 5685]}
    also: [{label: 6.02.106 (1), lines: [5540, 5540]}]
    inputs:
      design_speed: {}
      ramp_speed: {}
      transition_length: {}
      grade: {default: 0}
    choices:
      direct: {es: directa (caso I), en: direct (case I)}
      parallel: {es: en paralelo (caso II), en: parallel (case II)}
    where:
      L_D: deceleration_zone_length(design_speed, ramp_speed, grade)
    cases:
      - when: transition_length >= L_D and transition_length > 0
        then: direct
        notice:
          text:
            es: Una pista central de giro a la izquierda va siempre en paralelo ([[6.02.106 (1)]]).
            en: A median lane for left turns is always parallel ([[6.02.106 (1)]]).
      - {then: parallel}
    examples:
      - {by: us, inputs: {design_speed: 80, ramp_speed: 30, transition_length: 35}, value: direct, notice: note}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 30, transition_length: 30}, value: parallel}

  - id: s6_02_106_4
    kind: section
    title: {es: Pistas centrales de deceleración y espera, en: Median deceleration and storage lanes}
    source: {label: "6.02.106 (4)", lines: [5697, 5755]}
    text:
      es: Pistas de giro a la izquierda alojadas en la mediana, con un tramo para la fila.
      en: Left-turn lanes housed in the median, with a stretch for the queue.
    errata:
      - line: 5728
        status: missing
        printed: lámina 6.02.106 (4) A
        evidence: {es: Falta el dibujo de la pista central., en: The drawing of the median lane is absent.}

  - id: median_turn_lane_room
    kind: clause
    force: required
    title: {es: Mediana que aloja una pista de giro, en: Median that holds a turn lane}
    source: {label: "6.02.106 (4)", lines: [5697, 5697]}
    text:
      es: Una mediana de {min_width} aloja la pista sin ensanchar la vía. Con refugio peatonal necesita {with_refuge}.
      en: A median of {min_width} holds the lane without widening the road. With a pedestrian refuge it needs {with_refuge}.
    values:
      min_width: {value: 4 m, title: {es: Ancho mínimo de la mediana, en: Minimum median width}}
      with_refuge: {value: 5.5 m, title: {es: Ancho mínimo con refugio, en: Minimum width with a refuge}}
    errata:
      - line: 5697
        status: suspected
        at: {field: min_width}
        printed: 4
        evidence:
          es: La [[Tabla 5.02.402 A]] y su texto fijan en 5 m el mínimo absoluto de una mediana con pista de giro.
          en: "[[Tabla 5.02.402 A]] and its text set 5 m as the absolute minimum for a median with a turn lane."

  - id: require_median_turn_lane_room
    kind: requirement
    force: required
    title: {es: Mediana de una pista central de giro, en: Median of a central turn lane}
    source: {label: "6.02.106 (4)", lines: [5697, 5697]}
    element: deceleration_lane
    judges: median_width
    inputs:
      pedestrian_refuge: {title: {es: Con refugio peatonal, en: With a pedestrian refuge}, type: boolean, default: false}
    min: median_turn_lane_room.with_refuge if pedestrian_refuge else median_turn_lane_room.min_width
    examples:
      - {by: us, inputs: {median_width: 5, pedestrian_refuge: true}, value: {min: 5.5}}

  - id: median_turn_lane_storage
    kind: clause
    force: required
    title: {es: Zona de espera, en: Storage zone}
    source: {label: "6.02.106 (4)", lines: [5728, 5736]}
    text:
      es: >-
        Si hay que detenerse antes de girar, a la cuña y la deceleración se suma una zona de espera: la fila de un ciclo con
        semáforo, o la [[Tabla 6.02.106 (4) A]] con señal PARE.
      en: >-
        Where drivers must stop before turning, a storage zone is added to the taper and the deceleration: one cycle's queue with
        signals, or [[Tabla 6.02.106 (4) A]] with a stop sign.

  - id: median_turn_lane_curbs
    kind: clause
    force: recommended
    title: {es: Cuña y soleras de la pista central, en: Taper and kerbs of the median lane}
    source: {label: "6.02.106 (4)", lines: [5745, 5747]}
    text:
      es: >-
        La cuña es la de una pista en paralelo ([[6.02.106 (3) b]]). Conviene bordear la mediana con soleras en todo el tramo,
        para marcar la pista e impedir giros indebidos.
      en: >-
        The taper is that of a parallel lane ([[6.02.106 (3) b]]). The median should be kerbed throughout, to mark out the lane
        and prevent improper turns.

  - id: median_turn_lane_widening
    kind: clause
    force: required
    title: {es: Vías sin mediana suficiente, en: Roads without enough median}
    source: {label: "6.02.106 (4)", lines: [5755, 5755]}
    text:
      es: Si no hay mediana que la aloje, la pista central exige ensanchar la vía según [[6.02.109]].
      en: Where no median can hold it, a central lane requires widening the road by [[6.02.109]].
