"""One thread's search: its own tables, and the calls into the kernels."""

import math
from functools import partial
from types import SimpleNamespace
from typing import NamedTuple

import numpy as np

from lcodesk.solver import tables
from lcodesk.solver.compile.interpreted import interpreter, is_interpreted
from lcodesk.solver.rng import new_rng
from lcodesk.solver.search import entry
from lcodesk.solver.search.buffers import shared_tables, working_tables
from lcodesk.solver.search.problem import Problem
from lcodesk.solver.search.solutions import Solution, solution_of
from lcodesk.solver.search.tuning import PENALTY_FLOOR, Scales
from lcodesk.solver.tables import FORBIDDEN

_ABSENCE_STEP = 0.002  # of a stop's penalty, each time that it is found unassigned


class Score(NamedTuple):
    """Less is better."""

    missed: tuple[int, ...]  # stops left out, from the highest rank down
    cost: float


class Result(NamedTuple):
    score: Score
    solution: Solution

    @property
    def complete(self) -> bool:
        return not any(self.score.missed)


class Searcher:
    def __init__(self, problem: Problem, scales: Scales, seed: int, stream: int, stop_flag: np.ndarray) -> None:
        self.problem, self._scales = problem, scales
        arrays = shared_tables(problem) | working_tables(problem)
        arrays |= {"rng": new_rng(seed, stream), "stop_flag": stop_flag}
        self.tables = SimpleNamespace(**arrays)
        self.tally = self.tables.tally[0]
        self._directory = tables.directory_of(arrays)
        variant = problem.features.variant
        if is_interpreted():
            self._kernel = interpreter(entry.work, arrays, variant)
        else:
            self._kernel = partial(entry.VARIANTS[variant], self._directory.ctypes.data)
        self.use_hard_limits()

    def use_hard_limits(self) -> None:
        """No overload or overtime, and no saving is worth leaving a stop out."""
        self.tally["soft"], self.tally["load_penalty"], self.tally["overtime_penalty"] = False, FORBIDDEN, FORBIDDEN
        self.tally["lateness_penalty"] = FORBIDDEN
        self.tally["miss_penalty"], self.tally["absence_step"] = 1e3 * self._scales.miss_penalty, 0
        self.spread_fixed_costs(0, 0, 1)
        self.tally["repacking_share"], self.tables.stops["absences"] = 0, 0

    def use_penalties(self, packing: bool, repacking_share: float, penalty_step: float) -> None:
        """Overload, overtime and unassigned stops all have penalties, which rise while they last."""
        tally, scales = self.tally, self._scales
        tally["repacking_share"], tally["penalty_step"] = repacking_share, penalty_step
        if not tally["soft"]:
            tally["soft"], tally["overtime_penalty"] = True, scales.overtime_penalty
            tally["load_penalty"] = scales.load_penalty if packing else scales.first_load_penalty
            tally["least_load_penalty"] = scales.least_load_penalty
            tally["least_overtime_penalty"] = PENALTY_FLOOR * scales.overtime_penalty
            tally["lateness_penalty"], tally["least_lateness_penalty"] = (
                scales.lateness_penalty,
                PENALTY_FLOOR * scales.lateness_penalty,
            )
            tally["miss_penalty"], tally["absence_step"] = scales.miss_penalty, _ABSENCE_STEP

    def spread_fixed_costs(self, concavity: float, emphasis: float, usual_size: float) -> None:
        """Charge a route its fixed cost by degrees as it grows, the first stops most. At 0 the first stop pays all.

        `emphasis` is charged on top twice over: once by degrees too, and once to the first stop.
        """
        shares, fixed = self.tables.fixed_shares, self.problem.vehicle_types["fixed"]
        shares[1:] = emphasis + (1 + emphasis) * (np.arange(1, len(shares)) / usual_size) ** concavity
        self.tally["usual_entry"] = (1 + emphasis) * concavity * fixed.max() / usual_size

    def adopt(self, solution: Solution, most_used: int | None = None, own_routes: np.ndarray | None = None) -> None:
        """Go on from this solution, and forget the best so far. Routes that are not its own are left alone."""
        as_words(self.tables.nodes)[:] = as_words(solution)
        self.tally["most_used"] = len(self.problem.vehicles) if most_used is None else most_used
        self.tables.routes["closed"] = False if own_routes is None else ~own_routes
        self.tables.best["route"][: self.problem.size] = solution["route"][: self.problem.size]
        self.tables.best_missed[:] = self.problem.size + 1
        self.tally["best_cost"] = math.inf
        self._work(entry.ADOPT)

    def fill(self, stops: np.ndarray) -> None:
        """Insert these unassigned stops, in order, wherever they fit. `adopt` the solution before running it."""
        self.tables.requests["stop"][: len(stops)] = stops
        self._work(entry.FILL, len(stops))

    def make_way(self, stops: np.ndarray) -> bool:
        """As `fill`, but lower ranks are taken off where that makes room. Returns whether any of these got in."""
        self.tables.requests[: len(stops)] = 0
        self.tables.requests["stop"][: len(stops)] = stops
        self._work(entry.MAKE_WAY, len(stops))
        return bool(self.tables.requests["fits"][: len(stops)].any())

    def aim_at(self, wanted: np.ndarray) -> int:
        """Draw centres only from the stops marked, if there are any. Returns how many there are."""
        stops = np.flatnonzero(wanted & (self.tables.nodes["route"][: self.problem.size] != tables.ELSEWHERE))
        if len(stops):
            count = self.tally["centres"]
            self.tables.centres[:count] = np.resize(stops, count)
        return len(stops)

    def fit_alone(self, stops: np.ndarray) -> np.ndarray:
        """Whether each of these stops could be served if it were the only one, and its drives missed the rush."""
        limits = self.problem.vehicle_types["max_driving"]
        self.tables.vehicle_types["max_driving"] = limits * max(self.problem.day.traffic.factors)
        self.adopt(solution_of(self.problem, {}))
        self.tables.requests["stop"][: len(stops)] = stops
        self._work(entry.PROBE, len(stops))
        self.tables.vehicle_types["max_driving"] = limits
        return self.tables.requests["fits"][: len(stops)].copy()

    def run(self, rounds: int, hot: float, cold: float) -> int:
        """Returns how many rounds it ran before the stop flag was set."""
        before = int(self.tally["round"])
        if self.tally["centres"]:
            self._work(entry.RUN, rounds, hot, cold)
        return int(self.tally["round"]) - before

    @property
    def solution(self) -> Solution:
        return copied(self.tables.nodes)

    @property
    def best_score(self) -> Score:
        missed = self.tables.best_missed
        return Score(tuple(missed[::-1].tolist()), float(self.tally["best_cost"]))

    @property
    def best(self) -> Result | None:
        """Since `adopt`. None if nothing has been feasible."""
        return Result(self.best_score, copied(self.tables.best)) if self.tally["best_cost"] < math.inf else None

    def _work(self, job: int, count: int = 0, hot: float = 0, cold: float = 0) -> None:
        self._kernel(job, int(count), float(hot), float(cold))


def as_words(solution: Solution) -> np.ndarray:
    """Each node as one lump. numpy copies records field by field, which is many times slower."""
    return solution.view(f"V{solution.itemsize}")


def copied(solution: Solution) -> Solution:
    return as_words(solution).copy().view(tables.NODE)
