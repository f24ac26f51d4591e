import { editTokens } from '../../../../model/sql-shape.ts';
import type { Call, Login, Service } from '../../traces/call.ts';
import type { Tapped } from '../taps/call-log.ts';
import { TYPES } from '../taps/services.ts';
import { Conversation } from '../taps/wire/conversation.ts';
import { LONGEST_STATEMENT, sqlCall } from '../taps/wire/protocol.ts';
import { type Known, urlOf } from './logins.ts';
import type { Places } from './places.ts';
import type { AgentReport, Linked, Passed, Queried, RawFrame } from './report.ts';

/** What one side's agents saw in a recording. */
export interface Seen extends Tapped {
  /** The app's writes to sockets that no agent reads. */
  writes: Pick<Call, 'connection' | 'began' | 'stack'>[];
}

interface Schema {
  statements: string[];
  words: Set<string>;
}

/** SQLite takes a word in double quotes for a text if it names nothing, so only one that is surely a name stays. */
function withPlainQuotes(text: string, { words }: Schema): string {
  const isName = (token: string): boolean =>
    words.has(token.slice(1, -1).toLowerCase()) ||
    text.includes(`${token}.`) ||
    new RegExp(`\\bas ${token.replace(/\W/g, '.')}`, 'i').test(text);
  return editTokens(text, 'sqlite', (token) =>
    token.startsWith('"') && !isName(token) ? `'${token.slice(1, -1).replaceAll("'", "''")}'` : token,
  );
}

/** Turns the reports of one side's agents into calls, for one recording. */
export class Reading {
  readonly #seen: Seen = { calls: [], openings: [], writes: [] };
  readonly #stacks = new Map<Pick<Call, 'stack'>, RawFrame[] | null | undefined>();
  readonly #conversations = new Map<string, Conversation>();
  readonly #schemas = new Map<string, Schema>();
  /** Each process numbers its connections by itself. These lie above the ports, by which taps number theirs. */
  readonly #numbers = new Map<string, number>();
  /** How many calls have followed each list of places at which the app called into a package. */
  readonly #sinceEntered = new Map<string, number>();
  readonly #tasks = new Set<string>();
  readonly #known: Known;
  readonly #onTrouble: (service: Service, why: string) => void;
  /** The calls that the bytes which are being read have begun. Absent while a connection's setup is read. */
  #begun: Call[] | undefined;

  constructor(known: Known, onTrouble: (service: Service, why: string) => void) {
    this.#known = known;
    this.#onTrouble = onTrouble;
  }

  #numberOf(key: string): number {
    if (!this.#numbers.has(key)) this.#numbers.set(key, 1e5 + this.#numbers.size);
    return this.#numbers.get(key) as number;
  }

  #addQuery(event: Queried, pid: string, shift: number): void {
    const text = event.text.slice(0, LONGEST_STATEMENT);
    const { dialect, values = [], rows, fresh, login, file, schema: statements, stack } = event;
    if (statements)
      this.#schemas.set(`${pid} ${file}`, {
        statements,
        words: new Set(
          statements
            .join()
            .toLowerCase()
            .match(/[\p{L}\p{N}_$]+/gu),
        ),
      });
    const schema = this.#schemas.get(`${pid} ${file}`) ?? { statements: [], words: new Set<string>() };
    const call: Call = {
      ...sqlCall({
        dialect,
        text: dialect === 'sqlite' ? withPlainQuotes(text, schema) : text,
        parameters: () => values,
      }),
      service: 'sql',
      connection: this.#numberOf(`${pid} sql ${event.connection}`),
      began: event.began + shift,
      ended: event.ended + shift,
      rows,
      hits: 0,
      misses: 0,
      fresh,
      database: dialect === 'sqlite' ? schema.statements : urlOf(dialect, login ?? {}, this.#known),
    };
    if (!call.verb) return;
    this.#seen.calls.push(call);
    this.#stacks.set(call, stack);
    if (fresh) this.#seen.openings.push({ service: 'sql', began: call.began, ended: call.began });
  }

  async #link({ protocol, opened, login, setup }: Linked, key: string, shift: number): Promise<void> {
    const { service, load } = TYPES[protocol] as NonNullable<(typeof TYPES)['http']>;
    const conversation = new Conversation(
      {
        protocol: await load(),
        service,
        connection: this.#numberOf(key),
        database:
          protocol === 'postgres' || protocol === 'mysql' ? urlOf(protocol, login, this.#known) : undefined,
        opened: opened === undefined ? undefined : opened + shift,
      },
      {
        addCall: (call) => this.#begun?.push(call),
        addOpening: (opening: Login) => this.#seen.openings.push(opening),
        onTrouble: (why) => this.#onTrouble(service, why),
      },
    );
    this.#begun = undefined;
    for (const [way, base64] of setup) conversation[way](Buffer.from(base64, 'base64'), 0);
    this.#conversations.set(key, conversation);
  }

  /** Only the first call of a task is surely that of the work which made it. The others waited in a driver's queue. */
  #pass(
    { type, at, base64 = '', stack, task, entered: [burst, entered] = [0, []] }: Passed,
    key: string,
    pid: string,
    shift: number,
  ): void {
    const conversation = this.#conversations.get(key);
    const begun: Call[] = (this.#begun = []);
    if (type === 'closed') conversation?.close(at + shift);
    else conversation?.[type](Buffer.from(base64, 'base64'), at + shift);
    for (const [index, call] of begun.entries()) {
      const turn = this.#sinceEntered.get(`${pid} ${burst}`) ?? 0;
      this.#sinceEntered.set(`${pid} ${burst}`, turn + 1);
      const queued = entered[turn % entered.length];
      const isFirst = index === 0 && (task === undefined || !this.#tasks.has(`${pid} ${task}`));
      this.#tasks.add(`${pid} ${task}`);
      this.#stacks.set(call, isFirst ? (stack ?? queued) : (queued ?? stack));
      this.#seen.calls.push(call);
    }
  }

  /** `shift` turns the report's times into ours. */
  async add(report: AgentReport, shift: number): Promise<void> {
    const pid = String(report.pid);
    this.#seen.overflowed ||= report.full;
    for (const event of report.events) {
      const key = `${pid} ${event.connection}`;
      if (event.type === 'sql') this.#addQuery(event, pid, shift);
      else if (event.type === 'link') await this.#link(event, key, shift);
      else if (event.type !== 'wrote') this.#pass(event, key, pid, shift);
      else {
        const write = { connection: event.connection, began: event.at + shift, stack: undefined };
        this.#seen.writes.push(write);
        this.#stacks.set(write, event.stack);
      }
    }
  }

  /** Source maps are only known once the recording has ended. */
  finish(places: Places): Seen {
    for (const [call, stack] of this.#stacks) call.stack = places.of(stack);
    return this.#seen;
  }
}
