import { get } from 'node:http';
import { expect, test } from '@jest/globals';
import { openRelay } from '../../../../src/checks/load/workloads/relay.ts';
import { Turnstile } from '../../../../src/checks/load/workloads/turnstile.ts';
import { listen } from '../../../support/apps.ts';
import { until } from '../../../support/project.ts';

test('an answer that comes after the tool has given up is dropped, and the next is passed on', async () => {
  const waiting = [];
  const side = await listen((request, response) =>
    request.url === '/slow' ? waiting.push(response) : response.end('ok'),
  );
  const relay = await openRelay(side.url, { turnstile: new Turnstile() });
  const abandoned = get(`${relay.url}/slow`).on('error', () => {});
  await until(() => waiting.length > 0);
  abandoned.destroy();
  await new Promise((resolve) => setTimeout(resolve, 100));
  waiting[0].end('late');
  const text = await (await fetch(`${relay.url}/quick`)).text();
  relay.close();
  expect([text, relay.exchanges.map(({ path }) => path)]).toEqual(['ok', ['/quick']]);
});
