"""What an approver should look at twice, because it may be another participant's business."""

from django import template

from cases.models import Draft
from market.models import Participant
from market.names import aliases
from mpm_core.dayfolder.tables import layout
from mpm_core.words import others_named_in

register = template.Library()


@register.filter
def others_named(draft: Draft) -> list[str]:
    """Lists the other participants, and their resources, that the printed words of a draft's author name."""
    content, case = draft.content, draft.case
    enclosed = [one["name"] for one in content.get("enclosures", ())]
    typed = [content.get("reasons", ""), content.get("corrects", {}).get("explanation", ""), *enclosed]
    if not (text := " ".join(typed).strip()):
        return []
    current, recipient = aliases.current_names(), case.participant.name
    resources = draft.finding.assessment.assembled_day(layout.RESOURCES.name).rows(layout.RESOURCES)
    own = {row["resource"] for row in resources if current.get(row["participant"], row["participant"]) == recipient}
    own |= {recipient, case.control_entity}
    names = {*(row["resource"] for row in resources), *Participant.objects.values_list("name", flat=True)}
    return others_named_in(text, names - own, own)
