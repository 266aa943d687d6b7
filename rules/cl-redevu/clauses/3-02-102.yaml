# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  street_light: {es: Luminaria, en: Street light}
items:
  - id: s3_02_102
    kind: section
    title: {es: Otros elementos en franjas continuas, en: Other elements in continuous strips}
    source: {label: "3.02.102", lines: [2446, 2648]}
    text:
      es: Soleras, plantaciones, alumbrado, señales, topes, vallas y mobiliario ocupan bandas que se suman a la vereda.
      en: Kerbs, planting, lighting, signs, bollards, fences and furniture take up strips that are added to the footway.

  - id: sign_post_setback
    kind: clause
    force: recommended
    title: {es: Distancia de las señales a la solera, en: Distance from signs to the kerb}
    source: {label: "3.02.102", lines: [2446, 2446]}
    text:
      es: Se sugiere poner el poste de una señal a {distance} del borde de la solera.
      en: A sign's post is best placed {distance} from the edge of the kerb.
    values:
      distance: {value: 50 cm, title: {es: Distancia a la solera, en: Distance to the kerb}}

  - id: s3_02_102_1
    kind: section
    title: {es: Soleras, en: Kerbs}
    source: {label: "3.02.102 (1)", lines: [2448, 2452]}
    text:
      es: La solera contiene el borde de la zona peatonal y solo se rebaja en accesos y cruces.
      en: The kerb retains the edge of the pedestrian area and is dropped only at accesses and crossings.

  - id: sidewalk_curb
    kind: clause
    force: required
    title: {es: La solera es parte de la zona peatonal, en: The kerb is part of the pedestrian area}
    source: {label: "3.02.102 (1)", lines: [2448, 2450]}
    text:
      es: >-
        El escalón entre calzada y zona peatonal se contiene con una solera que resista golpes ([[5.02.602]]). Su ancho se
        cuenta en la zona peatonal.
      en: >-
        The step between carriageway and pedestrian area is retained by a kerb that withstands impacts ([[5.02.602]]). Its
        width counts as pedestrian area.

  - id: sidewalk_curb_drop
    kind: clause
    force: required
    title: {es: Rebaje de la solera, en: Dropping the kerb}
    source: {label: "3.02.102 (1)", lines: [2452, 2452]}
    text:
      es: >-
        La solera mantiene su altura, pero baja poco a poco hasta {driveway_max_height} o menos en las entradas de vehículos,
        y hasta quedar a ras en los cruces peatonales rebajados ([[5.02.6]]).
      en: >-
        The kerb keeps a steady height, but drops gradually to {driveway_max_height} or less at driveways, and to flush at
        dropped pedestrian crossings ([[5.02.6]]).
    values:
      driveway_max_height: {value: 5 cm, title: {es: Altura máxima en entradas de vehículos, en: Maximum height at driveways}}

  - id: s3_02_102_2
    kind: section
    title: {es: Franjas para plantaciones, en: Planting strips}
    source: {label: "3.02.102 (2)", lines: [2456, 2465]}
    text:
      es: Pide vegetación abundante y limita la parte del perfil que se entrega a los vehículos.
      en: Asks for plenty of greenery and limits the share of the cross-section given to vehicles.

  - id: planting_provision
    kind: clause
    force: recommended
    title: {es: Vegetación en las zonas peatonales, en: Greenery in pedestrian areas}
    source: {label: "3.02.102 (2)", lines: [2456, 2458]}
    text:
      es: >-
        Habrá vegetación en tantas zonas peatonales como se pueda: en hileras en aceras y paseos, y libremente en plazas y
        parques.
      en: >-
        As many pedestrian areas as possible should be planted: in rows on sidewalks and promenades, and freely in squares and
        parks.

  - id: vehicle_area_share
    kind: clause
    force: required
    title: {es: Parte del perfil para los vehículos, en: Share of the cross-section for vehicles}
    source: {label: "3.02.102 (2)", lines: [2460, 2460]}
    text:
      es: >-
        En un perfil angosto los vehículos ocupan a lo sumo el {max_share}. La proporción baja al ensancharse la calle, y en
        las grandes avenidas es deseable que ronde el {avenue_share}.
      en: >-
        In a narrow cross-section vehicles take at most {max_share}. The share falls as the street widens, and on major
        avenues should be about {avenue_share}.
    values:
      max_share: {value: 60 %, title: {es: Proporción máxima, en: Maximum share}}
      avenue_share: {value: 40 %, title: {es: Proporción deseable en avenidas, en: Desirable share on avenues}}

  - id: require_vehicle_area_share
    kind: requirement
    force: required
    title: {es: Parte del perfil para los vehículos, en: Share of the cross-section for vehicles}
    source: {label: "3.02.102 (2)", lines: [2460, 2460]}
    element: cross_section
    judges: vehicle_share
    inputs:
      vehicle_share: {title: {es: Parte del perfil para vehículos, en: Share of the section for vehicles}, unit: "%", min: 0, max: 100}
      major_avenue: {title: {es: Avenida importante, en: Major avenue}, type: boolean, default: false}
    max: vehicle_area_share.max_share
    desirable_max: vehicle_area_share.avenue_share if major_avenue else none
    examples:
      - {by: us, inputs: {major_avenue: true}, value: {max: 60, desirable_max: 40}}

  - id: planting_clearance
    kind: decision
    title: {es: Distancia de árboles y setos a fachadas y calzada, en: Clearance of trees and hedges from buildings and carriageway}
    source: {label: "3.02.102 (2)", lines: [2462, 2465]}
    unit: m
    cases:
      - refuse: not_stated
        because:
          es: Estas distancias solo figuran en la lámina 3.02.102 (2) A, que falta.
          en: These distances are given only in plate 3.02.102 (2) A, which is absent.
    errata:
      - line: 2462
        status: missing
        printed: lámina 3.02.102 (2) A
        evidence:
          es: De la lámina con las distancias de plantación solo queda el rótulo.
          en: Only the caption remains of the plate with the planting clearances.
    examples:
      - {by: us, inputs: {}, status: not_stated}

  - id: s3_02_102_3
    kind: section
    title: {es: Iluminación, en: Lighting}
    source: {label: "3.02.102 (3)", lines: [2469, 2511]}
    text:
      es: >-
        El alumbrado previene accidentes ([[2.02.201]]), y su calidad depende de su nivel y su uniformidad. Se dan altura,
        separación y posición de las luminarias, e iluminancias orientativas.
      en: >-
        Lighting prevents accidents ([[2.02.201]]), and its quality depends on level and uniformity. The height, spacing and
        position of lamps are given, with indicative illuminances.
    errata:
      - line: 2494
        status: missing
        printed: Fig. 3.02.102(3)
        evidence:
          es: Falta la lámina que dispone las luminarias según el ancho de la calzada.
          en: The plate that arranges lamps by carriageway width is absent.

  - id: street_light_height
    kind: clause
    force: required
    title: {es: Altura de las luminarias, en: Mounting height}
    source: {label: "3.02.102 (3)", lines: [2479, 2479]}
    text:
      es: >-
        Por regla general irán a {min_height} o más, salvo entre árboles o en algunos barrios residenciales. Dan buen
        resultado {min_height}, {medium_height}, {tall_height} y hasta {tallest_height}.
      en: >-
        As a rule lamps are mounted at {min_height} or more, except among trees or in some residential districts. Heights of
        {min_height}, {medium_height}, {tall_height} and up to {tallest_height} work well.
    values:
      min_height: {value: 8 m, title: {es: Altura mínima, en: Minimum height}}
      medium_height: {value: 10 m, title: {es: Altura usual media, en: Usual medium height}}
      tall_height: {value: 12 m, title: {es: Altura usual alta, en: Usual tall height}}
      tallest_height: {value: 15 m, title: {es: Mayor altura usual, en: Greatest usual height}}

  - id: street_light_interval
    kind: clause
    force: required
    title: {es: Separación de las luminarias, en: Spacing of lamps}
    source: {label: "3.02.102 (3)", lines: [2481, 2481]}
    text:
      es: Salvo que sean pequeñas, se separan de {min_ratio} a {max_ratio} veces su altura.
      en: Unless they are small, lamps stand {min_ratio} to {max_ratio} times their height apart.
    values:
      min_ratio: {value: 1, title: {es: Múltiplo menor de la altura, en: Lower multiple of the height}}
      max_ratio: {value: 2, title: {es: Múltiplo mayor de la altura, en: Upper multiple of the height}}

  - id: street_light_spacing
    kind: formula
    title: {es: Separación entre luminarias según su altura, en: Lamp spacing for a mounting height}
    source: {label: "3.02.102 (3)", lines: [2481, 2481]}
    inputs:
      height: {above: 0}
    type: range
    formula:
      min: street_light_interval.min_ratio * height
      max: street_light_interval.max_ratio * height
    unit: m
    examples:
      - {by: us, inputs: {height: 10}, value: {min: 10, max: 20}}

  - id: street_light_pollution
    kind: clause
    force: required
    title: {es: Contaminación lumínica, en: Light pollution}
    source: {label: "3.02.102 (3)", lines: [2485, 2485]}
    text:
      es: >-
        El farol se elige por su aspecto; en las regiones II, III y IV cumplirá además la norma de emisión sobre contaminación
        lumínica.
      en: The lantern is chosen for its looks; in regions II, III and IV it must also meet the emission standard on light pollution.

  - id: street_light_arm
    kind: clause
    force: recommended
    title: {es: Largo del brazo, en: Length of the arm}
    source: {label: "3.02.102 (3)", lines: [2485, 2485]}
    text:
      es: Un brazo que pase de {max_ratio} veces la altura dificulta ver la solera y lo que haya en la vereda.
      en: An arm longer than {max_ratio} times the height makes the kerb and objects on the footway harder to see.
    values:
      max_ratio:
        value: 0.25
        printed: '\frac{1}{4}'
        title: {es: Razón máxima entre brazo y altura, en: Greatest ratio of arm to height}

  - id: street_light_setback
    kind: clause
    force: required
    title: {es: Posición de los postes, en: Position of the columns}
    source: {label: "3.02.102 (3)", lines: [2487, 2489]}
    text:
      es: >-
        La banda del alumbrado se estudia caso a caso. Si nada más la condiciona, el poste se retira al menos {min_distance}
        para que no lo alcance el voladizo de un vehículo que gira; esa cifra no cubre a los buses.
      en: >-
        The lighting strip is studied case by case. With no other constraint, a column stands back at least {min_distance},
        clear of the overhang of a turning vehicle; that figure does not allow for buses.
    values:
      min_distance: {value: 0.5 m, title: {es: Distancia mínima, en: Minimum distance}}

  - id: street_light_no_breakaway
    kind: clause
    force: required
    title: {es: Postes no colapsables, en: No breakaway columns}
    source: {label: "3.02.102 (3)", lines: [2491, 2491]}
    text:
      es: En las aceras no se usan postes colapsables, que podrían caer sobre personas o inmuebles.
      en: Breakaway columns are not used on sidewalks, where they could fall on people or property.

  - id: lighting_units
    kind: clause
    force: informative
    title: {es: Unidades de iluminación, en: Lighting units}
    source: {label: "3.02.102 (3)", lines: [2511, 2511]}
    text:
      es: Se usan las del Sistema Internacional, según la norma NCh 1437.
      en: SI units are used, as defined in standard NCh 1437.

  - id: require_street_light_height
    kind: requirement
    force: required
    title: {es: Altura de la luminaria, en: Height of the lamp}
    source: {label: "3.02.102 (3)", lines: [2479, 2479]}
    element: street_light
    judges: height
    inputs:
      low_mounting_area:
        title: {es: Entre árboles o en barrio residencial, en: Among trees or in a residential district}
        type: boolean
        default: false
    when: not low_mounting_area
    min: street_light_height.min_height
    examples:
      - {by: us, inputs: {}, value: {min: 8}}

  - id: require_street_light_spacing
    kind: requirement
    force: required
    title: {es: Separación de las luminarias, en: Spacing of the lamps}
    source: {label: "3.02.102 (3)", lines: [2481, 2481]}
    element: street_light
    judges: spacing
    inputs:
      spacing: {title: {es: Separación, en: Spacing}, unit: m, min: 0}
      height: {}
      small_lamp: {title: {es: Luminaria pequeña, en: Small lamp}, type: boolean, default: false}
    when: not small_lamp
    min: street_light_spacing(height).min
    max: street_light_spacing(height).max
    examples:
      - {by: us, inputs: {height: 12}, value: {min: 12, max: 24}}

  - id: require_street_light_arm_length
    kind: requirement
    force: recommended
    title: {es: Largo del brazo de la luminaria, en: Length of the lamp's arm}
    source: {label: "3.02.102 (3)", lines: [2485, 2485]}
    element: street_light
    judges: arm_length
    inputs:
      arm_length: {title: {es: Largo del brazo, en: Arm length}, unit: m, min: 0}
      height: {above: 0}
    desirable_max: street_light_arm.max_ratio * height
    examples:
      - {by: us, inputs: {height: 10}, value: {desirable_max: 2.5}}

  - id: require_street_light_offset
    kind: requirement
    force: required
    title: {es: Retiro del poste, en: Set-back of the column}
    source: {label: "3.02.102 (3)", lines: [2489, 2489]}
    element: street_light
    judges: offset
    min: street_light_setback.min_distance
    examples:
      - {by: us, inputs: {}, value: {min: 0.5}}
