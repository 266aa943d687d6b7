# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  parking_area: {es: Estacionamiento segregado, en: Segregated parking area}
items:
  - id: s5_02_3
    kind: section
    title: {es: Estacionamientos segregados, en: Segregated parking}
    source: {label: "5.02.3", lines: [4610, 4654]}
    text:
      es: "Áreas de estacionamiento apartadas de la calzada: uso, medidas y accesos."
      en: "Parking areas set apart from the carriageway: their use, size and access."

  - id: s5_02_301
    kind: section
    title: {es: Aspectos generales, en: General}
    source: {label: "5.02.301", lines: [4612, 4624]}
    text:
      es: Caben más autos y estorban menos al tránsito, pero ocupan más espacio y piden plantaciones que los disimulen.
      en: They hold more cars and disturb traffic less, but take more room and call for planting to screen them.

  - id: segregated_parking
    kind: definition
    title: {es: Estacionamiento segregado, en: Segregated parking}
    source: {label: "5.02.301", lines: [4612, 4612]}
    text:
      es: Área para estacionar dentro de la plataforma, con un bandejón o un paseo entre ella y la calzada.
      en: An area for parking within the right of way, with a separator or promenade between it and the carriageway.

  - id: segregated_parking_location
    kind: clause
    force: required
    title: {es: Ubicación, en: Location}
    source: {label: "5.02.301", lines: [4614, 4616]}
    text:
      es: >-
        Un estacionamiento segregado puede ir a cualquier lado de una calzada unidireccional, mientras no obligue a cruzar una pista
        solobús. En troncales es la única forma aceptada, pues no se admiten bandas ([[5.02.203 (1)]]).
      en: >-
        Segregated parking may lie on either side of a one-way carriageway, so long as no bus lane has to be crossed. On trunk roads
        it is the only form accepted, since parking lanes ([[5.02.203 (1)]]) are not allowed.

  - id: segregated_parking_slopes
    kind: clause
    force: required
    title: {es: Pendientes, en: Slopes}
    source: {label: "5.02.301", lines: [4622, 4622]}
    text:
      es: Son tan suaves como se pueda, con al menos {min_steepest} según la máxima pendiente en todo punto.
      en: They are as gentle as can be, with at least {min_steepest} along the steepest line at every point.
    values:
      min_steepest: {value: 1.5 %, title: {es: Mínimo de la línea de máxima pendiente, en: Minimum along the steepest line}}

  - id: parking_against_curb
    kind: clause
    force: required
    title: {es: Apoyo en la solera, en: Resting against the kerb}
    source: {label: "5.02.301", lines: [4624, 4624]}
    text:
      es: Las plazas se orientan de modo que la solera detenga un vehículo que se suelte.
      en: Spaces are laid out so that the kerb stops a vehicle that rolls.

  - id: require_parking_area_drainage
    kind: requirement
    force: required
    title: {es: Drenaje del estacionamiento, en: Drainage of the parking area}
    source: {label: "5.02.301", lines: [4622, 4622]}
    element: parking_area
    judges: steepest_slope
    min: segregated_parking_slopes.min_steepest
    examples:
      - {by: us, inputs: {}, value: {min: 1.5}}

  - id: s5_02_302
    kind: section
    title: {es: Dimensiones, en: Dimensions}
    source: {label: "5.02.302", lines: [4626, 4642]}
    text:
      es: El largo depende de la manzana; el ancho, del ángulo y del número de filas y pasillos.
      en: The length depends on the block; the width, on the angle and the number of rows and aisles.

  - id: segregated_parking_width
    kind: formula
    title: {es: Ancho de un estacionamiento segregado, en: Width of a segregated parking area}
    source: {label: "5.02.302", lines: [4630, 4642]}
    text:
      es: Suma filas y pasillos. El fondo de las plazas lo da el usuario, porque falta la lámina que lo trae.
      en: Adds up rows and aisles. The user gives the depth of the spaces, since the figure that holds it is absent.
    inputs:
      parking_angle: {}
      stall_depth:
        title: {es: Ancho transversal de una fila de plazas, en: Transverse depth of a row of spaces}
        unit: m
        above: 0
        max: 50
      stall_rows: {title: {es: Filas de plazas, en: Rows of spaces}, type: integer, min: 1, max: 50}
      aisles: {title: {es: Pasillos, en: Aisles}, type: integer, min: 1, max: 50, default: 1}
    limits:
      - require: stall_rows <= 2 * aisles
        because: {es: "Un pasillo sirve, a lo más, una fila por lado.", en: An aisle serves at most one row on each side.}
    formula: stall_rows * stall_depth + aisles * parking_aisle_width(parking_angle)
    unit: m
    errata:
      - line: 4632
        status: missing
        printed: lámina 5.02.203 (1) A
        evidence:
          es: Falta la lámina con el espacio que ocupan las plazas en cada ángulo.
          en: The figure with the space taken by the stalls at each angle is absent.
    examples:
      - {by: us, inputs: {parking_angle: 90, stall_depth: 5, stall_rows: 2}, value: 17.3}

  - id: require_parking_aisle_width
    kind: requirement
    force: required
    title: {es: Ancho del pasillo, en: Width of the aisle}
    source: {label: Tabla 5.02.302 A, lines: [4634, 4640]}
    element: parking_area
    judges: aisle_width
    inputs:
      aisle_width: {title: {es: Ancho del pasillo, en: Aisle width}, unit: m, min: 0, max: 500}
      parking_angle: {}
    min: parking_aisle_width(parking_angle)
    examples:
      - {by: us, inputs: {parking_angle: 70}, value: {min: 5.8}}

  - id: s5_02_303
    kind: section
    title: {es: Accesos, en: Access}
    source: {label: "5.02.303", lines: [4644, 4654]}
    text:
      es: Entradas y salidas se diseñan para no frenar el tránsito de paso.
      en: Entries and exits are designed not to slow through traffic.

  - id: parking_entry
    kind: clause
    force: required
    title: {es: Entrada, en: Entry}
    source: {label: "5.02.303", lines: [4644, 4644]}
    text:
      es: >-
        Desde {from_speed} de velocidad de diseño, la entrada permite decelerar como en un ramal o, si es más apropiado, hacer un
        giro tipificado a {slow_turn} o {fast_turn} ([[6.02.105]]). Sirven también los esquemas de [[4.04]].
      en: >-
        From a design speed of {from_speed}, the entry allows slowing as on a ramp or, if more fitting, a standard turn at
        {slow_turn} or {fast_turn} ([[6.02.105]]). The layouts of [[4.04]] also serve.
    values:
      from_speed: {value: 50 km/h, title: {es: Velocidad desde la que se exige, en: Speed from which it is needed}}
      slow_turn: {value: 30 km/h, title: {es: Giro tipificado lento, en: Slower standard turn}}
      fast_turn: {value: 50 km/h, title: {es: Giro tipificado rápido, en: Faster standard turn}}
    errata:
      - line: 4644
        status: suspected
        at: {field: fast_turn}
        printed: 50
        corrected: 40
        evidence:
          es: Los giros tipificados de 6.02.105 son para 30 y 40 km/h.
          en: The standard turns of 6.02.105 are for 30 and 40 km/h.

  - id: parking_entry_needs_deceleration
    kind: formula
    title: {es: Si la entrada necesita deceleración o giro tipificado, en: Whether the entry needs a deceleration lane or standard turn}
    source: {label: "5.02.303", lines: [4644, 4644]}
    inputs: [design_speed]
    formula: design_speed >= parking_entry.from_speed
    type: boolean
    examples:
      - {by: us, inputs: {design_speed: 50}, value: true}
      - {by: us, inputs: {design_speed: 40}, value: false}

  - id: parking_exit
    kind: clause
    force: required
    title: {es: Salida, en: Exit}
    source: {label: "5.02.303", lines: [4646, 4646]}
    text:
      es: >-
        Lleva pista de aceleración ([[6.02.106 (2)]]) solo si da a la calzada principal de una autopista, o a una autovía cuyos
        semáforos más próximos quedan {signal_before} antes y {signal_after} después.
      en: >-
        It has an acceleration lane ([[6.02.106 (2)]]) only if it joins the main carriageway of a motorway, or an expressway whose
        nearest signals are {signal_before} before it and {signal_after} after.
    values:
      signal_before: {value: 800 m, title: {es: Distancia al semáforo anterior, en: Distance to the signal before}}
      signal_after: {value: 600 m, title: {es: Distancia al semáforo siguiente, en: Distance to the signal after}}

  - id: parking_exit_needs_acceleration
    kind: formula
    title:
      es: Si la salida a una vía expresa necesita pista de aceleración
      en: Whether an exit onto an express road needs an acceleration lane
    source: {label: "5.02.303", lines: [4646, 4646]}
    inputs:
      express_type: {}
      signal_before:
        title: {es: Distancia al semáforo anterior, en: Distance to the signal before}
        unit: m
        min: 0
        infinite: true
        optional: true
      signal_after:
        title: {es: Distancia al semáforo siguiente, en: Distance to the signal after}
        unit: m
        min: 0
        infinite: true
        optional: true
    notices:
      - when: express_type == expressway
        code: editorial
        text:
          es: "Las distancias del manual se leen como mínimos: más lejos, el tránsito también llega lanzado."
          en: "The manual's distances are read as minima: farther away, traffic also arrives at full speed."
    formula: express_type == motorway or (signal_before >= parking_exit.signal_before and signal_after >= parking_exit.signal_after)
    type: boolean
    examples:
      - {by: us, inputs: {express_type: motorway}, value: true}
      - {by: us, inputs: {express_type: expressway, signal_before: 900, signal_after: 400}, value: false}

  - id: parking_access_geometry
    kind: clause
    force: required
    title: {es: Geometría de los accesos, en: Geometry of the accesses}
    source: {label: "5.02.303", lines: [4648, 4654]}
    text:
      es: >-
        Se usan las medidas de [[6.02.105]] y [[6.02.106]], con zona de espera si habrá colas, o los esquemas de [[4.04]]. El
        extremo interior se ajusta al estacionamiento, al que se suele llegar en S y casi detenido.
      en: >-
        The dimensions of [[6.02.105]] and [[6.02.106]] are used, with storage if queues will form, or the layouts of [[4.04]]. The
        inner end is fitted to the parking area, usually reached through an S and almost at a stop.
