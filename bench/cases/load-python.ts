import { PYTHON_SERVER } from '../../__tests__/support/apps.ts';
import { measureRace } from '../race.ts';

export default function measure(runs?: number): Promise<void> {
  const files = { 'server.py': PYTHON_SERVER };
  return measureRace({ language: 'Python', work: 40, start: 'python3 server.py', files }, runs);
}
