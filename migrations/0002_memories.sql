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
CREATE INDEX "memory_pairs_id_index" ON "memory_pairs" USING btree ("id");