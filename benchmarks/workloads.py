"""What runs in a fresh process, through the public API. `run.py` starts it and reads one line of JSON.

The stopping-distance workload, the repeats and the medians are those used for the peers.
"""

import sys

STOPPING = "cl-redevu/stopping_sight_distance"

# Each input is drawn evenly from an interval, or from a list.
WORKLOADS = {
    STOPPING: {"design_speed": (10, 100), "grade": (-12, 12)},
    "es-oc78/weaving_capacity": {"length": (30, 180), "speed": (32, 56)},
    "cl-redevu/deceleration_lane_length": {"design_speed": (50, 100), "ramp_speed": (0, 40), "grade": (-5, 5)},
    "es-oc132/turning_roadway_width": {
        "radius": (15, 150),
        "operation": ["one_lane", "one_lane_passing", "two_lanes"],
        "traffic": ["light", "mixed", "heavy"],
        "curbs": [0, 1, 2],
    },
}


def peak_megabytes() -> float:
    try:
        with open("/proc/self/status") as status:  # on Linux, ru_maxrss also counts the parent from before the exec
            return next(int(line.split()[1]) for line in status if line.startswith("VmHWM")) / 1024
    except FileNotFoundError:
        import resource

        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20  # macOS counts bytes


def first_answer() -> None:
    import normavial

    normavial.load().evaluate(STOPPING, design_speed=65.0, grade=-4.0)
    print(f'{{"megabytes": {peak_megabytes()}}}', flush=True)


def command(*words: str) -> None:
    """As the installed `normavial` script, and then the peak memory."""
    from normavial.cli import main

    sys.argv[1:] = words
    code = main()
    print(f'\n{{"megabytes": {peak_megabytes()}, "code": {code}}}', flush=True)
    sys.exit(code if code > 1 else 0)  # 1 means that it ran to the end and found something


def warm(rule: str, rows: str) -> None:
    import json
    from statistics import median
    from timeit import repeat

    import numpy as np

    import normavial

    kb, rng, count = normavial.load(), np.random.default_rng(1), int(rows)
    columns = {
        name: rng.uniform(*drawn, count) if isinstance(drawn, tuple) else rng.choice(drawn, count)
        for name, drawn in WORKLOADS[rule].items()
    }
    many = kb.evaluate_many(rule, **columns)
    answered = np.flatnonzero(many.ok[:2000])[:200]
    sample = [{name: column[row].item() for name, column in columns.items()} for row in answered]
    singles = [kb.evaluate(rule, **inputs).value for inputs in sample]
    figures = {"answered": float(many.ok.mean()), "difference": float(np.abs(many.values[answered] - singles).max())}
    del many

    def seconds(work: object, repeats: int) -> float:
        return median(repeat(work, number=1, repeat=repeats))  # type: ignore[arg-type]

    figures["query_us"] = seconds(lambda: [kb.evaluate(rule, **each).value for each in sample], 15) / len(sample) * 1e6
    figures["full_us"] = (
        seconds(lambda: [kb.evaluate(rule, **each).to_dict() for each in sample], 5) / len(sample) * 1e6
    )
    figures["rows_per_s"] = count / seconds(lambda: kb.evaluate_many(rule, **columns).values, 5)
    print(json.dumps(figures | {"megabytes": peak_megabytes()}))


if __name__ == "__main__":
    {"first": first_answer, "command": command, "warm": warm}[sys.argv[1]](*sys.argv[2:])  # type: ignore[operator]
