import { serve } from '../../../../system/worker.ts';
import { closedLoop } from './closed-loop.ts';
import { logIn } from './log-in.ts';
import { openLoop } from './open-loop.ts';

// The built-in engine's process. Another of the same kind runs the user's `setup` script, away from the token.

const api = { closedLoop, openLoop, logIn };
export type LoadApi = typeof api;

serve(api);
