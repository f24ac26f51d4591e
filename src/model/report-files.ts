import type { SideName } from './result.ts';

/** Where Lighthouse's own reports are, within the output folder. */
export const REPORTS_FOLDER = 'lighthouse';

/** `digest` is in hexadecimal, and tells apart the pages of one check. */
export function reportFile(check: string, digest: string, side: SideName): string {
  // GitHub's upload action refuses many of the characters that a name may hold.
  const slug = check.replace(/[^\w-]+/g, '-').slice(0, 40);
  return `${REPORTS_FOLDER}/${slug}-${digest.slice(0, 8)}-${side}.html`;
}

/** Only such a file is linked, copied or removed: a result may come from a fork, and a folder may be the user's. */
export function isReportFile(file: string): boolean {
  return new RegExp(`^${REPORTS_FOLDER}/[\\w-]+-[\\da-f]{8}-(base|head)\\.html$`).test(file);
}
