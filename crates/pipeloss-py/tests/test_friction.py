import multiprocessing
import threading
import tracemalloc

import fluids
import numpy as np
import pandas as pd
import pytest

import pipeloss


def test_colebrook_agrees_with_fluids():
    ours = pipeloss.friction(1e5, relative_roughness=1e-4, model="colebrook")
    assert ours.darcy == pytest.approx(fluids.Colebrook(1e5, 1e-4), rel=1e-10)
    assert isinstance(ours.fanning, float) and ours.darcy == 4 * ours.fanning


def test_a_number_gives_the_commands_bits(command):
    expected = command("friction", "--re", 2e4, "--n", 0.6, "--band")
    ours = pipeloss.friction(20000, n=0.6, band=True)
    for name in ("fanning", "darcy", "fanning_low", "fanning_high"):
        assert getattr(ours, name) == expected[name]
        assert getattr(pipeloss.friction([2e4], n=0.6, band=True), name).tolist() == [expected[name]]


@pytest.mark.parametrize(
    "kind",
    [
        list,
        tuple,
        np.array,
        pd.Series,
        np.float32,
        lambda v: np.array(v, ">f8"),
        lambda v: np.repeat(v, 2)[::2],
    ],
)
def test_any_array_gives_the_same_factors(kind):
    re = [1000, 20000, 500000]
    assert pipeloss.friction(kind(re)).fanning.tolist() == [pipeloss.friction(one).fanning for one in re]


def test_arguments_broadcast():
    grid = pipeloss.friction(np.array([[1e4], [1e5]]), n=[0.5, 0.8, 1.0]).fanning
    assert grid.shape == (2, 3) and grid[1, 0] == pipeloss.friction(1e5, n=0.5).fanning
    assert pipeloss.friction([]).fanning.shape == (0,)
    assert pipeloss.friction(np.int64(1000)).darcy == 0.064


@pytest.mark.parametrize(
    ("arguments", "phrase"),
    [
        ({"re": [1e4, -1]}, "at index 1"),
        ({"re": np.ma.masked_equal([1e4, 2e4], 2e4)}, "at index 1"),
        ({"re": float("nan")}, "NaN"),
        ({"re": "fast"}, "pure numbers"),
        ({"re": 10**400}, "pure numbers"),
        ({"re": [1e4, 2e4], "n": [1, 1, 1]}, "broadcast"),
        ({"re": pd.Series([1e4, 2e4]), "n": pd.Series([1, 0.5], index=[1, 0])}, "align"),
        ({"re": 1e4, "model": "colebruk"}, "colebrook"),
    ],
)
def test_bad_arguments_are_named(arguments, phrase):
    with pytest.raises(pipeloss.PipelossError, match=phrase):
        pipeloss.friction(**arguments)


def test_many_doubts_make_one_warning_at_the_callers_line():
    with pytest.warns(pipeloss.PipelossWarning, match="at index 1: .*likewise 1 more") as caught:
        pipeloss.friction([1e5, 3000, 3100])
    assert [warning.filename for warning in caught] == [__file__]


def test_only_the_result_is_allocated():
    re = np.full(1_000_000, 1e5)
    pipeloss.friction(re[:9])
    tracemalloc.start()
    pipeloss.friction(pd.Series(re, copy=False), n=0.8)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert re.nbytes <= peak < 1.1 * re.nbytes


def many(re):
    return pipeloss.friction(np.full(100_000, re)).fanning[-1]


def test_threads_and_forked_children_get_the_same_answer():
    expected, found = many(1e5), []
    threads = [threading.Thread(target=lambda: found.append(many(1e5))) for _ in range(3)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    if "fork" in multiprocessing.get_all_start_methods():
        with multiprocessing.get_context("fork").Pool(1) as pool:
            found.append(pool.apply_async(many, [1e5]).get(60))
    assert len(found) >= 3 and set(found) == {expected}
