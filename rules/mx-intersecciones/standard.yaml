# yaml-language-server: $schema=../../schemas/standard.schema.json
format: 1
id: mx-intersecciones
name: Intersecciones (México)
title:
  es: Intersecciones, capítulo 12 de un texto mexicano de proyecto de carreteras
  en: Intersections, chapter 12 of a Mexican road design text
issuer: {es: Sin emisor conocido, en: Issuer unknown}
edition: "≥ 1965"
standing:
  es: >-
    Texto sin atribución: la copia no indica emisor ni fecha y se interrumpe en 12.4.9. El Manual de Proyecto Geométrico
    de Carreteras de México tuvo su tercera edición en 2018.
  en: >-
    Unattributed: the copy names no issuer or date, and breaks off in 12.4.9. Mexico's Manual de Proyecto Geométrico de
    Carreteras had its third edition in 2018.
transcription: {file: mx-intersecciones.txt, sha256: 01d889a727b12d6dd617a782a7c9c7be87a6d5d631acde31eb5eae4790e60e08}
quantities:
  vehicle:
    choices:
      DE-335: {es: DE-335, en: DE-335, aliases: [DE - 335, DE 335, DE335]}
      DE-450: {es: DE-450, en: DE-450, aliases: [DE - 450, DE 450, DE450]}
      DE-610: {es: DE-610, en: DE-610, aliases: [DE - 610, DE 610, DE610]}
      DE-1220: {es: DE-1220, en: DE-1220, aliases: [DE - 1220, DE 1220, DE1220]}
      DE-1525: {es: DE-1525, en: DE-1525, aliases: [DE - 1525, DE 1525, DE1525]}
  snow_or_ice: {title: {es: Predominan las nevadas o heladas, en: Snow or ice is common}, type: boolean, default: false}
  sight_distance: {title: {es: Distancia de visibilidad disponible, en: Available sight distance}, unit: m, min: 0}
  first_radius: {title: {es: Radio del primer arco, en: Radius of the first arc}, unit: m, above: 0}
  second_radius: {title: {es: Radio del segundo arco, en: Radius of the second arc}, unit: m, above: 0}
