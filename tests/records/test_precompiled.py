import pytest
from django.db.models import CharField, Exists, F, Func, OuterRef

from accounts.models import StaffRole, User
from records.precompiled import precompiled


@pytest.mark.database
def test_it_means_the_same_in_a_subquery_of_the_same_table(office):
    braced = Func("email", template="('{' || %(expressions)s || '}')", output_field=CharField())
    users = User.objects.annotate(braced=precompiled(braced, User))
    assert users.get(pk=office.analyst.pk).braced == "{analyst@operator.example}"
    earlier = users.filter(braced__lt=OuterRef("braced"))
    assert list(users.exclude(Exists(earlier))) == [office.administrator]


@pytest.mark.parametrize("expression", [F("user__email"), Exists(User.objects.filter(pk=OuterRef("user")))])
def test_another_tables_column_is_refused(expression):
    with pytest.raises(ValueError, match="own columns"):
        precompiled(expression, StaffRole)
