# yaml-language-server: $schema=../../schemas/standard.schema.json
format: 1
id: es-oc132
name: Orden Circular 132/1962
title:
  es: Detalle del trazado de los elementos de una intersección
  en: Detailed layout of the elements of an intersection
edition: "1962"
date: 1962-04-18
issuer: {es: "Ministerio de Obras Públicas, España", en: "Ministry of Public Works, Spain"}
standing:
  es: >-
    Documento histórico. España tiene normativa posterior (Orden Circular 32/2012 y Norma 3.1-IC de 2016); no se ha
    visto ninguna cláusula que lo derogue.
  en: >-
    Historical. Later Spanish guidance exists (Orden Circular 32/2012 and Norma 3.1-IC of 2016); no repeal clause was
    seen.
transcription: {file: es-oc132.txt, sha256: 42c7e398579a142800c47de1423124f7c8c894c713128c7a63b8e722938bd175}
quantities:
  vehicle:
    choices:
      L: {es: vehículo ligero, en: light vehicle, aliases: [vehículos ligeros, ligero, ligeros, turismo, liviano, automóvil, car]}
      C: {es: camión, en: lorry, aliases: [camiones, truck]}
      VA: {es: vehículo articulado, en: articulated vehicle, aliases: [V.A., vehículos articulados, articulado, articulados, articulated]}
  outer_radius: {title: {es: Radio del borde exterior, en: Outer edge radius}, unit: m, above: 0}
  snow_or_ice: {title: {es: Riesgo de nieve o hielo, en: Risk of snow or ice}, type: boolean, default: false}
  major_road: {title: {es: En una carretera importante, en: On a major road}, type: boolean}
