import { once } from 'node:events';
import { createServer } from 'node:https';
import selfsigned from 'selfsigned';
import { folderWith } from './project.ts';

/** A server with a certificate that it made for this name, which is in the file `certificate`. It remembers its paths. */
export async function listenSecurely(name) {
  const { private: key, cert } = await selfsigned.generate([{ name: 'commonName', value: name }], {
    algorithm: 'sha256',
  });
  const requests = [];
  const server = createServer({ key, cert }, ({ url }, response) => response.end(String(requests.push(url))));
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const certificate = folderWith({ 'own.pem': cert }).path('own.pem');
  return { host: `127.0.0.1:${server.address().port}`, requests, certificate };
}
