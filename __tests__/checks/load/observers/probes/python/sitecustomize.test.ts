import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { ControlLines } from '../../../../../../src/checks/load/observers/control-lines.ts';

const WORKER = `import os, select, sys, time
def rest(): return select.select([0], [], [], 0.02)[0] and os.read(0, 1)
def nap(): time.sleep(0.3)
if os.fork(): sys.exit(os.wait()[1])
print(flush=True)
while (order := rest()) != b'':
    if order: nap(), print(flush=True)
`;

(process.platform === 'linux' ? describe : describe.skip)('in a forked worker', () => {
  test('a sleep is no CPU time, and the wait for work is left out', async () => {
    const lines = new ControlLines();
    const worker = spawn('python3', ['-B', '-c', WORKER], {
      env: {
        ...process.env,
        PYTHONPATH: ['agents', 'probes']
          .map((folder) => resolve(`src/checks/load/observers/${folder}/python`))
          .join(':'),
        PERF_GATE_PYTHON_PORT: await lines.portFor('head'),
      },
    });
    try {
      await once(worker.stdout, 'data');
      // Both processes answer once they are connected.
      while ((await lines.order('head', 'time')).length < 2) await sleep(10);
      await sleep(300);
      worker.stdin.write('!');
      await once(worker.stdout, 'data');
      const samples = (await lines.order('head', 'stop')).flatMap(({ stacks, samples: some }) =>
        some.map(([, stack, cpu, waited]) => ({ name: stacks[stack].at(-1)?.[2], cpu, waited })),
      );
      const total = (name, key) => samples.reduce((ms, each) => ms + (each.name === name ? each[key] : 0), 0);
      expect(total('nap', 'cpu')).toBeLessThan(total('nap', 'waited') / 10);
      expect(total('rest', 'waited')).toBe(0);
    } finally {
      worker.stdin.end();
      lines.close();
    }
  });
});
