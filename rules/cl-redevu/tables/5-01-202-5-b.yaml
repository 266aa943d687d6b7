# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: superelevation_table_b
    kind: table
    title:
      es: Peralte, fricción, radio y clotoide, de 45 a 60 km/h
      en: Superelevation, friction, radius and clothoid, 45 to 60 km/h
    source: {label: Tabla 5.01.202 (5) B, lines: [3626, 3655]}
    fields:
      friction: {title: {es: Fricción empleada, en: Friction used}, unit: "%", symbol: t}
      radius: {title: {es: Radio, en: Radius}, unit: m, symbol: R}
      parameter: {title: {es: Parámetro mínimo de la clotoide, en: Least clothoid parameter}, unit: m, symbol: A}
    axes:
      design_speed: {read: exact}
      max_superelevation: {read: exact, basis: stated}
      superelevation: {read: exact}
    stub: [superelevation]
    columns:
      field: [friction, radius, parameter]
    blocks:
      - at: {design_speed: 45, max_superelevation: 4}
        lines: [3632, 3636]
        tabs: [1, 2, 3, 4]
        rows:
          - [2.0, 10.5, 127.6, 43.3]
          - [2.5, 13.1, 102.0, 43.3]
          - [3.0, 15.0, 85.0, 43.3]
          - [3.5, 18.4, 72.9, 43.3]
          - [4.0, 21.0, 63.8, 43.3]
      - at: {design_speed: 45, max_superelevation: 6}
        lines: [3632, 3636]
        tabs: [1, 0, 0, 0]
        rows:
          - [2.0, ~, ~, ~]
          - [2.5, ~, ~, ~]
          - [3.0, ~, ~, ~]
          - [3.5, ~, ~, ~]
          - [4.0, ~, ~, ~]
      - at: {design_speed: 45, max_superelevation: 6}
        lines: [3638, 3641]
        tabs: [1, 2, 3, 4]
        rows:
          - [4.5, 17.1, 73.9, 42.0]
          - [5.0, 18.4, 68.2, 41.9]
          - [5.5, 19.7, 63.3, 41.6]
          - [6.0, 21.0, 59.1, 41.7]
      - at: {design_speed: 45, max_superelevation: 8}
        lines: [3643, 3655]
        tabs: [1, 2, 3, 4]
        rows:
          - [2.0, 10.5, 127.6, 43.3]
          - [2.5, 11.4, 114.9, 42.8]
          - [3.0, 12.3, 104.6, 42.3]
          - [3.5, 13.1, 95.9, 42.0]
          - [4.0, 14.0, 88.6, 41.7]
          - [4.5, 14.9, 82.3, 41.4]
          - [5.0, 15.8, 76.8, 41.2]
          - [5.5, 16.6, 72.1, 41.0]
          - [6.0, 17.5, 67.9, 40.8]
          - [6.5, 18.4, 64.1, 40.6]
          - [7.0, 19.3, 60.7, 40.5]
          - [7.5, 20.1, 57.7, 40.3]
          - [8.0, 21.0, 55.0, 40.2]
      - at: {design_speed: 50, max_superelevation: 4}
        lines: [3632, 3636]
        tabs: [6, 0, 0, 0]
        rows:
          - [2.0, ~, ~, ~]
          - [2.5, ~, ~, ~]
          - [3.0, ~, ~, ~]
          - [3.5, ~, ~, ~]
          - [4.0, ~, ~, ~]
      - at: {design_speed: 50, max_superelevation: 6}
        lines: [3632, 3636]
        tabs: [6, 7, 8, 9]
        rows:
          - [2.0, 9.5, 171.2, 51.0]
          - [2.5, 10.7, 149.3, 50.5]
          - [3.0, 11.9, 132.3, 50.2]
          - [3.5, 13.1, 118.9, 49.9]
          - [4.0, 14.3, 107.9, 49.6]
      - at: {design_speed: 50, max_superelevation: 6}
        lines: [3638, 3641]
        tabs: [6, 7, 8, 9]
        rows:
          - [4.5, 15.4, 98.7, 49.4]
          - [5.0, 16.6, 91.0, 49.2]
          - [5.5, 17.8, 84.4, 49.1]
          - [6.0, 19.0, 78.7, 48.9]
      - at: {design_speed: 50, max_superelevation: 8}
        lines: [3643, 3655]
        tabs: [6, 7, 8, 9]
        rows:
          - [2.0, 9.5, 171.2, 51.0]
          - [2.5, 10.3, 153.9, 50.4]
          - [3.0, 11.1, 139.8, 49.8]
          - [3.5, 11.9, 128.0, 49.3]
          - [4.0, 12.7, 118.1, 48.9]
          - [4.5, 13.5, 109.6, 48.6]
          - [5.0, 14.3, 102.3, 48.3]
          - [5.5, 15.0, 95.8, 48.0]
          - [6.0, 15.8, 90.2, 47.8]
          - [6.5, 16.6, 85.1, 47.6]
          - [7.0, 17.4, 80.6, 47.4]
          - [7.5, 18.2, 76.6, 47.2]
          - [8.0, 19.0, 72.9, 47.1]
      - at: {design_speed: 55, max_superelevation: 4}
        lines: [3632, 3636]
        tabs: [11, 0, 0, 0]
        rows:
          - [2.0, ~, ~, ~]
          - [2.5, ~, ~, ~]
          - [3.0, ~, ~, ~]
          - [3.5, ~, ~, ~]
          - [4.0, ~, ~, ~]
      - at: {design_speed: 55, max_superelevation: 6}
        lines: [3632, 3636]
        tabs: [11, 12, 13, 14]
        rows:
          - [2.0, 9.0, 216.5, 59.5]
          - [2.5, 10.1, 188.7, 58.9]
          - [3.0, 11.3, 167.2, 58.4]
          - [3.5, 12.4, 150.0, 58.0]
          - [4.0, 13.5, 136.1, 57.7]
      - at: {design_speed: 55, max_superelevation: 6}
        lines: [3638, 3641]
        tabs: [11, 12, 13, 14]
        rows:
          - [4.5, 14.6, 124.5, 57.5]
          - [5.0, 15.8, 114.8, 57.3]
          - [5.5, 16.9, 106.5, 57.1]
          - [6.0, 18.0, 99.2, 56.9]
      - at: {design_speed: 55, max_superelevation: 8}
        lines: [3643, 3655]
        tabs: [11, 12, 13, 14]
        rows:
          - [2.0, 9.0, 216.5, 59.5]
          - [2.5, 9.8, 194.4, 58.7]
          - [3.0, 10.5, 176.4, 58.8]
          - [3.5, 11.3, 161.5, 57.4]
          - [4.0, 12.0, 148.9, 56.9]
          - [4.5, 12.8, 138.1, 56.5]
          - [5.0, 13.5, 128.8, 56.2]
          - [5.5, 14.3, 120.6, 55.8]
          - [6.0, 15.0, 113.4, 55.6]
          - [6.5, 15.8, 107.1, 55.3]
          - [7.0, 16.5, 101.4, 55.1]
          - [7.5, 17.3, 96.2, 54.9]
          - [8.0, 18.0, 91.6, 54.7]
      - at: {design_speed: 60, max_superelevation: 4}
        lines: [3632, 3636]
        tabs: [16, 0, 0, 0]
        rows:
          - [2.0, ~, ~, ~]
          - [2.5, ~, ~, ~]
          - [3.0, ~, ~, ~]
          - [3.5, ~, ~, ~]
          - [4.0, ~, ~, ~]
      - at: {design_speed: 60, max_superelevation: 6}
        lines: [3632, 3636]
        tabs: [16, 17, 18, 19]
        rows:
          - [2.0, 8.5, 270.0, 68.4]
          - [2.5, 9.6, 235.0, 67.7]
          - [3.0, 10.6, 208.0, 67.2]
          - [3.5, 11.7, 186.6, 66.7]
          - [4.0, 12.8, 169.2, 66.4]
      - at: {design_speed: 60, max_superelevation: 6}
        lines: [3638, 3641]
        tabs: [16, 17, 18, 19]
        rows:
          - [4.5, 13.8, 154.8, 66.1]
          - [5.0, 14.9, 142.6, 65.8]
          - [5.5, 15.9, 132.2, 65.6]
          - [6.0, 17.0, 123.2, 65.4]
      - at: {design_speed: 60, max_superelevation: 8}
        lines: [3643, 3655]
        tabs: [16, 17, 18, 19]
        rows:
          - [2.0, 8.5, 270.0, 68.4]
          - [2.5, 9.2, 242.1, 67.5]
          - [3.0, 9.9, 219.5, 66.7]
          - [3.5, 10.6, 200.7, 66.0]
          - [4.0, 11.3, 184.9, 65.4]
          - [4.5, 12.0, 171.4, 64.9]
          - [5.0, 12.8, 159.7, 64.5]
          - [5.5, 13.5, 149.5, 64.1]
          - [6.0, 14.2, 140.6, 63.8]
          - [6.5, 14.9, 132.6, 63.5]
          - [7.0, 15.6, 125.5, 63.2]
          - [7.5, 16.3, 119.1, 63.0]
          - [8.0, 17.0, 113.4, 62.7]
    relations:
      - {name: friction_law, field: friction, equals: "mobilized_side_friction(design_speed, superelevation, max_superelevation)"}
      - {name: radius_law, field: radius, equals: "radius_for_superelevation(design_speed, superelevation, max_superelevation)"}
      - name: clothoid_law
        field: parameter
        equals: >-
          clothoid_min_parameter(design_speed, superelevation, radius=radius_for_superelevation(design_speed, superelevation,
          max_superelevation))
    errata:
      - line: 3633
        status: layout
        at: {design_speed: [50, 55, 60], max_superelevation: [4, 6]}
        evidence:
          es: >-
            Para 50, 55 y 60 km/h, las filas bajo el rótulo de 4 % siguen la ley del 6 %: son las cinco primeras de esa serie y se
            guardan en ella.
          en: >-
            At 50, 55 and 60 km/h, the rows under the 4 % heading follow the 6 % law: they are the first five of that series and are
            stored there.
      - line: 3633
        status: missing
        at: {design_speed: [50, 55, 60], max_superelevation: 4}
        evidence:
          es: La serie de 4 % se perdió bajo los valores de la de 6 %. La calcula [[radius_for_superelevation]].
          en: The 4 % series was lost under the values of the 6 % one. [[radius_for_superelevation]] computes it.
      - line: 3637
        status: layout
        at: {design_speed: 45, max_superelevation: 6}
        evidence:
          es: La serie de 6 % perdió sus primeras filas; se guardan en blanco, con los peraltes de la serie de 4 %.
          en: The 6 % series lost its first rows; they are stored blank, with the superelevations of the 4 % series.
      - line: 3637
        status: missing
        at: {design_speed: 45, max_superelevation: 6, superelevation: [2.0, 2.5, 3.0, 3.5, 4.0]}
        evidence:
          es: La serie impresa empieza en 4,5 %. [[radius_for_superelevation]] calcula las filas que faltan.
          en: The printed series starts at 4.5 %. [[radius_for_superelevation]] computes the absent rows.
      - line: 3634
        status: corrected
        at: {design_speed: 45, max_superelevation: 4, superelevation: 3.0, field: friction}
        printed: 15.0
        corrected: 15.8
        evidence:
          es: La ley lineal da 15,75, y el radio de la fila se calculó con ese valor.
          en: The linear law gives 15.75, and the row's radius was computed from that.
      - line: 3640
        status: corrected
        at: {design_speed: 45, max_superelevation: 6, superelevation: 5.5, field: parameter}
        printed: 41.6
        corrected: 41.8
        evidence:
          es: La condición dinámica da 41,77, entre los 41,9 y 41,7 de las filas vecinas.
          en: The dynamic condition gives 41.77, between the 41.9 and 41.7 of the neighbouring rows.
      - line: 3645
        status: corrected
        at: {design_speed: 55, max_superelevation: 8, superelevation: 3.0, field: parameter}
        printed: 58.8
        corrected: 58.0
        evidence:
          es: La condición dinámica da 58,0, y la columna baja de 58,7 a 57,4.
          en: The dynamic condition gives 58.0, and the column falls from 58.7 to 57.4.
    examples:
      - by: us
        inputs: {design_speed: 60, max_superelevation: 6, superelevation: 4}
        value: {friction: 12.8, radius: 169.2, parameter: 66.4}
      - {by: us, inputs: {design_speed: 45, max_superelevation: 4, superelevation: 3}, value: {friction: 15.8}, notice: erratum}
      - {by: us, inputs: {design_speed: 60, max_superelevation: 4, superelevation: 3}, status: not_stated}
