import type { JSX } from 'preact';
import { get, request, route } from '../../api/client.ts';
import type { Inspection, Outline } from '../../api/types.ts';
import { Choice, Field, Form } from '../../components/controls.tsx';
import { languageName } from '../../format.ts';
import { navigate, setParameters, useLocation } from '../../hooks/location.ts';
import type { CorpusState } from './corpus-state.ts';

const GOALS = [
  ['terms', 'Terms in one language'],
  ['glossary', 'A bilingual glossary'],
  ['memory', 'A translation memory'],
] as const;
const COMMON_LANGUAGES =
  'ar bg ca cs da de el en es et fi fr ga he hi hr hu id it ja ko lt lv nl no pl pt ro ru sk sl sr sv th tr uk vi zh'.split(
    ' ',
  );

function languageOptions(first: string[]): [string, string][] {
  const others = COMMON_LANGUAGES.filter((code) => !first.includes(code)).map((code): [string, string] => [
    code,
    languageName(code),
  ]);
  return [
    ...first.map((code): [string, string] => [code, `${languageName(code)} (detected)`]),
    ...others.sort((a, b) => a[1].localeCompare(b[1])),
  ];
}

export function RunForm({ state, inspection }: { state: CorpusState; inspection?: Inspection }): JSX.Element {
  const { corpus, rankingId, glossaries, activeJob, submit } = state;
  const { goal = inspection?.isBilingual || glossaries.length > 0 ? 'glossary' : 'terms' } =
    useLocation().parameters;
  const detected = inspection?.languages ?? [];
  const sides = [['', 'As in the files'] as [string, string], ...languageOptions([])];

  const start = async ({ language, source, target }: Record<string, string>): Promise<void> => {
    const options = { source: source || undefined, target: target || undefined };
    if (goal === 'memory') await submit('memory', options);
    else if (goal === 'glossary') {
      await submit('glossary', options);
      await submit('align', options);
    } else {
      if (language) await request('PUT', route`/v1/corpora/${corpus.name}/language`, { language });
      const last = rankingId && (await get<Outline['ranking']>(route`/v1/corpora/${corpus.name}/ranking`));
      await submit('extract', last ? { ...last.options, store: 'all' } : {});
    }
    navigate(route`/corpora/${corpus.name}/${goal}`);
  };

  return (
    <Form class="form-row" submit={start}>
      <Field label="Make">
        <Choice options={GOALS} value={goal} onChoose={(value) => setParameters({ goal: value })} />
      </Field>
      {goal !== 'terms' && (
        <>
          <Field label="From">
            <Choice name="source" options={sides} value={glossaries[0]?.source.split('-')[0]} />
          </Field>
          <Field label="Into">
            <Choice name="target" options={sides} value={glossaries[0]?.target.split('-')[0]} />
          </Field>
        </>
      )}
      {goal === 'terms' && corpus.language === null && (
        <Field label="Language">
          <Choice
            key={detected.join()}
            name="language"
            options={
              detected.length > 0 ? languageOptions(detected) : [['', 'Detect it'], ...languageOptions([])]
            }
          />
        </Field>
      )}
      <button type="submit" class="primary" disabled={corpus.documents === 0 || activeJob !== undefined}>
        {(goal === 'terms' ? rankingId : goal === 'glossary' && glossaries.length) ? 'Run again' : 'Start'}
      </button>
    </Form>
  );
}
