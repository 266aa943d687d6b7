# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: corner_curve
    kind: table
    title:
      es: Curva mínima de la orilla interna, simple o compuesta simétrica
      en: Minimum inner-edge curve, simple or symmetric three-centred
    source: {label: Tabla 12-B, lines: [791, 835]}
    axes:
      vehicle: {}
      turn_angle: {read: exact}
    fields:
      simple_radius: {title: {es: Radio de la curva simple, en: Simple curve radius}, unit: m}
      r1: {title: {es: Radio de entrada, en: Entry radius}, unit: m}
      r2: {title: {es: Radio central, en: Middle radius}, unit: m}
      r3: {title: {es: Radio de salida, en: Exit radius}, unit: m}
      offset: {title: {es: Desplazamiento, en: Offset}, unit: m}
    stub: [vehicle, turn_angle]
    columns:
      field: [simple_radius, r1, r2, r3, offset]
    lines: [794, 833]
    tabs: [1, 2, 3, 4, 4, 4, 5]
    rows:
      - [DE-335,  30,  18.25, ~,     ~,     ~,     ~]
      - [DE-610,  30,  30.25, ~,     ~,     ~,     ~]
      - [DE-1220, 30,  45.75, ~,     ~,     ~,     ~]
      - [DE-1525, 30,  60.25, ~,     ~,     ~,     ~]
      - [DE-335,  45,  15.25, ~,     ~,     ~,     ~]
      - [DE-610,  45,  23.00, ~,     ~,     ~,     ~]
      - [DE-1220, 45,  36.75, ~,     ~,     ~,     ~]
      - [DE-1525, 45,  52.00, 61.00, 3000,  60.00, 0.90]
      - [DE-335,  60,  12.25, ~,     ~,     ~,     ~]
      - [DE-610,  60,  18.25, ~,     ~,     ~,     ~]
      - [DE-1220, 60,  26.00, ~,     ~,     ~,     ~]
      - [DE-1525, 60,  ~,     61.00, 23.00, 61.00, 1.70]
      - [DE-335,  75,  11.00, 30.00, 7.50,  30.00, 0.60]
      - [DE-610,  75,  16.75, 36.00, 13.50, 36.00, 0.60]
      - [DE-1220, 75,  26.00, 36.00, 13.50, 36.00, 1.55]
      - [DE-1525, 75,  ~,     45.00, 15.00, 45.00, 1.35]
      - [DE-335,  90,  9.25,  30.00, 5.00,  30.00, 0.75]
      - [DE-610,  90,  15.25, 36.00, 12.00, 36.00, 0.60]
      - [DE-1220, 90,  ~,     36.00, 12.00, 36.00, 1.50]
      - [DE-1525, 90,  ~,     54.00, 18.00, 54.00, 1.80]
      - [DE-335,  105, ~,     30.00, 6.00,  30.00, 0.75]
      - [DE-610,  105, ~,     30.00, 10.50, 30.00, 0.90]
      - [DE-1220, 105, ~,     30.00, 10.50, 30.00, 1.55]
      - [DE-1525, 105, ~,     50.00, 14.00, 50.00, 2.45]
      - [DE-335,  120, ~,     30.00, 6.00,  30.00, 0.60]
      - [DE-610,  120, ~,     30.00, 9.00,  30.00, 0.90]
      - [DE-1220, 120, ~,     36.00, 9.00,  36.00, 1.35]
      - [DE-1525, 120, ~,     54.00, 12.00, 54.00, 2.60]
      - [DE-335,  135, ~,     30.00, 6.00,  30.00, 0.45]
      - [DE-610,  135, ~,     30.00, 9.00,  30.00, 1.20]
      - [DE-1220, 135, ~,     30.00, 9.00,  30.00, 2.00]
      - [DE-1525, 135, ~,     48.00, 10.50, 48.00, 2.75]
      - [DE-335,  150, ~,     23.00, 5.50,  23.00, 0.60]
      - [DE-610,  150, ~,     30.00, 9.00,  30.00, 1.20]
      - [DE-1220, 150, ~,     30.00, 9.00,  30.00, 1.35]
      - [DE-1525, 150, ~,     48.00, 10.50, 48.00, 2.15]
      - [DE-335,  180, ~,     15.00, 4.50,  15.00, 0.15]
      - [DE-610,  180, ~,     30.00, 9.00,  30.00, 0.45]
      - [DE-1220, 180, ~,     30.00, 6.00,  30.00, 2.90]
      - [DE-1525, 180, ~,     38.50, 7.50,  38.50, 2.90]
    notes:
      - {at: {turn_angle: 180}, text: {es: Vuelta en U., en: U-turn.}}
      - at: {}
        text:
          es: Con guarnición convienen más ancho y curvas más suaves que estas ([[curbed_corner_allowance]]).
          en: With a kerb, extra width and gentler curves than these are advised ([[curbed_corner_allowance]]).
      - at: {vehicle: DE-610, turn_angle: 90}
        text:
          es: >-
            Supone carriles de {truck_corner_lane_width.lane_width}; en los más angostos hace falta un radio mayor para no
            invadir el contiguo.
          en: >-
            It assumes lanes of {truck_corner_lane_width.lane_width}; narrower ones need a larger radius to keep the vehicle
            out of the next lane.
      - at: {vehicle: DE-335, turn_angle: [105, 120, 135, 150, 180]}
        text:
          es: >-
            Este diseño debe modificarse para que los camiones que giren no salgan de los carriles
            ([[car_corner_sharp_turns]]).
          en: This design must be altered so that turning lorries stay within the lanes ([[car_corner_sharp_turns]]).
    relations:
      - {name: symmetry, field: r1, equals: r3}
      - {name: simple_radius_order, field: simple_radius, decreases_with: turn_angle}
    errata:
      - line: 801
        status: corrected
        at: {vehicle: DE-1525, turn_angle: 45, field: r2}
        printed: 3000
        corrected: 30.00
        evidence:
          es: "Se perdió el punto decimal: el arco central es el más cerrado, y todos los radios llevan dos decimales."
          en: "The decimal point was lost: the middle arc is the sharpest, and every radius has two decimals."
      - line: 801
        status: suspected
        at: {vehicle: DE-1525, turn_angle: 45, field: r1}
        explains: [symmetry]
        printed: 61.00
        evidence:
          es: Una curva simétrica tiene iguales sus radios extremos, y aquí son 61.00 y 60.00. La fila de 60° usa 61.00.
          en: A symmetric curve has equal end radii, yet these are 61.00 and 60.00. The 60° row uses 61.00.
      - line: 804
        status: suspected
        at: {vehicle: DE-1220, turn_angle: 60, field: simple_radius}
        printed: 26.00
        evidence:
          es: Repite el de 75°, cuando los demás radios simples bajan al crecer la deflexión.
          en: It repeats the 75° value, while every other simple radius falls as the turn grows.
      - line: 809
        status: suspected
        at: {vehicle: DE-1525, turn_angle: 75, field: offset}
        printed: 1.35
        corrected: 1.85
        evidence:
          es: Rompe la serie, entre 1.70 y 1.80; en esta copia el 8 se lee a menudo como 3.
          en: It breaks the series, between 1.70 and 1.80; this copy often reads an 8 as a 3.
      - line: 810
        status: corrected
        at: {vehicle: DE-335, turn_angle: 90, field: r2}
        printed: 5.00
        corrected: 6.00
        evidence:
          es: El texto y la Fig. 12.20 describen tres veces esta curva como 30-6-30, con el mismo desplazamiento.
          en: The prose and Fig. 12.20 describe this curve three times as 30-6-30, with the same offset.
      - line: 817
        status: suspected
        at: {vehicle: DE-1525, turn_angle: 105, field: [r1, r3]}
        printed: 50.00
        evidence:
          es: La Tabla 12-C da 56-14-56 con igual desplazamiento, y ambas tablas coinciden de 120° a 150°.
          en: Tabla 12-C gives 56-14-56 with the same offset, and the two tables agree from 120° to 150°.
      - line: 820
        status: suspected
        at: {vehicle: DE-1220, turn_angle: 120, field: offset}
        printed: 1.35
        corrected: 1.85
        evidence:
          es: Rompe la serie, entre 1.55 y 2.00; en esta copia el 8 se lee a menudo como 3.
          en: It breaks the series, between 1.55 and 2.00; this copy often reads an 8 as a 3.
      - line: 828
        status: suspected
        at: {vehicle: DE-1220, turn_angle: 150, field: offset}
        printed: 1.35
        corrected: 1.85
        evidence:
          es: Rompe la serie, entre 2.00 y 2.90; en esta copia el 8 se lee a menudo como 3.
          en: It breaks the series, between 2.00 and 2.90; this copy often reads an 8 as a 3.
    examples:
      - by: source
        lines: [701, 703]
        inputs: {vehicle: DE-610, turn_angle: 90}
        value: {simple_radius: 15.25, r1: 36, r2: 12, r3: 36, offset: 0.60}
      - {by: us, inputs: {vehicle: DE-335, turn_angle: 90}, value: {r2: 6.00}, notice: erratum}
      - {by: us, inputs: {vehicle: DE-335, turn_angle: 90}, value: {r2: 5.00}, as_printed: true}
      - {by: us, inputs: {vehicle: DE-335, turn_angle: 30}, value: {simple_radius: 18.25, r2: null}}
      - {by: us, inputs: {vehicle: DE-610, turn_angle: 100}, status: not_tabulated}
      - {by: us, inputs: {vehicle: DE-450, turn_angle: 90}, status: not_tabulated}
      - {by: us, inputs: {vehicle: DE-610, turn_angle: 20}, status: out_of_range}
      - {by: us, inputs: {vehicle: DE-335, turn_angle: 120}, value: {r2: 6.00}, notice: note}

  - id: asymmetric_corner_curve
    kind: table
    title: {es: "Curva mínima de la orilla interna, compuesta asimétrica", en: "Minimum inner-edge curve, asymmetric three-centred"}
    source: {label: Tabla 12-B, lines: [791, 835]}
    axes:
      vehicle: {}
      turn_angle: {read: exact}
    fields:
      r1: {title: {es: Radio de entrada, en: Entry radius}, unit: m}
      r2: {title: {es: Radio central, en: Middle radius}, unit: m}
      r3: {title: {es: Radio de salida, en: Exit radius}, unit: m}
      entry_offset: {title: {es: Desplazamiento de entrada, en: Entry offset}, unit: m}
      exit_offset: {title: {es: Desplazamiento de salida, en: Exit offset}, unit: m}
    stub: [vehicle, turn_angle]
    columns:
      field: [r1, r2, r3, entry_offset, exit_offset]
    lines: [794, 833]
    tabs: [1, 2, 6, 6, 6, 7, 7]
    rows:
      - [DE-335,  30,  ~,     ~,     ~,     ~,    ~]
      - [DE-610,  30,  ~,     ~,     ~,     ~,    ~]
      - [DE-1220, 30,  ~,     ~,     ~,     ~,    ~]
      - [DE-1525, 30,  ~,     ~,     ~,     ~,    ~]
      - [DE-335,  45,  ~,     ~,     ~,     ~,    ~]
      - [DE-610,  45,  ~,     ~,     ~,     ~,    ~]
      - [DE-1220, 45,  ~,     ~,     ~,     ~,    ~]
      - [DE-1525, 45,  ~,     ~,     ~,     ~,    ~]
      - [DE-335,  60,  ~,     ~,     ~,     ~,    ~]
      - [DE-610,  60,  ~,     ~,     ~,     ~,    ~]
      - [DE-1220, 60,  ~,     ~,     ~,     ~,    ~]
      - [DE-1525, 60,  61.00, 23.00, 84.00, 0.60, 1.35]
      - [DE-335,  75,  ~,     ~,     ~,     ~,    ~]
      - [DE-610,  75,  ~,     ~,     ~,     ~,    ~]
      - [DE-1220, 75,  36.00, 13.50, 60.00, 0.60, 2.00]
      - [DE-1525, 75,  45.00, 15.00, 67.50, 0.60, 3.00]
      - [DE-335,  90,  ~,     ~,     ~,     ~,    ~]
      - [DE-610,  90,  ~,     ~,     ~,     ~,    ~]
      - [DE-1220, 90,  36.00, 12.00, 60.00, 0.60, 1.30]
      - [DE-1525, 90,  36.00, 12.00, 60.00, 0.60, 3.00]
      - [DE-335,  105, ~,     ~,     ~,     ~,    ~]
      - [DE-610,  105, ~,     ~,     ~,     ~,    ~]
      - [DE-1220, 105, 30.00, 10.50, 60.00, 0.60, 2.45]
      - [DE-1525, 105, 45.00, 12.00, 63.00, 0.60, 3.00]
      - [DE-335,  120, ~,     ~,     ~,     ~,    ~]
      - [DE-610,  120, ~,     ~,     ~,     ~,    ~]
      - [DE-1220, 120, 30.00, 9.00,  54.00, 0.60, 2.75]
      - [DE-1525, 120, 45.00, 10.75, 67.50, 0.60, 3.60]
      - [DE-335,  135, ~,     ~,     ~,     ~,    ~]
      - [DE-610,  135, ~,     ~,     ~,     ~,    ~]
      - [DE-1220, 135, 30.00, 7.50,  54.00, 0.60, 2.75]
      - [DE-1525, 135, 39.00, 9.00,  55.50, 0.90, 4.25]
      - [DE-335,  150, ~,     ~,     ~,     ~,    ~]
      - [DE-610,  150, ~,     ~,     ~,     ~,    ~]
      - [DE-1220, 150, 27.00, 7.50,  48.00, 0.90, 3.35]
      - [DE-1525, 150, 35.00, 9.00,  54.00, 0.90, 4.25]
      - [DE-335,  180, ~,     ~,     ~,     ~,    ~]
      - [DE-610,  180, ~,     ~,     ~,     ~,    ~]
      - [DE-1220, 180, 25.50, 6.00,  45.00, 1.35, 3.95]
      - [DE-1525, 180, 30.00, 7.50,  54.00, 1.65, 3.95]
    notes:
      - at: {}
        text:
          es: Con guarnición convienen más ancho y curvas más suaves que estas ([[curbed_corner_allowance]]).
          en: With a kerb, extra width and gentler curves than these are advised ([[curbed_corner_allowance]]).
    errata:
      - line: 805
        status: suspected
        at: {vehicle: DE-1525, turn_angle: 60, field: exit_offset}
        printed: 1.35
        corrected: 1.85
        evidence:
          es: En las filas sanas el mayor desplazamiento asimétrico supera al simétrico, que aquí es 1.70.
          en: In sound rows the larger asymmetric offset exceeds the symmetric one, here 1.70.
      - line: 812
        status: corrected
        at: {vehicle: DE-1220, turn_angle: 90, field: exit_offset}
        printed: 1.30
        corrected: 1.80
        evidence:
          es: El texto y la Fig. 12.22 dan 0.60 y 1.80 para esta misma curva.
          en: The prose and Fig. 12.22 give 0.60 and 1.80 for this very curve.
    examples:
      - by: source
        lines: [725, 725]
        inputs: {vehicle: DE-1220, turn_angle: 90}
        value: {r1: 36, r2: 12, r3: 60, entry_offset: 0.60, exit_offset: 1.80}
        notice: erratum
      - {by: us, inputs: {vehicle: DE-335, turn_angle: 90}, status: not_tabulated}

  - id: require_corner_radius
    kind: requirement
    force: required
    title: {es: Radio de una esquina de curva simple, en: Radius of a corner with a simple curve}
    source: {label: Tabla 12-B, lines: [791, 835]}
    also: [{label: 12.4.1 A (1), lines: [683, 683]}, {label: 12.4.1 A (3), lines: [725, 725]}]
    element: corner
    judges: radius
    inputs:
      vehicle: {}
      turn_angle: {}
      lane_width: {optional: true}
      radius: {optional: true}
    where:
      square: turn_angle == car_simple_curve.turn_angle
      tabulated: corner_curve(vehicle, turn_angle).simple_radius
      least:
        title: {es: Radio mínimo, en: Minimum radius}
        unit: m
        formula: >-
          car_simple_curve.tightest_radius if square and vehicle == 'DE-335' else
          semitrailer_simple_curve.de1220_radius if square and vehicle == 'DE-1220' else
          semitrailer_simple_curve.de1525_radius if square and vehicle == 'DE-1525' else tabulated
    notices:
      - when: square and vehicle in ('DE-1220', 'DE-1525')
        code: advice
        text:
          es: >-
            Para semirremolques se aconseja una curva de tres centros en vez de la simple,
            que supone carriles de {semitrailer_simple_curve.lane_width}.
          en: >-
            For semitrailers a three-centred curve is advised instead of a simple one,
            which assumes lanes of {semitrailer_simple_curve.lane_width}.
    limits:
      - require: >-
          not (square and vehicle in ('DE-610', 'DE-1220', 'DE-1525') and given(lane_width)) or lane_width >=
          truck_corner_lane_width.lane_width or (given(radius) and radius < least)
        status: not_stated
        because:
          es: >-
            El mínimo supone carriles de {truck_corner_lane_width.lane_width}; el capítulo no da el radio para carriles más
            angostos.
          en: >-
            The minimum assumes lanes of {truck_corner_lane_width.lane_width}; the chapter gives no radius for narrower
            lanes.
    min: least
    desirable_min: tabulated if square and vehicle == 'DE-335' else none
    examples:
      - {by: us, inputs: {vehicle: DE-610, turn_angle: 90}, value: {min: 15.25}}
      - {by: us, inputs: {vehicle: DE-335, turn_angle: 90}, value: {min: 7.50, desirable_min: 9.25}}
      - {by: us, inputs: {vehicle: DE-1525, turn_angle: 90}, value: {min: 29}, notice: advice}
      - {by: us, inputs: {vehicle: DE-610, turn_angle: 120}, status: not_tabulated}
      - {by: us, inputs: {vehicle: DE-610, turn_angle: 90, lane_width: 3.35}, status: not_stated}
      - {by: us, inputs: {vehicle: DE-610, turn_angle: 90, lane_width: 3.65}, value: {min: 15.25}}

  - id: require_corner_middle_radius
    kind: requirement
    force: required
    title: {es: Radio central de una esquina de tres centros, en: Middle radius of a three-centred corner}
    source: {label: Tabla 12-B, lines: [791, 835]}
    element: corner
    judges: middle_radius
    inputs:
      middle_radius: {title: {es: Radio del arco central, en: Radius of the middle arc}, unit: m, above: 0, optional: true}
      vehicle: {}
      turn_angle: {}
      lane_width: {optional: true}
      asymmetric: {title: {es: Curva asimétrica, en: Asymmetric curve}, type: boolean, default: false}
    limits:
      - require: >-
          not (turn_angle == truck_simple_curve.turn_angle and vehicle == 'DE-610' and given(lane_width)) or lane_width >=
          truck_corner_lane_width.lane_width or (given(middle_radius) and middle_radius <
          truck_compound_curve.middle_radius)
        status: not_stated
        because:
          es: >-
            El mínimo supone carriles de {truck_corner_lane_width.lane_width}; el capítulo no da el radio para carriles más
            angostos.
          en: >-
            The minimum assumes lanes of {truck_corner_lane_width.lane_width}; the chapter gives no radius for narrower
            lanes.
    min: asymmetric_corner_curve(vehicle, turn_angle).r2 if asymmetric else corner_curve(vehicle, turn_angle).r2
    examples:
      - {by: us, inputs: {vehicle: DE-1525, turn_angle: 90}, value: {min: 18}}
      - {by: us, inputs: {vehicle: DE-1525, turn_angle: 90, asymmetric: true}, value: {min: 12}}
      - {by: us, inputs: {vehicle: DE-610, turn_angle: 90, lane_width: 3.05}, status: not_stated}
