"""Work out which two sets of rule folders the words of the command stand for."""

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from normavial.errors import InvalidInput
from normavial.language import Text, excerpt, say
from normavial.review.checkout import checkout_rules
from normavial.review.diff import git
from normavial.store.folders import HEAD_FILE, VOCABULARY, discover, display_path, is_library


class Side(NamedTuple):
    """`base` and `rules` are as `open_library` takes them. `only` names the standards of a folder given alone."""

    name: Text
    base: str | None
    rules: tuple[str, ...]
    only: frozenset[str] | None = None
    scratch: tuple[str, str] | None = None  # where a revision was unpacked, and what messages call that place


def choose_sides(old: str | None, new: str | None, extra: Sequence[str], scratch: Path) -> tuple[Side, Side]:
    """`extra` are folders for both sides."""
    working = _working_tree(extra)

    def side(word: str, place: str) -> Side:
        if os.path.isdir(word):
            return _folder(word, extra)
        return _revision(word, word, working, scratch / place)

    if old and not new and os.path.isdir(old):
        return _alone(side(old, "old"), working)
    if old and not new and (span := re.fullmatch(r"(.+?)(\.\.\.?)([^./\\].*)?", old)):
        first, last = span[1], span[3] or "HEAD"
        start = git.fork_point(_repository(old, working), first, last) if span[2] == "..." else first
        return _revision(start or old, first, working, scratch / "old"), _revision(last, last, working, scratch / "new")
    return side(old or "HEAD", "old"), side(new, "new") if new else working


def _working_tree(extra: Sequence[str]) -> Side:
    """A checkout's `rules/`, or the user's own standards: the one around this folder, or those inside it."""
    base, here = checkout_rules(), Path.cwd()
    own = next((each for each in (here, *here.parents) if (each / HEAD_FILE).is_file()), None)
    if own and base and own.parent == Path(base):
        own = None
    if not own and not base:
        own = next((each for each in (here, here / "rules") if any(each.glob(f"*/{HEAD_FILE}"))), None)
    return Side(say("copia de trabajo", "working tree"), base, (*([str(own)] if own else []), *extra))


def _folder(path: str, extra: Sequence[str]) -> Side:
    name = say(path, path)
    for candidate in (path, os.path.join(path, "rules")):
        if is_library(candidate):
            return Side(name, candidate, tuple(extra))
    ids = frozenset(folder.id for folder in discover(path)[0])
    return Side(name, checkout_rules(path) or checkout_rules(), (*extra, path), ids)


def _alone(folder: Side, working: Side) -> tuple[Side, Side]:
    """An earlier copy is held against the working tree. An overlay is held against what it extends."""
    found = discover(folder.rules[-1])[0] if folder.only else []
    if found and all(each.extends for each in found):
        bases = ", ".join(dict.fromkeys(str(each.extends) for each in found))
        return folder._replace(name=say(bases, bases), rules=folder.rules[:-1]), folder
    return folder, working._replace(only=folder.only)


def _repository(word: str, working: Side) -> str:
    top = git.repository(".") or next(filter(None, map(git.repository, working.rules)), None)
    if top is None:
        raise InvalidInput(
            es=f"«{excerpt(word, 200)}» no es una carpeta, y aquí no hay un repositorio git. "
            "Compare dos carpetas: normavial diff ANTES DESPUÉS.",
            en=f"'{excerpt(word, 200)}' is not a folder, and this is not a git repository. "
            "Compare two folders: normavial diff OLD NEW.",
        )
    return top


def _revision(revision: str, name: str, working: Side, target: Path) -> Side:
    """The working tree's folders as the revision has them. One outside the repository is the same on both sides."""
    top = _repository(revision, working)
    commit = git.commit(top, revision)
    if commit is None:
        raise InvalidInput(
            es=f"«{excerpt(revision, 200)}» no es una carpeta ni una revisión de git. Revíselo, o use git fetch.",
            en=f"'{excerpt(revision, 200)}' is neither a folder nor a git revision. Check the name, or run git fetch.",
        )
    paths = {each: Path(os.path.realpath(each)) for each in (working.base, *working.rules) if each}
    tracked = {each: path.relative_to(top).as_posix() for each, path in paths.items() if path.is_relative_to(top)}
    if not tracked:
        raise InvalidInput(
            es=f"No se ven reglas del repositorio {top} desde aquí. Nombre su carpeta con --rules.",
            en=f"No rules of the repository {top} can be seen from here. Name their folder with --rules.",
        )
    git.extract(top, commit, list(tracked.values()), target)
    moved = {each: str(target / tracked[each]) if each in tracked else each for each in paths}
    base = working.base and moved[working.base]
    if base and not is_library(base):
        raise InvalidInput(
            es=f"{name} no tiene las reglas de {display_path(str(working.base))}: elija una revisión posterior.",
            en=f"{name} does not have the rules of {display_path(str(working.base))}: pick a later revision.",
        )
    rules = tuple(moved[each] for each in working.rules if each not in tracked or _holds_rules(Path(moved[each])))
    return Side(say(name, name), base, rules, scratch=(display_path(str(target)) + "/", f"{name}:"))


def _holds_rules(folder: Path) -> bool:
    return (folder / HEAD_FILE).is_file() or (folder / VOCABULARY).is_dir() or any(folder.glob(f"*/{HEAD_FILE}"))
