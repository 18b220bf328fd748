import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { getAll, isActive, route, uploadForJob } from '../../api/client.ts';
import type { CheckResult, Job, Termbase } from '../../api/types.ts';
import { Choice, Field, Link } from '../../components/controls.tsx';
import { DropZone } from '../../components/drop-zone.tsx';
import { Section } from '../../components/figures.tsx';
import { JobProgress } from '../../components/job-progress.tsx';
import { Loaded, Problem } from '../../components/states.tsx';
import { useJob } from '../../hooks/job.ts';
import { setParameters, useLocation } from '../../hooks/location.ts';
import { useResource } from '../../hooks/resource.ts';
import { Findings } from './findings.tsx';
import { startCheck } from './start-check.ts';

const MIXED = [
  ['', 'Pass'],
  ['true', 'Report'],
] as const;
const FORMATS = 'Give XLIFF, TMX, PO or a table; a document with its translation; or a text in one language.';

function CheckForm({ termbases }: { termbases: Termbase[] }): JSX.Element {
  const { termbase = termbases[0]?.name, inconsistent, source, target } = useLocation().parameters;
  const [termFile, setTermFile] = useState<File>();
  const check = async (files: File[], onProgress: (share: number) => void): Promise<void> => {
    if (!termFile && !termbase) throw new Error('Choose a term file first.');
    const terms = termFile ? { terms: [await uploadForJob(termFile)] } : { termbase };
    await startCheck(files, { ...terms, source, target, inconsistent: inconsistent === 'true' }, onProgress);
  };
  const language = (name: string, value = ''): JSX.Element => (
    <input
      value={value}
      size={10}
      placeholder="detected"
      onInput={(event) => setParameters({ [name]: event.currentTarget.value.trim() })}
    />
  );
  return (
    <Section title="New check">
      <div class="row">
        {termbases.length > 0 && !termFile && (
          <Field label="Termbase">
            <Choice
              options={termbases.map(({ name }) => [name, name] as const)}
              value={termbase}
              onChoose={(name) => setParameters({ termbase: name })}
            />
          </Field>
        )}
        <Field label={termbases.length > 0 ? 'Or a term file' : 'Term file'}>
          <input type="file" onChange={(event) => setTermFile(event.currentTarget.files?.[0])} />
        </Field>
        <Field label="Source language">{language('source', source)}</Field>
        <Field label="Target language">{language('target', target)}</Field>
        <Field label="Mixed synonyms">
          <Choice
            options={MIXED}
            value={inconsistent ?? ''}
            onChoose={(value) => setParameters({ inconsistent: value })}
          />
        </Field>
      </div>
      <p class="muted">{FORMATS}</p>
      <DropZone title="Drop the translation here" onFiles={check} />
    </Section>
  );
}

function Outcome({ id, termbase }: { id: string; termbase?: string }): JSX.Element {
  const stored = useResource<Job<CheckResult>>(route`/v1/jobs/${id}`);
  const job = useJob<CheckResult>(isActive(stored.value) ? id : undefined) ?? stored.value;
  if (job?.status === 'completed')
    return <Findings result={job.result} warnings={job.warnings} termbase={termbase} />;
  return (
    <div class="page">
      <h1>Check a translation</h1>
      {job && <JobProgress job={job} />}
      {stored.error && <Problem>This check is no longer kept.</Problem>}
      {job && !isActive(job) && <Problem>{job.error ?? 'The check was cancelled.'}</Problem>}
      <Link to="/check">Check another file</Link>
    </div>
  );
}

export function CheckView(): JSX.Element {
  const { job, termbase } = useLocation().parameters;
  const termbases = useResource<Termbase[]>(job ? undefined : '/v1/termbases', getAll);
  if (job) return <Outcome key={job} id={job} termbase={termbase} />;
  return (
    <div class="page">
      <div>
        <h1>Check a translation</h1>
        <p class="muted">Finds missing and forbidden terms. Inflected forms and compounds pass.</p>
      </div>
      <Loaded resource={termbases}>{(items) => <CheckForm termbases={items} />}</Loaded>
    </div>
  );
}
