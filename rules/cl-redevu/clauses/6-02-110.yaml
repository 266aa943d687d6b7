# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s6_02_110
    kind: section
    title: {es: Aberturas de mediana, en: Median openings}
    source: {label: "6.02.110", lines: [5880, 6349]}
    text:
      es: Largo y remate de las aberturas para cruzar, girar a la izquierda o girar en U.
      en: Length and end shape of openings for crossing, turning left or making a U-turn.

  - id: s6_02_110_1
    kind: section
    title: {es: Aspectos generales, en: General matters}
    source: {label: "6.02.110 (1)", lines: [5882, 5884]}
    text:
      es: La mediana se interrumpe donde se cruza o se gira, con un diseño acorde con la importancia del lugar.
      en: The median is broken where traffic crosses or turns, with a design that suits the site's importance.

  - id: median_opening_cross_slope
    kind: clause
    force: required
    title: {es: Pendiente transversal de la abertura, en: Cross slope of the opening}
    source: {label: "6.02.110 (1)", lines: [5884, 5884]}
    text:
      es: El pavimento de la abertura se inclina como máximo un {max_slope} en sentido transversal.
      en: The opening's pavement has a cross slope of at most {max_slope}.
    values:
      max_slope: {value: 5 %, title: {es: Pendiente máxima, en: Steepest slope}}

  - id: require_median_opening_cross_slope
    kind: requirement
    force: required
    title: {es: Pendiente transversal de la abertura de mediana, en: Cross slope of the median opening}
    source: {label: "6.02.110 (1)", lines: [5884, 5884]}
    element: median_opening
    judges: cross_slope
    inputs:
      cross_slope: {title: {es: Pendiente transversal, en: Cross slope}, unit: "%"}
    absolute: true
    max: median_opening_cross_slope.max_slope
    examples:
      - {by: us, inputs: {cross_slope: 6}, value: {max: 5}}

  - id: s6_02_110_2
    kind: section
    title: {es: Abertura mínima en la zona de cruce, en: Minimum opening at the crossing}
    source: {label: "6.02.110 (2)", lines: [5886, 6185]}
    text:
      es: La abertura no es más angosta que la vía transversal.
      en: The opening is no narrower than the crossroad.

  - id: median_opening_minimum
    kind: clause
    force: required
    title: {es: Abertura según la vía transversal, en: Opening by the crossroad}
    source: {label: "6.02.110 (2)", lines: [5886, 5886]}
    text:
      es: >-
        Con 3 o 4 ramas, la abertura abarca el pavimento y las bermas de la vía transversal o, si no hay bermas, el pavimento
        más {margin}. Nunca baja de {min_length}.
      en: >-
        With 3 or 4 legs, the opening spans the crossroad's pavement and shoulders or, with no shoulders, the pavement plus
        {margin}. It is never under {min_length}.
    values:
      min_length: {value: 12 m, title: {es: Abertura mínima, en: Minimum opening}}
      margin: {value: 2.5 m, title: {es: Margen sin bermas, en: Margin with no shoulders}}

  - id: median_opening_divided_minimum
    kind: clause
    force: required
    title: {es: Abertura ante una doble calzada, en: Opening for a divided crossroad}
    source: {label: "6.02.110 (2)", lines: [6185, 6185]}
    text:
      es: >-
        Ante una vía dividida, la abertura abarca sus dos calzadas y su mediana, con al menos {margin} sobre la suma de pavimentos
        y mediana.
      en: >-
        For a divided crossroad, the opening spans both carriageways and their median, and is at least {margin} more than the
        pavements and median together.
    values:
      margin: {value: 2.5 m, title: {es: Margen mínimo, en: Least margin}}

  - id: median_opening_crossroad_min_length
    kind: decision
    title: {es: Abertura mínima que pide la vía transversal, en: Minimum opening that the crossroad needs}
    source: {label: "6.02.110 (2)", lines: [5886, 5886]}
    also: [{label: 6.02.110 (2), lines: [6185, 6185]}]
    text:
      es: >-
        El ancho de calzada suma los pavimentos de ambos sentidos. El ancho total va de berma a berma e incluye la mediana; si no
        se da, se entiende que no hay bermas.
      en: >-
        The carriageway width adds up the pavements of both directions. The total width runs from shoulder to shoulder and
        includes the median; if it is not given, there are taken to be no shoulders.
    inputs:
      crossroad_carriageway_width: {}
      crossroad_total_width: {optional: true}
      crossroad_median_width: {default: 0}
    where:
      paved: crossroad_carriageway_width + crossroad_median_width
      total: crossroad_total_width if given(crossroad_total_width) else paved
      least: median_opening_minimum.min_length
    notices:
      - when: not given(crossroad_total_width)
        code: default
        text:
          es: No se indicó el ancho total de la vía transversal; se supone que no tiene bermas.
          en: The crossroad's total width was not given; it is taken to have no shoulders.
      - when: crossroad_median_width == 0 and total > paved and max(least, total) < paved + median_opening_minimum.margin
        code: advice
        text:
          es: >-
            Con bermas tan angostas el texto da menos abertura que sin ellas. Considere el pavimento más
            {median_opening_minimum.margin}, como se exige ante una doble calzada.
          en: >-
            With shoulders this narrow the text gives a shorter opening than with none. Consider the pavement plus
            {median_opening_minimum.margin}, as is required for a divided crossroad.
    cases:
      - {when: crossroad_median_width > 0, then: "max(least, total, paved + median_opening_divided_minimum.margin)"}
      - {when: total > paved, then: "max(least, total)"}
      - {then: "max(least, paved + median_opening_minimum.margin)"}
    unit: m
    examples:
      - {by: us, inputs: {crossroad_carriageway_width: 7}, value: 12}
      - {by: us, inputs: {crossroad_carriageway_width: 14, crossroad_median_width: 0}, value: 16.5, notice: default}
      - {by: us, inputs: {crossroad_carriageway_width: 14, crossroad_total_width: 18}, value: 18}
      - {by: us, inputs: {crossroad_carriageway_width: 14, crossroad_total_width: 15}, value: 15, notice: advice}
      - {by: us, inputs: {crossroad_carriageway_width: 14, crossroad_median_width: 4, crossroad_total_width: 19}, value: 20.5}

  - id: s6_02_110_3
    kind: section
    title: {es: Remates de la mediana interrumpida, en: Ends of the broken median}
    source: {label: "6.02.110 (3)", lines: [6187, 6202]}
    text:
      es: Semicírculo en medianas angostas; en las demás, punta de bala, que acorta la abertura y guía mejor el giro.
      en: A semicircle on narrow medians; on the rest a bullet nose, which shortens the opening and guides the turn better.
    errata:
      - line: 6201
        status: corrected
        printed: Fig. 6.02.110(5)A
        corrected: Fig. 6.02.110(3)A
        evidence:
          es: Repite el rótulo de una figura posterior; el texto cita aquí la (3) A, que no aparece en otro lugar.
          en: It repeats a later figure's caption; the text cites (3) A here, which appears nowhere else.
      - line: 6189
        status: missing
        printed: lámina 6.02.110 (3) A
        evidence: {es: Faltan los dibujos de los remates., en: The drawings of the median ends are absent.}

  - id: median_end_choice
    kind: clause
    force: recommended
    title: {es: Semicírculo o punta de bala, en: Semicircle or bullet nose}
    source: {label: "6.02.110 (3)", lines: [6187, 6194]}
    text:
      es: >-
        Bajo {width} de mediana basta un semicírculo. Sobre ese ancho se prefiere la punta de bala: dos arcos tangentes a la
        mediana y al eje de la vía transversal, unidos por un redondeo de {tip_radius}.
      en: >-
        Below {width} of median a semicircle is enough. Above that a bullet nose is preferred: two arcs tangent to the median and
        to the crossroad's centre line, joined by a tip of {tip_radius} radius.
    values:
      width: {value: 3 m, title: {es: Ancho que separa ambos remates, en: Width that divides the two ends}}
      tip_radius: {value: 0.60 m, title: {es: Radio de la punta, en: Tip radius}}

  - id: median_end_on_skew
    kind: clause
    force: recommended
    title: {es: Remate en cruces esviados, en: End at skewed crossings}
    source: {label: "6.02.110 (3)", lines: [6196, 6196]}
    text:
      es: >-
        Con esviaje, la punta es asimétrica: el arco del lado obtuso tiene más radio, para seguir tangente al eje de la vía
        transversal.
      en: >-
        On a skew the nose is asymmetric: the arc on the obtuse side has a larger radius, to stay tangent to the crossroad's
        centre line.

  - id: median_end_truncated
    kind: clause
    force: recommended
    title: {es: Punta truncada, en: Truncated nose}
    source: {label: "6.02.110 (3)", lines: [6198, 6198]}
    text:
      es: Conviene estudiar una punta truncada si la mediana pasa de {median_width} o la abertura de {opening_length}.
      en: A truncated nose is worth studying if the median exceeds {median_width} or the opening {opening_length}.
    values:
      median_width: {value: 20 m, title: {es: Ancho de mediana, en: Median width}}
      opening_length: {value: 25 m, title: {es: Largo de abertura, en: Opening length}}

  - id: preferred_median_nose
    kind: decision
    title: {es: Remate aconsejado para la mediana, en: Advised shape of the median end}
    source: {label: "6.02.110 (3)", lines: [6187, 6198]}
    inputs:
      median_width: {symbol: M, above: 0}
      skew: {default: 0}
      length: {optional: true}
    choices:
      semicircle: {es: semicírculo, en: semicircle}
      bullet: {es: punta de bala, en: bullet nose}
      bullet_asymmetric: {es: punta de bala asimétrica, en: asymmetric bullet nose}
    notices:
      - when: M > median_end_truncated.median_width or (given(length) and length > median_end_truncated.opening_length)
        code: advice
        text:
          es: Estudie una punta truncada.
          en: Consider a truncated nose.
    cases:
      - {when: M < median_end_choice.width, then: semicircle}
      - {when: M > median_end_choice.width and skew > 0, then: bullet_asymmetric}
      - {when: M > median_end_choice.width, then: bullet}
      - refuse: not_stated
        because:
          es: El manual no elige remate para una mediana de justo {median_end_choice.width}; su tabla admite ambos.
          en: The manual picks no end for a median of exactly {median_end_choice.width}; its table allows both.
    examples:
      - {by: us, inputs: {median_width: 2}, value: semicircle}
      - {by: us, inputs: {median_width: 6, skew: 20}, value: bullet_asymmetric}
      - {by: us, inputs: {median_width: 22}, value: bullet, notice: advice}
      - {by: us, inputs: {median_width: 3}, status: not_stated}

  - id: s6_02_110_4
    kind: section
    title: {es: Trazados mínimos para giros a la izquierda, en: Minimum layouts for left turns}
    source: {label: "6.02.110 (4)", lines: [6206, 6261]}
    text:
      es: Radios de giro de cada vehículo y abertura que resulta para camiones y buses.
      en: Turning radii for each vehicle, and the opening that results for lorries and buses.

  - id: left_turn_path
    kind: clause
    force: required
    title: {es: Trayectoria del giro a la izquierda, en: Path of the left turn}
    source: {label: "6.02.110 (4)", lines: [6206, 6210]}
    text:
      es: >-
        En medianas de más de {median_width} el giro se traza según el vehículo tipo, que ha de acabar en su pista sin pisar la
        contraria. Los radios de [[median_control_radius]] le dejan {wheel_clearance} entre ruedas y bordes.
      en: >-
        On medians over {median_width} the turn is laid out for the design vehicle, which has to end in its own lane without
        touching the opposing one. The radii of [[median_control_radius]] leave it {wheel_clearance} between wheels and edges.
    values:
      median_width: {value: 3 m, printed: tres metros, title: {es: Ancho de mediana, en: Median width}}
      wheel_clearance: {value: 0.60 m, title: {es: Huelga de las ruedas, en: Wheel clearance}}

  - id: median_control_radius
    kind: table
    title: {es: Radio mínimo de giro a la izquierda, en: Minimum left-turn radius}
    source: {label: "6.02.110 (4)", lines: [6210, 6215]}
    unit: m
    axes:
      vehicle:
        choices:
          L: {es: automóvil, en: car, aliases: [liviano, ligero]}
          C: {es: camión o bus, en: lorry or bus, aliases: [camión, bus, truck]}
          VA-15.2: {es: "articulado de 15,2 m", en: 15.2 m articulated vehicle, aliases: ["VA/15,2"]}
          VA-16.7: {es: "articulado de 16,7 m", en: 16.7 m articulated vehicle, aliases: ["VA/16,7"]}
    stub: [vehicle]
    lines: [6212, 6215]
    rows:
      - [L, 12]
      - [C, 15]
      - [VA-15.2, 18]
      - [VA-16.7, 22.5]
    examples:
      - {by: us, inputs: {vehicle: VA-16.7}, value: 22.5}

  - id: median_opening_basis
    kind: clause
    force: recommended
    title: {es: Diseño para camiones y buses, en: Design for lorries and buses}
    source: {label: "6.02.110 (4)", lines: [6217, 6219]}
    text:
      es: >-
        Si hay pocos articulados suele bastar el diseño para el vehículo C, aunque ellos giren justos o pisen algo la pista
        contraria. La [[Tabla 6.02.110 (4) A]] usa su radio, {control_radius}.
      en: >-
        With few articulated vehicles, design for vehicle C is usually enough, though they will turn tightly or clip the opposing
        lane. [[Tabla 6.02.110 (4) A]] uses its radius, {control_radius}.
    values:
      control_radius: {value: 15 m, title: {es: Radio de giro, en: Turning radius}}

  - id: s6_02_110_5
    kind: section
    title: {es: Trazados sobre los mínimos para giros a la izquierda, en: Above-minimum layouts for left turns}
    source: {label: "6.02.110 (5)", lines: [6265, 6267]}
    also: [{label: Fig. 6.02.110 (5) A, lines: [6281, 6294]}]
    text:
      es: Un remate de arcos más amplios deja girar con más soltura.
      en: An end with wider arcs lets traffic turn more freely.

  - id: above_minimum_median_end
    kind: clause
    force: recommended
    title: {es: Remates más amplios, en: More generous ends}
    source: {label: "6.02.110 (5)", lines: [6265, 6267]}
    text:
      es: >-
        Si se puede, los arcos de la punta superan el mínimo, según la [[Fig. 6.02.110 (5) A]], y un radio de {control_radius}
        sigue fijando la abertura. Ante una doble calzada o un esviaje, se elige primero la abertura y se ajustan a ella los
        radios.
      en: >-
        Where possible the nose's arcs exceed the minimum, by [[Fig. 6.02.110 (5) A]], and a radius of {control_radius} still sets
        the opening. For a divided crossroad or a skew, the opening is chosen first and the radii are fitted to it.
    values:
      control_radius: {value: 15 m, title: {es: Radio que fija la abertura, en: Radius that sets the opening}}
