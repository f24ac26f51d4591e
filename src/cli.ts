#!/usr/bin/env node
import { launch } from './system/launch.ts';

await launch(async () => (await import('./commands/command-line.ts')).runCommandLine());
