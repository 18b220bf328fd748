import { z } from 'zod';
import { SCOPES } from '../../../db/operations/tokens.ts';

export const clusterSchema = z.object({
  backend: z.enum(['redis', 'postgres']),
  queues: z.array(
    z.object({
      name: z.string(),
      depth: z.int().describe('Tasks that are waiting or running.'),
      oldestSeconds: z.number(),
      workers: z.int(),
    }),
  ),
  workers: z.array(
    z.object({
      id: z.guid(),
      host: z.string(),
      pid: z.int(),
      queues: z.array(z.string()),
      concurrency: z.int(),
      startedAt: z.date(),
    }),
  ),
});

export type ClusterView = z.infer<typeof clusterSchema>;

export const accessSchema = z.object({ scope: z.enum(SCOPES), needsToken: z.boolean() });
