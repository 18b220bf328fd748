import multipart from '@fastify/multipart';
import { type FastifyBaseLogger, fastify } from 'fastify';
import { serializerCompiler, validatorCompiler, type ZodTypeProvider } from 'fastify-type-provider-zod';
import type { Connections } from '../../workers/runners/queue/connections.ts';
import type { Settings } from '../settings.ts';
import { type AccessPolicy, controlAccess } from './access.ts';
import type { Api } from './api.ts';
import { handleError, sendProblem } from './problems.ts';
import { addBackupRoutes } from './routes/backups.ts';
import { addCorpusRoutes } from './routes/corpora.ts';
import { addDecisionRoutes } from './routes/decisions.ts';
import { addDfSourceRoutes } from './routes/df.ts';
import { addDictionaryRoutes } from './routes/dictionaries.ts';
import { addDocumentRoutes } from './routes/documents.ts';
import { addFileRoutes } from './routes/files.ts';
import { addGlossaryRoutes } from './routes/glossaries.ts';
import { addJobRoutes } from './routes/jobs.ts';
import { addMatchRoutes } from './routes/matches.ts';
import { addMemoryRoutes } from './routes/memories.ts';
import { addOperationRoutes } from './routes/operations.ts';
import { addQueryRoutes } from './routes/queries.ts';
import { addScheduleRoutes } from './routes/schedules.ts';
import { addTaggedTextRoutes } from './routes/tagged-text.ts';
import { addTermListRoutes } from './routes/term-lists.ts';
import { addTermbaseEntryRoutes } from './routes/termbase-entries.ts';
import { addTermbaseFileRoutes } from './routes/termbase-files.ts';
import { addTermbaseRoutes } from './routes/termbases.ts';
import { addTermRoutes } from './routes/terms.ts';
import { addTreeRoutes } from './routes/treebanks.ts';

const MEGABYTE = 2 ** 20;
const JSON_BODY_BYTES = 16 * MEGABYTE;

const ROUTES = [
  addCorpusRoutes,
  addBackupRoutes,
  addDocumentRoutes,
  addTaggedTextRoutes,
  addFileRoutes,
  addJobRoutes,
  addTermRoutes,
  addDecisionRoutes,
  addTermbaseRoutes,
  addTermbaseEntryRoutes,
  addTermbaseFileRoutes,
  addMatchRoutes,
  addQueryRoutes,
  addDfSourceRoutes,
  addScheduleRoutes,
  addTermListRoutes,
  addDictionaryRoutes,
  addGlossaryRoutes,
  addMemoryRoutes,
  addTreeRoutes,
  addOperationRoutes,
];

const SAFE_HEADERS = {
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cross-origin-resource-policy': 'same-origin',
  'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
};

/** `prepare` adds what only a lasting server needs, before the routes that it must see. */
export async function buildApi(
  connections: Connections,
  limits: Settings['limits'],
  policy: AccessPolicy,
  prepare?: (api: Api) => Promise<void>,
): Promise<Api> {
  const api: Api = fastify({
    loggerInstance: connections.log.child(
      {},
      { level: connections.log.level === 'info' ? 'warn' : connections.log.level },
    ) as FastifyBaseLogger,
    bodyLimit: JSON_BODY_BYTES,
    routerOptions: { maxParamLength: 4000 },
    frameworkErrors: handleError,
    return503OnClosing: false,
  }).withTypeProvider<ZodTypeProvider>();
  api.decorate('limits', limits);
  api.setValidatorCompiler(validatorCompiler);
  api.setSerializerCompiler(serializerCompiler);
  api.setErrorHandler(handleError);
  api.addHook('onRequest', async (_, reply) => void reply.headers(SAFE_HEADERS));
  await api.register(multipart, {
    preservePath: true,
    throwFileSizeLimit: false,
    limits: { fileSize: limits.uploadMegabytes * MEGABYTE, parts: 10_000_000, fields: 100 },
  });
  await prepare?.(api);
  api.setNotFoundHandler((request, reply) =>
    sendProblem(reply, 404, `there is no such ${request.method} route: /openapi.json lists them`),
  );
  controlAccess(api, connections.database, policy);
  for (const addRoutes of ROUTES) addRoutes(api, connections);
  return api;
}
