"""Fills in the new columns from what release 0.1.0 logged and stored."""

from typing import Any

from django.db import migrations
from django.db.models import Q

from mpm_core.rulebook.calendar import TORONTO
from records import triggers

SERVED = "Served by other means: "


def fill_in_cases(apps: Any, schema_editor: Any) -> None:
    cases, log = apps.get_model("cases", "Case").objects, apps.get_model("records", "Event").objects
    for case in cases.filter(waived=True):
        waiver = log.filter(subject=f"case:{case.pk}", verb="case.waive").order_by("number").last()
        cases.filter(pk=case.pk).update(waived_at=waiver and waiver.at)
    for case in cases.filter(first_notice__isnull=False, decision_notice=None).select_related("finding", "participant"):
        if case.finding.entry and case.finding.entry["participant"] != case.participant.name:
            cases.filter(pk=case.pk).update(held_by_another=True)


def link_answers(apps: Any, schema_editor: Any) -> None:
    """A question is answered by what came after it, but not by a joint reply, whose page never showed it."""
    for question in apps.get_model("cases", "InformationRequest").objects.order_by("pk"):
        since = question.case.submissions.filter(kind="representations", at__gte=question.at)
        since = since.exclude(letter_received_on__lte=question.at.astimezone(TORONTO).date())
        question.answers.add(*(submission for submission in since if submission.cases.count() == 1))
        counts = Q(is_late=False) | Q(ruling__admitted=True)
        if question.due == question.case.information_by and not question.answers.filter(counts).exists():
            apps.get_model("cases", "Case").objects.filter(pk=question.case_id).update(information_answered=False)


def fill_in_service(apps: Any, schema_editor: Any) -> None:
    if served := apps.get_model("records", "Event").objects.filter(reason__startswith=SERVED, data__has_key="number"):
        triggers.drop()
    for event in served:
        how = event.reason.removeprefix(SERVED).partition("\nRefused as late: ")[0]
        issuances = apps.get_model("cases", "Issuance").objects
        issuances.filter(notice__number=event.data["number"]).update(served_otherwise=how)


class Migration(migrations.Migration):
    dependencies = [("cases", "0005_answers_and_offers")]

    operations = [migrations.RunPython(step) for step in (fill_in_cases, link_answers, fill_in_service)]
