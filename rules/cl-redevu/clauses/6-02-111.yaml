# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  frontage_road_junction: {es: Intersección con vías de servicio laterales, en: Intersection with frontage roads}
  cycle_crossing: {es: Cruce canalizado de ciclistas, en: Channelised cycle crossing}
items:
  - id: s6_02_111
    kind: section
    title: {es: Intersecciones con vías de servicio laterales, en: Intersections with frontage roads}
    source: {label: "6.02.111", lines: [6351, 6383]}
    text:
      es: Las calles laterales multiplican los conflictos de un cruce; el ancho del bandejón decide qué giros caben.
      en: Frontage roads multiply the conflicts at a crossing; the width of the separator decides which turns fit.
    errata:
      - line: 6369
        status: missing
        printed: figura 6.02.111 A
        evidence: {es: Faltan los esquemas que el texto comenta., en: The layouts that the text discusses are absent.}

  - id: frontage_road_movements
    kind: clause
    force: recommended
    title: {es: Simplificación de los movimientos, en: Simplifying the movements}
    source: {label: "6.02.111", lines: [6351, 6353]}
    text:
      es: >-
        Los cruces con calles menores pueden cerrarse o limitarse a giros de automóviles. En zonas densas o comerciales habrá que
        prohibir movimientos y sumar fases, a costa de demoras.
      en: >-
        Crossings with minor streets may be closed or limited to car turns. In dense or commercial areas, movements will have to
        be banned and phases added, at the cost of delay.

  - id: frontage_separator_width
    kind: clause
    force: recommended
    title: {es: Bandejón con tránsito intenso, en: Separator under heavy traffic}
    source: {label: "6.02.111", lines: [6355, 6359]}
    text:
      es: >-
        El bandejón debería ser lo más ancho posible, y de {desirable_width} o más con tránsito intenso: así caben señales, filas
        y giros en U, y se entra menos a contramano.
      en: >-
        The separator should be as wide as possible, and {desirable_width} or more under heavy traffic: signs, queues and U-turns
        then fit, and wrong-way entries are fewer.
    values:
      desirable_width: {value: 35 m, title: {es: Ancho mínimo deseable, en: Desirable minimum width}}

  - id: frontage_separator_reduction
    kind: clause
    force: permitted
    title: {es: Bandejón reducido, en: Reduced separator}
    source: {label: "6.02.111", lines: [6361, 6367]}
    text:
      es: >-
        El bandejón puede bajar a los mínimos absolutos de la [[Tabla 5.02.402 A]] si se restringen los giros que dependen de él:
        a la izquierda desde la lateral, en U hacia ella y a la derecha desde la calzada principal. Hay que señalizar entonces a
        fondo contra las entradas a contramano.
      en: >-
        The separator may shrink to the absolute minima of [[Tabla 5.02.402 A]] if the turns that depend on it are restricted:
        left from the frontage road, U-turns into it, and right from the main carriageway. Thorough signing against wrong-way
        entry is then needed.

  - id: frontage_separator_u_turns
    kind: clause
    force: recommended
    title: {es: Bandejón para giros en U de automóviles, en: Separator for car U-turns}
    source: {label: "6.02.111", lines: [6369, 6377]}
    text:
      es: >-
        Con {min_width} de bandejón los automóviles giran en U. Uno menor se ensancha cerca del cruce, por ejemplo a costa del
        estacionamiento. Conviene una cuña de deceleración aunque le reste espacio, con zona de espera si el bandejón es escaso.
      en: >-
        With a separator of {min_width}, cars can make U-turns. A narrower one is widened near the crossing, at the expense of
        parking for instance. A deceleration taper is worth the room that it takes, with storage if the separator is tight.
    values:
      min_width: {value: 8 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: frontage_one_way_layout
    kind: clause
    force: recommended
    title: {es: Calles laterales unidireccionales, en: One-way frontage roads}
    source: {label: "6.02.111", lines: [6379, 6379]}
    text:
      es: >-
        Los giros se canalizan con islas de {island_height} de alto. Para alojar una pista de giro a la derecha es deseable un
        bandejón de {desirable_width}.
      en: Turns are channelised by islands {island_height} high. To hold a right-turn lane, a separator of {desirable_width} is desirable.
    values:
      island_height: {value: 5..10 cm, title: {es: Altura de las islas, en: Island height}}
      desirable_width: {value: 6 m, title: {es: Ancho mínimo deseable, en: Desirable minimum width}}

  - id: require_frontage_separator_width
    kind: requirement
    force: recommended
    title: {es: Ancho del bandejón en el cruce, en: Width of the separator at the crossing}
    source: {label: "6.02.111", lines: [6355, 6379]}
    element: frontage_road_junction
    judges: separator_width
    inputs:
      separator_width: {title: {es: Ancho del bandejón, en: Separator width}, unit: m, min: 0}
      separator_need:
        title: {es: Lo que el bandejón ha de permitir, en: What the separator has to allow}
        choices:
          heavy_traffic: {es: "todos los giros, con tránsito intenso", en: "all turns, under heavy traffic"}
          car_u_turns: {es: giros en U de automóviles, en: car U-turns}
          right_turn_lane: {es: una pista de giro a la derecha, en: a right-turn lane}
    min: frontage_separator_u_turns.min_width if separator_need == car_u_turns else none
    desirable_min: >-
      frontage_separator_width.desirable_width if separator_need == heavy_traffic else frontage_one_way_layout.desirable_width if
      separator_need == right_turn_lane else none
    examples:
      - {by: us, inputs: {separator_need: car_u_turns, separator_width: 7}, value: {min: 8}}
      - {by: us, inputs: {separator_need: heavy_traffic, separator_width: 20}, value: {desirable_min: 35}}

  - id: s6_02_112
    kind: section
    title: {es: Ciclistas en intersecciones, en: Cyclists at intersections}
    source: {label: "6.02.112", lines: [6387, 6435]}
    text:
      es: Maneras de llevar una ciclovía a través de un cruce, donde se concentra su riesgo.
      en: Ways to take a cycleway through a crossing, where its risk is concentrated.
    errata:
      - line: 6409
        status: missing
        printed: lámina 6.02.112 A
        evidence: {es: Faltan las figuras de los cruces de ciclistas., en: The figures of cycle crossings are absent.}

  - id: s6_02_112_1
    kind: section
    title: {es: Intersecciones desniveladas, en: Grade-separated crossings}
    source: {label: "6.02.112 (1)", lines: [6389, 6407]}
    text:
      es: Solo un paso a desnivel conserva en el cruce la seguridad de una ciclopista.
      en: Only grade separation keeps a cycle track's safety through the crossing.

  - id: cycle_underpass_size
    kind: clause
    force: required
    title: {es: Dimensiones de un paso inferior para biciclos, en: Size of a cycle underpass}
    source: {label: "6.02.112 (1)", lines: [6393, 6395]}
    text:
      es: >-
        El paso tiene {headroom} de altura libre y, por el efecto de los muros, un ancho mínimo de {min_width}. La
        [[Tabla 6.02.112 A]] da el ancho según el volumen.
      en: >-
        The underpass has {headroom} of headroom and, because of its walls, a minimum width of {min_width}. [[Tabla 6.02.112 A]]
        gives the width by volume.
    values:
      headroom: {value: 2.5..3.0 m, title: {es: Gálibo vertical, en: Headroom}}
      min_width: {value: 3.0..4.0 m, title: {es: Ancho mínimo, en: Minimum width}}

  - id: s6_02_112_2
    kind: section
    title: {es: Intersecciones con circulación canalizada, en: Channelised crossings}
    source: {label: "6.02.112 (2)", lines: [6409, 6419]}
    text:
      es: Cruce a nivel parecido al peatonal, con semáforo o sin él.
      en: An at-grade crossing much like a pedestrian one, with or without signals.

  - id: channelized_cycle_crossing
    kind: clause
    force: recommended
    title: {es: Cruce canalizado, en: Channelised crossing}
    source: {label: "6.02.112 (2)", lines: [6409, 6419]}
    text:
      es: >-
        La pista cruza en ángulo recto, tras unos {waiting_length} de espera. Antes, una curva de {curve_radius} de radio, mejor
        con otro pavimento, avisa del peligro; unos setos bajos evitan los atajos.
      en: >-
        The track crosses at a right angle, after about {waiting_length} of waiting space. Before that, a curve of {curve_radius}
        radius, best in another paving, warns of the danger; low hedges prevent short cuts.
    values:
      waiting_length: {value: 3 m, title: {es: Largo de la zona de espera, en: Length of the waiting space}}
      curve_radius: {value: 3..5 m, title: {es: Radio de la curva de aviso, en: Radius of the warning curve}}

  - id: require_cycle_crossing_storage
    kind: requirement
    force: recommended
    title: {es: Espacio de espera del cruce de ciclistas, en: Waiting space at the cycle crossing}
    source: {label: "6.02.112 (2)", lines: [6413, 6413]}
    element: cycle_crossing
    judges: storage_length
    desirable_min: channelized_cycle_crossing.waiting_length
    examples:
      - {by: us, inputs: {storage_length: 2}, value: {desirable_min: 3}}

  - id: require_cycle_crossing_radius
    kind: requirement
    force: recommended
    title: {es: Curva previa al cruce de ciclistas, en: Curve before the cycle crossing}
    source: {label: "6.02.112 (2)", lines: [6415, 6415]}
    element: cycle_crossing
    judges: radius
    desirable_min: channelized_cycle_crossing.curve_radius.min
    desirable_max: channelized_cycle_crossing.curve_radius.max
    examples:
      - {by: us, inputs: {radius: 6}, value: {desirable_min: 3, desirable_max: 5}}

  - id: s6_02_112_3
    kind: section
    title: {es: Intersecciones en la calzada, en: Crossings on the carriageway}
    source: {label: "6.02.112 (3)", lines: [6421, 6423]}
    text:
      es: La ciclovía baja de la acera y sigue como ciclobanda, sin cortar el recorrido ni desproteger al ciclista.
      en: The cycleway leaves the footway and goes on as a cycle lane, without breaking the route or exposing the cyclist.

  - id: s6_02_112_4
    kind: section
    title: {es: Intersecciones con bandejón central, en: Crossings with a central reservation}
    source: {label: "6.02.112 (4)", lines: [6425, 6429]}
    text:
      es: >-
        Para entrar a un bandejón ancho, el ciclista frena y cruza como peatón. Si ya va por él, una curva y contracurva lo frenan
        antes de cada cruce.
      en: >-
        To reach a wide central reservation, cyclists slow down and cross as pedestrians. If they are already on it, a reverse
        curve slows them before each crossing.
