import { MOST_ENDPOINTS } from '../model/metrics.ts';

/** Limits on input, far above real use. Past them we refuse at once, rather than run out of time or memory. */
export const CAPS = {
  fileBytes: 1e6,
  nesting: 32,
  /** Values in one file, counting each alias as all that it stands for. */
  values: 500_000,
  /** Characters in its keys and texts, counted in the same way. */
  characters: 10e6,
  /** Files that one budgets file extends, directly or not. */
  files: 50,
  checks: 2000,
  /** Budgets in force, over all checks. */
  budgets: 200_000,
  /** Requests, or endpoints with budgets, in one check. */
  endpoints: MOST_ENDPOINTS,
} as const;
