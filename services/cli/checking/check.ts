import type { Finding } from '../../../core/checking/finding.ts';
import { UsageError } from '../../../core/errors.ts';
import { checkLanguage } from '../../../core/text/language-code.ts';
import { REPORT_FORMATS } from '../../../formats/checking/formats.ts';
import { exportFindings } from '../../../formats/checking/report.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import { type ParallelTextFlags, parallelTextOptions } from '../alignment/parallel-text.ts';
import { isStandardOutput } from '../files/protected-files.ts';
import type { OutputFlags } from '../flags.ts';
import { inform, warn } from '../messages.ts';
import { outputFormat, writeOutput } from '../output.ts';
import { resultRows } from '../queries/rows.ts';
import { termbaseAt } from '../terms/termbase.ts';
import { withWorkspace } from '../workspace/open.ts';

interface CheckFlags extends ParallelTextFlags, OutputFlags {
  terms?: string[];
  termbase?: string;
  inconsistent?: boolean;
  baseline?: string[];
}

const HAS_FINDINGS = 3;

export async function check(paths: string[], { lang, ...flags }: CheckFlags): Promise<void> {
  const { inconsistent, out } = flags;
  const misplaced = paths.find((path) => /\.(tbx|sdltb)$/i.test(path));
  const hint = misplaced ? `; ${misplaced} is a termbase, and goes after --terms` : '';
  if (flags.termbase === undefined && flags.terms === undefined)
    throw new UsageError(`name the terms, with --terms FILE or --termbase NAME${hint}`);
  if (misplaced)
    warn(`${misplaced} is a termbase, but is checked as a translation; its place is after --terms`);
  if (lang !== undefined) checkLanguage(lang);
  const isJunit = flags.format === undefined && /\.xml$/i.test(out ?? '');
  const format = outputFormat(isJunit ? { ...flags, format: 'junit' } : flags, REPORT_FORMATS);
  const { name: termbase, path: termbasePath } = termbaseAt(flags.termbase);
  const termPaths = [...(flags.terms ?? []), ...(termbasePath ? [termbasePath] : [])];
  const options = { ...parallelTextOptions(flags), language: lang, termbase, inconsistent };
  const [terms, accepted] = await Promise.all(
    [termPaths, flags.baseline].map((given = []) => Promise.all(given.map((path) => inputFile(path)))),
  );
  await withWorkspace(paths, { ...flags, storedTermbase: termbase }, async (workspace) => {
    const [termIds, acceptedIds] = await Promise.all(
      [terms, accepted].map((files) => Promise.all(files.map((file) => workspace.addFile(file)))),
    );
    const result = await workspace.run('check', { ...options, terms: termIds, accepted: acceptedIds });
    // A file that went unchecked must not let a delivery pass.
    process.exitCode = result.findings > 0 ? HAS_FINDINGS : result.failures.length > 0 ? 1 : 0;
    const hasColour = isStandardOutput(out) && process.stdout.isTTY && process.stdout.hasColors();
    await writeOutput(
      exportFindings(format, resultRows<Finding>(workspace, result), result, { hasColour }),
      out,
    );
    if (!flags.quiet) result.description.forEach(inform);
  });
}
