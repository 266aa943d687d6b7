# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  at_intersection: {title: {es: En una intersección, en: At an intersection}, type: boolean, default: false}
elements:
  cycleway: {es: Ciclovía, en: Cycleway}
items:
  - id: s5_01_205
    kind: section
    title: {es: Transiciones de peralte, en: Superelevation run-off}
    source: {label: "5.01.205", lines: [3911, 4025]}
    text:
      es: Cómo y en qué largo se gira la calzada de una inclinación a otra, cuando no basta conservar el bombeo ([[5.01.202 (4)]]).
      en: >-
        How, and over what length, the carriageway is rotated from one cross slope to another, where keeping the crown
        ([[5.01.202 (4)]]) will not do.

  - id: s5_01_205_1
    kind: section
    title: {es: Descripción del problema y pendiente relativa de borde, en: The problem and the relative edge slope}
    source: {label: "5.01.205 (1)", lines: [3913, 3935]}
    text:
      es: Al girar la calzada sus bordes suben o bajan respecto del eje; hacerlo muy rápido incomoda y afea.
      en: As the carriageway rotates its edges rise or fall against the axis; doing so too fast is uncomfortable and ugly.

  - id: superelevation_runoff_term
    kind: definition
    title: {es: Transición del peralte y eje de giro, en: Run-off and axis of rotation}
    source: {label: "5.01.205 (1)", lines: [3915, 3915]}
    text:
      es: >-
        La transición es el tramo donde cambia la inclinación transversal. La calzada rota sobre el eje de giro, que suele ser el de
        replanteo y rara vez un borde.
      en: >-
        The run-off is the stretch where the cross slope changes. The carriageway turns about the axis of rotation, usually the
        setting-out line and rarely an edge.

  - id: relative_edge_slope
    kind: definition
    title: {es: Pendiente relativa de borde, en: Relative edge slope}
    source: {label: "5.01.205 (1)", lines: [3917, 3919]}
    text:
      es: Pendiente j del borde de la calzada, medida respecto del eje de giro.
      en: The slope j of the carriageway's edge, measured against the axis of rotation.

  - id: edge_levels
    kind: clause
    force: required
    title: {es: Cotas de los bordes, en: Edge levels}
    source: {label: "5.01.205 (1)", lines: [3915, 3921]}
    text:
      es: >-
        El proyecto da las cotas de los bordes además de las del eje, por ejemplo con un diagrama de peraltes, y respeta
        [[max_edge_slope]]. Si se gira sobre un borde, se corrige la rasante del eje.
      en: >-
        The design gives edge levels as well as those of the centre line, for example in a superelevation diagram, and keeps within
        [[max_edge_slope]]. If it rotates about an edge, the centre line's profile is adjusted.

  - id: s5_01_205_2
    kind: section
    title: {es: Longitudes para la transición de peraltes, en: Run-off lengths}
    source: {label: "5.01.205 (2)", lines: [3937, 3955]}
    text:
      es: El largo sale de dividir lo que sube el borde por la pendiente relativa admitida.
      en: The length is the rise of the edge divided by the relative slope allowed.

  - id: runoff_width_basis
    kind: clause
    force: informative
    title: {es: Ancho de cálculo, en: Width used}
    source: {label: "5.01.205 (2)", lines: [3945, 3947]}
    text:
      es: Se ignoran los sobreanchos. Las pistas se cuentan del eje de giro al borde más lejano, con fracción si el eje parte una.
      en: Widening is ignored. Lanes are counted from the axis of rotation to the farther edge, with a fraction if the axis splits one.

  - id: superelevation_runoff_min_length
    kind: formula
    title: {es: Longitud mínima de la transición de peralte, en: Minimum length of superelevation run-off}
    source: {label: "5.01.205 (2)", lines: [3941, 3951]}
    text:
      es: Una inclinación es positiva si favorece la curva; el bombeo adverso es negativo.
      en: A cross slope is positive if it favours the curve; an adverse crown is negative.
    inputs:
      design_speed: {}
      start_superelevation: {symbol: p_1, min: -8, max: 8}
      end_superelevation: {symbol: p_2, min: -8, max: 8}
      lane_width: {symbol: a, above: 0}
      rotated_lanes: {symbol: n}
      level: {}
    where:
      j: max_edge_slope(rotated_lanes, level, design_speed)
    formula: n * a * abs(p_2 - p_1) / j
    symbol: l
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 60, start_superelevation: -2, end_superelevation: 4, lane_width: 3.5, level: desirable}, value: 35.0}
      - {by: us, inputs: {design_speed: 50, start_superelevation: 0, end_superelevation: 4, lane_width: 3, rotated_lanes: 3}, value: 24.0}

  - id: runoff_edge_slope
    kind: formula
    title: {es: Pendiente relativa de borde de una transición, en: Relative edge slope of a run-off}
    source: {label: "5.01.205 (2)", lines: [3941, 3951]}
    text:
      es: La pendiente que resulta de un largo ya elegido, para compararla con [[max_edge_slope]].
      en: The slope that results from a length already chosen, to be compared with [[max_edge_slope]].
    inputs:
      start_superelevation: {symbol: p_1, min: -8, max: 8}
      end_superelevation: {symbol: p_2, min: -8, max: 8}
      lane_width: {symbol: a, above: 0}
      rotated_lanes: {symbol: n}
      transition_length: {symbol: l, above: 0, title: {es: Longitud de la transición de peralte, en: Length of the run-off}}
    formula: n * a * abs(p_2 - p_1) / l
    symbol: j
    unit: "%"
    examples:
      - {by: us, inputs: {start_superelevation: -2, end_superelevation: 4, lane_width: 3.5, transition_length: 42}, value: 0.500}

  - id: s5_01_205_3
    kind: section
    title: {es: Transición cuando no existen clotoides, en: Run-off with no clothoids}
    source: {label: "5.01.205 (3)", lines: [3957, 3995]}
    text:
      es: El giro se reparte entre la recta y el arco.
      en: The rotation is shared between the tangent and the arc.

  - id: s5_01_205_3_a
    kind: section
    title: {es: Proporción del peralte a desarrollar en recta, en: Share of the superelevation developed on the tangent}
    source: {label: "5.01.205 (3) a)", lines: [3959, 3975]}
    text:
      es: Busca un término medio entre una recta muy inclinada y un arco con poco peralte.
      en: Seeks a balance between an over-tilted tangent and an arc short of superelevation.
    errata:
      - line: 3959
        status: corrected
        printed: 5.01.203 (1)
        corrected: 5.01.203 (3)
        evidence:
          es: La letra b) sobre el peralte está en el acápite (3), como la cita 5.01.205 (4).
          en: Item b) on run-off is under (3), as 5.01.205 (4) cites it.

  - id: tangent_needed_for_runoff
    kind: clause
    force: required
    title: {es: Recta para la transición, en: A tangent for the run-off}
    source: {label: "5.01.205 (3) a)", lines: [3961, 3965]}
    text:
      es: >-
        Sin clotoides, entre los arcos va una recta ([[5.01.201 (3)]]), y el peralte se gana parte en ella y parte en el arco, según
        [[runoff_tangent_share]].
      en: >-
        With no clothoids, a tangent lies between the arcs ([[5.01.201 (3)]]), and the superelevation is gained partly on it and
        partly on the arc, by [[runoff_tangent_share]].

  - id: same_hand_tangent_slope
    kind: clause
    force: permitted
    title: {es: Inclinación única entre curvas del mismo sentido, en: Single slope between curves of the same hand}
    source: {label: "5.01.205 (3) a)", lines: [3961, 3961]}
    text:
      es: Fuera de las transiciones, esa recta puede verter a un solo lado con {normal} y, por excepción, con {exceptional}.
      en: Outside the run-offs, that tangent may fall to one side at {normal} and, exceptionally, at {exceptional}.
    values:
      normal: {value: 3 %, title: {es: Inclinación normal, en: Normal slope}}
      exceptional: {value: 3.5 %, title: {es: Inclinación excepcional, en: Exceptional slope}}

  - id: runoff_share_choice
    kind: clause
    force: permitted
    title: {es: Uso de las proporciones extremas, en: Use of the extreme shares}
    source: {label: "5.01.205 (3) a)", lines: [3973, 3975]}
    text:
      es: >-
        La proporción mínima sirve si hay poca recta entre curvas opuestas, y entonces puede no quedar tramo con bombeo. La máxima
        sirve si el arco es corto.
      en: >-
        The least share serves where there is little tangent between reverse curves, and then no crowned stretch need remain. The
        greatest serves where the arc is short.

  - id: superelevation_at_arc_start
    kind: formula
    title: {es: Peralte al comienzo de un arco sin clotoide, en: Superelevation at the start of an arc with no clothoid}
    source: {label: "5.01.205 (3) a)", lines: [3963, 3971]}
    inputs:
      superelevation: {symbol: p, min: 0, max: 8}
    type: range
    unit: "%"
    text:
      es: Va de la proporción mínima a la máxima de [[runoff_tangent_share]], que da también la normal.
      en: It runs from the least share in [[runoff_tangent_share]] to the greatest; that table also gives the normal one.
    formula:
      min: runoff_tangent_share(runoff_position=least) * p
      max: runoff_tangent_share(runoff_position=greatest) * p
    examples:
      - {by: us, inputs: {superelevation: 4}, value: {min: 2.0, max: 3.2}}

  - id: full_superelevation_held
    kind: clause
    force: required
    title: {es: Tramo con peralte completo, en: Stretch at full superelevation}
    source: {label: "5.01.205 (3) a)", lines: [3975, 3975]}
    text:
      es: El peralte completo dura, en metros, al menos la cifra de la velocidad de diseño dividida por {speed_divisor}.
      en: Full superelevation lasts, in metres, at least the design speed figure divided by {speed_divisor}.
    values:
      speed_divisor: {value: 4, title: {es: Divisor de la velocidad, en: Divisor of the speed}}

  - id: full_superelevation_min_length
    kind: formula
    title: {es: Largo mínimo con peralte completo, en: Minimum length at full superelevation}
    source: {label: "5.01.205 (3) a)", lines: [3975, 3975]}
    inputs:
      design_speed: {symbol: V, max: 100}
    formula: V / full_superelevation_held.speed_divisor
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 60}, value: 15}

  - id: s5_01_205_3_b
    kind: section
    title: {es: Ejemplos de transición sin clotoides, en: Examples of run-off with no clothoids}
    source: {label: "5.01.205 (3) b)", lines: [3977, 3995]}
    text:
      es: Presenta diagramas con giro sobre el eje y sobre un borde, desde bombeo doble o único.
      en: Introduces diagrams for rotation about the centre line and about an edge, from a double or single crown.

  - id: rotate_about_center
    kind: clause
    force: recommended
    title: {es: Eje de giro preferido, en: Preferred axis of rotation}
    source: {label: "5.01.205 (3) b)", lines: [3977, 3979]}
    text:
      es: Es mejor girar sobre el centro de la calzada. Hacerlo sobre un borde se nota más, a menos que se alargue la transición.
      en: Rotation about the middle of the carriageway is better. Rotation about an edge shows more, unless the run-off is lengthened.

  - id: s5_01_205_4
    kind: section
    title: {es: Transiciones con clotoides, en: Run-off with clothoids}
    source: {label: "5.01.205 (4)", lines: [3997, 4025]}
    text:
      es: >-
        El peralte crece a lo largo de la clotoide, dimensionada según [[5.01.203 (3) b)]], cuidando el drenaje donde la calzada
        queda plana.
      en: >-
        Superelevation grows along the clothoid, sized by [[5.01.203 (3) b)]], with care for drainage where the carriageway is flat.

  - id: runoff_on_clothoid
    kind: clause
    force: required
    title: {es: Inicio de la clotoide, en: Start of the clothoid}
    source: {label: "5.01.205 (4)", lines: [3997, 3997]}
    text:
      es: >-
        El bombeo adverso se elimina en la recta, para entrar a la clotoide con {slope_at_origin}; desde ahí el peralte puede crecer
        linealmente. Con bombeo doble, esto afecta solo a la mitad exterior.
      en: >-
        Adverse crown is removed on the tangent, so as to enter the clothoid at {slope_at_origin}; from there the superelevation may
        grow linearly. With a double crown this concerns only the outer half.
    values:
      slope_at_origin: {value: 0 %, title: {es: Inclinación en el origen, en: Cross slope at the origin}}

  - id: runoff_on_long_clothoid
    kind: clause
    force: required
    title: {es: Clotoides largas, en: Long clothoids}
    source: {label: "5.01.205 (4)", lines: [3999, 4001]}
    text:
      es: >-
        Si sobra mucha clotoide, el paso del bombeo adverso al favorable se hace con la pendiente de borde de [[max_edge_slope]],
        para acortar la zona cercana a {flat_slope}. El peralte restante se reparte linealmente hasta el arco.
      en: >-
        If the clothoid is much longer than needed, the change from adverse to favourable crown is made at the edge slope of
        [[max_edge_slope]], to shorten the stretch near {flat_slope}. The remaining superelevation is spread linearly up to the arc.
    values:
      flat_slope: {value: 0 %, title: {es: Inclinación que no drena, en: Cross slope that does not drain}}

  - id: s5_01_206
    kind: section
    title: {es: Calles sin salida, en: Dead-end streets}
    source: {label: "5.01.206", lines: [4027, 4033]}
    text:
      es: Cerrar un extremo quita el tránsito de paso y mejora la seguridad y el ambiente, a costa de la accesibilidad.
      en: Closing one end removes through traffic and improves safety and amenity, at some cost in access.

  - id: dead_end_service_streets
    kind: clause
    force: recommended
    title: {es: Calles de servicio sin salida, en: Dead-end service streets}
    source: {label: "5.01.206", lines: [4031, 4031]}
    text:
      es: >-
        Cerrar una calle de servicio le quita accesibilidad y no suele convenir, salvo en ciertas vías peatonales; puede estudiarse
        unir varias para mejorar la circulación.
      en: >-
        Closing a service street makes it harder to reach and is seldom suitable, except on some pedestrian streets; linking several
        may be studied to improve circulation.

  - id: dead_end_turnaround
    kind: clause
    force: required
    title: {es: Retorno, en: Turning area}
    source: {label: "5.01.206", lines: [4033, 4033]}
    text:
      es: >-
        Las calles sin salida son de doble sentido y terminan en un espacio donde pueda dar la vuelta un camión de mudanzas
        ([[4.01.3]]), con las maniobras de [[4.01.4]].
      en: >-
        Dead-end streets are two-way and end in a space where a removal van ([[4.01.3]]) can turn round, by the manoeuvres of
        [[4.01.4]].

  - id: s5_01_207
    kind: section
    title: {es: Trazado en planta de facilidades para ciclistas, en: Horizontal alignment of cycle facilities}
    source: {label: "5.01.207", lines: [4035, 4057]}
    text:
      es: >-
        La geometría de la calle suele bastar a la bicicleta; los trazados independientes tienen radios propios. Los anchos están en
        [[5.02.202]] y [[5.02.203]].
      en: >-
        The street's geometry is usually enough for bicycles; independent tracks have their own radii. Widths are in [[5.02.202]]
        and [[5.02.203]].

  - id: mopeds_are_not_cycles
    kind: clause
    force: required
    title: {es: Bicimotos, en: Mopeds}
    source: {label: "5.01.207", lines: [4037, 4037]}
    text:
      es: Las bicimotos, de menos de {engine_size} y {top_speed}, no se tratan como bicicletas ni triciclos.
      en: Mopeds, of under {engine_size} and {top_speed}, are not treated as bicycles or tricycles.
    values:
      engine_size: {value: "50 [cm3]", title: {es: Cilindrada, en: Engine size}}
      top_speed: {value: 45 km/h, title: {es: Velocidad, en: Speed}}

  - id: is_moped
    kind: formula
    title: {es: Si un vehículo con motor es una bicimoto, en: Whether a motor vehicle is a moped}
    source: {label: "5.01.207", lines: [4037, 4037]}
    inputs:
      engine_size: {title: {es: Cilindrada, en: Engine size}, unit: "[cm3]", above: 0}
      speed: {title: {es: Velocidad que alcanza, en: Speed that it reaches}}
    formula: engine_size < mopeds_are_not_cycles.engine_size and speed < mopeds_are_not_cycles.top_speed
    type: boolean
    examples:
      - {by: us, inputs: {engine_size: 49, speed: 40}, value: true}
      - {by: us, inputs: {engine_size: 50, speed: 40}, value: false}

  - id: cycle_track_superelevation
    kind: clause
    force: permitted
    title: {es: Peralte en ciclopistas, en: Superelevation of cycle tracks}
    source: {label: "5.01.207", lines: [4039, 4045]}
    text:
      es: >-
        Una ciclopista puede peraltarse según un gráfico californiano de uso rural, dado como referencia; entonces se señaliza la
        velocidad de la curva. Casi nunca se aplica a ciclobandas.
      en: >-
        A cycle track may be superelevated by a Californian rural chart, given for reference; the curve's speed is then signed. It
        hardly ever applies to cycle lanes.
    errata:
      - line: 4039
        status: missing
        printed: Lámina 5.01.207 (1)
        evidence:
          es: Falta el gráfico de velocidad, radio y peralte para ciclistas.
          en: The chart of speed, radius and superelevation for cyclists is absent.
      - line: 4043
        status: corrected
        printed: 5.01.202 (1)
        corrected: 5.01.207 (1)
        evidence:
          es: El texto cita este gráfico con el número de su propio párrafo.
          en: The text cites this chart by the number of its own section.

  - id: cycleway_radii
    kind: clause
    force: recommended
    title: {es: Radios de ciclovías, en: Cycleway radii}
    source: {label: "5.01.207", lines: [4047, 4047]}
    text:
      es: >-
        Donde la ciclopista no va paralela a la calle se aconsejan radios de {between_junctions} o más; en los cruces bastan
        {at_junctions}.
      en: >-
        Where a cycle track does not run parallel to the street, radii of {between_junctions} or more are advised; at junctions
        {at_junctions} will do.
    values:
      between_junctions: {value: 10 m, title: {es: Radio en tramos, en: Radius between junctions}}
      at_junctions: {value: 2.5 m, title: {es: Radio en intersecciones, en: Radius at junctions}}

  - id: cycleway_min_radius
    kind: formula
    title: {es: Radio mínimo de una ciclovía, en: Minimum radius of a cycleway}
    source: {label: "5.01.207", lines: [4047, 4047]}
    inputs: [at_intersection]
    formula: cycleway_radii.at_junctions if at_intersection else cycleway_radii.between_junctions
    unit: m
    examples:
      - {by: us, inputs: {at_intersection: false}, value: 10}
      - {by: us, inputs: {at_intersection: true}, value: 2.5}

  - id: require_cycleway_radius
    kind: requirement
    force: recommended
    title: {es: Radio de la ciclovía, en: Radius of the cycleway}
    source: {label: "5.01.207", lines: [4047, 4047]}
    element: cycleway
    judges: radius
    inputs: [at_intersection]
    desirable_min: cycleway_min_radius(at_intersection)
    examples:
      - {by: us, inputs: {at_intersection: false}, value: {desirable_min: 10}}

  - id: cycleway_drain_grates
    kind: clause
    force: required
    title: {es: Rejillas de sumideros, en: Drain grates}
    source: {label: "5.01.207", lines: [4055, 4057]}
    text:
      es: Las rejillas se orientan atravesadas a la marcha, para que no atrapen las ruedas.
      en: Grates are set across the direction of travel, so that they cannot trap a wheel.
left_out:
  - lines: [3987, 3995]
    reason: absent_figure
    note: {es: Diagramas de peralte sin clotoide., en: Superelevation diagrams with no clothoid.}
  - lines: [4003, 4025]
    reason: absent_figure
    note: {es: Diagramas de peralte con clotoide., en: Superelevation diagrams with a clothoid.}
