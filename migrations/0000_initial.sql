CREATE TABLE "blob_chunks" (
	"blob_id" uuid NOT NULL,
	"ordinal" integer NOT NULL,
	"bytes" "bytea" NOT NULL,
	CONSTRAINT "blob_chunks_blob_id_ordinal_pk" PRIMARY KEY("blob_id","ordinal")
);
--> statement-breakpoint
CREATE TABLE "blobs" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"corpus_id" integer,
	"job_id" uuid,
	"name" text NOT NULL,
	"size" bigint DEFAULT 0 NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "corpora" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "corpora_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"name" text COLLATE "C" NOT NULL,
	"language" text,
	"tagger" "bytea",
	"expires_at" timestamp with time zone,
	"owner_id" uuid,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "corpora_name_unique" UNIQUE("name")
);
--> statement-breakpoint
CREATE TABLE "df_sources" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "df_sources_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"name" text COLLATE "C" NOT NULL,
	"corpus_id" integer,
	"documents" bigint,
	"idf_type" smallint NOT NULL,
	"expires_in_days" double precision NOT NULL,
	"lower_case" boolean NOT NULL,
	"fetcher" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "df_sources_name_unique" UNIQUE("name")
);
--> statement-breakpoint
CREATE TABLE "df_values" (
	"source_id" integer NOT NULL,
	"word" text COLLATE "C" NOT NULL,
	"df" bigint NOT NULL,
	"saved_at" timestamp with time zone NOT NULL,
	CONSTRAINT "df_values_source_id_word_pk" PRIMARY KEY("source_id","word")
);
--> statement-breakpoint
CREATE TABLE "fetch_turns" (
	"fetcher" text PRIMARY KEY NOT NULL,
	"next_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "purge_runs" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "purge_runs_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"job_id" uuid NOT NULL,
	"source_id" integer NOT NULL,
	"schedule_id" integer,
	"tick" timestamp with time zone,
	"days" double precision NOT NULL,
	"dry_run" boolean NOT NULL,
	"status" text DEFAULT 'running' NOT NULL,
	"removed" bigint DEFAULT 0 NOT NULL,
	"started_at" timestamp with time zone DEFAULT now() NOT NULL,
	"finished_at" timestamp with time zone,
	CONSTRAINT "purge_runs_jobId_unique" UNIQUE("job_id")
);
--> statement-breakpoint
CREATE TABLE "schedules" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "schedules_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"name" text COLLATE "C" NOT NULL,
	"source_id" integer NOT NULL,
	"days" double precision NOT NULL,
	"cron" text NOT NULL,
	"time_zone" text NOT NULL,
	"dry_run" boolean NOT NULL,
	"enabled" boolean NOT NULL,
	"next_run_at" timestamp with time zone NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "schedules_name_unique" UNIQUE("name")
);
--> statement-breakpoint
CREATE TABLE "dictionaries" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "dictionaries_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"name" text COLLATE "C" NOT NULL,
	"source_language" text NOT NULL,
	"target_language" text NOT NULL,
	"origin" json NOT NULL,
	"statistics" json,
	"draft_of" uuid,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "dictionary_entries" (
	"dictionary_id" integer NOT NULL,
	"count" bigint NOT NULL,
	"word" text COLLATE "C" NOT NULL,
	"key" text COLLATE "C" NOT NULL,
	"translations" json NOT NULL,
	CONSTRAINT "dictionary_entries_dictionary_id_word_pk" PRIMARY KEY("dictionary_id","word")
);
--> statement-breakpoint
CREATE TABLE "documents" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "documents_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"corpus_id" integer NOT NULL,
	"blob_id" uuid NOT NULL,
	"name" text NOT NULL,
	"sha256" text NOT NULL,
	"size" bigint NOT NULL,
	"settings" json NOT NULL,
	"status" text DEFAULT 'pending' NOT NULL,
	"removed" boolean DEFAULT false NOT NULL,
	"language" text,
	"language_is_certain" boolean DEFAULT false NOT NULL,
	"characters" bigint DEFAULT 0 NOT NULL,
	"error" text,
	"warnings" text[] DEFAULT '{}' NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "shards" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "shards_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"corpus_id" integer NOT NULL,
	"state" text DEFAULT 'new' NOT NULL,
	"document_ids" integer[] NOT NULL,
	"piece" integer NOT NULL,
	"split_text" text,
	"source" "bytea",
	"stream" "bytea",
	"texts" integer DEFAULT 0 NOT NULL,
	"sentences" integer DEFAULT 0 NOT NULL,
	"tokens" integer DEFAULT 0 NOT NULL,
	"words" integer DEFAULT 0 NOT NULL
);
--> statement-breakpoint
CREATE TABLE "glossaries" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "glossaries_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"corpus_id" integer NOT NULL,
	"source" text NOT NULL,
	"target" text NOT NULL,
	"published" boolean DEFAULT false NOT NULL,
	"cutoff" integer NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "glossary_decisions" (
	"corpus_id" integer NOT NULL,
	"languages" text NOT NULL,
	"source_form" text NOT NULL,
	"target_form" text NOT NULL,
	"source" text NOT NULL,
	"target" text NOT NULL,
	"verdict" text NOT NULL,
	"note" text,
	"decided_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "glossary_decisions_corpus_id_languages_source_form_target_form_pk" PRIMARY KEY("corpus_id","languages","source_form","target_form")
);
--> statement-breakpoint
CREATE TABLE "glossary_entries" (
	"glossary_id" integer NOT NULL,
	"rank" integer NOT NULL,
	"source" text NOT NULL,
	"forms" text[] NOT NULL,
	"part_of_speech" text,
	"score" double precision NOT NULL,
	"frequency" integer NOT NULL,
	"inconsistent" boolean NOT NULL,
	"translations" json NOT NULL,
	"search_text" text NOT NULL,
	CONSTRAINT "glossary_entries_glossary_id_rank_pk" PRIMARY KEY("glossary_id","rank")
);
--> statement-breakpoint
CREATE TABLE "job_warnings" (
	"job_id" uuid NOT NULL,
	"file" text,
	"message" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "jobs" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "jobs_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"type" text NOT NULL,
	"corpus_id" integer,
	"options" json NOT NULL,
	"status" text DEFAULT 'queued' NOT NULL,
	"owner_id" uuid,
	"stages" json NOT NULL,
	"stage" integer DEFAULT -1 NOT NULL,
	"flow_id" text,
	"result" json,
	"error" text,
	"idempotency_key" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"started_at" timestamp with time zone,
	"finished_at" timestamp with time zone,
	CONSTRAINT "jobs_sequence_unique" UNIQUE("sequence"),
	CONSTRAINT "jobs_idempotencyKey_unique" UNIQUE("idempotency_key")
);
--> statement-breakpoint
CREATE TABLE "scratch" (
	"job_id" uuid NOT NULL,
	"name" text NOT NULL,
	"partition" integer NOT NULL,
	"part" integer NOT NULL,
	"data" "bytea" NOT NULL,
	CONSTRAINT "scratch_job_id_name_partition_part_pk" PRIMARY KEY("job_id","name","partition","part")
);
--> statement-breakpoint
CREATE TABLE "tasks" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "tasks_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"job_id" uuid NOT NULL,
	"stage" integer NOT NULL,
	"ordinal" integer NOT NULL,
	"input" json NOT NULL,
	"output" json,
	"done" boolean DEFAULT false NOT NULL,
	"starts" integer DEFAULT 0 NOT NULL,
	"failures" integer DEFAULT 0 NOT NULL,
	"culprits" integer[] DEFAULT '{}' NOT NULL,
	"seconds" real,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "tasks_jobId_stage_ordinal_unique" UNIQUE("job_id","stage","ordinal")
);
--> statement-breakpoint
CREATE TABLE "ngram_blocks" (
	"index_id" integer NOT NULL,
	"n" smallint NOT NULL,
	"partition" integer NOT NULL,
	"last" text COLLATE "C" NOT NULL,
	"max_frequency" integer NOT NULL,
	"ngrams" text NOT NULL,
	"frequencies" integer[] NOT NULL,
	"documents" integer[] NOT NULL
);
--> statement-breakpoint
CREATE TABLE "ngram_indexes" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "ngram_indexes_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"corpus_id" integer NOT NULL,
	"published" boolean DEFAULT false NOT NULL,
	"shard_ids" integer[] NOT NULL,
	"max_n" smallint NOT NULL,
	"min_count" integer NOT NULL,
	"partitions" integer NOT NULL,
	"texts" integer NOT NULL,
	"tokens" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "chores" (
	"name" text PRIMARY KEY NOT NULL,
	"ran_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "processes" (
	"id" uuid PRIMARY KEY NOT NULL,
	"host" text NOT NULL,
	"pid" integer NOT NULL,
	"shared" boolean NOT NULL,
	"queues" text[] NOT NULL,
	"concurrency" integer NOT NULL,
	"started_at" timestamp with time zone DEFAULT now() NOT NULL,
	"missing_since" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "task_totals" (
	"queue" text NOT NULL,
	"outcome" text NOT NULL,
	"tasks" bigint NOT NULL,
	"seconds" double precision NOT NULL,
	"tokens" bigint NOT NULL,
	CONSTRAINT "task_totals_queue_outcome_pk" PRIMARY KEY("queue","outcome")
);
--> statement-breakpoint
CREATE TABLE "term_lists" (
	"name" text COLLATE "C" PRIMARY KEY NOT NULL,
	"revision" uuid DEFAULT gen_random_uuid() NOT NULL,
	"language" text,
	"terms" integer NOT NULL,
	"entries" integer NOT NULL,
	"matching" json NOT NULL,
	"index" "bytea" NOT NULL,
	"marker" "bytea" NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "candidate_partitions" (
	"extraction_id" integer NOT NULL,
	"partition" integer NOT NULL,
	"histogram" json NOT NULL,
	"data" "bytea" NOT NULL,
	CONSTRAINT "candidate_partitions_extraction_id_partition_pk" PRIMARY KEY("extraction_id","partition")
);
--> statement-breakpoint
CREATE TABLE "candidate_parts" (
	"shard_id" integer NOT NULL,
	"recipe" text NOT NULL,
	"partition" integer NOT NULL,
	"data" "bytea" NOT NULL,
	CONSTRAINT "candidate_parts_shard_id_recipe_partition_pk" PRIMARY KEY("shard_id","recipe","partition")
);
--> statement-breakpoint
CREATE TABLE "decisions" (
	"corpus_id" integer NOT NULL,
	"form" text NOT NULL,
	"verdict" text,
	"preferred" text,
	"note" text,
	"definition" text,
	"decided_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "decisions_corpus_id_form_pk" PRIMARY KEY("corpus_id","form")
);
--> statement-breakpoint
CREATE TABLE "excerpts" (
	"shard_id" integer NOT NULL,
	"first_token" integer NOT NULL,
	"data" "bytea" NOT NULL,
	CONSTRAINT "excerpts_shard_id_first_token_pk" PRIMARY KEY("shard_id","first_token")
);
--> statement-breakpoint
CREATE TABLE "extractions" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "extractions_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"corpus_id" integer NOT NULL,
	"recipe" text NOT NULL,
	"shard_ids" integer[] NOT NULL,
	"partitions" integer NOT NULL,
	"texts" integer NOT NULL,
	"words" bigint NOT NULL
);
--> statement-breakpoint
CREATE TABLE "occurrence_buckets" (
	"extraction_id" integer NOT NULL,
	"bucket" integer NOT NULL,
	"partition" integer NOT NULL,
	"data" "bytea" NOT NULL,
	CONSTRAINT "occurrence_buckets_extraction_id_bucket_partition_pk" PRIMARY KEY("extraction_id","bucket","partition")
);
--> statement-breakpoint
CREATE TABLE "rankings" (
	"id" integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "rankings_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 2147483647 START WITH 1 CACHE 1),
	"corpus_id" integer NOT NULL,
	"extraction_id" integer NOT NULL,
	"published" boolean DEFAULT false NOT NULL,
	"options" json NOT NULL,
	"total" integer NOT NULL,
	"cutoff" integer NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "term_details" (
	"ranking_id" integer NOT NULL,
	"block" integer NOT NULL,
	"data" "bytea" NOT NULL,
	CONSTRAINT "term_details_ranking_id_block_pk" PRIMARY KEY("ranking_id","block")
);
--> statement-breakpoint
CREATE TABLE "terms" (
	"ranking_id" integer NOT NULL,
	"rank" integer NOT NULL,
	"term" text NOT NULL,
	"score" double precision NOT NULL,
	"frequency" integer NOT NULL,
	"documents" integer NOT NULL,
	"is_name" boolean NOT NULL,
	"forms" text NOT NULL,
	"narrower" json,
	CONSTRAINT "terms_ranking_id_rank_pk" PRIMARY KEY("ranking_id","rank")
);
--> statement-breakpoint
CREATE TABLE "api_tokens" (
	"name" text COLLATE "C" PRIMARY KEY NOT NULL,
	"sha256" text NOT NULL,
	"scope" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "api_tokens_sha256_unique" UNIQUE("sha256")
);
--> statement-breakpoint
ALTER TABLE "blob_chunks" ADD CONSTRAINT "blob_chunks_blob_id_blobs_id_fk" FOREIGN KEY ("blob_id") REFERENCES "public"."blobs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "blobs" ADD CONSTRAINT "blobs_corpus_id_corpora_id_fk" FOREIGN KEY ("corpus_id") REFERENCES "public"."corpora"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "blobs" ADD CONSTRAINT "blobs_job_id_jobs_id_fk" FOREIGN KEY ("job_id") REFERENCES "public"."jobs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "df_sources" ADD CONSTRAINT "df_sources_corpus_id_corpora_id_fk" FOREIGN KEY ("corpus_id") REFERENCES "public"."corpora"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "df_values" ADD CONSTRAINT "df_values_source_id_df_sources_id_fk" FOREIGN KEY ("source_id") REFERENCES "public"."df_sources"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "purge_runs" ADD CONSTRAINT "purge_runs_source_id_df_sources_id_fk" FOREIGN KEY ("source_id") REFERENCES "public"."df_sources"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "purge_runs" ADD CONSTRAINT "purge_runs_schedule_id_schedules_id_fk" FOREIGN KEY ("schedule_id") REFERENCES "public"."schedules"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "schedules" ADD CONSTRAINT "schedules_source_id_df_sources_id_fk" FOREIGN KEY ("source_id") REFERENCES "public"."df_sources"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "documents" ADD CONSTRAINT "documents_corpus_id_corpora_id_fk" FOREIGN KEY ("corpus_id") REFERENCES "public"."corpora"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "documents" ADD CONSTRAINT "documents_blob_id_blobs_id_fk" FOREIGN KEY ("blob_id") REFERENCES "public"."blobs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shards" ADD CONSTRAINT "shards_corpus_id_corpora_id_fk" FOREIGN KEY ("corpus_id") REFERENCES "public"."corpora"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "glossaries" ADD CONSTRAINT "glossaries_corpus_id_corpora_id_fk" FOREIGN KEY ("corpus_id") REFERENCES "public"."corpora"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "glossary_decisions" ADD CONSTRAINT "glossary_decisions_corpus_id_corpora_id_fk" FOREIGN KEY ("corpus_id") REFERENCES "public"."corpora"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "glossary_entries" ADD CONSTRAINT "glossary_entries_glossary_id_glossaries_id_fk" FOREIGN KEY ("glossary_id") REFERENCES "public"."glossaries"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "job_warnings" ADD CONSTRAINT "job_warnings_job_id_jobs_id_fk" FOREIGN KEY ("job_id") REFERENCES "public"."jobs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "jobs" ADD CONSTRAINT "jobs_corpus_id_corpora_id_fk" FOREIGN KEY ("corpus_id") REFERENCES "public"."corpora"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "scratch" ADD CONSTRAINT "scratch_job_id_jobs_id_fk" FOREIGN KEY ("job_id") REFERENCES "public"."jobs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tasks" ADD CONSTRAINT "tasks_job_id_jobs_id_fk" FOREIGN KEY ("job_id") REFERENCES "public"."jobs"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "ngram_blocks" ADD CONSTRAINT "ngram_blocks_index_id_ngram_indexes_id_fk" FOREIGN KEY ("index_id") REFERENCES "public"."ngram_indexes"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "ngram_indexes" ADD CONSTRAINT "ngram_indexes_corpus_id_corpora_id_fk" FOREIGN KEY ("corpus_id") REFERENCES "public"."corpora"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "candidate_partitions" ADD CONSTRAINT "candidate_partitions_extraction_id_extractions_id_fk" FOREIGN KEY ("extraction_id") REFERENCES "public"."extractions"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "candidate_parts" ADD CONSTRAINT "candidate_parts_shard_id_shards_id_fk" FOREIGN KEY ("shard_id") REFERENCES "public"."shards"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "decisions" ADD CONSTRAINT "decisions_corpus_id_corpora_id_fk" FOREIGN KEY ("corpus_id") REFERENCES "public"."corpora"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "excerpts" ADD CONSTRAINT "excerpts_shard_id_shards_id_fk" FOREIGN KEY ("shard_id") REFERENCES "public"."shards"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "extractions" ADD CONSTRAINT "extractions_corpus_id_corpora_id_fk" FOREIGN KEY ("corpus_id") REFERENCES "public"."corpora"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "occurrence_buckets" ADD CONSTRAINT "occurrence_buckets_extraction_id_extractions_id_fk" FOREIGN KEY ("extraction_id") REFERENCES "public"."extractions"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "rankings" ADD CONSTRAINT "rankings_corpus_id_corpora_id_fk" FOREIGN KEY ("corpus_id") REFERENCES "public"."corpora"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "rankings" ADD CONSTRAINT "rankings_extraction_id_extractions_id_fk" FOREIGN KEY ("extraction_id") REFERENCES "public"."extractions"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "term_details" ADD CONSTRAINT "term_details_ranking_id_rankings_id_fk" FOREIGN KEY ("ranking_id") REFERENCES "public"."rankings"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "terms" ADD CONSTRAINT "terms_ranking_id_rankings_id_fk" FOREIGN KEY ("ranking_id") REFERENCES "public"."rankings"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "blobs_corpus_id_index" ON "blobs" USING btree ("corpus_id");--> statement-breakpoint
CREATE INDEX "blobs_job_id_index" ON "blobs" USING btree ("job_id");--> statement-breakpoint
CREATE INDEX "purge_runs_source_id_id_index" ON "purge_runs" USING btree ("source_id","id");--> statement-breakpoint
CREATE INDEX "purge_runs_schedule_id_id_index" ON "purge_runs" USING btree ("schedule_id","id");--> statement-breakpoint
CREATE UNIQUE INDEX "dictionaries_name_index" ON "dictionaries" USING btree ("name") WHERE draft_of is null;--> statement-breakpoint
CREATE INDEX "dictionary_entries_dictionary_id_key_index" ON "dictionary_entries" USING btree ("dictionary_id","key");--> statement-breakpoint
CREATE UNIQUE INDEX "documents_corpus_id_sha256_index" ON "documents" USING btree ("corpus_id","sha256") WHERE not removed;--> statement-breakpoint
CREATE INDEX "documents_corpus_id_id_index" ON "documents" USING btree ("corpus_id","id");--> statement-breakpoint
CREATE INDEX "documents_name_index" ON "documents" USING hash ("name");--> statement-breakpoint
CREATE INDEX "documents_blob_id_index" ON "documents" USING btree ("blob_id");--> statement-breakpoint
CREATE INDEX "shards_corpus_id_index" ON "shards" USING btree ("corpus_id");--> statement-breakpoint
CREATE INDEX "glossaries_corpus_id_index" ON "glossaries" USING btree ("corpus_id");--> statement-breakpoint
CREATE INDEX "glossary_entries_forms_index" ON "glossary_entries" USING gin ("forms");--> statement-breakpoint
CREATE INDEX "job_warnings_job_id_index" ON "job_warnings" USING btree ("job_id");--> statement-breakpoint
CREATE INDEX "jobs_corpus_id_index" ON "jobs" USING btree ("corpus_id");--> statement-breakpoint
CREATE INDEX "jobs_active" ON "jobs" USING btree ("sequence") WHERE status in ('queued', 'running');--> statement-breakpoint
CREATE INDEX "ngram_blocks_index_id_n_partition_last_index" ON "ngram_blocks" USING btree ("index_id","n","partition","last");--> statement-breakpoint
CREATE INDEX "ngram_indexes_corpus_id_index" ON "ngram_indexes" USING btree ("corpus_id");--> statement-breakpoint
CREATE INDEX "extractions_corpus_id_index" ON "extractions" USING btree ("corpus_id");--> statement-breakpoint
CREATE INDEX "rankings_corpus_id_index" ON "rankings" USING btree ("corpus_id");--> statement-breakpoint
CREATE INDEX "rankings_extraction_id_index" ON "rankings" USING btree ("extraction_id");--> statement-breakpoint
CREATE VIEW "public"."ngrams" AS (
  select i.corpus_id, b.n, entry.ngram, entry.frequency, entry.documents
  from ngram_indexes i
  join ngram_blocks b on b.index_id = i.id,
  unnest(string_to_array(b.ngrams, chr(10)), b.frequencies, b.documents) as entry (ngram, frequency, documents)
  where i.published);