import { CLI } from '../../__tests__/support/project.ts';
import { scoreCorpus } from '../corpus/score.ts';

export default function measure(runs = 3, only?: string): Promise<void> {
  return scoreCorpus(CLI, runs, only);
}
