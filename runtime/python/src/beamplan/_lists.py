"""A scenario's three lists as tables, with the columns that ``build`` takes."""

from typing import Any

from beamplan._json import from_java
from beamplan._table import Table

_NO_LIMIT = 2**31 - 1

# The optional columns of a beam: each one's key in Java, and the value that means "not given".
_BEAM_COLUMNS = {
    "min_chunks": ("minChunks", 1),
    "max_chunks": ("maxChunks", _NO_LIMIT),
    "min_mbps": ("minMbps", 0),
    "polarisation": ("polarisation", ""),
    "gateway": ("gateway", ""),
    "pool": ("pool", ""),
}


def beams(simulation: Any) -> Table:
    """A row for each beam of a Java simulation."""
    twtas = from_java(simulation.scenario().twtas())
    rows = [
        {"beam": beam["id"], "twta": twtas[beam["twta"]], "colour": beam["colour"]}
        | _position(beam["centre"])
        | {name: beam[key] for name, (key, absent) in _BEAM_COLUMNS.items() if beam[key] != absent}
        | ({"max_eirp_density": beam["eirpDensityDbwMhz"]} if "eirpDensityDbwMhz" in beam else {})
        for beam in from_java(simulation.scenario().beams())
    ]
    return _with_model_columns(rows, simulation, "beams")


def terminals(simulation: Any, beam_list: Table) -> Table:
    """A row for each terminal."""
    rows = [
        {"terminal": terminal["id"], "beam": beam_list.rows[terminal["beam"]]["beam"]}
        | _position(terminal["position"])
        | ({"g_over_t_db_k": terminal["gOverTDbK"]} if "gOverTDbK" in terminal else {})
        | ({"pinned": True} if terminal["pinned"] else {})
        for terminal in from_java(simulation.scenario().terminals())
    ]
    return _with_model_columns(rows, simulation, "terminals")


def demand(simulation: Any, beam_list: Table, terminal_list: Table) -> Table:
    """A row for each beam or each terminal, and a column for each slot."""
    by_terminal = simulation.scenario().demandByTerminal()
    key, owners = ("terminal", terminal_list) if by_terminal else ("beam", beam_list)
    slots = from_java(simulation.scenario().slots())
    rows = [{key: row[key]} | {slot["name"]: 0.0 for slot in slots} for row in owners.rows]
    for slot in slots:
        asking = slot.get("byTerminal", {"mbps": slot["requestedMbps"]})
        for index, mbps in zip(
            asking.get("terminals", range(len(rows))), asking["mbps"], strict=True
        ):
            rows[index][slot["name"]] = mbps
    return Table(rows)


def _position(position: dict[str, float]) -> dict[str, Any]:
    return {"latitude_deg": position["latitudeDeg"], "longitude_deg": position["longitudeDeg"]}


def _with_model_columns(rows: list[dict[str, Any]], simulation: Any, key: str) -> Table:
    for name, cells in from_java(simulation.modelColumns(key)).items():
        for index, cell in cells.items():
            rows[int(index)][name] = cell
    return Table(rows)
