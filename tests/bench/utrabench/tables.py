# SPDX-License-Identifier: GPL-2.0-only
"""The results as Markdown tables. A table is a list of rows, the first being its head."""

import re
from itertools import zip_longest

from . import configs, guest, host

KIB = 1024


def under(results, prefix):
    return {key.removeprefix(prefix): value for key, value in results.items()
            if key.startswith(prefix)}


def engine(r):
    return [("Engine, instructions a slot", "Up to the doorbell", "In all"),
            ("Mean", r["engine_answer_mean_insns"], r["engine_mean_insns"]),
            ("Worst", r["engine_answer_worst_insns"], r["engine_worst_insns"])]


def profile(r, kind):
    columns = ([(f"`{name}`", round(cost))
                for name, cost in under(r, f"profile_{which}_{kind}_").items()]
               for which in ("mean", "slot"))
    title = kind.capitalize()
    return [(title, "In the mean slot", title, f"In slot {r['engine_profiled_slot']}"),
            *((*mean, *slot) for mean, slot in zip_longest(*columns, fillvalue=("", "")))]


def files(r):
    return profile(r, "file")


def functions(r):
    return profile(r, "function")


def scenarios(r):
    return [("Scenario", "Mean slot", "Worst slot", "Its number"),
            *((f"`{name}`", mean, r[f"scenario_worst_{name}"], r[f"scenario_slot_{name}"])
              for name, mean in under(r, "scenario_mean_").items())]


def planning(r):
    return [("Configuration", "TFCs", "To validate and plan, on the host"),
            *((size.capitalize(), tfcs, r[f"planning_{size}"])
              for size, tfcs in configs.SIZES.items())]


def commit(r):
    return [("Configuration", "TFCs", "A whole commit, in the guest"),
            ("The busy call", 0, r["commit_busy"]),
            *((size.capitalize(), tfcs, r[f"commit_{size}"])
              for size, tfcs in configs.SIZES.items())]


def latency(r):
    rows = [("Interrupt to doorbell", "Answered by", "Median", "99 %", "Worst",
             "Worst, % of the deadline", "Late")]
    for condition in guest.CONDITIONS:
        for mode in guest.MODES if f"floor_p50{condition.suffix}" in r else ():
            p50, p99, worst, late = (r[f"{mode}_{figure}{condition.suffix}"]
                                     for figure in ("p50", "p99", "worst", "late"))
            rows.append((condition.title if mode == guest.MODES[0] else "", mode, p50, p99, worst,
                         round(100 * worst / guest.DEADLINE, 1), late))
    return rows


def accesses(r):
    return [("Accesses in a slot", "Reads", "Writes"),
            (f"Ordinary: {r['mmio_ordinary_slots']:,} slots of {r['mmio_slots']:,}",
             r["mmio_reads"], r["mmio_writes"]),
            ("Mean", *(round(r[f"mmio_total_{way}"] / r["mmio_slots"], 1)
                       for way in ("reads", "writes"))),
            ("Most", r["mmio_most_reads"], r["mmio_most_writes"])]


def costs(r):
    return [("Cost", "Measured", "Unit"),
            ("A device with two configurations, recorder aside", r["device_bytes"], "bytes"),
            ("Stack of the slot path", r["stack_bytes"], "bytes"),
            ("The same with the kernel's frames", r["stack_whole_bytes"], "bytes"),
            ("The recorder, after the doorbell", r["recording_cost"] - r["unrecorded_cost"],
             "instructions a slot")]


def devices(r):
    figures = "cost", "p50", "worst", "late"
    return [("Devices", "All instructions, a device and slot", "Median to the doorbell", "Worst",
             "Late"),
            *((count, *(r[f"devices_{count}_{figure}"] for figure in figures))
              for count in guest.DEVICES if f"devices_{count}_cost" in r)]


def targets(r):
    def at_most(title, value, limit, form="{:,}"):
        return title, form.format(value), "at most " + form.format(limit), value <= limit

    def at_least(title, value, limit, form="{:,}"):
        return title, form.format(value), "at least " + form.format(limit), value >= limit

    rows = [at_most("Engine, instructions in the mean slot", r["engine_mean_insns"], 600),
            at_most("Engine, instructions in the worst slot", r["engine_worst_insns"], 3000),
            at_most("Interrupt to doorbell: median over the floor's",
                    r["module_p50"] / r["floor_p50"], 2, "{:.2f}"),
            at_least("Worst under load: the daemon's over the module's",
                     r["daemon_worst_loaded"] / r["module_worst_loaded"], 20, "{:.1f}"),
            at_most("Mailbox reads in an ordinary slot", r["mmio_reads"], 10),
            at_most("Mailbox writes, with the doorbell", r["mmio_writes"], 10),
            at_most("Memory for a device, KiB", r["device_bytes"] / KIB, 128, "{:.1f}"),
            at_least("Devices on one CPU with no late answer", r["devices_realtime"], 64),
            at_least("Simulator on the busy call, times real time",
                     r[f"simulator_speed_{host.WORKLOAD}"], 500)]
    return [("Figure", "Measured", "Target", "Met"),
            *((*row, "yes" if met else "no") for *row, met in rows)]


def simulator(r):
    return [("Scenario", "Times real time"),
            *((f"`{name}`", speed) for name, speed in under(r, "simulator_speed_").items())]


TABLES = (engine, files, functions, scenarios, simulator, planning, commit, accesses, costs,
          devices, latency, targets)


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


def refresh(page, results):
    """Replace the table after each `<!-- table NAME -->`. Also name those left as they were."""
    texts, stale = render(results), []

    def replace(found):
        if found[2] in texts:
            return f"{found[1]}{texts[found[2]]}\n"
        stale.append(found[2])
        return found[0]

    return re.sub(r"^(<!-- table (\w+) -->\n\n)(?:\|.*\n)+", replace, page, flags=re.M), stale
