"""What every workflow's notices say. This is all that a participant ever learns of a case."""

from collections.abc import Callable
from typing import Any

from django.db.models import QuerySet

from cases.assessment.citations import cited_rules
from cases.models import Case, DraftKind, Request, Submission
from market import rules
from market.names import aliases
from mpm_core.rulebook.deadlines import as_period
from notices import wording
from notices.models import Notice, NoticeKind

Content = dict[str, Any]


def notice_content(case: Case, kind: str, reasons: str = "") -> Content:
    return case.workflow.notice_content(case, kind, reasons)


def finding_content(case: Case) -> Content:
    """The finding as its participant may see it, and what it was assessed under."""
    entry, assessment = case.kind.disclose(case), case.finding.assessment
    return {
        "entry": entry,
        "rules": cited_rules(case.kind, entry, assessment.rules),
        "settings": assessment.settings,
        "product_version": assessment.product_version,
    }


def adjustment_content(case: Case, adjusted_cents: int, occasion: str, reasons: str) -> Content:
    second, before = case.decision_notice, case.amount_cents or 0
    return {
        **written_as(case, DraftKind.ADJUSTMENT),
        "second_notice": second and {**named(second), "label": second.label.lower()},
        "amount_noun": case.kind.amount_noun,
        "before_cents": before,
        "adjusted_cents": adjusted_cents,
        "difference_cents": adjusted_cents - before,
        "occasion": occasion,
        "reasons": reasons,
    }


def written_as(case: Case, form: str) -> Content:
    content = {**about(case), "written_as": str(form), "wording": wording.in_use(form)}
    if case.first_notice:
        content["attention"] = case.first_notice.content.get("attention", "")
    if case.workflow.notices[form].kind in (NoticeKind.SECOND, NoticeKind.ADJUSTMENT):
        content["disagreement"] = as_period(rules.rulebook().on(case.day_id)["limit.disagreement"])
    return content


def with_current_names(content: Content) -> Content:
    """A draft, a first notice or a day may have a name that has since been corrected."""
    current = aliases.current_names()

    def renamed(part: Content) -> Content:
        names = (key for key in ("participant", "control_entity") if part.get(key) in current)
        return {**part, **{key: current[part[key]] for key in names}}

    return {**content, **{key: renamed(content[key]) for key in ("case", "entry") if key in content}}


def named(notice: Notice) -> Content:
    return {"number": notice.number, "issued_on": notice.issued_on.isoformat(), "amount_cents": notice.amount_cents}


def about(case: Case) -> Content:
    first = case.first_notice
    entity = aliases.current(first.content["case"]["control_entity"]) if first else case.control_entity
    return {
        "case": {
            "reference": case.reference,
            "kind": case.kind_key,
            "label": case.kind.label,
            "value_name": case.kind.value_name,
            "subject": case.subject,
            "control_entity": entity,
            "dispatch_day": case.day_id.isoformat(),
            **({"subject_template": case.kind.subject_template} if case.kind.subject_template else {}),
        },
        "first_notice": first and _as_corrected(first),
    }


def _as_corrected(first: Notice) -> Content:
    """The first notice, with the estimate that stands: its own, or that of its last correction."""
    standing = first
    while correction := Notice.objects.filter(supersedes=standing).defer("content").first():
        standing = correction
    corrected = {"original_cents": first.amount_cents, "correction": named(standing)} if standing != first else {}
    return {**named(first), "amount_cents": standing.amount_cents, **corrected}


def as_asked(case: Case, request: Request) -> Content:
    return case.kind.describe(request)


def describe_request(case: Case, request: Request) -> Content:
    """With its decision, which a participant learns only from a notice."""
    if not (decision := request.decision):
        return as_asked(case, request)
    granted = None if decision.value is None else f"{case.kind.format_value(decision.value)} for {decision.scope}"
    answer: Content = {"outcome": decision.get_outcome_display(), "granted": granted, "reasons": decision.reasons}
    if decision.value is not None and case.noticed:
        in_use = case.kind.values_in_use(case.noticed.entry, decision.scope, case.day_id).values()
        answer["keeps_better_values"] = any(one.is_harmed_by(decision.value) for one in in_use)
    return {**as_asked(case, request), "decision": answer}


def submissions_on(
    case: Case, submissions: QuerySet[Submission], describe: Callable[[Case, Request], Content] = as_asked
) -> list[tuple[Submission, list[Content]]]:
    """Each with its requests on this case: it may answer others too."""
    related = submissions.select_related("by", "ruling", "receipt__notice").defer("receipt__notice__content")
    return [
        (one, [describe(case, request) for request in one.requests.all() if request.case_id == case.pk])
        for one in related.prefetch_related("attachments", "requests__decisions")
    ]
