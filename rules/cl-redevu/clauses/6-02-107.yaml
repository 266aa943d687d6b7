# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  nose_offset: {title: {es: Retranqueo del vértice, en: Nose offset}, unit: m, min: 0}
  nose_radius: {title: {es: Radio del vértice, en: Nose radius}, unit: m, min: 0}
elements:
  exit_nose: {es: Nariz de salida, en: Exit nose}
  entrance_nose: {es: Nariz de entrada, en: Entrance nose}
items:
  - id: s6_02_107
    kind: section
    title: {es: Islas, en: Islands}
    source: {label: "6.02.107", lines: [5757, 5773]}
    text:
      es: >-
        Además de refugiar al peatón ([[3.01.6]]), las islas separan y orientan los conflictos, ahorran pavimento, alojan señales
        y regulan giros y velocidades.
      en: >-
        Besides sheltering pedestrians ([[3.01.6]]), islands separate and angle conflicts, save pavement, hold signs, and govern
        turns and speeds.

  - id: triangular_island_edges
    kind: clause
    force: recommended
    title: {es: Bordes de las islas triangulares, en: Edges of triangular islands}
    source: {label: "6.02.107", lines: [5771, 5771]}
    text:
      es: >-
        La solera queda a {edge_offset} del borde teórico de la calzada. Los vértices se retranquean {nose_offset} y se redondean
        con radios de {nose_radius}, según su ángulo.
      en: >-
        The kerb stands {edge_offset} from the carriageway's theoretical edge. The corners are set back {nose_offset} and rounded
        to radii of {nose_radius}, according to their angle.
    values:
      edge_offset: {value: 0.5..1.0 m, title: {es: Distancia de la solera al borde teórico, en: Distance from kerb to theoretical edge}}
      nose_radius: {value: 0.5..1.5 m, title: {es: Radio de los vértices, en: Corner radius}}
      nose_offset: {value: 0.5..1.5 m, title: {es: Retranqueo de los vértices, en: Corner offset}}
    errata:
      - line: 5771
        status: corrected
        printed: lámina 6.01.6 A
        corrected: lámina 3.01.6 A
        evidence: {es: La lámina de islas es la 3.01.6 A; no existe un 6.01.6., en: The plate on islands is 3.01.6 A; there is no 6.01.6.}

  - id: elongated_island_offset
    kind: clause
    force: required
    title: {es: Retranqueo de las islas alargadas, en: Offset of elongated islands}
    source: {label: "6.02.107", lines: [5773, 5773]}
    text:
      es: >-
        Por el lado del tránsito que llega, la isla se retranquea al menos {min_offset}, a razón de uno en {taper_rate}, lo que da
        {min_taper} o más. Las ordenadas están en la [[Tabla 3.01.6 A]].
      en: >-
        On the side of approaching traffic the island is set back at least {min_offset}, at a rate of one in {taper_rate}, which
        makes {min_taper} or more. The ordinates are in [[Tabla 3.01.6 A]].
    values:
      min_offset: {value: 1.5 m, title: {es: Retranqueo mínimo, en: Minimum offset}}
      taper_rate: {value: 15, title: {es: Largo por metro de retranqueo, en: Length per metre of offset}}
      min_taper: {value: 22.5 m, title: {es: Largo mínimo de la transición, en: Minimum taper length}}
    errata:
      - line: 5773
        status: suspected
        printed: acápite 3
        corrected: 6.02.109
        evidence:
          es: Este párrafo no tiene acápites; esas islas se generan en 6.02.109.
          en: This paragraph has no sub-items; such islands are introduced in 6.02.109.

  - id: elongated_island_taper_length
    kind: formula
    title: {es: Largo de la transición del retranqueo de una isla alargada, en: Length of an elongated island's offset taper}
    source: {label: "6.02.107", lines: [5773, 5773]}
    inputs: [nose_offset]
    limits:
      - require: nose_offset >= elongated_island_offset.min_offset
        because:
          es: El retranqueo mínimo es de {elongated_island_offset.min_offset}.
          en: The minimum offset is {elongated_island_offset.min_offset}.
    formula: elongated_island_offset.taper_rate * nose_offset
    unit: m
    examples:
      - {by: source, lines: [5773, 5773], inputs: {nose_offset: 1.5}, value: 22.5}
      - {by: us, inputs: {nose_offset: 1}, status: out_of_range}

  - id: require_island_nose_offset
    kind: requirement
    force: required
    title: {es: Retranqueo del vértice de la isla, en: Offset of the island's nose}
    source: {label: "6.02.107", lines: [5771, 5773]}
    element: island
    judges: nose_offset
    inputs: [shape, nose_offset]
    min: elongated_island_offset.min_offset if shape == elongated else none
    desirable_min: triangular_island_edges.nose_offset.min if shape == triangular else none
    desirable_max: triangular_island_edges.nose_offset.max if shape == triangular else none
    examples:
      - {by: us, inputs: {shape: elongated, nose_offset: 1}, value: {min: 1.5}}

  - id: require_island_nose_taper
    kind: requirement
    force: required
    title: {es: Transición del retranqueo de una isla alargada, en: Offset taper of an elongated island}
    source: {label: "6.02.107", lines: [5773, 5773]}
    element: island
    judges: taper_length
    inputs:
      shape: {}
      taper_length: {}
      nose_offset: {optional: true}
    when: shape == elongated
    where:
      least: elongated_island_offset.min_taper
      offset: max(nose_offset, elongated_island_offset.min_offset)
    min: least if taper_length < least and not given(nose_offset) else elongated_island_taper_length(nose_offset=offset)
    examples:
      - {by: source, lines: [5773, 5773], inputs: {shape: elongated, nose_offset: 1.5, taper_length: 22.5}, value: {min: 22.5}}
      - {by: us, inputs: {shape: elongated, nose_offset: 2, taper_length: 25}, value: {min: 30}}
      - {by: us, inputs: {shape: elongated, taper_length: 20}, value: {min: 22.5}}

  - id: require_island_nose_radius
    kind: requirement
    force: recommended
    title: {es: Radio del vértice de una isla triangular, en: Corner radius of a triangular island}
    source: {label: "6.02.107", lines: [5771, 5771]}
    element: island
    judges: nose_radius
    inputs: [shape, nose_radius]
    when: shape == triangular
    desirable_min: triangular_island_edges.nose_radius.min
    desirable_max: triangular_island_edges.nose_radius.max
    examples:
      - {by: us, inputs: {shape: triangular, nose_radius: 1}, value: {desirable_min: 0.5, desirable_max: 1.5}}

  - id: s6_02_108
    kind: section
    title: {es: Tratamiento de puntas en empalmes, en: Gores at terminals}
    source: {label: "6.02.108", lines: [5775, 5860]}
    text:
      es: Diseño de la zona triangular donde dos calzadas rápidas se separan o se juntan.
      en: Design of the triangular area where two fast roadways part or join.

  - id: s6_02_108_1
    kind: section
    title: {es: Definiciones, en: Definitions}
    source: {label: "6.02.108 (1)", lines: [5777, 5779]}
    text:
      es: Distingue la punta de su nariz.
      en: Tells the gore from its nose.

  - id: terminal_gore
    kind: definition
    title: {es: Punta, en: Gore}
    source: {label: "6.02.108 (1)", lines: [5777, 5779]}
    text:
      es: Triángulo que va desde donde se apartan dos calzadas hasta la nariz, y que los vehículos pueden llegar a pisar.
      en: The triangle from where two roadways part to the nose, which vehicles may run over.

  - id: terminal_nose
    kind: definition
    title: {es: Nariz, en: Nose}
    source: {label: "6.02.108 (1)", lines: [5779, 5779]}
    text:
      es: Extremo de la punta a partir del cual ramal y vía están físicamente separados.
      en: The end of the gore beyond which ramp and road are physically separate.

  - id: s6_02_108_2
    kind: section
    title: {es: Puntas en empalmes de salida, en: Exit gores}
    source: {label: "6.02.108 (2)", lines: [5781, 5807]}
    text:
      es: La nariz se aparta del tránsito y deja una cuña para que vuelva quien salió por error.
      en: The nose is set back from traffic and leaves a taper for drivers who exit by mistake to return.
    errata:
      - line: 5783
        status: missing
        printed: lámina 6.02.108 (2) A
        evidence: {es: Faltan las figuras de puntas de salida., en: The figures of exit gores are absent.}

  - id: exit_nose_setback
    kind: clause
    force: required
    title: {es: Retranqueo de la nariz respecto de la vía, en: Nose offset from the through road}
    source: {label: "6.02.108 (2)", lines: [5781, 5787]}
    text:
      es: >-
        Tras una pista de deceleración, la nariz se retranquea y le sigue una cuña de retorno. El retranqueo es de {direct_offset}
        en una salida directa, y de más o menos una pista en una en paralelo. Si hay berma, basta prolongarla.
      en: >-
        After a deceleration lane, the nose is set back and followed by a recovery taper. The offset is {direct_offset} at a
        direct exit, and about one lane at a parallel one. Where there is a shoulder, carrying it on is enough.
    values:
      direct_offset: {value: 1.2..3.5 m, title: {es: Retranqueo en salida directa, en: Offset at a direct exit}}

  - id: exit_nose_rounding
    kind: clause
    force: recommended
    title: {es: Remate de la nariz de salida, en: Finish of the exit nose}
    source: {label: "6.02.108 (2)", lines: [5781, 5781]}
    text:
      es: Para que se vea, conviene una nariz con solera, pintada y de {radius} de radio.
      en: To be seen, the nose should be kerbed, painted and of {radius} radius.
    values:
      radius: {value: 0.5..1.0 m, title: {es: Radio de la nariz, en: Nose radius}}

  - id: exit_nose_ramp_setback
    kind: clause
    force: required
    title: {es: Retranqueo de la nariz respecto del ramal, en: Nose offset from the ramp}
    source: {label: "6.02.108 (2)", lines: [5789, 5789]}
    text:
      es: >-
        Junto a un ramal menor bastan {minor_offset}; en una bifurcación hacen falta {fork_offset}. Si un bandejón angosto lo
        impide, no se baja de {absolute_offset}.
      en: >-
        Beside a minor ramp {minor_offset} is enough; at a fork {fork_offset} is needed. If a narrow separator prevents that, it
        is never under {absolute_offset}.
    values:
      minor_offset: {value: 0.5..1.0 m, title: {es: Ramal menor, en: Minor ramp}}
      fork_offset: {value: 1.8 m, title: {es: Bifurcación, en: Fork}}
      absolute_offset: {value: 0.5 m, title: {es: Mínimo absoluto, en: Absolute minimum}}

  - id: require_exit_nose_offset
    kind: requirement
    force: required
    title: {es: Retranqueo de la nariz de salida, en: Offset of the exit nose}
    source: {label: "6.02.108 (2)", lines: [5783, 5787]}
    element: exit_nose
    judges: offset
    inputs:
      parallel_lane:
        title: {es: Con pista de deceleración en paralelo, en: With a parallel deceleration lane}
        type: boolean
        default: false
      lane_width: {optional: true}
      shoulder_width: {default: 0}
    min: shoulder_width if shoulder_width > 0 else none if parallel_lane else exit_nose_setback.direct_offset.min
    max: none if parallel_lane or shoulder_width > 0 else exit_nose_setback.direct_offset.max
    desirable_min: lane_width if parallel_lane and shoulder_width == 0 else none
    examples:
      - {by: us, inputs: {offset: 1}, value: {min: 1.2, max: 3.5}}
      - {by: us, inputs: {offset: 3, parallel_lane: true, lane_width: 3.5}, value: {desirable_min: 3.5}}
      - {by: us, inputs: {offset: 1, shoulder_width: 1}, value: {min: 1}}

  - id: require_exit_nose_ramp_offset
    kind: requirement
    force: required
    title: {es: Retranqueo de la nariz por el lado del ramal, en: Offset of the nose on the ramp's side}
    source: {label: "6.02.108 (2)", lines: [5789, 5789]}
    element: exit_nose
    judges: ramp_offset
    inputs:
      ramp_offset: {title: {es: Retranqueo por el lado del ramal, en: Offset on the ramp's side}, unit: m, min: 0}
      fork: {title: {es: Es una bifurcación, en: It is a fork}, type: boolean, default: false}
      narrow_separator:
        title: {es: Sigue un bandejón angosto de bordes paralelos, en: A narrow separator with parallel edges follows}
        type: boolean
        default: false
    min: exit_nose_ramp_setback.fork_offset if fork and not narrow_separator else exit_nose_ramp_setback.absolute_offset
    examples:
      - {by: us, inputs: {ramp_offset: 1, fork: true}, value: {min: 1.8}}

  - id: require_exit_nose_radius
    kind: requirement
    force: recommended
    title: {es: Radio de la nariz de salida, en: Radius of the exit nose}
    source: {label: "6.02.108 (2)", lines: [5781, 5781]}
    element: exit_nose
    judges: radius
    desirable_min: exit_nose_rounding.radius.min
    desirable_max: exit_nose_rounding.radius.max
    examples:
      - {by: us, inputs: {radius: 0.6}, value: {desirable_min: 0.5, desirable_max: 1.0}}

  - id: exit_nose_taper_surface
    kind: clause
    force: required
    title: {es: Superficie de la cuña de retorno, en: Surface of the recovery taper}
    source: {label: "6.02.108 (2)", lines: [5791, 5791]}
    text:
      es: La cuña tras la nariz lleva al menos un revestimiento. Su largo deseable sale de la [[Tabla 6.02.108 (2) A]].
      en: The taper behind the nose is at least surfaced. Its desirable length comes from [[Tabla 6.02.108 (2) A]].

  - id: exit_lane_drop_taper
    kind: clause
    force: permitted
    title: {es: Cuña cuando se pierde una pista, en: Taper where a lane is dropped}
    source: {label: "6.02.108 (2)", lines: [5805, 5805]}
    text:
      es: >-
        Si la vía pierde una pista en la salida, la cuña puede trazarse como pista de cambio de velocidad para quien regresa desde
        un {speed_share} de la velocidad de diseño.
      en: >-
        Where the road drops a lane at the exit, the taper may be laid out as a speed-change lane for drivers returning from about
        {speed_share} of the design speed.
    values:
      speed_share: {value: 70 %, title: {es: Fracción de la velocidad de diseño, en: Share of the design speed}}
    errata:
      - line: 5805
        status: suspected
        printed: pista de deceleración
        corrected: pista de aceleración
        evidence:
          es: El vehículo parte más lento que la vía a la que vuelve, de modo que acelera.
          en: The vehicle starts slower than the road that it rejoins, so it accelerates.

  - id: exit_lane_drop_speed
    kind: formula
    title: {es: Velocidad desde la que se regresa a la vía tras una pista perdida, en: Speed from which drivers return after a dropped lane}
    source: {label: "6.02.108 (2)", lines: [5805, 5805]}
    inputs: [design_speed]
    where:
      share: {formula: exit_lane_drop_taper.speed_share, unit: ratio}
    formula: share * design_speed
    unit: km/h
    examples:
      - {by: us, inputs: {design_speed: 80}, value: 56.0}

  - id: exit_nose_barriers
    kind: clause
    force: required
    title: {es: Barreras junto a la nariz, en: Barriers near the nose}
    source: {label: "6.02.108 (2)", lines: [5807, 5807]}
    text:
      es: Cerca de una nariz solo se admiten barreras que amortigüen el impacto.
      en: Near a nose, only barriers that cushion an impact are allowed.

  - id: s6_02_108_3
    kind: section
    title: {es: Puntas en empalmes de entrada, en: Entrance gores}
    source: {label: "6.02.108 (3)", lines: [5809, 5860]}
    text:
      es: La nariz es mínima, y el ramal llega casi paralelo y reducido a una pista.
      en: The nose is minimal, and the ramp arrives nearly parallel and narrowed to one lane.
    errata:
      - line: 5815
        status: missing
        printed: lámina 6.02.108 (3) A
        evidence: {es: Faltan las figuras de puntas de entrada., en: The figures of entrance gores are absent.}

  - id: entrance_nose_shape
    kind: clause
    force: required
    title: {es: Forma de la nariz de entrada, en: Shape of the entrance nose}
    source: {label: "6.02.108 (3)", lines: [5809, 5811]}
    text:
      es: >-
        La nariz se achica cuanto se pueda: con soleras, a un radio de {radius}; sin ellas, a un ángulo agudo. El ramal llega casi
        paralelo a la vía; si falta espacio, la nariz es el simple encuentro de los bordes.
      en: >-
        The nose is made as small as it can be: with kerbs, to a radius of {radius}; without, to an acute angle. The ramp arrives
        nearly parallel to the road; where space is short, the nose is simply where the edges meet.
    values:
      radius: {value: 0.30..0.45 m, title: {es: Radio de la nariz, en: Nose radius}}

  - id: require_entrance_nose_radius
    kind: requirement
    force: required
    title: {es: Radio de la nariz de entrada con soleras, en: Radius of a kerbed entrance nose}
    source: {label: "6.02.108 (3)", lines: [5809, 5809]}
    element: entrance_nose
    judges: radius
    inputs:
      curbs: {optional: true}
    when: not given(curbs) or curbs > 0
    min: entrance_nose_shape.radius.min
    max: entrance_nose_shape.radius.max
    examples:
      - {by: us, inputs: {radius: 0.6}, value: {min: 0.30, max: 0.45}}

  - id: entrance_narrowing
    kind: clause
    force: recommended
    title: {es: Angostamiento antes de la nariz, en: Narrowing before the nose}
    source: {label: "6.02.108 (3)", lines: [5813, 5823]}
    text:
      es: >-
        En entradas rápidas conviene que un ramal del caso II llegue a la nariz con el ancho del caso I, para que se entre en
        fila. Se ajusta de preferencia el borde izquierdo, como mínimo en el largo de la [[Tabla 6.02.108 (3) A]].
      en: >-
        At fast entrances a case II ramp should reach the nose at the case I width, so that drivers enter in single file. The left
        edge is the one to adjust, by preference, over at least the length of [[Tabla 6.02.108 (3) A]].

  - id: entrance_added_lane
    kind: clause
    force: recommended
    title: {es: Pista adicional tras la entrada, en: Added lane after the entrance}
    source: {label: "6.02.108 (3)", lines: [5838, 5841]}
    text:
      es: Se justifica sumar una pista a la vía si el flujo que entra casi llena una, o si con él la vía excede su capacidad.
      en: Adding a lane to the road is justified if the entering flow nearly fills one, or if it takes the road over capacity.

  - id: entrance_merge_rate
    kind: clause
    force: required
    title: {es: Confluencia de dos vías rápidas, en: Merge of two fast roads}
    source: {label: "6.02.108 (3)", lines: [5843, 5843]}
    text:
      es: Cuando dos calzadas de dos pistas se funden en una de tres, convergen a razón de uno en {rate}, aproximadamente.
      en: Where two two-lane roadways merge into one of three lanes, they converge at about one in {rate}.
    values:
      rate: {value: 50, title: {es: Largo por metro de convergencia, en: Length per metre of convergence}}

  - id: entrance_merge_length
    kind: formula
    title: {es: Largo aproximado en que se pierde una pista en una confluencia, en: Approximate length over which a merge drops a lane}
    source: {label: "6.02.108 (3)", lines: [5843, 5843]}
    inputs: [lane_width]
    formula: entrance_merge_rate.rate * lane_width
    unit: m
    examples:
      - {by: us, inputs: {lane_width: 3.5}, value: 175.0}

  - id: entrance_with_shoulder
    kind: clause
    force: required
    title: {es: Entrada con berma pavimentada, en: Entrance with a paved shoulder}
    source: {label: "6.02.108 (3)", lines: [5860, 5860]}
    text:
      es: Si la vía tiene berma derecha pavimentada, los mismos detalles se refieren al borde exterior de esta.
      en: If the road has a paved right shoulder, the same details are set out from its outer edge.
