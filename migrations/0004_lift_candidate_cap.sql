-- The first release wrote its default cap into every ranking's options, from which later runs and backups would take it.
-- They are changed as text, since jsonb refuses some of what json holds.
UPDATE "rankings" SET "options" = replace("options"::text, '"maxCandidates":100000,', '')::json;
