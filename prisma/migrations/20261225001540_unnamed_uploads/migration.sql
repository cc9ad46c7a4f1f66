-- CreateTable
CREATE TABLE "Upload" (
    "plantId" UUID NOT NULL,
    "hash" TEXT NOT NULL,
    "userId" UUID,
    "uploadedAt" TIMESTAMPTZ(3) NOT NULL,
    "isOnlyCopy" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Upload_pkey" PRIMARY KEY ("plantId","hash")
);

-- AddForeignKey
ALTER TABLE "Upload" ADD CONSTRAINT "Upload_plantId_hash_fkey" FOREIGN KEY ("plantId", "hash") REFERENCES "Attachment"("plantId", "hash") ON DELETE CASCADE ON UPDATE RESTRICT;

-- Every SHA-256 that any record of any kind or version mentions, in whatever field.
CREATE FUNCTION hashes_in_ledger() RETURNS TABLE ("plantId" uuid, hash text) LANGUAGE sql STABLE AS $$
  SELECT e."plantId", found[1]
  FROM "LedgerEntry" e, regexp_matches(e.body::text COLLATE "C", '[0-9a-f]{64}', 'g') found
$$;

-- What no record names yet waits from today, because a tablet may still be about to name it.
INSERT INTO "Upload" ("plantId", hash, "uploadedAt")
SELECT "plantId", hash, now()
FROM (SELECT "plantId", hash FROM "Attachment" EXCEPT SELECT * FROM hashes_in_ledger()) unnamed;

-- A DELETE is refused as before, unless its transaction says that it is the sweep.
DROP TRIGGER append_only ON "Attachment";
CREATE TRIGGER append_only BEFORE UPDATE OR TRUNCATE ON "Attachment"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_swept BEFORE DELETE ON "Attachment" FOR EACH STATEMENT
  WHEN (current_setting('castbook.sweeping', true) IS DISTINCT FROM 'on')
  EXECUTE FUNCTION refuse_change();

DROP TRIGGER append_only ON "AttachmentChunk";
CREATE TRIGGER append_only BEFORE UPDATE OR TRUNCATE ON "AttachmentChunk"
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER only_swept BEFORE DELETE ON "AttachmentChunk" FOR EACH STATEMENT
  WHEN (current_setting('castbook.sweeping', true) IS DISTINCT FROM 'on')
  EXECUTE FUNCTION refuse_change();

-- Even the sweep is not trusted. This runs after the DELETE has waited for each write that held
-- one of the files, and at READ COMMITTED it sees what those writes stored.
CREATE FUNCTION refuse_loss_of_named_file() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NOT EXISTS (SELECT FROM removed) THEN
    RETURN NULL;
  END IF;
  IF current_setting('transaction_isolation') <> 'read committed' THEN
    RAISE EXCEPTION 'Attachment is append-only: an upload is removed only at READ COMMITTED.'
      USING ERRCODE = 'restrict_violation';
  END IF;
  IF (SELECT count(*) FROM hashes_in_ledger() JOIN removed USING ("plantId", hash)) > 0 THEN
    RAISE EXCEPTION 'Attachment is append-only: a record names this file.'
      USING ERRCODE = 'restrict_violation';
  END IF;
  RETURN NULL;
END;
$$;

CREATE TRIGGER keep_named AFTER DELETE ON "Attachment" REFERENCING OLD TABLE AS removed
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_loss_of_named_file();

CREATE FUNCTION refuse_loss_of_chunk() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM removed JOIN "Attachment" USING ("plantId", hash)) THEN
    RAISE EXCEPTION 'AttachmentChunk is append-only: a chunk is removed only with its file.'
      USING ERRCODE = 'restrict_violation';
  END IF;
  RETURN NULL;
END;
$$;

CREATE TRIGGER keep_whole AFTER DELETE ON "AttachmentChunk" REFERENCING OLD TABLE AS removed
  FOR EACH STATEMENT EXECUTE FUNCTION refuse_loss_of_chunk();
