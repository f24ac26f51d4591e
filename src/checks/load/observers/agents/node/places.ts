import { createHook, executionAsyncId, executionAsyncResource } from 'node:async_hooks';
import type { Passed, RawFrame } from '../report.ts';
import { notes, safely } from './notes.ts';

// When a driver writes to its socket, the app's line is seldom on the stack any more. So each promise, tick and
// timer remembers where in the app its work began. That is slow, and only done while visits are counted.

const DEEPEST = 60;
const MOST_FRAMES = 12;
const MOST_ENTERED = 50;
/** A socket outlives the call that opened it, so it must not stand for that one. */
const SHORT_LIVED = /^(PROMISE|TickObject|Immediate|Timeout|Microtask)$/;
const INSTALLED = /[\\/](node_modules|\.yarn)[\\/]/;
const A_SCRIPT = /^(file:|\/|[a-z]:\\|webpack)/i;

const origins = new WeakMap<object, RawFrame[]>();
/** The scripts that have been on a stack. */
export const scripts = new Set<string>();
let entered = new Map<string, RawFrame[]>();
let [burst, wasUsed, makesCalls] = [0, false, false];

function callSites(): NodeJS.CallSite[] {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  try {
    Object.assign(Error, {
      prepareStackTrace: (_: Error, sites: unknown) => sites,
      stackTraceLimit: DEEPEST,
    });
    Error.captureStackTrace(holder);
    return (holder.stack ?? []).filter((site) => {
      const file = site.getFileName() ?? '';
      return A_SCRIPT.test(file) && file !== __filename;
    });
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

const isOwn = (site: NodeJS.CallSite): boolean => !INSTALLED.test(site.getFileName() ?? '');

function frameOf(site: NodeJS.CallSite): RawFrame {
  const file = site.getFileName() ?? '';
  scripts.add(file);
  const within = `${site.getEnclosingLineNumber()}:${site.getEnclosingColumnNumber()}`;
  return [file, site.getLineNumber() ?? 0, site.getColumnNumber() ?? 0, within, site.isAsync()];
}

/** The app's frames, if its code is running, and otherwise those of the work that this is part of. */
function stackOf(sites: NodeJS.CallSite[]): RawFrame[] | undefined {
  const own = sites.filter(isOwn).slice(0, MOST_FRAMES);
  return own[0] && !own[0].isAsync() ? own.map(frameOf) : origins.get(executionAsyncResource());
}

function onInit(type: string, trigger: number, resource: object): void {
  const sites = callSites();
  const stack = stackOf(sites);
  if (!stack) return;
  origins.set(resource, stack);
  // A promise that follows another has that one as its trigger.
  const isFirst = type === 'PROMISE' && trigger === executionAsyncId();
  if (!isFirst || !sites[0] || isOwn(sites[0]) || !sites.some((site) => isOwn(site) && !site.isAsync()))
    return;
  if (wasUsed) forget();
  if (entered.size < MOST_ENTERED) entered.set(stack.join(), stack);
}

const hook = createHook({
  init: (_, type, trigger, resource) =>
    void (SHORT_LIVED.test(type) && safely(() => onInit(type, trigger, resource))),
});

function forget(): void {
  [entered, wasUsed] = [new Map(), false];
  burst++;
}

/** Follows the app while that is the order. A process that makes no calls is never slowed. */
export function follow(): void {
  forget();
  if (notes.order === 'places' && makesCalls) hook.enable();
  else hook.disable();
}

/** Where the call that is being sent was made. */
export function placeOfCall(): Pick<Passed, 'stack' | 'task' | 'entered'> {
  if (!makesCalls) {
    makesCalls = true;
    follow();
  }
  if (notes.order !== 'places') return {};
  wasUsed = true;
  const stack = stackOf(callSites());
  const task = stack === origins.get(executionAsyncResource()) ? executionAsyncId() : undefined;
  return { stack, task, entered: [burst, [...entered.values()]] };
}
