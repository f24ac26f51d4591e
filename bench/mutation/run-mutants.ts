// node run-mutants.ts FILE, where FILE holds sources that Stryker has instrumented: each mutant is behind a
// switch. Prints the ids of those that the judge's quick tests notice.
import { spawnSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { collected } from './jest-globals.ts';

type Hits = Record<string, number>;

interface Switches {
  activeMutant?: string;
  currentTestId?: string;
  hitCount?: number;
  mutantCoverage: { static: Hits; perTest: Record<string, Hits> };
}

/** A test that took `ms` is in an endless loop when a mutant keeps it running for this long. */
const endless = (ms: number): number => 1000 + 10 * ms;

const [, script = '', file = ''] = process.argv;
const sources = JSON.parse(readFileSync(file, 'utf8')) as Record<string, string>;
registerHooks({
  resolve: (name, context, next) =>
    next(name === '@jest/globals' ? import.meta.resolve('./jest-globals.ts') : name, context),
  load: (url, context, next) => ({ ...next(url, context), ...(url in sources && { source: sources[url] }) }),
});
for (const tests of globSync(join(import.meta.dirname, '../../__tests__/judge/*.test.ts')))
  if (!tests.includes('.slow.')) await import(pathToFileURL(tests).href);

const switches = Reflect.get(globalThis, '__stryker__') as Switches;
const timed: { run: () => unknown; ms: number; hits: Hits }[] = [];
for (const [index, run] of collected.entries()) {
  const began = performance.now();
  switches.currentTestId = `test ${index}`;
  await run();
  timed.push({
    run,
    ms: performance.now() - began,
    hits: { ...switches.mutantCoverage.perTest[switches.currentTestId] },
  });
}
// Started for one mutant, this process has now not noticed it.
if (switches.activeMutant) process.exit(0);

// A mutant throws when it has run more often than this.
let deadline = Infinity;
Object.defineProperty(switches, 'hitLimit', { get: () => (performance.now() > deadline ? 0 : Infinity) });

async function isNoticed(id: string): Promise<boolean> {
  // What runs as a module loads can only be switched before that.
  if (id in switches.mutantCoverage.static) {
    const env = { ...process.env, __STRYKER_ACTIVE_MUTANT__: id };
    return spawnSync(process.execPath, [script, file], { env, timeout: 60_000 }).status !== 0;
  }
  try {
    for (const { run, ms } of timed.filter((each) => id in each.hits)) {
      Object.assign(switches, { activeMutant: id, hitCount: 0 });
      deadline = performance.now() + endless(ms);
      await run();
    }
    return false;
  } catch {
    return true;
  }
}

// A test that a mutant fails can leave a rejected promise behind.
process.on('unhandledRejection', () => {});
timed.sort((a, b) => a.ms - b.ms);
const covered = [switches.mutantCoverage.static, ...timed.map(({ hits }) => hits)].flatMap(Object.keys);
for (const id of new Set(covered)) if (await isNoticed(id)) console.log(id);
