from django.http import FileResponse

from accounts.roles import SignedIn
from cases.evidence import downloads


def bundle(request: SignedIn, number: str) -> FileResponse:
    return downloads.participant_bundle(request.user, number)


def auditor_bundle(request: SignedIn, number: str) -> FileResponse:
    return downloads.auditor_bundle(request.user, number)


def tribunal(request: SignedIn, pk: int, scope: str) -> FileResponse:
    return downloads.tribunal_export(request.user, pk, scope)
