DROP TABLE "glossary_decisions" CASCADE;--> statement-breakpoint
DROP TABLE "decisions" CASCADE;