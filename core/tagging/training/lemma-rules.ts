import type { Language } from '../../languages/language.ts';
import { MAX_TOKEN_LENGTH } from '../../text/chunk-tokens.ts';
import { type PackedTable, packTable } from '../hash-index.ts';
import { editBetween, NO_EDIT } from '../lemma-edit.ts';
import type { Label } from '../model.ts';
import { firstRuleKey, lemmaSpelling, nextRuleKey, WORD_START } from '../tagger/lemmatiser.ts';
import type { TaggedWord } from '../tagger/tagger.ts';

/**
 * What a dictionary's lemma is worth against the treebank's, whose words each come twice. For nouns it always
 * wins, because treebanks take feminine nouns and diminutives back to other nouns, which are other terms.
 */
const DICTIONARY_WEIGHT = { noun: 10_000, other: 5 };
/** A shorter irregular word is too likely to be the mere ending of another. */
const SHORTEST_COMPOUND_HEAD = 5;

interface EditedForm {
  marked: string;
  edit: string;
  /** The length of the shortest ending that may carry the edit. */
  reach: number;
}

/** Learns, for each label, ending rules that give every known form its commonest lemma. */
export function learnLemmaRules(
  treebank: readonly TaggedWord[],
  dictionary: readonly TaggedWord[],
  labelOf: (word: Label) => number,
  language: Language,
): PackedTable<string> {
  const votes = new Map<number, Map<string, Map<string, number>>>();
  const vote = (word: TaggedWord, weight: number) => {
    const label = labelOf(word);
    if (
      label < 0 ||
      !word.lemma ||
      word.form.length > MAX_TOKEN_LENGTH ||
      /^\d| /.test(word.form + word.lemma)
    )
      return;
    const form = lemmaSpelling(word.form, language);
    const edit = editBetween(form, lemmaSpelling(word.lemma, language));
    const byForm = votes.get(label) ?? new Map<string, Map<string, number>>();
    const edits = byForm.get(form) ?? new Map<string, number>();
    votes.set(label, byForm.set(form, edits.set(edit, (edits.get(edit) ?? 0) + weight)));
  };
  for (const word of dictionary) vote(word, DICTIONARY_WEIGHT[word.upos === 'NOUN' ? 'noun' : 'other']);
  for (const word of treebank) vote(word, 1);

  const formsByLabel = new Map<number, EditedForm[]>();
  for (const [label, byForm] of votes) {
    formsByLabel.set(
      label,
      Array.from(byForm, ([form, edits]) => editedForm(form, commonest(edits, [...edits.keys()][0]))),
    );
  }
  // A known noun keeps its lemma even when the tagger mistakes its number.
  const [singular, plural] = ['Sing', 'Plur'].map((number) =>
    labelOf({ upos: 'NOUN', feats: `Number=${number}` }),
  );
  for (const { marked, edit } of formsByLabel.get(singular) ?? []) {
    if (votes.get(plural)?.has(marked.slice(WORD_START.length))) continue;
    formsByLabel.get(plural)?.push({ marked, edit, reach: marked.length - WORD_START.length });
  }

  const rules = new Map<number, string>();
  for (const [label, forms] of formsByLabel) addRules(rules, forms, firstRuleKey(label), 0, NO_EDIT);
  return packTable(rules);
}

function editedForm(form: string, edit: string): EditedForm {
  const removed = edit.split('\t')[1];
  // "is" becomes "be", but no other word that ends in "is" does.
  const isSuppletive = removed.length >= form.length;
  return { marked: WORD_START + form, edit, reach: isSuppletive ? form.length + 1 : removed.length };
}

/** `forms` share an ending of length `depth`, to which shorter rules give the edit `inherited`. */
function addRules(
  rules: Map<number, string>,
  forms: EditedForm[],
  key: number,
  depth: number,
  inherited: string,
): void {
  if (forms.every((form) => form.edit === inherited)) return;
  const witnesses = forms.filter(({ reach }) => reach <= depth);
  const counts = new Map<string, number>();
  for (const { edit } of witnesses) counts.set(edit, (counts.get(edit) ?? 0) + 1);
  // One word is too little evidence for an ending: its exception holds only where the whole word occurs.
  const isPremature =
    witnesses.length === 1 && depth < witnesses[0].marked.length - (depth >= SHORTEST_COMPOUND_HEAD ? 1 : 0);
  const edit = isPremature ? inherited : commonest(counts, inherited);
  if (edit !== inherited) rules.set(key, edit);

  const byCharacter = new Map<number, EditedForm[]>();
  for (const form of forms) {
    if (form.marked.length === depth) continue;
    const character = form.marked.charCodeAt(form.marked.length - depth - 1);
    const group = byCharacter.get(character);
    if (group) group.push(form);
    else byCharacter.set(character, [form]);
  }
  for (const [character, group] of byCharacter)
    addRules(rules, group, nextRuleKey(key, character), depth + 1, edit);
}

function commonest(counts: Map<string, number>, onTie: string): string {
  let best = onTie;
  for (const [edit, count] of counts) if (count > (counts.get(best) ?? 0)) best = edit;
  return best;
}
