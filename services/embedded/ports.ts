import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

export const LOOPBACK = '127.0.0.1';

/** `preferred`, or else any port. It throws if the port is taken. */
export async function freePort(preferred = 0): Promise<number> {
  const probe = createServer((socket) => socket.destroy()).listen(preferred, LOOPBACK);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
