import { createHash } from 'node:crypto';
import { type Entries, isPermitted, termsIn } from '../../core/termbases/entry.ts';
import type { TermbaseHeader } from './tbx.ts';

/** A Turtle literal. JSON's escapes are all Turtle's too. */
function literal(text: string, language?: string): string {
  const tag = language?.replaceAll('_', '-') ?? '';
  return JSON.stringify(text.toWellFormed()) + (/^[a-z]+(-[a-z\d]+)*$/i.test(tag) ? `@${tag}` : '');
}

/** A SKOS concept scheme in Turtle. A concept's address comes from its preferred terms, so it outlives a re-run. */
export async function* writeSkos(entries: Entries, { title }: TermbaseHeader): AsyncGenerator<string> {
  yield `@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix : <urn:termloom:${encodeURIComponent(title.toWellFormed())}:> .

:scheme a skos:ConceptScheme ;
  skos:prefLabel ${literal(title)} .
`;
  for await (const { sections, note } of entries) {
    const statements = ['a skos:Concept', 'skos:inScheme :scheme'];
    for (const section of sections) {
      const { language, definition } = section;
      for (const [index, term] of termsIn({ sections: [section] }, language).entries()) {
        const { text, context } = term;
        const label = !isPermitted(term) ? 'hiddenLabel' : index === 0 ? 'prefLabel' : 'altLabel';
        statements.push(`skos:${label} ${literal(text, language)}`);
        if (context) statements.push(`skos:example ${literal(context, language)}`);
      }
      if (definition) statements.push(`skos:definition ${literal(definition, language)}`);
    }
    if (note) statements.push(`skos:note ${literal(note)}`);
    const preferred = JSON.stringify(sections.map(({ language, terms }) => [language, terms[0]?.text]));
    yield `\n:c${createHash('sha256').update(preferred).digest('hex').slice(0, 16)} ${statements.join(' ;\n  ')} .\n`;
  }
}
