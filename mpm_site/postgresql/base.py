from functools import partial
from typing import Any

import psycopg
from django.db.backends.postgresql import base
from psycopg.pq import TransactionStatus


class DatabaseWrapper(base.DatabaseWrapper):
    def get_new_connection(self, conn_params: dict[str, Any]) -> Any:
        """Limits each wait in the client: a silent server keeps no time limit, and PgBouncer passes none on."""
        session = super().get_new_connection(conn_params)
        if seconds := self.settings_dict.get("LONGEST_WAIT"):
            session.wait = partial(_wait, session, timeout=seconds)
        return session

    def chunked_cursor(self) -> Any:
        """Keeps a cursor on the server only within a transaction. Between two, PgBouncer may change the session."""
        is_begun = self.connection and self.connection.info.transaction_status == TransactionStatus.INTRANS
        return super().chunked_cursor() if is_begun else self.cursor()


def _wait(session: psycopg.Connection[Any], *arguments: Any, **options: Any) -> Any:
    try:
        return psycopg.Connection.wait(session, *arguments, **options)
    except psycopg.OperationalError:
        if session.info.transaction_status == TransactionStatus.ACTIVE:
            session.close()  # the query is still under way, so nothing else can be sent
        raise
