"""The examples in the manual and the README run, and print what is shown."""

import doctest
import re
import shutil

import fluids
import pytest
from conftest import REPOSITORY

import pipeloss

MANUAL = (REPOSITORY / "docs/python.md").read_text()


def test_the_manuals_examples(tmp_path, monkeypatch):
    shutil.copytree(REPOSITORY / "datasets", tmp_path / "datasets")
    monkeypatch.chdir(tmp_path)
    examples = "\n".join(re.findall(r"```pycon\n(.*?)```", MANUAL, re.DOTALL))
    test = doctest.DocTestParser().get_doctest(examples, {}, "python.md", None, 0)
    failed, run = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE).run(test)
    assert failed == 0 and run >= 15


def test_the_packages_readme(capsys):
    exec(
        re.search(
            r"```python\n(.*?)```", (REPOSITORY / "crates/pipeloss-py/README.md").read_text(), re.DOTALL
        )[1]
    )
    assert len(capsys.readouterr().out.splitlines()) == 2


def test_each_call_of_fluids_agrees_with_ours():
    rows = re.findall(r"^\| `(fluids\..*?)` \| `(pipeloss\..*?)` \|", MANUAL, re.MULTILINE)
    assert len(rows) >= 5
    for theirs, ours in rows:
        names = {"fluids": fluids, "pipeloss": pipeloss}
        assert eval(ours, names) == pytest.approx(eval(theirs, names), rel=2e-3), theirs
