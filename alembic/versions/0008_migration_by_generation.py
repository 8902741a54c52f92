"""Migrants are kept by the generation that sent them, and an island can wait for them."""

import sqlalchemy as sa

from alembic import op

revision = "0008"
down_revision = "0007"


def upgrade() -> None:
    is_waiting = sa.Column("is_waiting", sa.Boolean(), server_default=sa.false(), nullable=False)
    op.add_column("islands", is_waiting)
    generation = sa.Column("generation", sa.BigInteger(), server_default="0", nullable=False)
    op.add_column("migrants", generation)
    with op.batch_alter_table("migrants") as table:
        table.drop_constraint("pk_migrants", type_="primary")
        table.create_primary_key("pk_migrants", ["run_id", "island", "generation"])
