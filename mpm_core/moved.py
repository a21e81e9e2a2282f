"""Where released modules have gone. A program that imports an old path gets the module that is now in its place.

The project's own code uses only the new paths. A package's modules move with it, unless they have rows of their own.
"""

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

# By old path. A module that was split lists every module that has some of its names, itself first if it is still there.
MOVED: dict[str, str | tuple[str, ...]] = {
    "accounts.views.clicks": "accounts.views.double_clicks",
    "cases.actions": ("cases.workflow.actions", "cases.workflow.withholding.actions"),
    "cases.amending": ("cases.workflow.adjustments", "cases.workflow.withholding.drafting"),
    "cases.assembling": "cases.assessment.assembling",
    "cases.assessing": "cases.assessment.assessing",
    "cases.availability": "cases.workflow.withholding.availability",
    "cases.batches": ("cases.workflow.batches", "cases.workflow.withholding.availability"),
    "cases.bulk": "cases.intake.bulk",
    "cases.casework": ("cases.workflow.casework", "cases.workflow.withholding.opening"),
    "cases.changes": "cases.assessment.changes",
    "cases.citing": "cases.assessment.citations",
    "cases.content": ("cases.workflow.content", "cases.workflow.withholding.notice_content"),
    "cases.deciding": "cases.workflow.withholding.deciding",
    "cases.disagreements": "cases.workflow.disagreements",
    "cases.effects": "cases.assessment.outage_effects",
    "cases.evidence.urls": "cases.evidence_urls",
    "cases.evidence.views": "cases.views.evidence",
    "cases.findings": ("cases.assessment.findings", "cases.workflow.withholding.opening"),
    "cases.guards": ("cases.workflow.guards", "cases.workflow.withholding.guards"),
    "cases.hearing": "cases.workflow.withholding.information_requests",
    "cases.inbox": "cases.intake.watched_folder",
    "cases.limits": "cases.workflow.withholding.extensions",
    "cases.linesheets": "cases.workflow.withholding.line_sheets",
    "cases.loading": "cases.intake.loading",
    "cases.models.case": ("cases.models.case", "cases.models.states", "cases.models.queries"),
    "cases.months": "cases.intake.day_statuses",
    "cases.naming": "cases.assessment.day_names",
    "cases.next_steps": ("cases.workflow.next_steps", "cases.models.queries"),
    "cases.noticing": (
        "cases.workflow.noticing",
        "cases.workflow.withholding.drafting",
        "cases.workflow.withholding.workflow",
    ),
    "cases.origins": "cases.assessment.origins",
    "cases.overview": "cases.workflow.overview",
    "cases.parcels": "cases.intake.grouping",
    "cases.previews": "cases.intake.previews",
    "cases.prices": "cases.assessment.simulated_prices",
    "cases.receipts": "cases.workflow.receipts",
    "cases.renaming": "cases.assessment.renaming",
    "cases.representations": "cases.workflow.withholding.representations",
    "cases.rerunning": "cases.workflow.withholding.rerunning",
    "cases.scopes": "cases.models.scopes",
    "cases.sent_offers": "cases.assessment.sent_offers",
    "cases.supply": "cases.assessment.supply",
    "cases.timekeeping": ("cases.workflow.timekeeping", "cases.workflow.withholding.workflow"),
    "cases.todos": "cases.intake.todos",
    "cases.transitions": (
        "cases.workflow.withholding.transitions",
        "cases.workflow.transitions",
        "cases.workflow.machine",
    ),
    "cases.tying": "cases.assessment.price_matching",
    "cases.whatifs": "cases.assessment.what_ifs",
    "mpm_core.assessment.restoring": "mpm_core.assessment.reference_offers",
    "mpm_core.dayfolder.blanks": "mpm_core.dayfolder.blank_files",
    "mpm_core.dayfolder.buses": "mpm_core.dayfolder.tables.buses",
    "mpm_core.dayfolder.cells": "mpm_core.dayfolder.tables.cells",
    "mpm_core.dayfolder.checks": "mpm_core.dayfolder.checking.checks",
    "mpm_core.dayfolder.columns": "mpm_core.dayfolder.tables.columns",
    "mpm_core.dayfolder.csvtext": "mpm_core.dayfolder.text.csv_text",
    "mpm_core.dayfolder.curves": "mpm_core.dayfolder.tables.curves",
    "mpm_core.dayfolder.dates": "mpm_core.dayfolder.tables.dates",
    "mpm_core.dayfolder.day": "mpm_core.dayfolder.tables.day",
    "mpm_core.dayfolder.daytoml": "mpm_core.dayfolder.day_toml",
    "mpm_core.dayfolder.endings": "mpm_core.dayfolder.text.endings",
    "mpm_core.dayfolder.filenames": "mpm_core.dayfolder.file_names",
    "mpm_core.dayfolder.formulas": "mpm_core.dayfolder.text.formulas",
    "mpm_core.dayfolder.intertiereports": "mpm_core.dayfolder.ieso.intertie_reports",
    "mpm_core.dayfolder.layout": "mpm_core.dayfolder.tables.layout",
    "mpm_core.dayfolder.limits": "mpm_core.dayfolder.text.size_limits",
    "mpm_core.dayfolder.lookalikes": "mpm_core.dayfolder.text.lookalikes",
    "mpm_core.dayfolder.magnitudes": "mpm_core.dayfolder.checking.magnitudes",
    "mpm_core.dayfolder.networkchecks": "mpm_core.dayfolder.checking.network_checks",
    "mpm_core.dayfolder.numerals": "mpm_core.dayfolder.tables.numerals",
    "mpm_core.dayfolder.prices": "mpm_core.dayfolder.tables.prices",
    "mpm_core.dayfolder.problems": "mpm_core.dayfolder.tables.problems",
    "mpm_core.dayfolder.reports": "mpm_core.dayfolder.ieso.price_reports",
    "mpm_core.dayfolder.rulevalues": "mpm_core.dayfolder.rule_values",
    "mpm_core.dayfolder.sheets": "mpm_core.dayfolder.text.sheets",
    "mpm_core.dayfolder.spellings": "mpm_core.dayfolder.text.spellings",
    "mpm_core.dayfolder.spreading": "mpm_core.dayfolder.tables.dense_grids",
    "mpm_core.dayfolder.workbook_process": "mpm_core.dayfolder.text.workbook_process",
    "mpm_core.dayfolder.workbooks": "mpm_core.dayfolder.text.workbooks",
    "mpm_core.dayfolder.xmltext": "mpm_core.dayfolder.text.xml_text",
    "mpm_core.dayfolder.zips": "mpm_core.dayfolder.text.zips",
    "mpm_site.administration": "rulechanges",
    "mpm_site.demo": "demo",
    "mpm_site.evidence": "rulechanges.verifying",
    "portal.joining": "portal.draft_merging",
    "portal.together": "portal.joint_replies",
    "records.charts": "ui.charts",
    "records.converters": "ui.converters",
    "records.doubts": "ui.confirmations",
    "records.formatting": "ui.formatting",
    "records.forms": "ui.forms",
    "records.kept_files": "ui.kept_files",
    "records.paging": "ui.paging",
    "records.spreadsheets": "ui.spreadsheets",
    "records.tasks": ("records.tasks", "records.broker"),
    "records.todos": "ui.todos",
    "referencequantities.typing_in": "referencequantities.version_forms",
    # These were released under mpm_site.administration, whose row leads here.
    "rulechanges.forms": ("rulechanges.forms", "notices.wording_views"),
    "rulechanges.specimens": "notices.specimens",
    "rulechanges.views": ("rulechanges.views", "notices.wording_views"),
}


def former_names(path: str) -> Callable[[str], Any]:
    """A `__getattr__` for a module that was split, which looks for a name wherever the table says."""

    def look_up(name: str) -> Any:
        if not name.startswith("__"):
            for module in (import_module(new) for new in MOVED[path] if new != path):
                if hasattr(module, name):
                    return getattr(module, name)
        raise AttributeError(f"module {path!r} has no attribute {name!r}")

    return look_up


def _new_place(path: str) -> str | tuple[str, ...] | None:
    if path in MOVED:
        return MOVED[path]
    package, _, name = path.rpartition(".")
    new_package = _new_place(package) if package else None
    return f"{new_package}.{name}" if isinstance(new_package, str) else None


class _OldPaths:
    """An import hook: the finder and the loader of the old paths."""

    def find_spec(self, path: str, *_: Any) -> ModuleSpec | None:
        place = _new_place(path)
        is_still_there = isinstance(place, tuple) and path in place
        return None if place is None or is_still_there else ModuleSpec(path, self)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        """Python's own empty module will do."""

    def exec_module(self, module: ModuleType) -> None:
        place = _new_place(module.__name__)
        if isinstance(place, str):
            sys.modules[module.__name__] = import_module(place)  # the very module, so that its classes are the same
        else:
            vars(module)["__getattr__"] = former_names(module.__name__)


def install() -> None:
    sys.meta_path.insert(0, _OldPaths())
