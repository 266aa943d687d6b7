# yaml-language-server: $schema=../../schemas/vocabulary.schema.json
format: 1
# A dimension takes the symbol of the item's input or field of the same name. `symbols` letters the others.
drawings:
  three_centred_curve:
    drawing: three_centred_curve
    tasks: [corners]
    rules: [corner_curve, es-oc132/channelized_turn_curve, mx-intersecciones/channelized_corner_curve]
  three_centred_curve_without_offset:
    drawing: three_centred_curve
    rules: [three_centered_curve, mx-intersecciones/asymmetric_corner_curve]
    symbols: {offset: ~}

  reverse_curve:
    drawing: reverse_curve
    tasks: [medians]
    rules: [reverse_curve_length, es-oc132/reverse_curve_min_radius]
  reverse_curve_es:
    drawing: reverse_curve
    rules: [es-oc132/reverse_curve_min_radius]
    symbols: {offset: Y}
  unequal_reverse_curve:
    drawing: unequal_reverse_curve
    rules:
      - cl-redevu/median_taper_geometry
      - cl-redevu/median_taper_length
      - cl-redevu/median_taper_table
      - cl-redevu/express_median_taper_table

  semicircular_nose:
    drawing: semicircular_nose
    tasks: [medians]
    rules: [median_opening_length, cl-redevu/median_opening_table, mx-intersecciones/skewed_median_opening_table]
  semicircular_nose_geometry:
    drawing: semicircular_nose
    rules: [mx-intersecciones/semicircle_opening_length]
    symbols: {length: L_0}
  bullet_nose:
    drawing: bullet_nose
    tasks: [medians]
    rules: [median_opening_length, cl-redevu/median_opening_table]
  bullet_nose_mx:
    drawing: bullet_nose
    rules:
      - mx-intersecciones/median_opening_length
      - mx-intersecciones/skewed_median_opening_table
      - mx-intersecciones/median_opening_table_r12
      - mx-intersecciones/median_opening_table_r15
      - mx-intersecciones/median_opening_table_r23
    symbols: {tip_radius: R_3}
  bullet_nose_geometry:
    drawing: bullet_nose
    rules: [mx-intersecciones/bullet_opening_length]
    symbols: {length: L_0, tip_radius: R_3}
  enlarged_nose:
    drawing: enlarged_nose
    rules: [mx-intersecciones/enlarged_median_opening, mx-intersecciones/enlarged_median_opening_table]

  deceleration_lane:
    drawing: deceleration_lane
    tasks: [speed_change_lanes]
    rules:
      - es-oc78/deceleration_lane_length
      - es-oc78/deceleration_lane_table
      - es-oc78/taper_length
      - mx-intersecciones/deceleration_lane_length
      - mx-intersecciones/deceleration_lane_table
      - mx-intersecciones/taper_length
    symbols: {change: ~}
  deceleration_lane_cl:
    drawing: deceleration_lane
    rules: [cl-redevu/deceleration_lane_length, cl-redevu/deceleration_zone_length, cl-redevu/taper_length]
    symbols: {length: L_T}
  acceleration_lane:
    drawing: acceleration_lane
    tasks: [speed_change_lanes]
    rules:
      - es-oc78/acceleration_lane_length_range
      - mx-intersecciones/acceleration_lane_length
      - mx-intersecciones/acceleration_lane_table
    symbols: {change: ~}
  acceleration_lane_cl:
    drawing: acceleration_lane
    rules:
      - cl-redevu/acceleration_lane_length
      - cl-redevu/acceleration_lane_table
      - cl-redevu/acceleration_zone_length
      - cl-redevu/acceleration_taper_length
    symbols: {length: L_T}
  median_turn_lane:
    drawing: median_turn_lane
    tasks: [speed_change_lanes]
    rules: [storage_length, cl-redevu/median_turn_lane_length, mx-intersecciones/storage_length_table]

  sight_triangle:
    drawing: sight_triangle
    tasks: [sight_distance]
    rules:
      - mx-intersecciones/sight_triangle_leg
      - mx-intersecciones/uncontrolled_sight_triangle
      - mx-intersecciones/intersection_sight_distance
  stop_sight_triangle:
    drawing: stop_sight_triangle
    tasks: [sight_distance]
    rules:
      - mx-intersecciones/crossing_sight_distance
      - mx-intersecciones/crossing_distance
      - mx-intersecciones/intersection_sight_distance
  lateral_clearance:
    drawing: lateral_clearance
    tasks: [sight_distance]
    rules: [lateral_clearance, cl-redevu/sight_min_radius, cl-redevu/curve_sight_table]
  crest_sight:
    drawing: crest_sight
    rules: [cl-redevu/crest_sight_parameter, cl-redevu/crest_computed_k]

  vertical_curve:
    drawing: vertical_curve
    tasks: [alignment]
  vertical_curve_cl:
    drawing: vertical_curve
    rules:
      - cl-redevu/vertical_curve_length
      - cl-redevu/vertical_curve_required
      - cl-redevu/vertical_curve_min_k
      - cl-redevu/vertical_curve_min_length
    symbols: {length: 2T}
  vertical_curve_mx:
    drawing: vertical_curve
    rules: [mx-intersecciones/ramp_vertical_curve_min_length]
    symbols: {grade_change: A, half: ~}
