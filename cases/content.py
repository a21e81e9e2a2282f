"""What each notice says. This is all that a participant ever learns of a case."""

from collections.abc import Iterator
from typing import Any

from cases import changes
from cases.models import Case, DraftKind, Request
from mpm_core.rulebook.calendar import TORONTO

Content = dict[str, Any]


def notice_content(case: Case, kind: DraftKind, reasons: str = "") -> Content:
    content = about(case)
    if kind != DraftKind.FIRST:
        requests = [describe_request(case, request) for request in case.requests.all()]
        submissions = [submission.at.astimezone(TORONTO).isoformat() for submission in case.submissions.all()]
        content |= {"requests": requests, "submissions": submissions, "reasons": reasons}
    if kind != DraftKind.DISCONTINUATION:
        entry = case.kind.disclose(case)
        assessment = case.finding.assessment
        cited = set(_rule_keys(entry)) | {key for key in assessment.rules if key.startswith(case.kind.always_cited)}
        content |= {
            "entry": entry,
            "rules": {key: assessment.rules[key] for key in sorted(cited)},
            "settings": assessment.settings,
            "engines": sorted({line.get("engine") or "imported" for line in entry["lines"]}),
            "product_version": assessment.product_version,
        }
    if kind == DraftKind.SECOND and case.noticed:
        content["changes"] = changes.between(case.kind, case.noticed.entry, case.finding.entry, only_noticed=True)
    return content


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
        "first_notice": first
        and {"number": first.number, "issued_on": first.issued_on.isoformat(), "amount_cents": first.amount_cents},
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


def _rule_keys(value: Any) -> Iterator[str]:
    if isinstance(value, dict):
        for key, item in value.items():
            yield from [item] if key.endswith("rule") and item else _rule_keys(item)
    elif isinstance(value, list):
        for item in value:
            yield from _rule_keys(item)
