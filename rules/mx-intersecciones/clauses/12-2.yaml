# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s12_2
    kind: section
    title: {es: Maniobras de los vehículos, en: Vehicle manoeuvres}
    source: {label: "12.2", lines: [278, 390]}
    text:
      es: Separarse de una corriente, unirse a ella o cruzarla crea un conflicto; aquí se describen y se cuentan.
      en: Leaving, joining or crossing a stream creates a conflict; here they are described and counted.

  - id: conflict_area_term
    kind: definition
    title: {es: Área de conflicto, en: Conflict area}
    source: {label: "12.2", lines: [287, 289]}
    text:
      es: Tramo en que una maniobra puede perturbar a los demás conductores, incluidos los que aún se acercan.
      en: The stretch in which a manoeuvre can disturb other drivers, including those still approaching.

  - id: s12_2_1
    kind: section
    title: {es: Divergencia, en: Diverging}
    source: {label: "12.2.1", lines: [291, 300]}
    text:
      es: Es la maniobra más sencilla. El conflicto dura desde que el vehículo frena hasta que deja su carril, y retrasa al que lo sigue.
      en: >-
        It is the simplest manoeuvre. The conflict lasts from when the vehicle slows until it leaves its lane, and delays the one
        behind.

  - id: s12_2_2
    kind: section
    title: {es: Convergencia, en: Merging}
    source: {label: "12.2.2", lines: [302, 311]}
    text:
      es: >-
        Exige esperar un hueco. El conflicto empieza antes del punto de entrada y acaba cuando el vehículo iguala la velocidad de la
        corriente.
      en: It means waiting for a gap. The conflict begins before the entry point and ends once the vehicle matches the stream's speed.

  - id: s12_2_3
    kind: section
    title: {es: Cruce, en: Crossing}
    source: {label: "12.2.3", lines: [313, 317]}
    text:
      es: El conflicto empieza en el acceso y abarca el área de colisión; uno de los conductores cede el paso y puede tener que parar.
      en: The conflict begins on the approach and spans the collision area; one driver gives way and may have to stop.

  - id: s12_2_4
    kind: section
    title: {es: Número y tipos de conflictos, en: Number and kinds of conflict}
    source: {label: "12.2.4", lines: [319, 326]}
    text:
      es: Los puntos de conflicto crecen deprisa con las ramas ([[Tabla 12-A]]); los de cruce son los más peligrosos.
      en: Conflict points grow fast with the legs ([[Tabla 12-A]]); crossing ones are the most dangerous.

  - id: s12_2_5
    kind: section
    title: {es: Frecuencia de conflictos, en: Frequency of conflicts}
    source: {label: "12.2.5", lines: [328, 390]}
    text:
      es: Los conflictos por hora salen de los volúmenes de cada movimiento.
      en: Hourly conflicts follow from the volume of each movement.

  - id: conflicts_per_vehicle
    kind: clause
    force: informative
    title: {es: Conflictos de cada vehículo en un cruce de cuatro ramas, en: Conflicts per vehicle at a four-leg junction}
    source: {label: "12.2.5", lines: [337, 341]}
    also: [{label: "12.2.5", lines: [384, 385]}]
    text:
      es: >-
        Cada vehículo que gira cuenta {diverging} conflicto de divergencia y {merging} de convergencia, y si gira a la
        izquierda, {left_crossing} de cruce; el que sigue de frente cuenta {through_crossing} de cruce. De los puntos de la
        [[Tabla 12-A]], {turn_points} son de divergencia y otros tantos de convergencia; de los de cruce, {left_points}
        son de las vueltas izquierdas y {through_points} del tránsito de frente.
      en: >-
        Each turning vehicle counts {diverging} diverging and {merging} merging conflict, plus {left_crossing} crossing ones
        if it turns left; a through vehicle counts {through_crossing} crossing conflict. Of the points in [[Tabla 12-A]],
        {turn_points} are diverging and as many merging; of the crossing ones, {left_points} belong to left turns and
        {through_points} to through traffic.
    values:
      diverging: {value: 1, title: {es: Divergencias por vuelta, en: Diverges per turn}}
      merging: {value: 1, title: {es: Convergencias por vuelta, en: Merges per turn}}
      left_crossing: {value: 3, title: {es: Cruces por vuelta izquierda, en: Crossings per left turn}}
      through_crossing: {value: 1, title: {es: Cruces por vehículo de frente, en: Crossings per through vehicle}}
      turn_points: {value: 8, title: {es: Puntos de divergencia o de convergencia, en: Diverging or merging points}}
      left_points: {value: 12, title: {es: Puntos de cruce de las vueltas izquierdas, en: Crossing points of left turns}}
      through_points: {value: 4, title: {es: Puntos de cruce del tránsito de frente, en: Crossing points of through traffic}}

  - id: hourly_conflicts
    kind: formula
    title:
      es: Conflictos por hora en un cruce de cuatro ramas con accesos iguales
      en: Hourly conflicts at a four-leg junction with equal approaches
    source: {label: "12.2.5", lines: [330, 341]}
    also: [{label: "12.2.5", lines: [384, 386]}]
    inputs:
      approach_volume: {title: {es: Volumen de cada acceso, en: Volume on each approach}, unit: veh/h, symbol: Q, min: 0}
      right_share: {title: {es: Parte que gira a la derecha, en: Share turning right}, unit: "%", as: ratio, min: 0, max: 100}
      left_share: {title: {es: Parte que gira a la izquierda, en: Share turning left}, unit: "%", as: ratio, min: 0, max: 100}
    where:
      right: {formula: 4 * Q * right_share, unit: veh/h, title: {es: Vueltas a la derecha, en: Right turns}}
      left: {formula: 4 * Q * left_share, unit: veh/h, title: {es: Vueltas a la izquierda, en: Left turns}}
      through: {formula: 4 * Q * (1 - right_share - left_share), unit: veh/h, title: {es: Tránsito de frente, en: Through traffic}}
      n_d: conflicts_per_vehicle.diverging
      n_m: conflicts_per_vehicle.merging
      n_l: conflicts_per_vehicle.left_crossing
      n_t: conflicts_per_vehicle.through_crossing
    limits:
      - require: right_share + left_share <= 1
        because: {es: No pueden girar más vehículos de los que llegan., en: No more vehicles can turn than arrive.}
    fields:
      right_volume: {title: {es: Vueltas a la derecha, en: Right turns}, unit: veh/h}
      left_volume: {title: {es: Vueltas a la izquierda, en: Left turns}, unit: veh/h}
      through_volume: {title: {es: Tránsito de frente, en: Through traffic}, unit: veh/h}
      total_volume: {title: {es: Volumen total, en: Total volume}, unit: veh/h}
      diverging: {title: {es: Conflictos de divergencia, en: Diverging conflicts}, unit: "[1/h]"}
      merging: {title: {es: Conflictos de convergencia, en: Merging conflicts}, unit: "[1/h]"}
      left_crossing: {title: {es: Cruces de las vueltas a la izquierda, en: Crossings by left turns}, unit: "[1/h]"}
      through_crossing: {title: {es: Cruces del tránsito de frente, en: Crossings by through traffic}, unit: "[1/h]"}
      total: {title: {es: Total de conflictos, en: Total conflicts}, unit: "[1/h]"}
    formula:
      right_volume: right
      left_volume: left
      through_volume: through
      total_volume: right + left + through
      diverging: (right + left) * n_d
      merging: (right + left) * n_m
      left_crossing: left * n_l
      through_crossing: through * n_t
      total: (right + left) * (n_d + n_m) + left * n_l + through * n_t
    examples:
      - by: source
        lines: [330, 386]
        inputs: {approach_volume: 200, right_share: 10, left_share: 10}
        value:
          right_volume: 80
          left_volume: 80
          through_volume: 640
          total_volume: 800
          diverging: 160
          merging: 160
          left_crossing: 240
          through_crossing: 640
          total: 1200
      - {by: us, inputs: {approach_volume: 100, right_share: 0, left_share: 25}, value: {left_crossing: 300, total: 800}}
      - {by: us, inputs: {approach_volume: 200, right_share: 60, left_share: 50}, status: out_of_range}

  - id: signalized_conflict_points
    kind: clause
    force: informative
    title: {es: Puntos de conflicto con semáforo, en: Conflict points under signal control}
    source: {label: Fig. 12.5, lines: [352, 360]}
    text:
      es: "Con semáforo quedan {total} puntos: {diverging} de divergencia, {merging} de convergencia y {crossing} de cruce."
      en: "With signals {total} points remain: {diverging} diverging, {merging} merging and {crossing} crossing."
    values:
      total: {value: 8, title: {es: Total, en: Total}}
      diverging: {value: 4, title: {es: De divergencia, en: Diverging}}
      merging: {value: 2, title: {es: De convergencia, en: Merging}}
      crossing: {value: 2, title: {es: De cruce, en: Crossing}}

  - id: intersection_hazard_order
    kind: clause
    force: informative
    title: {es: "Tipos de intersección, por riesgo", en: "Kinds of intersection, by risk"}
    source: {label: "12.2.5", lines: [390, 390]}
    text:
      es: >-
        Con el tránsito para el que se proyectaron, el riesgo baja en este orden: a nivel simple, a nivel con carriles de cambio de
        velocidad, canalizada, glorieta y a desnivel.
      en: >-
        Under the traffic they were designed for, risk falls in this order: plain at-grade, at-grade with speed-change lanes,
        channelised, roundabout and grade-separated.
left_out:
  - lines: [362, 382]
    reason: absent_figure
    note:
      es: Leyendas de la Fig. 12.5, que repiten dos filas de la Tabla 12-A.
      en: Legends of Fig. 12.5, which repeat two rows of Tabla 12-A.
  - lines: [334, 334]
    numbers: [80]
    reason: illustration
    note: {es: Parte que sigue de frente en el ejemplo., en: The share going straight on in the example.}
