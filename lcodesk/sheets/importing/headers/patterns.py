"""Which concepts in a header make which column, for each kind of table."""

from typing import NamedTuple

from lcodesk.sheets.columns.vocabulary import Concepts


class Pattern(NamedTuple):
    meaning: str
    needs: tuple[Concepts, ...]  # one of each
    allows: Concepts
    weak: bool  # holds only if the values agree


def _patterns(context: str, lines: str) -> tuple[Pattern, ...]:
    """A line is `meaning: what it needs + what else it may say`. `a|b` is either, and `meaning?` is weak."""
    patterns = []
    for line in filter(str.strip, lines.splitlines()):
        meaning, _, rest = line.strip().partition(":")
        needs, _, allows = rest.partition("+")
        each = tuple(frozenset(need.split("|")) for need in needs.split())
        patterns.append(
            Pattern(meaning.rstrip("?"), each, frozenset(f"{context} {allows}".split()).union(*each), "?" in meaning)
        )
    return tuple(patterns)


_PIECES = "pallets|boxes|pieces|floor"
_TIME = "time window unit_of_time first second"
_LOAD = "quantity count serial pallets boxes pieces"
_PLACE = """
    place: place
    position: lat lon + position to address
    lat: lat + position y to address
    lon: lon + position x to address
    x: x + position distance to
    y: y + position distance to
    position?: x y + position
    position?: position
    postcode: postcode + address to id
    street: street + address to serial house name
    house: house + address serial count
    city: city + address name to postcode region
    region: region + address
    country: country + address
    address: address + to first second
"""

STOPS = _patterns(
    "customer order stop delivery total visit",
    f"""
    {_PLACE}
    origin_position?: pickup|origin|from|depot lat lon + position
    origin_lat: pickup|origin|from|depot lat + position y
    origin_lon: pickup|origin|from|depot lon + position x
    origin_x: pickup|origin|from|depot x + position
    origin_y: pickup|origin|from|depot y + position
    origin_address: pickup|origin|depot address|street + from
    origin_address: from address
    origin_address: pickup|origin city|postcode|house + address from region
    origin_name: pickup|origin name|contact + from
    origin_position?: pickup|origin stop|position + arrival
    origin_address?: pickup|origin + from name stop arrival
    origin?: pickup|origin stop + from id serial name
    origin?: origin|from id|serial + address
    origin?: origin + only required
    origin?: from stop + id name
    may_be_late_min: lateness + max only {_TIME}
    turn?: turn
    together: together + vehicle id
    together: same vehicle|driver|route + id
    usual_vehicle: usual vehicle|driver|route + id name serial
    email: email + address contact first
    closed_on: closed date + to
    closed?: closed
    closed_on?: closed + to
    product_code: product id|serial
    product: product + name description
    product_unit?: measure + product quantity
    pair: related + id serial pickup
    phone: phone + serial contact first second
    notes: notes + driver
    skip?: skip + date time flag
    kind?: required
    optional?: optional
    is_depot?: depot + flag
    is_pickup?: pickup + flag
    kind?: type + pickup
    kind?: pickup delivery
    is_depot?: type + name
    weight: weight + {_LOAD} capacity measure product
    volume: volume + {_LOAD} capacity measure product
    weight: weight net
    pickup_weight: pickup weight + {_LOAD}
    pickup_volume: pickup volume + {_LOAD}
    demand: quantity + {_LOAD} id product
    demand: {_PIECES} + {_LOAD}
    pickup: pickup quantity|count|{_PIECES} + {_LOAD}
    service_min: service + time duration unit_of_time
    origin_service_min: pickup service|duration + time duration unit_of_time
    closed_from: break from + {_TIME}
    closed_to: break to + {_TIME}
    closed_span?: break + {_TIME}
    windows: window + {_TIME} pickup only arrival
    opens: from time|window + {_TIME} pickup service date arrival ready
    closes: to time|window + {_TIME} pickup service date arrival
    opens?: from + {_TIME} pickup service date arrival
    closes?: to + {_TIME} pickup service date arrival
    windows?: from to + {_TIME}
    opens?: ready + {_TIME} date
    ready_min: release + {_TIME} date
    ready_min?: ready + {_TIME}
    service_min?: order time|unit_of_time
    windows?: time + {_TIME} service
    service_min?: duration + time unit_of_time
    service_min?: time|unit_of_time
    visit_min?: setup time|duration|unit_of_time + service
    priority: priority
    held?: locked + vehicle driver route
    skills: skills + vehicle only
    skills?: cold|lift + skills only vehicle
    skills?: tags
    vehicles: only vehicle|driver + type id name
    vehicles?: vehicle type
    vehicles?: assigned
    sequence?: sequence + serial route
    vehicle: vehicle|plate + id serial name
    vehicle: driver + id serial name
    vehicle?: route + id serial name
    id: order|visit id|serial
    id: id + serial
    id: customer|stop|delivery serial
    customer: customer id|serial
    customer?: to id|serial + stop
    name: name customer|stop + first
    name: name
    name?: customer
    name?: contact + name
    id?: order
    sequence?: stop serial
    id?: serial
    id?: stop|customer
    name?: stop
    name?: description
    notes?: description
    id?: delivery
    position?: stop + arrival
    position?: to
    origin_position?: from
    address?: stop|customer + arrival
    address?: to|delivery
    origin_address?: from
    demand?: delivery
    demand?: count|capacity
    pickup?: pickup
    origin?: pickup
    house?: serial
    group?: date + time pickup route to arrival
    group?: branch|depot + id name serial
    name?: name depot|branch
    """,
)
VEHICLES = _patterns(
    "vehicle driver total",
    f"""
    overtime_cost_per_hour: overtime cost + hourly time unit_of_time
    overtime_min: overtime + max duration time unit_of_time
    break_after_min: break from driving + duration time unit_of_time max
    driving_break_min: break driving + duration time unit_of_time
    start_lat: lat + from depot origin stop position y address
    start_lon: lon + from depot origin stop position x address
    start_x: x + from depot origin stop position
    start_y: y + from depot origin stop position
    start_position?: position + from depot origin lat lon
    start_address?: from stop
    end_address?: to stop
    end_lat: lat to|stop + depot position y address
    end_lon: lon to|stop + depot position x address
    start_address: address + from depot origin
    end_address: address to + depot
    fixed_cost: cost fixed + distance trips
    cost_per_km: cost distance
    cost_per_hour: cost hourly|unit_of_time|time + shift
    break_from: break from + {_TIME}
    break_to: break to + {_TIME}
    break_span: break window + {_TIME}
    break_min: break + duration {_TIME}
    break_span?: break + {_TIME}
    gross_weight_t?: gross + weight max
    height_m?: height + extent max distance
    width_m?: width + extent max distance
    length_m?: length + extent max distance
    road_profile?: profile + route driving
    weight: weight capacity + max quantity loading
    weight: weight + max quantity loading
    volume: volume + capacity max quantity loading
    capacity: capacity + max {_LOAD} loading order delivery
    capacity: max quantity|{_PIECES} + {_LOAD}
    capacity: {_PIECES} + {_LOAD}
    max_stops: max stop|order|delivery|visit|customer + count serial
    max_trips: trips + max count serial
    count: count + quantity max
    count: serial|count|quantity available
    max_distance: distance max + driving route shift fixed trips
    max_driving_min: driving duration|time|unit_of_time + max
    max_duration_min: max duration|time|unit_of_time|shift + route
    max_duration_min?: shift|route duration|time|unit_of_time
    max_distance?: distance
    shift_start: from shift|time|window + {_TIME} only
    shift_end: to shift|time|window + {_TIME} only max
    shift_start?: from
    shift_end?: to
    shift?: shift|window + {_TIME}
    returns?: returns + depot
    end: to depot|stop + id name
    start: depot|origin + from id name stop
    start: from stop + id name
    start: from|depot postcode
    start: from id
    end: to id
    start?: from
    end?: to
    speed_factor: speed factor
    slowness: duration factor + time driving
    speed: speed
    reload_min: reload + time duration unit_of_time
    type: vehicle type + name id
    skills: skills|tags
    skills?: cold|lift + skills
    available?: available
    id: vehicle id
    id: id|name
    type: type + name id
    id: vehicle
    id: plate + serial id
    id: driver
    plate: plate + serial id
    driver: driver + name
    count?: serial
    id?: serial
    count?: quantity
    capacity?: quantity
    group?: date|branch|route + id name serial
    """,
)
DEPOTS = _patterns(
    "depot origin stop",
    f"""
    {_PLACE}
    hours: window + {_TIME} shift
    opens: from + {_TIME} shift ready
    closes: to + {_TIME} shift date
    loading_min: loading|service + time duration unit_of_time
    id: depot + id
    id: id
    name: name
    id?: serial
    id: depot|origin|stop
    group?: date|branch|route + id name serial
    """,
)
BREAKS = _patterns(
    "break",
    f"""
    break_from: from + {_TIME}
    break_to: to + {_TIME}
    break_span?: window + {_TIME}
    vehicle: vehicle|driver|route + id name
    id: id|name
    break_min: duration|time|unit_of_time + service
    """,
)
LEGS = _patterns(
    "id name serial customer driving total",
    """
    from: from|origin + stop
    to: to|stop
    distance: distance
    minutes: duration|time|unit_of_time
    distance?: cost
    """,
)
PATTERNS = {"stops": STOPS, "addresses": STOPS, "vehicles": VEHICLES, "depots": DEPOTS, "breaks": BREAKS, "legs": LEGS}
