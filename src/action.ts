import { runStep } from './github/step.ts';
import { runMain } from './system/interruption.ts';

await runMain(process.stdout, runStep);
