# SPDX-License-Identifier: GPL-2.0-only
"""What is measured on the host: the engine under callgrind, and the simulator."""

import json
import re
import resource

from . import BUILD, ROOT, WORK, Failure, configs, make, profiles, run

WORKLOAD = "busy-call"
SCENARIOS = {path.stem: path for path in sorted((ROOT / "tools/sim/scenarios").glob("*.scn"))}
UTRA_SIM = BUILD / "bin/utra-sim"
ENGINE = BUILD / "tests/bench/engine"
SPEED_RUNS = 5


def record(scenario):
    tape = WORK / f"{scenario}.rec"
    run(UTRA_SIM, "call", SCENARIOS[scenario], "--record", tape)
    return tape


def callgrind(name, *arguments):
    """Return the running counts that were logged, and the profile."""
    profile = WORK / f"{name}.callgrind"
    log = run("valgrind", "-q", "--tool=callgrind", "--instr-atstart=no", "--compress-pos=no",
              "--compress-strings=no", "--toggle-collect=counted_*",
              f"--callgrind-out-file={profile}", ENGINE, *arguments).stderr
    counts = re.findall(r"^events-1: (\d+)", log, re.M)
    return [int(count) for count in counts], profiles.read(profile)


def count_slots(scenario):
    """Return each slot's instructions up to the doorbell, those in all, and their profile."""
    counts, profile = callgrind(f"{scenario}-all", "slots", record(scenario))
    if not counts or counts[-1] != profile.total():
        raise Failure("callgrind's running count does not agree with its profile")
    starts = [0, *counts[1::2]]
    return ([end - start for start, end in zip(starts, counts[0::2])],
            [end - start for start, end in zip(starts, counts[1::2])], profile)


def profile_keys(prefix, profile, slots, rows):
    return {f"{prefix}_{kind}_{name}": round(cost / slots, 1)
            for kind, costs in (("file", profiles.by_file(profile)),
                                ("function", profiles.by_function(profile)))
            for name, cost in costs.most_common(rows) if cost}


def engine(options):
    """instructions a slot in the busy call, with the profiles of the mean and the worst"""
    make(UTRA_SIM, ENGINE)
    name = options.scenario
    answers, slots, mean_profile = count_slots(name)
    worst = slots.index(max(slots))
    shown = worst if options.slot is None else options.slot
    if not 0 <= shown < len(slots):
        raise Failure(f"{name} has slots 0 to {len(slots) - 1}")
    _, slot_profile = callgrind(f"{name}-slot", "slot", WORK / f"{name}.rec", shown)
    (WORK / f"{name}-slots.csv").write_text("n,to_doorbell,in_all\n" + "".join(
        f"{n},{answer},{slot}\n" for n, (answer, slot) in enumerate(zip(answers, slots))))
    return {
        "engine_mean_insns": round(sum(slots) / len(slots)),
        "engine_answer_mean_insns": round(sum(answers) / len(slots)),
        "engine_worst_insns": slots[worst],
        "engine_answer_worst_insns": max(answers),
        "engine_profiled_slot": shown,
        **profile_keys("profile_mean", mean_profile, len(slots), options.functions),
        **profile_keys("profile_slot", slot_profile, 1, options.functions),
    }


def scenarios(options):
    """the mean and the worst slot of every shipped scenario"""
    make(UTRA_SIM, ENGINE)
    results = {}
    for name in SCENARIOS:
        _, slots, _ = count_slots(name)
        results |= {f"scenario_mean_{name}": round(sum(slots) / len(slots)),
                    f"scenario_worst_{name}": max(slots),
                    f"scenario_slot_{name}": slots.index(max(slots))}
    return results


def planning(options):
    """the engine's share of a commit, by the size of the configuration"""
    make(ENGINE)
    return {f"planning_{size}": callgrind(size, "commit", configs.write(size))[1].total()
            for size in configs.SIZES}


def cpu_seconds():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def speed(scenario):
    before = cpu_seconds()
    summary = json.loads(run(UTRA_SIM, "call", scenario, "--json").stdout)
    return summary["call"]["duration_s"] / (cpu_seconds() - before)


def simulator(options):
    """the simulator's speed, as a multiple of real time"""
    make(UTRA_SIM)
    return {f"simulator_speed_{name}": round(max(speed(path) for _ in range(SPEED_RUNS)))
            for name, path in SCENARIOS.items()}
