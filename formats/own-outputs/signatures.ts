import { RULE_FIELDS } from '../../core/terms/rules/rule.ts';
import { compareText } from '../../core/text/compare.ts';

/**
 * How each of our tables begins: its headings, and after `>` its first cells where those are too common to tell.
 * Further columns may follow `…`.
 */
const TABLES: Record<string, string[]> = {
  'a term list': [
    'term,score,frequency,documents,variants,isName,context…',
    'term,score,frequency,documents,variants',
  ],
  'a glossary': [
    'source,target,score,probability,frequency,inconsistent,alternatives…',
    'LANGUAGES,score,inconsistent in,alternatives…',
  ],
  'a termbase': ['ID,Version,TERM…', 'ID,Version,Language,Term…'],
  'a memory': [
    'source,target,confidence,status,source document,target document…',
    'confidence,source,target',
  ],
  'a concordance': ['left,match,right,document,offset', 'file,start,end,text,term'],
  'a list of counts': [
    'ngram,frequency,documents',
    'text,frequency,documents',
    'document,word,score,tf,df,idf',
    'word,df,savedAt',
    'word,df,idf,status,savedAt',
  ],
  'a report': [
    'kind,name,value>measure',
    'file,segment,kind,source,expected,found…',
    'measure,value>listed',
    'query,entry,mismatches,queryEnd,entryStart,entryEnd',
    'file,tagset,tokens,unknown',
    'tag,tagset,upos,feats,interset',
    'number,id,nodes,sentence',
    'node,lemma,frame,assigned,elements,example',
    'id,type,corpus,status,progress,warnings,created,error',
    'id,name,size,status,language,error',
    'name,language,documents,words,updatedAt',
    'name,language,terms,updatedAt',
    'name,entries,languages,corpora,updatedAt',
    'file,change,entry,language,term,field,in termbase,in file',
    'id,createdAt,author,summary,corpus,undoneBy',
    'name,source,target,entries,tokens,origin,createdAt',
    'name,documents,corpus,fetcher,idfType…',
    'name,source,cron,timeZone,days,dryRun…',
    'startedAt,tick,days,dryRun…',
    'source,target,rank,sourceCount,targetCount',
  ],
};

/** Of a term list that is lined up for a terminal, before any that flags add. */
const TERMINAL_COLUMNS = 5;

export function tableKind(headings: string[], firstRow: unknown[] = []): string | undefined {
  const header = headings
    .join(',')
    .replace(/^(ID,Version),Term \[[\w-]+\]/, '$1,TERM')
    .replace(/^([a-z]{2,3}(-\w+)*,){3,}(?=score,)/, 'LANGUAGES,');
  const matches = (signature: string): boolean =>
    signature.endsWith('…')
      ? `${header},`.startsWith(`${signature.slice(0, -1)},`)
      : signature === header || signature === `${header}>${firstRow[0]}`;
  return Object.keys(TABLES).find((kind) => TABLES[kind].some(matches));
}

function textTableKind(lines: string[]): string | undefined {
  const record = /^(?:\[\n {2})?(\{".*\}),?\n/.exec(`${lines[0]}\n${lines[1]}\n`)?.[1];
  if (record) {
    try {
      const row: object = JSON.parse(record);
      return tableKind(Object.keys(row), Object.values(row));
    } catch {
      return undefined;
    }
  }
  const isAligned = /^─[─ ]+$/.test(lines[1] ?? '');
  const [headings, firstRow] = [lines[0], lines[isAligned ? 2 : 1]].map((line = '') =>
    line.trim().split(isAligned ? / {2,}/ : /[\t,;]/),
  );
  // A long header tells a table that a spreadsheet has saved in its own way. A short one must be just as we write it.
  const isAsWritten = [headings.join('\t'), `\ufeff${headings.join(',')}\r`].includes(lines[0]);
  if (isAligned) return tableKind(headings, firstRow) ?? tableKind(headings.slice(0, TERMINAL_COLUMNS));
  return isAsWritten || headings.length > TERMINAL_COLUMNS ? tableKind(headings, firstRow) : undefined;
}

/** Falling counts with many ties, each in order: more than a numbered list or a recipe shows by chance. */
function areCountedLines(lines: string[]): boolean {
  let ties = 0;
  let [lastCount, lastText] = [Number.POSITIVE_INFINITY, ''];
  for (const line of lines) {
    const [, count, text] = /^([1-9]\d*) (\S[^\t]*)$/.exec(line) ?? [];
    if (!text || Number(count) > lastCount) return false;
    if (Number(count) === lastCount && compareText(lastText, text) >= 0) return false;
    if (Number(count) === lastCount) ties++;
    [lastCount, lastText] = [Number(count), text];
  }
  return ties >= 8;
}

/** TreeTagger's lines, in sentences that are too short to be anything but terms. */
function areTaggedTerms(lines: string[]): boolean {
  const terms = lines.filter((line) => line === '.\tSENT\t.').length;
  return terms >= 10 && lines.length <= 3.5 * terms && everyLine(/^[^\t]+\t[^\t]+\t[^\t]+$/)(lines);
}

/** A person's note takes the place of the figures in some lines. */
function isOmegaTGlossary(lines: string[]): boolean {
  return (
    lines.filter((line) => /^[^\t]+\t[^\t]+\t\d+%, \d+×(, inconsistent)?$/.test(line)).length >
    lines.length / 2
  );
}

function everyLine(pattern: RegExp): (lines: string[]) => boolean {
  return (lines) => lines.length > 0 && lines.every((line) => pattern.test(line));
}

/** A format is known by its start, or by the shape of its lines. */
const FORMATS: [kind: string, sign: RegExp | ((lines: string[]) => boolean)][] = [
  ['a termbase', /^<\?xml.{0,3000}<sourceDesc><p>Extracted with termloom<\/p>/s],
  ['a termbase', /^<\?xml[^>]*>\s*<tmx [^>]*>\s*<header [^>]*o-tmf="termloom termbase"/],
  ['a termbase', /^@prefix skos: .*\n@prefix : <urn:termloom:/],
  ['a term list', /^<\?xml[^>]*>\n<!DOCTYPE TERM_EXTRACTION_RESULTS SYSTEM "yatea\.dtd">\n/],
  ['a term list', /^# Inflected form\tFrequency\tDDW\n/],
  ['a term list', /^termloom map\0/],
  ['a term list', everyLine(/^\(.*<=H>[^\t]*(\t[^\t]*){4}$/)],
  ['a term list', areTaggedTerms],
  ['a memory', /^<\?xml[^>]*>\s*<tmx [^>]*>\s*<header [^>]*o-tmf="termloom alignment"/],
  ['a list of sentence links', everyLine(/^\[[\d, ]*\]:\[[\d, ]*\]$/)],
  ['a glossary', isOmegaTGlossary],
  ['a dictionary', /^use utf8;\n\$a = \{\n/],
  ['a dictionary', /^\{"(?:[^"\\]|\\.)*":\{"count":[\d.]+,"trans":\{/],
  ['a dictionary', /^SQLite format 3\0.*CREATE TABLE trans \(w, t, p REAL\)/s],
  ['a dictionary', everyLine(/^[^\t]+\t([^\t]+)\t\1 \d+%$/)],
  [
    'a list of word links',
    (lines) => everyLine(/^(\d+-\d+ ?)*$/)(lines) && lines.some((line) => /^0-/.test(line)),
  ],
  ['a log of rules', everyLine(new RegExp(`^[^\t]*\t(${RULE_FIELDS.join('|')})\t.+$`))],
  ['a list of counts', areCountedLines],
  ['a report', /^<!DOCTYPE html>.{0,200}<meta name="generator" content="termloom check">/s],
  [
    'a report',
    /^<\?xml[^>]*>\n<testsuites name="termloom check"|^\{.{0,300}"driver": \{\s+"name": "termloom"/s,
  ],
  ['a report', /^contribution +\d\.\d{4} {2}[\d,]+ of [\d,]+ terms are used\n/],
  ['a report', /^\{\n {2}"measures": \{\n {4}"contribution": /],
  ['a report', /^\{"id":.*,"eParents":\[.*,"eChildren":\[/],
  ['a dictionary', /^.+\n\t<kref>.*<\/kref> \(\d+%\)\n\n\n|^StarDict's dict ifo file\n/],
  [
    'a drawing',
    /^<svg [^>]* role="img" font-family="Helvetica, Arial, sans-serif" font-size="\d+">\s*<title>/,
  ],
  ['a model', /^termloom-tagger \d+\n|^\{"format":"termloom ranker"/],
  ['tagged text', /^<\?xml[^>]*>\n<NAF [^>]*>\n {2}<nafHeader><fileDesc\/><\/nafHeader>\n {2}<raw>/],
  ['an empty result', /^\[\]\n$/],
];

/** What kind of our outputs begins with this text, if any. */
export function textKind(head: string): string | undefined {
  // The last line is empty, or cut short.
  const lines = head.split('\n').slice(0, -1);
  return (
    textTableKind(lines) ??
    FORMATS.find(([, sign]) => (sign instanceof RegExp ? sign.test(head) : sign(lines)))?.[0]
  );
}

/** The document that `termloom tag` made this CoNLL-U from. */
export function taggedDocument(head: string): string | undefined {
  return /^# newdoc id = (.+)\n# sent_id = 1\n# text = /.exec(head)?.[1];
}
