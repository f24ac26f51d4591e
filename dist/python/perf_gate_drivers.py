"""How each driver is hooked, and what it tells of a statement. Django and SQLAlchemy go through these."""

SCHEMA = "SELECT sql FROM sqlite_master WHERE sql IS NOT NULL"
LONGEST = 65536
recording = False
# The connections that were opened in this recording and have made no call, and the files whose schema has been sent.
unused, described = set(), set()
# Methods that are too dear to stay in place, as (class, name, method).
while_recording = []


def set_recording(is_on):
    global recording
    if is_on != recording:
        for owner, name, method in while_recording:
            setattr(owner, name, method) if is_on else delattr(owner, name)
    recording = is_on
    unused.clear()
    described.clear()


def on_open(owner, name):
    original = getattr(owner, name)

    def method(self, *args, **kwargs):
        if recording:
            unused.add(id(self))
        return original(self, *args, **kwargs)

    setattr(owner, name, method)


def subclass(module, name):
    """A type that is written in C cannot be changed, so one of the same name takes its place."""
    own = getattr(module, name)
    setattr(module, name, type(own.__name__, (own,), {"__module__": own.__module__}))
    return getattr(module, name)


def trace(owner, names, traced, describe):
    for name in names:
        setattr(owner, name, traced(getattr(owner, name), describe))


def call(dialect, connection, text, rows, login, values=()):
    fresh = id(connection) in unused
    unused.discard(id(connection))
    text = text[:LONGEST].decode(errors="replace") if isinstance(text, (bytes, bytearray)) else str(text)[:LONGEST]
    facts = {"connection": id(connection), "fresh": fresh, "login": login, "values": list(map(plain, values))}
    return {"dialect": dialect, "text": text, "rows": max(0, rows), **facts}


def plain(value):
    """A copy that JSON can hold."""
    if isinstance(value, (list, tuple)):
        return list(map(plain, value))
    return value if value is None or isinstance(value, (bool, int)) else str(value)[:LONGEST]


def libpq_call(cursor, text):
    info = cursor.connection.info
    login = {"host": info.host, "port": info.port, "user": info.user, "password": info.password, "database": info.dbname}
    login["tls"] = bool(getattr(cursor.connection, "pgconn", info).ssl_in_use)
    return call("postgres", cursor.connection, text, cursor.rowcount if cursor.description else 0, login)


def hook_psycopg2(extensions, traced):
    Cursor, Connection = subclass(extensions, "cursor"), subclass(extensions, "connection")
    describe = lambda cursor, *_, **__: not cursor.connection.closed and cursor.query and libpq_call(cursor, cursor.query)
    trace(Cursor, ["execute", "executemany", "callproc"], traced, describe)
    on_open(Connection, "__init__")

    def cursor(self, name=None, cursor_factory=None, *args, **kwargs):
        return super(Connection, self).cursor(name, cursor_factory or self.cursor_factory or Cursor, *args, **kwargs)

    Connection.cursor = cursor


def hook_psycopg2_connect(psycopg2, _):
    connect, Connection = psycopg2._connect, psycopg2.extensions.connection
    psycopg2._connect = lambda dsn, connection_factory=None, **more: connect(dsn, connection_factory=connection_factory or Connection, **more)


def hook_psycopg(psycopg, traced):
    def describe(cursor, _, query, params=None, **__):
        if cursor.connection.closed:
            return None
        try:
            query = psycopg.ClientCursor(cursor.connection).mogrify(query, params)
        except Exception:
            # The app has been told what is wrong with it, or it is one of many.
            pass
        return libpq_call(cursor, query)

    many = lambda cursor, _, query, *__, **___: describe(cursor, None, query)
    for owner in (psycopg.Cursor, psycopg.AsyncCursor):
        trace(owner, ["execute"], traced, describe)
        trace(owner, ["executemany"], traced, many)
    for owner in (psycopg.ServerCursor, psycopg.AsyncServerCursor):
        trace(owner, ["execute"], traced, describe)
    on_open(psycopg.BaseConnection, "__init__")


def hook_asyncpg(asyncpg, traced):
    def queried(connection, text, values, result):
        address, given = connection._addr, connection._params
        host, port = address if isinstance(address, tuple) else address.split("/.s.PGSQL.")
        login = {"host": host, "port": port, "user": given.user, "password": plain(given.password), "database": given.database}
        login["tls"] = bool(connection._transport and connection._transport.get_extra_info("sslcontext"))
        rows = result[0] if isinstance(result, tuple) else result
        return call("postgres", connection, text, len(rows) if isinstance(rows, list) else 0, login, values)

    direct = lambda connection, result, query, args, *_, **__: queried(connection, query, args, result)
    # With arguments, `execute` goes through `_execute`.
    simple = lambda connection, _, query, *args, **__: not args and queried(connection, query, [], None)
    prepared = lambda statement, result, args, *_: queried(statement._connection, statement._query, args, result)
    trace(asyncpg.Connection, ["_execute"], traced, direct)
    trace(asyncpg.Connection, ["execute"], traced, simple)
    trace(asyncpg.prepared_stmt.PreparedStatement, ["_PreparedStatement__bind_execute"], traced, prepared)
    on_open(asyncpg.Connection, "__init__")


def hook_mysql(cursors, traced):
    def describe(cursor, _, query):
        given = getattr(cursor.connection, "_perf_gate", {})
        login = {"host": given.get("unix_socket") or given.get("host"), "port": given.get("port"), "user": given.get("user")}
        login["tls"] = any(value for name, value in given.items() if name.startswith("ssl") and name != "ssl_disabled")
        login.update(password=given.get("password") or given.get("passwd"), database=given.get("database") or given.get("db"))
        return call("mysql", cursor.connection, query, cursor.rowcount if cursor.description else 0, login)

    trace(getattr(cursors, "BaseCursor", cursors.Cursor), ["_query"], traced, describe)


def hook_mysql_connect(connections, _):
    original = connections.Connection.__init__

    def __init__(self, *args, **kwargs):
        self._perf_gate = kwargs
        original(self, *args, **kwargs)

    connections.Connection.__init__ = __init__
    on_open(connections.Connection, "__init__")


def hook_sqlite(sqlite, traced):
    Plain, connect = sqlite.Cursor, sqlite.connect
    Cursor, Connection = subclass(sqlite, "Cursor"), subclass(sqlite, "Connection")

    def describe(cursor, _, text, values=()):
        connection = cursor.connection
        values = values.values() if isinstance(values, dict) else values if isinstance(values, (list, tuple)) else ()
        event = cursor._perf_gate = call("sqlite", connection, text, 0, None, values)
        event["file"] = getattr(connection, "_perf_gate", "")
        # A read right after BEGIN would change how the transaction waits for a lock.
        if event["file"] not in described and {"from", "update"} & set(event["text"].lower().split()):
            try:
                event["schema"] = [row[0] for row in Plain(connection).execute(SCHEMA)]
                described.add(event["file"])
            except sqlite.Error:
                # It is locked, and the next call asks again.
                pass
        return event

    def counting(name, count):
        def method(self, *args, **kwargs):
            result = getattr(Plain, name)(self, *args, **kwargs)
            getattr(self, "_perf_gate", {"rows": 0})["rows"] += count(result)
            return result

        return (Cursor, name, method)

    def connect_traced(database, *args, **kwargs):
        connection = connect(database, *args, **(kwargs if len(args) > 4 else {"factory": Connection, **kwargs}))
        if isinstance(connection, Connection):
            connection._perf_gate = str(id(connection) if database in ("", ":memory:") else database)
        return connection

    trace(Cursor, ["execute", "executemany", "executescript"], traced, describe)
    one = lambda row: int(row is not None)
    counters = [counting("fetchone", one), counting("__next__", one), counting("fetchmany", len), counting("fetchall", len)]
    while_recording.extend(counters)
    for owner, name, method in counters if recording else []:
        setattr(owner, name, method)
    Connection.cursor = lambda self, factory=Cursor: super(Connection, self).cursor(factory)
    for name in ("execute", "executemany", "executescript"):
        setattr(Connection, name, lambda self, *args, name=name: getattr(self.cursor(), name)(*args))
    sqlite.connect = connect_traced


HOOKS = {
    "sqlite3.dbapi2": hook_sqlite,
    "psycopg2.extensions": hook_psycopg2,
    "psycopg2": hook_psycopg2_connect,
    "psycopg": hook_psycopg,
    "asyncpg": hook_asyncpg,
    "pymysql.cursors": hook_mysql,
    "pymysql.connections": hook_mysql_connect,
    "MySQLdb.cursors": hook_mysql,
    "MySQLdb.connections": hook_mysql_connect,
}
