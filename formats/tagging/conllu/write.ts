import type { ConlluSentence, ConlluWord } from './sentence.ts';

/** A sentence as CoNLL-U, with the blank line that ends it. */
export function formatConllu({ comments, words, multiwordTokens, emptyNodes }: ConlluSentence): string {
  let text = comments.map((comment) => `# ${comment.replace(/[\r\n]+/g, ' ')}\n`).join('');
  for (let id = 0; id <= words.length; id++) {
    for (const token of multiwordTokens) if (token.first === id) text += line(`${id}-${token.last}`, token);
    if (id > 0) text += line(String(id), words[id - 1]);
    let count = 0;
    for (const node of emptyNodes) if (node.after === id) text += line(`${id}.${++count}`, node);
  }
  return `${text}\n`;
}

function line(id: string, { form, lemma, upos, xpos, feats, head, deprel, deps, misc }: ConlluWord): string {
  const columns = [id, form, lemma, upos, xpos, feats, String(head ?? ''), deprel, deps, misc];
  return `${columns.map((column) => column.replace(/[\t\r\n]+/g, ' ') || '_').join('\t')}\n`;
}
