from django.apps import AppConfig


class CorrespondenceConfig(AppConfig):
    name = "correspondence"

    def ready(self) -> None:
        from accounts import news
        from accounts.desk import MENU, TO_DOS, Link
        from accounts.roles import READERS
        from cases.evidence.tribunal import ITEMS
        from correspondence import attention, exports, more_time, threads
        from market.names.changing import PARTICIPANTS_MERGED
        from records import jobs

        MENU.register("Messages", Link(place=25, url_name="correspondence:threads", roles=READERS))
        TO_DOS.register(attention.to_dos)
        news.WITH_OWN_TO_DO.add(attention.ASKED_FOR_TIME)
        ITEMS.register(exports.tribunal_items)
        PARTICIPANTS_MERGED.register(threads.follow_merge)
        jobs.SCHEDULE.register("close_overtaken_requests", more_time.close_overtaken)
