import { limitsOf, planOf } from './plans.ts';

export const page = (budgets, more = '') =>
  `servers:\n  web: { static: dist }\npages:\n  home:\n    budgets:\n      ${budgets}\n${more}`;

export const load = (budgets, more = '') =>
  `servers:\n  api: { start: x }\nload:\n  api:\n    script: a.js\n    budgets:\n      ${budgets}\n${more}`;

/** The same without the default budgets. */
export const writtenLimits = async (files) =>
  limitsOf((await planOf(files)).checks[0].budgets.filter(({ origin }) => origin.preset !== 'default'));

export const limits = async (files, index = 0) => limitsOf((await planOf(files)).checks[index].budgets);
