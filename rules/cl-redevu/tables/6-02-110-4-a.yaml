# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: median_opening_table
    kind: table
    title: {es: Abertura de mediana para el giro mínimo a la izquierda, en: Median opening for the minimum left turn}
    source: {label: Tabla 6.02.110 (4) A, lines: [6221, 6261]}
    axes:
      skew: {read: linear}
      median_width: {read: linear}
      nose: {}
    fields:
      length: {title: {es: "Abertura, medida normal a la vía que cruza", en: "Opening, measured square to the crossroad"}, unit: m}
      r1: {title: {es: Radio mayor del remate asimétrico, en: Larger radius of the asymmetric nose}, unit: m}
    stub: [skew, median_width]
    columns:
      field: [length, length, length, r1]
      nose: [semicircle, bullet, bullet_asymmetric, ~]
    lines: [6227, 6259]
    rows:
      - [0, 1.0, 29.0, 29.0, ~, ~]
      - [0, 2.0, 28.0, 23.0, ~, ~]
      - [0, 2.5, 28.0, 21.0, ~, ~]
      - [0, 3.0, 27.0, 19.0, ~, ~]
      - [0, 6.0, 24.0, 13.0, ~, ~]
      - [0, 9.0, 21.0, 12.0 min, ~, ~]
      - [0, 12.0, 18.0, 12.0 min, ~, ~]
      - [0, 15.0, 15.0, 12.0 min, ~, ~]
      - [0, 18.0, 12.0, 12.0 min, ~, ~]
      - [10, 3.0, 32.0, 24.5, 23.0, 21.5]
      - [10, 6.0, 28.0, 17.5, 16.0, 20.5]
      - [10, 9.0, 24.5, 13.5, 12.0 min, 19.5]
      - [10, 12.0, 21.5, 12.0 min, 12.0 min, 19.0]
      - [10, 15.0, 18.0, 12.0 min, 12.0 min, 18.5]
      - [10, 18.0, 14.0, 12.0 min, 12.0 min, 18.0]
      - [20, 3.0, 37.0, 29.5, 27.5, 29.5]
      - [20, 6.0, 32.5, 22.0, 19.5, 27.5]
      - [20, 9.0, 28.5, 18.0, 14.5, 26.0]
      - [20, 12.0, 24.5, 14.5, 12.0 min, 24.5]
      - [20, 15.0, 20.5, 12.0 min, 12.0 min, 23.0]
      - [20, 18.0, 16.0, 12.0 min, 12.0 min, 21.5]
      - [30, 3.0, 41.0, 35.0, 32.0, 42.5]
      - [30, 6.0, 36.5, 27.5, 23.0, 39.5]
      - [30, 9.0, 31.5, 22.5, 17.5, 36.5]
      - [30, 12.0, 27.5, 18.5, 12.5, 33.5]
      - [30, 15.0, 23.0, 15.5, 12.0 min, 30.5]
      - [30, 18.0, 18.0, 12.0, 12.0 min, 27.5]
      - [40, 3.0, 44.5, 38.5, 36.0, 64.0]
      - [40, 6.0, 40.0, 32.0, 27.5, 58.5]
      - [40, 9.0, 35.0, 27.5, 20.5, 53.0]
      - [40, 12.0, 30.0, 23.5, 15.5, 47.5]
      - [40, 15.0, 25.0, 19.5, 12.0 min, 42.0]
      - [40, 18.0, 19.5, 15.5, 12.0 min, 36.5]
    notes:
      - mark: min
        text:
          es: Rige la abertura mínima, no la geometría del giro.
          en: The minimum opening governs, not the geometry of the turn.
      - text:
          es: El esviaje es el ángulo, en grados sexagesimales, entre la vía secundaria y la perpendicular a la principal.
          en: Skew is the angle, in degrees, between the minor road and the perpendicular to the main road.
      - at: {field: length}
        text:
          es: >-
            Calculada para camiones y buses, con pocos articulados. El ancho de la vía que cruza puede pedir más
            ([[median_opening_minimum]]).
          en: >-
            Worked out for lorries and buses, with few articulated vehicles. The crossroad's width may call for more
            ([[median_opening_minimum]]).
    relations:
      - name: semicircle
        field: length
        when: nose == semicircle
        equals: "(2 * 15 - median_width) * (1 + sin(skew * pi / 180))"
        tolerance: 0.8
        reason:
          es: La tabla redondea sin regla fija, casi siempre hacia arriba, al medio metro o al metro.
          en: The table rounds by no fixed rule, mostly upwards, to the half metre or the metre.
      - name: bullet
        field: length
        when: nose == bullet
        equals: max(12, 2 * (15 - 0.6) * (1 - sin(acos(min(1, (15 - median_width / 2) / (15 - 0.6))) - skew * pi / 180)))
        tolerance: 6.5 %
        reason:
          es: La tabla no da su fórmula; se aparta de la geometría exacta hasta 1,4 m, como haría una medición sobre el plano.
          en: The table gives no formula; it departs from the exact geometry by up to 1.4 m, as scaling from a drawing would.
      - name: asymmetric_radius
        field: r1
        equals: "(15 + (15 - median_width) * sin(skew * pi / 180)) / (1 - sin(skew * pi / 180))"
        tolerance: 0.9
        reason:
          es: La tabla redondea sin regla fija, casi siempre hacia arriba, al medio metro.
          en: The table rounds by no fixed rule, mostly upwards, to the half metre.
      - {name: wider_median, field: length, decreases_with: median_width}
      - {name: more_skew, field: length, increases_with: skew}
    examples:
      - {by: us, inputs: {skew: 30, median_width: 6, nose: bullet_asymmetric}, value: {length: 23.0, r1: 39.5}}

  - id: median_opening_length
    kind: formula
    title: {es: Longitud de la abertura de mediana para giros a la izquierda, en: Length of a median opening for left turns}
    source: {label: Tabla 6.02.110 (4) A, lines: [6219, 6261]}
    inputs:
      median_width: {}
      nose: {}
      skew: {default: 0}
      control_radius: {default: 15}
    limits:
      - require: control_radius == median_opening_basis.control_radius
        status: not_tabulated
        because:
          es: La tabla solo cubre el radio de giro de {median_opening_basis.control_radius}, el de camiones y buses.
          en: The table covers only the turning radius of {median_opening_basis.control_radius}, that of lorries and buses.
    notices:
      - when: nose == semicircle and median_width > median_end_choice.width
        code: advice
        text:
          es: Con más de {median_end_choice.width} de mediana se prefiere la punta de bala.
          en: Over {median_end_choice.width} of median, the bullet nose is preferred.
      - when: median_opening_table(skew, median_width, nose).length > median_end_truncated.opening_length
        code: advice
        text:
          es: Con más de {median_end_truncated.opening_length} de abertura conviene estudiar un remate truncado.
          en: Over {median_end_truncated.opening_length} of opening, a truncated nose is worth studying.
    formula: median_opening_table(skew, median_width, nose).length
    unit: m
    examples:
      - {by: us, inputs: {median_width: 6, nose: bullet, skew: 20}, value: 22.0}
      - {by: us, inputs: {median_width: 1, nose: semicircle}, value: 29.0}
      - {by: us, inputs: {median_width: 18, nose: bullet_asymmetric, skew: 40}, value: 12.0}
      - {by: us, inputs: {median_width: 4.5, nose: semicircle, skew: 15}, value: 32.375, notice: interpolated}
      - {by: us, inputs: {median_width: 6, nose: bullet_asymmetric}, status: not_tabulated}
      - {by: us, inputs: {median_width: 2, nose: bullet, skew: 10}, status: out_of_range}
      - {by: us, inputs: {median_width: 6, nose: bullet, skew: 45}, status: out_of_range}
      - {by: us, inputs: {median_width: 6, nose: bullet, control_radius: 12}, status: not_tabulated}
      - {by: us, inputs: {median_width: 6, nose: semicircle}, value: 24.0, notice: advice}

  - id: require_median_opening_length
    kind: requirement
    force: required
    title: {es: Longitud de la abertura de mediana, en: Length of the median opening}
    source: {label: "6.02.110 (4)", lines: [6219, 6261]}
    also: [{label: 6.02.110 (2), lines: [5886, 5886]}, {label: 6.02.110 (2), lines: [6185, 6185]}]
    element: median_opening
    judges: length
    inputs:
      median_width: {}
      nose: {}
      skew: {default: 0}
      control_radius: {default: 15}
      crossroad_carriageway_width: {optional: true}
      crossroad_total_width: {optional: true}
      crossroad_median_width: {default: 0}
    where:
      turning: median_opening_length(median_width, nose, skew, control_radius)
      crossing:
        title: {es: Abertura que pide la vía transversal, en: Opening that the crossroad needs}
        unit: m
        formula: >-
          median_opening_crossroad_min_length(crossroad_total_width, crossroad_carriageway_width, crossroad_median_width) if
          given(crossroad_carriageway_width) and given(crossroad_total_width) else
          median_opening_crossroad_min_length(crossroad_carriageway_width, crossroad_median_width) if
          given(crossroad_carriageway_width) else max(crossroad_total_width, median_opening_minimum.min_length) if
          given(crossroad_total_width) else median_opening_minimum.min_length
    notices:
      - when: not given(crossroad_carriageway_width)
        code: default
        text:
          es: Sin el ancho de calzada de la vía transversal no se comprueba todo lo que pide [[6.02.110 (2)]].
          en: Without the crossroad's carriageway width, not all that [[6.02.110 (2)]] asks is checked.
    min: max(crossing, fallback(turning, crossing)) if length < crossing else max(crossing, turning)
    notes:
      - text:
          es: Una abertura más corta que la que pide la vía transversal falla aunque la tabla no cubra el caso.
          en: An opening shorter than the crossroad needs fails even where the table does not cover the case.
    examples:
      - {by: us, inputs: {median_width: 6, nose: bullet, skew: 20, length: 22}, value: {min: 22}}
      - {by: us, inputs: {median_width: 9, nose: bullet, crossroad_carriageway_width: 14, length: 15}, value: {min: 16.5}}
      - {by: us, inputs: {median_width: 25, nose: bullet, length: 10}, value: {min: 12}}
      - {by: us, inputs: {median_width: 25, nose: bullet, length: 14}, status: out_of_range}
