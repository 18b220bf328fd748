import { expect, test } from 'vitest';
import { applyDecisions, standingTranslations } from '../../../core/glossaries/review.ts';
import { Ledger } from '../../../core/review/ledger.ts';
import { PairReview, pairDecisionsOf } from '../../../core/review/pairs.ts';
import { carryOverTerms } from '../../../core/review/released.ts';
import { decideTerm, reviewOf } from '../../../core/review/terms.ts';
import { newEntry } from '../../../core/termbases/stored.ts';

const TERMS = [['layer', 'layers'], ['layyer'], ['level']];
const foundAs = (form) => {
  const forms = TERMS.find((variants) => variants.includes(form));
  return { language: 'en', text: forms[0], forms };
};
const LAYER = {
  ...foundAs('layer'),
  languages: 'en de',
  targetLanguage: 'de',
  translations: [
    { target: 'ebene', forms: ['ebene', 'ebenen'] },
    { target: 'Schicht', forms: ['schicht'] },
  ],
};

/** Each step is a request: it gets a ledger of what the earlier ones left. */
function corpus(...contents) {
  const entries = new Map(contents.map((content, i) => [`c${i}`, newEntry(content, `c${i}`)]));
  let verdicts = [];
  const request = (work) => {
    const ledger = new Ledger({
      corpusId: 1,
      verdicts,
      entries: [...entries.values()],
      tagFor: (tag) => tag,
    });
    work(ledger);
    const { entries: revised, verdicts: changed } = ledger.changes();
    for (const entry of revised) entries.set(entry.id, entry);
    verdicts = [...verdicts.filter((one) => !changed.before.includes(one)), ...changed.after];
  };
  const glossaryEntry = () => {
    const rows = verdicts
      .filter(({ languages }) => languages)
      .map((verdict) => ({ verdict, entry: entries.get(verdict.entryId) }));
    return applyDecisions(LAYER, pairDecisionsOf(rows, 'de').decisions);
  };
  const active = () =>
    [...entries.values()].filter(({ state }) => state === 'active').map(({ content }) => content);
  return {
    request,
    active,
    term: (form, decision) => request((ledger) => decideTerm(ledger, foundAs(form), { form, ...decision })),
    pair: (target, verdict, more) =>
      request((ledger) =>
        new PairReview(ledger, LAYER).decide({ source: 'layer', target, verdict, ...more }),
      ),
    review(form) {
      const verdict = verdicts.find((one) => one.form === form && one.languages === '');
      return reviewOf(verdict, entries.get(verdict.entryId));
    },
    listed: () => glossaryEntry().translations.map(({ target, verdict }) => `${target} ${verdict}`),
    exported: () => standingTranslations(glossaryEntry()).map(({ target }) => target),
    terms: () =>
      active().map(({ sections }) =>
        sections.map(({ terms }) => terms.map(({ text }) => text).join('|')).join(' = '),
      ),
  };
}

const CLIENT = {
  sections: [
    { language: 'en-GB', definition: 'A sheet.', terms: [{ text: 'Layer', status: 'preferred' }] },
    { language: 'de', terms: [{ text: 'Ebene' }] },
  ],
};

test('a definition outlives every verdict on any variant', () => {
  const { term, review, terms } = corpus();
  term('layers', { definition: 'A sheet.' });
  for (const verdict of ['accepted', 'rejected', null, 'accepted']) {
    term('layer', { verdict });
    expect(review('layer')).toEqual({ verdict, preferred: null, note: null, definition: 'A sheet.' });
    expect(terms()).toEqual(verdict === 'accepted' ? ['layer'] : []);
  }
});

test('rows with one preferred form are one concept, until one is given another', () => {
  const { term, terms, active } = corpus();
  term('layer', { verdict: 'accepted', note: 'One.' });
  term('layyer', { verdict: 'accepted', note: 'Two.' });
  term('layyer', { preferred: 'layer' });
  expect([terms(), active()[0].note]).toEqual([['layer'], 'One.\nTwo.']);
  term('layyer', { preferred: 'lawyer' });
  term('layyer', { preferred: 'Lawyer' });
  expect(terms()).toEqual(['layer', 'Lawyer']);
});

test("no verdict changes a client's entry, or takes it away", () => {
  const { term, pair, active } = corpus(CLIENT);
  term('layers', { verdict: 'accepted', preferred: null, note: null, definition: null });
  term('layers', { verdict: 'rejected' });
  for (const verdict of ['accepted', 'rejected', null])
    for (const target of ['ebene', 'Schicht', '']) pair(target, verdict);
  expect(active()).toEqual([CLIENT]);
});

test("a preferred form is added to a client's entry, and taken out again", () => {
  const { term, terms } = corpus(CLIENT);
  term('layer', { preferred: 'stratm' });
  term('layer', { preferred: 'stratum' });
  expect(terms()).toEqual(['Layer|stratum = Ebene']);
  term('layer', { preferred: null });
  expect(terms()).toEqual(['Layer = Ebene']);
});

test('a translation is kept as typed, and a plural only names it', () => {
  const { pair, exported, terms } = corpus();
  pair('ebenen', 'accepted');
  expect(terms()).toEqual(['layer = ebene']);
  pair('Ebene', 'accepted');
  pair('ebene', 'accepted', { note: 'Again.' });
  expect([exported(), terms()]).toEqual([['Ebene'], ['layer = Ebene']]);
});

test('clearing a verdict keeps a typed translation', () => {
  const { pair, listed, terms } = corpus();
  pair('Lage’', 'accepted', { typed: true });
  pair('Lage’', null, { typed: true });
  pair('', null);
  expect([listed(), terms()]).toEqual([['ebene null', 'Schicht null', 'Lage’ null'], []]);
  pair('', 'accepted');
  expect(terms()).toEqual(['layer = Lage’']);
});

test.each([
  [[''], 'Schicht', 'Schicht'],
  [['ebene', 'Schicht'], '', 'ebene'],
  [['ebene', ''], '', 'Schicht'],
  [['ebene'], 'ebene', 'ebene'],
])('after rejecting %j, accepting "%s" exports %s', (rejected, accepted, expected) => {
  const { pair, exported, terms } = corpus();
  for (const target of rejected) pair(target, 'rejected');
  pair(accepted, 'accepted');
  expect([exported(), terms()]).toEqual([[expected], [`layer = ${expected}`]]);
});

test("each of the first release's decisions reads as it did", () => {
  const { request, review, terms } = corpus();
  const blank = { verdict: null, preferred: null, note: null, definition: null };
  const said = {
    layers: { ...blank, verdict: 'accepted', note: 'Overruled. ' },
    layer: { ...blank, verdict: 'accepted', preferred: 'Layer', definition: 'A\nsheet.' },
    layyer: { ...blank, verdict: 'rejected', note: 'A typo.' },
    level: { ...blank, definition: 'Undecided.' },
  };
  const rows = Object.entries(said).map(([form, one], i) => ({
    form,
    ...one,
    decidedAt: `2026-01-0${i + 1}T00:00:00Z`,
  }));
  request((ledger) => carryOverTerms(ledger, rows, foundAs));
  expect(Object.keys(said).map(review)).toEqual(Object.values(said));
  expect(terms()).toEqual(['Layer']);
});

test.each([
  [
    'a rejection of an accepted translation',
    ['ebenen', 'accepted'],
    ['ebene', 'rejected'],
    ['verdict accepted'],
  ],
  ['an acceptance of a rejected one', ['ebene', 'rejected'], ['Ebene', 'accepted'], ['verdict rejected']],
  ['clearing it', ['Lage', 'accepted'], ['Lage', null], ['verdict accepted']],
  [
    'a rejection of a term with an accepted translation',
    ['ebene', 'accepted'],
    ['', 'rejected'],
    ['verdict accepted'],
  ],
  ['a rejection of what an accepted term only implies', ['', 'accepted'], ['ebene', 'rejected'], []],
  ['an acceptance of a rejected term', ['', 'rejected'], ['', 'accepted'], ['verdict rejected']],
  [
    "an acceptance of a rejected term's translation",
    ['', 'rejected'],
    ['ebene', 'accepted'],
    ['termVerdict rejected'],
  ],
  ["a rejection of a rejected term's translation", ['', 'rejected'], ['ebene', 'rejected'], []],
  ['the same verdict', ['ebene', 'accepted'], ['ebene', 'accepted'], []],
  ['a verdict on another translation', ['ebene', 'accepted'], ['Schicht', 'rejected'], []],
])('%s conflicts only if it replaces a verdict unseen', (_, first, [target, verdict], expected) => {
  function conflictsSeeing(seen) {
    const { pair, request } = corpus();
    pair(...first);
    let conflicts = [];
    request((ledger) => {
      new PairReview(ledger, LAYER).decide({ source: 'layer', target, verdict, seen });
      conflicts = ledger.conflicts.map(({ field, current }) => `${field} ${current}`);
    });
    return conflicts;
  }
  const stale = { verdict: null, termVerdict: null };
  expect(conflictsSeeing(stale)).toEqual(expected);
  expect(conflictsSeeing({ ...stale, ...Object.fromEntries(expected.map((one) => one.split(' '))) })).toEqual(
    [],
  );
  expect(conflictsSeeing(undefined)).toEqual([]);
});
