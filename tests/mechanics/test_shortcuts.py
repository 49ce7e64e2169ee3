"""Skipped options and replayed steps change nothing."""

import random

import pytest

import liftwright as lw
from liftwright._inputs.keys import Factor
from liftwright._inputs.parameters import keys_of, plain_values
from liftwright._mechanics.calculation import PLAIN, Calculation, remembered
from samples import RANDOM


def outcome(machine, given):
    try:
        calc, sizes = machine.size(given)
    except lw.SizingError:
        return "refused"
    return calc.log, sizes


@pytest.mark.parametrize("seed", [*range(8), *(pytest.param(seed, marks=pytest.mark.long) for seed in range(8, 38))])
@pytest.mark.parametrize("name", RANDOM)
def test_the_plain_search_finds_the_same(name, seed):
    design, dice = RANDOM[name](seed), random.Random(seed)
    given, keys = plain_values(design._parameters), keys_of(type(design._parameters))
    factors = [key for key in given if isinstance(keys[key], Factor) and key.startswith("factors.")]
    for key in dice.sample(factors, 3):
        given[key] = min(keys[key].high, max(keys[key].low, given[key] * dice.uniform(0.6, 1.2)))
    for key in dice.sample(
        [key for key in design.sizes if f"{key.partition('.')[0]}.yield_strength" in keys], seed % 3
    ):
        table = key.partition(".")[0]
        given |= {key: design.sizes[key], f"{table}.yield_strength": 700.0, f"{table}.tensile_strength": 900.0}
    assert outcome(design._machine, given) == outcome(design._machine, given | {PLAIN: True})


def test_a_step_is_replayed_only_while_what_it_read_is_the_same():
    calls = []

    @remembered
    def step(calc, length):
        calls.append(length)
        return calc.size("width", 2 * length)

    cases = [({}, 1), ({"other": 5}, 1), ({"width": 7}, 1), ({"width": 7}, 3), ({}, 1)]
    assert [step(Calculation(given), length) for given, length in cases] == [2, 2, 7, 7, 2]
    assert calls == [1, 1, 3, 1]
