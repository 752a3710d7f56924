"""The shape of a search problem."""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from beamplan._json import from_java
from beamplan._table import Table


class SearchSpace:
    """The plans among which an optimizer searches. Beams, TWTAs, chunks and points are indexes.

    Beams have the order of the scenario's beam list. Under beam hopping a chunk is a hop. Where the
    payload gives each beam its own power, each beam has its own TWTA.
    """

    def __init__(self, java: Any) -> None:
        self._java = java
        self.twtas = int(java.twtas())
        """The number of TWTAs."""
        self.beams = int(java.beams())
        """The number of beams."""
        self.chunks = int(java.chunks())
        """The number of chunks of each TWTA."""
        self.points = int(java.operatingPoints().size())
        """The number of operating points."""
        self.chunks_free = bool(java.freedom().chunks())
        """Whether the payload lets chunks change hands."""
        self.points_free = bool(java.freedom().points())
        """Whether the payload lets operating points change."""
        self.max_blocks = min(int(java.maxBlocks()), self.chunks)
        """The most runs of adjacent chunks that a beam may hold."""
        self.has_floors = bool(java.hasFloors())
        """Whether a beam has a floor, or a terminal a required margin."""
        self.beta_mbps = float(java.demand().betaMbps())
        """The capacity against which SGM measures a gap."""

    @cached_property
    def twta_of(self) -> list[int]:
        """By beam, the TWTA that feeds it."""
        return [int(self._java.twtaOf(beam)) for beam in range(self.beams)]

    @cached_property
    def beams_of(self) -> list[list[int]]:
        """By TWTA, the beams that it feeds."""
        return self._lists(self.twtas, self._java.beamCount, self._java.beamOf)

    @cached_property
    def neighbours(self) -> list[list[int]]:
        """By beam, the beams of other TWTAs that interfere with it, the strongest first."""
        return self._lists(self.beams, self._java.neighbourCount, self._java.neighbour)

    @cached_property
    def groups(self) -> list[list[int]]:
        """The beams of each group that shares a limit, such as a gateway or a pool of power."""
        return self._lists(self._java.groups(), self._java.memberCount, self._java.member)

    @cached_property
    def allowed_points(self) -> list[int]:
        """The operating points to which a TWTA may go under the limits and the safeguards."""
        return [point for point in range(self.points) if self._java.allowsPoint(point)]

    @cached_property
    def operating_points(self) -> Table:
        """By point: driveDb, profile, oboDb, cimDb and dcW."""
        return Table(from_java(self._java.operatingPoints()))

    @cached_property
    def requested_mbps(self) -> NDArray[np.float64]:
        """By beam, its demand."""
        return self._by_beam(self._java.demand().requestedMbps, np.float64)

    @cached_property
    def floor_mbps(self) -> NDArray[np.float64]:
        """By beam, the capacity that it should get before anything else counts."""
        return self._by_beam(self._java.floorMbps, np.float64)

    @cached_property
    def min_chunks(self) -> NDArray[np.int64]:
        """By beam, the least number of chunks that it may hold."""
        return self._by_beam(self._java.minChunks, np.int64)

    @cached_property
    def max_chunks(self) -> NDArray[np.int64]:
        """By beam, the most chunks that it may hold."""
        return self._by_beam(self._java.maxChunks, np.int64)

    def use(self, group: int, beam: int, point: int, chunks: int) -> float:
        """What the beam uses of the group's limit with so many chunks at this point."""
        return float(self._java.use(group, beam, point, chunks))

    def _by_beam(self, value: Any, dtype: Any) -> NDArray[Any]:
        return np.fromiter(map(value, range(self.beams)), dtype)

    @staticmethod
    def _lists(length: int, count: Any, item: Any) -> list[list[int]]:
        return [[int(item(row, index)) for index in range(count(row))] for row in range(length)]
