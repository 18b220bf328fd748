import type { BothSides } from '../../core/alignment/bitext.ts';
import { checkedText } from '../../core/checking/checked-text.ts';
import { SynonymTally } from '../../core/checking/consistency.ts';
import { describeFault, type Finding } from '../../core/checking/finding.ts';
import { type Lack, MOST_ALIGNED, SubstituteFinder } from '../../core/checking/substitutes.ts';
import { addCounts, type CheckSummary, describeSummary, emptyCounts } from '../../core/checking/summary.ts';
import { synonymAt } from '../../core/checking/synonym.ts';
import { languageOf } from '../../core/languages/registry.ts';
import { fingerprintOf, readFingerprints } from '../../formats/checking/fingerprints.ts';
import { exportFindings } from '../../formats/checking/report.ts';
import { loadMorphology } from '../../formats/tagging/models/morphology.ts';
import type { TaskContext } from '../contract/definition.ts';
import { writeResultFile } from '../contract/result-file.ts';
import { CHECK, type Layout, READ, SAMPLES, SUSPICIONS } from './channels.ts';
import type { CheckOptions } from './options.ts';
import type { CheckResult, ReportedFinding } from './result.ts';

type Context = TaskContext<CheckOptions>;

/** Each takes the tagging of a sentence. Any further one is offered as it was found. */
const MOST_SYNONYMS = 2000;

/** What can be told only from a whole document, or from many segments. */
interface Overview {
  /** By file. */
  synonyms: SynonymTally[];
  /** By glossary. */
  substitutes: Map<number, SubstituteFinder>;
}

async function overview({ exchange }: Context, { files, shards }: Layout): Promise<Overview> {
  const synonyms = files.map(() => new SynonymTally());
  const lacking = new Map<number, { lacks: Lack[]; language: string }>();
  for (const [part, glossary] of shards.entries()) {
    for (const { file, choice, lack } of await exchange.get(SUSPICIONS, { part })) {
      if (choice) synonyms[file].add(choice);
      if (!lack) continue;
      const known = lacking.get(glossary) ?? { lacks: [], language: files[file].languages[1] };
      if (known.lacks.length < MOST_ALIGNED) known.lacks.push(lack);
      lacking.set(glossary, known);
    }
  }
  const substitutes = new Map<number, SubstituteFinder>();
  for (const [part, { lacks, language }] of lacking) {
    const sample = await exchange.get(SAMPLES, { part });
    const others = sample.map((texts) => texts.map((text) => checkedText(text).masked) as BothSides<string>);
    substitutes.set(
      part,
      new SubstituteFinder(
        lacks.map(({ texts }) => texts),
        others,
        languageOf(language),
      ),
    );
  }
  return { synonyms, substitutes };
}

async function* findingsByShard(
  { exchange }: Context,
  { shards }: Layout,
  known: Overview,
): AsyncGenerator<Finding[]> {
  for (const [part, glossary] of shards.entries()) {
    yield (await exchange.get(SUSPICIONS, { part })).flatMap(({ file, finding, lack, choice }): Finding[] => {
      if (choice) {
        const expected = known.synonyms[file].favourite(choice.entry) ?? choice.term;
        return expected === choice.term ? [] : [{ ...finding, expected }];
      }
      const extent = lack && known.substitutes.get(glossary)?.find(lack);
      if (!extent) return [finding];
      return [
        {
          ...finding,
          found: finding.texts[1].slice(extent.start, extent.end),
          marks: [finding.marks[0], [extent]],
        },
      ];
    });
  }
}

/** Says what could be added to a stored termbase. `known` holds the dictionary forms so far. */
async function offerSynonym(finding: Finding, known: Map<string, string>): Promise<void> {
  const { kind, entry, found, expected, texts, marks, languages } = finding;
  if (kind !== 'missing' || found === '' || entry === undefined) return;
  const key = `${languages[1]} ${found}`;
  if (!known.has(key) && known.size < MOST_SYNONYMS)
    known.set(key, synonymAt(texts[1], marks[1][0], expected, await loadMorphology(languages[1])));
  finding.synonym = known.get(key) ?? found;
}

export async function writeReport(context: Context): Promise<CheckResult> {
  const { files, options } = context;
  const [layout] = await context.outputs(READ);
  const accepted = new Set<string>();
  for (const id of options.accepted)
    for (const one of await readFingerprints(await files.open(id))) accepted.add(one);
  const isNew = (finding: Finding): boolean => accepted.size === 0 || !accepted.has(fingerprintOf(finding));
  const known = await overview(context, layout);

  const summary: CheckSummary = {
    ...emptyCounts(),
    files: layout.files,
    failures: layout.failures,
    findings: 0,
    kinds: {},
    accepted: 0,
  };
  for (const counts of await context.outputs(CHECK)) addCounts(summary, counts);
  const synonyms = new Map<string, string>();
  async function* counted(): AsyncGenerator<ReportedFinding[]> {
    for await (const all of findingsByShard(context, layout, known)) {
      const findings = all.filter(isNew);
      summary.findings += findings.length;
      summary.accepted += all.length - findings.length;
      for (const { kind } of findings) summary.kinds[kind] = (summary.kinds[kind] ?? 0) + 1;
      if (options.termbase !== undefined)
        for (const finding of findings) await offerSynonym(finding, synonyms);
      yield findings.map((finding) => ({ ...finding, message: describeFault(finding) }));
    }
  }
  const result = await writeResultFile(files, 'findings.jsonl', counted());

  async function* again(): AsyncGenerator<Finding> {
    for await (const all of findingsByShard(context, layout, known)) yield* all.filter(isNew);
  }
  const reports: CheckResult['reports'] = [];
  for (const format of options.reports) {
    const { id } = await files.write(`findings.${format}`, exportFindings(format, again(), summary));
    reports.push({ format, id });
  }
  return { ...summary, ...result, description: describeSummary(summary), reports };
}
