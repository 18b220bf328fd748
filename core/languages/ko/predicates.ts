// A Hangul syllable is numbered by its initial, its vowel and its final consonant.
const FIRST_SYLLABLE = 0xac00;
const FINALS = 28;
/** The finals that are endings, or begin one. */
const ENDING_FINALS = new Map([
  [4, 'ㄴ'],
  [8, 'ㄹ'],
  [16, 'ㅁ'],
  [17, 'ㅂ'],
]);

/** 0 if a word ends in a vowel. */
export function finalConsonant(word: string): number {
  return (word.charCodeAt(word.length - 1) - FIRST_SYLLABLE) % FINALS;
}

const LIGHT_VERB = /^(.*?)([하한할함합해했되된될됨됩돼됐])([^하한할함합해했되된될됨됩돼됐]*)$/;
const CONTRACTED: Record<string, string[]> = { 해: ['아'], 했: ['았'], 돼: ['어'], 됐: ['었'] };
const ENDING =
  /(?<=.)([았었겠]?)(습니[다까]|[는]?다[고는면]?|으?(?:며|면서?|므로|니까?|나|려[고면는]|세요|십시오)|[어아][서야도요]?|는[데지]?|은데?|지[만는도]?|기[가는도를에]?|[게고던을음]|도록|거나)$/;

/** A verb's or adjective's stem, in one or two morphemes, and its endings. Irregular stems stay as they are written. */
export function predicateMorphemes(form: string): { stem: string[]; endings: string[] } {
  const light = LIGHT_VERB.exec(form);
  if (light) {
    const [, noun, verb, rest] = light;
    const stem = [noun, verb >= '하' ? '하' : '되'].filter(Boolean);
    const final = ENDING_FINALS.get(finalConsonant(verb)) ?? '';
    return { stem, endings: [...(CONTRACTED[verb] ?? []), final + rest].filter(Boolean) };
  }
  const fused = /^(.*[가-힣])((?<![습는])(?:니[다까]|다)|)$/.exec(form);
  const ending = ENDING.exec(form);
  const final = fused ? finalConsonant(fused[1]) : 0;
  const letter = ENDING_FINALS.get(final);
  // In 길다 the ㄹ is the stem's, and in 만든다 the ㄴ is the ending's.
  const isFused = fused?.[2] === '' ? !ending : letter === (fused?.[2] === '다' ? 'ㄴ' : 'ㅂ');
  if (fused && letter && isFused) {
    const open = String.fromCharCode(fused[1].charCodeAt(fused[1].length - 1) - final);
    return { stem: [fused[1].slice(0, -1) + open], endings: [letter + fused[2]] };
  }
  return { stem: [form.slice(0, ending?.index)], endings: ending?.slice(1).filter(Boolean) ?? [] };
}
