import type { JSX } from 'preact';
import { get, isActive, post, route } from '../../api/client.ts';
import type { Cluster, Job, Page } from '../../api/types.ts';
import { ActionButton, Link } from '../../components/controls.tsx';
import { Badge, type Column, Section, Table } from '../../components/figures.tsx';
import { Empty, Loaded } from '../../components/states.tsx';
import { counted, moment, number, percent } from '../../format.ts';
import { useResource } from '../../hooks/resource.ts';
import { DocumentFrequencies } from './frequencies.tsx';

type Queue = Cluster['queues'][number];

type Worker = Cluster['workers'][number];

const POLL = { pollSeconds: 2 };

const QUEUE_COLUMNS: Column<Queue>[] = [
  { heading: 'Queue', cell: ({ name }) => name },
  { heading: 'Tasks', class: 'figure', cell: ({ depth }) => number(depth) },
  {
    heading: 'Oldest',
    class: 'figure',
    cell: ({ depth, oldestSeconds }) => (depth > 0 ? `${Math.round(oldestSeconds)} s` : '–'),
  },
  {
    heading: 'Workers',
    class: 'figure',
    cell: ({ workers }) => (workers > 0 ? workers : <span class="badge badge-warn">none</span>),
  },
];

const WORKER_COLUMNS: Column<Worker>[] = [
  { heading: 'Process', class: 'tight', cell: ({ host, pid }) => `${host}:${pid}` },
  { heading: 'Queues', cell: ({ queues }) => queues.join(', ') },
  { heading: 'At once', class: 'figure', cell: ({ concurrency }) => concurrency },
];

function duration({ startedAt, finishedAt }: Job): string {
  return startedAt && finishedAt
    ? `${((Date.parse(finishedAt) - Date.parse(startedAt)) / 1000).toFixed(1)} s`
    : '–';
}

function jobColumns(reload: () => void): Column<Job>[] {
  const control = (job: Job, verb: string, label: string): JSX.Element => (
    <ActionButton class="quiet" action={() => post(route`/v1/jobs/${job.id}/${verb}`).then(reload)}>
      {label}
    </ActionButton>
  );
  return [
    { heading: 'Job', class: 'tight', cell: (job) => job.type },
    {
      heading: 'Corpus',
      cell: ({ corpus }) => (corpus ? <Link to={route`/corpora/${corpus}`}>{corpus}</Link> : '–'),
    },
    {
      heading: 'Status',
      cell: (job) => (
        <>
          <Badge>{job.status}</Badge> {job.status === 'running' && percent(job.progress)}
          {job.warnings.length > 0 && <span class="muted"> {counted(job.warnings.length, 'warning')}</span>}
          {job.error && <p class="warning">{job.error}</p>}
        </>
      ),
    },
    { heading: 'Submitted', class: 'figure wide', cell: (job) => moment(job.createdAt) },
    { heading: 'Took', class: 'figure wide', cell: duration },
    {
      heading: 'Actions',
      class: 'figure',
      cell: (job) =>
        isActive(job)
          ? control(job, 'cancel', 'Cancel')
          : job.status !== 'completed' && control(job, 'retry', 'Retry'),
    },
  ];
}

export function Operate({ isAdmin }: { isAdmin: boolean }): JSX.Element {
  const cluster = useResource<Cluster>('/v1/cluster', get, POLL);
  const jobs = useResource<Page<Job>>('/v1/jobs?limit=20', get, POLL);
  return (
    <div class="page">
      <h1>Operate</h1>
      <Loaded resource={cluster}>
        {({ queues, workers }) => (
          <div class="cards halves">
            <Section title="Queues" actions={isAdmin && <a href="/queues">Open the queue board</a>}>
              <Table label="Queues" columns={QUEUE_COLUMNS} items={queues} />
            </Section>
            <Section title="Workers">
              {workers.length > 0 ? (
                <Table label="Workers" columns={WORKER_COLUMNS} items={workers} />
              ) : (
                <Empty title="No worker is running">
                  <p>
                    Start one with <code>termloom worker</code>.
                  </p>
                </Empty>
              )}
            </Section>
          </div>
        )}
      </Loaded>
      <Section title="Latest jobs">
        <Loaded resource={jobs}>
          {({ items }) =>
            items.length > 0 ? (
              <Table label="Jobs" columns={jobColumns(jobs.reload)} items={items} />
            ) : (
              <Empty title="No jobs yet" />
            )
          }
        </Loaded>
      </Section>
      <DocumentFrequencies isAdmin={isAdmin} />
    </div>
  );
}
