"""Profiles a process of a server, when it is told to."""

import _thread
import os
import sys
import time

from perf_gate_stacks import frames_awaited_by, frames_from, running_loops

INTERVAL = 0.001
# A thread that holds the interpreter gives it up for a sample after so many seconds.
SWITCH_INTERVAL = 0.0001
# Tasks are sampled once in so many samples of threads.
TASKS_EVERY = 10
MOST_SAMPLES = 300000
TRACED_FRAMES = 16

start_thread, allocate_lock = _thread.start_new_thread, _thread.allocate_lock
thread_id, sleep, now = _thread.get_ident, time.sleep, time.perf_counter
watch = None


def place_of(frame):
    code = frame.f_code
    name = getattr(code, "co_qualname", code.co_name)
    return (code.co_filename, str(frame.f_globals.get("__name__")), name, frame.f_lineno or 0)


def cpu_clock(native_id):
    """The seconds that a thread has run. Unlike pthread_getcpuclockid, this is safe for a thread that has ended."""
    try:
        return time.clock_gettime((~native_id << 3) | 6) if sys.platform == "linux" else None
    except (OSError, TypeError):
        return None


class Sampler:
    """Samples every thread and task. The server is idle when it begins, which shows how it waits for work."""

    def __init__(self, listener):
        import threading

        self.threads, self.main = threading._active, threading.main_thread().ident
        self.listener, self.loops = listener, running_loops()
        # The main thread's outer frames started the server, and are not answerable for what it does.
        frames = list(frames_from(sys._current_frames().get(self.main)))
        self.outer = set(frames)
        self.event_loop = bool(self.loops) and any("asyncio" in each.f_code.co_filename for each in self.outer)
        self.resting = {stack for _, stack in self.thread_stacks()} | set(self.task_stacks())
        # The innermost of them are made anew each time that it waits.
        self.resting |= {tuple(map(place_of, frames[:depth]))[::-1] for depth in range(len(frames))}
        self.stacks, self.samples, self.tasks, self.clocks = {}, [], {}, {}
        self.switch_interval, self.stopping, self.running = sys.getswitchinterval(), False, allocate_lock()
        self.running.acquire()
        start_thread(self.run, ())

    def thread_stacks(self):
        for ident, top in sys._current_frames().items():
            if ident not in (self.listener, thread_id()):
                yield ident, tuple(place_of(each) for each in frames_from(top) if each not in self.outer)[::-1]

    def task_stacks(self):
        tasks = [task for loop in self.loops for task in sys.modules["asyncio"].all_tasks(loop)]
        return [tuple(map(place_of, frames_awaited_by(task))) for task in tasks]

    def native_id(self, ident):
        # After a fork, Python still holds the parent's id for the main thread.
        return os.getpid() if ident == self.main else getattr(self.threads.get(ident), "native_id", None)

    def number_of(self, stack):
        return self.stacks.setdefault(stack, len(self.stacks))

    def sample(self, wall, with_tasks):
        for ident, stack in self.thread_stacks():
            clock, resting = cpu_clock(self.native_id(ident)), stack in self.resting
            # Where a thread's own clock cannot be read, all the time that it does not rest counts.
            cpu = (0 if resting else wall) if clock is None else max(0, clock - self.clocks.get(ident, clock))
            self.clocks[ident] = clock
            thread = 0 if ident == self.main else ident
            if not resting:
                self.samples.append((thread, self.number_of(stack), cpu * 1000, max(0, wall - cpu) * 1000))
            elif cpu > 0:
                # It has finished some work since the last sample, and nothing tells which.
                self.samples.append((thread, self.number_of(()), 0, 0))
        for stack in self.task_stacks() if with_tasks else []:
            if stack not in self.resting:
                number = self.number_of(stack)
                self.tasks[number] = self.tasks.get(number, 0) + TASKS_EVERY * wall * 1000

    def run(self):
        try:
            last, count = now(), 0
            while not self.stopping and len(self.samples) < MOST_SAMPLES:
                sys.setswitchinterval(SWITCH_INTERVAL)
                sleep(INTERVAL)
                previous, last, count = last, now(), count + 1
                # The other threads must stand still while their stacks are read.
                sys.setswitchinterval(self.switch_interval)
                self.sample(last - previous, count % TASKS_EVERY == 0)
        finally:
            self.running.release()

    def stop(self):
        self.stopping = True
        self.running.acquire()
        sys.setswitchinterval(self.switch_interval)
        tasks = list(self.tasks.items())
        return {"stacks": list(self.stacks), "samples": self.samples, "tasks": tasks, "eventLoop": self.event_loop}


class Tracer:
    """Finds what is allocated from now on, and kept."""

    def __init__(self, _):
        import tracemalloc

        self.functions = {}
        tracemalloc.start(TRACED_FRAMES)

    def functions_in(self, file):
        """A trace has no names, so they are read from the source."""
        import ast

        try:
            with open(file, "rb") as source:
                nodes = ast.walk(ast.parse(source.read()))
        except (OSError, SyntaxError, ValueError):
            return []
        return [node for node in nodes if isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef))]

    def place_of(self, trace, modules):
        file, line = trace.filename, trace.lineno
        if file not in self.functions:
            self.functions[file] = [] if "-packages" in file else self.functions_in(file)
        names = [each.name for each in self.functions[file] if each.lineno <= line <= each.end_lineno]
        return (file, modules.get(file, ""), names[-1] if names else "<module>", line)

    def stop(self):
        import gc
        import tracemalloc

        gc.collect()
        snapshot = tracemalloc.take_snapshot()
        tracemalloc.stop()
        largest = snapshot.statistics("traceback")[:200]
        modules = {vars(each).get("__file__"): name for name, each in list(sys.modules.items()) if type(each) is type(sys)}
        stacks = [[self.place_of(trace, modules) for trace in each.traceback] for each in largest]
        return {"stacks": stacks, "kept": [(number, each.size) for number, each in enumerate(largest)]}


def obey(order):
    global watch
    report = watch.stop() if watch else None
    watch = {"time": Sampler, "memory": Tracer}.get(order, lambda _: None)(thread_id())
    return report


def forget():
    global watch
    watch = None
