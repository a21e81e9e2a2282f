from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_POST

from accounts.roles import SignedIn
from accounts.unsent import keeping


@require_POST
def discard(request: SignedIn, pk: int) -> HttpResponse:
    if keeping.of(request.user).filter(pk=pk).delete()[0]:
        messages.success(request, "What you had typed is discarded.")
    then = request.POST.get("then", "")
    return redirect(then if then.startswith("/") and url_has_allowed_host_and_scheme(then, None) else "home")
