"""What a workflow declares, and what the rest of the product asks it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any

from django.db.models import Q

from accounts.models import Role, User
from cases.assessment import findings
from cases.models import Case, Draft, Request, State, Submission
from cases.models.deadlines import DeadlineRule
from cases.workflow import content, receipts, telling, timekeeping
from cases.workflow import transitions as shared
from cases.workflow.actions import ActionPage
from cases.workflow.content import Content
from cases.workflow.machine import SUBMITTER, Step, Transition
from cases.workflow.next_steps import NextStep, on_page, shared_step
from mpm_core.rulebook.deadlines import Deadline
from notices import service
from notices.models import NoticeKind
from records import clock
from records.events import Verb
from records.models import StoredFile


@dataclass(frozen=True)
class NoticeType:
    label: str  # within a sentence
    kind: NoticeKind  # what it does: FIRST gives an estimate, SECOND charges, DISCONTINUATION ends the case
    drafting: Transition
    issuing: Transition
    template: str


@dataclass(frozen=True)
class Stage:
    """One step of the timeline on a case's page."""

    label: str
    done: bool = False
    prefix: str = ""  # before the day, such as "by"
    day: date | None = None
    current: bool = False


ADJUSTMENT = NoticeType(
    "notice of adjustment",
    NoticeKind.ADJUSTMENT,
    shared.SUBMIT_ADJUSTMENT,
    shared.ISSUE_ADJUSTMENT,
    "notices/adjustment.html",
)


class Workflow:
    """The procedure that takes a case from its finding to a decision. From a charge on, all workflows are the same.

    A workflow fills in the tables, and overrides only those methods that the tables do not answer rightly for it.
    """

    key: str
    feature = ""  # the optional procedure that it belongs to
    first_state: str = State.FINDING
    own_states: Mapping[str, str] = {}  # those that it adds to `State`, with their labels. All are undecided.
    starts_with_a_notice = True  # otherwise the participant sees the case as soon as it is found

    transitions: Sequence[Transition]  # with the shared ones
    deadlines: Sequence[DeadlineRule] = ()  # before a charge, in the order in which they end
    actions: Mapping[str, ActionPage]  # by the slug of the page, with the shared ones
    other_pages: Mapping[str, tuple[str, Transition]] = {}  # by slug: the title of a page with a view of its own
    notices: Mapping[str, NoticeType]  # by the kind of draft, with `ADJUSTMENT`
    next_actions: Mapping[str, str] = {}  # by state, the slug of the action that moves the case on
    disclosed: Sequence[Transition] = ()  # what staff do that the participant is told of, besides issuing a notice
    rerunnable: Sequence[str] = ()  # the states in which uploading prices for a case calls `rerun`
    submissions_name = "representations"  # what the participant sends before a decision; blank if nothing
    counted = Q()  # the cases that management's reports count

    # Findings. These run under the write lock.

    def on_finding(self, case: Case) -> None:
        """The case has just come to rest on a finding, its first or a later one. Set any deadline that starts now."""

    def on_new_assessment(self, case: Case) -> None:
        """The day's latest finding has changed. A case that does not take it up is stale."""
        if case.is_undecided and not case.first_notice_id:
            findings.adopt(case, case.latest)

    def rerun(self, case: Case, user: User) -> None:
        raise NotImplementedError

    def catch_up(self, case: Case) -> None:
        timekeeping.catch_up(case)

    # Drafts and notices.

    def state_without_draft(self, case: Case) -> str:
        """Where a case stands once its draft has been returned or voided: by default, where it was drafted from."""
        for notice in self.notices.values():
            if notice.drafting.target == case.stored_state:
                return notice.drafting.sources[0]
        return case.stored_state

    def void_draft(self, case: Case, actor: User | None, verb: Verb, **data: Any) -> None:
        """Drops the pending draft, which something other than a transition has outdated, and tells its analyst."""
        assert case.draft
        telling.draft_came_back("voided", case, case.draft)
        label, case.draft = case.draft_label, None
        case.stored_state = self.state_without_draft(case)
        case.commit(actor, verb, draft=label, **data)

    def approving(self, draft: Draft) -> Transition:
        """Gives the transition by which an approver gives effect to a draft."""
        return self.notices[draft.kind].issuing

    def draft_label(self, draft: Draft) -> str:
        notice = self.notices.get(draft.kind)
        return notice.label if notice and notice is not ADJUSTMENT else draft.get_kind_display()

    def notice_content(self, case: Case, kind: str, reasons: str) -> Content:
        """All that a notice's template is given. It is stored with the draft, and is what the approver reads."""
        ends_the_case = self.notices[kind].kind == NoticeKind.DISCONTINUATION
        finding = {} if ends_the_case else content.finding_content(case)
        return {**content.written_as(case, kind), **finding, "reasons": reasons}

    def at_issue(self, case: Case, drafted: Content) -> Content:
        """A draft's content, with anything that may have changed since without voiding the draft."""
        return drafted

    def deadlines_set_by(self, case: Case, kind: str, now: datetime) -> dict[str, Deadline]:
        """By name, the deadlines that start if such a notice is issued now."""
        return {}

    def refuse_late_submissions(self, step: Step, user: User, reason: str) -> None:
        """Before a charge is issued, in a workflow that keeps late submissions."""
        raise NotImplementedError

    # Submissions.

    def faults(self, case: Case, requests: Sequence[Request], attachments: Sequence[StoredFile]) -> Iterable[str]:
        """Why a submission cannot be taken as it is."""
        return ()

    def on_submission(self, step: Step, submission: Submission) -> None:
        """One that counts has just been stored, under the write lock."""

    # What staff see.

    def next_step(self, case: Case) -> NextStep | None:
        if step := shared_step(case):
            return step
        if not (slug := self.next_actions.get(case.state)):
            return None
        page = self.actions[slug]
        if page.is_participants:
            return NextStep("Wait for the participant")
        return on_page(case, page.title, slug, Role(page.transition.who[0]))

    def states_waiting_for(self, role: Role) -> list[str]:
        """The states that put a case on the to-do list of those with this role. Drafts and charges get there anyway."""
        return [state for state, slug in self.next_actions.items() if role in self.actions[slug].transition.who]

    def stages(self, case: Case) -> list[Stage]:
        """The timeline between the dispatch day and the statement: by default, one stage for each deadline."""
        stages = []
        for rule in (rule for rule in self.deadlines if rule.states):
            is_done = rule.ends(case) is not None and case.state not in (*rule.states, State.LAPSED)
            shown = None if is_done else rule.ends(case)
            stages.append(Stage(rule.label, is_done, "" if is_done else "by", shown, rule is case.running_deadline))
        return stages

    # What the participant sees. Nothing here may tell of a draft or a rerun.

    portal_template = "portal/parts/next.html"  # what to do and by when, until there is a charge

    def participant_deadlines(self, case: Case) -> dict[str, date]:
        """What the participant may still do, with the last day for each."""
        theirs = (rule for rule in self.deadlines if rule.is_participants and case.stored_state in rule.states)
        ends = {rule.label.lower(): rule.ends(case) for rule in theirs}
        return {what: day for what, day in ends.items() if day and clock.arrival().date() <= day}

    def wanted_of_participant(self, case: Case) -> str:
        """The portal's status while the participant is asked for something. Otherwise blank."""
        return "Open for your reply" if self.participant_deadlines(case) else ""

    def why_too_late(self, case: Case, user: User) -> str:
        """What a participant is told who tries something that the case's state no longer allows."""
        return ""

    def disclosed_verbs(self) -> list[str]:
        """The events of which the participant knows."""
        told = [*self.disclosed, *(notice.issuing for notice in self.notices.values())]
        told += [shared.ENTER_DISAGREEMENT, shared.RECORD_STATEMENT, shared.CORRECT_STATEMENT]
        told += [transition for transition in self.transitions if transition.who == SUBMITTER]
        by_the_clock = [rule.verb or timekeeping.PASSED for rule in self.deadlines if rule.is_participants]
        others = [receipts.RECEIPTED, timekeeping.LAPSED, service.EMAILED, service.OPENED]
        return [*(transition.verb for transition in told), *by_the_clock, *others]
