import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { post, route } from '../../api/client.ts';
import type { DfLookUp } from '../../api/types.ts';
import { Choice, Field, Form } from '../../components/controls.tsx';
import { counted } from '../../format.ts';

type Frequency = DfLookUp['items'][number];

function describe({ word, df, idf, lowerBound, status }: Frequency): string {
  if (df === null || idf === null) return `"${word}" is unknown to this source.`;
  const [least, most] = lowerBound ? ['at least ', 'at most '] : ['', ''];
  const age = status === 'stale' ? ' This value is stale.' : '';
  return `"${word}" is in ${least}${counted(df, 'document')}, so its IDF is ${most}${idf.toFixed(2)}.${age}`;
}

export function FrequencyLookUp({ sources }: { sources: string[] }): JSX.Element {
  const [found, setFound] = useState<DfLookUp>();
  const lookUp = async ({ source, word }: Record<string, string>): Promise<void> => {
    setFound(undefined);
    setFound(await post<DfLookUp>(route`/v1/df-sources/${source}/lookup`, { words: [word] }));
  };
  return (
    <>
      <Form class="form-row" submit={lookUp}>
        <Field label="Word or phrase">
          <input name="word" required />
        </Field>
        <Field label="Counted in">
          <Choice name="source" options={sources.map((name) => [name, name])} />
        </Field>
        <button type="submit">Look up</button>
      </Form>
      <div aria-live="polite">
        {found && <p>{describe(found.items[0])}</p>}
        {found?.warning && <p class="muted">{found.warning}</p>}
      </div>
    </>
  );
}
