import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, temporary } from './project.ts';

/** The stand-in as a program. `before` is shell that runs first. */
export function k6Script(before = '') {
  return `#!/bin/sh\n${before}\nexec '${process.execPath}' '${join(ROOT, '__tests__/support/k6-stand-in.mjs')}' "$@"\n`;
}

export function k6StandIn(before) {
  const path = join(temporary('k6'), 'k6');
  writeFileSync(path, k6Script(before), { mode: 0o755 });
  return path;
}

export function script(body, options = { iterations: 30 }, top = '') {
  return `import http from 'k6/http';\nimport { check, sleep } from 'k6';\n${top}\nexport const options = ${JSON.stringify(options)};\nexport default function (data) {\n${body}\n}\n`;
}

/** Like the function of this name in k6's library, it needs its scenario to have stages. */
export const STAGE_TAGGER = `import exec from 'k6/execution';
function tagWithCurrentStageIndex() { exec.vu.tags.stage = String(exec.test.options.scenarios[exec.scenario.name].stages.length - 1); }`;

/** A script whose one scenario opens a page in a browser. `url` is an expression. */
export function browserScript(url) {
  const ui = { executor: 'shared-iterations', options: { browser: { type: 'chromium' } } };
  return `import { browser } from 'k6/browser';
export const options = ${JSON.stringify({ scenarios: { ui } })};
export default async function () { const page = await browser.newPage(); try { await page.goto(${url}); } finally { await page.close(); } }`;
}

/** The nine points that k6 writes for a request, in its layout. */
export function requestLines(time, duration, tags = {}) {
  const name = tags.name ?? 'http://127.0.0.1:8080/a';
  const status = tags.status ?? '200';
  const failed = status === '0' || Number(status) >= 400;
  const all = {
    expected_response: String(!failed),
    group: '',
    method: 'GET',
    name,
    proto: 'HTTP/1.1',
    scenario: 'default',
    status,
    url: name,
    ...tags,
  };
  const rest = `,"tags":${JSON.stringify(all)}}}\n`;
  const start = `","type":"Point","data":{"time":"${new Date(time).toISOString()}","value":`;
  const values = {
    http_reqs: 1,
    http_req_duration: duration,
    http_req_blocked: 0.003,
    http_req_connecting: 0,
    http_req_tls_handshaking: 0,
    http_req_sending: 0.012,
    http_req_waiting: duration,
    http_req_receiving: 0.031,
    http_req_failed: Number(failed),
  };
  return Object.entries(values)
    .map(([metric, value]) => `{"metric":"${metric}${start}${value}${rest}`)
    .join('');
}
