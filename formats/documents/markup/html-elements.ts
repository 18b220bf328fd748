import { type Treatment, treatments } from '../blocks/writer.ts';

export type Attributes = Record<string, string | undefined>;

const ELEMENTS = treatments({
  block: `address article aside blockquote body center dd details div dl fieldset figure footer form header hr label
    legend li main ol p pre section table tr ul`,
  heading: 'h1 h2 h3 h4 h5 h6 dt summary',
  caption: 'caption figcaption',
  table: 'td th',
  navigation: 'nav menu dialog button select',
  skip: 'script style noscript template svg math iframe object canvas textarea title rt rp del xml',
  raised: 'sup',
  keyword: 'b strong dfn',
  'inline-code': 'code kbd samp tt var',
});

/** ARIA's roles, and EPUB's types. */
const ROLES = treatments({
  navigation: `navigation banner contentinfo search menu menubar toolbar dialog alertdialog doc-toc doc-pagelist
    doc-index toc landmarks page-list index`,
  references: 'doc-bibliography doc-biblioentry bibliography biblioentry',
  boilerplate: 'doc-colophon doc-credits copyright-page colophon imprint',
  note: 'doc-footnote doc-endnotes footnote endnotes',
  skip: 'doc-noteref doc-backlink doc-biblioref doc-pagebreak noteref pagebreak',
});

/** Classes and ids that sites, wikis and documentation generators give to what surrounds the text. */
const NAMES = treatments({
  navigation: `nav navbar navigation navheader navfooter nav-panel topnav sidenav site-nav main-nav menu main-menu
    dropdown-menu submenu breadcrumb breadcrumbs sphinxsidebar related toc toctree-wrapper list-of-tables
    list-of-figures list-of-examples site-header site-footer footer pagination skip-link navbox vertical-navbox
    hatnote catlinks mw-navigation mw-portlet mw-panel vector-menu vector-dropdown sistersitebox portalbox
    authority-control share-buttons social-share related-posts`,
  references: 'references reflist refbegin bibliography biblioentry ref-list csl-bib-body ltx_bibliography',
  boilerplate: `cookie-banner cookie-notice cookie-consent printfooter ambox metadata noprint sitesub legalnotice
    copyright licence license advertisement`,
  skip: `headerlink footnote-reference footnote-ref footnoteref mw-editsection mw-cite-backlink mw-jump-link sr-only
    visually-hidden screen-reader-text mwe-math-element katex mathjax ltx_cite linenos`,
  keyword: 'firstterm glossterm std-term',
  'inline-code': 'filename command texhtml',
});
const LISTINGS = new Set(
  'programlisting screen highlight sourcecode code example literal-block synopsis'.split(' '),
);
/** These belong to the site, unless they stand within its content. */
const SURROUNDINGS = new Set(['header', 'footer', 'aside']);
const CONTENT = new Set(['main', 'article', 'section']);

function namesOf(tag: string, attributes: Attributes): string[] {
  // Sections take their id from their title, which may well be "Navigation".
  const isSection = tag === 'section' || /^h\d$/.test(tag) || /\bsect|headline/.test(attributes.class ?? '');
  return `${attributes.class ?? ''} ${isSection ? '' : (attributes.id ?? '')}`.toLowerCase().split(/\s+/);
}

function isHidden({ hidden, style = '', 'aria-hidden': ariaHidden }: Attributes): boolean {
  return hidden !== undefined || ariaHidden === 'true' || /display:\s*none/.test(style);
}

/** What an element is, by its name, its attributes and the names of the elements round it. */
export function treatmentOf(tag: string, attributes: Attributes, outer: string[]): Treatment {
  const usual = ELEMENTS.get(tag);
  if (usual === 'skip') return usual;
  if (tag === 'html' || tag === 'body' || tag === 'main' || tag === 'article') return 'block';
  if (tag === 'code' && outer.at(-1) === 'pre') return 'code';
  if (SURROUNDINGS.has(tag) && !outer.some((name) => CONTENT.has(name))) return 'navigation';
  // A button that opens a panel bears the panel's title.
  if (
    attributes.role === 'tab' ||
    (tag === 'button' && attributes['aria-expanded'] && !attributes['aria-haspopup'])
  )
    return 'heading';

  const names = namesOf(tag, attributes);
  if (tag === 'pre' ? names.some((name) => LISTINGS.has(name)) : tag === 'div' && names.includes('highlight'))
    return 'code';
  const isInline =
    usual === undefined || usual === 'raised' || usual === 'keyword' || usual === 'inline-code';
  const named =
    ROLES.get(attributes.role ?? attributes['epub:type'] ?? '') ??
    names.map((name) => NAMES.get(name)).find(Boolean);
  // Within a sentence, a block would cut it in two.
  if (named) return isInline && named !== 'keyword' && named !== 'inline-code' ? 'skip' : named;
  // A hidden block is a collapsed panel. A hidden word is an icon, a sort key or a second copy.
  if (isInline && isHidden(attributes)) return 'skip';
  if (tag === 'a' && attributes.href) return 'link';
  return usual ?? (/vertical-align:\s*super/.test(attributes.style ?? '') ? 'raised' : 'inline');
}
