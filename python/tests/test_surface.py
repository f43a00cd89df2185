"""The documentation, the stubs and the operator table agree with the package."""

import ast
import doctest
import runpy
from pathlib import Path

import pytest

import bezout
from bezout import _native, _operators

ROOT = Path(__file__).resolve().parents[2]


def test_the_examples_of_the_page_print_what_they_show() -> None:
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8").replace("```", "\n")
    outcome = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(page, {}, "python.md", None, 0))
    assert outcome.attempted > 0 and outcome.failed == 0
    assert doctest.testmod(bezout).failed == 0


def test_the_operator_stubs_are_current() -> None:
    script = runpy.run_path(str(ROOT / "tools/python-stubs"))
    stubs = script["STUBS"].read_text(encoding="utf-8")
    assert stubs == script["stubs"](), "run tools/python-stubs"
    assert {node.name for node in ast.parse(stubs).body if isinstance(node, ast.FunctionDef)} == set(_operators._ALL)


def test_the_native_stubs_name_what_there_is() -> None:
    for node in ast.parse((ROOT / "python/bezout/_native.pyi").read_text()).body:
        if isinstance(node, ast.ClassDef):
            names = {
                item.name if isinstance(item, ast.FunctionDef) else ast.unparse(item).split(":")[0]
                for item in node.body
            }
            assert names - {"__new__"} == {name for name in vars(getattr(_native, node.name)) if name[0] != "_"}


@pytest.mark.parametrize("row", _native.operators(), ids=lambda row: row[0])
def test_each_operator_gives_the_answer_of_its_example(row: list[str]) -> None:
    name, _, _, statement, answer = row
    function = getattr(bezout, name)
    assert function.__name__ == name and function.__doc__
    assert str(bezout.evaluate(statement)) == answer
    if ":=" in statement:
        return
    call, ring = bezout.parse(statement), {}
    if call.kind in ("over", "mod"):
        call, ring = call.operands[0], {call.kind: call.operands[1]}
    if call.name == name:
        assert str(function(*call.operands, **ring)) == answer
        assert str(function(*map(str, call.operands), **{key: str(value) for key, value in ring.items()})) == answer


def test_a_star_import_hides_no_builtin() -> None:
    names = {name: getattr(bezout, name) for name in bezout.__all__}
    assert {"factor", "Engine", "sqrt"} <= set(names) and not {"sum", "abs", "divmod"} & set(names)
    assert len(set(bezout.__all__)) == len(bezout.__all__)
