import { sweep } from './system/context.ts';

// The action's post step: ends what a main step that was killed left running.

const scratch = process.env.STATE_scratch;
if (scratch) await sweep(scratch);
