import { beforeEach, expect, test } from 'vitest';
import { Transport } from '../../workers/df/fetching/transport.ts';
import { startService } from '../support/count-service.ts';

const service = await startService();
const proxy = await startService();
service.answer = () => ({ body: 'direct' });
proxy.answer = () => ({ body: 'proxied' });
const { host } = new URL(service.url);
const secure = `https://${host}`;

async function ask(env, settings) {
  const fetcher = { url: service.url, headers: {}, timeoutSeconds: 30, ...settings };
  const transport = new Transport(fetcher, env);
  try {
    return (await transport.send({ url: new URL(fetcher.url) })).content;
  } finally {
    await transport.close();
  }
}

beforeEach(() => {
  proxy.requests.length = 0;
});

test.each([
  ['direct', {}],
  ['proxied', { HTTP_PROXY: proxy.url }],
  ['proxied', { http_proxy: proxy.url, HTTP_PROXY: service.url }],
  ['proxied', { http_proxy: '', HTTP_PROXY: new URL(proxy.url).host }],
  ['direct', { HTTPS_PROXY: proxy.url }],
  ['direct', { HTTP_PROXY: proxy.url, no_proxy: '', NO_PROXY: 'localhost, 127.0.0.1' }],
  ['direct', { HTTP_PROXY: proxy.url, no_proxy: host }],
  ['direct', { HTTP_PROXY: proxy.url, no_proxy: '*' }],
  ['proxied', { HTTP_PROXY: proxy.url, no_proxy: '127.0.0.1:1' }],
])('a request is %s (%#)', async (way, env) => {
  expect(await ask(env)).toBe(way);
});

test("a fetcher's own proxy comes before the variables", async () => {
  expect(await ask({ HTTP_PROXY: service.url, NO_PROXY: '*' }, { proxy: proxy.url })).toBe('proxied');
});

test.each(['HTTPS_PROXY', 'https_proxy'])('%s is asked for a tunnel, with its password', async (variable) => {
  proxy.tunnel = (socket) => socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  const env = { [variable]: proxy.url.replace('//', '//me:p%40ss@') };
  await expect(ask(env, { url: secure })).rejects.toThrow(
    new RegExp(`reached \\(\\w+\\); ${variable} is set$`),
  );
  expect(proxy.requests).toMatchObject([
    { method: 'CONNECT', target: host, headers: { 'proxy-authorization': `Basic ${btoa('me:p@ss')}` } },
  ]);
});

test('a proxy that never opens the tunnel is given up on', async () => {
  proxy.tunnel = () => {};
  await expect(ask({ HTTPS_PROXY: proxy.url }, { url: secure, timeoutSeconds: 0.2 })).rejects.toThrow(
    'no answer in 0.2 s',
  );
});

test('a wrong variable is named, without its value', async () => {
  await expect(ask({ HTTP_PROXY: 'ftp://me:secret@127.0.0.1:1' })).rejects.toThrow(
    /^HTTP_PROXY is not the URL of an HTTP or HTTPS proxy$/,
  );
});
