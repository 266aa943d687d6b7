# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  divider_approach: {es: Transición hacia una isleta de separación, en: Approach to a divisional island}
quantities:
  heavy_traffic: {title: {es: La IMD es importante, en: Daily traffic is heavy}, type: boolean, default: true}
items:
  - id: s6
    kind: section
    title: {es: "Isletas de canalización, refugios y bordillos", en: "Channelising islands, refuges and kerbs"}
    source: {label: "6", lines: [359, 490]}
    text:
      es: >-
        Amplía lo dicho en [[es-oc78/s10]]: isletas de separación, maneras de delimitar una isleta y tipos de bordillo.
      en: >-
        Enlarges on [[es-oc78/s10]]: divisional islands, ways to outline an island, and kerb types.

  - id: s6_1
    kind: section
    title: {es: Isletas de separación de sentidos, en: Divisional islands}
    source: {label: "6.1", lines: [363, 381]}
    text:
      es: Cómo se abre la calzada para alojar la isleta y cuánto debe medir esta, en carreteras principales y secundarias.
      en: How the carriageway opens to make room for the island, and how large that must be, on main and minor roads.

  - id: divider_smooth_approach
    kind: clause
    force: required
    title: {es: Aproximación suave y balizada, en: "A smooth, well-marked approach"}
    source: {label: "6.1", lines: [365, 365]}
    text:
      es: >-
        En una carretera importante la calzada se abre hacia la isleta sin forzar volantazos, y la isleta se baliza bien de
        noche, pues puede causar accidentes graves.
      en: >-
        On a major road the carriageway opens towards the island without forcing a swerve, and the island is well marked at
        night, since it can cause serious crashes.

  - id: divider_approach_radii
    kind: clause
    force: required
    title: {es: Radios de la curva y contracurva, en: Radii of the reverse curve}
    source: {label: "6.1", lines: [367, 367]}
    text:
      es: >-
        En recta, la calzada puede abrirse con dos arcos opuestos y contiguos. Con mucho tráfico y {fast_speed} o más, su
        radio será al menos de {fast_radius}. A menor velocidad se desean {desirable_radius} y nunca se baja de
        {min_radius}.
      en: >-
        On a tangent, the carriageway may open by two opposite, adjoining arcs. With heavy traffic and {fast_speed} or more,
        their radius is at least {fast_radius}. At lower speed {desirable_radius} is desirable and {min_radius} the absolute
        minimum.
    values:
      fast_speed: {value: 80 km/h, title: {es: Velocidad específica alta, en: High design speed}}
      fast_radius: {value: 1700 m, title: {es: Radio mínimo a velocidad alta, en: Minimum radius at high speed}}
      desirable_radius: {value: 850 m, title: {es: Radio deseable a menor velocidad, en: Desirable radius at lower speed}}
      min_radius: {value: 600 m, title: {es: Radio mínimo absoluto, en: Absolute minimum radius}}

  - id: reverse_curve_min_radius
    kind: decision
    title: {es: Radio mínimo de la curva y contracurva ante una isleta, en: Minimum radius of the reverse curve before an island}
    source: {label: "6.1", lines: [367, 367]}
    inputs: [design_speed, level, heavy_traffic]
    unit: m
    cases:
      - {when: design_speed < divider_approach_radii.fast_speed and level == desirable, then: divider_approach_radii.desirable_radius}
      - {when: design_speed < divider_approach_radii.fast_speed, then: divider_approach_radii.min_radius}
      - {when: heavy_traffic, then: divider_approach_radii.fast_radius}
      - refuse: not_stated
        because:
          es: >-
            La circular no da radio para una carretera rápida con poco tráfico. Aun a menor velocidad exige
            {divider_approach_radii.min_radius}.
          en: >-
            The circular gives no radius for a fast road with little traffic. Even at lower speed it demands
            {divider_approach_radii.min_radius}.
    errata:
      - line: 367
        status: suspected
        printed: Si la IMD es importante
        evidence:
          es: No se dice qué IMD es importante, ni qué radio toca a 80 km/h o más cuando no lo es.
          en: It does not say what daily traffic counts as heavy, nor what radius applies at 80 km/h or more when it is not.
    examples:
      - {by: us, inputs: {design_speed: 80}, value: 1700}
      - {by: us, inputs: {design_speed: 70}, value: 600}
      - {by: us, inputs: {design_speed: 70, level: desirable}, value: 850}
      - {by: us, inputs: {design_speed: 100, heavy_traffic: false}, status: not_stated}

  - id: reverse_curve_length
    kind: formula
    title: {es: Longitud de una transición en curva y contracurva, en: Length of a reverse-curve transition}
    source: {label: "6.1", lines: [367, 373]}
    inputs:
      radius: {symbol: R, infinite: false}
      offset: {symbol: Y, title: {es: Ordenada al final de la transición, en: Offset at the end of the transition}}
    limits:
      - require: Y <= 2 * R
        because:
          es: Dos arcos opuestos no desplazan la calzada más del doble de su radio sin hacerla retroceder.
          en: Two opposite arcs cannot shift the carriageway by more than twice their radius without doubling back.
    notices:
      - when: R < divider_approach_radii.min_radius
        code: advice
        text:
          es: En una carretera importante el radio no puede bajar de {divider_approach_radii.min_radius}.
          en: On a major road the radius may not be under {divider_approach_radii.min_radius}.
      - when: R >= divider_approach_radii.min_radius and R < divider_approach_radii.fast_radius
        code: note
        text:
          es: >-
            Con mucho tráfico y {divider_approach_radii.fast_speed} o más, el radio ha de llegar a
            {divider_approach_radii.fast_radius}.
          en: >-
            With heavy traffic and {divider_approach_radii.fast_speed} or more, the radius must reach
            {divider_approach_radii.fast_radius}.
    formula: sqrt(Y * (4 * R - Y))
    symbol: L
    unit: m
    derived:
      - numbers: [2]
        reason:
          es: El tope de la ordenada es geométrico y no está impreso; se alcanza cuando cada arco gira un ángulo recto.
          en: The cap on the offset is geometric and is not printed; it is reached when each arc turns through a right angle.
    examples:
      - {by: us, inputs: {radius: 1700, offset: 3}, value: 142.80}
      - {by: us, inputs: {radius: 600, offset: 1}, value: 48.98}
      - {by: us, inputs: {radius: 100, offset: 2}, value: 28.21, notice: advice}
      - {by: us, inputs: {radius: 10, offset: 50}, status: out_of_range}
      - {by: us, inputs: {radius: 850, offset: 1}, value: 58.30, notice: note}

  - id: require_divider_approach_radius
    kind: requirement
    force: required
    title: {es: Radio de la transición hacia la isleta, en: Radius of the approach to the island}
    source: {label: "6.1", lines: [367, 367]}
    element: divider_approach
    judges: radius
    inputs:
      design_speed: {}
      heavy_traffic: {}
      major_road: {default: true}
    limits:
      - require: >-
          major_road
        status: not_stated
        because:
          es: >-
            En una carretera secundaria la transición puede ser más brusca, y la circular no le fija radio
            ([[minor_road_divider]]).
          en: >-
            On a minor road the transition may be more abrupt, and the circular sets no radius for it
            ([[minor_road_divider]]).
    min: reverse_curve_min_radius(design_speed, heavy_traffic, level=minimum)
    desirable_min: reverse_curve_min_radius(design_speed, heavy_traffic, level=desirable)
    examples:
      - {by: us, inputs: {design_speed: 60}, value: {min: 600, desirable_min: 850}}
      - {by: us, inputs: {design_speed: 60, major_road: false}, status: not_stated}

  - id: require_divider_approach_length
    kind: requirement
    force: required
    title: {es: Longitud de la transición hacia la isleta, en: Length of the approach to the island}
    source: {label: "6.1", lines: [367, 373]}
    element: divider_approach
    judges: length
    inputs:
      design_speed: {}
      offset: {}
      heavy_traffic: {}
      major_road: {default: true}
    limits:
      - require: >-
          major_road
        status: not_stated
        because:
          es: >-
            En una carretera secundaria la transición puede ser más brusca, y la circular no le fija radio
            ([[minor_road_divider]]).
          en: >-
            On a minor road the transition may be more abrupt, and the circular sets no radius for it
            ([[minor_road_divider]]).
    min: reverse_curve_length(offset, radius=reverse_curve_min_radius(design_speed, heavy_traffic, level=minimum))
    desirable_min: reverse_curve_length(offset, radius=reverse_curve_min_radius(design_speed, heavy_traffic, level=desirable))
    examples:
      - {by: us, inputs: {design_speed: 60, offset: 1}, value: {min: 48.98, desirable_min: 58.30}}
      - {by: us, inputs: {design_speed: 60, offset: 1, major_road: false}, status: not_stated}

  - id: major_road_divider_length
    kind: clause
    force: required
    title: {es: Longitud de la isleta en una carretera importante, en: Island length on a major road}
    source: {label: "6.1", lines: [375, 375]}
    text:
      es: >-
        La isleta mide {minimum} como poco. Mejor es que ronde o supere los {desirable}, en especial si aloja vías de cambio
        de velocidad o de espera.
      en: >-
        The island is at least {minimum} long. About {desirable} or more is better, especially if it holds speed-change or
        waiting lanes.
    values:
      minimum: {value: 30 m, title: {es: Longitud mínima, en: Minimum length}}
      desirable: {value: 100 m, title: {es: Longitud preferible, en: Preferred length}}

  - id: divider_warning
    kind: clause
    force: required
    title: {es: Aviso de una isleta corta u oculta, en: Warning of a short or hidden island}
    source: {label: "6.1", lines: [375, 377]}
    text:
      es: >-
        Una isleta que se queda corta se anuncia con firme rugoso o, como poco, con marcas viales. Si empezara en un cambio
        de rasante convexo o en curva, se alarga hasta que se vea bien al llegar.
      en: >-
        An island that falls short is announced by rough surfacing or, at the least, road markings. If it would start on a
        crest or in a bend, it is lengthened until it is plain to approaching drivers.

  - id: divider_on_curve
    kind: clause
    force: permitted
    title: {es: Isleta en una carretera en curva, en: Island on a curving road}
    source: {label: "6.1", lines: [379, 379]}
    text:
      es: >-
        En curva sobra la contracurva: los sentidos se separan retocando un poco los radios de la propia carretera.
      en: >-
        On a bend no reverse curve is needed: a slight change to the road's own radii parts the two directions.

  - id: minor_road_divider
    kind: clause
    force: permitted
    title: {es: Isleta en una carretera secundaria, en: Island on a minor road}
    source: {label: "6.1", lines: [381, 381]}
    text:
      es: >-
        Donde se llega a un ceda el paso o un stop, la calzada puede abrirse más deprisa, con radios acordes a la velocidad
        de llegada. Bastan {length} de isleta ({extreme_length} en último extremo) y {width} de ancho.
      en: >-
        Where traffic comes to a give-way or stop sign, the carriageway may open faster, with radii that suit the approach
        speed. An island of {length} ({extreme_length} as a last resort) by {width} is enough.
    values:
      length: {value: 6 m, title: {es: Longitud mínima, en: Minimum length}}
      extreme_length: {value: 3.50 m, title: {es: Longitud en casos extremos, en: Length in extreme cases}}
      width: {value: 1 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: divisional_island_min_length
    kind: decision
    title: {es: Longitud mínima de una isleta de separación, en: Minimum length of a divisional island}
    source: {label: "6.1", lines: [375, 381]}
    inputs: [major_road, level]
    unit: m
    cases:
      - {when: major_road and level == desirable, then: major_road_divider_length.desirable}
      - {when: major_road, then: major_road_divider_length.minimum}
      - {when: level == desirable, then: minor_road_divider.length}
      - then: minor_road_divider.extreme_length
        notice:
          code: advice
          text:
            es: Solo en casos extremos; el mínimo normal es de {minor_road_divider.length}.
            en: Only in extreme cases; the normal minimum is {minor_road_divider.length}.
    examples:
      - {by: us, inputs: {major_road: true}, value: 30}
      - {by: us, inputs: {major_road: true, level: desirable}, value: 100}
      - {by: us, inputs: {major_road: false}, value: 3.50, notice: advice}

  - id: require_island_length
    kind: requirement
    force: required
    title: {es: Longitud de la isleta de separación, en: Length of the divisional island}
    source: {label: "6.1", lines: [375, 381]}
    element: island
    judges: length
    inputs:
      shape: {}
      major_road: {default: false}
    when: shape == elongated
    min: divisional_island_min_length(major_road, level=minimum)
    desirable_min: divisional_island_min_length(major_road, level=desirable)
    examples:
      - {by: us, inputs: {shape: elongated}, value: {min: 3.50, desirable_min: 6}}
      - {by: us, inputs: {shape: elongated, major_road: true}, value: {min: 30, desirable_min: 100}}

  - id: require_island_width
    kind: requirement
    force: required
    title: {es: Ancho de la isleta de separación, en: Width of the divisional island}
    source: {label: "6.1", lines: [381, 381]}
    element: island
    judges: width
    inputs:
      shape: {}
      major_road: {default: false}
    when: shape == elongated
    limits:
      - require: not major_road
        status: not_stated
        because:
          es: Esta circular solo fija el ancho en carreteras secundarias; véase [[es-oc78/island_size]].
          en: This circular fixes the width only on minor roads; see [[es-oc78/island_size]].
    min: minor_road_divider.width
    examples:
      - {by: us, inputs: {shape: elongated}, value: {min: 1}}
