# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  future_lane: {title: {es: Prevista como pista futura, en: Planned as a future lane}, type: boolean, default: false}
elements:
  parking_lane: {es: Banda de estacionamiento, en: Parking lane}
items:
  - id: s5_02_203
    kind: section
    title: {es: Las bandas longitudinales, en: Longitudinal strips}
    source: {label: "5.02.203", lines: [4398, 4431]}
    text:
      es: Franjas para estacionar o para bicicletas, adosadas a la pista exterior.
      en: Strips for parking or for bicycles, alongside the outer lane.

  - id: strip_position
    kind: clause
    force: permitted
    title: {es: Lugar de las bandas, en: Where strips go}
    source: {label: "5.02.203", lines: [4398, 4398]}
    text:
      es: >-
        Una banda de estacionamiento o una ciclobanda puede adosarse por fuera de la pista {lane_number} de cada sentido
        ([[lane_numbering]]).
      en: A parking lane or a cycle lane may be laid on the outside of lane {lane_number} in either direction ([[lane_numbering]]).
    values:
      lane_number: {value: 1, title: {es: Número de la pista exterior, en: Number of the outer lane}}

  - id: s5_02_203_1
    kind: section
    title: {es: Las bandas de estacionamiento, en: Parking lanes}
    source: {label: "5.02.203 (1)", lines: [4400, 4429]}
    text:
      es: Dónde se admiten, y su ancho e inclinación.
      en: Where they are allowed, and their width and slope.
    errata:
      - line: 4414
        status: missing
        printed: Fig 5.02.203(1)A
        evidence:
          es: Falta el dibujo con la geometría de las plazas en cada ángulo.
          en: The drawing with the layout of the spaces at each angle is absent.

  - id: parking_lane_location
    kind: clause
    force: required
    title: {es: Dónde se admiten, en: Where they are allowed}
    source: {label: "5.02.203 (1)", lines: [4400, 4400]}
    text:
      es: Las bandas de estacionamiento nunca van junto a una pista solobús ni en vías expresas, y no son deseables en troncales.
      en: Parking lanes never run beside a bus lane or on express roads, and are undesirable on trunk roads.
    errata:
      - line: 4400
        status: suspected
        in: answer
        evidence:
          es: Aquí solo se desaconsejan en troncales, pero 5.02.301 y la definición de vía troncal las prohíben.
          en: Here they are only discouraged on trunk roads, but 5.02.301 and the definition of a trunk road forbid them.

  - id: parking_lane_allowed
    kind: decision
    title: {es: Si se admite una banda de estacionamiento, en: Whether a parking lane is allowed}
    source: {label: "5.02.203 (1)", lines: [4400, 4400]}
    also: [{label: "5.02.301", lines: [4616, 4616]}]
    inputs: [road_class, lane_type]
    type: boolean
    cases:
      - {when: "road_class == express or lane_type in (bus, bus_pair)", then: false}
      - when: road_class == trunk
        then: false
        notice:
          code: erratum
          text:
            es: En troncales, 5.02.203 (1) la desaconseja y 5.02.301 la prohíbe; se sigue lo más estricto.
            en: On trunk roads, 5.02.203 (1) discourages it and 5.02.301 forbids it; the stricter is followed.
      - {when: "road_class in (collector, service, local)", then: true}
    examples:
      - {by: us, inputs: {road_class: local}, value: true}
      - {by: us, inputs: {road_class: trunk}, value: false, notice: erratum}
      - {by: us, inputs: {road_class: service, lane_type: bus}, value: false}

  - id: require_parking_lane_location
    kind: requirement
    force: required
    title: {es: Banda de estacionamiento donde no se admite, en: A parking lane where none is allowed}
    source: {label: "5.02.203 (1)", lines: [4400, 4400]}
    also: [{label: "5.02.301", lines: [4616, 4616]}]
    text:
      es: No se admite banda de estacionamiento en vías expresas ni troncales, ni junto a una pista solobús.
      en: No parking lane is allowed on an express or trunk road, or beside a bus lane.
    element: parking_lane
    judges: width
    inputs:
      road_class: {optional: true}
      lane_type: {title: {es: Tipo de la pista vecina, en: Type of the lane beside it}}
    when: lane_type in (bus, bus_pair) or (given(road_class) and not parking_lane_allowed(road_class, lane_type))
    max: 0
    derived:
      - numbers: [0]
        reason:
          es: Donde la banda no se admite, su ancho ha de ser nulo.
          en: Where no strip is allowed, its width must be zero.
    examples:
      - {by: us, inputs: {road_class: express}, value: {max: 0}}

  - id: parking_lane_siting
    kind: clause
    force: recommended
    title: {es: Emplazamiento, en: Siting}
    source: {label: "5.02.203 (1)", lines: [4400, 4402]}
    text:
      es: Van mejor en tramos rectos, planos y visibles de lejos, y su beneficio debe compensar la capacidad que quitan.
      en: >-
        They are best on straight, level stretches that can be seen from afar, and their benefit should make up for the capacity
        that they take.

  - id: angled_parking_margin
    kind: clause
    force: recommended
    title: {es: Estacionamiento en ángulo, en: Angled parking}
    source: {label: "5.02.203 (1)", lines: [4417, 4421]}
    text:
      es: >-
        Con {easy_angles} se entra, y a veces se sale, con más facilidad. Los anchos en ángulo ya traen una holgura; si hay espacio
        se suman {extra_width}.
      en: >-
        At {easy_angles} it is easier to drive in, and sometimes out. The angled widths already hold a margin; where there is room,
        {extra_width} is added.
    values:
      easy_angles: {value: 35..50 deg, title: {es: Ángulos más cómodos, en: Easiest angles}}
      extra_width: {value: 0.5 m, title: {es: Holgura adicional, en: Further margin}}

  - id: future_lane_slope
    kind: clause
    force: required
    title: {es: Banda que podría ser pista, en: A strip that may become a lane}
    source: {label: "5.02.203 (1)", lines: [4423, 4423]}
    text:
      es: Si más adelante puede servir de pista, la banda sigue la inclinación de la pista vecina.
      en: If it may later serve as a lane, the strip follows the cross slope of the lane beside it.

  - id: parking_lane_slopes
    kind: clause
    force: required
    title: {es: Quiebre y drenaje de la banda, en: Break and drainage of the strip}
    source: {label: "5.02.203 (1)", lines: [4425, 4425]}
    text:
      es: >-
        Si no será pista, la banda puede quebrarse hasta {max_break} respecto de la calzada. Para drenar conserva más de
        {min_steepest} en la línea de máxima pendiente y al menos {min_outward} hacia afuera.
      en: >-
        If it will not become a lane, the strip may break from the carriageway by up to {max_break}. To drain, it keeps over
        {min_steepest} along the steepest line and at least {min_outward} outwards.
    values:
      max_break: {value: 8 %, title: {es: Quiebre máximo, en: Greatest break}}
      min_steepest: {value: 1.5 %, title: {es: Máxima pendiente que debe superarse, en: Steepest slope to be exceeded}}
      min_outward: {value: 0.5 %, title: {es: Inclinación mínima hacia afuera, en: Least outward slope}}

  - id: parking_lane_on_high_side
    kind: clause
    force: recommended
    title: {es: Banda en el lado alto del peralte, en: A strip on the high side of a curve}
    source: {label: "5.02.203 (1)", lines: [4427, 4427]}
    text:
      es: Si no será pista, vierte hacia afuera con {minimum} o, mejor, con {desirable}.
      en: If it will not become a lane, it falls outwards at {minimum} or, better, at {desirable}.
    values:
      minimum: {value: 0.5 %, title: {es: Inclinación mínima, en: Least slope}}
      desirable: {value: 1 %, title: {es: Inclinación preferible, en: Preferred slope}}

  - id: raised_parking_lane
    kind: clause
    force: permitted
    title: {es: Banda elevada, en: A raised strip}
    source: {label: "5.02.203 (1)", lines: [4429, 4429]}
    text:
      es: Si no será pista, puede ir {step} más alta, tras una solera.
      en: If it will not become a lane, it may stand {step} higher, behind a kerb.
    values:
      step: {value: 5..10 cm, title: {es: Desnivel, en: Step}}

  - id: require_parking_lane_width
    kind: requirement
    force: required
    title: {es: Ancho de la banda de estacionamiento, en: Width of the parking lane}
    source: {label: Tabla 5.02.203 (1) A, lines: [4404, 4421]}
    element: parking_lane
    judges: width
    inputs: [parking_angle]
    min: parking_lane_min_width(parking_angle)
    desirable_min: parking_lane_min_width(parking_angle) + angled_parking_margin.extra_width if parking_angle > 0 else none
    examples:
      - {by: us, inputs: {parking_angle: 50}, value: {min: 5.50, desirable_min: 6.00}}
      - {by: us, inputs: {parking_angle: 0}, value: {min: 2.00}}

  - id: require_parking_lane_slope_break
    kind: requirement
    force: required
    title: {es: Quiebre entre la banda y la pista, en: Break between the strip and the lane}
    source: {label: "5.02.203 (1)", lines: [4423, 4425]}
    element: parking_lane
    judges: slope_break
    absolute: true
    inputs: [future_lane]
    max: 0 if future_lane else parking_lane_slopes.max_break
    derived:
      - numbers: [0]
        reason:
          es: Igual inclinación que la pista es un quiebre nulo.
          en: The same slope as the lane is a break of zero.
    examples:
      - {by: us, inputs: {future_lane: false}, value: {max: 8}}
      - {by: us, inputs: {future_lane: true}, value: {max: 0}}

  - id: require_parking_lane_outward_slope
    kind: requirement
    force: required
    title: {es: Inclinación de la banda hacia afuera, en: Outward slope of the strip}
    source: {label: "5.02.203 (1)", lines: [4423, 4427]}
    element: parking_lane
    judges: outward_slope
    inputs:
      outward_slope: {}
      future_lane: {}
      high_side: {default: false}
    when: not future_lane
    min: parking_lane_slopes.min_outward
    desirable_min: parking_lane_on_high_side.desirable if high_side else none
    examples:
      - {by: us, inputs: {high_side: true}, value: {min: 0.5, desirable_min: 1}}

  - id: require_parking_lane_drainage
    kind: requirement
    force: required
    title: {es: Drenaje de la banda de estacionamiento, en: Drainage of the parking lane}
    source: {label: "5.02.203 (1)", lines: [4423, 4425]}
    element: parking_lane
    judges: steepest_slope
    strict: true
    inputs: [future_lane]
    when: not future_lane
    min: parking_lane_slopes.min_steepest
    examples:
      - {by: us, inputs: {}, value: {min: 1.5}}
      - {by: us, inputs: {future_lane: true}, value: {min: ~}}

  - id: s5_02_203_2
    kind: section
    title: {es: Las ciclobandas, en: Cycle lanes}
    source: {label: "5.02.203 (2)", lines: [4431, 4431]}
    text:
      es: Una franja algo elevada junto a la pista exterior favorece el uso de la bicicleta.
      en: A slightly raised strip beside the outer lane encourages cycling.
    errata:
      - line: 4431
        status: missing
        printed: Estas bandas cuando la primera pista es solobus
        evidence:
          es: "La frase perdió su verbo: no se sabe qué dispone para una ciclobanda junto a una pista solobús."
          en: "The sentence lost its verb: what it lays down for a cycle lane beside a bus lane is unknown."

  - id: raised_cycle_lane
    kind: clause
    force: permitted
    title: {es: Ciclobanda elevada, en: A raised cycle lane}
    source: {label: "5.02.203 (2)", lines: [4431, 4431]}
    text:
      es: >-
        Para favorecer la bicicleta puede crearse, junto a la pista {lane_number}, una banda {step} más alta y de no menos de
        {min_width} de ancho.
      en: To favour cycling, a strip may be built beside lane {lane_number}, {step} higher and no less than {min_width} wide.
    values:
      lane_number: {value: 1, title: {es: Número de la pista exterior, en: Number of the outer lane}}
      step: {value: 5..10 cm, title: {es: Desnivel, en: Step}}
      min_width: {value: 2 m, title: {es: Ancho mínimo, en: Minimum width}}
    errata:
      - line: 4431
        status: suspected
        at: {field: min_width}
        printed: 2
        evidence:
          es: La Tabla 5.02.202 (4) B da a las ciclobandas 1,75 m recomendables y 1,50 m absolutos.
          en: Table 5.02.202 (4) B gives cycle lanes a recommended 1.75 m and an absolute 1.50 m.
