import { Exchange } from '../exchange.ts';
import type { Folder } from './folder.ts';

export function exchangeIn(folder: Folder): Exchange {
  return new Exchange({
    async write(channel, rows) {
      for (const { partition, part, bytes } of rows)
        folder.write(['exchange', channel, partition, part], bytes);
    },
    read: async (channel, slots) =>
      slots.flatMap(({ partition, part }) => folder.read(['exchange', channel, partition, part]) ?? []),
    list: async (channel, partition) =>
      folder
        .ids(['exchange', channel, partition])
        .map((part) => ({ partition, part, size: folder.size(['exchange', channel, partition, part]) })),
    channels: async () => folder.names(['exchange']),
    async delete(channels, partition) {
      for (const channel of channels)
        folder.delete(['exchange', channel, ...(partition === undefined ? [] : [partition])]);
    },
  });
}
