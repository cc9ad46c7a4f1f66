-- CreateTable
CREATE TABLE "TabletKey" (
    "id" UUID NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "userId" UUID NOT NULL,
    "plantId" UUID NOT NULL,
    "device" TEXT NOT NULL,
    "passwordStamp" TEXT NOT NULL,
    "pinHash" TEXT,
    "wrongPins" INTEGER NOT NULL DEFAULT 0,
    "sessionHash" TEXT,
    "renewedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "TabletKey_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "TabletKey_tokenHash_key" ON "TabletKey"("tokenHash");

-- CreateIndex
CREATE INDEX "TabletKey_plantId_userId_idx" ON "TabletKey"("plantId", "userId");
