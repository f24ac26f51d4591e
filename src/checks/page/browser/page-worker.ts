import type { Result as Lhr } from 'lighthouse';
import { serve } from '../../../system/worker.ts';
import { audit, interact, type Selection } from './auditing.ts';
import { count } from './counting.ts';
import { findShiftingImages } from './held-images.ts';
import type { ShiftingImage } from './in-page/images.ts';
import { openSession, type Opening, type Session } from './session.ts';
import type { Counts, Visit } from './visit.ts';

// The process that holds Chrome and Lighthouse, and runs the user's `setup` script, away from the token.

let session: Session;

const api = {
  async open(opening: Opening): Promise<{ chrome: string; notes: string[] }> {
    session = await openSession(opening);
    return { chrome: (await session.browser.version()).replace(/.*\//, ''), notes: session.notes };
  },
  count: ({ visit, detailed }: { visit: Visit; detailed: boolean }): Promise<Counts> =>
    count(session, visit, detailed),
  holdImages: (visit: Visit): Promise<ShiftingImage[]> => findShiftingImages(session, visit),
  audit: ({ visit, selection }: { visit: Visit; selection: Selection }): Promise<Lhr> =>
    audit(session, visit, selection),
  interact: (visit: Visit): Promise<Lhr> => interact(session, visit),
  report: async (lhr: Lhr): Promise<string> => (await session.lighthouse).generateReport(lhr, 'html'),
};

export type PageApi = typeof api;

// Lighthouse leaves promises pending on a page that has closed. What matters is reported by the call itself.
process.on('unhandledRejection', () => {});
serve(api);
