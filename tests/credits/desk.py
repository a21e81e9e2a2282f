"""An installation with the review turned on, and its worked case: $15,000 against GAS, of Birch Power."""

from datetime import date
from pathlib import Path

from cases.models import Case
from credits import registers
from market import optional
from market.registry import importing
from tests.replay import built_once

DAY = date(2024, 6, 12)
_WORKED = Path(__file__).parents[1] / "core" / "credit_examples" / "worked-case"


def folder(**changed):
    """Without its factors, or its second facility."""
    texts = {path.name: path.read_text() for path in _WORKED.glob("*.[ct]*") if path.name != "factors.csv"}
    kept = {name: "".join(line for line in text.splitlines(True) if "NEW" not in line) for name, text in texts.items()}
    return kept | {f"{name}.csv": text for name, text in changed.items()}


def turn_on(office):
    optional.switch(office.administrator, "credits", "on", "We have such days.")


def enter(office, register, text):
    importing.import_file(office.administrator, register, ("rows.csv", text.encode()))
    office.work()


def enter_factors(office):
    header, *rows = (_WORKED / "factors.csv").read_text().splitlines()
    enter(office, registers.FACTORS, "\n".join([f"{header},source", *(f"{row},Invented" for row in rows), ""]))


def issued(office, case, slug, **typed):
    office.act(office.analyst, case, slug, **typed)
    return office.issue(case)


@built_once
def screened(office):
    turn_on(office)
    enter_factors(office)
    office.load(folder(), "GAS")
    return Case.objects.get(subject="GAS")


@built_once
def noticed(office):
    """On Monday 6 July 2026, so the participant has until the 13th."""
    return issued(office, screened(office), "possible-recalculation", history_confirmed=True)


@built_once
def intended(office):
    """On 14 July, so an inquiry may be asked for until the 21st."""
    case = noticed(office)
    office.at(date(2026, 7, 14))
    return issued(office, case, "intent", reasons="No explanation came.")
