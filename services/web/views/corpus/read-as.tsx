import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { getAll, post, request, route, upload, withQuery } from '../../api/client.ts';
import type { CorpusDocument } from '../../api/types.ts';
import { Check, Choice, Dialog, Field, Form } from '../../components/controls.tsx';
import { ENCODINGS } from '../../components/encodings.ts';
import { baseName, counted } from '../../format.ts';
import { announce } from '../../hooks/toasts.ts';

interface ReadAsProps {
  corpus: string;
  document: CorpusDocument;
  onChanged(): void;
  onClose(): void;
}

const endingOf = ({ name }: CorpusDocument): string => /\.\w+$/.exec(name)?.[0].toLowerCase() ?? '';

/** Says how a document is to be read. That is fixed when it is uploaded, so it is uploaded again. */
export function ReadAsDialog({ corpus, document, onChanged, onClose }: ReadAsProps): JSX.Element {
  const [isForAll, setForAll] = useState(false);
  const path = route`/v1/corpora/${corpus}/documents`;
  const { encoding = '', column, sheet } = document.settings;
  const apply = async (settings: Record<string, string>): Promise<void> => {
    const all = isForAll ? await getAll<CorpusDocument>(path) : [document];
    const chosen = all.filter((each) => endingOf(each) === endingOf(document));
    for (const { id, name, settings: before } of chosen) {
      const response = await fetch(`${path}/${id}/content`);
      if (!response.ok) throw new Error(`${name} could not be fetched.`);
      const file = new File([await response.blob()], name);
      const address = withQuery(path, { tagset: before.tagset, ...settings });
      // Given no settings, the server would keep the old ones.
      if (address === path) await request('DELETE', `${path}/${id}`);
      await upload(address, [file]);
    }
    await post('/v1/jobs', { type: 'inspect', corpus });
    announce(`The next run reads ${counted(chosen.length, 'document')} again.`);
    onChanged();
    onClose();
  };
  const encodings = ENCODINGS.some(([name]) => name === encoding)
    ? ENCODINGS
    : [...ENCODINGS, [encoding, encoding] as const];
  return (
    <Dialog title={`How to read ${baseName(document.name)}`} onClose={onClose}>
      <Form class="stack" submit={apply}>
        <Field label="Encoding">
          <Choice name="encoding" options={encodings} value={encoding} />
        </Field>
        <Field label="The column of a table that holds the text">
          <input name="column" maxLength={200} placeholder="Heading or number" defaultValue={column} />
        </Field>
        <Field label="The sheet of a workbook">
          <input name="sheet" maxLength={200} placeholder="Name or number" defaultValue={sheet} />
        </Field>
        {endingOf(document) && (
          <Check label={`For all ${endingOf(document)} files`} isChecked={isForAll} onToggle={setForAll} />
        )}
        <div class="actions">
          <button type="submit" class="primary">
            Apply
          </button>
        </div>
      </Form>
    </Dialog>
  );
}
