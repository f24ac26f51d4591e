"""Reads stacks: those of threads and of tasks, and the app's own lines in them."""

import os
import sys

MOST_FRAMES = 12
NOT_THE_APPS = (os.path.dirname(os.__file__) + os.sep, os.path.dirname(__file__) + os.sep, "<")
loops = None


def frames_from(frame):
    while frame is not None:
        yield frame
        frame = frame.f_back


def frames_awaited_by(task):
    """The frames in which a task waits, the outermost first."""
    step = task.get_coro()
    while getattr(step, "cr_frame", None) is not None and not step.cr_running:
        yield step.cr_frame
        step = step.cr_await


def running_loops():
    import gc

    asyncio = sys.modules.get("asyncio")
    found = gc.get_objects() if asyncio else []
    # isinstance would wake lazy proxies.
    return [each for each in found if issubclass(type(each), asyncio.AbstractEventLoop) and each.is_running()]


def own_place(frame):
    """A frame of the app's, or a node of its templates, as [file, line, column, function]."""
    code, line = frame.f_code, frame.f_lineno or 0
    file = code.co_filename
    if code.co_name == "render_annotated" and "django" in file:
        node = frame.f_locals["self"]
        token, origin = getattr(node, "token", None), getattr(node, "origin", None)
        if token is None or origin is None:
            return None
        file, line, column = str(origin.name), token.lineno, (token.position or [0])[0]
    elif "__jinja_template__" in frame.f_globals:
        line, column = frame.f_globals["__jinja_template__"].get_corresponding_lineno(line), line
    else:
        column = frame.f_lasti
    if file.startswith(NOT_THE_APPS) or "-packages" + os.sep in file or code.co_name == "<module>":
        return None
    if column == frame.f_lasti:
        # Python 3.11 moves between two instructions of one call as it gets warm. Where the call ends stays the same.
        column = list(code.co_positions())[column // 2][3] or 0 if hasattr(code, "co_positions") else 0
    return [os.path.abspath(file), line, column, str(code.co_firstlineno)]


def own_places(frames):
    return list(filter(None, map(own_place, frames)))[:MOST_FRAMES]


def running_places():
    """SQLAlchemy runs a task's query in a greenlet, whose stack goes on in its parent's."""
    frames, greenlet = list(frames_from(sys._getframe())), sys.modules.get("greenlet")
    parent = greenlet and greenlet.getcurrent().parent
    return own_places(frames) or own_places(frames_from(parent.gr_frame if parent else None))


def waiting_places():
    """A driver or an ORM may hand a task's query to a thread. It is that of the one task that waits in the app's code."""
    global loops
    loops = running_loops() if loops is None else loops
    tasks = [task for loop in loops for task in sys.modules["asyncio"].all_tasks(loop)]
    stacks = [own_places(list(frames_awaited_by(task))[::-1]) for task in tasks]
    innermost = {tuple(stack[0]): stack for stack in stacks if stack}
    return next(iter(innermost.values())) if len(innermost) == 1 else None
