import type { Span } from '../token.ts';

/** A file's language is not known while it is read, so these are the headings of all. */
const HEADING = new RegExp(
  `^(?:[\\dIVXA-Z]{1,4}[.\\d]* )?(?:${[
    'references?|bibliography|(?:works|literature|references) cited|further reading|external links|sources',
    'références(?: bibliographiques)?|bibliographie|liens externes|literatur(?:verzeichnis|hinweise)?',
    'quellen(?:verzeichnis)?|einzelnachweise|weblinks|literatuur(?:lijst)?|referenties|bronnen|bibliografie',
    'bibliograf[ií]a|refer[eê]ncias(?: bibliográficas)?|riferimenti(?: bibliografici)?|literat[uú]ra(?: in viri)?',
    'viri(?: in literatura)?|piśmiennictwo|referenser|litteratur(?:liste)?|referencer|referanser|lähteet|kaynak(?:ça|lar)',
    'daftar pustaka|βιβλιογραφία|(?:список )?л[иі]тератур[аыи]|参考文献|參考文獻|참고 ?문헌',
  ].join('|')}) ?:?$`,
  'iu',
);

const YEAR = /(?<![\d.,/-])(?:1[89]|20)\d\d[a-z]?(?![\d%])/;
const NAME = "\\p{Lu}[\\p{L}'-]+";

/** Each is rare in prose, and usual in an entry. */
const SIGNS = [
  // "Smith, J.", "J. Smith,", "Smith JA,"
  new RegExp(
    `^(?:\\[[^\\]]{1,12}\\] |\\d{1,3}\\.? )?(?:(?:\\p{Ll}{2,3} )?${NAME},? \\p{Lu}(?:\\.|\\p{Lu}{0,2}[,.;:] )|(?:\\p{Lu}\\.[ -]?)+${NAME}(?:[,.:]| and | &))`,
    'u',
  ),
  /^\[[\w+ .-]{1,12}\] \p{Lu}/u,
  /[.,] \(?(?:1[89]|20)\d\d[a-z]?\)?[.;:](?: ?[\p{Lu}\d"]|$)|\p{L}\.? \((?:1[89]|20)\d\d[a-z]?\)[.:] /u,
  /\b(?:pp?|S|str|ss)\. ?\d+ ?[-–]+ ?\d|\bpages \d+ ?[-–]+ ?\d|\d ?\(\d{1,2}\)[:,] ?\d|\d: ?\d+[-–]\d/,
  /\b(?:[Vv]ol|Bd|Jg|[Ee]ds?|Hrsg|Aufl)\.|\bIn:? (?:Proc|Advances)|\b(?:Proceedings of|Journal of|Press|Verlag|Springer|Elsevier|Wiley)\b/,
  /\b(?:doi|DOI|ISBN|ISSN|arXiv|PMID|Retrieved|Accessed|Archived from)\b/,
];

export function isReferenceHeading(line: string): boolean {
  return line.length < 40 && HEADING.test(line);
}

/** Under these headings stand only other works, whose entries need have no author or year. */
const OTHER_WORKS =
  /^(?:external links|further reading|liens externes|weblinks|externe links?|enlaces externos|collegamenti esterni|ligações externas|linki zewnętrzne|externa länkar|外部链接|外部リンク)$/iu;

export function headsOtherWorks(heading: string): boolean {
  return OTHER_WORKS.test(heading);
}

/** How many signs of a bibliography's entry a line has. */
export function referenceSigns(line: string): number {
  if (!YEAR.test(line) && !/doi|ISBN|^\[/.test(line)) return 0;
  const signs = 1 + SIGNS.filter((sign) => sign.test(line)).length;
  // A long paragraph can mention all of these. A run of entries has them throughout.
  const years = line.length > 600 ? line.split(YEAR).length - 1 : 1;
  return line.length > 600 && (years < line.length / 300 || line.split('.').length < line.length / 50)
    ? 0
    : signs;
}

const AUTHORS = `(?:\\p{Ll}{2,3} )?${NAME}(?:, ${NAME}){0,6}(?:,? (?:et al\\.?|u\\. ?a\\.|(?:and|&|und|et|en|y|e|i|in|и) ${NAME}))`;
const DATE = '(?:1[89]|20)\\d\\d[a-z]?';
const CITATION = new RegExp(
  [
    // "(Smith and Jones, 2019; Lee 2020, p. 3)"
    `[(\\[](?:[\\p{Ll}., ]{2,12} )?(?:${AUTHORS}|${NAME}(?:,? ${NAME}){0,2}),? ${DATE}(?:[,;:][^()[\\]]{0,300})?[)\\]]`,
    // "Smith et al.", "Smith and Jones (2019)"
    `${NAME} et al\\b\\.?`,
    `(?:${AUTHORS}|${NAME}) [(\\[]${DATE}(?:[,;:][^()]{0,20})?[)\\]]`,
    '\\[\\d{1,3}(?:[,–-] ?\\d{1,3})*\\]',
  ].join('|'),
  'gu',
);

export function citationsIn(line: string): Span[] {
  if (!/\d[a-z]?[)\],;:]|et al/.test(line)) return [];
  return [...line.matchAll(CITATION)].map(({ 0: text, index }) => ({ from: index, to: index + text.length }));
}
