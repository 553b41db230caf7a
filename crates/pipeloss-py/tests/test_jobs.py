"""Each job gives the command's JSON."""

import pandas as pd
import pytest

import pipeloss

HEATED = "examples/synthetic-heated-line.toml"
OIL = {"density": "982.9 kg/m3", "consistency": "1.3305 Pa.s^n", "flow_index": 0.92}
GAS = {
    "length": "50 km",
    "diameter": "500 mm",
    "temperature": "15 degC",
    "inlet_pressure": "80 bara",
    "flow": "60 kg/s",
}


def flags(keywords):
    return [f"--{name.replace('_', '-')}={value}" for name, value in keywords.items()]


@pytest.mark.parametrize(
    ("job", "files", "keywords"),
    [
        ("line", [HEATED], {}),
        ("line", ["examples/synthetic-waxy-sizing.toml"], {"seed": 3}),
        ("fit", ["examples/synthetic-flow-curve.csv"], {"density": "1200 kg/m3"}),
        ("fit", ["examples/synthetic-rheometer-export.csv"], {"sheet": "Thin", "model": "bingham"}),
        ("rank", ["examples/synthetic-loop.csv"], {"bootstrap": 50}),
        ("calibrate", ["falconi/readings.csv"], OIL),
        ("gas", [], {**GAS, "composition": "methane=90,ethane=10"}),
        (
            "profile",
            [],
            {
                "re": 8e4,
                "diameter": "100 mm",
                "velocity": "12 m/s",
                "data": "examples/synthetic-traverse.csv",
            },
        ),
        ("annular", ["examples/annular-riser.csv"], {}),
        ("models", [], {}),
    ],
)
def test_a_job_gives_the_commands_json(command, job, files, keywords):
    assert getattr(pipeloss, job)(*files, **keywords) == command(job, *files, *flags(keywords))


def test_a_sweep_takes_a_range_or_a_list(command):
    swept = pipeloss.sweep(HEATED, flow="100 m3/h..200 m3/h:3", diameter=["14 in", "16 in"], band=False)
    assert swept == command(
        "line", HEATED, "--sweep-flow=100 m3/h..200 m3/h:3", "--sweep-diameter=14 in,16 in", "--no-band"
    )
    assert len(swept.to_dataframe()) == 6


def test_a_table_is_a_path_a_frame_or_a_dict():
    path = "examples/synthetic-flow-curve.csv"
    frame = pd.read_csv(path, comment="#")
    forms = [path, frame, frame.set_index(frame.columns[0]), {name: frame[name].to_numpy() for name in frame}]
    assert len({str(pipeloss.fit(table).samples[0].models) for table in forms}) == 1


def test_a_composition_may_be_a_dict():
    by_text = pipeloss.gas(**GAS, composition="methane=90,ethane=10")
    assert pipeloss.gas(**GAS, composition={"methane": 90, "ethane": 10}) == by_text


def test_a_remedy_is_worded_for_python():
    table = {"shear rate [1/s]": [1, 10, 100], "shear stress": [2, 5, 20]}
    with pytest.raises(pipeloss.InputError, match=r'unit=\{"shear_stress"') as caught:
        pipeloss.fit(table)
    assert "--" not in str(caught.value)
    assert pipeloss.fit(table, unit={"shear_stress": "Pa"}).samples


@pytest.mark.parametrize(
    ("call", "phrase"),
    [
        (lambda: pipeloss.gas(**{**GAS, "length": 50}), "length.*unit"),
        (lambda: pipeloss.gas(**GAS, rougness="1 mm"), "rougness"),
        (lambda: pipeloss.fit("absent.csv"), "absent.csv"),
        (lambda: pipeloss.fit([1, 2]), "a table is"),
        (lambda: pipeloss.fit({"a": [1, 2], "b": [1]}), "differ in length"),
        (lambda: pipeloss.profile(re=1e5, points=10**12), "points"),
        (lambda: pipeloss.sweep(HEATED), "flow="),
        (
            lambda: pipeloss.rank(
                "examples/synthetic-loop-readings.csv", fluid="falconi/fluid.toml", density="1 kg/L"
            ),
            "density",
        ),
    ],
)
def test_bad_input_is_named(call, phrase):
    with pytest.raises(pipeloss.InputError, match=phrase):
        call()
