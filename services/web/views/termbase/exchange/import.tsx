import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { getAll, route, upload, withQuery } from '../../../api/client.ts';
import type { Import, Termbase } from '../../../api/types.ts';
import { ActionButton, Check, Choice, Dialog, Field } from '../../../components/controls.tsx';
import { ENCODINGS } from '../../../components/encodings.ts';
import { LanguageInput } from '../../../components/language-input.tsx';
import { Loaded } from '../../../components/states.tsx';
import { quoted } from '../../../direction.ts';
import { baseName, counted, languageNames, nameAfter, number } from '../../../format.ts';
import { useResource } from '../../../hooks/resource.ts';
import { announce } from '../../../hooks/toasts.ts';
import { ColumnRoles, type Role } from './columns.tsx';
import { Conflicts, Preview } from './preview.tsx';

const TYPING_MILLISECONDS = 250;

interface Reading {
  source?: string;
  target?: string;
  encoding?: string;
  sheet?: string;
  hasHeader?: boolean;
  columns?: Role[];
}

interface ReadingProps {
  reading: Reading;
  result: Import | undefined;
  /** Whether a workbook could not be read as it is. */
  isRefused: boolean;
  onChange(change: Reading): void;
}

function ReadingOptions({ reading, result, isRefused, onChange }: ReadingProps): JSX.Element {
  const { table, guessed = [], languages = [] } = result ?? {};
  const namesNone = !table && (guessed.length > 0 || reading.source !== undefined);
  const [source, target] = [reading.source ?? languages[0], reading.target ?? languages[1]];
  return (
    <>
      <div class="form-row">
        <Field label="Encoding">
          <Choice
            options={ENCODINGS}
            value={reading.encoding ?? ''}
            onChoose={(encoding) => onChange({ encoding })}
          />
        </Field>
        {table && table.sheets.length > 1 && (
          <Field label="Sheet">
            <Choice
              options={[['', 'Those with terms'], ...table.sheets.map((name) => [name, name] as const)]}
              value={reading.sheet ?? ''}
              onChoose={(sheet) => onChange({ sheet, columns: undefined })}
            />
          </Field>
        )}
        {isRefused && (
          <Field label="Sheet, by name or number">
            <input
              defaultValue={reading.sheet}
              onChange={(event) => onChange({ sheet: event.currentTarget.value })}
            />
          </Field>
        )}
        {namesNone && (
          <>
            <LanguageInput
              label="First language"
              value={source}
              onChoose={(tag) => onChange({ source: tag, target })}
            />
            <LanguageInput
              label="Second language"
              value={target}
              onChoose={(tag) => onChange({ source, target: tag })}
            />
          </>
        )}
        {table && (
          <Check
            label="The first row has headings"
            isChecked={reading.hasHeader ?? table.hasHeader}
            onToggle={(hasHeader) => onChange({ hasHeader })}
          />
        )}
      </div>
      {guessed.length > 0 && (
        <p class="warning">
          The file does not name its languages. Check the guess: {languageNames(guessed)}.
        </p>
      )}
      {table && (
        <ColumnRoles
          columns={table.columns.map((column, index) => ({ ...column, ...reading.columns?.[index] }))}
          languages={languages}
          onAssign={(columns) => onChange({ columns })}
        />
      )}
    </>
  );
}

interface ImportProps {
  file: File;
  /** Without it the person names one, which by default is `suggestion` or else called after the file. */
  termbase?: string;
  suggestion?: string;
  onImported(termbase: string): unknown;
  onClose(): void;
}

/** Shows how a file is read and what it would change, before anything is saved. */
export function ImportDialog({ file, termbase, suggestion, onImported, onClose }: ImportProps): JSX.Element {
  const [typed, setTyped] = useState(termbase ?? suggestion ?? nameAfter(file.name));
  const [reading, setReading] = useState<Reading>({});
  const [overwrite, setOverwrite] = useState('');
  const existing =
    useResource<Termbase[]>(termbase === undefined ? '/v1/termbases' : undefined, getAll).value ?? [];
  const name = typed.trim();
  const columns = reading.columns && JSON.stringify(reading.columns);
  const path = withQuery(route`/v1/termbases/${name}/imports`, { ...reading, columns });
  const send = async (address: string): Promise<Import> =>
    (await upload<{ items: Import[] }>(address, [file])).items[0];
  const preview = useResource(name ? withQuery(path, { dryRun: true }) : undefined, send, {
    delay: TYPING_MILLISECONDS,
  });
  const result = preview.value;
  const run = async (): Promise<void> => {
    const { added, updated } = await send(withQuery(path, { overwrite }));
    announce(
      `Added ${counted(added, 'entry', 'entries')} to ${quoted(name)}${updated > 0 ? `, and changed ${number(updated)}` : ''}. The history can undo this.`,
    );
    await onImported(name);
    onClose();
  };
  const isNew = !existing.some((each) => each.name === name);
  return (
    <Dialog title={`Import ${baseName(file.name)}`} isWide onClose={onClose}>
      {termbase === undefined && (
        <Field label={isNew ? 'Into a new termbase' : 'Into the existing termbase'}>
          <input
            list="termbases"
            maxLength={100}
            value={typed}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
          <datalist id="termbases">
            {existing.map((each) => (
              <option key={each.name} value={each.name} />
            ))}
          </datalist>
        </Field>
      )}
      <ReadingOptions
        reading={reading}
        result={result}
        isRefused={!!preview.error && /\.xlsx$/i.test(file.name)}
        onChange={(change) => setReading({ ...reading, ...change })}
      />
      {name && <Loaded resource={preview}>{(value) => <Preview termbase={name} result={value} />}</Loaded>}
      {result && result.conflicts.length > 0 && (
        <>
          <Field
            label={`${counted(result.conflicts.length, 'conflict')}, where the file and the termbase disagree`}
          >
            <Choice
              options={[
                ['', 'Keep what the termbase has'],
                ['true', 'Take what the file has'],
              ]}
              value={overwrite}
              onChoose={setOverwrite}
            />
          </Field>
          <Conflicts termbase={name} conflicts={result.conflicts} />
        </>
      )}
      <div class="actions footer">
        <p class="grow" role="status">
          {result && (
            <>
              <strong>{counted(result.added, 'new entry', 'new entries')}</strong> · {number(result.updated)}{' '}
              changed · {number(result.unchanged)} there already ·{' '}
              {counted(result.conflicts.length, 'conflict')}
            </>
          )}
        </p>
        <ActionButton class="primary" disabled={!result?.sample.length || preview.isStale} action={run}>
          Import
        </ActionButton>
      </div>
    </Dialog>
  );
}
