from django.contrib import messages
from django.http import HttpResponse
from django.views.decorators.http import require_POST

from accounts.roles import SignedIn
from accounts.unsent import keeping
from ui.going_back import back


@require_POST
def discard(request: SignedIn, pk: int) -> HttpResponse:
    if keeping.of(request.user).filter(pk=pk).delete()[0]:
        messages.success(request, "What you had typed is discarded.")
    return back(request)
