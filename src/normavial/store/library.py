"""The set of standards that a knowledge base draws on, each compiled when it is first needed."""

import hashlib
import os
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache as once
from typing import TYPE_CHECKING, Any

from normavial.errors import InvalidInput
from normavial.language import Json, say, suggestion
from normavial.store import cache, packing
from normavial.store.folders import Folder, PathLike, discover, display_path, read_files, shipped

if TYPE_CHECKING:
    from normavial.model.problems import Problem

MAX_LISTED = 50


class BrokenRules(InvalidInput):
    """Rule files that do not compile. `problems` holds every mistake."""

    problems: "list[Problem]"

    def to_dict(self, lang: str | None = None) -> Json:
        return super().to_dict(lang) | {"problems": [each.to_dict(lang or self.lang) for each in self.problems]}


def _broken(problems: "list[Problem]") -> BrokenRules:
    problems = sorted({(p.file, p.line, p.text["en"]): p for p in problems}.values(), key=lambda p: (p.file, p.line))
    heads = say(f"Errores en los archivos de reglas: {len(problems)}.", f"Errors in the rule files: {len(problems)}.")
    error = BrokenRules(
        **{lang: "\n".join([head, *(p.describe(lang) for p in problems[:MAX_LISTED])]) for lang, head in heads.items()}
    )
    error.problems = problems
    return error


class Library(Mapping[str, Json]):
    """Bundles by the id of their standard. An overlay has no bundle: it changes that of the standard it extends."""

    def __init__(
        self,
        rules: Iterable[PathLike] = (),
        base: PathLike | None = None,
        on_compile: Callable[[str], None] | None = None,
    ) -> None:
        self.on_compile = on_compile
        self.vocabularies: list[str] = []
        found: dict[str, Folder] = {}
        for path in (base or shipped("rules"), *rules):
            folders, vocabularies = discover(path)
            self.vocabularies += [each for each in vocabularies if each not in self.vocabularies]
            _check_distinct(folders)
            found |= {folder.id: folder for folder in folders}
        self.folders = found
        self.bases = {name: _lineage(folder, found)[0].id for name, folder in found.items()}
        overlays = sorted(found.values(), key=lambda folder: len(_lineage(folder, found)))
        self.layers = {
            name: [folder for folder in overlays if self.bases[folder.id] == name]
            for name in found
            if self.bases[name] == name
        }
        self._bundles: dict[str, Json] = {}
        self._outlines: dict[str, Json] = {}
        self._lock = threading.RLock()

    def __iter__(self) -> Iterator[str]:
        return iter(self.layers)

    def __len__(self) -> int:
        return len(self.layers)

    def __contains__(self, standard: object) -> bool:
        return standard in self.layers

    def __getitem__(self, standard: str) -> Json:
        return self._bundles.get(standard) or self._complete(standard, self.layers[standard])

    def outline(self, standard: str) -> Json:
        """A bundle whose `items` may offer only `get`. It spares a single query the parsing of a whole standard."""
        return self._bundles.get(standard) or self._outline(standard, self.layers[standard])

    def vocabulary(self) -> Json:
        """The shared quantities, element types, design tasks and glossary."""
        return self._bundles.get("") or self._complete("", [])

    def __getstate__(self) -> Json:
        """Bundles travel with a pickle, since the worker that opens it may not have the folders."""
        bundles = {"": self.vocabulary(), **self}
        return self.__dict__ | {"_bundles": bundles, "_outlines": {}, "_lock": None, "on_compile": None}

    def __setstate__(self, state: Json) -> None:
        self.__dict__.update(state, _lock=threading.RLock())

    def _complete(self, standard: str, layers: Sequence[Folder]) -> Json:
        with self._lock:
            if standard not in self._bundles:
                self._bundles[standard] = self._outlines[standard] = packing.completed(self._outline(standard, layers))
            return self._bundles[standard]

    def _outline(self, standard: str, layers: Sequence[Folder]) -> Json:
        with self._lock:
            if standard not in self._outlines:
                shared = [(path, read_files(path)) for path in self.vocabularies]
                own = [(folder.path, read_files(folder.path)) for folder in layers]
                digest = _digest(files for _, files in shared + own)
                key = f"{standard or 'vocabulary'}-{digest}{_compiler_digest()}"
                body = cache.fetch(key)
                if body is None:
                    if self.on_compile and standard:
                        self.on_compile(standard)
                    body = packing.pack(_compile(shared, own) | {"hash": digest})
                    cache.keep(key, body)
                outline = packing.outline(body)
                _check_identified(layers, outline)
                self._outlines[standard] = outline
            return self._outlines[standard]


def _compile(shared: list[tuple[str, Any]], own: list[tuple[str, Any]]) -> Json:
    from normavial.compiler.standard import compile_standard, compile_vocabulary

    problems: list[Problem] = []
    bundle = compile_vocabulary([(display_path(path), files) for path, files in shared], problems)
    if own and not problems:
        bundle = compile_standard([(display_path(path), files) for path, files in own], bundle, problems)
    if problems:
        raise _broken(problems)
    return bundle


def _digest(folders: Iterable[Mapping[str, bytes]]) -> str:
    digest = hashlib.sha256()
    for files in folders:
        for name, data in files.items():
            data = data.replace(b"\r\n", b"\n") if b"\r" in data else data  # a Windows checkout is the same rules
            digest.update(b"%s\0%d\0" % (os.fsencode(name), len(data)))
            digest.update(data)
        digest.update(b"\0")
    return digest.hexdigest()[:16]


@once
def _compiler_digest() -> str:
    """Changes with the code that makes bundles, so that an upgrade or an edit never meets a stale one."""
    package = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
    digest = hashlib.sha256()
    for part in ("", "model", "compiler", "store"):
        for name in sorted(os.listdir(os.path.join(package, part))):
            if name.endswith(".py"):
                with open(os.path.join(package, part, name), "rb") as file:
                    digest.update(file.read())
    return digest.hexdigest()[:8]


def _check_distinct(folders: Sequence[Folder]) -> None:
    seen: dict[str, Folder] = {}
    for folder in folders:
        if (other := seen.setdefault(folder.id, folder)) is not folder:
            paths = f"{display_path(other.path)}, {display_path(folder.path)}"
            raise InvalidInput(
                es=f"Dos carpetas tienen el id «{folder.id}»: {paths}. Cambie uno.",
                en=f"Two folders have the id '{folder.id}': {paths}. Change one.",
            )


def _check_identified(layers: Sequence[Folder], bundle: Json) -> None:
    """`id` and `extends` were first picked out of the text, without the YAML reader. The two must agree."""
    for folder, head in zip(layers, [bundle["standard"], *bundle["overlays"]] if layers else [], strict=True):
        if (folder.id, folder.extends) != (head["id"], head["extends"]):
            place = f"{display_path(folder.path)}/standard.yaml"
            raise InvalidInput(
                es=f"{place}: escriba «id:» y «extends:» al principio del archivo, cada uno en su línea.",
                en=f"{place}: write 'id:' and 'extends:' at the top of the file, each on a line of its own.",
            )


def _lineage(folder: Folder, found: Mapping[str, Folder]) -> list[Folder]:
    """The standard at the bottom first, then each overlay up to this one."""
    chain = [folder]
    while parent := chain[0].extends:
        if parent not in found or found[parent] in chain:
            hint = suggestion(parent, set(found) - {each.id for each in chain})
            place = f"{display_path(chain[0].path)}/standard.yaml"
            raise InvalidInput(
                es=f"{place}: «extends: {parent}» debe nombrar otra norma cargada, sin círculos."
                f"{hint['es'] or ' Si está en otra carpeta, añádala con --rules.'}",
                en=f"{place}: 'extends: {parent}' must name another loaded standard, with no cycle."
                f"{hint['en'] or ' If it is in another folder, add that with --rules.'}",
            )
        chain.insert(0, found[parent])
    return chain
