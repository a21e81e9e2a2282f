"""An invented notice of each form, to show a passage in its place."""

from django.utils.safestring import SafeString

from market import rules
from market.models import Participant
from mpm_core.rulebook.calendar import ONE_DAY
from mpm_core.rulebook.deadlines import as_period
from notices.letters import Letter, letter_html
from notices.models import NoticeKind
from notices.wording import Passage
from records import clock

_CHARGE = 1_200_000


def specimen(passage: Passage, text: str) -> SafeString:
    form, now = passage.form or NoticeKind.FIRST, clock.now()
    day, timeline = now.date(), rules.timeline(now.date())
    window = timeline.representations(timeline.received_on(now))
    earlier = {"number": "N-000000", "issued_on": day, "amount_cents": _CHARGE}
    case = {
        "reference": "PW-00000",
        "kind": "physical",
        "label": "Physical withholding",
        "subject": "EXAMPLE-GS",
        "control_entity": "Example Holdings",
        "dispatch_day": day - ONE_DAY,
    }
    content = {
        "template": f"notices/{form.value}.html",
        "wording": {passage.key: text},
        "case": case,
        "entry": {"resource": case["subject"], "lines": [{"hour": 18}], "charge": "12000.00"},
        "limits": {"representations_by": window.as_json(), "decision_by": timeline.decision(window.ends).as_json()},
        "disagreement": as_period(timeline.rules["limit.disagreement"]),
        "rules": {rule.key: rule for rule in timeline.rules.all()},
        "first_notice": earlier,
        "second_notice": earlier,
        "changes": {"difference": "0.00"},
        "reasons": "The analyst's reasons appear here.",
        **{
            "occasion": "A dispute",
            "before_cents": _CHARGE,
            "adjusted_cents": _CHARGE // 2,
            "difference_cents": -_CHARGE // 2,
        },
        **{"answers": [case], "at": now, "text": "What the participant wrote appears here."},
    }
    letter = Letter(form, form.label, "notices/specimen.html", Participant(name="Example Power"), "", day, content)
    return letter_html(letter, "N-000000")
