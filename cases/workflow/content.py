"""What each notice says. This is all that a participant ever learns of a case."""

from collections.abc import Callable
from typing import Any

from django.db.models import QuerySet

from cases.assessment import changes
from cases.assessment.citations import cited_rules
from cases.models import Case, DraftKind, Request, Submission
from market import rules
from market.names import aliases
from mpm_core.rulebook.deadlines import as_period
from notices import wording
from notices.models import Notice

Content = dict[str, Any]


def notice_content(case: Case, kind: DraftKind, reasons: str = "") -> Content:
    if kind == DraftKind.CORRECTION:
        return _correction(case, reasons)
    content = _written_as(case, kind)
    if kind != DraftKind.FIRST:
        requests = [describe_request(case, request) for request in case.counting_requests()]
        submissions = sorted(str(submission.received_on) for submission in case.counting_submissions())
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
    if kind == DraftKind.SECOND:
        content["changes"] = _changes(case)
    return content


def _changes(case: Case) -> Content:
    assert case.noticed
    return changes.between(case.kind, case.noticed.entry, case.finding.entry, only_noticed=True)


def at_issue(case: Case, drafted: Content) -> Content:
    """A decision's content, with what may have changed since it was drafted without voiding the draft."""
    unheard = case.submissions.representations().exclude(pk__in=case.counting_submissions())
    now = {"first_notice": about(case)["first_notice"], "late": sorted({str(late.received_on) for late in unheard})}
    if "changes" in drafted and "rest" not in drafted["changes"]:  # release 0.1.0 drafted a table that did not add up
        now["changes"] = _changes(case)
    return drafted | now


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


def with_current_names(content: Content) -> Content:
    """A draft, a first notice or a day may have a name that has since been corrected."""
    current = aliases.current_names()

    def renamed(part: Content) -> Content:
        names = (key for key in ("participant", "control_entity") if part.get(key) in current)
        return {**part, **{key: current[part[key]] for key in names}}

    return {**content, **{key: renamed(content[key]) for key in ("case", "entry") if key in content}}


def _named(notice: Notice) -> Content:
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
        },
        "first_notice": first and _as_corrected(first),
    }


def _as_corrected(first: Notice) -> Content:
    """The first notice, with the estimate that stands: its own, or that of its last correction."""
    standing = first
    while correction := Notice.objects.filter(supersedes=standing).defer("content").first():
        standing = correction
    corrected = {"original_cents": first.amount_cents, "correction": _named(standing)} if standing != first else {}
    return {**_named(first), "amount_cents": standing.amount_cents, **corrected}


def as_asked(case: Case, request: Request) -> Content:
    return {
        "scope": str(request.scope),
        "value": case.kind.format_value(request.value),
        "grounds": case.kind.grounds(request.grounds).label,
        "explanation": request.explanation,
    }


def beside_noticed(case: Case, request: Request) -> Content:
    """A request that is not yet submitted, and whether it is no better than the first notice's value in any hour."""
    in_use = case.kind.values_in_use(case.noticed.entry, request.scope).values() if case.noticed else ()
    return {**as_asked(case, request), "helps_nowhere": not any(case.kind.is_better(request.value, v) for v in in_use)}


def describe_request(case: Case, request: Request) -> Content:
    """With its decision, which a participant learns only from a notice."""
    if not (decision := request.decision):
        return as_asked(case, request)
    granted = None if decision.value is None else f"{case.kind.format_value(decision.value)} for {decision.scope}"
    answer: Content = {"outcome": decision.get_outcome_display(), "granted": granted, "reasons": decision.reasons}
    if decision.value is not None and case.noticed:
        in_use = case.kind.values_in_use(case.noticed.entry, decision.scope).values()
        answer["keeps_better_values"] = any(case.kind.is_better(value, decision.value) for value in in_use)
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
