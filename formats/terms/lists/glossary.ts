import { InputError } from '../../../core/errors.ts';
import { primaryLanguage } from '../../../core/text/language-code.ts';
import type { InputFile } from '../../io/input-file.ts';
import { readRecords } from '../../tables/records.ts';
import type { TableOptions } from '../../tables/sheet.ts';
import { readJsonFields } from './json.ts';
import { termFileKind } from './kind.ts';
import { readTermbase } from './termbase.ts';

export interface GlossaryOptions extends TableOptions {
  /** Language codes, which pick the columns of a table or the terms of a termbase. */
  source?: string;
  target?: string;
}

type TermPair = [source: string, target: string];

async function termbasePairs(file: InputFile, options: GlossaryOptions): Promise<TermPair[]> {
  const wanted = [options.source, options.target].map((code) => code && primaryLanguage(code));
  const { languages, concepts } = await readTermbase(file, wanted, options);
  const others = languages.filter((language) => !wanted.includes(language));
  const [source, target] = wanted.map((code) => code ?? others.shift());
  if (!source || !target || (others.length > 0 && wanted.includes(undefined))) {
    const reason = `has terms in ${languages.join(', ') || 'no language'}; name two languages with --source and --target`;
    throw new InputError(reason, { file: file.name });
  }
  return concepts.flatMap((concept) =>
    (concept.get(source) ?? []).flatMap((term) =>
      (concept.get(target) ?? []).map((other): TermPair => [term, other]),
    ),
  );
}

/** The pairs of a bilingual table or termbase, normalised. A term without a translation is left out. */
export async function readGlossary(file: InputFile, options: GlossaryOptions = {}): Promise<TermPair[]> {
  const kind = await termFileKind(file, options);
  if (kind === 'tbx') return termbasePairs(file, options);
  const pairs: TermPair[] = [];
  if (kind === 'json') {
    for await (const [source, target] of readJsonFields(file, ['source', 'target'], options))
      pairs.push([source, target]);
  } else {
    const columns = {
      source: { headings: ['source term', 'source', 'term'], language: options.source },
      target: { headings: ['target term', 'target', 'translation'], language: options.target },
    };
    for await (const { values } of readRecords(file, columns, options))
      pairs.push([values.source, values.target]);
  }
  return pairs.filter(([source, target]) => source !== '' && target !== '');
}
