ALTER TABLE "ngram_indexes" ADD COLUMN "base_id" integer;--> statement-breakpoint
ALTER TABLE "ngram_indexes" ADD COLUMN "base_tokens" bigint;--> statement-breakpoint
CREATE OR REPLACE VIEW "public"."ngrams" AS (
  select i.corpus_id, b.n, entry.ngram, entry.frequency, entry.documents
  from ngram_indexes i
  join ngram_blocks b on b.index_id = i.id,
  unnest(string_to_array(b.ngrams, chr(10)), b.frequencies, b.documents) as entry (ngram, frequency, documents)
  where i.published and i.base_id is null
  union all
  select i.corpus_id, b.n, entry.ngram, max(entry.frequency), max(entry.documents)
  from ngram_indexes i
  join ngram_blocks b on b.index_id in (i.id, i.base_id),
  unnest(string_to_array(b.ngrams, chr(10)), b.frequencies, b.documents) as entry (ngram, frequency, documents)
  where i.published and i.base_id is not null
  group by i.corpus_id, b.n, entry.ngram);