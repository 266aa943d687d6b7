# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s12_4_4
    kind: section
    title: {es: Relaciones velocidad-curvatura, en: Speed and curvature}
    source: {label: "12.4.4", lines: [1479, 1502]}
    text:
      es: En un cruce se acepta más fricción lateral que en camino abierto, y por eso radios menores.
      en: More side friction is accepted at a junction than on the open road, hence smaller radii.

  - id: turning_design_speed
    kind: clause
    force: recommended
    title: {es: Velocidad de las curvas, en: Speed of the curves}
    source: {label: "12.4.4", lines: [1481, 1481]}
    text:
      es: >-
        Lo deseable es la velocidad de marcha de los caminos, aunque a nivel la seguridad y el costo suelen imponer menos. Los
        diseños mínimos pueden no llegar a {minimum_design_speed}.
      en: >-
        The roads' running speed is desirable, though at grade safety and cost usually impose less. Minimum designs may not reach
        {minimum_design_speed}.
    values:
      minimum_design_speed: {value: 15 km/h, title: {es: Velocidad en los diseños mínimos, en: Speed on minimum designs}}

  - id: s12_4_4_a
    kind: section
    title: {es: Radios mínimos, en: Minimum radii}
    source: {label: 12.4.4 A, lines: [1485, 1502]}
    text:
      es: De dónde salen los radios de la [[Tabla 12.E]].
      en: Where the radii of [[Tabla 12.E]] come from.
    errata:
      - line: 1488
        status: missing
        printed: Fig. 12.40
        evidence:
          es: Faltan las curvas de fricción y de velocidad de marcha de las Figs. 12.40 y 12.41.
          en: The friction and running-speed curves of Figs. 12.40 and 12.41 are absent.

  - id: side_friction_basis
    kind: clause
    force: informative
    title: {es: Origen de la fricción lateral, en: Origin of the side friction}
    source: {label: 12.4.4 A, lines: [1490, 1490]}
    text:
      es: >-
        Se midieron {curves_studied} curvas, tomando como velocidad de proyecto el percentil {percentile}. La fricción va de
        {low_speed_friction} a baja velocidad hasta la de camino abierto a {open_road_speed}.
      en: >-
        {curves_studied} curves were measured, with percentile {percentile} taken as the design speed. Friction runs from
        {low_speed_friction} at low speed to the open-road value at {open_road_speed}.
    values:
      percentile: {value: 95, title: {es: Percentil, en: Percentile}}
      curves_studied: {value: 34, printed: treinta y cuatro, title: {es: Curvas estudiadas, en: Curves studied}}
      open_road_speed: {value: 70 km/h, title: {es: Velocidad de camino abierto, en: Open-road speed}}
      low_speed_friction: {value: 0.5 ratio, title: {es: Fricción a baja velocidad, en: Friction at low speed}}

  - id: assumed_superelevation
    kind: clause
    force: informative
    title: {es: Sobreelevación supuesta, en: Assumed superelevation}
    source: {label: 12.4.4 A, lines: [1492, 1496]}
    text:
      es: >-
        Los radios suponen una sobreelevación que crece de {low_superelevation} a {low_speed} hasta {high_superelevation} a
        {high_speed}. Con más, la curva resulta más cómoda o más rápida.
      en: >-
        The radii assume a superelevation that grows from {low_superelevation} at {low_speed} to {high_superelevation} at
        {high_speed}. With more, the curve is easier or faster.
    values:
      low_superelevation: {value: 0 ratio, printed: cero, title: {es: Sobreelevación a baja velocidad, en: Superelevation at low speed}}
      low_speed: {value: 25 km/h, title: {es: Velocidad baja, en: Low speed}}
      high_superelevation: {value: 0.09 ratio, title: {es: Sobreelevación a alta velocidad, en: Superelevation at high speed}}
      high_speed: {value: 60 km/h, title: {es: Velocidad alta, en: High speed}}
    errata:
      - line: 1494
        status: corrected
        at: {field: high_superelevation}
        printed: 0.09
        corrected: 0.08
        evidence:
          es: "La Tabla 12.E trae 0.08, y su total lo confirma: 0.17 + 0.08 = 0.25."
          en: "Tabla 12.E has 0.08, and its total bears it out: 0.17 + 0.08 = 0.25."

  - id: radius_at_inner_edge
    kind: clause
    force: required
    title: {es: Dónde se mide el radio, en: Where the radius is measured}
    source: {label: 12.4.4 A, lines: [1498, 1498]}
    text:
      es: El radio mínimo se aplica a la orilla interna, no al eje ni a la trayectoria.
      en: The minimum radius applies to the inner edge, not to the centre line or the vehicle's path.

  - id: open_road_threshold
    kind: clause
    force: informative
    title: {es: Paso a camino abierto, en: Change to open-road conditions}
    source: {label: 12.4.4 A, lines: [1500, 1500]}
    text:
      es: Una curva que permite {speed} se comporta ya como de camino abierto.
      en: A curve that allows {speed} already behaves as an open-road one.
    values:
      speed: {value: 60..80 km/h, title: {es: Velocidad de paso, en: Changeover speed}}
