import io
import re
import zipfile
from datetime import date, timedelta

import icalendar
import pytest
from django.db import IntegrityError, transaction

from accounts import deputies
from accounts.models import Role
from cases.evidence import tribunal, verifying
from cases.models import Case
from correspondence import disclosures, inquiries, threads
from correspondence.models import Message, Thread
from market.models import Participant
from market.names import changing
from market.registers import RESOURCES
from market.registry import importing
from records import events
from records.models import StoredFile
from tests import days, scenes
from tests.accounts.forms import Form
from tests.correspondence.desk import DUE, emails, fresh, inquire, page, reminders, send, to_dos
from tests.office import file, refusal, words

FLEET = "resource,participant,control_entity,kind,capacity_mw,pricing_location,starts\n"


def register(office, *rows):
    text = "".join(f"{name},{holder},{holder},quick_start,150,NODE,{starts}\n" for name, holder, starts in rows)
    importing.import_file(office.analyst, RESOURCES, ("rows.csv", (FLEET + text).encode()))


def exported(case, complete):
    archive = zipfile.ZipFile(io.BytesIO(tribunal.export(case, complete=complete)))
    return {name: archive.read(name).decode() for name in archive.namelist() if "correspondence/" in name}


@pytest.mark.database
def test_an_inquiry_goes_from_a_case_to_an_answer_and_changes_nothing_of_the_case(office):
    case = scenes.loaded(office)
    before = list(Case.objects.values())
    analyst, birch = office.client(office.analyst), office.client(office.birch)
    assert f"/cases/{case.pk}/inquire/" in analyst.get(case.get_absolute_url()).text
    assert "has not opened" in words(send(analyst, f"/cases/{case.pk}/inquire/", text="Was it <b>derated</b>?"))
    thread = Thread.objects.get()
    assert (str(thread), thread.due) == ("Inquiry about HYDRO, 30 June 2026, HE 18–19", DUE)
    assert list(emails(office)) == ["birch"]
    assert "Answer by 13 July 2026" in words(birch.get("/portal/"))
    assert "Was it &lt;b&gt;derated" in birch.get(thread.portal_url).text
    assert not fresh(thread).is_unread

    assert "We have your answer" in words(send(birch, thread.portal_url, text="Yes.", attachments=file("log.txt", "x")))
    assert emails(office)["analyst"].startswith("A participant has answered an inquiry")
    assert words(analyst.get("/")).count("Birch Power, HYDRO, 30 June 2026") == 1
    assert "Birch Power has answered an inquiry" in words(analyst.get(case.get_absolute_url()))
    assert analyst.get(f"{thread.get_absolute_url()}files/1/").getvalue() == b"x"
    assert [analyst.get(f"{thread.get_absolute_url()}files/{n}/").status_code for n in (0, 2)] == [404, 404]

    assert "What more you need: This field is required" in words(send(analyst, thread.get_absolute_url()))
    assert to_dos(office.analyst) == [f"Follow up or close an answered inquiry: Birch Power, {thread.about}"]
    send(analyst, thread.get_absolute_url(), text="Which unit?")
    send(analyst, thread.get_absolute_url(), due="2026-07-20")
    assert (fresh(thread).answer_by, to_dos(office.analyst)) == (date(2026, 7, 20), [])
    send(analyst, f"{thread.get_absolute_url()}close/")
    assert "No further answer is needed" in words(birch.get(thread.portal_url))
    assert thread.reference in words(analyst.get("/messages/?q=birch&kind=inquiry"))
    assert thread.reference not in words(analyst.get("/messages/?q=elm"))

    assert list(Case.objects.values()) == before
    assert events.wording(events.history(thread).last()) == f"Read {thread.reference}"
    assert verifying.problems() == []
    with pytest.raises(IntegrityError), transaction.atomic():
        Message.objects.update(text="")


def test_the_due_date_is_in_the_calendar_until_the_inquiry_is_answered(office):
    scenes.loaded(office)
    thread = inquire(office)

    def calendar(user):
        events = icalendar.Calendar.from_ical(office.client(user).get("/portal/deadlines.ics").getvalue()).events
        return [(event["uid"].partition("@")[0], event.start, event["sequence"]) for event in events]

    assert "Add the deadlines to a calendar" in page(office, office.birch, "/portal/")
    assert (calendar(office.birch), calendar(office.elm)) == ([(thread.reference, DUE, 1)], [])
    inquiries.follow_up(thread, office.analyst, sooner := DUE - timedelta(3))
    assert calendar(office.birch) == [(thread.reference, sooner, 2)]
    threads.reply(thread, office.birch, "A derate.")
    assert calendar(office.birch) == [] and "Add the deadlines" not in page(office, office.birch, "/portal/")


def test_an_answer_waits_until_its_writer_has_seen_what_came_meanwhile(office):
    scenes.loaded(office)
    thread, birch = inquire(office), office.client(office.birch)
    form = Form(birch.get(thread.portal_url), "text")
    inquiries.follow_up(thread, office.analyst, DUE, "And the day after?")
    held = form.send(birch, {"text": "A derate.", "attachments": file("log.txt", "x")})
    assert "A message came after this page was opened" in words(held) and "And the day after?" in words(held)
    assert fresh(thread).answer_by == DUE and "log.txt" in words(held)
    assert "We have your answer" in words(Form(held, "text").send(birch, {}))
    assert thread.messages.last().text == "A derate."


def test_the_participant_cannot_tell_whether_there_is_a_case(office, api):
    """HYDRO has a case, and QUIET has none. Nothing but the names may differ."""
    case = scenes.pooled(office)
    register(office, ("QUIET", "Cedar Trading", ""))
    office.work()
    seen = []
    for name, participant, resource in (("birch", "Birch Power", "HYDRO"), ("cedar", "Cedar Trading", "QUIET")):
        thread = inquire(office, "Why?", participant, resource, first_day=days.DAY, attachments=[("list.txt", b"x")])
        texts = [emails(office)[name]]
        client, caller = office.client(getattr(office, name)), getattr(api, name)
        texts.append(str(caller.get("portal/messages/")))
        texts += [client.get(url).text for url in ("/portal/", "/portal/messages/", thread.portal_url)]
        texts.append(str(caller.get(f"portal/messages/{thread.reference}/")))
        assert not [word for word in (resource, participant, "June", thread.reference) if word in texts[0]]
        own = "|".join((thread.reference, participant, resource, f"{name} desk", r'value="[\w:.-]{30,}"'))
        seen.append(re.sub(own, "", "\n".join(texts)))
    assert seen[0] == seen[1]
    marks = (case.reference, "$", "SECRET-GT", "Elm Power", "The analyst", "conduct", "/cases/")
    assert [mark for mark in marks if mark in seen[0]] == []
    assert api.elm.results("portal/messages/") == []


def test_words_that_would_give_a_case_away_are_refused_or_doubted(office):
    case = scenes.loaded(office)
    register(office, ("HYDRO", "Birch Power", ""), ("GT", "Elm Power", ""), ("GT-2", "Birch Power", ""))
    register(office, ("BIRCH CC-1", "Birch Power", ""))
    changing.approve(office.approver, changing.correct(office.analyst, "Elm Power", "Oak Power", "Renamed."))
    stored = StoredFile.objects.count()
    for text in (f"On {case.reference}", "see pw-1.", "IW00099"):
        assert "An inquiry names no case" in refusal(inquire, office, text, is_checked=True)
    named = [(f"notes_{case.reference}.pdf", b"x")]
    assert f"The file notes_{case.reference}.pdf has the case reference" in refusal(inquire, office, attachments=named)
    for text, doubt in {
        "It comes to $8,550.00.": "“$8,550.00”, which is the amount",
        "About 8550": "“8550”, which is the amount",
        "You failed the conduct  test": "tells of no test",
        "As oak power did": "names Oak Power",
        "As elm power did": "names Elm Power",
        "GT-2 was short, but not gt.": "names GT, which is another participant's resource",
    }.items():
        assert doubt in refusal(inquire, office, text)
    assert "The file sums.csv has “8550.00”" in refusal(inquire, office, attachments=[("sums.csv", b"HYDRO,8550.00")])
    assert (Thread.objects.count(), StoredFile.objects.count()) == (0, stored)

    client = office.client(office.analyst)
    doubted = send(client, f"/cases/{case.pk}/inquire/", text="Your $8,550 offer?", attachments=file("a.txt", "x"))
    again = Form(doubted, "text")
    assert (again["text"].strip(), "I have checked this" in words(doubted)) == ("Your $8,550 offer?", True)
    again.send(client, {"is_checked": "on"})
    thread = Thread.objects.get()
    assert [one.name for one in thread.files()] == ["a.txt"]
    for action, more in ((inquiries.follow_up, {"due": DUE}), (inquiries.withdraw, {}), (threads.close, {})):
        assert "names no case" in refusal(action, thread, office.analyst, text=case.reference, **more)
    inquire(office, "Birch Power offered 75 of 8,550 MW at $180 on 30 June 2026. Why? And GT-2, and CC-1?")


@pytest.mark.parametrize(
    ("text", "cents"),
    [
        ("$200 and 200", [200_00]),
        ("359,414.25, or 8\N{NO-BREAK SPACE}550 $", [359_414_25, 8550_00]),
        ("12 dollars for 1,500 MW", [12_00]),
        ("HE 18, 19 and 0.5555", []),
    ],
)
def test_sums_are_found_as_people_write_them(text, cents):
    assert list(disclosures.sums_in(text)) == cents


def test_bad_input_is_refused_with_its_cause(office):
    scenes.pooled(office)
    for options, cause in (
        ({"due": date(2026, 7, 6)}, "must be after today"),
        ({"due": date(2027, 7, 13)}, "Check the year"),
        ({"text": " "}, "Give the question"),
        ({"resource": "HYDOR"}, "“HYDOR” is not a registered resource"),
        ({"resource": "SECRET-GT"}, "do not show that Birch Power has ever held SECRET-GT"),
        ({"first_day": days.DAY, "last_day": date(2026, 6, 1)}, "last day is before the first"),
        ({"first_hour": 9, "last_hour": 8}, "must run forwards"),
    ):
        assert cause in refusal(inquire, office, **options)
    thread = inquire(office, resource="hydro", last_hour=7)
    assert thread.about == "HYDRO, HE 7"
    assert f"sent already, as {thread.reference}" in refusal(inquire, office, first_hour=7)


def test_two_people_at_once_lose_nothing(office):
    scenes.loaded(office)
    thread, analyst, birch = inquire(office), office.client(office.analyst), office.client(office.birch)
    withdrawing = Form(analyst.get(f"{thread.get_absolute_url()}withdraw/"), "text")
    answering = Form(birch.get(thread.portal_url), "text")
    answering.send(birch, {"text": "An outage."})
    assert "not sent again" in words(answering.send(birch, {"text": "An outage."}))
    refused = withdrawing.send(analyst, {"text": "Never mind."})
    assert "A message came after this page was opened" in words(refused) and "An outage." in words(refused)
    Form(refused, "text").send(analyst)
    too_late = answering.send(birch, {"text": "And a storm."})
    assert "has ended (withdrawn)" in words(too_late) and Form(too_late, "text")["text"].strip() == "And a storm."
    assert [one.text for one in thread.transcript()] == ["Why was less offered?", "An outage.", "Never mind."]


def test_a_due_date_after_a_first_notices_deadline_is_a_warning_on_the_case_and_its_draft(office, api):
    case = scenes.first_drafted(office)
    thread = inquire(office, due=case.first_notice_by - timedelta(1))
    urls = (case.get_absolute_url(), f"/cases/{case.pk}/draft/", thread.get_absolute_url())

    def warned():
        return ["after the deadline for a first notice" in page(office, office.approver, url) for url in urls]

    assert warned() == [False] * 3
    moved = api.analyst.post(f"messages/{thread.reference}/follow-up/", due=str(case.first_notice_by))
    assert warned() == [True] * 3 and case.reference in moved["warnings"][0]
    case = office.issue(case)
    assert thread.reference in page(office, office.auditor, case.get_absolute_url())
    assert thread.reference not in page(office, office.settlements, case.get_absolute_url())
    assert api.settlements.results(f"cases/{case.pk}/messages/") == []


def test_both_sides_are_reminded_and_a_deputy_covers(office):
    register(office, ("HYDRO", "Birch Power", ""))
    deputy, _ = office.staff("deputy", Role.ANALYST), office.staff("other", Role.ANALYST)
    deputies.arrange(office.analyst, office.analyst, deputy, date(2026, 7, 15), date(2026, 7, 15))
    thread = inquire(office)
    sent = {day: reminders(office, date(2026, 7, day)) for day in (6, 7, 9, 10, 13, 14, 15, 18)}
    assert {day: set(told) for day, told in sent.items() if told} == {
        9: {"birch"},
        13: {"birch"},
        14: {"birch", "analyst"},
        15: {"analyst", "deputy"},
    }
    assert sent[14]["birch"].startswith("Your answer is awaited") and "HYDRO" not in str(sent)
    assert sent[14]["analyst"].startswith("1 message is waiting")
    assert f"{thread.reference}: Chase or close an overdue inquiry" in sent[14]["analyst"]
    assert (to_dos(office.analyst), to_dos(deputy)) == (["Chase or close an overdue inquiry: Birch Power, HYDRO"], [])
    threads.reply(thread, office.birch, "Sorry: an outage.")
    assert "an answered inquiry" in reminders(office, date(2026, 7, 20))["analyst"]
    threads.close(thread, office.analyst)
    assert reminders(office, date(2026, 7, 21)) == {}


def test_an_inquiry_stays_with_whoever_was_asked_when_the_resource_is_sold(office):
    case = scenes.noticed(office)
    old = inquire(office, first_day=days.DAY)
    threads.reply(old, office.birch, "BIRCH'S WORDS", [("../log.txt", b"gauge")])
    register(office, ("HYDRO", "Birch Power", ""), ("HYDRO", "Elm Power", "2026-07-02"))
    assert "Birch Power held HYDRO in that time" in refusal(inquire, office, to="Elm Power", first_day=days.DAY)
    assert "Elm Power held HYDRO" in refusal(inquire, office, first_day=days.DAY, last_day=date(2026, 7, 2))
    new = inquire(office, "ELM'S QUESTION", "Elm Power", first_day=date(2026, 7, 2))
    for user, own in ((office.birch, old), (office.elm, new)):
        assert list(Thread.objects.all().for_participant(user)) == [own]
    assert set(Thread.objects.all().on_case(case)) == {old, new}
    disclosed, folder = exported(case, complete=False), f"correspondence/{old.reference}"
    assert list(disclosed) == [f"{folder}/messages.txt", f"{folder}/1-.._log.txt"]
    assert (
        "from birch desk, for Birch Power\nFile 1: ../log.txt\n> BIRCH'S WORDS" in disclosed[f"{folder}/messages.txt"]
    )
    complete = exported(case, complete=True)
    assert "ELM'S QUESTION" in complete[f"internal/correspondence/{new.reference}/messages.txt"]
    assert 'The analyst,"Sent the inquiry' in complete[f"internal/{folder}/events.csv"]


def test_a_trader_is_asked_with_no_resource(office):
    case = scenes.intertie(office)
    send(office.client(office.analyst), f"/cases/{case.pk}/inquire/", text="What did the import cost?")
    assert Thread.objects.all().on_case(case).get().about.startswith("intertie trades, 30 June 2026, HE ")
    assert not Thread.objects.all().on_case(Case.objects.get(subject="Elm Power"))


@pytest.mark.database
def test_an_inquiry_that_nobody_can_read_says_so_and_follows_a_merge(office):
    register(office, ("HYDRO", "Birch Pwr", ""))
    form = "/messages/inquire/?participant=Birch+Pwr&resource=HYDRO"
    assert "Birch Pwr has no activated user" in page(office, office.analyst, form)
    assert "Birch Pwr has no activated user" in words(send(office.client(office.analyst), form, text="Why?"))
    changing.approve(office.approver, changing.propose_merge(office.analyst, "Birch Pwr", "Birch Power", "A slip."))
    thread = Thread.objects.all().for_participant(office.birch).get()
    assert "birch" in emails(office) and inquiries.warnings(thread) == []

    threads.reply(thread, office.birch, "An outage.")
    office.birch.memberships.update(role="viewer")
    assert "only viewers" in inquiries.why_unanswerable(Participant.objects.get(name="Birch Power"))
    office.birch.memberships.all().delete()  # what it wrote must still not reach another company's users
    assert "has 1 message" in refusal(changing.propose_merge, office.analyst, "Birch Power", "Elm Power", "No.")
