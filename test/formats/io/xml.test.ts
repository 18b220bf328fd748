import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileOf } from '../../../formats/io/input-file.ts';
import { packagePath } from '../../../formats/io/package-path.ts';
import { readElements, textOf } from '../../../formats/io/xml/elements.ts';
import { escapeAttribute, escapeXml } from '../../../formats/io/xml/escape.ts';
import { repairXml } from '../../../formats/io/xml/repair.ts';
import { collect } from '../../support/reading.ts';

async function read(xml) {
  const warnings = [];
  const [root] = await collect(
    readElements(fileOf('a.xml', xml), () => true, { warn: (message) => warnings.push(message) }),
  );
  return { root, text: textOf(root), warnings };
}

test.each([
  ['<a>R&D; salt & pepper</a>', 'R&D; salt & pepper'],
  ['<a>a < b</a>', 'a < b'],
  ['<a>one\x0btwo&#x1F;three</a>', 'one two three'],
])('mends %j with a warning', async (xml, expected) => {
  const { text, warnings } = await read(xml);
  expect(text).toBe(expected);
  expect(warnings).not.toEqual([]);
});

test.each([
  ['\n<?xml version="1.0"?><a>&eacute;&#233;&amp;amp;</a>', 'éé&amp;'],
  ['<a><![CDATA[a & b < c &#1;]]><!-- & --></a>', 'a & b < c &#1;'],
  ['<!DOCTYPE a [<!ENTITY w "wind"><!ENTITY t "&w; turbine">]><a>&t;</a>', 'wind turbine'],
])('reads %j as it is', async (xml, text) => {
  expect(await read(xml)).toMatchObject({ text, warnings: [] });
});

test('never loads an external entity', async () => {
  const xml = `<!DOCTYPE a [<!ENTITY x SYSTEM "${pathToFileURL(packagePath('LICENSE'))}">]><a>&x;&constructor;</a>`;
  expect((await read(xml)).text).toBe('&x;&constructor;');
});

test('refuses runaway entities, deep nesting and broken structure, with the line', async () => {
  const levels = Array.from({ length: 12 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`);
  await expect(read(`<!DOCTYPE a [<!ENTITY e0 "ha">${levels.join('')}]><a>&e12;</a>`)).rejects.toThrow(
    'entities expand too far',
  );
  await expect(read('<!DOCTYPE a [<!ENTITY e "&e;">]><a>&e;</a>')).rejects.toThrow('entities expand too far');
  await expect(read('<a>'.repeat(2000))).rejects.toThrow('nested more than 1000 deep');
  await expect(read('<a>\n<b></a>')).rejects.toThrow('a.xml:2: is not well-formed XML');
  await expect(read('<a>\n<b>cut sh')).rejects.toThrow('a.xml:2: is not well-formed XML');
});

test('repairs do not depend on where the text is cut', async () => {
  const part = fc.constantFrom(
    '&',
    '&amp;',
    '&#1;',
    '<',
    '<a>',
    ' ',
    '<![CDATA[',
    ']]>',
    ']',
    '<!--',
    '-->',
    '-',
    'x',
  );
  const repaired = async (pieces) => (await collect(repairXml(pieces, () => {}))).join('');
  const property = fc.asyncProperty(
    fc.string({ unit: part, maxLength: 12 }),
    fc.nat(40),
    async (text, cut) => {
      expect(await repaired([text.slice(0, cut), text.slice(cut)])).toBe(await repaired([text]));
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 3000 });
});

test('escaped text comes back the same', async () => {
  const property = fc.asyncProperty(
    fc.string({ unit: fc.constantFrom(...'<>&"\']-a;#\t\n\r é') }),
    async (text) => {
      const { root } = await read(`<a b="${escapeAttribute(text)}">${escapeXml(text)}</a>`);
      expect([root.attributes.b, textOf(root)]).toEqual([text, text]);
    },
  );
  await fc.assert(property, { seed: 7 });
});
