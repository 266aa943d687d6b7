# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: enlarged_median_opening_table
    kind: table
    title: {es: Aberturas de mediana mayores que las mínimas, en: Above-minimum median openings}
    source: {label: Fig. 6.02.110 (5) A, lines: [6281, 6294]}
    axes:
      edge_radius: {title: {es: Radio de los arcos del remate, en: Radius of the nose arcs}, symbol: R_1, unit: m, read: exact}
      median_width: {read: linear}
    fields:
      length: {title: {es: Longitud de la abertura, en: Length of the opening}, symbol: L, unit: m}
      setback: {title: {es: Cota B de la figura, en: Dimension B of the figure}, symbol: B, unit: m}
    stub: [median_width]
    columns:
      edge_radius: [30, 30, 45, 45, 70, 70]
      field: [length, setback, length, setback, length, setback]
    lines: [6289, 6294]
    rows:
      - [6, 18, 20, 20, 24, 21.5, 27.5]
      - [9, 15, 21, 17, 26, 19.5, 31]
      - [12, 12.5, 22, 15, 27.5, 17.5, 33]
      - [15, ~, ~, 13.5, 29, 15.5, 35]
      - [18, ~, ~, ~, ~, 14, 37]
      - [21, ~, ~, ~, ~, 12.5, 39]
    notes:
      - at: {field: length}
        text:
          es: >-
            Puede quedar estrecha si cruza una doble calzada, y hay que adaptarla si hay esviaje
            ([[above_minimum_median_end]]).
          en: It may be too narrow for a divided crossroad, and must be adapted on a skew ([[above_minimum_median_end]]).
    relations:
      - {name: wider_median, field: length, decreases_with: median_width}
      - {name: larger_radius, field: length, increases_with: edge_radius}
      - {name: setback_wider_median, field: setback, increases_with: median_width}
      - {name: setback_larger_radius, field: setback, increases_with: edge_radius}
    errata:
      - line: 6281
        status: missing
        printed: Fig. 6.02.110(5)A
        evidence:
          es: Falta el dibujo que sitúa la cota B y el radio R2; solo queda su tabla.
          en: The drawing that locates dimension B and radius R2 is absent; only its table remains.
    examples:
      - {by: us, inputs: {median_width: 12, edge_radius: 45}, value: {length: 15, setback: 27.5}}
      - {by: us, inputs: {median_width: 18, edge_radius: 30}, status: not_tabulated}
      - {by: us, inputs: {edge_radius: 30, median_width: 9}, value: {length: 15}, notice: note}
