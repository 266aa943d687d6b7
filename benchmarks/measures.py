"""How every benchmark prints a measure beside its target."""

missed: list[str] = []


def _figure(value: float) -> str:
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"


def report(
    what: str, value: float, unit: str, *, at_most: float | None = None, at_least: float | None = None, why: str = ""
) -> bool:
    """Print one row, and tell whether its target is met. `why` says where a relative target comes from."""
    met = (at_most is None or value <= at_most) and (at_least is None or value >= at_least)
    bounds = [f"{sign} {_figure(bound)}" for sign, bound in (("<=", at_most), (">=", at_least)) if bound is not None]
    target = f"{'met' if met else 'MISSED':<7}{', '.join(bounds)}{f' ({why})' if why else ''}" if bounds else why
    print(f"  {what:<58}{_figure(value):>9} {unit:<9} {target}".rstrip(), flush=True)
    if not met:
        missed.append(what)
    return met


def skip(what: str, reason: str) -> None:
    print(f"  {what:<58}not measured: {reason}", flush=True)
