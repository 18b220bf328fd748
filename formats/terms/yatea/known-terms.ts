import { normaliseLine } from '../../../core/text/normalise.ts';
import type { InputFile } from '../../io/input-file.ts';
import { readLines, readTextHead } from '../../io/text/decode.ts';
import { rootElement } from '../../io/text/recognise.ts';
import { parseTreeTaggerLine } from '../../tagging/treetagger.ts';
import { readTermList, type TermListOptions } from '../lists/read.ts';
import { YATEA_ROOT } from './elements.ts';
import { readYatea } from './read.ts';

const TERM_END = /^[^\t\n]+\tSENT(\t|$)/m;
const TITLE_OR_COMMENT = /^[#`]|\s/;
/** YaTeA puts a space between all tokens, also in "d' eau" and "Crohn 's". */
const CLITIC_SPACE = /(?<=(?:(?:^| )\p{L}|qu)') | (?='s(?: |$))/giu;

/** YaTeA's testified terms: TreeTagger's lines, with a sentence end after each term. */
async function readTestifiedTerms(file: InputFile, options: TermListOptions): Promise<string[]> {
  const terms = [''];
  for await (const text of readLines(file, options)) {
    const line = parseTreeTaggerLine(text);
    if (line.kind !== 'token' || (line.tag === '' && TITLE_OR_COMMENT.test(line.form))) continue;
    if (line.tag === 'SENT') terms.push('');
    else terms[terms.length - 1] += `${line.form} `;
  }
  return terms;
}

async function readYateaTerms(file: InputFile, options: TermListOptions): Promise<string[]> {
  const terms: string[] = [];
  for await (const { form, isTerm } of readYatea(file, options)) if (isTerm) terms.push(form);
  return terms;
}

/** As `readTermList`, and also from YaTeA's testified terms and from its XML, without what is dismissed. */
export async function readKnownTerms(file: InputFile, options: TermListOptions = {}): Promise<string[]> {
  // What is not text may be a workbook; if not, `readTermList` says what is wrong with it.
  const head = await readTextHead(file, options).catch(() => '');
  const isXml = rootElement(head) === YATEA_ROOT;
  if (!isXml && !TERM_END.test(head)) return readTermList(file, options);
  const terms = await (isXml ? readYateaTerms : readTestifiedTerms)(file, options);
  return terms.map((term) => normaliseLine(term).replace(CLITIC_SPACE, '')).filter(Boolean);
}
