"""What can be done to a review with one form. Each row is a page, and an endpoint of the API."""

from collections.abc import Callable
from functools import partial

from cases.forms.actions import ActionForm, ByLetterForm, NoticeForm, ReasonForm
from cases.workflow.actions import SHARED_PAGES, SUBMIT, ActionPage
from credits.models import ReviewPrice
from credits.procedure import casework, letters, replies
from credits.procedure import forms as f
from credits.procedure import transitions as t


def _letter(form: type[NoticeForm], lead: str, function: Callable[..., object] | None = None) -> ActionPage:
    kind = str(form.drafts)
    notice = t.NOTICES[kind]
    submit = function or partial(letters.submit, kind)
    return ActionPage(f"Draft the {notice.label}", notice.drafting, submit, form, lead, *SUBMIT, kind)


_ASSESSED_AGAIN = ("Save", "It is saved, and the day is being assessed again.")
_DROPPED = "It is dropped, unless it now waits for an approver."
_BY_LETTER = "It is on time, or not, by the day that it arrived. The participant gets a receipt. Any draft is voided."
# fmt: off
A = ActionPage
PAGES = {
    "possible-recalculation": _letter(f.PossibleForm, "It gives the estimate, with the intervals as a spreadsheet.",
                                      letters.submit_possible),
    "drop-review": A("Drop the review", t.SUBMIT_DROP, casework.drop, f.DropForm,
                     "For want of reliable information, other priorities, or a small amount. An approver confirms a "
                     "large one. The participant is not told.", "Drop it", _DROPPED),
    "accept-prices": A("Accept the prices as near to cost", t.SUBMIT_DROP, casework.accept_prices, f.AcceptForm,
                       "This drops the review. An approver confirms it if it is large, or if any price is further from "
                       "cost than the rules allow.", "Accept them", _DROPPED),
    "confirm-dismissal": A("Confirm dropping the review", t.CONFIRM_DROP, casework.confirm_drop, ActionForm,
                           "Nothing will be taken back.", "Confirm", "The review is dropped."),
    "resume-review": A("Resume the review", t.RESUME, casework.resume, ReasonForm,
                       "It takes up the day's latest assessment.", "Resume it", "The review is resumed."),
    "replacement-price": A("Give a replacement price", t.GIVE_REPLACEMENT,
                           partial(casework.give_price, ReviewPrice.Use.REPLACEMENT), f.ReplacementPriceForm,
                           "It is the limit for the constrained-off intervals: the cost avoided, or the value forgone. "
                           "At an intertie, use the neighbouring market's price (Market Manual 2.12, Table F-2).",
                           *_ASSESSED_AGAIN),
    "extend-explanation": A("Extend the time to explain", t.EXTEND, casework.extend, f.MoreTimeForm,
                            "The participant is told of the new day. Any draft is voided.", "Extend",
                            "The time is extended."),
    "enter-explanation": A("Enter an explanation that came by letter", t.ENTER_EXPLANATION, replies.enter_explanation,
                           ByLetterForm, _BY_LETTER, "Enter it", "The explanation is entered."),
    "enter-inquiry-request": A("Enter a request for an inquiry that came by letter", t.ENTER_REQUEST,
                               replies.enter_request, ByLetterForm, _BY_LETTER, "Enter it",
                               "The request is entered. Answer it by notice."),
    "intent": _letter(f.letter_form("intent", "Reasons"), "The participant may then ask for an inquiry."),
    "revision": _letter(f.letter_form("revision"), "No inquiry was asked for in time. This makes the revision final."),
    "open-inquiry": _letter(f.letter_form("inquiry", "Why an inquiry is needed"),
                            "For when it is not clear that the credits should be revised, or at what price."),
    "acknowledge-request": _letter(f.letter_form("acknowledgement"), "It came in time, so an inquiry follows."),
    "deny-request": _letter(f.letter_form("denial"), "The request came late, so the revision goes ahead."),
    "meeting": _letter(f.MeetingForm, "Agree the day with the participant first. A new notice moves a meeting.",
                       letters.submit_meeting),
    "minutes": _letter(f.letter_form("minutes", "Minutes"), "Say who attended, and what was presented and discussed."),
    "recalculation": _letter(f.letter_form("recalculation", "Conclusions and reasons"),
                             "Record any price that was found first. This makes the revision final."),
    "referral": _letter(f.letter_form("referral", "Reasons"), "The case stays open until the dispute has an outcome."),
    "agreed-price": A("Record a price agreed or found", t.AGREE_PRICE,
                      partial(casework.give_price, ReviewPrice.Use.AGREED), f.AgreedPriceForm,
                      "It takes the limit's place in the adjustment. The screens stay as they are.", *_ASSESSED_AGAIN),
    "agreed-amount": A("Record an agreed amount", t.AGREE_AMOUNT, casework.agree_amount, f.AgreedAmountForm,
                       "It takes the place of the day's total.", *_ASSESSED_AGAIN),
    "termination": _letter(f.letter_form("termination", "Reasons"), "This ends the review, and nothing is taken back."),
    "interest": A("Enter the interest", t.ENTER_INTEREST, casework.enter_interest, f.InterestForm,
                  "It is exported with the revision. The sum of both goes to those who pay uplift.", "Save",
                  "The interest is entered. The revision can now be exported."),
    "guarantees-rechecked": A("Record the recheck of guarantee payments", t.RECHECK, casework.record_recheck,
                              f.RecheckForm, "A revised credit can change the facility's start-up, day-ahead and "
                              "intertie guarantee payments. Adjust those in the same billing period if you can.",
                              "Record it", "The recheck is recorded."),
    "explain-prices": A("Explain your prices", t.EXPLAIN, replies.explain, f.ExplanationForm,
                        "Say why the credits should stand, or ask for another price. You get a receipt.", "Send",
                        "We have your explanation."),
    "request-inquiry": A("Ask for an inquiry", t.ASK, replies.ask_for_inquiry, f.RequestForm,
                         "An inquiry establishes your costs or value at a meeting. Nothing is revised meanwhile. A "
                         "late request is denied.", "Ask for it", "We have your request, and will answer by notice."),
    "inquiry-information": A("Send information for the inquiry", t.INFORM, replies.inform, f.InformationForm,
                             "You may send it in several parts. You get a receipt for each.", "Send",
                             "We have your information."),
    **SHARED_PAGES,
}
# fmt: on
