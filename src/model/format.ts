import { LIMIT_KEYS, TOLERANCE_KEYS, type Limits, type Tolerance, type Unit } from './result.ts';

const formats = new Map<number, Intl.NumberFormat>();

/** At least `digits` significant digits, and never fewer than the whole part has. */
function figure(value: number, digits: number): string {
  const significant = Math.min(21, Math.max(digits, Math.floor(Math.log10(Math.abs(value) || 1)) + 1));
  let format = formats.get(significant);
  if (!format) {
    format = new Intl.NumberFormat('en-US', { maximumSignificantDigits: significant });
    formats.set(significant, format);
  }
  return format.format(value === 0 ? 0 : value);
}

export function formatValue(value: number, unit: Unit, digits = 3): string {
  const size = Math.abs(value);
  switch (unit) {
    case 'bytes':
      if (size >= 1e9) return `${figure(value / 1e9, digits)} GB`;
      if (size >= 1e6) return `${figure(value / 1e6, digits)} MB`;
      return size >= 1e3 ? `${figure(value / 1e3, digits)} kB` : `${figure(value, digits)} B`;
    case 'ms':
      return size >= 1e3 ? `${figure(value / 1e3, digits)} s` : `${figure(value, digits)} ms`;
    case 'fraction':
      return `${figure(value * 100, digits)}%`;
    default:
      return figure(value, digits);
  }
}

/** A limit is shown as it was written, not rounded. */
export function formatLimit(value: number, unit: Unit): string {
  return formatValue(value, unit, 7);
}

/** A value with as many digits as it takes to tell it from the limit that it is compared with. */
export function formatBeside(value: number, limit: number, unit: Unit): string {
  let digits = 3;
  const alike = (): boolean => formatValue(value, unit, digits) === formatValue(limit, unit, digits);
  while (value !== limit && digits < 9 && alike()) digits++;
  return formatValue(value, unit, digits);
}

/** Percentages and scores change by points, since a percentage of either would be ambiguous. */
export function isInPoints(unit: Unit): boolean {
  return unit === 'points' || unit === 'fraction';
}

/** The size of a difference. Between percentages or scores, that is in points. */
export function formatAmount(amount: number, unit: Unit, digits = 3): string {
  if (unit === 'fraction') return `${figure(amount * 100, digits)} pt`;
  return unit === 'points' ? `${figure(amount, digits)} pt` : formatValue(amount, unit, digits);
}

function sign(value: number): string {
  if (value === 0) return '';
  return value > 0 ? '+' : '−';
}

export function formatDelta(delta: number, unit: Unit): string {
  return sign(delta) + formatAmount(Math.abs(delta), unit);
}

export function formatChange(ratio: number): string {
  const percent = Math.abs(ratio * 100);
  return `${sign(ratio)}${figure(percent, percent < 1 ? 1 : 2)}%`;
}

export function formatTolerance({ ratio, amount }: Tolerance, unit: Unit): string {
  const parts: string[] = [];
  if (ratio !== undefined) parts.push(formatLimit(ratio, 'fraction'));
  if (amount !== undefined) parts.push(formatAmount(amount, unit, 7));
  return parts.join(' and ');
}

/** Each part of a budget, in the words of the budgets file. */
export function describeLimits(limits: Limits, unit: Unit): string[] {
  const parts = LIMIT_KEYS.flatMap((key) => {
    const limit = limits[key];
    return limit === undefined ? [] : [`${key} ${formatLimit(limit, unit)}`];
  });
  for (const key of TOLERANCE_KEYS) {
    const tolerance = limits[key];
    if (tolerance) parts.push(`${key} ${formatTolerance(tolerance, unit)}`);
  }
  return parts;
}

export function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  return whole < 120 ? `${whole} s` : `${Math.floor(whole / 60)} min${whole % 60 ? ` ${whole % 60} s` : ''}`;
}

export function plural(count: number, noun: string): string {
  return `${figure(count, 3)} ${noun}${count === 1 ? '' : 's'}`;
}

export function shorten(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** The first few names in backticks, and how many more there are. */
export function listNames(names: string[], most = 8): string {
  const shown = names.slice(0, most).map(quoted);
  return shown.join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}

export function shortCommit(sha: string): string {
  return sha.slice(0, 7);
}

/** A name in backticks, which mark the user's own text in every message. */
export function quoted(text: string): string {
  return `\`${text.replaceAll('`', "'")}\``;
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
