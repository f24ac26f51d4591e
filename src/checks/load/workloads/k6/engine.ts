import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { tried } from '../../../../model/errors.ts';
import { budgetedEndpoints, type ScriptTraffic } from '../../../../model/plan.ts';
import { Vocabulary } from '../../../../source/vocabulary.ts';
import type { LoadTool } from '../engine.ts';
import { ScriptEngine } from '../script-engine.ts';
import { provideK6 } from './binary.ts';
import { EndpointNames } from './endpoint-names.ts';
import { k6Runner } from './program.ts';
import { parseK6Report } from './recordings.ts';
import { K6Script } from './script.ts';
import { TimedRuns } from './timed-runs.ts';
import { UntimedRuns } from './untimed-runs.ts';

export const K6: LoadTool<ScriptTraffic> = {
  install: provideK6,
  async open({ budgets }, traffic, scope) {
    const k6 = k6Runner(await provideK6(scope.context), scope);
    const script = new K6Script(k6, traffic, scope.context);
    const untimed = new UntimedRuns(script);
    const names = new EndpointNames(
      new Vocabulary(scope.context, scope.sides),
      tried(() => readFileSync(resolve(scope.sides.head.folder, traffic.script), 'utf8')) ?? '',
      budgetedEndpoints(budgets),
    );
    const timed = new TimedRuns(script, untimed, budgets, names);
    return new ScriptEngine(scope, traffic, {
      prepare: (run, relay) => untimed.prepare(run, relay),
      brief: (run, relay, dose, phases) => untimed.brief(run, relay, dose, phases),
      timed: (run, length) => timed.run(run, length),
    });
  },
  parseReport: parseK6Report,
};
