import { quoted } from '../../../../model/format.ts';
import type { PerSide, Server } from '../../../../model/plan.ts';
import type { BySide, SideName } from '../../../../model/result.ts';
import { serverSurroundings } from '../../../../sides/data/variables.ts';
import type { Side } from '../../../../sides/side.ts';
import type { Environment } from '../../../../system/environment.ts';
import type { Service } from '../../traces/call.ts';
import { CallLog } from './call-log.ts';
import { type Address, addressesIn } from './services.ts';
import { Tap } from './tap.ts';
import { ENCRYPTED } from './wire/protocol.ts';

const NO_URL =
  'The server has no `postgres://`, `mysql://`, `redis://` or `mongodb://` URL in its variables, and no `http://` URL in its `env`.';
const NOT_OURS =
  'Calls are only counted when `start` runs the server itself, and the check uses no server with `url`.';
const NO_CALL =
  'perf-gate saw no call to a database or a service, so none was counted. It only sees calls to URLs that the server reads from its environment variables.';

/** The taps of one server, on both sides. */
export class Taps {
  readonly logs: PerSide<CallLog> = { base: new CallLog(), head: new CallLog() };
  readonly #server: Server;
  readonly #sides: BySide<Side>;
  readonly #open: Partial<Record<SideName, Tap[]>> = {};
  /** By variable, why its calls are not counted. */
  readonly #obstacles = new Map<string, string>();
  readonly #unread = new Set<Service>();
  #any = false;
  /** Why the server did not work through them. */
  #broken: string | undefined;

  constructor(server: Server, sides: BySide<Side>) {
    this.#server = server;
    this.#sides = sides;
    if (!server.taps || server.source.type !== 'start') return;
    for (const side of [sides.head, sides.base ?? []].flat()) {
      for (const { variable, obstacle } of addressesIn(serverSurroundings(server, side).variables, server)) {
        if (obstacle && !server.env[variable]?.[side.name].includes('${'))
          this.#obstacles.set(variable, obstacle);
        else this.#any = true;
      }
    }
    // The address of another of the check's servers is only known once that has started.
    this.#any ||= Object.values(server.env).some(({ head }) => head.startsWith('${PERF_GATE_URL_'));
  }

  /** Whether a start through them could show anything. */
  get usable(): boolean {
    return this.#any && !this.#broken;
  }

  /** The environment that sends a side's calls through taps. Those of its last start are closed. */
  readonly adapt = async (name: SideName, env: Environment): Promise<Environment> => {
    if (!this.usable) return env;
    this.#close(name);
    const taps: Tap[] = (this.#open[name] = []);
    const variables = {
      ...serverSurroundings(this.#server, this.#sides[name] ?? this.#sides.head).variables,
      ...env,
    };
    const tapped = { ...env };
    for (const address of addressesIn(variables, this.#server)) {
      if (address.obstacle) this.#obstacles.set(address.variable, address.obstacle);
      else tapped[address.variable] = address.at((await this.#tapFor(address, taps, name)).host);
    }
    return tapped;
  };

  /** An app may compare two URLs of one service, so they get one tap. */
  async #tapFor(address: Address, taps: Tap[], side: SideName): Promise<Tap> {
    const shared = taps.find(
      (tap) => tap.address.type === address.type && tap.address.written === address.written,
    );
    return shared ?? (taps[taps.length] = await Tap.open(address, this.logs[side]));
  }

  #noteTroubles(): void {
    for (const { trouble, address } of Object.values(this.#open).flat()) {
      if (!trouble) continue;
      const how = address.withoutTls ? `with \`?${address.withoutTls}\`` : "in the driver's settings";
      const fix = trouble === ENCRYPTED ? `. For a database of tests, turn that off ${how}` : '';
      this.#obstacles.set(address.variable, trouble + fix);
      this.#unread.add(address.type.service);
    }
  }

  /** The services whose calls can be compared: one side or both called them, and nothing was missed. */
  counted(): Service[] {
    this.#noteTroubles();
    const heard = new Set([...this.logs.head.heard, ...this.logs.base.heard]);
    return [...heard].filter((service) => !this.#unread.has(service));
  }

  /** The server does not work through them, so they are not used again. */
  giveUp(why: string): void {
    this.#broken = `To count calls, perf-gate points the server's database and service URLs at a local relay. The server did not work that way, so its calls were not counted. Set \`taps: false\` on the server to leave its URLs alone. ${why}`;
  }

  /** What was not counted, and why. */
  notes(): string[] {
    const silent = Object.keys(this.#open).length > 0 && this.counted().length + this.#unread.size === 0;
    const left = [...this.#obstacles].map(
      ([variable, why]) => `Calls to ${quoted(variable)} are not counted: it ${why}.`,
    );
    return this.#broken ? [this.#broken] : [...left, ...(silent ? [NO_CALL] : [])];
  }

  /** `own` says that `start` runs the server, and that it needs none that is deployed. */
  whyMissing(own: boolean): string {
    if (!this.#server.taps) return 'The server has `taps: false`, which turns off the counting of calls.';
    if (!own) return NOT_OURS;
    const tried = Object.keys(this.#open).length > 0;
    return this.notes().join(' ') || (tried ? 'perf-gate saw no call of this kind.' : NO_URL);
  }

  #close(side: SideName): void {
    this.#noteTroubles();
    for (const tap of this.#open[side] ?? []) tap.close();
  }

  close(): void {
    this.#close('base');
    this.#close('head');
  }
}
