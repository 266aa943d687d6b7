"""What is public stays public: names, signatures, commands, flags, routes, JSON keys, rule ids and inputs.

`python tests/test_surface.py` adds what is new to the list. It never removes a line: a rule that is renamed keeps an
alias, and anything else is kept as it is.
"""

import inspect
from pathlib import Path

import normavial
from normavial.cli import COMMANDS, parser_for
from normavial.server.app import create_app

LIST = Path(__file__).with_name("public_surface.txt")


def parameters(name, function):
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        position = f" at {place}" if each.kind in (each.POSITIONAL_ONLY, each.POSITIONAL_OR_KEYWORD) else ""
        default = "" if each.default is each.empty else f"={each.default!r}"
        if each.name != "self":
            yield f"python {name}({each.name}{default}) {each.kind.name.lower()}{position}"


def members(name, instance):
    for member in dir(instance):
        if not member.startswith("_") and member not in dir(tuple) + dir(Exception):
            yield f"python {name}.{member}"
            if inspect.isfunction(method := getattr(type(instance), member, None)):
                yield from parameters(f"{name}.{member}", method)


def samples(kb):
    """One of each object that the library hands out."""
    rule, inputs = "cl-redevu/min_radius", {"design_speed": 52, "max_superelevation": 4}
    answer = kb.evaluate(rule, **inputs)
    curve = {"id": "C", "type": "horizontal_curve", "radius": 20, "road_class": "local", "design_speed": 30}
    report = kb.check({"elements": [curve]}, "cl-redevu")
    inverse = kb.solve(rule, "design_speed", 100, max_superelevation=4)
    try:
        kb.evaluate(rule, **inputs | {"design_speed": 5})
    except normavial.OutOfRange as error:
        yield error
    yield from (kb, answer, answer.citations[0], answer.notices[0], kb.evaluate_many(rule, **inputs), report)
    yield from (
        report.findings[0],
        inverse,
        inverse.solutions[0],
        inverse.at_most[0],
        kb.compare("min_radius", **inputs),
    )


def code_surface(kb):
    yield from (f"python {name}" for name in normavial.__all__ if hasattr(normavial, name))
    yield from parameters("load", normavial.load)
    for sample in samples(kb):
        name = type(sample).__name__
        yield from members(name, sample)
        if to_dict := getattr(sample, "to_dict", None):
            languages = ["en"] if inspect.signature(to_dict).parameters else []
            yield from (f"json {name}.{key}" for key in to_dict(*languages))
    for command in COMMANDS:
        for action in parser_for(command, "en")._actions:
            for flag in action.option_strings or [action.dest.upper()]:
                yield f"command {command} {flag}"
                yield from (f"command {command} {flag} {choice}" for choice in action.choices or ())
    for route in create_app(kb).routes:
        yield from (f"route {method} {route.path}" for method in getattr(route, "methods", ()))


def rule_surface(kb):
    for item in kb._catalog.all():
        for name in (item["name"], *item["aliases"]):
            rule = f"rule {item['standard']}/{name}"
            yield rule
            for key, spec in item.get("inputs", {}).items():
                yield f"{rule} takes {key} {spec['unit'] or spec['type']}"
            for key, spec in item.get("result", {}).get("fields", {}).items() if item["kind"] != "requirement" else ():
                yield f"{rule} gives {key} {spec['unit'] or spec['type']}"


def listed():
    return set(LIST.read_text("utf-8").splitlines())


def test_nothing_leaves_the_public_surface(kb):
    assert sorted(listed() - {*code_surface(kb), *rule_surface(kb)}) == []


def test_nothing_joins_it_unnoticed(kb):
    """New rules need not be listed at once, so that a committee's pull request can add one."""
    assert sorted(set(code_surface(kb)) - listed()) == []


if __name__ == "__main__":
    rules = normavial.load()
    LIST.write_text(
        "".join(f"{line}\n" for line in sorted({*listed(), *code_surface(rules), *rule_surface(rules)})), "utf-8"
    )
