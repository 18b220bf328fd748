const FEATURES = {
  Case: 'Nom Gen Dat Acc Loc Ins Ine Par',
  Gender: 'Masc Fem Neut Com',
  Number: 'Sing Plur',
  Definite: 'Def Ind',
  VerbForm: 'Part Fin',
};
const TAGS = { N: 'NOUN', A: 'ADJ', V: 'VERB', P: 'PROPN', p: 'ADP', d: 'DET' };

/** An analysis from words written "form/lemma/N.Gen.Plur". An empty lemma is the form, and a bare word a preposition. */
export function analysisOf(text) {
  return text
    .split(' ')
    .map((word) => {
      const [form, lemma = '', tags = 'p'] = word.split('/');
      const [tag, ...values] = tags.split('.');
      const feats = Object.entries(FEATURES).flatMap(([name, all]) =>
        values.filter((value) => all.split(' ').includes(value)).map((value) => `${name}=${value}`),
      );
      return [form, lemma, TAGS[tag], '', feats.join('|')].join('\t');
    })
    .join('\n ');
}
