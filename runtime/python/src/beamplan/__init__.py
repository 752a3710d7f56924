"""Radio resource management for multibeam DVB-S2 satellites.

    import beamplan

    simulation = beamplan.open("europe200")
    result = simulation.optimize(slot="19:00", moves=100_000, seed=1, threads=1)
    print(result.kpis["sgm"])

Keyword arguments are the options of the commands. Java starts at the first call that needs it.
"""

from beamplan._errors import (
    BeamplanError,
    BeamplanWarning,
    InputError,
    Interrupted,
    JavaError,
    PluginError,
)
from beamplan._evaluator import INFEASIBLE, NONE, POINT, Evaluator, IndexedPlan, Search
from beamplan._flights import Flight, Sellable
from beamplan._links import Links
from beamplan._results import Bound, Comparison, Design, Explanation, Result, Schedule
from beamplan._simulation import PlanEvaluator, Simulation, build, open, plugins
from beamplan._space import SearchSpace
from beamplan._table import Table

__all__ = [
    "INFEASIBLE",
    "NONE",
    "POINT",
    "BeamplanError",
    "BeamplanWarning",
    "Bound",
    "Comparison",
    "Design",
    "Evaluator",
    "Explanation",
    "Flight",
    "IndexedPlan",
    "InputError",
    "Interrupted",
    "JavaError",
    "Links",
    "PlanEvaluator",
    "PluginError",
    "Result",
    "Schedule",
    "Search",
    "SearchSpace",
    "Sellable",
    "Simulation",
    "Table",
    "build",
    "open",
    "plugins",
]

try:
    import gymnasium
except ImportError:
    pass
else:
    gymnasium.register(
        "beamplan/Allocation-v0", "beamplan.environment:AllocationEnv", max_episode_steps=1000
    )
