import { LanguageTally, SAMPLE_CHARACTERS } from '../../core/languages/passages.ts';
import { readPassages } from '../../formats/documents/read.ts';
import { kindOfFile } from '../../formats/file-kinds/recognise.ts';
import type { TaskContext } from '../contract/definition.ts';
import type { Inspection } from './inspection.ts';
import { causeOf, textOf } from './read-documents.ts';
import { relatedFile } from './related-file.ts';

const MAX_DOCUMENTS = 30;
/** With this much text in a second language, the documents probably come with their translations. */
const TRANSLATION_SHARE = 0.7;

export async function inspectDocuments({
  documents: store,
  suspect,
  culprits,
}: TaskContext<unknown>): Promise<Inspection> {
  const documents: Inspection['documents'] = [];
  const sizes = new Map<string, number>();
  for (const document of await store.list(MAX_DOCUMENTS)) {
    if (culprits.includes(document.id)) continue;
    await suspect(document.id);
    const file = store.open(document);
    const options = {
      ...document.settings,
      warn: () => {},
      sibling: (path: string) => relatedFile(store, document.name, path),
    };
    try {
      let sample = '';
      for await (const passage of readPassages(file, options)) {
        sample += `${textOf(passage)}\n`;
        if (sample.length >= SAMPLE_CHARACTERS) break;
      }
      const tally = new LanguageTally();
      tally.add(sample.slice(0, SAMPLE_CHARACTERS));
      const language = (await tally.main())?.language ?? null;
      if (language) sizes.set(language, (sizes.get(language) ?? 0) + sample.length);
      const isBilingual = (await kindOfFile(file)) === 'memory';
      documents.push({ id: document.id, language, isBilingual, error: null });
    } catch (error) {
      documents.push({ id: document.id, language: null, error: causeOf(error, document.name) });
    }
  }
  const [first, second] = [...sizes.values()].sort((a, b) => b - a);
  return {
    languages: [...sizes].sort((a, b) => b[1] - a[1]).map(([language]) => language),
    isBilingual: documents.some(({ isBilingual }) => isBilingual) || second >= first * TRANSLATION_SHARE,
    documents,
  };
}
