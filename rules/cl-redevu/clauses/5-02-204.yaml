# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  lane_taper: {es: Transición por cambio del número de pistas, en: Taper for a lane gain or drop}
  width_transition: {es: Transición del ancho de pista, en: Lane width transition}
items:
  - id: s5_02_204
    kind: section
    title: {es: Modificaciones al ancho de calzada, en: Changes of carriageway width}
    source: {label: "5.02.204", lines: [4433, 4564]}
    text:
      es: El ancho cambia por el número o el ancho de las pistas, por bandas, por paradas de buses y en las curvas.
      en: The width changes with the number or width of lanes, with strips, with bus stops and on curves.

  - id: standard_width_transitions
    kind: clause
    force: required
    title: {es: Transiciones normalizadas, en: Standard transitions}
    source: {label: "5.02.204", lines: [4433, 4443]}
    text:
      es: Todo cambio de ancho se hace con una transición tipo, para que el usuario encuentre siempre lo mismo.
      en: Every change of width uses a standard transition, so that users always meet the same thing.

  - id: s5_02_204_1
    kind: section
    title: {es: Variación del número de pistas, en: Change in the number of lanes}
    source: {label: "5.02.204 (1)", lines: [4447, 4477]}
    text:
      es: La velocidad fija el largo de la transición, y una ley en forma de S, el ancho en cada punto.
      en: The speed sets the length of the transition, and an S-shaped law the width at each point.
    errata:
      - line: 4477
        status: corrected
        printed: tabla 5.02.204 B
        corrected: tabla 5.02.204 (1) B
        evidence: {es: Los factores del ejemplo son los de esa tabla., en: The example's factors are those of that table.}

  - id: lane_gain_and_drop
    kind: clause
    force: required
    title: {es: Aparición o pérdida de una pista, en: Gaining or dropping a lane}
    source: {label: "5.02.204 (1)", lines: [4447, 4457]}
    text:
      es: El borde se desplaza según [[width_transition_law]] a lo largo de [[width_transition_length]].
      en: The edge moves by [[width_transition_law]] over [[width_transition_length]].

  - id: width_transition_offset
    kind: formula
    title: {es: Ensanche en un punto de la transición, en: Widening at a point of the transition}
    source: {label: "5.02.204 (1)", lines: [4457, 4477]}
    inputs:
      distance_along: {symbol: l_n}
      transition_length: {symbol: L_T, above: 0}
      offset: {symbol: E_T, title: {es: Cambio total de ancho, en: Whole change of width}}
    where:
      u: {formula: l_n / L_T, unit: ratio, title: {es: Fracción recorrida, en: Fraction travelled}}
      first: {formula: 0.05, unit: ratio, title: {es: Primera fila de la ley, en: First row of the law}}
      share: width_transition_law(length_fraction=u) if u >= first else width_transition_law(length_fraction=first) * u / first
    limits:
      - require: l_n <= L_T
        because: {es: El punto queda más allá del fin de la transición., en: The point lies past the end of the transition.}
    notices:
      - when: u > 0 and u < first
        code: interpolated
        text:
          es: Interpolado entre el inicio de la transición y la primera fila de la ley.
          en: Interpolated between the start of the transition and the law's first row.
    formula: E_T * share
    symbol: e_n
    unit: m
    examples:
      - {by: source, lines: [4475, 4477], inputs: {distance_along: 3, transition_length: 30, offset: 3.0}, value: 0.0381}
      - {by: source, lines: [4475, 4477], inputs: {distance_along: 6, transition_length: 30, offset: 3.0}, value: 0.1887}
      - {by: us, inputs: {distance_along: 0, transition_length: 30, offset: 3.0}, value: 0.0}
      - {by: us, inputs: {distance_along: 31, transition_length: 30, offset: 3.0}, status: out_of_range}

  - id: require_lane_taper_length
    kind: requirement
    force: required
    title: {es: Largo de la transición de pistas, en: Length of the lane taper}
    source: {label: Tabla 5.02.204 (1) A, lines: [4447, 4455]}
    element: lane_taper
    judges: length
    inputs: [design_speed, width_change]
    min: width_transition_length(width_change, design_speed)
    examples:
      - {by: us, inputs: {design_speed: 60, width_change: lane_drop}, value: {min: 45}}

  - id: s5_02_204_2
    kind: section
    title: {es: Aparición y desaparición de bandas de estacionamiento, en: Start and end of parking lanes}
    source: {label: "5.02.204 (2)", lines: [4481, 4490]}
    text:
      es: La banda empieza y termina de golpe, apartada de la esquina.
      en: The strip starts and ends abruptly, back from the corner.

  - id: parking_lane_setback
    kind: clause
    force: recommended
    title: {es: Distancia a la esquina, en: Distance from the corner}
    source: {label: "5.02.204 (2)", lines: [4481, 4481]}
    text:
      es: Una banda que solo sirve para estacionar se corta antes del cruce ([[5.02.3]]), en bien de peatones y vehículos.
      en: A strip used only for parking stops short of the junction ([[5.02.3]]), to the good of pedestrians and vehicles.
    errata:
      - line: 4481
        status: missing
        printed: según lo especificado en 5.02.3
        evidence:
          es: El tópico citado no da ninguna distancia a la esquina.
          en: The section cited gives no distance from the corner.

  - id: parking_lane_ends
    kind: clause
    force: required
    title: {es: Remate de la banda, en: Ends of the strip}
    source: {label: "5.02.204 (2)", lines: [4483, 4483]}
    text:
      es: >-
        Una solera transversal cierra la banda. Su esquina saliente se redondea según [[parking_curb_rounding]]; la del fondo queda
        viva.
      en: A transverse kerb closes the strip. Its projecting corner is rounded by [[parking_curb_rounding]]; the back one is left sharp.

  - id: s5_02_204_3
    kind: section
    title: {es: Aparición y desaparición de ciclobandas, en: Start and end of cycle lanes}
    source: {label: "5.02.204 (3)", lines: [4492, 4492]}
    text:
      es: Se resuelve en los cruces.
      en: This is done at junctions.

  - id: cycle_lane_ends
    kind: clause
    force: required
    title: {es: Extremos de una ciclobanda, en: Ends of a cycle lane}
    source: {label: "5.02.204 (3)", lines: [4492, 4492]}
    text:
      es: Una ciclobanda nace y muere en una intersección ([[6.02.112]]).
      en: A cycle lane begins and ends at an intersection ([[6.02.112]]).

  - id: s5_02_204_4
    kind: section
    title: {es: Variación del ancho de la pista en recta, en: Change of lane width on a tangent}
    source: {label: "5.02.204 (4)", lines: [4494, 4520]}
    text:
      es: Según qué bordes puedan moverse, se ensancha por fuera, se desplaza el eje o se aprovecha una curva.
      en: Depending on which edges can move, the road is widened outwards, the centre line is shifted or a curve is put to use.

  - id: steady_section_length
    kind: clause
    force: recommended
    title: {es: Cambios poco frecuentes, en: Infrequent changes}
    source: {label: "5.02.204 (4)", lines: [4494, 4496]}
    text:
      es: >-
        Una sección tipo se mantiene al menos {min_length}. Los cambios se hacen de preferencia en un cruce, si cada pista conserva
        un borde.
      en: A typical section is kept for at least {min_length}. Changes are best made at a junction, if every lane keeps one edge.
    values:
      min_length: {value: 1 km, title: {es: Largo mínimo con la misma sección, en: Least length of one section}}

  - id: lane_width_change
    kind: clause
    force: required
    title: {es: Largo del cambio de ancho, en: Length of a change of width}
    source: {label: "5.02.204 (4)", lines: [4498, 4498]}
    text:
      es: El borde sigue [[width_transition_law]] en {normal_length}, y nunca en menos de {min_length}.
      en: The edge follows [[width_transition_law]] over {normal_length}, and never over less than {min_length}.
    values:
      normal_length: {value: 20 m, title: {es: Largo normal, en: Normal length}}
      min_length: {value: 10 m, title: {es: Mínimo absoluto, en: Absolute minimum}}

  - id: require_width_transition_length
    kind: requirement
    force: required
    title: {es: Largo de la transición de ancho, en: Length of the width transition}
    source: {label: "5.02.204 (4)", lines: [4498, 4498]}
    element: width_transition
    judges: length
    min: lane_width_change.min_length
    desirable_min: lane_width_change.normal_length
    examples:
      - {by: us, inputs: {}, value: {min: 10, desirable_min: 20}}

  - id: center_line_shift
    kind: clause
    force: required
    title: {es: Ensanche con desplazamiento del eje, en: Widening with a shift of the centre line}
    source: {label: "5.02.204 (4)", lines: [4502, 4510]}
    text:
      es: >-
        El eje describe una S de al menos {min_length}, mejor {desirable_length}, con radios que admitan contraperalte
        ([[5.01.202 (4)]]). Las pistas se ensanchan linealmente en ese largo, haya o no clotoides. Si resulta excesivo puede
        seguirse [[6.02.109]].
      en: >-
        The centre line makes an S of at least {min_length}, better {desirable_length}, with radii that allow adverse crown
        ([[5.01.202 (4)]]). The lanes widen linearly over that length, with or without clothoids. If it comes out too long,
        [[6.02.109]] may be followed.
    values:
      min_length: {value: 10 m, title: {es: Largo mínimo, en: Minimum length}}
      desirable_length: {value: 20 m, title: {es: Largo preferible, en: Preferred length}}

  - id: require_width_transition_radius
    kind: requirement
    force: required
    title: {es: Radio de la curva en S que desplaza el eje, en: Radius of the reverse curve that shifts the centre line}
    source: {label: "5.02.204 (4)", lines: [4504, 4508]}
    element: width_transition
    judges: radius
    inputs: [design_speed, road_class]
    min: adverse_crown_min_radius(design_speed, road_class)
    examples:
      - {by: us, inputs: {design_speed: 50, road_class: collector}, value: {min: 220}}

  - id: reverse_curve_length
    kind: formula
    title: {es: Longitud de una curva en S de radios iguales, en: Length of a reverse curve of equal radii}
    source: {label: "5.02.204 (4)", lines: [4502, 4510]}
    inputs:
      radius: {symbol: R, infinite: false}
      offset: {symbol: Delta_E}
    where:
      L: {formula: sqrt(Delta_E * (4 * R - Delta_E)), unit: m, title: {es: Largo medido sobre la recta, en: Length along the tangent}}
    limits:
      - require: Delta_E <= 2 * R
        because:
          es: Con un desplazamiento mayor que el diámetro, cada arco giraría más de un ángulo recto.
          en: With an offset greater than the diameter, each arc would turn more than a right angle.
    notices:
      - when: L < center_line_shift.desirable_length
        code: advice
        text:
          es: >-
            Para desplazar el eje se prefieren {center_line_shift.desirable_length} de largo y se exigen
            {center_line_shift.min_length}.
          en: >-
            To shift the centre line, a length of {center_line_shift.desirable_length} is preferred and
            {center_line_shift.min_length} is required.
    formula: L
    unit: m
    examples:
      - {by: us, inputs: {radius: 220, offset: 1}, value: 29.648}
      - {by: us, inputs: {radius: 30, offset: 0.5}, value: 7.730, notice: advice}
      - {by: us, inputs: {radius: 2, offset: 9}, status: out_of_range}

  - id: widening_about_fixed_line
    kind: clause
    force: required
    title: {es: Ensanche sin mover el eje, en: Widening with the centre line fixed}
    source: {label: "5.02.204 (4)", lines: [4512, 4512]}
    text:
      es: >-
        Las pistas o medias pistas que tocan el eje siguen la ley de transición; las otras crecen linealmente en el largo de
        [[width_transition_length]].
      en: >-
        The lanes or half lanes that touch the centre line follow the transition law; the rest grow linearly over the length in
        [[width_transition_length]].

  - id: width_change_on_curve
    kind: clause
    force: permitted
    title: {es: Cambio de ancho en una curva, en: Change of width on a curve}
    source: {label: "5.02.204 (4)", lines: [4514, 4520]}
    text:
      es: >-
        Una curva de menos de {radius} de radio puede absorber el cambio: su sobreancho se desarrolla desde un ancho distinto a cada
        lado.
      en: "A curve of radius under {radius} may absorb the change: its widening is developed from a different width at each end."
    values:
      radius: {value: 200 m, title: {es: Radio bajo el cual hay sobreancho, en: Radius under which curves are widened}}
left_out:
  - lines: [4477, 4477]
    numbers: [20, 1.5]
    reason: illustration
    note: {es: Puntos de replanteo que el ejemplo descarta., en: Setting-out points that the example discards.}
  - {lines: [4517, 4518], reason: absent_figure, note: {es: Dibujos de los cambios de ancho., en: Drawings of the changes of width.}}
