import { addField, type Direction, type Feature, type Field, type Offer, unionOf } from './offer.ts';

interface Schema {
  $ref?: string;
  type?: string | string[];
  enum?: unknown[];
  const?: unknown;
  anyOf?: Schema[];
  oneOf?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  items?: Schema | boolean;
  prefixItems?: Schema[];
  default?: unknown;
  pattern?: string;
  format?: string;
  [bound: `${'min' | 'max' | 'exclusive'}${string}`]: number | undefined;
}

interface Body {
  required?: boolean;
  content?: Record<string, { schema: Schema }>;
}

interface Operation {
  parameters?: { in: string; name: string; required?: boolean; schema: Schema }[];
  requestBody?: Body;
  responses: Record<string, Body>;
}

export interface OpenApi {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

function boundsOf(schema: Schema): Field {
  const real = (bound?: number) => (Math.abs(bound ?? 0) === Number.MAX_SAFE_INTEGER ? undefined : bound);
  return {
    min: real(schema.minimum ?? schema.exclusiveMinimum ?? schema.minLength ?? schema.minItems),
    max: real(schema.maximum ?? schema.exclusiveMaximum ?? schema.maxLength ?? schema.maxItems),
    pattern: schema.format ? undefined : schema.pattern,
  };
}

/** Gives a function that adds a schema's fields to a feature. Alternatives are merged. */
function schemaReader({ components }: OpenApi, feature: Feature, direction: Direction) {
  const alternatives = (schema: Schema): Schema[] =>
    schema.$ref
      ? alternatives(components.schemas[schema.$ref.replace(/.*\//, '')])
      : ((schema.anyOf ?? schema.oneOf)?.flatMap(alternatives) ?? [schema]);
  const literals = (schema: Schema) => schema.enum ?? ('const' in schema ? [schema.const] : undefined);

  return function add(path: string, schema: Schema, required = false, above: Schema[] = []): void {
    const all = alternatives(schema);
    const main = all.find((one) => one.type !== 'null' && !literals(one)) ?? {};
    addField(feature, direction, path, {
      ...unionOf(
        all.flatMap((one) => (literals(one) ? [] : (one.type ?? 'unknown'))),
        all.flatMap((one) => literals(one) ?? []),
      ),
      required: required || undefined,
      format: main.format,
      ...(direction === 'takes' && { default: schema.default, ...boundsOf(main) }),
    });
    const inner = all.filter((one) => !above.includes(one));
    const addPart = (step: string, parts: (Schema | boolean | undefined)[], required = false) => {
      const anyOf = parts.filter((part) => typeof part === 'object');
      if (anyOf.length > 0)
        add(path + step, anyOf.length > 1 ? { anyOf } : anyOf[0], required, [...above, ...inner]);
    };
    const objects = inner.filter(({ properties }) => properties);
    for (const name of new Set(objects.flatMap(({ properties = {} }) => Object.keys(properties)))) {
      const parts = objects.map(({ properties }) => properties?.[name]);
      addPart(
        `.${name}`,
        parts,
        objects.every((one) => one.required?.includes(name)),
      );
    }
    addPart(
      '.*',
      inner.map((one) => one.additionalProperties),
    );
    addPart(
      '[]',
      inner.map((one) => one.items),
    );
    for (const [i, item] of inner.flatMap((one) => one.prefixItems ?? []).entries())
      addPart(`[${i}]`, [item]);
  };
}

function routeFeature(api: OpenApi, path: string, { parameters = [], requestBody, responses }: Operation) {
  const feature: Feature = {};
  const [takes, gives] = [schemaReader(api, feature, 'takes'), schemaReader(api, feature, 'gives')];
  const suffix = (mediaType: string) => (mediaType === 'application/json' ? '' : ` as ${mediaType}`);
  const segments: string[] = path.match(/(?<=\{)\w+/g) ?? [];
  for (const { in: place, name, required, schema } of parameters)
    takes(`${place} ${place === 'path' ? segments.indexOf(name) + 1 : name}`, schema, required);
  for (const [mediaType, { schema }] of Object.entries(requestBody?.content ?? {}))
    takes(`body${suffix(mediaType)}`, schema, requestBody?.required);
  for (const [status, { content }] of Object.entries(responses)) {
    if (status === 'default') continue;
    if (!content) gives(status, {});
    for (const [mediaType, { schema }] of Object.entries(content ?? {}))
      gives(status + suffix(mediaType), schema);
  }
  return feature;
}

/** The routes, the form of their errors, and each job type's options. No client sees a path parameter's name. */
export function routes(api: OpenApi): Offer {
  const offer: Offer = { problem: {} };
  schemaReader(api, offer.problem, 'gives')('body', api.components.schemas.Problem);
  for (const [path, operations] of Object.entries(api.paths)) {
    for (const [method, operation] of Object.entries(operations))
      offer[`${method.toUpperCase()} ${path.replace(/\{\w+\}/g, '*')}`] = routeFeature(api, path, operation);
  }
  for (const [name, schema] of Object.entries(api.components.schemas)) {
    if (!name.endsWith('-options')) continue;
    const feature: Feature = {};
    schemaReader(api, feature, 'takes')('options', schema);
    offer[`job ${name.replace(/-options$/, '')}`] = feature;
  }
  return offer;
}
