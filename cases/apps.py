from django.apps import AppConfig


class CasesConfig(AppConfig):
    name = "cases"

    def ready(self) -> None:
        _register_kinds()
        _register_jobs()
        _follow_the_market()
        _register_pages()


def _register_kinds() -> None:
    from cases.kinds.intertie import INTERTIE
    from cases.kinds.physical import PHYSICAL
    from cases.registry import KINDS, WORKFLOWS
    from cases.workflow.withholding.workflow import WITHHOLDING

    WORKFLOWS.register(WITHHOLDING.key, WITHHOLDING)
    KINDS.register(PHYSICAL.key, PHYSICAL)
    KINDS.register(INTERTIE.key, INTERTIE)


def _register_jobs() -> None:
    from cases.assessment import assessing, simulating, what_ifs
    from cases.intake import loading, watched_folder
    from cases.workflow import batches, receipts, timekeeping
    from cases.workflow.withholding import rerunning
    from records import jobs, queues

    jobs.TASKS.register("check_upload", loading.check_upload)
    jobs.TASKS.register("load_upload", loading.load)
    jobs.TASKS.register("take_uploads", loading.take)
    jobs.TASKS.register("take_arrivals", watched_folder.take)
    jobs.TASKS.register("find_outdated_days", assessing.queue_outdated_days)
    jobs.TASKS.register("assess_day", assessing.reassess)
    jobs.TASKS.register("rerun_case", rerunning.rerun_in_background)
    jobs.TASKS.register("answer_what_if", what_ifs.answer)
    jobs.TASKS.register("issue_batch", batches.issue_batch)
    jobs.TASKS.register("issue_share", batches.issue_share)
    jobs.TASKS.register("simulate_share", simulating.solve_share)
    jobs.TASKS.register("issue_receipt", receipts.issue_receipt)
    queues.route(queues.UPLOADS, "check_upload", "load_upload", "take_uploads", "take_arrivals")
    queues.route(queues.MAIL, "issue_receipt")
    jobs.CANCELLABLE.register("assess_day", jobs.Cancelling(is_still_needed=True))
    jobs.CANCELLABLE.register("rerun_case", jobs.Cancelling())
    jobs.CANCELLABLE.register("answer_what_if", jobs.Cancelling())
    jobs.CANCELLABLE.register("issue_batch", jobs.Cancelling(batches.wind_up))

    jobs.SCHEDULE.register("catch_up_cases", timekeeping.catch_up_all)
    jobs.SCHEDULE.register("queue_arrivals", watched_folder.queue_arrivals)
    jobs.SCHEDULE.register("queue_outdated_days", assessing.queue_outdated_days)


def _follow_the_market() -> None:
    from cases.assessment import assessing, renaming
    from market import archive
    from market.names import changing, uses

    archive.REVISION_RAISED.register(assessing.assess_soon)
    uses.CONTROL_ENTITIES.register(renaming.control_entities)
    changing.PARTICIPANTS_MERGED.register(renaming.move_cases)
    changing.NAME_CHANGED.register(renaming.follow)


def _register_pages() -> None:
    from accounts.desk import MENU, TO_DOS, Link
    from accounts.models import Role
    from accounts.roles import READERS
    from cases.intake import todos
    from cases.workflow import reviews

    TO_DOS.register(todos.to_dos)
    TO_DOS.register(reviews.to_dos)
    in_batches = (Role.ANALYST, Role.APPROVER)
    MENU.register("Case batches", Link(place=20, url_name="cases:batches", roles=in_batches, is_occasional=True))
    MENU.register("Days", Link(place=40, url_name="cases:calendar", roles=READERS))
