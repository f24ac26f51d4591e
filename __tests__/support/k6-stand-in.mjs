// Stands in for the k6 binary: its commands, flags, outputs and exit codes as documented for version 2, over real
// sockets. It refuses what k6 refuses. It shares no code with k6, and dials nothing but loopback.
import { fatal } from './k6-stand-in/log.mjs';
import { consolidate, derive, printed, requirementsOf } from './k6-stand-in/options.mjs';
import { openTest, writeArchive } from './k6-stand-in/source.mjs';
import { User } from './k6-stand-in/user.mjs';

const EVERYWHERE = ['--quiet', '--no-color', '--include-system-env-vars', '--no-thresholds', '-e='];
const OF_OPTIONS = ['--no-usage-report', '--vus=', '--iterations=', '--duration='];
/** A flag that ends in `=` takes a value. */
const FLAGS = {
  run: [...EVERYWHERE, ...OF_OPTIONS, '--out=', '--summary-export=', '--address='],
  archive: [...EVERYWHERE, ...OF_OPTIONS, '-O=', '--exclude-env-vars'],
  inspect: [...EVERYWHERE, '--execution-requirements'],
};

const [command, ...args] = process.argv.slice(2);
if (command === 'version') {
  console.log('k6 v2.4.0 (stand-in, linux/amd64)');
  process.exit(0);
}
if (!Object.hasOwn(FLAGS, command)) fatal(255, `unknown command "${command}" for "k6"`);

const flags = { '--include-system-env-vars': command === 'run' };
const [paths, given] = [[], []];
while (args.length > 0) {
  const [name, inline] = args.shift().split(/=(.*)/s);
  if (FLAGS[command].includes(name)) flags[name] = inline !== 'false';
  else if (name === '-e') given.push(args.shift().split(/=(.*)/s));
  else if (FLAGS[command].includes(`${name}=`)) flags[name] = inline ?? args.shift();
  else if (name.startsWith('-')) fatal(255, `unknown flag: ${name}`);
  else paths.push(name);
}
if (paths.length !== 1) fatal(255, `accepts 1 arg(s), received ${paths.length}`);
if (given.some(([name]) => !/^[A-Za-z_]\w*$/.test(name))) fatal(255, 'invalid environment variable name');

const test = await openTest(paths[0]);
test.env = {
  ...test.env,
  ...(flags['--include-system-env-vars'] && process.env),
  ...Object.fromEntries(given),
};
const first = new User(0, test);
const loaded = await first.call('load');
if (loaded.error) fatal(107, loaded.error, { hint: 'script exception', source: 'stacktrace' });
// Only the files that the first load read are there for the users, and an archive's options overrule the script's.
Object.assign(test, { files: loaded.files, sealed: true });
const own = test.options ?? loaded.options;
const options = consolidate(own, process.env, flags);

if (command === 'inspect') {
  // The default of one user comes from a flag, which `inspect` lacks.
  if (flags['--execution-requirements'] && (options.iterations ?? options.duration)) options.vus ??= 0;
  const full = () => ({ ...derive(options, loaded), ...requirementsOf(derive(options, loaded).scenarios) });
  const text = JSON.stringify(printed(flags['--execution-requirements'] ? full() : own), null, 2);
  process.stdout.write(`${text}\n`, () => process.exit(0));
} else if (command === 'archive') {
  derive(options, loaded);
  const env = flags['--exclude-env-vars'] ? null : test.env;
  await writeArchive(test, { options: printed(options), env }, flags['-O'] ?? 'archive.tar');
  process.exit(0);
} else {
  const { runTest } = await import('./k6-stand-in/run.mjs');
  const code = await runTest({ test, first, loaded, options: derive(options, loaded), flags });
  process.stdout.write('', () => process.exit(code));
}
