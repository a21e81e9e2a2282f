from django.shortcuts import get_object_or_404

from accounts.roles import SignedIn
from cases.models import Case


def staff_case(request: SignedIn, pk: int) -> Case:
    return get_object_or_404(Case.objects.all().for_staff(request.user).for_lists().defer(None), pk=pk)
