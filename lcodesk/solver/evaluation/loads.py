"""Overload with several units, pickups and trips. Units are weighted so that their excesses can be added.

A vehicle that cannot reload keeps its totals at its start node, and they change in constant time. One that can keeps
each trip's at all of the trip's nodes.
"""

from lcodesk.solver.compile.jit import inline
from lcodesk.solver.compile.variants import full_only, is_special
from lcodesk.solver.tables import Record, State


@inline
def _overload(s: State, node: int, unit: int, delivered: float, picked: float, capacity: float) -> float:
    """The greatest on the trip that begins at `node`. It walks only while the pickups ahead could set a new peak.

    A pair's drop is a negative pickup, so with pairs that cannot be told.
    """
    peak, load, first = max(delivered, picked, capacity), delivered, node
    while (
        node < s.rules.stops and (node == first or not s.nodes[node].reloads)
        if is_special(s) and s.rules.has_pairs
        else load + picked > peak
    ):
        amount = s.amounts[node, unit]
        load, picked = load + amount.pickup - amount.delivery, picked - amount.pickup
        peak, node = max(peak, load), s.nodes[node].next
    return peak - capacity


@full_only
def add_load(s: State, route: Record, stop: int, sign: float) -> None:
    for unit in range(s.rules.units):
        load, amount = s.loads[route.start, unit], s.amounts[stop, unit]
        load.delivered += sign * amount.delivery
        load.picked += sign * amount.pickup


@inline
def excess_of_totals(s: State, route: Record, newcomer: int) -> float:
    """Of a vehicle that cannot reload. A `newcomer` is on trial: it is linked in, but not in the totals."""
    total = 0.0
    for unit in range(s.rules.units):
        load, limit = s.loads[route.start, unit], s.limits[route.type, unit]
        delivered, picked = load.delivered, load.picked
        if newcomer >= 0:
            delivered += s.amounts[newcomer, unit].delivery
            picked += s.amounts[newcomer, unit].pickup
        excess = _overload(s, s.nodes[route.start].next, unit, delivered, picked, limit.capacity)
        total += limit.weight * excess
        if newcomer < 0:
            load.excess = excess
    return total


@full_only
def walked_excess(s: State, route: Record, keeps: bool) -> float:
    """The sum over trips and units of the greatest overload. If it `keeps`, the nodes learn their trip's loads."""
    total = 0.0
    for unit in range(s.rules.units):
        limit, first, head = s.limits[route.type, unit], route.start, s.nodes[route.start].next
        while True:
            delivered, picked, node = 0.0, 0.0, head
            # Within a round, a vehicle that cannot reload may hold another's trips. Its totals must count them all.
            while node != route.end and (node == head or not (route.may_reload and s.nodes[node].reloads)):
                delivered += s.amounts[node, unit].delivery
                picked += s.amounts[node, unit].pickup
                node = s.nodes[node].next
            excess = _overload(s, head, unit, delivered, picked, limit.capacity)
            total += limit.weight * excess
            while keeps and first != node:
                load = s.loads[first, unit]
                load.delivered, load.picked, load.excess = delivered, picked, excess
                first = s.nodes[first].next if route.may_reload else node
            if node == route.end:
                break
            head = node
    return total


@full_only
def reweigh(s: State, route: Record) -> None:
    """After `add_load`."""
    route.excess = walked_excess(s, route, True) if route.may_reload else excess_of_totals(s, route, -1)


@inline
def least_added_excess(s: State, route: Record, stop: int, mate: int) -> tuple[float, bool]:
    """On joining the trip whose loads node `mate` has, or making a new one if that is -1; and whether that is exact."""
    added, is_exact = 0.0, not s.rules.has_pairs
    for unit in range(s.rules.units):
        amount, limit = s.amounts[stop, unit], s.limits[route.type, unit]
        delivered, picked, excess = amount.delivery, amount.pickup, 0.0
        if mate >= 0:
            load = s.loads[mate, unit]
            delivered, picked, excess = delivered + load.delivered, picked + load.picked, load.excess
            is_exact &= (picked == 0) | (delivered + picked <= limit.capacity)
        added += limit.weight * max(max(delivered, picked) - limit.capacity - excess, 0.0)
    return added, is_exact
