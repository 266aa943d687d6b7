# yaml-language-server: $schema=../../schemas/standard.schema.json
format: 1
id: es-oc78
name: Orden Circular 78/1960
title:
  es: "Normas técnicas: intersecciones de carreteras"
  en: "Technical standards: road intersections"
edition: "1960"
date: 1960-08-27
issuer: {es: "Ministerio de Obras Públicas, España", en: "Ministry of Public Works, Spain"}
standing:
  es: >-
    Documento histórico. España tiene normativa posterior (Orden Circular 32/2012 y Norma 3.1-IC de 2016); no se ha
    visto ninguna cláusula que lo derogue.
  en: >-
    Historical. Later Spanish guidance exists (Orden Circular 32/2012 and Norma 3.1-IC of 2016); no repeal clause was
    seen.
transcription: {file: es-oc78.txt, sha256: 6eb35d14a651e72f07178785c0ddb19e19511a1d762acd2b4b0827a585669484}
