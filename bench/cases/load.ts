import { WORK } from '../plain-load.ts';
import { measureRace } from '../race.ts';

export default function measure(runs?: number): Promise<void> {
  return measureRace({ language: 'Node', work: WORK, start: 'node server.cjs' }, runs);
}
