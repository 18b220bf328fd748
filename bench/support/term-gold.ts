// Texts with gold terms, and how the library's list compares with them.
import { join } from 'node:path';
import { packagePath } from '../../formats/io/package-path.ts';
import { Corpus, evaluate, fileAt, fileOf, type InputFile, readTermList } from '../../library/index.ts';
import { GOLD_MEMORIES, type GoldMemory, spacedWords } from './glossary-gold.ts';
import { DATA } from './workspace.ts';

export interface GoldTexts {
  language: string;
  /** A path, or the text itself. */
  texts: string | InputFile;
  gold: string[];
  /** False where the gold list holds no names, so that ours must hold none. */
  names?: boolean;
}

function onDisk(language: string, texts: string, list: string): () => Promise<GoldTexts> {
  return async () => ({ language, texts, gold: await readTermList(fileAt(list)) });
}

function published(language: string, folder: string, list: string): () => Promise<GoldTexts> {
  return onDisk(language, join(DATA, folder, 'texts'), join(DATA, folder, list));
}

function withoutNames(language: string, folder: string): () => Promise<GoldTexts> {
  return async () => ({ ...(await published(language, `terms/${folder}`, 'terms.txt')()), names: false });
}

/** The translations, with those terms of the gold glossary that occur in them. */
function targetSide({ target, segments, terms }: GoldMemory): GoldTexts {
  const text = segments.map(([, translation]) => translation).join('\n\n');
  const words = spacedWords(text);
  const gold = terms.map(([, term]) => term).filter((term) => words.includes(spacedWords(term)));
  return { language: target, texts: fileOf('translations.txt', text), gold };
}

export const ACTER_DOMAINS = ['corp', 'equi', 'wind'];
export const ACTER_LANGUAGES = ['en', 'fr', 'nl'];

const fixture = (name: string) => packagePath('test', 'fixtures', 'gold', name);

export const GOLD_TEXTS: Record<string, () => Promise<GoldTexts>> = {
  ...Object.fromEntries(
    ACTER_LANGUAGES.flatMap((language) =>
      ACTER_DOMAINS.map((domain) => [
        `${language} ${domain}`,
        published(language, `acter/${language}/${domain}`, 'terms_nes.tsv'),
      ]),
    ),
  ),
  'en GENIA': published('en', 'genia', 'terms.tsv'),
  'it waste': withoutNames('it', 'it-waste'),
  'sl biomechanics': withoutNames('sl', 'sl-biomechanics'),
  'sl chemistry': withoutNames('sl', 'sl-chemistry'),
  'pt TICO-19': async () => targetSide(await GOLD_MEMORIES['en-pt TICO-19']()),
  'de SAP': async () => targetSide(await GOLD_MEMORIES['en-de SAP']()),
  'es winemaking': onDisk('es', fixture('winemaking.es.txt'), fixture('winemaking.es-terms.txt')),
  'en heat pumps': onDisk('en', packagePath('examples', 'corpus'), fixture('heat-pumps.en-terms.txt')),
};

/** Scores the list of `extract --by form`, down to its cut-off. Shares are in percent. */
export async function scoreTerms({ language, texts, gold, names }: GoldTexts) {
  const corpus = await Corpus.read([texts], { language });
  const list = async (top?: number) =>
    (await corpus.terms({ forms: true, names, top })).map(({ term }) => term);
  const kept = await list();
  const result = evaluate(kept, gold);
  const first = kept.length >= 100 ? result : evaluate(await list(100), gold);
  return {
    gold: result.gold,
    kept: result.listed,
    precision: 100 * result.precision,
    recall: 100 * result.recall,
    f1: 100 * result.f1,
    first100: 100 * first.precisionAt(100),
  };
}
