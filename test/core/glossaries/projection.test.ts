import { expect, test } from 'vitest';
import { project } from '../../../core/glossaries/projection.ts';

/** Nouns are capitalised and function words have up to three letters. Candidates are `from-to`. */
function sentence(text, candidates) {
  const words = text.split(' ');
  return {
    tokens: words.map((word) => ({
      isContent: word.length > 3,
      isNoun: /^[A-Z]/.test(word),
      isNominal: word.length > 3,
      isNegator: /^no[nt]$/.test(word),
      isBarrier: word === ',',
      length: word.length,
    })),
    links: words.map(() => []),
    candidates: pairs(candidates).map(([from, to]) => ({ from, to })),
  };
}

const pairs = (text) =>
  text
    .split(' ')
    .filter(Boolean)
    .map((pair) => pair.split('-').map(Number));

test.each([
  [
    'a phrase spans its linking words',
    'Heat Pump',
    '0-2',
    'la Pompe à Chaleur',
    '1-4',
    '0-3 1-1',
    'Pompe à Chaleur',
  ],
  ['an article is left out', 'Pump', '0-1', 'la Pompe', '1-2', '0-0 0-1', 'Pompe'],
  ['a compound translates a phrase', 'Heat Pump', '0-2', 'Wärmepumpe', '0-1', '1-0', 'Wärmepumpe'],
  [
    'a compound does not translate its part',
    'Heat Pump',
    '1-2 0-2',
    'Wärmepumpe',
    '0-1',
    '0-0 1-0',
    undefined,
  ],
  [
    'an unlinked neighbour casts doubt',
    'Heat Pump',
    '1-2 0-2',
    'Wärmepumpe',
    '0-1',
    '1-0',
    'Wärmepumpe (long?)',
  ],
  ['so does an unlinked word of the term', 'Heat Pump', '0-2', 'Pompe', '0-1', '1-0', 'Pompe (short?)'],
  [
    'an unlinked word joins a partly linked term',
    'Buffer Tank',
    '0-2',
    'Ballon tampon',
    '0-1 0-2',
    '1-0',
    'Ballon tampon',
  ],
  [
    'an adjective takes its unlinked noun',
    'Symlink',
    '0-1',
    'Lien symbolique',
    '1-2 0-2',
    '0-1',
    'Lien symbolique',
  ],
  [
    'an unlinked adjective is only offered',
    'Pump',
    '0-1',
    'Pompe neuve',
    '0-1 0-2',
    '0-0',
    'Pompe (Pompe neuve?)',
  ],
  [
    "another word's translation breaks a phrase",
    'small Heat Pump',
    '1-3',
    'Pompe compacte à Chaleur',
    '',
    '0-1 1-3 2-0',
    undefined,
  ],
  [
    'a negator is part of a translation',
    'Name invalid',
    '1-2',
    'Nome non valido',
    '',
    '0-0 1-2',
    'non valido',
  ],
  [
    'one that stands apart leaves none',
    'Name is invalid',
    '2-3',
    'Nome non è valido',
    '',
    '0-0 1-2 2-3',
    undefined,
  ],
  ["the source's own is not", 'Name not valid', '2-3', 'Nome non valido', '', '0-0 2-2', 'valido'],
  [
    'what alone is unlinked on both sides corresponds',
    'clean the Plug',
    '2-3',
    'nettoyez la Bougie',
    '2-3',
    '0-0 1-1',
    'Bougie',
  ],
  ['punctuation breaks a phrase', 'Heat Pump', '0-2', 'Pompe , Chaleur', '', '0-2 1-0', undefined],
])('%s', (_, source, sourceCandidates, target, targetCandidates, links, expected) => {
  const sides = [sentence(source, sourceCandidates), sentence(target, targetCandidates)];
  for (const [i, j] of pairs(links)) {
    sides[0].links[i].push(j);
    sides[1].links[j].push(i);
  }
  const projection = project(sides, sides[0].candidates[0]);
  const textOf = (span) => span && target.split(' ').slice(span.from, span.to).join(' ');
  const doubts = [
    projection?.mayBeLong && 'long',
    projection?.mayBeShort && 'short',
    textOf(projection?.wider),
  ];
  const described = [textOf(projection?.span), ...doubts.filter(Boolean).map((doubt) => `(${doubt}?)`)];
  expect(projection && described.join(' ')).toBe(expected);
});
