// The termbases of tools that hold many languages in a form of their own.
import {
  type Level,
  type LevelName,
  PROPERTIES,
  propertyOf,
  sectionOf,
  shown,
} from '../../../core/termbases/differences.ts';
import { type Entry, isPermitted, type Term, termsIn } from '../../../core/termbases/entry.ts';
import { gather } from '../../exports/gather.ts';
import { exportRows } from '../../exports/rows.ts';
import { escapeAttribute } from '../../io/xml/escape.ts';
import { element, group } from '../../io/xml/lines.ts';
import { definitionIn } from './pairs.ts';
import { headingOf } from './table.ts';
import { delimitedLine, type Writing, type Written } from './writing.ts';

const MEMOQ_LANGUAGES: Record<string, string | undefined> = {
  zh: 'Chinese_PRC',
  'zh-CN': 'Chinese_PRC',
  'zh-Hans': 'Chinese_PRC',
  'zh-Hant': 'Chinese_Taiwan',
};
const MEMOQ_GRAMMAR = /^(noun|verb|adjective|adverb|masculine|feminine|neuter)$/;
const CROWDIN_STATUSES = { preferred: 'PREFERRED', admitted: 'ADMITTED', forbidden: 'NOT_RECOMMENDED' };

/** Such as "English (United States)". */
function nameOf(tag: string): string {
  try {
    return new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' }).of(tag) ?? tag;
  } catch {
    return tag;
  }
}

/** Those of this very tag, the preferred first. */
function ownTerms(entry: Entry, language: string): Term[] {
  return termsIn({ sections: entry.sections.filter((section) => section.language === language) }, language);
}

function termInfo(term: Term): string {
  const grammar = [term.partOfSpeech, term.gender].flatMap((value = '') =>
    MEMOQ_GRAMMAR.test(value) ? headingOf(value) : [],
  );
  return [
    term.caseSensitive ? 'CaseSense' : 'CasePermissive',
    'HalfPrefix',
    ...(isPermitted(term) ? [] : ['NonTerm']),
    ...grammar,
  ].join(';');
}

export function writeForMemoQ({ entries, languages, omissions }: Writing): Written {
  const most = languages.map((tag) =>
    entries.reduce((count, entry) => Math.max(count, ownTerms(entry, tag).length), 1),
  );
  const perTerm = (i: number, cells: (index: number) => (string | undefined)[]) =>
    Array.from({ length: most[i] }, (_, index) => cells(index)).flat();
  const headings = languages.flatMap((tag, i) => {
    const name = MEMOQ_LANGUAGES[tag] ?? nameOf(tag).replace(/[(),]/g, '').replaceAll(' ', '_');
    return [`${name}_Def`, ...perTerm(i, () => [name, 'Term_Info', 'Term_Example'])];
  });
  function* lines(): Generator<string> {
    yield `\ufeff${delimitedLine('csv', ['Entry_ID', 'Entry_Subject', 'Entry_Domain', 'Entry_Note', ...headings])}`;
    for (const [number, entry] of entries.entries()) {
      const cells = languages.flatMap((tag, i) => {
        const terms = ownTerms(entry, tag);
        const definition = sectionOf(entry, tag)?.definition ?? (i === 0 ? definitionIn(entry) : undefined);
        return [
          definition,
          ...perTerm(i, (index) => [
            terms[index]?.text,
            terms[index] && termInfo(terms[index]),
            terms[index]?.context,
          ]),
        ];
      });
      yield delimitedLine('csv', [String(number), entry.subject, '', entry.note, ...cells]);
    }
  }
  omissions.addFields(entries, [
    'status',
    'partOfSpeech',
    'gender',
    'caseSensitive',
    'context',
    'definition',
    'subject',
    'note',
  ]);
  return { entries: entries.length, chunks: () => gather(lines()) };
}

export function writeCrowdinTable({ format, entries, languages, omissions }: Writing): Written {
  const perLanguage = ['term', 'description', 'partOfSpeech', 'status'];
  const headings = [
    ...languages.flatMap((tag) => perLanguage.map((name) => `${name}_${tag}`)),
    'conceptDefinition',
    'conceptSubject',
    'conceptNote',
  ];
  const rows = entries.map((entry) => {
    const cells = languages.flatMap((tag) => {
      const [term, ...synonyms]: (Term | undefined)[] = ownTerms(entry, tag);
      for (const synonym of synonyms)
        omissions.add('synonyms, which its TBX would hold', synonym?.text ?? '');
      const partOfSpeech = term?.partOfSpeech && headingOf(term.partOfSpeech).toLowerCase();
      return [
        term?.text,
        sectionOf(entry, tag)?.definition,
        partOfSpeech,
        term?.status && CROWDIN_STATUSES[term.status],
      ];
    });
    return [...cells, definitionIn(entry), entry.subject, entry.note];
  });
  omissions.addFields(entries, ['status', 'partOfSpeech', 'definition', 'subject', 'note']);
  const named = () =>
    rows.map((cells) => Object.fromEntries(headings.map((heading, i) => [heading, cells[i]])));
  return {
    entries: entries.length,
    chunks: () =>
      format === 'xlsx'
        ? exportRows(format, headings, named())
        : gather([headings, ...rows].map((cells) => delimitedLine('csv', cells))),
  };
}

function descriptions(name: LevelName, level: Level): string[] {
  const stated = PROPERTIES[name].map((key) => ({
    name: headingOf(key),
    value: shown(propertyOf(level, key)),
  }));
  return [...stated, ...(level.fields ?? [])].flatMap(({ name, value }) =>
    value ? group('descripGrp', {}, element('descrip', value, name)) : [],
  );
}

/** MultiTerm numbers its entries itself. */
export function writeMultiTerm({ entries, languages }: Writing): Written {
  const names = new Map(languages.map((tag) => [tag, escapeAttribute(nameOf(tag))]));
  function* lines(): Generator<string> {
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<mtf>\n';
    for (const [index, entry] of entries.entries()) {
      const sections = entry.sections.flatMap((section) =>
        group('languageGrp', {}, [
          `<language type="${names.get(section.language)}" lang="${escapeAttribute(section.language.toUpperCase())}"/>`,
          ...descriptions('section', section),
          ...section.terms.flatMap((term) =>
            group('termGrp', {}, [...element('term', term.text), ...descriptions('term', term)]),
          ),
        ]),
      );
      const concept = group('conceptGrp', {}, [
        ...element('concept', String(index + 1)),
        ...descriptions('entry', entry),
        ...sections,
      ]);
      yield concept.map((line) => `  ${line}\n`).join('');
    }
    yield '</mtf>\n';
  }
  return { entries: entries.length, chunks: () => gather(lines()) };
}
