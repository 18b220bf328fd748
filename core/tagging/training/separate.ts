import { languageOf } from '../../languages/registry.ts';
import { type PackedTable, packTable } from '../hash-index.ts';
import type { Label, Supplement, TaggerModel } from '../model.ts';
import { learnLemmaRules } from './lemma-rules.ts';
import type { Lexicon } from './train.ts';
import { listedClasses } from './word-classes.ts';

/** Takes the place of a rule that the treebank has undone: no word ends so. */
const VOID_EDIT = '\t \t';

/** Parts a model into what its lexicon alone gives, and what its treebanks add to that. `supplemented` joins them. */
export function separateLexicon(
  model: TaggerModel,
  lexicon: Lexicon,
): { model: TaggerModel; supplement: Supplement } {
  const labelOf = ({ upos, feats }: Label) =>
    model.labels.findIndex((label) => label.upos === upos && label.feats === feats);
  const supplement = {
    wordClasses: packTable(listedClasses([], lexicon.readings)),
    lemmaRules: learnLemmaRules([], lexicon.inflections, labelOf, languageOf(model.language)),
  };
  const wordClasses = difference(model.wordClasses, supplement.wordClasses, '');
  const lemmaRules = difference(model.lemmaRules, supplement.lemmaRules, VOID_EDIT);
  return { model: { ...model, wordClasses, lemmaRules, hasSupplement: true }, supplement };
}

function difference(
  whole: PackedTable<string>,
  part: PackedTable<string>,
  none: string,
): PackedTable<string> {
  const [all, some] = [whole, part].map(
    ({ keys, choices, values }) => new Map(Array.from(keys, (key, i) => [key, values[choices[i]]])),
  );
  const added = [...all].filter(([key, value]) => some.get(key) !== value);
  const undone = [...some.keys()].filter((key) => !all.has(key)).map((key) => [key, none] as const);
  return packTable(new Map([...added, ...undone]));
}
