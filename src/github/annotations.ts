import { posix } from 'node:path';
import { type Origin, type Result, warningsOf, type WarningType } from '../model/result.ts';
import { metricLabel } from '../report/cells.ts';

interface Annotation {
  level: 'error' | 'warning';
  title: string;
  message: string;
  file?: string | undefined;
  line?: number | undefined;
}

/** GitHub shows no more than this of each level for a step. */
const MOST_A_LEVEL = 10;

/** Annotations for each budget that broke, each mistake in the file, and all that was not measured. */
export function annotationsOf(result: Result): Annotation[] {
  const { errors, rows, workingDirectory = '.' } = result;
  const place = (origin: Origin | undefined): Partial<Annotation> =>
    origin ? { file: posix.join(workingDirectory, origin.file), line: origin.line } : {};
  const fromErrors = errors.flatMap(({ message, problems }): Annotation[] =>
    (problems ?? [{ message, origin: undefined }]).map((problem) => ({
      level: 'error',
      title: 'perf-gate',
      message: problem.message,
      ...place(problem.origin),
    })),
  );
  const told = new Set<string>();
  const fromRows = rows.flatMap((row): Annotation[] => {
    const broken = row.verdict === 'fail' || row.verdict === 'error';
    const key = `${row.check} ${row.path} ${row.reason}`;
    if ((!broken && row.verdict !== 'warn' && row.verdict !== 'inconclusive') || told.has(key)) return [];
    told.add(key);
    const subject = [row.check, row.endpoint ?? [], metricLabel(row).replaceAll('`', '')].flat().join(' ');
    const texts = { title: `perf-gate: ${subject}`, message: `${subject}: ${row.reason}` };
    return [{ level: broken ? 'error' : 'warning', ...texts, ...place(row.budget?.origin) }];
  });
  const fromWarnings = (type: WarningType, title: string): Annotation[] =>
    warningsOf(result, type).map((message) => ({ level: 'warning', title: `perf-gate: ${title}`, message }));
  const all = [
    ...fromErrors,
    ...fromWarnings('no-base', 'not compared with base'),
    ...fromRows,
    ...fromWarnings('unseen', 'not fully measured'),
  ];
  return (['error', 'warning'] as const).flatMap((level) =>
    all.filter((each) => each.level === level).slice(0, MOST_A_LEVEL),
  );
}
