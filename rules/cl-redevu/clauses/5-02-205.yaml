# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  cross_slope: {title: {es: Inclinación transversal, en: Cross slope}, unit: "%", min: -100, max: 100}
elements:
  cycleway: {es: Ciclovía, en: Cycleway}
items:
  - id: s5_02_205
    kind: section
    title: {es: Inclinación transversal de las calzadas, en: Cross slope of carriageways}
    source: {label: "5.02.205", lines: [4566, 4608]}
    text:
      es: Bombeo en rectas y curvas amplias; peralte en las demás curvas.
      en: A crown on tangents and wide curves; superelevation on other curves.

  - id: s5_02_205_1
    kind: section
    title: {es: Bombeos, en: Crown}
    source: {label: "5.02.205 (1)", lines: [4568, 4604]}
    text:
      es: El bombeo depende del pavimento y de la lluvia, y puede verter a uno o a ambos lados.
      en: The crown depends on the pavement and the rainfall, and may fall to one side or both.

  - id: crown_needed
    kind: clause
    force: required
    title: {es: Bombeo obligatorio, en: A crown is required}
    source: {label: "5.02.205 (1)", lines: [4568, 4568]}
    text:
      es: >-
        En rectas y en curvas que admiten contraperalte ([[5.01.202 (4)]]), la calzada lleva la inclinación de [[crown_slope]] para
        evacuar el agua.
      en: >-
        On tangents, and on curves that allow adverse crown ([[5.01.202 (4)]]), the carriageway has the slope in [[crown_slope]] to
        shed water.

  - id: desert_crown
    kind: clause
    force: permitted
    title: {es: Bombeo en el desierto, en: Crown in the desert}
    source: {label: Tabla 5.02.205 A, lines: [4578, 4578]}
    text:
      es: En clima claramente desértico basta {minimum}, aun sin pavimento superior.
      en: In a plainly desert climate {minimum} is enough, even without a high-type pavement.
    values:
      minimum: {value: 2 %, title: {es: Bombeo mínimo, en: Minimum crown}}

  - id: crown_arrangement
    kind: clause
    force: recommended
    title: {es: Bombeo de una calzada única, en: Crown of a single carriageway}
    source: {label: "5.02.205 (1)", lines: [4582, 4586]}
    text:
      es: Lo corriente es el bombeo doble, que drena mejor y crea menos desnivel. El único lleva los mismos valores.
      en: A double crown is usual, as it drains better and makes less difference in level. A single crown takes the same values.

  - id: single_crown_between_curves
    kind: clause
    force: permitted
    title: {es: Bombeo único entre curvas, en: Single crown between curves}
    source: {label: "5.02.205 (1)", lines: [4588, 4588]}
    text:
      es: Una recta corta entre curvas peraltadas hacia el mismo lado puede inclinarse hasta {max_cross_slope}.
      en: A short tangent between curves superelevated the same way may slope by up to {max_cross_slope}.
    values:
      max_cross_slope: {value: 3.5 %, title: {es: Inclinación máxima, en: Maximum cross slope}}

  - id: divided_road_crown
    kind: clause
    force: recommended
    title: {es: Bombeo de calzadas separadas y bandas, en: Crown of divided carriageways and strips}
    source: {label: "5.02.205 (1)", lines: [4590, 4602]}
    text:
      es: >-
        Cada calzada admite bombeo doble o único. Se prefiere la disposición que lleve menos agua al centro y, si la segunda calzada
        se construirá después, la primera ya se proyecta para ello. Girar sobre los bordes interiores facilita un separador angosto;
        girar sobre los centros mueve menos los bordes exteriores. Las bandas siguen de preferencia a su pista ([[5.02.203 (1)]]).
      en: >-
        Each carriageway may have a double or a single crown. The layout that sends least water to the middle is preferred and, if
        the second carriageway is to be built later, the first is designed for it. Rotating about the inner edges suits a narrow
        separator; rotating about the centres moves the outer edges less. Strips preferably follow their lane ([[5.02.203 (1)]]).

  - id: cycleway_crown
    kind: clause
    force: recommended
    title: {es: Bombeo de ciclovías, en: Crown of cycleways}
    source: {label: "5.02.205 (1)", lines: [4604, 4604]}
    text:
      es: En recta conviene darles al menos {desirable}.
      en: On a tangent they should have at least {desirable}.
    values:
      desirable: {value: 2 %, title: {es: Inclinación deseable, en: Desirable cross slope}}

  - id: require_crown
    kind: requirement
    force: required
    title: {es: Bombeo de la calzada, en: Crown of the carriageway}
    source: {label: Tabla 5.02.205 A, lines: [4568, 4580]}
    also: [{label: "5.01.202 (2) b)", lines: [3476, 3476]}]
    text:
      es: Si se omite el pavimento o la lluvia, el mínimo es el menor compatible con lo que se declara.
      en: If the pavement or the rainfall is left out, the minimum is the least that fits what is given.
    element: cross_section
    judges: crown
    absolute: true
    inputs:
      crown: {title: {es: Bombeo, en: Crown}, unit: "%", min: -100, max: 100}
      paving: {optional: true}
      annual_rainfall: {optional: true}
      desert: {title: {es: Clima desértico, en: Desert climate}, type: boolean, default: false}
    where:
      known: given(paving) and given(annual_rainfall)
      rainfall: {formula: annual_rainfall if given(annual_rainfall) else 0, unit: mm}
      tabulated: >-
        crown_slope(paving, annual_rainfall=rainfall).min if given(paving) else
        crown_slope(paving=high_type, annual_rainfall=rainfall).min
    limits:
      - require: not desert or rainfall < 500
        status: invalid_input
        because:
          es: La rebaja por clima desértico es de la columna de menos de 500 mm al año; la lluvia indicada la contradice.
          en: The desert allowance belongs to the column for under 500 mm a year; the rainfall given contradicts it.
    min: desert_crown.minimum if desert else (tabulated if given(paving) or given(annual_rainfall) else least_cross_slope.minimum)
    desirable_min: none if known or desert else least_cross_slope.desirable
    derived:
      - numbers: [0]
        reason:
          es: Sin dato de lluvia se lee la columna más seca.
          en: With no rainfall given, the drier column is read.
    examples:
      - {by: us, inputs: {paving: high_type, annual_rainfall: 800}, value: {min: 2.5}}
      - {by: us, inputs: {desert: false}, value: {min: 2, desirable_min: 2.5}}
      - {by: us, inputs: {paving: other}, value: {min: 2.5}}
      - {by: us, inputs: {annual_rainfall: 800}, value: {min: 2.5}}
      - {by: us, inputs: {paving: other, annual_rainfall: 5, desert: true}, value: {min: 2}}
      - {by: us, inputs: {paving: other, annual_rainfall: 900, desert: true}, status: invalid_input}

  - id: require_cycleway_cross_slope
    kind: requirement
    force: recommended
    title: {es: Inclinación transversal de la ciclovía, en: Cross slope of the cycleway}
    source: {label: "5.02.205 (1)", lines: [4604, 4604]}
    element: cycleway
    judges: cross_slope
    absolute: true
    desirable_min: cycleway_crown.desirable
    examples:
      - {by: us, inputs: {}, value: {desirable_min: 2}}

  - id: s5_02_205_2
    kind: section
    title: {es: Peraltes, en: Superelevation}
    source: {label: "5.02.205 (2)", lines: [4606, 4608]}
    text:
      es: >-
        Remite a [[5.01.202]] y [[5.01.205]]. Tienen reglas propias las bandas de estacionamiento que no serán pista
        ([[5.02.203 (1)]]) y las paradas de buses ([[5.02.204 (5)]]).
      en: >-
        Refers to [[5.01.202]] and [[5.01.205]]. Parking lanes that will not become traffic lanes ([[5.02.203 (1)]]) and bus bays
        ([[5.02.204 (5)]]) have their own rules.
left_out:
  - {lines: [4598, 4600], reason: absent_figure, note: {es: Dibujos de las formas de bombeo., en: Drawings of the forms of crown.}}
