import {
  ADJECTIVE,
  FINITE,
  GERUND,
  INFINITIVE,
  isCapitalised,
  LexiconBuilder,
  PARTICIPLE,
  PLURAL,
  SINGULAR,
} from './builder.ts';
import { readHunspell } from './hunspell.ts';

/** What a spelling dictionary's suffix flags mean. Each string is a set of flags. */
interface FlagMeanings {
  plural: string;
  gender: string;
  conjugation: string;
  /** Flags that derive a noun from another word. */
  derivation: string;
  /** The verb forms worth their space: written texts are mostly in the third person. */
  usefulVerbForm: RegExp;
}

export function iberianLexicon(packageName: string, meanings: FlagMeanings): LexiconBuilder {
  const lexicon = new LexiconBuilder();
  const { entries, suffixed } = readHunspell(packageName);
  for (const { stem, flags } of entries) {
    const formsBy = (set: string) =>
      flags.filter((flag) => set.includes(flag)).flatMap((flag) => suffixed(stem, flag));
    const [plurals, gendered, conjugated] = [meanings.plural, meanings.gender, meanings.conjugation].map(
      formsBy,
    );
    if (isCapitalised(stem)) {
      lexicon.read(stem, 'name');
    } else if (conjugated.length > 0) {
      lexicon.read(stem, 'infinitive');
      lexicon.inflect(stem, stem, INFINITIVE);
      for (const form of conjugated.filter((form) => meanings.usefulVerbForm.test(form))) {
        const label = form.endsWith('ndo') ? GERUND : /[aií]d[oa]s?$/.test(form) ? PARTICIPLE : FINITE;
        lexicon.read(form, label.feats);
        lexicon.inflect(form, stem, label);
      }
    } else {
      const kind = gendered.length > 0 ? 'gendered' : plurals.length > 0 ? 'nominal' : 'uninflected';
      for (const form of [stem, ...plurals, ...gendered]) {
        lexicon.read(form, form !== stem && form.endsWith('s') ? `${kind}-plural` : kind);
        if (kind !== 'uninflected') lexicon.inflect(form, stem, ADJECTIVE);
      }
      if (plurals.length > 0 || /[iu]s$/.test(stem)) lexicon.inflect(stem, stem, SINGULAR);
      for (const form of plurals) lexicon.inflect(form, stem, PLURAL);
    }
    for (const form of formsBy(meanings.derivation)) lexicon.read(form, 'nominal');
  }
  return lexicon;
}
