import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { ApiError, route } from '../../api/client.ts';
import type { CheckResult, Finding, Job } from '../../api/types.ts';
import { Choice, Link } from '../../components/controls.tsx';
import { Badge } from '../../components/figures.tsx';
import { Empty, Loaded } from '../../components/states.tsx';
import { Sentence, Text } from '../../components/text.tsx';
import type { GridColumn } from '../../components/virtual-grid.tsx';
import { type KeyHelp, Workspace } from '../../components/workspace.tsx';
import { counted } from '../../format.ts';
import { setParameters, useLocation } from '../../hooks/location.ts';
import { useResource } from '../../hooks/resource.ts';
import { useSelection } from '../../hooks/selection.ts';
import { announce } from '../../hooks/toasts.ts';
import { useUndo } from '../../saving/undo.ts';

type Row = Finding & { name: string };

interface FindingsProps {
  result: CheckResult;
  warnings: Job['warnings'];
  /** Without one, the terms came from a file. */
  termbase?: string;
}

const HELP: KeyHelp = [
  ['↓ ↑, J K', 'Next and previous finding'],
  ['A', 'Add what was found to the termbase, as a permitted synonym'],
];

/** The findings that one new synonym settles share this. */
const synonymKey = ({ entry, synonym }: Finding): string => `${entry}\t${synonym}`;

async function loadFindings(path: string): Promise<Row[]> {
  const response = await fetch(path);
  if (!response.ok) throw new ApiError(response.status, 'the findings are no longer kept');
  const findings: Finding[] = (await response.text())
    .split('\n')
    .flatMap((line) => (line ? JSON.parse(line) : []));
  return findings
    .sort((a, b) => a.source.localeCompare(b.source))
    .map((finding, i) => ({ ...finding, name: String(i + 1) }));
}

function FindingPanel({ finding, onAdd }: { finding?: Row; onAdd?: () => void }): JSX.Element {
  return (
    <aside class="panel" aria-label="Finding">
      {finding && (
        <>
          <header>
            <h2>{finding.message}</h2>
            <p class="muted">
              {finding.file}, segment {finding.segment}
              {finding.line && `, line ${finding.line}`}
            </p>
          </header>
          {finding.languages.map((language, side) => (
            <Sentence
              key={language}
              language={language}
              text={finding.texts[side]}
              {...finding.marks[side][0]}
            />
          ))}
          {finding.note && <Text>{finding.note}</Text>}
          {onAdd && (
            <button type="button" onClick={onAdd}>
              Permit “<Text language={finding.languages[1]}>{finding.synonym ?? ''}</Text>” <kbd>A</kbd>
            </button>
          )}
        </>
      )}
    </aside>
  );
}

function FindingList({ rows, result, warnings, termbase }: FindingsProps & { rows: Row[] }): JSX.Element {
  const { search = '', kind = '', finding } = useLocation().parameters;
  const shown = useMemo(() => {
    const holdsSearch = (row: Row): boolean =>
      [row.source, row.expected, row.found, row.file].some((text) =>
        text.toLowerCase().includes(search.toLowerCase()),
      );
    return rows.filter((row) => (kind === '' || row.kind === kind) && holdsSearch(row));
  }, [rows, search, kind]);
  const selection = useSelection(shown, ({ name }) => name, 'finding', finding);
  const undo = useUndo(termbase ?? '', `check ${result.file}`);
  const [permitted, setPermitted] = useState<ReadonlySet<string>>(new Set());
  const note = (row: Row | undefined, isPermitted: boolean): void => {
    if (!row) return;
    const others = [...permitted].filter((key) => key !== synonymKey(row));
    setPermitted(new Set(isPermitted ? [...others, synonymKey(row)] : others));
  };
  const noting = (step: () => string | undefined, isPermitted: boolean) => (): string | undefined => {
    const name = step();
    note(rows[Number(name) - 1], isPermitted);
    return name;
  };

  const current: Row | undefined = shown[selection.current];
  const canPermit =
    termbase !== undefined && current?.synonym !== undefined && !permitted.has(synonymKey(current));
  const permit = (): void => {
    if (!canPermit) {
      announce(termbase === undefined ? 'The terms came from a file.' : 'There is nothing here to add.');
      return;
    }
    const { entry = '', version, synonym, source, languages, name } = current;
    const body = {
      version,
      sections: [
        { language: current.section ?? languages[1], terms: [{ text: synonym, status: 'admitted' }] },
      ],
    };
    const label = `the synonym “${synonym}” of “${source}”`;
    undo.perform(
      [{ method: 'PATCH', path: route`/v1/termbases/${termbase}/entries/${entry}`, body, label }],
      name,
    );
    note(current, true);
    announce(`Added ${label}.`);
    selection.goTo(
      shown.slice(selection.current).find((row) => synonymKey(row) !== synonymKey(current)) ?? current,
    );
  };

  const inTarget = (row: Row, text: string): JSX.Element => (
    <Text language={row.languages[row.side === 'source' ? 0 : 1]}>{text}</Text>
  );
  const columns: GridColumn<Row>[] = [
    { heading: 'Term', cell: (row) => <Text language={row.languages[0]}>{row.source}</Text> },
    {
      heading: 'Finding',
      cell: (row) => <Badge>{permitted.has(synonymKey(row)) ? 'accepted' : row.kind}</Badge>,
    },
    { heading: 'Expected', class: 'wide', cell: (row) => inTarget(row, row.expected) },
    { heading: 'Found', cell: (row) => inTarget(row, row.found) },
    { heading: 'Segment', class: 'wide', cell: (row) => row.segment },
  ];
  const kinds = Object.keys(result.kinds).map((name) => [name, name] as const);
  return (
    <Workspace
      label="Findings"
      columns={columns}
      items={shown}
      selection={selection}
      undo={{ ...undo, undo: noting(undo.undo, false), redo: noting(undo.redo, true) }}
      keys={{ a: permit }}
      help={HELP}
      searchLabel="Search findings"
      filters={
        <Choice
          aria-label="Kind"
          options={[['', 'All kinds'], ...kinds]}
          value={kind}
          onChoose={(name) => setParameters({ kind: name })}
        />
      }
      summary={counted(shown.length, 'finding')}
      actions={
        <>
          {result.reports.map(({ format, id }) => (
            <a key={id} href={route`/v1/files/${id}`} download>
              {format.toUpperCase()} report
            </a>
          ))}
          <Link to="/check">Check another file</Link>
        </>
      }
      above={warnings
        .map(({ file, message }) => (file ? `${file}: ${message}` : message))
        .map((text) => (
          <p key={text} class="callout">
            {text}
          </p>
        ))}
      below={
        <Empty title={rows.length === 0 ? 'No findings' : ''}>
          {result.description.slice(0, -1).join(' ')}
        </Empty>
      }
      panel={<FindingPanel finding={current} onAdd={canPermit ? permit : undefined} />}
    />
  );
}

export function Findings(props: FindingsProps): JSX.Element {
  const rows = useResource(route`/v1/files/${props.result.file}`, loadFindings);
  return (
    <>
      <h1 class="hidden">Findings</h1>
      <Loaded resource={rows}>{(items) => <FindingList {...props} rows={items} />}</Loaded>
    </>
  );
}
