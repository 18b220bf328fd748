import { type Treatment, treatments } from '../blocks/writer.ts';

function table(pairs: string): Map<string, string> {
  return new Map(
    pairs
      .split(/\s+/)
      .map((pair) => [pair.slice(0, pair.lastIndexOf(':')), pair.slice(pair.lastIndexOf(':') + 1)]),
  );
}

export const ACCENTS = table(
  '":\u0308 \':\u0301 `:\u0300 ^:\u0302 ~:\u0303 =:\u0304 .:\u0307 c:\u0327 v:\u030c u:\u0306 H:\u030b k:\u0328 r:\u030a d:\u0323',
);

export const SYMBOLS =
  table(`ss:ß ae:æ AE:Æ oe:œ OE:Œ o:ø O:Ø aa:å AA:Å l:ł L:Ł i:i j:j %:% &:& _:_ #:# $:$ {:{ }:}
  ldots:… dots:… textendash:– textemdash:— glqq:„ grqq:“ og:« fg:» S:§ euro:€ textdegree:° slash:/ TeX:TeX LaTeX:LaTeX
  LaTeXe:LaTeX BibTeX:BibTeX -: /: @: xspace:`);

/** What a macro does to its last argument. One that is not here keeps all its arguments as text. */
export const MACROS = treatments({
  heading:
    'part chapter section subsection subsubsection paragraph subparagraph title subtitle frametitle addchap addsec',
  caption: 'caption captionof subcaption',
  aside: 'footnote footnotetext marginpar',
  keyword: 'textbf term',
  'index-entry': 'index',
  raised: 'textsuperscript',
  'inline-code': 'texttt code path file command cs cmd pkg',
  inline:
    'href hyperref textcolor colorbox foreignlanguage multicolumn multirow parbox resizebox scalebox raisebox rotatebox',
  boilerplate: 'author date thanks affiliation institute address email',
  skip: `label ref eqref pageref autoref cref Cref vref nameref url includegraphics input include usepackage RequirePackage
    documentclass bibliography bibliographystyle addbibresource vspace hspace setlength addtolength setcounter
    addtocounter pagestyle thispagestyle pagenumbering color definecolor selectlanguage hypersetup lstset newtheorem
    newcommand renewcommand providecommand newenvironment renewenvironment DeclareMathOperator addcontentsline markboth
    markright cline cmidrule rule todo footnotemark ensuremath lstinputlisting hyphenation fontsize geometry`,
});

export const CITATION = /^[a-zA-Z]*[cC]ite[a-zA-Z]*$/;

const ENVIRONMENTS = treatments({
  code: 'lstlisting minted Verbatim alltt algorithm algorithmic',
  references: 'thebibliography',
  table: 'tabular tabularx tabulary longtable supertabular',
  skip: 'comment tikzpicture picture pspicture filecontents eqnarray array math',
});

export function environmentTreatment(name: string): Treatment {
  return ENVIRONMENTS.get(name.replace(/\*$/, '')) ?? 'block';
}
