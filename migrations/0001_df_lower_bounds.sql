ALTER TABLE "df_values" ADD COLUMN "lower_bound" boolean DEFAULT false NOT NULL;--> statement-breakpoint
-- Fetchers used to store a search that timed out as 0, and one that stopped counting as 10,000. Either is sure
-- only as a lower bound.
UPDATE "df_values" SET "lower_bound" = true
WHERE "df" IN (0, 10000) AND "source_id" IN (SELECT "id" FROM "df_sources" WHERE "fetcher" IS NOT NULL);
