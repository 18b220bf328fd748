import { UsageError } from '../../../core/errors.ts';
import { languageName, primaryLanguage } from '../../../core/text/language-code.ts';
import type { ParallelTextSummary } from '../../../workers/dictionary/alignment/stages.ts';
import type { CorpusFlags } from '../client/flags.ts';
import { counted } from '../messages.ts';

export interface ParallelTextFlags extends CorpusFlags {
  source?: string;
  target?: string;
  maxLength?: number;
  rounds?: number;
}

/** The job options that both commands share, checked before any database is started. */
export function parallelTextOptions({ source, target, maxLength, rounds }: ParallelTextFlags): object {
  for (const [flag, code] of Object.entries({ source, target })) {
    if (code !== undefined && !languageName(primaryLanguage(code)))
      throw new UsageError(`--${flag}: "${code}" is not a language code, such as en or pt-BR`);
  }
  return { source, target, maxLength, rounds };
}

/** "1,755 pairs (en → pt); skipped 3 empty, 11 untranslated". */
export function describeParallelText({ source, target, pairs, skipped }: ParallelTextSummary): string {
  const { empty, untranslated, tooLong } = skipped;
  const skips = Object.entries({ empty, untranslated, 'over --max-length': tooLong })
    .filter(([, count]) => count > 0)
    .map(([reason, count]) => `${count.toLocaleString('en')} ${reason}`);
  const aligned = `${counted(pairs - empty - untranslated - tooLong, 'pair')} (${source} → ${target})`;
  return skips.length > 0 ? `${aligned}; skipped ${skips.join(', ')}` : aligned;
}
