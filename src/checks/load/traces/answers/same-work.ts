import { addTo, groupBy, sum } from '../../../../model/arithmetic.ts';
import { formatValue, listNames, quoted } from '../../../../model/format.ts';
import type { PerSide } from '../../../../model/plan.ts';
import type { Vocabulary } from '../../../../source/vocabulary.ts';
import { type Clues, weighed } from '../../../ranking.ts';
import { isRedirect, type Recording } from '../recording/recording.ts';
import type { Trace, Traces } from '../traces.ts';
import { type Difference, differenceOf, followed, IS_SURE, type Reached, typicalOf } from './differences.ts';
import type { Answers, Asked } from './sample.ts';
import { describeShape } from './shape.ts';

/** How many answers of each kind a side has given to one request, on all starts. */
type Counts = Map<Difference | undefined, number>;

interface Finding {
  endpoint: string;
  /** The rest of a sentence that starts with it. */
  finding: string;
  share: number;
  sure: boolean;
}

interface Share {
  endpoint: string | undefined;
  base: number;
  head: number;
  trials: [number, number];
}

/** How many standard errors more of a kind head must give. Chance does that once in 4,000 times. */
const BEYOND_CHANCE = 3.5;
const MOST_WARNINGS = 3;
const FORMATS = { json: 'JSON', page: 'an HTML page', other: 'a body that is not JSON', nothing: 'no body' };

const keyOf = ({ method, path, variant }: Asked): string => `${method} ${path} ${variant}`;

/** By what share head gives a kind of answer more often than base, if that is more than answers vary. */
function excessOf(counts: PerSide<Counts>, kind: Difference): number {
  const [base = 0, head = 0] = [counts.base, counts.head].map((each) => each.get(kind) ?? 0);
  const [ofBase, ofHead] = [sum(counts.base.values()), sum(counts.head.values())];
  const excess = head / ofHead - base / ofBase;
  const pooled = (base + head) / (ofBase + ofHead);
  const chance = Math.sqrt(pooled * (1 - pooled) * (1 / ofBase + 1 / ofHead));
  // A script may send a request too seldom to be sure on one start, and the next ones then confirm it.
  return excess > BEYOND_CHANCE * chance || (base === 0 && excess > 0.5) ? excess : 0;
}

/** Tells whether head does the same work as base, by the kinds of answer that they give to the same requests. */
export class SameWork {
  readonly #vocabulary: Vocabulary;
  /** A script may follow redirects. The built-in engine never does. */
  readonly #follows: boolean;
  readonly #counts = new Map<string, PerSide<Counts>>();
  readonly #findings = new Map<string, Finding>();
  /** The GraphQL endpoints that both sides answer with errors. */
  readonly #refused = new Set<string>();
  /** The statuses that the load tool has counted as failures. */
  readonly #unexpected = new Set<number>();

  constructor(vocabulary: Vocabulary, follows: boolean) {
    this.#vocabulary = vocabulary;
    this.#follows = follows;
  }

  noteRun({ strays }: Recording): void {
    for (const { status } of strays) this.#unexpected.add(status);
  }

  #reached({ drawn }: Answers, all: Answers[]): Reached[] {
    return drawn
      .map((answer) => (this.#follows ? followed(answer, all) : answer))
      .map((answer) => ({
        ...answer,
        expected: answer.expected ?? (answer.status >= 400 && !this.#unexpected.has(answer.status)),
      }));
  }

  async #describe(answer: Reached): Promise<string> {
    const { status, location, via, shape, format, size } = answer;
    if (via)
      return `${await this.#describe(via)}, which gives ${await this.#describe({ ...answer, via: undefined })}`;
    if (isRedirect(status))
      return `a ${status} redirect${location ? ` to ${quoted(await this.#vocabulary.path(location))}` : ''}`;
    if (status >= 400) return `status ${status}`;
    if (shape) return quoted(await describeShape(shape, (key) => this.#vocabulary.word(key)));
    return FORMATS[format] + (size > 0 ? ` (${formatValue(size, 'bytes')})` : '');
  }

  async #endpointOf({ endpoint, method, path }: Asked): Promise<string> {
    return endpoint ?? `${method} ${await this.#vocabulary.path(path)}`;
  }

  /** The share of head's answers to one request that surely are of another kind. */
  async #compare(request: Asked, answers: PerSide<Reached[]>): Promise<number> {
    const typical = typicalOf(answers.base, request.method);
    if (!typical || answers.head.length === 0) return 0;
    // Its status is 200 all the same, so no row would show it.
    const isGraphql = request.graphql ?? /graphql/i.test(request.path);
    if (isGraphql && typical.error && typicalOf(answers.head, request.method)?.error)
      this.#refused.add(await this.#endpointOf(request));
    const key = keyOf(request);
    const counts = this.#counts.get(key) ?? { base: new Map(), head: new Map() };
    this.#counts.set(key, counts);
    const kindOf = (answer: Reached): Difference | undefined => differenceOf(answer, typical, request.method);
    for (const answer of answers.base) addTo(counts.base, kindOf(answer), 1);
    for (const answer of answers.head) addTo(counts.head, kindOf(answer), 1);
    let surely = 0;
    for (const [kind, some] of groupBy(answers.head, kindOf)) {
      const share = kind ? excessOf(counts, kind) : 0;
      this.#findings.delete(`${key} ${kind}`);
      if (!kind || share === 0) continue;
      const [now, before] = [await this.#describe(some[0] as Reached), await this.#describe(typical)];
      const often = share < 1 ? ` to ${formatValue(share, 'fraction')} of requests` : '';
      this.#findings.set(`${key} ${kind}`, {
        endpoint: await this.#endpointOf(request),
        finding: `answers with ${now}${often}, where base answers with ${before}`,
        share,
        sure: IS_SURE[kind],
      });
      if (IS_SURE[kind]) surely += Math.min(share, some.length / answers.head.length);
    }
    return surely;
  }

  /** What the warm-up of one start shows: for all requests, and then for each. Nothing, if the sides had none in common. */
  async observe(sides: PerSide<Answers[]>): Promise<Share[]> {
    const bases = new Map(sides.base.map((each) => [keyOf(each), each]));
    const parts: (Share & { count: number })[] = [];
    for (const head of sides.head) {
      const base = bases.get(keyOf(head));
      if (!base) continue;
      const answers = { base: this.#reached(base, sides.base), head: this.#reached(head, sides.head) };
      const [endpoint, share] = [await this.#endpointOf(head), await this.#compare(head, answers)];
      parts.push({
        endpoint,
        base: 0,
        head: share,
        trials: [base.drawn.length, head.drawn.length],
        count: head.count,
      });
    }
    const pooled = (endpoint: string | undefined, some: typeof parts): Share => ({
      endpoint,
      base: 0,
      head: sum(some.map(({ head, count }) => head * count)) / sum(some.map(({ count }) => count)),
      trials: [sum(some.map(({ trials }) => trials[0])), sum(some.map(({ trials }) => trials[1]))],
    });
    const endpoints = [...groupBy(parts, ({ endpoint }) => endpoint)].map(([name, some]) =>
      pooled(name, some),
    );
    return parts.length > 0 ? [pooled(undefined, parts), ...endpoints] : [];
  }

  /** Tells each visit of a listed request whether its answer is surely of another kind than base's usual one. */
  async markVisits(traces: Traces): Promise<void> {
    for (const { base = [], head } of traces.values()) {
      for (const [variant, ofBase] of groupBy(base, ({ exchange }) => exchange.variant)) {
        const ofHead = head.filter(({ exchange }) => exchange.variant === variant);
        const [before = [], after = []] = [ofBase, ofHead].map((some) =>
          some.flatMap(({ exchange }) => exchange.answer ?? []),
        );
        const { exchange: request } = ofBase[0] as Trace;
        if (!request.endpoint) continue;
        const typical = typicalOf(before, request.method);
        await this.#compare(request, { base: before, head: after });
        for (const trace of [...ofBase, ...ofHead]) {
          const { answer } = trace.exchange;
          const kind = answer && typical && differenceOf(answer, typical, request.method);
          trace.isOther = !!kind && IS_SURE[kind];
        }
      }
    }
  }

  clues(): Clues {
    const sure = [...this.#findings.values()].filter((each) => each.sure);
    return {
      answers: sure.map(({ endpoint, finding, share }) => ({
        ...weighed({ name: endpoint, base: 0, head: share }, 'answer', 'fraction', finding),
        endpoint,
      })),
    };
  }

  /** What differs. `told` leaves out what the row `answers` already speaks for. */
  warnings(told: boolean): string[] {
    const refused = `Base and head both answer ${listNames([...this.#refused], MOST_WARNINGS)} with GraphQL errors, so the work was probably not measured. Check the query, and log in with \`setup\` or \`headers\`.`;
    const differences = [...this.#findings.values()]
      .filter(({ sure }) => !(sure && told))
      .slice(0, MOST_WARNINGS)
      .map(({ endpoint, finding }) => `Head may not be doing the same work: ${quoted(endpoint)} ${finding}.`);
    return this.#refused.size > 0 ? [refused, ...differences] : differences;
  }
}
