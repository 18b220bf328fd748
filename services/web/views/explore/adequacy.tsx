import type { JSX } from 'preact';
import { route, uploadForJob } from '../../api/client.ts';
import type { AdequacyReport } from '../../api/types.ts';
import { Field, Form } from '../../components/controls.tsx';
import { Bar, Section } from '../../components/figures.tsx';
import { Empty } from '../../components/states.tsx';
import { number, percent } from '../../format.ts';
import { useJob } from '../../hooks/job.ts';
import { setParameters, useLocation } from '../../hooks/location.ts';
import type { CorpusState } from '../corpus/corpus-state.ts';

const SHARES = [
  ['contribution', 'Contribution', "of the list's terms occur in the corpus"],
  ['recognition', 'Recognition', "of the corpus's vocabulary is in those terms"],
  ['coverage', 'Coverage', 'of the running words lie under a term'],
] as const;

function TermList({
  title,
  terms,
}: {
  title: string;
  terms: { term: string; frequency?: number }[];
}): JSX.Element {
  return (
    <Section title={title}>
      {terms.length === 0 && <p class="muted">None.</p>}
      <ul class="plain">
        {terms.slice(0, 25).map(({ term, frequency }) => (
          <li key={term}>
            <span>{term}</span>
            <span class="figure muted">{frequency && number(frequency)}</span>
          </li>
        ))}
      </ul>
    </Section>
  );
}

function ReportView({
  report: { measures, used, unused, missing, file },
}: {
  report: AdequacyReport;
}): JSX.Element {
  return (
    <>
      <Section
        title="How well the list fits"
        actions={
          <a href={route`/v1/files/${file}`} download>
            Download the whole report
          </a>
        }
      >
        <ul class="measures">
          {SHARES.map(([key, name, meaning]) => (
            <li key={key}>
              <strong>{name}</strong>
              <Bar share={measures[key]} />
              <span>
                <strong>{percent(measures[key])}</strong> {meaning}
              </span>
            </li>
          ))}
        </ul>
        <p class="muted">
          Density is {measures.density.toFixed(2)}. Above 1, the words of the list's terms recur more than
          words in general.
        </p>
      </Section>
      <div class="cards">
        <TermList title="Most used" terms={used} />
        <TermList title="Never used" terms={unused.map((term) => ({ term }))} />
        <TermList title="Best terms that the list lacks" terms={missing} />
      </div>
    </>
  );
}

export function Adequacy({ state }: { state: CorpusState }): JSX.Element {
  const { job: id = state.jobs.find(({ type }) => type === 'adequacy')?.id } = useLocation().parameters;
  const job = useJob<AdequacyReport>(id);
  const measure = async (_: unknown, form: HTMLFormElement): Promise<void> => {
    const file = await uploadForJob(new FormData(form).get('list') as File);
    setParameters({ job: (await state.submit('adequacy', { file })).id });
  };
  return (
    <>
      <Form class="form-row" submit={measure}>
        <Field label="Term list (text, CSV, XLSX or TBX)">
          <input name="list" type="file" required />
        </Field>
        <button type="submit" class="primary">
          Measure
        </button>
      </Form>
      {job?.status === 'completed' ? (
        <ReportView report={job.result} />
      ) : (
        <Empty title="How well does a term list fit this corpus?">
          See which of its terms are used, and which it lacks.
        </Empty>
      )}
    </>
  );
}
