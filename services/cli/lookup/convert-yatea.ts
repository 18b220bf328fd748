import { parse } from 'node:path';
import { checkFormat } from '../../../formats/exports/formats.ts';
import { inputFile } from '../../../formats/io/find-files.ts';
import { exportCandidates } from '../../../formats/terms/yatea/export.ts';
import { YATEA_FORMATS } from '../../../formats/terms/yatea/formats.ts';
import { readYatea } from '../../../formats/terms/yatea/read.ts';
import { writeOutput } from '../output.ts';
import { warningsOf } from './warnings.ts';

export async function convertYatea(
  path: string,
  flags: { format: string; out?: string; encoding?: string },
): Promise<void> {
  const format = checkFormat(flags.format, YATEA_FORMATS);
  const file = await inputFile(path);
  const candidates = readYatea(file, { ...warningsOf(file), encoding: flags.encoding });
  await writeOutput(exportCandidates(format, candidates, parse(file.name).name), flags.out);
}
