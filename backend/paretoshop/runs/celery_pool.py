"""The server's side of Celery: calling workers through Redis."""

from collections.abc import Iterator
from contextlib import contextmanager

from celery import Celery
from kombu import Connection
from kombu.exceptions import OperationalError
from redis import RedisError

from paretoshop.runs.broker_url import celery_settings

TASK = "paretoshop.work"
QUEUE = "paretoshop"


def create_celery(broker_url: str) -> Celery:
    """A task is acknowledged before it starts, and has no result: the database does both jobs."""
    app = Celery("paretoshop", set_as_current=False)
    app.conf.update(
        **celery_settings(broker_url),
        broker_connection_max_retries=None,
        task_default_queue=QUEUE,
        task_ignore_result=True,
        # This cancels only unacknowledged tasks, so none. Unset, each lost connection warns.
        worker_cancel_long_running_tasks_on_connection_loss=True,
        worker_disable_prefetch=True,
        worker_prefetch_multiplier=1,
        worker_proc_alive_timeout=60,  # after Celery's 4 s, a busy machine kills each new process
        worker_enable_remote_control=False,
    )
    return app


class CeleryPool:
    compiling, compiled = False, 1.0  # a worker compiles before it counts as alive

    def __init__(self, broker_url: str) -> None:
        self._app = create_celery(broker_url)

    def keep_calling(self, count: int) -> None:
        with self._connected() as connection:
            unanswered = connection.default_channel.queue_declare(QUEUE).message_count
            for _ in range(count - unanswered):
                self._app.send_task(TASK, connection=connection, retry=False, ignore_result=True)

    def ping(self) -> None:
        """Raises `ConnectionError` unless the broker answers."""
        with self._connected() as connection:
            connection.default_channel.client.ping()

    @contextmanager
    def _connected(self) -> Iterator[Connection]:
        try:
            with self._app.connection_for_write(transport_options={"max_retries": 0}) as connection:
                yield connection
        except (OperationalError, RedisError) as error:
            raise ConnectionError(error) from error
