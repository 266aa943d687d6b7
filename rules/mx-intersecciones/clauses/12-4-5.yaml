# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s12_4_5
    kind: section
    title: {es: Curvas de transición, en: Transition curves}
    source: {label: "12.4.5", lines: [1504, 1604]}
    text:
      es: Espirales o arcos compuestos siguen la trayectoria natural y dan sitio al cambio de sobreelevación.
      en: Spirals or compound arcs follow the natural path and give room for the change of superelevation.

  - id: s12_4_5_a
    kind: section
    title: {es: Longitud de la espiral, en: Length of the spiral}
    source: {label: 12.4.5 A, lines: [1530, 1549]}
    text:
      es: >-
        Como el conductor acepta cambios de dirección más rápidos, la espiral es más corta que en camino abierto
        ([[Tabla 12.F]]). También sirve para unir arcos de radios muy distintos.
      en: >-
        As drivers accept quicker changes of direction, the spiral is shorter than on the open road ([[Tabla 12.F]]). It
        also serves to join arcs of very different radii.

  - id: spiral_jerk
    kind: clause
    force: informative
    title: {es: Variación de la aceleración centrípeta, en: Rate of change of centripetal acceleration}
    source: {label: 12.4.5 A, lines: [1530, 1530]}
    text:
      es: >-
        En camino abierto se acepta {open_road}; en un cruce, de {at_high_speed} a {high_speed} hasta {at_low_speed} a {low_speed}.
        Con ella, la fórmula de Shortt da la [[Tabla 12.F]].
      en: >-
        On the open road {open_road} is accepted; at a junction, from {at_high_speed} at {high_speed} to {at_low_speed} at
        {low_speed}. With it, Shortt's formula gives [[Tabla 12.F]].
    values:
      open_road: {value: 0.30..0.90 m/s3, title: {es: En camino abierto, en: On the open road}}
      at_high_speed: {value: 0.75 m/s3, title: {es: A velocidad alta, en: At high speed}}
      high_speed: {value: 80 km/h, title: {es: Velocidad alta, en: High speed}}
      at_low_speed: {value: 1.25 m/s3, title: {es: A velocidad baja, en: At low speed}}
      low_speed: {value: 30 km/h, title: {es: Velocidad baja, en: Low speed}}

  - id: s12_4_5_b
    kind: section
    title: {es: Curvas circulares compuestas, en: Compound circular curves}
    source: {label: 12.4.5 B, lines: [1551, 1568]}
    text:
      es: Cuánto pueden diferir los radios sucesivos y cuánto debe medir cada arco.
      en: How far successive radii may differ, and how long each arc must be.

  - id: compound_radius_ratio
    kind: clause
    force: required
    title: {es: Relación entre radios, en: Ratio of radii}
    source: {label: 12.4.5 B, lines: [1551, 1551]}
    text:
      es: >-
        Un radio no pasa de {max_ratio} veces el contiguo, y mejor de {desirable_ratio}; en camino abierto el tope es
        {open_road_ratio}. Si pasa, se intercala una espiral o un arco intermedio. Los diseños mínimos quedan exentos.
      en: >-
        A radius is at most {max_ratio} times the next, and better {desirable_ratio}; on the open road the limit is
        {open_road_ratio}. Beyond that, a spiral or an intermediate arc goes between. Minimum designs are exempt.
    values:
      open_road_ratio: {value: 1.5, title: {es: Relación en camino abierto, en: Ratio on the open road}}
      max_ratio: {value: 2, title: {es: Relación máxima, en: Maximum ratio}}
      desirable_ratio: {value: 1.75, title: {es: Relación deseable, en: Desirable ratio}}

  - id: compound_curve_needs_transition
    kind: formula
    title: {es: Si dos arcos piden una espiral o un arco intermedio, en: Whether two arcs need a spiral or an arc between them}
    source: {label: 12.4.5 B, lines: [1551, 1551]}
    text:
      es: No rige en los diseños mínimos. La espiral se dimensiona con [[compound_spiral_min_length]].
      en: It does not apply to minimum designs. The spiral is sized with [[compound_spiral_min_length]].
    inputs:
      first_radius: {symbol: R_1}
      second_radius: {symbol: R_2}
    type: boolean
    formula: max(R_1, R_2) / min(R_1, R_2) > compound_radius_ratio.max_ratio
    examples:
      - {by: us, inputs: {first_radius: 48, second_radius: 24}, value: false}
      - {by: us, inputs: {first_radius: 24, second_radius: 50}, value: true}

  - id: require_compound_arc_radius
    kind: requirement
    force: required
    title: {es: Radio de un arco frente al más cerrado contiguo, en: Radius of an arc against the sharper one next to it}
    source: {label: 12.4.5 B, lines: [1551, 1551]}
    element: compound_arc
    judges: radius
    inputs:
      next_radius: {title: {es: Radio del arco contiguo más cerrado, en: Radius of the sharper adjoining arc}, unit: m, above: 0}
      minimum_design:
        title: {es: Diseño mínimo ajustado a la trayectoria del vehículo, en: Minimum design fitted to the vehicle's path}
        type: boolean
        optional: true
    when: not (given(minimum_design) and minimum_design)
    min: next_radius / compound_radius_ratio.max_ratio if given(radius) and radius < next_radius else none
    max: compound_radius_ratio.max_ratio * next_radius
    desirable_max: compound_radius_ratio.desirable_ratio * next_radius
    examples:
      - {by: us, inputs: {next_radius: 40}, value: {max: 80, desirable_max: 70}}
      - {by: us, inputs: {radius: 20, next_radius: 100}, value: {min: 50}}
      - {by: us, inputs: {radius: 36, next_radius: 12, minimum_design: true}, value: {max: ~}}

  - id: compound_arc_deceleration
    kind: clause
    force: required
    title: {es: Arcos que dejan frenar, en: Arcs that allow slowing}
    source: {label: 12.4.5 B, lines: [1553, 1557]}
    text:
      es: >-
        Cada arco da para frenar poco a poco. La [[Tabla 12.6]] supone {max_deceleration} en la longitud mínima y
        {desirable_deceleration} en la deseable; el motor solo ya frena {engine_braking}.
      en: >-
        Each arc is long enough to slow gradually. [[Tabla 12.6]] assumes {max_deceleration} for the minimum length and
        {desirable_deceleration} for the desirable one; the engine alone gives {engine_braking}.
    values:
      max_deceleration: {value: 5 km/h/s, title: {es: Desaceleración razonable, en: Reasonable deceleration}}
      desirable_deceleration: {value: 3 km/h/s, title: {es: Desaceleración deseable, en: Desirable deceleration}}
      engine_braking: {value: 1.6..2.2 km/h/s, title: {es: Frenado con motor, en: Engine braking}}
    errata:
      - line: 1555
        status: corrected
        printed: tabla 12.6
        corrected: tabla 12.G
        evidence:
          es: Las tablas van por letras, y esta queda entre la 12.F y la 12-H.
          en: Tables are lettered, and this one lies between 12.F and 12-H.

  - id: compound_arc_acceleration
    kind: clause
    force: permitted
    title: {es: Arcos al acelerar, en: Arcs when accelerating}
    source: {label: 12.4.5 B, lines: [1568, 1568]}
    text:
      es: Las mismas longitudes sirven cuando se va de la curva cerrada a la suave.
      en: The same lengths serve when travel is from the sharp curve to the flat one.
    errata:
      - line: 1568
        status: corrected
        printed: tabla 12.6
        corrected: tabla 12.G
        evidence:
          es: Las tablas van por letras, y esta queda entre la 12.F y la 12-H.
          en: Tables are lettered, and this one lies between 12.F and 12-H.

  - id: s12_4_5_c
    kind: section
    title: {es: Transiciones en los extremos de los enlaces, en: Transitions at turning roadway terminals}
    source: {label: 12.4.5 C, lines: [1570, 1604]}
    text:
      es: Cuanto más se desplaza la curva mínima, más suave es la salida.
      en: The farther the minimum curve is offset, the smoother the exit.
    errata:
      - line: 1584
        status: missing
        printed: Fig. 12.42
        evidence:
          es: Faltan los croquis de las Figs. 12.42 y 12.43; las cotas para 50 km/h no están en otro sitio.
          en: The layouts of Figs. 12.42 and 12.43 are absent; the 50 km/h dimensions appear nowhere else.

  - id: terminal_transition_purpose
    kind: clause
    force: recommended
    title: {es: Función de la transición, en: Purpose of the transition}
    source: {label: 12.4.5 C, lines: [1570, 1574]}
    text:
      es: La orilla del extremo evita frenazos, da sitio a la sobreelevación y sigue la trayectoria natural.
      en: The terminal's edge avoids hard braking, gives room for superelevation and follows the natural path.

  - id: terminal_spiral
    kind: clause
    force: informative
    title: {es: Salida con espiral, en: Exit with a spiral}
    source: {label: 12.4.5 C, lines: [1576, 1576]}
    text:
      es: >-
        Los diseños son para {low_speed} y {high_speed}. La espiral mínima no alcanza para desarrollar la sobreelevación; con
        {length_factor} veces esa longitud, el primero se desplaza cerca de {offset} y deja más sitio para ello. Un arco de radio
        doble hace algo parecido, aunque no siempre tan bien.
      en: >-
        The designs are for {low_speed} and {high_speed}. The minimum spiral is too short to develop superelevation; at
        {length_factor} times that length, the first is offset by about {offset} and leaves more room for it. An arc of double
        radius does much the same, though not always as well.
    values:
      low_speed: {value: 30 km/h, title: {es: Velocidad del primer diseño, en: Speed of the first design}}
      high_speed: {value: 50 km/h, title: {es: Velocidad del segundo diseño, en: Speed of the second design}}
      length_factor: {value: 2, printed: Duplicando, title: {es: Múltiplo de la espiral mínima, en: Multiple of the minimum spiral}}
      offset: {value: 2.50 m, title: {es: Desplazamiento, en: Offset}}

  - id: terminal_compound_curve
    kind: clause
    force: recommended
    title: {es: Salida con curva compuesta, en: Exit with a compound curve}
    source: {label: 12.4.5 C, lines: [1578, 1578]}
    also: [{label: 12.4.5 C, lines: [1594, 1594]}]
    text:
      es: >-
        Es mejor llegar al arco de {min_radius} por otros de {first_radius} y {second_radius}, con las longitudes de la
        [[Tabla 12.6]] y más de {offset} de desplazamiento. También sirve un arco para {entry_speed}, {speed_margin} más que el
        enlace, seguido de una espiral que empiece donde ya haya un carril de ancho.
      en: >-
        It is better to reach the {min_radius} arc through arcs of {first_radius} and {second_radius}, with the lengths of
        [[Tabla 12.6]] and over {offset} of offset. An arc for {entry_speed}, {speed_margin} above the roadway's speed, also serves,
        followed by a spiral that starts where a lane's width is available.
    values:
      min_radius: {value: 24.00 m, title: {es: Radio mínimo, en: Minimum radius}}
      second_radius: {value: 48.00 m, title: {es: Radio intermedio, en: Intermediate radius}}
      first_radius: {value: 96.00 m, title: {es: Radio inicial, en: First radius}}
      offset: {value: 7.00 m, title: {es: Desplazamiento, en: Offset}}
      entry_speed: {value: 70 km/h, title: {es: Velocidad del arco inicial, en: Speed of the first arc}}
      speed_margin: {value: 40 km/h, title: {es: Diferencia de velocidad, en: Difference in speed}}
    errata:
      - line: 1594
        status: corrected
        printed: tabla 12.6
        corrected: tabla 12.G
        evidence:
          es: Las tablas van por letras, y esta queda entre la 12.F y la 12-H.
          en: Tables are lettered, and this one lies between 12.F and 12-H.

  - id: terminal_alignment_choice
    kind: clause
    force: required
    title: {es: Elección del extremo, en: Choice of terminal}
    source: {label: 12.4.5 C, lines: [1596, 1596]}
    text:
      es: >-
        Los giros canalizados a la derecha siguen [[terminal_compound_curve]], sobre todo con mucho tránsito o vehículos largos; si
        no cabe, la espiral larga o el arco de radio doble. El arco único se evita por regla general.
        Lo mismo vale a {high_speed}.
      en: >-
        Channelised right turns follow [[terminal_compound_curve]], above all with heavy traffic or long vehicles; failing that, the
        long spiral or the arc of double radius. A single arc is avoided as a rule. The same holds at {high_speed}.
    values:
      high_speed: {value: 50 km/h, title: {es: Velocidad del segundo diseño, en: Speed of the second design}}

  - id: terminal_variants
    kind: clause
    force: permitted
    title: {es: Variantes, en: Variants}
    source: {label: 12.4.5 C, lines: [1598, 1604]}
    text:
      es: >-
        Los diseños valen para las entradas, sin retirar la nariz, y junto a un carril de cambio de velocidad. Una recta puede
        sustituir al arco inicial, a costa de más pavimento.
      en: >-
        The designs serve for entrances, with no nose offset, and beside a speed-change lane. A straight may replace the first arc,
        at the cost of more pavement.

left_out:
  - lines: [1584, 1585]
    reason: absent_figure
    note: {es: Pie de la Fig. 12.42., en: Caption of Fig. 12.42.}
  - lines: [1591, 1592]
    reason: absent_figure
    note: {es: Pie de la Fig. 12.43., en: Caption of Fig. 12.43.}
