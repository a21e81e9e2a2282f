"""What the notices of withholding say."""

from cases.assessment import changes, engines
from cases.models import Case, DraftKind, Request
from cases.workflow.content import Content, about, as_asked, describe_request, finding_content, named, written_as
from notices import wording
from records import clock


def of_notice(case: Case, kind: str, reasons: str = "") -> Content:
    if kind == DraftKind.CORRECTION:
        return _correction(case, reasons)
    content = written_as(case, kind)
    if kind == DraftKind.FIRST:
        content |= {"reasons": reasons, "outages_checked_on": str(clock.today())}
    else:
        requests = [describe_request(case, request) for request in case.counting_requests()]
        submissions = sorted(str(submission.received_on) for submission in case.counting_submissions())
        content |= {"requests": requests, "submissions": submissions, "reasons": reasons}
    if kind != DraftKind.DISCONTINUATION:
        content |= finding_content(case)
        content |= engines.for_notice(case, content["entry"]["lines"])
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


def _correction(case: Case, explanation: str) -> Content:
    """Before a decision it has the present figures, which the first notice bounds. After one, the same figures."""
    assert case.current_notice
    corrects = {**named(case.current_notice), "explanation": explanation}
    if case.decision_notice_id:
        issued = case.current_notice.content  # where its prices came from may have changed after it was drafted
        sources = {key: issued[key] for key in ("engines", "state_assumed") if key in issued}
        restated = case.current_notice.issuance.draft.content | sources
        return {**restated, "wording": wording.in_use(restated["written_as"]), "corrects": corrects}
    said = case.current_notice.content
    as_before = {key: said.get(key) for key in ("reasons", "enclosures", "outages_checked_on")}
    return {**of_notice(case, DraftKind.FIRST), **as_before, "corrects": corrects}


def beside_noticed(case: Case, request: Request) -> Content:
    """A request that is not yet submitted, and whether it would help in none of the first notice's hours."""
    entry = case.as_noticed
    charged = {(offer["market"], offer["hour"]) for offer in case.kind.offers_in(entry, request.scope)}
    in_use = [one for at, one in case.kind.values_in_use(entry, request.scope, case.day_id).items() if at in charged]
    return {**as_asked(case, request), "helps_nowhere": not any(one.is_helped_by(request.value) for one in in_use)}
