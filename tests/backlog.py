"""Years of casework, made in seconds: a case of each fate is taken through the product, and its rows are copied."""

from collections import defaultdict
from datetime import date, timedelta
from itertools import count
from random import Random

from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.models import Max

from accounts.models import News
from cases.kinds import KINDS
from cases.models import Assessment, Case, Decision, Draft, Finding, Issuance, Note, Request, Submission
from cases.models.dismissals import Dismissal
from cases.models.reviews import Review, ReviewAnswer
from cases.workflow import casework, reviews, timekeeping
from cases.workflow.withholding import opening
from correspondence import questions, threads
from correspondence.models import Message, Thread
from investigation.models import DayDigest
from market.models import DispatchDay, Participant
from market.registry import changes
from mpm_core.rulebook.amounts import dollars
from notices import service
from notices.models import FirstOpening, Notice
from records import clock, events, jobs
from records.models import Event
from screening.models import DaySummary, NeededSimulation
from settlement import exporting, statements
from settlement.models import Batch, Posting, Statement
from settlement.registers import CHARGE_TYPES
from tests import days
from tests.visits import visits

TODAY = date(2026, 10, 5)
EVENTS_A_CASE = 25
PARTICIPANTS = 20
CASES_A_BATCH = 40  # of which a quarter are posted in it
# Out of every twenty cases, and how many days older than the original a copy may be. Six are live.
FATES = {
    "charged": (2, 400),
    "reduced": (2, 400),
    "traded": (1, 400),
    "discontinued": (2, 400),
    "dismissed": (4, 400),
    "harmless": (2, 400),
    "lapsed": (1, 300),
    "unsimulated": (1, 80),
    "unopened": (1, 80),
    "opened": (1, 80),
    "drafted": (1, 80),
    "noticed": (1, 30),
    "in_review": (1, 30),
}
EPISODE = ("unsimulated", "unopened", "opened")


class Backlog:
    """Its mix of cases is the same at any size. The copies' events are not chained, so the log does not verify."""

    def __init__(self, office):
        self.office, self.originals = office, _originals(office)
        self._participants = list(Participant.objects.all())
        self._participants += [Participant.objects.create(name=f"Firm {n}") for n in range(3, PARTICIPANTS)]
        self._rows = {fate: _rows_of(case) for fate, case in self.originals.items()}
        self._fates = [fate for fate, (share, _) in FATES.items() for _ in range(share)]
        self._random = Random(1)

    def grow_to(self, size):
        had = Case.objects.count()
        keys = {
            model: count(model._base_manager.aggregate(last=Max("pk"))["last"] + 1)
            for model in {type(row) for rows in self._rows.values() for row in rows}
        }
        copies = defaultdict(list)
        for number in range(had, size):
            turn, place = divmod(number, len(self._fates))
            fate, participant = self._fates[place], self._participants[(turn + place) % PARTICIPANTS]
            older, subject = timedelta(self._random.randrange(FATES[fate][1])), f"UNIT-{number + 1}"
            if fate in EPISODE:  # one unit's consecutive days
                older, subject = timedelta(turn % 70 - place), f"RUN-{turn}"
                older += self.originals[fate].day_id - self.originals[EPISODE[0]].day_id + timedelta(len(self._fates))
                participant = self._participants[turn % PARTICIPANTS]
            for row in _copied(self._rows[fate], keys, participant, older, subject):
                if isinstance(row, Posting):
                    row.batch_id = 1 + number // CASES_A_BATCH
                copies[type(row)].append(row)
        with transaction.atomic(), connection.cursor() as cursor:
            _add_days({case.day_id for case in copies[Case]})
            _add_batches({posting.batch_id for posting in copies[Posting]})
            _place_simulations(copies)
            for model, rows in copies.items():
                model._base_manager.bulk_create(rows, 500)
            for statement in connection.ops.sequence_reset_sql(no_style(), copies):
                cursor.execute(statement)
            cursor.execute(_COPY_EVENTS, [Event.objects.count(), had, EVENTS_A_CASE])
        if connection.vendor == "postgresql" and not connection.in_atomic_block:
            connection.cursor().execute("VACUUM ANALYZE")  # as the server would by itself, a minute later

    def work(self):
        """What people and the scheduler ask for, as {group: {name: a function that does it once}}."""
        return {**visits(self.office, self.originals["reduced"]), "Scheduled tasks": dict(jobs.SCHEDULE)}

    def settle(self):
        """Lets the scheduled tasks catch up, as they have on any ordinary minute. A day passes, for the reminders."""
        self.office.at(clock.today() + timedelta(1))
        jobs.run_schedule()
        self.office.work()


_COPY_EVENTS = """
INSERT INTO records_event (number, at, actor_id, actor_name, verb, subject, data, reason, previous_hash, hash)
SELECT %s + row_number() OVER (ORDER BY c.id, e.number), e.at, e.actor_id, e.actor_name, e.verb, 'case:' || c.id,
    e.data, e.reason, e.previous_hash, e.hash
FROM (SELECT id FROM cases_case WHERE id > %s) c,
    (SELECT * FROM records_event WHERE subject LIKE 'case:%%' ORDER BY number LIMIT %s) e
"""


def _originals(office):
    def load(day, month=6, **replaced):
        return office.load(days.physical(date(2026, month, day), **replaced))

    def answered(case, kilowatts):
        office.represent(case, office.request(case, kilowatts))
        return office.waived(case)

    cases = {"lapsed": load(2, 3), "dismissed": load(1), "opened": office.opened(load(2, 7))}
    opening.dismiss(cases["dismissed"], office.analyst, "An outage.")
    cases["harmless"] = load(2, simulated_prices=days.simulated((180, 179), (200, 199)))
    cases["unopened"], cases["drafted"] = load(1, 7), office.first_drafted(load(3, 7))
    cases["unsimulated"] = load(29, simulated_prices=None)
    reviews.ask(cases["drafted"], office.analyst, office.auditor, "Is it sound?")
    reviews.answer(Review.objects.get(), office.auditor, "It is.")
    casework.add_note(cases["opened"], office.analyst, "Called their desk.")
    cases["discontinued"] = office.discontinued(office.noticed(load(3)))
    cases["in_review"] = answered(office.noticed(load(4)), 80_000)
    asked = questions.ask(office.birch, cases["in_review"].participant, "Which gauge?", case=cases["in_review"])
    threads.answer(asked, office.analyst, "The upper one.")
    reduced = office.decide(answered(office.noticed(load(5)), 85_000))
    cases["reduced"] = office.charged(office.upload_prices(reduced, office.filled_in(reduced)))
    cases["charged"] = office.charged(office.waived(office.noticed(load(6))))
    cases["traded"] = office.charged(office.waived(office.noticed(office.load(days.intertie(), "Cedar Trading"))))
    changes.save(
        office.administrator,
        CHARGE_TYPES,
        [{"kind": kind, "code": "9000"} for kind in KINDS if KINDS[kind].chargeable_parts()],
    )
    billed = [(cases[fate], None) for fate in ("charged", "reduced", "traded")]
    for posting in exporting.export(billed, office.settlements).postings.all():
        statements.record(posting, office.settlements, "PS-1", date(2026, 7, 6), dollars(posting.amount_cents))
    office.at(TODAY)
    cases["noticed"] = office.noticed(load(1, 9))
    timekeeping.catch_up_all()
    for notice in Notice.objects.exclude(pk=cases["noticed"].first_notice_id):
        service.note_opening(notice, notice.participant.activated_users().first())
    return {fate: office.fresh(case) for fate, case in cases.items()}


def _rows_of(case):
    notices = Notice.objects.filter(subject=events.subject_of(case))
    findings = {case.finding_id, case.latest_id, case.previous_id, case.noticed_id, case.reviewed_id}
    return [
        case,
        *Finding.objects.filter(pk__in=findings),
        *notices,
        *FirstOpening.objects.filter(notice__in=notices),
        *Draft.objects.filter(case=case),
        *Issuance.objects.filter(notice__in=notices),
        *Submission.objects.filter(cases=case),
        *Submission.cases.through.objects.filter(case=case),
        *Request.objects.filter(case=case),
        *Decision.objects.filter(request__case=case),
        *Posting.objects.filter(case=case),
        *Statement.objects.filter(posting__case=case),
        *Dismissal.objects.filter(case=case),
        *Note.objects.filter(case=case),
        *Review.objects.filter(case=case),
        *ReviewAnswer.objects.filter(review__case=case),
        *News.objects.filter(subject=events.subject_of(case)),
        *Thread.objects.filter(case=case),
        *Message.objects.filter(thread__case=case),
        *NeededSimulation.objects.filter(cases=case),
        *NeededSimulation.cases.through.objects.filter(case=case),
    ]


def _copied(rows, keys, participant, older, subject):
    """One case's rows, pointing at one another."""
    new_key = {(type(row), row.pk): next(keys[type(row)]) for row in rows}
    new_key[Participant, rows[0].participant_id] = participant.pk
    case_id = new_key[Case, rows[0].pk]
    for row in rows:
        values = {}
        for field in row._meta.concrete_fields:
            value = getattr(row, field.attname)
            if isinstance(value, date):
                value -= older
            elif field.is_relation or field.primary_key:
                value = new_key.get((field.related_model or type(row), value), value)
            values[field.attname] = value
        if isinstance(row, Case):
            values |= {"subject": subject, "control_entity": row.control_entity and participant.name}
        if isinstance(row, Notice):
            sequence = 1000 + values["id"]
            values |= {"subject": f"case:{case_id}", "sequence": sequence, "number": f"{row.series}-{sequence:06}"}
        if isinstance(row, News):
            values |= {"subject": f"case:{case_id}"}
        if isinstance(row, Thread):
            values |= {"reference": f"Q-{values['id']:06}", "resource": subject}
        if isinstance(row, NeededSimulation):
            values |= {"token": f"{values['id']:020}", "owner": subject}
        yield type(row)(**values)


def _like(row, **changes):
    return type(row)(**{field.attname: getattr(row, field.attname) for field in row._meta.concrete_fields} | changes)


def _add_days(wanted):
    missing = wanted - set(DispatchDay.objects.values_list("date", flat=True))
    summary = DaySummary.objects.earliest("pk")
    DispatchDay.objects.bulk_create(DispatchDay(date=day, revision=summary.assessment.revision) for day in missing)
    assessed = Assessment.objects.bulk_create(_like(summary.assessment, id=None, day_id=day) for day in missing)
    DaySummary.objects.bulk_create(_like(summary, id=None, day_id=one.day_id, assessment_id=one.pk) for one in assessed)
    DayDigest.objects.bulk_create(DayDigest(day=one.day_id, assessment=one) for one in assessed)


def _add_batches(wanted):
    original, missing = Batch.objects.first(), wanted - set(Batch.objects.values_list("pk", flat=True))
    Batch.objects.bulk_create(_like(original, id=number) for number in missing)


def _place_simulations(copies):
    """Gives each to the summary of its case's day."""
    summaries, days = dict(DaySummary.objects.values_list("day", "pk")), {case.pk: case.day_id for case in copies[Case]}
    simulations = {one.pk: one for one in copies[NeededSimulation]}
    for link in copies[NeededSimulation.cases.through]:
        simulations[link.neededsimulation_id].summary_id = summaries[days[link.case_id]]
