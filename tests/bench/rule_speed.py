"""Thousands of rounds a second of CPU time on a working day: as it is, with rush hours, and with a driving break.

    PYTHONPATH=../shared/tools python tests/bench/rule_speed.py wholesale-300-1 service-150-1

Run it with a Python that also has the packages of ../shared/tools/requirements.txt.
"""

import sys
import time
from dataclasses import replace
from statistics import fmean

from race_workdays import as_lcodesk
from workdays import workday

from lcodesk import Plan, Rush, Window
from lcodesk.api.vetting import vetted_document
from lcodesk.solver.options import Options
from lcodesk.solver.orders import assignment_of
from lcodesk.solver.search.effort import Effort
from lcodesk.solver.search.stages import search
from lcodesk.solver.search.tuning import tuning_for
from lcodesk.solver.warmup import load_kernels

RUSH_HOURS = (Rush(Window(7 * 60, 9 * 60), 1.4), Rush(Window(16 * 60, 18 * 60), 1.3))


def thousands(day, seed):
    assignment = assignment_of(day, Plan())
    load_kernels(assignment.features.variant)
    effort, began = Effort(Options(seconds=2), len(day.stops), None, None), time.process_time()
    search(assignment, effort, seed, 1, tuning_for(assignment.features))
    return effort.rounds / (time.process_time() - began) / 1000


if __name__ == "__main__":
    for name in sys.argv[1:]:
        day = vetted_document(as_lcodesk(workday(name))).day
        days = (
            day,
            replace(day, settings=replace(day.settings, rush_hours=RUSH_HOURS)),
            replace(day, vehicles=tuple(replace(van, break_after_min=120) for van in day.vehicles)),
        )
        runs = [[thousands(each, seed) for each in days] for seed in (1, 2, 3)]  # in turn, so that noise falls on all
        print(name, *(f"{fmean(column):.0f}" for column in zip(*runs, strict=True)))
