"""A third kind of case with a timeline of its own, defined in this one file, and what the product must do with it.

A generator that offers above $100 must prove that it burnt a dearer fuel. It has 3 business days. The operator then has
10 to accept the proof, or to charge $10 for each MWh. The participant sees the case from the start, before any notice.

`test_third_kind.py` runs this in a process of its own, so that it registers before any URL is read, as an app would.
"""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

import pytest
from django.conf import settings
from django.test import override_settings

from accounts.models import Role
from cases.evidence import tribunal, verifying
from cases.forms.actions import ActionForm, ParticipantForm
from cases.kinds import Kind
from cases.models import Case, State
from cases.models.deadlines import DeadlineRule
from cases.registry import KINDS, WORKFLOWS
from cases.workflow import guards, machine, noticing, submissions, timekeeping
from cases.workflow import transitions as shared
from cases.workflow.actions import SHARED_PAGES, SUBMIT, ActionPage
from cases.workflow.base import ADJUSTMENT, NoticeType, Workflow
from cases.workflow.machine import ANALYST, APPROVER, SUBMITTER, Transition
from market import rules
from market.registry import importing
from mpm_core.assessment import assessors
from mpm_core.dayfolder.tables import layout
from mpm_core.rulebook.amounts import dollars, to_cents
from notices.models import NoticeKind
from records import clock, events
from reminders import digests
from reports.public.series import SERIES
from settlement.registers import CHARGE_TYPES
from tests import days
from tests.api.callers import Callers
from tests.cases.approving import require_two
from tests.office import words
from tests.replay import built_once
from tests.settlement import desk
from ui.forms import text_field

# The calculation.


@dataclass(frozen=True)
class FuelFinding:
    resource: str
    participant: str
    status: str
    charge: Decimal | None


class FuelAssessor(assessors.Assessor):
    key, subject_field = "fuel", "resource"
    decided_amounts = layout.DECIDED_AMOUNTS
    own_tables = (layout.RESOURCES, layout.OFFERS)

    def assess(self, day, rules):
        findings = []
        for resource in day.rows(layout.RESOURCES):
            name = resource["resource"]
            dear = [row for row in day.rows(layout.OFFERS) if row["resource"] == name and row["price_cents"] > 100_00]
            if charge := dollars(sum(row["quantity_kw"] for row in dear)):
                findings.append(
                    FuelFinding(name, resource["participant"], "withholding", self.capped(day, name, charge))
                )
        return findings, []


# The procedure.

DUE, IN_REVIEW, TO_APPROVE = "proof_due", "proof_in_review", "fuel_charge_to_approve"
PROVE = Transition("prove_fuel", (DUE,), SUBMITTER, IN_REVIEW, "Gave proof of its fuel")
ACCEPT = Transition("accept_proof", (IN_REVIEW,), ANALYST, State.DISMISSED, "Accepted the proof")
DRAFT = Transition(
    "submit_fuel_charge", (IN_REVIEW,), ANALYST, TO_APPROVE, "Proposed {amount}", (guards.finding_is_current,)
)
ISSUE = Transition(
    "issue_fuel_charge",
    (TO_APPROVE,),
    APPROVER,
    State.CHARGED,
    "Issued {number}",
    (guards.is_not_own_draft,),
    "settled",
)


class ProofForm(ParticipantForm):
    text = text_field("What you burnt")


def prove(case, user, text):
    submissions.receive(PROVE, [(case, ())], user, text, ())


def accept(case, user, seen):
    with machine.apply(ACCEPT, case, user, seen):
        pass


def draft(case, user, seen):
    noticing.submit_notice("fuel_charge", case, user, seen=seen)


class FuelProof(Workflow):
    key, first_state, starts_with_a_notice = "fuel_proof", DUE, False
    own_states = {DUE: "Proof due", IN_REVIEW: "Proof in review", TO_APPROVE: "Fuel charge to approve"}
    transitions = (PROVE, ACCEPT, DRAFT, ISSUE, *shared.TRANSITIONS)
    deadlines = (
        DeadlineRule("proof_by", "Proof", (DUE,), then=IN_REVIEW, is_participants=True),
        DeadlineRule(
            "fuel_charge_by", "Fuel charge", (DUE, IN_REVIEW, TO_APPROVE), then=State.LAPSED, is_for_issuing=True
        ),
    )
    actions = {
        "proof": ActionPage(
            "Give proof", PROVE, prove, ProofForm, "Say what you burnt.", "Send", "We have your proof."
        ),
        "accept-proof": ActionPage("Accept the proof", ACCEPT, accept, ActionForm, "No charge.", "Accept", "Accepted."),
        "fuel-charge": ActionPage(
            "Draft the fuel charge", DRAFT, draft, ActionForm, "Read it.", *SUBMIT, "fuel_charge"
        ),
        **SHARED_PAGES,
    }
    next_actions = {DUE: "proof", IN_REVIEW: "fuel-charge"}
    notices = {
        "fuel_charge": NoticeType("fuel charge", NoticeKind.SECOND, DRAFT, ISSUE, "fuel_notice.html"),
        "adjustment": ADJUSTMENT,
    }

    def on_finding(self, case):
        if not case.limits:
            timeline, period = rules.timeline(case.day_id), {"unit": "business days", "citation": "Invented"}
            case.set_limit("proof_by", proof := timeline.recount({**period, "length": 3}, clock.today()))
            case.set_limit("fuel_charge_by", timeline.recount({**period, "length": 10}, proof.ends))


class Fuel(Kind):
    key, label, prefix, subject_field = "fuel", "Unproved fuel", "UF", "resource"
    workflow_key, finding_template = "fuel_proof", "fuel_finding.html"

    def disclose(self, case):
        return case.finding.entry

    def charged_parts(self, entry):
        return {("DAM", "ENERGY"): to_cents(entry["charge"])}


TEMPLATES = {
    "fuel_finding.html": "<p>Dear offers come to {{ entry.charge|money }}.</p>",
    "fuel_notice.html": """{% extends "notices/letter.html" %}
        {% block body %}<p>Pay {{ entry.charge|money }}.</p>{% endblock %}""",
}

assessors.register(FuelAssessor())  # a real one registers in the core, so that `mpm assess` has it too
# What an app would do in `AppConfig.ready()`.
WORKFLOWS.register("fuel_proof", FuelProof())
KINDS.register("fuel", Fuel())

# What must follow. The case is found on Monday 6 July.

PROOF_BY, CHARGE_BY = date(2026, 7, 9), date(2026, 7, 23)


@pytest.fixture(scope="module", autouse=True)
def own_templates(tmp_path_factory):
    folder = tmp_path_factory.mktemp("templates")
    for name, text in TEMPLATES.items():
        (folder / name).write_text(text)
    with override_settings(TEMPLATES=[{**engine, "DIRS": [*engine["DIRS"], folder]} for engine in settings.TEMPLATES]):
        yield


@pytest.fixture
@built_once
def case(office):
    """HYDRO offers 75 MW at $120 in one hour: $750. It also withholds, so there is a case of each workflow."""
    folder = days.physical()
    office.load({**folder, "offers.csv": folder["offers.csv"].replace("18,HYDRO,ENERGY,30", "18,HYDRO,ENERGY,120")})
    return Case.objects.get(kind_key="fuel")


def page(office, user, path):
    response = office.client(user).get(path)
    assert response.status_code == 200
    return words(response)


def post(office, user, path, **values):
    response = office.client(user).post(path, values)
    assert response.status_code == 302, words(response)
    office.work()


def charged(office, case):
    office.at(date(2026, 7, 10))
    api = Callers(office)
    api.analyst.act(case, "fuel-charge")
    api.approver.issue(case)
    office.work()
    return office.fresh(case)


@pytest.mark.parametrize(
    "today, state, deadline",
    [
        (PROOF_BY, DUE, PROOF_BY),
        (date(2026, 7, 10), IN_REVIEW, CHARGE_BY),
        (CHARGE_BY, IN_REVIEW, CHARGE_BY),
        (date(2026, 7, 24), State.LAPSED, None),
    ],
)
def test_the_clock_moves_it_by_its_own_deadlines(office, case, today, state, deadline):
    office.at(today)
    assert (case.state, case.deadline) == (state, deadline)
    assert Case.objects.all().in_state(state).filter(kind_key="fuel").values_list("deadline").get() == (deadline,)
    timekeeping.catch_up_all()
    assert (office.fresh(case).stored_state, Case.objects.get(kind_key="physical").state) == (state, State.FINDING)
    assert (case.reference in page(office, office.analyst, "/")) == (state != DUE)  # to do, or shown as lapsed


def test_staff_take_it_through_the_work_list_and_its_page(office, case):
    listed = page(office, office.analyst, "/?view=live&kind=fuel&state=proof_due")
    assert all(
        text in listed for text in (case.reference, "Proof due", "$750.00", "Proof: 9 Jul", "Wait for the participant")
    )
    assert "PW-" not in listed
    office.at(date(2026, 7, 10))
    assert "Draft the fuel charge" in page(office, office.analyst, "/")
    shown = page(office, office.analyst, case.get_absolute_url())
    assert all(text in shown for text in ("Dear offers come to $750.00", "Fuel charge by 23 Jul", "Accept the proof"))
    assert "Draft the first notice" not in shown

    url = case.get_absolute_url()
    assert "Pay $750.00" in page(office, office.analyst, f"{url}fuel-charge/")
    post(office, office.analyst, f"{url}fuel-charge/", seen=office.fresh(case).version)
    assert "Approve or return the fuel charge" in page(office, office.approver, "/")
    post(office, office.approver, f"{url}return/", seen=office.fresh(case).version, comment="Ask again.")
    post(office, office.manager, f"{url}assign/", seen=office.fresh(case).version, assignee=office.analyst.pk)
    assert office.fresh(case).state == IN_REVIEW
    post(office, office.analyst, f"{url}fuel-charge/", seen=office.fresh(case).version)
    assert "Fuel charge to approve" in page(office, office.approver, f"{url}draft/")
    post(office, office.approver, f"{url}draft/", draft_id=office.fresh(case).draft_id)
    case = office.fresh(case)
    assert (case.state, case.amount_cents, case.decision_notice.label) == (State.CHARGED, 750_00, "Fuel charge")


def test_its_draft_is_amended_reviewed_and_approved_twice(office, case):
    office.at(date(2026, 7, 10))
    office.second, api = office.staff("second", Role.APPROVER), Callers(office)
    require_two(office, "500")
    api.analyst.act(case, "fuel-charge")
    api.analyst.act(case, "fuel-charge", amend=True)
    api.analyst.act(case, "ask-for-review", reviewer=office.auditor.pk, question="Is it sound?")
    assert "Dear offers come to $750.00" in page(office, office.auditor, case.reviews.get().get_absolute_url())
    assert "two must approve" in str(api.approver.issue(case, status=409))
    api.approver.act(case, "approve")
    assert api.second.issue(case)["state"] == State.CHARGED


def test_neither_workflow_takes_the_others_steps(office, case):
    other, analyst = Case.objects.get(kind_key="physical"), office.client(office.analyst)
    for path in (f"/cases/{case.pk}/dismiss/", f"/cases/{other.pk}/fuel-charge/", f"/cases/{case.pk}/letter/"):
        assert analyst.get(path).status_code == 404, path
    assert office.client(office.birch).get(f"/portal/cases/{case.pk}/reply/").status_code == 404
    Callers(office).analyst.act(case, "open", status=404)
    batch = f"/batches/{case.participant_id}/act/?action=open&cases={case.pk}&cases={other.pk}"
    assert "Its kind of case has no such step" in page(office, office.analyst, batch)


def test_no_page_of_the_case_fails(office, case):
    for path in (
        "availability/",
        "requests/",
        "what-if/",
        "prices/",
        "prices/simulations.zip",
        "tribunal/complete.zip",
    ):
        assert office.client(office.analyst).get(f"/cases/{case.pk}/{path}").status_code in (200, 302, 404), path
    api = Callers(office)
    for caller, path in ((api.analyst, "cases/{}/what-ifs/"), (api.birch, "portal/cases/{}/submissions/")):
        assert caller.send(path.format(case.pk), text="Oil.").status_code in (400, 403, 404), path
    for path in (f"/days/{days.DAY}/", "/batches/", f"/batches/{case.participant_id}/", "/cases/export.csv?view=all"):
        assert office.client(office.analyst).get(path).status_code == 200, path


def test_its_participant_alone_sees_it_and_answers_in_the_portal(office, case):
    url = f"/portal/cases/{case.pk}/"
    home = page(office, office.birch, "/portal/")
    assert all(text in home for text in (case.reference, "Open for your reply", "9 Jul 2026", "Not yet given"))
    assert "PW-" not in home  # that case has had no notice
    assert "Last day for proof" in page(office, office.birch, "/portal/deadlines.ics")
    assert "Give proof" in page(office, office.birch, url)
    assert [office.client(office.elm).get(url + more).status_code for more in ("", "proof/")] == [404, 404]

    assert "What you burnt" in page(office, office.birch, f"{url}proof/")
    post(office, office.birch, f"{url}proof/", text="Oil.")
    receipt = words(case.submissions.get().receipt.notice.html.read().decode())
    assert f"your submission on case {case.reference}. It is on time." in receipt
    reviewed = page(office, office.birch, url)
    assert all(text in reviewed for text in ("Under review", "Nothing for now", "Oil."))
    Callers(office).analyst.act(case, "fuel-charge")
    assert page(office, office.birch, url) == reviewed  # a draft is staff's own business
    assert verifying.problems() == []


def test_each_deadline_brings_its_reminders(office, case, mailoutbox):
    def reminded(day):
        mailoutbox.clear()
        office.at(day)
        digests.queue_due()
        office.work()
        return {mail.to[0].partition("@")[0]: mail.body for mail in mailoutbox}

    of_proof, of_charge = reminded(date(2026, 7, 7)), reminded(date(2026, 7, 22))
    assert ({"birch", "elm"} & of_proof.keys(), {"birch", "elm"} & of_charge.keys()) == ({"birch"}, set())
    assert all(text in of_proof["analyst"] for text in (case.reference, "Proof"))
    assert all(text in of_charge[Role.APPROVER] for text in (case.reference, "Fuel charge"))


def test_its_charge_is_settled_contested_adjusted_and_verified(office, case):
    case, api = charged(office, case), Callers(office)
    assert case.reference in page(office, office.settlements, "/settlement/")
    importing.import_file(office.administrator, CHARGE_TYPES, ("codes.csv", b"kind,code\nfuel,F1\n"))
    (line,) = desk.lines(desk.export(office, case))
    assert [line[key] for key in ("kind", "charge_type", "resource", "amount")] == ["fuel", "F1", "HYDRO", "750.00"]
    desk.state(office, case)
    assert "File a notice of disagreement" in page(office, office.birch, f"/portal/cases/{case.pk}/")
    api.birch.post(f"portal/cases/{case.pk}/disagree/", status=201, text="It was oil.")
    case = office.adjusted(office.fresh(case), 500, "disagreement")
    assert desk.lines(desk.export(office, case))[0]["amount"] == "-250.00"
    assert tribunal.export(case, complete=False)
    assert verifying.problems() == []

    Case.objects.filter(pk=case.pk).update(limits={})
    assert [problem.partition(" was ")[0] for problem in verifying.problems()] == [f"Row {case.pk} of cases_case"]


def test_the_api_lists_it_and_takes_its_actions(office, case):
    api = Callers(office)
    (listed,) = api.analyst.results("cases/", kind="fuel", state=DUE)
    assert [listed[key] for key in ("reference", "state", "charge", "deadline")] == [
        case.reference,
        DUE,
        "750.00",
        "2026-07-09",
    ]
    assert [(row["limit"], row["ends"]) for row in api.analyst.results("deadlines/", kind="fuel")] == [
        ("Proof", "2026-07-09")
    ]
    assert api.birch.get(f"portal/cases/{case.pk}/")["reply_by"] == "2026-07-09"
    api.elm.post(f"portal/cases/{case.pk}/proof/", status=404, text="Oil.")
    assert api.birch.post(f"portal/cases/{case.pk}/proof/", text="Oil.")["standing"] == "Under review"
    api.birch.post(f"portal/cases/{case.pk}/proof/", status=409, text="Oil, again.")
    assert api.analyst.act(case, "accept-proof")["state"] == State.DISMISSED
    assert events.history(case).last().verb == "case.accept_proof"


def test_management_counts_it_and_the_public_does_not(office, case):
    for report in ("caseload", "ageing", "deadlines"):
        assert case.reference in page(office, office.manager, f"/reports/{report}/cases/"), report
    assert list(SERIES) == ["physical", "intertie", "mitigation"]
