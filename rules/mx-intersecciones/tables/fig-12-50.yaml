# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: acceleration_distance_table
    kind: table
    title: {es: Distancias de aceleración del estudio de base, en: Acceleration distances of the underlying study}
    source: {label: Fig. 12.50, lines: [1909, 1922]}
    text:
      es: Para proyectar se usa la [[Tabla 12.J]].
      en: Design uses [[Tabla 12.J]].
    axes:
      design_speed: {read: linear}
      ramp_speed: {read: linear}
    fields:
      running_speed: {title: {es: Velocidad de marcha, en: Running speed}, unit: km/h}
      merge_speed: {title: {es: Velocidad alcanzada, en: Speed reached}, unit: km/h}
      length: {title: {es: Longitud del carril, en: Lane length}, unit: m}
    stub: [design_speed]
    columns:
      field: [running_speed, merge_speed, length, length, length, length, length, length, length, length]
      ramp_speed: [~, ~, 0, 25, 30, 40, 50, 60, 70, 80]
    lines: [1914, 1920]
    rows:
      - [50,  46, 39, 64,  44,  34,  10,  ~,   ~,   ~,   ~]
      - [60,  55, 47, 108, 85,  74,  52,  12,  ~,   ~,   ~]
      - [70,  63, 55, 153, 136, 123, 100, 58,  ~,   ~,   ~]
      - [80,  71, 63, 230, 204, 182, 168, 124, 78,  ~,   ~]
      - [90,  79, 71, 314, 300, 284, 254, 204, 158, 74,  ~]
      - [100, 86, 78, 404, 394, 382, 350, 293, 240, 162, 82]
      - [110, 92, 84, 470, 464, 455, 426, 375, 326, 253, 178]
    derived:
      - numbers: [0]
        reason: {es: La condición de alto se escribe como velocidad cero., en: The stop condition is written as a speed of zero.}
    relations:
      - {name: running_speed, field: running_speed, equals: taper_length_table(design_speed).running_speed}
      - name: merge_speed
        field: merge_speed
        equals: running_speed - merge_speed_shortfall.shortfall
        tolerance: 1
        reason: {es: El texto da la diferencia como aproximada., en: The text gives the difference as approximate.}
      - {name: speed_order, field: length, increases_with: design_speed}
      - {name: ramp_order, field: length, decreases_with: ramp_speed}
      - name: design_table
        field: length
        equals: acceleration_lane_table(design_speed, ramp_speed).length
        when: fallback(acceleration_lane_table(design_speed, ramp_speed).length, 0) > 0
        tolerance: 2.5
        reason:
          es: La Tabla 12.J redondea estas distancias al múltiplo de cinco metros más próximo.
          en: Tabla 12.J rounds these distances to the nearest five metres.
    errata:
      - line: 1916
        status: suspected
        at: {design_speed: 70, ramp_speed: 0, field: length}
        explains: [design_table]
        printed: 153
        corrected: 158
        evidence:
          es: La Tabla 12.J, que redondea esta figura a cinco metros, trae 160; en esta copia el 8 se lee a menudo como 3.
          en: Tabla 12.J, which rounds this figure to five metres, has 160; this copy often reads an 8 as a 3.
      - line: 1917
        status: suspected
        at: {design_speed: 80, ramp_speed: 30, field: length}
        explains: [design_table]
        printed: 182
        corrected: 192
        evidence:
          es: La Tabla 12.J trae 190, y en las demás filas el salto de 25 a 30 km/h es menor que el de 30 a 40.
          en: Tabla 12.J has 190, and in the other rows the step from 25 to 30 km/h is smaller than that from 30 to 40.
      - line: 1920
        status: suspected
        at: {design_speed: 110, ramp_speed: 70, field: length}
        explains: [design_table]
        printed: 253
        corrected: 258
        evidence:
          es: La Tabla 12.J, que redondea esta figura a cinco metros, trae 260; en esta copia el 8 se lee a menudo como 3.
          en: Tabla 12.J, which rounds this figure to five metres, has 260; this copy often reads an 8 as a 3.
    examples:
      - {by: source, lines: [1897, 1897], inputs: {design_speed: 70, ramp_speed: 40}, value: {merge_speed: 55, length: 100}}
      - {by: source, lines: [1992, 1992], inputs: {design_speed: 110, ramp_speed: 50}, value: {merge_speed: 84, length: 375}}

  - id: ramp_running_speed
    kind: table
    title: {es: Velocidad inicial al salir del enlace, en: Initial speed on leaving the ramp}
    source: {label: Fig. 12.50, lines: [1910, 1913]}
    unit: km/h
    axes:
      ramp_speed: {read: linear}
    stub: []
    columns:
      ramp_speed: [0, 25, 30, 40, 50, 60, 70, 80]
    lines: [1913, 1913]
    tabs: [4, 5, 6, 7, 8, 9, 10, 11]
    rows:
      - [0, 23, 27, 35, 44, 51, 63, 71]
    derived:
      - numbers: [0]
        reason: {es: La condición de alto se escribe como velocidad cero., en: The stop condition is written as a speed of zero.}
    relations:
      - {name: ramp_speed_order, increases_with: ramp_speed}
    errata:
      - line: 1913
        status: suspected
        at: {ramp_speed: 60}
        printed: 51
        corrected: 55
        evidence:
          es: >-
            Esta columna es unos 153 m más corta que la de parada, lo que se tarda en llegar a 55 km/h, y la fila que alcanza 55 la
            deja en blanco.
          en: >-
            This column is some 153 m shorter than the stop column, the distance to reach 55 km/h, and the row that reaches 55
            leaves it blank.
    examples:
      - {by: source, lines: [1897, 1897], inputs: {ramp_speed: 40}, value: 35}
