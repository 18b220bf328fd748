import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { getAll, route, withQuery } from '../../../api/client.ts';
import type { ExportReport, Termbase, Tool } from '../../../api/types.ts';
import { Choice, Dialog, Field } from '../../../components/controls.tsx';
import { Loaded } from '../../../components/states.tsx';
import { quoted } from '../../../direction.ts';
import { capitalised, counted, languageName, number } from '../../../format.ts';
import { useResource } from '../../../hooks/resource.ts';
import { useSignal } from '../../../hooks/signal.ts';
import { drafts } from '../../../saving/drafts.ts';
import { outbox } from '../../../saving/outbox.ts';

type Format = Tool['formats'][number];

const FORMATS: Record<Format, string> = {
  tbx: 'TBX-Basic (2019)',
  tbx2008: 'TBX-Basic (2008)',
  xlsx: 'Excel workbook (XLSX)',
  csv: 'CSV',
  tsv: 'Tab-separated text',
  tmx: 'TMX',
  multiterm: 'MultiTerm XML',
  skos: 'SKOS (Turtle)',
};

function Report({ report: { file, entries, omissions } }: { report: ExportReport }): JSX.Element {
  return (
    <div class="stack" role="status">
      <p>
        <strong>{file}</strong> will hold {counted(entries, 'entry', 'entries')}.{' '}
        {omissions.length === 0 ? 'Nothing is left out.' : 'Left out:'}
      </p>
      {omissions.length > 0 && (
        <ul class="omissions">
          {omissions.map(({ reason, count, examples }) => (
            <li key={reason}>
              {capitalised(reason)}: {number(count)}{' '}
              <span class="muted">
                {examples.length > 0 &&
                  `(${examples.slice(0, 3).map(quoted).join(', ')}${count > 3 ? ', …' : ''})`}
              </span>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

function UnsavedWarning(): JSX.Element | null {
  useSignal(drafts);
  useSignal(outbox);
  const labels = [...drafts.entries(), ...outbox.entries()].map(([, { label }]) => label);
  return labels.length > 0 ? (
    <p class="warning">Not saved yet, and so not in the file: {labels.join('; ')}.</p>
  ) : null;
}

interface FormProps {
  termbase: Termbase;
  tools: Tool[];
  /** The languages that the person has been working in. */
  pair?: string[];
}

function Options({ termbase, tools, pair = [] }: FormProps): JSX.Element {
  const tags = termbase.languages.map(({ language }) => language);
  const own = (tag = ''): string | undefined =>
    tags.find((each) => each === tag) ?? tags.find((each) => each.split('-')[0] === tag.split('-')[0]);
  const [toolName, setTool] = useState(localStorage.getItem('tool') ?? '');
  const [wanted, setFormat] = useState('');
  const [chosen, setChosen] = useState<{ source?: string; target?: string }>({});
  const tool = tools.find(({ name }) => name === toolName);
  const formats = tool?.formats ?? (Object.keys(FORMATS) as Format[]);
  const format = formats.find((each) => each === wanted) ?? formats[0];
  const source = chosen.source || (tool?.isBilingual ? (own(pair[0]) ?? tags[0]) : '');
  const others = tags.filter((tag) => tag !== source);
  const target =
    source && ([chosen.target, own(pair[1])].find((tag) => others.includes(tag ?? '')) ?? others[0]);
  const path = route`/v1/termbases/${termbase.name}/export`;
  const query = { for: tool?.name, format, source, target };
  const report = useResource<ExportReport>(withQuery(`${path}/report`, query));
  const named = (some: string[]) => some.map((tag) => [tag, languageName(tag)] as const);
  const chooseTool = (name: string): void => {
    localStorage.setItem('tool', name);
    setTool(name);
    setFormat('');
  };
  return (
    <>
      <Field label="For">
        <Choice
          options={[['', 'No tool in particular'], ...tools.map(({ name, title }) => [name, title] as const)]}
          value={tool?.name ?? ''}
          onChoose={chooseTool}
        />
      </Field>
      <Field label="Format">
        <Choice options={formats.map((each) => [each, FORMATS[each]])} value={format} onChoose={setFormat} />
      </Field>
      <div class="form-row">
        <Field label={source ? 'From' : 'Languages'}>
          <Choice
            options={tool?.isBilingual ? named(tags) : [['', 'All languages'], ...named(tags)]}
            value={source}
            onChoose={(tag) => setChosen({ ...chosen, source: tag })}
          />
        </Field>
        {target && (
          <Field label="Into">
            <Choice
              options={named(others)}
              value={target}
              onChoose={(tag) => setChosen({ ...chosen, target: tag })}
            />
          </Field>
        )}
      </div>
      <Loaded resource={report}>{(value) => <Report report={value} />}</Loaded>
      <UnsavedWarning />
      {!report.error && (
        <a class="button primary" href={withQuery(path, query)} download>
          Download
        </a>
      )}
    </>
  );
}

/** The choices for an export of a termbase, with what each would leave out. */
export function TermbaseExportForm({
  termbase: name,
  pair,
}: {
  termbase: string;
  pair?: string[];
}): JSX.Element {
  const termbase = useResource<Termbase>(route`/v1/termbases/${name}`);
  const tools = useResource<Tool[]>('/v1/tools', getAll);
  return (
    <Loaded resource={termbase}>
      {(value) => (
        <Loaded resource={tools}>{(all) => <Options termbase={value} tools={all} pair={pair} />}</Loaded>
      )}
    </Loaded>
  );
}

export function TermbaseExport({ termbase, onClose }: { termbase: string; onClose(): void }): JSX.Element {
  return (
    <Dialog title="Export" onClose={onClose}>
      <TermbaseExportForm termbase={termbase} />
    </Dialog>
  );
}
