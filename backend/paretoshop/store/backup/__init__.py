"""Backups that any later version can restore, into either kind of database."""
