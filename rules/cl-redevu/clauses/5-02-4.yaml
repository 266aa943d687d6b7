# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  cross_slope: {title: {es: Inclinación transversal, en: Cross slope}, unit: "%", min: -100, max: 100}
  separator_use:
    title: {es: Destino del espacio, en: Use of the space}
    default: separation
    choices:
      refuge: {es: refugio peatonal, en: pedestrian refuge}
      turn_lane: {es: pista de giro, en: turning lane}
      channelized_turn_lane: {es: pista de giro canalizada, en: channelised turning lane}
      bus_stop: {es: parada de buses, en: bus stop}
      reserve: {es: reserva para pistas, en: reserve for lanes}
      storage: {es: almacenamiento, en: storage}
      separation: {es: solo separación, en: separation only}
      glare_screen: {es: pantalla contra el encandilamiento, en: glare screen}
  holds_cycleway: {title: {es: Aloja una ciclovía, en: Holds a cycleway}, type: boolean, default: false}
  median_cross_slope:
    title: {es: Inclinación transversal de la mediana, en: Cross slope of the median}
    unit: "%"
    min: -100
    max: 100
elements:
  side_separator: {es: Bandejón, en: Side separator}
items:
  - id: s5_02_4
    kind: section
    title: {es: Bandejones y medianas, en: Side separators and medians}
    source: {label: "5.02.4", lines: [4656, 4724]}
    text:
      es: Funciones, anchos e inclinación de las islas continuas entre calzadas.
      en: The uses, widths and slope of the continuous islands between carriageways.

  - id: s5_02_401
    kind: section
    title: {es: Aspectos generales, en: General}
    source: {label: "5.02.401", lines: [4658, 4668]}
    text:
      es: Ambos sirven de refugio y de reserva, y alojan giros; la mediana, además, protege del tránsito contrario.
      en: Both serve as refuges and reserves, and hold turning traffic; a median also shields against oncoming traffic.

  - id: side_separator_term
    kind: definition
    title: {es: Bandejón, en: Side separator}
    source: {label: "5.02.401", lines: [4660, 4660]}
    text:
      es: Isla continua, elevada con soleras, entre corrientes que van en igual sentido.
      en: A continuous kerbed island between streams that move in the same direction.

  - id: median_term
    kind: definition
    title: {es: Mediana, en: Median}
    source: {label: "5.02.401", lines: [4660, 4660]}
    text:
      es: Isla continua, elevada con soleras, entre calzadas de rango parecido y sentido contrario.
      en: A continuous kerbed island between carriageways of like rank and opposite direction.

  - id: separator_uses
    kind: clause
    force: permitted
    title: {es: Usos, en: Uses}
    source: {label: "5.02.401", lines: [4662, 4666]}
    text:
      es: >-
        Pueden guardar espacio para pistas futuras y alojar pistas de giro. Con más de {storage_width} dejan esperar a un vehículo
        entre las calzadas. Estacionar solo cabe en bandejones, si la vía lo admite.
      en: >-
        They may keep space for future lanes and hold turning lanes. Over {storage_width} wide, they let a vehicle wait between the
        carriageways. Parking is possible only on side separators, if the road allows it.
    values:
      storage_width: {value: 5 m, title: {es: Ancho sobre el cual hay almacenamiento, en: Width above which there is storage}}

  - id: separator_openings
    kind: clause
    force: required
    title: {es: Aberturas, en: Openings}
    source: {label: "5.02.401", lines: [4664, 4664]}
    text:
      es: >-
        Las de medianas se restringen más, porque abren giros a la izquierda y en U. Un bandejón junto a una vía de servicio de
        doble sentido se trata como mediana.
      en: >-
        Those in medians are more restricted, as they open up left turns and U-turns. A side separator next to a two-way service
        road is treated as a median.

  - id: s5_02_402
    kind: section
    title: {es: Ancho de bandejones y medianas, en: Width of side separators and medians}
    source: {label: "5.02.402", lines: [4670, 4706]}
    text:
      es: El ancho lo decide la función que deban cumplir.
      en: The width follows from the job that they have to do.

  - id: separator_basic_width
    kind: clause
    force: required
    title: {es: Ancho básico, en: Basic width}
    source: {label: "5.02.402", lines: [4672, 4674]}
    text:
      es: >-
        Se recomiendan {refuge_width}, lo que pide un refugio peatonal. Se acepta bajar a {min_width} si el ancho de refugio se
        recupera donde cruzan peatones.
      en: >-
        The recommended width is {refuge_width}, which a pedestrian refuge needs. Going down to {min_width} is accepted if the
        refuge width is regained where pedestrians cross.
    values:
      refuge_width: {value: 2 m, title: {es: Mínimo recomendable, en: Recommended minimum}}
      min_width: {value: 1 m, title: {es: Mínimo absoluto, en: Absolute minimum}}

  - id: separator_lane_widths
    kind: clause
    force: required
    title: {es: Ancho para giros y paraderos, en: Width for turning lanes and bus stops}
    source: {label: "5.02.402", lines: [4676, 4676]}
    text:
      es: >-
        Para una pista de giro hacen falta {turn_minimum}, y son deseables {turn_desirable}. Un bandejón con ensanche para buses
        necesita {bus_minimum}, y mejor {bus_desirable}.
      en: >-
        A turning lane needs {turn_minimum}, and desirably {turn_desirable}. A side separator with a bus bay needs {bus_minimum},
        and better {bus_desirable}.
    values:
      turn_minimum: {value: 5 m, title: {es: Mínimo con pista de giro, en: Minimum with a turning lane}}
      turn_desirable: {value: 6 m, title: {es: Deseable con pista de giro, en: Desirable with a turning lane}}
      bus_minimum: {value: 6.0 m, title: {es: Mínimo con paradero, en: Minimum with a bus stop}}
      bus_desirable: {value: 7.5 m, title: {es: Deseable con paradero, en: Desirable with a bus stop}}

  - id: separator_with_cycleway
    kind: clause
    force: recommended
    title: {es: Ancho con ciclovía, en: Width with a cycleway}
    source: {label: "5.02.402", lines: [4678, 4678]}
    text:
      es: Si lleva una ciclovía, se aconsejan {desirable_width} o más.
      en: If it carries a cycleway, {desirable_width} or more is advised.
    values:
      desirable_width: {value: 3 m, title: {es: Ancho recomendable, en: Recommended width}}

  - id: separator_storage
    kind: clause
    force: permitted
    title: {es: Espera en la abertura, en: Waiting in the opening}
    source: {label: "5.02.402", lines: [4680, 4680]}
    text:
      es: >-
        Con {width} de ancho, la abertura puede suplir a la pista de giro si viran pocos: unos {light_volume} por cada
        {opening_unit} de la parte que usan.
      en: >-
        At {width} wide, the opening may stand in for a turning lane if few vehicles turn: about {light_volume} for each
        {opening_unit} of the part that they use.
    values:
      width: {value: 6 m, title: {es: Ancho del separador, en: Width of the separator}}
      light_volume: {value: 50 veh/h, title: {es: Giro escaso, en: Light turning volume}}
      opening_unit: {value: 4 m, title: {es: Módulo de abertura, en: Unit of opening}}

  - id: separator_opening_turn_volume
    kind: formula
    title: {es: Virajes que admite una abertura sin pista de giro, en: Turns that an opening takes with no turning lane}
    source: {label: "5.02.402", lines: [4680, 4680]}
    inputs:
      median_width: {title: {es: Ancho de la mediana o del bandejón, en: Width of the median or side separator}}
      opening_width:
        title: {es: Ancho de abertura para ese sentido, en: Width of opening for that direction}
        unit: m
        above: 0
        max: 500
    limits:
      - require: median_width >= separator_storage.width
        because:
          es: El separador es demasiado angosto para esperar en su abertura.
          en: The separator is too narrow for waiting in its opening.
    formula: separator_storage.light_volume * opening_width / separator_storage.opening_unit
    unit: veh/h
    examples:
      - {by: us, inputs: {median_width: 6, opening_width: 8}, value: 100}
      - {by: us, inputs: {median_width: 4, opening_width: 8}, status: out_of_range}

  - id: separator_planning
    kind: clause
    force: recommended
    title: {es: Reservas y ensanches locales, en: Reserves and local widening}
    source: {label: "5.02.402", lines: [4680, 4682]}
    text:
      es: >-
        Una reserva se dimensiona desde el perfil final de la vía. Para expropiar menos, el separador puede ensancharse solo cerca
        de los cruces, donde esperan los que viran (véase [[3.01.3]]).
      en: >-
        A reserve is sized from the road's final section. To take less land, the separator may be widened only near junctions, where
        turning traffic waits (see [[3.01.3]]).

  - id: separator_min_width
    kind: formula
    title: {es: Ancho mínimo de un bandejón o una mediana, en: Minimum width of a side separator or median}
    source: {label: Tabla 5.02.402 A, lines: [4686, 4698]}
    text:
      es: >-
        Toma el extremo inferior de la celda de [[separator_width_table]]. El nivel deseable no baja del ancho de refugio ni, si la
        hay, del que pide la ciclovía.
      en: >-
        Takes the lower end of the cell in [[separator_width_table]]. The desirable level is no less than the refuge width or, if
        there is one, what a cycleway needs.
    inputs: [separator, separator_use, level, holds_cycleway]
    where:
      tabulated: separator_width_table(separator, level, separator_use).min
      advised: separator_with_cycleway.desirable_width if holds_cycleway else separator_basic_width.refuge_width
    limits:
      - require: separator_use != reserve
        status: not_stated
        because:
          es: "La reserva se suma al ancho de otro destino: use [[separator_width_with_reserve]]."
          en: "A reserve is added to the width for another use: see [[separator_width_with_reserve]]."
    notices:
      - when: level == minimum and separator_use == separation
        text:
          es: Este mínimo supone que se llega a {separator_basic_width.refuge_width} donde cruzan peatones.
          en: This minimum assumes a widening to {separator_basic_width.refuge_width} where pedestrians cross.
      - when: level == minimum and separator_use == glare_screen
        text:
          es: La tabla da un rango para la pantalla; este es su extremo inferior.
          en: The table gives a range for a glare screen; this is its lower end.
    formula: max(tabulated, advised) if level == desirable else tabulated
    unit: m
    examples:
      - {by: us, inputs: {separator: median}, value: 1.0}
      - {by: us, inputs: {separator: median, level: desirable}, value: 2.0}
      - {by: us, inputs: {separator: side, level: desirable, holds_cycleway: true}, value: 3.0}
      - {by: us, inputs: {separator: side, separator_use: bus_stop}, value: 6.0}
      - {by: us, inputs: {separator: median, separator_use: bus_stop}, status: not_tabulated}

  - id: separator_width_with_reserve
    kind: formula
    title: {es: Ancho de un separador con reserva para pistas, en: Width of a separator with a reserve for lanes}
    source: {label: Tabla 5.02.402 A, lines: [4686, 4698]}
    inputs:
      separator: {}
      separator_use: {}
      level: {}
      lanes: {symbol: n, title: {es: Pistas en reserva, en: Lanes held in reserve}}
      lane_width: {symbol: a, above: 0}
    where:
      reserved: {formula: n * a, unit: m, title: {es: Ancho reservado, en: Width reserved}}
    formula: separator_min_width(separator, separator_use, level, holds_cycleway=false) + reserved
    unit: m
    errata:
      - line: 4696
        status: suspected
        in: answer
        printed: No se agrega
        corrected: na se agrega
        evidence:
          es: La nota niega lo que dicen las celdas, + na; lo probable es que na se haya leído como No. Aquí se siguen las celdas.
          en: The note denies what the cells say, + na; most likely na was read as No. The cells are followed here.
    examples:
      - by: us
        inputs: {separator: median, separator_use: turn_lane, level: desirable, lanes: 2, lane_width: 3.5}
        value: 13.0
        notice: erratum

  - id: require_median_width
    kind: requirement
    force: required
    title: {es: Ancho de la mediana, en: Width of the median}
    source: {label: "5.02.402", lines: [4670, 4698]}
    also: [{label: "2.03.201 k)", lines: [2126, 2126]}]
    text:
      es: Un ancho nulo indica que no hay mediana, lo que solo incumple en una vía expresa.
      en: A width of zero means that there is no median, which fails only on an express road.
    element: cross_section
    judges: median_width
    inputs:
      road_class: {optional: true}
      separator_use: {}
      holds_cycleway: {}
    where:
      on_express: given(road_class) and road_class == express
      least: separator_min_width(separator_use, holds_cycleway, separator=median, level=minimum)
    when: median_width > 0 or on_express
    min: max(least, express_median.min_width) if on_express else least
    desirable_min: fallback(separator_min_width(separator_use, holds_cycleway, separator=median, level=desirable), least)
    examples:
      - {by: us, inputs: {median_width: 3, road_class: trunk}, value: {min: 1.0, desirable_min: 2.0}}
      - {by: us, inputs: {median_width: 3, road_class: express}, value: {min: 2.0}}
      - {by: us, inputs: {median_width: 3, separator_use: turn_lane}, value: {min: 5.0, desirable_min: 6.0}}

  - id: require_side_separator_width
    kind: requirement
    force: required
    title: {es: Ancho del bandejón, en: Width of the side separator}
    source: {label: "5.02.402", lines: [4670, 4698]}
    element: side_separator
    judges: width
    inputs: [separator_use, holds_cycleway]
    where:
      least: separator_min_width(separator_use, holds_cycleway, separator=side, level=minimum)
    min: least
    desirable_min: fallback(separator_min_width(separator_use, holds_cycleway, separator=side, level=desirable), least)
    examples:
      - {by: us, inputs: {separator_use: bus_stop}, value: {min: 6.0, desirable_min: 7.5}}

  - id: s5_02_403
    kind: section
    title: {es: Pendiente transversal de bandejones y medianas, en: Cross slope of side separators and medians}
    source: {label: "5.02.403", lines: [4710, 4724]}
    text:
      es: El separador puede absorber desniveles entre calzadas, con más límites donde se angosta o se abre.
      en: A separator may take up differences of level between carriageways, with more limits where it narrows or opens.

  - id: separator_cross_slope
    kind: clause
    force: permitted
    title: {es: Inclinación máxima, en: Maximum cross slope}
    source: {label: "5.02.403", lines: [4710, 4712]}
    text:
      es: Puede inclinarse hasta {maximum}, si se resuelve bien su aspecto.
      en: It may slope by up to {maximum}, if its appearance is dealt with well.
    values:
      maximum: {value: 10 %, title: {es: Inclinación máxima, en: Maximum cross slope}}

  - id: separator_slope_break
    kind: clause
    force: required
    title: {es: Angostamientos y aberturas, en: Narrowings and openings}
    source: {label: "5.02.403", lines: [4714, 4720]}
    text:
      es: >-
        El pavimento ganado al separador sigue, de preferencia, la inclinación de la pista; si no, el quiebre no pasa de
        {max_break}. En curva, la mediana angostada queda bajo {max_slope} y a menos de {max_break} del peralte.
      en: >-
        Pavement won from the separator preferably follows the lane's slope; otherwise the break is at most {max_break}. On a curve,
        the narrowed median stays under {max_slope} and less than {max_break} from the superelevation.
    values:
      max_break: {value: 6 %, title: {es: Quiebre máximo, en: Greatest break}}
      max_slope: {value: 10 %, title: {es: Inclinación límite de la mediana, en: Limiting slope of the median}}

  - id: narrowed_median_slope_allowed
    kind: formula
    title:
      es: Si es admisible la inclinación de una mediana angostada en curva
      en: Whether the slope of a narrowed median on a curve is allowed
    source: {label: "5.02.403", lines: [4714, 4720]}
    inputs:
      superelevation: {symbol: p}
      median_cross_slope: {symbol: p_m}
    formula: abs(p - p_m) < separator_slope_break.max_break and abs(p_m) < separator_slope_break.max_slope
    type: boolean
    examples:
      - {by: us, inputs: {superelevation: 4, median_cross_slope: 8}, value: true}
      - {by: us, inputs: {superelevation: 4, median_cross_slope: -3}, value: false}

  - id: require_median_cross_slope
    kind: requirement
    force: required
    title: {es: Inclinación transversal de la mediana, en: Cross slope of the median}
    source: {label: "5.02.403", lines: [4710, 4710]}
    element: cross_section
    judges: median_cross_slope
    absolute: true
    max: separator_cross_slope.maximum
    examples:
      - {by: us, inputs: {}, value: {max: 10}}

  - id: require_side_separator_cross_slope
    kind: requirement
    force: required
    title: {es: Inclinación transversal del bandejón, en: Cross slope of the side separator}
    source: {label: "5.02.403", lines: [4710, 4710]}
    element: side_separator
    judges: cross_slope
    absolute: true
    max: separator_cross_slope.maximum
    examples:
      - {by: us, inputs: {}, value: {max: 10}}

  - id: require_median_slope_break
    kind: requirement
    force: required
    title: {es: Quiebre donde la mediana se angosta o se abre, en: Break where the median narrows or opens}
    source: {label: "5.02.403", lines: [4714, 4714]}
    element: median_opening
    judges: slope_break
    absolute: true
    max: separator_slope_break.max_break
    examples:
      - {by: us, inputs: {}, value: {max: 6}}

  - id: require_side_separator_slope_break
    kind: requirement
    force: required
    title: {es: Quiebre donde el bandejón se angosta o se abre, en: Break where the side separator narrows or opens}
    source: {label: "5.02.403", lines: [4714, 4714]}
    element: side_separator
    judges: slope_break
    absolute: true
    max: separator_slope_break.max_break
    examples:
      - {by: us, inputs: {}, value: {max: 6}}
