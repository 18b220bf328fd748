import { useEffect, useState } from 'preact/hooks';
import type { Entry } from '../../api/types.ts';
import { Editor, type EditorProps } from '../../components/editor.tsx';
import { Badge } from '../../components/figures.tsx';
import { Text } from '../../components/text.tsx';
import type { GridColumn } from '../../components/virtual-grid.tsx';
import { focusList } from '../../components/workspace.tsx';
import { languageName } from '../../format.ts';
import type { Selection } from '../../hooks/selection.ts';
import { useSignal } from '../../hooks/signal.ts';
import type { Keys } from '../../keys.ts';
import { drafts } from '../../saving/drafts.ts';
import { type Editing, fieldKey } from './entry/editing.ts';
import { mainTerm, respelling, titleOf } from './entry/entry.ts';
import { TermList } from './entry/term-list.tsx';

type CellEditor = Pick<EditorProps, 'field' | 'label' | 'value' | 'language' | 'onSave'>;

export interface Cells {
  columns: GridColumn<Entry>[];
  keys: Keys;
  /** That of the current cell, or the first. */
  language: string;
  edit(): void;
}

/** The languages side by side and then the subject, edited in place as in a spreadsheet. */
export function useCells(
  editing: Editing,
  languages: string[],
  items: Entry[],
  selection: Selection<Entry>,
): Cells {
  useSignal(drafts);
  const [wanted, setColumn] = useState(0);
  const [openId, setOpenId] = useState<string>();
  const column = Math.min(wanted, languages.length);
  const current: Entry | undefined = items[selection.current];
  useEffect(() => {
    document.querySelector('th.current-cell')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [column]);
  const step = (by: number): void => setColumn(Math.min(Math.max(column + by, 0), languages.length));
  const edit = (): void => {
    if (current?.state === 'deleted') return;
    selection.goTo(current);
    setOpenId(current?.id);
  };
  const done = (event?: KeyboardEvent): void => {
    setOpenId(undefined);
    if (!event) return;
    if (event.key === 'Tab') step(event.shiftKey ? -1 : 1);
    else if (event.key === 'Enter') selection.goTo(items[selection.current + 1] ?? current);
    focusList();
  };

  const editorOf = (entry: Entry, index: number): CellEditor => {
    const language = languages.at(index);
    if (language === undefined) {
      return {
        field: fieldKey(editing, entry, 'subject'),
        label: 'Subject',
        value: entry.subject ?? '',
        onSave: (typed) => editing.type(entry, { subject: typed.text || null }, typed),
      };
    }
    return {
      field: fieldKey(editing, entry, language, 'main term'),
      label: `Term in ${languageName(language)}`,
      language,
      value: mainTerm(entry, language)?.text ?? '',
      onSave: (typed) => editing.type(entry, respelling(language, typed.seen, typed.text), typed),
    };
  };
  const columnOf = (heading: string, index: number): GridColumn<Entry> => ({
    heading,
    class: `cell ${index === column ? 'current-cell' : ''} ${index === languages.length ? 'column-subject' : ''}`,
    onChoose: () => setColumn(index),
    cell(entry) {
      const editor = editorOf(entry, index);
      if (index === column && entry === current && entry.id === openId) {
        const of = titleOf(entry, languages);
        return <Editor {...editor} of={of} version={entry.version} isBare isEager onDone={done} />;
      }
      const draft = drafts.get(editor.field);
      if (draft) {
        return (
          <>
            <Badge>draft</Badge> <Text language={editor.language}>{draft.text}</Text>
          </>
        );
      }
      if (!editor.language) return <Text class="muted">{editor.value}</Text>;
      return (
        <>
          <TermList entry={entry} language={editor.language} />{' '}
          {index === 0 && entry.doNotTranslate && <Badge>do not translate</Badge>}
        </>
      );
    },
  });

  return {
    columns: [...languages.map(languageName), 'Subject'].map(columnOf),
    keys: { arrowleft: () => step(-1), arrowright: () => step(1), enter: edit, f2: edit },
    language: languages[column] ?? languages[0],
    edit,
  };
}
