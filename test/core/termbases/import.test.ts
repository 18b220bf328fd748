import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planImport } from '../../../core/termbases/import.ts';
import { applyPatch } from '../../../core/termbases/patch.ts';

const entry = (terms, more) => ({
  ...more,
  sections: Object.entries(terms).map(([language, text]) => ({ language, terms: [{ text }] })),
});

function termbase() {
  const entries = new Map();
  const versions = new Map();
  const save = (one) => {
    entries.set(one.id, { ...one, version: one.version + 1 });
    versions.set(`${one.id} ${one.version + 1}`, one.content);
  };
  return {
    import(file, { overwrite = false, columns } = {}) {
      const target = {
        entries: [...entries.values()],
        baseOf: ({ id, version }) => versions.get(`${id} ${version}`),
        fingerprintOf: (one) => createHash('sha256').update(JSON.stringify(one)).digest('hex').slice(0, 16),
      };
      const plan = planImport({ entries: file, columns }, target, overwrite);
      plan.revised.forEach(save);
      return plan;
    },
    edit: (id, patch, state = 'active') =>
      save({ ...entries.get(id), state, content: applyPatch(entries.get(id).content, patch) }),
    content: (id) => entries.get(id).content,
    terms: () =>
      [...entries.values()].map(({ content }) =>
        content.sections.map(({ terms }) => terms.map(({ text }) => text)).join(' '),
      ),
  };
}

test('importing any files twice changes nothing', () => {
  const word = fc.constantFrom('a', 'A', 'b', 'c');
  const terms = fc.record({ en: word, fr: word, 'fr-CA': word }, { requiredKeys: ['en'] });
  const more = fc.record({ id: fc.constantFrom('1', '2'), note: word, subject: word }, { requiredKeys: [] });
  const file = fc.array(
    fc.tuple(terms, more).map((parts) => entry(...parts)),
    { maxLength: 5 },
  );
  const property = fc.property(file, file, (first, second) => {
    const base = termbase();
    for (const entries of [first, second]) {
      base.import(entries);
      expect(base.import(entries).revised).toEqual([]);
    }
  });
  fc.assert(property, { seed: 16, numRuns: 300 });
});

test('another language joins its concept, while homonyms and ids that merely coincide stay apart', () => {
  const base = termbase();
  base.import([
    entry({ en: 'pump', 'fr-FR': 'pompe' }, { id: '1' }),
    entry({ en: 'bank', fr: 'banque' }, { id: '2' }),
  ]);
  base.import([
    entry({ en: 'pump', fr: 'pompe', de: 'Pumpe' }),
    entry({ en: 'bank', fr: 'rive' }),
    entry({ en: 'fan' }, { id: '1' }),
  ]);
  expect(base.terms()).toEqual(['pump pompe Pumpe', 'bank banque', 'bank rive', 'fan']);
});

test('an edited export changes what was edited, and not what it never held', () => {
  const base = termbase();
  base.import([entry({ en: 'pump', fr: 'pmpe', de: 'Pumpe' }, { id: 'c1', subject: 'Water', note: 'Old.' })]);
  base.edit('c1', { sections: [{ language: 'en', definition: 'Moves water.' }] });
  const back = [
    entry({ en: 'pump', fr: 'pompe' }, { id: 'c1', version: 1 }),
    entry({ en: 'fan' }, { id: 'c1', version: 1 }),
  ];
  expect(base.import(back, { columns: [{ field: 'note' }] })).toMatchObject({
    added: 1,
    updated: 1,
    conflicts: [],
  });
  expect(base.terms()).toEqual(['pump pompe Pumpe', 'fan']);
  const { subject, note, sections } = base.content('c1');
  expect([subject, note, sections[0].definition]).toEqual(['Water', undefined, 'Moves water.']);
});

test('a conflict is listed, and overwritten only on request; so is a deletion', () => {
  const base = termbase();
  const file = (note) => [entry({ en: 'pump' }, { id: 'c1', note })];
  base.import(file('Ours.'));
  expect(base.import(file('Theirs.')).conflicts).toMatchObject([
    { field: 'note', current: 'Ours.', proposed: 'Theirs.' },
  ]);
  expect(base.content('c1').note).toBe('Ours.');
  base.edit('c1', {}, 'deleted');
  expect(base.import(file('Ours.'))).toMatchObject({ revised: [], conflicts: [{ field: 'state' }] });
  expect(base.import(file('Theirs.'), { overwrite: true }).revised).toMatchObject([
    { state: 'active', content: { note: 'Theirs.' } },
  ]);
});
