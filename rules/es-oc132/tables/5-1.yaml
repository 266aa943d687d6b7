# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: turning_superelevation
    kind: table
    title: {es: Peralte de las curvas de una intersección, en: Superelevation of intersection curves}
    source: {label: Tabla 5.1, lines: [287, 304]}
    text:
      es: Cada celda es el intervalo admisible. [[turning_desirable_superelevation]] da la parte preferible.
      en: Each cell is the allowed range. [[turning_desirable_superelevation]] gives the preferred part of it.
    unit: "%"
    type: range
    axes:
      radius: {read: linear}
      design_speed:
        read: linear
        beyond:
          es: A velocidades más altas rigen los peraltes de plena carretera, que esta circular no da.
          en: At higher speeds the open-road superelevations apply, which this circular does not give.
    stub: [radius]
    columns:
      design_speed: [25, 30, 40, 50, 60]
    lines: [291, 302]
    rows:
      - [15,  2..12, ~,     ~,     ~,     ~]
      - [25,  2..8,  2..12, ~,     ~,     ~]
      - [45,  2..5,  2..8,  4..12, ~,     ~]
      - [60,  2..5,  2..6,  4..9,  ~,     ~]
      - [75,  2..4,  2..5,  3..7,  7..12, ~]
      - [90,  2..3,  2..4,  3..6,  5..9,  ~]
      - [120, 2..3,  2..3,  3..5,  4..7,  8..12]
      - [180, 2,     2..3,  2..4,  3..5,  6..8]
      - [240, 2,     2..3,  2..3,  3..4,  5..6.5]
      - [300, 2,     2..3,  2..3,  3..4,  4..6]
      - [450, 2,     2,     2,     2..3,  3..4.5]
      - [600, 2,     2,     2,     2,     2..4]
    notes:
      - text:
          es: Para velocidades mayores, véase [[open_road_superelevation]].
          en: For higher speeds see [[open_road_superelevation]].
      - at: {radius: [15, 25, 45, 60, 75, 90, 120, 180, 240]}
        text:
          es: >-
            Solo se llega al {superelevation_ceiling.maximum} en ramales de sentido único. Con riesgo de nieve o hielo el
            tope es de {superelevation_ceiling.with_snow_or_ice}.
          en: >-
            Only one-way roadways go up to {superelevation_ceiling.maximum}. With a risk of snow or ice the cap is
            {superelevation_ceiling.with_snow_or_ice}.
    errata:
      - line: 290
        status: suspected
        printed: 25 30 40 50 60
        evidence:
          es: >-
            La Tabla 3.3 admite también 35, 45 y 55 km/h, que aquí no tienen columna ni regla. Interpolar entre columnas es
            decisión editorial.
          en: >-
            Tabla 3.3 also admits 35, 45 and 55 km/h, which have no column or rule here. Interpolating between columns is an
            editorial choice.
    relations:
      - {name: radius_order, decreases_with: radius}
      - {name: speed_order, increases_with: design_speed}
    examples:
      - {by: source, lines: [343, 343], inputs: {radius: 45, design_speed: 40}, value: {min: 4, max: 12}}
      - {by: us, inputs: {radius: 240, design_speed: 60}, value: {min: 5, max: 6.5}}
      - {by: us, inputs: {radius: 600, design_speed: 25}, value: {min: 2, max: 2}}
      - {by: us, inputs: {radius: 90, design_speed: 45}, value: {min: 4.0, max: 7.5}, notice: interpolated}
      - {by: us, inputs: {radius: 60, design_speed: 50}, status: not_tabulated}
      - {by: us, inputs: {radius: 100, design_speed: 60}, status: not_tabulated}
      - {by: us, inputs: {radius: 700, design_speed: 40}, status: out_of_range}
      - {by: us, inputs: {radius: 300, design_speed: 70}, status: out_of_range}
      - {by: us, inputs: {radius: 75, design_speed: 50}, value: {min: 7, max: 12}, notice: note}

  - id: turning_desirable_superelevation
    kind: formula
    title: {es: Peralte deseable de un ramal, en: Desirable superelevation of a turning roadway}
    source: {label: "5.1", lines: [283, 283]}
    inputs: [radius, design_speed]
    where:
      p_min:
        title: {es: Menor peralte tabulado, en: Lowest tabulated superelevation}
        formula: "turning_superelevation(radius, design_speed).min"
        unit: "%"
      p_max:
        title: {es: Mayor peralte tabulado, en: Highest tabulated superelevation}
        formula: "turning_superelevation(radius, design_speed).max"
        unit: "%"
    type: range
    unit: "%"
    formula:
      min: p_max - (p_max - p_min) / 3
      max: p_max
    derived:
      - numbers: [3]
        reason: {es: El texto dice con palabras que es el tercio superior., en: The text says in words that it is the top third.}
    errata:
      - line: 343
        status: suspected
        in: answer
        printed: mayor del 8%
        evidence:
          es: >-
            El ejemplo de 5.4 hace empezar en el 8 % el tercio superior de un intervalo de 4 a 12 %. Ahí empieza la mitad
            superior; el tercio empieza en el 9,33 %, y así se calcula aquí.
          en: >-
            The example in 5.4 starts the top third of a range of 4 to 12 % at 8 %. That is where the top half starts; the
            third starts at 9.33 %, which is how it is worked out here.
    examples:
      - {by: us, inputs: {radius: 45, design_speed: 40}, value: {min: 9.33, max: 12}, notice: erratum}
      - {by: us, inputs: {radius: 90, design_speed: 40}, value: {min: 5.0, max: 6}}

  - id: require_turning_roadway_superelevation
    kind: requirement
    force: required
    title: {es: Peralte del ramal de giro, en: Superelevation of the turning roadway}
    source: {label: Tabla 5.1, lines: [281, 304]}
    text:
      es: >-
        El peralte queda dentro del intervalo tabulado, mejor en su tercio alto. Con nieve o hielo manda el tope de
        [[superelevation_ceiling]], y el tercio alto solo se pide si empieza sin rebasarlo.
      en: >-
        The superelevation lies in the tabulated range, best in its top third. With snow or ice the cap of
        [[superelevation_ceiling]] governs, and the top third is asked for only if it starts within that cap.
    element: turning_roadway
    judges: superelevation
    inputs: [radius, design_speed, snow_or_ice]
    where:
      p_top:
        title: {es: Comienzo del tercio alto, en: Start of the top third}
        formula: turning_desirable_superelevation(radius, design_speed).min
        unit: "%"
    min: turning_superelevation(radius, design_speed).min
    max: min(turning_superelevation(radius, design_speed).max, turning_max_superelevation(snow_or_ice).max)
    desirable_min: p_top if p_top <= turning_max_superelevation(snow_or_ice).min else none
    desirable_max: turning_max_superelevation(snow_or_ice).min if snow_or_ice else none
    examples:
      - {by: us, inputs: {radius: 90, design_speed: 40}, value: {min: 3, max: 6, desirable_min: 5.0}}
      - {by: us, inputs: {radius: 45, design_speed: 40, snow_or_ice: true}, value: {min: 4, max: 8, desirable_min: null, desirable_max: 6}}
      - {by: us, inputs: {radius: 90, design_speed: 40, snow_or_ice: true}, value: {min: 3, max: 6, desirable_min: 5.0}}

  - id: require_turning_roadway_superelevation_bounds
    kind: requirement
    force: required
    title: {es: Topes del peralte con cualquier radio, en: Bounds on superelevation at any radius}
    source: {label: "5.1", lines: [281, 285]}
    element: turning_roadway
    judges: superelevation
    inputs: [snow_or_ice]
    min: drainage_superelevation.minimum
    max: turning_max_superelevation(snow_or_ice).max
    examples:
      - {by: us, inputs: {}, value: {min: 2, max: 12}}
      - {by: us, inputs: {snow_or_ice: true}, value: {min: 2, max: 8}}
