# yaml-language-server: $schema=../../schemas/vocabulary.schema.json
# One quantity has one name in every standard, and rules that answer the same question share their id and inputs; a
# standard adds an input only for a distinction of its own. Names take American spelling (curb, truck, center).
format: 1
quantities:
  design_speed:
    title: {es: Velocidad de diseño, en: Design speed}
    unit: km/h
    above: 0
    max: 300
    aliases: [velocidad, velocidad de proyecto, velocidad específica, speed]
  ramp_speed:
    title: {es: Velocidad del ramal, en: Ramp speed}
    unit: km/h
    min: 0
    max: 300
    aliases: [velocidad del enlace]
  speed:
    title: {es: Velocidad de circulación, en: Running speed}
    unit: km/h
    min: 0
    max: 300
  speed_a:
    title: {es: Velocidad del primer vehículo, en: Speed of the first vehicle}
    unit: km/h
    min: 0
    max: 300
  speed_b:
    title: {es: Velocidad del segundo vehículo, en: Speed of the second vehicle}
    unit: km/h
    min: 0
    max: 300
  radius:
    title: {es: Radio, en: Radius}
    unit: m
    above: 0
    infinite: true
  control_radius:
    title: {es: Radio de control, en: Control radius}
    unit: m
    above: 0
    max: 500
  grade:
    title: {es: Pendiente longitudinal, en: Grade}
    unit: "%"
    min: -100
    max: 100
    aliases: [pendiente, inclinación, gradient]
  superelevation:
    title: {es: Peralte, en: Superelevation}
    unit: "%"
    min: -100
    max: 100
    aliases: [sobreelevación]
  start_superelevation:
    title: {es: Peralte inicial, en: Superelevation at the start}
    unit: "%"
    min: -100
    max: 100
  end_superelevation:
    title: {es: Peralte final, en: Superelevation at the end}
    unit: "%"
    min: -100
    max: 100
  main_cross_slope:
    title: {es: Pendiente transversal de la vía principal, en: Cross slope of the main road}
    unit: "%"
    min: -100
    max: 100
  max_superelevation:
    title: {es: Peralte máximo, en: Maximum superelevation}
    unit: "%"
    min: 0
    max: 100
  heavy_share:
    title: {es: Proporción de vehículos pesados, en: Share of heavy vehicles}
    unit: "%"
    min: 0
    max: 100
    aliases: [pesados, vehículos pesados]
  weaving_share:
    title: {es: Proporción del tránsito que se trenza, en: Share of weaving traffic}
    unit: "%"
    min: 0
    max: 100
  angle:
    title: {es: Ángulo, en: Angle}
    unit: deg
    min: 0
    max: 360
  turn_angle:
    title: {es: Ángulo de giro, en: Turn angle}
    unit: deg
    min: 0
    max: 360
    aliases: [deflexión]
  min_angle:
    title: {es: Menor ángulo entre ramales, en: Smallest angle between legs}
    unit: deg
    above: 0
    max: 180
    aliases: [ángulo mínimo]
  skew:
    title: {es: Esviaje, en: Skew}
    unit: deg
    min: 0
    max: 90
  length:
    title: {es: Longitud, en: Length}
    unit: m
    min: 0
    aliases: [largo, desarrollo]
  distance_along:
    title: {es: Distancia desde el inicio de la transición, en: Distance from the start of the transition}
    unit: m
    min: 0
  width:
    title: {es: Ancho, en: Width}
    unit: m
    min: 0
    max: 500
    aliases: [anchura]
  height:
    title: {es: Altura, en: Height}
    unit: m
    min: 0
    max: 500
    aliases: [alto]
  area:
    title: {es: Superficie, en: Area}
    unit: m2
    min: 0
    aliases: [área]
  offset:
    title: {es: Desplazamiento lateral, en: Lateral offset}
    unit: m
    min: 0
    max: 500
    aliases: [retranqueo]
  entry_width:
    title: {es: Ancho medio de las entradas, en: Mean entry width}
    unit: m
    above: 0
    max: 500
  lane_width:
    title: {es: Ancho de pista, en: Lane width}
    unit: m
    min: 0
    max: 500
    aliases: [ancho de carril]
  shoulder_width:
    title: {es: Ancho del arcén estabilizado, en: Stabilised shoulder width}
    unit: m
    min: 0
    max: 500
    aliases: [arcén, berma, acotamiento, ancho de berma, ancho del arcén]
  carriageway_width:
    title: {es: Ancho de calzada, en: Carriageway width}
    unit: m
    min: 0
    max: 500
    aliases: [calzada]
  sidewalk_width:
    title: {es: Ancho de acera, en: Sidewalk width}
    unit: m
    min: 0
    max: 500
    aliases: [acera, vereda, banqueta, ancho de vereda, ancho de banqueta]
  median_width:
    title: {es: Ancho de mediana, en: Median width}
    unit: m
    min: 0
    max: 500
    aliases: [mediana, faja separadora]
  right_of_way:
    title: {es: Ancho entre líneas oficiales, en: Right of way}
    unit: m
    min: 0
    max: 500
    aliases: [derecho de vía]
  crossroad_carriageway_width:
    title: {es: Ancho de calzada de la vía transversal, en: Carriageway width of the crossroad}
    unit: m
    min: 0
    max: 500
  crossroad_total_width:
    title: {es: Ancho de la vía transversal con sus arcenes, en: Width of the crossroad with its shoulders}
    unit: m
    min: 0
    max: 500
  crossroad_median_width:
    title: {es: Ancho de mediana de la vía transversal, en: Median width of the crossroad}
    unit: m
    min: 0
    max: 500
  transition_length:
    title: {es: Longitud de la curva de transición, en: Transition length}
    unit: m
    min: 0
    aliases: [longitud de transición]
  taper_length:
    title: {es: Longitud de la cuña, en: Taper length}
    unit: m
    min: 0
    aliases: [cuña, largo de cuña]
  storage_length:
    title: {es: Longitud de espera, en: Storage length}
    unit: m
    min: 0
    aliases: [almacenamiento, longitud de almacenamiento]
  lateral_clearance:
    title: {es: Despeje lateral, en: Lateral clearance}
    unit: m
    min: 0
    max: 500
    aliases: [despeje]
  parameter:
    title: {es: Parámetro de la clotoide, en: Clothoid parameter}
    unit: m
    min: 0
    aliases: [parámetro, parámetro A]
  k:
    title: {es: Parámetro de la curva vertical, en: Vertical curve parameter}
    unit: m
    min: 0
    aliases: [parámetro K]
  grade_change:
    title: {es: Cambio de pendiente, en: Change of grade}
    unit: "%"
    min: -200
    max: 200
    aliases: [diferencia de pendientes, diferencia algebraica]
  radius_ratio:
    title: {es: Razón entre los radios de dos arcos contiguos, en: Ratio of the radii of two adjoining arcs}
    min: 1
    max: 1000000
  larger_radius:
    title: {es: Radio mayor de dos arcos contiguos, en: Larger radius of two adjoining arcs}
    unit: m
    above: 0
  inner_arc_radius:
    title: {es: Radio del arco contiguo más cerrado, en: Radius of the sharper adjoining arc}
    unit: m
    above: 0
  apex_radius:
    title: {es: Radio donde se unen dos clotoides sin arco, en: Radius where two spirals meet with no arc}
    unit: m
    above: 0
  previous_radius:
    title: {es: Radio del arco anterior, en: Radius of the arc before}
    unit: m
    above: 0
  next_radius:
    title: {es: Radio del arco siguiente, en: Radius of the arc after}
    unit: m
    above: 0
  between:
    title: {es: Lo que une la recta, en: What the tangent joins}
    aliases: [entre]
    choices:
      same_direction: {es: arcos del mismo sentido, en: arcs of the same hand, aliases: [mismo sentido, ovoide, same]}
      reverse: {es: arcos de sentido contrario, en: arcs of opposite hands, aliases: [sentido contrario, distinto sentido, S]}
      other: {es: una clotoide o un extremo, en: a spiral or an end, aliases: [otro, clotoides, spirals]}
  turning_volume:
    title: {es: Vehículos que giran, en: Turning volume}
    unit: veh/h
    min: 0
    aliases: [volumen de giro]
  curbs:
    title: {es: Lados con bordillo elevado, en: Sides with a raised kerb}
    type: integer
    min: 0
    max: 2
    aliases: [bordillos, soleras, guarniciones, kerbs]
  lanes:
    title: {es: Número de pistas, en: Number of lanes}
    type: integer
    min: 1
    max: 50
    aliases: [pistas, carriles]
  legs:
    title: {es: Número de ramales, en: Number of legs}
    type: integer
    min: 3
    max: 50
    aliases: [ramales, ramas]
  level:
    title: {es: Nivel de exigencia, en: Level}
    aliases: [nivel]
    default: minimum
    choices:
      minimum: {es: mínimo, en: minimum, aliases: [mínima, absoluto, mínimo absoluto, M.Abs, ABS]}
      desirable: {es: deseable, en: desirable, aliases: [mínimo deseable, mínimo recomendable, recomendable, recomendado, preferible, M.Rec, DES]}
  operation:
    title: {es: Tipo de operación, en: Operation}
    aliases: [operación, caso]
    choices:
      one_lane: {es: un carril sin adelantamiento, en: one lane with no passing, aliases: ['1', I, caso 1, caso I, un carril, una vía, una pista, un carril sin rebase, una pista sin adelantamiento]}
      one_lane_passing: {es: un carril con adelantamiento, en: one lane with passing, aliases: ['2', II, caso 2, caso II, un carril con rebase, una pista con adelantamiento, una vía con adelantamiento]}
      two_lanes: {es: dos carriles, en: two lanes, aliases: ['3', III, caso 3, caso III, dos vías, dos pistas]}
  traffic:
    title: {es: Composición del tránsito, en: Traffic mix}
    aliases: [tráfico, tránsito]
    choices:
      light: {es: ligero, en: light, aliases: [I, A, hipótesis I, condición A, caso A, ligeros, liviano, livianos]}
      mixed: {es: mixto, en: mixed, aliases: [II, B, hipótesis II, condición B, caso B]}
      heavy: {es: pesado, en: heavy, aliases: [III, C, hipótesis III, condición C, caso C, pesados]}
  vehicle:
    title: {es: Vehículo de diseño, en: Design vehicle}
    aliases: [vehículo, vehículo de proyecto, vehículo tipo]
    choices:
      L: {es: vehículo ligero, en: light vehicle, aliases: [ligero, liviano, automóvil, car]}
      C: {es: camión, en: lorry, aliases: [truck]}
      VA: {es: vehículo articulado, en: articulated vehicle, aliases: [V.A., articulado, articulated]}
  road_class:
    title: {es: Categoría de la vía, en: Road class}
    aliases: [categoría, clase de vía, tipo de vía]
    choices:
      express: {es: expresa, en: express, aliases: [vía expresa, expresas, E]}
      trunk: {es: troncal, en: trunk, aliases: [vía troncal, troncales, T]}
      collector: {es: colectora, en: collector, aliases: [vía colectora, colectoras, colectora-distribuidora, C, C-D]}
      service: {es: de servicio, en: service, aliases: [servicio, vía de servicio, S]}
      local: {es: local, en: local, aliases: [vía local, locales, L]}
  nose:
    title: {es: Remate de la mediana, en: Median nose}
    aliases: [remate, punta, nariz]
    choices:
      semicircle: {es: semicircular, en: semicircle, aliases: [semicírculo, semi-círculo, A]}
      bullet: {es: punta de bala, en: bullet nose, aliases: [punta de proyectil, punta proyectil, punta de bala simétrica, punta proyectil simétrico, simétrica, simétrico, B]}
      bullet_asymmetric: {es: punta de bala asimétrica, en: asymmetric bullet nose, aliases: [punta de proyectil asimétrica, punta proyectil asimétrico, asimétrica, asimétrico, C]}
  maneuver:
    title: {es: Maniobra de vuelta en U, en: U-turn manoeuvre}
    aliases: [maniobra]
    choices:
      inner_to_inner: {es: interior a interior, en: inner lane to inner lane, aliases: [de carril interior a carril interior, pista interior a pista interior]}
      inner_to_outer: {es: interior a exterior, en: inner lane to outer lane, aliases: [de carril interior a carril exterior, pista interior a pista exterior]}
      inner_to_shoulder: {es: interior a arcén, en: inner lane to shoulder, aliases: [interior a acotamiento, interior a berma, de carril interior al acotamiento, pista interior a berma]}
      outer_to_outer: {es: exterior a exterior, en: outer lane to outer lane, aliases: [de carril exterior a carril exterior, pista exterior a pista exterior]}
      outer_to_shoulder: {es: exterior a arcén, en: outer lane to shoulder, aliases: [exterior a acotamiento, exterior a berma, de carril exterior al acotamiento, pista exterior a berma]}
      shoulder_to_shoulder: {es: arcén a arcén, en: shoulder to shoulder, aliases: [acotamiento a acotamiento, berma a berma, de acotamiento a acotamiento]}
  curve:
    title: {es: Tipo de curva vertical, en: Kind of vertical curve}
    aliases: [curva, tipo de curva]
    choices:
      crest: {es: convexa, en: crest, aliases: [cresta, en cresta, convexo, Kv]}
      sag_lit: {es: cóncava iluminada, en: lit sag, aliases: [cóncava con iluminación, Kci]}
      sag_unlit: {es: cóncava sin iluminación, en: unlit sag, aliases: [cóncava no iluminada, Kc]}
  fleet:
    title: {es: Vehículos largos previstos, en: Long vehicles expected}
    aliases: [flota]
    choices:
      articulated: {es: articulados, en: articulated, aliases: [articulado]}
      rigid: {es: rígidos, en: rigid, aliases: [rígido]}
      unknown: {es: desconocidos, en: unknown, aliases: [desconocido, desconocida, desconocidas]}
  shape:
    title: {es: Forma de la isleta, en: Island shape}
    aliases: [forma]
    choices:
      triangular: {es: triangular, en: triangular, aliases: [triangle]}
      elongated: {es: alargada, en: elongated, aliases: [gota, teardrop]}
