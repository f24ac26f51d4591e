import { CLI } from '../../__tests__/support/project.ts';
import { compareCorpus } from '../corpus/score.ts';
import { releasedCli } from '../harness.ts';

export default function measure(_runs?: number, only?: string): Promise<void> {
  return compareCorpus(CLI, releasedCli(), only);
}
