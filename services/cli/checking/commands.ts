import { type Command, Option } from 'commander';
import { REPORT_FORMATS } from '../../../formats/checking/formats.ts';
import { withWorkFlags } from '../client/flags.ts';
import { severalFiles, withExamples, withOutputFlags } from '../flags.ts';

export function addCheckCommand(program: Command): void {
  const check = program
    .command('check')
    .description('find the terminology faults of a translation; exits 3 if there are any')
    .argument('<files...>', 'bilingual files, a document and its translation, or texts in one language')
    .option('--terms <file>', 'a termbase or glossary: TBX, XLSX, CSV and the like', severalFiles)
    .option('--termbase <name|file>', 'a stored termbase, or such a file')
    .option('--source <code>', "the source language, such as en (default: the file's)")
    .option('--target <code>', 'the target language, such as pt or pt-BR')
    .addOption(
      new Option('--lang <code>', 'check texts in this one language').conflicts(['source', 'target']),
    )
    .option('--inconsistent', 'also report permitted synonyms that are mixed within a document')
    .option('--baseline <file>', 'an earlier report, whose findings are not shown again', severalFiles)
    .option('--encoding <name>', 'the encoding of the files (default: detected)')
    .option('--sheet <name>', 'the sheet of a workbook (default: all)');
  withOutputFlags(check, REPORT_FORMATS);
  withWorkFlags(check).action(async (paths, flags) => (await import('./check.ts')).check(paths, flags));
  withExamples(
    check,
    'termloom check draft.xlf --terms client.tbx',
    'termloom check service.en.txt service.fr.txt --terms client.tbx --out report.html',
    'termloom check service.fr.txt --lang fr --terms client.tbx',
    'termloom check draft.xlf --terms client.tbx --out known.tsv',
    'termloom check draft.xlf --terms client.tbx --baseline known.tsv',
  );
}
