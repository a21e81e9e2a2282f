import io
import re
from datetime import date, timedelta
from http.cookiejar import CookieJar
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.urls import reverse
from pypdf import PdfReader

from cases.models import State
from demo import cast, credit_review, urls
from records import clock
from tests import servers
from tests.accounts.browser import code_for
from tests.servers import column


class Session:
    def __init__(self, address):
        self._address, self._opener = address, build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))

    def get(self, path):
        return self._opener.open(self._address + path).read()

    def post(self, path, form_at="/accounts/login/", **fields):
        token = re.search(rb'csrfmiddlewaretoken" value="(\w+)', self.get(form_at))[1]
        return self.send(path, token, **fields)

    def send(self, path, token, **fields):
        data = urlencode({**fields, "csrfmiddlewaretoken": token}).encode()
        return self._opener.open(self._address + path, data).read().decode()


RESET_TO_TWO_DAYS = """
import django
django.setup()
from django.test import Client
from demo import history
history.days_held = lambda: [4, 3]  # filling all 90 again would double this test's time
print(Client(SERVER_NAME="127.0.0.1").post("/demo/reset/", follow=True).content.decode())
"""


def test_the_demo_looks_like_a_working_installation_keeps_its_data_and_resets(tmp_path_factory):
    folder = servers.fresh_demo(tmp_path_factory)
    states = "select stored_state from cases_case where kind_key in ('physical', 'intertie') order by id"
    claims = "from cases_case where kind_key in ('make_whole', 'dearer_fuel', 'cost_recovery') order by kind_key"
    assert column(folder, f"select stored_state {claims}") == ["to_decide", "fuel_proof_to_review", "to_decide"]
    assert column(folder, "select stored_state from cases_case where kind_key = 'credits'") == ["credit_to_review"]
    assert set(column(folder, states)) == set(State.values) - {State.LAPSED}
    assessed = column(folder, "select distinct day_id from cases_assessment order by 1")
    trade_day, *days = map(date.fromisoformat, assessed)
    assert trade_day == credit_review.TRADE_DAY
    assert days == [days[0] + timedelta(later) for later in range(90)]
    assert (clock.today() - days[-1]).days in (1, 2)  # midnight may have come since
    unsimulated = "from cases_case c join cases_finding f on f.id = finding_id where f.status = 'incomplete'"
    ceilings = column(folder, f"select ceiling_cents {unsimulated} and stored_state = 'finding' order by 1")
    assert len(ceilings) > 20 and ceilings[-1] > 50 * ceilings[0]
    times = column(folder, "select at from records_event where subject like 'case:%' order by number")
    assert times == sorted(times)
    for series in ("physical", "intertie"):
        assert len(column(folder, f"select id from reports_publication where series = '{series}'")) >= 5
    assert column(folder, "select id from reports_publication where series = 'mitigation'")
    assert column(folder, "select resource from mitigation_resourceaudit where difference != ''") == ["GRANITE-GT"]
    assert len(column(folder, "select id from mitigation_dayaudit where is_compared and day_ahead_hours")) >= 5

    assert servers.run(folder, "verify").returncode == 0
    with servers.serving(folder) as address:
        session = Session(address)
        for role in cast.ROLES:
            home = session.post("/demo/become/", role=role)
            assert not re.findall(r'class="[^"]*(?:danger|error|urgent)[^<]*|Needs attention', home), role
        assert "Work list" in session.post("/demo/become/", role="auditor")
        assert "Sample." in PdfReader(io.BytesIO(session.get("/notices/N-000001.pdf"))).pages[0].extract_text()
        assert "The chain is whole" in session.post("/log/")
        assert session.get("/demo/samples/simulated-prices/").count(b"HERON-RAPIDS") == 2
        session.post("/demo/clock/", days=400)
    later = column(folder, states)
    assert "lapsed" in later and "representations" not in later

    with servers.serving(folder):
        assert column(folder, states) == later
    reset = servers.python(folder, "-c", RESET_TO_TWO_DAYS)
    assert "The demo is as new." in reset.stdout, reset.stderr
    assert column(folder, states) == ["finding", "finding"]
    assert not float((folder / "clock-offset").read_text())


def test_a_real_installation_starts_empty_with_one_administrator(tmp_path):
    folder, arguments = tmp_path / "data", ("init", "--email", "First@Operator.example", "--name", "First")
    weak = servers.run(folder, *arguments, MPM_ADMIN_PASSWORD="short")
    assert (weak.returncode, "too short" in weak.stderr) == (1, True)
    assert servers.run(folder, *arguments, MPM_ADMIN_PASSWORD="four tall pylons").returncode == 0
    assert "already an administrator" in servers.run(folder, *arguments, MPM_ADMIN_PASSWORD="four tall pylons").stderr

    with servers.serving(folder, "serve") as address:
        session = Session(address)
        assert b"Try the demo" not in session.get("/accounts/login/")
        assert b"--accent" in session.get("/static/css/site.css")
        session.post("/accounts/login/", login="first@operator.example", password="four tall pylons")
        set_up = session.get("/people/").decode()
        token, key = re.search(r'(?s)csrfmiddlewaretoken" value="(\w+).*<code>(\w+)', set_up).groups()
        assert "Recovery codes" in session.send("/accounts/second-factor/", token, code=code_for(key))
        assert b"Add a person" in session.get("/people/")
        for _ in range(5):
            session.post("/accounts/login/", login="first@operator.example", password="wrong")
        with servers.serving(folder, "serve") as another:
            page = Session(another).post(
                "/accounts/login/", login="first@operator.example", password="four tall pylons"
            )
            assert "too many wrong tries" in page
    assert column(folder, "select count(*) from cases_case") == [0]
    assert "not a demo" in servers.run(folder, "demo", "--port", "0").stderr


def test_a_demo_folder_is_never_served_as_real(tmp_path):
    (tmp_path / "DEMO").touch()
    refused = servers.run(tmp_path, "serve", "--port", "0")
    assert (refused.returncode, "holds a demo" in refused.stderr) == (1, True)


@pytest.mark.parametrize("route", urls.urlpatterns, ids=lambda route: route.name)
def test_the_demos_pages_do_not_exist_outside_it(client, db, route):
    path = reverse(f"demo:{route.name}", args=["day"] if route.pattern.converters else [])
    assert client.get(path).status_code == client.post(path, {"role": "analyst", "days": "1"}).status_code == 404


def test_only_a_demo_can_set_the_clock():
    with pytest.raises(ImproperlyConfigured):
        clock.set_offset(clock.offset())
    with pytest.raises(ImproperlyConfigured), clock.stopped_at(clock.now()):
        pass
