import type { Language } from '../../languages/language.ts';
import { PatternMatcher } from '../../patterns/matcher.ts';
import type { Pattern } from '../../patterns/pattern.ts';
import { APPARATUS } from '../../text/roles/role.ts';
import type { Span } from '../../text/token.ts';
import { MAX_TERM_TOKENS, matchesGrammar, WORD_CLASSES } from '../grammar.ts';
import type { Shard } from './shard.ts';

/** Gives the spans of a sentence that are candidates: by start, and the longest first. */
export type SpanFinder = (sentence: number) => Span[];

const HYPHEN = WORD_CLASSES.indexOf('-');

/** A run of word classes, in a trie that grows as text is read. */
interface Run {
  classes: string;
  isCandidate: boolean;
  /** By the number of the next class. */
  longer: (Run | undefined)[];
}

const runOf = (classes: string, isCandidate: boolean): Run => ({
  classes,
  isCandidate,
  longer: new Array(WORD_CLASSES.length).fill(undefined),
});

const emptyRuns = new WeakMap<Language, Run>();

/** Every run of words that the language's grammar allows, nested runs included. */
export function grammarSpans({ stream, language, spaces, classNumbers }: Shard): SpanFinder {
  const { tokens, sentenceStarts } = stream;
  const empty = emptyRuns.get(language) ?? runOf('', false);
  emptyRuns.set(language, empty);
  function extend(run: Run, classNumber: number): Run {
    const classes = run.classes + WORD_CLASSES[classNumber];
    run.longer[classNumber] = runOf(classes, matchesGrammar(classes, language));
    return run.longer[classNumber];
  }
  /** Treebanks split words at hyphens, and half a word is no term. */
  const joins = (token: number) =>
    classNumbers[tokens[token]] === HYPHEN &&
    !spaces[token] &&
    token + 1 < tokens.length &&
    !spaces[token + 1];

  return (sentence) => {
    const spans: Span[] = [];
    const start = sentenceStarts[sentence];
    const end = sentenceStarts[sentence + 1];
    for (let from = end - 1; from >= start; from--) {
      if (classNumbers[tokens[from]] === 0 || (from > start + 1 && joins(from - 1))) continue;
      let run = empty;
      for (let last = from; last < Math.min(end, from + MAX_TERM_TOKENS); last++) {
        const classNumber = classNumbers[tokens[last]];
        if (classNumber === 0 || (classNumber === HYPHEN && !joins(last))) break;
        run = run.longer[classNumber] ?? extend(run, classNumber);
        if (run.isCandidate && !(last + 2 < end && joins(last + 1))) spans.push({ from, to: last + 1 });
      }
    }
    return spans.reverse();
  };
}

/** Those that lie in no reference, citation, menu, code or boilerplate. */
export function outsideApparatus({ stream: { roles } }: Shard, find: SpanFinder): SpanFinder {
  if (!roles) return find;
  return (sentence) =>
    find(sentence).filter(({ from, to }) => !roles.subarray(from, to).some((bits) => bits & APPARATUS));
}

/** Every match of a user's pattern. */
export function patternSpans({ stream }: Shard, pattern: Pattern): SpanFinder {
  const bySentence: Span[][] = [];
  new PatternMatcher(pattern).forEachMatch(stream, (from, to, sentence) => {
    bySentence[sentence] ??= [];
    bySentence[sentence].push({ from, to });
  });
  return (sentence) => inOrder(bySentence[sentence] ?? []);
}

/** Every occurrence of a listed term, whatever its tags, case and spacing. */
export function knownSpans({ stream, lowerCase }: Shard, known: readonly string[]): SpanFinder {
  const terms = known.map((term) => term.toLowerCase().replace(/\s+/g, '')).sort();
  const firstFrom = (prefix: string) => {
    let [low, high] = [0, terms.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (terms[middle] < prefix) low = middle + 1;
      else high = middle;
    }
    return terms[low] ?? '';
  };
  const opensTerm = lowerCase.map((word) => firstFrom(word).startsWith(word));

  return (sentence) => {
    const spans: Span[] = [];
    const end = stream.sentenceStarts[sentence + 1];
    for (let from = stream.sentenceStarts[sentence]; from < end; from++) {
      if (!opensTerm[stream.tokens[from]]) continue;
      let text = '';
      for (let last = from; last < end; last++) {
        text += lowerCase[stream.tokens[last]];
        const term = firstFrom(text);
        if (!term.startsWith(text)) break;
        if (term === text) spans.push({ from, to: last + 1 });
      }
    }
    return inOrder(spans);
  };
}

export function spansOf(finders: readonly SpanFinder[], sentence: number): Span[] {
  return finders.length === 1 ? finders[0](sentence) : inOrder(finders.flatMap((finder) => finder(sentence)));
}

/** Each once: by start, and the longest first. */
function inOrder(spans: Span[]): Span[] {
  spans.sort((a, b) => a.from - b.from || b.to - a.to);
  return spans.filter(({ from, to }, i) => i === 0 || from !== spans[i - 1].from || to !== spans[i - 1].to);
}
