import type { PageCheck } from '../../model/plan.ts';

export function flagsOf({ lighthouse, cookies }: PageCheck): string[] {
  const own = [lighthouse.chromeFlags ?? []].flat().flatMap((flags) =>
    String(flags)
      .trim()
      .split(/\s+(?=--)/),
  );
  return [...own, ...(Object.keys(cookies).length > 0 ? ['--enable-features=EnablePortBoundCookies'] : [])];
}

/** What the user has told Chrome holds for our own requests on the page's behalf too. */
export function acceptsAnyCertificate(check: PageCheck): boolean {
  return flagsOf(check).some((flag) => flag.startsWith('--ignore-certificate-errors'));
}
