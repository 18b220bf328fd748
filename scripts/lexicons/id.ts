import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { loadReference, referencePath } from '../../formats/weighting/references/load.ts';
import { StemList } from './stem-list.ts';

/** After Sneddon (1996). A nasal takes the place of a root's voiceless first consonant, which is given here. */
const NASALS: [written: RegExp, lost: string][] = [
  [/^(?=[lmnrwy])/, ''],
  [/^m(?=[bfpv])/, ''],
  [/^m(?=[aeiour])/, 'p'],
  [/^n(?=[cdjstz])/, ''],
  [/^n(?=[aeiou])/, 't'],
  [/^ny(?=[aeiou])/, 's'],
  [/^ng(?=[aeioughk])/, ''],
  [/^ng(?=[aeiou])/, 'k'],
  [/^nge(?=...$)/, ''],
];
/** Each prefix, with the suffixes that may come with it. */
const CIRCUMFIXES: Record<string, string[]> = {
  '': ['an', 'kan'],
  me: ['', 'kan', 'i'],
  pe: ['', 'an'],
  di: ['', 'kan', 'i'],
  ber: ['', 'an', 'kan'],
  be: ['', 'an'],
  ter: ['', 'kan', 'i'],
  per: ['an'],
  ke: ['an'],
  se: [''],
  memper: ['', 'kan', 'i'],
  diper: ['', 'kan', 'i'],
  keber: ['an'],
  pember: ['an'],
};
const SHORTEST_ROOT = 3;

interface Derivation {
  root: string;
  affixes: string;
}

/** The words of the general frequency list, each with the commonest listed root that affixes could have made it of. */
export async function buildStems(): Promise<StemList> {
  const { wordProbability } = await loadReference('id');
  const words = new Set(String(gunzipSync(readFileSync(referencePath('id')))).match(/^[a-z]{2,}(?=\t)/gm));
  // A short string is in the list by chance more often than a long one.
  const worth = ({ root }: Derivation) => wordProbability(root) * 4 ** Math.min(root.length, 6);
  const list = new StemList({ w: '(?:nya|ku|mu)?(?:lah|kah|pun)?' });
  for (const word of words) {
    if (word.length > 6 && word.endsWith('nya') && words.has(word.slice(0, -3))) continue;
    const [best] = derivationsOf(word)
      .filter((derivation) => isPlausible(derivation) && words.has(derivation.root))
      .sort((a, b) => worth(b) - worth(a));
    list.add(word, 'w', best?.root ?? word, best?.affixes ?? 'root');
  }
  return list;
}

/** A root of three letters after a bare prefix is most often chance: "berkas" (file) is not "ber-kas". */
function isPlausible({ root, affixes }: Derivation): boolean {
  const isDoubtful = /^(?:ber?|ter|se|di)-$/.test(affixes) && !/^[aeiou]/.test(root);
  return root.length >= SHORTEST_ROOT + (isDoubtful ? 1 : 0);
}

function derivationsOf(word: string): Derivation[] {
  return Object.entries(CIRCUMFIXES).flatMap(([prefix, suffixes]) =>
    suffixes
      .filter((suffix) => word.startsWith(prefix) && word.endsWith(suffix))
      .flatMap((suffix) => {
        const rest = word.slice(prefix.length, word.length - suffix.length);
        const nasals =
          prefix === 'me' || prefix === 'pe' ? NASALS.filter(([written]) => written.test(rest)) : [];
        const roots =
          nasals.length > 0 ? nasals.map(([written, lost]) => rest.replace(written, lost)) : [rest];
        return roots.map((root) => ({ root, affixes: `${prefix}-${suffix}` }));
      }),
  );
}
