-- DropIndex
DROP INDEX "DueWork_plantId_dueAt_idx";

-- DropIndex
DROP INDEX "Pour_plantId_plannedFor_idx";

-- AlterTable
ALTER TABLE "Pour" ADD COLUMN     "otherBedIds" UUID[] DEFAULT ARRAY[]::UUID[];

-- CreateIndex
CREATE INDEX "DueWork_plantId_dueAt_pourId_idx" ON "DueWork"("plantId", "dueAt", "pourId");

-- CreateIndex
CREATE INDEX "DueWork_plantId_step_dueAt_pourId_idx" ON "DueWork"("plantId", "step", "dueAt", "pourId");

-- CreateIndex
CREATE INDEX "Pour_plantId_plannedFor_name_idx" ON "Pour"("plantId", "plannedFor", "name");

-- The further tables of the pours that are stored already, by the last version of each plan.
UPDATE "Pour" pour
SET "otherBedIds" = ARRAY(SELECT json_array_elements_text(plan.ids)::uuid)
FROM (
  SELECT DISTINCT ON ("pourId") "pourId", body -> 'data' -> 'otherBedIds' AS ids
  FROM "LedgerEntry" WHERE kind = 'pour' ORDER BY "pourId", position DESC
) plan
WHERE plan."pourId" = pour.id AND json_typeof(plan.ids) = 'array';
