import { dependencyText } from './builder.ts';

interface SuffixRule {
  removed: string;
  added: string;
  condition: RegExp;
}

export interface HunspellEntry {
  stem: string;
  flags: string[];
}

export interface HunspellDictionary {
  entries: HunspellEntry[];
  /** The forms that one suffix flag makes of a stem. */
  suffixed(stem: string, flag: string): string[];
  /** What a prefix flag puts before a stem. */
  prefixes: Map<string, string>;
}

/** Reads a spelling dictionary for what spelling checkers hide: which flag made which form. */
export function readHunspell(packageName: string): HunspellDictionary {
  const affixes = dependencyText(packageName, 'index.aff');
  const flagPattern = /^FLAG long/m.test(affixes) ? /../g : /./gu;
  const suffixes = new Map<string, SuffixRule[]>();
  const prefixes = new Map<string, string>();
  for (const line of affixes.split('\n')) {
    const [kind, flag, removed, added, condition = '.'] = line.trim().split(/\s+/);
    if ((kind !== 'SFX' && kind !== 'PFX') || /^[YN]$/.test(removed)) continue;
    if (kind === 'PFX') {
      prefixes.set(flag, added);
      continue;
    }
    const rules = suffixes.get(flag) ?? [];
    rules.push({ removed: letters(removed), added: letters(added), condition: new RegExp(`${condition}$`) });
    suffixes.set(flag, rules);
  }
  const entries = dependencyText(packageName, 'index.dic')
    .split('\n')
    .map((line) => line.trim().split('\t')[0].split('/'))
    .filter(([stem]) => /^\p{L}+$/u.test(stem))
    .map(([stem, flags = '']) => ({ stem, flags: flags.match(flagPattern) ?? [] }));
  const suffixed = (stem: string, flag: string) =>
    (suffixes.get(flag) ?? [])
      .filter(({ removed, condition }) => stem.endsWith(removed) && condition.test(stem))
      .map(({ removed, added }) => stem.slice(0, stem.length - removed.length) + added);
  return { entries, suffixed, prefixes };
}

function letters(affix: string): string {
  return affix.split('/')[0].replace(/^0$/, '');
}
