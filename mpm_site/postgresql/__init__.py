"""Django's PostgreSQL backend, made to give up on a silent server and to work through PgBouncer."""
