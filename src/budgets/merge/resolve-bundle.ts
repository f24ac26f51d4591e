import type { BundleCheck } from '../../model/plan.ts';
import type { CheckDraft } from '../layer.ts';
import { beginCheck, requireFor, type Surroundings } from './resolve-check.ts';

export function resolveBundle(draft: CheckDraft<'bundle'>, around: Surroundings): BundleCheck {
  const [reader, basics] = beginCheck('bundle', draft, around);
  const { files = [], compression = 'gzip', entry, 'size-limit': sizeLimit } = draft.settings;
  if (!basics.results && !sizeLimit && files.every((glob) => glob.startsWith('!'))) {
    reader.refuse([], 'needs `files`, such as `files: dist/**/*.js`.');
  }
  requireFor(reader, draft, /^initial-size$/, entry, '`entry`, the HTML file that loads the bundle');
  requireFor(
    reader,
    draft,
    /^load-time$/,
    sizeLimit,
    "`size-limit`, since size-limit's time plugin measures it",
  );
  return {
    ...basics,
    kind: 'bundle',
    files,
    compression,
    entry,
    sizeLimit,
    budgets: around.budgetsOf('bundle', draft),
  };
}
