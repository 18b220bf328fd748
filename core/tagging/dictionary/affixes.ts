/** A line of a Hunspell affix file: a stem that has the flag and meets the condition loses `removed` and gains `added`. */
export interface AffixRule {
  flag: string;
  removed: string;
  added: string;
  condition: string;
  /** The flags that the result has in its turn. */
  continuation: readonly string[];
}

export interface Affixes {
  suffixes: AffixRule[];
  prefixes: AffixRule[];
  /** Splits what follows a word's slash. */
  flagsIn(text: string): readonly string[];
  /** The flags of entries that are not words as they stand. */
  forbidden: string | undefined;
  incomplete: string[];
}

const NO_FLAGS: readonly string[] = [];

export function parseAffixes(text: string): Affixes {
  const settings = new Map<string, string>();
  const aliases: string[] = [];
  const known = new Map<string, readonly string[]>([['', NO_FLAGS]]);
  const flagsIn = (written: string) => {
    let flags = known.get(written);
    if (!flags) {
      flags = splitFlags(aliases[Number(written)] ?? written, settings.get('FLAG'));
      known.set(written, flags);
    }
    return flags;
  };

  const rules = { SFX: [] as AffixRule[], PFX: [] as AffixRule[] };
  for (const line of text.split('\n')) {
    const [kind, flag, removed, affix, condition = '.'] = line.trim().split(/\s+/, 5);
    if (kind === 'SFX' || kind === 'PFX') {
      const isHeading = (removed === 'Y' || removed === 'N') && /^\d+$/.test(affix);
      if (isHeading || affix === undefined) continue;
      const [added, next = ''] = affix.split('/');
      const continuation = flagsIn(next);
      rules[kind].push({ flag, removed: letters(removed), added: letters(added), condition, continuation });
    } else if (kind === 'AF') {
      // The first gives their number, so that each of the rest is at its own.
      aliases.push(flag);
    } else {
      settings.set(kind, flag);
    }
  }
  return {
    suffixes: rules.SFX,
    prefixes: rules.PFX,
    flagsIn,
    forbidden: settings.get('FORBIDDENWORD'),
    incomplete: ['NEEDAFFIX', 'ONLYINCOMPOUND'].flatMap((name) => settings.get(name) ?? []),
  };
}

function splitFlags(text: string, type: string | undefined): string[] {
  if (type === 'num') return text.split(',');
  return type === 'long' ? (text.match(/../gu) ?? []) : [...text];
}

function letters(affix: string): string {
  return affix === '0' ? '' : affix;
}

const conditions = new Map<string, RegExp>();

/** The form that a suffix makes of a stem, or undefined if it does not fit. */
export function suffixed(stem: string, { removed, added, condition }: AffixRule): string | undefined {
  if (!stem.endsWith(removed)) return undefined;
  let pattern = conditions.get(condition);
  if (!pattern) {
    pattern = new RegExp(`${condition.replace(/[-(){}*+?|\\$]/g, '\\$&')}$`);
    conditions.set(condition, pattern);
  }
  return pattern.test(stem) ? stem.slice(0, stem.length - removed.length) + added : undefined;
}
