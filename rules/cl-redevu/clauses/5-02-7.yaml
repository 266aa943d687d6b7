# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  surface_use:
    title: {es: Superficie que queda debajo, en: Surface beneath}
    default: vehicles
    choices:
      vehicles: {es: vehicular, en: for vehicles}
      pedestrians: {es: peatonal o ciclista, en: for pedestrians or cyclists}
      margin: {es: peatonal o ciclista junto a la calzada, en: for pedestrians or cyclists next to the carriageway}
elements:
  clearance: {es: Gálibo, en: Clearance}
items:
  - id: s5_02_7
    kind: section
    title: {es: Luces libres (gálibos), en: Clearances}
    source: {label: "5.02.7", lines: [4884, 4910]}
    text:
      es: Espacio que debe quedar despejado sobre la vía y a sus costados.
      en: The space that must stay clear above the road and at its sides.

  - id: s5_02_701
    kind: section
    title: {es: Aspectos generales, en: General}
    source: {label: "5.02.701", lines: [4886, 4890]}
    text:
      es: El gálibo es el contorno libre mínimo, no la forma que deba tener la estructura.
      en: The clearance is the least free outline, not the shape that a structure must have.

  - id: clear_envelope
    kind: clause
    force: required
    title: {es: Sección libre, en: Clear section}
    source: {label: "5.02.701", lines: [4886, 4890]}
    text:
      es: >-
        Junto a túneles, puentes y muros queda espacio para que los vehículos de diseño pasen sin roce, con visibilidad y sin
        sentirse encajonados.
      en: >-
        At tunnels, bridges and walls there is room for the design vehicles to pass untouched, with a clear view and without feeling
        hemmed in.

  - id: s5_02_702
    kind: section
    title: {es: Luces libres laterales, en: Lateral clearances}
    source: {label: "5.02.702", lines: [4892, 4900]}
    text:
      es: Distingue el lado derecho del izquierdo. Sus valores estaban en una lámina que falta.
      en: Tells the right side from the left. Its values were in a figure that is absent.

  - id: side_clearance_measure
    kind: clause
    force: required
    title: {es: Medición de la luz lateral, en: Measuring the side clearance}
    source: {label: "5.02.702", lines: [4892, 4896]}
    text:
      es: >-
        Va del borde de la calzada a todo objeto de más de {obstacle_height} de alto. En calzadas unidireccionales se considera
        también la izquierda (L.L.I.), que pesa menos que la derecha (L.L.D.).
      en: >-
        It runs from the carriageway's edge to any object over {obstacle_height} high. On one-way carriageways the left one (L.L.I.)
        also counts, though it matters less than the right (L.L.D.).
    values:
      obstacle_height:
        value: 0.15 m
        title: {es: Altura desde la que un objeto es obstáculo, en: Height from which an object is an obstacle}

  - id: side_min_clearance
    kind: decision
    title: {es: Luz libre lateral mínima, en: Minimum side clearance}
    source: {label: "5.02.702", lines: [4898, 4898]}
    unit: m
    cases:
      - refuse: not_stated
        because:
          es: >-
            Los mínimos estaban en la lámina 5.02.702 A, que falta en la transcripción. Para el interior de una curva, véase
            [[lateral_clearance]].
          en: >-
            The minima were in figure 5.02.702 A, which is absent from the transcription. For the inside of a curve, see
            [[lateral_clearance]].
    errata:
      - line: 4898
        status: missing
        printed: La tabla que aparece en la referida lámina
        evidence:
          es: Falta la lámina 5.02.702 A, con la tabla de L.L.I. y L.L.D. mínimas.
          en: Figure 5.02.702 A, with the table of minimum L.L.I. and L.L.D., is absent.
    examples:
      - {by: us, inputs: {}, status: not_stated}

  - id: side_clearance_on_curves
    kind: clause
    force: required
    title: {es: Obstáculos al interior de una curva, en: Obstacles inside a curve}
    source: {label: "5.02.702", lines: [4900, 4900]}
    text:
      es: "Allí manda la visibilidad: se aplica [[2.02.503 (2)]]."
      en: "There, sight distance governs: [[2.02.503 (2)]] applies."

  - id: s5_02_703
    kind: section
    title: {es: Luces libres verticales, en: Vertical clearances}
    source: {label: "5.02.703", lines: [4902, 4910]}
    text:
      es: Altura libre sobre vehículos, peatones y ciclistas.
      en: Headroom over vehicles, pedestrians and cyclists.

  - id: headroom_limits
    kind: clause
    force: required
    title: {es: Altura libre, en: Headroom}
    source: {label: "5.02.703", lines: [4902, 4904]}
    text:
      es: >-
        Toda superficie que pueda pisar un vehículo tiene {vehicles} libres. Sobre peatones y ciclistas bastan {pedestrians}, menos
        en los {margin} contiguos a la zona vehicular.
      en: >-
        Every surface that a vehicle can use has {vehicles} clear. Over pedestrians and cyclists {pedestrians} is enough, except in
        the {margin} next to the vehicle area.
    values:
      vehicles: {value: 4.5 m, title: {es: Sobre vehículos, en: Over vehicles}}
      pedestrians: {value: 2.5 m, title: {es: Sobre peatones y ciclistas, en: Over pedestrians and cyclists}}
      margin: {value: 0.5 m, title: {es: Franja que conserva la altura vehicular, en: Strip that keeps the vehicle headroom}}
    notes:
      - text:
          es: >-
            [[grade_allowances]] y [[underpass_sight_line]] cuentan con pasos inferiores de gálibo reducido, pero este tópico no dice
            cuándo se admiten.
          en: >-
            [[grade_allowances]] and [[underpass_sight_line]] reckon with low-headroom underpasses, but this section does not say
            when they are allowed.

  - id: min_vertical_clearance
    kind: formula
    title: {es: Luz libre vertical mínima, en: Minimum vertical clearance}
    source: {label: "5.02.703", lines: [4902, 4904]}
    inputs: [surface_use]
    formula: headroom_limits.pedestrians if surface_use == pedestrians else headroom_limits.vehicles
    unit: m
    examples:
      - {by: us, inputs: {surface_use: vehicles}, value: 4.5}
      - {by: us, inputs: {surface_use: pedestrians}, value: 2.5}
      - {by: us, inputs: {surface_use: margin}, value: 4.5}

  - id: require_vertical_clearance
    kind: requirement
    force: required
    title: {es: Luz libre vertical, en: Vertical clearance}
    source: {label: "5.02.703", lines: [4902, 4904]}
    element: clearance
    judges: height
    inputs: [surface_use]
    min: min_vertical_clearance(surface_use)
    examples:
      - {by: us, inputs: {surface_use: vehicles}, value: {min: 4.5}}

  - id: s5_02_8
    kind: section
    title: {es: Perfiles tipo, en: Typical sections}
    source: {label: "5.02.8", lines: [4912, 4962]}
    text:
      es: Comenta perfiles de referencia para tránsito común, buses y bicicletas. No agotan las posibilidades.
      en: Discusses reference sections for general traffic, buses and bicycles. They do not exhaust the options.

  - id: minor_street_section
    kind: clause
    force: recommended
    title: {es: Vías locales y de servicio, en: Local and service streets}
    source: {label: "5.02.8", lines: [4918, 4920]}
    text:
      es: >-
        Pueden tener {lanes} pistas entre aceras elevadas. La vereda se aparta de la calzada, y postes y grifos van en la franja
        intermedia.
      en: >-
        They may have {lanes} lanes between raised sidewalks. The footway is set back from the carriageway, and poles and hydrants
        go in the strip between.
    values:
      lanes: {value: 2, printed: dos, title: {es: Pistas, en: Lanes}}

  - id: arterial_section
    kind: clause
    force: recommended
    title: {es: Vías colectoras y troncales, en: Collector and trunk roads}
    source: {label: "5.02.8", lines: [4922, 4922]}
    text:
      es: >-
        Es deseable separar las calzadas con una franja verde ancha, que aloje retornos y pistas de viraje a la izquierda. Las
        aceras van elevadas y las veredas, lejos del borde.
      en: >-
        The carriageways are best divided by a wide green strip, which can hold U-turns and left-turn lanes. Sidewalks are raised
        and footways kept far from the edge.

  - id: platform_width
    kind: clause
    force: required
    title: {es: Ancho de la plataforma, en: Width of the road}
    source: {label: "5.02.8", lines: [4924, 4924]}
    text:
      es: Responde a la categoría, a los anchos de [[lane_width_table]] y a las bandas de estacionamiento que haya.
      en: It follows from the class, the widths in [[lane_width_table]] and any parking lanes.

  - id: bus_route_sections
    kind: clause
    force: informative
    title: {es: Perfiles con buses, en: Sections with buses}
    source: {label: "5.02.8", lines: [4926, 4928]}
    text:
      es: >-
        Con muchos buses se muestran calzadas de {lanes} pistas, o pistas exclusivas segregadas al centro o a los costados, siempre
        con aceras elevadas y veredas retiradas.
      en: >-
        For heavy bus flows it shows carriageways of {lanes} lanes, or segregated busways in the centre or at the sides, always with
        raised sidewalks and set-back footways.
    values:
      lanes: {value: 3, printed: tres, title: {es: Pistas, en: Lanes}}

  - id: cycle_route_sections
    kind: clause
    force: informative
    title: {es: Perfiles con bicicletas, en: Sections with bicycles}
    source: {label: "5.02.8", lines: [4930, 4936]}
    text:
      es: >-
        Las ciclobandas van en la calzada, y las ciclopistas, en la acera o el separador central. Se dibujan de un sentido, aunque
        en la práctica abundan las de doble sentido.
      en: >-
        Cycle lanes lie in the carriageway, and cycle tracks on the sidewalk or central separator. They are drawn one-way, though
        two-way ones are more common in practice.
left_out:
  - {lines: [4938, 4962], reason: absent_figure, note: {es: Dibujos de los perfiles tipo., en: Drawings of the typical sections.}}
