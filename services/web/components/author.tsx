import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog, Field, Form } from './controls.tsx';
import { Text } from './text.tsx';

/** The name under which this browser's changes stand in the history. */
export function Author(): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const name = localStorage.getItem('author') ?? '';
  const save = ({ author }: Record<string, string>): void => {
    localStorage.setItem('author', author);
    setOpen(false);
  };
  return (
    <>
      <button type="button" class="quiet author" onClick={() => setOpen(true)}>
        <Text>{name || 'Your name'}</Text>
      </button>
      {isOpen && (
        <Dialog title="Your name" onClose={() => setOpen(false)}>
          <Form class="form-row" submit={save}>
            <Field label="As a termbase's history shows it">
              <input name="author" maxLength={100} autocomplete="name" defaultValue={name} />
            </Field>
            <button type="submit" class="primary">
              Save
            </button>
          </Form>
        </Dialog>
      )}
    </>
  );
}
