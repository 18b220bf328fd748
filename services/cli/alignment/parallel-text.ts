import { UsageError } from '../../../core/errors.ts';
import { languageName, primaryLanguage } from '../../../core/text/language-code.ts';
import type { ParallelTextSummary } from '../../../workers/dictionary/alignment/stages.ts';
import type { CorpusFlags } from '../client/flags.ts';
import { counted } from '../messages.ts';

export interface ParallelTextFlags extends CorpusFlags {
  source?: string;
  target?: string;
  sourceColumn?: string;
  targetColumn?: string;
  approved?: boolean;
  drafts?: boolean;
  maxLength?: number;
  rounds?: number;
}

export function checkLanguageFlags({ source, target }: { source?: string; target?: string }): void {
  for (const [flag, code] of Object.entries({ source, target })) {
    if (code !== undefined && !languageName(primaryLanguage(code)))
      throw new UsageError(`--${flag}: "${code}" is not a language code, such as en or pt-BR`);
  }
}

/** The job options that both commands share, checked before any database is started. */
export function parallelTextOptions(flags: ParallelTextFlags): object {
  const { source, target, sourceColumn, targetColumn, maxLength, rounds } = flags;
  checkLanguageFlags({ source, target });
  const approval = (['approved', 'drafts'] as const).find((flag) => flags[flag]);
  return { source, target, sourceColumn, targetColumn, approval, maxLength, rounds };
}

/** "1,755 pairs (en → pt); skipped 3 empty, 11 untranslated". */
export function describeParallelText(summary: ParallelTextSummary): string {
  const { source, target, pairs, skipped, unapproved, repeated, columns } = summary;
  const { empty, untranslated, tooLong } = skipped;
  const skips = Object.entries({
    empty,
    untranslated: untranslated - unapproved,
    'not approved': unapproved,
    repeated,
    'over --max-length': tooLong,
  })
    .filter(([, count]) => count > 0)
    .map(([reason, count]) => `${count.toLocaleString('en')} ${reason}`);
  const origin = columns.length > 0 ? ` from columns ${columns.join(', ')}` : '';
  const aligned = `${counted(pairs - empty - untranslated - tooLong, 'pair')} (${source} → ${target})${origin}`;
  return skips.length > 0 ? `${aligned}; skipped ${skips.join(', ')}` : aligned;
}
