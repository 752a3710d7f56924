"""The links as matrices, for solvers of the user's own."""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from beamplan._calls import Call


class Links:
    """Matrices with a row for each terminal, in the order of ``simulation.terminals``."""

    def __init__(self, java: Any) -> None:
        self._java = java

    @cached_property
    def gain_dbi(self) -> NDArray[np.float64]:
        """By terminal and beam, the antenna's gain; -inf where the beam does not reach."""
        return _matrix(self._java.gainDbi)

    @cached_property
    def snr_per_watt(self) -> NDArray[np.float64]:
        """By terminal and beam, the signal-to-noise ratio of a carrier of 1 W on one chunk.

        It is a ratio, not dB. It includes all losses, the weather, the terminal's G/T and the
        isolation between polarisations.
        """
        return _matrix(self._java.snrPerWatt)

    @cached_property
    def sinr_db(self) -> NDArray[np.float64]:
        """By terminal and chunk, the SINR under the plan; NaN where its beam lacks the chunk."""
        return _matrix(self._java.sinrDb)


def _matrix(method: Any) -> NDArray[np.float64]:
    return np.array(Call().run(method), dtype=np.float64)
