import { type Command, Option } from 'commander';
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
  withOutputFlags(check, 'table, tsv, csv, json, jsonl, xlsx, html, sarif or junit');
  withWorkFlags(check).action(async (paths, flags) => (await import('./check.ts')).check(paths, flags));
  withExamples(
    check,
    'termloom check manual.xlf --terms client.tbx',
    'termloom check manual.en.docx manual.fr.docx --termbase client --out report.html',
    'termloom check docs/ --lang en --terms style.xlsx --out check.sarif',
    'termloom check po/ --terms terms.csv --out accepted.tsv         accept what is there,',
    'termloom check po/ --terms terms.csv --baseline accepted.tsv    and see only what is new',
  );
}
