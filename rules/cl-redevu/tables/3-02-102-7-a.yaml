# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
quantities:
  fence_class:
    title: {es: Clase de valla, en: Fence class}
    choices:
      A: {es: clase A, en: class A}
      B: {es: clase B, en: class B}
      C: {es: clase C, en: class C}
items:
  - id: fence_design_loads
    kind: table
    title: {es: Cargas mínimas de diseño de las vallas, en: Minimum design loads of fences}
    source: {label: "Tabla 3.02.102 (7) A", lines: [2611, 2620]}
    axes:
      fence_class: {}
    fields:
      rail: {title: {es: Vigas, en: Rails}, unit: "[N/m]"}
      corner_post_parallel: {title: {es: "Poste de esquina a 90°, a lo largo", en: "Post at a 90° corner, along"}, unit: N}
      corner_post_normal: {title: {es: "Poste de esquina a 90°, de través", en: "Post at a 90° corner, across"}, unit: N}
      post_parallel: {title: {es: "Otro poste, a lo largo", en: "Other post, along"}, unit: N}
      post_normal: {title: {es: "Otro poste, de través", en: "Other post, across"}, unit: N}
      bar: {title: {es: Barrotes, en: Bars}, unit: N}
    stub: [fence_class]
    columns:
      field: [rail, corner_post_parallel, corner_post_normal, post_parallel, post_normal, bar]
    lines: [2618, 2620]
    tabs: [0, 2, 3, 4, 5, 6, 7]
    rows:
      - [A, 700, 700, 700, 700, 1400, 500]
      - [B, 1400, 700, 700, 700, 1400, 1000]
      - [C, ~, 1400, 1400, 1400, 2800, 1000]
    errata:
      - line: 2617
        status: layout
        printed: A
        corrected: "-"
        evidence:
          es: "La letra A cayó en la fila de las unidades: todos los rótulos de clase están una fila más arriba de lo debido."
          en: "The letter A landed on the row of units: every class label sits one row too high."
      - line: 2618
        status: layout
        printed: B
        corrected: A
        evidence:
          es: Es la primera de las tres filas de cargas, y por tanto la clase A.
          en: This is the first of the three rows of loads, and so class A.
      - line: 2619
        status: layout
        printed: C
        corrected: B
        evidence:
          es: Es la segunda fila de cargas. Leída como clase C, dejaría los postes con la mitad de su carga.
          en: This is the second row of loads. Read as class C, it would leave the posts with half their load.
      - line: 2620
        status: layout
        corrected: C
        evidence:
          es: La última fila de cargas no tiene rótulo, y solo queda la clase C.
          en: The last row of loads has no label, and only class C is left.
      - line: 2619
        status: suspected
        at: {fence_class: B, field: rail}
        printed: 1400
        evidence:
          es: >-
            La columna de vigas trae dos valores para tres clases. Este puede ser el de la clase C, y el de la B sería
            entonces menor.
          en: The rail column has two values for three classes. This one may be class C's, and class B's would then be lower.
      - line: 2620
        status: missing
        at: {fence_class: C, field: rail}
        evidence:
          es: La casilla está vacía. Es probable que le corresponda el 1.400 de la fila anterior, pero el texto no lo confirma.
          en: The cell is empty. The 1400 of the row above probably belongs here, but the text does not confirm it.
    examples:
      - {by: us, inputs: {fence_class: A}, value: {rail: 700, post_normal: 1400, bar: 500}}
      - {by: us, inputs: {fence_class: B}, value: {rail: 1400, bar: 1000}, notice: erratum}
      - {by: us, inputs: {fence_class: C}, value: {corner_post_parallel: 1400, post_normal: 2800}}

  - id: fence_proof_load
    kind: formula
    title: {es: Carga de prueba de un poste o barrote, en: Proof load of a post or bar}
    source: {label: "3.02.102 (7) f", lines: [2629, 2630]}
    inputs:
      design_load: {title: {es: Carga de diseño, en: Design load}, unit: N, above: 0}
    where:
      overload: {formula: fence_proof_loading.overload, unit: ratio}
    formula: design_load + design_load * overload
    unit: N
    examples:
      - {by: us, inputs: {design_load: 1400}, value: 2100}
