"""The Celery app that `mpm worker` runs."""

from typing import Any

from celery import Celery, signals

from records.broker import QUEUE, WORKER_OPTIONS, address

app = Celery("mpm")
app.conf.update(
    **address(),
    imports=["records.tasks"],
    task_default_queue=QUEUE,
    task_ignore_result=True,
    # Together: a busy process holds no message that an idle one could take.
    task_acks_late=True,
    worker_prefetch_multiplier=1,
    worker_enable_remote_control=False,
    worker_max_memory_per_child=2_000_000,  # kB; a process that has grown past it is replaced between jobs
    worker_proc_alive_timeout=60,
    worker_redirect_stdouts=False,
    worker_cancel_long_running_tasks_on_connection_loss=False,
    broker_transport_options=WORKER_OPTIONS,
    broker_connection_retry_on_startup=True,
    broker_connection_max_retries=None,
)


@signals.setup_logging.connect
def _keep_the_sites_logging(**_: Any) -> None:
    """Celery sets up its own unless something listens here."""
