import { writeSync } from 'node:fs';

const field = ([name, value]) => `${name}=${/^[\w./-]+$/.test(value) ? value : JSON.stringify(value)}`;

/** A line on standard error, as k6 writes it when that is no terminal. */
export function log(level, msg, fields = {}) {
  if (process.env.K6_LOG_OUTPUT === 'none') return;
  const line = [
    ...Object.entries({ time: new Date().toISOString(), level, msg }),
    ...Object.entries(fields).toSorted(),
  ].map(field);
  process.stderr.write(`${line.join(' ')}\n`);
}

/** What a script's function threw. A rejected promise is told as k6 does before 2.4, with less to know it by. */
export function logThrown({ error, rejected }, fields = {}) {
  if (rejected) log('error', `Uncaught (in promise) ${error}`, fields);
  else log('error', error, { ...fields, hint: 'script exception', source: 'stacktrace' });
}

export function fatal(code, msg, fields = {}) {
  writeSync(
    2,
    `${Object.entries({ level: 'error', msg, ...fields })
      .map(field)
      .join(' ')}\n`,
  );
  process.exit(code);
}
