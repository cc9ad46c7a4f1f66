-- CreateTable
CREATE TABLE "LedgerCheck" (
    "id" UUID NOT NULL,
    "plantId" UUID NOT NULL,
    "startedAt" TIMESTAMPTZ(3) NOT NULL,
    "finishedAt" TIMESTAMPTZ(3),
    "records" INTEGER NOT NULL DEFAULT 0,
    "verdicts" INTEGER NOT NULL DEFAULT 0,
    "faultCount" INTEGER NOT NULL DEFAULT 0,
    "faults" TEXT[],

    CONSTRAINT "LedgerCheck_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "LedgerCheck_plantId_startedAt_idx" ON "LedgerCheck"("plantId", "startedAt");
