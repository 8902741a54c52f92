"""One database, and the queries on it by subject."""

from paretoshop.store.attempts import Attempts
from paretoshop.store.costs import RememberedCosts
from paretoshop.store.database import Database
from paretoshop.store.fronts import Fronts
from paretoshop.store.instances import Instances
from paretoshop.store.leases import Leases
from paretoshop.store.mappings import Mappings
from paretoshop.store.origins import Origins
from paretoshop.store.plan_in_use import PlanInUse
from paretoshop.store.queue import Queue
from paretoshop.store.runs import Runs
from paretoshop.store.sessions import Sessions
from paretoshop.store.stars import Stars
from paretoshop.store.studies import Studies


class Store:
    """Safe to share between threads. It connects on first use."""

    def __init__(self, url: str) -> None:
        self.url = url
        self.database = Database(url)
        self.instances = Instances(self.database)
        self.mappings = Mappings(self.database)
        self.runs = Runs(self.database)
        self.queue = Queue(self.database)
        self.leases = Leases(self.database)
        self.attempts = Attempts(self.database)
        self.fronts = Fronts(self.database)
        self.stars = Stars(self.database)
        self.origins = Origins(self.database)
        self.plan_in_use = PlanInUse(self.database)
        self.costs = RememberedCosts(self.database)
        self.studies = Studies(self.database)
        self.sessions = Sessions(self.database)

    def close(self) -> None:
        self.database.close()
