import { once } from 'node:events';
import { createServer } from 'node:https';
import { expect, test } from '@jest/globals';
import { generate } from 'selfsigned';
import { html } from '../../support/apps.ts';
import { folderWith } from '../../support/project.ts';

test('a self-signed certificate works once Chrome is told to accept it, and is otherwise an error that says how', async () => {
  const { cert, private: key } = await generate([{ name: 'commonName', value: 'localhost' }]);
  const answer = ({ url }, response) =>
    response
      .setHeader('content-type', 'text/html')
      .end(
        url === '/sitemap.xml'
          ? '<urlset><url><loc>https://shop.example/a</loc></url></urlset>'
          : html('Shop'),
      );
  // perf-gate's own requests trust the first address as this machine, and take the second for any other host.
  const hosts = { near: '127.0.0.1', far: '127.0.0.2' };
  const listening = Object.values(hosts).map((host) => createServer({ cert, key }, answer).listen(0, host));
  await Promise.all(listening.map((server) => once(server, 'listening')));
  const servers = Object.fromEntries(
    Object.entries(hosts).map(([name, host], index) => [
      name,
      { url: `https://${host}:${listening[index].address().port}` },
    ]),
  );
  const budgets = { 'dom-nodes': 100 };
  const pages = {
    told: {
      server: 'far',
      path: '/sitemap.xml',
      lighthouse: { chromeFlags: '--ignore-certificate-errors' },
      budgets,
    },
    near: { server: 'near', budgets },
    far: { server: 'far', budgets },
  };
  const { result, row } = await folderWith({ 'perf-gate.json': { defaults: false, servers, pages } })
    .gate('--no-base')
    .finally(() => listening.forEach((server) => server.close().closeAllConnections()));
  expect(row('told', 'dom-nodes')).toMatchObject({ path: '/a', verdict: 'pass' });
  expect(['near', 'far'].map((name) => row(name, 'dom-nodes').reason)).toEqual([
    expect.stringMatching(/ERR_CERT_\w+\. .*chromeFlags: --ignore-certificate-errors/),
    expect.stringMatching(
      /`far` is not trusted: DEPTH_ZERO_SELF_SIGNED_CERT\. .*chromeFlags: --ignore-certificate-errors/,
    ),
  ]);
  expect(result.verdict).toBe('error');
});
