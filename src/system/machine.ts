import { availableParallelism, cpus, totalmem } from 'node:os';
import { formatValue } from '../model/format.ts';
import type { Result } from '../model/result.ts';
import type { Context } from './context.ts';
import { ownVersion } from './own-files.ts';

/** What a result records about where it was measured, and with what. */
export function describeMachine({ env, tools, machine }: Context): Pick<Result, 'tools' | 'machine'> {
  const image: Result['machine'] = env.ImageOS
    ? { image: `${env.ImageOS} ${env.ImageVersion ?? ''}`.trim() }
    : {};
  return {
    tools: { 'perf-gate': ownVersion(), node: process.versions.node, ...tools },
    machine: {
      platform: `${process.platform} ${process.arch}`,
      cpu: cpus()[0]?.model ?? 'unknown',
      cpus: availableParallelism(),
      memory: formatValue(totalmem(), 'bytes'),
      ...image,
      ...machine,
    },
  };
}
