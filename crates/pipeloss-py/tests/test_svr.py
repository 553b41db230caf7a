import pickle

import numpy as np
import pandas as pd
import pytest
from sklearn.base import clone, is_regressor
from sklearn.model_selection import GridSearchCV, cross_val_score
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

import pipeloss

QUICK = {"particles": 8, "generations": 5, "portable": True}
X = np.random.default_rng(1).uniform(1, 2, (60, 2))
Y = X[:, 0] ** 2 + X[:, 1]


def test_it_is_a_scikit_learn_regressor():
    svr = pipeloss.SVR(**QUICK)
    assert is_regressor(svr) and clone(svr).get_params() == svr.get_params()
    assert cross_val_score(make_pipeline(StandardScaler(), svr), X, Y, cv=3).min() > 0.98
    assert GridSearchCV(svr, {"epsilon": [0.01, 0.3]}, cv=2).fit(X, Y).best_params_ == {"epsilon": 0.01}


def test_columns_are_found_by_name_and_the_model_outlives_a_copy(tmp_path):
    frame = pd.DataFrame(X, columns=["a", "b"])
    svr = pipeloss.SVR(**QUICK).fit(frame, Y)
    svr.save(tmp_path / "model.json")
    for copy in (svr, pickle.loads(pickle.dumps(svr)), pipeloss.SVR.load(tmp_path / "model.json")):
        assert copy.predict(frame[["b", "a"]]).tolist() == svr.predict(X).tolist()


def test_training_on_a_table_gives_the_commands_model(command, tmp_path):
    table, saved = "liu/synthetic-annular.csv", tmp_path / "model.json"
    flags = [
        "--target=interfacial_fanning",
        "--particles=8",
        "--generations=5",
        "--portable",
        f"--save={saved}",
    ]
    expected = command("svr", "train", table, *flags)
    svr = pipeloss.SVR(**QUICK)
    assert svr.train(table, "interfacial_fanning").test == expected["test"]
    assert svr.to_json() == saved.read_text()
    assert svr.predict(table).tolist() == command("svr", "predict", saved, table)["predictions"]
    assert pipeloss.annular(table, svr=svr).scores == command("annular", table, "--svr", saved)["scores"]


def test_the_defaults_are_the_commands(command, tmp_path):
    table, saved = tmp_path / "synthetic.csv", tmp_path / "model.json"
    pd.DataFrame({"x": X[:12, 0], "y": Y[:12]}).to_csv(table, index=False)
    command("svr", "train", table, "--target=y", f"--save={saved}")
    svr = pipeloss.SVR()
    svr.train(table, "y")
    assert svr.to_json() == saved.read_text()


def test_extrapolation_warns():
    with pytest.warns(pipeloss.PipelossWarning, match="outside"):
        pipeloss.SVR(**QUICK).fit(X, Y).predict([[9.0, 9.0]])


@pytest.mark.parametrize(
    "call",
    [
        lambda svr: svr.predict(X),
        lambda svr: svr.fit(X, Y[1:]),
        lambda svr: svr.fit(X[:, 0], Y),
        lambda svr: svr.fit(X[:0], Y[:0]),
        lambda svr: svr.fit(X[:, :0], Y),
        lambda svr: svr.fit(X * np.nan, Y),
        lambda svr: svr.fit(X, Y).predict(X[:, :1]),
        lambda svr: svr.set_params(particles=10**15).fit(X, Y),
        lambda svr: svr.set_params(C=1),
    ],
)
def test_bad_input_is_a_pipeloss_error(call):
    with pytest.raises(pipeloss.PipelossError) as caught:
        call(pipeloss.SVR(**QUICK))
    assert "failed inside" not in str(caught.value)
