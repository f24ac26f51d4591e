import type { Metric } from '../../model/catalogue.ts';
import { GateError } from '../../model/errors.ts';
import { isInPoints } from '../../model/format.ts';
import { suggest } from '../../model/nearest.ts';
import type { Tolerance, Unit } from '../../model/result.ts';

// Numbers with units, as people write them. An error's message continues a sentence about the setting.

type Dimension = 'bytes' | 'ms' | 'percent' | 'points' | 'none';

const SPELLINGS: [Dimension, factor: number, ...names: string[]][] = [
  ['bytes', 1, 'B', 'byte', 'bytes'],
  ['bytes', 1e3, 'kB'],
  ['bytes', 1024, 'KiB'],
  ['bytes', 1e6, 'MB'],
  ['bytes', 1024 ** 2, 'MiB'],
  ['bytes', 1e9, 'GB'],
  ['bytes', 1024 ** 3, 'GiB'],
  ['ms', 1e-3, 'µs', 'us', 'μs'],
  ['ms', 1, 'ms', 'msec', 'milliseconds'],
  ['ms', 1e3, 's', 'sec', 'second', 'seconds'],
  ['ms', 6e4, 'min', 'minute', 'minutes', 'm'],
  ['percent', 0.01, '%'],
  ['points', 1, 'pt', 'pts', 'pp', 'point', 'points'],
  ['none', 1, '', '/s', 'rps'],
];

const UNITS = new Map(
  SPELLINGS.flatMap(([dimension, factor, ...names]) =>
    names.map((name) => [name.toLowerCase(), { dimension, factor }] as const),
  ),
);

function unitNames(dimension: Dimension): string[] {
  return SPELLINGS.filter(([each]) => each === dimension).map(([, , name = '']) => name);
}

interface Amount {
  dimension: Dimension;
  /** In bytes, ms, a fraction or points. */
  value: number;
  written: string;
}

/** The error for a number such as `1.000`, whose separator may mark the decimals or the thousands. */
export function twoReadings(digits: string, unit = ''): GateError {
  const [written, decimal, thousands] = [
    digits,
    Number(digits.replace(',', '.')),
    digits.replace(/[,.]/, ''),
  ].map((number) => `\`${number}${unit.replace(/^\b|^µ/, ' $&')}\``);
  return new GateError(`is ambiguous: ${written} could be ${decimal} or ${thousands}. Write one of those.`);
}

/** `small` is for units such as ms, in which `1,500` can only mean one and a half thousand. */
function readNumber(digits: string, unit: string, small: boolean): number {
  const grouped = /^[1-9]\d{0,2}([,.' _])\d{3}(\1\d{3})*(\.\d+)?$/.exec(digits);
  const separator = grouped?.[1] ?? '';
  const once = grouped && !grouped[2] && !grouped[3];
  if (once && separator === (small ? '.' : ',')) throw twoReadings(digits, unit);
  if (grouped && !(separator === '.' && once)) return Number(digits.replaceAll(separator, ''));
  return /^\d*[.,]?\d+$|^\d+\.$/.test(digits) ? Number(digits.replace(',', '.')) : Number.NaN;
}

function readAmount(raw: unknown, expected: Dimension): Amount {
  const written = String(raw).replace(/\s+/g, ' ').trim();
  if (/^[-−]/.test(written)) throw new GateError(`is \`${written}\`, but cannot be negative.`);
  if (typeof raw === 'number' && Number.isFinite(raw)) return { dimension: 'none', value: raw, written };
  const [, digits = '', name = ''] = /^\+?([\d.,](?:[\d.,' _]{0,30}[\d.])?) ?(\D{0,30})$/.exec(written) ?? [];
  const unit = UNITS.get(name.toLowerCase());
  if (!unit) {
    const names = unitNames(expected === 'none' ? 'percent' : expected);
    throw new GateError(
      `has the unknown unit \`${name}\`. ${expected === 'none' ? 'Write a plain number.' : suggest(name, names)}`,
    );
  }
  const number = readNumber(digits, name, unit.factor === 1 && unit.dimension !== 'points');
  if (!Number.isFinite(number)) throw new GateError(`is \`${written}\`, which is not a number.`);
  // Without the rounding, 1.1 s would be 1100.0000000000002 ms.
  return { dimension: unit.dimension, value: Number((number * unit.factor).toPrecision(15)), written };
}

const EXPECTED: Record<Unit, Dimension> = {
  bytes: 'bytes',
  ms: 'ms',
  fraction: 'percent',
  points: 'points',
  count: 'none',
  number: 'none',
};
/** A bare number this large is surely in the base unit. A smaller one may be in seconds or kilobytes. */
const SURELY_BASE_UNIT: Partial<Record<Dimension, number>> = { ms: 100, bytes: 1000 };

function ambiguous({ written }: Amount, ...choices: string[]): GateError {
  return new GateError(
    `is \`${written}\`, which is ambiguous. Write ${choices.map((choice) => `\`${choice}\``).join(' or ')}.`,
  );
}

function wrongUnit({ written }: Amount, expected: Dimension): GateError {
  const names = unitNames(expected).map((name) => `\`${name}\``);
  return new GateError(
    `is \`${written}\`, which has the wrong unit. ${expected === 'none' ? 'Write a plain number' : `Use ${names.join(', ')}`}.`,
  );
}

function inUnit(amount: Amount, expected: Dimension): number {
  const { dimension, value } = amount;
  if (dimension === expected || (dimension === 'none' && value === 0)) return value;
  if (dimension !== 'none') throw wrongUnit(amount, expected);
  if (value >= (SURELY_BASE_UNIT[expected] ?? Infinity)) return value;
  if (expected === 'percent')
    throw ambiguous(
      amount,
      `${value}%`,
      ...(value <= 1 ? [`${Number((value * 100).toPrecision(12))}%`] : []),
    );
  throw ambiguous(
    amount,
    ...(expected === 'ms' ? [`${value} s`, `${value} ms`] : [`${value} kB`, `${value} B`]),
  );
}

export function parseLimit(raw: unknown, unit: Unit): number {
  const amount = readAmount(raw, EXPECTED[unit]);
  if (unit !== 'points') return inUnit(amount, EXPECTED[unit]);
  if (amount.dimension === 'bytes' || amount.dimension === 'ms') throw wrongUnit(amount, 'none');
  const points = amount.dimension === 'percent' ? Number((amount.value * 100).toPrecision(12)) : amount.value;
  if (amount.dimension === 'none' && points > 0 && points <= 1) {
    throw new GateError(
      `is \`${amount.written}\`, but scores run from 0 to 100 here. Write \`${Math.round(points * 100)}\`.`,
    );
  }
  if (points > 100) throw new GateError(`is \`${amount.written}\`, but scores run from 0 to 100.`);
  return points;
}

export function parseDuration(raw: unknown): number {
  // k6 writes a minute and a half as `1m30s`.
  const [, minutes, seconds] = /^(\d+) ?m(?:in)? ?(\d+) ?s$/.exec(String(raw).trim()) ?? [];
  const amount = readAmount(minutes ? `${60 * Number(minutes) + Number(seconds)} s` : raw, 'ms');
  if (amount.dimension === 'none' && amount.value !== 0)
    throw ambiguous(amount, `${amount.value} s`, `${amount.value} ms`);
  const ms = inUnit(amount, 'ms');
  if (ms <= 0 || ms > 6 * 3.6e6)
    throw new GateError(`is \`${amount.written}\`, but must be above 0 and at most 360 min.`);
  return ms;
}

const FASTEST_RATE = 100_000;

/** Requests a second. */
export function parseRate(raw: unknown): number {
  const written = String(raw).trim();
  const [, digits = '', period = 's'] =
    /^([\d.,' _]{1,20}?) ?(?:(?:req|requests)? ?\/ ?(s|sec|second|m|min|minute)|rps)?$/i.exec(written) ?? [];
  const aMinute = /^m/i.test(period);
  const rate = readNumber(digits, aMinute ? '/min' : '/s', true) / (aMinute ? 60 : 1);
  if (rate >= 1 && rate <= FASTEST_RATE) return rate;
  throw new GateError(
    `is \`${written}\`, but must be from \`1/s\` to \`${FASTEST_RATE}/s\`. Write it as \`200/s\` or \`600/min\`.`,
  );
}

function tolerancePart(raw: unknown, unit: Unit): Tolerance {
  const inPoints = isInPoints(unit);
  const amount = readAmount(raw, inPoints ? 'points' : EXPECTED[unit]);
  const { dimension, value, written } = amount;
  if (!inPoints) {
    if (dimension === 'percent') return { ratio: value };
    if (dimension === 'none' && value > 0 && EXPECTED[unit] !== 'none') {
      throw ambiguous(amount, `${value}%`, `${value} ${unit === 'ms' ? 'ms' : 'kB'}`);
    }
    return { amount: inUnit(amount, EXPECTED[unit]) };
  }
  if (dimension === 'percent' && value > 0) {
    const points = `${Number((value * 100).toPrecision(12))} pt`;
    throw new GateError(
      `is \`${written}\`, which is ambiguous for a percentage or a score. Write it in points: \`${points}\`.`,
    );
  }
  if (dimension === 'none' && value > 0) throw ambiguous(amount, `${value} pt`);
  if (dimension === 'bytes' || dimension === 'ms') throw wrongUnit(amount, 'points');
  return { amount: unit === 'fraction' ? value / 100 : value };
}

export function parseTolerance(raw: unknown, unit: Unit): Tolerance {
  const parts = [raw].flat().map((part) => tolerancePart(part, unit));
  const tolerance = Object.assign({}, ...parts) as Tolerance;
  if (parts.length > 0 && Object.keys(tolerance).length === parts.length) return tolerance;
  throw new GateError('takes a percentage, an amount, or a list of one of each, such as `[10%, 20 ms]`.');
}

/** A k6 script's own metric has no unit that we know, so it takes the one that its budget is written in. */
export function unitWritten(limits: unknown[], tolerances: unknown[]): Metric['unit'] {
  const dimensionsOf = (values: unknown[]): (Dimension | undefined)[] =>
    values
      .flat()
      .map(
        (value) => UNITS.get(/[^\d\s]*$/.exec(String(value).slice(-20))?.[0].toLowerCase() ?? '')?.dimension,
      );
  const all = dimensionsOf([...limits, ...tolerances]);
  if (all.includes('ms')) return 'ms';
  if (all.includes('bytes')) return 'bytes';
  return dimensionsOf(limits).includes('percent') || all.includes('points') ? 'fraction' : 'number';
}
