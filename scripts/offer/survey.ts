import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startServer } from '../../bench/support/workspace.ts';
import { commandResults, jobResults } from './behaviour.ts';
import { type Build, environmentOf } from './build.ts';
import { natPtdCommands, termloomCommands } from './commands.ts';
import { exportsOf } from './exports.ts';
import type { Offer } from './offer.ts';
import { type OpenApi, routes } from './routes.ts';
import { settings } from './settings.ts';

async function served(build: Build): Promise<Offer> {
  cpSync(join(build.root, 'examples'), build.scratch, { recursive: true });
  writeFileSync(join(build.scratch, 'frequencies.tsv'), 'pump\t3\nvalve\t2\n');
  const { url, stop } = await startServer(environmentOf(build), 1, join(build.root, 'bin', 'termloom.js'));
  try {
    const api = (await (await fetch(`${url}/openapi.json`)).json()) as OpenApi;
    return { ...routes(api), ...(await jobResults(build, url)), ...(await commandResults(build, url)) };
  } finally {
    await stop();
  }
}

/** Each has a file in a release's record. */
export const PARTS = {
  commands: async (build: Build) => ({
    ...(await termloomCommands(build)),
    ...(await natPtdCommands(build)),
    ...(await settings(build)),
  }),
  service: served,
  exports: exportsOf,
};

/** Looks at the built checkout in `root` from outside. */
export async function survey(root: string, part: keyof typeof PARTS): Promise<Offer> {
  const scratch = mkdtempSync(join(tmpdir(), 'termloom-offer-'));
  try {
    return await PARTS[part]({ root, scratch });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
