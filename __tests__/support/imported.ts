import { limitsOf } from './plans.ts';

export const at = (plan, path) => limitsOf(plan.checks[0].discover.budgetsFor(path));

export const rc = (assert, collect = {}) => ({ 'lighthouserc.json': { ci: { collect, assert } } });
