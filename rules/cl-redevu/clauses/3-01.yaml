# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  promenade: {es: Paseo, en: Promenade}
items:
  - id: s3
    kind: section
    title: {es: Zonas peatonales, en: Pedestrian areas}
    source: {label: "3", lines: [2274, 2815]}
    text:
      es: >-
        Describe los espacios reservados a quien camina y da las medidas de sus franjas, zonas de espera, pasos a desnivel y
        accesos.
      en: >-
        Describes the spaces kept for people on foot and sizes their strips, waiting areas, grade-separated crossings and
        approaches.

  - id: s3_01
    kind: section
    title: {es: Tipos de zona peatonal, en: Kinds of pedestrian area}
    source: {label: "3.01", lines: [2276, 2408]}
    text:
      es: >-
        Presenta aceras, calles peatonales, paseos, plazas, plazoletas, islas refugio y esquinas como lugares de vida pública,
        además de tránsito.
      en: >-
        Presents sidewalks, pedestrian streets, promenades, squares, small squares, refuges and corners as places of public
        life as well as of movement.

  - id: pedestrian_area_functions
    kind: clause
    force: recommended
    title: {es: La calle es más que transporte, en: A street is more than transport}
    source: {label: "3.01", lines: [2280, 2286]}
    text:
      es: >-
        El diseño y la evaluación del proyecto tendrán en cuenta, junto al desplazamiento, el comercio, el encuentro, el
        recreo y la identidad del lugar ([[2.01]]).
      en: >-
        Design and project appraisal should weigh trade, meeting, leisure and the identity of the place alongside movement
        ([[2.01]]).

  - id: s3_01_1
    kind: section
    title: {es: Aceras, en: Sidewalks}
    source: {label: "3.01.1", lines: [2290, 2300]}
    text:
      es: Define la acera, principal zona peatonal de la calle, y dice de qué depende su ancho.
      en: Defines the sidewalk, the street's main pedestrian area, and says what its width depends on.

  - id: sidewalk_definition
    kind: definition
    title: {es: Acera, en: Sidewalk}
    source: {label: "3.01.1", lines: [2292, 2292]}
    text:
      es: Franja más alta que la calzada, que va desde la cara vista de la solera ([[3.02.102 (1)]]) hasta el cierre de los predios.
      en: >-
        The strip, higher than the carriageway, that runs from the exposed face of the kerb ([[3.02.102 (1)]]) to the property
        boundary.

  - id: sidewalk_width_factors
    kind: clause
    force: informative
    title: {es: De qué depende el ancho de la acera, en: What sets a sidewalk's width}
    source: {label: "3.01.1", lines: [2294, 2294]}
    text:
      es: >-
        Lo fijan el flujo de peatones, la actividad vecina y el equipamiento que deba alojar ([[3.02]]), dentro del espacio y
        el presupuesto disponibles.
      en: >-
        It follows from the pedestrian flow, the frontage activity and the equipment to be housed ([[3.02]]), within the space
        and budget available.

  - id: sidewalk_pedestrian_priority
    kind: clause
    force: required
    title: {es: Preferencia del peatón en la acera, en: Pedestrian priority on the sidewalk}
    source: {label: "3.01.1", lines: [2296, 2296]}
    text:
      es: Los vehículos solo atraviesan la acera por los accesos a predios ([[4.04]]), y allí ceden siempre el paso al peatón.
      en: Vehicles cross the sidewalk only at property accesses ([[4.04]]), where they always give way to pedestrians.

  - id: s3_01_2
    kind: section
    title: {es: Calles peatonales, en: Pedestrian streets}
    source: {label: "3.01.2", lines: [2302, 2310]}
    text:
      es: >-
        Su diseño es libre, salvo el paso de vehículos de emergencia. Bien estudiadas, favorecen el comercio, el ambiente y la
        seguridad.
      en: Their design is free apart from emergency access. When well planned they benefit trade, the environment and safety.

  - id: pedestrian_street_definition
    kind: definition
    title: {es: Calle peatonal, en: Pedestrian street}
    source: {label: "3.01.2", lines: [2304, 2304]}
    text:
      es: Calle cuyo ancho completo se reserva a los peatones y a su equipamiento ([[3.02]]).
      en: A street whose whole width is kept for pedestrians and their amenities ([[3.02]]).

  - id: pedestrian_street_emergency_strip
    kind: clause
    force: required
    title: {es: Franja para vehículos de emergencia, en: Strip for emergency vehicles}
    source: {label: "3.01.2", lines: [2306, 2306]}
    text:
      es: >-
        Quedará despejado un corredor ininterrumpido, recto o con curvas, para bomberos, ambulancias, policía y transporte de
        valores. Su pavimento no se distinguirá del resto. Sobre las bandas sinuosas, véase [[4.01.5]].
      en: >-
        An unbroken corridor, straight or winding, stays clear for fire engines, ambulances, police and cash vans. Its paving
        looks the same as the rest. On winding strips, see [[4.01.5]].
    errata:
      - line: 2306
        status: suspected
        printed: "4.02.4"
        corrected: "4.01.5"
        evidence:
          es: La remisión lleva a la demarcación de cruces; las bandas sinuosas se tratan en [[4.01.5]].
          en: The reference leads to crossing markings; winding strips are dealt with in [[4.01.5]].

  - id: s3_01_3
    kind: section
    title: {es: Paseos, en: Promenades}
    source: {label: "3.01.3", lines: [2312, 2339]}
    text:
      es: Da el ancho que hace atractivo un paseo y compara varias maneras de disponerlo en una avenida ancha.
      en: Gives the width that makes a promenade inviting and compares several ways of placing one in a wide avenue.
    errata:
      - line: 2333
        status: missing
        printed: Fig. 3.01.3A
        evidence: {es: Falta la lámina con las plantas de ejemplo., en: The plate with the example layouts is absent.}

  - id: promenade_definition
    kind: definition
    title: {es: Paseo, en: Promenade}
    source: {label: "3.01.3", lines: [2314, 2316]}
    text:
      es: >-
        Franja verde que separa las calzadas principales entre sí o de una calle de servicio. A diferencia de bandejones y
        medianas ([[5.02.4]]), invita a caminar, descansar y recrearse.
      en: >-
        A green strip between the main carriageways, or between one of them and a service road. Unlike separators and medians
        ([[5.02.4]]), it is meant for walking, rest and recreation.

  - id: promenade_size
    kind: clause
    force: recommended
    title: {es: Ancho de los paseos, en: Width of promenades}
    source: {label: "3.01.3", lines: [2318, 2320]}
    text:
      es: >-
        Entre calzadas troncales, el paseo medirá aproximadamente de {min_ratio} a {max_ratio} veces el ancho de ellas, para
        que valga la pena cruzar hasta él. Uno lateral, junto a una calle de servicio angosta y poco transitada
        ([[5.02.202]]), puede bajar a {side_min_width}.
      en: >-
        Between trunk carriageways a promenade should be roughly {min_ratio} to {max_ratio} times as wide as they are, so that
        it is worth crossing to. One at the side, next to a narrow and quiet service road ([[5.02.202]]), may be as little as
        {side_min_width}.
    values:
      min_ratio: {value: 2, printed: doble, title: {es: Múltiplo menor de la calzada, en: Lower multiple of the carriageway}}
      max_ratio: {value: 3, printed: triple, title: {es: Múltiplo mayor de la calzada, en: Upper multiple of the carriageway}}
      side_min_width: {value: 9 m, title: {es: Ancho mínimo del paseo lateral, en: Minimum width of a side promenade}}

  - id: promenade_width
    kind: formula
    title: {es: Ancho de un paseo entre calzadas troncales, en: Width of a promenade between trunk carriageways}
    source: {label: "3.01.3", lines: [2318, 2320]}
    inputs:
      carriageway_width: {above: 0}
    type: range
    formula:
      min: promenade_size.min_ratio * carriageway_width
      max: promenade_size.max_ratio * carriageway_width
    unit: m
    notices:
      - when: "true"
        code: editorial
        text:
          es: El manual no aclara si se multiplica el ancho de una calzada o el de ambas juntas; se usa el indicado.
          en: The manual does not say whether one carriageway's width is multiplied or that of both together; the one given is used.
    examples:
      - {by: us, inputs: {carriageway_width: 7}, value: {min: 14, max: 21}, notice: editorial}

  - id: require_promenade_width
    kind: requirement
    force: recommended
    title: {es: Ancho del paseo, en: Width of the promenade}
    source: {label: "3.01.3", lines: [2320, 2320]}
    element: promenade
    judges: width
    inputs:
      carriageway_width: {optional: true}
      road_class: {optional: true}
      beside_service_road:
        title: {es: Junto a una calle de servicio menor, en: Beside a minor service road}
        type: boolean
        default: false
    limits:
      - require: beside_service_road or not given(road_class) or road_class == trunk
        status: not_stated
        because:
          es: El manual solo da el ancho del paseo entre calzadas troncales o junto a una calle de servicio menor.
          en: The manual gives a promenade's width only between trunk carriageways or beside a minor service road.
    min: promenade_size.side_min_width if beside_service_road else none
    desirable_min: none if beside_service_road else promenade_width(carriageway_width).min
    desirable_max: none if beside_service_road else promenade_width(carriageway_width).max
    examples:
      - {by: us, inputs: {beside_service_road: true}, value: {min: 9}}
      - {by: us, inputs: {carriageway_width: 7}, value: {desirable_min: 14, desirable_max: 21}}
      - {by: us, inputs: {carriageway_width: 7, road_class: local}, status: not_stated}

  - id: promenade_turning_storage
    kind: clause
    force: informative
    title: {es: Los paseos facilitan los giros, en: Promenades ease turns}
    source: {label: "3.01.3", lines: [2322, 2326]}
    text:
      es: >-
        Al elegir el perfil tipo cuenta que un paseo deja sitio de espera a los vehículos que giran, cosa que no logra un
        separador angosto.
      en: >-
        In choosing a cross-section, it counts that a promenade gives turning vehicles room to wait, which a narrow separator
        does not.

  - id: s3_01_4
    kind: section
    title: {es: Plazas, en: Squares}
    source: {label: "3.01.4", lines: [2341, 2343]}
    text:
      es: "El manual no da criterios para las plazas: suelen ser anteriores al proyecto y cada una es singular."
      en: "The manual gives no criteria for squares: they usually predate the project and each is unique."

  - id: s3_01_5
    kind: section
    title: {es: Plazoletas, en: Small squares}
    source: {label: "3.01.5", lines: [2345, 2349]}
    text:
      es: Define la plazoleta y aconseja diseñarla con un especialista.
      en: Defines the small square and advises designing it with a specialist.

  - id: small_square_definition
    kind: definition
    title: {es: Plazoleta, en: Small square}
    source: {label: "3.01.5", lines: [2347, 2347]}
    text:
      es: Espacio ornamental aislado, mayor que un simple ensanche de la calle.
      en: An isolated ornamental space, larger than a mere widening of the street.

  - id: small_square_specialist
    kind: clause
    force: recommended
    title: {es: Consulta a un especialista, en: Consulting a specialist}
    source: {label: "3.01.5", lines: [2349, 2349]}
    text:
      es: >-
        Conviene que el proyectista se asesore, en especial en sitios de valor histórico o arquitectónico; en ello es
        responsable el municipio.
      en: >-
        The designer should seek specialist advice, above all at sites of historic or architectural value; the municipality
        has responsibility here.

  - id: s3_01_7
    kind: section
    title: {es: Esquinas, en: Street corners}
    source: {label: "3.01.7", lines: [2402, 2408]}
    text:
      es: Pide esquinas despejadas y con la mayor superficie peatonal posible.
      en: Asks for uncluttered corners with as much pedestrian space as possible.

  - id: street_corner_definition
    kind: definition
    title: {es: Esquina, en: Street corner}
    source: {label: "3.01.7", lines: [2404, 2404]}
    text: {es: Punto donde se encuentran dos líneas de edificación., en: The point where two building lines meet.}

  - id: street_corner_clear
    kind: clause
    force: required
    title: {es: Esquinas despejadas, en: Clear corners}
    source: {label: "3.01.7", lines: [2406, 2406]}
    text:
      es: >-
        Cerca de la esquina no habrá objetos verticales que estorben el paso o la vista, salvo los postes imprescindibles para
        regular el cruce.
      en: No upright object near the corner may hinder movement or sight, except the posts essential to control the junction.

  - id: street_corner_widening
    kind: clause
    force: recommended
    title: {es: Más espacio peatonal en las esquinas, en: More pedestrian space at corners}
    source: {label: "3.01.7", lines: [2408, 2408]}
    text:
      es: >-
        Conviene ganar superficie peatonal retirando la línea de edificación o cambiando por vereda el último tramo de
        estacionamiento.
      en: >-
        Pedestrian space should be gained by setting back the building line or by turning the last stretch of parking into
        footway.

left_out:
  - lines: [2328, 2339]
    reason: illustration
    note:
      es: Comentario de las plantas de ejemplo de la lámina 3.01.3 A, que falta.
      en: Commentary on the example layouts of plate 3.01.3 A, which is absent.
