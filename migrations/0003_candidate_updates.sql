ALTER TABLE "candidate_parts" DISABLE ROW LEVEL SECURITY;--> statement-breakpoint
DROP TABLE "candidate_parts" CASCADE;--> statement-breakpoint
ALTER TABLE "candidate_partitions" ADD COLUMN "part" "bytea";--> statement-breakpoint
ALTER TABLE "extractions" ADD COLUMN "base_id" integer;--> statement-breakpoint
ALTER TABLE "extractions" ADD CONSTRAINT "extractions_base_id_extractions_id_fk" FOREIGN KEY ("base_id") REFERENCES "public"."extractions"("id") ON DELETE cascade ON UPDATE no action;