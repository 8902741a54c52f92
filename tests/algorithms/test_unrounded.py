from hypothesis import given
from hypothesis import strategies as st

from paretoshop.algorithms.unrounded import Unrounded
from paretoshop.model.objectives import OBJECTIVES, WORKLOAD
from paretoshop.model.schedule import evaluate
from tests.support.instances import dated_instances, random_sequences


@given(dated_instances(decimals=st.sampled_from([0, 1, 2.5, 30])), st.integers(0, 99))
def test_the_values_are_the_reference_evaluators(instance, seed):
    on_lines = {name: each for name, each in OBJECTIVES.items() if each.term != WORKLOAD}
    unrounded = Unrounded(instance, list(on_lines.values()))
    for sequences in random_sequences(instance, seed), random_sequences(instance, seed + 1):
        assert unrounded.values(sequences) == evaluate(instance, sequences, list(on_lines))
