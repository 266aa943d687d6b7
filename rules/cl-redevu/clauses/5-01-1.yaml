# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  first_superelevation: {title: {es: Peralte de la primera curva, en: Superelevation of the first curve}, unit: "%", min: 0, max: 8}
  second_superelevation: {title: {es: Peralte de la segunda curva, en: Superelevation of the second curve}, unit: "%", min: 0, max: 8}
items:
  - id: s5
    kind: section
    title: {es: Zonas vehiculares en sección normal, en: Vehicle areas between intersections}
    source: {label: "5", lines: [3357, 5019]}
    text:
      es: >-
        Trata la calle fuera de los cruces: el trazado de su eje, los elementos de su perfil transversal y la composición del
        conjunto.
      en: >-
        Covers the street away from junctions: the alignment of its centre line, the parts of its cross-section and how they are
        composed.

  - id: vehicle_area
    kind: definition
    title: {es: Zona vehicular, en: Vehicle area}
    source: {label: "5", lines: [3359, 3359]}
    text:
      es: Superficie proyectada para que los vehículos circulen, se detengan o se estacionen.
      en: A surface designed for vehicles to move, stop or park on.

  - id: normal_section
    kind: definition
    title: {es: Sección normal, en: Normal section}
    source: {label: "5", lines: [3361, 3363]}
    text:
      es: >-
        Tramo de calle que termina donde un vehículo ya puede empezar a apartarse de la dirección del eje. Las pistas de cambio de
        velocidad, de giro y de espera pertenecen a la intersección.
      en: >-
        A stretch of street that ends where a vehicle can first begin to leave the line of the road. Speed-change, turning and
        storage lanes belong to the intersection.

  - id: s5_01
    kind: section
    title: {es: Diseño geométrico de alineamientos, en: Geometric design of alignments}
    source: {label: "5.01", lines: [3367, 4149]}
    text:
      es: Reglas para el eje en planta y en alzado, y para el peralte y sus transiciones.
      en: Rules for the centre line in plan and in profile, and for superelevation and its run-off.

  - id: s5_01_1
    kind: section
    title: {es: El eje de replanteo, en: The setting-out line}
    source: {label: "5.01.1", lines: [3369, 3401]}
    text:
      es: >-
        Toda la calle se describe a partir de uno o varios ejes. Sus parámetros límite nacen de la velocidad de diseño, y se aplican
        con criterio, no de forma mecánica.
      en: >-
        The whole street is described from one or more reference lines. Their limiting values follow from the design speed, and are
        applied with judgement, not by rote.

  - id: setting_out_line
    kind: definition
    title: {es: Eje de replanteo, en: Setting-out line}
    source: {label: "5.01.1", lines: [3371, 3377]}
    text:
      es: >-
        Línea a la que se refieren los elementos de la vía; las calzadas independientes llevan una cada una. Vista en planta es el
        alineamiento horizontal y, en elevación, el vertical.
      en: >-
        The line to which the parts of the road are referred; independent carriageways have one each. Seen in plan it is the
        horizontal alignment, and in elevation the vertical one.

  - id: setting_out_line_fit
    kind: clause
    force: required
    title: {es: Condiciones del eje, en: What the line must achieve}
    source: {label: "5.01.1", lines: [3379, 3379]}
    text:
      es: >-
        El eje se acomoda a la ciudad existente y permite, a la vez, circular con seguridad a la velocidad de diseño cuando el
        tránsito es fluido.
      en: The line fits the existing city while letting vehicles travel safely at the design speed in free-flowing traffic.

  - id: setting_out_line_position
    kind: clause
    force: recommended
    title: {es: Posición del eje, en: Position of the line}
    source: {label: "5.01.1", lines: [3381, 3387]}
    text:
      es: >-
        Lo habitual es situarlo en el centro de la sección tipo. Ante un cambio pasajero de sección es mejor conservarlo, aunque
        quede descentrado, si eso no complica los perfiles.
      en: >-
        It normally runs along the middle of the typical section. Through a short change of section it is better kept, even off
        centre, if that does not complicate the cross-sections.

  - id: setting_out_line_break
    kind: clause
    force: required
    title: {es: Discontinuidad del eje, en: Breaking the line}
    source: {label: "5.01.1", lines: [3383, 3389]}
    text:
      es: >-
        Si un cambio de sección lo deja mal ubicado, el eje se interrumpe y se traslada. Cada pista conserva su continuidad, el eje
        nuevo concuerda con el anterior en planta y alzado, y los planos muestran el corte.
      en: >-
        Where a change of section leaves it badly placed, the line is broken and moved. Every lane stays continuous, the new line
        agrees with the old in plan and profile, and the drawings show the break.

  - id: alignment_aims
    kind: clause
    force: required
    title: {es: Objetivo del trazado, en: Aim of the alignment}
    source: {label: "5.01.1", lines: [3391, 3399]}
    text:
      es: >-
        A la mayor velocidad permitida, el vehículo ha de mantenerse estable y su conductor ha de tener tiempo para responder a la
        geometría y a las señales.
      en: >-
        At the highest permitted speed, a vehicle must stay stable and its driver must have time to respond to the geometry and the
        signs.

  - id: s5_01_2
    kind: section
    title: {es: Alineamiento horizontal, en: Horizontal alignment}
    source: {label: "5.01.2", lines: [3403, 4057]}
    text:
      es: La planta encadena rectas, arcos circulares y clotoides, en las combinaciones de [[5.01.204]].
      en: The plan is a chain of tangents, circular arcs and clothoids, in the combinations of [[5.01.204]].

  - id: s5_01_201
    kind: section
    title: {es: Alineaciones rectas, en: Tangents}
    source: {label: "5.01.201", lines: [3407, 3419]}
    text:
      es: Cuándo convienen las rectas y qué largo necesitan entre curvas.
      en: When tangents are suitable and how long they need to be between curves.

  - id: s5_01_201_1
    kind: section
    title: {es: Aspectos generales, en: General}
    source: {label: "5.01.201 (1)", lines: [3409, 3413]}
    text:
      es: La recta es simple y barata, pero no siempre es lo mejor para un barrio residencial.
      en: A tangent is simple and cheap, but not always best for a residential area.

  - id: winding_residential_layout
    kind: clause
    force: recommended
    title: {es: Trazado en barrios residenciales, en: Layout of residential areas}
    source: {label: "5.01.201 (1)", lines: [3411, 3413]}
    text:
      es: >-
        Con densidad baja o media puede ser mejor una trama sinuosa de calles-vereda ([[4.01]]), con unas pocas vías convencionales
        para el tránsito de paso.
      en: >-
        At low or medium density, a winding network of shared streets ([[4.01]]) may be better, with a few conventional roads for
        through traffic.

  - id: s5_01_201_2
    kind: section
    title: {es: Longitudes máximas, en: Maximum lengths}
    source: {label: "5.01.201 (2)", lines: [3415, 3417]}
    text:
      es: El manual no limita el largo de las rectas.
      en: The manual puts no cap on the length of tangents.

  - id: long_tangents
    kind: clause
    force: permitted
    title: {es: Rectas largas, en: Long tangents}
    source: {label: "5.01.201 (2)", lines: [3415, 3417]}
    text:
      es: >-
        Se admiten rectas de cualquier largo. En vías expresas es preferible un trazado variado que siga el relieve y lo edificado,
        pues las rectas largas adormecen de noche.
      en: >-
        Tangents may be of any length. On express roads a varied line that follows the terrain and buildings is preferable, as long
        tangents make night drivers drowsy.

  - id: s5_01_201_3
    kind: section
    title: {es: Longitudes mínimas, en: Minimum lengths}
    source: {label: "5.01.201 (3)", lines: [3419, 3419]}
    text:
      es: La recta mínima entre arcos sin clotoides depende de si giran hacia el mismo lado.
      en: The shortest tangent between arcs with no clothoids depends on whether they turn the same way.

  - id: tangent_between_curves
    kind: clause
    force: required
    title: {es: Recta entre curvas sin clotoides, en: Tangent between curves with no clothoids}
    source: {label: "5.01.201 (3)", lines: [3419, 3419]}
    text:
      es: >-
        Entre curvas opuestas de distinta inclinación transversal, la recta debe dar cabida al cambio de peralte ([[5.01.205]]).
        Entre curvas del mismo sentido mide, en metros, al menos la cifra de la velocidad de diseño menos {deduction}.
      en: >-
        Between reverse curves of different cross slope, the tangent must hold the change of superelevation ([[5.01.205]]). Between
        curves of the same hand its length in metres is at least the design speed figure less {deduction}.
    values:
      deduction: {value: 10 m, title: {es: Descuento sobre la cifra de la velocidad, en: Deduction from the speed figure}}

  - id: short_tangent_cross_slope
    kind: clause
    force: permitted
    title: {es: Inclinación de la recta entre curvas del mismo sentido, en: Cross slope between curves of the same hand}
    source: {label: "5.01.201 (3)", lines: [3419, 3419]}
    text:
      es: Para ahorrar transiciones, esa recta puede verter a un solo lado con hasta {max_cross_slope}.
      en: To save transitions, that tangent may fall to one side at up to {max_cross_slope}.
    values:
      max_cross_slope: {value: 3.5 %, title: {es: Inclinación máxima, en: Maximum cross slope}}

  - id: tangent_min_length
    kind: formula
    title: {es: Recta mínima entre curvas del mismo sentido, en: Minimum tangent between curves of the same hand}
    source: {label: "5.01.201 (3)", lines: [3419, 3419]}
    inputs:
      design_speed: {symbol: V, above: 10, max: 100}
    where:
      L: {formula: 1 * V, unit: m, title: {es: "Cifra de la velocidad, en metros", en: "Speed figure, in metres"}}
    formula: L - tangent_between_curves.deduction
    symbol: L_rm
    unit: m
    examples:
      - {by: source, lines: [3419, 3419], inputs: {design_speed: 60}, value: 50}
      - {by: us, inputs: {design_speed: 120}, status: out_of_range}

  - id: reverse_tangent_min_length
    kind: formula
    title: {es: Recta mínima entre curvas opuestas peraltadas, en: Minimum tangent between superelevated reverse curves}
    source: {label: "5.01.201 (3)", lines: [3419, 3419]}
    also: [{label: "5.01.205 (3) a)", lines: [3961, 3973]}]
    inputs:
      design_speed: {symbol: V}
      first_superelevation: {symbol: p_1}
      second_superelevation: {symbol: p_2}
      lane_width: {symbol: a, above: 0}
      rotated_lanes: {symbol: n}
      level: {}
    where:
      j: max_edge_slope(rotated_lanes, level, design_speed)
      s: runoff_tangent_share(runoff_position=normal) if level == desirable else runoff_tangent_share(runoff_position=least)
    notices:
      - when: p_1 + p_2 > 0
        code: editorial
        text:
          es: >-
            El manual solo pide que quepa la transición. Se calcula un giro continuo de un peralte al otro, con la fracción en recta
            mínima (nivel mínimo) o normal (deseable).
          en: >-
            The manual only asks that the run-off fit. This is one continuous rotation between the two superelevations, with the
            least share on the tangent (minimum level) or the normal one (desirable).
    formula: s * n * a * (p_1 + p_2) / j
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 60, first_superelevation: 4, second_superelevation: 4, lane_width: 3.5}, value: 14.0}
      - by: us
        inputs: {design_speed: 60, first_superelevation: 4, second_superelevation: 2, lane_width: 3.5, level: desirable}
        value: 24.5
