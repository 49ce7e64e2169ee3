"""Whole packages over the range. `make test-long` builds all twenty random ones."""

import pytest

import liftwright as lw
from samples import LARGEST, SMALLEST, block, random_block


@pytest.mark.parametrize("keys", [SMALLEST, LARGEST], ids=["smallest", "largest"])
def test_ends_of_the_range(keys, tmp_path):
    assert lw.build(block(keys), tmp_path).counts["sheets"] == 14


@pytest.mark.parametrize("seed", [1, *(pytest.param(seed, marks=pytest.mark.long) for seed in (0, *range(2, 20)))])
def test_random_block(seed, tmp_path):
    assert lw.build(random_block(seed), tmp_path).counts["sheets"] == 14
