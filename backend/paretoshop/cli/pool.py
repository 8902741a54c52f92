"""The workers of a command that has runs carried out."""

from contextlib import AbstractContextManager, nullcontext

from paretoshop.runs.dispatcher import Pool
from paretoshop.runs.local_pool import LocalPool
from paretoshop.settings import Settings
from paretoshop.store.store import Store


def open_pool(store: Store, settings: Settings) -> AbstractContextManager[Pool]:
    if settings.broker_url is None:
        return LocalPool(store, settings.workers, settings.lease_seconds)
    from paretoshop.runs.celery_pool import CeleryPool  # the default start need not load Celery

    return nullcontext(CeleryPool(settings.broker_url))
