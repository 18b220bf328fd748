import { Parser } from 'htmlparser2';
import { InputError } from '../../core/errors.ts';
import type { InputFile } from '../io/input-file.ts';
import { LIMITS } from '../io/limits.ts';
import { streamText } from '../io/text/decode.ts';
import type { Passage, ReadOptions } from './passage.ts';
import { textPassages } from './passages.ts';
import { plainParagraphs } from './plain-text.ts';

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

const BLOCKS = setOf(`address article aside blockquote body br caption center dd details div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr label legend li main nav ol p pre section summary table td
  th tr ul`);
const NOT_TEXT =
  setOf(`script style noscript template svg math iframe object canvas select textarea button dialog
  nav menu title rt rp del xml`);
const NAVIGATION_ROLES = setOf(
  'navigation banner contentinfo search menu menubar toolbar doc-toc doc-noteref',
);
/** Classes and ids that sites and documentation generators give to what surrounds the text. */
const NAVIGATION_NAMES =
  setOf(`nav navbar navigation navheader navfooter nav-panel topnav sidenav site-nav main-nav
  menu main-menu breadcrumb breadcrumbs sphinxsidebar related toc toctree-wrapper list-of-tables list-of-figures
  list-of-examples site-header site-footer footer pagination skip-link cookie-banner cookie-notice headerlink
  footnote-reference footnote-ref mw-editsection navbox sr-only`);
const CODE_NAMES = setOf('programlisting screen highlight sourcecode code example literal-block synopsis');
/** These belong to the site, unless they stand within its content. */
const SURROUNDINGS = setOf('header footer aside');
const CONTENT = setOf('main article section');

type Attributes = Record<string, string | undefined>;

function isSkipped(name: string, attributes: Attributes, isInContent: boolean): boolean {
  if (NOT_TEXT.has(name) || (SURROUNDINGS.has(name) && !isInContent)) return true;
  if (name === 'html' || name === 'body' || name === 'main' || name === 'article') return false;
  if (attributes.hidden !== undefined || attributes['aria-hidden'] === 'true') return true;
  if (NAVIGATION_ROLES.has(attributes.role ?? '') || /display:\s*none/.test(attributes.style ?? ''))
    return true;
  // Sections take their id from their title, which may well be "Navigation".
  const isSection = name === 'section' || /^h\d$/.test(name) || /\bsect/.test(attributes.class ?? '');
  const names = `${attributes.class ?? ''} ${isSection ? '' : (attributes.id ?? '')}`
    .toLowerCase()
    .split(/\s+/);
  const isListing =
    name === 'pre'
      ? names.some((word) => CODE_NAMES.has(word))
      : name === 'div' && names.includes('highlight');
  return isListing || names.some((word) => NAVIGATION_NAMES.has(word));
}

/** The headings, paragraphs, items and cells of HTML, without scripts, styles, navigation and listings of code. */
export async function* htmlBlocks(name: string, pieces: AsyncIterable<string>): AsyncGenerator<string> {
  const open: string[] = [];
  const blocks: string[] = [];
  let text = '';
  /** The depth of the element being skipped, or of the `pre` being read; 0 outside any. */
  let skipDepth = 0;
  let preDepth = 0;

  const endBlock = (): void => {
    if (text.trim())
      blocks.push(preDepth ? plainParagraphs(text.replace(/\r/g, '')) : text.replace(/[\t\n\r\f]+/g, ' '));
    text = '';
  };
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        // Old pages never close their <font> tags, so HTML may go deeper than XML.
        if (open.length > 10 * LIMITS.markupDepth)
          throw new InputError('its elements are nested too deep', { file: name });
        const isListing = tag === 'code' && open.at(-1) === 'pre';
        open.push(tag);
        if (skipDepth) return;
        if (BLOCKS.has(tag)) endBlock();
        const isInContent = SURROUNDINGS.has(tag) && open.some((outer) => CONTENT.has(outer));
        if (isListing || isSkipped(tag, attributes, isInContent)) skipDepth = open.length;
        else if (tag === 'pre') preDepth ||= open.length;
      },
      ontext(piece) {
        if (!skipDepth) text += piece;
        if (text.length > LIMITS.recordCharacters) endBlock();
      },
      onclosetag(tag) {
        if (!skipDepth && BLOCKS.has(tag)) endBlock();
        if (skipDepth === open.length) skipDepth = 0;
        if (preDepth === open.length) preDepth = 0;
        open.pop();
      },
    },
    { recognizeSelfClosing: true },
  );
  for await (const piece of pieces) {
    parser.write(piece);
    yield blocks.splice(0).join('\n');
  }
  parser.end();
  endBlock();
  yield blocks.join('\n');
}

export function readHtml(file: InputFile, options: ReadOptions): AsyncIterable<Passage> {
  return textPassages(htmlBlocks(file.name, streamText(file, options)));
}
