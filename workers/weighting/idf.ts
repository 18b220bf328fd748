import { inverseDocumentFrequency } from '../../core/df/idf.ts';
import type { Candidate } from '../../core/terms/candidate.ts';
import { compareText } from '../../core/text/compare.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { TermOptions } from '../extraction/options.ts';

/**
 * When TF-IDF ranks against a DF source, that source's IDF. A phrase that it lacks gets that of its rarest word,
 * and a word that it lacks counts as being in no document.
 */
export async function sourceIdf(
  context: TaskContext<TermOptions>,
  unordered: readonly Candidate[],
): Promise<((form: string) => number) | undefined> {
  const { options } = context;
  if (options.dfSource === undefined || options.ranker !== 'tf-idf') return undefined;
  const { referenceFrequencies } = await import('../df/reference.ts');
  const candidates = unordered.toSorted((a, b) => b.frequency - a.frequency || compareText(a.form, b.form));
  const forms = [...new Set(candidates.flatMap(({ form }) => [form, ...form.split(' ')]))];
  const { documents, idfType, frequencies } = await referenceFrequencies(context, options.dfSource, forms);
  const known = new Map(forms.map((form, i) => [form, frequencies[i]]));
  return (form) => {
    const df = known.get(form) ?? Math.min(...form.split(' ').map((word) => known.get(word) ?? 0));
    return inverseDocumentFrequency(df, documents, idfType);
  };
}

/** The same from what the source holds already. Rare candidates are too many to fetch. */
export function storedIdf(
  context: TaskContext<TermOptions>,
  groups: Candidate[][],
): ReturnType<typeof sourceIdf> {
  return sourceIdf(
    { ...context, fetchFrequencies: undefined },
    context.options.dfSource ? groups.flat() : [],
  );
}
