import { likeliestWords, type WordCost } from '../../text/segmentation.ts';
import { simplified } from './script.ts';

/** They make a noun of the word before them: 解释 "interpret", 解释器 "interpreter". */
const SUFFIX =
  /^[器机仪符库率性化者员剂症炎酶素泵阀码集表值量域栏键层卡盘板池体物法学式型度商端包源名号区块组链环膜管件图数项流站点线口头权树锁]$/;
const PREFIX = /^[非反子超伪亚抗准]$/;
/** Characters that are words of grammar, and so no part of a new word. */
const FUNCTION_CHARACTER =
  /^[的了着过是在有和与及或并而但也都就还又才只不没未无很更最太再已将把被让给对从向往于以为由按用到至这那该此其每各某本之所个些种条次位中上下里内外前后时你您我他她它们吗呢吧啊会能可要需应如若则即等来去做说看像比跟得地请使一二两三四五六七八九十百千万几多少大小新年月日第]$/;
/** A character that costs less than this is a common word by itself. */
const FREE_CHARACTER = 85;
const LONGEST_NEW_WORD = 5;

/**
 * The words of a run of characters in either script. Technical words that no list has are put together again from
 * affixes, and from neighbouring characters that seldom stand alone.
 */
export function chineseWords(run: string, cost: WordCost): string[] {
  const characters = [...run];
  const plain = simplified(run);
  const { words } = likeliestWords([...plain].length === characters.length ? plain : run, cost);
  const isBound = (word: string) =>
    /^\p{sc=Han}$/u.test(word) &&
    !FUNCTION_CHARACTER.test(word) &&
    (cost(word) ?? FREE_CHARACTER) >= FREE_CHARACTER;

  const lengths: number[] = [];
  for (const [i, word] of words.entries()) {
    const length = [...word].length;
    const previous = words[i - 1];
    const joins =
      previous !== undefined &&
      lengths[lengths.length - 1] + length <= LONGEST_NEW_WORD &&
      (takesSuffix(previous, word) || takesPrefix(previous, word) || (isBound(previous) && isBound(word)));
    if (joins) lengths[lengths.length - 1] += length;
    else lengths.push(length);
  }
  return lengths.map((length) => characters.splice(0, length).join(''));
}

function takesSuffix(stem: string, suffix: string): boolean {
  return SUFFIX.test(suffix) && isContentWord(stem);
}

function takesPrefix(prefix: string, stem: string): boolean {
  // A negation belongs to the name of a property: 不透明度 "opacity".
  const negatesProperty = /^[不无]$/.test(prefix) && /..[度性]$/.test(stem);
  return negatesProperty || (PREFIX.test(prefix) && isContentWord(stem));
}

/** Words such as 这个, 一些 and 可以 begin and end with characters of grammar. */
function isContentWord(word: string): boolean {
  const isGrammatical = FUNCTION_CHARACTER.test(word[0]) && FUNCTION_CHARACTER.test(word[word.length - 1]);
  return (
    /^\p{sc=Han}+$/u.test(word) &&
    !isGrammatical &&
    !/^(?:使用|所有|任何|其他|其它|如果|通过|没有)$/.test(word)
  );
}
