-- Search finds a name by any part of it. Without pg_trgm it gives the same answers, more slowly.
-- Prisma cannot describe an index that may be absent, and leaves a partial one alone.
DO $$
BEGIN
  CREATE EXTENSION IF NOT EXISTS pg_trgm;
  CREATE INDEX "Piece_name_search" ON "Piece" USING gin (name gin_trgm_ops)
    WITH (fastupdate = off) WHERE name IS NOT NULL;
  CREATE INDEX "Pour_name_search" ON "Pour" USING gin (name gin_trgm_ops)
    WITH (fastupdate = off) WHERE name IS NOT NULL;
EXCEPTION
  WHEN insufficient_privilege OR feature_not_supported OR undefined_file OR undefined_object THEN
    RAISE WARNING 'Search will work without its indexes: %', SQLERRM;
END $$;
