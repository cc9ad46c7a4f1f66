-- The summaries are worked out from the ledger again, by today's rules.
DELETE FROM "PieceAudit";

-- AlterTable
ALTER TABLE "Piece" ADD COLUMN     "formerNames" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "formerPourId" UUID;

-- AlterTable
ALTER TABLE "PieceAudit" ADD COLUMN     "lapsedBecause" TEXT,
ADD COLUMN     "outcome" TEXT NOT NULL;

-- AlterTable
ALTER TABLE "Pour" ADD COLUMN     "listsVersion" INTEGER NOT NULL DEFAULT 1;

-- CreateIndex
CREATE INDEX "Piece_formerNames_idx" ON "Piece" USING GIN ("formerNames");

UPDATE "Piece" piece SET "formerNames" = former.names
FROM (
  SELECT (later.body -> 'corrects' ->> 'originalId')::uuid AS id,
    array_agg(lower(earlier.body -> 'data' ->> 'name') ORDER BY earlier.position) AS names
  FROM "LedgerEntry" later
  JOIN "LedgerEntry" earlier ON earlier.id = (later.body -> 'corrects' ->> 'recordId')::uuid
  WHERE later.kind = 'piece' AND earlier.body -> 'data' ->> 'name' <> later.body -> 'data' ->> 'name'
  GROUP BY 1
) former
WHERE former.id = piece.id;
