import pytest

from mpm_core.dayfolder import BadInput
from mpm_core.dayfolder.matpower.case import read_case
from tests.core.matpower import CASE

TRANSFORMER = "2\t3\t0\t0.1\t0\t0\t0\t0\t1.05\t0\t1;"  # on line 16


def read(text=CASE, **options):
    return read_case("case.m", text if isinstance(text, bytes) else text.encode(), **options)


def changed(old, new):
    assert CASE.count(old) == 1
    return CASE.replace(old, new)


def test_a_case_gives_the_branches_in_service_as_the_dc_model_sees_them():
    network = read()
    assert [tuple(row.values()) for row in network.branches] == [
        ("1_2_2", "1", "2", 0.2, 100, 120),
        ("1_2_3", "1", "2", 0.2, 100, 115),
        ("2_3_1", "2", "3", 0.105, None, None),
        ("3_1_1", "3", "1", 0.1, 80, None),
    ]
    assert (network.buses, network.reference_bus) == (3, "2")
    assert network.notes == [
        "Branches that are out of service, and left out (2): 1_2_1, 3_4_1.",
        "Buses of type 4, isolated, left out with their branches (1): 5.",
        "Buses that are cut off from the main network, left out with their branches (1): 4.",
        "Phase shifters, read as plain branches (1): 3_1_1.",
        "Branches with a rateA of 0, and so no limit (1): 2_3_1.",
        "Branches with no rateB or rateC, which keep their normal limit after a contingency (1): 3_1_1.",
    ]


def test_the_other_rating_and_the_names_of_buses_can_be_chosen():
    network = read(prefers_rate_b=True, uses_bus_names=True)
    assert tuple(network.branches[0].values()) == ("1_2_2", "North HV", "O'Hara; 5%", 0.2, 100, 110)
    assert network.reference_bus == "O'Hara; 5%"


@pytest.mark.parametrize(
    "text",
    [
        CASE.replace("\n", "\r\n").encode("utf-16"),
        CASE.replace("\t", ", ").replace("\n, ", "\n"),
        CASE.replace("0;\n\t", "0; ").replace("1;\n];", "1];"),
        CASE.replace("0;\n", "0\n").replace("1;\n", "1 % ]; 'unclosed\n"),
        CASE.replace("mpc.", ""),  # version 1
        changed("\t1.05", " ... the tap\n 105e-2"),
        changed("\t0\t0\t0\t1.05", "\tInf\t0\t0\t1.05"),
        changed("mpc.version", "%{\nmpc.bus = [\n9 3;\n];\n%}\nmpc.version"),
    ],
)
def test_other_ways_to_write_a_case_give_the_same(text):
    assert read(text) == read()


def test_code_and_a_missing_reference_bus_are_pointed_out():
    network = read(changed("\t2\t3\t0\t0;", "\t2\t2\t0\t0;") + "mpc.branch(2, BR_STATUS) = 0;\n")
    assert "Code that alters a table, which is not run (1): line 28 (branch)." in network.notes
    assert network.notes[-1] == "The network has 0 buses of type 3, so 1 is made the reference bus."


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (changed(TRANSFORMER, TRANSFORMER.replace("0.1", "0.l")), "line 16: x '0.l' is not a number"),
        (changed(TRANSFORMER, TRANSFORMER.replace("0.1", "NaN")), "line 16: x 'NaN' is not a number"),
        (changed(TRANSFORMER, TRANSFORMER.replace("0.1", "0")), "line 16: x is 0"),
        (changed(TRANSFORMER, TRANSFORMER.replace("3", "9")), "line 16: bus 9 is not in mpc.bus"),
        (changed(TRANSFORMER, TRANSFORMER.replace("1.05\t", "")), "line 16: has 10 numbers, but other rows"),
        (changed(TRANSFORMER, TRANSFORMER.replace("1;", "2;")), "line 16: status '2' is not 1"),
        (changed("\t80", "\t-80"), "line 17: rateA '-80' is negative"),
        (changed("\t4\t1\t0\t0;", "\t3\t1\t0\t0;"), "line 8: bus 3 is on line 7 too"),
        (CASE[: CASE.index(TRANSFORMER)], "line 12: branch starts here, but is never closed"),
        (changed("0;\n];\n%", "0;\n%"), "line 4: bus starts here, but is never closed"),
        (changed("1;\n];", "1;\n] * 2;"), "line 20: '* 2;' after branch is code"),
        (CASE + CASE, "line 31: bus is given a second time"),
        (changed("'Spur'", "'TOWN'"), "line 25: the name of bus 4, 'TOWN', is bus 3's too"),
        (CASE.replace("\t1;", "\t0;"), "has no branch in service"),
        ("branch,from_bus\n", "is no MATPOWER case"),
    ],
)
def test_bad_input_names_its_line(text, said):
    with pytest.raises(BadInput) as raised:
        read(text, uses_bus_names=True)
    assert said in str(raised.value)
