# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s5
    kind: section
    title: {es: Peraltes de curvas en intersecciones, en: Superelevation of curves at intersections}
    source: {label: "5", lines: [277, 357]}
    text:
      es: Qué peralte lleva un ramal, a qué ritmo se alcanza y cómo se une al de la vía principal, con un ejemplo resuelto.
      en: What superelevation a turning roadway has, how fast it is reached and how it meets the main road's, with a worked example.

  - id: s5_1
    kind: section
    title: {es: "Relación entre radio, velocidad y peralte", en: "Radius, speed and superelevation"}
    source: {label: "5.1", lines: [279, 307]}
    text:
      es: Topes del peralte e intervalo admisible para cada radio y velocidad.
      en: Limits on superelevation, and the allowed range for each radius and speed.

  - id: superelevation_ceiling
    kind: clause
    force: required
    title: {es: Peralte máximo, en: Maximum superelevation}
    source: {label: "5.1", lines: [281, 281]}
    text:
      es: >-
        Un ramal suele peraltarse más que una carretera: hasta el {maximum} si es cerrado y de sentido único. Con riesgo de
        nieve o hielo el tope baja a {with_snow_or_ice}.
      en: >-
        A turning roadway is usually banked more than a road: up to {maximum} if it is tight and one-way. With a risk of
        snow or ice the cap drops to {with_snow_or_ice}.
    values:
      maximum: {value: 12 %, title: {es: Peralte máximo, en: Maximum superelevation}}
      with_snow_or_ice: {value: 6..8 %, title: {es: Máximo con nieve o hielo, en: Maximum with snow or ice}}

  - id: turning_max_superelevation
    kind: formula
    title: {es: Tope del peralte en un ramal de sentido único, en: Cap on superelevation of a one-way turning roadway}
    source: {label: "5.1", lines: [281, 281]}
    inputs: [snow_or_ice]
    type: range
    unit: "%"
    formula:
      min: superelevation_ceiling.with_snow_or_ice.min if snow_or_ice else superelevation_ceiling.maximum
      max: superelevation_ceiling.with_snow_or_ice.max if snow_or_ice else superelevation_ceiling.maximum
    examples:
      - {by: us, inputs: {snow_or_ice: false}, value: {min: 12, max: 12}}
      - {by: us, inputs: {snow_or_ice: true}, value: {min: 6, max: 8}}

  - id: superelevation_top_third
    kind: clause
    force: recommended
    title: {es: Peralte en la parte alta del intervalo, en: Superelevation high in its range}
    source: {label: "5.1", lines: [283, 283]}
    text:
      es: >-
        Dentro del intervalo de [[turning_superelevation]] se prefiere el tercio más alto, aunque una transición corta no
        siempre deja alcanzarlo con suavidad.
      en: >-
        Within the range of [[turning_superelevation]] the top third is preferred, though a short transition does not always
        let it be reached smoothly.

  - id: drainage_superelevation
    kind: clause
    force: required
    title: {es: Peralte mínimo por drenaje, en: Least superelevation for drainage}
    source: {label: "5.1", lines: [285, 285]}
    text:
      es: Para que escurra el agua, el peralte no baja del {minimum}.
      en: So that water runs off, superelevation is no less than {minimum}.
    values:
      minimum: {value: 2 %, title: {es: Peralte mínimo, en: Least superelevation}}

  - id: open_road_superelevation
    kind: clause
    force: required
    title: {es: Peralte a velocidad alta, en: Superelevation at high speed}
    source: {label: "Tabla 5.1, nota", lines: [304, 304]}
    text:
      es: Por encima de {design_speed} el ramal se peralta como plena carretera.
      en: Above {design_speed} the roadway is banked as open road.
    values:
      design_speed: {value: 60 km/h, title: {es: Velocidad específica, en: Design speed}}

  - id: s5_2
    kind: section
    title: {es: Transición del peralte, en: Superelevation runoff}
    source: {label: "5.2", lines: [309, 320]}
    text:
      es: El peralte puede variar algo más deprisa que en plena carretera sin perder comodidad ni buen aspecto.
      en: Superelevation may change somewhat faster than on the open road without loss of comfort or appearance.

  - id: runoff_principles
    kind: clause
    force: required
    title: {es: Transición cómoda y de buen aspecto, en: "A comfortable, good-looking runoff"}
    source: {label: "5.2", lines: [311, 313]}
    text:
      es: >-
        Como en toda carretera, el cambio de peralte ha de resultar cómodo y verse bien. En un cruce puede ser algo más
        rápido, hasta lo que admite [[max_superelevation_change]].
      en: >-
        As on any road, the change of superelevation must be comfortable and look good. At a junction it may be somewhat
        quicker, up to what [[max_superelevation_change]] allows.

  - id: superelevation_change_adjustment
    kind: clause
    force: permitted
    title: {es: Ajuste de la variación del peralte por anchura, en: Adjusting superelevation change for width}
    source: {label: "5.2", lines: [313, 313]}
    text:
      es: >-
        Los valores de [[superelevation_change_table]] admiten un {share} más en un ramal muy estrecho, y otro tanto menos
        en uno más ancho de lo habitual.
      en: >-
        The values of [[superelevation_change_table]] may go up by {share} on a very narrow roadway, and down by as much on
        an unusually wide one.
    values:
      share: {value: 25 %, title: {es: Ajuste, en: Adjustment}}

  - id: runoff_method
    kind: clause
    force: informative
    title: {es: Cómo se replantea la transición, en: How the runoff is set out}
    source: {label: "5.2", lines: [320, 320]}
    text:
      es: >-
        Lo usual es definir primero la rasante del borde exterior y deducir de ella, con la variación admisible, cotas
        sueltas del interior.
      en: >-
        The usual way is to fix the outer edge's profile first and derive spot levels on the inner edge from it, using the
        allowed change.

  - id: superelevation_change
    kind: formula
    title: {es: Variación del peralte que tiene un tramo, en: Superelevation change that a stretch has}
    source: {label: "5.2", lines: [313, 320]}
    text:
      es: Expresa el cambio de peralte por cada {superelevation_change_length}, para compararlo con [[max_superelevation_change]].
      en: States the change of superelevation in each {superelevation_change_length}, to compare with [[max_superelevation_change]].
    inputs:
      start_superelevation: {symbol: p_1}
      end_superelevation: {symbol: p_2}
      length: {symbol: L, above: 0}
    formula: abs(p_2 - p_1) * superelevation_change_length / L
    unit: "%"
    examples:
      - {by: source, lines: [347, 347], inputs: {start_superelevation: 2, end_superelevation: 8, length: 30}, value: 6}
      - {by: source, lines: [351, 351], inputs: {start_superelevation: 2, end_superelevation: 7, length: 30}, value: 5}
      - {by: us, inputs: {start_superelevation: 7, end_superelevation: 8.75, length: 7.50}, value: 7.00}

  - id: s5_3
    kind: section
    title: {es: Peralte donde el ramal se une a la vía principal, en: Superelevation where the roadway meets the main road}
    source: {label: "5.3", lines: [322, 337]}
    text:
      es: La vía principal conserva su sección, y se limita el quiebro entre las dos calzadas.
      en: The main road keeps its cross-section, and the break between the two carriageways is limited.

  - id: main_road_cross_slope
    kind: clause
    force: required
    title: {es: La vía principal conserva su pendiente transversal, en: The main road keeps its cross slope}
    source: {label: "5.3", lines: [324, 324]}
    text:
      es: >-
        El peralte del ramal solo empieza a cambiar cuando este queda a {distance} del borde de la calzada principal, que
        nunca se altera.
      en: >-
        The roadway's superelevation starts to change only once it is {distance} from the edge of the main carriageway,
        which is never altered.
    also:
      - {label: "5.4", lines: [353, 353]}
    values:
      distance: {value: 0.30..1 m, title: {es: Separación a la que empieza la transición, en: Separation at which the runoff starts}}

  - id: runoff_layouts
    kind: clause
    force: required
    title: {es: Desarrollo del peralte según la vía principal, en: Runoff by the main road's alignment}
    source: {label: "5.3", lines: [326, 328]}
    text:
      es: >-
        El peralte del ramal se desarrolla como dibuja la figura 5.1, que falta. Distingue si se sale de una recta, de una
        curva a la misma mano o a la contraria, o de una vía de deceleración.
      en: >-
        The roadway's superelevation is developed as drawn in figure 5.1, which is absent. It tells apart exits from a
        tangent, from a curve of the same or the opposite hand, and from a deceleration lane.
    errata:
      - line: 307
        status: missing
        printed: FIG. 5-1
        evidence:
          es: Solo queda el pie de la figura que muestra el desarrollo del peralte y sitúa los puntos a–f del ejemplo de 5.4.
          en: Only the caption survives of the figure that shows the runoff and places points a–f of the example in 5.4.

  - id: runoff_on_deceleration_lane
    kind: clause
    force: permitted
    title: {es: Peralte ganado en la vía de deceleración, en: Superelevation gained on the deceleration lane}
    source: {label: "5.3", lines: [326, 328]}
    text:
      es: Si el ramal nace de una vía de deceleración, en ella puede ganarse cerca del {share} del peralte.
      en: If the roadway leaves from a deceleration lane, about {share} of the superelevation may be gained there.
    values:
      share: {value: 50 %, printed: la mitad, title: {es: Parte del peralte, en: Share of the superelevation}}

  - id: crossover_limit
    kind: clause
    force: required
    title: {es: Quiebro entre las dos calzadas, en: Break between the two carriageways}
    source: {label: "5.3", lines: [330, 330]}
    text:
      es: >-
        Las pendientes transversales de vía principal y ramal deberían diferir a lo sumo en {preferred}; con poca velocidad
        y pocos camiones se tolera el {maximum}. Véase [[max_crossover_difference]].
      en: >-
        The cross slopes of main road and turning roadway should differ by at most {preferred}; with low speed and few
        lorries {maximum} is tolerated. See [[max_crossover_difference]].
    values:
      preferred: {value: 4..5 %, title: {es: Diferencia preferible, en: Preferred difference}}
      maximum: {value: 8 %, title: {es: Diferencia máxima, en: Greatest difference}}

  - id: crossover_difference
    kind: formula
    title: {es: Diferencia algebraica de pendientes transversales, en: Algebraic difference of cross slopes}
    source: {label: "5.3", lines: [330, 330]}
    text:
      es: Ambas pendientes son positivas si caen hacia el interior de la curva del ramal.
      en: Both slopes are positive when they fall towards the inside of the turning roadway's curve.
    inputs:
      superelevation: {symbol: p}
      main_cross_slope:
        title: {es: Pendiente transversal de la vía principal, en: Cross slope of the main road}
        unit: "%"
        min: -100
        max: 100
        symbol: p_0
    formula: abs(p - p_0)
    unit: "%"
    examples:
      - {by: source, lines: [347, 347], inputs: {superelevation: 8, main_cross_slope: 2}, value: 6}
      # The second trial of the example misprints this subtraction: see runoff_example_second_trial.
      - {by: us, inputs: {superelevation: 7, main_cross_slope: 2}, value: 5}
      - {by: us, inputs: {superelevation: 4, main_cross_slope: -2}, value: 6}
