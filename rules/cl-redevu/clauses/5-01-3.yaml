# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s5_01_3
    kind: section
    title: {es: Alineamiento vertical, en: Vertical alignment}
    source: {label: "5.01.3", lines: [4059, 4149]}
    text:
      es: Pendientes extremas de la rasante y curvas que enlazan sus tramos.
      en: The limiting grades of the profile and the curves that join its stretches.

  - id: s5_01_301
    kind: section
    title: {es: Descripción, en: Description}
    source: {label: "5.01.301", lines: [4061, 4067]}
    text:
      es: El perfil longitudinal da cota a cada punto del eje, con tramos de pendiente uniforme unidos por parábolas.
      en: The profile gives a level to every point of the centre line, in stretches of even grade joined by parabolas.

  - id: profile_grade_line
    kind: definition
    title: {es: Rasante, en: Grade line}
    source: {label: "5.01.301", lines: [4063, 4067]}
    text:
      es: Línea de cotas del eje sobre el pavimento. Su pendiente es positiva cuando sube con el kilometraje.
      en: The line of levels of the centre line on the pavement. Its grade is positive when it rises with the chainage.

  - id: setting_out_interval
    kind: clause
    force: informative
    title: {es: Puntos de replanteo, en: Setting-out points}
    source: {label: "5.01.301", lines: [4061, 4061]}
    text:
      es: >-
        Se dan coordenadas de los empalmes y de puntos regulares, por ejemplo cada {close} o {wide}, donde se toman los perfiles
        transversales.
      en: >-
        Coordinates are given for the tangent points and for regular points, say every {close} or {wide}, where cross-sections are
        taken.
    values:
      close: {value: 10 m, title: {es: Intervalo corto, en: Close interval}}
      wide: {value: 20 m, title: {es: Intervalo largo, en: Wide interval}}

  - id: s5_01_302
    kind: section
    title: {es: Inclinación de las rasantes, en: Grades}
    source: {label: "5.01.302", lines: [4069, 4103]}
    text:
      es: El tránsito limita la pendiente por arriba y el drenaje por abajo.
      en: Traffic sets the upper limit of the grade and drainage the lower.

  - id: s5_01_302_1
    kind: section
    title: {es: Pendientes máximas admisibles y sus restricciones, en: Maximum grades and their restrictions}
    source: {label: "5.01.302 (1)", lines: [4071, 4099]}
    text:
      es: Máximos por categoría y velocidad, con ajustes por bajadas, pasos inferiores y semáforos.
      en: Maxima by class and speed, adjusted for downgrades, underpasses and signals.

  - id: avoid_maximum_grades
    kind: clause
    force: recommended
    title: {es: Uso de las pendientes máximas, en: Use of maximum grades}
    source: {label: "5.01.302 (1)", lines: [4071, 4071]}
    text:
      es: Los valores de [[max_grade]] se piensan para accesos a desniveles. Perjudican el flujo y conviene no llegar a ellos.
      en: The values in [[max_grade]] are meant for approaches to grade separations. They hamper traffic and are best not reached.

  - id: grade_allowances
    kind: clause
    force: permitted
    title: {es: Aumentos de la pendiente máxima, en: Increases in the maximum grade}
    source: {label: "5.01.302 (1)", lines: [4095, 4097]}
    text:
      es: >-
        El máximo puede subir {one_way_descent} en la bajada de una calzada independiente de un solo sentido, y {low_underpass} en
        un paso inferior de gálibo reducido ([[5.02.7]]).
      en: >-
        The maximum may rise by {one_way_descent} on the descent of an independent one-way carriageway, and by {low_underpass} in a
        low-headroom underpass ([[5.02.7]]).
    values:
      one_way_descent: {value: 2 %, title: {es: Aumento en bajada independiente, en: Increase on an independent descent}}
      low_underpass: {value: 2 %, title: {es: Aumento en paso inferior de gálibo reducido, en: Increase in a low-headroom underpass}}

  - id: controlled_upgrade
    kind: clause
    force: required
    title: {es: Subidas con semáforo o sin preferencia, en: Upgrades with signals or no priority}
    source: {label: "5.01.302 (1)", lines: [4099, 4099]}
    text:
      es: Con semáforos o señales que quitan la preferencia, el máximo de una subida independiente baja {reduction}.
      en: With signals or signs that take away priority, the maximum of an independent upgrade drops by {reduction}.
    values:
      reduction: {value: 2 %, title: {es: Reducción, en: Reduction}}

  - id: controlled_downgrade
    kind: clause
    force: recommended
    title: {es: Bajadas hacia un punto de detención, en: Downgrades towards a stop}
    source: {label: "5.01.302 (1)", lines: [4099, 4099]}
    text:
      es: >-
        Se procura no pasar de {max_grade} en los últimos {fast_length} si la velocidad de diseño es {fast_speed} o más, o en los
        últimos {slow_length} si es menor. Unos {landing} finales se acercan a la pendiente mínima.
      en: >-
        The aim is no more than {max_grade} over the last {fast_length} at a design speed of {fast_speed} or more, or over the last
        {slow_length} below it. About the final {landing} come close to the minimum grade.
    values:
      max_grade: {value: 4 %, title: {es: Pendiente máxima de llegada, en: Maximum approach grade}}
      fast_length: {value: 60 m, title: {es: Tramo en vías rápidas, en: Length on faster roads}}
      fast_speed:
        value: 60 km/h
        title: {es: Velocidad desde la que rige el tramo largo, en: Speed from which the longer length applies}
      slow_length: {value: 40 m, title: {es: Tramo en vías lentas, en: Length on slower roads}}
      landing: {value: 20 m, printed: veinte metros, title: {es: Tramo casi horizontal, en: Nearly level length}}

  - id: stop_approach_length
    kind: formula
    title: {es: Tramo de bajada suave antes de una detención, en: Length of gentle downgrade before a stop}
    source: {label: "5.01.302 (1)", lines: [4099, 4099]}
    inputs: [design_speed]
    formula: controlled_downgrade.fast_length if design_speed >= controlled_downgrade.fast_speed else controlled_downgrade.slow_length
    unit: m
    examples:
      - {by: us, inputs: {design_speed: 60}, value: 60}
      - {by: us, inputs: {design_speed: 55}, value: 40}

  - id: allowed_grade
    kind: formula
    title: {es: Pendiente máxima con sus ajustes, en: Maximum grade with its adjustments}
    source: {label: "5.01.302 (1)", lines: [4095, 4099]}
    inputs:
      road_class: {}
      design_speed: {}
      descending: {title: {es: En bajada, en: Downhill}, type: boolean, default: false}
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
      descent: grade_allowances.one_way_descent if independent_carriageway and descending else 0
      underpass: grade_allowances.low_underpass if low_underpass else 0
      control: controlled_upgrade.reduction if stop_control and independent_carriageway and not descending else 0
    notices:
      - when: descent > 0 and underpass > 0
        code: editorial
        text:
          es: El manual no dice que los dos aumentos se sumen; se aplica uno solo.
          en: The manual does not say that the two increases add up; only one is applied.
      - when: stop_control and (descending or not independent_carriageway)
        code: advice
        text:
          es: "La bajada debería suavizarse antes del punto de detención: véase [[controlled_downgrade]]."
          en: "The downgrade should ease before the stopping point: see [[controlled_downgrade]]."
    formula: max_grade(road_class, design_speed) + max(descent, underpass) - control
    unit: "%"
    derived:
      - numbers: [0]
        reason:
          es: Un ajuste que no procede no suma ni resta.
          en: An adjustment that does not apply adds nothing.
    examples:
      - {by: us, inputs: {road_class: trunk, design_speed: 60}, value: 7.5}
      - {by: us, inputs: {road_class: trunk, design_speed: 60, descending: true, independent_carriageway: true}, value: 9.5}
      - {by: us, inputs: {road_class: trunk, design_speed: 60, stop_control: true, independent_carriageway: true}, value: 5.5}
      - {by: us, inputs: {road_class: express, design_speed: 100, low_underpass: true}, value: 7.5}

  - id: s5_01_302_2
    kind: section
    title: {es: Pendientes mínimas, en: Minimum grades}
    source: {label: "5.01.302 (2)", lines: [4101, 4103]}
    text:
      es: Una calle con soleras necesita pendiente para que el agua corra.
      en: A kerbed street needs some grade for water to run.

  - id: drainage_grades
    kind: clause
    force: required
    title: {es: Pendiente para el drenaje, en: Grade for drainage}
    source: {label: "5.01.302 (2)", lines: [4101, 4101]}
    text:
      es: >-
        Con bombeo o peralte, el eje tiene al menos {normal}. Donde una transición deja plana la calzada se exige {in_runoff} y se
        prefiere {desirable_in_runoff}.
      en: >-
        With a crown or superelevation, the grade is at least {normal}. Where a run-off leaves the carriageway flat, {in_runoff} is
        required and {desirable_in_runoff} preferred.
    values:
      normal: {value: 0.35 %, title: {es: Mínimo general, en: General minimum}}
      in_runoff: {value: 0.5 %, title: {es: Mínimo en transiciones, en: Minimum in a run-off}}
      desirable_in_runoff: {value: 1 %, title: {es: Deseable en transiciones, en: Desirable in a run-off}}

  - id: level_grade_without_curbs
    kind: clause
    force: permitted
    title: {es: Rasante horizontal, en: Level grade}
    source: {label: "5.01.302 (2)", lines: [4103, 4103]}
    text:
      es: Sin soleras, o si dejan pasar el agua, el eje puede ser horizontal mientras haya bombeo o peralte.
      en: With no kerbs, or kerbs that let water through, the grade may be level so long as there is a crown or superelevation.

  - id: min_grade
    kind: decision
    title: {es: Pendiente longitudinal mínima, en: Minimum grade}
    source: {label: "5.01.302 (2)", lines: [4101, 4103]}
    inputs:
      curbed: {title: {es: Con soleras que retienen el agua, en: With kerbs that hold water}, type: boolean, default: true}
      in_runoff: {title: {es: En una transición de peralte, en: In a superelevation run-off}, type: boolean, default: false}
      level: {}
    unit: "%"
    cases:
      - {when: in_runoff and level == desirable, then: drainage_grades.desirable_in_runoff}
      - {when: in_runoff, then: drainage_grades.in_runoff}
      - {when: curbed, then: drainage_grades.normal}
      - {when: not curbed, then: 0}
    examples:
      - {by: us, inputs: {curbed: true}, value: 0.35}
      - {by: us, inputs: {curbed: false}, value: 0}
      - {by: us, inputs: {in_runoff: true}, value: 0.5}
      - {by: us, inputs: {in_runoff: true, level: desirable}, value: 1}
