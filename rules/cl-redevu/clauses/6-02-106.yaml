# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s6_02_106
    kind: section
    title: {es: Pistas de cambio de velocidad, en: Speed-change lanes}
    source: {label: "6.02.106", lines: [5512, 5755]}
    text:
      es: Forma, largo y ancho de las pistas de aceleración, de deceleración y centrales de giro.
      en: Shape, length and width of acceleration, deceleration and median turn lanes.

  - id: s6_02_106_1
    kind: section
    title: {es: Aspectos generales, en: General matters}
    source: {label: "6.02.106 (1)", lines: [5514, 5544]}
    text:
      es: Dónde se justifican estas pistas, más propias de carreteras, y qué forma conviene a cada maniobra.
      en: Where these lanes, more typical of highways, are justified, and which form suits each manoeuvre.

  - id: speed_change_lane
    kind: definition
    title: {es: Pista de cambio de velocidad, en: Speed-change lane}
    source: {label: "6.02.106 (1)", lines: [5528, 5530]}
    text:
      es: Pista auxiliar junto a la vía, donde se acelera para entrar o se frena para salir sin estorbar al resto.
      en: An auxiliary lane beside the road, where drivers speed up to enter or slow down to leave without hindering others.

  - id: speed_change_lane_use
    kind: clause
    force: recommended
    title: {es: Vías que admiten estas pistas, en: Roads that take these lanes}
    source: {label: "6.02.106 (1)", lines: [5534, 5534]}
    text:
      es: >-
        En la ciudad corresponden a las vías expresas. Una troncal puede tenerlas si se diseña para más de {trunk_speed}, opera
        cerca de su capacidad, controla en parte sus accesos y el entorno lo permite.
      en: >-
        In towns they belong on express roads. A trunk road may have them if it is designed for more than {trunk_speed}, runs near
        capacity, has partial access control and its surroundings allow.
    values:
      trunk_speed: {value: 65 km/h, title: {es: Velocidad que ha de superar una troncal, en: Speed that a trunk road must exceed}}

  - id: speed_change_lanes_apply
    kind: decision
    title: {es: Si una vía admite pistas de cambio de velocidad, en: Whether a road takes speed-change lanes}
    source: {label: "6.02.106 (1)", lines: [5534, 5534]}
    also: [{label: "6.01.304", lines: [5082, 5082]}, {label: Tabla 6.02.106 (3) B, lines: [5649, 5655]}]
    inputs: [road_class, design_speed]
    choices:
      applicable: {es: son aplicables, en: they apply}
      occasional:
        es: a veces, con flujo alto, control parcial de accesos y un entorno apto
        en: at times, given high flows, partial access control and suitable surroundings
      not_applicable: {es: no son aplicables, en: they do not apply}
    cases:
      - {when: road_class == express, then: applicable}
      - {when: road_class == trunk and design_speed > speed_change_lane_use.trunk_speed, then: occasional}
      - then: not_applicable
        notice:
          text:
            es: >-
              Aun así, [[6.01.304]] las pide donde el tránsito lo aconseje, y la [[Tabla 6.02.106 (3) B]] prevé pistas centrales de
              giro en vías más lentas.
            en: >-
              Even so, [[6.01.304]] asks for them where the traffic calls for it, and [[Tabla 6.02.106 (3) B]] provides for median
              turn lanes on slower roads.
    examples:
      - {by: us, inputs: {road_class: trunk, design_speed: 70}, value: occasional}
      - {by: us, inputs: {road_class: trunk, design_speed: 65}, value: not_applicable, notice: note}

  - id: speed_change_lane_forms
    kind: definition
    title: {es: Pista en paralelo y pista directa, en: Parallel lane and direct lane}
    source: {label: "6.02.106 (1)", lines: [5536, 5538]}
    text:
      es: La pista en paralelo acompaña a la calzada como una más. La directa se aparta de ella en ángulo y completa su largo ya separada.
      en: >-
        A parallel lane runs alongside the carriageway like any other. A direct lane leaves it at an angle and completes its
        length once apart.

  - id: speed_change_lane_form_choice
    kind: clause
    force: recommended
    title: {es: Forma según la maniobra, en: Form by manoeuvre}
    source: {label: "6.02.106 (1)", lines: [5540, 5542]}
    text:
      es: >-
        Para acelerar se prefiere la pista en paralelo, y para decelerar la directa, salvo las centrales, que son paralelas. Casos
        especiales pueden pedir otra cosa.
      en: >-
        A parallel lane is preferred for accelerating and a direct one for decelerating, except in the median, where lanes are
        parallel. Special cases may call for something else.
    errata:
      - line: 5540
        status: corrected
        printed: se será válido
        corrected: no será válido
        evidence:
          es: La frase siguiente exige que las pistas centrales sean paralelas, de modo que son la excepción.
          en: The next sentence requires median lanes to be parallel, so they are the exception.

  - id: s6_02_106_2
    kind: section
    title: {es: Pistas de aceleración, en: Acceleration lanes}
    source: {label: "6.02.106 (2)", lines: [5546, 5631]}
    text:
      es: Largo según las velocidades y la pendiente, anchos en los puntos singulares y forma de la cuña.
      en: Length by speeds and grade, widths at the key points, and the shape of the taper.
    errata:
      - line: 5624
        status: missing
        printed: Fig. 6.02.106(2) A
        evidence:
          es: Falta el dibujo que sitúa los puntos A, B, C y P; quedan sus notas y su tabla.
          en: The drawing that locates points A, B, C and P is absent; its notes and table remain.

  - id: acceleration_lane_start
    kind: clause
    force: required
    title: {es: Desde dónde se mide la pista, en: Where the lane is measured from}
    source: {label: "6.02.106 (2)", lines: [5554, 5556]}
    text:
      es: >-
        El largo total, zona de aceleración más cuña, parte donde el borde izquierdo del ramal toca la calzada. Si hay curva de
        transición parte con ella, pero no antes de que ramal y vía disten {max_separation}.
      en: >-
        The total length, acceleration zone plus taper, starts where the ramp's left edge touches the carriageway. With a
        transition curve it starts with that curve, but not before ramp and road are within {max_separation}.
    values:
      max_separation: {value: 3 m, title: {es: Separación máxima entre bordes al inicio, en: Largest gap between edges at the start}}

  - id: acceleration_taper
    kind: clause
    force: required
    title: {es: Cuña de aceleración, en: Acceleration taper}
    source: {label: "6.02.106 (2)", lines: [5558, 5558]}
    text:
      es: La cuña mide {short_taper} en vías de hasta {speed}, y {long_taper} en las más rápidas.
      en: The taper is {short_taper} long on roads of up to {speed}, and {long_taper} on faster ones.
    values:
      speed: {value: 80 km/h, title: {es: Velocidad límite, en: Dividing speed}}
      short_taper: {value: 50 m, title: {es: Cuña corta, en: Short taper}}
      long_taper: {value: 75 m, title: {es: Cuña larga, en: Long taper}}

  - id: acceleration_grade_correction
    kind: clause
    force: required
    title: {es: Corrección por pendiente, en: Correction for grade}
    source: {label: "6.02.106 (2)", lines: [5570, 5576]}
    text:
      es: >-
        Si la pendiente excede el {level_grade}, el largo total se multiplica por el factor de la [[Tabla 6.02.106 (2) B]]; en
        bajada, solo cuando se parte detenido. La cuña no cambia, y el total nunca es menor que ella.
      en: >-
        Where the grade is steeper than {level_grade}, the total length is multiplied by the factor of [[Tabla 6.02.106 (2) B]];
        downhill, only for a start from rest. The taper does not change, and the total is never less than it.
    values:
      level_grade: {value: 3 %, title: {es: Pendiente máxima sin corrección, en: Steepest grade with no correction}}

  - id: acceleration_taper_tip
    kind: clause
    force: required
    title: {es: Extremo de la cuña, en: Tip of the taper}
    source: {label: "6.02.106 (2)", lines: [5596, 5596]}
    text:
      es: La cuña acaba con {end_width} de ancho, para que se aproveche y no se quiebre. Entre soleras puede acabar en punta.
      en: The taper ends {end_width} wide, so that it gets used and does not break. Between kerbs it may run out to a point.
    values:
      end_width: {value: 1 m, title: {es: Ancho final, en: Final width}}

  - id: acceleration_lane_width
    kind: clause
    force: required
    title: {es: Ancho de la pista de aceleración, en: Width of the acceleration lane}
    source: {label: "6.02.106 (2)", lines: [5598, 5598]}
    text:
      es: >-
        La pista mide {normal_width}, o {reduced_width} si el ramal lleva poco tránsito. En curva se agrega el sobreancho de
        [[5.02.204 (6)]].
      en: >-
        The lane is {normal_width} wide, or {reduced_width} if the ramp carries little traffic. On a curve the widening of
        [[5.02.204 (6)]] is added.
    also: [{label: 6.02.106 (2), lines: [5546, 5546]}]
    values:
      normal_width: {value: 3.5 m, title: {es: Ancho normal, en: Normal width}}
      reduced_width: {value: 3.0 m, title: {es: Ancho con poco tránsito, en: Width with little traffic}}

  - id: require_acceleration_lane_width
    kind: requirement
    force: required
    title: {es: Ancho de la pista de aceleración, en: Width of the acceleration lane}
    source: {label: "6.02.106 (2)", lines: [5598, 5598]}
    element: acceleration_lane
    judges: width
    inputs:
      widening: {title: {es: Sobreancho de la pista por curva, en: Curve widening of the lane}, unit: m, min: 0, default: 0}
      minor_ramp: {title: {es: El ramal lleva poco tránsito, en: The ramp carries little traffic}, type: boolean, optional: true}
    where:
      normal: acceleration_lane_width.normal_width + widening
      reduced: acceleration_lane_width.reduced_width + widening
    min: normal if given(minor_ramp) and not minor_ramp else reduced
    desirable_min: none if given(minor_ramp) else normal
    notes:
      - text:
          es: Si no se dice cuánto tránsito lleva el ramal, un ancho entre el reducido y el normal es una advertencia.
          en: Where the ramp's traffic is not stated, a width between the reduced and the normal one is an advisory.
    examples:
      - {by: us, inputs: {width: 3.2}, value: {min: 3.0, desirable_min: 3.5}}
      - {by: us, inputs: {width: 3.2, minor_ramp: false}, value: {min: 3.5}}
      - {by: us, inputs: {width: 3.2, minor_ramp: true, widening: 0.4}, value: {min: 3.4}}

  - id: acceleration_lane_entry_width
    kind: clause
    force: required
    title: {es: Paso del ancho del ramal al de la pista, en: From the ramp's width to the lane's}
    source: {label: "6.02.106 (2)", lines: [5602, 5608]}
    text:
      es: >-
        Si el ramal llega con un arco circular, tiene allí el ancho de la [[Tabla 6.02.104 A]] para ese radio, de preferencia el
        del caso I. El borde derecho lo reduce al de la pista en no más de {max_rate} veces la diferencia. Puede hacer falta otra
        transición dentro del ramal.
      en: >-
        If the ramp arrives on a circular arc, it has there the width of [[Tabla 6.02.104 A]] for that radius, preferably case I.
        The right edge narrows it to the lane's width within {max_rate} times the difference. Another transition may be needed on
        the ramp itself.
    values:
      max_rate: {value: 20, title: {es: Largo máximo por metro de reducción, en: Greatest length per metre of narrowing}}

  - id: acceleration_narrowing_max_length
    kind: formula
    title: {es: Largo máximo para pasar del ancho del ramal al de la pista, en: Greatest length for narrowing from the ramp to the lane}
    source: {label: "6.02.106 (2)", lines: [5602, 5608]}
    inputs:
      ramp_width:
        title: {es: Ancho del ramal en el punto de tangencia, en: Ramp width at the point of tangency}
        symbol: a
        unit: m
        above: 0
      lane_width: {symbol: b}
    limits:
      - require: a >= b
        because:
          es: Solo hay reducción si el ramal es más ancho que la pista.
          en: There is narrowing only if the ramp is wider than the lane.
    formula: acceleration_lane_entry_width.max_rate * (a - b)
    unit: m
    examples:
      - {by: us, inputs: {ramp_width: 4.8, lane_width: 3.5}, value: 26.0}

  - id: acceleration_lane_clothoid_entry
    kind: clause
    force: required
    title: {es: Llegada con clotoide, en: Arrival on a clothoid}
    source: {label: "6.02.106 (2)", lines: [5610, 5612]}
    text:
      es: >-
        Si el ramal llega con una clotoide, su ancho varía linealmente en ella hasta igualar el de la pista. Ambos anchos
        coinciden también si no hay zona de aceleración.
      en: >-
        If the ramp arrives on a clothoid, its width changes linearly along it to match the lane's. The two widths also match
        where there is no acceleration zone.
