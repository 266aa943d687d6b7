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

  - id: require_fence_post_thickness
    kind: requirement
    force: required
    title: {es: Espesor de los postes, en: Thickness of the posts}
    source: {label: "3.02.102 (7) e", lines: [2582, 2587]}
    element: pedestrian_fence
    judges: post_thickness
    inputs:
      post_thickness: {title: {es: Espesor de los postes, en: Thickness of the posts}, unit: mm, min: 0}
      post_section:
        title: {es: Sección de los postes, en: Section of the posts}
        choices:
          closed: {es: cerrada, en: closed}
          other: {es: otra, en: other, aliases: [abierta, open]}
    min: fence_min_thickness(fence_member=post, steel_section=post_section)
    examples:
      - {by: us, inputs: {post_section: closed}, value: {min: 3.0}}

  - id: require_fence_rail_thickness
    kind: requirement
    force: required
    title: {es: Espesor de las vigas, en: Thickness of the rails}
    source: {label: "3.02.102 (7) e", lines: [2589, 2592]}
    element: pedestrian_fence
    judges: rail_thickness
    inputs:
      rail_thickness: {title: {es: Espesor de las vigas, en: Thickness of the rails}, unit: mm, min: 0}
      rail_section:
        title: {es: Sección de las vigas, en: Section of the rails}
        choices:
          closed: {es: cerrada, en: closed}
          other: {es: otra, en: other, aliases: [abierta, open]}
    min: fence_min_thickness(fence_member=rail, steel_section=rail_section)
    examples:
      - {by: us, inputs: {rail_section: closed}, value: {min: 2.5}}

  - id: require_fence_bar_thickness
    kind: requirement
    force: required
    title: {es: Espesor de los barrotes, en: Thickness of the bars}
    source: {label: "3.02.102 (7) e", lines: [2594, 2597]}
    element: pedestrian_fence
    judges: bar_thickness
    inputs:
      bar_thickness: {title: {es: Espesor de los barrotes, en: Thickness of the bars}, unit: mm, min: 0}
      bar_section:
        title: {es: Sección de los barrotes, en: Section of the bars}
        choices:
          closed: {es: cerrada, en: closed}
          other: {es: otra, en: other, aliases: [abierta, open]}
    min: fence_min_thickness(fence_member=bar, steel_section=bar_section)
    examples:
      - {by: us, inputs: {bar_section: closed}, value: {min: 2.0}}
