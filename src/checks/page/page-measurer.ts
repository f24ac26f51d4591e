import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Result as Lhr } from 'lighthouse';
import type { Clue, Metric } from '../../model/catalogue.ts';
import { withoutQueries } from '../../model/credentials.ts';
import { SideError } from '../../model/errors.ts';
import { auditOf, metricsFrom, TIMING_AUDITS } from '../../model/metrics.ts';
import { idOf, type PageCheck, type PerSide } from '../../model/plan.ts';
import { reportFile, REPORTS_FOLDER } from '../../model/report-files.ts';
import { type BySide, checkKey, type Method, type Row, type SideName, SIDES } from '../../model/result.ts';
import type { Running } from '../../sides/servers.ts';
import { ServerPair } from '../../sides/server-pair.ts';
import {
  type Ask,
  type Concerns,
  type Details,
  type CauseFinder,
  mapSides,
  type Measurer,
  type Reading,
  readingsOf,
  type Scope,
  type Values,
} from '../measurer.ts';
import type { Browser } from './browser/browser.ts';
import { pageCauses } from './causes/causes.ts';
import type { PageEvidence, PageFacts } from './causes/evidence.ts';
import { imageCauses, serviceWorkerCauses } from './causes/untimed.ts';
import { acceptsAnyCertificate } from './chrome-flags.ts';
import { NEVER_FINISHES, runNotes, unfinished } from './health.ts';
import { fingerprintOf, loadedNoMore } from './identity.ts';
import {
  hasFinished,
  itemsOf,
  type NetworkRequest,
  SCORED,
  selectionFor,
  valuesOfReport,
} from './lhr-values.ts';
import { EVIDENCE_AUDITS, factsOf, requestsOf } from './page-facts.ts';
import { placesIn } from './places.ts';
import { UntimedPasses } from './untimed-passes.ts';
import { untimedAmong, untimedFacts, untimedValues } from './untimed.ts';
import { Visitor } from './visitor.ts';

const LOAD_ATTEMPTS = 2;
const PARTS_OF_A_TOTAL: Clue[] = ['transfers', 'new-requests'];
const UNTIMED_CAUSES: Partial<Record<Clue, typeof imageCauses>> = {
  images: imageCauses,
  'service-worker': serviceWorkerCauses,
};
const IDENTICAL =
  'Base and head are identical: everything that the page loads is static and byte for byte the same.';
const DEPLOYED =
  'Base and head are separate deployments. A preview may add a toolbar or `noindex`, or lack a CDN: `block` what production does not load.';

/** One Lighthouse run that gave observations. */
interface TimedRun {
  lhr: Lhr;
  running: Running;
  values: Values;
}

export class PageMeasurer implements Measurer {
  readonly #check: PageCheck;
  readonly #scope: Scope;
  readonly #visitor: Visitor;
  readonly #pair: ServerPair;
  readonly #passes: UntimedPasses;
  readonly #runs: PerSide<TimedRun[]> = { base: [], head: [] };
  /** What both sides load, for as long as that is known to be the same. */
  #identical: string | undefined;
  #rounds = 0;
  #health: Required<Concerns> = { warnings: [], faults: [] };
  /** Whether each side's latest Lighthouse run finished loading. */
  readonly #finished: Partial<PerSide<boolean>> = {};

  constructor(check: PageCheck, scope: Scope, browser: Browser) {
    this.#check = check;
    this.#scope = scope;
    this.#visitor = new Visitor(check, browser, scope.sides.head.folder);
    this.#pair = new ServerPair(scope.context, scope.sides, scope.servers, acceptsAnyCertificate(check));
    this.#passes = new UntimedPasses(check, this.#pair, this.#visitor);
  }

  get repeatable(): boolean {
    return this.#health.faults.length === 0;
  }

  async #time(running: Running, metrics: string[]): Promise<Values> {
    const values = new Map<string, number>();
    const audited = metricsFrom('lighthouse', 'page', metrics);
    if (audited.length > 0) {
      const lhr = await this.#visitor.audit(running, selectionFor(audited));
      this.#runs[running.side.name].push({ lhr, running, values });
      this.#finished[running.side.name] = hasFinished(lhr);
      Object.assign(this.#scope.context.tools, { lighthouse: lhr.lighthouseVersion });
      this.#scope.context.machine.benchmarkIndex ??= lhr.environment.benchmarkIndex;
      // The scored five come with every run, and more rounds can only sharpen their rows.
      const all = [...new Set([...audited, 'score', ...SCORED])];
      for (const [metric, value] of valuesOfReport(lhr, all, this.#check.firstParty))
        values.set(metric, value);
      const urls = itemsOf<NetworkRequest>(lhr, 'network-requests').map(({ url }) => url);
      if (this.#identical && !loadedNoMore(urls, this.#identical, running)) this.#identical = undefined;
    }
    if (metrics.includes('inp') && this.#check.interact.length > 0) {
      const inp = valuesOfReport(await this.#visitor.interact(running), ['inp']).get('inp');
      if (inp !== undefined) values.set('inp', inp);
    }
    return values;
  }

  /** A load that only one side did not finish is taken again, since its figures leave out what came later. */
  async #finish(timed: BySide<Values>, time: (running: Running) => Promise<Values>): Promise<void> {
    const lagging = (): SideName | undefined =>
      SIDES.find((side) => timed[side] && this.#finished[side] === false);
    const side = lagging();
    if (!side) return;
    const other = this.#finished[side === 'base' ? 'head' : 'base'];
    for (let attempt = 1; other && lagging() && attempt < LOAD_ATTEMPTS; attempt++)
      timed[side] = await this.#pair.use(side, time);
    if (!lagging()) return;
    if (!other) this.#health.warnings.push(NEVER_FINISHES);
    else if (side === 'head') this.#health.faults.push(unfinished(LOAD_ATTEMPTS));
    else throw new SideError('base', 'Its page did not finish loading, so head cannot be compared with it.');
  }

  /** The first counting pass also warms the servers and Chrome, and tells whether the sides are identical. */
  async #untimedRound(order: SideName[], metrics: string[]): Promise<BySide<Values>> {
    const passes = await this.#passes.take(order, metrics);
    if (this.#rounds === 0) {
      const { base, head } = mapSides(passes, ({ counts, running }) => fingerprintOf(counts, running));
      if (base === head && !this.#scope.calibrating) this.#identical = head;
      this.#health = await this.#passes.health(passes);
    }
    return untimedValues(this.#check, passes, metrics);
  }

  async round({ step, order, metrics }: Ask): Promise<Reading[]> {
    if (step !== 'paired') await this.#pair.reset();
    const sides = (): SideName[] => (this.#identical ? ['head'] : order);
    const counts = Object.values(untimedAmong(metrics)).flat();
    const counting = this.#rounds === 0 || counts.length > 0;
    const counted = counting ? await this.#untimedRound(sides(), metrics) : undefined;
    this.#rounds++;
    const others = metrics.filter((metric) => !counts.includes(metric));
    // An app that has just started is warmed by a load that is not timed.
    const cold =
      step !== 'paired' && !counting && this.#scope.servers.some(({ source }) => source.type === 'start');
    const time = async (running: Running): Promise<Values> => {
      if (this.#pair.exclusive || cold) await this.#visitor.count(running);
      return this.#time(running, others);
    };
    const timed = others.length > 0 ? await this.#pair.inTurn(sides(), time) : undefined;
    if (timed && !timed.base && sides().includes('base')) timed.base = await this.#pair.use('base', time);

    if (timed) await this.#finish(timed, time);

    const paired: Method = order.length > 1 ? 'turns' : 'alone';
    return [counted ?? [], timed ?? []]
      .flat()
      .flatMap((values) =>
        this.#identical
          ? readingsOf({ head: values.head, base: values.head }, 'identical', this.#pair.start)
          : readingsOf(values, paired, this.#pair.start),
      );
  }

  whyMissing({ name, missing }: Metric): string {
    if (missing) return missing;
    const id = auditOf(name) ?? '';
    if (id === 'bf-cache')
      return 'This audit needs a full Chrome, not the packaged headless shell. Install one, or set CHROME_PATH.';
    const audits = this.#runs.head.at(-1)?.lhr.audits ?? {};
    const broken = audits[id] ?? Object.values(audits).find(({ errorMessage }) => errorMessage);
    return `Lighthouse gave no value for this${broken?.errorMessage ? `: ${broken.errorMessage}` : '.'}`;
  }

  /** Loads each side once more, in detail. */
  async #collect(): Promise<PageEvidence> {
    const collect = async (running: Running): Promise<PageFacts> => {
      const counts = await this.#visitor.count(running, true);
      const lhr = await this.#visitor.audit(running, { audits: EVIDENCE_AUDITS, categories: [] });
      const places =
        running.side.name === 'head' ? await placesIn(this.#scope.context, running, counts) : new Map();
      return { ...factsOf(lhr, counts, running), places };
    };
    return (await this.#pair.inTurn([...SIDES], collect)) as PageEvidence;
  }

  async explain(_: Row[], clues: Set<Clue>): Promise<CauseFinder | undefined> {
    const { base, head } = this.#passes.latest;
    if (!base || !head || this.#identical) return undefined;
    const untimed = { base: untimedFacts(base), head: untimedFacts(head) };
    const evidence = [...clues].some((clue) => !UNTIMED_CAUSES[clue]) ? await this.#collect() : undefined;
    return (clue, row) => {
      if (UNTIMED_CAUSES[clue] || !evidence) return UNTIMED_CAUSES[clue]?.(untimed) ?? [];
      return pageCauses(
        PARTS_OF_A_TOTAL.includes(clue) ? this.#asShown(evidence, row) : evidence,
        clue,
        row.metric,
      );
    };
  }

  /** A page can load other bytes each time, so a row's total is explained by the very loads that it shows. */
  #asShown(evidence: PageEvidence, row: Row): PageEvidence {
    return mapSides(evidence, (facts, side) => {
      const shown = this.#runs[side].find(({ values }) => values.get(row.metric) === row[side]);
      return shown ? { ...facts, requests: requestsOf(shown.lhr, shown.running) } : facts;
    }) as PageEvidence;
  }

  /** Writes Lighthouse's own report of the run with the middle LCP. */
  async #keepReport(side: SideName): Promise<string | undefined> {
    const lcp = ({ lhr }: TimedRun): number => lhr.audits[TIMING_AUDITS.lcp]?.numericValue ?? 0;
    const middle = this.#runs[side].toSorted((a, b) => lcp(a) - lcp(b))[
      Math.floor((this.#runs[side].length - 1) / 2)
    ];
    if (!middle) return undefined;
    const { context, out } = this.#scope;
    const digest = createHash('sha1')
      .update(checkKey(idOf(this.#check)))
      .digest('hex');
    const file = reportFile(context.secrets.hide(this.#check.name), digest, side);
    mkdirSync(join(out, REPORTS_FOLDER), { recursive: true });
    const lhr = context.secrets.hideIn(middle.lhr, withoutQueries);
    writeFileSync(join(out, file), await this.#visitor.report(lhr));
    return file;
  }

  concerns(): Concerns {
    return this.#health;
  }

  async details(): Promise<Details> {
    const reports: NonNullable<Details['reports']> = [];
    for (const side of SIDES) {
      const file = await this.#keepReport(side);
      if (file) reports.push({ side, file });
    }
    const deployed = this.#scope.sides.base && this.#scope.servers[0]?.source.type === 'url';
    const notes = [this.#identical ? IDENTICAL : [], deployed ? DEPLOYED : [], ...this.#visitor.notes].flat();
    const ofRuns = SIDES.flatMap((side) =>
      this.#runs[side].slice(-1).flatMap(({ lhr }) => runNotes(lhr, side)),
    );
    return { reports, notes: [...notes, ...ofRuns] };
  }

  close(): Promise<void> {
    return this.#pair.stop();
  }
}
