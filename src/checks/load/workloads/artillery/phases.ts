import * as z from 'zod';
import { sum } from '../../../../model/arithmetic.ts';
import type { ScriptTraffic } from '../../../../model/plan.ts';
import type { Dose, ScriptRun } from '../script-engine.ts';
import { filled, configOf } from './scenario.ts';

// A scenario's load. Times are in seconds.

const UNITS: [RegExp, number][] = [
  [/^(ms|milli)/, 1e-3],
  [/^(s|$)/, 1],
  [/^m/, 60],
  [/^h/, 3600],
  [/^d/, 86_400],
];
/** What a brief run sends when the scenario's own rate is not known. */
const UNKNOWN_RATE = 2;
/** A brief run has at least this many users, since each takes one of the scenario's flows at random. */
const FEWEST_USERS = 6;

function secondsOf(written: string | number): number {
  const [, amount, unit = ''] = /^([\d.]+) *([a-z]*)$/i.exec(String(written)) ?? [];
  return Number(amount) * (UNITS.find(([name]) => name.test(unit.toLowerCase()))?.[1] ?? Number.NaN);
}

const time = z.union([z.string(), z.number()]).transform(secondsOf).pipe(z.number()).optional();
const count = z.coerce.number().optional();
const phaseSchema = z.looseObject({
  duration: time,
  pause: time,
  arrivalRate: count,
  rampTo: count,
  arrivalCount: count,
});

export type Phase = z.output<typeof phaseSchema>;

/** The phases that Artillery would run, or undefined where only running the scenario's code would tell. */
export function phasesOf(run: ScriptRun, traffic: ScriptTraffic): Phase[] | undefined {
  const settings = configOf(run, traffic);
  if (!settings) return undefined;
  // An environment's phases are laid over the others one by one.
  const [own = [], laid = []] = settings.map(({ phases }) => phases ?? []);
  const merged = Array.from({ length: Math.max(own.length, laid.length) }, (_, at) => ({
    ...own[at],
    ...laid[at],
  }));
  return z.array(phaseSchema).safeParse(filled(merged, run.env)).data;
}

export function secondsIn(phases: Phase[]): number {
  return sum(phases.map(({ pause, duration = 0 }) => pause ?? duration));
}

/** The same rates in another length. Artillery counts in whole seconds, so each phase keeps at least one. */
export function scaledTo(phases: Phase[], seconds: number): Phase[] {
  if (phases.length === 0) return [{ duration: Math.round(seconds), arrivalRate: UNKNOWN_RATE }];
  let [own, made] = [0, 0];
  return phases.map((phase) => {
    const before = secondsIn([phase]);
    const length = Math.max(1, Math.round(((own += before) * seconds) / secondsIn(phases)) - made);
    made += length;
    if (phase.pause !== undefined) return { ...phase, pause: length };
    const { arrivalCount, arrivalRate, rampTo } = phase;
    // A ramp of one second has no steps, and Artillery would send it all at once.
    const flat = length === 1 &&
      rampTo !== undefined && {
        arrivalRate: Math.ceil(((arrivalRate ?? 0) + rampTo) / 2),
        rampTo: undefined,
      };
    return {
      ...phase,
      duration: length,
      arrivalCount: arrivalCount && Math.ceil((arrivalCount * length) / before),
      ...flat,
    };
  });
}

/** One phase at the scenario's highest rate, with no more than `users` a second. */
export function briefPhase(phases: Phase[] | undefined, { seconds, users }: Dose): Phase {
  const rates = (phases ?? []).map(({ arrivalRate = 0, rampTo = 0, arrivalCount = 0, duration = 1 }) =>
    Math.max(arrivalRate, rampTo, arrivalCount / duration),
  );
  const duration = Math.max(1, Math.round(seconds));
  const wanted = Math.max(FEWEST_USERS, duration * (Math.max(0, ...rates) || UNKNOWN_RATE));
  return { duration, arrivalCount: Math.ceil(Math.min(wanted, duration * users)) };
}
