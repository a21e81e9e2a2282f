"""A case's correspondence, for the tribunal export."""

from collections.abc import Iterator

from django.template.loader import render_to_string

from cases.evidence.tribunal import Item, attached, event_row, table
from cases.models import Case
from correspondence.models import Thread
from records import events


def tribunal_items(case: Case, complete: bool) -> Iterator[Item]:
    """Yields each thread that the case shows. An inquiry of another holder is only in the complete export."""
    for thread in Thread.objects.all().on_case(case).order_by("pk"):
        folder, internal = f"correspondence/{thread.reference}", f"internal/correspondence/{thread.reference}"
        if thread.participant_id != case.participant_id:
            if not complete:
                continue
            folder = internal
        text = render_to_string("correspondence/transcript.txt", {"thread": thread})
        yield Item(f"{folder}/messages.txt", str(thread), text.encode())
        yield from attached(folder, f"Attached to {thread.reference}", thread.files())
        if complete:
            history = map(event_row, events.history(thread))
            yield from table(f"{internal}/events.csv", f"Every event of {thread.reference}", history)
