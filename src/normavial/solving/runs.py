"""Turn a survey's trials into runs: stretches of the unknown with one state, whose ends are free of float noise."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Any

from normavial.quantities import MAX_MAGNITUDE, tidy
from normavial.solving.problem import EQUAL, REFUSED, InverseProblem
from normavial.solving.search import reach


@dataclass
class Run:
    """`tried` are the values tried in it, in order."""

    state: str
    tried: list[Any]
    low: Any
    high: Any
    low_open: bool = False
    high_open: bool = False


def runs_of(problem: InverseProblem) -> list[Run]:
    if not problem.numeric:
        return [Run(trial.state, [x], x, x) for x, trial in problem.trials.items()]
    groups = [(state, list(tried)) for state, tried in groupby(sorted(problem.trials), lambda x: problem(x).state)]
    runs = [Run(state, tried, tried[0], tried[-1]) for state, tried in groups]
    if problem.spec["type"] == "number":
        runs = _Ends(problem).settle(runs)
    for run in runs:
        if run.low == -MAX_MAGNITUDE:
            run.low, run.low_open = -math.inf, True
        if run.high == MAX_MAGNITUDE:
            run.high, run.high_open = math.inf, True
    return runs


def _roundings(x: float) -> Iterator[float]:
    """`x` with ever more decimals."""
    yield from (round(x, decimals) + 0.0 for decimals in range(14))
    yield x


class _Ends:
    def __init__(self, problem: InverseProblem) -> None:
        self.problem, self.landmarks = problem, problem.landmarks()

    def settle(self, runs: list[Run]) -> list[Run]:
        """Each border moves to the plain number beside it, if there is one, and belongs to the run that has it."""
        for before, after in pairwise(runs):
            plain = None if after.low == math.inf else self._plain(before.high)
            if plain is None:
                before.high, after.low = self._inward(before, before.high, -1), self._inward(after, after.low, 1)
            else:
                state = self.problem(plain).state
                before.high, before.high_open = plain, state != before.state
                after.low, after.low_open = plain, state != after.state
        for n, run in enumerate(runs):
            if run.state == EQUAL and self.problem.ordered and not self._level(run):
                self._narrow(runs[n - 1] if n else None, run, runs[n + 1] if n + 1 < len(runs) else None)
        return [run for run in runs if run.low < run.high or not (run.low > run.high or run.low_open or run.high_open)]

    def _plain(self, x: float) -> float | None:
        landmark = min(self.landmarks, key=lambda each: abs(each - x))
        candidates = landmark, round(x, 3) + 0.0 if abs(x) < 100 else float(f"{x:.5g}")
        return next((each for each in candidates if abs(each - x) <= reach(x)), None)

    def _inward(self, run: Run, end: float, side: int) -> float:
        if abs(end) >= MAX_MAGNITUDE:
            return end
        inside = round(end + side * 1e-9, 9)
        return inside if run.tried[0] <= inside <= run.tried[-1] else end

    def _level(self, run: Run) -> bool:
        """Whether the result stays on the target, as against passing through the tolerance around it."""
        low, high = run.tried[0], min(run.tried[-1], MAX_MAGNITUDE)
        if high - low <= 2 * reach(low):
            return False
        inside = [self.problem(low + (high - low) * share).excess for share in (0.3, 0.5, 0.7)]
        return max(inside) - min(inside) <= self.problem.tolerance * 1e-5

    def _narrow(self, before: Run | None, run: Run, after: Run | None) -> None:
        """Shrink a run to its one solution, or to nothing if the target is only approached at an excluded end."""
        ends = [(run.low, before.tried[-1] if before else None), (run.high, after.tried[0] if after else None)]
        breaks = [end for end, beyond in ends if abs(end) >= MAX_MAGNITUDE or self._breaks(beyond)]
        x = breaks[0] if breaks and self._is_limit(breaks[0]) else self._root(run)
        holds = self.problem(x).state == EQUAL and abs(x) != MAX_MAGNITUDE
        run.low = run.high = x
        run.low_open = run.high_open = not holds
        if before:
            before.high, before.high_open = (
                (MAX_MAGNITUDE, False) if x == math.inf else (x, self.problem(x).state != before.state)
            )
        if after and after.low != math.inf:
            after.low, after.low_open = x, self.problem(x).state != after.state

    def _is_limit(self, end: float) -> bool:
        return abs(end) >= MAX_MAGNITUDE or self._plain(end) == end

    def _breaks(self, beyond: float | None) -> bool:
        if beyond is None:
            return True
        trial = self.problem(beyond)
        return trial.state == REFUSED or abs(trial.excess) > 100 * self.problem.tolerance

    def _root(self, run: Run) -> float:
        problem = self.problem
        a, b = run.tried[0], run.tried[-1]
        seen = list(run.tried)
        while problem(a).excess * problem(b).excess < 0 and a < (middle := (a + b) / 2) < b:
            a, b = (middle, b) if problem(middle).excess * problem(a).excess > 0 else (a, middle)
            seen.append(middle)
        best: float = min(seen, key=lambda x: abs(problem(x).excess))
        exact = (x for x in _roundings(best) if tidy(problem(x).excess) == 0)
        return next((x for x in exact if run.tried[0] <= x <= run.tried[-1]), best)
