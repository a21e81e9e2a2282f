from designations import deciding, schedule, todos
from tests.designations import making
from tests.designations.making import TODAY, after, daily, decide, load, review


def test_the_rule_does_not_undo_a_managers_removal(office):
    making.area(office)
    deciding.set_following(office.manager, True)
    load(office, daily(TODAY, [19]))
    schedule.keep_up()
    assert review("dca-dam").course.eventual.by is None

    decide(office, "dca-dam", "remove", grounds="The constraint was modelled wrongly.")
    schedule.keep_up()
    assert not review("dca-dam").course.eventual
    waiting = [one.text for one in todos.to_dos(office.manager)]
    assert "Proposed: Designate North as a day-ahead dynamic constrained area" in waiting

    office.at(after(6))  # the hours that the manager overruled have left the window
    load(office, daily(after(6), [19]))
    schedule.keep_up()
    assert review("dca-dam").course.eventual.by is None
