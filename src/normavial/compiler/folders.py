"""Turn the files of a folder into models, collecting every mistake on the way."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, TypeVar

from normavial.language import Json
from normavial.model.files import File, RuleFileHead, StandardFile
from normavial.model.items import Item, model_for
from normavial.model.parts import Quantity
from normavial.model.problems import Mistake, Problem
from normavial.model.reading import decode, line_at, read_yaml
from normavial.model.slips import slips_in_readable, slips_in_unreadable
from normavial.model.validation import fit

F = TypeVar("F", bound=File)

HEAD_FILE = "standard.yaml"


@dataclass
class Entry:
    """An item with where it came from. `file` is relative to the folder of `origin`, its standard or overlay."""

    item: Item
    raw: Any
    origin: StandardFile
    root: str
    file: str
    quantities: Mapping[str, Quantity]

    def problem(self, mistake: Mistake) -> Problem:
        text = {lang: f"{self.item.id}: {words}" for lang, words in mistake.text.items()}
        return Problem(f"{self.root}/{self.file}", line_at(self.raw, mistake.path), text)


@dataclass
class Contents:
    head: StandardFile
    entries: list[Entry] = field(default_factory=list)
    elements: Json = field(default_factory=dict)
    left_out: list[Json] = field(default_factory=list)
    broken: set[str] = field(default_factory=set)
    unreadable: bool = False


def read_file(model: type[F], path: str, data: bytes, problems: list[Problem]) -> tuple[F | None, Any]:
    """The file's model and its raw YAML. Items are left to the caller, so that one bad item hides no other."""
    raw = head = None
    text = ""
    try:
        text = decode(data)
        raw = read_yaml(text)
    except Mistake as mistake:
        mistakes = slips_in_unreadable(text)
        # The parser often stumbles a line or two after the slip.
        if not any(0 <= (mistake.line or 0) - (slip.line or 0) <= 2 for slip in mistakes):
            mistakes.append(mistake)
    else:
        mistakes = slips_in_readable(text, raw)
        has_items = model is RuleFileHead and isinstance(raw, dict)
        head = fit(model, {key: raw[key] for key in raw if key != "items"} if has_items else raw, mistakes)
    problems.extend(Problem(path, each.line or line_at(raw, each.path), each.text) for each in mistakes)
    return head, raw


def read_folder(root: str, files: Mapping[str, bytes], problems: list[Problem]) -> Contents | None:
    standard, _ = read_file(StandardFile, f"{root}/{HEAD_FILE}", files[HEAD_FILE], problems)
    if standard is None:
        return None
    contents = Contents(standard, elements={name: each.model_dump() for name, each in standard.elements.items()})
    for name, data in files.items():
        if name != HEAD_FILE:
            _read_rule_file(contents, root, name, data, problems)
    return contents


def _read_rule_file(contents: Contents, root: str, name: str, data: bytes, problems: list[Problem]) -> None:
    path = f"{root}/{name}"
    head, raw = read_file(RuleFileHead, path, data, problems)
    items = raw.get("items") or [] if isinstance(raw, dict) else []
    if not isinstance(items, list):
        mistake = Mistake("Cada entrada de «items» empieza por «- id:».", "Each entry of 'items' starts with '- id:'.")
        problems.append(Problem(path, line_at(raw, ("items",)), mistake.text))
    if not isinstance(raw, dict) or not isinstance(items, list):
        contents.unreadable = True
        return
    if head:
        contents.elements.update({key: each.model_dump() for key, each in head.elements.items()})
        for place, passage in enumerate(head.left_out):
            where = {"standard": contents.head.id, "file": name, "file_line": line_at(raw, ("left_out", place))}
            contents.left_out.append(passage.model_dump(exclude_none=True) | where)
    for place, each in enumerate(items):
        mistakes: list[Mistake] = []
        try:
            item = fit(model_for(each), each, mistakes)
        except Mistake as mistake:
            item, mistakes = None, [mistake]
        problems.extend(Problem(path, line_at(raw, ("items", place, *m.path)), m.text) for m in mistakes)
        if item and head:
            contents.entries.append(Entry(item, each, contents.head, root, name, head.quantities))
        elif isinstance(each, dict) and isinstance(each.get("id"), str):
            contents.broken.add(each["id"])
