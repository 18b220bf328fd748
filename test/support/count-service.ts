import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { atEnd } from './services.ts';

/** Stands in for each service, and for a proxy. `answer` and `tunnel` are set by each test. */
export async function startService() {
  const service = { requests: [], answer: () => ({}), tunnel: (socket) => socket.end(), url: '' };
  const listener = createServer(async (request, response) => {
    const seen = {
      at: Date.now(),
      method: request.method,
      target: request.url,
      headers: request.headers,
      body: await text(request),
    };
    service.requests.push(seen);
    const reply = service.answer(new URL(request.url, service.url), seen);
    if (reply) response.writeHead(reply.status ?? 200, reply.headers).end(JSON.stringify(reply.body));
  }).listen(0, '127.0.0.1');
  listener.on('connect', ({ method, url, headers }, socket) => {
    service.requests.push({ method, target: url, headers });
    socket.on('error', () => socket.destroy()).unref();
    service.tunnel(socket);
  });
  await once(listener, 'listening');
  atEnd(() => listener.close().closeAllConnections());
  service.url = `http://127.0.0.1:${listener.address().port}`;
  return service;
}
