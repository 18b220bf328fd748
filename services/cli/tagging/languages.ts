import type { Language } from '../../../core/languages/language.ts';
import { LANGUAGES } from '../../../core/languages/registry.ts';
import { languageName } from '../../../core/text/language-code.ts';
import { readQuality } from '../../../formats/tagging/models/quality.ts';
import type { OutputFlags } from '../flags.ts';
import { inform } from '../messages.ts';
import { writeRows } from '../output.ts';

const COLUMNS = [
  'code',
  'language',
  'tagger',
  'features',
  'dictionary',
  'frequencies',
  'upos',
  'lemmas',
  'scored_on',
];

export async function listLanguages(flags: OutputFlags): Promise<void> {
  const quality = await readQuality();
  const rows = LANGUAGES.filter(({ tagger }) => tagger).map((language) => ({
    code: language.code,
    language: languageName(language.code) ?? language.code,
    ...taggerOf(language),
    frequencies: language.reference ? 'yes' : 'no',
    upos: quality[language.code]?.upos ?? '',
    lemmas: quality[language.code]?.lemmas ?? '',
    scored_on: quality[language.code]?.scoredOn ?? '',
  }));
  await writeRows(COLUMNS, rows, flags);
  inform(
    'upos and lemmas are the percentages of parts of speech, and of lemmas of nouns and adjectives, that were right.',
  );
  inform(
    'Any other language works from stop words and statistics, or with a model from "termloom tagger train".',
  );
}

function taggerOf({ tagger }: Language): { tagger: string; features: string; dictionary: string } {
  if (tagger?.kind !== 'model') return { tagger: 'kuromoji', features: '', dictionary: 'IPADIC' };
  return {
    tagger: 'built in',
    features: (tagger.features ?? []).join(' '),
    dictionary: tagger.dictionary?.startsWith('dictionary-') ? tagger.dictionary : 'built in',
  };
}
