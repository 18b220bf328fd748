import type { Language } from '../../languages/language.ts';
import type { Vocabulary } from '../../tagging/vocabulary.ts';
import { compareText } from '../../text/compare.ts';
import { rewordAnalysis, wordsOfAnalysis } from '../analysis.ts';
import type { Candidate } from '../candidate.ts';
import { routingHash } from './keys.ts';

/**
 * The tagger guesses the lemma of each form of an unknown word apart, and one wrong guess splits a term in two. This
 * gives each form, of its possible lemmas, the one that accounts for most forms in the corpus. Only candidates with
 * the same route bear witness for each other, since those meet however many partitions there are. Returns those that it changed.
 */
export function chooseAttestedLemmas(
  candidates: readonly Candidate[],
  language: Language,
  vocabulary: Vocabulary,
): Candidate[] {
  const routes = new Map<number, Candidate[]>();
  for (const candidate of candidates) {
    const route = routingHash(candidate.form, language);
    const others = routes.get(route);
    if (others) others.push(candidate);
    else routes.set(route, [candidate]);
  }
  const possible = new Map<string, readonly string[]>();
  const guessesFor = (form: string) => {
    const lemmas = possible.get(form) ?? (vocabulary.knows(form) ? [] : vocabulary.lemmasOf(form));
    possible.set(form, lemmas);
    return lemmas;
  };
  return [...routes.values()].flatMap((together) =>
    together.length > 1 ? reconcile(together, language, guessesFor) : [],
  );
}

function reconcile(
  candidates: Candidate[],
  { lowerCase }: Language,
  guessesFor: (form: string) => readonly string[],
): Candidate[] {
  const analysed = candidates.map((candidate) => {
    const words = wordsOfAnalysis(candidate.analysis);
    // A word with a tag of its own came tagged, and an acronym has no paradigm.
    const guessed = words.filter(
      ({ form, upos, tag }) =>
        (upos === 'NOUN' || upos === 'ADJ') &&
        tag === '' &&
        /^\p{L}[\p{Ll}-]+$/u.test(form) &&
        guessesFor(lowerCase(form)).length > 0,
    );
    return { candidate, words, guessed };
  });

  const witnesses = new Map<string, { possible: Set<string>; chosen: Set<string> }>();
  const witnessesOf = (lemma: string) => {
    const found = witnesses.get(lemma) ?? { possible: new Set<string>(), chosen: new Set<string>() };
    witnesses.set(lemma, found);
    return found;
  };
  for (const word of analysed.flatMap(({ guessed }) => guessed)) {
    const form = lowerCase(word.form);
    for (const lemma of [word.lemma, ...guessesFor(form)]) witnessesOf(lemma).possible.add(form);
    witnessesOf(word.lemma).chosen.add(form);
  }
  const byEvidence = (a: string, b: string) => {
    const [first, second] = [witnessesOf(a), witnessesOf(b)];
    return (
      second.possible.size - first.possible.size ||
      second.chosen.size - first.chosen.size ||
      Number(second.possible.has(b)) - Number(first.possible.has(a)) ||
      compareText(a, b)
    );
  };

  return analysed.flatMap(({ candidate, words, guessed }) => {
    for (const word of guessed) {
      // A lemma that the tagger chose for no form would as often join two words as mend one.
      const rivals = guessesFor(lowerCase(word.form)).filter((lemma) => witnessesOf(lemma).chosen.size > 0);
      [word.lemma] = [word.lemma, ...rivals].sort(byEvidence);
    }
    const analysis = guessed.length > 0 ? rewordAnalysis(candidate.analysis, words) : candidate.analysis;
    if (analysis === candidate.analysis) return [];
    candidate.analysis = analysis;
    return [candidate];
  });
}
