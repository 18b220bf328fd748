import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

export const LOOPBACK = '127.0.0.1';

/** `preferred`, or any port if that is 0. It throws if the port is taken. */
export async function freePort(preferred: number): Promise<number> {
  const probe = createServer((socket) => socket.destroy()).listen(preferred, LOOPBACK);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
