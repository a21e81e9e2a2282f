"""What a person does in the browser, by the words on the page."""

from datetime import datetime, timedelta

from playwright.sync_api import expect
from pypdf import PdfReader

from mpm_core.rulebook.calendar import TORONTO


def days_ago(count):
    return datetime.now(TORONTO).date() - timedelta(count)


class Visitor:
    def __init__(self, page, data_dir, downloads):
        self.page, self.data_dir, self._downloads = page, data_dir, downloads
        self.main = page.locator("main")

    def become(self, role, then=None):
        self.page.goto("/accounts/login/")
        self.press(role)
        if then:
            self.page.goto(then)

    def press(self, name):
        self.main.get_by_role("button", name=name).first.click()

    def follow(self, name):
        self.main.get_by_role("link", name=name).first.click()

    def fill(self, label, text):
        self.main.get_by_label(label).first.fill(text)

    def choose_files(self, label, files):
        given = [{"name": name, "mimeType": "application/octet-stream", "buffer": data} for name, data in files]
        self.main.get_by_label(label).set_input_files(given)

    def sees(self, text):
        expect(self.main).to_contain_text(text)

    def download(self, name):
        with self.page.expect_download() as started:
            self.follow(name)
        path = self._downloads / started.value.suggested_filename
        started.value.save_as(path)
        return path

    def pdf_text(self, name):
        return " ".join(" ".join(page.extract_text() for page in PdfReader(self.download(name)).pages).split())

    def move_clock(self, months):
        self.page.goto("/demo/")
        for _ in range(months):
            self.press("Move on 30 days")

    def load_day(self, files, subject):
        """As the analyst. Ends on the subject's case, and gives its address."""
        self.page.goto("/days/uploads/new/")
        self.choose_files("The day's files", files)
        self.press("Check the files")
        self.press("Load and assess")
        self.sees("Findings")
        self.follow_case_of(subject)
        return self.page.url

    def follow_case_of(self, subject):
        """In a table of cases, where the name itself leads to the subject's history."""
        self.main.locator(".cases tr").filter(has_text=subject).get_by_role("rowheader").get_by_role("link").click()

    def draft_first_notice(self):
        self.press("Open the case")
        self.follow("Draft the first notice")
        self.main.get_by_role("checkbox").check()
        self.press("Submit for approval")
        self.sees("The draft is with the approvers.")

    def issue(self, case):
        self.become("Approver", case)
        self.follow("Approve or return")
        self.press("Issue the notice")
        self.sees("The notice is issued.")

    def ask_for(self, value, grounds, from_hour=None):
        """From the case's page in the portal."""
        self.follow("Make representations")
        self.fill("Your representations", "The figure that you used is wrong.")
        self.main.locator("[name=r0-value]").fill(value)
        self.main.get_by_label("Grounds").select_option(label=grounds)
        if from_hour:
            self.fill("From hour", from_hour)
        self.choose_files("Attach documents", [("evidence.txt", b"evidence")])
        self.press("Check before submitting")
        self.sees("evidence.txt")
        self.press("Submit representations")
        self.sees("Download receipt")

    def accept_request(self):
        self.follow("Decide the requests")
        self.main.get_by_label("Accept", exact=True).check()
        self.fill("Reasons", "The evidence bears it out.")
        self.press("Record and rerun")

    def draft_second_notice(self):
        self.follow("Draft the second notice")
        self.press("Submit for approval")
        self.sees("The draft is with the approvers.")


def in_portal(case):
    return case.replace("/cases/", "/portal/cases/")


def as_files(folder):
    return [(name, text.encode()) for name, text in folder.items()]
