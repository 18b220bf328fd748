/** A sentence from words with one space between them. Each word's lemma is itself, and each is a noun. */
export function sentenceOf(forms, offset = 0) {
  let start = offset;
  return forms.map((form) => {
    const token = { form, lemma: form, upos: 'NOUN', tag: '', feats: '', relation: '', start, head: 0 };
    start += form.length + 1;
    return token;
  });
}
