import { hashPair } from '../../core/hash.ts';

const SYLLABLES = [
  ['ba', 'de', 'fi', 'go', 'lu', 'ma', 'ne', 'po'],
  ['rix', 'sur', 'tox', 'vur', 'xis', 'hux', 'ruh', 'sih'],
];

/** Word `id` of an invented language. The two languages share no spelling. */
export function inventedWord(side, id) {
  return [id % 8, id >> 3].map((digit) => SYLLABLES[side][digit]).join('');
}

/** Word-for-word translations that swap their first two words, with the links that are true of them. */
export function inventedPairs(count, seed = 1) {
  return Array.from({ length: count }, (_, pair) => {
    const random = (n) => hashPair(hashPair(seed, pair), n) >>> 0;
    const ids = [...new Set(Array.from({ length: 4 + (random(0) % 6) }, (_, i) => random(i + 1) % 40))];
    const place = (i) => (i < 2 ? 1 - i : i);
    return {
      source: ids.map((id) => inventedWord(0, id)),
      target: ids.map((_, i) => inventedWord(1, ids[place(i)])),
      links: ids.map((_, i) => `${i}-${place(i)}`).join(' '),
    };
  });
}

/** Each unit maps language codes to the XML of its segments. */
export function tmx(units, header = 'srclang="en"') {
  const variant = ([language, text]) => `<tuv xml:lang="${language}"><seg>${text}</seg></tuv>`;
  const body = units.map((unit) => `<tu>${Object.entries(unit).map(variant).join('')}</tu>`).join('\n');
  return `<?xml version="1.0"?>\n<tmx version="1.4"><header ${header}/><body>\n${body}\n</body></tmx>`;
}
