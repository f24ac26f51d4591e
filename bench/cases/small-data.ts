import { CLI } from '../../__tests__/support/project.ts';
import { scoreCorpus } from '../corpus/score.ts';
import { SMALL_APPS } from '../corpus/small.ts';

export default function measure(runs = 1, only?: string): Promise<void> {
  return scoreCorpus(CLI, runs, only, SMALL_APPS);
}
