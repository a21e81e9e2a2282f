"""Seeded walks of random actions, roles and clock moves. The invariants and the documents are checked at every step."""

import random
from collections import Counter
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal

import pytest
from django.core.exceptions import PermissionDenied

from cases.assessment import assessing, changes
from cases.evidence.verifying import problems
from cases.models import Case, Issuance
from cases.workflow import adjustments, casework, content, disagreements, noticing, timekeeping
from cases.workflow.next_steps import next_step
from cases.workflow.withholding import (
    availability,
    deciding,
    drafting,
    extensions,
    information_requests,
    notice_content,
    opening,
    representations,
    rerunning,
)
from market import rules
from mpm_core.dayfolder import BadInput
from mpm_core.rulebook.amounts import dollars
from notices.models import Notice
from records import clock, files, jobs
from records.refusal import Refused
from settlement import exporting, reconciling, statements
from tests import days
from tests.cases import diagram
from tests.cases.diary import Diary
from tests.office import START, rolled_back
from tests.replay import built_once
from tests.settlement import desk

STEPS = 150
SEEDS = (0, 2)  # between them they reach every kind of notice
HEARINGS = (2, 3, 4)  # and these every sort of statement


def folders(rng):
    price = rng.choice([150, 180, 230])
    return [
        days.pooled(prices=f"market,hour,location,product,lmp,congestion\nDAM,18,NODE,ENERGY,{price},110\n"),
        days.networked(days.DAY - timedelta(1)),
        days.intertie(
            days.DAY - timedelta(2),
            prices=f"market,hour,location,product,lmp,congestion,border_price\nDAM,18,TIE,ENERGY,{price * 3},60,140\n",
        ),
    ]


class Walk:
    def __init__(self, office, rng):
        self.office, self.rng, self.diary = office, rng, Diary()
        self.people = [
            office.analyst,
            office.approver,
            office.both,
            office.manager,
            office.birch,
            office.elm,
            office.cedar,
        ]

    def actions(self, case):
        """By the page that the case's next step would name: who would usually act, and the action."""
        office, rng, today = self.office, self.rng, clock.today()
        analyst, approver = rng.choice([office.analyst, office.both]), rng.choice([office.approver, office.both])
        desk, later = case.participant.activated_users().first(), today + timedelta(rng.randint(1, 60))
        value = rng.randint(200_00, 420_00) if case.kind_key == "intertie" else rng.randint(60_000, 110_000)
        asked = [office.request(case, value)] if case.noticed else []
        diary, reply = self.diary, ("No.", asked, [files.store("ticket.txt", b"derate")])
        scopes = [(scope, rng.choice([value, None])) for scope in case.kind.scopes(case.finding.entry)]
        sure = {"late_receipt_acknowledged": True, "simulation_gap_acknowledged": True, "late_refusal": "Late."}
        amount = Decimal(rng.choice([0, 0, 900, 70_000]))
        return {
            "open": (analyst, lambda u: opening.open_case(case, u)),
            "first-notice": (analyst, lambda u: drafting.submit_first_notice(case, u, True)),
            "draft": (approver, lambda u: self.approve(case, u, sure)),
            "return": (approver, lambda u: casework.return_draft(case, u, "No.")),
            "dismiss": (analyst, lambda u: opening.dismiss(case, u, "Outage.")),
            "reopen": (analyst, lambda u: opening.reopen(case, u, "Again.")),
            "availability": (analyst, lambda u: availability.record(case, u, scopes, "Ticket.")),
            "represent": (desk, lambda u: diary.submitted(case, representations.submit(case, u, *reply), asked)),
            "letter": (analyst, lambda u: self.enter_letter(case, u, *reply)),
            "waive": (desk, lambda u: (representations.waive(case, u), diary.waived(case))),
            "ask": (
                analyst,
                lambda u: (information_requests.ask_for_information(case, u, "Why?", later), diary.asked(case, later)),
            ),
            "admit": (approver, lambda u: self.rule(case, u, rng.choice([True, False]))),
            "extend": (
                approver,
                lambda u: self.give_time(extensions.extend, case, u, later, rng.choice(["", "Agreed."])),
            ),
            "later-receipt": (approver, lambda u: self.give_time(extensions.record_later_receipt, case, u, today)),
            "requests": (analyst, lambda u: deciding.decide_all(case, u, rng.choice(["accepted", "rejected"]), "So.")),
            "rerun": (analyst, lambda u: rerunning.start_rerun(case, u)),
            "prices": (analyst, lambda u: office.upload_prices(case, office.filled_in(case, "500", "70"))),
            "second-notice": (analyst, lambda u: drafting.submit_second_notice(case, u)),
            "discontinuation": (analyst, lambda u: drafting.submit_discontinuation(case, u, "Enough.")),
            "correction": (analyst, lambda u: drafting.submit_correction(case, u, "A slip.")),
            "disagree": (desk, lambda u: disagreements.file([case], u, "No.")),
            "reject": (analyst, lambda u: adjustments.submit_rejection(case, u, "It stands.")),
            "settlement": (office.settlements, lambda u: exporting.export([(case, None)], u)),
            "statement": (office.settlements, lambda u: self.state_or_void(case, u)),
            "adjustment": (analyst, lambda u: adjustments.submit_adjustment(case, u, "dispute", "So.", amount)),
        }

    def enter_letter(self, case, user, text, asked, attachments):
        day = clock.today() - timedelta(case.version % 3)
        self.diary.submitted(case, representations.enter_letter(case, user, day, text, asked, attachments), asked, day)

    def rule(self, case, user, admitted):
        (information_requests.admit if admitted else information_requests.refuse)(case, user, "So.")
        self.diary.ruled(case, admitted)

    def give_time(self, move, case, user, day, *consent):
        move(case, user, day, "R", "M", *consent)
        self.diary.gave_more_time(case)

    def state_or_void(self, case, user):
        if posting := case.postings.awaiting().first():
            if self.rng.random() < 0.3:
                exporting.void(posting.batch, user, "Rejected.")
            else:
                statements.record(posting, user, "S-1", clock.today(), dollars(posting.amount_cents))

    def approve(self, case, user, sure):
        if case.draft and case.draft.kind == "dismissal":
            return opening.confirm_dismissal(case, user)
        return noticing.issue_notice(case, user, case.draft_id or 0, **sure)

    def step(self):
        rng = self.rng
        if rng.random() < 0.1:
            self.move_clock()
        elif rng.random() < 0.02:
            self.office.load(rng.choice(folders(rng)))
        else:
            case = self.office.fresh(rng.choice(list(Case.objects.order_by("pk"))))
            actions, due = self.actions(case), next_step(case)
            usual = {"representations": ["represent", "waive", "waive", "discontinuation"], "settled": ["disagree"]}
            likely = [due.url.split("/")[-2]] if due and due.role else usual.get(case.state, [])
            likely += ["adjustment", "correction"] if case.is_billed and not case.draft else []
            likely = [name for name in likely if name in actions]
            user, action = actions[rng.choice(likely if likely and rng.random() < 0.65 else list(actions))]
            try:
                action(user if rng.random() < 0.9 else rng.choice(self.people))
            except (Refused, BadInput, PermissionDenied):
                return
        if rng.random() < 0.8:  # the rest of the time, the jobs are behind
            timekeeping.catch_up_all()
            assessing.queue_outdated_days()
            jobs.run_due()

    def move_clock(self):
        limits_ahead = sorted({case.deadline for case in Case.objects.all() if case.deadline})
        day = clock.today() + timedelta(self.rng.randint(1, 5))
        if limits_ahead and self.rng.random() < 0.2:
            day = max(day, limits_ahead[0] + timedelta(self.rng.randint(0, 1)))
        self.office.at(day, self.rng.choice(["00:00:00", "16:59:59", "23:59:59"]))


class Hearing(Walk):
    """One case from its first notice to its decision. A walk over everything seldom stays there for long."""

    def __init__(self, office, rng, case):
        super().__init__(office, rng)
        self.case = case
        self.diary.read_new_documents()

    def take(self, *names):
        """Each action that the case allows, by whoever would usually take it."""
        for name in names:
            case = self.office.fresh(self.case)
            user, action = self.actions(case)[name]
            with suppress(Refused):
                action(self.office.approver if name == "draft" else user)  # who never drafts
            self.office.work()
            self.diary.read_new_documents()

    def reprice(self, *prices):
        self.office.load(days.settled_at(*prices))
        self.take("rerun")

    def wait_for(self, limit, then=0):
        self.office.at(max(clock.today(), getattr(self.office.fresh(self.case), limit) or date.min) + timedelta(then))

    def step(self):
        rng = self.rng
        match rng.choice(["represent", "represent", "letter", "waive", "ask", "admit", "extend", "wait", "prices"]):
            case "wait":
                self.wait_for(rng.choice(["representations_by", "information_by"]), rng.randint(0, 1))
            case "prices":
                self.reprice(rng.choice([150, 180, 230]), rng.choice([150, 200, 290]))
                self.take(*rng.choice([(), ("correction", "draft")]))
            case name:
                self.take(name)

    def conclude(self):
        self.wait_for("representations_by")
        self.wait_for("information_by", 1)
        self.take("requests", "prices", "second-notice", self.rng.choice(["represent", "rerun"]), "draft")
        self.take("discontinuation", "draft", "adjustment", "draft", "correction", "draft")


def check_invariants():
    assert not reconciling.reconciled(Case.objects.all()).filter(reconciling.DIFFERS).exists()
    for series in "NR":
        numbers = list(Notice.objects.filter(series=series).values_list("sequence", flat=True))
        assert numbers == list(range(1, len(numbers) + 1))
    ceiling = {}
    for issuance in Issuance.objects.select_related("notice", "draft__case").order_by("pk"):
        notice, draft, case = issuance.notice, issuance.draft, issuance.draft.case
        assert notice.issued_by_id != draft.by_id
        amount = notice.amount_cents or 0
        assert 0 <= amount <= ceiling.setdefault(case.pk, amount)
        if draft.content["written_as"] in ("first", "second"):
            ceiling[case.pk] = amount
        if notice.kind == "first":
            assert notice.issued_on <= case.first_notice_by
        elif notice.kind in ("second", "discontinuation"):
            assert notice.issued_on <= case.decision_by
        if notice.kind == "second":
            assert case.waived or notice.issued_on > case.representations_by


@pytest.fixture
def crowded(office):
    office.both = office.staff("both", "analyst", "approver")
    rules.set_policy(office.administrator, True, "For the walk.")
    desk.set_codes(office, ("physical", None, None, None, "P1"), ("intertie", None, None, None, "I1"))
    for folder in folders(random.Random(0)):
        office.load(folder)
    return office


def test_random_casework_breaks_no_invariant(crowded):
    issued, start = Counter(), clock.today()
    for seed in SEEDS:
        crowded.at(start)
        with rolled_back():
            walk = Walk(crowded, random.Random(seed))
            for _ in range(STEPS):
                walk.step()
                check_invariants()
                walk.diary.read_new_documents()
            crowded.work()
            walk.diary.read_new_documents()
            assert problems() == [], f"seed {seed}"
            assert diagram.undrawn_moves() == set()
            issued.update(Issuance.objects.values_list("draft__case__kind_key", "notice__kind"))
    # Otherwise the walks would prove little.
    assert {(kind, notice) for kind in ("physical", "intertie") for notice in ("first", "second")} <= set(issued)
    assert {"discontinuation", "correction", "adjustment"} <= {notice for _, notice in issued}


@pytest.fixture
@built_once
def noticed(office):
    office.both = office.staff("both", "analyst", "approver")
    return office.noticed(office.load(days.settled_at(180, 200)))


def hear(office, case, seed):
    office.move_to(START)
    with rolled_back():
        walk = Hearing(office, random.Random(seed), case)
        for _ in range(14):
            walk.step()
        walk.conclude()
        check_invariants()
        assert diagram.undrawn_moves() == set()
    return +walk.diary.met


def test_the_documents_of_random_hearings_say_what_happened(office, noticed):
    met = {sort for seed in HEARINGS for sort in hear(office, noticed, seed)}
    of_notices = {"request", "admitted", "refused", "corrected estimate", "changes", "cap", "adjustment"}
    assert met == {"late receipt", "answer", *of_notices}


@pytest.mark.parametrize(
    ("module", "name", "fault", "complaint"),
    [
        (notice_content, "at_issue", lambda case, drafted: drafted, "heard"),
        (content, "_as_corrected", content.named, "estimate"),
        (changes, "_steps", lambda *_: (), "changes"),
        (information_requests, "questions_for", lambda *_: [], "questions"),
    ],
)
def test_an_untrue_document_is_caught(office, noticed, monkeypatch, module, name, fault, complaint):
    monkeypatch.setattr(module, name, fault)
    walk = Hearing(office, random.Random(0), noticed)
    with pytest.raises(AssertionError, match=f"^{complaint}: "):
        walk.reprice(180, 150)
        walk.take("correction", "draft", "waive", "represent")
        walk.reprice(180, 290)
        walk.take("ask", "represent")
        walk.conclude()
