import type { JSX } from 'preact';
import { getAll, route, withQuery } from '../../api/client.ts';
import type { Dictionary, DictionaryEntry } from '../../api/types.ts';
import { Choice, Field, Link } from '../../components/controls.tsx';
import { Bar } from '../../components/figures.tsx';
import { Empty, Loaded, More } from '../../components/states.tsx';
import { counted, languageName, percent } from '../../format.ts';
import { navigate, setParameters, useLocation } from '../../hooks/location.ts';
import { usePages, useResource } from '../../hooks/resource.ts';

const TYPING_MILLISECONDS = 100;
const FORMATS = [
  ['dmp', 'dump'],
  ['tsv', 'TSV'],
  ['tsv&raw=true', 'OmegaT'],
  ['json', 'JSON'],
  ['stardict', 'StarDict'],
];

function Entry({ entry, dictionary }: { entry: DictionaryEntry; dictionary: Dictionary }): JSX.Element {
  return (
    <section class="card">
      <header>
        <h2 lang={dictionary.sourceLanguage}>{entry.word}</h2>
        <span class="muted">{counted(entry.count, 'time')}</span>
      </header>
      <ul class="bars" lang={dictionary.targetLanguage}>
        {entry.translations
          .filter(({ probability }, index) => index === 0 || probability >= 0.005)
          .map(({ word, probability }) => (
            <li key={word}>
              <span>{word}</span>
              <Bar share={probability} />
              <span class="figure">{percent(probability)}</span>
            </li>
          ))}
      </ul>
    </section>
  );
}

function LookUp({ dictionary, all }: { dictionary: Dictionary; all: Dictionary[] }): JSX.Element {
  const { word = '' } = useLocation().parameters;
  const path = route`/v1/dictionaries/${dictionary.name}`;
  const entries = usePages<DictionaryEntry>(
    word.trim() ? withQuery(`${path}/entries`, { prefix: word.trim(), limit: 12 }) : undefined,
    TYPING_MILLISECONDS,
  );
  const labelOf = (each: Dictionary): string =>
    `${languageName(each.sourceLanguage)} → ${languageName(each.targetLanguage)} (${each.name})`;
  return (
    <>
      <div class="form-row">
        <Field label="Dictionary">
          <Choice
            options={all.map((each) => [each.name, labelOf(each)])}
            value={dictionary.name}
            onChoose={(name) => navigate(route`/dictionaries/${name}`)}
          />
        </Field>
        <Field label="Word">
          <input
            type="search"
            list="completions"
            autocomplete="off"
            placeholder="Start typing"
            value={word}
            onInput={(event) => setParameters({ word: event.currentTarget.value })}
          />
        </Field>
        <datalist id="completions">
          {entries.value?.map((entry) => (
            <option key={entry.word} value={entry.word} />
          ))}
        </datalist>
      </div>
      {word.trim() ? (
        <Loaded resource={entries}>
          {(items) =>
            items.length > 0 ? (
              <div class="cards">
                {items.map((entry) => (
                  <Entry key={entry.word} entry={entry} dictionary={dictionary} />
                ))}
              </div>
            ) : (
              <Empty title="No word starts like that" />
            )
          }
        </Loaded>
      ) : (
        <Empty title={counted(dictionary.statistics.entries, 'entry', 'entries')}>
          <p>Type the start of a word. Case and accents do not matter.</p>
          <p class="row">
            Download as{' '}
            {FORMATS.map(([format, label]) => (
              <a key={format} href={`${path}/export?format=${format}`} download>
                {label}
              </a>
            ))}
          </p>
        </Empty>
      )}
      <More pages={entries} />
    </>
  );
}

export function Dictionaries({ name }: { name?: string }): JSX.Element {
  const dictionaries = useResource<Dictionary[]>('/v1/dictionaries', getAll);
  return (
    <div class="page">
      <h1>Dictionaries</h1>
      <Loaded resource={dictionaries}>
        {(all) =>
          all.length > 0 ? (
            <LookUp dictionary={all.find((each) => each.name === name) ?? all[0]} all={all} />
          ) : (
            <Empty title="No dictionaries yet">
              <p>One for each direction is learned when you make a glossary from a translation memory.</p>
              <Link class="button primary" to="/">
                Add a memory
              </Link>
            </Empty>
          )
        }
      </Loaded>
    </div>
  );
}
