import { existsSync } from 'node:fs';
import { delimiter, dirname, join, relative, resolve } from 'node:path';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';
import { distinct } from '../model/arithmetic.ts';
import { escapeRegExp, listNames } from '../model/format.ts';
import { ofKind, type Plan } from '../model/plan.ts';
import type { Context } from '../system/context.ts';
import { findProgram } from '../system/environment.ts';
import { literally } from '../system/globs.ts';
import { isInside, toPosix } from '../system/paths.ts';
import { staticChoices } from './built-files.ts';
import type { Comparison } from './comparison.ts';
import { hasHeadInstalled, INSTALLED, leakThrough } from './leaks.ts';
import { shareLocalSettings } from './local-settings.ts';
import { Relocation } from './relocation.ts';
import { type Side, sideAt } from './side.ts';

/** Where the checks' files are in head, or will be. The working directory itself says nothing. */
function outputsOf({ checks, servers }: Plan, { folder }: Side): string[] {
  const bundles = ofKind('bundle', checks);
  const globs = bundles.flatMap(({ files }) => files).filter((glob) => !glob.startsWith('!'));
  const served = servers.flatMap(({ source }) =>
    source.type === 'static' ? staticChoices(source.folder) : [],
  );
  const places = globs.flatMap(
    (glob) =>
      picomatch.scan(literally(glob, folder), { unescape: true }).base ||
      globSync(glob, { cwd: folder, ignore: '**/node_modules/**' }),
  );
  return [...places, ...served, ...bundles.flatMap(({ entry }) => entry ?? [])]
    .map((place) => resolve(folder, place))
    .filter((place) => !isInside(place, folder));
}

function startCommands({ servers }: Plan): string[] {
  return servers.flatMap(({ source }) => (source.type === 'start' ? source.command : []));
}

function doubtsAbout(
  plan: Plan,
  { head, changed = [] }: Comparison,
  variables: [string, string][],
  relocation: Relocation,
): string[] {
  const commands = startCommands(plan);
  const words = commands
    .flatMap((command) => command.split(/[\s;&|()]+/))
    .filter((word) => /^[\w.-]+$/.test(word));
  const shared = variables.flatMap(([name, value]) =>
    relocation.keptIn(value).flatMap((place) => {
      const started = /^path$/i.test(name)
        ? words.some((word) => existsSync(join(place, word)))
        : commands.some((command) => new RegExp(`\\$\\{?${escapeRegExp(name)}\\b`).test(command));
      const how = leakThrough({ place, root: head.root, changed, started });
      const where = toPosix(relative(head.root, place));
      return how ? { how, through: `\`${where}\`, which ${name} names and only head has` } : [];
    }),
  );
  // One that was installed for the whole machine is on no path into the checkout.
  const python =
    commands.length > 0 ? (findProgram('python3', head.env) ?? findProgram('python', head.env)) : undefined;
  const prefix = python && dirname(dirname(python));
  if (prefix && !isInside(head.root, prefix) && hasHeadInstalled(prefix, head.root))
    shared.push({ how: INSTALLED, through: 'the Python on PATH' });
  return distinct(shared, ({ how }) => how).map(
    ({ how, through }) => `Base could run head's code through ${through}. ${how}`,
  );
}

/** Base with nothing left that leads into head's checkout, as far as that can be. Call it before any build. */
export function trueBase(context: Context, plan: Plan, comparison: Comparison, base: Side): Side {
  const { head, changed = [] } = comparison;
  const given = Object.entries(context.env).filter((entry): entry is [string, string] => !!entry[1]);
  const written = plan.servers.flatMap(({ env }) =>
    Object.entries(env).flatMap(([name, value]): [string, string][] =>
      value.base === value.head ? [[name, value.base]] : [],
    ),
  );
  const variables = [...given, ...written];
  const texts = [
    ...variables.map(([, value]) => value),
    ...startCommands(plan),
    plan.install || '',
    plan.build || '',
  ];
  const relocation = new Relocation({ head: head.root, base: base.root }, texts, outputsOf(plan, head));
  const doubts = new Set(doubtsAbout(plan, comparison, variables, relocation));
  const sideWith = (relocate: (text: string) => string): Side => {
    const env = {
      ...context.env,
      ...Object.fromEntries(given.map(([name, value]) => [name, relocate(value)])),
    };
    return { ...sideAt('base', base.root, head, env), relocate, doubts };
  };
  shareLocalSettings(head, base, changed, (text) => relocation.apply(text));
  const differs = (text: string): boolean => relocation.apply(text) !== relocation.apply(text, true);
  // Base's own programs are on its PATH either way.
  const moved = variables.filter(([name, value]) =>
    differs(
      /^path$/i.test(name)
        ? value
            .split(delimiter)
            .filter((entry) => !entry.includes('node_modules'))
            .join(delimiter)
        : value,
    ),
  );
  const names = distinct(moved.map(([name]) => name));
  const doubt = `Base only worked with ${listNames(names, 4)} pointing into head's checkout, so it may have used head's code. Use a relative path, or a place outside the checkout.`;
  const asGiven =
    names.length > 0 ? { ...sideWith((text) => relocation.apply(text, true)), doubt } : undefined;
  return { ...sideWith((text) => relocation.apply(text)), asGiven };
}
