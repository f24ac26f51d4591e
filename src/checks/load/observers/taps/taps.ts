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

/** The taps of one server, on both sides. */
export class Taps {
  readonly logs: PerSide<CallLog> = { base: new CallLog(), head: new CallLog() };
  readonly #server: Server;
  readonly #sides: BySide<Side>;
  readonly #open: Partial<Record<SideName, Tap[]>> = {};
  /** By variable, why its calls are not counted. */
  readonly #obstacles = new Map<string, { why: string; service: Service }>();
  readonly #unread = new Set<Service>();
  /** Whether a start through them could show anything. */
  any = false;

  constructor(server: Server, sides: BySide<Side>) {
    this.#server = server;
    this.#sides = sides;
    if (!server.taps || server.source.type !== 'start') return;
    for (const side of [sides.head, sides.base ?? []].flat()) {
      for (const { variable, obstacle, type } of addressesIn(
        serverSurroundings(server, side).variables,
        server,
      )) {
        if (obstacle && !server.env[variable]?.[side.name].includes('${'))
          this.#obstacles.set(variable, { why: obstacle, service: type.service });
        else this.any = true;
      }
    }
    // The address of another of the check's servers is only known once that has started.
    this.any ||= Object.values(server.env).some(({ head }) => head.startsWith('${PERF_GATE_URL_'));
  }

  /** The environment that sends a side's calls through taps. Those of its last start are closed. */
  readonly adapt = async (name: SideName, env: Environment): Promise<Environment> => {
    this.#close(name);
    const taps: Tap[] = (this.#open[name] = []);
    const variables = {
      ...serverSurroundings(this.#server, this.#sides[name] ?? this.#sides.head).variables,
      ...env,
    };
    const tapped = { ...env };
    for (const address of addressesIn(variables, this.#server)) {
      if (address.obstacle)
        this.#obstacles.set(address.variable, { why: address.obstacle, service: address.type.service });
      else Object.assign(tapped, address.at((await this.#tapFor(address, taps, name)).host));
    }
    return tapped;
  };

  /** By the port of each of a side's taps, the URL that it stands for. */
  sourcesOf(side: SideName): Map<number, string> {
    return new Map(
      this.#open[side]?.map(({ host, address }) => [Number(host.split(':')[1]), address.source]),
    );
  }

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
      this.#obstacles.set(address.variable, { why: trouble + fix, service: address.type.service });
      this.#unread.add(address.type.service);
    }
  }

  /** The services that a tap could not read, so that their calls were not all seen. */
  get unread(): ReadonlySet<Service> {
    this.#noteTroubles();
    return this.#unread;
  }

  /** Why calls were not counted, for each variable of a service that is not among those `seen` in another way. */
  notes(seen: Service[]): string[] {
    this.#noteTroubles();
    return [...this.#obstacles].flatMap(([variable, { why, service }]) =>
      seen.includes(service) ? [] : `Calls to ${quoted(variable)} are not counted: it ${why}.`,
    );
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
