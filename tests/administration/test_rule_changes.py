from datetime import date, timedelta
from decimal import Decimal

import pytest
from django.core import mail
from django.db import connection
from django.test.utils import CaptureQueriesContext

from accounts.models import Role
from cases.assessment import assembling
from cases.evidence import verifying
from cases.intake import day_statuses
from cases.models import Case
from cases.workflow import noticing
from cases.workflow.withholding import drafting, extensions, opening
from market import rules
from market.models import RuleChange
from mpm_core.assessment import assess
from mpm_core.rulebook.rules import Rules, standard_rulebook
from mpm_core.rulebook.settings import Settings
from mpm_core.rulebook.terms import conflicts, is_assessed, terms, topic_of
from notices import pdf
from notices.models import Notice
from reminders import digests
from rulechanges import changing, todos
from rulechanges.effects import Effects
from tests import days, scenes
from tests.administration.ruling import CALENDAR_DAYS, JUNE, approved, changed, proposed, seen
from tests.office import refusal, rolled_back, words

FACTOR = {"physical.charge_factor": "2 times"}
EARLIER = date(2026, 6, 29)


def value_of(key, day=days.DAY):
    return rules.rulebook().on(day)[key].wording


def text_of(notice):
    return words(notice.html.read().decode())


def issued():
    """All that an issued notice consists of."""
    notices = Notice.objects.exclude(issuance=None)
    return [
        (one.content, one.pdf.read(), one.issuance.auditor_bundle.read(), one.issuance.participant_bundle.read())
        for one in notices
    ]


@pytest.mark.database
def test_the_three_limits_become_calendar_days(office):
    noticed = office.noticed(office.load(days.physical(EARLIER)))
    waiting, outside = office.opened(), office.load(days.physical(date(2026, 5, 29)))
    before, admin, manager = issued(), office.client(office.administrator), office.client(office.manager)

    form = {"starts": "2026-06-01", "citation": "Amendment 7", "reason": "Amended."}
    for key, count in zip(CALENDAR_DAYS, (120, 45, 60), strict=True):
        form |= {f"{key}-value": count, f"{key}-unit": "calendar days"}
    address = admin.post(f"/rules/changes/new/?rule={'&rule='.join(CALENDAR_DAYS)}", form).url
    page = manager.get(address)
    assert f"{waiting.reference} HYDRO, Birch Power 30 Jun 2026 No change 28 Oct 2026 was 30 Dec 2026" in words(page)
    assert "It changes 1 case. The deadlines that a first notice gave still hold, on 1 case." in words(page)
    assert waiting.reference in words(admin.get(address)) and "Birch" not in words(admin.get(address))
    assert (value_of("limit.first_notice"), office.fresh(waiting).first_notice_by) == ("6 months", date(2026, 12, 30))
    assert [one.url for one in todos.to_dos(office.manager)] == [address]

    manager.post(address, {"seen": page.context["form"].initial["seen"]})
    assert not list(todos.to_dos(office.manager))
    assert office.fresh(waiting).first_notice_by == date(2026, 10, 28)
    assert [office.fresh(one).limits for one in (noticed, outside)] == [noticed.limits, outside.limits]
    assert "120 calendar days after 30 Jun 2026" in words(manager.get(waiting.get_absolute_url()))
    assert "28 Oct 2026 was 30 Dec 2026" in words(manager.get(address))  # as it was shown

    drafting.submit_first_notice(waiting, office.analyst, True)
    case = office.issue(waiting)
    assert (case.representations_by, case.decision_by) == (date(2026, 8, 20), date(2026, 10, 19))
    notice = text_of(case.first_notice)
    assert "you have 45 calendar days from that day" in notice and "60 calendar days Amendment 7" in notice
    pages = [manager.get(case.get_absolute_url()), office.client(office.birch).get(f"/portal/cases/{case.pk}/")]
    for text in (notice, *map(words, pages)):
        assert not [old for old in ("business days", "6 months", "3 months", "weekend") if old in text]

    office.at(date(2026, 8, 20))
    digests.queue_due()
    office.work()
    assert any(case.reference in one.body and "20 August 2026" in one.body for one in mail.outbox)
    assert (issued()[:1], verifying.problems()) == (before, [])


def test_a_notice_keeps_its_periods_when_its_limits_are_counted_again(office):
    case = scenes.noticed(office)
    changed(office, CALENDAR_DAYS)
    office.at(date(2026, 7, 8))
    extensions.record_later_receipt(case, office.approver, date(2026, 7, 7), "It bounced.", "Counted again.")
    case = office.fresh(case)
    assert (case.representations_by, case.decision_by) == (date(2026, 8, 19), date(2026, 11, 19))
    extensions.extend(case, office.approver, date(2026, 9, 1), "Asked for.", "Granted.", consent="By letter.")
    assert office.fresh(case).decision_by == date(2026, 12, 1)


@pytest.mark.database
def test_amounts_are_shown_before_and_follow_after(office):
    charged = office.charged(office.waived(office.noticed(office.load(days.physical(date(2026, 6, 26))))))
    drafted, unopened = office.first_drafted(office.load(days.physical(EARLIER))), office.load()
    before = issued()
    change = proposed(office, {"physical.charge_factor": "1.2 times"})
    page = words(office.client(office.auditor).get(change.get_absolute_url()))
    assert page.count("$6,840.00 was $8,550.00") == 3 and "3 loaded days are assessed again" in page
    assert all(said in page for said in ("It is flagged", "pending first notice is voided", "takes the new finding"))
    assert {case.latest.charge_cents for case in Case.objects.all()} == {855_000}

    approved(office, change)
    charged, drafted, unopened = map(office.fresh, (charged, drafted, unopened))
    assert (charged.is_flagged, charged.amount_cents, charged.credit_due_cents) == (True, 855_000, 171_000)
    assert (drafted.state, drafted.is_stale, drafted.draft) == ("open", True, None)
    assert "1.2 times Amendment 7" in text_of(office.noticed(unopened).first_notice)
    assert office.adjusted(charged, occasion="flag").amount_cents == 684_000
    assert (issued()[:2], verifying.problems()) == (before, [])


def test_a_higher_factor_never_raises_a_charge_above_its_first_notice(office):
    case = office.waived(scenes.noticed(office))
    changed(office, FACTOR)
    assert office.charged(office.rerun(case)).amount_cents == 855_000
    assert verifying.problems() == []


def test_a_draft_never_cites_a_value_that_no_longer_holds(office):
    case = scenes.first_drafted(office)
    for values, reruns in [({"physical.price_floor.energy": "20 $"}, True), ({"limit.decision": "4 months"}, False)]:
        with rolled_back():
            changed(office, values)
            assert "cannot be done now" in refusal(noticing.issue_notice, case, office.approver, case.draft_id)
            page = words(office.client(office.analyst).get(case.get_absolute_url()))
            assert office.fresh(case).is_stale == reruns == ("now $20 (Amendment 7), and was $25" in page)
            drafting.submit_first_notice(office.rerun(case), office.analyst, True)
            notice = text_of(office.issue(case).first_notice)
            assert f"{value_of(*values)} Amendment 7" in notice and "$8,550.00" in notice
    changed(office, {"intertie.price_floor.energy": "20 $", "limit.disagreement": "20 calendar days"})
    case = office.waived(office.issue(case))  # neither is in a physical first notice, so the draft stood
    assert "within 20 calendar days from the date" in text_of(office.charged(case).decision_notice)


def test_a_change_that_is_approved_while_a_notice_renders_stops_it(office, monkeypatch):
    case, change = scenes.first_drafted(office), proposed(office, CALENDAR_DAYS)
    monkeypatch.setattr(pdf, "to_pdf", lambda *_: approved(office, change) and b"%PDF")
    assert "cannot be done now" in refusal(office.issue, case)
    assert (Notice.objects.count(), office.fresh(case).state) == (0, "open")


def test_a_tighter_tolerance_finds_more_and_a_reading_has_a_default(office):
    assert office.load(days.offering(82, 82)) is None
    change = proposed(office, {"physical.conduct.broad.resource": "5% 100 MW"})
    (row,) = Effects(change).as_json()["cases"]
    assert (row["case"], row["subject"], row["limit"]["after"]) == (None, "HYDRO", "2026-12-30")
    approved(office, change)
    changed(office, {"reading.multiplier_counts_each_notice": "1 yes or no"})
    assert Case.objects.get().finding.assessment.settings["multiplier_counts_each_notice"] is True


def test_a_lapse_needs_accepting_and_is_never_undone(office):
    case, dismissed = scenes.first_drafted(office), office.load(days.physical(EARLIER))
    opening.dismiss(dismissed, office.analyst, "An outage.")
    change = proposed(office, {"limit.first_notice": "6 calendar days"})
    read = seen(change)
    office.at(date(2026, 7, 7))
    assert "no longer what you read" in refusal(changing.approve, change, office.manager, read, True)
    assert "1 case would lapse at once" in words(office.client(office.manager).get(change.get_absolute_url()))
    assert "lapse at once" in refusal(approved, office, change)
    approved(office, change, lapses_accepted=True)
    changed(office, {"limit.first_notice": "12 months"})
    assert [(one.stored_state, one.draft) for one in map(office.fresh, (case, dismissed))] == [
        ("lapsed", None),
        ("dismissed", None),
    ]


def test_nothing_is_approved_on_figures_that_are_out_of_date(office):
    scenes.loaded(office)
    change, manager = proposed(office, FACTOR), office.client(office.manager)
    for outdate, now in [
        (lambda: office.load(days.offering(70, 70)), "$15,200.00 was $11,400.00"),
        (lambda: changed(office, {"physical.charge_factor": "1 times"}), "$15,200.00 was $7,600.00"),
    ]:
        read = seen(change)
        outdate()
        page = manager.post(change.get_absolute_url(), {"seen": read})
        assert "is being worked out again" in words(page) and "Approve the change" not in words(page)
        office.work()
        assert "no longer what you read" in refusal(changing.approve, change, office.manager, read)
        assert now in words(manager.get(change.get_absolute_url()))
    assert value_of("physical.charge_factor") == "1 times"


def test_a_value_holds_from_its_start_until_a_later_one(office):
    case = scenes.loaded(office)
    changed(office, {"physical.charge_factor": "3 times"}, days.DAY)
    shadowed = proposed(office, FACTOR)
    assert (Effects(shadowed).cases, Effects(shadowed).as_json()["days"]) == ([], 0)
    approved(office, shadowed)
    found = [value_of("physical.charge_factor", day) for day in (JUNE - timedelta(1), JUNE, days.DAY)]
    assert (found, office.fresh(case).finding.charge_cents) == (["1.5 times", "2 times", "3 times"], 1_710_000)
    first, second = (proposed(office, {"physical.charge_factor": f"{n} times"}, days.DAY) for n in (4, 5))
    approved(office, second)
    approved(office, first)
    assert value_of("physical.charge_factor") == "4 times"


def test_who_decides_and_who_withdraws(office):
    both, august = office.staff("both", Role.ADMINISTRATOR, Role.MANAGER), date(2026, 8, 1)
    change = proposed(office, FACTOR, august, by=both)
    assert "another manager" in refusal(changing.approve, change, both, seen(change))
    with rolled_back():
        changing.refuse(change, office.manager, "Not in force yet.")
        assert "already refused" in refusal(approved, office, change)
        assert [one.text for one in todos.to_dos(both)] == [f"Read why rule change {change.pk} was refused"]
    with rolled_back():
        changing.withdraw(change, office.administrator, "Mistyped.")
        assert "already withdrawn" in refusal(approved, office, change)
    assert value_of("physical.charge_factor", august) == "1.5 times"
    approved(office, change)
    assert "already approved" in refusal(approved, office, change)
    assert "Will be 2 times from 1 Aug 2026" in words(office.client(office.settlements).get("/rules/"))
    assert "a manager an approved one" in refusal(changing.withdraw, change, office.administrator, "No.")
    with rolled_back():
        changing.withdraw(change, office.manager, "The amendment was put off.")
        assert value_of("physical.charge_factor", august) == "1.5 times"
    office.at(august)
    assert "propose the earlier values again" in refusal(changing.withdraw, change, office.manager, "Too late.")


def test_nonsense_is_refused(office):
    for key, value, said in [
        ("limit.decision", "0 months", "whole number from 1 to 120"),
        ("limit.decision", "1.5 months", "whole number"),
        ("limit.decision", "NaN months", "whole number"),
        ("limit.decision", "1e30 calendar days", "from 1 to 1,000"),
        ("limit.decision", "5 MW", "Use business days or calendar days or months"),
        ("limit.decision", "5% 5 months", "takes none"),
        ("limit.nothing", "5 months", "Choose one or more rules"),
        ("physical.multiplier.most", "2.5 times", "whole number"),
        ("physical.price_floor.energy", "25.001 $", "at most 2 decimals"),
        ("physical.impact.local.energy", "-5% 25 $", "from 0 to 1,000"),
        ("policy.receipt_cut_off", "24 o'clock", "from 1 to 23"),
        ("simulator.energy_floor", "2000 $", "must be below"),
        ("intertie.level.days", "91 days", "must fit within"),
        ("reminder.second", "11 business days", "must not be shorter"),
    ]:
        assert said in refusal(proposed, office, {key: value}), value
    assert "with a letter or a digit" in refusal(proposed, office, FACTOR, citation="=1+1")
    assert "is already 3 months" in refusal(
        proposed, office, {"limit.decision": "3 months"}, JUNE, "Detailed design 3.11"
    )
    form = {"limit.decision-value": "0", "limit.decision-unit": "months", "citation": "What was typed"}
    page = office.client(office.administrator).post("/rules/changes/new/?rule=limit.decision", form)
    assert "Give a whole number from 1 to 120" in words(page) and "What was typed" in page.text
    assert not RuleChange.objects.exists()


def test_the_standard_values_meet_their_own_terms():
    standard = standard_rulebook().on(days.DAY)
    for rule in standard.all():
        assert topic_of(rule.key) and not list(terms()[rule.key].faults(rule.value, rule.unit, rule.percent)), rule
    assert (list(conflicts(standard)), Settings().under(standard)) == ([], Settings())
    own = Settings(global_reserve_tolerance_floor_mw=Decimal(5))
    assert own.under(standard) == own


def test_every_rule_that_an_assessment_reads_has_its_days_assessed_again(office, monkeypatch):
    read, look_up = set(), Rules.__getitem__
    found = [office.load(days.networked()), office.load(days.intertie(EARLIER), "Cedar Trading")]
    monkeypatch.setattr(Rules, "__getitem__", lambda self, key: read.add(key) or look_up(self, key))
    for version in (case.finding.assessment.version for case in found):
        assess(assembling.assemble(version), rules.rulebook())
    assert len(read) > 20 and [key for key in read if not is_assessed(key)] == []


def test_every_rule_can_be_changed_in_the_form_and_still_gives_a_notice(office):
    """With periods at either end of their range, and a citation that needs quoting."""
    admin, address = office.client(office.administrator), f"/rules/changes/new/?rule={'&rule='.join(terms())}"
    form = {field.name: field.value() for field in admin.get(address).context["form"] if field.value() is not None}
    form |= {"starts": JUNE, "citation": 'Chapter 7, "É" <b>', "reason": "All."}
    for key, count in {"physical.multiplier.window": 120, "limit.representations": 1, "limit.decision": 120}.items():
        form |= {f"{key}-value": count, f"{key}-unit": "months"}
    assert admin.post(address, form).status_code == 302
    approved(office, RuleChange.objects.get())
    case = office.noticed()
    assert '1 month Chapter 7, "É" <b>' in text_of(case.first_notice) and case.decision_by == date(2036, 8, 6)
    assert verifying.problems() == []


def test_a_page_reads_the_changes_once_and_the_next_page_reads_them_again(office):
    scenes.pooled(office)
    manager = office.client(office.manager)
    with CaptureQueriesContext(connection) as queries:
        assert manager.get("/days/2026/6/").status_code == 200  # counts a limit for each day
    assert sum("market_ruledecision" in one["sql"] and "'approved'" in one["sql"] for one in queries) == 1
    changed(office, {"limit.first_notice": "7 months"})
    assert "7 months Was 6 months from 28 Jan 2021" in words(manager.get("/rules/"))


def test_the_rules_are_confirmed_on_the_record(office):
    assert rules.confirmation() is None
    page = office.client(office.manager).post("/rules/", {"source": "the market rules, issue 12"}, follow=True)
    assert "Confirmed by The manager on 6 Jul 2026, against the market rules, issue 12" in words(page)
    assert rules.confirmation().by == office.manager


def test_untested_days_are_warned_of_under_the_limit_that_each_keeps(office):
    scenes.loaded(office)
    office.at(date(2026, 12, 22))
    change = proposed(office, {"limit.first_notice": "30 calendar days"}, date(2026, 11, 1))
    client = office.client(office.manager)
    assert "21 days that are not fully tested would lapse at once" in words(client.get(change.get_absolute_url()))

    approved(office, change)
    lapsing = {one.day: one.lapses for one in day_statuses.about_to_lapse()}
    assert (lapsing[date(2026, 7, 1)], lapsing[date(2026, 11, 22)]) == (date(2026, 12, 31), date(2026, 12, 22))
    assert day_statuses.oldest_in_time() == date(2026, 6, 22)
    assert "22 November 2026 was never loaded, and is about to lapse, with 19 more" in words(client.get("/"))
