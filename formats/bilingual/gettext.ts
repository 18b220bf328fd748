import { isLanguageTag } from '../../core/text/language-code.ts';
import { languageTag } from './languages.ts';
import type { Unit, UnitFacts } from './unit.ts';

/** The language that software is written in, as a rule, and that gettext's templates name. */
export const USUAL_SOURCE = 'en';

const CREDITS = /^(translator[-_ ]credits|your (names|emails))$/i;

export interface GettextMessage extends UnitFacts {
  hasContext: boolean;
  /** The singular, and the plural if there is one. */
  sources: string[];
  targets: string[];
}

function headerField(header: string, name: string): string | undefined {
  return new RegExp(`^${name}: *([a-z]{2,3}\\b\\S*|[a-z]{2,3}_\\S+)`, 'im').exec(header)?.[1];
}

/** Many headers name no language, or leave out the region that the path has. */
function targetLanguage(declared: string | undefined, path: string): string | undefined {
  const name = /([\w@-]+)(?:[/\\]LC_MESSAGES[/\\][^/\\]*|\.g?[pm]o)$/.exec(path)?.[1] ?? '';
  const named = isLanguageTag(name.split('@')[0]) ? name : undefined;
  // A bare "en" is more often left over from the template than true.
  const [stated, inPath] = [declared, named].map((code) => (code === USUAL_SOURCE ? undefined : code));
  return !stated || (inPath && languageTag(inPath).startsWith(`${stated}-`)) ? inPath : stated;
}

/** The units of a gettext catalogue. A message with a plural is two. */
export async function* gettextUnits(
  messages: AsyncIterable<GettextMessage>,
  path: string,
): AsyncGenerator<Unit> {
  let languages: (string | undefined)[] = [undefined, targetLanguage(undefined, path)];
  for await (const { hasContext, sources, targets, ...facts } of messages) {
    if (sources[0] === '' && !hasContext) {
      const header = targets[0] ?? '';
      languages = [
        headerField(header, 'X-Source-Language'),
        targetLanguage(headerField(header, 'Language'), path),
      ];
      continue;
    }
    for (const [form, source] of sources.entries()) {
      const target = CREDITS.test(sources[0]) ? '' : (targets[form] ?? targets[0] ?? '');
      yield {
        ...facts,
        variants: [source, target].map((text, side) => ({ language: languages[side], text })),
      };
    }
  }
}
