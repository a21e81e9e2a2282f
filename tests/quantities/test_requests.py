"""A participant's view of its reference values, its requests, and independent review, through the pages."""

from datetime import date

import pytest
from django.core import mail

from referencequantities import changerequests, proposals, reviews, todos
from referencequantities.models import ChangeRequest, Proposal, Review, Version
from tests import days
from tests.days import DAY
from tests.office import file, refusal, words
from tests.quantities import desk
from tests.quantities.desk import PLAIN
from tests.replay import built_once
from tests.site.routes import api

PORTAL, STAFF = "/portal/reference-values", "/reference-values"
ABOUT = {"kind": "quantity", "product": "ENERGY", "market": "", "text": "A bearing limits it."}
TODAY = date(2026, 7, 6)


@pytest.fixture
@built_once
def asked(office):
    desk.resources(office)
    desk.register(office)
    sent = {**ABOUT, "ground": "capability", "starts": DAY, "attachments": [file("test.txt", "82 MW")]}
    office.client(office.birch).post(f"{PORTAL}/change/HYDRO/", sent)
    return ChangeRequest.objects.get()


def to_do(user):
    return [one.text.partition(" RV-")[0] for one in todos.to_dos(user)]


def seen_by_birch(office, asked):
    return words(office.client(office.birch).get(f"{PORTAL}/requests/{asked.pk}/"))


def answer(office, asked, starts=DAY):
    return desk.proposed(office, PLAIN + "HYDRO,ENERGY,82\n", starts, request=ChangeRequest.objects.get(pk=asked.pk))


def reported(office, asked, reviewer="Ash Engineering"):
    reviews.assign(office.analyst, asked, reviewer, "Whether 82 MW is right.")
    reviews.record_report(office.analyst, asked, TODAY, "It is 80 MW.", [("report.txt", b"80 MW")])


@pytest.mark.database
def test_a_request_is_proposed_on_and_registered(office, asked):
    case, analyst = office.opened(office.load(days.physical(reference_quantities=None))), office.client(office.analyst)
    assert (to_do(office.analyst), to_do(office.approver)) == (["Propose values for"], [])
    typed = {"product": "ENERGY", "starts": DAY, "mw0": "82.5"}
    preview = analyst.post(f"{STAFF}/propose/HYDRO/?request={asked.pk}", typed).url
    assert "1 loaded day will be assessed again" in words(analyst.get(preview))
    assert office.client(office.approver).get(preview).status_code == 404 and "82.5" not in seen_by_birch(office, asked)

    mail.outbox.clear()
    analyst.post(preview, {"action": "propose", "reason": "The test shows it."})
    office.work()
    assert [(one.to, "HYDRO" in one.body) for one in mail.outbox] == [([office.birch.email], False)]
    assert "82.5 MW" in seen_by_birch(office, asked)
    assert (to_do(office.analyst), to_do(office.approver)) == ([], ["Register or refuse the values for"])

    office.client(office.approver).post(preview, {"action": "register", "comment": "For staff's eyes."})
    office.reassess()
    assert desk.megawatts(18) == [82.5] and office.fresh(case).is_stale
    assert "Registered on 6 July 2026" in (page := seen_by_birch(office, asked)) and "eyes" not in page


def test_a_returned_answer_goes_back_to_the_analyst_and_a_refusal_ends_the_request(office, asked):
    proposals.send_back(office.approver, answer(office, asked), "Check the date.")
    assert to_do(office.analyst) == ["Propose values for"] and "Check the date" not in seen_by_birch(office, asked)
    second = answer(office, asked)
    office.client(office.approver).post(f"{STAFF}/requests/{asked.pk}/refuse/", {"reasons": "The test was too short."})
    assert "The test was too short." in seen_by_birch(office, asked)
    assert "Refused" in refusal(proposals.register, office.approver, second)
    assert Version.objects.count() == 1


@pytest.mark.database
def test_a_withdrawal_takes_the_proposed_values_with_it(office, asked):
    proposal, birch = answer(office, asked), office.client(office.birch)
    assert "Withdraw the request" in seen_by_birch(office, asked)
    page = words(birch.post(f"{PORTAL}/requests/{asked.pk}/withdraw/", follow=True))
    assert "Withdrawn" in page and "Withdraw the request" not in page and "independent review" not in page
    assert (to_do(office.analyst), to_do(office.approver)) == ([], [])
    office.work()
    assert [one.to for one in mail.outbox if "was withdrawn" in one.subject] == [[office.analyst.email]]

    # Each of these people still has the request as it was before.
    assert "Withdrawn" in refusal(proposals.register, office.approver, proposal)
    assert "withdrawn already" in refusal(changerequests.refuse, office.approver, asked, "No.")
    assert "withdrawn already" in refusal(changerequests.withdraw, office.birch, asked)
    assert "nothing to review" in refusal(reviews.ask, office.birch, asked, "material", "Why?")
    assert Version.objects.count() == 1


def test_of_a_withdrawal_and_an_answer_the_first_holds(office, asked):
    values = ("values.csv", f"{PLAIN}HYDRO,ENERGY,82\n".encode())
    second = changerequests.submit(office.birch, "HYDRO", DAY, "accuracy", **ABOUT)
    preview = proposals.start_from_file(office.analyst, "quantity", values, DAY, second)
    sent = api.client(office.birch).post(f"/api{PORTAL}/requests/{second.pk}/withdraw/", {}, "application/json")
    assert sent.json()["state"] == "withdrawn"
    assert "not waiting for values" in refusal(proposals.propose, office.analyst, preview, "Agreed.")

    proposal = answer(office, asked)
    assert "has since sent" not in words(office.client(office.approver).get(proposal.get_absolute_url()))
    proposals.register(office.approver, proposal)
    assert "registered already" in refusal(changerequests.withdraw, office.birch, asked)


@pytest.mark.parametrize(("reported_on", "is_late"), [(date(2026, 7, 8), False), (date(2026, 7, 9), True)])
def test_a_change_in_capability_is_late_after_five_business_days(office, asked, reported_on, is_late):
    office.at(reported_on, "23:59:59")  # from 30 June, over Canada Day and a weekend
    late, other = (
        changerequests.submit(office.birch, "HYDRO", DAY, ground, **{**ABOUT, "text": "Again."})
        for ground in ("capability", "accuracy")
    )
    assert (late.is_late, other.is_late) == (is_late, False)
    assert ("Reported late" in words(office.client(office.analyst).get(late.get_absolute_url()))) == is_late
    assert any(one.is_warning for one in todos.to_dos(office.analyst)) == is_late


def test_an_answer_holds_nothing_that_its_participant_may_not_see(office, asked):
    both = PLAIN + "HYDRO,ENERGY,82\nSECRET-GT,ENERGY,7\n"
    assert "may hold only" in refusal(desk.proposed, office, both, request=asked)
    desk.resources(office, "HYDRO,2026-08-01,Elm Power,quick_start,150,NODE\n")
    assert "on which Birch Power held" in refusal(answer, office, asked, date(2026, 8, 1))


@pytest.mark.database
def test_a_review_holds_up_the_decision_and_an_adopted_finding_looks_forward_only(office, asked):
    assert "once we have answered" in refusal(reviews.ask, office.birch, asked, "material", "Why?")
    proposal = answer(office, asked)
    office.client(office.birch).post(
        f"{PORTAL}/requests/{asked.pk}/review/", {"topic": "material", "text": "Too high."}
    )
    assert "under independent review" in refusal(proposals.register, office.approver, proposal)
    assert "under independent review" in refusal(changerequests.withdraw, office.birch, asked)
    assert to_do(office.analyst) == ["Assign a reviewer to"]
    assert "report first" in refusal(reviews.decide, office.approver, asked, "upheld", "So.")
    reported(office, asked)
    review = Review.objects.get()
    assert (review.dispute_by, to_do(office.approver)) == (date(2026, 8, 5), ["Record the outcome of the review of"])
    report = f"{PORTAL}/requests/{asked.pk}/files/{review.reports.get().pk}/"
    assert office.client(office.birch).get(report).getvalue() == b"80 MW"
    assert office.client(office.elm).get(report).status_code == 404

    reviews.decide(office.approver, asked, "change", "We adopt it.")
    assert Proposal.objects.get(pk=proposal.pk).state == "returned"
    assert "must be registered" in refusal(changerequests.refuse, office.approver, asked, "No.")
    assert "was adopted" in refusal(changerequests.withdraw, office.birch, asked)
    assert "look forward only" in refusal(answer, office, asked)
    proposals.register(office.approver, answer(office, asked, TODAY))
    assert (desk.megawatts(1), desk.megawatts(1, day=TODAY)) == ([90], [82])


def test_a_finding_is_rejected_only_on_a_stated_ground_and_goes_to_another_reviewer(office, asked):
    office.client(office.birch).post(f"{PORTAL}/review/HYDRO/", {**ABOUT, "topic": "quantity_method"})
    direct = ChangeRequest.objects.first()
    reported(office, direct)
    assert "ground for rejecting" in refusal(reviews.decide, office.approver, direct, "rejected", "We disagree.")
    reviews.decide(office.approver, direct, "rejected", "It used another unit's data.", "factual_error")
    assert "different reviewer" in refusal(reported, office, direct, "ash engineering")
    reported(office, direct, "Beech Consulting")
    reviews.decide(office.approver, direct, "upheld", "The value stands.")
    assert ChangeRequest.objects.first().state == "refused"
    page = seen_by_birch(office, direct)
    assert "It rests on a factual error" in page and "Beech Consulting" in page


def test_a_participant_sees_a_resource_only_for_the_time_that_it_held_it(office, asked):
    desk.resources(office, "HYDRO,2026-07-01,Elm Power,quick_start,150,NODE\n")
    for starts, value in ((date(2026, 3, 1), "81.111"), (date(2026, 5, 1), "82.222"), (date(2026, 7, 3), "83.333")):
        desk.register(office, f"{PLAIN}HYDRO,ENERGY,{value}\nSECRET-GT,ENERGY,7.777\n", starts)
    desk.outages(office, f"HYDRO,T-BIRCH,{DAY},2026-07-01,1", "HYDRO,T-ELM,2026-07-01,,1")
    pages = ["", "quantities.csv", "resources/HYDRO/", "resources/SECRET-GT/", f"requests/{asked.pk}/"]
    pages += [f"hours/HYDRO{end}?day={day}" for end in ("/", ".csv") for day in ("2026-04-01", DAY, TODAY)]
    marks = {"81.111", "82.222", "83.333", "7.777", "T-BIRCH", "T-ELM", "bearing", "test report"}

    def seen(user):
        client = office.client(user)
        text = "".join(client.get(f"{PORTAL}/{page}").getvalue().decode() for page in pages)
        return {mark for mark in marks if mark in text}

    assert seen(office.birch) == {"81.111", "82.222", "T-BIRCH", "bearing"}
    assert seen(office.elm) == {"82.222", "83.333", "7.777", "T-ELM"}
    assert seen(office.cedar) == set()
    assert b"HYDRO,,ENERGY,2026-07-01," in office.client(office.elm).get(f"{PORTAL}/quantities.csv").getvalue()
    assert "do not show that you held" in refusal(
        changerequests.submit, office.birch, "HYDRO", TODAY, "method", **ABOUT
    )


def test_a_resource_known_only_from_days_belongs_to_whoever_they_name(office):
    sold = days.physical()["resources.csv"].replace("Birch Power", "Elm Power")
    office.load(days.physical(date(2026, 6, 20)))
    office.load(days.physical(resources=sold))
    desk.register(office)

    def shown(user):
        client = office.client(user)
        return [
            day
            for day in (19, 20, 25, 30)
            if client.get(f"{PORTAL}/hours/HYDRO.csv?day=2026-06-{day}").status_code == 200
        ]

    assert (shown(office.birch), shown(office.elm)) == ([20], [30])


@pytest.mark.parametrize(
    ("shape", "typed", "said"),
    [
        ("season", {"mw0": "80", "mw1": "95"}, "80 MW in summer; 95 MW in winter"),
        ("hour", {f"mw{at}": at for at in range(24)}, "24 values, from 0 MW to 23 MW"),
        ("temperature", {"station": "A", "at0": "30", "mw0": "160", "at3": "-5.5", "mw3": "9"}, "9 MW at −5.5 °C; 160"),
        ("temperature", {"station": "A", "at0": "30", "mw0": "1", "at1": "30", "mw1": "2"}, "a different temperature"),
        ("series", {}, "An hourly series"),
        ("level", {"at0": "41.5", "mw0": "150"}, "$41.50 up to 150 MW"),
        ("level", {"at0": "41", "mw0": "10", "at1": "40", "mw1": "20"}, "The price cannot fall"),
        ("level", {"at0": "41"}, "Give both halves"),
    ],
)
def test_each_shape_can_be_typed(office, asked, shape, typed, said):
    sent = {"product": "ENERGY", "starts": DAY, **typed}
    assert said in words(office.client(office.analyst).post(f"{STAFF}/propose/HYDRO/?shape={shape}", sent, follow=True))
