import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../../../../model/errors.ts';
import { PPROF_PATH, type Server } from '../../../../../model/plan.ts';
import type { Running } from '../../../../../sides/servers.ts';
import { urlAt, withLoginAsHeader } from '../../../../../sides/urls.ts';
import { emptyProfile, type Profile, type Sample } from '../../../traces/profiles/profile.ts';
import type { Focus, Insight, Probe, Watch } from '../probe.ts';
import type { PprofSample } from './samples.ts';

const TIMEOUT = 10_000;
/** The ms between two looks at the goroutines. */
const PERIOD = 100;
/** A watch that is never ended, because its load failed, stops by itself after so many ms. */
const LONGEST_WATCH = 200_000;
const NOTHING: Watch<Insight> = { end: async () => ({}) };

/** Gives the samples of a profile, such as `heap`. */
type Fetch = (profile: string, type: RegExp) => Promise<PprofSample[]>;

const negated = (samples: Sample[]): Sample[] => samples.map((each) => ({ ...each, amount: -each.amount }));
const keyOf = ({ frames }: Sample): string => JSON.stringify(frames);

/** Profiles a server that serves pprof, as Go's do with `net/http/pprof`, for evidence. */
export class PprofProbe implements Probe<Insight> {
  static readonly suits = ({ pprof }: Server): boolean => pprof !== undefined;
  readonly #server: Server;
  #trouble: string | undefined;
  #closed = false;

  constructor(server: Server) {
    this.#server = server;
  }

  #fetcher({ side, url }: Running): Fetch {
    const written = this.#server.pprof?.[side.name] ?? '';
    const onServer = written.startsWith('/');
    return async (profile, type) => {
      const address = urlAt(onServer ? urlAt(url, written) : written, `/${profile}`);
      const { url: plain, headers } = withLoginAsHeader(address, onServer ? this.#server.headers : {});
      try {
        const response = await fetch(plain, {
          headers,
          redirect: 'manual',
          signal: AbortSignal.timeout(TIMEOUT),
        });
        const bytes = Buffer.from(await response.arrayBuffer());
        if (!response.ok) throw new Error(`It answered with status ${response.status}.`);
        return (await import('./samples.ts')).samplesOf(bytes, type, side);
      } catch (error) {
        // The default path is only a guess, and only Go has goroutines.
        if (written !== PPROF_PATH && !profile.startsWith('goroutine')) this.#trouble ??= messageOf(error);
        throw error;
      }
    };
  }

  /** Fetches again and again, until the function that it gives is called. */
  #repeat(once: () => Promise<Sample[]>): () => Promise<Sample[]> {
    let end = Date.now() + LONGEST_WATCH;
    const samples: Sample[][] = [];
    const repeat = async (): Promise<void> => {
      const goesOn = (): boolean => Date.now() < end && !this.#closed;
      while (goesOn()) samples.push(await once());
    };
    const repeating = repeat().catch(() => {});
    return () => ((end = 0), repeating.then(() => samples.flat()));
  }

  #watchTime(get: Fetch, idle: Sample[]): () => Promise<Partial<Profile>> {
    const resting = new Set(idle.map(keyOf));
    const running = this.#repeat(() => get('profile?seconds=1', /cpu|wall/));
    const waiting = this.#repeat(async () => {
      const began = performance.now();
      const all = await sleep(PERIOD).then(() => get('goroutine', /goroutine/));
      const ms = performance.now() - began;
      return all.flatMap((each) =>
        each.parked && !resting.has(keyOf(each)) ? { ...each, amount: each.amount * ms } : [],
      );
    });
    return async () => {
      const ends = await Promise.all([running(), waiting()]);
      return { running: ends[0], waiting: ends[1] };
    };
  }

  async #watchMemory(get: Fetch, idle: Sample[]): Promise<() => Promise<Partial<Profile>>> {
    // A heap profile is as old as the last collection but one.
    const heap = (): Promise<Sample[]> =>
      get('heap?gc=1', /inuse_space/)
        .then(() => get('heap?gc=1', /inuse_space/))
        .catch(() => []);
    const before = await heap();
    return async () => ({
      kept: [...(await heap()), ...negated(before)],
      left: [...(await get('goroutine', /goroutine/).catch(() => idle)), ...negated(idle)],
    });
  }

  async watch(target: Running, focus: Focus): Promise<Watch<Insight>> {
    if (focus === 'figures') return NOTHING;
    const get = this.#fetcher(target);
    const idle = await get('goroutine', /goroutine/).catch(() =>
      get('heap', /space/).then(
        () => [],
        () => undefined,
      ),
    );
    if (!idle) return NOTHING;
    const end = focus === 'time' ? this.#watchTime(get, idle) : await this.#watchMemory(get, idle);
    return { end: async () => ({ profile: { ...emptyProfile('The runtime itself'), ...(await end()) } }) };
  }

  insight(facts: Insight): Insight {
    return facts;
  }

  note(): string | undefined {
    return this.#trouble && `No profile could be read from \`pprof\`: ${this.#trouble.replace(/\.$/, '')}.`;
  }

  async close(): Promise<void> {
    this.#closed = true;
  }
}
