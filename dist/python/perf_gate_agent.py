"""Notes the statements that a server gives its database drivers, while it is told to. report.ts has the format."""

import os
import sys
import time

import perf_gate_drivers as drivers
import perf_gate_stacks as stacks

MOST_EVENTS = 100000
order, events, trouble = "rest", [], None


def now():
    return time.monotonic() * 1000


def safely(work, *given):
    """Whatever goes wrong in the agent, the app goes on."""
    global trouble
    try:
        return work(*given)
    except Exception as error:
        trouble = trouble or type(error).__name__


def note(event):
    if len(events) < MOST_EVENTS:
        events.append(event)


def note_call(describe, began, result, owner, args, kwargs):
    ended = now()
    event = describe(owner, result, *args, **kwargs)
    if event:
        stack = stacks.running_places() or stacks.waiting_places() if order == "places" else None
        event.update(type="sql", began=began, ended=ended, stack=stack)
        note(event)


def traced(original, describe):
    """A method that is noted as `describe` says, which is given its owner, its result and its arguments."""

    def method(self, *args, **kwargs):
        if order == "rest":
            return original(self, *args, **kwargs)
        began, result = now(), None
        try:
            result = original(self, *args, **kwargs)
            return result
        finally:
            safely(note_call, describe, began, result, self, args, kwargs)

    async def coroutine(self, *args, **kwargs):
        began, result = now(), None
        try:
            result = await original(self, *args, **kwargs)
            return result
        finally:
            if order != "rest":
                safely(note_call, describe, began, result, self, args, kwargs)

    is_coroutine = getattr(getattr(original, "__code__", None), "co_flags", 0) & 0x80
    return coroutine if is_coroutine else method


def note_write(socket):
    stack = stacks.running_places()
    if stack and socket.fileno() >= 0 and isinstance(socket.getsockname(), tuple):
        note({"type": "wrote", "connection": socket.getsockname()[1], "at": now(), "stack": stack})


def watch_sockets(is_on, watched={}):
    """Redis and HTTP are counted by taps. These marks give their calls a line."""
    for (owner, name), own in watched.items():
        setattr(owner, name, own) if own else delattr(owner, name)
    watched.clear()
    owner = is_on and getattr(sys.modules.get("socket"), "socket", None)
    for name in ("send", "sendall") if owner else ():

        def method(self, *args, original=getattr(owner, name), **kwargs):
            safely(note_write, self)
            return original(self, *args, **kwargs)

        watched[owner, name] = vars(owner).get(name)
        setattr(owner, name, method)


def obey(given):
    global order, events
    noted, events, changed, order = events, [], given != order, given
    if changed:
        stacks.loops = None
        safely(watch_sockets, order == "places")
        safely(drivers.set_recording, order != "rest")
    return {"pid": os.getpid(), "now": now(), "events": noted, "full": len(noted) >= MOST_EVENTS, "trouble": trouble}


def forget():
    obey("rest")


class Importer:
    """Hooks each driver as the app imports it."""

    @staticmethod
    def find_spec(name, path=None, target=None):
        finders = [each for each in sys.meta_path if each is not Importer] if name in drivers.HOOKS else []
        spec = next(filter(None, (each.find_spec(name, path, target) for each in finders if hasattr(each, "find_spec"))), None)
        if spec and hasattr(spec.loader, "exec_module"):
            run = spec.loader.exec_module

            def exec_module(module):
                run(module)
                if module.__name__ == name:
                    safely(drivers.HOOKS[name], module, traced)

            spec.loader.exec_module = exec_module
        return spec


sys.meta_path.insert(0, Importer)
