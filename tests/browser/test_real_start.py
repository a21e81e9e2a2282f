"""From an empty installation and the IESO's real files to ranked findings, through the pages alone.

The reports are re-dated to one day. The owners, offers and conditions are invented.
"""

import re
from decimal import Decimal
from email import message_from_bytes, policy

import pytest
from playwright.sync_api import expect

from tests import servers
from tests.accounts.browser import PASSWORD, code_for
from tests.browser.visitor import Visitor, as_files, days_ago
from tests.core.folders import as_csv, rows_of
from tests.test_real_day import DAY_AHEAD, real, redated

pytestmark = pytest.mark.outside_data

HOUR = 18
REPORT = "PUB_GenOutputCapability.xml"
# By generator: the location that it should be matched to, and the MW that it holds back.
WITHHOLDING = {
    "LENNOX-G1": ("LENNOX-LT.G1", 300),
    "GREENFIELD SOUTH-G1": ("GSPC-LT.G1", 100),
    "PORTLANDS-G1": ("PORTLANDS-LT.G1", 50),
}


def reported(generator, element):
    """In MW, straight from the report's text."""
    after = real(REPORT).partition(f">{generator}<")[2]
    return int(re.search(rf"<{element}>\s*<Hour>{HOUR}</Hour>\s*<EnergyMW>(\d+)", after)[1])


def ceiling(generator):
    location, short = WITHHOLDING[generator]
    prices = rows_of(real(DAY_AHEAD).split("\n", 1)[1])
    [lmp] = (row["LMP"] for row in prices if (row["Pricing Location"], row["Delivery Hour"]) == (location, str(HOUR)))
    return Decimal("1.5") * short * Decimal(lmp)


def sign_in(person, email):
    person.page.goto("/accounts/login/")
    person.fill("Email", email)
    person.fill("Password", PASSWORD)
    person.press("Sign in")
    person.fill("Code", code_for(person.main.locator("code").inner_text()))
    person.press("Turn it on")
    person.follow("I have saved them")


def take_on(administrator, person, role):
    """The administrator invites them, and they follow the link in the email."""
    email = f"{role.lower()}@operator.example"
    administrator.page.goto("/people/new/")
    administrator.fill("Name", role)
    administrator.fill("Email", email)
    administrator.main.get_by_label(role, exact=True).check()
    administrator.press("Add and invite")
    administrator.sees(email)
    servers.wait_for_jobs(person.data_dir)
    mails = (message_from_bytes(path.read_bytes(), policy=policy.default) for path in person.data_dir.glob("mail/*"))
    [invitation] = (mail for mail in mails if mail["To"] == email)
    person.page.goto(re.search(r"http://[^/]+(/\S+)", invitation.get_content())[1])
    for box in person.main.locator("input[type=password]").all():
        box.fill(PASSWORD)
    person.press("Set the password")
    sign_in(person, email)


def upload(analyst, files):
    analyst.choose_files("The day's files", as_files(files))
    analyst.press("Check the files")
    analyst.press("Load and assess")
    analyst.page.wait_for_url(re.compile(r"/days/\d{4}-"))


def to_the_steps(analyst):
    analyst.page.goto("/")
    analyst.follow("Start from the IESO's files")


def match(analyst):
    """Gives the owners as a file, and corrects one station's suggestions, at first with a slip."""
    analyst.follow("Match the generators")
    analyst.sees("180 generators have no resource")
    rows = rows_of(analyst.download("Download these rows").read_text())
    owned = [row for row in rows if row["pricing_location"] and row["capacity_mw"]]
    owners = [{"generator": row["generator"], "participant": f"{row['generator'][:10]} Power"} for row in owned]
    analyst.sees("Also that of GREENFIELD ENERGY CENTRE-G1")
    analyst.fill("Pricing location of GREENFIELD SOUTH-G1", "GSPC-LT.G1")
    analyst.fill("Pricing location of GREENFIELD SOUTH-G2", "GSCP-LT.G2")
    analyst.choose_files("Owners and other choices", as_files({"owners.csv": as_csv(owners)}))
    analyst.press("Fill in from the file")
    analyst.sees("The rows are filled in")
    analyst.press("Save the matches")
    analyst.sees("'GSCP-LT.G2' is not in the latest loaded prices; did you mean 'GSPC-LT.G2'?")
    analyst.fill("Pricing location of GREENFIELD SOUTH-G2", "GSPC-LT.G2")
    analyst.press("Save the matches")
    analyst.sees(f"registered {len(owned)} resources")
    return [row["generator"] for row in owned]


def conduct(day, fleet):
    """Everyone offers its capability in one hour, but for those that withhold. The whole fleet is in a binding area."""
    offers = [
        {"market": "DAM", "hour": HOUR, "resource": name, "product": "ENERGY", "price": 20, "quantity_mw": mw}
        for name in fleet
        if (mw := reported(name, "Capability") - WITHHOLDING.get(name, ("", 0))[1])
    ]
    return {
        "day.toml": f"dispatch_day = {day}\n",
        "offers.csv": as_csv(offers),
        "areas.csv": as_csv([{"area": "Pocket", "kind": "NCA", "resource": name} for name in fleet]),
        "conditions.csv": f"market,hour,condition,area\nDAM,{HOUR},binding,Pocket\n",
    }


def test_an_empty_installation_reaches_ranked_findings(browser, tmp_path):
    folder, day = tmp_path / "data", days_ago(3)
    made = servers.run(folder, "init", "--email", "admin@operator.example", "--name", "Ad", MPM_ADMIN_PASSWORD=PASSWORD)
    assert made.returncode == 0, made.stderr
    expect.set_options(timeout=60_000)
    with servers.serving(folder, "serve", MPM_LOG_LEVEL="WARNING") as address:
        administrator, analyst, approver = (
            Visitor(browser.new_page(base_url=address), folder, tmp_path) for _ in range(3)
        )
        analyst.page.set_default_timeout(60_000)
        sign_in(administrator, "admin@operator.example")
        take_on(administrator, analyst, "Analyst")
        take_on(administrator, approver, "Approver")

        to_the_steps(analyst)
        report = re.sub(r"(?<=<Date>)[\d-]+", str(day), real(REPORT))
        analyst.choose_files("Generator reports", as_files({REPORT: report}))
        analyst.press("Import")
        analyst.follow("Upload the prices")
        upload(analyst, {DAY_AHEAD: redated(DAY_AHEAD, day)})
        to_the_steps(analyst)
        fleet = match(analyst)

        analyst.press("Preview the quantities")
        analyst.fill("Why these values", "As the IESO reports them.")
        analyst.press("Propose to an approver")
        analyst.sees("Proposed.")
        approver.page.goto(analyst.page.url)
        approver.press("Register")
        approver.sees(f"Versions registered: {len(fleet)}")

        to_the_steps(analyst)
        analyst.follow("Upload the offers")
        upload(analyst, conduct(day, fleet))
        analyst.page.goto("/")
        ranked = sorted(WITHHOLDING, key=ceiling, reverse=True)
        expect(analyst.main.locator(".cases .subject b")).to_have_text(ranked)
        expect(analyst.main.locator(".cases tbody .amount")).to_contain_text([f"{ceiling(one):,.2f}" for one in ranked])

        analyst.follow_case_of("PORTLANDS-G1")
        offered, output = reported("PORTLANDS-G1", "Capability") - 50, reported("PORTLANDS-G1", "Output")
        expect(analyst.main.locator("#output .pair > .scroll td")).to_have_text([str(offered), "unknown", str(output)])
