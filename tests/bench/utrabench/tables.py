# SPDX-License-Identifier: GPL-2.0-only
"""The results as Markdown tables. A table is a list of rows, the first being its head."""

from itertools import zip_longest

from . import configs


def under(results, prefix):
    return {key.removeprefix(prefix): value for key, value in results.items()
            if key.startswith(prefix)}


def engine(r):
    return [("Engine, instructions a slot", "Up to the doorbell", "In all"),
            ("Mean", r["engine_answer_mean_insns"], r["engine_mean_insns"]),
            ("Worst", r["engine_answer_worst_insns"], r["engine_worst_insns"])]


def profile(r):
    columns = ([(f"`{function}`", round(cost)) for function, cost in under(r, prefix).items()]
               for prefix in ("profile_mean_", "profile_slot_"))
    return [("Function", "In the mean slot", "Function", f"In slot {r['engine_profiled_slot']}"),
            *((*mean, *slot) for mean, slot in zip_longest(*columns, fillvalue=("", "")))]


def scenarios(r):
    return [("Scenario", "Mean slot", "Worst slot", "Its number"),
            *((f"`{name}`", mean, r[f"scenario_worst_{name}"], str(r[f"scenario_slot_{name}"]))
              for name, mean in under(r, "scenario_mean_").items())]


def planning(r):
    return [("Configuration", "TFCs", "Instructions to validate and plan"),
            *((size.capitalize(), tfcs, r[f"planning_{size}"])
              for size, tfcs in configs.SIZES.items())]


def simulator(r):
    return [("Scenario", "Times real time"),
            *((f"`{name}`", speed) for name, speed in under(r, "simulator_speed_").items())]


TABLES = (engine, profile, scenarios, planning, simulator)


def markdown(rows):
    numeric = [any(not isinstance(cell, str) for cell in column) for column in zip(*rows)]
    cells = [[cell if isinstance(cell, str) else f"{cell:,}" for cell in row] for row in rows]
    widths = [max(3, *map(len, column)) for column in zip(*cells)]
    cells.insert(1, [(":" * right).rjust(width, "-") for width, right in zip(widths, numeric)])
    return "\n".join("| " + " | ".join(cell.rjust(width) if right else cell.ljust(width)
                                       for cell, width, right in zip(row, widths, numeric)) + " |"
                     for row in cells)


def render(results):
    """Every table for which there are results, by name"""
    texts = {}
    for table in TABLES:
        try:
            rows = table(results)
        except KeyError:
            continue
        if len(rows) > 1:
            texts[table.__name__] = markdown(rows)
    return texts
