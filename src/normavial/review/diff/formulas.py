"""Changes to formulas, decisions and requirements: each part before and after, and whether the meaning is new."""

import time
from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import Any

from normavial.compiler.bounded import within
from normavial.engine.infix import infix
from normavial.language import Json, Text, both, joined, say
from normavial.review.diff.changes import Change, bare, listed, replaced
from normavial.trees import Node

SECONDS_EACH = 3.0
SECONDS_IN_ALL = 30.0

_MEANINGS = {
    "rewritten": say("Fórmula reescrita, con el mismo significado", "Formula rewritten, with the same meaning"),
    "new": say("Fórmula con un significado nuevo", "Formula with a new meaning"),
    "undecided": say(
        "Fórmula cambiada; no se pudo probar si significa lo mismo",
        "Formula changed; whether it means the same could not be proved",
    ),
}


class Prover:
    """Asks sympy, within a time for each formula and a time for them all."""

    def __init__(self) -> None:
        self.left = SECONDS_IN_ALL
        self.known: dict[str, bool | None] = {}

    def equivalent(self, old: Json, new: Json) -> bool | None:
        parts = [{key: item[key] for key in ("inputs", "result", "program")} for item in (old, new)]
        if (key := repr(parts)) not in self.known:
            self.known[key] = self._ask(parts) if self.left > 0 else None
        return self.known[key]

    def _ask(self, parts: list[Json]) -> bool | None:
        start = time.monotonic()
        try:
            return within(SECONDS_EACH, _equivalent, *parts)
        except TimeoutError:
            return None
        finally:
            self.left -= time.monotonic() - start


def _equivalent(old: Json, new: Json) -> bool | None:
    from normavial.review.diff.equivalence import equivalent  # so that only the child imports sympy

    try:
        return equivalent(old, new)
    except (ArithmeticError, AttributeError, NotImplementedError, RecursionError, TypeError, ValueError):
        return None  # sympy's ways of saying that an expression is beyond it


def logic(item: Json) -> Any:
    """The parts of a program that decide its answers."""
    program = item["program"]
    return (
        {name: step["value"] for name, step in program["steps"].items()},
        program.get("when"),
        [(limit["test"], limit["status"]) for limit in program["limits"]],
        [(case["when"], case.get("then"), case.get("refuse")) for case in program["cases"]],
    )


def formula_change(old: Json, new: Json, verdict: bool | None) -> Change:
    """`verdict` says whether the two mean the same. Of the lines, only those that differ are shown."""
    meaning = {True: "rewritten", False: "new", None: "undecided"}[verdict]
    first, second = program_lines(old), program_lines(new)
    matcher = SequenceMatcher(None, [line["en"] for line in first], [line["en"] for line in second], autojunk=False)
    spans = [span for span in matcher.get_opcodes() if span[0] != "equal"] or [
        ("replace", 0, len(first), 0, len(second))
    ]
    before = [line for _, start, end, _, _ in spans for line in first[start:end]]
    after = [line for _, _, _, start, end in spans for line in second[start:end]]
    whole = [passage(lines)["en"] for lines in (first, second)]
    shown = [passage(lines) if lines else None for lines in (before, after)]
    return Change("formula", _MEANINGS[meaning], whole[0], whole[1], False, shown[0], shown[1], {"meaning": meaning})


def passage(lines: list[Text]) -> Text:
    return both(lambda lang: "\n".join(line[lang] for line in lines))


def program_lines(item: Json) -> list[Text]:
    program = item["program"]

    def text(node: Node) -> Text:
        return both(lambda lang: infix(node, item, lang))

    lines = [joined(say("se aplica si ", "applies if "), text(program["when"]))] if program.get("when") else []
    for case in program["cases"]:
        start = joined(say("si ", "if "), text(case["when"]), ": ") if case["when"] else ""
        if "refuse" in case:
            lines.append(joined(start, case["refuse"]))
        elif case["then"][0] == "record" and not start:
            lines += [joined(name, " = ", text(v)) for name, v in case["then"][1].items() if v != ["lit", None]]
        else:
            symbol = item["result"].get("symbol")
            lines.append(joined(start, f"{symbol} = " if symbol else "", text(case["then"])))
    for name, step in sorted(program["steps"].items()):
        lines.append(joined(name, " = ", text(step["value"]), f" [{step['unit']}]" if step["unit"] else ""))
    lines += [joined(say("exige ", "requires "), text(e["test"]), f" ({e['status']})") for e in program["limits"]]
    return lines


def wording_changes(old: Json, new: Json) -> Iterator[Change]:
    """The notices, reasons and titles inside a program, which change no value."""
    yield from listed("notice", say("aviso", "notice"), _notices(old), _notices(new))
    yield from listed("text", say("motivo de rechazo", "reason for a refusal"), _reasons(old), _reasons(new))
    before, after = old["program"]["steps"], new["program"]["steps"]
    for name in (name for name in before if name in after):
        what = say(f"título de {name}", f"title of {name}")
        yield from replaced("text", what, before[name]["title"], after[name]["title"])


def _notices(item: Json) -> list[Json]:
    program = item["program"]
    own = [each | {"when": each["when"] and infix(each["when"], item)} for each in program["notices"]]
    return own + [bare(case["notice"]) for case in program["cases"] if case.get("notice")]


def _reasons(item: Json) -> list[Json]:
    program = item["program"]
    return [each["because"] for each in (*program["limits"], *program["cases"]) if each.get("because")]
