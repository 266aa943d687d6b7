# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s12_4_6
    kind: section
    title: {es: Ancho de la calzada en los enlaces, en: Carriageway width of turning roadways}
    source: {label: "12.4.6", lines: [1606, 1751]}
    text:
      es: El ancho depende del radio, del caso de operación, del tránsito y de las orillas ([[Tabla 12-H]]).
      en: Width depends on radius, operating case, traffic and edges ([[Tabla 12-H]]).

  - id: operation_case_1_term
    kind: definition
    title: {es: Caso I, en: Case I}
    source: {label: "12.4.6", lines: [1612, 1612]}
    text:
      es: Un carril de sentido único en que no se puede rebasar.
      en: A single one-way lane with no room to pass.

  - id: operation_case_2_term
    kind: definition
    title: {es: Caso II, en: Case II}
    source: {label: "12.4.6", lines: [1614, 1614]}
    text:
      es: Un carril de sentido único con sitio para sortear a un vehículo parado.
      en: A single one-way lane with room to get past a stopped vehicle.

  - id: operation_case_3_term
    kind: definition
    title: {es: Caso III, en: Case III}
    source: {label: "12.4.6", lines: [1615, 1615]}
    text:
      es: Un par de carriles, del mismo sentido o de sentidos opuestos.
      en: A pair of lanes, in the same or in opposite directions.

  - id: operation_case_choice
    kind: clause
    force: recommended
    title: {es: Elección del caso, en: Choice of case}
    source: {label: "12.4.6", lines: [1619, 1623]}
    text:
      es: >-
        El I es para enlaces cortos con tránsito moderado o bajo; el II, mientras baste un carril; el III, para doble sentido o más
        tránsito del que cabe en uno.
      en: >-
        Case I is for short roadways with moderate or light traffic; II, while one lane suffices; III, for two-way travel or more
        traffic than one lane holds.

  - id: turning_roadway_operation
    kind: decision
    title: {es: Caso de operación de un enlace, en: Operating case of a turning roadway}
    source: {label: "12.4.6", lines: [1619, 1623]}
    inputs:
      two_way: {title: {es: Doble sentido, en: Two-way}, type: boolean}
      over_lane_capacity:
        title: {es: El tránsito supera la capacidad de un carril, en: Traffic exceeds one lane's capacity}
        type: boolean
      short_minor:
        title: {es: Enlace corto con tránsito moderado o bajo, en: Short roadway with moderate or light traffic}
        type: boolean
        default: false
    choices:
      one_lane: {es: "caso I: un carril sin rebase", en: "case I: one lane with no passing"}
      one_lane_passing: {es: "caso II: un carril con rebase", en: "case II: one lane with passing"}
      two_lanes: {es: "caso III: dos carriles", en: "case III: two lanes"}
    cases:
      - {when: two_way or over_lane_capacity, then: two_lanes}
      - {when: short_minor, then: one_lane}
      - {then: one_lane_passing}
    examples:
      - {by: us, inputs: {two_way: false, over_lane_capacity: true}, value: two_lanes}
      - {by: us, inputs: {two_way: false, over_lane_capacity: false, short_minor: true}, value: one_lane}
      - {by: us, inputs: {two_way: false, over_lane_capacity: false}, value: one_lane_passing}

  - id: turning_width_components
    kind: clause
    force: informative
    title: {es: Componentes del ancho, en: Components of the width}
    source: {label: "12.4.6", lines: [1625, 1648]}
    text:
      es: >-
        El ancho suma la rodada de cada vehículo ([[curve_track_width]]), sus vuelos, la distancia libre entre ellos y
        un margen de maniobra ([[maneuver_width_allowance]]). En los casos II y III cuentan 2 rodadas, cada una la de su
        vehículo. Las fórmulas que combinan todo ello estaban en una figura perdida, así que el ancho se lee en la
        [[Tabla 12-H]].
      en: >-
        The width adds each vehicle's track ([[curve_track_width]]), its overhangs, the clearance between them and a
        margin for manoeuvre ([[maneuver_width_allowance]]). Cases II and III count 2 tracks, each that of its own
        vehicle. The formulas that combine all this were in a lost figure, so the width is read from [[Tabla 12-H]].
    errata:
      - line: 1633
        status: corrected
        printed: Fg
        corrected: F_B
        evidence:
          es: Así se llama el vuelo trasero en el resto del apartado.
          en: That is the rear overhang's symbol in the rest of the section.
      - line: 1648
        status: missing
        printed: Fig. 12.44
        evidence:
          es: "Solo queda la leyenda: sin sus fórmulas no puede recalcularse la Tabla 12-H."
          en: "Only the legend survives: without its formulas Tabla 12-H cannot be recomputed."

  - id: track_term
    kind: definition
    title: {es: Entrevía (EV), en: Track (EV)}
    source: {label: "12.4.6", lines: [1652, 1652]}
    text:
      es: Ancho del eje trasero, medido por fuera de las ruedas.
      en: The width of the rear axle, measured outside the wheels.

  - id: curve_track_width_term
    kind: definition
    title: {es: Ancho de la rodada en curva (U), en: Track width on a curve (U)}
    source: {label: "12.4.6", lines: [1654, 1654]}
    text:
      es: Franja que pisan las llantas al girar, de la delantera de fuera a la trasera de dentro.
      en: The strip that the tyres cover in a turn, from the outer front to the inner rear.

  - id: curve_track_width
    kind: formula
    title: {es: Ancho de la rodada de un vehículo rígido, en: Track width of a rigid vehicle on a curve}
    source: {label: "12.4.6", lines: [1654, 1660]}
    inputs:
      vehicle: {}
      turning_radius:
        title: {es: Radio de giro de la rueda delantera externa, en: Turning radius of the outer front wheel}
        unit: m
        symbol: R_G
        above: 0
    where:
      EV: design_vehicle_dimensions(vehicle).track
      DE: design_vehicle_dimensions(vehicle).wheelbase
    limits:
      - require: vehicle in ('DE-335', 'DE-450', 'DE-610')
        status: not_stated
        because:
          es: La fórmula no vale para semirremolques, y falta la Fig. 12.45, que daba sus valores.
          en: The formula does not hold for semitrailers, and Fig. 12.45, which gave their values, is absent.
      - require: R_G >= design_vehicle_dimensions(vehicle).min_turning_radius
        because:
          es: El vehículo no puede girar con menos radio que el de la [[Tabla 5-E]].
          en: The vehicle cannot turn on a smaller radius than that in [[Tabla 5-E]].
    formula: EV + R_G - sqrt(R_G^2 - DE^2)
    symbol: U
    unit: m
    errata:
      - line: 1660
        status: corrected
        printed: tabla 6-E
        corrected: tabla 5-E
        evidence: {es: La tabla de vehículos de esta copia lleva el título 5-E., en: The vehicle table in this copy is captioned 5-E.}
      - line: 1667
        status: missing
        printed: Fig.12.45
        evidence: {es: Era la única fuente de U para los semirremolques., en: It was the only source of U for semitrailers.}
    examples:
      - {by: us, inputs: {vehicle: DE-610, turning_radius: 20}, value: 3.543}
      - {by: us, inputs: {vehicle: DE-1220, turning_radius: 20}, status: not_stated}
      - {by: us, inputs: {vehicle: DE-610, turning_radius: 10}, status: out_of_range}

  - id: front_overhang_projection_term
    kind: definition
    title: {es: Proyección del vuelo delantero (FA), en: Front overhang projection (FA)}
    source: {label: "12.4.6", lines: [1662, 1662]}
    text:
      es: Lo que la esquina delantera de la carrocería sobresale, en sentido radial, de la rueda de fuera.
      en: How far the body's front corner swings out, radially, beyond the outer wheel.
    errata:
      - line: 1670
        status: missing
        printed: Fig.12.46
        evidence:
          es: Sus valores solo estaban en esta figura, y el texto no da fórmula.
          en: Its values were in this figure alone, and the text gives no formula.

  - id: rear_overhang_projection_term
    kind: definition
    title: {es: Proyección del vuelo trasero (FB), en: Rear overhang projection (FB)}
    source: {label: "12.4.6", lines: [1664, 1664]}
    text:
      es: Lo que la carrocería sobresale, en sentido radial, de la rueda trasera de dentro.
      en: How far the body stands out, radially, beyond the inner rear wheel.

  - id: rear_overhang_projection
    kind: clause
    force: informative
    title: {es: Valor del vuelo trasero, en: Size of the rear overhang}
    source: {label: "12.4.6", lines: [1672, 1672]}
    text:
      es: Un automóvil es {car_body_excess} más ancho que su entrevía y sobresale {car}; un camión, {truck}.
      en: A car is {car_body_excess} wider than its track and stands out {car}; a lorry, {truck}.
    values:
      car_body_excess: {value: 0.30 m, title: {es: Exceso de la carrocería, en: Extra width of the body}}
      car: {value: 0.15 m, title: {es: En automóviles, en: For cars}}
      truck: {value: 0 m, title: {es: En camiones, en: For lorries}}

  - id: maneuver_allowance_term
    kind: definition
    title: {es: Ancho adicional por dificultad de maniobra (Z), en: Extra width for difficulty of driving (Z)}
    source: {label: "12.4.6", lines: [1674, 1674]}
    text:
      es: Margen para la imprecisión de los conductores, constante en toda la curva y añadido por dentro.
      en: A margin for drivers' imprecision, constant round the curve and added on the inside.

  - id: maneuver_width_allowance
    kind: formula
    title: {es: Ancho adicional por dificultad de maniobra, en: Extra width for difficulty of driving}
    source: {label: "12.4.6", lines: [1674, 1682]}
    inputs:
      design_speed: {symbol: V}
      radius: {symbol: R}
    formula: sqrt(0.10 * V / R)
    symbol: Z
    unit: m
    errata:
      - line: 1676
        status: corrected
        in: formula
        printed: sqrt(0.10 * V / R)
        corrected: 0.10 * V / sqrt(R)
        evidence:
          es: >-
            El texto dice que Z ronda 0.60 m. Con los pares de la Tabla 12.E, la forma impresa da de 0.21 a 0.41, y la corregida, de
            0.56 a 0.65.
          en: >-
            The text says Z is about 0.60 m. On the pairs of Tabla 12.E the printed form gives 0.21 to 0.41, and the corrected one
            0.56 to 0.65.
    examples:
      - {by: us, inputs: {design_speed: 40, radius: 47}, value: 0.583, notice: erratum}
      - {by: us, inputs: {design_speed: 40, radius: 47}, value: 0.292, as_printed: true}

  - id: usual_maneuver_allowance
    kind: clause
    force: informative
    title: {es: Valor usual de Z, en: Usual value of Z}
    source: {label: "12.4.6", lines: [1684, 1684]}
    text:
      es: En las curvas de un cruce apenas se aparta de {allowance}.
      en: On junction curves it hardly departs from {allowance}.
    values:
      allowance: {value: 0.60 m, title: {es: Ancho adicional, en: Extra width}}

  - id: vehicle_clearance
    kind: clause
    force: required
    title: {es: Distancia libre entre vehículos (C), en: Clearance between vehicles (C)}
    source: {label: "12.4.6", lines: [1688, 1688]}
    text:
      es: Entre las carrocerías de los que se cruzan o rebasan quedan al menos {min_clearance}.
      en: At least {min_clearance} is left between the bodies of vehicles that meet or pass.
    values:
      min_clearance: {value: 1.20 m, title: {es: Distancia libre mínima, en: Minimum clearance}}

  - id: turning_width_allowances
    kind: clause
    force: informative
    title: {es: Márgenes de cada caso, en: Allowances in each case}
    source: {label: "12.4.6", lines: [1690, 1692]}
    text:
      es: >-
        El caso I no cuenta vuelos ni distancia libre. El II omite Z y deja {passing_clearance} entre vehículos. El III toma
        {two_lane_allowance} para Z y {two_lane_clearance} entre vehículos.
      en: >-
        Case I counts no overhangs or clearance. Case II drops Z and leaves {passing_clearance} between vehicles. Case III takes
        {two_lane_allowance} for Z and {two_lane_clearance} between vehicles.
    values:
      passing_clearance: {value: 0.60 m, title: {es: "Distancia libre, caso II", en: "Clearance, case II"}}
      two_lane_allowance: {value: 0.60 m, title: {es: "Z, caso III", en: "Z, case III"}}
      two_lane_clearance: {value: 1.20 m, title: {es: "Distancia libre, caso III", en: "Clearance, case III"}}

  - id: traffic_condition_a_term
    kind: definition
    title: {es: Condición de tránsito A, en: Traffic condition A}
    source: {label: "12.4.6", lines: [1696, 1696]}
    text:
      es: Casi todo automóviles (DE-335), con algún camión (DE-610).
      en: Nearly all cars (DE-335), with the odd lorry (DE-610).

  - id: traffic_condition_b_term
    kind: definition
    title: {es: Condición de tránsito B, en: Traffic condition B}
    source: {label: "12.4.6", lines: [1698, 1698]}
    text:
      es: Mandan los camiones (DE-610), con algún semirremolque.
      en: Lorries (DE-610) govern, with the odd semitrailer.

  - id: traffic_condition_c_term
    kind: definition
    title: {es: Condición de tránsito C, en: Traffic condition C}
    source: {label: "12.4.6", lines: [1700, 1700]}
    text:
      es: Mandan los semirremolques (DE-1220 o DE-1525).
      en: Semitrailers (DE-1220 or DE-1525) govern.

  - id: turning_roadway_shoulder
    kind: clause
    force: recommended
    title: {es: Acotamiento del enlace, en: Shoulder of the turning roadway}
    source: {label: "12.4.6", lines: [1751, 1751]}
    text:
      es: Fuera de poblado, el derecho suele continuar el del camino de acceso, aunque el sitio puede obligar a estrecharlo.
      en: Outside towns the right one usually carries on that of the approach road, though the site may force it narrower.
