import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TokenStreamBuilder } from '../../core/text/token-stream.ts';
import { decodeStream, encodeStream } from '../../storage/codecs/streams.ts';
import { ShardCutter } from '../../workers/indexing/shard-cutter.ts';
import { sentenceOf } from '../support/sentences.ts';

test('a stored token stream comes back as it was', () => {
  const field = fc.stringMatching(/^[a-zé𠮷=| ]{1,6}$/u);
  const token = fc.record({
    form: field,
    lemma: field,
    upos: fc.constantFrom('NOUN', 'X'),
    tag: fc.constantFrom('', 'NN'),
    feats: fc.constantFrom('', 'Number=Plur'),
    relation: fc.constantFrom('', 'nmod'),
    start: fc.oneof(fc.nat(300), fc.nat(2 ** 31)),
    head: fc.nat(2),
  });
  const property = fc.property(fc.array(fc.array(fc.array(token))), (texts) => {
    const builder = new TokenStreamBuilder();
    for (const [part, sentences] of texts.entries()) builder.add(7, part, sentences);
    const stream = builder.build();
    expect(decodeStream(encodeStream(stream))).toEqual(stream);
  });
  fc.assert(property, { seed: 3, numRuns: 60 });
});

test('a stream with more types than fit 16 bits comes back as it was', () => {
  const stream = new TokenStreamBuilder()
    .add(1, 0, [sentenceOf(Array.from({ length: 70_000 }, (_, i) => `w${i}`))])
    .build();
  expect(
    Buffer.from(decodeStream(encodeStream(stream)).tokens.buffer).equals(Buffer.from(stream.tokens.buffer)),
  ).toBe(true);
});

test('shards hold all the text of good documents and none of bad ones, within the limit', async () => {
  const LIMIT = 10;
  const passage = fc.oneof(
    {
      weight: 4,
      arbitrary: fc.integer({ min: 1, max: 6 }).map((size) => ({ kind: 'text', text: 'word.'.repeat(size) })),
    },
    { weight: 1, arbitrary: fc.constant({ kind: 'boundary' }) },
  );
  const document = fc.record({ passages: fc.array(passage, { maxLength: 15 }), breaks: fc.boolean() });
  const property = fc.asyncProperty(fc.array(document, { maxLength: 8 }), async (documents) => {
    const shards = [];
    const deleted = new Set();
    const store = {
      insert: async (place, runs) => shards.push({ ...place, runs }) - 1,
      delete: async (ids) => void ids.map((id) => deleted.add(id)),
    };
    const cutter = new ShardCutter(store, LIMIT);
    for (const [id, { passages, breaks }] of documents.entries()) {
      const read = async function* () {
        yield* passages;
        if (breaks) throw new Error('broken');
      };
      expect(
        await cutter.add(id, read()).then(
          () => false,
          () => true,
        ),
      ).toBe(breaks);
    }
    await cutter.flush();

    const kept = shards
      .filter((_, id) => !deleted.has(id))
      .sort((a, b) => a.documentIds[0] - b.documentIds[0] || a.piece - b.piece);
    const wanted = documents.flatMap(({ passages, breaks }, id) =>
      breaks ? [] : passages.flatMap(({ text }) => (text ? [[id, text]] : [])),
    );
    expect(kept.flatMap(({ runs }) => runs.map(({ documentId, text }) => [documentId, text]))).toEqual(
      wanted,
    );
    const textsOf = ({ runs }) => [...new Set(runs.map(({ documentId, part }) => `${documentId}.${part}`))];
    for (const shard of kept) {
      expect(shard.runs.reduce((sum, run) => sum + run.size, 0)).toBeLessThanOrEqual(LIMIT);
      const isSplit = kept.some(
        (other) => other !== shard && textsOf(other).some((text) => textsOf(shard).includes(text)),
      );
      expect(shard.splitText === null ? null : [shard.splitText]).toEqual(isSplit ? textsOf(shard) : null);
    }
  });
  await fc.assert(property, { seed: 5, numRuns: 400 });
});
