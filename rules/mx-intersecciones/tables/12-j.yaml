# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: deceleration_lane_table
    kind: table
    title: {es: Longitud a nivel de un carril de desceleración, en: Length of a deceleration lane on the level}
    source: {label: Tabla 12.J, lines: [1924, 1934]}
    axes:
      design_speed: {read: linear}
      ramp_speed: {read: linear}
    fields:
      taper: {title: {es: Longitud de la transición, en: Taper length}, unit: m}
      length: {title: {es: "Longitud total, con la transición", en: "Total length, taper included"}, unit: m}
    stub: [design_speed]
    columns:
      field: [taper, length, length, length, length, length, length, length, length]
      ramp_speed: [~, 0, 25, 30, 40, 50, 60, 70, 80]
    lines: [1928, 1934]
    rows:
      - [50,  45, 64,  45,  ~,   ~,   ~,   ~,   ~,   ~]
      - [60,  54, 100, 85,  80,  70,  ~,   ~,   ~,   ~]
      - [70,  61, 110, 105, 100, 90,  75,  ~,   ~,   ~]
      - [80,  69, 130, 125, 120, 110, 95,  85,  ~,   ~]
      - [90,  77, 150, 145, 140, 130, 115, 105, 80,  ~]
      - [100, 84, 170, 160, 160, 145, 135, 125, 100, ~]
      - [110, 90, 185, 175, 175, 160, 150, 140, 120, 100]
    derived:
      - numbers: [0]
        reason: {es: La condición de parada se escribe como velocidad cero., en: The stop condition is written as a speed of zero.}
    relations:
      - {name: taper, field: taper, equals: taper_length(design_speed)}
      - {name: speed_order, field: length, increases_with: design_speed}
      - {name: ramp_order, field: length, decreases_with: ramp_speed}
    errata:
      - line: 1924
        status: layout
        evidence:
          es: >-
            Las velocidades del enlace vienen en un encabezado suelto, una columna a la izquierda de sus datos; el ejemplo de 12.4.7
            D confirma la correspondencia.
          en: >-
            The ramp speeds come in a detached heading, one column left of their data; the example in 12.4.7 D confirms how they
            line up.
      - line: 1928
        status: suspected
        at: {design_speed: 50, ramp_speed: 0, field: length}
        printed: 64
        evidence:
          es: >-
            Es la única longitud que no es múltiplo de 5, queda muy por debajo de la fila siguiente y coincide con la de aceleración
            de la Fig. 12.50.
          en: >-
            It is the only length that is no multiple of 5, lies far below the next row, and equals the acceleration value in Fig.
            12.50.
    examples:
      - {by: source, lines: [1990, 1990], inputs: {design_speed: 110, ramp_speed: 50}, value: {length: 150}}
      - {by: source, lines: [1992, 1992], inputs: {design_speed: 110, ramp_speed: 50}, value: {length: 150}}

  - id: acceleration_lane_table
    kind: table
    title: {es: Longitud a nivel de un carril de aceleración, en: Length of an acceleration lane on the level}
    source: {label: Tabla 12.J, lines: [1924, 1945]}
    axes:
      design_speed: {read: linear}
      ramp_speed: {read: linear}
    fields:
      taper: {title: {es: Longitud de la transición, en: Taper length}, unit: m}
      length: {title: {es: "Longitud total, con la transición", en: "Total length, taper included"}, unit: m}
    stub: [design_speed]
    columns:
      field: [taper, length, length, length, length, length, length, length, length]
      ramp_speed: [~, 0, 25, 30, 40, 50, 60, 70, 80]
    lines: [1937, 1943]
    rows:
      - [50,  45, 170, 45,  ~,   ~,   ~,   ~,   ~,   ~]
      - [60,  54, 110, 85,  75,  ~,   ~,   ~,   ~,   ~]
      - [70,  61, 160, 135, 125, 100, ~,   ~,   ~,   ~]
      - [80,  69, 230, 125, 190, 170, 125, ~,   ~,   ~]
      - [90,  77, 315, 300, 285, 255, 205, 160, ~,   ~]
      - [100, 84, 405, 395, 330, 350, 295, 240, 160, ~]
      - [110, 90, 470, 465, 455, 425, 375, 325, 260, 180]
    derived:
      - numbers: [0]
        reason: {es: La condición de parada se escribe como velocidad cero., en: The stop condition is written as a speed of zero.}
    notes:
      - at: {field: length}
        text:
          es: >-
            Son longitudes para vehículos ligeros; deben aumentarse si entran muchos pesados a un camino rápido
            ([[acceleration_heavy_vehicles]]).
          en: >-
            These lengths are for light vehicles; they must be increased where many heavy ones join a fast road
            ([[acceleration_heavy_vehicles]]).
    relations:
      - {name: taper, field: taper, equals: taper_length(design_speed)}
      - {name: speed_order, field: length, increases_with: design_speed}
      - {name: ramp_order, field: length, decreases_with: ramp_speed}
    errata:
      - line: 1924
        status: layout
        evidence:
          es: >-
            Las velocidades del enlace vienen en un encabezado suelto, una columna a la izquierda de sus datos; el ejemplo de 12.4.7
            D confirma la correspondencia.
          en: >-
            The ramp speeds come in a detached heading, one column left of their data; the example in 12.4.7 D confirms how they
            line up.
      - line: 1937
        status: corrected
        at: {design_speed: 50, ramp_speed: 0, field: length}
        printed: 170
        corrected: 65
        evidence:
          es: La Fig. 12.50 da 64, que la tabla redondearía a 65, y la fila siguiente solo pide 110. El original pudo decir 70.
          en: Fig. 12.50 gives 64, which the table would round to 65, and the next row asks only 110. The original may have read 70.
      - line: 1940
        status: corrected
        at: {design_speed: 80, ramp_speed: 25, field: length}
        printed: 125
        corrected: 205
        evidence:
          es: La Fig. 12.50 da 204, y el valor ha de quedar entre sus vecinos, 230 y 190.
          en: Fig. 12.50 gives 204, and the value must lie between its neighbours, 230 and 190.
      - line: 1942
        status: corrected
        at: {design_speed: 100, ramp_speed: 30, field: length}
        printed: 330
        corrected: 380
        evidence:
          es: La Fig. 12.50 da 382, y el valor ha de quedar entre sus vecinos, 395 y 350.
          en: Fig. 12.50 gives 382, and the value must lie between its neighbours, 395 and 350.
    examples:
      - {by: source, lines: [1990, 1990], inputs: {design_speed: 110, ramp_speed: 50}, value: {length: 375}}

  - id: ramp_min_radius
    kind: table
    title: {es: Radio mínimo del enlace que acompaña al carril, en: Minimum radius of the ramp that the lane serves}
    source: {label: Tabla 12.J, lines: [1924, 1925]}
    unit: m
    axes:
      ramp_speed: {read: linear}
    stub: []
    columns:
      ramp_speed: [25, 30, 40, 50, 60, 70, 80]
    lines: [1925, 1925]
    tabs: [3, 4, 5, 6, 7, 8, 9]
    rows:
      - [15, 24, 45, 75, 113, 154, 209]
    relations:
      - {name: radius_table, equals: turning_min_radius(design_speed=ramp_speed), when: ramp_speed <= 70}
    errata:
      - line: 1925
        status: corrected
        at: {ramp_speed: 40}
        printed: 45
        corrected: 47
        evidence:
          es: Las Tablas 12.E y 12.F dan 47, y los demás radios de la fila son los de la 12.E.
          en: Tablas 12.E and 12.F give 47, and the row's other radii are those of 12.E.
    examples:
      - {by: us, inputs: {ramp_speed: 80}, value: 209}
      - {by: us, inputs: {ramp_speed: 40}, value: 47, notice: erratum}

  - id: deceleration_lane_length
    kind: formula
    title: {es: "Longitud de un carril de desceleración, con su transición", en: "Length of a deceleration lane, taper included"}
    source: {label: Tabla 12.J, lines: [1924, 1945]}
    also: [{label: 12.4.7 D (1), lines: [1955, 1955]}, {label: Tabla 12.K, lines: [1959, 1963]}]
    inputs:
      design_speed: {}
      ramp_speed: {}
      grade: {default: 0}
    where:
      L_0:
        formula: deceleration_lane_table(design_speed, ramp_speed).length
        unit: m
        title: {es: Longitud a nivel, en: Length on the level}
      f: {formula: deceleration_grade_factor(grade), unit: ratio, title: {es: Factor por pendiente, en: Grade factor}}
    limits:
      - require: abs(grade) <= 6
        because:
          es: La [[Tabla 12.K]] solo da factores hasta el 6 % de pendiente, en subida o en bajada.
          en: "[[Tabla 12.K]] gives factors only up to a grade of 6 %, uphill or downhill."
    notices:
      - when: L_0 * f < deceleration_lane_table(design_speed).taper
        code: editorial
        text:
          es: >-
            La corrección por la rasante deja el total por debajo de la transición que incluye, y la norma no dice que esta
            pueda acortarse.
          en: >-
            The grade correction leaves the total shorter than the taper that it includes, and the standard does not say
            that the taper may shrink.
    formula: L_0 * f
    symbol: L
    unit: m
    examples:
      - {by: source, lines: [1957, 1990], inputs: {design_speed: 110, ramp_speed: 50, grade: -5}, value: 202.50}
      - {by: source, lines: [1992, 1992], inputs: {design_speed: 110, ramp_speed: 50, grade: 5}, value: 120}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 0, grade: -2}, value: 130}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 0, grade: -2.5}, value: 156, notice: editorial}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 0, grade: 2.5}, value: 130, notice: editorial}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 0, grade: 4.5}, value: 117, notice: editorial}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 0, grade: -4.5}, value: 175.5, notice: editorial}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 0, grade: 6.5}, status: out_of_range}
      - {by: us, inputs: {design_speed: 50, ramp_speed: 30}, status: not_tabulated}
      - {by: us, inputs: {design_speed: 50, ramp_speed: 30, grade: -7}, status: out_of_range}
      - {by: us, inputs: {design_speed: 50, ramp_speed: 25, grade: 6}, value: 36.0, notice: editorial}

  - id: require_deceleration_lane_length
    kind: requirement
    force: required
    title: {es: Longitud de un carril de desceleración, en: Length of a deceleration lane}
    source: {label: Tabla 12.J, lines: [1924, 1945]}
    element: deceleration_lane
    judges: length
    inputs:
      design_speed: {}
      ramp_speed: {}
      grade: {default: 0}
    min: deceleration_lane_length(design_speed, ramp_speed, grade)
    examples:
      - {by: us, inputs: {design_speed: 90, ramp_speed: 40}, value: {min: 130}}

  - id: acceleration_lane_length
    kind: formula
    title: {es: "Longitud de un carril de aceleración, con su transición", en: "Length of an acceleration lane, taper included"}
    source: {label: Tabla 12.J, lines: [1924, 1945]}
    also: [{label: 12.4.7 D (1), lines: [1955, 1955]}, {label: Tabla 12.K, lines: [1965, 1988]}]
    inputs:
      design_speed: {}
      ramp_speed: {}
      grade: {default: 0}
    where:
      L_0:
        formula: acceleration_lane_table(design_speed, ramp_speed).length
        unit: m
        title: {es: Longitud a nivel, en: Length on the level}
      f:
        formula: acceleration_grade_factor(design_speed, ramp_speed, grade)
        unit: ratio
        title: {es: Factor por pendiente, en: Grade factor}
    limits:
      - require: abs(grade) <= 6
        because:
          es: La [[Tabla 12.K]] solo da factores hasta el 6 % de pendiente, en subida o en bajada.
          en: "[[Tabla 12.K]] gives factors only up to a grade of 6 %, uphill or downhill."
    notices:
      - when: L_0 * f < acceleration_lane_table(design_speed).taper
        code: editorial
        text:
          es: >-
            La corrección por la rasante deja el total por debajo de la transición que incluye, y la norma no dice que esta
            pueda acortarse.
          en: >-
            The grade correction leaves the total shorter than the taper that it includes, and the standard does not say
            that the taper may shrink.
    formula: L_0 * f
    symbol: L
    unit: m
    examples:
      - {by: source, lines: [1957, 1990], inputs: {design_speed: 110, ramp_speed: 50, grade: -5}, value: 187.50}
      - {by: source, lines: [1992, 1992], inputs: {design_speed: 110, ramp_speed: 50, grade: 5}, value: 825}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 25}, value: 205, notice: erratum}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 25}, value: 125, as_printed: true}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 40, grade: 2.5}, value: 221, notice: editorial}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 40, grade: 4.5}, value: 272, notice: editorial}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 40, grade: -2.5}, value: 170, notice: editorial}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 0, grade: -4.5}, value: 161, notice: editorial}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 0, grade: 3}, status: not_stated}
      - {by: us, inputs: {design_speed: 80, ramp_speed: 40, grade: -7}, status: out_of_range}
      - {by: us, inputs: {design_speed: 60, ramp_speed: 40}, status: not_tabulated}
      - {by: us, inputs: {design_speed: 50, ramp_speed: 25, grade: -6}, value: 27.0, notice: editorial}
      - {by: us, inputs: {design_speed: 110, ramp_speed: 50}, value: 375, notice: note}

  - id: require_acceleration_lane_length
    kind: requirement
    force: required
    title: {es: Longitud de un carril de aceleración, en: Length of an acceleration lane}
    source: {label: Tabla 12.J, lines: [1924, 1945]}
    element: acceleration_lane
    judges: length
    inputs:
      design_speed: {}
      ramp_speed: {}
      grade: {default: 0}
    min: acceleration_lane_length(design_speed, ramp_speed, grade)
    examples:
      - {by: us, inputs: {design_speed: 90, ramp_speed: 40}, value: {min: 255}}
