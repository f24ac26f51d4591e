import * as z from 'zod';
import { CATALOGUE } from '../src/model/catalogue.ts';
import { findMetric, metricNames } from '../src/model/metrics.ts';
import { KINDS } from '../src/model/result.ts';
import { BUDGETS, fileSchema } from '../src/budgets/read/schema.ts';

/** The JSON Schema for editors: the zod schema, with each kind's metrics spelt out so that they complete. */
export function jsonSchema(): object {
  const budget = { $ref: '#/definitions/budget' };
  const schema = z.toJSONSchema(fileSchema, {
    io: 'input',
    target: 'draft-7',
    override: ({ zodSchema, jsonSchema: json }) => {
      const kind = KINDS.find((each) => zodSchema === BUDGETS[each]);
      if (!kind) return;
      const described = (name: string): object => ({
        description: findMetric(kind, name)?.description,
        allOf: [budget],
      });
      json.properties = Object.fromEntries(
        metricNames(kind).map((name) => [name, described(name)]),
      ) as typeof json.properties;
      json.patternProperties = Object.fromEntries(
        CATALOGUE[kind].flatMap(({ pattern }) => (pattern ? [[pattern.source, budget]] : [])),
      );
      json.additionalProperties = false;
    },
  });
  return { ...schema, title: 'perf-gate budgets file', patternProperties: { '^x-': true } };
}
