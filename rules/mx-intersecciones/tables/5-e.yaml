# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: design_vehicle_dimensions
    kind: table
    title: {es: Características de los vehículos de proyecto, en: Characteristics of the design vehicles}
    source: {label: Tabla 5-E, lines: [168, 205]}
    axes:
      vehicle: {}
    fields:
      length: {title: {es: Longitud total, en: Overall length}, unit: m, as: cm, symbol: L}
      wheelbase: {title: {es: Distancia entre ejes extremos, en: Overall wheelbase}, unit: m, as: cm, symbol: DE}
      tractor_wheelbase: {title: {es: Distancia entre ejes del tractor, en: Tractor wheelbase}, unit: m, as: cm, symbol: DET}
      trailer_wheelbase: {title: {es: Distancia entre ejes del semirremolque, en: Semitrailer wheelbase}, unit: m, as: cm, symbol: DES}
      front_overhang: {title: {es: Vuelo delantero, en: Front overhang}, unit: m, as: cm, symbol: Vd}
      rear_overhang: {title: {es: Vuelo trasero, en: Rear overhang}, unit: m, as: cm, symbol: Vt}
      tractor_tandem: {title: {es: Separación del tándem del tractor, en: Tractor tandem spacing}, unit: m, as: cm, symbol: Tt}
      trailer_tandem: {title: {es: Separación del tándem del semirremolque, en: Semitrailer tandem spacing}, unit: m, as: cm, symbol: Ts}
      tractor_inner_spacing:
        title: {es: Distancia entre ejes interiores del tractor, en: Inner axle spacing of the tractor}
        unit: m
        as: cm
        symbol: Di
      trailer_inner_spacing:
        title: {es: Distancia entre ejes interiores de tractor y semirremolque, en: Inner axle spacing from tractor to semitrailer}
        unit: m
        as: cm
        symbol: Ds
      width: {title: {es: Ancho total, en: Overall width}, unit: m, as: cm, symbol: A}
      track: {title: {es: Entrevía, en: Track}, unit: m, as: cm, symbol: EV}
      height: {title: {es: Altura total, en: Overall height}, unit: m, as: cm, symbol: Ht, type: range}
      eye_height: {title: {es: Altura de los ojos del conductor, en: Driver eye height}, unit: m, as: cm, symbol: Hc}
      headlamp_height: {title: {es: Altura de los faros delanteros, en: Headlamp height}, unit: m, as: cm, symbol: Hf}
      rear_lamp_height: {title: {es: Altura de los faros traseros, en: Rear lamp height}, unit: m, as: cm, symbol: Hl}
      beam_angle: {title: {es: Desviación del haz de los faros, en: Headlamp beam angle}, unit: deg}
      min_turning_radius: {title: {es: Radio de giro mínimo, en: Minimum turning radius}, unit: m, as: cm, symbol: Re}
      empty_weight: {title: {es: Peso en vacío, en: Empty weight}, unit: kg, symbol: Wv}
      loaded_weight: {title: {es: Peso cargado, en: Loaded weight}, unit: kg, symbol: Wc}
      weight_power_ratio: {title: {es: Relación peso/potencia, en: Weight-to-power ratio}, unit: "[kg/HP]"}
    stub: [field]
    columns:
      vehicle: [DE-335, DE-450, DE-610, DE-1220, DE-1525]
    lines: [170, 190]
    tabs: [0, 4, 5, 6, 7, 8]
    rows:
      - [length,                580,  730,      915,      1525,     1678]
      - [wheelbase,             335,  450,      610,      1220,     1525]
      - [tractor_wheelbase,     ~,    ~,        ~,        397,      915]
      - [trailer_wheelbase,     ~,    ~,        ~,        762,      610]
      - [front_overhang,        92,   100,      122,      122,      92]
      - [rear_overhang,         153,  180,      183,      183,      61]
      - [tractor_tandem,        ~,    ~,        ~,        ~,        122]
      - [trailer_tandem,        ~,    ~,        ~,        122,      122]
      - [tractor_inner_spacing, ~,    ~,        ~,        397,      488]
      - [trailer_inner_spacing, ~,    ~,        ~,        701,      793]
      - [width,                 214,  244,      259,      259,      259]
      - [track,                 183,  244,      259,      259,      259]
      - [height,                167,  214..412, 214..412, 214..412, 214..412]
      - [eye_height,            114,  114,      114,      114,      114]
      - [headlamp_height,       61,   61,       61,       61,       61]
      - [rear_lamp_height,      61,   61,       61,       61,       61]
      - [beam_angle,            1,    1,        1,        1,        1]
      - [min_turning_radius,    732,  1040,     1281,     1220,     1372]
      - [empty_weight,          2500, 4000,     7000,     11000,    14000]
      - [loaded_weight,         5000, 10000,    17000,    25000,    30000]
      - [weight_power_ratio,    45,   90,       120,      180,      180]
    relations:
      - {name: length_sum, field: length, equals: front_overhang + wheelbase + rear_overhang}
      - name: axle_sum
        field: wheelbase
        equals: tractor_inner_spacing + tractor_tandem + trailer_inner_spacing + trailer_tandem
        when: vehicle == 'DE-1525'
    errata:
      - line: 172
        status: suspected
        at: {vehicle: DE-1525, field: tractor_wheelbase}
        printed: 915
        corrected: 610
        evidence:
          es: >-
            Parece intercambiado con el del semirremolque: los ejes interiores y el tándem del tractor suman 488 + 122 = 610, o 549
            hasta el centro del tándem.
          en: >-
            It seems swapped with the semitrailer's: the tractor's inner spacing and tandem add up to 488 + 122 = 610, or 549 to the
            tandem's centre.
      - line: 173
        status: corrected
        at: {vehicle: DE-1525, field: trailer_wheelbase}
        printed: 610
        corrected: 915
        evidence:
          es: >-
            No puede ser menor que la distancia entre ejes interiores, 793; con el tándem, 793 + 122 = 915, la cifra impresa una
            fila más arriba.
          en: It cannot be less than the inner spacing, 793; with the tandem, 793 + 122 = 915, the figure printed one row up.
      - line: 185
        status: layout
        map: [{lines: [185, 185], tabs: [0, 3, 4, 5, 6, 7]}]
        evidence:
          es: "A la fila de los faros traseros le falta un campo: sus cinco valores son, en orden, los de los cinco vehículos."
          en: "The rear lamp row is one field short: its five values belong, in order, to the five vehicles."
      - line: 186
        status: layout
        map: [{lines: [186, 186], tabs: [0, 3, 4, 5, 6, 7]}]
        evidence:
          es: "A la fila del haz de luz le falta un campo: sus cinco valores son, en orden, los de los cinco vehículos."
          en: "The beam angle row is one field short: its five values belong, in order, to the five vehicles."
      - line: 187
        status: layout
        map: [{lines: [187, 187], tabs: [0, 3, 4, 5, 6, 7]}]
        evidence:
          es: "A la fila del radio de giro le falta un campo: sus cinco valores son, en orden, los de los cinco vehículos."
          en: "The turning radius row is one field short: its five values belong, in order, to the five vehicles."
      - line: 190
        status: layout
        map: [{lines: [190, 190], tabs: [0, 3, 4, 5, 6, 7]}]
        evidence:
          es: "A la fila de peso y potencia le falta un campo: sus cinco valores son, en orden, los de los cinco vehículos."
          en: "The weight-to-power row is one field short: its five values belong, in order, to the five vehicles."
    examples:
      - {by: us, inputs: {vehicle: DE-610}, value: {length: 9.15, wheelbase: 6.10, min_turning_radius: 12.81, loaded_weight: 17000}}
      - {by: us, inputs: {vehicle: DE-1525}, value: {trailer_wheelbase: 9.15}, notice: erratum}

  - id: represented_vehicles
    kind: table
    title: {es: Vehículos reales que representa cada vehículo de proyecto, en: Real vehicles that each design vehicle stands for}
    source: {label: Tabla 5-E, lines: [191, 191]}
    also: [{label: Tabla 5-E, lines: [169, 169]}]
    type: text
    axes:
      vehicle: {}
    stub: []
    columns:
      vehicle: [DE-335, DE-450, DE-610, DE-1220, DE-1525]
    lines: [191, 191]
    tabs: [3, 4, 5, 6, 7]
    rows:
      - [Ap y Ac, C2, B.-C3, T2-S1 T2-S2, T3-S2 OTROS]
    errata:
      - line: 191
        status: layout
        evidence:
          es: "Estas filas tienen un campo menos que el encabezado: sus cinco valores son, en orden, los de los cinco vehículos."
          en: "These rows are one field short of the heading: their five values belong, in order, to the five vehicles."
    examples:
      - {by: us, inputs: {vehicle: DE-450}, value: C2}

  - id: design_vehicle_coverage
    kind: table
    title:
      es: Parte de cada clase de vehículos que cubre el vehículo de proyecto
      en: Share of each vehicle class that a design vehicle covers
    source: {label: Tabla 5-E, lines: [192, 203]}
    also: [{label: Tabla 5-E, lines: [169, 169]}]
    axes:
      vehicle_class:
        title: {es: Clase de vehículo real, en: Class of real vehicle}
        choices:
          Ap-Ac: {es: Ap y Ac, en: Ap and Ac}
          C2: {es: C2, en: C2}
          C3: {es: C3, en: C3}
          T2-S1: {es: T2-S1, en: T2-S1}
          T2-S2: {es: T2-S2, en: T2-S2}
          T3-S2: {es: T3-S2, en: T3-S2}
      vehicle: {}
    fields:
      shorter_wheelbase: {title: {es: Con menor distancia entre ejes, en: With a shorter wheelbase}, unit: "%"}
      lower_weight_power: {title: {es: Con menor relación peso/potencia, en: With a lower weight-to-power ratio}, unit: "%"}
    stub: [vehicle_class]
    columns:
      vehicle: [DE-335, DE-450, DE-610, DE-1220, DE-1525]
    tabs: [2, 3, 4, 5, 6, 7]
    blocks:
      - at: {field: shorter_wheelbase}
        lines: [192, 197]
        rows:
          - [Ap-Ac, 99, 100, 100, 100, 100]
          - [C2,    30, 90,  99,  100, 100]
          - [C3,    10, 75,  99,  100, 100]
          - [T2-S1, 0,  0,   1,   80,  99]
          - [T2-S2, 0,  0,   1,   93,  78]
          - [T3-S2, 0,  0,   1,   18,  90]
      - at: {field: lower_weight_power}
        lines: [198, 203]
        rows:
          - [Ap-Ac, 98, 100, 100, 100, 100]
          - [C2,    62, 98,  100, 100, 100]
          - [C3,    20, 82,  100, 100, 100]
          - [T2-S1, 6,  85,  100, 100, 100]
          - [T2-S2, 6,  42,  98,  98,  98]
          - [T3-S2, 2,  35,  80,  80,  80]
    errata:
      - line: 196
        status: suspected
        at: {vehicle_class: T2-S2, vehicle: DE-1525, field: shorter_wheelbase}
        printed: 78
        evidence:
          es: >-
            Un porcentaje acumulado no puede bajar de 93 a 78 al crecer la distancia entre ejes; cualquiera de las dos celdas puede
            ser la errónea.
          en: A cumulative share cannot drop from 93 to 78 as the wheelbase grows; either cell may be at fault.
      - line: 196
        status: suspected
        at: {vehicle_class: T2-S2, vehicle: DE-1220, field: shorter_wheelbase}
        printed: 93
        evidence:
          es: Supera al 78 del DE-1525, que es más largo; cualquiera de las dos celdas puede ser la errónea.
          en: It exceeds the 78 of the longer DE-1525; either cell may be at fault.
      - line: 192
        status: layout
        evidence:
          es: "Estas filas tienen un campo menos que el encabezado: sus cinco valores son, en orden, los de los cinco vehículos."
          en: "These rows are one field short of the heading: their five values belong, in order, to the five vehicles."
    examples:
      - {by: us, inputs: {vehicle_class: C3, vehicle: DE-450}, value: {shorter_wheelbase: 75, lower_weight_power: 82}}
