import pytest

from paretoshop.formats.mappings.capture import capture
from paretoshop.formats.mappings.choice import Offer
from paretoshop.formats.options import ImportOptions
from paretoshop.formats.reading import File, examine_with
from paretoshop.model.errors import InputError, validated
from tests.support.sheets import imported


def reading(heading, words, offer=None, **options):
    rows = "".join(f"J{number},{7 * number + 3},{word}\n" for number, word in enumerate(words))
    files = [File(f"Job,Time,{heading}\n{rows}".encode(), "orders.csv")]
    return examine_with(files, ImportOptions(**options), offer or Offer([], insists=False))


def weights(read):
    return [job.weight for job in read.instances[0].jobs]


@pytest.mark.parametrize(
    ("heading", "words"),
    [
        ("Priority", ["URGENT", "High", "normal", "Low"]),
        ("Weight", ["Rush", "2", "Medium", "Low priority"]),
        ("Order priority", ["1 - Critical", "2 - High", "3 - Normal", "4 - Low"]),
        ("Priorität", ["Eilig", "Hoch", "Mittel", "Niedrig"]),
        ("Priorité", ["Très haute", "Élevée", "Moyenne", "Basse"]),
        ("Prioridad", ["Urgente", "Alta", "Media", "Baja"]),
        ("Prioridade", ["Crítica", "Alta", "Média", "Baixa"]),
        ("Öncelik", ["Acil", "Yüksek", "Orta", "Düşük"]),
        ("Приоритет", ["Срочно", "Высокий", "Средний", "Низкий"]),
        ("优先级", ["紧急", "高", "中", "低"]),
        ("우선순위", ["긴급", "높음", "보통", "낮음"]),
    ],
)
def test_words_become_weights(heading, words):
    assert weights(reading(heading, words)) == [4, 2, 1, 0.5]


def test_the_reading_is_said_and_the_words_are_kept():
    read = reading("Priority", ["Low", "High", "", "Sample", "high"])
    assert weights(read) == [0.5, 2, 1, 1, 2]
    assert read.report.priorities == {"High": 2, "Sample": 1, "Low": 0.5}
    assert "High = 2, Sample = 1, Low = 0.5" in read.report.notes[0]
    assert "not known, so they count as normal: 'Sample'" in read.report.notes[1]
    assert read.instances[0].jobs[0].details == {"Priority": "Low"}


def test_an_option_changes_the_weights_and_a_mapping_keeps_it():
    options = {"priorities": ["high=10", "A = 2,5"]}
    first = reading("Priority", ["High", "A", "Low"], **options)
    assert weights(first) == [10, 2.5, 0.5]
    offer = Offer.of(capture("Orders", ImportOptions(**options), first.report))
    assert weights(reading("Priority", ["a", "HIGH"], offer)) == [2.5, 10]


def test_words_that_say_no_order_are_not_guessed():
    assert weights(reading("Priority", ["A", "B", "A"])) == [1, 1, 1]
    problems = reading("Priority", ["A", "B", "A"], roles=["Priority=weight"]).report.problems
    assert [(each.row, "'priorities'" in each.message) for each in problems] == [
        (2, True),
        (3, True),
    ]


def test_a_slip_among_numbers_is_still_a_fault():
    assert [each.row for each in reading("Weight", ["High", "3", "3x"]).report.problems] == [4]


@pytest.mark.parametrize("entry", ["High", "=3", "High=-1", "High=lots", "High=1,250"])
def test_a_faulty_entry_is_refused(entry):
    with pytest.raises(InputError, match="priorities: should be a word and its weight"):
        validated(ImportOptions, {"priorities": [entry]})


def test_a_quantity_that_multiplies_the_times_is_kept_for_the_work_lists():
    files = [File(b"Order,Qty,Saw (min/pc)\nA,20,3\nB,5,1\n", "orders.csv")]
    job = examine_with(files, ImportOptions(), Offer([], insists=False)).instances[0].jobs[0]
    assert (job.processing, job.details) == (60, {"Qty": "20"})


def test_orders_that_are_joined_to_master_data_have_priorities_too():
    orders = "Order,Product,Quantity,Priority\nO1,Bolt,10,High\nO2,Nut,20,Low"
    jobs = imported(orders, "Product,Time per piece\nBolt,3\nNut,2").jobs
    assert [job.weight for job in jobs] == [2, 0.5]
