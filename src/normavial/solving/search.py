"""Try a rule across the unknown's whole range, closing in on each place where its result steps or meets the target."""

import math
from collections.abc import Callable
from itertools import pairwise

from normavial.quantities import MAX_MAGNITUDE
from normavial.solving.problem import LESS, MORE, REFUSED, InverseProblem, Trial

NEAR = 2e-7
"""Relative distance within which two inputs are one place. The engine's own allowance, in any unit, is less."""

_LADDER = [float(f"{digit}e{power}") for power in range(-3, 12) for digit in (1, 2, 5)]
_SPREAD = 32
_SPLIT = 10
_GOLDEN = (3 - math.sqrt(5)) / 2


def reach(x: float) -> float:
    return NEAR * max(1.0, abs(x))


def survey(problem: InverseProblem) -> None:
    """Afterwards, two neighbouring trials differ in state only if there is no number worth trying between them."""
    if not problem.numeric:
        for choice in problem.spec.get("choices") or (False, True):
            problem(choice)
        return
    search = _Search(problem)
    search.spread()
    search.close_in(lambda trial: trial.route, to_landmarks=True)
    search.fill()
    search.close_in(lambda trial: trial.route, to_landmarks=True)
    search.follow_dips()
    search.close_in(lambda trial: trial.state)
    if problem.spec.get("infinite") and "max" not in problem.spec:
        problem(math.inf)


class _Search:
    def __init__(self, problem: InverseProblem) -> None:
        self.problem, self.whole = problem, problem.spec["type"] == "integer"
        self.landmarks = problem.landmarks()

    def _try(self, x: float) -> float:
        x = float(round(x)) if self.whole else x
        self.problem(x)
        return x

    def spread(self) -> None:
        low, high = self.problem.bounds()
        even = [low + (high - low) * n / _SPREAD for n in range(_SPREAD)] if high - low < MAX_MAGNITUDE / 2 else []
        for x in (*sorted(self.landmarks), 0.0, *_LADDER, *(-each for each in _LADDER), *even):
            if low <= x <= high:
                self._try(x)

    def fill(self) -> None:
        for a, b in pairwise(sorted(self.problem.trials)):
            if b - a > 100 * reach(a):
                parts = 2 if self.problem(a).state == self.problem(b).state == REFUSED else _SPLIT
                for n in range(1, parts):
                    self._try(a + (b - a) * n / parts)

    def close_in(self, key: Callable[[Trial], object], to_landmarks: bool = False) -> None:
        """Bisect wherever `key` differs. Most changes of route are at a landmark, which one trial beside it shows."""
        pending = list(pairwise(sorted(self.problem.trials)))
        while pending:
            a, b = pending.pop()
            if key(self.problem(a)) == key(self.problem(b)) or b - a <= 1e-14 * max(1.0, abs(a)):
                continue
            middles = [(a + b) / 2]
            if to_landmarks and not self.whole and (a in self.landmarks or b in self.landmarks):
                if b - a <= 3 * reach(a):
                    continue
                middles = [end + side * reach(end) for end, side in ((a, 1), (b, -1)) if end in self.landmarks]
            inside = sorted({x for x in map(self._try, (x for x in middles if a < x < b)) if a < x < b})
            if inside:
                pending += pairwise([a, *inside, b])

    def follow_dips(self) -> None:
        """Where the result nears the target and turns back, it may have touched or crossed it unseen."""
        places = sorted(self.problem.trials)
        for a, b, c in zip(places, places[1:], places[2:], strict=False):
            first, middle, last = map(self.problem, (a, b, c))
            if first.state == middle.state == last.state and middle.state in (LESS, MORE):
                rises = abs(first.excess) - abs(middle.excess), abs(last.excess) - abs(middle.excess)
                if min(rises) >= 0 and max(rises) > self.problem.tolerance:
                    self._descend(a, b, c)

    def _descend(self, a: float, b: float, c: float) -> None:
        """Golden-section search, until the state changes or the lowest point is pinned."""
        state = self.problem(b).state
        while c - a > 1e-13 * max(1.0, abs(b)):
            x = self._try(b + _GOLDEN * (c - b) if c - b > b - a else b - _GOLDEN * (b - a))
            if x in (a, b, c) or self.problem(x).state != state:
                return
            if abs(self.problem(x).excess) < abs(self.problem(b).excess):
                a, b, c = (b, x, c) if x > b else (a, x, b)
            else:
                a, c = (a, x) if x > b else (x, c)
