# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  density: {title: {es: Densidad de peatones, en: Pedestrian density}, unit: "[ped/m2]", above: 0}
  walking_speed: {title: {es: Velocidad de marcha, en: Walking speed}, unit: m/s, above: 0}
items:
  - id: s2_02_5
    kind: section
    title: {es: Características de la oferta, en: Characteristics of supply}
    source: {label: "2.02.5", lines: [1217, 2079]}
    text:
      es: "Lo que la vía ofrece para atender la demanda con seguridad: velocidad de diseño, capacidad y visibilidad."
      en: "What a road offers in order to meet demand safely: design speed, capacity and sight distance."

  - id: s2_02_501
    kind: section
    title: {es: Velocidad de diseño, en: Design speed}
    source: {label: "2.02.501", lines: [1221, 1237]}
    text:
      es: >-
        De este valor teórico sale casi toda la geometría. Subirlo mejora el servicio, pero pide más espacio y dinero. No es
        la velocidad a que de hecho se circula ([[2.02.403 (3)]]).
      en: >-
        Nearly all the geometry follows from this theoretical value. Raising it improves service but takes more room and
        money. It is not the speed at which traffic really moves ([[2.02.403 (3)]]).

  - id: design_speed_term
    kind: definition
    title: {es: Velocidad de diseño, en: Design speed}
    source: {label: "2.02.501", lines: [1221, 1221]}
    also:
      - {label: "2.02.501", lines: [1235, 1235]}
    text:
      es: La mayor velocidad posible en un tramo cuando nada la limita salvo su geometría, ni siquiera los cruces o los semáforos.
      en: The highest speed possible on a stretch when nothing limits it but its geometry, not even junctions or signals.

  - id: uniform_design_speed
    kind: clause
    force: recommended
    title: {es: Velocidad de diseño uniforme, en: Uniform design speed}
    source: {label: "2.02.501", lines: [1227, 1227]}
    text:
      es: Conviene conservarla en tramos largos y diseñar las intersecciones de acuerdo con ella.
      en: It should be kept over long stretches, and junctions should be designed to match it.

  - id: design_speed_choice
    kind: clause
    force: recommended
    title: {es: Elección de la velocidad de diseño, en: Choosing the design speed}
    source: {label: "2.02.501", lines: [1237, 1237]}
    text:
      es: >-
        Depende ante todo de la categoría de la vía ([[road_class_design_speed]]). Lo ideal es comparar diseños con varios
        valores.
      en: It depends above all on the class of road ([[road_class_design_speed]]). Ideally, designs at several values are compared.

  - id: s2_02_502
    kind: section
    title: {es: Capacidad, en: Capacity}
    source: {label: "2.02.502", lines: [1239, 1469]}
    text:
      es: >-
        Trata con algún detalle las bandas peatonales y, en resumen, las calles, las intersecciones, los ramales y los
        tramos de trenzado.
      en: It treats pedestrian strips in some detail, and streets, junctions, ramps and weaving sections in outline.

  - id: capacity
    kind: definition
    title: {es: Capacidad, en: Capacity}
    source: {label: "2.02.502", lines: [1239, 1239]}
    text:
      es: El mayor número de vehículos o personas que un elemento deja pasar en un tiempo dado, tal como están la vía y el tránsito.
      en: The most vehicles or people that an element lets through in a given time, with the road and traffic as they are.

  - id: design_capacity
    kind: definition
    title: {es: Capacidad de diseño, en: Design capacity}
    source: {label: "2.02.502", lines: [1241, 1241]}
    text:
      es: La mayor demanda que todavía se atiende con el nivel de servicio buscado.
      en: The greatest demand that is still served at the intended level of service.

  - id: level_of_service
    kind: definition
    title: {es: Nivel de servicio, en: Level of service}
    source: {label: "2.02.502", lines: [1241, 1241]}
    text:
      es: Grado de calidad de la circulación, descrito por las condiciones en que opera el flujo en cada tipo de elemento.
      en: A grade of the quality of travel, described by the conditions in which traffic operates on each kind of element.

  - id: s2_02_502_1
    kind: section
    title: {es: Capacidad de bandas peatonales, en: Capacity of pedestrian strips}
    source: {label: "2.02.502 (1)", lines: [1249, 1273]}
    text:
      es: El flujo es el producto de densidad, ancho y velocidad. El ancho definitivo de una vereda se elige con [[3.02.101]].
      en: Flow is the product of density, width and speed. The final width of a footway is chosen with [[3.02.101]].
    errata:
      - line: 1253
        status: missing
        printed: "lámina 2.02.502 (1) A"
        evidence:
          es: Faltan los ábacos de flujo por metro y de paso al minuto punta; la velocidad y el flujo punta se piden como datos.
          en: >-
            The charts of flow per metre and of conversion to the peak minute are absent; speed and peak flow are asked for
            as inputs.

  - id: pedestrian_strip_flow
    kind: formula
    title: {es: Flujo de una banda peatonal, en: Flow of a pedestrian strip}
    source: {label: "2.02.502 (1)", lines: [1249, 1253]}
    inputs:
      density: {symbol: d}
      width: {symbol: l}
      walking_speed: {symbol: v, as: m/min}
    limits:
      - require: d <= pedestrian_density_limit.max_density
        because: {es: Un flujo de peatones no alcanza esa densidad., en: A pedestrian flow does not reach that density.}
    notices:
      - when: d >= pedestrian_density_limit.max_density
        code: advice
        text:
          es: Solo se proyecta para esta densidad en ciertas salidas de espectáculos.
          en: This density is designed for only at certain exits from places of entertainment.
    formula: d * l * v
    symbol: F
    unit: ped/min
    errata:
      - line: 1253
        status: suspected
        printed: 62 transeúntes por minuto
        corrected: "63"
        evidence:
          es: El ejemplo lee 62 en el ábaco; con sus datos, la fórmula da 0,7 × 1,5 × 60 = 63.
          en: The example reads 62 off the chart; with its figures the formula gives 0.7 × 1.5 × 60 = 63.
    examples:
      - {by: source, lines: [1253, 1253], inputs: {density: 0.7, width: 1, walking_speed: 1.5}, value: 63}
      - {by: us, inputs: {density: 2, width: 3, walking_speed: 0.5}, value: 180, notice: advice}
      - {by: us, inputs: {density: 2.5, width: 1, walking_speed: 1}, status: out_of_range}

  - id: commuter_walking_density
    kind: clause
    force: informative
    title: {es: Densidad de un flujo hacia el trabajo, en: Density of a flow to work}
    source: {label: "2.02.502 (1)", lines: [1253, 1253]}
    text:
      es: Para que quienes van al trabajo caminen a {speed} ({speed_kmh}), la densidad no debe pasar de {max_density}.
      en: For people on their way to work to walk at {speed} ({speed_kmh}), the density must not exceed {max_density}.
    values:
      speed: {value: 1.5 m/s, title: {es: Velocidad de marcha, en: Walking speed}}
      speed_kmh: {value: 5.4 km/h, title: {es: La misma en km/h, en: The same in km/h}}
      max_density: {value: "0.7 [ped/m2]", title: {es: Densidad máxima, en: Highest density}}

  - id: shopping_street_walking_speed
    kind: clause
    force: informative
    title: {es: Velocidad de marcha en calles comerciales, en: Walking speed in shopping streets}
    source: {label: "2.02.502 (1)", lines: [1269, 1269]}
    text:
      es: En una calle comercial poco concurrida se camina a {speeds}; el ejemplo del manual adopta {mean_speed}.
      en: In an uncrowded shopping street people walk at {speeds}; the manual's example adopts {mean_speed}.
    values:
      speeds: {value: 0.75..1.25 m/s, title: {es: Velocidades, en: Speeds}}
      mean_speed: {value: 1 m/s, title: {es: Velocidad media, en: Mean speed}}

  - id: pedestrian_strip_width
    kind: formula
    title: {es: Ancho que necesita un flujo peatonal, en: Width that a pedestrian flow needs}
    source: {label: "2.02.502 (1)", lines: [1265, 1271]}
    inputs:
      pedestrian_volume: {title: {es: Flujo del minuto punta, en: Flow in the peak minute}, unit: ped/min, min: 0, symbol: F}
      density: {symbol: d}
      walking_speed: {symbol: v}
    limits:
      - require: d <= pedestrian_density_limit.max_density
        because: {es: Un flujo de peatones no alcanza esa densidad., en: A pedestrian flow does not reach that density.}
    notices:
      - when: d >= pedestrian_density_limit.max_density
        code: advice
        text:
          es: Solo se proyecta para esta densidad en ciertas salidas de espectáculos.
          en: This density is designed for only at certain exits from places of entertainment.
    formula: F / 60 / (d * v)
    symbol: l
    unit: m
    errata:
      - line: 1271
        status: corrected
        printed: "1 ="
        corrected: "l ="
        evidence:
          es: Se despeja el ancho l de la fórmula de la línea 1251; no es el número uno.
          en: It solves the formula of line 1251 for the width l; it is not the number one.
      - line: 1271
        status: corrected
        printed: 2.33
        corrected: 2.67
        evidence:
          es: Con los datos del propio ejemplo, 80 / 60 / (0,5 × 1) da 2,67 m.
          en: With the example's own figures, 80 / 60 / (0.5 × 1) gives 2.67 m.
    examples:
      - {by: source, lines: [1267, 1271], inputs: {pedestrian_volume: 80, density: 0.5, walking_speed: 1}, value: 2.67}

left_out:
  - lines: [1267, 1267]
    reason: absent_figure
    note: {es: Lectura de ejemplo de un ábaco que falta., en: A sample reading of a chart that is absent.}
