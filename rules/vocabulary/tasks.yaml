# yaml-language-server: $schema=../../schemas/vocabulary.schema.json
format: 1
tasks:
  corners:
    title: {es: Esquinas, en: Corners}
    text:
      es: La curva más cerrada que puede tener el borde de una esquina para que gire el vehículo de diseño, y las isletas que quedan al canalizarla.
      en: The tightest edge that a corner may have for its design vehicle to turn, and the islands left when it is channelised.
    questions:
      - rule: corner_curve
        title: {es: "Radio de una curva simple, para un camión", en: "Radius of a simple curve, for a lorry"}
        over: {turn_angle: [27, 30, 45, 58.5, 60, 75, 76.5, 90]}
        inputs: {vehicle: [C, DE-610]}
        field: simple_radius
      - rule: corner_curve
        title: {es: "Radio central de una curva de tres centros, para un vehículo articulado", en: "Middle radius of a three-centred curve, for an articulated vehicle"}
        over: {turn_angle: [75, 76.5, 90, 103.5, 105, 117, 120, 135, 148.5, 150, 180]}
        inputs: {vehicle: [VA, DE-1220]}
        field: r2
      - rule: island_min_area
        title: {es: Superficie mínima de una isleta, en: Minimum area of an island}
        over: {level: [minimum, desirable]}
    elements: [corner, island, intersection]
    see: [es-oc132/channelized_turn_curve, es-oc132/three_centered_curve, mx-intersecciones/asymmetric_corner_curve,
          mx-intersecciones/channelized_corner_curve, cl-redevu/three_centered_curve, es-oc78/intersection_type]

  turning_roadways:
    title: {es: Ramales de giro, en: Turning roadways}
    text:
      es: Radio, ancho y curvas de transición de las calzadas que unen las vías de una intersección.
      en: Radius, width and transition curves of the roadways that join the legs of an intersection.
    questions:
      - rule: turning_roadway_width
        title: {es: Ancho del pavimento, en: Pavement width}
        over: {radius: [15, 25, 30, 45, 60, 90, 120, 150]}
        inputs: {operation: one_lane_passing, traffic: mixed, curbs: 0, shoulder_width: 0}
      - rule: turning_min_radius
        title: {es: Radio mínimo, en: Minimum radius}
        over: {design_speed: [25, 30, 35, 40, 45, 50, 55, 60, 65, 70]}
      - rule: transition_min_length
        title: {es: Longitud mínima de la curva de transición, en: Minimum length of the transition curve}
        over: {design_speed: [25, 30, 40, 50, 60, 70]}
      - rule: compound_arc_min_length
        title: {es: Longitud mínima de un arco de una curva compuesta, en: Minimum length of an arc of a compound curve}
        over: {radius: [30, 45, 60, 75, 90, 120, 150]}
        inputs: {level: minimum}
    elements: [turning_roadway, compound_arc]
    see: [es-oc132/turning_roadway_operation, es-oc132/turning_roadway_clearance, mx-intersecciones/curve_track_width,
          cl-redevu/traffic_mix]

  speed_change_lanes:
    title: {es: Carriles de cambio de velocidad, en: Speed-change lanes}
    text:
      es: Longitudes para frenar, acelerar y esperar un giro fuera de la corriente principal.
      en: Lengths in which to brake, speed up and wait for a turn clear of the through traffic.
    questions:
      - rule: deceleration_lane_length
        title: {es: Longitud de un carril de deceleración, en: Length of a deceleration lane}
        over: {design_speed: [60, 70, 80, 90, 100, 110, 120]}
        inputs: {ramp_speed: 40, grade: 0}
      - rule: acceleration_lane_length
        title: {es: Longitud de un carril de aceleración, en: Length of an acceleration lane}
        over: {design_speed: [70, 80, 90, 100, 110]}
        inputs: {ramp_speed: 40, grade: 0}
      - rule: taper_length
        title: {es: Longitud de la cuña de deceleración, en: Length of the deceleration taper}
        over: {design_speed: [50, 60, 70, 80, 90, 100, 110, 120]}
      - rule: storage_length
        title: {es: Longitud de espera, en: Storage length}
        over: {turning_volume: [30, 60, 100, 200, 300]}
      - rule: weaving_capacity
        title: {es: Capacidad de un tramo de trenzado, en: Capacity of a weaving section}
        over: {length: [30, 60, 90, 120, 150, 180]}
        inputs: {speed: 50}
    elements: [deceleration_lane, acceleration_lane, weaving_section, exit_nose, entrance_nose]
    see: [es-oc78/deceleration_lane_table, es-oc78/acceleration_lane_length_range, mx-intersecciones/deceleration_lane_table,
          mx-intersecciones/acceleration_lane_table, cl-redevu/acceleration_lane_table]

  medians:
    title: {es: Medianas, en: Medians}
    text:
      es: Aberturas, remates y giros en U, y la transición con que nace una mediana.
      en: Openings, noses and U-turns, and the taper that introduces a median.
    questions:
      - rule: median_opening_length
        title: {es: Longitud de la abertura, en: Length of the opening}
        over: {median_width: [2, 3, 4, 6, 8, 10, 12]}
        inputs: {nose: bullet, skew: 0, control_radius: 15}
      - rule: u_turn_median_width
        title: {es: Ancho de mediana para que un camión gire en U, en: Median width for a lorry to make a U-turn}
        over: {maneuver: [inner_to_inner, inner_to_outer, inner_to_shoulder, outer_to_outer, outer_to_shoulder, shoulder_to_shoulder]}
        inputs: {vehicle: [C, DE-610]}
      - rule: reverse_curve_length
        title: {es: Longitud de una curva y contracurva, en: Length of a reverse curve}
        over: {radius: [100, 200, 400, 600, 800, 1000]}
        inputs: {offset: 2}
    elements: [median_opening, u_turn, two_stage_crossing, median_taper, median_lane, divider_approach]
    see: [mx-intersecciones/median_control_radius, mx-intersecciones/preferred_median_nose, cl-redevu/median_control_radius,
          cl-redevu/preferred_median_nose, cl-redevu/median_taper_length]

  superelevation:
    title: {es: Peralte, en: Superelevation}
    text:
      es: Cuánto se inclina la calzada en una curva, con qué fricción se cuenta y cómo se pasa de una inclinación a otra.
      en: How far the roadway tilts on a curve, what friction is counted on, and how one slope gives way to another.
    questions:
      - rule: turning_superelevation
        title: {es: Peralte de un ramal de giro, en: Superelevation of a turning roadway}
        over: {radius: [45, 70, 95, 130, 180, 300, 450]}
        inputs: {design_speed: 40}
      - rule: superelevation
        title: {es: Peralte de una curva en sección normal, en: Superelevation of a curve between junctions}
        over: {radius: [85, 100, 120, 150, 200, 250]}
        inputs: {design_speed: 50, max_superelevation: 4}
      - rule: side_friction
        title: {es: Coeficiente de fricción transversal, en: Side friction factor}
        over: {design_speed: [25, 30, 40, 50, 60, 70, 80, 90, 100]}
      - rule: max_crossover_difference
        title: {es: Diferencia máxima de pendiente en una arista, en: Largest difference of slope at a crossover line}
        over: {design_speed: [25, 30, 40, 50, 60, 70]}
    see: [es-oc132/superelevation_runoff_min_length, mx-intersecciones/superelevation_runoff_min_length,
          cl-redevu/superelevation_runoff_min_length, cl-redevu/max_superelevation, cl-redevu/crown_slope]

  sight_distance:
    title: {es: Visibilidad, en: Sight distance}
    text:
      es: La distancia que un conductor debe ver para detenerse o cruzar, y el espacio que hay que despejar para ello.
      en: How far a driver must see in order to stop or cross, and the ground that must be kept clear for it.
    questions:
      - rule: stopping_sight_distance
        title: {es: Distancia de visibilidad de parada, en: Stopping sight distance}
        over: {design_speed: [25, 30, 40, 50, 60, 70, 80, 90, 100, 110]}
        inputs: {grade: 0}
      - rule: lateral_clearance
        title: {es: Despeje lateral en una curva, en: Lateral clearance on a curve}
        over: {radius: [75, 100, 125, 150, 200]}
        inputs: {design_speed: 50, grade: 0}
    elements: [sight_line]
    see: [mx-intersecciones/intersection_sight_distance, mx-intersecciones/uncontrolled_sight_triangle,
          mx-intersecciones/crossing_sight_distance, cl-redevu/intersection_sight_distance, cl-redevu/curve_sight_table]

  alignment:
    title: {es: Trazado en planta y alzado, en: Alignment}
    text:
      es: Radios, clotoides, pendientes y curvas verticales de la vía entre intersecciones.
      en: Radii, spirals, grades and vertical curves of the road between junctions.
    questions:
      - rule: min_radius
        title: {es: Radio mínimo, en: Minimum radius}
        over: {design_speed: [35, 40, 50, 60, 70, 80]}
        inputs: {max_superelevation: 6}
      - rule: max_grade
        title: {es: Pendiente máxima, en: Maximum grade}
        over: {design_speed: [50, 55, 60, 65, 70, 75, 80]}
        inputs: {road_class: trunk}
      - rule: vertical_curve_min_k
        title: {es: Parámetro mínimo de una curva vertical, en: Minimum parameter of a vertical curve}
        over: {design_speed: [30, 40, 50, 60, 70, 80, 90, 100]}
        inputs: {curve: crest}
    elements: [horizontal_curve, spiral, tangent, grade, vertical_curve]
    see: [cl-redevu/adverse_crown_min_radius, cl-redevu/clothoid_min_parameter, cl-redevu/tangent_min_length,
          cl-redevu/vertical_curve_min_length, mx-intersecciones/ramp_vertical_curve_min_length, es-oc78/intersection_max_grade]

  cross_section:
    title: {es: Sección transversal, en: Cross-section}
    text:
      es: Anchos de carriles, arcenes, separadores y estacionamientos, bordillos y gálibos.
      en: Widths of lanes, shoulders, separators and parking, with kerbs and clearances.
    questions:
      - rule: lane_min_width
        title: {es: Ancho mínimo de un carril, en: Minimum lane width}
        over: {design_speed: [30, 40, 50, 60, 70, 80, 90, 100]}
        inputs: {level: minimum, heavy_share: 0}
      - rule: curve_widening
        title: {es: Sobreancho en curva, en: Widening on a curve}
        over: {radius: [30, 50, 75, 100, 150, 200]}
        inputs: {lanes: 2, fleet: articulated}
    elements: [cross_section, divided_carriageway, shoulder, side_separator, parking_lane, curb, clearance]
    see: [cl-redevu/road_class_right_of_way, cl-redevu/shoulder_min_width, cl-redevu/separator_min_width,
          es-oc132/curb_type, es-oc78/curb_profile]

  pedestrians_and_cycles:
    title: {es: Peatones y bicicletas, en: Pedestrians and cycles}
    text:
      es: Aceras, refugios, cruces, escaleras, rampas y ciclovías.
      en: Footways, refuges, crossings, stairs, ramps and cycleways.
    questions:
      - rule: road_class_sidewalk_width
        title: {es: Ancho mínimo de cada acera, en: Minimum width of each sidewalk}
        over: {road_class: [trunk, collector, service, local]}
      - rule: island_min_length
        title: {es: Largo mínimo de una isleta o refugio alargado, en: Minimum length of an elongated island or refuge}
        over: {level: [minimum, desirable]}
        inputs: {shape: elongated}
      - rule: cycleway_min_width
        title: {es: Ancho mínimo de una ciclovía, en: Minimum width of a cycleway}
        over: {cycleway_type: [track, lane]}
        inputs: {level: minimum}
    elements: [footway, refuge, pedestrian_crossing, stairs, pedestrian_ramp, cycleway, cycle_crossing]
    see: [cl-redevu/footway_min_width, cl-redevu/pedestrian_strip_width, cl-redevu/curb_ramp_dimensions,
          cl-redevu/cycleway_min_radius, es-oc78/refuge_min_length]
