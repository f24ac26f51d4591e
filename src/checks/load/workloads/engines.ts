import type { Traffic } from '../../../model/plan.ts';
import { ARTILLERY } from './artillery/engine.ts';
import { BUILT_IN } from './requests/engine.ts';
import type { LoadTool } from './engine.ts';
import { K6 } from './k6/engine.ts';

export const ENGINES: Record<Traffic['engine'], LoadTool> = {
  k6: K6,
  artillery: ARTILLERY,
  'built-in': BUILT_IN,
};
