# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  waiting_pedestrians:
    title: {es: Peatones que esperan a la vez, en: Pedestrians waiting at once}
    min: 0
  bus_stop_layout:
    title: {es: Tipo de parada, en: Kind of stop}
    choices:
      plain: {es: sin refugio, en: without a shelter}
      shelter: {es: con refugio, en: with a shelter}
      bay: {es: con refugio y ensanche, en: with a shelter and a bay}
elements:
  bus_stop_footway: {es: Vereda de parada, en: Footway at a bus stop}
  waiting_area: {es: Zona de espera, en: Waiting area}
  terrace: {es: Terraza, en: Terrace}
  advertisement: {es: Publicidad, en: Advertisement}
items:
  - id: s3_02_2
    kind: section
    title: {es: Espacios discontinuos, en: Local spaces}
    source: {label: "3.02.2", lines: [2650, 2698]}
    text:
      es: Dice cuánto sitio añaden a la zona peatonal las esperas, las terrazas y los anuncios.
      en: Says how much room waiting, terraces and advertisements add to the pedestrian area.

  - id: s3_02_201
    kind: section
    title: {es: Espacios para detenciones, en: Spaces for waiting}
    source: {label: "3.02.201", lines: [2654, 2686]}
    text:
      es: Los peatones detenidos necesitan sitio propio en paradas, cruces, salas de espectáculos y escuelas.
      en: Standing pedestrians need room of their own at stops, crossings, venues and schools.

  - id: s3_02_201_1
    kind: section
    title: {es: Paradas de locomoción colectiva, en: Bus stops}
    source: {label: "3.02.201 (1)", lines: [2656, 2664]}
    text:
      es: Da el ancho de la vereda en una parada, con o sin refugio, y la superficie de espera.
      en: Gives the footway width at a stop, with or without a shelter, and the waiting area.
    errata:
      - line: 2664
        status: missing
        printed: lámina 3.02.201 (1) A
        evidence:
          es: Falta la lámina de la parada con ensanche; sus anchos constan en el texto.
          en: The plate of the stop with a bay is absent; its widths are stated in the text.

  - id: bus_stop_footway_plain
    kind: clause
    force: required
    title: {es: Vereda en una parada, en: Footway at a stop}
    source: {label: "3.02.201 (1)", lines: [2656, 2656]}
    text:
      es: "En la parada la vereda mide al menos {min_width}: {walking_width} para pasar y {queue_width} para una fila de espera."
      en: >-
        At a stop the footway is at least {min_width} wide: {walking_width} for passing and {queue_width} for one row of
        people waiting.
    values:
      min_width: {value: 3 m, title: {es: Ancho mínimo, en: Minimum width}}
      walking_width: {value: 2 m, title: {es: Ancho para pasar, en: Width for passing}}
      queue_width: {value: 1 m, title: {es: Ancho de la fila, en: Width of the queue}}

  - id: bus_stop_waiting_space
    kind: clause
    force: required
    title: {es: Espacio de espera en paradas concurridas, en: Waiting space at busy stops}
    source: {label: "3.02.201 (1)", lines: [2658, 2658]}
    text:
      es: >-
        Si espera mucha gente, se le da sitio a no más de {max_density}. Con paradas diferidas y pocas líneas, se reparte en
        {split_stop_length}; con muchas líneas y buses llega a {shared_stop_length} o más, lo que conviene evitar difiriendo
        las paradas.
      en: >-
        Where many people wait, they are given room at no more than {max_density}. At split stops with few routes they spread
        over {split_stop_length}; with many routes and buses, over {shared_stop_length} or more, which is best avoided by
        splitting the stops.
    values:
      max_density: {value: "1.5 [ped/m2]", title: {es: Densidad máxima, en: Maximum density}}
      split_stop_length: {value: 6..10 m, title: {es: Largo de espera en parada diferida, en: Waiting length at a split stop}}
      shared_stop_length: {value: 20 m, title: {es: Largo de espera con muchas líneas, en: Waiting length with many routes}}

  - id: bus_stop_footway_shelter
    kind: clause
    force: required
    title: {es: Vereda con refugio, en: Footway with a shelter}
    source: {label: "3.02.201 (1)", lines: [2660, 2662]}
    text:
      es: >-
        Un refugio suma {added_width} a los {walking_width} de paso: {curb_gap} hasta la solera y al menos {roof_width} bajo
        techo. El largo o la cantidad de refugios se calcula con {max_density} en hora punta.
      en: >-
        A shelter adds {added_width} to the {walking_width} for passing: {curb_gap} to the kerb and at least {roof_width}
        under its roof. The length or number of shelters is worked out at {max_density} in the peak hour.
    values:
      walking_width: {value: 2 m, title: {es: Ancho para pasar, en: Width for passing}}
      added_width: {value: 2 m, printed: dos, title: {es: Ancho que suma el refugio, en: Width that the shelter adds}}
      curb_gap: {value: 0.5 m, title: {es: Del refugio a la solera, en: From shelter to kerb}}
      roof_width: {value: 1.5 m, title: {es: Ancho techado mínimo, en: Minimum roofed width}}
      max_density: {value: "1.5 [ped/m2]", title: {es: Densidad máxima, en: Maximum density}}

  - id: bus_stop_footway_bay
    kind: clause
    force: required
    title: {es: Vereda en una parada con ensanche, en: Footway at a bus bay}
    source: {label: "3.02.201 (1)", lines: [2664, 2664]}
    text:
      es: >-
        Si el bus sale de su pista para parar, la vereda antes y después de la parada mide al menos los {shelter_width} del
        caso con refugio más los {bay_width} que le quita el ensanche.
      en: >-
        If the bus leaves its lane to stop, the footway before and after the stop is at least the {shelter_width} of the
        sheltered case plus the {bay_width} that the bay takes from it.
    values:
      shelter_width: {value: 4 m, printed: cuatro, title: {es: Vereda con refugio, en: Footway with a shelter}}
      bay_width: {value: 3 m, title: {es: Ancho del ensanche, en: Width of the bay}}

  - id: bus_stop_footway_min_width
    kind: decision
    title: {es: Ancho mínimo de la vereda en una parada, en: Minimum footway width at a bus stop}
    source: {label: "3.02.201 (1)", lines: [2656, 2664]}
    inputs: [bus_stop_layout]
    cases:
      - {when: bus_stop_layout == plain, then: bus_stop_footway_plain.min_width}
      - {when: bus_stop_layout == shelter, then: bus_stop_footway_shelter.walking_width + bus_stop_footway_shelter.added_width}
      - {when: bus_stop_layout == bay, then: bus_stop_footway_bay.shelter_width + bus_stop_footway_bay.bay_width}
    unit: m
    notices:
      - when: bus_stop_layout == bay
        text:
          es: Este ancho se mide fuera del ensanche; frente a él queda el del caso con refugio.
          en: This width is measured outside the bay; alongside it, that of the sheltered case remains.
    examples:
      - {by: source, lines: [2656, 2656], inputs: {bus_stop_layout: plain}, value: 3}
      - {by: us, inputs: {bus_stop_layout: shelter}, value: 4}
      - {by: us, inputs: {bus_stop_layout: bay}, value: 7}

  - id: require_bus_stop_footway_width
    kind: requirement
    force: required
    title: {es: Ancho de la vereda en la parada, en: Width of the footway at the stop}
    source: {label: "3.02.201 (1)", lines: [2656, 2664]}
    element: bus_stop_footway
    judges: width
    inputs: [bus_stop_layout]
    min: bus_stop_footway_min_width(bus_stop_layout)
    examples:
      - {by: us, inputs: {bus_stop_layout: shelter}, value: {min: 4}}

  - id: bus_stop_waiting_area
    kind: formula
    title: {es: Superficie de espera en una parada, en: Waiting area at a bus stop}
    source: {label: "3.02.201 (1)", lines: [2658, 2658]}
    inputs: [waiting_pedestrians]
    formula: waiting_pedestrians / bus_stop_waiting_space.max_density
    unit: m2
    examples:
      - {by: us, inputs: {waiting_pedestrians: 30}, value: 20}

  - id: require_bus_stop_waiting_area
    kind: requirement
    force: required
    title: {es: Superficie de espera de la parada, en: Waiting area of the stop}
    source: {label: "3.02.201 (1)", lines: [2658, 2658]}
    element: bus_stop_footway
    judges: area
    inputs: [waiting_pedestrians]
    min: bus_stop_waiting_area(waiting_pedestrians)
    examples:
      - {by: us, inputs: {waiting_pedestrians: 45}, value: {min: 30}}

  - id: bus_shelter_length
    kind: formula
    title: {es: Largo total de refugio, en: Total length of shelter}
    source: {label: "3.02.201 (1)", lines: [2660, 2662]}
    inputs:
      waiting_pedestrians: {}
      width: {title: {es: Ancho techado, en: Roofed width}, above: 0}
    formula: waiting_pedestrians / (bus_stop_footway_shelter.max_density * width)
    unit: m
    limits:
      - require: width >= bus_stop_footway_shelter.roof_width
        because:
          es: El techo debe cubrir al menos {bus_stop_footway_shelter.roof_width} de ancho.
          en: The roof must cover a width of at least {bus_stop_footway_shelter.roof_width}.
    examples:
      - {by: us, inputs: {waiting_pedestrians: 18, width: 1.5}, value: 8}
      - {by: us, inputs: {waiting_pedestrians: 18, width: 1.2}, status: out_of_range}

  - id: s3_02_201_2
    kind: section
    title: {es: Esperas frente a cruces, en: Waiting at crossings}
    source: {label: "3.02.201 (2)", lines: [2666, 2674]}
    text:
      es: Aconseja ensanchar la acera donde se espera para cruzar.
      en: Advises widening the sidewalk where people wait to cross.

  - id: crossing_waiting_space
    kind: clause
    force: recommended
    title: {es: Espacio de espera en los cruces, en: Waiting space at crossings}
    source: {label: "3.02.201 (2)", lines: [2666, 2674]}
    text:
      es: >-
        Donde se pueda, el ensanche bastará para que los que esperan no pasen de {max_density} ni corten el paso. Quitar el
        estacionamiento cercano da ese sitio con facilidad.
      en: >-
        Where possible, the widening should keep those waiting to {max_density} or less and out of the way. Removing nearby
        parking readily yields the room.
    values:
      max_density: {value: "1.5 [ped/m2]", title: {es: Densidad máxima, en: Maximum density}}

  - id: crossing_waiting_area
    kind: formula
    title: {es: Superficie de espera en un cruce, en: Waiting area at a crossing}
    source: {label: "3.02.201 (2)", lines: [2666, 2674]}
    inputs: [waiting_pedestrians]
    formula: waiting_pedestrians / crossing_waiting_space.max_density
    unit: m2
    examples:
      - {by: us, inputs: {waiting_pedestrians: 24}, value: 16}

  - id: require_crossing_waiting_area
    kind: requirement
    force: recommended
    title: {es: Superficie de espera del cruce, en: Waiting area of the crossing}
    source: {label: "3.02.201 (2)", lines: [2666, 2666]}
    element: waiting_area
    judges: area
    inputs: [waiting_pedestrians]
    desirable_min: crossing_waiting_area(waiting_pedestrians)
    examples:
      - {by: us, inputs: {waiting_pedestrians: 24}, value: {desirable_min: 16}}

  - id: s3_02_201_3
    kind: section
    title: {es: Esperas frente a lugares de espectáculos, en: Waiting outside venues}
    source: {label: "3.02.201 (3)", lines: [2676, 2682]}
    text:
      es: Sus puntas son demasiado agudas para dimensionarlas con densidades normales; manda la evacuación del recinto.
      en: Their peaks are too sharp to size at normal densities; the venue's evacuation governs.

  - id: venue_evacuation_space
    kind: clause
    force: required
    title: {es: Veredas y evacuación, en: Footways and evacuation}
    source: {label: "3.02.201 (3)", lines: [2678, 2682]}
    text:
      es: >-
        La vereda no entorpecerá la evacuación del local, lo que justifica prohibir estacionar delante, más aún en calles
        angostas. El proyecto del edificio también debe prever el espacio adicional.
      en: >-
        The footway must not hamper the venue's evacuation, which justifies banning parking outside, all the more on narrow
        streets. The building's own design must also provide the extra space.

  - id: s3_02_201_4
    kind: section
    title: {es: Esperas frente a escuelas, en: Waiting outside schools}
    source: {label: "3.02.201 (4)", lines: [2684, 2686]}
    text:
      es: El sitio de espera corresponde ante todo al propio establecimiento.
      en: Waiting room is first of all the school's own concern.

  - id: school_waiting_space
    kind: clause
    force: required
    title: {es: Salidas de escuelas, en: School entrances}
    source: {label: "3.02.201 (4)", lines: [2686, 2686]}
    text:
      es: >-
        La espera se resuelve dentro del predio. Si el edificio no lo permite, se intentará llevar la entrada a una calle
        secundaria, desnivelar el cruce o poner barreras.
      en: >-
        Waiting is provided for within the site. If the building rules that out, the designer tries moving the entrance to a
        side street, a grade-separated crossing, or barriers.

  - id: s3_02_202
    kind: section
    title: {es: Terrazas, en: Terraces}
    source: {label: "3.02.202", lines: [2688, 2692]}
    text: {es: Las mesas al aire libre deben dejar un paso despejado., en: Outdoor tables must leave a clear way past.}

  - id: terrace_definition
    kind: definition
    title: {es: Terraza, en: Terrace}
    source: {label: "3.02.202", lines: [2690, 2690]}
    text:
      es: Parte de la zona peatonal donde un restaurante pone mesas con permiso municipal, a diario o solo en días no laborales.
      en: Part of the pedestrian area where a restaurant sets tables by municipal permit, daily or only on non-working days.

  - id: terrace_clear_width
    kind: clause
    force: recommended
    title: {es: Paso libre junto a una terraza, en: Clear way past a terrace}
    source: {label: "3.02.202", lines: [2692, 2692]}
    text:
      es: Quedarán libres al menos {min_width}, y más si lo pide el cálculo de [[2.02.502 (1)]].
      en: At least {min_width} should stay clear, and more if the calculation of [[2.02.502 (1)]] calls for it.
    values:
      min_width: {value: 2.0 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: require_terrace_clear_width
    kind: requirement
    force: recommended
    title: {es: Paso libre junto a la terraza, en: Clear way past the terrace}
    source: {label: "3.02.202", lines: [2692, 2692]}
    element: terrace
    judges: clear_width
    inputs:
      clear_width: {title: {es: Ancho libre, en: Clear width}, unit: m, min: 0}
    desirable_min: terrace_clear_width.min_width
    examples:
      - {by: us, inputs: {}, value: {desirable_min: 2.0}}

  - id: require_terrace_clear_width_for_flow
    kind: requirement
    force: required
    title: {es: Paso libre junto a la terraza según su flujo, en: Clear way past the terrace for its flow}
    source: {label: "3.02.202", lines: [2692, 2692]}
    element: terrace
    judges: clear_width
    inputs:
      clear_width: {title: {es: Ancho libre, en: Clear width}, unit: m, min: 0}
      pedestrian_volume: {title: {es: Flujo del minuto punta, en: Flow in the peak minute}, unit: ped/min, min: 0, optional: true}
      density: {title: {es: Densidad de peatones, en: Pedestrian density}, unit: "[ped/m2]", above: 0, optional: true}
      walking_speed: {title: {es: Velocidad de marcha, en: Walking speed}, unit: m/s, above: 0, optional: true}
    when: given(pedestrian_volume)
    min: pedestrian_strip_width(pedestrian_volume, density, walking_speed)
    examples:
      - {by: us, inputs: {pedestrian_volume: 90, density: 0.5, walking_speed: 1}, value: {min: 3.00}}

  - id: s3_02_203
    kind: section
    title: {es: Publicidad, en: Advertising}
    source: {label: "3.02.203", lines: [2694, 2698]}
    text:
      es: Los anuncios pueden ser obstáculo, tapar la vista o distraer, y por eso se alejan de la calzada.
      en: Advertisements can be hit, block the view or distract, and so are kept away from the carriageway.

  - id: advertising_setbacks
    kind: clause
    force: required
    title: {es: Distancia de los anuncios a la solera, en: Distance from advertisements to the kerb}
    source: {label: "3.02.203", lines: [2696, 2698]}
    text:
      es: >-
        No habrá anuncios encima de la calzada. Distarán de la solera al menos {perpendicular} cuando su eje visual sea
        perpendicular a la vía, y {oblique} en los demás casos.
      en: >-
        No advertisement hangs over the carriageway. One stands at least {perpendicular} from the kerb when its line of view
        is square to the road, and {oblique} otherwise.
    values:
      perpendicular: {value: 2.5 m, title: {es: Con eje visual perpendicular, en: With a square line of view}}
      oblique: {value: 4 m, title: {es: Con otro eje visual, en: With any other line of view}}

  - id: advertising_min_setback
    kind: formula
    title: {es: Distancia mínima de un anuncio a la solera, en: Minimum distance from an advertisement to the kerb}
    source: {label: "3.02.203", lines: [2696, 2698]}
    inputs:
      perpendicular_view: {title: {es: Eje visual perpendicular a la vía, en: Line of view square to the road}, type: boolean}
    formula: advertising_setbacks.perpendicular if perpendicular_view else advertising_setbacks.oblique
    unit: m
    examples:
      - {by: us, inputs: {perpendicular_view: true}, value: 2.5}
      - {by: us, inputs: {perpendicular_view: false}, value: 4}

  - id: require_advertisement_offset
    kind: requirement
    force: required
    title: {es: Retiro del anuncio, en: Set-back of the advertisement}
    source: {label: "3.02.203", lines: [2698, 2698]}
    element: advertisement
    judges: offset
    inputs:
      perpendicular_view: {title: {es: Eje visual perpendicular a la vía, en: Line of view square to the road}, type: boolean}
    min: advertising_min_setback(perpendicular_view)
    examples:
      - {by: us, inputs: {perpendicular_view: false}, value: {min: 4}}
