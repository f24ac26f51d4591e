import { scoreCorpus } from '../corpus/score.ts';
import { releasedCli } from '../harness.ts';

export default function measure(runs = 1, only?: string): Promise<void> {
  return scoreCorpus(', release 1.1', releasedCli(), runs, only);
}
