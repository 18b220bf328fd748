import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { packagePath } from '../../formats/io/package-path.ts';
import { breaches } from '../../scripts/offer/breaches.ts';
import { formatRecord, parseRecord } from '../../scripts/offer/record.ts';
import { routes } from '../../scripts/offer/routes.ts';
import { survey } from '../../scripts/offer/survey.ts';
import { scratchFolder } from '../support/command.ts';

/** The old offer goes through its record, as a release's does. */
const compare = (old, now) => breaches(parseRecord(formatRecord(old)), now).join('; ');

describe('commands', () => {
  const top = { type: 'value', short: '-n', default: 5, parses: ['0', '1'] };
  const command = (flags) => ({ list: { takes: { '--all': { type: 'switch' }, ...flags } } });

  test.each([
    [{ '--top': top, '--new': { type: 'switch' } }, ''],
    [{ '--top': { ...top, type: 'list', parses: undefined } }, ''],
    [{}, 'list: --top is gone'],
    [{ '--top': { ...top, short: '-t' } }, 'list: --top had short "-n", now "-t"'],
    [{ '--top': { ...top, default: 6 } }, 'list: --top had default 5, now 6'],
    [{ '--top': { ...top, type: 'switch' } }, 'list: --top no longer takes value'],
    [{ '--top': { ...top, parses: ['1'] } }, 'list: --top no longer takes 0'],
    [{ '--top': top, '--key': { type: 'value', required: true } }, 'list: --key is new and required'],
  ])('%j gives "%s"', (flags, expected) => {
    expect(compare(command({ '--top': top }), command(flags))).toBe(expected);
  });

  test('columns may follow the old ones, which keep their places; a status stays', () => {
    const run = (status, ...columns) => ({
      run: { gives: { status: { values: [status] }, output: { columns } } },
    });
    expect(compare(run(0, 'a', 'b'), run(0, 'a', 'b', 'c'))).toBe('');
    expect(compare(run(0, 'a', 'b'), run(0, 'a', 'c', 'b'))).toContain('output had columns');
    expect(compare(run(2), run(1))).toBe('run: status has lost 2');
  });
});

describe('routes', () => {
  const request = { name: z.string().max(9), top: z.int().optional(), by: z.enum(['a', 'b']).default('a') };
  const reply = { id: z.int(), rows: z.array(z.object({ term: z.string(), note: z.string() })) };
  function api(takes, gives) {
    const body = (shape, io) => ({
      content: { 'application/json': { schema: z.toJSONSchema(z.object(shape), { io }) } },
    });
    const post = {
      requestBody: body({ ...request, ...takes }, 'input'),
      responses: { 200: body({ ...reply, ...gives }, 'output') },
    };
    return routes({ paths: { '/x': { post } }, components: { schemas: { Problem: {} } } });
  }

  test.each([
    ['', { extra: z.object({ key: z.string() }).optional() }, { more: z.string() }],
    ['', { name: z.union([z.string(), z.object({ id: z.int() })]).optional(), top: z.number().optional() }],
    ['body.key is new and required', { key: z.string() }],
    ['body.top is now required', { top: z.int() }],
    ['body.top no longer takes less than 1', { top: z.int().min(1).optional() }],
    ['body.name no longer takes more than 8', { name: z.string().max(8) }],
    ['body.name no longer takes A', { name: z.string().regex(/^[a-z]+$/) }],
    ['body.by has lost b', { by: z.enum(['a', 'c']).default('a') }],
    ['body.by had default "a", now "b"', { by: z.enum(['a', 'b']).default('b') }],
    ['200.rows[].note is gone', {}, { rows: z.array(z.object({ term: z.string() })) }],
    ['200.id may now be null', {}, { id: z.int().nullable() }],
    ['200.id may now be missing', {}, { id: z.int().optional() }],
  ])('case %# gives "%s"', (expected, takes, gives) => {
    expect(compare(api(), api(takes, gives))).toBe(expected && `POST /x: ${expected}`);
  });
});

describe('exports', () => {
  const OLD = `
    export declare class Tree { #private; find(key: string | number, options?: { deep?: boolean }): Tree; }
    export declare function walk(trees: Tree[], visit: (depth: number) => void): { size: number };`;
  function offerOf(declarations) {
    const values = [...declarations.matchAll(/export declare \w+ (\w+)/g)].map(([, name]) => name);
    const folder = scratchFolder({
      'package.json': '{ "type": "module", "exports": { ".": "./index.js" } }',
      'index.js': values.map((name) => `export function ${name}() {}`).join('\n'),
      'index.d.ts': declarations,
    });
    symlinkSync(packagePath('node_modules'), join(folder, 'node_modules'), 'junction');
    return survey(folder, 'exports');
  }

  test('additions and wider parameters pass', async () => {
    const now = `
      export declare class Tree { find(key: unknown, options?: { deep?: boolean; top?: number }): Tree; cut(n: number): void; }
      export declare function walk(trees: Iterable<Tree>, visit: (depth: number, tree: Tree) => void, limit?: number): { size: number; depth: number };
      export declare function plant(seed: string): Tree;`;
    expect(compare(await offerOf(OLD), await offerOf(now))).toBe('');
  });

  test('each break is named', async () => {
    const old = await offerOf(`${OLD} export declare function plant(): Tree;`);
    const now = await offerOf(`
      export declare class Tree { find(key: string, options?: { top?: number }): Tree | undefined; }
      export declare function walk(trees: Tree[], visit: (depth: string) => void, limit: number): { count: number };`);
    expect(breaches(old, now)).toEqual([
      'Tree from termloom: this.find(1) no longer takes number',
      'Tree from termloom: this.find(2).deep is gone',
      'Tree from termloom: this.find() may now be undefined',
      'plant from termloom is gone',
      'walk from termloom: it(2)(1) may now be string',
      'walk from termloom: it().size is gone',
      'walk from termloom: it(3) is new and required',
    ]);
  });
});
