# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
elements:
  bollard: {es: Tope vehicular, en: Bollard, aliases: [tope]}
items:
  - id: s3_02_102_4
    kind: section
    title: {es: Señalización, en: Signs}
    source: {label: "3.02.102 (4)", lines: [2513, 2513]}
    text: {es: Las señales piden una banda propia junto a la solera., en: Signs need a strip of their own beside the kerb.}

  - id: sign_strip
    kind: clause
    force: required
    title: {es: Banda para señales, en: Strip for signs}
    source: {label: "3.02.102 (4)", lines: [2513, 2513]}
    text:
      es: >-
        Se reservan al menos {min_width} entre el eje del soporte y la solera. Con ello los mínimos de [[3.02.101 (1) b]]
        suben a {normal_total} y, en el caso reducido, a {reduced_total}.
      en: >-
        At least {min_width} is kept between the centre of the post and the kerb. This raises the minima of [[3.02.101 (1) b]]
        to {normal_total} and, in the reduced case, to {reduced_total}.
    values:
      min_width: {value: 0.5 m, title: {es: Ancho mínimo, en: Minimum width}}
      normal_total: {value: 2.5 m, title: {es: Vereda normal con señales, en: Normal footway with signs}}
      reduced_total: {value: 1.5 m, title: {es: Vereda reducida con señales, en: Reduced footway with signs}}
    errata:
      - line: 2513
        status: corrected
        at: {field: reduced_total}
        printed: 1.5
        corrected: 1.7
        evidence:
          es: La vereda reducida de [[3.02.101 (1) b]] mide 1,2 m, y con 0,5 m más da 1,7 m. La suma del caso normal sí cuadra.
          en: The reduced footway of [[3.02.101 (1) b]] is 1.2 m, and 0.5 m more makes 1.7 m. The normal case does add up.

  - id: footway_min_total_width
    kind: formula
    title: {es: Ancho mínimo de la vereda con sus bandas laterales, en: Minimum footway width with its side strips}
    source: {label: "3.02.102 (4)", lines: [2513, 2515]}
    also: [{label: "3.02.102 (8)", lines: [2642, 2642]}]
    inputs:
      road_class: {}
      passing_couples: {title: {es: Se cruzan parejas con frecuencia, en: Couples often pass each other}, type: boolean, default: false}
      signs: {title: {es: Con señales verticales, en: With upright signs}, type: boolean, default: false}
      parking_meters: {title: {es: Con parquímetros, en: With parking meters}, type: boolean, default: false}
      shop_windows: {title: {es: Con vitrinas, en: With shop windows}, type: boolean, default: false}
    where:
      clear: footway_min_width(road_class, passing_couples)
      with_signs:
        formula: >-
          clear + sign_strip.min_width if passing_couples
          else sign_strip.reduced_total if road_class == local
          else sign_strip.normal_total
        unit: m
        title: {es: Vereda más banda de señales, en: Footway plus sign strip}
      with_equipment:
        formula: max(with_signs if signs else clear, clear + parking_meter_strip.width if parking_meters else clear)
        unit: m
        title: {es: Vereda más banda junto a la solera, en: Footway plus kerbside strip}
    formula: with_equipment + shop_window_strip.width if shop_windows else with_equipment
    unit: m
    notices:
      - when: signs and parking_meters
        code: editorial
        text:
          es: Se supone que señales y parquímetros comparten una banda, como permite [[3.02.1]].
          en: Signs and parking meters are taken to share one strip, as [[3.02.1]] allows.
    examples:
      - {by: source, lines: [2513, 2513], inputs: {road_class: trunk, signs: true}, value: 2.5}
      - {by: source, lines: [2513, 2513], inputs: {road_class: local, signs: true}, as_printed: true, value: 1.5}
      - {by: us, inputs: {road_class: local, signs: true}, value: 1.7, notice: erratum}
      - {by: us, inputs: {road_class: trunk, signs: true, parking_meters: true, shop_windows: true}, value: 4.0, notice: editorial}
      - {by: us, inputs: {road_class: local, passing_couples: true, signs: true}, value: 3.5}

  - id: s3_02_102_5
    kind: section
    title: {es: Bandas para detenciones, en: Strips for standing}
    source: {label: "3.02.102 (5)", lines: [2515, 2515]}
    text: {es: Quien mira vitrinas necesita sitio fuera del flujo., en: Window shoppers need room outside the flow.}

  - id: shop_window_strip
    kind: clause
    force: required
    title: {es: Banda frente a vitrinas, en: Strip along shop windows}
    source: {label: "3.02.102 (5)", lines: [2515, 2515]}
    text:
      es: Junto a las vitrinas se añade una banda de {width}, para que los que se paran a mirar no estorben el paso.
      en: A strip of {width} is added along shop windows, so that those who stop to look do not block the way.
    values:
      width: {value: 1.5 m, title: {es: Ancho, en: Width}}

  - id: s3_02_102_6
    kind: section
    title: {es: Topes, en: Bollards}
    source: {label: "3.02.102 (6)", lines: [2517, 2525]}
    text:
      es: Uso, aspecto, tamaño y ubicación de los topes que cierran el paso a los vehículos.
      en: Use, appearance, size and placing of the bollards that keep vehicles out.

  - id: s3_02_102_6_a
    kind: section
    title: {es: Aspectos generales de los topes, en: Bollards in general}
    source: {label: "3.02.102 (6) a", lines: [2519, 2519]}
    text:
      es: Los topes evitan que los vehículos entren o se estacionen en zonas peatonales.
      en: Bollards stop vehicles from entering or parking in pedestrian areas.

  - id: bollard_upkeep
    kind: clause
    force: required
    title: {es: Conservación de los topes, en: Upkeep of bollards}
    source: {label: "3.02.102 (6) a", lines: [2519, 2519]}
    text:
      es: Se revisan a menudo, y el que esté dañado se cambia sin demora.
      en: They are maintained often, and a damaged one is replaced without delay.

  - id: s3_02_102_6_b
    kind: section
    title: {es: Forma de los topes, en: Shape of bollards}
    source: {label: "3.02.102 (6) b", lines: [2520, 2520]}
    text:
      es: Suelen ser cilindros, aunque pueden adaptarse al mobiliario del sector.
      en: They are usually cylinders, though they may match the local street furniture.

  - id: s3_02_102_6_c
    kind: section
    title: {es: Color de los topes, en: Colour of bollards}
    source: {label: "3.02.102 (6) c", lines: [2521, 2521]}
    text: {es: El color suele elegirse según el entorno., en: The colour is usually chosen to suit the surroundings.}

  - id: s3_02_102_6_d
    kind: section
    title: {es: Dimensiones de los topes, en: Size of bollards}
    source: {label: "3.02.102 (6) d", lines: [2522, 2522]}
    text: {es: Fija el tamaño que los hace visibles., en: Sets the size that makes them visible.}

  - id: bollard_size
    kind: clause
    force: required
    title: {es: Tamaño mínimo de un tope, en: Minimum size of a bollard}
    source: {label: "3.02.102 (6) d", lines: [2522, 2522]}
    text:
      es: Para que todos lo vean, tendrá como mínimo {min_diameter} de diámetro y sobresaldrá {min_height} de la acera.
      en: So that everyone sees it, it is at least {min_diameter} across and stands {min_height} above the sidewalk.
    values:
      min_diameter: {value: 60 mm, title: {es: Diámetro mínimo, en: Minimum diameter}}
      min_height: {value: 60 cm, title: {es: Altura mínima, en: Minimum height}}

  - id: require_bollard_diameter
    kind: requirement
    force: required
    title: {es: Diámetro del tope, en: Diameter of the bollard}
    source: {label: "3.02.102 (6) d", lines: [2522, 2522]}
    element: bollard
    judges: diameter
    inputs:
      diameter: {title: {es: Diámetro, en: Diameter}, unit: m, min: 0}
    min: bollard_size.min_diameter
    examples:
      - {by: us, inputs: {}, value: {min: 0.060}}

  - id: require_bollard_height
    kind: requirement
    force: required
    title: {es: Altura del tope, en: Height of the bollard}
    source: {label: "3.02.102 (6) d", lines: [2522, 2522]}
    element: bollard
    judges: height
    min: bollard_size.min_height
    examples:
      - {by: us, inputs: {}, value: {min: 0.60}}

  - id: s3_02_102_6_e
    kind: section
    title: {es: Retrorreflexión de los topes, en: Retroreflection of bollards}
    source: {label: "3.02.102 (6) e", lines: [2524, 2524]}
    text: {es: Trata su visibilidad nocturna., en: Covers their visibility at night.}

  - id: bollard_reflectors
    kind: clause
    force: recommended
    title: {es: Reflectantes en los topes, en: Reflectors on bollards}
    source: {label: "3.02.102 (6) e", lines: [2524, 2524]}
    text:
      es: Conviene que lleven material retrorreflectante para verse de noche.
      en: They should carry retroreflective material so as to be seen at night.

  - id: s3_02_102_6_f
    kind: section
    title: {es: Emplazamiento de los topes, en: Placing of bollards}
    source: {label: "3.02.102 (6) f", lines: [2525, 2525]}
    text: {es: "Van en fila sobre la acera, siguiendo la solera.", en: "They stand in a row on the sidewalk, following the kerb."}

  - id: bollard_interval
    kind: clause
    force: recommended
    title: {es: Separación de los topes, en: Spacing of bollards}
    source: {label: "3.02.102 (6) f", lines: [2525, 2525]}
    text:
      es: Para que cumplan su fin, entre un tope y el siguiente habrá como mucho {max_spacing}.
      en: To do their job, neighbouring bollards should be at most {max_spacing} apart.
    values:
      max_spacing: {value: 1.5 m, title: {es: Separación máxima, en: Maximum spacing}}

  - id: require_bollard_spacing
    kind: requirement
    force: recommended
    title: {es: Separación de los topes, en: Spacing of the bollards}
    source: {label: "3.02.102 (6) f", lines: [2525, 2525]}
    element: bollard
    judges: spacing
    inputs:
      spacing: {title: {es: Separación, en: Spacing}, unit: m, min: 0}
    desirable_max: bollard_interval.max_spacing
    examples:
      - {by: us, inputs: {}, value: {desirable_max: 1.5}}

  - id: s3_02_102_8
    kind: section
    title: {es: Parquímetros, en: Parking meters}
    source: {label: "3.02.102 (8)", lines: [2642, 2642]}
    text: {es: Los parquímetros ocupan su propia banda., en: Parking meters take up a strip of their own.}

  - id: parking_meter_strip
    kind: clause
    force: required
    title: {es: Banda para parquímetros, en: Strip for parking meters}
    source: {label: "3.02.102 (8)", lines: [2642, 2642]}
    text:
      es: Donde los haya, se suman {width} al ancho destinado a caminar.
      en: Where there are meters, {width} is added to the width meant for walking.
    values:
      width: {value: 0.5 m, title: {es: Ancho, en: Width}}

  - id: s3_02_102_9
    kind: section
    title: {es: Mobiliario y publicidad, en: Furniture and advertising}
    source: {label: "3.02.102 (9)", lines: [2644, 2648]}
    text:
      es: Bancos, macetas y anuncios suelen ser puntuales, pero a veces forman una banda. Sobre los anuncios, véase [[3.02.203]].
      en: >-
        Benches, planters and advertisements are usually isolated, but sometimes form a strip. On advertisements, see
        [[3.02.203]].
    errata:
      - line: 2648
        status: corrected
        printed: "3.02.205"
        corrected: "3.02.203"
        evidence:
          es: No existe el párrafo citado; la publicidad está en [[3.02.203]].
          en: The paragraph cited does not exist; advertising is in [[3.02.203]].

  - id: furniture_strip
    kind: clause
    force: required
    title: {es: Mobiliario en hilera, en: Furniture in a row}
    source: {label: "3.02.102 (9)", lines: [2644, 2646]}
    text:
      es: Si el mobiliario va en hilera, el perfil le hará sitio. Una banda de anuncios se estudia como caso aparte.
      en: >-
        If furniture is set in a row, the cross-section makes room for it. A strip of advertisements is studied as a case of
        its own.
