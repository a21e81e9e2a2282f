"""What each notice says. This is all that a participant ever learns of a case."""

from collections.abc import Callable
from typing import Any

from django.db.models import QuerySet

from cases import changes
from cases.citing import cited_rules
from cases.models import Case, DraftKind, Request, Submission
from market import rules
from mpm_core.rulebook.deadlines import as_period
from notices import wording
from notices.models import Notice
from records.formatting import as_date

Content = dict[str, Any]


def notice_content(case: Case, kind: DraftKind, reasons: str = "") -> Content:
    if kind == DraftKind.CORRECTION:
        return _correction(case, reasons)
    content = _written_as(case, kind)
    if kind != DraftKind.FIRST:
        requests = [describe_request(case, request) for request in case.counting_requests()]
        submissions = [str(one.letter_received_on or as_date(one.at)) for one in case.counting_submissions()]
        content |= {"requests": requests, "submissions": submissions, "reasons": reasons}
    if kind != DraftKind.DISCONTINUATION:
        entry = case.kind.disclose(case)
        assessment = case.finding.assessment
        content |= {
            "entry": entry,
            "rules": cited_rules(case.kind, entry, assessment.rules),
            "settings": assessment.settings,
            "engines": sorted({line.get("engine") or "imported" for line in entry["lines"]}),
            "product_version": assessment.product_version,
        }
    if kind == DraftKind.SECOND and case.noticed:
        content["changes"] = changes.between(case.kind, case.noticed.entry, case.finding.entry, only_noticed=True)
    return content


def adjustment_content(case: Case, adjusted_cents: int, occasion: str, reasons: str) -> Content:
    second, before = case.decision_notice, case.amount_cents or 0
    return {
        **_written_as(case, DraftKind.ADJUSTMENT),
        "second_notice": second and _named(second),
        "before_cents": before,
        "adjusted_cents": adjusted_cents,
        "difference_cents": adjusted_cents - before,
        "occasion": occasion,
        "reasons": reasons,
    }


def _written_as(case: Case, form: DraftKind) -> Content:
    content = {**about(case), "written_as": form.value, "wording": wording.in_use(form)}
    if form in (DraftKind.SECOND, DraftKind.ADJUSTMENT):
        content["disagreement"] = as_period(rules.rulebook().on(case.day_id)["limit.disagreement"])
    return content


def _correction(case: Case, explanation: str) -> Content:
    """Before a decision it has the present figures, which the first notice bounds. After one, the same figures."""
    assert case.current_notice
    corrects = {**_named(case.current_notice), "explanation": explanation}
    if case.decision_notice_id:
        restated = case.current_notice.issuance.draft.content
        return {**restated, "wording": wording.in_use(restated["written_as"]), "corrects": corrects}
    return {**notice_content(case, DraftKind.FIRST), "corrects": corrects}


def _named(notice: Notice) -> Content:
    return {"number": notice.number, "issued_on": notice.issued_on.isoformat(), "amount_cents": notice.amount_cents}


def about(case: Case) -> Content:
    first = case.first_notice
    return {
        "case": {
            "reference": case.reference,
            "kind": case.kind_key,
            "label": case.kind.label,
            "value_name": case.kind.value_name,
            "subject": case.subject,
            "control_entity": first.content["case"]["control_entity"] if first else case.control_entity,
            "dispatch_day": case.day_id.isoformat(),
        },
        # The estimate is the corrected one, where there was a correction.
        "first_notice": first and case.noticed and {**_named(first), "amount_cents": case.noticed.charge_cents},
    }


def as_asked(case: Case, request: Request) -> Content:
    return {
        "scope": str(request.scope),
        "value": case.kind.format_value(request.value),
        "grounds": case.kind.grounds(request.grounds).label,
        "explanation": request.explanation,
    }


def describe_request(case: Case, request: Request) -> Content:
    """With its decision, which a participant learns only from a notice."""
    if not (decision := request.decision):
        return as_asked(case, request)
    granted = None if decision.value is None else f"{case.kind.format_value(decision.value)} for {decision.scope}"
    answer = {"outcome": decision.get_outcome_display(), "granted": granted, "reasons": decision.reasons}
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
