import { expect, test } from '@jest/globals';
import { EndpointNames } from '../../../../../src/checks/load/workloads/k6/endpoint-names.ts';
import { Vocabulary } from '../../../../../src/source/vocabulary.ts';

function namer(asked = []) {
  const word = async (text) => (asked.push(text), ['users', '7', 'id'].includes(text) ? text : '*');
  return new EndpointNames(
    Object.assign(new Vocabulary({}, { head: {} }), { word }),
    'http.get(`${url}/reset/${token}`); // k3y',
    ['GET /keys/written-9'],
  );
}

test('a word is printed if the script spells it out or the repository has it, and a budget keeps its name', async () => {
  const kept = ['GET /users/7', 'GET /users/{id}', 'GET /users/${}', 'GET item', 'GET /keys/written-9'];
  const secret = ['POST /reset/s3cr3t', 'GET /users/k3y', 'GET https://cdn.test/alice%40mail.test/7'];
  expect(await namer().of([...kept, ...secret])).toEqual([
    ...kept,
    'POST /reset/*',
    'GET /users/*',
    'GET https://cdn.test/*/7',
  ]);
});

test('ids become one endpoint, and the repository is not searched for each', async () => {
  const asked = [];
  const names = await namer(asked).of(Array.from({ length: 400 }, (_, id) => `GET /users/${id}`));
  expect([new Set(names), new Set(asked)]).toEqual([new Set(['GET /users/*']), new Set(['users'])]);
});
