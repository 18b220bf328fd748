import type { JSX } from 'preact';
import { get, getAll, route, withQuery } from '../../api/client.ts';
import type { CorpusDocument, Page, Tree } from '../../api/types.ts';
import { Choice, Field } from '../../components/controls.tsx';
import { Empty, Loaded } from '../../components/states.tsx';
import { setParameters, useLocation } from '../../hooks/location.ts';
import { useResource } from '../../hooks/resource.ts';

const STYLES = [
  ['compact', 'Compact'],
  ['full', 'Full'],
] as const;
const LAYERS = [
  ['', 'Tectogrammatical'],
  ['true', 'Analytical'],
] as const;

function Drawing({ path, trees }: { path: string; trees: Tree[] }): JSX.Element {
  const { tree: wanted, style = 'compact', analytical = '' } = useLocation().parameters;
  const tree = trees.find(({ number }) => String(number) === wanted) ?? trees[0];
  const sentences = trees.map(
    ({ number, sentence }) => [String(number), `${number}. ${sentence.slice(0, 90)}`] as const,
  );
  return (
    <>
      <div class="form-row">
        <Field label="Sentence">
          <Choice
            options={sentences}
            value={String(tree.number)}
            onChoose={(value) => setParameters({ tree: value })}
          />
        </Field>
        <Field label="Style">
          <Choice options={STYLES} value={style} onChoose={(value) => setParameters({ style: value })} />
        </Field>
        {tree.isTectogrammatical && (
          <Field label="Layer">
            <Choice
              options={LAYERS}
              value={analytical}
              onChoose={(value) => setParameters({ analytical: value })}
            />
          </Field>
        )}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <section class="card scroll drawing" aria-label="Tree" tabIndex={0}>
        <img
          src={withQuery(`${path}/${tree.number}`, {
            style,
            analytical: tree.isTectogrammatical ? analytical : '',
          })}
          alt={`The tree of: ${tree.sentence}`}
        />
      </section>
    </>
  );
}

export function Trees({ corpus }: { corpus: string }): JSX.Element {
  const documents = useResource<CorpusDocument[]>(route`/v1/corpora/${corpus}/documents`, getAll);
  const likely =
    documents.value?.find(({ name }) => /\.(t|conllu|fs)(\.gz)?$/.test(name)) ?? documents.value?.[0];
  const { document: id = likely?.id.toString() } = useLocation().parameters;
  const path = id && route`/v1/corpora/${corpus}/documents/${id}/trees`;
  const trees = useResource<Page<Tree>>(path, (key) => get(`${key}?limit=2000`));
  const none = (
    <Empty title="This document has no trees">
      Trees are drawn from treebanks: PML, FS, or CoNLL-U with heads.
    </Empty>
  );
  return (
    <Loaded resource={documents}>
      {(items) =>
        path ? (
          <>
            <div class="form-row">
              <Field label="Document">
                <Choice
                  options={items.map((each) => [String(each.id), each.name])}
                  value={id}
                  onChoose={(value) => setParameters({ document: value, tree: undefined })}
                />
              </Field>
            </div>
            <Loaded resource={trees}>
              {(page) => (page.items.length > 0 ? <Drawing path={path} trees={page.items} /> : none)}
            </Loaded>
          </>
        ) : (
          <Empty title="The corpus has no documents" />
        )
      }
    </Loaded>
  );
}
