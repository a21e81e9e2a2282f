"""What a walk did to each case, kept apart from the product, and the documents read against it."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal

from cases.models import Receipt
from notices.models import Notice
from records import clock
from tests.notices.reading import amounts, table, tables
from tests.office import words

DAY = re.compile(r"\d+ [A-Z][a-z]+ \d{4}")


def written(day):
    return f"{day.day} {day:%B %Y}"


@dataclass
class Sent:
    received_on: date
    values: list
    is_late: bool
    answers: list  # the questions
    admitted: bool | None = None

    @property
    def counts(self):
        return not self.is_late or self.admitted


@dataclass(eq=False)
class Question:
    asked_on: date
    due: date


@dataclass
class Read:
    """A notice that the participant has had."""

    name: str
    amount: Decimal


@dataclass
class Story:
    sent: list = field(default_factory=list)
    questions: list = field(default_factory=list)
    waived_on: date | None = None
    estimates: list = field(default_factory=list)  # the first notice, and its corrections
    charges: list = field(default_factory=list)  # the second notice, and its adjustments
    last: Read | None = None

    def open_on(self, day):
        answered = [question for sent in self.sent if sent.counts for question in sent.answers]
        return [one for one in self.questions if day <= one.due or one not in answered]


class Diary:
    def __init__(self):
        self.stories, self.sent, self.read_to = defaultdict(Story), {}, 0
        self.met = Counter()  # the sorts of statement that were checked

    def submitted(self, case, submission, requests, letter_day=None):
        story, day = self.stories[case.pk], letter_day or clock.today()
        answers = [one for one in story.open_on(day) if not letter_day or one.asked_on < day]
        if story.waived_on:
            in_the_window = bool(letter_day) and day <= story.waived_on
        else:
            in_the_window = day <= case.representations_by
        is_late = not in_the_window and all(one.due < day for one in answers)
        values = [case.kind.format_value(request.value) for request in requests]
        story.sent.append(sent := Sent(day, values, is_late, answers))
        self.sent[submission.pk] = sent

    def asked(self, case, due):
        self.stories[case.pk].questions.append(Question(clock.today(), due))

    def waived(self, case):
        self.stories[case.pk].waived_on = clock.today()

    def gave_more_time(self, case):
        self.stories[case.pk].waived_on = None

    def ruled(self, case, admitted):
        for sent in self.stories[case.pk].sent:
            if sent.admitted is None:
                sent.admitted = admitted

    def read_new_documents(self):
        for notice in Notice.objects.filter(pk__gt=self.read_to).order_by("pk"):
            self.read_to, html = notice.pk, notice.html.read().decode()
            if notice.kind != "receipt":
                self._read_notice(notice, html, self.stories[int(notice.subject.removeprefix("case:"))])
            elif sent := self.sent.get(Receipt.objects.get(notice=notice).submission_id):
                self._read_receipt(words(html), sent)

    def _read_receipt(self, text, sent):
        assert ("They are on time." in text, "count only if we admit" in text) == (not sent.is_late, sent.is_late), text
        named = re.findall(rf"Our question of ({DAY.pattern}), to be answered by ({DAY.pattern})", text)
        assert named == [(written(one.asked_on), written(one.due)) for one in sent.answers], f"questions: {text}"
        assert all(value in text for value in sent.values), f"values: {text}"
        if last_day := re.search(rf"Last day for .*? ({DAY.pattern})", text):
            is_after = sent.received_on > datetime.strptime(f"{last_day[1]} Z", "%d %B %Y %z").date()
            assert is_after == sent.is_late, f"last day: {text}"
        self.met.update({"late receipt": sent.is_late, "answer": bool(sent.answers)})

    def _read_notice(self, notice, html, story):
        text, key = words(html), {row[0]: row for row in next(tables(html))[1]}
        stated = {label: next(iter(amounts(row)), 0) for label, row in key.items()}
        amount = next(stated[k] for k in ("Estimated charge", "Final charge", "Charge now", "Charge") if k in stated)
        assert amount * 100 == (notice.amount_cents or 0), f"amount: {text}"
        read, corrects = Read(f"{notice.number} of {written(notice.issued_on)}", amount), notice.kind == "correction"
        if corrects:
            assert f"supersedes notice {story.last.name}" in text, f"correction: {text}"
            was = f"The estimate was ${story.last.amount:,.2f}."
            assert (was in text) == (amount != story.last.amount), f"correction: {text}"
        if "Estimated charge" in stated:
            story.estimates.append(read)
        elif "Charge now" in stated:
            self._read_adjustment(text, stated, story.charges[: -1 if corrects else None])
        else:
            self._read_decision(text, stated, story)
        if not corrects and ("Final charge" in stated or "Charge now" in stated):
            story.charges.append(read)
        story.last = read
        self._add_up(html, amount, story)

    def _read_decision(self, text, stated, story):
        first, standing = story.estimates[0], story.estimates[-1]
        assert f"first notice {first.name}" in text, f"estimate: {text}"
        quoted = [amount for label, amount in stated.items() if label.startswith(("Estimate", "As corrected"))]
        assert quoted == [first.amount] + [standing.amount] * (standing is not first), f"estimate: {text}"
        assert (f"As corrected by notice {standing.name}" in text) == (standing is not first), f"estimate: {text}"
        counted = [sent for sent in story.sent if sent.counts]
        asked = re.findall(r"You asked for (.+?) as the", text)
        assert asked == [value for sent in counted for value in sent.values], f"requests: {text}"
        self.met.update({"corrected estimate": standing is not first, "request": bool(asked)})
        if "Final charge" not in stated:
            return
        [change] = [amount for label, amount in stated.items() if label.startswith("Change from")]
        assert standing.amount + change == stated["Final charge"], f"change: {text}"
        for sentence, meant in (
            (r"We have considered the representations that you made on (.*?)\.", counted),
            (r"representations that we received on (.*?) came late", [one for one in story.sent if not one.counts]),
        ):
            days = DAY.findall(found[1]) if (found := re.search(sentence, text)) else []
            assert days == [written(day) for day in sorted({one.received_on for one in meant})], f"heard: {text}"
        assert ("You made no representations." in text) == (not story.sent), f"heard: {text}"
        admitted = any(sent.is_late for sent in counted)
        self.met.update({"refused": len(counted) < len(story.sent), "admitted": admitted})

    def _read_adjustment(self, text, stated, earlier):
        assert f"second notice {earlier[0].name}" in text, f"adjustment: {text}"
        before = stated.get("As last adjusted", stated["Charge in the second notice"])
        assert (stated["Charge in the second notice"], before) == (earlier[0].amount, earlier[-1].amount), text
        assert before + stated["Difference"] == stated["Charge now"], f"adjustment: {text}"
        self.met["adjustment"] += 1

    def _add_up(self, html, amount, story):
        if rows := [(row[1], amounts(row)) for row in table(html, "What changed") if amounts(row)]:
            *parts, (_, total) = rows
            sums = tuple(map(sum, zip(*(pair for _, pair in parts), strict=True)))
            assert sums == total == (story.estimates[-1].amount, amount), f"changes: {rows}"
            assert all(before == after for why, (before, after) in parts if why == "Unchanged"), f"changes: {rows}"
            self.met["changes"] += 1
        total = 0
        for row in table(html, "The higher"):
            label, figures = row[0], amounts(row)
            if label.startswith("HE "):
                assert max(figures[:2]) == figures[2], f"charge: {row}"
                total += figures[2]
            elif label == "Persistence multiplier":
                total *= int(row[1].removeprefix("× "))
            elif label == "Make-whole payments":
                total += figures[0]
            else:
                assert figures == (total,), f"charge: {row}"
                if label.startswith("Before the cap"):
                    total = story.estimates[-2 if story.estimates[-1] is story.last else -1].amount
                    self.met["cap"] += 1
            assert label != "Charge" or total == amount, f"charge: {row}"
