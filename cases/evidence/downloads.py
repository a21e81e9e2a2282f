"""Who may download which evidence, for the pages and the API alike. Each download is an event."""

from django.http import FileResponse, Http404
from django.shortcuts import get_object_or_404

from accounts.models import User
from accounts.roles import READERS
from cases.evidence import tribunal
from cases.models import Case, Issuance
from notices import service
from notices.models import Notice
from records import files


def participant_bundle(user: User, number: str) -> FileResponse:
    issuance = _issuance(user, number)
    notice, file = issuance.notice, issuance.participant_bundle
    data = file.read()
    service.note_opening(notice, user)
    return files.download(user, notice.subject, file.name, data)


def auditor_bundle(user: User, number: str) -> FileResponse:
    if not user.has_role(*READERS):
        raise Http404
    issuance = _issuance(user, number)
    return files.download(user, issuance.notice.subject, issuance.auditor_bundle.name, issuance.auditor_bundle.read())


def tribunal_export(user: User, case_id: int, scope: str) -> FileResponse:
    """Before its first notice, nothing of a case is disclosable."""
    if scope not in tribunal.SCOPES or not user.has_role(*READERS):
        raise Http404
    complete, cases = scope == "complete", Case.objects.all().for_staff(user)
    case = get_object_or_404(cases if complete else cases.filter(first_notice__isnull=False), pk=case_id)
    return files.download(user, case, f"{case.reference}-{scope}.zip", tribunal.export(case, complete=complete))


def _issuance(user: User, number: str) -> Issuance:
    return get_object_or_404(Issuance, notice__in=Notice.objects.visible_to(user), notice__number=number)
