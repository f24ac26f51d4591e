// Writes the files that are derived from Lighthouse, from a table of frameworks and from the schema.
import { writeFileSync } from 'node:fs';
import { initializeConfig } from 'lighthouse/core/config/config.js';
import { frameworkTable } from './framework-table.ts';

const { resolvedConfig } = await initializeConfig('navigation');
const ids = (resolvedConfig.audits ?? []).map(({ implementation }) => implementation.meta.id).toSorted();
const lines = ids.map((id) => `  '${id}',\n`).join('');
const header =
  '/** The audits of a navigation in the pinned Lighthouse. `npm run bundle` writes this file. */';
writeFileSync('src/model/lighthouse-audits.ts', `${header}\nexport const AUDITS: string[] = [\n${lines}];\n`);

writeFileSync('src/commands/init/framework-table.ts', frameworkTable());

const { jsonSchema } = await import('./json-schema.ts');
writeFileSync('budgets/schema.json', `${JSON.stringify(jsonSchema(), null, 2)}\n`);
