# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s5_01_202_3
    kind: section
    title: {es: Radios mínimos, en: Minimum radii}
    source: {label: "5.01.202 (3)", lines: [3520, 3546]}
    text:
      es: Tabula, redondeado, el radio que agota la fricción con cada peralte máximo.
      en: Tabulates, rounded, the radius that uses up the friction at each maximum superelevation.

  - id: min_radius_basis
    kind: clause
    force: required
    title: {es: Radio mínimo de una curva, en: Least radius of a curve}
    source: {label: "5.01.202 (3)", lines: [3520, 3520]}
    text:
      es: >-
        El radio mínimo ([[min_radius]]) resulta de emplear toda la fricción junto con el peralte máximo del trazado, que es {low},
        {middle} o {high} según la categoría. Sin redondear, lo da [[curve_equilibrium_radius]].
      en: >-
        The minimum radius ([[min_radius]]) comes from using all the friction together with the alignment's maximum superelevation,
        which is {low}, {middle} or {high} by road class. [[curve_equilibrium_radius]] gives it unrounded.
    values:
      low: {value: 4 %, title: {es: Peralte máximo menor, en: Lowest maximum superelevation}}
      middle: {value: 6 %, title: {es: Peralte máximo intermedio, en: Middle maximum superelevation}}
      high: {value: 8 %, title: {es: Peralte máximo mayor, en: Highest maximum superelevation}}

  - id: inner_lane_radius
    kind: clause
    force: recommended
    title: {es: Radio de la pista interior, en: Radius of the inner lane}
    source: {label: "5.01.202 (3)", lines: [3522, 3522]}
    text:
      es: >-
        Con radios mínimos, si el de la pista interior es menor que el del eje en más de {max_shortfall}, conviene abrir algo la
        curva y dejarle el mismo peralte.
      en: >-
        At minimum radii, if the inner lane's is more than {max_shortfall} below that of the centre line, the curve should be eased
        a little and keep the same superelevation.
    values:
      max_shortfall: {value: 10 %, title: {es: Diferencia admisible de radio, en: Admissible shortfall in radius}}

  - id: inner_lane_needs_larger_radius
    kind: formula
    title: {es: Si la pista interior aconseja ampliar un radio mínimo, en: Whether the inner lane calls for easing a minimum radius}
    source: {label: "5.01.202 (3)", lines: [3522, 3522]}
    inputs:
      radius: {symbol: R}
      offset: {symbol: d, title: {es: Distancia del eje a la pista interior, en: Distance from the centre line to the inner lane}}
    where:
      s: {formula: inner_lane_radius.max_shortfall, unit: ratio}
    formula: d / R > s
    type: boolean
    examples:
      - {by: us, inputs: {radius: 50, offset: 5.25}, value: true}
      - {by: us, inputs: {radius: 50, offset: 5}, value: false}

  - id: road_min_radius
    kind: formula
    title: {es: Radio mínimo según la categoría de la vía, en: Minimum radius by road class}
    source: {label: Tabla 5.01.202 (3) A, lines: [3524, 3546]}
    text:
      es: Lee [[min_radius]] con el peralte deseable de la categoría (nivel deseable) o con el tolerable (nivel mínimo).
      en: Reads [[min_radius]] at the class's desirable superelevation (desirable level) or at its tolerable one (minimum level).
    inputs: [design_speed, road_class, level]
    where:
      p: max_superelevation(road_class).desirable if level == desirable else max_superelevation(road_class).tolerable
    formula: min_radius(design_speed, max_superelevation=p)
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 60, road_class: trunk, level: desirable}, value: 135}
      - {by: us, inputs: {design_speed: 60, road_class: trunk}, value: 125}
      - {by: us, inputs: {design_speed: 100, road_class: express}, value: 375}
      - {by: us, inputs: {design_speed: 60, road_class: express}, status: not_tabulated}

  - id: s5_01_202_4
    kind: section
    title: {es: Radios mínimos con contraperalte, en: Minimum radii with adverse crown}
    source: {label: "5.01.202 (4)", lines: [3548, 3566]}
    text:
      es: Desde cierto radio la curva puede conservar el bombeo, lo que evita transiciones que afean los bordes y drenan mal.
      en: From a certain radius a curve may keep the crown, which avoids transitions that spoil the edges and drain badly.

  - id: adverse_crown_limit
    kind: clause
    force: required
    title: {es: Límite del contraperalte, en: Limit on adverse crown}
    source: {label: "5.01.202 (4)", lines: [3548, 3548]}
    text:
      es: >-
        No se deja contraperalte bajo el radio límite, que se calcula con {adverse_slope} en contra y {friction_share} de la
        fricción máxima.
      en: >-
        No adverse crown is left below the limiting radius, which is worked out with {adverse_slope} against the turn and
        {friction_share} of the maximum friction.
    values:
      adverse_slope: {value: 2.5 %, title: {es: Contraperalte de cálculo, en: Adverse slope assumed}}
      friction_share: {value: 0.6 ratio, title: {es: Fracción de la fricción máxima, en: Share of the maximum friction}}

  - id: express_adverse_crown
    kind: clause
    force: recommended
    title: {es: Contraperalte en vías expresas, en: Adverse crown on express roads}
    source: {label: "5.01.202 (4)", lines: [3558, 3558]}
    text:
      es: En vías expresas se evita. Cuando no queda otra salida, el radio límite usa solo {friction_share} de la fricción máxima.
      en: >-
        It is avoided on express roads. Where there is no other way, the limiting radius uses only {friction_share} of the maximum
        friction.
    values:
      friction_share: {value: 0.5 ratio, title: {es: Fracción de la fricción máxima, en: Share of the maximum friction}}

  - id: adverse_crown_computed_radius
    kind: formula
    title: {es: "Radio límite en contraperalte, sin redondear", en: "Limiting radius with adverse crown, unrounded"}
    source: {label: "5.01.202 (4)", lines: [3548, 3548]}
    also: [{label: "5.01.202 (4)", lines: [3558, 3558]}]
    inputs:
      design_speed: {symbol: V}
      road_class: {}
    where:
      s: express_adverse_crown.friction_share if road_class == express else adverse_crown_limit.friction_share
      t_max: side_friction(design_speed)
      b: {formula: adverse_crown_limit.adverse_slope, unit: ratio}
    formula: V^2 / (127 * (s * t_max - b))
    symbol: RLC
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 60, road_class: trunk}, value: 368.136}
      - {by: us, inputs: {design_speed: 100, road_class: express}, value: 1968.504}

  - id: adverse_crown_min_radius
    kind: decision
    title: {es: Radio mínimo con contraperalte, en: Minimum radius with adverse crown}
    source: {label: "Tabla 5.01.202 (4) A, B", lines: [3548, 3566]}
    inputs: [design_speed, road_class]
    unit: m
    cases:
      - when: road_class == express
        then: express_adverse_crown_table(design_speed)
        notice:
          code: advice
          text:
            es: En vías expresas el contraperalte queda para casos muy forzados.
            en: On express roads, adverse crown is only for cases with no other way out.
      - {when: road_class != express, then: adverse_crown_table(design_speed)}
    examples:
      - {by: us, inputs: {design_speed: 80, road_class: express}, value: 1100}
      - {by: us, inputs: {design_speed: 80, road_class: trunk}, value: 850}
      - {by: us, inputs: {design_speed: 25, road_class: local}, value: 30}
      - {by: us, inputs: {design_speed: 85, road_class: trunk}, status: out_of_range}
      - {by: us, inputs: {design_speed: 75, road_class: express}, status: out_of_range}

  - id: s5_01_202_5
    kind: section
    title: {es: Radios sobre los mínimos, en: Radii above the minimum}
    source: {label: "5.01.202 (5)", lines: [3568, 3574]}
    text:
      es: A mayor radio, menor peralte. Las tablas dan, para cada peralte, la fricción, el radio y el menor parámetro de clotoide.
      en: >-
        The larger the radius, the less the superelevation. For each superelevation the tables give the friction, the radius and the
        least clothoid parameter.

  - id: superelevation_tables_scope
    kind: clause
    force: informative
    title: {es: Alcance de las tablas de peralte, en: Scope of the superelevation tables}
    source: {label: "5.01.202 (5)", lines: [3568, 3574]}
    text:
      es: >-
        Hay series para máximos de {low}, {middle} y {high}; cada una parte en {first} y avanza de a {step}. [[superelevation]] y
        [[radius_for_superelevation]] dan los casos intermedios.
      en: >-
        There are series for maxima of {low}, {middle} and {high}; each starts at {first} and goes up by {step}. [[superelevation]]
        and [[radius_for_superelevation]] give the cases between.
    values:
      low: {value: 4 %, title: {es: Máximo de la primera serie, en: Maximum of the first series}}
      middle: {value: 6 %, title: {es: Máximo de la segunda serie, en: Maximum of the second series}}
      high: {value: 8 %, title: {es: Máximo de la tercera serie, en: Maximum of the third series}}
      first: {value: 2 %, title: {es: Primer peralte, en: First superelevation}}
      step: {value: 0.5 %, title: {es: Incremento, en: Step}}

  - id: s5_01_202_6
    kind: section
    title: {es: Desarrollos mínimos, en: Minimum curve lengths}
    source: {label: "5.01.202 (6)", lines: [3576, 3584]}
    text:
      es: Desaconseja los arcos muy cortos, sea por radio estrecho o por deflexión pequeña.
      en: Advises against very short arcs, whether from a tight radius or a small deflection.

  - id: short_curves
    kind: clause
    force: recommended
    title: {es: Arcos cortos, en: Short arcs}
    source: {label: "5.01.202 (6)", lines: [3576, 3578]}
    also: [{label: "5.01.202 (6)", lines: [3738, 3738]}]
    text:
      es: >-
        Se evitan los arcos cortos. Hasta {small_deflection} de deflexión se amplía el radio para alcanzar
        [[small_deflection_length_table]]; con más, se busca [[curve_length_table]].
      en: >-
        Short arcs are avoided. Up to {small_deflection} of deflection the radius is enlarged to reach
        [[small_deflection_length_table]]; beyond it, the aim is [[curve_length_table]].
    values:
      small_deflection: {value: 6 deg, title: {es: Deflexión pequeña, en: Small deflection}}
    errata:
      - line: 3738
        status: suspected
        at: {field: small_deflection}
        printed: 6
        evidence:
          es: El signo impreso es de grados sexagesimales, y así se lee, pero el capítulo declara ángulos centesimales.
          en: The printed sign is that of degrees, and is read so, but the chapter says that its angles are in gon.

  - id: s5_01_202_5_tables
    kind: section
    title: {es: Tablas de radios sobre los mínimos, en: Tables of radii above the minimum}
    source: {label: "5.01.202 (5), tablas", lines: [3587, 3726]}
    text:
      es: Las series que anuncia [[5.01.202 (5)]], una por velocidad y peralte máximo.
      en: The series announced in [[5.01.202 (5)]], one for each speed and maximum superelevation.

  - id: s5_01_202_6_continued
    kind: section
    title: {es: Desarrollos mínimos con deflexión pequeña, en: Minimum curve lengths at small deflections}
    source: {label: "5.01.202 (6), continuación", lines: [3728, 3738]}
    text:
      es: Completa [[5.01.202 (6)]]. Cuanto menos gira el trazado, más largo ha de ser el arco.
      en: Completes [[5.01.202 (6)]]. The less the alignment turns, the longer the arc has to be.

  - id: curve_min_length
    kind: decision
    title: {es: Desarrollo mínimo recomendable de una curva circular, en: Recommended minimum length of a circular curve}
    source: {label: "5.01.202 (6)", lines: [3738, 3738]}
    inputs:
      design_speed: {}
      turn_angle: {above: 0}
    unit: m
    cases:
      - {when: turn_angle <= short_curves.small_deflection, then: "small_deflection_length_table(design_speed, turn_angle)"}
      - {when: turn_angle > short_curves.small_deflection, then: curve_length_table(design_speed)}
    examples:
      - {by: us, inputs: {design_speed: 60, turn_angle: 6}, value: 90}
      - {by: us, inputs: {design_speed: 60, turn_angle: 30}, value: 50}
      - {by: us, inputs: {design_speed: 60, turn_angle: 1}, status: out_of_range}
left_out:
  - lines: [3587, 3588]
    reason: absent_figure
    note:
      es: Gráficos de radio y peralte; sus valores están en las tablas.
      en: Charts of radius and superelevation; the tables hold their values.
