# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: median_opening_table_r12
    kind: table
    title:
      es: Abertura mínima para el DE-335, con radio de control de 12 m
      en: Minimum median opening for the DE-335, with a 12 m control radius
    source: {label: Fig. 12.27, lines: [958, 978]}
    unit: m
    axes:
      median_width: {read: linear}
      nose: {}
    stub: [median_width]
    columns:
      nose: [semicircle, bullet]
    lines: [960, 976]
    rows:
      - [1.20,     22.80, 22.80]
      - [1.50,     22.50, 19.12]
      - [2.00,     22.00, 16.82]
      - [2.50,     21.50, 15.21]
      - [3.00,     21.00, 13.92]
      - [3.50,     20.50, 12.82]
      - [4.00,     20.00, 12.00 min]
      - [4.50,     19.50, 12.00 min]
      - [5.00,     19.00, 12.00 min]
      - [6.00,     18.00, 12.00 min]
      - [7.00,     17.00, 12.00 min]
      - [8.00,     16.00, 12.00 min]
      - [9.00,     15.00, 12.00 min]
      - [10.00,    14.00, 12.00 min]
      - [11.00,    13.00, 12.00 min]
      - [12.00,    12.00, 12.00 min]
      - [">12.00", 12.00, 12.00 min]
    notes:
      - {mark: min, text: {es: Rige la longitud mínima de la abertura., en: The minimum opening length governs.}}
    relations:
      - name: law
        equals: median_opening_length(median_width, nose, control_radius=12)
        tolerance: 0.01
        reason:
          es: El original se calculó a mano y su último decimal se aparta hasta un centímetro.
          en: The original was worked by hand, and its last decimal strays by up to a centimetre.
      - {name: median_width_order, decreases_with: median_width}
    examples:
      - {by: us, inputs: {median_width: 3, nose: bullet}, value: 13.92}
      - {by: us, inputs: {median_width: 1, nose: bullet}, status: out_of_range}
