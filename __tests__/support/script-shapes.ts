import { script } from './k6.ts';

const TEN_MINUTES = [
  { duration: '2m', target: 20 },
  { duration: '6m', target: 20 },
  { duration: '2m', target: 0 },
];

/** The shapes in which people write k6 scripts: their files, the settings that each needs, and its endpoints. */
export const SHAPES = {
  'stages with a written https address': {
    files: {
      'load/test.js': script(
        "check(http.get('https://api.shop.invalid/items'), { ok: (r) => r.status === 200 }); sleep(0.1);",
        {
          stages: TEN_MINUTES,
          thresholds: {
            http_req_duration: ['p(95)<5000'],
            http_reqs: [{ threshold: 'count>5000', abortOnFail: true }],
          },
        },
      ),
    },
    check: { target: 'https://api.shop.invalid' },
    endpoints: ['GET /items'],
  },
  'no options at all': {
    files: {
      'load/test.js':
        "import http from 'k6/http'; export default () => http.get('http://localhost:1/items');",
    },
    check: { target: 'http://localhost:1' },
    endpoints: ['GET /items'],
    note: 'has no load of its own, and was given 1 s with up to 2 users',
  },
  'two scenarios with their own functions': {
    files: {
      'load/test.js': `import http from 'k6/http'; import { sleep } from 'k6';
        export const options = {
          scenarios: {
            browse: { executor: 'constant-vus', vus: 10, duration: '10m', exec: 'browse', tags: { kind: 'reader' } },
            buy: { executor: 'constant-arrival-rate', rate: 40, duration: '10m', preAllocatedVUs: 10, exec: 'buy', env: { CART: __ENV.BASE_URL + '/cart' } },
          },
          thresholds: { 'http_req_duration{kind:reader}': ['p(95)<5000'] },
        };
        export function browse() { http.get(__ENV.BASE_URL + '/items'); sleep(0.1); }
        export function buy() { http.post(__ENV.CART, '{}'); }`,
    },
    endpoints: ['GET /items', 'POST /cart'],
  },
  'a login in setup()': {
    files: {
      'load/test.js': script(
        "http.get('http://shop.invalid/' + data.token, { headers: { authorization: data.token } }); sleep(0.1);",
        { vus: 10, duration: '10m' },
        "export function setup() { return { token: http.post('http://shop.invalid/login', { name: 'a' }).body }; }",
      ),
    },
    check: { target: 'http://shop.invalid' },
    endpoints: ['GET /ok'],
  },
  "another variable's name": {
    files: {
      'load/test.js': script("http.get(`${__ENV.API_URL || 'https://shop.invalid/v1'}/items`); sleep(0.1);", {
        stages: TEN_MINUTES,
      }),
    },
    check: { env: { API_URL: '${BASE_URL}/v1' } },
    endpoints: ['GET /v1/items'],
  },
  'imports and a data file': {
    files: {
      'load/test.js': script(
        'visit(pages[__ITER % pages.length]); sleep(0.1);',
        { vus: 10, duration: '10m' },
        `import { SharedArray } from 'k6/data'; import { visit } from './lib/pages.js';
        const pages = new SharedArray('pages', () => JSON.parse(open('./data/pages.json')));`,
      ),
      'load/lib/pages.js':
        "import http from 'k6/http'; export const visit = (name) => http.get(`${__ENV.BASE_URL}/${name}`);",
      'load/data/pages.json': ['lamps'],
    },
    endpoints: ['GET /lamps'],
  },
};
