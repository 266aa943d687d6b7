# yaml-language-server: $schema=../../../schemas/rules.schema.json
format: 1
items:
  - id: s3_02_102_7_e
    kind: section
    title: {es: Especificaciones de los componentes, en: Specification of the parts}
    source: {label: "3.02.102 (7) e", lines: [2580, 2599]}
    text: {es: Fija el material y el espesor de las piezas., en: Sets the material and thickness of the parts.}

  - id: fence_steel
    kind: clause
    force: required
    title: {es: Estructura de acero, en: Steel structure}
    source: {label: "3.02.102 (7) e", lines: [2582, 2582]}
    text:
      es: Postes, vigas y barrotes son de acero, no más delgado que lo indicado en [[fence_min_thickness]].
      en: Posts, rails and bars are of steel, no thinner than [[fence_min_thickness]] gives.

  - id: fence_bolts
    kind: clause
    force: required
    title: {es: Pernos, en: Bolts}
    source: {label: "3.02.102 (7) e", lines: [2599, 2599]}
    text: {es: "Serán inoxidables, galvanizados o plastificados.", en: "They are stainless, galvanised or plastic-coated."}

  - id: s3_02_102_7_f
    kind: section
    title: {es: Resistencia y carga de diseño, en: Strength and design load}
    source: {label: "3.02.102 (7) f", lines: [2601, 2630]}
    text:
      es: Clasifica las vallas según su uso y dice cómo cargar cada pieza.
      en: Classes fences by use and says how each part is loaded.

  - id: fence_classes
    kind: clause
    force: recommended
    title: {es: Clases de valla, en: Fence classes}
    source: {label: "3.02.102 (7) f", lines: [2603, 2609]}
    text:
      es: >-
        La clase A sirve en sitios corrientes; la B, donde se teme vandalismo; la C, donde habrá multitudes, como en rutas de
        desfile. Sus cargas están en [[fence_design_loads]].
      en: >-
        Class A suits ordinary sites; B, places prone to vandalism; C, places with crowds, such as parade routes. Their loads
        are in [[fence_design_loads]].

  - id: fence_class_for_site
    kind: decision
    title: {es: Clase de valla para un sitio, en: Fence class for a site}
    source: {label: "3.02.102 (7) f", lines: [2603, 2609]}
    inputs:
      crowds: {title: {es: Se esperan multitudes, en: Crowds are expected}, type: boolean, default: false}
      vandalism: {title: {es: Se teme vandalismo, en: Vandalism is a concern}, type: boolean, default: false}
    choices:
      A: {es: clase A, en: class A}
      B: {es: clase B, en: class B}
      C: {es: clase C, en: class C}
    cases:
      - {when: crowds, then: C}
      - {when: vandalism, then: B}
      - {when: not vandalism, then: A}
    examples:
      - {by: us, inputs: {}, value: A}
      - {by: us, inputs: {vandalism: true}, value: B}
      - {by: us, inputs: {crowds: true, vandalism: true}, value: C}

  - id: fence_post_loading
    kind: clause
    force: required
    title: {es: Carga sobre los postes, en: Load on posts}
    source: {label: "3.02.102 (7) f", lines: [2622, 2622]}
    text:
      es: >-
        Cada poste resiste en su punta la carga puntual de [[fence_design_loads]], primero a lo largo de la valla y luego de
        través.
      en: Each post withstands at its top the point load of [[fence_design_loads]], first along the fence and then across it.

  - id: fence_rail_loading
    kind: clause
    force: required
    title: {es: Carga sobre las vigas, en: Load on rails}
    source: {label: "3.02.102 (7) f", lines: [2623, 2623]}
    text:
      es: >-
        Cada viga resiste la carga repartida de su clase, en vertical y, aparte, en horizontal. Si procede, puede contarse con
        el efecto de marco de los barrotes.
      en: >-
        Each rail withstands the distributed load of its class, vertically and, separately, horizontally. Where apt, the frame
        action of the bars may be counted.

  - id: fence_bar_loading
    kind: clause
    force: required
    title: {es: Carga sobre los barrotes, en: Load on bars}
    source: {label: "3.02.102 (7) f", lines: [2624, 2628]}
    text:
      es: >-
        Los barrotes resisten la carga de su clase, venga de donde venga, en cada unión por separado y en puntos cualesquiera
        situados a {load_spacing} uno del otro.
      en: Bars withstand the load of their class, from any direction, at each joint in turn and at any points {load_spacing} apart.
    values:
      load_spacing: {value: 125 mm, title: {es: Distancia entre puntos de carga, en: Distance between load points}}

  - id: fence_foundations
    kind: clause
    force: required
    title: {es: Fundaciones de la valla, en: Fence foundations}
    source: {label: "3.02.102 (7) f", lines: [2629, 2629]}
    text:
      es: >-
        Fundaciones, uniones y soldaduras aguantan las cargas de diseño aumentadas en un {overload}, y se calculan también
        para las de servicio. Un poste hincado en el suelo entra al menos {min_depth}, salvo otra indicación.
      en: >-
        Foundations, joints and welds hold under the design loads raised by {overload}, and are also designed for service
        loads. A post set straight in the ground goes in at least {min_depth}, unless otherwise specified.
    values:
      overload: {value: 50 %, title: {es: Sobrecarga, en: Overload}}
      min_depth: {value: 300 mm, title: {es: Profundidad mínima, en: Minimum depth}}

  - id: require_fence_post_depth
    kind: requirement
    force: required
    title: {es: Profundidad de los postes hincados, en: Depth of posts set in the ground}
    source: {label: "3.02.102 (7) f", lines: [2629, 2629]}
    element: pedestrian_fence
    judges: post_depth
    inputs:
      post_depth: {title: {es: Profundidad del poste, en: Post depth}, unit: m, min: 0}
    min: fence_foundations.min_depth
    examples:
      - {by: us, inputs: {}, value: {min: 0.300}}

  - id: fence_proof_loading
    kind: clause
    force: required
    title: {es: Cargas de prueba, en: Proof loads}
    source: {label: "3.02.102 (7) f", lines: [2630, 2630]}
    text:
      es: >-
        En lo posible la valla se monta en tramos continuos. Ninguna pieza ni conector se romperá o soltará con un {overload}
        más que su carga de diseño.
      en: >-
        Where possible the fence is erected in continuous runs. No member or connector may break or come loose under
        {overload} more than its design load.
    values:
      overload: {value: 50 %, title: {es: Sobrecarga, en: Overload}}

  - id: s3_02_102_7_g
    kind: section
    title: {es: Terminaciones, en: Finishes}
    source: {label: "3.02.102 (7) g", lines: [2632, 2640]}
    text:
      es: Trata la protección contra la corrosión y la marca del fabricante.
      en: Covers corrosion protection and the maker's mark.

  - id: fence_surface_treatment
    kind: clause
    force: required
    title: {es: Tratamiento de la superficie, en: Surface treatment}
    source: {label: "3.02.102 (7) g", lines: [2634, 2638]}
    text:
      es: >-
        Tras arenar o raspar el acero, se metaliza con zinc o aluminio o se galvaniza en caliente, con pintura opcional encima
        (antióxido, mano intermedia y acabado); o bien se le dan {primer_coats} manos de antióxido, una intermedia y el
        acabado. El comprador puede pedir otro sistema.
      en: >-
        After blasting or scraping, the steel is sprayed with zinc or aluminium or hot-dip galvanised, with optional paint on
        top (primer, undercoat and finish); or else it gets {primer_coats} coats of primer, an undercoat and the finish. The
        buyer may specify another system.
    values:
      primer_coats: {value: 2, printed: dos, title: {es: Manos de antióxido, en: Coats of primer}}

  - id: fence_maker_mark
    kind: clause
    force: required
    title: {es: Marca del fabricante, en: Maker's mark}
    source: {label: "3.02.102 (7) g", lines: [2639, 2639]}
    text: {es: Los postes llevan la identificación de quien los fabricó., en: The posts carry their maker's identification.}

  - id: fence_weld_protection
    kind: clause
    force: required
    title: {es: Protección de las soldaduras, en: Protection of welds}
    source: {label: "3.02.102 (7) g", lines: [2640, 2640]}
    text:
      es: Se suelda antes de proteger; si no, la soldadura se limpia y se trata hasta quedar tan protegida como el resto.
      en: Welding comes before coating; otherwise the weld is cleaned and treated until it is as well protected as the rest.
    errata:
      - line: 2640
        status: corrected
        printed: proyección equivalente
        corrected: protección equivalente
        evidence:
          es: La frase trata del sistema de protección que recibe el resto de la pieza.
          en: The sentence is about the protective system that the rest of the part receives.
