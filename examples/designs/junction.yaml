# yaml-language-server: $schema=../../schemas/design.schema.json
format: 1
standard: cl-redevu
title: Avenida Los Olmos at Calle del Molino (a made-up junction)
defaults:
  road_class: trunk
  design_speed: 70
elements:
  - {id: Approach curve, type: horizontal_curve, radius: 160}
  - {id: Approach grade, type: grade, grade: -4.2}
  - {id: Crest, type: vertical_curve, curve: crest, k: 2000}
  - {id: Through lanes, type: cross_section, lane_width: 3.30}
  - {id: Corner island, type: island, area: 9}
  - {id: Median gap, type: median_opening, median_width: 6, nose: bullet, length: 24}
  - {id: Merge lane, type: acceleration_lane, length: 120}
