"""What counsel looks for in a first notice: authority, grounds, outages, and nothing that did not bear on it."""

import io
import zipfile
from datetime import date

from cases.evidence import tribunal
from cases.models import Case
from cases.workflow.withholding import drafting
from market import people
from market.registry import changes, importing
from notices import wording
from records.models import StoredFile
from referencequantities.registers import OUTAGES, OWN_QUANTITIES
from tests import days, scenes
from tests.designations import making
from tests.designations.test_supply import LONG_AGO, folder
from tests.notices.reading import table
from tests.office import file, refusal, said_in, words


def test_it_cites_its_authority_the_designation_and_what_bound(office):
    making.area(office, constraints=("LINE 1", "LINE 2", "LINE 3"))
    bound = making.rows(days.DAY, "DAM", [18]) + making.rows(days.DAY, "RTM", [17, 18])
    making.load(office, bound + making.rows(days.DAY, "RTM", [5, 19], "LINE 2"))
    making.decide(office, "nca", published_at=LONG_AGO)
    wording.reword(office.administrator, wording.PASSAGES["authority"], "Rule 9 <b>", "Renumbered.")
    notice = office.noticed(office.load(folder())).first_notice
    said = said_in(notice)
    assert "Authority for this notice Rule 9 <b>" in said
    assert (
        "Real-time energy, HE 17–19. HYDRO was in North, a narrow constrained area (NCA). Its designation took effect "
        "on 17 February 2026, and was published on 5 January 2026 (report version 1). The constraint LINE 1 bound in "
        "HE 17–18, by the real-time shadow prices. The constraint LINE 2 bound in HE 19, by the real-time shadow "
        "prices."
    ) in said
    assert "LINE 1 bound in HE 18, by the day-ahead shadow prices" in said and "LINE 3" not in said
    assert table(notice.html.read().decode(), "Screening price $") == [
        ["HE 17", "–", "180.00"],
        ["HE 18", "180.00", "180.00"],
        ["HE 19", "–", "180.00"],
    ]


def test_it_prints_only_what_bore_on_it(office):
    said = said_in(scenes.noticed(office).first_notice)
    assert "HYDRO failed the conduct and impact tests" in said and "Market Rules, Chapter 7, section 22" in said
    assert "We checked our records of outages and derates on 6 July 2026. This assessment found no approved" in said
    idle = ["rules allow", "We read", "Highest persistence", "10S", "entity test", "Its designation", "pre-dispatch"]
    assert [text for text in idle if text in said] == []


def test_it_gives_the_reading_behind_a_pool(office):
    said = said_in(office.noticed(scenes.pooled(office)).first_notice)
    assert "failed the resource test are left out of the market control entity test" in said
    assert "broad constrained area (BCA): the congestion component of its screening price was above $25" in said
    assert "180.00 congestion 110.00" in said


def test_a_designation_that_leaves_the_resource_out_is_not_cited(office):
    making.area(office, members=("OTHER",))
    making.decide(office, "nca", published_at=LONG_AGO)
    own = {
        "areas": "area,kind,resource\nNorth,NCA,HYDRO\n",
        "conditions": "market,hour,condition,area\nDAM,18,binding,North\n",
    }
    case = office.opened(office.load(folder(**own)))
    said = words(office.client(office.analyst).get(f"/cases/{case.pk}/first-notice/"))
    assert "(NCA). The day's market data records that a constraint on supply into the area bound." in said


def test_an_intertie_notice_says_who_called_the_zone_uncompetitive(office):
    said = said_in(office.noticed(office.load(days.intertie(), "Cedar Trading")).first_notice)
    assert "failed the conduct and impact tests for intertie" in said and "as an uncompetitive intertie" in said
    assert [text for text in ("outages", "rules allow", "hour's mean price") if text in said] == []


def test_it_names_a_ticket_and_whether_it_was_subtracted(office):
    ticket = b"resource,ticket,start,end,unavailable_mw,kind\nHYDRO,T-7,2026-06-30 00:00,,2,derate\n"
    case = scenes.loaded(office)
    importing.import_file(office.analyst, OUTAGES, ("outages.csv", ticket))
    office.reassess()
    case = office.opened(case)
    page = f"/cases/{case.pk}/first-notice/"
    assert "Ticket T-7 is on record, and was not subtracted" in words(office.client(office.analyst).get(page))
    changes.save(office.analyst, OWN_QUANTITIES, [{"net_of_outages": True}])
    office.reassess()
    office.rerun(case)
    assert "The reference quantities allow for ticket T-7." in words(office.client(office.analyst).get(page))


def test_the_analysts_own_words_and_files_reach_the_participant_and_nobody_else(office):
    case = office.opened(scenes.pooled(office))
    own = {"attention": "The <CFO>", "reasons": "Unlike secret-gt, it was short.", "history_confirmed": "on"}
    enclosed = [file("log.txt", "Our log"), file("wrong.txt", "Elm's offers")]
    case = office.act(office.analyst, case, "first-notice", **own, enclosures=enclosed)
    approver, birch = office.client(office.approver), office.client(office.birch)
    assert "The analyst's words name SECRET-GT." in words(approver.get(f"/cases/{case.pk}/draft/"))
    assert approver.get(f"/cases/{case.pk}/draft/enclosures/2/").getvalue() == b"Elm's offers"
    assert birch.get(f"/cases/{case.pk}/draft/enclosures/1/").status_code == 404

    office.act(office.approver, case, "return", comment="Not the second file.")
    form = office.client(office.analyst).get(f"/cases/{case.pk}/first-notice/").context["form"]
    assert [form.initial[name] for name in ("attention", "reasons")] == [own["attention"], own["reasons"]]
    own |= {"reasons": "As we discussed.", "kept_enclosures": form.initial["kept_enclosures"][:1]}
    approving = {"email": office.approver.email, "name": "Pat Approver", "roles": ["approver"]}
    office.approver = people.save_person(office.administrator, office.approver, **approving, title="Director")
    case = office.issue(office.act(office.analyst, case, "first-notice", **own))
    said = said_in(case.first_notice)
    assert all(text in said for text in ("Attention: The <CFO>", "As we discussed.", "Director, Test Operator"))
    assert "log.txt SHA-256" in said and "wrong.txt" not in said
    first = f"/notices/{case.first_notice.number}/enclosures/"
    assert birch.get(f"{first}1/").getvalue() == b"Our log"
    assert [birch.get(f"{first}{n}/").status_code for n in (0, 2)] == [404, 404]
    assert office.client(office.elm).get(f"{first}1/").status_code == 404
    all_notices = birch.get(f"/portal/participants/{case.participant_id}/notices.zip").getvalue()
    for zipped in (all_notices, tribunal.export(case, complete=False)):
        names = zipfile.ZipFile(io.BytesIO(zipped)).namelist()
        assert [name.rpartition("/")[2] for name in names if "enclosures" in name] == ["1-log.txt"]

    office.at(date(2026, 7, 8))
    case = office.issue(office.act(office.analyst, case, "correction", reasons="A slip."))
    restated = ("Attention: The <CFO>", "As we discussed.", "log.txt", "derates on 6 July 2026")
    assert [text for text in restated if text not in said_in(case.current_notice)] == []
    last = said_in(office.discontinued(case).decision_notice)
    assert "Attention: The <CFO>" in last and "log.txt" not in last
    rival = office.opened(Case.objects.get(subject="SECRET-GT"))
    assert "CFO" not in office.client(office.analyst).get(f"/cases/{rival.pk}/first-notice/").text


def test_a_refused_draft_stores_no_enclosure(office):
    case, before = office.opened(scenes.loaded(office)), StoredFile.objects.count()
    enclosed = [("log.txt", b"x")]
    assert "Confirm" in refusal(drafting.submit_first_notice, case, office.analyst, False, enclosures=enclosed)
    assert (StoredFile.objects.count(), office.fresh(case).draft) == (before, None)
