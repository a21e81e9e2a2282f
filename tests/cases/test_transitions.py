from datetime import date

import pytest
from django.core.exceptions import PermissionDenied

from accounts.models import Role
from cases.models import Case, Decision, Finding, State
from cases.workflow import casework, machine, noticing
from cases.workflow.withholding import deciding, drafting, opening, representations, rerunning
from cases.workflow.withholding import transitions as t
from market import archive, rules
from market.models import DispatchDay, Membership
from notices.models import Issuer, Notice
from records import events
from records.models import Event
from records.refusal import Refused
from tests import days, scenes
from tests.office import refusal, rolled_back, words
from tests.replay import built_once
from tests.settlement import desk

BEFORE = ["finding", "open", "dismissal_to_approve", "first_notice_to_approve"]
AFTER = ["representations", "review", "decision_to_approve"]
OWING = ["charged", "exported", "settled"]
BILLED = [*OWING, "reversed"]
DECIDED = [*BILLED, "discontinued"]
BY_DATE = {"representations": "representations", "review": "review", "decision_to_approve": "review"}
TAKEN_BACK = {"dismissal_to_approve": "open", "first_notice_to_approve": "open", "decision_to_approve": "review"}

# Written from the workflow, not from the code: who acts, and where each allowed state leads.
TABLE = {
    "open": ("analyst", {"finding": "open"}),
    "dismiss": ("analyst", {"finding": "dismissed", "open": "dismissed"}),
    "submit_dismissal": ("analyst", {"finding": "dismissal_to_approve", "open": "dismissal_to_approve"}),
    "confirm_dismissal": ("approver", {"dismissal_to_approve": "dismissed"}),
    "reopen": ("analyst", {"dismissed": "open"}),
    "submit_first_notice": ("analyst", {"open": "first_notice_to_approve"}),
    "issue_first_notice": ("approver", {"first_notice_to_approve": "representations"}),
    "return": ("approver", TAKEN_BACK),
    "withdraw": ("analyst", TAKEN_BACK),
    "amend": ("analyst", TAKEN_BACK),
    "approve": ("approver", {}),  # only where two are needed: see test_second_approval
    "hand_over": ("analyst", {state: state for state in BEFORE + AFTER + OWING}),
    "ask_for_review": ("analyst approver", {state: state for state in BEFORE + AFTER + DECIDED}),
    "represent": ("cedar", {"representations": "representations"}),
    "waive": ("cedar", {"representations": "review"}),
    "decide": ("analyst", {"review": "review"}),
    "rerun": ("analyst", {state: state for state in ("finding", "open", "representations", "review")}),
    "submit_second_notice": ("analyst", {"review": "decision_to_approve"}),
    "submit_discontinuation": ("analyst", {"representations": "decision_to_approve", "review": "decision_to_approve"}),
    "issue_second_notice": ("approver", {"decision_to_approve": "charged"}),
    "issue_discontinuation": ("approver", {}),  # only with its own kind of draft: see below
    "export": ("settlements", {"charged": "charged"}),  # what is posted moves it on: see tests/settlement
    "void_export": ("settlements", {"exported": "exported"}),
    "record_statement": ("settlements", {state: state for state in BILLED}),
    "correct_statement": ("settlements", {state: state for state in BILLED}),
    "enter_disagreement": ("settlements", {state: state for state in OWING}),
    "assign": ("manager", {state: state for state in BEFORE + AFTER + OWING}),
    "record_availability": ("analyst", {}),  # an intertie case has none: see test_situations
    "represent_late": ("cedar", {"review": "review", "decision_to_approve": "decision_to_approve"}),
    "enter_letter": ("analyst", {state: state for state in AFTER}),
    "admit_late": ("approver", {}),  # these six need something that is waiting: see test_situations
    "refuse_late": ("approver", {}),
    "clear_flag": ("approver", {}),
    "submit_rejection": ("analyst", {}),
    "issue_correction": ("approver", {}),
    "issue_adjustment": ("approver", {}),
    "ask": ("analyst", {"representations": "representations", "review": "review"}),
    "extend": ("approver", BY_DATE),
    "record_later_receipt": ("approver", BY_DATE),
    "submit_correction": ("analyst", {state: state for state in ("representations", "review", *DECIDED)}),
    "disagree": ("cedar", {state: state for state in OWING}),
    "submit_adjustment": ("analyst", {state: state for state in BILLED}),
}
EARLY_DISCONTINUATION = {
    "issue_discontinuation": "discontinued",
    **dict.fromkeys(("return", "withdraw", "amend"), "representations"),
    **dict.fromkeys(("hand_over", "ask_for_review"), "decision_to_approve"),
    "represent": "representations",
    "waive": "decision_to_approve",
    "assign": "decision_to_approve",
    "enter_letter": "decision_to_approve",
    "extend": "representations",
    "record_later_receipt": "representations",
}
BY_NAME = {transition.name: transition for transition in t.TRANSITIONS}
SMALL = "market,hour,location,product,lmp,congestion,border_price\nDAM,18,TIE,ENERGY,50,60,140\n"  # 100 x $50 + $600


def represented(office, case):
    case = office.issue(case, simulation_gap_acknowledged=True)
    office.represent(case, office.request(case, 200_00))


# For each state: the one before it, and the step from there.
WAYS = {
    "open": ("finding", lambda office, case: office.opened(case)),
    "dismissed": ("finding", lambda office, case: opening.dismiss(case, office.analyst, "An outage.")),
    "first_notice_to_approve": ("finding", lambda office, case: office.first_drafted(case)),
    "representations": ("first_notice_to_approve", represented),
    "early_discontinuation": (
        "representations",
        lambda office, case: drafting.submit_discontinuation(case, office.analyst, "An outage."),
    ),
    "discontinued": ("early_discontinuation", lambda office, case: office.issue(case)),
    "lapsed": ("representations", lambda office, case: office.at(date(2026, 11, 19))),
    "review": ("representations", lambda office, case: office.decide(office.in_review(case), "rejected")),
    "decision_to_approve": ("review", lambda office, case: office.second_drafted(case)),
    "charged": ("decision_to_approve", lambda office, case: office.issue(case, simulation_gap_acknowledged=True)),
    "reversed": ("charged", lambda office, case: office.adjusted(case, 0)),
    "exported": ("charged", desk.export),
    "settled": ("charged", desk.settled),
}


@built_once
def case_in(office, state):
    """An intertie case, since only that kind reaches every transition."""
    if state == "finding":
        case = office.load(days.intertie(prices=SMALL), "Cedar Trading")
    elif state == "dismissal_to_approve":
        opening.dismiss(case := scenes.intertie(office), office.analyst, "An outage.")
    else:
        before, step = WAYS[state]
        step(office, case := case_in(office, before))
    return office.fresh(case)


def outcome(name, case, user):
    with rolled_back():
        try:
            with machine.apply(BY_NAME[name], case, user):
                pass
        except PermissionDenied:
            return "forbidden"
        except Refused:
            return "refused"
        assert events.history(case).last().verb == f"case.{name}"
        return Case.objects.get(pk=case.pk).state


def test_every_transition_is_in_the_table():
    assert sorted(transition.name for transition in t.TRANSITIONS) == sorted(TABLE)


@pytest.mark.parametrize("state", [*State.values, "early_discontinuation"])
def test_each_transition_from_each_state_by_each_person(office, share_of, state):
    case = case_in(office, state)
    assert case.state == state.replace("early_discontinuation", "decision_to_approve")
    people = {name: getattr(office, name) for name in (*Role.values, "cedar", "elm")}
    people["viewer"] = office.member("viewer", "Cedar Trading", "viewer")
    expected = {}
    for name, (who, targets) in TABLE.items():
        target = EARLY_DISCONTINUATION.get(name) if state == "early_discontinuation" else targets.get(state)
        expected |= {(name, person): "forbidden" for person in people}
        if who != "cedar" or state not in (*BEFORE, "dismissed"):  # until a first notice, it has no case
            expected |= {(name, person): target or "refused" for person in who.split()}
    expected = dict(share_of(list(expected.items())))
    assert {(name, person): outcome(name, case, people[person]) for name, person in expected} == expected


def no_issuer(office, case):
    office.patch.setattr(Issuer.objects, "exists", lambda: False)  # its rows cannot be deleted


def revision_unchecked(office, case):
    archive.raise_revision(DispatchDay.objects.all())


def stale(office, case):
    other = Finding.objects.exclude(pk=case.finding_id).first()
    Case.objects.filter(pk=case.pk).update(latest=other)


def finding_with(**changed):
    def spoil(office, case):
        finding = Finding.objects.get(pk=case.finding_id)
        finding.pk, finding._state.adding = None, True
        for name, value in changed.items():
            setattr(finding, name, value(finding.entry) if callable(value) else value)
        finding.save()
        Case.objects.filter(pk=case.pk).update(finding=finding, latest=finding, ceiling_cents=finding.charge_cents)

    return spoil


def line_with(**changed):
    return finding_with(entry=lambda entry: {**entry, "lines": [{**entry["lines"][0], **changed}]})


def own_draft(office, case):
    draft = case.drafts.create(kind=case.draft.kind, by=office.approver, at=case.draft.at, finding=case.finding)
    Case.objects.filter(pk=case.pk).update(draft=draft)


def undecided_request(office, case):
    request = case.requests.get()
    request.pk, request._state.adding = None, True
    request.save()


def case_with(**changed):
    return lambda office, case: Case.objects.filter(pk=case.pk).update(**changed)


CURRENT = {"has not been assessed again": revision_unchecked, "The case is stale": stale}
ISSUER = {"issuer's name and address": no_issuer}
CHARGEABLE = {
    **ISSUER,
    **CURRENT,
    "the impact test has not been run": finding_with(status="incomplete", charge_cents=None),
    "gives no charge": finding_with(charge_cents=0),
    "are not known": line_with(level={"missing_days": ["2026-06-01"]}),
    "built-in simulator": line_with(engine="built-in"),
}
SECOND = {
    **CHARGEABLE,
    "1 of the participant's requests has not been decided": undecided_request,
    "Elm Power held the resource": finding_with(entry=lambda entry: {**entry, "participant": "Elm Power"}),
}
OWN = {"another approver must approve": own_draft}
WAIVED = {"has been waived": case_with(waived=True)}
GUARDED = [
    ("dismiss", "open", {**CURRENT, "An approver must confirm": finding_with(charge_cents=10_000_01)}),
    ("submit_dismissal", "open", CURRENT),
    ("confirm_dismissal", "dismissal_to_approve", {**OWN, **CURRENT}),
    ("reopen", "dismissed", {"first notice was 5 July 2026": case_with(first_notice_by=date(2026, 7, 5))}),
    ("submit_first_notice", "open", CHARGEABLE),
    ("issue_first_notice", "first_notice_to_approve", {**OWN, **CHARGEABLE}),
    ("represent", "representations", WAIVED),
    ("waive", "representations", WAIVED),
    ("submit_discontinuation", "representations", ISSUER),
    ("submit_second_notice", "review", SECOND),
    ("issue_second_notice", "decision_to_approve", {**OWN, **SECOND}),
    ("issue_discontinuation", "early_discontinuation", OWN),
    ("export", "charged", {"waiting to be exported": case_with(billed_cents=5_600_00)}),
    ("void_export", "exported", {"waiting for its statement": case_with(awaits_statement=False)}),
    ("disagree", "settled", {"ended on 5 July 2026": case_with(disagree_by=date(2026, 7, 5))}),
]


@pytest.mark.parametrize("state", dict.fromkeys(state for _, state, _ in GUARDED))
def test_each_guard_refuses_on_its_own(office, state):
    case = case_in(office, state)
    for name, spoilers in ((name, spoilers) for name, source, spoilers in GUARDED if source == state):
        transition, user = BY_NAME[name], getattr(office, TABLE[name][0])
        assert transition.obstacles(case, user) == []
        for reason, spoil in spoilers.items():
            with rolled_back(), pytest.MonkeyPatch.context() as office.patch:
                spoil(office, case)
                with pytest.raises(Refused, match=reason) as refused:
                    machine.check(transition, case, user)
                assert len(refused.value.reasons) == 1


def test_deciding_needs_a_request_and_a_physical_charge_has_no_application_date(office):
    case = scenes.in_review(office)
    assert "asked for no other value" in refusal(deciding.decide, case, office.analyst, [])
    assert office.charged(case).apply_by is None


@pytest.mark.parametrize(
    ("settled", "state"), [("94", "dismissed"), ("94.01", "dismissal_to_approve")], ids=["10000", "10001"]
)
def test_only_a_dismissal_above_the_set_amount_needs_an_approver(office, settled, state):
    case = office.load(days.intertie(prices=SMALL.replace(",50,", f",{settled},")), "Cedar Trading")
    assert refusal(opening.dismiss, case, office.analyst, " ") == "Give a reason."
    opening.dismiss(case, office.analyst, "An outage.")
    assert (office.fresh(case).state, events.history(case).last().reason) == (state, "An outage.")


def test_an_unsimulated_finding_that_could_be_large_is_not_dismissed_as_if_it_were_small(office):
    case = office.load(days.offering(10, 10, simulated_prices=None))
    assert case.finding.charge_cents is None
    opening.dismiss(case, office.analyst, "An outage.")
    assert office.fresh(case).state == "dismissal_to_approve"


def test_someone_with_both_roles_cannot_issue_their_own_draft(office):
    both, case = office.staff("both", Role.ANALYST, Role.APPROVER), office.opened()
    assert "history" in refusal(drafting.submit_first_notice, case, both, history_confirmed=False)
    assert not case.drafts.exists()
    drafting.submit_first_notice(case, both, history_confirmed=True)
    assert "another approver" in refusal(noticing.issue_notice, case, both, office.fresh(case).draft_id)
    assert office.issue(case).first_notice.issued_by == office.approver


def test_only_the_draft_that_was_read_is_issued(office):
    case, client = scenes.first_drafted(office), office.client(office.approver)
    casework.return_draft(case, office.approver, "Check hour 19.")
    drafting.submit_first_notice(case, office.analyst, history_confirmed=True)
    page = client.post(f"/cases/{case.pk}/draft/", {"draft_id": case.draft_id})
    assert "has been replaced" in words(page)
    assert not Notice.objects.exists()
    shown = {"draft_id": page.context["form"]["draft_id"].value()}  # that page shows the new draft
    assert client.post(f"/cases/{case.pk}/draft/", shown).status_code == 302
    assert "has already issued this draft, as N-000001" in words(client.post(f"/cases/{case.pk}/draft/", shown))
    assert Notice.objects.get().issuance.draft == case.drafts.latest("pk")


def test_a_page_that_is_out_of_date_says_what_changed_and_can_then_be_sent(office):
    case, client = scenes.loaded(office), office.client(office.analyst)
    casework.assign(case, office.manager, office.analyst)
    typed = {"seen": case.version, "reason": "A long account.", "category": "other"}
    page = client.post(f"/cases/{case.pk}/dismiss/", typed)
    assert "The manager: Assigned the case to The analyst." in words(page)
    assert office.fresh(case).state == "finding"
    client.post(f"/cases/{case.pk}/dismiss/", {field.name: field.value() for field in page.context["form"]})
    assert (office.fresh(case).state, events.history(case).last().reason) == ("dismissed", "A long account.")


def test_a_submission_voids_a_pending_draft(office):
    case = scenes.noticed(office)
    drafting.submit_discontinuation(case, office.analyst, "An outage.")
    draft_id = office.fresh(case).draft_id
    office.represent(case)
    assert (office.fresh(case).state, office.fresh(case).draft) == ("representations", None)
    assert "cannot be done now" in refusal(noticing.issue_notice, case, office.approver, draft_id)


@pytest.mark.parametrize(("drafted", "state"), [("first_drafted", "open"), ("second_drafted", "review")])
def test_staleness_voids_a_pending_draft(office, drafted, state):
    getattr(scenes, drafted)(office)
    case = office.load(days.offering(75, 80))
    assert (case.state, case.draft, case.is_stale, case.finding.charge_cents) == (state, None, True, 855_000)
    assert events.history(case).last().verb == "case.draft_voided"
    assert office.rerun(case).finding.charge_cents == 705_000


@pytest.mark.parametrize("kind", ["physical", "intertie"])
def test_a_first_notice_does_not_make_its_own_case_stale(office, kind):
    """Each has something that fails conduct and passes impact, which the notice leaves out."""
    if kind == "physical":
        case = office.load(days.physical(simulated_prices=days.simulated((180, 70), (200, 190))))
    else:
        paid = "hour,participant,resource,kind,actual,reference\n18,Cedar Trading,TIE.IMPORT,DAM_MWP,1000,990\n"
        case = office.load(days.intertie(make_whole_payments=paid), "Cedar Trading")
    case = office.second_drafted(office.in_review(office.noticed(case)))
    revision_unchecked(office, case)
    office.reassess()
    assert office.issue(case).decision_notice.amount_cents == {"physical": 405_000, "intertie": 5_000_000}[kind]


def test_a_bulk_action_takes_all_its_cases_or_none(office):
    opened = office.opened(scenes.pooled(office))
    other, client, logged = Case.objects.get(subject="SECRET-GT"), office.client(office.analyst), Event.objects.count()
    page = client.post("/", {"action": "open", "cases": [other.pk, opened.pk]})
    assert f"{opened.reference} HYDRO: That cannot be done now" in words(page)
    assert (office.fresh(other).state, Event.objects.count()) == ("finding", logged)
    client.post(f"/days/{days.DAY}/", {"action": "dismiss", "reason": "Outage", "cases": [other.pk, opened.pk]})
    assert [case.state for case in Case.objects.all()] == ["dismissed", "dismissed"]


def test_work_goes_only_to_an_analyst(office):
    assert "is not an analyst" in refusal(casework.assign, scenes.loaded(office), office.manager, office.approver)


def test_a_notice_needs_an_activated_user_or_other_service(office):
    case = scenes.first_drafted(office)
    Membership.objects.filter(user=office.birch).delete()
    assert "no activated user" in refusal(office.issue, case)
    office.issue(case, served_otherwise="By courier")
    assert events.history(case).last().reason == "Served by other means: By courier"


def test_issuing_checks_again_what_submitting_did(office):
    rules.set_policy(office.administrator, True, "Validated.")
    case = office.first_drafted(office.load(days.networked()))
    rules.set_policy(office.administrator, False, "Withdrawn.")
    assert "built-in simulator" in refusal(office.issue, case)


def test_a_rerun_that_the_case_has_outlived_is_abandoned(office):
    case = office.opened(scenes.loaded(office))
    rerunning.start_rerun(case, office.analyst)
    opening.dismiss(case, office.analyst, "An outage.")
    office.work()
    assert (office.fresh(case).state, events.history(case).last().verb) == ("dismissed", "case.rerun_abandoned")


def test_a_decision_is_refused_unless_it_is_whole_and_within_the_request(office):
    case = scenes.noticed(office)
    office.represent(case, office.request(case, 80_000))
    representations.waive(case, office.birch)
    partly = {"outcome": "partly_accepted", "market": "DAM", "first_hour": 18, "last_hour": 19, "value": 85_000}
    for changed, reason in [
        ({"reasons": " "}, "Give reasons"),
        ({"outcome": ""}, "Accept, partly accept or reject"),
        ({"value": None}, "Give the reference quantity"),
        ({"last_hour": 20}, "must lie within"),
        ({"market": ""}, "must lie within"),
        ({"value": 80_000}, "grants all that was asked"),
        ({"value": 8_500}, "8.5 MW goes further than the 80 MW"),
    ]:
        decision = Decision(request=case.requests.get(), **{"reasons": "Checked.", **partly, **changed})
        assert reason in refusal(deciding.decide, case, office.analyst, [decision])
    assert not Decision.objects.exists()


def test_a_partial_grant_of_a_level_is_no_higher_than_was_asked(office):
    case = case_in(office, "review")
    scope = {"market": "DAM", "first_hour": 18, "last_hour": 18}
    assert "goes further" in refusal(office.decide, case, "partly_accepted", value=200_01, **scope)
    case = office.decide(case, "partly_accepted", value=199_99, **scope)
    assert case.finding.entry["lines"][0]["reference_level"] == "199.99"


def test_two_values_cannot_be_granted_for_one_hour(office):
    case = scenes.noticed(office)
    office.represent(case, office.request(case, 80_000))
    office.represent(case, office.request(case, 82_000, 19))
    assert "Two different values" in refusal(office.decide, office.in_review(case))
    assert not Decision.objects.exists()
