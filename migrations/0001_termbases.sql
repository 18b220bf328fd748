ALTER TABLE "df_values" ADD COLUMN "lower_bound" boolean DEFAULT false NOT NULL;--> statement-breakpoint
-- Fetchers used to store a search that timed out as 0, and one that stopped counting as 10,000. Either is sure
-- only as a lower bound.
UPDATE "df_values" SET "lower_bound" = true
WHERE "df" IN (0, 10000) AND "source_id" IN (SELECT "id" FROM "df_sources" WHERE "fetcher" IS NOT NULL);--> statement-breakpoint
CREATE TABLE "memories" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "memories_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"corpus_id" integer NOT NULL,
	"source" text NOT NULL,
	"target" text NOT NULL,
	"published" boolean DEFAULT false NOT NULL,
	"options" json NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "memory_corrections" (
	"corpus_id" integer NOT NULL,
	"id" uuid NOT NULL,
	"documents" json NOT NULL,
	"first_sentences" json NOT NULL,
	"sentences" json NOT NULL,
	"verdict" text NOT NULL,
	"decided_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "memory_corrections_corpus_id_id_pk" PRIMARY KEY("corpus_id","id")
);
--> statement-breakpoint
CREATE TABLE "memory_pairs" (
	"memory_id" integer NOT NULL,
	"position" integer NOT NULL,
	"id" bigint GENERATED ALWAYS AS IDENTITY (sequence name "memory_pairs_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"documents" json NOT NULL,
	"first_sentences" json NOT NULL,
	"sentences" json NOT NULL,
	"confidence" double precision NOT NULL,
	"verdict" text,
	"correction" uuid,
	CONSTRAINT "memory_pairs_memory_id_position_pk" PRIMARY KEY("memory_id","position")
);
--> statement-breakpoint
ALTER TABLE "memories" ADD CONSTRAINT "memories_corpus_id_corpora_id_fk" FOREIGN KEY ("corpus_id") REFERENCES "public"."corpora"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "memory_corrections" ADD CONSTRAINT "memory_corrections_corpus_id_corpora_id_fk" FOREIGN KEY ("corpus_id") REFERENCES "public"."corpora"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "memory_pairs" ADD CONSTRAINT "memory_pairs_memory_id_memories_id_fk" FOREIGN KEY ("memory_id") REFERENCES "public"."memories"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "memories_corpus_id_index" ON "memories" USING btree ("corpus_id");--> statement-breakpoint
CREATE INDEX "memory_pairs_id_index" ON "memory_pairs" USING btree ("id");--> statement-breakpoint
ALTER TABLE "documents" ADD COLUMN "languages" json DEFAULT '{}' NOT NULL;--> statement-breakpoint
-- db/migrate.ts has read the decisions by now, and writes them into termbases before this transaction commits.
DROP TABLE "glossary_decisions" CASCADE;--> statement-breakpoint
DROP TABLE "decisions" CASCADE;--> statement-breakpoint
CREATE TABLE "corpus_termbases" (
	"corpus_id" integer PRIMARY KEY NOT NULL,
	"termbase_id" integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE "termbase_changes" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "termbase_changes_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"termbase_id" integer NOT NULL,
	"action" text NOT NULL,
	"summary" text NOT NULL,
	"author" text NOT NULL,
	"corpus_id" integer,
	"verdicts" json,
	"undoes" integer,
	"undone_by" integer,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "termbase_entries" (
	"termbase_id" integer NOT NULL,
	"number" integer NOT NULL,
	"id" text NOT NULL,
	"version" integer NOT NULL,
	"change_id" integer NOT NULL,
	"state" text NOT NULL,
	"review_of" integer,
	"fingerprint" text,
	"subject" text,
	"search_text" text COLLATE "C" NOT NULL,
	CONSTRAINT "termbase_entries_termbase_id_number_pk" PRIMARY KEY("termbase_id","number"),
	CONSTRAINT "termbase_entries_termbaseId_id_unique" UNIQUE("termbase_id","id")
);
--> statement-breakpoint
CREATE TABLE "termbase_terms" (
	"termbase_id" integer NOT NULL,
	"number" integer NOT NULL,
	"language" text COLLATE "C" NOT NULL,
	"key" text COLLATE "C" NOT NULL,
	"status" text
);
--> statement-breakpoint
CREATE TABLE "termbase_versions" (
	"termbase_id" integer NOT NULL,
	"number" integer NOT NULL,
	"version" integer NOT NULL,
	"change_id" integer NOT NULL,
	"state" text NOT NULL,
	"content" json NOT NULL,
	CONSTRAINT "termbase_versions_termbase_id_number_version_pk" PRIMARY KEY("termbase_id","number","version")
);
--> statement-breakpoint
CREATE TABLE "termbases" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "termbases_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"name" text COLLATE "C" NOT NULL,
	"owner_id" integer,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "termbases_name_unique" UNIQUE("name"),
	CONSTRAINT "termbases_ownerId_unique" UNIQUE("owner_id")
);
--> statement-breakpoint
CREATE TABLE "verdicts" (
	"corpus_id" integer NOT NULL,
	"languages" text NOT NULL,
	"form" text COLLATE "C" NOT NULL,
	"target_form" text COLLATE "C" NOT NULL,
	"verdict" text,
	"entry_id" text,
	"language" text NOT NULL,
	"found" text NOT NULL,
	"target" text NOT NULL,
	"note" text,
	"wrote" text,
	"is_typed" boolean NOT NULL,
	"decided_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "verdicts_corpus_id_languages_form_target_form_pk" PRIMARY KEY("corpus_id","languages","form","target_form")
);
--> statement-breakpoint
ALTER TABLE "corpus_termbases" ADD CONSTRAINT "corpus_termbases_corpus_id_corpora_id_fk" FOREIGN KEY ("corpus_id") REFERENCES "public"."corpora"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "corpus_termbases" ADD CONSTRAINT "corpus_termbases_termbase_id_termbases_id_fk" FOREIGN KEY ("termbase_id") REFERENCES "public"."termbases"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "termbase_changes" ADD CONSTRAINT "termbase_changes_termbase_id_termbases_id_fk" FOREIGN KEY ("termbase_id") REFERENCES "public"."termbases"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "termbase_changes" ADD CONSTRAINT "termbase_changes_corpus_id_corpora_id_fk" FOREIGN KEY ("corpus_id") REFERENCES "public"."corpora"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "termbase_entries" ADD CONSTRAINT "termbase_entries_termbase_id_termbases_id_fk" FOREIGN KEY ("termbase_id") REFERENCES "public"."termbases"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "termbase_terms" ADD CONSTRAINT "termbase_terms_termbase_id_termbases_id_fk" FOREIGN KEY ("termbase_id") REFERENCES "public"."termbases"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "termbase_versions" ADD CONSTRAINT "termbase_versions_termbase_id_termbases_id_fk" FOREIGN KEY ("termbase_id") REFERENCES "public"."termbases"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "termbases" ADD CONSTRAINT "termbases_owner_id_corpora_id_fk" FOREIGN KEY ("owner_id") REFERENCES "public"."corpora"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "verdicts" ADD CONSTRAINT "verdicts_corpus_id_corpora_id_fk" FOREIGN KEY ("corpus_id") REFERENCES "public"."corpora"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "termbase_changes_termbase_id_id_index" ON "termbase_changes" USING btree ("termbase_id","id");--> statement-breakpoint
CREATE INDEX "termbase_changes_corpus_id_index" ON "termbase_changes" USING btree ("corpus_id");--> statement-breakpoint
CREATE INDEX "termbase_terms_termbase_id_key_number_index" ON "termbase_terms" USING btree ("termbase_id","key","number");--> statement-breakpoint
CREATE INDEX "termbase_terms_termbase_id_number_index" ON "termbase_terms" USING btree ("termbase_id","number");--> statement-breakpoint
CREATE INDEX "termbase_versions_change_id_index" ON "termbase_versions" USING btree ("change_id");--> statement-breakpoint
CREATE INDEX "verdicts_entry_id_index" ON "verdicts" USING btree ("entry_id");--> statement-breakpoint
ALTER TABLE "shards" ADD COLUMN "may_be_guessed" boolean DEFAULT true NOT NULL;--> statement-breakpoint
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
  group by i.corpus_id, b.n, entry.ngram);--> statement-breakpoint
DROP TABLE "candidate_parts" CASCADE;--> statement-breakpoint
ALTER TABLE "candidate_partitions" ADD COLUMN "part" "bytea";--> statement-breakpoint
ALTER TABLE "extractions" ADD COLUMN "base_id" integer;--> statement-breakpoint
ALTER TABLE "extractions" ADD CONSTRAINT "extractions_base_id_extractions_id_fk" FOREIGN KEY ("base_id") REFERENCES "public"."extractions"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
-- The first release wrote its default cap into every ranking's options, from which later runs and backups would take it.
-- They are changed as text, since jsonb refuses some of what json holds.
UPDATE "rankings" SET "options" = replace("options"::text, '"maxCandidates":100000,', '')::json;
