"""The OpenAPI document: the general routes, and one typed operation with examples for each rule."""

from typing import Any

from normavial.knowledge import KnowledgeBase
from normavial.language import Json, say
from normavial.names import KIND_NAMES
from normavial.server import schemas
from normavial.server.examples import Example, examples_of, sample_designs, showcase
from normavial.server.operations import REPORTS
from normavial.server.protocol import JSON, Limits
from normavial.server.schemas import FLAG, INPUTS, SCALAR, TEXT, listing, ref, request
from normavial.version import VERSION

GENERAL = "API"

_ABOUT = say(
    "Normas de diseño vial como datos ejecutables y citados. Una entrada es un número en su unidad o un texto con otra "
    '("25 mph"); el radio de una recta es "inf".',
    "Road design standards as executable, cited data. An input is a number in its unit, or text with another "
    '("25 mph"); the radius of a tangent is "inf".',
)
_SUMMARIES = {
    "evaluate": say("Responde una pregunta, con su cita", "Answer a question, with its citation"),
    "evaluate_by_query": say("Responde, con las entradas en la dirección", "Answer, with the inputs in the address"),
    "solve": say("Busca la entrada que da un resultado", "Find the input that gives a result"),
    "batch": say("Responde muchas filas", "Answer many rows"),
    "compare": say("Hace la misma pregunta a todas las normas", "Put one question to every standard"),
    "check": say("Comprueba un diseño: el cuerpo es el archivo", "Check a design: the body is the file"),
    "list_rules": say("Lista o busca reglas", "List or search the rules"),
    "get_rule": say("Un ítem, con todos sus datos", "One item, with all its data"),
    "list_standards": say("Las normas y su vigencia", "The standards and their standing"),
    "health": say("Estado y versiones", "Health and versions"),
}
_REFUSED = say(
    "400 entrada no válida; 404 regla desconocida; 413 sobre un límite; 422 la norma no responde; 429 ocupado",
    "400 invalid input; 404 unknown rule; 413 over a limit; 422 the standard has no answer; 429 busy",
)


def document(kb: KnowledgeBase, limits: Limits, has_manual: bool) -> Json:
    lang = kb.lang
    items = [item for item in kb._catalog.items() if "result" in item]
    examples = {item["id"]: examples_of(kb, item) for item in items}
    paths = _general(kb, limits, [each for found in examples.values() for each in found[:1]])
    for item in items:
        paths[f"/v1/rules/{item['id']}/evaluate"] = {"post": _typed(kb, item, examples[item["id"]])}
    heads = [kb._catalog.heading(standard) for standard in kb._library]
    return {
        "openapi": "3.1.0",
        "info": {"title": "normavial", "version": VERSION, "description": _ABOUT[lang], "x-lang": lang},
        **({"externalDocs": {"description": "Manual", "url": "manual/"}} if has_manual else {}),
        "tags": [
            {"name": GENERAL},
            *({"name": head["id"], "description": f"{head['name']}. {head['standing'][lang]}"} for head in heads),
        ],
        "paths": paths,
        "components": {
            "schemas": schemas.components(),
            "responses": {"Refusal": {"description": _REFUSED[lang], "content": {JSON: {"schema": ref("Refusal")}}}},
        },
    }


def _responses(schema: Json, **more: Any) -> Json:
    return {
        "200": {"description": "OK", "content": {JSON: {"schema": schema, **more}}},
        "4XX": {"$ref": "#/components/responses/Refusal"},
    }


def _body(schema: Json, examples: list[Json]) -> Json:
    named = {f"example_{n}": {"value": value} for n, value in enumerate(examples, 1)}
    return {"required": True, "content": {JSON: {"schema": schema, **({"examples": named} if named else {})}}}


def _typed(kb: KnowledgeBase, item: Json, examples: list[Example]) -> Json:
    lang, catalog = kb.lang, kb._catalog
    inputs = {"inputs": schemas.inputs_of(item, lang)}
    schema = request(inputs if "required" in inputs["inputs"] else {}, inputs | {"explain": FLAG})
    answer = {"allOf": [ref("Answer"), schemas.record({"value": schemas.value_of(item["result"], lang)})]}
    text = f" {catalog.plain(item['text'], item)[lang]}" if item["text"] else ""
    # A rule that answers nothing still has examples, of its refusals.
    asked = [each.inputs for each in examples] or [each["inputs"] for each in item["examples"][:1]]
    return {
        "operationId": f"evaluate_{item['standard']}_{item['name']}".replace("-", "_"),
        "tags": [item["standard"]],
        "summary": item["title"][lang],
        "description": f"{catalog.where(item)}.{text}",
        "requestBody": _body(schema, [{"inputs": each} for each in asked]),
        "responses": _responses(answer, **({"example": examples[0].answer.to_dict()} if examples else {})),
    }


def _parameter(place: str, name: str, schema: Json, example: Any = None) -> Json:
    shown = {} if example is None else {"example": example}
    return {"name": name, "in": place, "required": place == "path", "schema": schema, **shown}


def _general(kb: KnowledgeBase, limits: Limits, examples: list[Example]) -> Json:
    rule, inputs, value = showcase(examples)
    standard, _, name = rule.partition("/")
    unknown, *others = inputs or [""]
    standards = {**TEXT, "enum": list(kb._library.bases)}
    path = [_parameter("path", "standard", standards, standard), _parameter("path", "name", TEXT, name)]

    def query(**typed: Json) -> list[Json]:
        return [_parameter("query", key, schema) for key, schema in (typed | schemas.OPTIONS).items()]

    def operation(key: str, gives: Json, parameters: list[Json], body: Json | None = None) -> Json:
        head = {"operationId": key, "tags": [GENERAL], "summary": _SUMMARIES[key][kb.lang], "parameters": parameters}
        return head | ({"requestBody": body} if body else {}) | {"responses": _responses(gives)}

    asked = [{"inputs": inputs}]
    backwards = {"for": unknown, "target": value, "inputs": {each: inputs[each] for each in others}}
    columns = {"type": "object", "additionalProperties": {"anyOf": [SCALAR, listing(SCALAR)]}}
    rows = listing(INPUTS) | {"maxItems": limits.rows}
    design = _body(schemas.record({"elements": listing({"type": "object"})}), sample_designs(kb, examples))
    design["content"]["application/octet-stream"] = {"schema": {**TEXT, "format": "binary"}}
    texts = dict.fromkeys(("alignment", "profile", "name"), TEXT) | dict.fromkeys(("set", "speed"), listing(TEXT))
    check = operation(
        "check", ref("Report"), query(standard=standards, format={"enum": list(REPORTS)}, **texts), design
    )
    check["responses"]["200"]["content"] |= {each.partition(";")[0]: {} for each in REPORTS.values() if each != JSON}
    by_query = [*path, _parameter("query", "inputs", INPUTS, inputs), *query(explain=FLAG)]
    solving = request({"for": TEXT, "target": SCALAR}, {"field": TEXT, "inputs": INPUTS})
    searching = query(standard=standards, kind=listing({**TEXT, "enum": list(KIND_NAMES)}), q=TEXT)
    one = "/v1/rules/{standard}/{name}"
    return {
        f"{one}/evaluate": {
            "post": operation(
                "evaluate", ref("Answer"), path, _body(request({}, {"inputs": INPUTS, "explain": FLAG}), asked)
            ),
            "get": operation("evaluate_by_query", ref("Answer"), by_query),
        },
        f"{one}/solve": {"post": operation("solve", ref("Inverse"), path, _body(solving, [backwards]))},
        f"{one}/batch": {
            "post": operation(
                "batch", ref("Batch"), path, _body(request({}, {"rows": rows, "inputs": columns}), [{"rows": [inputs]}])
            )
        },
        "/v1/compare/{name}": {
            "post": operation("compare", ref("Comparison"), path[1:], _body(request({}, {"inputs": INPUTS}), asked))
        },
        "/v1/check": {"post": check},
        "/v1/rules": {"get": operation("list_rules", listing(ref("Entry")), searching)},
        one: {"get": operation("get_rule", ref("Item"), [*path, *query()])},
        "/v1/standards": {"get": operation("list_standards", listing(ref("Standard")), query())},
        "/health": {"get": operation("health", ref("Health"), [])},
    }
