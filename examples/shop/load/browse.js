import { check } from 'k6';
import http from 'k6/http';

export const options = {
  vus: 4,
  duration: '4s',
  thresholds: { http_req_failed: ['rate<0.01'] },
};

export default function browse() {
  const products = http.get(`${__ENV.BASE_URL}/api/products`);
  const orders = http.get(`${__ENV.BASE_URL}/api/orders?customer=${__VU}`);
  check(products, { 'lists products': ({ status }) => status === 200 });
  check(orders, { 'lists orders': ({ status }) => status === 200 });
}
