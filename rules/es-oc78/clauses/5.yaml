# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s5
    kind: section
    title: {es: Zonas y elementos de una intersección, en: Zones and elements of an intersection}
    source: {label: "5", lines: [91, 157]}
    text:
      es: Por su función, el cruce se divide en zonas de preselección, de cruce y de convergencia.
      en: By function, a junction divides into sorting, crossing and merging zones.

  - id: s5_1
    kind: section
    title: {es: Zonas de preselección, en: Sorting zones}
    source: {label: "5.1", lines: [99, 128]}
    text:
      es: Los accesos ordenan el tráfico antes del cruce. Aquí se dimensionan las vías de cambio de velocidad.
      en: The approaches sort traffic before the crossing. Speed-change lanes are sized here.

  - id: approach_channelization
    kind: clause
    force: required
    title: {es: Encauzamiento del acceso, en: Guiding the approach}
    source: {label: "5.1", lines: [99, 99]}
    text:
      es: Los vehículos llegan ya encauzados, por una vía lo bastante ancha para ir cómodos pero no tanto que puedan zigzaguear.
      en: Vehicles arrive already guided, in a lane wide enough for comfort but not so wide that they can wander.

  - id: deceleration_lanes_needed
    kind: clause
    force: required
    title: {es: Cuándo hace falta vía de deceleración, en: When a deceleration lane is needed}
    source: {label: "5.1", lines: [101, 103]}
    text:
      es: >-
        Si giran muchos vehículos, se les da una vía central o lateral donde frenar sin estorbar a los demás, tan larga como
        pidan su número y su velocidad. Importa sobre todo con semáforos, como zona de espera, y en los giros a la izquierda
        desde carreteras rápidas.
      en: >-
        If many vehicles turn, they get a central or side lane in which to brake out of the others' way, as long as their
        number and speed require. It matters most with signals, as storage, and for left turns off fast roads.

  - id: deceleration_taper
    kind: clause
    force: required
    title: {es: Transición de la vía de deceleración, en: Taper of the deceleration lane}
    source: {label: "5.1", lines: [105, 105]}
    text:
      es: La vía empieza con una transición, que normalmente puede ser una cuña triangular.
      en: The lane starts with a taper, which can normally be a triangular wedge.
    errata:
      - line: 105
        status: corrected
        printed: fig. 7.1
        corrected: fig. 2
        evidence:
          es: No existe una figura 7.1. La que muestra la transición triangular, según su pie, es la 2.
          en: There is no figure 7.1. By its caption, the one that shows the triangular taper is figure 2.

  - id: deceleration_lane_size
    kind: clause
    force: required
    title: {es: Dimensiones de la vía de deceleración, en: Size of the deceleration lane}
    source: {label: "5.1", lines: [107, 107]}
    text:
      es: >-
        La vía tendrá al menos {min_width} de ancho, y mejor {desirable_width}. Las longitudes que aconseja
        [[deceleration_lane_table]] valen para rasantes de hasta el {level_grade}.
      en: >-
        The lane is at least {min_width} wide, and preferably {desirable_width}. The lengths that
        [[deceleration_lane_table]] advises hold on grades up to {level_grade}.
    values:
      min_width: {value: 3 m, title: {es: Ancho mínimo, en: Minimum width}}
      desirable_width: {value: 3.50 m, title: {es: Ancho deseable, en: Desirable width}}
      level_grade: {value: 2 %, title: {es: Mayor inclinación sin corrección, en: Steepest grade with no correction}}

  - id: deceleration_lane_on_grade
    kind: clause
    force: required
    title: {es: Vía de deceleración en rampa o pendiente, en: Deceleration lane on a grade}
    source: {label: "5.1", lines: [121, 121]}
    text:
      es: Por encima del {deceleration_lane_size.level_grade}, la longitud tabulada se corrige con [[deceleration_grade_table]].
      en: Above {deceleration_lane_size.level_grade}, the tabulated length is corrected by [[deceleration_grade_table]].

  - id: deceleration_lane_min_width
    kind: formula
    title: {es: Ancho mínimo de una vía de deceleración, en: Minimum width of a deceleration lane}
    source: {label: "5.1", lines: [107, 107]}
    inputs: [level]
    formula: deceleration_lane_size.desirable_width if level == desirable else deceleration_lane_size.min_width
    unit: m
    examples:
      - {by: us, inputs: {}, value: 3}
      - {by: us, inputs: {level: desirable}, value: 3.50}

  - id: require_deceleration_lane_width
    kind: requirement
    force: required
    title: {es: Ancho de la vía de deceleración, en: Width of the deceleration lane}
    source: {label: "5.1", lines: [107, 107]}
    element: deceleration_lane
    judges: width
    min: deceleration_lane_min_width(level=minimum)
    desirable_min: deceleration_lane_min_width(level=desirable)
    examples:
      - {by: us, inputs: {}, value: {min: 3, desirable_min: 3.50}}

  - id: acceleration_lane_use
    kind: clause
    force: recommended
    title: {es: Cuándo conviene vía de aceleración, en: When an acceleration lane is advisable}
    source: {label: "5.1", lines: [126, 128]}
    text:
      es: >-
        La vía de aceleración hace menos falta que la de deceleración, y menos aún tras un stop o un ceda el paso. Se
        aconseja si esas señales no convienen o si ambas carreteras van muy cargadas.
      en: >-
        An acceleration lane is less needed than a deceleration lane, and less still after a stop or give-way sign. It is
        advised if those signs are unsuitable or both roads are very busy.

  - id: acceleration_lane_advised
    kind: formula
    title: {es: Si conviene una vía de aceleración, en: Whether an acceleration lane is advisable}
    source: {label: "5.1", lines: [126, 128]}
    inputs:
      sign_control:
        title: {es: La entrada puede regularse con stop o ceda el paso, en: A stop or give-way sign suits the entry}
        type: boolean
      very_heavy_traffic:
        title: {es: Ambas carreteras tienen tráfico muy intenso, en: Both roads carry very heavy traffic}
        type: boolean
    type: boolean
    formula: very_heavy_traffic or not sign_control
    examples:
      - {by: us, inputs: {sign_control: true, very_heavy_traffic: false}, value: false}
      - {by: us, inputs: {sign_control: true, very_heavy_traffic: true}, value: true}

  - id: acceleration_lane_size
    kind: clause
    force: required
    title: {es: Longitud de la vía de aceleración, en: Length of the acceleration lane}
    source: {label: "5.1", lines: [128, 128]}
    text:
      es: >-
        La vía de aceleración es más larga que la de deceleración equivalente: aproximadamente {factor} veces.
      en: >-
        An acceleration lane is longer than the matching deceleration lane: roughly {factor} times as long.
    values:
      factor: {value: 1.5..3, title: {es: Veces la longitud de deceleración, en: Times the deceleration length}}

  - id: acceleration_lane_length_range
    kind: formula
    title: {es: Longitud aproximada de una vía de aceleración, en: Approximate length of an acceleration lane}
    source: {label: "5.1", lines: [128, 128]}
    inputs:
      design_speed: {}
      ramp_speed: {}
      grade: {default: 0}
    where:
      L_d:
        title: {es: Longitud de la vía de deceleración en llano, en: Length of the deceleration lane on the level}
        formula: deceleration_lane_table(design_speed, ramp_speed).length
        unit: m
    limits:
      - require: abs(grade) <= deceleration_lane_size.level_grade
        status: not_stated
        because:
          es: Los factores por rasante de la circular son de frenado y obrarían al revés al acelerar; no da otros.
          en: The circular's grade factors are for braking and would work backwards for accelerating; it gives no others.
    type: range
    unit: m
    formula:
      min: acceleration_lane_size.factor.min * L_d
      max: acceleration_lane_size.factor.max * L_d
    examples:
      - {by: us, inputs: {design_speed: 80, ramp_speed: 40}, value: {min: 135, max: 270}}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 40, grade: 4}, status: not_stated}

  - id: require_acceleration_lane_over_deceleration
    kind: requirement
    force: required
    title: {es: Vía de aceleración más larga que la de deceleración, en: Acceleration lane longer than the deceleration lane}
    source: {label: "5.1", lines: [128, 128]}
    element: acceleration_lane
    judges: length
    inputs:
      design_speed: {}
      ramp_speed: {}
      grade: {default: 0}
    when: abs(grade) <= deceleration_lane_size.level_grade
    min: deceleration_lane_table(design_speed, ramp_speed).length
    strict: true
    examples:
      - {by: us, inputs: {design_speed: 80, ramp_speed: 40}, value: {min: 90}}

  - id: require_acceleration_lane_length
    kind: requirement
    force: required
    title: {es: Longitud de la vía de aceleración, en: Length of the acceleration lane}
    source: {label: "5.1", lines: [128, 128]}
    text:
      es: >-
        No puede ser más corta que la de deceleración. El múltiplo de [[acceleration_lane_size]] es orientativo, y no llegar
        a él es un aviso.
      en: >-
        It may not be shorter than the deceleration lane. The multiple in [[acceleration_lane_size]] is a guide, and falling
        short of it is an advisory.
    element: acceleration_lane
    judges: length
    inputs:
      design_speed: {}
      ramp_speed: {}
      grade: {default: 0}
    min: deceleration_lane_table(design_speed, ramp_speed).length
    desirable_min: acceleration_lane_length_range(design_speed, ramp_speed, grade).min
    examples:
      - {by: us, inputs: {design_speed: 80, ramp_speed: 40}, value: {min: 90, desirable_min: 135}}

  - id: s5_2
    kind: section
    title: {es: Zonas de cruce, en: Crossing zones}
    source: {label: "5.2", lines: [130, 153]}
    text:
      es: Cómo se fijan y distancian los puntos de cruce, y cuánto tráfico admite un tramo de trenzado.
      en: How crossing points are fixed and spaced, and how much traffic a weaving section takes.

  - id: defined_crossing_points
    kind: clause
    force: required
    title: {es: Puntos de cruce bien definidos, en: Well-defined crossing points}
    source: {label: "5.2", lines: [130, 130]}
    text:
      es: Las isletas fijan dónde se cruza, respetando [[s4_3]] y [[s4_5]].
      en: The islands fix where paths cross, in keeping with [[s4_3]] and [[s4_5]].

  - id: waiting_room_between_conflicts
    kind: clause
    force: required
    title: {es: Espacio de espera entre conflictos, en: Waiting space between conflicts}
    source: {label: "5.2", lines: [132, 132]}
    text:
      es: >-
        En un cruce importante caben varios vehículos parados entre un conflicto y el siguiente sin tapar otros carriles,
        ante todo al dejar la principal hacia la izquierda. Ese espacio puede unirse a la vía de deceleración.
      en: >-
        At a major junction several stopped vehicles fit between one conflict and the next without blocking other lanes,
        above all when turning left off the main road. That space may be merged with the deceleration lane.

  - id: signalized_waiting_room
    kind: clause
    force: recommended
    title: {es: Espera con semáforos, en: Waiting under signals}
    source: {label: "5.2", lines: [134, 134]}
    text:
      es: >-
        Con semáforos las isletas se dimensionan según el ciclo. Sobra la espera entre cruces a escuadra, pero conviene
        mucho la de giro a la izquierda.
      en: >-
        With signals the islands are sized from the cycle. Waiting space between square crossings is not needed, but for
        left turns it is very useful.

  - id: weaving_length
    kind: clause
    force: required
    title: {es: Longitud del tramo de trenzado, en: Length of the weaving section}
    source: {label: "5.2", lines: [136, 138]}
    text:
      es: El tramo será tan largo como pida [[weaving_capacity]] para el tráfico y la velocidad previstos.
      en: The section is as long as [[weaving_capacity]] requires for the expected traffic and speed.

  - id: unstable_weaving
    kind: clause
    force: informative
    title: {es: Inestabilidad a plena capacidad, en: Instability at full capacity}
    source: {label: "5.2", lines: [153, 153]}
    text:
      es: >-
        La capacidad teórica se alcanza a unos {speed}, pero ese régimen no dura: surgen atascos y el tramo rinde bastante
        menos.
      en: >-
        Theoretical capacity is reached at about {speed}, but that state does not last: jams form and the section carries a
        good deal less.
    values:
      speed: {value: 32 km/h, title: {es: Velocidad a plena capacidad, en: Speed at full capacity}}

  - id: s5_3
    kind: section
    title: {es: Zonas de convergencia, en: Merging zones}
    source: {label: "5.3", lines: [155, 157]}
    text:
      es: Dos corrientes se unen en tangente o a escuadra, según se parezcan sus velocidades.
      en: Two streams join tangentially or squarely, according to how alike their speeds are.

  - id: tangential_merge
    kind: clause
    force: required
    title: {es: Convergencia tangencial, en: Tangential merging}
    source: {label: "5.3", lines: [155, 155]}
    text:
      es: >-
        Solo se unen en tangente corrientes de velocidad parecida. En otro caso la secundaria llega a escuadra, tras una
        inflexión que la frene.
      en: Only streams of like speed join tangentially. Otherwise the minor one arrives squarely, after a kink that slows it.

  - id: merge_layout
    kind: decision
    title: {es: Forma de una convergencia, en: Layout of a merge}
    source: {label: "5.3", lines: [155, 155]}
    inputs:
      similar_speeds: {title: {es: Las dos corrientes llevan velocidad parecida, en: The two streams have like speeds}, type: boolean}
    choices:
      tangential: {es: puede ser tangencial, en: may be tangential}
      perpendicular: {es: "perpendicular, con inflexión en la secundaria", en: "perpendicular, with a kink in the minor road"}
    cases:
      - {when: similar_speeds, then: tangential}
      - {then: perpendicular}
    examples:
      - {by: us, inputs: {similar_speeds: false}, value: perpendicular}
      - {by: us, inputs: {similar_speeds: true}, value: tangential}

  - id: matching_merge_speeds
    kind: clause
    force: permitted
    title: {es: Cómo igualar velocidades, en: How to match speeds}
    source: {label: "5.3", lines: [157, 157]}
    text:
      es: >-
        Una vía de aceleración con su isleta iguala la velocidad de quien gira a la derecha, y puede acortar de paso el
        cruce de los peatones.
      en: An acceleration lane with its island brings right-turners up to speed, and may shorten the pedestrians' crossing too.
