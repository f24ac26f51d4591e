import { realpathSync } from 'node:fs';
import { delimiter, isAbsolute, relative } from 'node:path';
import { distinct } from '../model/arithmetic.ts';
import { tried } from '../model/errors.ts';
import { escapeRegExp, listNames } from '../model/format.ts';
import type { PerSide, Plan } from '../model/plan.ts';
import { type Context, scratchFolder } from '../system/context.ts';
import type { Environment } from '../system/environment.ts';
import { isInside, toPosix } from '../system/paths.ts';
import { outputsOf } from './built-files.ts';
import type { Comparison } from './comparison.ts';
import { isNamedIn, sharedCodeOf, type NamedText } from './shared-code.ts';
import { shareLocalSettings } from './local-settings.ts';
import { mirrorOf, Relocation } from './relocation.ts';
import { type Side, sideAt } from './side.ts';

function startCommands({ servers }: Plan): string[] {
  return servers.flatMap(({ source }) => (source.type === 'start' ? source.command : []));
}

/** The variables that name a folder above the checkout and lead back into it, each with what base gets in its place. */
function mirrors(context: Context, commands: string[], roots: PerSide<string>): Environment {
  const entries = Object.entries(context.env).flatMap(([name, value = '']) => {
    const above = isAbsolute(value) && tried(() => realpathSync(value));
    if (!above || above === roots.head || !isInside(above, roots.head)) return [];
    const leadsIn =
      name === 'GITHUB_WORKSPACE' ||
      isNamedIn(commands, name, `"?/${escapeRegExp(toPosix(relative(above, roots.head)))}\\b`);
    return leadsIn ? [[name, mirrorOf(above, roots, scratchFolder(context, 'above'))]] : [];
  });
  return Object.fromEntries(entries) as Environment;
}

/** Gives base an environment in which nothing leads into head's checkout, as far as that can be. */
export class TrueBase {
  readonly #context: Context;
  readonly #comparison: Comparison;
  readonly #roots: PerSide<string>;
  readonly #starts: string[];
  /** All that may hold a path. */
  readonly #texts: NamedText[];
  readonly #relocation: Relocation;
  readonly #above: Environment;
  readonly #settings: string[];
  readonly #doubts = new Set<string>();

  /** It must be made before anything is built. */
  constructor(context: Context, plan: Plan, comparison: Comparison, base: Side) {
    const { head } = comparison;
    this.#context = context;
    this.#comparison = comparison;
    this.#roots = { head: head.root, base: base.root };
    this.#starts = startCommands(plan);
    const commands = [
      ...this.#starts.map((value) => ({ name: 'start', value, ofServer: true })),
      ...(['install', 'build'] as const).map((name) => ({ name, value: plan[name] || '' })),
    ];
    const written = plan.servers
      .flatMap(({ env }) => Object.entries(env))
      .flatMap(([name, { base: value, head: same }]) =>
        value === same ? { name, value, ofServer: true } : [],
      );
    const given = Object.entries(context.env).map(([name, value = '']) => ({ name, value }));
    this.#texts = [...given, ...written, ...commands];
    const values = (texts: NamedText[]): string[] => texts.map(({ value }) => value);
    this.#relocation = new Relocation(this.#roots, values(this.#texts), outputsOf(plan, head));
    this.#above = mirrors(context, values(commands), this.#roots);
    shareLocalSettings(comparison, base, (text) => this.#relocation.apply(text));
    this.#settings = distinct([...base.settings, ...head.settings]);
  }

  /** Base as it stands: once it has made a place of its own, it uses that. */
  side(asGiven = false): Side {
    const relocate = (text: string): string => this.#relocation.apply(text, asGiven);
    const moved = Object.entries(this.#context.env).map(([name, value]) => [name, value && relocate(value)]);
    const env = { ...(Object.fromEntries(moved) as Environment), ...(!asGiven && this.#above) };
    return {
      ...sideAt('base', this.#roots.base, this.#comparison.head, env, this.#settings),
      relocate,
      doubts: this.#doubts,
    };
  }

  /** The warning for a base that only works with its variables as they were given. None if those are no different. */
  get doubtAsGiven(): string | undefined {
    // Base's own programs are on its PATH either way.
    const differs = (part: string): boolean =>
      !part.endsWith('.bin') && this.#relocation.apply(part) !== this.#relocation.apply(part, true);
    const moved = this.#texts.filter(({ value }) => value.split(delimiter).some(differs));
    const names = distinct([...moved.map(({ name }) => name), ...Object.keys(this.#above)]);
    if (names.length === 0) return undefined;
    return `Base only worked with ${listNames(names, 4)} pointing into head's checkout, so it may have used head's code. Use a relative path, or a place outside the checkout.`;
  }

  /** Looks through what the built sides still share. `builtSince` is when they began to build at once, if they did. */
  async findLeaks(builtSince: number | undefined): Promise<void> {
    const kept = this.#texts.flatMap((text) =>
      this.#relocation.keptIn(text.value).map((place) => ({ ...text, place })),
    );
    for (const leak of await sharedCodeOf(this.#comparison, kept, this.#starts, builtSince))
      this.#doubts.add(leak);
  }
}
