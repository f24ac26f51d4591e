import * as z from 'zod';
import type { Kind } from '../../model/result.ts';
import { CAPS } from '../caps.ts';
import { parseRate } from './amounts.ts';
import { body, expect, method, request, requestLine } from './request-schema.ts';
import {
  amount,
  duration,
  globs,
  headers,
  numeric,
  oneOrMore,
  onePath,
  onOrOff,
  parsedBy,
  path,
  perSide,
  scalar,
  strict,
  text,
} from './values.ts';

// The shape of a budgets file. Metric names and units depend on each other, and are read in patches.ts.
// Each message continues a sentence that starts with the setting's path.

/** Tells in which of the file's sections a setting belongs. */
function homeOf(key: string): string | undefined {
  const homes = Object.entries<z.ZodObject>({ servers: server, bundles: bundle, pages: page, load })
    .filter(([, { shape }]) => Object.hasOwn(shape, key))
    .map(([section]) => `\`${section}\``);
  return homes.length > 0 ? `It belongs in an entry of ${homes.join(' or ')}.` : undefined;
}

const command = z
  .union([text, z.literal(false)], 'must be a command, or `false` for none.')
  .transform((value) => (value === 'off' ? false : value));
const modulePath = z
  .string('must be the path of a JavaScript module that logs in.')
  .min(1, 'cannot be empty.');
const defaults = onOrOff.describe('With false, only the budgets that are written apply. Default: true');
const severity = z.enum(['warn', 'fail']);
const schedule = z
  .enum(['race', 'turns'])
  .describe(
    'Load base and head at once (race), or one after the other (turns). Default: race where that is fair',
  );

const env = z.record(z.string().regex(/^[^=\0]+$/, 'is not a variable name.'), perSide);
const limit = z.union(
  [z.string(), z.number(), z.literal(false)],
  'must be a number with its unit, or `off`.',
);
const tolerance = z.union(
  [z.string(), z.number(), z.literal(false), z.array(amount)],
  'must be a percentage, an amount, a list of both, or `off`.',
);

const budget = z
  .union(
    [
      z.string(),
      z.number(),
      z.literal(false),
      strict({
        max: limit.optional().describe('Hard limit; equal passes'),
        min: limit.optional().describe('Hard limit; equal passes'),
        warn: limit.optional().describe('Soft limit'),
        tolerance: tolerance.optional().describe('How much worse than base is allowed'),
        creep: tolerance
          .optional()
          .describe('How much worse many commits may add up to before a warning; needs history'),
      }),
    ],
    'must be a limit, `off`, or a mapping with `max`, `min`, `warn` or `tolerance`.',
  )
  .meta({ id: 'budget' });

export const BUDGETS = {
  bundle: z.record(z.string(), budget).meta({ id: 'bundle-budgets' }),
  page: z.record(z.string(), budget).meta({ id: 'page-budgets' }),
  load: z.record(z.string(), budget).meta({ id: 'load-budgets' }),
} satisfies Record<Kind, z.ZodType>;

const variable = z.string().regex(/^[A-Za-z_]\w*$/, "must be a variable's name, such as `DATABASE_URL`.");

const server = strict(
  {
    static: text.optional().describe('A folder to serve, with compression'),
    spa: z.boolean().optional().describe('Answer unknown paths with index.html'),
    prefix: z
      .string()
      .regex(/^\//, 'must start with `/`.')
      .optional()
      .describe('The path under which the folder is served, such as /docs'),
    start: text.optional().describe('A command that listens on $PORT'),
    url: z
      .union([text, strict({ head: text, base: text.optional() })], 'must be a URL, or `{ head, base }`.')
      .transform((url) => (typeof url === 'string' ? { head: url, base: undefined } : url))
      .optional()
      .describe('Where base and head are already deployed'),
    ready: path.optional().describe('A path that answers below 400 once the server is ready'),
    port: numeric(z.int().min(1).max(65_535))
      .optional()
      .describe('For an app that ignores $PORT; base and head then run one after the other'),
    timeout: duration.optional().describe('How long to wait for it to be ready. Default: 60 s'),
    needs: oneOrMore(text, "a server's name").optional().describe('Other servers to start with this one'),
    env: env.optional().describe('Variables for the command'),
    headers: headers.optional().describe('Sent with every request to this server'),
    postgres: perSide
      .optional()
      .describe("The connection URL of the server's database, to count its queries"),
    isolate: z
      .union(
        [z.literal(false), variable, z.array(variable).min(1)],
        "must be a variable's name, a list of them, or `false`.",
      )
      .transform((names) => names !== false && names !== 'off' && [names].flat())
      .optional()
      .describe(
        'Variables whose database must be copied for each side, even if it is remote or large. With false, the server uses the originals',
      ),
    taps: onOrOff.optional().describe("Count the server's calls, with agents and relays. Default: true"),
    pprof: perSide
      .optional()
      .describe('The path or URL at which the server serves pprof. Default: /debug/pprof'),
  },
  { misplaced: homeOf },
);

const everyCheck = {
  defaults: defaults.optional(),
  time: duration.optional().describe('How long to go on measuring while a result is undecided'),
  'when-changed': globs.optional().describe('Skip the check when no changed file matches'),
  results: strict({ head: globs, base: globs.optional() })
    .optional()
    .describe('Judge files that were measured elsewhere'),
};

const bundle = strict({
  files: globs.optional().describe('The files to measure; ! excludes'),
  compression: z.enum(['gzip', 'brotli', 'none']).optional().describe('Default: gzip'),
  entry: globs.optional().describe('The built pages, for the initial-size of each; ! excludes'),
  'size-limit': z
    .record(z.string(), z.unknown())
    .optional()
    .describe("An entry for the project's own size-limit and its plugins to measure"),
  ...everyCheck,
  budgets: BUDGETS.bundle.optional(),
});

const step = z.union(
  [
    strict({ click: text }),
    strict({ type: scalar, into: text }),
    strict({ press: text }),
    strict({ wait: z.union([text, z.number().positive().max(60_000)]) }),
  ],
  'must be one of `click: SELECTOR`, `{ type: TEXT, into: SELECTOR }`, `press: KEY` or `wait: SELECTOR or TIME`.',
);

const page = strict(
  {
    server: text.optional().describe('May be left out when there is one server'),
    path: oneOrMore(text, 'a path')
      .optional()
      .describe('A path, a glob over the static folder, a sitemap, or a list. Default: /'),
    device: oneOrMore(z.enum(['mobile', 'desktop']), '`mobile` or `desktop`')
      .optional()
      .describe('Default: mobile'),
    headers: headers.optional().describe("Sent only to the page's origin"),
    cookies: headers.optional().describe("Set only for the page's origin"),
    setup: modulePath.optional().describe('A module whose default export logs in through Puppeteer'),
    block: oneOrMore(text, 'a URL pattern')
      .optional()
      .describe('URL patterns not to load; * matches anything'),
    'first-party': oneOrMore(text, 'a host name')
      .optional()
      .describe('Hosts that do not count as third-party; *.host takes in its subdomains'),
    lighthouse: z.record(z.string(), z.unknown()).optional().describe('Lighthouse settings, passed through'),
    interact: z.array(step).optional().describe('Steps that measure inp'),
    ...everyCheck,
    budgets: BUDGETS.page.optional(),
  },
  { misplaced: homeOf },
);

const load = strict(
  {
    server: text.optional().describe('May be left out when there is one server'),
    script: text.optional().describe('A k6 script, run unedited; it gets BASE_URL'),
    artillery: text.optional().describe("An Artillery scenario, run by the project's own Artillery"),
    target: oneOrMore(text, 'an address such as `https://api.example.com`')
      .optional()
      .describe('The address written in the script; its traffic goes to the server under test'),
    'allow-hosts': oneOrMore(text, 'a host name')
      .optional()
      .describe('Other hosts that the script may reach, each with or without a port'),
    duration: duration.optional().describe("The script's own shape of load is scaled to this length"),
    vus: numeric(z.int().min(1).max(10_000))
      .optional()
      .describe("The k6 script's peak of users is scaled to this"),
    environment: text.optional().describe("One of the Artillery scenario's own environments"),
    env: env
      .optional()
      .describe('Variables for the script; ${BASE_URL} is the address of the server under test'),
    timeout: duration.optional().describe('The longest that one run of the script may take. Default: 15 min'),
    thresholds: onOrOff.optional().describe("Whether the k6 script's own thresholds gate. Default: true"),
    path: onePath('must be one path. To load several, write `requests` in place of `path`.')
      .optional()
      .describe('Load this path with the built-in engine'),
    method: method.optional(),
    body: body.optional(),
    expect: expect.optional(),
    requests: z
      .array(
        z.union(
          [requestLine, request],
          'must be a line such as `GET /api/products`, or a mapping with `path`.',
        ),
        'must be a list such as `[GET /api/products]`.',
      )
      .min(1, 'cannot be empty.')
      .max(CAPS.endpoints, `must be at most ${CAPS.endpoints}.`)
      .optional()
      .describe('Load these with the built-in engine; each is an endpoint'),
    headers: headers.optional().describe('Sent with every request'),
    setup: modulePath
      .optional()
      .describe('A module whose default export logs in, and returns `{ headers, cookies }`'),
    connections: numeric(z.int().min(1).max(1000))
      .optional()
      .describe('Default: as many as the server can take, up to 10, or with `rate` as many as that takes'),
    rate: parsedBy(parseRate)
      .optional()
      .describe('Requests leave on schedule, answered or not, such as 200/s'),
    schedule: schedule.optional(),
    ...everyCheck,
    budgets: BUDGETS.load.optional(),
    endpoints: z
      .record(z.string(), z.record(z.string(), budget))
      .optional()
      .describe('Budgets for one endpoint, such as "GET /api/users"'),
  },
  { misplaced: homeOf },
);

export const fileSchema = strict({
  $schema: z.string().optional(),
  extends: z
    .union([text, z.array(text)], 'must be a preset or a path, or a list of them.')
    .optional()
    .describe("Presets, other budgets files, or other tools' configs"),
  install: command.optional().describe('Default: from the lock file'),
  build: command.optional().describe("Default: the package's build script"),
  timeout: duration.optional().describe('For each install and build. Default: 30 min'),
  servers: z.record(z.string(), server).nullish().describe('What pages and load checks talk to'),
  bundles: z.record(z.string(), bundle).nullish().describe('Bundle-size checks'),
  pages: z.record(z.string(), page.nullable()).nullish().describe('Lighthouse checks'),
  load: z.record(z.string(), load).nullish().describe('Load tests'),
  budgets: strict({
    bundles: BUDGETS.bundle.optional(),
    pages: BUDGETS.page.optional(),
    load: BUDGETS.load.optional(),
  })
    .optional()
    .describe('Budgets for every check of a kind'),
  defaults: defaults.optional(),
  schedule: schedule.optional(),
  inconclusive: severity
    .optional()
    .describe('What happens when a result is still undecided after `time`. Default: warn'),
  'no-base': severity.optional().describe('What happens when base cannot be measured. Default: warn'),
  inherited: severity
    .optional()
    .describe('What a hard limit does that base breaks too, unless head is worse. Default: fail'),
  'creep-commits': numeric(z.int().min(2).max(100))
    .optional()
    .describe('How many commits back a creep budget looks. Default: 50'),
});

export type FileSettings = z.output<typeof fileSchema>;
export type ServerSettings = z.output<typeof server>;
export type WrittenBudgets = z.output<typeof BUDGETS.bundle>;
export type WrittenStep = z.output<typeof step>;

export interface CheckSettings {
  bundle: z.output<typeof bundle>;
  page: z.output<typeof page>;
  load: z.output<typeof load>;
}

export const SECTIONS = { bundle: 'bundles', page: 'pages', load: 'load' } as const satisfies Record<
  Kind,
  string
>;
