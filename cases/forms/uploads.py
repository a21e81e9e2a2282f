"""Requested values from a spreadsheet, as rows of the reply form."""

from cases.models import Case
from cases.models.scopes import target_label
from mpm_core.dayfolder import BadInput, Problem
from mpm_core.dayfolder.tables import cells
from mpm_core.dayfolder.tables.layout import ANY_MARKET, HOUR, Column, Layout
from mpm_core.dayfolder.tables.problems import quoted, suggestion
from mpm_core.dayfolder.text import size_limits
from mpm_core.dayfolder.text.sheets import read_sheet
from mpm_core.rulebook.amounts import trimmed

MOST_ROWS = 400
_CASE = Column("case", cells.NAME, optional=True)  # the spreadsheet of lines has it
PROSE = cells.Cell(cells.LABELS, lambda text: " ".join(text.split()))  # the form's box holds one line


def read_requests(case: Case, name: str, data: bytes) -> list[dict[str, str]]:
    kind = case.kind
    targets = [target_label(scope.target) for scope in kind.scopes(case.as_noticed)]
    grounds = {str(text).casefold(): value for value, label in kind.grounds.choices for text in (value, label)}
    value = Column("value", kind.values.values[0].cell)
    only_target = Column("for", cells.NAME, optional=len(targets) == 1, default=targets[0])
    reasons = (Column("grounds", cells.NAME), Column("details", PROSE, optional=True, default=""))
    sheet = read_sheet(
        name,
        data,
        Layout("requests", (only_target, ANY_MARKET, HOUR), (value, *reasons, _CASE)),
        most_rows=size_limits.MOST_REPLY_ROWS,
    )
    wrong_length = Problem(name, f"must have from 1 to {MOST_ROWS} rows")
    if len(sheet.table) > MOST_ROWS:
        raise BadInput([wrong_length, *sheet.problems])
    problems, rows = list(sheet.problems), sheet.table.to_pylist()
    for number, row in zip(sheet.rows.tolist(), rows, strict=True):
        if row["case"] and row["case"].upper() != case.reference:
            problems.append(Problem(name, f"{quoted(row['case'])} is not this case, {case.reference}", number, "case"))
        for column, known, given in (("for", targets, row["for"]), ("grounds", grounds, row["grounds"].casefold())):
            if given not in known:
                problems.append(
                    Problem(name, f"{quoted(row[column])} is not listed{suggestion(given, known)}", number, column)
                )
    if not problems and not rows:
        problems.append(wrong_length)
    if problems:
        raise BadInput(problems)
    return [
        {
            "target": row["for"],
            "market": row["market"] or "",
            "first_hour": str(row["hour"]),
            "last_hour": str(row["hour"]),
            "value": str(trimmed(kind.from_stored(row[value.name]))),
            "grounds": grounds[row["grounds"].casefold()],
            "explanation": row["details"],
            "file": name,
        }
        for row in rows
    ]
