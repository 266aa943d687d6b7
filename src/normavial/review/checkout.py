"""Find the checkout that an editor is working in."""

import os

from normavial.store.folders import is_library


def checkout_rules(start: str = ".") -> str | None:
    """The `rules/` of the checkout that holds `start`, if it is in one."""
    folder = os.path.abspath(start)
    while True:
        for candidate in (folder, os.path.join(folder, "rules")):
            if is_library(candidate):
                return candidate
        if folder == os.path.dirname(folder):
            return None
        folder = os.path.dirname(folder)
