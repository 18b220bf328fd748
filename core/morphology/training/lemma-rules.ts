import { type PackedTable, packTable } from '../hash-index.ts';
import { editBetween, NO_EDIT } from '../lemma-edit.ts';
import { firstRuleKey, lemmaSpelling, nextRuleKey, WORD_START } from '../lemmatiser.ts';

export interface LemmaExample {
  form: string;
  lemma: string;
  label: number;
  weight: number;
}

interface EditedForm {
  marked: string;
  edit: string;
  /** The length of the shortest ending that may carry the edit. */
  reach: number;
}

/** Learns, for each label, the fewest ending rules that give every form its commonest lemma. */
export function learnLemmaRules(examples: Iterable<LemmaExample>): PackedTable<string> {
  const votes: Map<string, Map<string, number>>[] = [];
  for (const { form, lemma, label, weight } of examples) {
    votes[label] ??= new Map();
    const spelling = lemmaSpelling(form);
    const edits = votes[label].get(spelling) ?? new Map<string, number>();
    const edit = editBetween(spelling, lemmaSpelling(lemma));
    votes[label].set(spelling, edits.set(edit, (edits.get(edit) ?? 0) + weight));
  }
  const rules = new Map<number, string>();
  votes.forEach((byForm, label) => {
    const forms = Array.from(byForm, ([form, edits]) => editedForm(form, commonest(edits, NO_EDIT)));
    addRules(rules, forms, firstRuleKey(label), 0, NO_EDIT);
  });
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
  const counts = new Map<string, number>();
  for (const { edit, reach } of forms) if (reach <= depth) counts.set(edit, (counts.get(edit) ?? 0) + 1);
  // One word is too little evidence for an ending: its exception holds only where the whole word occurs.
  const isPremature =
    forms.length === 1 && depth < forms[0].marked.length - (forms[0].marked.length > 5 ? 1 : 0);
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
