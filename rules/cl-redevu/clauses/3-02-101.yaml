# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  passing_couples:
    title: {es: Se cruzan parejas con frecuencia, en: Couples often pass each other}
    type: boolean
    default: false
  pedestrian_volume: {title: {es: Flujo del minuto punta, en: Flow in the peak minute}, unit: ped/min, min: 0}
  density: {title: {es: Densidad de peatones, en: Pedestrian density}, unit: "[ped/m2]", above: 0}
  walking_speed: {title: {es: Velocidad de marcha, en: Walking speed}, unit: m/s, above: 0}
elements:
  footway: {es: Vereda, en: Footway}
items:
  - id: s3_02
    kind: section
    title: {es: Elementos de diseño de las zonas peatonales, en: Design elements of pedestrian areas}
    source: {label: "3.02", lines: [2410, 2815]}
    text:
      es: Dimensiona las franjas continuas, los espacios puntuales y los dispositivos para salvar desniveles.
      en: Sizes the continuous strips, the local spaces and the devices for changing level.
    errata:
      - line: 2410
        status: missing
        evidence:
          es: El encabezado de la sección falta en el cuerpo del texto; su título se toma del índice.
          en: The section's heading is absent from the body of the text; its title is taken from the contents.

  - id: s3_02_1
    kind: section
    title: {es: Franjas continuas, en: Continuous strips}
    source: {label: "3.02.1", lines: [2410, 2648]}
    text:
      es: "Trata la vereda y las demás bandas que corren a lo largo de la calle: árboles, alumbrado, señales y defensas."
      en: "Covers the footway and the other strips that run along the street: trees, lighting, signs and barriers."

  - id: shared_equipment_strip
    kind: clause
    force: permitted
    title: {es: Una banda para varios usos, en: One strip for several uses}
    source: {label: "3.02.1", lines: [2414, 2416]}
    text:
      es: >-
        Árboles, faroles, señales y barreras pueden ir en una sola banda, sobre todo en aceras. En espacios amplios se ubican
        libremente ([[3.02.2]]).
      en: >-
        Trees, lamps, signs and barriers may share a single strip, especially on sidewalks. In open spaces they are placed
        freely ([[3.02.2]]).

  - id: s3_02_101
    kind: section
    title: {es: Veredas, en: Footways}
    source: {label: "3.02.101", lines: [2418, 2444]}
    text:
      es: Da el trazado, el ancho y las pendientes de la banda por la que se camina.
      en: Gives the alignment, width and slopes of the strip on which people walk.

  - id: footway_definition
    kind: definition
    title: {es: Vereda, en: Footway}
    source: {label: "3.02.101", lines: [2418, 2418]}
    text:
      es: Banda con pavimento de la acera, cuyo ancho se calcula solo para caminar; cualquier otro uso suma su propio espacio.
      en: The paved strip of the sidewalk, sized for walking alone; any other use adds its own space.

  - id: s3_02_101_1
    kind: section
    title: {es: Planta de la vereda, en: Footway in plan}
    source: {label: "3.02.101 (1)", lines: [2420, 2434]}
    text:
      es: En planta basta decidir por dónde va la vereda y cuánto mide de ancho.
      en: In plan, only the footway's line and its width need settling.

  - id: s3_02_101_1_a
    kind: section
    title: {es: Alineación, en: Alignment}
    source: {label: "3.02.101 (1) a", lines: [2422, 2426]}
    text:
      es: La vereda acompaña a las fachadas; en paseos y calles peatonales puede curvarse o dividirse.
      en: The footway follows the frontages; on promenades and pedestrian streets it may curve or split.

  - id: footway_alignment
    kind: clause
    force: recommended
    title: {es: Línea de la vereda, en: Line of the footway}
    source: {label: "3.02.101 (1) a", lines: [2422, 2424]}
    text:
      es: >-
        Correrá más o menos paralela a las fachadas, o al borde de los quioscos y puestos adosados a ellas, que obligan a
        ensanchar el tramo entero. Paseos y calles peatonales admiten curvas y bandas separadas para el paso y para el acceso
        a locales.
      en: >-
        It should run roughly parallel to the frontages, or to the edge of kiosks and stalls set against them, which call for
        widening the whole stretch. Promenades and pedestrian streets allow curves, and separate strips for passing and for
        reaching premises.

  - id: footway_edge_curvature
    kind: clause
    force: required
    title: {es: Bordes sin quiebres, en: Edges without kinks}
    source: {label: "3.02.101 (1) a", lines: [2426, 2426]}
    text:
      es: >-
        Con densidades altas y sin objetos elevados que guíen la vista, los bordes se trazan con radios de {min_radius} o más.
        La banda admitirá maniobras de vehículos de emergencia a no más de {emergency_speed} ([[4.01]]).
      en: >-
        Where density is high and no tall objects guide the eye, the edges have radii of {min_radius} or more. The strip must
        let emergency vehicles manoeuvre at up to {emergency_speed} ([[4.01]]).
    values:
      min_radius: {value: 5 m, title: {es: Radio mínimo, en: Minimum radius}}
      emergency_speed: {value: 10 km/h, title: {es: Velocidad de los vehículos de emergencia, en: Speed of emergency vehicles}}

  - id: require_footway_radius
    kind: requirement
    force: required
    title: {es: Radio de los bordes de la vereda, en: Radius of the footway's edges}
    source: {label: "3.02.101 (1) a", lines: [2426, 2426]}
    element: footway
    judges: radius
    inputs:
      crowded_unguided:
        title: {es: Densidad alta y sin guía óptica, en: "Crowded, with nothing to guide the eye"}
        type: boolean
    when: crowded_unguided
    min: footway_edge_curvature.min_radius
    examples:
      - {by: us, inputs: {crowded_unguided: true}, value: {min: 5}}

  - id: s3_02_101_1_b
    kind: section
    title: {es: Ancho, en: Width}
    source: {label: "3.02.101 (1) b", lines: [2428, 2434]}
    text:
      es: El ancho libre sale del cálculo de capacidad, con mínimos según quiénes deban cruzarse.
      en: The clear width comes from the capacity calculation, with minima that depend on who must pass whom.

  - id: footway_clear_width
    kind: clause
    force: required
    title: {es: Ancho libre según la capacidad, en: Clear width by capacity}
    source: {label: "3.02.101 (1) b", lines: [2428, 2430]}
    text:
      es: El ancho se calcula como indica [[2.02.502 (1)]] y se mantiene sin interrupciones ni obstáculos, solo para caminar.
      en: The width is worked out as in [[2.02.502 (1)]] and kept unbroken and unobstructed, for walking only.

  - id: footway_widths
    kind: clause
    force: recommended
    title: {es: Ancho mínimo de la vereda, en: Minimum footway width}
    source: {label: "3.02.101 (1) b", lines: [2432, 2432]}
    text:
      es: >-
        Se aconseja no bajar de {min_width}, que dejan cruzarse a personas con bultos, coches o sillas de ruedas
        ([[2.02.401 (1)]]). Las calles locales admiten {local_min_width}.
      en: >-
        It should not fall below {min_width}, which lets people with parcels, prams or wheelchairs pass each other
        ([[2.02.401 (1)]]). Local streets may have {local_min_width}.
    values:
      min_width: {value: 2 m, title: {es: Ancho mínimo, en: Minimum width}}
      local_min_width: {value: 1.2 m, title: {es: Ancho mínimo en calles locales, en: Minimum width on local streets}}

  - id: footway_couples
    kind: clause
    force: required
    title: {es: Veredas donde se cruzan parejas, en: Footways where couples pass}
    source: {label: "3.02.101 (1) b", lines: [2434, 2434]}
    text:
      es: Donde sea habitual que se crucen parejas, la vereda tendrá {min_width} como mínimo.
      en: Where couples will often pass each other, the footway is at least {min_width} wide.
    values:
      min_width: {value: 3 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: footway_min_width
    kind: decision
    title: {es: Ancho libre mínimo de la vereda, en: Minimum clear width of the footway}
    source: {label: "3.02.101 (1) b", lines: [2432, 2434]}
    inputs: [road_class, passing_couples]
    cases:
      - {when: passing_couples, then: footway_couples.min_width}
      - {when: road_class == local, then: footway_widths.local_min_width}
      - {when: road_class != local, then: footway_widths.min_width}
    unit: m
    examples:
      - {by: us, inputs: {road_class: trunk}, value: 2}
      - {by: us, inputs: {road_class: local}, value: 1.2}
      - {by: us, inputs: {road_class: local, passing_couples: true}, value: 3}

  - id: require_footway_width
    kind: requirement
    force: recommended
    title: {es: Ancho libre de la vereda, en: Clear width of the footway}
    source: {label: "3.02.101 (1) b", lines: [2432, 2432]}
    element: footway
    judges: width
    inputs: [road_class]
    min: footway_min_width(road_class, passing_couples=false)
    examples:
      - {by: us, inputs: {road_class: collector}, value: {min: 2}}
      - {by: us, inputs: {road_class: local}, value: {min: 1.2}}

  - id: require_footway_width_for_couples
    kind: requirement
    force: required
    title: {es: Ancho de la vereda donde se cruzan parejas, en: Width of a footway where couples pass}
    source: {label: "3.02.101 (1) b", lines: [2434, 2434]}
    element: footway
    judges: width
    inputs: [passing_couples]
    when: passing_couples
    min: footway_couples.min_width
    examples:
      - {by: us, inputs: {passing_couples: true}, value: {min: 3}}

  - id: require_footway_width_for_flow
    kind: requirement
    force: required
    title: {es: Ancho de la vereda según su flujo, en: Width of the footway for its flow}
    source: {label: "3.02.101 (1) b", lines: [2428, 2430]}
    element: footway
    judges: width
    inputs:
      pedestrian_volume: {optional: true}
      density: {optional: true}
      walking_speed: {optional: true}
    when: given(pedestrian_volume)
    min: pedestrian_strip_width(pedestrian_volume, density, walking_speed)
    examples:
      - {by: us, inputs: {pedestrian_volume: 90, density: 0.5, walking_speed: 1}, value: {min: 3.00}}

  - id: s3_02_101_2
    kind: section
    title: {es: Sección transversal de la vereda, en: Footway cross-section}
    source: {label: "3.02.101 (2)", lines: [2436, 2438]}
    text: {es: Pide una superficie pareja y acota su pendiente transversal., en: Asks for an even surface and bounds its crossfall.}

  - id: footway_even_surface
    kind: clause
    force: required
    title: {es: Superficie pareja, en: Even surface}
    source: {label: "3.02.101 (2)", lines: [2436, 2436]}
    text:
      es: La vereda no tendrá resaltes peligrosos. Se admite un borde decorativo de otro color, siempre que quede a ras.
      en: The footway has no hazardous unevenness. A decorative border in another colour is allowed if it lies flush.

  - id: footway_crossfall
    kind: clause
    force: recommended
    title: {es: Pendiente transversal de la vereda, en: Footway crossfall}
    source: {label: "3.02.101 (2)", lines: [2438, 2438]}
    text:
      es: Irá desde {min_slope}, con pavimento liso, hasta {max_slope}, con pavimento muy rugoso o en la acera sin pavimentar.
      en: >-
        It should range from {min_slope}, on smooth paving, to {max_slope}, on very rough paving or the unpaved part of the
        sidewalk.
    values:
      min_slope: {value: 2 %, title: {es: Pendiente transversal mínima, en: Minimum crossfall}}
      max_slope: {value: 4 %, title: {es: Pendiente transversal máxima, en: Maximum crossfall}}

  - id: require_footway_cross_slope
    kind: requirement
    force: recommended
    title: {es: Pendiente transversal de la vereda, en: Crossfall of the footway}
    source: {label: "3.02.101 (2)", lines: [2438, 2438]}
    element: footway
    judges: cross_slope
    inputs:
      cross_slope: {title: {es: Pendiente transversal, en: Crossfall}, unit: "%", min: -100, max: 100}
    absolute: true
    desirable_min: footway_crossfall.min_slope
    desirable_max: footway_crossfall.max_slope
    examples:
      - {by: us, inputs: {}, value: {desirable_min: 2, desirable_max: 4}}

  - id: s3_02_101_3
    kind: section
    title: {es: Elevación de la vereda, en: Footway profile}
    source: {label: "3.02.101 (3)", lines: [2440, 2444]}
    text:
      es: La vereda sigue la rasante de la calle, y las subidas frenan al peatón.
      en: The footway follows the street's profile, and climbs slow pedestrians down.

  - id: footway_grade_effect
    kind: clause
    force: informative
    title: {es: Efecto de la pendiente en la marcha, en: Effect of grade on walking}
    source: {label: "3.02.101 (3)", lines: [2440, 2440]}
    text:
      es: >-
        La marcha se hace notoriamente más lenta desde {noticeable_grade}; subiendo al {steep_grade} pierde un {speed_loss} de
        velocidad.
      en: Walking slows markedly from {noticeable_grade}; on a climb of {steep_grade} it loses {speed_loss} of its speed.
    values:
      noticeable_grade: {value: 5 %, title: {es: Pendiente desde la que se nota, en: Grade from which it shows}}
      steep_grade: {value: 10 %, title: {es: Subida de referencia, en: Reference climb}}
      speed_loss: {value: 30 %, title: {es: Pérdida de velocidad, en: Loss of speed}}

  - id: footway_level_changes
    kind: clause
    force: permitted
    title: {es: Desniveles ocasionales, en: Occasional changes of level}
    source: {label: "3.02.101 (3)", lines: [2442, 2444]}
    text:
      es: >-
        Donde por excepción la vereda no pueda seguir la rasante de la calle, caben las rampas, escaleras y demás accesos de
        [[3.02.302]].
      en: >-
        Where, exceptionally, the footway cannot follow the street's grade, the ramps, stairs and other devices of
        [[3.02.302]] may be used.
