import type { InputFile } from '../../io/input-file.ts';
import { streamXml, type XmlEvent } from '../../io/xml/stream.ts';
import type { Block } from '../blocks/block.ts';
import { BlockWriter, type Treatment, treatments } from '../blocks/writer.ts';
import type { Passage, ReadOptions } from '../passage.ts';
import { textPassages } from '../passages.ts';

/** Names from DocBook, DITA, JATS and TEI, in lower case. */
const ELEMENTS = treatments({
  block: `p para simpara li sli item listitem list-item s seg shortdesc cmd info stepresult dd def glossdef abstract`,
  heading: 'title head subtitle article-title dt kwd navtitle bridgehead',
  caption: 'caption figdesc',
  table: 'entry stentry td th cell',
  aside: 'fn footnote alt alt-text',
  inline: `a i u em span sub subscript hi w pc ph italic emphasis link ulink ref ext-link named-content styled-content
    sc underline uicontrol wintitle guilabel guibutton guimenu guimenuitem keyword q quote phrase cite acronym abbrev
    tm menucascade citetitle`,
  raised: 'sup superscript',
  keyword: 'b strong bold term firstterm glossterm',
  'index-entry': 'primary index-term',
  'inline-code': `literal code codeph filepath filename command cmdname apiname parmname varname option replaceable
    userinput systemoutput computeroutput envar function parameter monospace synph uri email`,
  code: 'programlisting screen codeblock msgblock synopsis cmdsynopsis preformat syntaxdiagram',
  references: 'ref-list bibliography bibliolist listbibl',
  navigation: 'related-links toc reltable',
  boilerplate: `permissions legalnotice copyright journal-meta contrib-group aff author-notes funding-group history
    pub-date authorgroup author revhistory bookmeta article-categories custom-meta-group`,
  skip: `script style teiheader prolog math tex-math svg binary draft-comment required-cleanup data label object-id
    article-id secondary tertiary see seealso citation remark inline-formula disp-formula del`,
});

function treatmentOf({ name, attributes }: Extract<XmlEvent, { kind: 'open' }>): Treatment | undefined {
  const known = ELEMENTS.get(name.toLowerCase());
  const isCitation =
    name === 'xref' ? /^(bibr|fn|table-fn|aff)$/ : name === 'ref' ? /^(bibr|foot)$/ : undefined;
  if (isCitation?.test(attributes['ref-type'] ?? attributes.type ?? '')) return 'skip';
  if (name === 'xref') return 'inline';
  if (name === 'indexterm') return 'index-entry';
  if (name === 'note' && attributes.place) return 'aside';
  if (/^sup/.test(attributes.rend ?? '')) return 'raised';
  if (attributes.translate === 'no' && known === 'inline') return 'inline-code';
  return known;
}

async function* blocks(file: InputFile, options: ReadOptions): AsyncGenerator<Block> {
  const writer = new BlockWriter();
  /** Whether each open element is of unknown kind. Such a one is inline if text stands right beside it. */
  const unknown: boolean[] = [];
  let unknownTags = 0;
  for await (const events of streamXml(file, options)) {
    for (const event of events) {
      if (event.kind === 'open') {
        const treatment = treatmentOf(event);
        writer.open(treatment ?? 'inline');
        unknown.push(!treatment && !/^(br|lb|break)$/.test(event.name));
        if (unknown.at(-1)) unknownTags++;
        else if (!treatment) writer.lineBreak();
      } else if (event.kind === 'close') {
        writer.close();
        if (unknown.pop()) unknownTags++;
      } else {
        if (/\S/.test(event.text)) {
          if (unknownTags > 1 && !isWithinSentence(writer.current, event.text)) writer.endBlock();
          unknownTags = 0;
        }
        writer.text(event.text.replace(/(?<=\S)\s*\n\s*\n\s*(?=\S)/g, '\u2029'));
      }
    }
    yield* writer.take();
  }
  yield* writer.finish();
}

/** An empty element, such as a picture or a variable, leaves the spaces of its sentence on both sides. */
function isWithinSentence(before: string, after: string): boolean {
  return /\p{L} $/u.test(before.slice(-2)) && /^(?: \p{Ll}|[.,;:])/u.test(after);
}

/** The text of DocBook, DITA, JATS, TEI and any other XML that has no reader of its own. */
export function readGenericXml(file: InputFile, options: ReadOptions): AsyncIterable<Passage> {
  return textPassages(blocks(file, options), options);
}
