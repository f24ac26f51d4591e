import { writeSync } from 'node:fs';

const field = ([name, value]) => `${name}=${/^[\w./-]+$/.test(value) ? value : JSON.stringify(value)}`;

/** A line on standard error, as k6 writes it when that is no terminal. */
export function log(level, msg, fields = {}) {
  if (process.env.K6_LOG_OUTPUT === 'none') return;
  const line = Object.entries({ time: new Date().toISOString(), level, msg, ...fields }).map(field);
  process.stderr.write(`${line.join(' ')}\n`);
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
