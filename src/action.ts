import { launch } from './system/launch.ts';

await launch(async () => (await import('./github/step.ts')).runStep(), '::error::');
