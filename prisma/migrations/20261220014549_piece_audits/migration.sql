-- CreateTable
CREATE TABLE "PieceAudit" (
    "pieceId" UUID NOT NULL,
    "weight" INTEGER NOT NULL,
    "findings" JSONB NOT NULL,
    "steps" JSONB NOT NULL,
    "staleAt" TIMESTAMPTZ(3),

    CONSTRAINT "PieceAudit_pkey" PRIMARY KEY ("pieceId")
);
