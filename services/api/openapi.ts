import swagger from '@fastify/swagger';
import { jsonSchemaTransform, jsonSchemaTransformObject } from 'fastify-type-provider-zod';
import { type ZodType, z } from 'zod';
import { packageManifest } from '../../formats/io/package-path.ts';
import type { Connections } from '../../workers/runners/queue/connections.ts';
import type { Api } from './api.ts';
import { problemSchema } from './problems.ts';

const PROBLEM = {
  description: 'What went wrong, as RFC 9457 problem details.',
  content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
};

const UPLOAD = {
  required: true,
  content: {
    'multipart/form-data': {
      schema: {
        type: 'object',
        properties: { file: { type: 'array', items: { type: 'string', format: 'binary' } } },
      },
    },
  },
};

interface Operation {
  requestBody?: object;
  responses?: object;
}

/** Serves /openapi.json, made from the schemas that validate requests and job options. */
export async function describeApi(api: Api, { jobTypes }: Connections): Promise<void> {
  const { version, description } = packageManifest();
  const jobOptions = [...jobTypes.values()].map((type) => [
    `${type.name}-options`,
    { ...jsonSchemaOf(type.options), description: type.description },
  ]);
  const uploads: { path: string; method: string }[] = [];
  api.addHook('onRoute', ({ url, method, schema }) => {
    if (!schema?.consumes?.includes('multipart/form-data')) return;
    uploads.push({ path: url.replace(/:(\w+)/g, '{$1}'), method: String(method).toLowerCase() });
  });

  await api.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'termloom', version, description },
      components: {
        securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
        schemas: { Problem: jsonSchemaOf(problemSchema), ...Object.fromEntries(jobOptions) },
      },
      security: [{ token: [] }, {}],
    },
    transform: jsonSchemaTransform,
    transformObject: jsonSchemaTransformObject,
  });
  api.get('/openapi.json', { schema: { hide: true } }, () => {
    const document = api.swagger();
    const paths = document.paths as Record<string, Record<string, Operation>>;
    for (const { path, method } of uploads) paths[path][method].requestBody = UPLOAD;
    for (const operation of Object.values(paths).flatMap(Object.values)) {
      operation.responses = { ...operation.responses, default: PROBLEM };
    }
    return document;
  });
}

function jsonSchemaOf(schema: ZodType): object {
  const { $schema: _, ...rest } = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  return rest;
}
