# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  compound_arc: {es: Arco de una curva compuesta, en: Arc of a compound curve}
items:
  - id: compound_arc_min_length
    kind: table
    title: {es: Longitud de un arco de una curva compuesta, en: Length of an arc in a compound curve}
    source: {label: Tabla 12.6, lines: [1559, 1566]}
    also: [{label: Tabla 12.G, lines: [1559, 1566]}]
    text:
      es: Vale para un arco seguido de otro con la mitad de su radio, o precedido de uno con el doble.
      en: It applies to an arc followed by one of half its radius, or preceded by one of double.
    unit: m
    axes:
      radius: {read: linear}
      level: {}
    stub: [level]
    columns:
      radius: [30, 45, 60, 75, 90, 120, ">=150"]
    lines: [1565, 1566]
    rows:
      - [minimum,   12, 15, 18, 24, 30, 35, 42]
      - [desirable, 18, 21, 27, 36, 42, 54, 60]
    relations:
      - {name: radius_order, increases_with: radius}
      - {name: spanish_table, sibling: es-oc132/compound_arc_min_length}
    errata:
      - line: 1559
        status: corrected
        printed: TABLA 12.6
        corrected: TABLA 12.G
        evidence:
          es: Las tablas van por letras, y esta queda entre la 12.F y la 12-H.
          en: Tables are lettered, and this one lies between 12.F and 12-H.
      - line: 1565
        status: suspected
        at: {radius: 120, level: minimum}
        explains: [spanish_table]
        printed: 35
        corrected: 36
        evidence:
          es: >-
            Las versiones española y chilena de la tabla dan 36 y coinciden en las otras trece celdas; este texto no basta para
            decidirlo.
          en: >-
            The Spanish and Chilean versions of the table give 36 and agree on the other thirteen cells; this text alone does not
            settle it.
    examples:
      - {by: us, inputs: {radius: 30}, value: 12}
      - {by: us, inputs: {radius: 120}, value: 35, notice: erratum}
      - {by: us, inputs: {radius: 400, level: desirable}, value: 60}
      - {by: us, inputs: {radius: 105, level: desirable}, value: 48, notice: interpolated}
      - {by: us, inputs: {radius: 25}, status: out_of_range}

  - id: require_compound_arc_length
    kind: requirement
    force: required
    title: {es: Longitud de un arco de curva compuesta, en: Length of a compound-curve arc}
    source: {label: Tabla 12.6, lines: [1559, 1566]}
    element: compound_arc
    judges: length
    inputs: [radius]
    min: compound_arc_min_length(radius, level=minimum)
    desirable_min: compound_arc_min_length(radius, level=desirable)
    examples:
      - {by: us, inputs: {radius: 60}, value: {min: 18, desirable_min: 27}}
