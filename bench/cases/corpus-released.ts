import { scoreCorpus } from '../corpus/score.ts';
import { releasedCli } from '../harness.ts';

export default function measure(runs = 1, only?: string): Promise<void> {
  return scoreCorpus(', release 1.0', releasedCli(), runs, only);
}
