import { distinct } from '../../../../model/arithmetic.ts';
import { listNames } from '../../../../model/format.ts';
import { statistic } from '../../traces/recording/figures.ts';
import type { PointType, Recording, Threshold } from '../../traces/recording/recording.ts';

/** What a stream says of a metric before its first sample. */
export interface Declaration {
  type?: PointType;
  contains?: unknown;
  thresholds?: unknown;
  submetrics?: unknown;
}

const EXPRESSION = /^\s*([a-z]+|p\(\s*[\d.]+\s*\))\s*(<=?|>=?|===?|!=)\s*(\S+)\s*$/;
/** k6 makes this one whether or not a threshold names it. */
const OWN_SUBMETRIC = 'http_req_duration{expected_response:true}';

function holds(value: number, operator: string, limit: number): boolean {
  if (operator === '!=') return value !== limit;
  return value === limit ? operator.includes('=') : operator[0] === (value < limit ? '<' : '>');
}

/** A list of texts, or of objects that hold theirs under `key`. */
function textsOf(list: unknown, key: string): string[] {
  const texts = (Array.isArray(list) ? list : []).map(
    (each: unknown) => (each as Record<string, unknown> | null)?.[key] ?? each,
  );
  return texts.filter((text) => typeof text === 'string');
}

/** A stream defines its script's thresholds but has no verdict on them, so they are judged as k6 does: on every sample. */
export class StreamThresholds {
  readonly #metrics = new Map<string, { type: PointType; expressions: string[]; values: number[] }>();
  readonly #unjudged = new Set<string>();
  readonly #span = { from: Infinity, to: -Infinity };

  /** Gives whether the metric's samples are wanted. */
  declare(metric: string, { type = 'trend', thresholds, submetrics }: Declaration): boolean {
    // A threshold on a tag filter leaves only the filter in the stream.
    for (const name of textsOf(submetrics, 'name')) if (name !== OWN_SUBMETRIC) this.#unjudged.add(name);
    const { expressions = [], values = [] } = this.#metrics.get(metric) ?? {};
    const all = distinct([...expressions, ...textsOf(thresholds, 'threshold')]);
    if (all.length > 0) this.#metrics.set(metric, { type, expressions: all, values });
    return all.length > 0;
  }

  add(metric: string, time: number, value: number): void {
    this.#metrics.get(metric)?.values.push(value);
    if (time < this.#span.from) this.#span.from = time;
    if (time > this.#span.to) this.#span.to = time;
  }

  judge(): Pick<Recording, 'thresholds' | 'warnings'> {
    const seconds = (this.#span.to - this.#span.from) / 1000;
    const thresholds = [...this.#metrics].flatMap(([metric, { type, expressions, values }]) =>
      expressions.flatMap((expression): Threshold[] => {
        const [, stat = '', operator = '', limit] = EXPRESSION.exec(expression) ?? [];
        const value = statistic(type, stat.replace(/[()\s]/g, ''), values, seconds) ?? Number.NaN;
        if (Number.isFinite(value + Number(limit)))
          return [
            { metric, expression, value, crossed: !holds(value, operator, Number(limit)), noSamples: false },
          ];
        this.#unjudged.add(`${metric} ${expression}`);
        return [];
      }),
    );
    const unjudged = `The script's thresholds on ${listNames([...this.#unjudged], 3)} cannot be judged from a stream. Give k6's summary, or write them as budgets and set \`thresholds: off\`.`;
    return { thresholds, warnings: this.#unjudged.size > 0 ? [unjudged] : [] };
  }
}
