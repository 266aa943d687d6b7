# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: min_radius
    kind: table
    title: {es: Radio mínimo, en: Minimum radius}
    source: {label: Tabla 5.01.202 (3) A, lines: [3524, 3546]}
    unit: m
    axes:
      max_superelevation: {read: exact, basis: stated}
      design_speed: {read: linear}
    stub: [design_speed]
    columns:
      max_superelevation: [4, 6, 8]
    lines: [3529, 3544]
    tabs: [3, 4, 5, 6]
    rows:
      - [25, 15, ~, ~]
      - [30, 22, ~, ~]
      - [35, 35, ~, ~]
      - [40, 50, (45), ~]
      - [45, 65, (60), ~]
      - [50, 85, (80), ~]
      - [55, 110, (100), ~]
      - [60, 135, (125), ~]
      - [65, 165, (150), ~]
      - [70, 200, (180), ~]
      - [75, 250, (220), ~]
      - [80, 280, 250, 230]
      - [85, (340), 300, 270]
      - [90, (375), 340, 300]
      - [95, (420), 375, 340]
      - [100, (460), 420, 375]
    notes:
      - mark: "()"
        text:
          es: Radio calculado con un peralte máximo que no es el deseable de la categoría; véase [[max_superelevation]].
          en: Radius worked out with a maximum superelevation other than the class's desirable one; see [[max_superelevation]].
      - text:
          es: Los radios están redondeados. El margen impreso agrupa las velocidades por categoría de vía.
          en: The radii are rounded. The printed margin groups the speeds by road class.
    relations:
      - name: law
        equals: curve_equilibrium_radius(design_speed, superelevation=max_superelevation)
        tolerance: 8 %
        reason:
          es: La tabla redondea a mano a cifras cómodas, hacia arriba o hacia abajo.
          en: The table is rounded by hand to convenient figures, up or down.
      - {name: order, increases_with: design_speed}
      - {name: superelevation_order, decreases_with: max_superelevation}
    errata:
      - line: 3534
        status: layout
        map: [{lines: [3534, 3534], tabs: [4, 5, 6, 7]}]
        evidence:
          es: >-
            La fila de 50 km/h está corrida una columna a la derecha; con 4 % de peralte la ecuación da 86 m, que redondeado es su
            primer radio.
          en: >-
            The 50 km/h row sits one column to the right; at 4 % superelevation the equation gives 86 m, which rounds to its first
            radius.
      - line: 3535
        status: layout
        map: [{lines: [3535, 3535], tabs: [4, 5, 6, 7]}]
        evidence:
          es: >-
            La fila de 55 km/h está corrida una columna a la derecha; con 4 % de peralte la ecuación da 108 m, que redondeado es su
            primer radio.
          en: >-
            The 55 km/h row sits one column to the right; at 4 % superelevation the equation gives 108 m, which rounds to its first
            radius.
      - line: 3536
        status: layout
        map: [{lines: [3536, 3536], tabs: [4, 5, 6, 7]}]
        evidence:
          es: >-
            La fila de 60 km/h está corrida una columna a la derecha; con 4 % de peralte la ecuación da 135 m, que redondeado es su
            primer radio.
          en: >-
            The 60 km/h row sits one column to the right; at 4 % superelevation the equation gives 135 m, which rounds to its first
            radius.
      - line: 3537
        status: layout
        map: [{lines: [3537, 3537], tabs: [4, 5, 6, 7]}]
        evidence:
          es: >-
            La fila de 65 km/h está corrida una columna a la derecha; con 4 % de peralte la ecuación da 166 m, que redondeado es su
            primer radio.
          en: >-
            The 65 km/h row sits one column to the right; at 4 % superelevation the equation gives 166 m, which rounds to its first
            radius.
      - line: 3538
        status: layout
        map: [{lines: [3538, 3538], tabs: [4, 5, 6, 7]}]
        evidence:
          es: >-
            La fila de 70 km/h está corrida una columna a la derecha; con 4 % de peralte la ecuación da 203 m, que redondeado es su
            primer radio.
          en: >-
            The 70 km/h row sits one column to the right; at 4 % superelevation the equation gives 203 m, which rounds to its first
            radius.
      - line: 3539
        status: layout
        map: [{lines: [3539, 3539], tabs: [4, 5, 6, 7]}]
        evidence:
          es: >-
            La fila de 75 km/h está corrida una columna a la derecha; con 4 % de peralte la ecuación da 246 m, que redondeado es su
            primer radio.
          en: >-
            The 75 km/h row sits one column to the right; at 4 % superelevation the equation gives 246 m, which rounds to its first
            radius.
      - line: 3540
        status: layout
        map: [{lines: [3540, 3540], tabs: [4, 5, 6, 7]}]
        evidence:
          es: >-
            La fila de 80 km/h está corrida una columna a la derecha; con 4 % de peralte la ecuación da 280 m, que redondeado es su
            primer radio.
          en: >-
            The 80 km/h row sits one column to the right; at 4 % superelevation the equation gives 280 m, which rounds to its first
            radius.
      - line: 3541
        status: layout
        map: [{lines: [3541, 3541], tabs: [4, 5, 6, 7]}]
        evidence:
          es: >-
            La fila de 85 km/h está corrida una columna a la derecha; con 4 % de peralte la ecuación da 335 m, que redondeado es su
            primer radio.
          en: >-
            The 85 km/h row sits one column to the right; at 4 % superelevation the equation gives 335 m, which rounds to its first
            radius.
      - line: 3542
        status: layout
        map: [{lines: [3542, 3542], tabs: [1, 4, 5, 6]}]
        evidence:
          es: La velocidad 90 quedó en la columna de la categoría; sus radios están bien ubicados.
          en: The speed 90 landed in the class column; its radii are in the right place.
      - line: 3543
        status: layout
        map: [{lines: [3543, 3543], tabs: [1, 4, 5, 6]}]
        evidence:
          es: La velocidad 95 quedó en la columna de la categoría; sus radios están bien ubicados.
          en: The speed 95 landed in the class column; its radii are in the right place.
      - line: 3546
        status: corrected
        printed: tabla 5.02.202 (2) B
        corrected: tabla 5.01.202 (2) B
        evidence:
          es: La tabla citada no existe; los peraltes máximos están en 5.01.202.
          en: No such table exists; the maximum superelevations are in 5.01.202.
    examples:
      - {by: us, inputs: {design_speed: 50, max_superelevation: 4}, value: 85}
      - {by: us, inputs: {design_speed: 80, max_superelevation: 8}, value: 230}
      - {by: us, inputs: {design_speed: 90, max_superelevation: 4}, value: 375}
      - {by: us, inputs: {design_speed: 52.5, max_superelevation: 6}, value: 90, notice: interpolated}
      - {by: us, inputs: {design_speed: 30, max_superelevation: 8}, status: not_tabulated}
      - {by: us, inputs: {design_speed: 60, max_superelevation: 5}, status: not_tabulated}
      - {by: us, inputs: {design_speed: 110, max_superelevation: 8}, status: out_of_range}
