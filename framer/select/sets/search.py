"""Proves a floor under `max_sections` one set of sections at a time.

With a limit on the sum of a bay's sags, the MILP's own bound is weak: it takes half each of twice as many
sections. Once the set is fixed the MILP is small, and two quicker bounds rule out nearly every set.
"""

import math
import time

import numpy as np

from framer.select.proof import PROVEN, Proof, Prover
from framer.select.sets.elimination import Elimination
from framer.select.sets.listing import Listing, Sets
from framer.select.sets.offers import Market, by_promise
from framer.select.sets.tables import tables_of
from framer.select.sizing import Rows
from framer.select.state import Problem, State

NAMED = 47  # sections that are told apart in one round
FEWEST_NEW = 8  # in each later round
FIRST_LOOK = 1000  # sets, for a good design to measure the rest against
LARGEST = 30_000
VAGUE_STAGES = 2
BATCH = 400_000  # entries of one table for all the sets that are bounded at once
# Past any of these, the sets are too alike to be told apart, and one MILP takes all that is left.
MOST_VISITS = 4_000_000
MOST_ENTRIES = 40_000_000
MOST_SOLVES = 100


class SetSearch:
    """Looks for a design better than both `best` and `ceiling`."""

    def __init__(self, problem: Problem, best: State | None, ceiling: float, deadline: float) -> None:
        self.problem, self.best, self.deadline = problem, best, deadline
        self.ceiling, self.bound = min(ceiling, best.value if best else math.inf), problem.bound
        self.most = problem.ties.max_sections or 0
        self.rows = np.arange(len(problem.framing.setting.table.sections))  # that a better design could use
        self.sizes = [min(int(1.2 * self.most**3 * 12**stage), LARGEST) for stage in range(3)]
        self.solved: set[frozenset[int]] = set()

    def run(self) -> Proof:
        named: Rows | None = self.rows[:0]
        seen = named
        while named is not None and not self._late:
            candidates = self._prover(self.rows).candidates()
            if candidates is None:
                return Proof(self.best, self.ceiling)
            waiting = by_promise(self.problem, candidates)
            new = waiting[~np.isin(waiting, seen)][: max(NAMED - len(named), FEWEST_NEW)]
            if not len(new):
                break
            named = self._round(Market(self.problem, candidates, np.union1d(named, new)), seen)
            seen = np.union1d(seen, new)
            if self.bound >= self.ceiling * (1 - PROVEN):
                return Proof(self.best, self.ceiling)
        return self._prover(self.rows).run(self.bound)

    @property
    def _late(self) -> bool:
        return time.monotonic() > self.deadline

    def _prover(self, rows: Rows) -> Prover:
        return Prover(self.problem, self.best, self.ceiling, self.deadline, rows)

    def _round(self, market: Market, seen: Rows) -> Rows | None:
        """Settles the sets of named sections. Gives those that might yet go with an unnamed one."""
        listing, elimination = Listing(tables_of(market), self.most), Elimination(market)
        if seen is not None and not len(seen):
            self._settle(elimination, listing.likeliest(self.ceiling, FIRST_LOOK), 15)
            if self.best and len(set(self.best.rows)) < self.most:
                return None
        sets = self._listed(listing)
        if sets is None:
            return None
        old = np.isin(sets.slots, np.flatnonzero(np.isin(market.named, seen))).all(axis=1)
        sets = self._settle(elimination, Sets(sets.slots[~old], sets.bounds[~old]), MOST_SOLVES)
        self.bound = max(self.bound, float(sets.bounds.min(initial=np.inf)))
        slots, unnamed = np.unique(sets.slots), market.unnamed_slot
        kept = market.named[slots[slots < unnamed]]
        self.rows = np.union1d(kept, np.setdiff1d(self.rows, market.named)) if unnamed in slots else kept
        return kept if (sets.slots == unnamed).any(axis=1).all() and len(kept) <= NAMED else None

    def _listed(self, listing: Listing) -> Sets | None:
        found, count = [], 0
        for sets in listing.below(self.ceiling):
            found.append(sets)
            count += len(sets.bounds)
            if count * self.sizes[0] > MOST_ENTRIES or listing.visited > MOST_VISITS or self._late:
                return None
        return Sets(np.concatenate([s.slots for s in found]), np.concatenate([s.bounds for s in found]))

    def _settle(self, elimination: Elimination, sets: Sets, solves: int) -> Sets:
        """Always works on the set with the lowest bound. Gives those that might still beat the ceiling."""
        market, bounds = elimination.market, sets.bounds.astype(float)
        vague, stages = (sets.slots == market.unnamed_slot).any(axis=1), np.zeros(len(bounds), dtype=int)
        last = np.where(vague, VAGUE_STAGES, len(self.sizes) + 1)
        while len(waiting := np.flatnonzero((stages < last) & (bounds < self.ceiling))) and not self._late:
            waiting = waiting[bounds[waiting].argsort(kind="stable")]
            first, stage = waiting[0], stages[waiting[0]]
            if stage < len(self.sizes):
                batch = waiting[(stages[waiting] == stage) & (vague[waiting] == vague[first])][: max(BATCH // self.sizes[stage], 1)][:64 if stage else None]
                bounds[batch] = np.maximum(bounds[batch], elimination.bounds(sets.slots[batch], self.sizes[stage]))
                stages[batch] += 1
                continue
            rows = market.named[sets.slots[first]]
            if frozenset(rows.tolist()) not in self.solved:
                if len(self.solved) >= solves:
                    break
                proof = self._prover(rows).run(bounds[first], settle=False)
                if proof.best is not None and proof.best.value < self.ceiling:
                    self.best, self.ceiling = proof.best, proof.best.value
                if proof.note:
                    break
                self.solved.add(frozenset(rows.tolist()))
            bounds[first] = np.inf
        left = bounds < self.ceiling
        return Sets(sets.slots[left], bounds[left])
