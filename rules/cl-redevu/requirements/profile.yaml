# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: require_max_grade
    kind: requirement
    force: required
    title: {es: Pendiente máxima de la rasante, en: Steepest grade}
    source: {label: Tabla 5.01.302 (1) A, lines: [4073, 4093]}
    element: grade
    judges: grade
    absolute: true
    inputs:
      road_class: {}
      design_speed: {}
      independent_carriageway:
        title: {es: Calzada independiente de un solo sentido, en: Independent one-way carriageway}
        type: boolean
        default: false
      low_underpass:
        title: {es: En un paso inferior de gálibo reducido, en: In a low-headroom underpass}
        type: boolean
        default: false
      stop_control:
        title: {es: Con semáforo o sin preferencia de paso, en: With signals or no priority}
        type: boolean
        default: false
    where:
      descending: grade < 0
    max: allowed_grade(road_class, design_speed, descending, independent_carriageway, low_underpass, stop_control)
    desirable_max: controlled_downgrade.max_grade if stop_control and (descending or not independent_carriageway) else none
    examples:
      - {by: us, inputs: {road_class: trunk, design_speed: 60, grade: 5}, value: {max: 7.5, desirable_max: ~}}
      - {by: us, inputs: {road_class: trunk, design_speed: 60, grade: -5, independent_carriageway: true}, value: {max: 9.5}}
      - {by: us, inputs: {road_class: trunk, design_speed: 60, grade: -5, stop_control: true}, value: {desirable_max: 4}}

  - id: require_min_grade
    kind: requirement
    force: required
    title: {es: Pendiente mínima de la rasante, en: Flattest grade}
    source: {label: "5.01.302 (2)", lines: [4101, 4103]}
    element: grade
    judges: grade
    absolute: true
    inputs:
      curbed: {title: {es: Con soleras que retienen el agua, en: With kerbs that hold water}, type: boolean, default: true}
      in_runoff: {title: {es: En transición de peralte, en: Within a superelevation run-off}, type: boolean, default: false}
    min: min_grade(curbed, in_runoff, level=minimum)
    desirable_min: min_grade(curbed, in_runoff, level=desirable) if in_runoff else none
    examples:
      - {by: us, inputs: {}, value: {min: 0.35}}
      - {by: us, inputs: {in_runoff: true}, value: {min: 0.5, desirable_min: 1}}
      - {by: us, inputs: {curbed: false}, value: {min: 0}}

  - id: require_grade_break
    kind: requirement
    force: required
    title: {es: Quiebre de rasante sin curva vertical, en: Grade break with no vertical curve}
    source: {label: "5.01.303 (1)", lines: [4107, 4109]}
    text:
      es: Desde {vertical_curve_threshold.grade_change} de cambio de pendiente hace falta una curva vertical.
      en: A change of grade of {vertical_curve_threshold.grade_change} or more needs a vertical curve.
    element: grade_break
    judges: grade_change
    absolute: true
    strict: true
    max: vertical_curve_threshold.grade_change
    examples:
      - {by: us, inputs: {}, value: {max: 0.5}}

  - id: require_vertical_curve_k
    kind: requirement
    force: required
    title: {es: Parámetro de la curva vertical, en: Parameter of a vertical curve}
    source: {label: Tabla 5.01.303 (2) A, lines: [4135, 4145]}
    element: vertical_curve
    judges: k
    inputs:
      design_speed: {}
      curve: {}
      grade_change: {optional: true}
    where:
      needless: given(grade_change) and abs(grade_change) < vertical_curve_threshold.grade_change
      K: vertical_curve_min_k(design_speed, curve)
    notices:
      - when: needless
        code: editorial
        text:
          es: Un cambio de pendiente tan pequeño no exige curva, así que el parámetro tabulado se toma como deseable.
          en: So small a change of grade needs no curve, so the tabulated parameter is taken as desirable.
    min: none if needless else K
    desirable_min: K if needless else none
    examples:
      - {by: us, inputs: {design_speed: 60, curve: crest}, value: {min: 1000}}
      - {by: us, inputs: {design_speed: 60, curve: sag_lit, grade_change: 0.3}, value: {min: ~, desirable_min: 550}}

  - id: require_underpass_sag_k
    kind: requirement
    force: required
    title: {es: Parámetro de una curva cóncava bajo una estructura, en: Parameter of a sag under a structure}
    source: {label: "5.01.303 (2) b)", lines: [4131, 4131]}
    element: vertical_curve
    judges: k
    inputs:
      design_speed: {}
      curve: {}
      vertical_clearance: {title: {es: Luz libre vertical, en: Vertical clearance}, unit: m, above: 0, max: 100, optional: true}
    when: given(vertical_clearance) and curve != crest
    min: underpass_sag_min_k(design_speed, vertical_clearance)
    examples:
      - {by: us, inputs: {design_speed: 60, curve: sag_lit}, value: {min: ~}}

  - id: require_vertical_curve_length
    kind: requirement
    force: recommended
    title: {es: Longitud de la curva vertical, en: Length of a vertical curve}
    source: {label: "5.01.303 (3)", lines: [4147, 4147]}
    element: vertical_curve
    judges: length
    inputs: [design_speed]
    desirable_min: vertical_curve_min_length(design_speed)
    examples:
      - {by: source, lines: [4147, 4147], inputs: {design_speed: 60}, value: {desirable_min: 40}}
