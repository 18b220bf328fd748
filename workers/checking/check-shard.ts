import { Checker } from '../../core/checking/checker.ts';
import type { Fault, Finding } from '../../core/checking/finding.ts';
import { checkSegment } from '../../core/checking/segments.ts';
import { type CheckCounts, emptyCounts } from '../../core/checking/summary.ts';
import { loadMorphology } from '../../formats/tagging/models/morphology.ts';
import type { TaskContext } from '../contract/definition.ts';
import { GLOSSARIES, type Glossary, READ, SEGMENTS, SUSPICIONS, type Suspicion } from './channels.ts';
import type { CheckOptions } from './options.ts';

/** A checker remembers the words that it has met, which is most of the work of the next shard. */
let last: { digest: string; checker: Checker } | undefined;

async function checkerOf({ languages, entries, digest }: Glossary): Promise<Checker> {
  if (last?.digest !== digest) {
    const sides = await Promise.all(
      languages.map(async (tag) => ({ tag, morphology: await loadMorphology(tag) })),
    );
    last = { digest, checker: new Checker(entries, sides) };
  }
  return last.checker;
}

export async function checkShard(context: TaskContext<CheckOptions>, shard: number): Promise<CheckCounts> {
  const { exchange, options, warn } = context;
  const [{ files, shards }] = await context.outputs(READ);
  const checker = await checkerOf(await exchange.get(GLOSSARIES, { part: shards[shard] }));
  for (const notice of checker.notices) warn(notice);
  const counts = emptyCounts();
  const suspicions: Suspicion[] = [];
  for (const { file, segment, line, texts } of await exchange.get(SEGMENTS, { part: shard })) {
    const report = checkSegment(checker, texts, counts);
    if (!report) continue;
    const { name, languages } = files[file];
    const placed = (fault: Fault): Finding => ({
      file: name,
      segment,
      line,
      ...fault,
      texts: report.texts,
      languages,
    });
    for (const { fault, lack } of report.faults) suspicions.push({ file, finding: placed(fault), lack });
    if (!options.inconsistent) continue;
    for (const { fault, ...choice } of report.choices)
      suspicions.push({ file, finding: placed(fault), choice });
  }
  await exchange.put(SUSPICIONS, suspicions, { part: shard });
  return counts;
}
