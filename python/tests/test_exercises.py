"""Sheets of exercises."""

import pickle

import pytest

import bezout


def test_a_sheet_depends_on_its_seed_and_takes_topics_in_turn() -> None:
    topics = bezout.topics()[:2]
    first, again, other = (bezout.exercises(topics, count=4, seed=seed) for seed in (1, 1, 2))
    assert first.exercises == again.exercises != other.exercises and str(first) == str(again)
    assert [exercise.topic for exercise in first.exercises] == topics * 2
    assert pickle.loads(pickle.dumps(first.exercises)) == first.exercises


def test_solutions_can_be_left_out() -> None:
    sheet = bezout.exercises("crt", count=1, lang="fr")
    step = sheet.exercises[0].answer.steps[0].text.splitlines()[0]
    assert "Exercice 1" in str(sheet) and step in str(sheet) and step not in sheet.render(part="questions")


def test_unknown_topics_and_levels_are_refused() -> None:
    for topic, level in (("poetry", 1), ("crt", 4)):
        with pytest.raises(bezout.Error):
            bezout.exercises(topic, level=level)
