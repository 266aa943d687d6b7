# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s3
    kind: section
    title: {es: Características de las curvas en las intersecciones, en: Curves at intersections}
    source: {label: "3", lines: [31, 200]}
    text:
      es: Radios mínimos por maniobra y por velocidad, curvas de tres centros, transiciones y curvas compuestas.
      en: Minimum radii by manoeuvre and by speed, three-centred curves, transitions and compound curves.

  - id: s3_1
    kind: section
    title: {es: Radios mínimos de giro, en: Minimum turning radii}
    source: {label: "3.1", lines: [33, 60]}
    text:
      es: El borde más ceñido con que puede girar cada vehículo tipo en un cruce sin isletas.
      en: The tightest edge around which each design vehicle can turn at a junction without islands.
    errata:
      - line: 60
        status: missing
        printed: figura 3.1.
        evidence:
          es: Se cita un ejemplo de borde de tres centros para camiones, del que no queda dibujo ni pie.
          en: An example of a three-centred edge for lorries is cited, but neither drawing nor caption survives.

  - id: corner_curve_use
    kind: clause
    force: permitted
    title: {es: Cuándo valen los radios mínimos de giro, en: When the minimum turning radii apply}
    source: {label: "3.1", lines: [35, 35]}
    text:
      es: >-
        Los bordes interiores de [[corner_curve]] sirven si falta espacio o el cruce es tan modesto que no pide
        canalización. Con ellos el vehículo tipo gira a menos de {speed} dentro de su vía, y sus ruedas pasan a
        {wheel_clearance} o más del borde. Valen otras curvas que den el mismo resultado.
      en: >-
        The inner edges of [[corner_curve]] serve where room is short or the junction is too modest to need channelising. On
        them the design vehicle turns below {speed} within its lane, its wheels {wheel_clearance} or more from the edge.
        Other curves that do as well are allowed.
    values:
      speed: {value: 15 km/h, title: {es: Velocidad de giro, en: Turning speed}}
      wheel_clearance: {value: 0.30 m, title: {es: Holgura entre rueda y borde, en: Gap from wheel to edge}}

  - id: islands_on_sharp_turns
    kind: clause
    force: recommended
    title: {es: Isletas en giros cerrados de vehículos pesados, en: Islands on sharp turns for heavy vehicles}
    source: {label: "3.1", lines: [35, 35]}
    text:
      es: Un giro de más de {turn_angle} trazado para camiones o articulados deja tanto pavimento que desorienta, y conviene canalizarlo.
      en: >-
        A turn of more than {turn_angle} laid out for lorries or articulated vehicles leaves a confusing expanse of
        pavement, and is best channelised.
    values:
      turn_angle: {value: 100 deg, title: {es: Ángulo de giro, en: Turn angle}}
    errata:
      - line: 35
        status: suspected
        at: {field: turn_angle}
        printed: 100
        evidence:
          es: >-
            Lleva el signo de grado sexagesimal, pero los demás ángulos de giro de la circular van en gonios. Probablemente
            son 100 gon, es decir 90°, como en el pasaje paralelo mexicano.
          en: >-
            It bears the degree sign, but the circular's other turn angles are in gon. It is probably 100 gon, that is 90°,
            as in the parallel Mexican passage.

  - id: corner_island_advised
    kind: formula
    title: {es: Si conviene canalizar un giro, en: Whether a turn is best channelised}
    source: {label: "3.1", lines: [35, 35]}
    inputs: [vehicle, turn_angle]
    type: boolean
    formula: vehicle in (C, VA) and turn_angle > islands_on_sharp_turns.turn_angle
    examples:
      - {by: us, inputs: {vehicle: C, turn_angle: 120}, value: true, notice: erratum}
      - {by: us, inputs: {vehicle: L, turn_angle: 120}, value: false}
      - {by: us, inputs: {vehicle: VA, turn_angle: 80}, value: false}

  - id: larger_radii_with_curbs
    kind: clause
    force: required
    title: {es: Radios con bordillo elevado, en: Radii beside raised kerbs}
    source: {label: "3.1", lines: [37, 37]}
    text:
      es: Junto a un bordillo elevado hay que ampliar algo los radios de [[corner_curve]]; la circular no dice cuánto.
      en: Beside a raised kerb the radii of [[corner_curve]] must be somewhat enlarged; the circular does not say by how much.

  - id: s3_2
    kind: section
    title:
      es: Radios mínimos para vías de giro en intersecciones canalizadas
      en: Minimum radii for turning roadways at channelised intersections
    source: {label: "3.2", lines: [62, 117]}
    text:
      es: Ramales de tres centros que dejan sitio a una isleta, en versión mínima y en versión holgada.
      en: Three-centred roadways that leave room for an island, in a minimum and a generous version.

  - id: channelize_major_turns
    kind: clause
    force: required
    title: {es: Canalización de los giros principales, en: Channelising the main turns}
    source: {label: "3.2", lines: [64, 66]}
    text:
      es: Un cruce de cierta entidad se proyecta con más holgura, y sus movimientos principales se encauzan con isletas.
      en: A junction of some importance is laid out more generously, with islands guiding its main movements.

  - id: channelized_turn_use
    kind: clause
    force: informative
    title: {es: Qué permiten los ramales canalizados mínimos, en: What the minimum channelised roadways allow}
    source: {label: "3.2", lines: [66, 66]}
    text:
      es: >-
        Los radios de [[channelized_turn_curve]] dejan la menor isleta útil. Un turismo los toma al menos a {car_speed}; un
        camión, despacio y sin invadir otras vías.
      en: >-
        The radii of [[channelized_turn_curve]] leave the smallest useful island. A car takes them at {car_speed} or more; a
        lorry slowly, without entering other lanes.
    values:
      car_speed: {value: 25 km/h, title: {es: Velocidad de los turismos, en: Speed of cars}}

  - id: flat_turns_not_tabulated
    kind: clause
    force: informative
    title: {es: Giros abiertos sin trazado mínimo, en: Flat turns have no minimum layout}
    source: {label: "3.2", lines: [83, 83]}
    text:
      es: >-
        Por debajo de {turn_angle} los radios necesarios son demasiado grandes para llamarlos mínimos, y
        [[channelized_turn_curve]] los omite.
      en: Below {turn_angle} the radii needed are too large to be called minima, and [[channelized_turn_curve]] omits them.
    values:
      turn_angle: {value: 85 gon, title: {es: Menor ángulo tabulado, en: Smallest tabulated angle}}
    notes:
      - text:
          es: El texto dice «grados»; son centesimales, pues nombra la primera fila de una tabla que va en gonios.
          en: The text says "grados"; they are centesimal, since it names the first row of a table that is in gon.

  - id: ample_turn_use
    kind: clause
    force: permitted
    title: {es: Trazados holgados, en: Generous layouts}
    source: {label: "3.2", lines: [85, 85]}
    text:
      es: Si sobra terreno o es barato adquirirlo, cabe adoptar las curvas de 3 centros, más amplias, de [[three_centered_curve]].
      en: Where land is plentiful or cheap to acquire, the larger three-centred curves of [[three_centered_curve]] may be adopted.

  - id: s3_3
    kind: section
    title: {es: Radios mínimos en función de la velocidad, en: Minimum radii by speed}
    source: {label: "3.3", lines: [119, 135]}
    text:
      es: >-
        En un cruce los conductores apuran más el rozamiento que en plena carretera y el peralte suele ser escaso; de ahí
        unos radios mínimos propios.
      en: >-
        At a junction drivers use more side friction than on the open road and superelevation is often slight, so it has
        minimum radii of its own.

  - id: radius_by_speed
    kind: clause
    force: required
    title: {es: Radio según la velocidad del ramal, en: Radius by the roadway's speed}
    source: {label: "3.3", lines: [121, 123]}
    text:
      es: >-
        Ningún ramal bajará del radio que [[turning_min_radius]] da para su velocidad específica, calculado con más
        rozamiento que en plena carretera.
      en: >-
        No turning roadway goes below the radius that [[turning_min_radius]] gives for its design speed, which assumes more
        friction than the open road.

  - id: open_road_radii
    kind: clause
    force: required
    title: {es: Radios a velocidad alta, en: Radii at high speed}
    source: {label: "Tabla 3.3, nota", lines: [133, 133]}
    text:
      es: Por encima de {design_speed} el ramal se traza como plena carretera.
      en: Above {design_speed} the roadway is laid out as open road.
    values:
      design_speed: {value: 60 km/h, title: {es: Velocidad específica, en: Design speed}}

  - id: superelevation_at_min_radius
    kind: clause
    force: recommended
    title: {es: Peralte con el radio mínimo, en: Superelevation at the minimum radius}
    source: {label: "3.3", lines: [135, 135]}
    text:
      es: >-
        Los radios se miden en el borde interior. Donde se use el mínimo, conviene subir el peralte hasta {superelevation} o
        más, si se puede.
      en: >-
        Radii are measured at the inner edge. Where the minimum is used, superelevation should be raised to {superelevation}
        or more if it can be.
    values:
      superelevation: {value: 8 %, title: {es: Peralte, en: Superelevation}}

  - id: s3_4
    kind: section
    title: {es: Curvas de transición y curvas compuestas, en: Transition curves and compound curves}
    source: {label: "3.4", lines: [137, 200]}
    text:
      es: Cuándo hacen falta transiciones, cuánto miden y qué longitud necesita cada arco de una curva compuesta.
      en: When transitions are needed, how long they are, and what length each arc of a compound curve needs.

  - id: transitions_needed
    kind: clause
    force: required
    title: {es: Obligación de curvas de transición, en: Transition curves are required}
    source: {label: "3.4", lines: [139, 141]}
    text:
      es: >-
        Las curvas de un cruce llevan transición, como las de cualquier carretera. Se exceptúan los trazados mínimos de
        [[s3_1]] y [[s3_2]], donde la curva de tres centros sigue mejor al vehículo.
      en: >-
        A junction's curves have transitions, like those of any road. The minimum layouts of [[s3_1]] and [[s3_2]] are
        exempt: there the three-centred curve follows the vehicle better.

  - id: shorter_transitions
    kind: clause
    force: permitted
    title: {es: Transiciones más cortas, en: Shorter transitions}
    source: {label: "3.4", lines: [143, 145]}
    text:
      es: >-
        En un cruce se tolera que la aceleración centrípeta crezca más deprisa, de modo que bastan las longitudes de
        [[transition_min_length]]. Con un radio mayor que el mínimo pueden acortarse aún más.
      en: >-
        At a junction centripetal acceleration may build up faster, so the lengths of [[transition_min_length]] are enough.
        With a radius above the minimum they may be shorter still.

  - id: clothoid_preferred
    kind: clause
    force: recommended
    title: {es: Tipo de transición, en: Kind of transition}
    source: {label: "3.4", lines: [153, 153]}
    text:
      es: La transición aconsejada es la clotoide.
      en: The advised transition is the clothoid.

  - id: compound_curve_deceleration
    kind: clause
    force: required
    title: {es: Deceleración en curvas compuestas, en: Deceleration on compound curves}
    source: {label: "3.4", lines: [155, 155]}
    text:
      es: >-
        Ningún arco de una curva compuesta será tan corto que incomode el cambio de velocidad. Si los radios van cerrándose,
        cada uno dará espacio para frenar sin pasar de {maximum} ni, a ser posible, de {desirable}.
        [[compound_arc_min_length]] da las longitudes.
      en: >-
        No arc of a compound curve is too short for a comfortable change of speed. Where the radii tighten in turn, each
        gives room to slow at no more than {maximum}, and preferably {desirable}. [[compound_arc_min_length]] gives the
        lengths.
    values:
      maximum: {value: 5 km/h/s, title: {es: Deceleración máxima, en: Greatest deceleration}}
      desirable: {value: 3 km/h/s, title: {es: Deceleración preferible, en: Preferred deceleration}}

  - id: transition_layout_types
    kind: clause
    force: recommended
    title: {es: Esquemas de transición preferibles, en: Preferred transition layouts}
    source: {label: "3.4", lines: [200, 200]}
    text:
      es: >-
        De los esquemas dibujados para salidas a {first_speed} y a {second_speed}, los mejores son el E y el F; el A es el
        último recurso.
      en: Of the layouts drawn for exits at {first_speed} and {second_speed}, E and F are best; A is the last resort.
    values:
      first_speed: {value: 30 km/h, title: {es: Velocidad de la figura 3.4.1, en: Speed in figure 3.4.1}}
      second_speed: {value: 45 km/h, title: {es: Velocidad de la figura 3.4.2, en: Speed in figure 3.4.2}}
    errata:
      - line: 159
        status: missing
        printed: FIG.3-4-1
        evidence:
          es: De las figuras 3.4.1 y 3.4.2 solo quedan pies y letras, así que no se sabe cómo son los esquemas A a F.
          en: Only the captions and letters of figures 3.4.1 and 3.4.2 survive, so layouts A to F are unknown.

left_out:
  - lines: [157, 191]
    reason: absent_figure
    note: {es: Pies y rótulos de las figuras 3.4.1 y 3.4.2., en: Captions and lettering of figures 3.4.1 and 3.4.2.}
