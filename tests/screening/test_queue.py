"""The queue of simulations: choosing, downloading, marking and uploading, over several days."""

import csv
import io
import zipfile
from datetime import timedelta

import pytest

from cases.assessment import assembling, simulated_prices
from cases.models import Case, PriceAnswer
from cases.workflow.next_steps import next_step
from cases.workflow.withholding import opening
from market import rules
from records import events
from referencequantities import proposals
from referencequantities.models import Proposal
from screening import exchange, queue
from screening.models import DaySummary
from tests import days, scenes
from tests.api.callers import Callers
from tests.correspondence.desk import inquire
from tests.office import file, refusal, words, zipped
from tests.quantities import desk
from tests.replay import built_once

URL = "/days/simulations/"
FIRST, SECOND, THIRD = (days.DAY + timedelta(later) for later in range(3))
CURVE = "resource,product,price,quantity_mw\nHYDRO,ENERGY,40,150\n"
PAID = "hour,participant,resource,kind,actual\n18,Cedar Trading,TIE.IMPORT,DAM_MWP,1000\n"


@pytest.fixture
@built_once
def waiting(office):
    """HYDRO waits on two days, for at most $8,550 and $17,100. On the third, Cedar and Elm do. It gives the first."""
    first = office.load(days.physical(FIRST, simulated_prices=None, reference_levels=CURVE))
    office.load(days.offering(60, 60, day=SECOND, simulated_prices=None, reference_levels=CURVE))
    office.load(days.intertie(THIRD, intertie_simulated_prices=None, make_whole_payments=PAID))
    return first


def tokens():
    return [item.token for item in queue.items()]


def members(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def filled(text):
    rows = list(csv.DictReader(io.StringIO(text)))
    if "request" not in rows[0]:
        return text
    out = io.StringIO()
    writer = csv.DictWriter(out, rows[0], extrasaction="ignore")
    writer.writeheader()
    writer.writerows({**row, "as_offered": 500, "reference": 70} for row in rows)
    return out.getvalue()


def answers(items):
    """Gives the filled-in file of each item, by its path in the download."""
    download = members(exchange.as_zip(items))
    return {name: filled(text) for name, text in download.items() if ",request" in text}


@pytest.mark.database
def test_the_largest_are_chosen_downloaded_marked_and_answered_together(office, waiting):
    assert [
        (item.day, item.simulation.owner, item.simulation.condition, str(item.ceiling)) for item in queue.items()
    ] == [
        (THIRD, "Cedar Trading", "INTERTIE", "at most $51,000.00"),
        (THIRD, "Cedar Trading", "MAKE_WHOLE", "at most $51,000.00"),
        (SECOND, "Birch Group", "BCA", "at most $17,100.00"),
        (THIRD, "Elm Power", "INTERTIE", "at most $16,666.50"),
        (FIRST, "Birch Group", "BCA", "at most $8,550.00"),
    ]
    client, largest = office.client(office.analyst), tokens()[:3]
    assert "4 cases wait for the operator's engine: at most $93,316.50" in words(client.get(URL))
    assert "Tick at least one" in words(client.post(URL, {"action": "download"}))
    download = members(client.post(URL, {"action": "download", "requests": largest}).getvalue())
    index = list(csv.DictReader(io.StringIO(download["simulations.csv"])))
    assert [row["dispatch_day"] for row in index] == [str(THIRD), str(THIRD), str(SECOND)]
    assert all(f"{row['folder']}/{row['fill_in']}" in download for row in index)

    assert client.post(URL, {"action": "sent", "requests": largest}).status_code == 302
    assert words(client.get(f"{URL}?sent=yes")).count("Sent The analyst, 6") == 3
    assert len(client.get(f"{URL}?sent=no&day={THIRD}").context["page"]) == 1

    answered = file("answers.zip", zipped({name: filled(text) for name, text in download.items()}))
    page = client.post(URL, {"action": "upload", "given": answered}, follow=True)
    assert "The prices of 3 simulations on 2 days are stored" in words(page) and "Being assessed" in words(page)
    office.work()
    charges = Case.objects.filter(finding__charge_cents__isnull=False).values_list("day", "finding__charge_cents")
    assert dict(charges) == {SECOND: 17_100_00, THIRD: 50_930_00}
    assert [item.simulation.owner for item in queue.items()] == ["Elm Power", "Birch Group"]


def test_an_upload_with_any_problem_stores_nothing_and_names_the_file_and_row(office, waiting):
    good = answers([item for item in queue.items() if not item.is_intertie])
    (path, first), (_, second) = sorted(good.items())
    bad = first.replace(",70,", ",n/a,", 1)
    loose = [("simulated_prices.csv", text.encode()) for text in (second, bad)]
    untied = days.simulated((180, 70), (200, 70)).encode()
    for given, problem in [
        ([("all.zip", zipped({**good, path: bad}))], f"{path}, row 2, column reference: 'n/a'"),
        (loose, "simulated_prices.csv (file 2 of 2), row 2, column reference: 'n/a'"),
        ([loose[0], ("old.csv", first.replace(tokens()[-1], "r0123").encode())], "old.csv, row 2, column request"),
        ([loose[0], ("own.csv", untied)], "own.csv, row 2, column request: is missing, so nothing says which day"),
        ([loose[0], ("cut.zip", zipped(good)[:-30])], "cut.zip: cannot be unzipped"),
        ([("empty.csv", b"")], "empty.csv: is empty. Fill in"),
        ([("blank.zip", exchange.as_zip(queue.items()))], "has no price for any simulation"),
    ]:
        assert problem in refusal(exchange.upload, office.analyst, given)
    assert "lacks" not in refusal(exchange.upload, office.analyst, loose)
    assert not PriceAnswer.objects.exists()

    both_days = first + second.partition("\n")[2]
    assert exchange.upload(office.analyst, [("run 7.csv", both_days.encode())]) == exchange.Uploaded(2, [FIRST, SECOND])


def test_a_day_that_changes_during_an_upload_keeps_the_other_days_from_being_stored(office, waiting, monkeypatch):
    given = [("all.zip", zipped(answers(queue.items())))]
    read = simulated_prices.read_answers

    def read_while_a_day_is_corrected(*arguments):
        found = read(*arguments)
        office.load(days.offering(61, 61, day=SECOND, simulated_prices=None))
        return found

    monkeypatch.setattr(simulated_prices, "read_answers", read_while_a_day_is_corrected)
    assert "has just been loaded" in refusal(exchange.upload, office.analyst, given)
    assert not PriceAnswer.objects.exists()


def test_a_mark_can_be_undone_and_does_not_outlast_its_request(office, waiting):
    token, colleague = tokens()[-1], office.staff("colleague", "analyst")
    queue.mark_sent(office.analyst, [token])
    assert "The analyst already marked 1 of these" in refusal(queue.mark_sent, colleague, tokens())
    queue.mark_not_sent(colleague, tokens())
    assert not any(item.sent or item.sent_before_change for item in queue.items())
    assert [events.wording(event) for event in events.history(waiting)][-2:] == [
        "Marked 1 simulation as sent",
        "Marked 1 simulation as not sent",
    ]

    queue.mark_sent(office.analyst, [token])
    office.load(days.physical(FIRST, simulated_prices=None, reference_levels=CURVE.replace("40", "41")))
    changed = queue.items()[-1]
    assert (changed.day, changed.sent, changed.sent_before_change.token) == (FIRST, None, token)
    page = office.client(office.analyst).post(URL, {"action": "sent", "requests": [token, tokens()[0]]})
    assert "no longer has 1 simulation that you chose" in words(page) and "Send again" in words(page)
    assert page.text.count(" checked") == 1

    opening.dismiss(waiting, office.analyst, "An outage.")
    assert FIRST not in {item.day for item in queue.items()}


def test_a_missing_level_curve_is_the_next_action_of_every_case_that_it_holds_up(office):
    folder = days.pooled(simulated_prices=None)
    desk.resources(office)
    hydro, client = office.load(folder), office.client(office.analyst)
    assert "2 reference level curves are missing" in words(client.get(URL))
    for resource in ("HYDRO", "SECRET-GT"):  # its own, and then its sibling's
        step = next_step(office.fresh(hydro))
        assert step.label == "Enter the missing level curve"
        assert f"No level curve for {resource} energy" in words(client.get(f"/cases/{hydro.pk}/prices/"))
        page = client.get(step.url, follow=True)
        form = page.context["form"]
        assert (form.resource["resource"], form.shape, form["starts"].value()) == (resource, "level", str(FIRST))
        typed = {"product": "ENERGY", "market": "", "starts": FIRST, "at0": 40, "mw0": 150}
        assert client.post(page.redirect_chain[-1][0], typed).status_code == 302
        proposal = Proposal.objects.first()
        proposals.propose(office.analyst, proposal, "From the participant's costs.")
        assert client.get(step.url).url == proposal.get_absolute_url()
        proposals.register(office.approver, proposal)
        office.work()
    assert next_step(office.fresh(hydro)).label == "Upload simulated prices"
    assert "No level curve" not in words(client.get(URL))

    office.load(days.pooled(simulated_prices=None, reference_levels=CURVE))  # the day's own file outranks the register
    assert client.get(next_step(office.fresh(hydro)).url).url == f"/days/uploads/new/?day={FIRST}"


def test_built_in_prices_are_queued_only_while_a_notice_may_not_use_them(office):
    scenes.networked(office)
    for is_allowed, queued in ((False, ["built_in"]), (True, [])):
        rules.set_policy(office.administrator, is_allowed, "Decided.")
        assert [item.simulation.prices for item in queue.items()] == queued


def test_the_api_has_the_whole_queue(office, waiting):
    DaySummary.objects.all().delete()  # as after an upgrade
    api = Callers(office)
    listed = api.auditor.results("simulations/")
    assert [row["ceiling"] for row in listed] == ["51000.00", "51000.00", "17100.00", "16666.50", "8550.00"]
    last = listed[-1]["request"]
    (marked,) = api.analyst.post("simulations/sent/", requests=[last])["simulations"]
    assert (marked["sent"]["by"]["name"], marked["cases"][0]["id"]) == ("The analyst", waiting.pk)
    api.analyst.post("simulations/sent/", 409, requests=[last])
    assert len(api.analyst.results("simulations/", sent="no")) == 4
    api.analyst.get("simulations/", 400, day="soon")
    download = members(api.analyst.get("simulations/download.zip", sent="yes"))
    assert download == members(api.analyst.get("simulations/download.zip", request=last))
    assert api.analyst.post("simulations/not-sent/", requests=[last])["simulations"][0]["sent"] is None
    given = [file("a.zip", zipped({name: filled(text) for name, text in download.items()}))]
    assert api.analyst.post("simulations/prices/", given=given) == {"simulations": 1, "days": [str(FIRST)]}


@pytest.mark.database
def test_the_work_list_says_what_has_been_sent_and_asked(office, waiting):
    client = office.client(office.analyst)
    assert not {"sent", "Inquiry:"} & set(words(client.get("/")).split())
    first, second = (item.token for item in client.get(f"{URL}?name=hydro").context["page"])
    queue.mark_sent(office.analyst, [first])
    inquire(office)
    assert words(client.get("/")).count("1 of 2 simulations sent Inquiry: answer awaited") == 1

    refused = client.post(URL, {"action": "sent", "requests": [first, second]})
    assert refused.context["ticked"] == {second} and "are now unticked" in words(refused)
    client.post(URL, {"action": "sent", "requests": [second]})
    assert "Simulations sent" in words(client.get("/"))


def test_a_traders_line_and_payment_each_have_a_ceiling(office, waiting):
    page = words(office.client(office.analyst).get(Case.objects.get(subject="Cedar Trading").get_absolute_url()))
    assert "Not run at most $50,000.00" in page and "Not run at most $1,000.00" in page


def test_a_download_reads_the_assessed_days_and_gives_what_assembling_them_would(office, waiting, monkeypatch):
    with monkeypatch.context() as patch:
        patch.delattr(assembling, "assemble")
        as_assessed = members(exchange.as_zip(queue.items()))
    monkeypatch.setattr(exchange, "__version__", "a later release")
    assert members(exchange.as_zip(queue.items())) == as_assessed
