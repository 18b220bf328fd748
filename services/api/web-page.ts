import files from '@fastify/static';
import { packagePath } from '../../formats/io/package-path.ts';
import type { Api } from './api.ts';

const VIEWS = [
  '/',
  '/corpora/*',
  '/termbases',
  '/termbases/*',
  '/dictionaries',
  '/dictionaries/*',
  '/check',
  '/operate',
];

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join('; ');

/** The workbench's own files hold nobody's data, so they need no token: the page is where one signs in. */
export async function addWebPage(api: Api): Promise<void> {
  await api.register(files, { root: packagePath('dist', 'web'), serve: false });
  const options = { config: { access: 'public' }, schema: { hide: true } } as const;
  for (const view of VIEWS) {
    api.get(view, options, (_, reply) =>
      reply.header('content-security-policy', POLICY).sendFile('index.html'),
    );
  }
  // An asset's name changes with its content.
  api.get<{ Params: { name: string } }>('/assets/:name', options, ({ params }, reply) =>
    reply.sendFile(params.name, packagePath('dist', 'web', 'assets'), { immutable: true, maxAge: '1y' }),
  );
}
