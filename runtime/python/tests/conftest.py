import json
import os
import subprocess
import sys
import textwrap
from collections.abc import Callable
from typing import Any

import pytest

import beamplan


@pytest.fixture(scope="session")
def tiny() -> beamplan.Simulation:
    return beamplan.open("tiny")


@pytest.fixture(scope="session")
def europe() -> beamplan.Simulation:
    return beamplan.open("europe200")


@pytest.fixture
def command() -> Callable[[str], Any]:
    """Runs a command of the installation, and gives its JSON."""

    def run(words: str) -> Any:
        line = [sys.executable, "-m", "beamplan", *words.split(), "--json"]
        return json.loads(subprocess.run(line, capture_output=True, check=True).stdout)

    return run


@pytest.fixture
def script() -> Callable[..., subprocess.CompletedProcess[str]]:
    """Runs a script in a new interpreter, which must end by itself and with status 0."""

    def run(text: str, **variables: str) -> subprocess.CompletedProcess[str]:
        done = subprocess.run(
            [sys.executable, "-c", textwrap.dedent(text)],
            env={**os.environ, **variables},
            capture_output=True,
            encoding="utf-8",
            timeout=120,
            check=False,
        )
        assert done.returncode == 0, done.stderr
        return done

    return run
