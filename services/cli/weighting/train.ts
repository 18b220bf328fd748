import { InputError, UsageError } from '../../../core/errors.ts';
import { checkLanguage, languageName } from '../../../core/text/language-code.ts';
import { evidenceOf } from '../../../core/weighting/corpus-evidence.ts';
import { type TrainingSet, trainingSetOf, trainRanker } from '../../../core/weighting/rankers/trained.ts';
import { checkEncoding } from '../../../formats/io/text/encodings.ts';
import { formatRanker } from '../../../formats/weighting/ranker-file.ts';
import { loadReference } from '../../../formats/weighting/references/load.ts';
import { readTaggedCorpus } from '../../../workers/runners/local/tagged-corpus.ts';
import type { TrainOutput } from '../../../workers/weighting/train-from-decisions.ts';
import { route } from '../client/api-client.ts';
import type { WorkFlags } from '../client/flags.ts';
import { runJob } from '../client/run-job.ts';
import { documentsAt } from '../files/protected-files.ts';
import { counted, inform, warn } from '../messages.ts';
import { checkWritable, writeOutput } from '../output.ts';
import { withStoredCorpus } from '../workspace/stored.ts';
import { readList } from './evaluate.ts';

export interface TrainFlags extends WorkFlags {
  /** Each with the number of --lang flags before it. */
  texts?: { path: string; languagesBefore: number }[];
  gold?: string[];
  lang?: string[];
  encoding?: string;
  corpus?: string;
  out: string;
}

export async function train(flags: TrainFlags): Promise<void> {
  checkWritable(flags.out);
  if (flags.corpus === undefined) await trainOnGoldLists(flags);
  else await trainOnDecisions(flags);
  if (!flags.quiet) inform(`Use it with: termloom extract --ranker ${flags.out} …`);
}

async function trainOnGoldLists({
  texts = [],
  gold = [],
  lang = [],
  encoding,
  out,
  quiet,
}: TrainFlags): Promise<void> {
  if (texts.length === 0 || texts.length !== gold.length)
    throw new UsageError('give --texts and --gold in pairs, or a stored --corpus');
  if (lang.length > texts.length) throw new UsageError('there are more --lang than --texts');
  if (encoding) checkEncoding(encoding);
  const languages = lang.map(checkLanguage);
  const trainingSets: TrainingSet[] = [];
  for (const [i, { path, languagesBefore }] of texts.entries()) {
    const given = languages[languages.length === texts.length ? i : Math.max(0, languagesBefore - 1)];
    const { language, stream } = await readTaggedCorpus(documentsAt([path]), {
      name: path,
      language: given,
      encoding,
      warn,
    });
    const terms = new Set(
      (await readList(gold[i], { lang: language, encoding })).map((term) => term.toLowerCase()),
    );
    const trainingSet = trainingSetOf(evidenceOf(stream, language, await loadReference(language)), (form) =>
      terms.has(form),
    );
    const found = trainingSet.labels.filter(Boolean).length;
    if (found === 0) throw new InputError(`none of its terms is a candidate in ${path}`, { file: gold[i] });
    if (!quiet)
      inform(
        `${path} (${languageName(language)}): ${found.toLocaleString('en')} of ${counted(terms.size, 'gold term')} are candidates.`,
      );
    trainingSets.push(trainingSet);
  }
  await writeOutput(formatRanker(trainRanker(trainingSets)), out);
}

function trainOnDecisions({ corpus, server, workers, quiet, out }: TrainFlags): Promise<void> {
  const flags = { corpus, server, workers, quiet };
  return withStoredCorpus([], flags, async (api, name) => {
    const { ranker, accepted, rejected } = await runJob<TrainOutput>(
      api,
      { type: 'train-ranker', corpus: name, options: {} },
      flags,
    );
    await writeOutput(await api.download(route`/v1/files/${ranker}`), out);
    if (!quiet)
      inform(`Learnt from ${counted(accepted, 'accepted form')} and ${counted(rejected, 'rejected form')}.`);
  });
}
