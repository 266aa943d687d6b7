# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  two_stage_crossing: {es: Cruce en dos tiempos, en: Two-stage crossing}
items:
  - id: s12_4_2_d
    kind: section
    title: {es: Diseño basado en el radio de control, en: Design from the control radius}
    source: {label: 12.4.2 D, lines: [1065, 1114]}
    text:
      es: Cómo giran los vehículos mayores en cada abertura mínima, y qué cambia con el esviaje.
      en: How larger vehicles turn in each minimum opening, and what a skew changes.

  - id: car_opening_basis
    kind: clause
    force: informative
    title: {es: Abertura para automóviles, en: Opening for cars}
    source: {label: 12.4.2 D, lines: [1065, 1069]}
    text:
      es: >-
        La [[Fig. 12.27]] resuelve el giro de {turn_angle} con un arco de {control_radius}, tangente a la faja y al eje del camino
        secundario. Los vehículos grandes también pasan, abriéndose.
      en: >-
        [[Fig. 12.27]] solves the {turn_angle} turn with a {control_radius} arc, tangent to the median and to the minor road's
        centre line. Large vehicles get through too, by swinging wide.
    values:
      turn_angle: {value: 90 deg, title: {es: Deflexión, en: Turn angle}}
      control_radius: {value: 12.00 m, title: {es: Radio de control, en: Control radius}}

  - id: s12_4_2_d_1
    kind: section
    title: {es: Diseño para el DE-335, en: Design for the DE-335}
    source: {label: 12.4.2 D (1), lines: [1071, 1079]}
    text:
      es: Invasiones de los vehículos pesados en la abertura para automóviles.
      en: How far heavy vehicles overrun in the opening for cars.

  - id: car_opening_overruns
    kind: clause
    force: informative
    title: {es: Invasiones en la abertura para el DE-335, en: Overruns at the DE-335 opening}
    source: {label: 12.4.2 D (1), lines: [1071, 1071]}
    also: [{label: 12.4.2 D (1), lines: [1077, 1077]}]
    text:
      es: >-
        Al salir hacia un camino de {lanes} carriles de {lane_width}, el DE-1220 rebasa la orilla unos {de1220_leaving} y el
        DE-1525, {de1525_leaving}. Al entrar, pisan el carril exterior {de610_entering} el DE-610, {de1220_entering} el DE-1220 y
        {de1525_entering} el DE-1525.
      en: >-
        Leaving for a road with {lanes} lanes of {lane_width}, the DE-1220 overshoots the edge by some {de1220_leaving} and the
        DE-1525 by {de1525_leaving}. Entering, the DE-610 takes {de610_entering} of the outer lane, the DE-1220 {de1220_entering}
        and the DE-1525 {de1525_entering}.
    values:
      lanes: {value: 2, title: {es: Carriles, en: Lanes}}
      lane_width: {value: 3.65 m, title: {es: Ancho de carril, en: Lane width}}
      de1220_leaving: {value: 0.90 m, title: {es: DE-1220 al salir, en: DE-1220 leaving}}
      de1525_leaving: {value: 3.40 m, title: {es: DE-1525 al salir, en: DE-1525 leaving}}
      de610_entering: {value: 0.30 m, title: {es: DE-610 al entrar, en: DE-610 entering}}
      de1220_entering: {value: 1.50 m, title: {es: DE-1220 al entrar, en: DE-1220 entering}}
      de1525_entering: {value: 3.10 m, title: {es: DE-1525 al entrar, en: DE-1525 entering}}

  - id: avoid_swinging_wide
    kind: clause
    force: recommended
    title: {es: No obligar a abrirse, en: Do not force drivers to swing wide}
    source: {label: 12.4.2 D (1), lines: [1073, 1075]}
    text:
      es: Abrirse {swing} o más a la derecha antes de girar es común pero peligroso; se evita con una abertura mayor.
      en: Swinging {swing} or more to the right before turning is common but dangerous; a larger opening avoids it.
    values:
      swing: {value: 1 m, printed: un metro, title: {es: Desvío previo, en: Swing before the turn}}

  - id: s12_4_2_d_2
    kind: section
    title: {es: Diseño para el DE-610, en: Design for the DE-610}
    source: {label: 12.4.2 D (2), lines: [1081, 1085]}
    text:
      es: Invasiones de los semirremolques en la abertura para camiones.
      en: How far semitrailers overrun in the opening for lorries.

  - id: truck_opening_overruns
    kind: clause
    force: informative
    title: {es: Invasiones en la abertura para el DE-610, en: Overruns at the DE-610 opening}
    source: {label: 12.4.2 D (2), lines: [1081, 1085]}
    text:
      es: >-
        Con {control_radius} y {turn_angle}, el DE-1220 pisa al entrar unos {de1220_entering} del carril vecino. El DE-1525 pisa
        {de1525_entering}, que solo reduce con más de {swing_opening} de abertura, y al salir rebasa en {de1525_leaving} un camino
        de carriles de {lane_width}.
      en: >-
        At {control_radius} and {turn_angle}, the entering DE-1220 takes some {de1220_entering} of the next lane. The DE-1525 takes
        {de1525_entering}, which it can lessen only with an opening over {swing_opening}, and on leaving overshoots a road of
        {lane_width} lanes by {de1525_leaving}.
    values:
      turn_angle: {value: 90 deg, title: {es: Deflexión, en: Turn angle}}
      control_radius: {value: 15.00 m, title: {es: Radio de control, en: Control radius}}
      de1220_entering: {value: 0.90 m, title: {es: DE-1220 al entrar, en: DE-1220 entering}}
      de1525_entering: {value: 2.00 m, title: {es: DE-1525 al entrar, en: DE-1525 entering}}
      de1525_leaving: {value: 1.20 m, title: {es: DE-1525 al salir, en: DE-1525 leaving}}
      lane_width: {value: 3.65 m, title: {es: Ancho de carril, en: Lane width}}
      swing_opening: {value: 12.00 m, title: {es: Abertura que permite abrirse, en: Opening that allows swinging wide}}

  - id: s12_4_2_d_3
    kind: section
    title: {es: Diseño para el DE-1220 y el DE-1525, en: Design for the DE-1220 and DE-1525}
    source: {label: 12.4.2 D (3), lines: [1087, 1091]}
    text:
      es: >-
        La abertura para semirremolques ([[Fig. 12.29]]), en la que el mayor de ellos aún invade un poco.
      en: >-
        The opening for semitrailers ([[Fig. 12.29]]), at which the larger of them still overruns a little.

  - id: semitrailer_opening_overrun
    kind: clause
    force: informative
    title: {es: Invasión en la abertura para el DE-1220, en: Overrun at the DE-1220 opening}
    source: {label: 12.4.2 D (3), lines: [1087, 1091]}
    text:
      es: >-
        Con {control_radius} y {turn_angle}, el DE-1525 pisa al entrar unos {de1525_entering} del carril vecino, salvo que se abra
        antes.
      en: >-
        At {control_radius} and {turn_angle}, the entering DE-1525 takes some {de1525_entering} of the next lane, unless it swings
        wide first.
    values:
      turn_angle: {value: 90 deg, title: {es: Deflexión, en: Turn angle}}
      control_radius: {value: 23.00 m, title: {es: Radio de control, en: Control radius}}
      de1525_entering: {value: 0.60 m, title: {es: DE-1525 al entrar, en: DE-1525 entering}}

  - id: s12_4_2_d_4
    kind: section
    title: {es: Efecto del esviajamiento, en: Effect of skew}
    source: {label: 12.4.2 D (4), lines: [1093, 1114]}
    text:
      es: El esviaje alarga la abertura; la punta de bala asimétrica es la que mejor lo compensa.
      en: A skew lengthens the opening; the asymmetric bullet nose makes up for it best.

  - id: skewed_opening_layout
    kind: clause
    force: required
    title: {es: Trazado con esviaje, en: Layout on a skew}
    source: {label: 12.4.2 D (4), lines: [1093, 1093]}
    also: [{label: 12.4.2 D (4), lines: [1110, 1112]}]
    text:
      es: >-
        Si el giro no es de {square_angle}, el radio de control fija dónde arranca el remate. La [[Tabla 12-D]] da las longitudes
        para {tabulated_radius}, y la [[Fig. 12.31]], para cualquier caso.
      en: >-
        Where the turn is not {square_angle}, the control radius fixes where the nose begins. [[Tabla 12-D]] gives the lengths for
        {tabulated_radius}, and [[Fig. 12.31]] for any case.
    values:
      square_angle: {value: 90 deg, title: {es: Giro sin esviaje, en: Turn with no skew}}
      tabulated_radius: {value: 15.00 m, title: {es: Radio de control tabulado, en: Tabulated control radius}}
    errata:
      - line: 1110
        status: corrected
        printed: tabla 12-0
        corrected: tabla 12-D
        evidence: {es: La tabla del esviaje lleva el título 12-D., en: The skew table is captioned 12-D.}

  - id: skewed_nose_choice
    kind: clause
    force: recommended
    title: {es: Remate con esviaje, en: Nose on a skew}
    source: {label: 12.4.2 D (4), lines: [1095, 1106]}
    also: [{label: 12.4.2 D (4), lines: [1114, 1114]}]
    text:
      es: >-
        Se prefiere la punta de bala asimétrica con dos radios, que guía mejor con menos pavimento, o la simétrica si
        apenas difiere, aunque encauza peor los giros de menos de {square_angle}. El semicírculo abre demasiado, y la
        asimétrica de un solo radio, demasiado poco.
      en: >-
        The two-radius asymmetric bullet nose, which guides best with least pavement, is preferred, or the symmetric one
        if it hardly differs, though it channels turns under {square_angle} less well. The semicircle opens too much,
        and the single-radius asymmetric nose too little.
    values:
      square_angle: {value: 90 deg, title: {es: Giro sin esviaje, en: Turn with no skew}}

  - id: skewed_nose_truncation
    kind: clause
    force: required
    title: {es: Punta truncada, en: Truncated nose}
    source: {label: 12.4.2 D (4), lines: [1108, 1108]}
    text:
      es: En fajas anchas y muy esviajadas, la punta se corta paralela al camino secundario hasta lograr la abertura necesaria.
      en: In wide, sharply skewed medians the tip is cut off parallel to the minor road to reach the opening needed.

  - id: s12_4_2_e
    kind: section
    title: {es: Diseños mayores que el mínimo, en: Above-minimum designs}
    source: {label: 12.4.2 E, lines: [1116, 1282]}
    text:
      es: >-
        Radios mayores dejan girar más deprisa, sin invadir carriles y con sitio para esperar. La [[Fig. 12.32]] da sus
        dimensiones.
      en: >-
        Larger radii allow faster turns, with no overrun and room to wait. [[Fig. 12.32]] gives their dimensions.

  - id: enlarged_opening_warrant
    kind: clause
    force: required
    title: {es: Cuándo agrandar la abertura, en: When to enlarge the opening}
    source: {label: 12.4.2 E, lines: [1117, 1117]}
    also: [{label: 12.4.2 E, lines: [1227, 1227]}]
    text:
      es: >-
        Con tránsito rápido e intenso y muchos giros a la izquierda, la abertura debe permitir girar sin pisar otros carriles y
        esperar a resguardo.
      en: >-
        With fast, heavy traffic and many left turns, the opening must allow turning without overrunning other lanes, and waiting in
        shelter.

  - id: enlarged_control_radii
    kind: clause
    force: recommended
    title: {es: Radios de control sin invasión, en: Control radii with no overrun}
    source: {label: 12.4.2 E, lines: [1229, 1231]}
    text:
      es: >-
        En un giro lento de {turn_angle}, la invasión que deja el radio de {minimum_radius} desaparece con {de1220_radius} para el
        DE-1220 y {de1525_radius} para el DE-1525.
      en: >-
        In a slow {turn_angle} turn, the overrun left by the {minimum_radius} radius vanishes with {de1220_radius} for the DE-1220
        and {de1525_radius} for the DE-1525.
    values:
      turn_angle: {value: 90 deg, title: {es: Deflexión, en: Turn angle}}
      minimum_radius: {value: 23.00 m, title: {es: Radio mínimo, en: Minimum radius}}
      de1220_radius: {value: 26.00 m, title: {es: Radio para el DE-1220, en: DE-1220 radius}}
      de1525_radius: {value: 29.00 m, title: {es: Radio para el DE-1525, en: DE-1525 radius}}
    errata:
      - line: 1231
        status: corrected
        printed: Fig. 12.02
        corrected: Fig. 12.32
        evidence: {es: La figura descrita lleva el número 12.32., en: The figure described is numbered 12.32.}

  - id: enlarged_nose_radii
    kind: clause
    force: recommended
    title: {es: Radios del remate ampliado, en: Radii of the enlarged nose}
    source: {label: 12.4.2 E, lines: [1276, 1276]}
    text:
      es: El costado lleva un radio de {edge_radius}, y la punta, mejor {tip_ratio} del ancho de la faja.
      en: The side has a radius of {edge_radius}, and the tip preferably {tip_ratio} of the median's width.
    values:
      edge_radius: {value: 25.00..125.00 m, title: {es: Radio del costado, en: Side radius}}
      tip_ratio: {value: 0.2 ratio, printed: un quinto, title: {es: Radio de la punta sobre el ancho de la faja, en: Tip radius over median width}}

  - id: enlarged_nose_control_radius
    kind: clause
    force: required
    title: {es: Radio de control del remate ampliado, en: Control radius of the enlarged nose}
    source: {label: 12.4.2 E, lines: [1276, 1276]}
    text:
      es: El arco más cerrado no baja del radio de control mínimo del vehículo de proyecto.
      en: The sharpest arc is no less than the design vehicle's minimum control radius.

  - id: median_edge_min_radius
    kind: table
    title:
      es: Radio mínimo del costado del remate según la velocidad de vuelta
      en: Minimum radius of the side of the nose by turning speed
    source: {label: 12.4.2 E, lines: [1276, 1276]}
    unit: m
    axes:
      speed: {read: linear, title: {es: Velocidad de vuelta, en: Turning speed}}
    stub: []
    columns:
      speed: [30, 40, 50]
    rows:
      - [25.00, 50.00, 75.00]
    relations:
      - {name: speed_order, increases_with: speed}
    examples:
      - {by: us, inputs: {speed: 40}, value: 50}

  - id: wide_median_opening
    kind: clause
    force: recommended
    title: {es: Fajas anchas ante un camino ancho, en: Wide medians at a wide crossroad}
    source: {label: 12.4.2 E, lines: [1278, 1280]}
    text:
      es: >-
        Con más de {wide_median} de faja y un camino transversal de {crossroad_lanes} carriles o más, un radio de control de
        {control_radius} suele quedarse corto. Puede elegirse una abertura de {length} y comprobar el radio que resulta.
      en: >-
        With a median over {wide_median} and a crossroad of {crossroad_lanes} lanes or more, a {control_radius} control radius
        usually falls short. An opening of {length} may be chosen, and the resulting radius checked.
    values:
      wide_median: {value: 9.00 m, title: {es: Faja ancha, en: Wide median}}
      crossroad_lanes: {value: 4, title: {es: Carriles del camino transversal, en: Crossroad lanes}}
      control_radius: {value: 15.00 m, title: {es: Radio de control, en: Control radius}}
      length: {value: 15..18 m, title: {es: Longitud de la abertura, en: Opening length}}

  - id: enlarged_opening_shelter
    kind: clause
    force: informative
    title: {es: Espacio de espera, en: Room to wait}
    source: {label: 12.4.2 E, lines: [1282, 1282]}
    text:
      es: >-
        El remate de la [[Fig. 12.32]] no da refugio dentro del ancho de la faja. Un costado de {shelter_radius} de radio o más
        deja sitio resguardado para un automóvil; con más de {wide_median} de faja, también para vehículos mayores.
      en: >-
        The nose of [[Fig. 12.32]] gives no refuge within the median's width. A side radius of {shelter_radius} or more leaves
        sheltered room for a car; with a median over {wide_median}, for larger vehicles too.
    values:
      shelter_radius: {value: 30.00 m, title: {es: Radio que da resguardo, en: Radius that gives shelter}}
      wide_median: {value: 9.00 m, title: {es: Faja ancha, en: Wide median}}

  - id: s12_4_2_f
    kind: section
    title: {es: Diseños para movimientos de cruce, en: Designs for crossing movements}
    source: {label: 12.4.2 F, lines: [1284, 1290]}
    text:
      es: La faja puede tener que alojar al vehículo que cruza en dos tiempos.
      en: The median may have to hold a vehicle that crosses in two stages.

  - id: median_crossing_shelter
    kind: clause
    force: required
    title: {es: Refugio para quien cruza, en: Shelter for crossing traffic}
    source: {label: 12.4.2 F, lines: [1286, 1290]}
    text:
      es: >-
        Donde mucho tránsito cruza sin control y no puede hacerlo de una vez, la faja mide al menos lo que el vehículo de proyecto.
        Los más largos sobresaldrán, y necesitan visibilidad para cruzar sin parar.
      en: >-
        Where much traffic crosses uncontrolled and cannot do so in one go, the median is at least as wide as the design vehicle is
        long. Longer ones will stick out, and need the sight distance to cross without stopping.

  - id: crossing_median_min_width
    kind: formula
    title: {es: Ancho de faja que resguarda a un vehículo que cruza, en: Median width that shelters a crossing vehicle}
    source: {label: 12.4.2 F, lines: [1288, 1288]}
    inputs: [vehicle]
    formula: design_vehicle_dimensions(vehicle).length
    unit: m
    examples:
      - {by: us, inputs: {vehicle: DE-1220}, value: 15.25}

  - id: require_median_crossing_width
    kind: requirement
    force: required
    title: {es: Ancho de la faja en un cruce en dos tiempos, en: Median width at a two-stage crossing}
    source: {label: 12.4.2 F, lines: [1288, 1288]}
    element: two_stage_crossing
    judges: median_width
    inputs: [vehicle]
    min: crossing_median_min_width(vehicle)
    examples:
      - {by: us, inputs: {vehicle: DE-610}, value: {min: 9.15}}
