import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { listen } from '../../../../support/apps.ts';
import { listenSecurely } from '../../../../support/k6-tls.ts';
import { browserScript, k6StandIn, script } from '../../../../support/k6.ts';
import { folderWith, temporary } from '../../../../support/project.ts';

const GET = 'http.get(`${__ENV.BASE_URL}/a`);';
const CROWD = { vus: 5, duration: '1m' };
const NO_ARCHIVE = () => '[ "$1" = archive ] && exit 255';
const ok = () => listen((_, response) => response.end('ok'));
/** A k6 that runs and inspects the script itself when it is given a copy. */
const heedless = (script_, commands) =>
  `case "$1 $*" in ${commands}) for a; do shift; case "$a" in *copy.tar) a='${script_}';; esac; set -- "$@" "$a"; done;; esac`;

/** Runs a script against a server of the test's, and gives what reached that. */
async function aimed(text, check = {}, { before, env, host = '127.0.0.1' } = {}) {
  const side = await ok();
  const load = { api: { script: 'test.js', time: '1 s', budgets: { errors: '0%' }, ...check } };
  const servers = { api: { url: side.url.replace('127.0.0.1', host), ready: '/health' } };
  const project = folderWith({ 'perf-gate.json': { servers, load }, 'test.js': text });
  const K6_PATH = k6StandIn(before?.(project.path('test.js')));
  const ran = await project.cli(['run', '--no-base'], { env: { K6_PATH, ...env } });
  return {
    ...ran,
    error: ran.result.checks[0].error?.message,
    seen: side.requests.filter(({ url }) => url !== '/health'),
  };
}

describe('a script that is aimed elsewhere sends nothing there, and gets the `target` to write', () => {
  const hidden = (url) => `http.get('${url}/a', { tags: { name: 'home' } });`;
  test.concurrent.each(
    [
      ['if it reads no variable', (url) => script(hidden(url), CROWD)],
      ['or only one that is not set', (url) => script(`http.get(__ENV.API_URL || '${url}');`, CROWD)],
      [
        'if only some of its requests go there',
        (url) => script(`${GET} http.del('${url}/orders/1');`, CROWD),
      ],
      ['or only those of setup', (url) => script(GET, CROWD, `export function setup() { ${hidden(url)} }`)],
      [
        'or only those of a later iteration',
        (url) => script(`${GET} if (__ITER === 2) ${hidden(url)}`, { iterations: 3 }),
      ],
      ['even if k6 cannot archive it', (url) => script(`${GET} ${hidden(url)}`, CROWD), NO_ARCHIVE],
    ].map((row) => [...row, undefined].slice(0, 3)),
  )('%s', async (_, text, before) => {
    const elsewhere = await ok();
    const { code, error } = await aimed(text(elsewhere.url), {}, { before });
    expect([code, error, elsewhere.requests]).toEqual([
      2,
      expect.stringContaining(`dd \`target: ${elsewhere.url}\``),
      [],
    ]);
  });
});

test.concurrent(
  'a load that only goes to an allowed host is refused, even if setup and teardown reach the side',
  async () => {
    const allowed = await ok();
    const around = `export function setup() { ${GET} } export function teardown() { ${GET} }`;
    const text = script(`http.get('${allowed.url}/a', { tags: { name: 'home' } });`, CROWD, around);
    const { error } = await aimed(text, { 'allow-hosts': new URL(allowed.url).host });
    expect([error, allowed.requests.length]).toEqual([
      expect.stringContaining("None of the requests of the script's load"),
      1,
    ]);
  },
);

test.concurrent(
  'a script that sets `hosts` is not run without an archive, since that would overrule the fence',
  async () => {
    const text = script(GET, { hosts: { 'auth.invalid': '127.0.0.1' } });
    const { error, seen } = await aimed(text, {}, { before: NO_ARCHIVE });
    expect([error, seen]).toEqual([expect.stringContaining('a script that sets `hosts`'), []]);
  },
);

test.concurrent("the variable that it should be given keeps its fallback's path", async () => {
  const { error } = await aimed(script("http.get(__ENV.API_URL || 'https://shop.invalid/v1');"));
  expect(error).toContain('`env: { API_URL: "${BASE_URL}/v1" }`');
});

describe('with `target`', () => {
  test.concurrent('nothing reaches the written address or a proxy', async () => {
    const [written, proxy] = [await ok(), await ok()];
    const text = script(`http.get('${written.url}/a'); http.get('http://shop.invalid/b');`, {
      iterations: 3,
    });
    const { code, seen } = await aimed(
      text,
      { target: [written.url, 'http://shop.invalid'] },
      { env: { HTTP_PROXY: proxy.url } },
    );
    expect([
      code,
      written.requests,
      proxy.requests,
      new Set(seen.map(({ headers }) => headers.host)),
    ]).toEqual([0, [], [], new Set([new URL(written.url).host, 'shop.invalid'])]);
  });

  test.concurrent(
    'a deployed side is addressed by its own name, so that it cannot route to the written one',
    async () => {
      const text = script("http.get('https://shop.invalid/a');", { iterations: 3 });
      const { code, seen, notes } = await aimed(
        text,
        { target: 'https://shop.invalid' },
        { host: 'localhost' },
      );
      expect([
        code,
        seen.length > 3,
        seen.filter(({ headers }) => !headers.host.startsWith('localhost:')),
      ]).toEqual([0, true, []]);
      expect(notes('api')).toContain('went through a local proxy');
    },
  );

  test.concurrent(
    'that the script does not use, the error gives the right one, and offers no way to the real app',
    async () => {
      const { error } = await aimed(script("http.get('https://shop.invalid/a');"), {
        target: 'http://shop.invalid',
      });
      expect(error).toMatch(/which the script does not use.*write `target: https:\/\/shop.invalid`\.$/);
    },
  );

  test.concurrent(
    'a browser scenario is refused before it runs, since it would not be redirected',
    async () => {
      const written = await ok();
      const { error } = await aimed(browserScript(`'${written.url}'`), { target: written.url });
      expect([error, written.requests]).toEqual([
        expect.stringMatching(/`ui` drives a browser.*__ENV.BASE_URL/),
        [],
      ]);
    },
  );

  test.concurrent('that is `https`, the certificates of allowed hosts are still checked', async () => {
    const [trusted, forged] = [await listenSecurely('auth.invalid'), await listenSecurely('mail.invalid')];
    const text = script(
      "http.get('https://shop.invalid/a');",
      { iterations: 3, hosts: { 'auth.invalid': trusted.host, 'mail.invalid': forged.host } },
      "export function setup() { http.get('https://auth.invalid/'); http.get('https://mail.invalid/'); }",
    );
    const check = { target: 'https://shop.invalid', 'allow-hosts': ['auth.invalid', 'mail.invalid'] };
    const { code } = await aimed(text, check, { env: { SSL_CERT_FILE: trusted.certificate } });
    expect([code, trusted.requests.length > 0, forged.requests]).toEqual([0, true, []]);
  });

  test.concurrent('another host is named, and reached once it is allowed', async () => {
    const auth = await ok();
    const text = (address) =>
      script(
        "http.get('http://shop.invalid/a');",
        { iterations: 3, hosts: { 'auth.invalid': address } },
        "export function setup() { return http.get('http://auth.invalid/login', { tags: { name: 'login' } }).body.length; }",
      );
    const refused = await aimed(text('192.0.2.1'), { target: 'http://shop.invalid' });
    expect([refused.error, refused.seen]).toEqual([
      expect.stringMatching(/needs `http:\/\/auth.invalid`.*`allow-hosts: \[auth.invalid\]`/),
      [],
    ]);
    const allowed = await aimed(text(new URL(auth.url).host), {
      target: 'http://shop.invalid',
      'allow-hosts': 'auth.invalid',
    });
    // Setup runs for the trial, the warm-up and the run. This server gets no visits.
    expect([allowed.code, auth.requests.length - allowed.result.checks[0].rounds]).toEqual([0, 1]);
  });

  test.concurrent.each([
    ['says so', '*copy.tar', 'does not follow the options in an archive', 0],
    ['does not say so', 'run*copy.tar', 'did not send the traffic for', 4],
  ])('a k6 that ignores the copy and %s sends no load', async (_, commands, message, most) => {
    const written = await ok();
    const text = script(`http.get('${written.url}/a'); sleep(0.5);`, { duration: '1m' });
    const { error } = await aimed(
      text,
      { target: written.url },
      { before: (path) => heedless(path, commands) },
    );
    expect([error, written.requests.length <= most]).toEqual([expect.stringContaining(message), true]);
  });
});

test.concurrent(
  'a script that is longer than its timeout is refused at once, unless that is only its `maxDuration`',
  async () => {
    const long = await aimed(script(GET, { stages: [{ duration: '20m', target: 5 }] }));
    expect([long.error, long.seen]).toEqual([
      expect.stringMatching(/runs for 20 min.*`timeout` of 15 min.*Add `duration: 20 s`/),
      [],
    ]);
    const scenarios = {
      a: { executor: 'shared-iterations', iterations: 2, maxDuration: '1h', gracefulStop: '1h' },
    };
    expect((await aimed(script(GET, { scenarios }))).code).toBe(0);
  },
);

test.concurrent('a script that cannot be archived runs, unless a setting needs a copy', async () => {
  const before = () => '[ "$1" = run -o "$1" = version ] || { echo no such command >&2; exit 255; }';
  const text = script(`${GET} sleep(0.1);`, { duration: '1s' });
  const [plain, scaled] = [await aimed(text, {}, { before }), await aimed(text, { vus: 2 }, { before })];
  expect([plain.code, plain.notes('api')]).toEqual([0, expect.stringContaining('could not archive')]);
  expect([scaled.error, scaled.seen]).toEqual([expect.stringContaining('which `vus` cannot do without'), []]);
});

test.concurrent('archives are in the scratch folder, and hold no variable', async () => {
  const [temp, kept] = [temporary(), join(temporary(), 'kept')];
  const before = () =>
    `for a; do case "$1 $a" in run*.tar) echo "$a" >> ${kept}.txt; cat "$a" "\${a%/*}"/*.tar >> ${kept};; esac; done`;
  const check = { vus: 2, env: { PLANTED: 'hunter2hunter2' } };
  const { code } = await aimed(script(`${GET} __ENV.PLANTED;`, { iterations: 2 }), check, {
    before,
    env: { TMPDIR: temp },
  });
  const places = readFileSync(`${kept}.txt`, 'utf8').trim().split('\n');
  expect([code, places.filter((path) => !path.startsWith(`${temp}/perf-gate-`))]).toEqual([0, []]);
  expect(
    readFileSync(kept, 'latin1')
      .match(/hunter2|__ENV.PLANTED/g)
      .join(),
  ).toMatch(/^(__ENV.PLANTED,?)+$/);
});

test.concurrent('a probe sees the step that follows setup, and the one after a long pause', async () => {
  const { url } = await listen((request, response) =>
    response.writeHead(200, { 'server-timing': `db;dur=${request.url === '/later' ? 100 : 0}` }).end(),
  );
  const load = { api: { script: 'test.js', time: '1 s', budgets: { 'timing.db': '1 s' } } };
  const { row } = await folderWith({
    'perf-gate.json': { servers: { api: { url } }, load },
    'test.js': script(
      `${GET} sleep(2.5); http.get(__ENV.BASE_URL + '/later');`,
      { vus: 1, iterations: 1 },
      `export function setup() { ${GET} }`,
    ),
  }).cli(['run', '--no-base'], { env: { K6_PATH: k6StandIn() } });
  expect(row('api', 'timing.db').head).toBe(50);
});
