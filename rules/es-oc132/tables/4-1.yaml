# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: turning_roadway_width_table
    kind: table
    title: {es: "Anchos de pavimento de los ramales de giro, sin modificar", en: "Pavement widths of turning roadways, before modifiers"}
    source: {label: Tabla 4.1, lines: [231, 245]}
    text:
      es: >-
        Las columnas son los casos de [[turning_roadway_operation]] y las hipótesis de [[traffic_mix]].
        [[turning_roadway_width]] añade el efecto de arcenes y bordillos.
      en: >-
        The columns are the cases of [[turning_roadway_operation]] and the hypotheses of [[traffic_mix]].
        [[turning_roadway_width]] adds the effect of shoulders and kerbs.
    unit: m
    axes:
      radius: {title: {es: Radio del borde interior, en: Inner edge radius}, read: linear}
      operation: {}
      traffic: {}
    stub: [radius]
    columns:
      operation: [one_lane, one_lane, one_lane, one_lane_passing, one_lane_passing, one_lane_passing, two_lanes, two_lanes, two_lanes]
      traffic: [light, mixed, heavy, light, mixed, heavy, light, mixed, heavy]
    lines: [237, 245]
    rows:
      - [15,    4.80, 5.10, 6.00, 6.30, 7.20, 8.10, 9.00, 9.90, 11.10]
      - [22.50, 4.50, 4.80, 5.40, 6.00, 6.60, 7.50, 8.40, 9.10, 10.20]
      - [30,    4.20, 4.80, 5.10, 5.70, 6.30, 7.20, 8.10, 9.00, 9.90]
      - [45,    3.90, 4.50, 4.80, 5.40, 6.00, 6.90, 7.80, 8.70, 9.30]
      - [60,    3.90, 4.50, 4.80, 5.40, 6.00, 6.60, 7.80, 8.40, 8.70]
      - [90,    3.50, 4.50, 4.50, 5.00, 5.70, 6.30, 7.50, 8.10, 8.40]
      - [120,   3.50, 4.00, 4.50, 5.00, 5.70, 6.30, 7.50, 8.10, 8.40]
      - [150,   3.50, 4.00, 4.50, 5.00, 5.70, 6.30, 7.50, 8.10, 8.10]
      - [inf,   3.50, 4.00, 4.00, 4.70, 5.40, 6.00, 6.50, 7.00, 7.00]
    errata:
      - line: 238
        status: suspected
        at: {radius: 22.50, operation: two_lanes, traffic: mixed}
        printed: 9.10
        corrected: 9.30
        evidence:
          es: >-
            Es el único ancho de las cinco primeras filas que no es múltiplo de 0,30 m; en el resto de su fila, el ancho que
            difiere del de la siguiente lo supera en 0,30 m. La reimpresión chilena trae también 9,10.
          en: >-
            It is the only width in the first five rows that is not a multiple of 0.30 m; elsewhere in its row, a width that
            differs from the next row's exceeds it by 0.30 m. The Chilean reprint also has 9.10.
    relations:
      - {name: order, decreases_with: radius}
    examples:
      - {by: us, inputs: {radius: 45, operation: two_lanes, traffic: heavy}, value: 9.30}

  - id: curb_widening
    kind: table
    title: {es: Sobreancho por bordillos elevados, en: Extra width for raised kerbs}
    source: {label: Tabla 4.1, lines: [246, 251]}
    text:
      es: >-
        Solo cuenta el bordillo elevado: el montable no cambia el ancho.
      en: >-
        Only a raised kerb counts: a mountable one leaves the width as it is.
    unit: m
    axes:
      curbs: {read: exact}
      operation: {}
    stub: [curbs]
    columns:
      operation: [one_lane, one_lane_passing, two_lanes]
    rows:
      - [0, 0,    0,    0]
      - [1, 0.30, 0,    0.30]
      - [2, 0.50, 0.30, 0.50]
    derived:
      - numbers: [0, 1, 2]
        reason:
          es: La tabla dice con palabras cuántos lados llevan bordillo y dónde no hay modificación.
          en: The table says in words how many sides have a kerb and where nothing changes.
    relations:
      - {name: order, increases_with: curbs}
    examples:
      - {by: us, inputs: {curbs: 1, operation: one_lane_passing}, value: 0.00}
      - {by: us, inputs: {curbs: 2, operation: two_lanes}, value: 0.50}

  - id: shoulder_modifier
    kind: clause
    force: permitted
    title: {es: Reducción del ancho por arcén estabilizado, en: Width reduction for a stabilised shoulder}
    source: {label: Tabla 4.1, lines: [247, 252]}
    text:
      es: >-
        Un arcén estabilizado, a uno o a los dos lados, no altera el ramal de un carril sin adelantamiento. En el que
        permite adelantar se descuenta su anchura, sin bajar del ancho de aquel. En el de dos carriles se descuentan
        {two_lane_deduction} si el arcén llega a {min_shoulder}. Un arcén sin estabilizar no cuenta.
      en: >-
        A stabilised shoulder, on one side or both, does not alter a one-lane roadway with no passing. Where passing is
        allowed its width comes off, down to the no-passing width. On two lanes, {two_lane_deduction} comes off if the
        shoulder reaches {min_shoulder}. An unstabilised shoulder does not count.
    values:
      two_lane_deduction: {value: 0.60 m, title: {es: Descuento con dos carriles, en: Deduction on two lanes}}
      min_shoulder: {value: 1.20 m, title: {es: Arcén que da derecho al descuento, en: Shoulder that earns the deduction}}
    errata:
      - line: 252
        status: corrected
        printed: ancho mí- mo pavto.
        corrected: ancho mínimo pavto.
        evidence:
          es: Se perdió una sílaba al partir la palabra. Una deducción solo puede llevar un tope mínimo, como en la Tabla 12-H mexicana.
          en: A syllable was lost where the word breaks. A deduction can only have a floor, as it does in Mexico's Tabla 12-H.

  - id: turning_roadway_width
    kind: formula
    title: {es: Ancho del pavimento de un ramal de giro, en: Pavement width of a turning roadway}
    source: {label: Tabla 4.1, lines: [231, 252]}
    text:
      es: >-
        Al ancho tabulado se le resta primero lo que permita el arcén estabilizado y se le suma después lo que pidan los
        bordillos elevados.
      en: The stabilised shoulder's deduction comes off the tabulated width first; what raised kerbs need is then added.
    inputs:
      radius: {title: {es: Radio del borde interior, en: Inner edge radius}}
      operation: {}
      traffic: {}
      curbs: {default: 0}
      shoulder_width: {default: 0}
    where:
      W_0:
        title: {es: Ancho tabulado, en: Tabulated width}
        formula: turning_roadway_width_table(radius, operation, traffic)
        unit: m
      W_1:
        title: {es: Ancho sin adelantamiento (caso 1), en: Width with no passing (case 1)}
        formula: turning_roadway_width_table(radius, operation=one_lane, traffic=traffic)
        unit: m
      D:
        title: {es: Descuento por arcén estabilizado, en: Deduction for a stabilised shoulder}
        formula: >-
          0 if shoulder_width == 0 or operation == one_lane
          else min(shoulder_width, W_0 - W_1) if operation == one_lane_passing
          else shoulder_modifier.two_lane_deduction if shoulder_width >= shoulder_modifier.min_shoulder
          else 0
        unit: m
      K:
        title: {es: Sobreancho por bordillos elevados, en: Extra width for raised kerbs}
        formula: curb_widening(curbs, operation)
        unit: m
    formula: W_0 - D + K
    symbol: W
    unit: m
    derived:
      - numbers: [0]
        reason:
          es: Donde la tabla dice que no hay modificación, el descuento es cero.
          en: Where the table says that nothing changes, the deduction is zero.
    examples:
      - {by: us, inputs: {radius: 30, operation: one_lane_passing, traffic: mixed, curbs: 2}, value: 6.60}
      - {by: us, inputs: {radius: 30, operation: one_lane_passing, traffic: mixed, curbs: 1}, value: 6.30}
      - {by: us, inputs: {radius: 15, operation: one_lane, traffic: heavy, curbs: 1, shoulder_width: 2}, value: 6.30}
      - {by: us, inputs: {radius: 30, operation: one_lane_passing, traffic: mixed, shoulder_width: 1}, value: 5.30}
      - {by: us, inputs: {radius: 30, operation: one_lane_passing, traffic: mixed, shoulder_width: 2.5, curbs: 2}, value: 5.10}
      - {by: us, inputs: {radius: 60, operation: two_lanes, traffic: light, shoulder_width: 1.20}, value: 7.20}
      - {by: us, inputs: {radius: 60, operation: two_lanes, traffic: light, shoulder_width: 1.19}, value: 7.80}
      - {by: us, inputs: {radius: 37.5, operation: one_lane, traffic: light}, value: 4.05, notice: interpolated}
      - {by: us, inputs: {radius: 400, operation: two_lanes, traffic: heavy}, value: 8.10}
      - {by: us, inputs: {radius: inf, operation: two_lanes, traffic: heavy}, value: 7.00}
      - {by: us, inputs: {radius: 14, operation: one_lane, traffic: light}, status: out_of_range}

  - id: require_turning_roadway_width
    kind: requirement
    force: required
    title: {es: Ancho del ramal de giro, en: Width of the turning roadway}
    source: {label: Tabla 4.1, lines: [231, 252]}
    element: turning_roadway
    judges: width
    inputs:
      radius: {}
      operation: {}
      traffic: {}
      curbs: {default: 0}
      shoulder_width: {default: 0}
    min: turning_roadway_width(radius, operation, traffic, curbs, shoulder_width)
    examples:
      - {by: us, inputs: {radius: 30, operation: one_lane, traffic: mixed, curbs: 2}, value: {min: 5.30}}
