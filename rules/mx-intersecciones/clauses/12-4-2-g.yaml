# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s12_4_2_g
    kind: section
    title: {es: Diseños para vueltas en U, en: Designs for U-turns}
    source: {label: 12.4.2 G, lines: [1292, 1357]}
    text:
      es: Dónde abrir retornos y qué faja, remate y longitud necesitan.
      en: Where to open U-turns, and what median, nose and length they need.

  - id: u_turn_locations
    kind: clause
    force: permitted
    title: {es: Dónde poner retornos, en: Where to put U-turns}
    source: {label: 12.4.2 G, lines: [1292, 1304]}
    text:
      es: >-
        Tras un cruce, para quien se equivocó o para los giros raros; antes de él, si allí estorbarían; donde se prohíbe cruzar de
        frente; y a intervalos, para conservación, vigilancia y acceso a los predios. Sustituir el cruce por un retorno en una vía
        rápida o cargada solo conviene con poco tránsito transversal y faja ancha.
      en: >-
        After a junction, for those who went wrong or for rare turns; before it, if they would be in the way there; where crossing
        straight over is banned; and at intervals, for upkeep, policing and access to properties. Replacing a crossing by a U-turn
        on a fast or busy road suits only light cross traffic and a wide median.

  - id: u_turn_spacing
    kind: clause
    force: recommended
    title: {es: Distancia entre retornos, en: Spacing of U-turns}
    source: {label: 12.4.2 G, lines: [1306, 1306]}
    text:
      es: Suele bastar uno cada {spacing}, sin que el intervalo tenga que ser regular.
      en: One every {spacing} is usually enough, and the interval need not be even.
    values:
      spacing: {value: 400..800 m, title: {es: Espaciamiento, en: Spacing}}

  - id: s12_4_2_g_1
    kind: section
    title: {es: Diseño mínimo, en: Minimum design}
    source: {label: 12.4.2 G (1), lines: [1308, 1351]}
    text:
      es: >-
        El ancho de faja depende del vehículo y de los carriles entre los que gira ([[Fig. 12.33]]), y decide la forma
        del remate ([[u_turn_nose_radii]]) y a quién resguarda la abertura ([[u_turn_service]]).
      en: >-
        The median width depends on the vehicle and on the lanes it turns between ([[Fig. 12.33]]), and settles the
        shape of the nose ([[u_turn_nose_radii]]) and whom the opening shelters ([[u_turn_service]]).

  - id: u_turn_single_movement
    kind: clause
    force: required
    title: {es: Vuelta de una sola vez, en: Turning in one movement}
    source: {label: 12.4.2 G (1), lines: [1308, 1308]}
    text:
      es: >-
        El retorno se hace sin maniobrar, mejor entre carriles interiores. Si la faja no da para ello se usan los exteriores y, en
        último caso y para pesados ocasionales, los acotamientos.
      en: >-
        The U-turn is made with no shunting, best between inner lanes. If the median is too narrow the outer ones are used and, as a
        last resort for the odd heavy vehicle, the shoulders.

  - id: u_turn_assumptions
    kind: clause
    force: informative
    title: {es: Supuestos de la Fig. 12.33, en: Assumptions of Fig. 12.33}
    source: {label: 12.4.2 G (1), lines: [1310, 1310]}
    text:
      es: >-
        Los carriles miden {lane_width} y la rueda trasera interna va a {wheel_clearance} de su borde; desde el acotamiento, va
        sobre la orilla de una calzada de {carriageway_width}.
      en: >-
        Lanes are {lane_width} wide and the inner rear wheel runs {wheel_clearance} from their edge; from the shoulder, it runs on
        the edge of a {carriageway_width} carriageway.
    values:
      lane_width: {value: 3.65 m, title: {es: Ancho de carril, en: Lane width}}
      wheel_clearance: {value: 0.60 m, title: {es: Separación de la rueda, en: Wheel clearance}}
      carriageway_width: {value: 7.30 m, title: {es: Ancho de calzada, en: Carriageway width}}

  - id: u_turn_width_comparison
    kind: clause
    force: informative
    title: {es: Comparación entre vehículos, en: Vehicles compared}
    source: {label: 12.4.2 G (1), lines: [1325, 1325]}
    text:
      es: El DE-1525 pide {extra_width} más de faja que el DE-1220, y el DE-610 queda más o menos a medio camino.
      en: The DE-1525 needs {extra_width} more median than the DE-1220, and the DE-610 lies roughly halfway.
    values:
      extra_width: {value: 3.00 m, title: {es: Ancho adicional, en: Extra width}}

  - id: u_turn_shelter
    kind: clause
    force: recommended
    title: {es: Espera en el retorno, en: Waiting at a U-turn}
    source: {label: 12.4.2 G (1), lines: [1327, 1327]}
    text:
      es: El vehículo detenido debería quedar fuera de los carriles. Una faja de {sheltering_width} resguarda a casi todos.
      en: A stopped vehicle should stand clear of the lanes. A median of {sheltering_width} shelters nearly all.
    values:
      sheltering_width: {value: 18.00 m, title: {es: Faja que resguarda a casi todos, en: Median that shelters nearly all}}

  - id: u_turn_nose_choice
    kind: clause
    force: required
    title: {es: Remate de un retorno, en: Nose of a U-turn}
    source: {label: 12.4.2 G (1), lines: [1337, 1339]}
    text:
      es: >-
        La forma no importa bajo {truck_width} de faja para camiones ni bajo {bullet_width} para automóviles. Como el retorno sirve
        sobre todo a estos, toda faja de más de {bullet_width} lleva punta de bala.
      en: >-
        The shape does not matter below a {truck_width} median for lorries or {bullet_width} for cars. As U-turns mainly serve cars,
        every median over {bullet_width} has a bullet nose.
    values:
      truck_width: {value: 12.00 m, title: {es: Faja desde la que importa a los camiones, en: Median from which it matters to lorries}}
      bullet_width: {value: 5.00 m, title: {es: Faja que exige punta de bala, en: Median that requires a bullet nose}}

  - id: u_turn_needs_bullet_nose
    kind: formula
    title: {es: Si el retorno debe rematarse en punta de bala, en: Whether the U-turn must have a bullet nose}
    source: {label: 12.4.2 G (1), lines: [1337, 1339]}
    inputs: [median_width]
    type: boolean
    formula: median_width > u_turn_nose_choice.bullet_width
    examples:
      - {by: us, inputs: {median_width: 5}, value: false}
      - {by: us, inputs: {median_width: 5.1}, value: true}

  - id: u_turn_opening_minimum
    kind: clause
    force: required
    title: {es: Longitud de un retorno, en: Length of a U-turn opening}
    source: {label: 12.4.2 G (1), lines: [1341, 1341]}
    text:
      es: Hacen falta unos {min_length}, o {car_length} si solo giran automóviles.
      en: About {min_length} is needed, or {car_length} if only cars turn.
    values:
      min_length: {value: 9.00 m, title: {es: Longitud mínima, en: Minimum length}}
      car_length: {value: 6.00 m, title: {es: Longitud para automóviles, en: Length for cars}}

  - id: u_turn_opening_length
    kind: formula
    title: {es: Longitud mínima de la abertura de un retorno, en: Minimum length of a U-turn opening}
    source: {label: 12.4.2 G (1), lines: [1341, 1341]}
    inputs:
      vehicle: {}
      nose: {optional: true}
    notices:
      - when: given(nose) and nose == semicircle
        code: advice
        text:
          es: En una faja ancha, el remate semicircular pide una abertura mayor, que el texto no cuantifica.
          en: In a wide median a semicircular nose needs a longer opening, which the text does not quantify.
    formula: u_turn_opening_minimum.car_length if vehicle == 'DE-335' else u_turn_opening_minimum.min_length
    unit: m
    examples:
      - {by: us, inputs: {vehicle: DE-335}, value: 6}
      - {by: us, inputs: {vehicle: DE-1220}, value: 9}
      - {by: us, inputs: {vehicle: DE-610, nose: semicircle}, value: 9, notice: advice}

  - id: require_u_turn_opening_length
    kind: requirement
    force: required
    title: {es: Abertura de un retorno, en: Opening of a U-turn}
    source: {label: 12.4.2 G (1), lines: [1341, 1341]}
    element: u_turn
    judges: length
    inputs: [vehicle]
    min: u_turn_opening_length(vehicle)
    examples:
      - {by: us, inputs: {vehicle: DE-610}, value: {min: 9}}

  - id: s12_4_2_g_2
    kind: section
    title: {es: Diseños especiales, en: Special designs}
    source: {label: 12.4.2 G (2), lines: [1353, 1357]}
    text:
      es: Retornos para vías rápidas o de faja angosta.
      en: U-turns for fast roads or narrow medians.

  - id: special_u_turns
    kind: clause
    force: permitted
    title: {es: Retornos especiales, en: Special U-turns}
    source: {label: 12.4.2 G (2), lines: [1353, 1357]}
    text:
      es: >-
        Puede ensancharse poco a poco la faja, o añadirse un carril de espera en ella o en la orilla exterior de la
        calzada.
      en: >-
        The median may be widened gradually, or a waiting lane added in it or on the outer edge of the carriageway.

  - id: special_u_turn_shelter
    kind: clause
    force: required
    title: {es: Resguardo en un retorno especial, en: Shelter at a special U-turn}
    source: {label: 12.4.2 G (2), lines: [1357, 1357]}
    text:
      es: Empiece donde empiece la vuelta, la faja es lo bastante ancha para resguardar al vehículo de proyecto.
      en: Wherever the turn begins, the median is wide enough to shelter the design vehicle.
