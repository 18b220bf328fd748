import type { JSX } from 'preact';
import { getAll, post, request, route, uploadForJob } from '../../api/client.ts';
import type { DfSource, Schedule } from '../../api/types.ts';
import { ActionButton, Choice, Field, Form } from '../../components/controls.tsx';
import { Badge, type Column, Section, Table } from '../../components/figures.tsx';
import { Loaded } from '../../components/states.tsx';
import { counted, moment, number } from '../../format.ts';
import { useResource } from '../../hooks/resource.ts';
import { announce } from '../../hooks/toasts.ts';
import { FrequencyLookUp } from './frequency-look-up.tsx';

const POLL = { pollSeconds: 3 };

function Sources({
  sources,
  isAdmin,
  reload,
}: {
  sources: DfSource[];
  isAdmin: boolean;
  reload(): void;
}): JSX.Element {
  const columns: Column<DfSource>[] = [
    { heading: 'Name', cell: ({ name }) => name },
    {
      heading: 'Values',
      cell: ({ corpus, fetcher }) =>
        corpus ? `follow corpus ${corpus}` : fetcher ? `fetched by ${fetcher}` : 'stored',
    },
    { heading: 'Documents', class: 'figure', cell: ({ documents }) => number(documents) },
    {
      heading: 'Expiry',
      class: 'figure wide',
      cell: ({ corpus, expiresInDays }) => (corpus ? 'never' : counted(expiresInDays, 'day')),
    },
  ];
  const remove = ({ name }: DfSource): JSX.Element => (
    <ActionButton
      class="quiet"
      confirm={`Delete "${name}" with its values and schedules?`}
      action={() => request('DELETE', route`/v1/df-sources/${name}`).then(reload)}
    >
      Delete
    </ActionButton>
  );
  const importTable = async (
    { source, documents }: Record<string, string>,
    form: HTMLFormElement,
  ): Promise<void> => {
    const file = await uploadForJob(new FormData(form).get('table') as File);
    await post('/v1/jobs', { type: 'df-import', options: { source, file, documents: Number(documents) } });
    announce('The import has started.');
    form.reset();
  };
  return (
    <>
      {sources.length === 0 && (
        <p class="muted">
          None yet. A source of document frequencies can stand for general language when terms are ranked.
        </p>
      )}
      {sources.length > 0 && (
        <Table
          label="DF sources"
          columns={isAdmin ? [...columns, { heading: 'Actions', class: 'figure', cell: remove }] : columns}
          items={sources}
        />
      )}
      {isAdmin && (
        <Form class="form-row" submit={importTable}>
          <Field label="Source name">
            <input name="source" required />
          </Field>
          <Field label="Documents counted">
            <input name="documents" type="number" min={1} required />
          </Field>
          <Field label="Table of words and frequencies">
            <input name="table" type="file" required />
          </Field>
          <button type="submit">Import</button>
        </Form>
      )}
    </>
  );
}

function Schedules({ sources, isAdmin }: { sources: DfSource[]; isAdmin: boolean }): JSX.Element {
  const schedules = useResource<Schedule[]>('/v1/schedules', getAll, POLL);
  const act = (label: string, method: string, path: string, body?: object): JSX.Element => (
    <ActionButton
      class="quiet"
      confirm={method === 'DELETE' ? 'Delete this schedule?' : undefined}
      action={() => request(method, path, body).then(schedules.reload)}
    >
      {label}
    </ActionButton>
  );
  const actions = ({ name, enabled }: Schedule): JSX.Element => {
    const path = route`/v1/schedules/${name}`;
    return (
      <>
        {act('Dry run', 'POST', `${path}/run`, { dryRun: true })}
        {act('Run now', 'POST', `${path}/run`, {})}
        {act(enabled ? 'Pause' : 'Resume', 'PUT', path, { enabled: !enabled })}
        {act('Delete', 'DELETE', path)}
      </>
    );
  };
  const columns: Column<Schedule>[] = [
    { heading: 'Name', cell: ({ name }) => name },
    { heading: 'Purges', cell: ({ source, days }) => `${source}, after ${counted(days, 'day')}` },
    {
      heading: 'Next run',
      cell: ({ enabled, nextRunAt, cron, timeZone }) => (
        <>
          {enabled ? moment(nextRunAt) : <Badge>paused</Badge>}
          <p class="muted">
            <code>{cron}</code> {timeZone}
          </p>
        </>
      ),
    },
    {
      heading: 'Last run',
      cell: ({ lastRun: run }) =>
        run ? (
          <>
            {moment(run.startedAt)}
            <p class="muted">
              {run.dryRun ? 'would remove' : 'removed'} {number(run.removed)}
            </p>
          </>
        ) : (
          '–'
        ),
    },
  ];
  const create = async (
    { name, source, cron }: Record<string, string>,
    form: HTMLFormElement,
  ): Promise<void> => {
    await post('/v1/schedules', {
      name,
      source,
      cron,
      timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    });
    form.reset();
    schedules.reload();
  };
  return (
    <>
      <Loaded resource={schedules}>
        {(items) =>
          items.length > 0 ? (
            <Table
              label="Schedules"
              columns={
                isAdmin ? [...columns, { heading: 'Actions', class: 'figure', cell: actions }] : columns
              }
              items={items}
            />
          ) : (
            <p class="muted">None yet. A schedule removes a source's expired values.</p>
          )
        }
      </Loaded>
      {isAdmin && sources.length > 0 && (
        <Form class="form-row" submit={create}>
          <Field label="Schedule name">
            <input name="name" required />
          </Field>
          <Field label="Source">
            <Choice name="source" options={sources.map(({ name }) => [name, name])} />
          </Field>
          <Field label="When (cron)">
            <input name="cron" class="code" required defaultValue="0 3 * * *" />
          </Field>
          <button type="submit">Add schedule</button>
        </Form>
      )}
    </>
  );
}

export function DocumentFrequencies({ isAdmin }: { isAdmin: boolean }): JSX.Element {
  const sources = useResource<DfSource[]>('/v1/df-sources', getAll, POLL);
  return (
    <Loaded resource={sources}>
      {(items) => (
        <>
          <Section title="Sources of document frequencies">
            <Sources sources={items} isAdmin={isAdmin} reload={sources.reload} />
            {items.length > 0 && <FrequencyLookUp sources={items.map(({ name }) => name)} />}
          </Section>
          <Section title="Purge schedules">
            <Schedules sources={items} isAdmin={isAdmin} />
          </Section>
        </>
      )}
    </Loaded>
  );
}
