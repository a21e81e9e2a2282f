from datetime import date

import pytest
from django.db import transaction

from market import rules
from market.models import HolidayEdit
from records.prepared import Prepared
from records.remembering import remembering

DAY = date(2026, 7, 15)


@pytest.mark.database
def test_an_answer_is_kept_until_its_table_is_written_to_or_rolled_back(db, django_assert_num_queries):
    with remembering():
        with django_assert_num_queries(1):
            assert not rules.calendar().holiday(DAY) and not rules.calendar().holiday(DAY)
        with transaction.atomic():
            HolidayEdit.objects.create(day=DAY, name="Grid Day")
            assert rules.calendar().holiday(DAY) == "Grid Day"
            HolidayEdit.objects.update(name="Wire Day")
            assert rules.calendar().holiday(DAY) == "Wire Day"
            transaction.set_rollback(True)
        assert not rules.calendar().holiday(DAY)
    with django_assert_num_queries(2):
        rules.calendar(), rules.calendar()


def test_an_answer_outlasts_the_numbering_of_rows_for_bulk_work(db, django_assert_num_queries):
    with remembering():
        rules.calendar()
        Prepared(1).reserve(HolidayEdit, 1)
        with django_assert_num_queries(0):
            rules.calendar()
