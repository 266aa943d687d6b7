# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  vehicle_area_width:
    title: {es: Ancho total de las superficies vehiculares, en: Total width of the vehicle surfaces}
    unit: m
    min: 0
    max: 500
items:
  - id: s5_03
    kind: section
    title: {es: Principios de composición, en: Principles of composition}
    source: {label: "5.03", lines: [4964, 5019]}
    text:
      es: Criterios estéticos, no reglas fijas, para el trazado y el perfil.
      en: Aesthetic guidance, not fixed rules, for the alignment and the section.

  - id: s5_03_1
    kind: section
    title: {es: Integración en el lugar, en: Fitting the place}
    source: {label: "5.03.1", lines: [4968, 4974]}
    text:
      es: La calle ha de armonizar con la ciudad a la que sirve.
      en: A street should be in harmony with the city that it serves.

  - id: street_fits_setting
    kind: clause
    force: recommended
    title: {es: Armonía con el entorno, en: Harmony with the setting}
    source: {label: "5.03.1", lines: [4970, 4974]}
    text:
      es: >-
        La geometría sigue el relieve, el ancho guarda escala con los edificios y la vegetación es la de la zona. El arbolado puede
        expresar el rango de la vía.
      en: >-
        The geometry follows the terrain, the width is in scale with the buildings and the planting is local. Trees may express the
        road's rank.

  - id: s5_03_2
    kind: section
    title: {es: Punto de fuga, en: Focal point}
    source: {label: "5.03.2", lines: [4976, 4984]}
    text:
      es: Un monumento o un cerro al fondo da carácter a la calle.
      en: A monument or a hill at its end gives a street character.

  - id: street_vista
    kind: clause
    force: recommended
    title: {es: Aprovechar las vistas, en: Making use of views}
    source: {label: "5.03.2", lines: [4982, 4984]}
    text:
      es: Un hito se realza orientando hacia él tramos rectos, abriendo el arbolado y evitando obras que lo tapen sin aportar nada.
      en: A landmark is brought out by aiming tangents at it, opening up the trees and avoiding works that hide it and add nothing.

  - id: s5_03_3
    kind: section
    title: {es: Proporción entre espacios libres y vehiculares, en: Balance of open and vehicle space}
    source: {label: "5.03.3", lines: [4986, 4996]}
    text:
      es: Una calzada muy ancha parte el barrio; las veredas amplias lo atenúan.
      en: A very wide carriageway splits a neighbourhood; wide footways soften that.

  - id: vehicle_space_share
    kind: clause
    force: recommended
    title: {es: Parte del perfil para vehículos, en: Share of the section for vehicles}
    source: {label: "5.03.3", lines: [4988, 4996]}
    text:
      es: >-
        En perfiles de hasta {medium_width}, los vehículos ocupan a lo más {medium_share} del ancho; en los grandes la parte baja
        hasta {large_share}. El resto se reparte con criterio entre zonas peatonales y mixtas.
      en: >-
        In sections up to {medium_width}, vehicles take at most {medium_share} of the width; in large ones the share falls to
        {large_share}. The rest is shared sensibly between pedestrian and mixed areas.
    values:
      medium_width: {value: 30 m, title: {es: Ancho de un perfil mediano, en: Width of a medium section}}
      medium_share: {value: 60 %, title: {es: Máximo en perfiles pequeños y medianos, en: Maximum in small and medium sections}}
      large_share: {value: 40 %, title: {es: Máximo en perfiles grandes, en: Maximum in large sections}}

  - id: max_vehicle_space_share
    kind: formula
    title: {es: Parte máxima del perfil para vehículos, en: Greatest share of the section for vehicles}
    source: {label: "5.03.3", lines: [4988, 4996]}
    text:
      es: Por encima del perfil mediano da un rango, pues el manual no dice con qué ancho se llega al valor menor.
      en: Above a medium section it gives a range, since the manual does not say at what width the lower value is reached.
    inputs:
      right_of_way: {above: 0}
    type: range
    unit: "%"
    formula:
      min: vehicle_space_share.medium_share if right_of_way <= vehicle_space_share.medium_width else vehicle_space_share.large_share
      max: vehicle_space_share.medium_share
    examples:
      - {by: us, inputs: {right_of_way: 30}, value: {min: 60, max: 60}}
      - {by: us, inputs: {right_of_way: 50}, value: {min: 40, max: 60}}

  - id: require_vehicle_area_width
    kind: requirement
    force: recommended
    title: {es: Ancho destinado a vehículos, en: Width given to vehicles}
    source: {label: "5.03.3", lines: [4994, 4994]}
    element: cross_section
    judges: vehicle_area_width
    inputs: [right_of_way]
    where:
      share: {formula: vehicle_space_share.medium_share, unit: ratio}
    notices:
      - when: right_of_way > vehicle_space_share.medium_width
        code: advice
        text:
          es: "En un perfil de este ancho la proporción debería ser aún menor: véase [[vehicle_space_share]]."
          en: "In a section this wide the share should be lower still: see [[vehicle_space_share]]."
    desirable_max: share * right_of_way
    examples:
      - {by: us, inputs: {right_of_way: 30}, value: {desirable_max: 18}}

  - id: s5_03_4
    kind: section
    title: {es: Ritmo del perfil, en: Rhythm of the section}
    source: {label: "5.03.4", lines: [4998, 5005]}
    text:
      es: Un perfil también puede componerse repitiendo un mismo ancho en calzadas, veredas y paseos.
      en: A section may also be composed by repeating one width across carriageways, footways and promenades.

  - id: s5_03_5
    kind: section
    title: {es: Ancho del terraplén central, en: Width of the central reserve}
    source: {label: "5.03.5", lines: [5007, 5015]}
    text:
      es: Medianas y bandejones no cuentan como espacio peatonal; los paseos sí.
      en: Medians and side separators do not count as pedestrian space; promenades do.

  - id: central_promenade
    kind: clause
    force: recommended
    title: {es: Paseo central, en: Central promenade}
    source: {label: "5.03.5", lines: [5011, 5015]}
    text:
      es: Para que la gente lo use, un paseo central mide al menos {width_factor} veces el ancho de las calzadas vecinas.
      en: For people to use it, a central promenade is at least {width_factor} times as wide as the carriageways beside it.
    values:
      width_factor: {value: 2, printed: doble, title: {es: Factor de ancho, en: Width factor}}

  - id: central_promenade_min_width
    kind: formula
    title: {es: Ancho mínimo de un paseo central, en: Minimum width of a central promenade}
    source: {label: "5.03.5", lines: [5011, 5015]}
    inputs:
      carriageway_width: {above: 0, title: {es: Ancho de las calzadas que lo flanquean, en: Width of the flanking carriageways}}
    notices:
      - when: carriageway_width > 0
        code: editorial
        text:
          es: El manual no aclara si se toma el ancho de una calzada o la suma de ambas.
          en: The manual does not make clear whether this is the width of one carriageway or of both together.
    formula: central_promenade.width_factor * carriageway_width
    unit: m
    examples:
      - {by: us, inputs: {carriageway_width: 7}, value: 14}

  - id: s5_03_6
    kind: section
    title: {es: Perfil asimétrico, en: Asymmetric section}
    source: {label: "5.03.6", lines: [5017, 5019]}
    text:
      es: El lado más atractivo de la calle merece más espacio peatonal.
      en: The more attractive side of a street deserves more pedestrian space.

  - id: asymmetric_section
    kind: clause
    force: recommended
    title: {es: Favorecer un costado, en: Favouring one side}
    source: {label: "5.03.6", lines: [5019, 5019]}
    text:
      es: Frente a comercio, playa u otro atractivo conviene cargar hacia ese lado una vereda ancha o un paseo.
      en: Facing shops, a beach or another attraction, a wide footway or promenade is best placed on that side.
left_out:
  - {lines: [5002, 5005], reason: illustration, note: {es: Ejemplos de perfiles modulares., en: Examples of modular sections.}}
