#!/usr/bin/env node
import { runCommandLine } from './commands/command-line.ts';
import { runMain } from './system/interruption.ts';

// Progress goes to standard error, and what was asked for to standard output.
await runMain(process.stderr, runCommandLine);
