-- CreateTable
CREATE TABLE "PourSummary" (
    "pourId" UUID NOT NULL,
    "stamp" TEXT NOT NULL,
    "strength" JSONB NOT NULL,
    "elongation" JSONB NOT NULL,
    "camber" JSONB NOT NULL,

    CONSTRAINT "PourSummary_pkey" PRIMARY KEY ("pourId")
);
