import type { ScriptTraffic } from '../../../../model/plan.ts';
import type { LoadTool } from '../engine.ts';
import { ScriptEngine } from '../script-engine.ts';
import { provideK6 } from './binary.ts';
import { k6Runner } from './program.ts';
import { parseK6Report } from './recordings.ts';
import { K6Tool } from './tool.ts';

export const K6: LoadTool<ScriptTraffic> = {
  install: provideK6,
  async open({ budgets }, traffic, scope) {
    const k6 = k6Runner(await provideK6(scope.context), scope);
    return new ScriptEngine(scope, traffic, new K6Tool(k6, scope, traffic, budgets));
  },
  parseReport: parseK6Report,
};
