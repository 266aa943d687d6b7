"""`normavial new`."""

import argparse
import re
import sys
import time
from pathlib import Path

from normavial.cli.options import Parser, assignments, line_span, open_rules, print_json
from normavial.errors import InvalidInput, unreadable
from normavial.knowledge import KnowledgeBase
from normavial.language import Text, excerpt, say
from normavial.names import TO_DO
from normavial.review.checkout import checkout_rules
from normavial.review.new.grid import MAX_BYTES
from normavial.review.new.places import Place, nearby_folder, place_of
from normavial.review.new.replacements import replacement_lines
from normavial.review.new.revisions import Amendment, amount, revised_file
from normavial.review.new.saving import save, schema_line
from normavial.review.new.starters import Start, clause_lines, formula_lines, rule_file, standard_lines
from normavial.review.new.tables import BLANK_TABLE, Shape, table_lines
from normavial.store.folders import HEAD_FILE, discover, display_path

_ITEMS = ("table", "formula", "clause")
_KINDS = ("standard", *_ITEMS, "revision")
# flag: its value's name, the kinds that take it, and its help
_FLAGS: dict[str, tuple[str, tuple[str, ...], Text]] = {
    "title": ("TEXT", ("standard", *_ITEMS), say("el título", "the title")),
    "label": (
        "TEXT",
        (*_ITEMS, "revision"),
        say("el rótulo impreso: Tabla 3, Art. 4", "the printed label: Tabla 3, Art. 4"),
    ),
    "date": ("DATE", _KINDS, say("el día en que entra en vigor", "the day on which it takes effect")),
    "lines": ("FIRST-LAST", _ITEMS, say("sus líneas en la transcripción", "its lines in the transcription")),
    "extends": (
        "STANDARD",
        ("standard",),
        say("la norma que modifica una superposición", "the standard that an overlay changes"),
    ),
    "from": ("FILE", ("table",), say("CSV o Excel; «-» lee celdas pegadas", "CSV or Excel; '-' reads pasted cells")),
    "stub": ("A,B", ("table",), say("los ejes de las primeras columnas", "the axes in the first columns")),
    "columns": ("A,B", ("table",), say("el eje de cada fila de encabezados", "the axis of each row of headings")),
    "decimal": ("MARK", ("table",), say("el signo decimal: . o ,", "the decimal mark: . or ,")),
    "unit": ("UNIT", ("table", "formula"), say("la unidad del resultado", "the unit of the result")),
    "formula": ("TEXT", ("formula", "revision"), say("la fórmula", "the formula")),
    "authority": ("TEXT", ("revision",), say("el acto que enmienda", "the act that amends")),
    "summary": ("TEXT", ("revision",), say("qué cambia, en una frase", "what changes, in a sentence")),
    "value": ("VALUE", ("revision",), say("el valor nuevo de la celda", "the cell's new value")),
}
_WROTE = say("Se escribió {file}", "Wrote {file}")
_NEXT = say(
    "Complete lo marcado con {mark}, y ejecute: normavial validate {folder}",
    "Fill in what is marked {mark}, then run: normavial validate {folder}",
)
_PASTE = say(
    "Pegue las celdas y termine con Ctrl-D (en Windows, Ctrl-Z y Entrar).",
    "Paste the cells, and end with Ctrl-D (on Windows, Ctrl-Z and Enter).",
)


def configure(parser: Parser) -> None:
    parser.add("kind", choices=_KINDS, es="qué se empieza", en="what to start")
    parser.add(
        "target",
        metavar="ID",
        es="el id de una norma, o norma/nombre; la norma puede darse por su carpeta",
        en="a standard's id, or standard/name; the standard may be given as its folder",
    )
    parser.add(
        "words",
        nargs="*",
        metavar="name=value",
        es="los valores de una cláusula, o las claves de la celda que cambia una revisión",
        en="a clause's values, or the keys of the cell that a revision changes",
    )
    for name, (metavar, kinds, text) in _FLAGS.items():
        whose = "" if kinds == _KINDS else f" ({', '.join(kinds)})"
        choices = (".", ",") if name == "decimal" else None
        parser.add(f"--{name}", metavar=metavar, choices=choices, es=text["es"] + whose, en=text["en"] + whose)
    parser.add("--repeal", action="store_true", es="la revisión deroga el ítem", en="the revision repeals the item")
    parser.common("json", "rules")


def run(args: argparse.Namespace) -> int:
    _check_flags(args)
    prefix, _, name = args.target.replace("\\", "/").rstrip("/").rpartition("/")
    folder, file = _standard(args, prefix, name) if args.kind == "standard" else _inside(args, prefix, name)
    shown = {"file": display_path(str(file)), "folder": display_path(str(folder))}
    if args.json:
        print_json(shown)
    else:
        print(_WROTE[args.lang].format(**shown), _NEXT[args.lang].format(mark=TO_DO[args.lang], **shown), sep="\n")
    return 0


def _check_flags(args: argparse.Namespace) -> None:
    strays = [f"--{n}" for n, (_, kinds, _) in _FLAGS.items() if vars(args)[n] is not None and args.kind not in kinds]
    strays += ["--repeal"] * (args.repeal and args.kind != "revision")
    strays += args.words if args.kind not in ("clause", "revision") else []
    if strays:
        raise InvalidInput(
            es=f"«{excerpt(strays[0])}» no va con «normavial new {args.kind}».",
            en=f"'{excerpt(strays[0])}' does not go with 'normavial new {args.kind}'.",
        )


def _start(args: argparse.Namespace, kb: KnowledgeBase, name: str, cited: bool = False) -> Start:
    span = list(line_span(args.lines)) if args.lines else None
    return Start(name, args.lang, args.title, args.label, span, args.date and kb._variant(args.date).as_of, cited)


def _check_name(name: str, joiner: str) -> None:
    """Before it becomes part of a path."""
    if not re.fullmatch(f"[a-z][a-z0-9{joiner}]{{0,59}}", name) or name == "vocabulary":
        raise InvalidInput(
            es=f"«{excerpt(name)}» no sirve como id: use minúsculas sin acentos, cifras y «{joiner}».",
            en=f"'{excerpt(name)}' will not do as an id: use lower-case letters, digits and '{joiner}'.",
        )


def _encoded(folder: Path, file: str, schema: str, lines: list[str]) -> bytes:
    return "\n".join([schema_line(folder, file, schema), *lines, ""]).encode(errors="replace")


def _standard(args: argparse.Namespace, prefix: str, name: str) -> tuple[Path, Path]:
    """In a checkout a standard goes into `rules/`. An overlay does not: there it would change every answer."""
    _check_name(name, "-")
    checkout = checkout_rules()
    kb = open_rules(args, checkout)
    folder = Path(prefix or (checkout if checkout and not args.extends else "."), name).absolute()
    if name in kb._library.folders:
        raise InvalidInput(
            es=f"Ya hay una norma «{name}». Para cambiarla aparte, elija otro id y añada --extends {name}.",
            en=f"There is already a standard '{name}'. To change it apart, pick another id and add --extends {name}.",
        )
    lines = standard_lines(_start(args, kb, name), kb._catalog.heading(args.extends) if args.extends else None)
    return folder, save(kb, name, folder, HEAD_FILE, _encoded(folder, HEAD_FILE, "standard", lines))


def _inside(args: argparse.Namespace, prefix: str, name: str) -> tuple[Path, Path]:
    nearby = nearby_folder(prefix)
    checkout = (nearby and checkout_rules(nearby)) or checkout_rules()
    kb = open_rules(args, checkout, [nearby] if nearby else [])
    by_folder = nearby and (not prefix or Path(prefix) == Path(nearby))
    if not prefix and not nearby:
        raise InvalidInput(
            es=f"Diga también la norma: NORMA/{excerpt(name)}.", en=f"Give the standard too: STANDARD/{excerpt(name)}."
        )
    place = place_of(kb, discover(str(nearby))[0][0].id if by_folder else prefix, checkout)
    start = _start(args, kb, name, place.head["transcription"] is not None)
    return place.folder, (_revision if args.kind == "revision" else _item)(args, kb, place, start)


def _item(args: argparse.Namespace, kb: KnowledgeBase, place: Place, start: Start) -> Path:
    standard, known = place.head["id"], place.bundle["quantities"]
    existing = kb._catalog.find(start.name, standard)
    if existing is None:
        _check_name(start.name, "_")
    elif existing["origin"] == standard or not place.head["extends"]:
        raise InvalidInput(
            es=f"{existing['id']} ya existe, en {existing['file']}. Para enmendarlo, use «normavial new revision».",
            en=f"{existing['id']} exists already, in {existing['file']}. To amend it, use 'normavial new revision'.",
        )
    if existing and not (vars(args)["from"] or args.formula or args.words):
        lines = replacement_lines(kb, start, existing)
    elif args.kind == "table":
        axes = ([part.strip() for part in each.split(",")] if each else [] for each in (args.stub, args.columns))
        shape = Shape(next(axes), next(axes), args.unit, args.decimal)
        lines = rule_file(table_lines(start, *_cells(args), shape, known))
    elif args.kind == "formula":
        lines = rule_file(formula_lines(start, args.formula, args.unit, known))
    else:
        values = {key: amount(text, key) for key, text in assignments(args.words).items()}
        lines = rule_file(clause_lines(start, values))
    file = f"{'tables' if args.kind == 'table' else 'clauses'}/{start.name}.yaml"
    return save(kb, standard, place.folder, file, _encoded(place.folder, file, "rules", lines))


def _cells(args: argparse.Namespace) -> tuple[bytes, str]:
    source = vars(args)["from"]
    if source is None:
        if args.stub or args.columns:
            raise InvalidInput(es="--stub y --columns van con --from.", en="--stub and --columns go with --from.")
        return BLANK_TABLE, ""
    if source == "-":
        if sys.stdin.isatty():
            print(_PASTE[args.lang], file=sys.stderr)
        return sys.stdin.buffer.read(MAX_BYTES + 1), "stdin"
    try:
        with open(source, "rb") as file:
            return file.read(MAX_BYTES + 1), source
    except OSError as error:
        raise unreadable(source, error) from None


def _revision(args: argparse.Namespace, kb: KnowledgeBase, place: Place, start: Start) -> Path:
    standard = place.head["id"]
    item = kb._catalog.stored(f"{standard}/{start.name}")
    while item["origin"] != standard and "earlier" in item:
        item = item["earlier"]
    if item["origin"] != standard:
        kind = item["kind"] if item["kind"] in _ITEMS else "clause" if item["kind"] == "parameter" else "formula"
        raise InvalidInput(
            es=f"{standard} aún no tiene un {start.name} propio. Empiécelo con: normavial new {kind} {args.target}",
            en=f"{standard} has no {start.name} of its own yet. Start it with: normavial new {kind} {args.target}",
        )
    amendment = Amendment(args.authority, args.summary, assignments(args.words), args.value, args.formula, args.repeal)
    dated = start._replace(since=start.since or time.strftime("%Y-%m-%d"))
    data = revised_file(place.folder / item["file"], item, dated, amendment)
    return save(kb, standard, place.folder, item["file"], data, replace=True)
