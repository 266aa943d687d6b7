# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s12_4_7
    kind: section
    title: {es: Carriles de cambio de velocidad, en: Speed-change lanes}
    source: {label: "12.4.7", lines: [1753, 1998]}
    text:
      es: Cuándo ponerlos, qué forma darles y cuánto miden.
      en: When to provide them, what shape to give them and how long they are.

  - id: speed_change_lane_term
    kind: definition
    title: {es: Carril de cambio de velocidad, en: Speed-change lane}
    source: {label: "12.4.7", lines: [1755, 1757]}
    text:
      es: Carril añadido a la calzada para acelerar antes de entrar en la corriente o frenar después de dejarla.
      en: A lane added to the carriageway for speeding up before joining the stream, or slowing after leaving it.

  - id: acceleration_lane_term
    kind: definition
    title: {es: Carril de aceleración, en: Acceleration lane}
    source: {label: "12.4.7", lines: [1759, 1759]}
    also: [{label: "12.4.7", lines: [1804, 1804]}]
    text:
      es: El que da a quien entra distancia para ganar velocidad y encontrar un hueco sin frenar a los demás.
      en: One that gives entering drivers the distance to gain speed and find a gap without slowing others.

  - id: deceleration_lane_term
    kind: definition
    title: {es: Carril de desceleración, en: Deceleration lane}
    source: {label: "12.4.7", lines: [1761, 1761]}
    text:
      es: El que deja a quien sale frenar ya fuera de la corriente principal.
      en: One that lets leaving drivers brake clear of the main stream.

  - id: speed_change_lane_warrant
    kind: clause
    force: required
    title: {es: Cuándo hacen falta, en: When they are needed}
    source: {label: "12.4.7", lines: [1763, 1773]}
    text:
      es: >-
        No hay umbral numérico: se exigen en caminos rápidos y cargados donde entrar o salir obliga a cambiar de velocidad. A nivel
        son muy útiles los que sirven también de espera.
      en: >-
        There is no numerical warrant: they are required on fast, busy roads where entering or leaving means changing speed. At
        grade, those that double as waiting lanes are especially useful.

  - id: preferred_deceleration_lane_form
    kind: clause
    force: required
    title: {es: Forma del carril de desceleración, en: Form of the deceleration lane}
    source: {label: "12.4.7", lines: [1777, 1781]}
    text:
      es: >-
        El punto de salida se hace evidente con color, señales y alumbrado. Los conductores prefieren el trazado directo al
        paralelo, que obliga a una curva inversa.
      en: >-
        The exit point is made plain by colour, signs and lighting. Drivers prefer the direct layout to the parallel one, which
        forces a reverse curve.

  - id: exit_on_left_curve
    kind: clause
    force: required
    title: {es: Salida en una curva a la izquierda, en: Exit on a left-hand curve}
    source: {label: "12.4.7", lines: [1783, 1783]}
    also: [{label: "12.4.7", lines: [1798, 1798]}]
    text:
      es: >-
        El carril se distingue bien del camino y es lo bastante largo para invertir la sobreelevación poco a poco. Si resulta muy
        largo o la del camino pasa de {superelevation}, se sigue el croquis B de la Fig. 12.48.
      en: >-
        The lane is clearly distinct from the road and long enough to reverse the superelevation gradually. If it comes out very long or
        the road's exceeds {superelevation}, panel B of Fig. 12.48 is followed.
    values:
      superelevation: {value: 5 %, title: {es: Sobreelevación del camino, en: Superelevation of the road}}
    errata:
      - line: 1783
        status: suspected
        printed: considerable, cuando
        corrected: considerable, o cuando
        evidence:
          es: Falta la conjunción entre las dos condiciones; se lee que basta cualquiera de ellas.
          en: No conjunction joins the two conditions; either one is read as enough.
      - line: 1796
        status: missing
        printed: Fig.12.48
        evidence:
          es: Faltan los croquis a que remite el texto para las salidas en curva.
          en: The layouts to which the text refers for exits on curves are absent.

  - id: exit_nose_offset
    kind: clause
    force: required
    title: {es: Salida en curva a la derecha y posición de la nariz, en: "Exit on a right-hand curve, and position of the nose"}
    source: {label: "12.4.7", lines: [1800, 1800]}
    text:
      es: >-
        En curva a la derecha el carril conserva la sobreelevación del camino. En toda salida la nariz se retira de la calzada,
        mejor tanto como mida el acotamiento.
      en: >-
        On a right-hand curve the lane keeps the road's superelevation. At every exit the nose stands back from the carriageway,
        preferably by the shoulder's width.

  - id: s12_4_7_a
    kind: section
    title: {es: Transición, en: Taper}
    source: {label: 12.4.7 A, lines: [1806, 1808]}
    text:
      es: Su longitud es lo recorrido mientras se cambia de carril ([[Tabla 12-I]]).
      en: Its length is the distance covered while changing lane ([[Tabla 12-I]]).

  - id: lane_change_time
    kind: clause
    force: recommended
    title: {es: Tiempo para cambiar de carril, en: Time to change lane}
    source: {label: 12.4.7 A, lines: [1806, 1808]}
    text:
      es: Se midieron {observed_time}; lo normal es {usual_time}, y se proyecta con {design_time}.
      en: Studies measured {observed_time}; {usual_time} is usual, and design uses {design_time}.
    values:
      observed_time: {value: 2.7..4.1 s, title: {es: Tiempo observado, en: Observed time}}
      usual_time: {value: 3..4 s, title: {es: Tiempo normal, en: Usual time}}
      design_time: {value: 3.5 s, title: {es: Tiempo de proyecto, en: Design time}}

  - id: s12_4_7_b
    kind: section
    title: {es: Anchura, en: Width}
    source: {label: 12.4.7 B, lines: [1810, 1814]}
    text:
      es: Ancho de los carriles paralelos, abocinamiento de los direccionales y acotamientos.
      en: Width of parallel lanes, flare of direct ones, and shoulders.

  - id: speed_change_lane_width
    kind: clause
    force: required
    title: {es: Ancho del carril paralelo, en: Width of a parallel lane}
    source: {label: 12.4.7 B, lines: [1810, 1810]}
    text:
      es: Mide al menos {min_width}, y mejor {desirable_width}.
      en: It is at least {min_width} wide, and better {desirable_width}.
    values:
      min_width: {value: 3.35 m, title: {es: Ancho mínimo, en: Minimum width}}
      desirable_width: {value: 3.65 m, title: {es: Ancho deseable, en: Desirable width}}

  - id: require_deceleration_lane_width
    kind: requirement
    force: required
    title: {es: Ancho de un carril de desceleración paralelo, en: Width of a deceleration lane parallel to the road}
    source: {label: 12.4.7 B, lines: [1810, 1810]}
    element: deceleration_lane
    judges: width
    min: speed_change_lane_width.min_width
    desirable_min: speed_change_lane_width.desirable_width
    examples:
      - {by: us, inputs: {}, value: {min: 3.35, desirable_min: 3.65}}

  - id: require_acceleration_lane_width
    kind: requirement
    force: required
    title: {es: Ancho de un carril de aceleración paralelo, en: Width of an acceleration lane parallel to the road}
    source: {label: 12.4.7 B, lines: [1810, 1810]}
    element: acceleration_lane
    judges: width
    min: speed_change_lane_width.min_width
    desirable_min: speed_change_lane_width.desirable_width
    examples:
      - {by: us, inputs: {}, value: {min: 3.35, desirable_min: 3.65}}

  - id: direct_exit_angle
    kind: clause
    force: recommended
    title: {es: Ángulo de la salida directa, en: Angle of a direct exit}
    source: {label: 12.4.7 B, lines: [1810, 1810]}
    text:
      es: Su ancho es variable, y conviene que arranque con un quiebre de {angle} que la haga notar.
      en: Its width varies, and it should start with a break of {angle} that makes it noticeable.
    values:
      angle: {value: 4 deg, title: {es: Deflexión inicial, en: Initial deflection}}

  - id: direct_entrance_taper
    kind: clause
    force: recommended
    title: {es: Cuña de la entrada directa, en: Taper of a direct entrance}
    source: {label: 12.4.7 B, lines: [1812, 1812]}
    text:
      es: Se estrecha de manera uniforme, a razón de {fast_road_rate} a uno en caminos rápidos y de {other_road_rate} a uno en los demás.
      en: It narrows evenly, at {fast_road_rate} to one on fast roads and {other_road_rate} to one on others.
    values:
      fast_road_rate: {value: 50, title: {es: Relación en caminos rápidos, en: Rate on fast roads}}
      other_road_rate: {value: 20..50, title: {es: Relación en otros caminos, en: Rate on other roads}}

  - id: direct_entrance_taper_length
    kind: formula
    title: {es: Longitud de la cuña de una entrada directa, en: Taper length of a direct entrance}
    source: {label: 12.4.7 B, lines: [1812, 1812]}
    inputs:
      width: {title: {es: Ancho que pierde el carril, en: Width that the lane loses}, above: 0}
      high_speed_road: {title: {es: Camino de alta velocidad, en: High-speed road}, type: boolean}
    type: range
    unit: m
    formula:
      min: width * (direct_entrance_taper.fast_road_rate if high_speed_road else direct_entrance_taper.other_road_rate.min)
      max: width * (direct_entrance_taper.fast_road_rate if high_speed_road else direct_entrance_taper.other_road_rate.max)
    examples:
      - {by: us, inputs: {width: 3.65, high_speed_road: true}, value: {min: 182.5, max: 182.5}}
      - {by: us, inputs: {width: 3.65, high_speed_road: false}, value: {min: 73, max: 182.5}}

  - id: speed_change_lane_shoulder
    kind: clause
    force: required
    title: {es: Acotamiento y guarnición, en: Shoulder and kerb}
    source: {label: 12.4.7 B, lines: [1814, 1814]}
    text:
      es: >-
        El carril lleva acotamiento, aunque sea más estrecho. Si hay guarnición va por fuera de él, nunca a menos de
        {min_curb_offset} de la calzada.
      en: >-
        The lane has a shoulder, even if a narrower one. Any kerb goes outside it, never nearer than {min_curb_offset} to the
        carriageway.
    values:
      min_curb_offset: {value: 0.30 m, title: {es: Separación mínima de la guarnición, en: Minimum kerb offset}}
    errata:
      - line: 1814
        status: suspected
        printed: guarderías
        corrected: guarniciones
        evidence:
          es: La palabra no tiene sentido aquí; el capítulo llama guarniciones a los bordillos.
          en: The word makes no sense here; the chapter calls kerbs guarniciones.

  - id: require_deceleration_lane_curb_offset
    kind: requirement
    force: required
    title: {es: Guarnición junto a un carril de desceleración, en: Kerb beside a deceleration lane}
    source: {label: 12.4.7 B, lines: [1814, 1814]}
    element: deceleration_lane
    judges: curb_offset
    inputs:
      curb_offset: {title: {es: Separación entre guarnición y calzada, en: Offset of the kerb from the carriageway}, unit: m, min: 0}
    min: speed_change_lane_shoulder.min_curb_offset
    examples:
      - {by: us, inputs: {}, value: {min: 0.30}}

  - id: require_acceleration_lane_curb_offset
    kind: requirement
    force: required
    title: {es: Guarnición junto a un carril de aceleración, en: Kerb beside an acceleration lane}
    source: {label: 12.4.7 B, lines: [1814, 1814]}
    element: acceleration_lane
    judges: curb_offset
    inputs:
      curb_offset: {title: {es: Separación entre guarnición y calzada, en: Offset of the kerb from the carriageway}, unit: m, min: 0}
    min: speed_change_lane_shoulder.min_curb_offset
    examples:
      - {by: us, inputs: {}, value: {min: 0.30}}
