# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: fence_min_thickness
    kind: table
    title: {es: Espesor mínimo del acero de una valla, en: Minimum steel thickness of a fence}
    source: {label: "3.02.102 (7) e", lines: [2582, 2597]}
    unit: mm
    axes:
      fence_member:
        title: {es: Pieza, en: Member}
        choices:
          post: {es: poste, en: post, aliases: [postes]}
          rail: {es: viga, en: rail, aliases: [vigas]}
          bar: {es: barrote, en: bar, aliases: [barrotes]}
      steel_section:
        title: {es: Tipo de sección, en: Kind of section}
        choices:
          closed: {es: cerrada, en: closed}
          other: {es: otra, en: other, aliases: [abierta, open]}
    stub: [steel_section]
    blocks:
      - at: {fence_member: post}
        lines: [2586, 2587]
        rows:
          - [closed, 3.0]
          - [other, 5.0]
      - at: {fence_member: rail}
        lines: [2591, 2592]
        rows:
          - [closed, 2.5]
          - [other, 2.0]
      - at: {fence_member: bar}
        lines: [2596, 2597]
        rows:
          - [closed, 2.0]
          - [other, 3.0]
    errata:
      - line: 2592
        status: suspected
        at: {fence_member: rail, steel_section: other}
        printed: 2.0
        evidence:
          es: En postes y barrotes la sección no cerrada es la más gruesa; solo en las vigas resulta más delgada que la cerrada.
          en: For posts and bars the open section is the thicker one; only for rails is it thinner than the closed one.
    examples:
      - {by: us, inputs: {fence_member: post, steel_section: other}, value: 5.0}
      - {by: us, inputs: {fence_member: rail, steel_section: other}, value: 2.0, notice: erratum}
