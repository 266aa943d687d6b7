# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  sight_line: {es: Línea de visión, en: Sight line}
items:
  - id: s2_02_503
    kind: section
    title: {es: Visibilidad, en: Sight distance}
    source: {label: "2.02.503", lines: [1471, 2079]}
    text:
      es: >-
        Con la velocidad de diseño, es uno de los controles básicos del trazado y el primer aporte a la seguridad que pide
        [[2.02.201]]. En recta de pendiente uniforme solo importa en los cruces; en curvas, condiciona radios, despejes y
        acuerdos.
      en: >-
        With design speed, it is one of the basic controls of a layout and the first contribution to the safety that
        [[2.02.201]] asks for. On a straight of even grade it matters only at junctions; on curves it governs radii,
        clearances and vertical curves.

  - id: s2_02_503_1
    kind: section
    title: {es: Distancia de visibilidad de parada, en: Stopping sight distance}
    source: {label: "2.02.503 (1)", lines: [1479, 1503]}
    text:
      es: >-
        Cuánta vía debe ver un conductor para alcanzar a detenerse, según su velocidad, su tiempo de reacción
        ([[2.02.401 (3) d)]]), el roce y la pendiente.
      en: >-
        How much road a driver must see in order to stop in time, from speed, reaction time ([[2.02.401 (3) d)]]), friction
        and grade.
    errata:
      - line: 1479
        status: suspected
        printed: "2.02.401 (3) c)"
        corrected: "2.02.401 (3) a)"
        evidence:
          es: Ese acápite solo tiene las letras a) y d); la visión se trata en la a).
          en: That item has only letters a) and d); vision is dealt with under a).

  - id: stopping_sight_provision
    kind: clause
    force: required
    title: {es: Visibilidad mínima en todo punto, en: Minimum sight everywhere}
    source: {label: "2.02.503 (1)", lines: [1485, 1485]}
    text:
      es: >-
        Quien circule a la velocidad de diseño ha de poder ver un obstáculo quieto en su trayectoria, de la altura fijada en
        [[2.02.402]], con tiempo para parar antes de él: véase [[stopping_sight_distance]].
      en: >-
        Anyone driving at the design speed must be able to see a still object in their path, of the height set in
        [[2.02.402]], in time to stop short of it: see [[stopping_sight_distance]].

  - id: stopping_sight_on_curves
    kind: clause
    force: permitted
    title: {es: Uso de la fórmula en curvas, en: Use of the formula on curves}
    source: {label: "2.02.503 (1)", lines: [1495, 1495]}
    text:
      es: >-
        Aunque se deduce para una recta de pendiente constante, sus márgenes de seguridad permiten usarla en curvas, con las
        comprobaciones de [[2.02.503 (2)]] y [[2.02.503 (3)]].
      en: >-
        Though derived for a straight of constant grade, its safety margins allow its use on curves, with the checks of
        [[2.02.503 (2)]] and [[2.02.503 (3)]].

  - id: stopping_sight_tabulation
    kind: clause
    force: informative
    title: {es: Bases de la tabla de distancias de parada, en: Basis of the table of stopping distances}
    source: {label: "2.02.503 (1)", lines: [1497, 1497]}
    text:
      es: >-
        El manual anuncia distancias para {speeds} y pendientes de hasta {max_grade} en ambos sentidos, con una reacción de
        {reaction} y el roce promediado entre velocidades vecinas.
      en: >-
        The manual announces distances for {speeds} and grades of up to {max_grade} either way, with a reaction of
        {reaction} and friction averaged between neighbouring speeds.
    values:
      speeds: {value: 10..100 km/h, title: {es: Velocidades, en: Speeds}}
      max_grade: {value: 12 %, title: {es: Pendiente máxima, en: Steepest grade}}
      reaction: {value: 1.5 s, title: {es: Tiempo de reacción supuesto, en: Reaction time assumed}}

  - id: require_stopping_sight_distance
    kind: requirement
    force: required
    title: {es: Distancia de visibilidad disponible, en: Sight distance available}
    source: {label: "2.02.503 (1)", lines: [1485, 1489]}
    element: sight_line
    judges: sight_distance
    inputs:
      sight_distance: {title: {es: Distancia de visibilidad, en: Sight distance}, unit: m, min: 0}
      design_speed: {}
      grade: {default: 0}
    min: stopping_sight_distance(design_speed, grade)
    examples:
      - {by: us, inputs: {design_speed: 60}, value: {min: 65.495}}

  - id: s2_02_503_2
    kind: section
    title: {es: Visibilidad en curvas horizontales, en: Sight on horizontal curves}
    source: {label: "2.02.503 (2)", lines: [1505, 1537]}
    also:
      - {label: "Lámina y Tabla 2.02.503 (2) A", lines: [1569, 2079]}
    text:
      es: >-
        Un muro u otro obstáculo por dentro de una curva puede ocultar la calzada. Se da el despeje necesario por fórmula,
        en la [[Tabla 2.02.503 (2) A]] y mediante una construcción gráfica.
      en: >-
        A wall or other obstacle inside a curve can hide the road. The clearance needed is given by formula, in
        [[Tabla 2.02.503 (2) A]] and by a graphical construction.
    errata:
      - line: 1588
        status: corrected
        printed: "2.02.503 (1) A"
        corrected: "2.02.503 (2) A"
        evidence:
          es: Es el rótulo de la lámina que las líneas 1515 y 1517 citan como (2) A.
          en: It is the caption of the plate that lines 1515 and 1517 cite as (2) A.
      - line: 1515
        status: missing
        printed: "lámina 2.02.503 (2) A"
        evidence:
          es: De la lámina quedan las fórmulas y sus supuestos, pero no los dibujos.
          en: The plate's formulas and assumptions survive, but not its drawings.

  - id: lateral_clearance_provision
    kind: clause
    force: required
    title: {es: Espacio libre al interior de las curvas, en: Clear space inside curves}
    source: {label: "2.02.503 (2)", lines: [1511, 1513]}
    text:
      es: >-
        Entre el borde de la calzada y un obstáculo interior debe quedar el despeje de [[lateral_clearance]]; si no cabe, se
        amplía el radio. El cálculo queda del lado seguro: supone un obstáculo vertical y una curva más larga que la
        distancia de parada.
      en: >-
        The clearance of [[lateral_clearance]] must be left between the carriageway's edge and an obstacle on the inside;
        where it does not fit, the radius is enlarged. The calculation errs on the safe side: it assumes a vertical obstacle
        and a curve longer than the stopping distance.

  - id: curve_sight_tabulation
    kind: clause
    force: informative
    title: {es: Alcance de la tabla de despejes, en: Reach of the table of clearances}
    source: {label: "2.02.503 (2)", lines: [1511, 1511]}
    text:
      es: La [[Tabla 2.02.503 (2) A]] cubre bajadas de hasta {max_downgrade} y subidas de hasta {max_upgrade}.
      en: "[[Tabla 2.02.503 (2) A]] covers downgrades of up to {max_downgrade} and upgrades of up to {max_upgrade}."
    values:
      max_downgrade: {value: 12 %, title: {es: Mayor bajada, en: Steepest downgrade}}
      max_upgrade: {value: 12 %, title: {es: Mayor subida, en: Steepest upgrade}}

  - id: lateral_clearance
    kind: formula
    title: {es: Despeje lateral en curva, en: Lateral clearance on a curve}
    source: {label: "2.02.503 (2)", lines: [1511, 1528]}
    also:
      - {label: "Lámina 2.02.503 (2) A", lines: [1573, 1578]}
    text:
      es: Ancho que debe quedar libre desde el borde interior de la calzada. Es nulo si la visual no sale de ella.
      en: >-
        The width to be kept clear from the inner edge of the carriageway. It is nil if the sight line stays within the
        carriageway.
    inputs:
      design_speed: {symbol: V}
      radius: {symbol: R}
      grade: {symbol: i, default: 0}
    where:
      D_p: stopping_sight_distance(V, i)
      alpha:
        formula: 100 * D_p / (pi * R)
        unit: gon
        title: {es: Mitad del ángulo que abarca la visual, en: Half the angle that the sight line spans}
      theta: {formula: alpha, unit: rad}
      d: driver_path.edge_offset
    limits:
      - require: theta <= pi
        because:
          es: La distancia de parada da más de una vuelta a la curva, y la fórmula pierde sentido.
          en: The stopping distance goes more than once round the curve, so the formula has no meaning.
    formula: 0 if R == inf else max(0, R * (1 - cos(theta)) - d)
    symbol: b
    unit: m
    derived:
      - numbers: [0]
        reason:
          es: Un despeje negativo o en recta es nulo, como en la tabla.
          en: A negative clearance, or one on a straight, is nil, as in the table.
    errata:
      - line: 1515
        status: corrected
        in: answer
        printed: "b = R [1 - cos(100 Dp / πR)]"
        corrected: "b = R [1 - cos(100 Dp / πR)] - 2"
        evidence:
          es: >-
            Así impresa, mide desde la trayectoria del conductor. La línea 1573 y toda la tabla miden b desde el borde de la
            calzada y restan 2 m.
          en: >-
            As printed it measures from the driver's path. Line 1573 and the whole table measure b from the carriageway's
            edge and take off 2 m.
    examples:
      - {by: source, lines: [1816, 1816], inputs: {design_speed: 60, radius: 120}, value: 2.44, notice: erratum}
      - {by: source, lines: [2048, 2048], inputs: {design_speed: 100, radius: 400, grade: -12}, value: 15.65}
      - {by: source, lines: [1621, 1621], inputs: {design_speed: 25, radius: 15, grade: 12}, value: 0.00}
      - {by: us, inputs: {design_speed: 60, radius: inf}, value: 0.00}
      - {by: us, inputs: {design_speed: 100, radius: 20}, status: out_of_range}
      - {by: us, inputs: {design_speed: 110, radius: inf}, status: out_of_range}

  - id: sight_min_radius
    kind: formula
    title: {es: Radio mínimo para un despeje dado, en: Smallest radius for a given clearance}
    source: {label: "2.02.503 (2)", lines: [1511, 1528]}
    also:
      - {label: "Lámina 2.02.503 (2) A", lines: [1573, 1578]}
    text:
      es: >-
        Despeja el radio de la fórmula de [[lateral_clearance]], como hace la [[Tabla 2.02.503 (2) A]]. Atiende solo a la
        visibilidad: el radio mínimo de [[5.01.202 (3)]] puede ser mayor.
      en: >-
        Solves the formula of [[lateral_clearance]] for the radius, as [[Tabla 2.02.503 (2) A]] does. It looks at sight
        alone: the minimum radius of [[5.01.202 (3)]] may be larger.
    inputs:
      design_speed: {symbol: V}
      lateral_clearance: {symbol: b}
      grade: {symbol: i, default: 0}
    where:
      D_p: stopping_sight_distance(V, i)
      m:
        formula: b + driver_path.edge_offset
        unit: m
        title: {es: Distancia del conductor al obstáculo, en: Distance from driver to obstacle}
      R_0: {formula: D_p^2 / (8 * m) - m / 6 - 16 * m^3 / (45 * D_p^2), unit: m, title: {es: Radio aproximado, en: Approximate radius}}
      theta: {formula: D_p / (2 * R_0), unit: rad}
    limits:
      - require: pi * m <= D_p
        because:
          es: "Con tanto despeje se ve más de media circunferencia: la visibilidad no fija el radio."
          en: "With so much clearance more than half a circle is in view: sight does not set the radius."
    formula: R_0 - (R_0 * (1 - cos(theta)) - m) / (1 - cos(theta) - theta * sin(theta))
    symbol: R
    unit: m
    derived:
      - numbers: [8, 6, 16, 3, 45]
        reason:
          es: "La ecuación no tiene solución cerrada: se parte de su desarrollo en serie y se afina con un paso de Newton."
          en: "The equation has no closed solution: its series gives a start, which one Newton step refines."
    examples:
      - {by: source, lines: [1816, 1816], inputs: {design_speed: 60, lateral_clearance: 1.00}, value: 178}
      - {by: us, inputs: {design_speed: 80, lateral_clearance: 1.50, grade: -7}, value: 588.366}
      - {by: us, inputs: {design_speed: 25, lateral_clearance: 10}, status: out_of_range}

  - id: non_vertical_obstacle
    kind: clause
    force: permitted
    title: {es: Obstáculos no verticales, en: Obstacles that are not vertical}
    source: {label: "2.02.503 (2)", lines: [1515, 1515]}
    text:
      es: >-
        Ante un talud u otro obstáculo inclinado se puede afinar el cálculo: se halla con el perfil longitudinal dónde lo
        corta la visual y se exige allí el despeje de [[lateral_clearance]].
      en: >-
        Beside a slope or other leaning obstacle the calculation may be refined: the profile shows where the sight line
        meets it, and [[lateral_clearance]] is required at that point.

  - id: sight_envelope_method
    kind: clause
    force: permitted
    title: {es: Construcción gráfica del área despejada, en: Drawing the area to keep clear}
    source: {label: "2.02.503 (2)", lines: [1517, 1523]}
    also:
      - {label: "2.02.503 (2)", lines: [1536, 1537]}
    text:
      es: >-
        En casos complejos puede dibujarse la envolvente de las visuales. Sobre una línea a {path_offset} del borde interior
        se marcan puntos cada {step}, más o menos, desde una distancia de parada antes de la curva (o de su enlace) hasta
        otra después. Las cuerdas entre puntos separados por esa distancia delimitan el área libre.
      en: >-
        In complex cases the envelope of the sight lines may be drawn. On a line {path_offset} from the inner edge, mark
        points about every {step}, from one stopping distance before the curve (or its transition) to one beyond it. Chords
        between points that distance apart bound the clear area.
    values:
      path_offset: {value: 2.0 m, title: {es: Distancia de la línea al borde, en: Distance from line to edge}}
      step: {value: 3 m, title: {es: Separación entre puntos, en: Spacing of points}}

  - id: driver_path
    kind: clause
    force: informative
    title: {es: Trayectoria supuesta del conductor, en: The driver's assumed path}
    source: {label: "2.02.503 (2)", lines: [1525, 1528]}
    also:
      - {label: "Lámina 2.02.503 (2) A", lines: [1575, 1578]}
    text:
      es: Se supone que el conductor va a {edge_offset} del borde interior y que su radio es el del eje de replanteo.
      en: The driver is taken to keep {edge_offset} from the inner edge, on the same radius as the setting-out line.
    values:
      edge_offset: {value: 2 m, title: {es: Distancia al borde interior, en: Distance to the inner edge}}

  - id: wide_section_lateral_clearance
    kind: formula
    force: recommended
    title: {es: Despeje lateral con radio pequeño y sección ancha, en: Lateral clearance for a small radius and a wide section}
    source: {label: "2.02.503 (2)", lines: [1530, 1534]}
    also:
      - {label: "Lámina 2.02.503 (2) A", lines: [1580, 1582]}
    text:
      es: Cuando el eje queda lejos del borde interior conviene repetir el cálculo con el radio que de verdad recorre el conductor.
      en: >-
        When the setting-out line is far from the inner edge, the calculation should be repeated with the radius that the
        driver really follows.
    inputs:
      design_speed: {symbol: V}
      radius: {symbol: R}
      inner_edge_distance:
        title: {es: Distancia del eje al borde interior, en: Distance from the axis to the inner edge}
        unit: m
        min: 0
        symbol: A
      grade: {symbol: i, default: 0}
    where:
      D_p: stopping_sight_distance(V, i)
      d: driver_path.edge_offset
      x: A - d
      alpha:
        formula: 100 * D_p / (pi * (R - x))
        unit: gon
        title: {es: Mitad del ángulo que abarca la visual, en: Half the angle that the sight line spans}
      theta: {formula: alpha, unit: rad}
    limits:
      - require: A < R
        because:
          es: El borde interior no puede alcanzar el centro de la curva.
          en: The inner edge cannot reach the centre of the curve.
      - require: theta <= pi
        because:
          es: La distancia de parada da más de una vuelta a la curva, y la fórmula pierde sentido.
          en: The stopping distance goes more than once round the curve, so the formula has no meaning.
    formula: 0 if R == inf else max(0, (R - x) * (1 - cos(theta)) - d)
    symbol: b
    unit: m
    derived:
      - numbers: [0]
        reason:
          es: Un despeje negativo o en recta es nulo, como en la tabla.
          en: A negative clearance, or one on a straight, is nil, as in the table.
    examples:
      - {by: us, inputs: {design_speed: 60, radius: 125, inner_edge_distance: 7}, value: 2.44}
      - {by: us, inputs: {design_speed: 30, radius: 10, inner_edge_distance: 12}, status: out_of_range}
