// This runs in the page, from its source text. So it uses nothing from outside itself, and its inner functions
// are methods or arguments: our bundler would wrap any other in a call that keeps its name.

interface Timer {
  /** When it is due, in the ms that the timers which led to it asked for. */
  at: number;
  /** Its kind, length and code, if no other timer set it. */
  root: string | undefined;
  /** Sets it again, once it has come due and been held. */
  retry?: (() => void) | undefined;
}

export interface PageClock {
  /** Lets timers run up to `limit`. Tells whether any are still to run up to `horizon`. */
  allow(limit: number, horizon: number): boolean;
}

/**
 * Makes a page's timers and animation frames run only so far, however long it is watched. Each chain of them
 * starts at 0, and adds up the delays that it asks for. A loop that passes through a message or a request
 * breaks its chain, so a timer that starts one goes on from where the same code last got to.
 */
export function installClock(key: string, firstLimit: number): void {
  const [FRAME, SHORTEST_DELAY, PROMISE_STEPS] = [16, 4, 20];
  const [enqueue, sourceOf] = [queueMicrotask.bind(window), Function.prototype.toString];
  const [timers, reached] = [new Map<string, Timer>(), new Map<string, number>()];
  let limit = firstLimit;
  let now: number | undefined;

  const clock = {
    allow(next: number, horizon: number): boolean {
      limit = next;
      const due = [...timers.values()].filter(({ at }) => at <= horizon).sort((a, b) => a.at - b.at);
      for (const timer of due.filter(({ at }) => at <= limit)) {
        timer.retry?.();
        timer.retry = undefined;
      }
      return due.length > 0;
    },

    /** What awaits a timer belongs to its chain too. */
    leave(steps: number): void {
      if (steps > 0) enqueue(() => clock.leave(steps - 1));
      else now = undefined;
    },

    enter({ at, root }: Timer): void {
      if (root) reached.set(root, Math.max(at, reached.get(root) ?? 0));
      now = at;
      clock.leave(PROMISE_STEPS);
    },

    set(name: string, family: string, native: (...args: unknown[]) => number, args: unknown[]): number {
      const [callback, option, ...rest] = args;
      if (typeof callback !== 'function') return native(...args);
      const delay = family === 'timer' ? Math.max(SHORTEST_DELAY, Number(option) || 0) : FRAME;
      const root =
        now === undefined ? `${name} ${Math.round(Math.log2(delay))} ${sourceOf.call(callback)}` : undefined;
      const timer: Timer = { at: (now ?? reached.get(root ?? '') ?? 0) + delay, root };
      const repeats = name === 'setInterval';
      const turn = {
        take(...given: unknown[]): void {
          if (!timers.has(family + id)) return;
          if (timer.at > limit) {
            if (!repeats)
              timer.retry = native.bind(window, turn.take, family === 'timer' ? 0 : option, ...rest);
            return;
          }
          clock.enter(timer);
          if (repeats) timer.at += delay;
          else timers.delete(family + id);
          Reflect.apply(callback, window, given);
        },
      };
      const id = native(turn.take, option, ...rest);
      timers.set(family + id, timer);
      return id;
    },
  };

  const globals = window as unknown as Record<string, (...args: unknown[]) => number>;
  const families = {
    timer: ['setTimeout', 'setInterval', 'clearTimeout', 'clearInterval'],
    frame: ['requestAnimationFrame', 'cancelAnimationFrame'],
    idle: ['requestIdleCallback', 'cancelIdleCallback'],
  };
  for (const [family, names] of Object.entries(families)) {
    for (const name of names) {
      // A proxy still looks native to the libraries that check.
      globals[name] = new Proxy(globals[name] as (...args: unknown[]) => number, {
        apply(native, _, args: unknown[]): number {
          if (/^(set|request)/.test(name)) return clock.set(name, family, native.bind(window), args);
          timers.delete(family + Number(args[0]));
          return native(...args);
        },
      });
    }
  }
  Object.defineProperty(window, Symbol.for(key), { value: clock satisfies PageClock });
}
