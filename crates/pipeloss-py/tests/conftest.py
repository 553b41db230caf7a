import json
import subprocess
import sys
from pathlib import Path

import pytest

REPOSITORY = Path(__file__).parents[3]


@pytest.fixture(autouse=True)
def among_the_datasets(monkeypatch):
    monkeypatch.chdir(REPOSITORY / "datasets")


@pytest.fixture
def command():
    """The JSON of the `pipeloss` command that the wheel installed."""

    def run(*args):
        program = Path(sys.executable).with_name("pipeloss")
        done = subprocess.run([program, *map(str, args), "--format", "json"], capture_output=True, check=True)
        return json.loads(done.stdout)

    return run


@pytest.fixture
def case():
    return {
        "fluid": {"model": "newtonian", "viscosity": "500 cP", "density": "950 kg/m3"},
        "flow": {"rate": "100 m3/h"},
        "segment": [{"length": "10 km", "diameter": "300 mm"}],
    }
