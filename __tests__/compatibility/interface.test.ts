import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { jsonSchema } from '../../scripts/json-schema.ts';
import { CATALOGUE } from '../../src/model/catalogue.ts';
import { resultSchema } from '../../src/model/result.ts';
import { planOf } from '../support/plans.ts';
import { folderWith, repository, ROOT } from '../support/project.ts';
import { actionNames, flagsIn, schemaNames, termsOf } from '../support/public-names.ts';
import { linesOf, missing, NAMES, written } from '../support/release.ts';
import { workflowProblems } from '../support/workflows.ts';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');

describe("release 1.0's", () => {
  test('package has the same command, exports and files, and needs no newer Node', () => {
    const { files, ...fields } = NAMES.package;
    expect(JSON.parse(read('package.json'))).toMatchObject({
      ...fields,
      files: expect.arrayContaining(files),
    });
  });

  test('inputs keep their defaults, and its outputs are there', () => {
    const { outputs, ...rest } = NAMES.action;
    expect(actionNames(parse(read('action.yml')))).toMatchObject({
      ...rest,
      outputs: expect.arrayContaining(outputs),
    });
  });

  test.each(Object.entries(NAMES.commands))('flags of `%s` are there', async (command, flags) => {
    const { stdout } = await folderWith({}).cli([command, '--help']);
    expect(missing(flags, flagsIn(stdout))).toEqual([]);
  });

  test('command lines exit as they did, but for those that judge nothing', async () => {
    const project = repository(NAMES.exits.base, NAMES.exits.head);
    const codes = {};
    for (const line of Object.keys(NAMES.exits.codes))
      codes[line] = (await project.cli(line.split(' '))).code;
    expect(codes).toEqual({ ...NAMES.exits.codes, 'run --no-base': 2, 'run --base none': 2 });
  });

  test('environment variables are still named in the code', () => {
    const files = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));
    const code = files.map((file) => read(`src/${file}`).replace(/^\s*(\/\/|\/?\*).*/gm, '')).join('\n');
    expect(missing(NAMES.variables, code.match(/\w+/g))).toEqual([]);
  });

  test('settings take every type and value that they took', () => {
    expect(missing(NAMES.schema, schemaNames(jsonSchema()))).toEqual([]);
  });

  test('fields of a result keep their types and values', () => {
    expect(missing(NAMES.result, schemaNames(resultSchema.toJSONSchema()))).toEqual([]);
  });

  test('metrics keep their units and their directions', () => {
    const today = NAMES.metrics.map(({ kind, metric }) =>
      CATALOGUE[kind].find(({ name }) => name === metric),
    );
    expect(today).toMatchObject(NAMES.metrics.map(({ unit, better }) => ({ unit, better })));
  });

  test.each(Object.entries(JSON.parse(written('workflows.json'))))(
    'workflow is valid: %s',
    async (_, text) => {
      expect(await workflowProblems(text)).toEqual([]);
    },
  );
});

describe("release 1.0's budgets files", () => {
  const CASES = linesOf(written('budgets.ndjson')).map((line) => JSON.parse(line));

  const blocks = [...read('CHANGELOG.md').matchAll(/```yaml\n(budgets:[^]*?)```/g)].map(
    ([, text]) => parse(text).budgets,
  );
  const merged = (kind) => Object.assign({}, ...blocks.map((block) => block[kind]));
  const TURN_OFF = `budgets: ${JSON.stringify({ pages: merged('pages'), load: merged('load') })}`;

  // A preset's budget that loses a part becomes the user's own.
  const limitsIn = (terms) =>
    JSON.parse(JSON.stringify(terms), (key, value) => (key === 'optional' ? undefined : value));

  // `calls` has taken its place, as the changelog says.
  const withoutDefaultOnQueries = (terms) =>
    JSON.parse(JSON.stringify(terms), (key, value) =>
      key === 'queries' && value.optional && value.tolerance?.amount === 0.5 ? undefined : value,
    );

  test.each(CASES)(
    "$source asks what it did, and no more with the changelog's lines",
    async ({ files, env, terms: released }) => {
      const terms = withoutDefaultOnQueries(released);
      expect(termsOf(await planOf(files, env))).toMatchObject(terms);
      const turnedOff = { 'off.yml': `extends: [./perf-gate.yml]\ndefaults: false\n${TURN_OFF}`, ...files };
      expect(limitsIn(terms)).toMatchObject(limitsIn(termsOf(await planOf(turnedOff, env))));
    },
  );
});
