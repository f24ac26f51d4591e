"""Loaded through PYTHONPATH into every Python process of a server. It starts those of our scripts that have a port."""

# Our scripts only import built-in modules as they load: gevent and the like must be the first to import the others.
import _socket
import _thread
import os
import sys

Socket, start_thread = _socket.socket, _thread.start_new_thread
PORTS = {"perf_gate_agent": "PERF_GATE_AGENT_PORT", "perf_gate_profiler": "PERF_GATE_PYTHON_PORT"}


def listen(script, port):
    line = Socket()
    try:
        line.connect(("127.0.0.1", port))
        line.settimeout(None)
        line.setsockopt(_socket.IPPROTO_TCP, _socket.TCP_NODELAY, 1)
        for order in iter(lambda: line.recv(64), b""):
            import json

            line.sendall(json.dumps(script.obey(order.decode()), default=str, skipkeys=True).encode() + b"\n")
    except Exception:
        # The server must work the same without us.
        pass
    finally:
        line.close()
        script.forget()


def start(name, port):
    script = __import__(name)
    start_thread(listen, (script, port))
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(after_in_child=lambda: (script.forget(), start_thread(listen, (script, port))))


def load_the_projects_own():
    here, ours = os.path.dirname(__file__), sys.modules.pop(__name__)
    sys.path[:] = [folder for folder in sys.path if folder != here]
    try:
        __import__(__name__)
    except ImportError as error:
        if error.name != __name__:
            raise
    finally:
        sys.modules.setdefault(__name__, ours)


for script_name, variable in PORTS.items():
    if variable in os.environ:
        start(script_name, int(os.environ[variable]))
load_the_projects_own()
