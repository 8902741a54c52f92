"""docs/deployment.md says what is true."""

import os
import re
import shutil
import subprocess
from contextlib import closing
from pathlib import Path

from paretoshop.runs.broker_url import SocketOptions, TlsOptions
from paretoshop.settings import PREFIX, Settings
from paretoshop.store.migrations import open_store
from tests.support.programs import postgresql_folder
from tests.support.requirements import require
from tests.support.runs import flow_shop

MANUAL = (Path(__file__).parents[2] / "docs" / "deployment.md").read_text()


def test_it_has_every_setting():
    table = MANUAL.partition("## Settings")[2]
    stated = re.findall(rf"^\| `{PREFIX}(\w+)`", table, re.MULTILINE)
    assert {name.lower() for name in stated} == set(Settings.model_fields)


def test_it_has_every_option_of_the_brokers_url():
    table = MANUAL.partition("### The broker's URL")[2].partition("\n## ")[0]
    stated = re.findall(r"\w+", " ".join(re.findall(r"^\| (`[^|]+)", table, re.MULTILINE)))
    assert set(stated) == {*SocketOptions.model_fields, *TlsOptions.model_fields}


def test_its_commands_restore_a_backup_of_a_database_in_use(database_url, tmp_path):
    url = database_url.replace("test.db", "paretoshop.db")
    programs = "sqlite3" if url.startswith("sqlite") else "pg_dump|pg_restore"
    back_up, restore = re.findall(rf"^(?:{programs}) .*", MANUAL, re.MULTILINE)
    env = os.environ | {f"{PREFIX}DATA_DIR": str(tmp_path), f"{PREFIX}DATABASE_URL": url}
    if not url.startswith("sqlite"):  # an older pg_dump refuses a newer server
        env["PATH"] = os.pathsep.join([str(postgresql_folder()), env["PATH"]])

    def shell(command):
        program = command.split()[0]
        require(shutil.which(program, path=env["PATH"]), f"{program} is not on the PATH")
        subprocess.run(command, shell=True, cwd=tmp_path, env=env, check=True)

    with closing(open_store(url)) as store:
        kept = store.instances.add(flow_shop(name="Before"))
        shell(back_up)
        store.instances.delete(kept.id)
        store.instances.add(flow_shop(name="After"))
    shell(restore)
    with closing(open_store(url)) as store:
        assert store.instances.page(10, 0) == ([kept], 1)
        assert store.instances.load(kept.id) == flow_shop(name="Before")
