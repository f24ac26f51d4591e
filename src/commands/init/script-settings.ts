import { msOf } from '../../checks/load/workloads/script-durations.ts';
import {
  addressLike,
  addressVariables,
  fallbackOf,
  readingOf,
  originsIn,
  variablesIn,
} from '../../checks/load/workloads/script-sources.ts';
import { sum } from '../../model/arithmetic.ts';
import { listNames } from '../../model/format.ts';

// The settings that a k6 script needs, guessed from its text. `init` runs nothing, and k6 need not be installed.

interface Guess {
  settings: Record<string, unknown>;
  remarks: string[];
}

/** A script of up to these seconds and users is left as it is. */
const MOST = { seconds: 30, users: 50 };
const DURATION = '20 s';
/** For a variable that holds a host and no whole address. No machine has this name. */
const NO_HOST = 'app.invalid';

/** The values that are written for a key, in code or in JSON. */
function valuesOf(text: string, key: string): string[] {
  return [...text.matchAll(new RegExp(`\\b(?:${key})['"]?\\s*:\\s*([^,}\\n]+)`, 'g'))].map(([, value = '']) =>
    value.trim(),
  );
}

/** NaN for one that is worked out. */
function secondsIn(value: string): number {
  return /^(['"`])([\d.]+(ms|[hms]))+\1$/.test(value) ? msOf(value) / 1000 : Number.NaN;
}

function loadOf(text: string): Guess {
  const lengths = valuesOf(text, 'duration').map(secondsIn);
  const isFit =
    lengths.length > 0
      ? sum(lengths) <= MOST.seconds
      : valuesOf(text, 'iterations').some((count) => count !== '1');
  // Where the load is a rate, a `target` is no number of users.
  const users = text.includes('arrival-rate') ? [] : valuesOf(text, 'vus|startVUs|target').map(Number);
  const isCrowded = users.some((count) => count > MOST.users);
  return {
    settings: { ...(!isFit && { duration: DURATION }), ...(isCrowded && { vus: MOST.users }) },
    remarks: [
      isFit
        ? []
        : `It is scaled to last ${DURATION}. To run it at its own length, remove \`duration\` from its check.`,
      isCrowded
        ? `Its virtual users are scaled down to ${MOST.users}, because k6 shares one machine with your server.`
        : [],
    ].flat(),
  };
}

function aimByVariable(text: string, name: string): Guess {
  const [reads, fallback] = [readingOf(name), fallbackOf(text, name)];
  const [, scheme] = new RegExp(`\\b((?:http|ws)s?)://(?:\\$\\{|['"\`]\\s*\\+)\\s*${reads}`).exec(text) ?? [];
  const isHost = scheme || (fallback && !fallback.includes('://'));
  if (isHost) {
    const target = `${scheme ?? /\b((?:http|ws)s?):\/\//.exec(text)?.[1] ?? 'http'}://${NO_HOST}`;
    return {
      settings: { target, env: { [name]: NO_HOST } },
      remarks: [
        `Guessed that ${name} is the app's host. It is set to ${NO_HOST}, and requests for that go to the server that perf-gate starts.`,
      ],
    };
  }
  const { protocol, origin } = URL.parse(fallback) ?? {};
  // The side's own address is not a WebSocket's.
  if (protocol?.startsWith('ws')) return aimByTarget([new URL(fallback).origin]) as Guess;
  const address = addressLike(fallback);
  const env = address === `\${${name}}` ? undefined : { [name]: address };
  // The variable does not reach a request that has the same address written into it.
  const target = origin && text.split(origin).length > 2 ? origin : undefined;
  return {
    settings: { ...(target && { target }), ...(env && { env }) },
    remarks: name === 'BASE_URL' ? [] : [`Guessed that ${name} is the app's address.`],
  };
}

function aimByTarget([target, ...others]: string[]): Guess | undefined {
  if (!target) return undefined;
  const blocked = `The script also names ${listNames(others, 3)}. Requests to other hosts are blocked, and a run that meets one says how to allow it.`;
  return {
    settings: { target },
    remarks: [
      `Guessed that ${target} is the app. Requests for it go to the server that perf-gate starts instead.`,
      ...(others.length > 0 ? [blocked] : []),
    ],
  };
}

/** `texts` are the script and what it reads. Gives nothing if they do not tell where it sends its requests. */
export function settingsFor(texts: string[]): Guess | undefined {
  const text = texts.join('\n');
  const variables = addressVariables(variablesIn(texts).names);
  const variable = variables.find((name) => name === 'BASE_URL') ?? variables[0];
  const aim = variable ? aimByVariable(text, variable) : aimByTarget(originsIn(texts));
  const load = loadOf(text);
  return (
    aim && { settings: { ...aim.settings, ...load.settings }, remarks: [...aim.remarks, ...load.remarks] }
  );
}
