import { stopWords } from '../text/stop-words.ts';
import type { Upos } from '../text/token.ts';

/** The commonest words of the languages whose passages most often stray into a corpus. */
const COMMONEST = new Map(
  Object.entries({
    en: 'the of and to in is a for that with on as are by be this it or from an at not which you if can will was were has have all any when your should must',
    fr: "le la les de des du et en un une est que qui dans pour par sur au aux avec ce cette ces sont pas ne se il ou à a on vous plus être l' d' qu' n' s'",
    nl: 'de het een van en in is dat op te voor met zijn niet aan er ook als bij door of om worden wordt die deze naar kan uit je dan was we over',
    de: 'der die das und in den von zu mit ist des im für auf nicht ein eine einer dem sich als auch werden wird bei oder aus sie es an wenn sind um am so was',
    es: 'el la los las de del y en que un una es por con para se no al lo como su más o este esta son a si le',
    pt: 'o a os as de do da dos das e em que um uma é por com para se não ao no na nos como mais ou são este esta',
    it: "il lo la i gli le di del della dei e in che un una è per con si non al da come più o sono nel nella a se l'",
  }).map(([language, words]) => [language, new Set(words.split(' '))]),
);

/** 1 for a function word of this language, −1 for one that only other languages have, and otherwise 0. */
export function languageVote(word: string, language: string): number {
  if (COMMONEST.get(language)?.has(word)) return 1;
  if (!COMMONEST.has(language) && stopWords(language).has(word)) return 1;
  if (word.length < 2) return 0;
  for (const words of COMMONEST.values()) if (words.has(word)) return -1;
  return 0;
}

/** A function word of another language, which the tagger took for a name or a noun. Some are nouns here too: "door". */
export function isStrayFunctionWord(word: string, upos: Upos, language: string): boolean {
  const isNoNounAnywhere = /^(?:the|and|with|from|this|that|which|you|your|of|und)$/.test(word);
  return (isNoNounAnywhere || upos === 'X' || upos === 'PROPN') && languageVote(word, language) < 0;
}

const QUANTIFIERS = new Set(
  `other such many much more most few fewer less least several same own various
   autre autres même mêmes tel telle tels telles tout toute tous toutes certains certaines
   ander andere veel vele meer meeste weinig enkele zelfde eigen anderen anderer anderes viele vielen mehr
   otro otra otros otras mismo misma mismos mismas outro outra outros outras mesmo mesma mesmos mesmas`.split(
    /\s+/,
  ),
);

/** Tagged as an adjective, but it counts or points, as a determiner does. */
export function isQuantifier(word: string): boolean {
  return QUANTIFIERS.has(word);
}
