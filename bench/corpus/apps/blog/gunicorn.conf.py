import os

import psycopg2

bind = "127.0.0.1:" + os.environ["PORT"]
workers = len(os.sched_getaffinity(0))
worker_class = "gthread"
threads = 10


def on_starting(server):
    connection = psycopg2.connect(os.environ["DATABASE_URL"])
    with connection, open("migrate.sql") as migration:
        connection.cursor().execute(migration.read())
    connection.close()
