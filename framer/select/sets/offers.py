"""Each class's candidates as plain numbers, filed by section.

The sections that are told apart are `named`, and have a slot each. All the others share the last slot, as
optimistic stand-ins. Every passing design matches one offer of each class, and is worth no less than they.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from framer.calc import Array
from framer.select.sag_steps import sag_steps
from framer.select.sizing import Rows
from framer.select.state import Problem
from framer.select.ties import Flags, Pair

STAND_IN = -1
BANDS = np.array([1, 1.12, 1.3, 1.6])  # of value, over the cheapest unnamed candidate's; each gets one stand-in
# These two only rank the sections for naming.
STIFFNESS_WORTH = 0.65  # of what it costs
SPREAD = 0.1  # of a class's value


class Offers(NamedTuple):
    """A girder's candidate has an offer for each step of camber that heavier beams could tip it into."""

    candidates: Rows
    slots: Rows
    values: Array
    gains: Array  # own weight, above the least that the class can have
    needs: Array  # the sag, times EI, that gains upstream must add
    amounts: dict[str, Array]  # the least that it adds to a limit, by the limit's id

    def only(self, places: Rows) -> "Offers":
        amounts = {id: amount[places] for id, amount in self.amounts.items()}
        return Offers(*(column[places] for column in self[:-1]), amounts)  # type: ignore[arg-type,call-arg]


class Market:
    """The offers of all the classes that have a section."""

    def __init__(self, problem: Problem, candidates: Sequence[Rows], named: Rows) -> None:
        self.problem, self.named, self.unnamed_slot = problem, named, len(named)
        self._slots = np.full(len(problem.framing.setting.table.sections), self.unnamed_slot)
        self._slots[named] = np.arange(len(named))
        self.offers: dict[int, Offers] = {}
        # For each girder that can be tipped, the classes that can do so, and the sag of a unit of their gain.
        self.sources: dict[int, list[tuple[int, float]]] = {}
        for index, pool in enumerate(problem.pools):
            if not pool.undesigned:
                self.offers[index] = self._banded(self._offers(index, candidates[index]))

    def _offers(self, index: int, chosen: Rows) -> Offers:
        pool, ids = self.problem.pools[index], {tie.id for tie in self.problem.sums_of[index]}
        needs, amounts = np.zeros(len(chosen)), {}
        if "ponding" in ids and pool.case.camber_rule is not None and pool.steel:
            sources = [(i, high) for i, _, high in pool.sag_per_weight if i in self.offers and high > 0]
            reach = sum(high * self.offers[i].gains.max() for i, high in sources)
            stepped, needs, _, net, softness = np.array(sag_steps(pool, chosen, reach, every=False)[0]).T
            chosen, amounts["ponding"] = stepped.astype(np.intp), net + needs * softness
            if needs.any():
                self.sources[index] = sources
        amounts |= {id: pool.amounts(id, chosen) for id in sorted(ids - amounts.keys())}
        gains = pool.weights[chosen] - pool.lightest
        return Offers(chosen, self._slots[pool.rows[chosen]], pool.values[chosen], gains, needs, amounts)

    def _banded(self, offers: Offers) -> Offers:
        """In order of slot, with the unnamed sections merged."""
        offers = offers.only(np.lexsort((offers.values, offers.slots)))
        count = int(np.searchsorted(offers.slots, self.unnamed_slot))
        values = offers.values[count:]
        if not len(values):
            return offers
        bands = np.unique(np.searchsorted(values, values[0] * BANDS))
        starts = np.concatenate([np.arange(count), count + bands[bands < len(values)]])
        return Offers(
            np.where(starts < count, offers.candidates[starts], STAND_IN),
            offers.slots[starts],
            offers.values[starts],
            np.maximum.reduceat(offers.gains, starts),
            np.minimum.reduceat(offers.needs, starts),
            {id: np.minimum.reduceat(amount, starts) for id, amount in offers.amounts.items()},
        )

    def partners(self, pair: Pair) -> Flags:
        """Which offers of two classes may go together."""
        these, those = self.offers[pair.first].candidates, self.offers[pair.second].candidates
        table = pair.table(max(these.max(), 0) + 1, max(those.max(), 0) + 1)[np.ix_(these, those)]
        allowed: Flags = table | (these == STAND_IN)[:, None] | (those == STAND_IN)
        return allowed


def by_promise(problem: Problem, candidates: Sequence[Rows]) -> Rows:
    """The rows of the table that any class could take, the likeliest to be useful first."""
    scores = np.zeros(len(problem.framing.setting.table.sections))
    offered = np.zeros(len(scores), dtype=bool)
    for index, (pool, chosen) in enumerate(zip(problem.pools, candidates, strict=True)):
        if not pool.undesigned:
            offered[pool.rows[chosen]] = True
            for handicaps in _handicaps(problem, index, chosen):
                np.add.at(scores, pool.rows[chosen], pool.values[chosen].min() * np.exp(-handicaps / SPREAD))
    order = np.argsort(-scores, kind="stable")
    return order[offered[order]]


def _handicaps(problem: Problem, index: int, chosen: Rows) -> Iterator[Array]:
    """How much dearer each candidate is than the cheapest, less a credit where it is dearer to sag less."""
    pool = problem.pools[index]
    extra = pool.values[chosen] / pool.values[chosen].min() - 1
    if not problem.sums_of[index]:
        yield extra
    for id in sorted({tie.id for tie in problem.sums_of[index]}):
        amounts = pool.amounts(id, chosen)
        yield extra - STIFFNESS_WORTH * np.where(amounts <= amounts[:, None], extra, np.inf).min(axis=1)
