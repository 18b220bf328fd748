import type { ComponentChildren, JSX } from 'preact';
import type { Verdict } from '../../api/types.ts';
import { type Edit, Editor } from '../../components/editor.tsx';
import { Badge, VerdictButtons } from '../../components/figures.tsx';
import { Panel } from '../../components/panel.tsx';
import { Text } from '../../components/text.tsx';
import { focusList } from '../../components/workspace.tsx';
import { quoted } from '../../direction.ts';
import { capitalised, number } from '../../format.ts';

export type ReviewField = 'term' | 'definition' | 'note';

interface ReviewPanelProps {
  /** What tells this row from every other, in any corpus. */
  place: string[];
  text: string;
  language: string | null;
  badge?: string;
  facts: string;
  verdict: Verdict | null;
  /** The first field is a preferred form or a translation. */
  term: { label: string; language: string | null; placeholder?: string; maxLength?: number };
  values: Record<ReviewField, string>;
  onJudge(verdict: Verdict | null): void;
  onType(field: ReviewField, edit: Edit): void;
  children: ComponentChildren;
}

/** A term under review: its verdict and what can be typed for it, and below them the view's evidence. */
export function ReviewPanel(props: ReviewPanelProps): JSX.Element {
  const { place, text, language, badge, facts, verdict, values, onJudge, onType } = props;
  const shared = (name: ReviewField) => ({
    id: `edit-${name}`,
    field: JSON.stringify([...place, name]),
    label: capitalised(name),
    of: quoted(text),
    value: values[name],
    onSave: (edit: Edit) => onType(name, edit),
    onDone: focusList,
  });
  return (
    <Panel
      label="The current term"
      title={
        <>
          <Text language={language}>{text}</Text> {badge && <Badge>{badge}</Badge>}
        </>
      }
      facts={facts}
      actions={<VerdictButtons of={text} verdict={verdict} onDecide={onJudge} />}
    >
      <div class="editors">
        <Editor {...shared('term')} {...props.term} selectsAll />
        <Editor {...shared('definition')} shape="paragraph" language={language} />
        <Editor {...shared('note')} shape="note" />
      </div>
      {props.children}
    </Panel>
  );
}

interface SelectionProps {
  place: string[];
  count: number;
  onJudge(verdict: Verdict | null): void;
  onNote(text: string): void;
}

export function SelectionPanel({ place, count, onJudge, onNote }: SelectionProps): JSX.Element {
  return (
    <Panel
      label="The selected terms"
      title={`${number(count)} terms selected`}
      facts="Changes apply to all of them."
      actions={<VerdictButtons of="the selection" verdict={null} onDecide={onJudge} />}
    >
      <Editor
        id="edit-note"
        field={JSON.stringify([...place, count, 'note'])}
        label="Note"
        of={`${number(count)} terms`}
        shape="note"
        value=""
        onSave={({ text }) => onNote(text)}
        onDone={focusList}
      />
    </Panel>
  );
}
