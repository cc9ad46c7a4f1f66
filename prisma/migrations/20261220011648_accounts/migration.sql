-- AlterTable
ALTER TABLE "Membership" ADD COLUMN     "accepted" BOOLEAN NOT NULL DEFAULT true;

-- AlterTable
ALTER TABLE "Session" ADD COLUMN     "kind" TEXT NOT NULL DEFAULT 'switch',
ADD COLUMN     "name" TEXT,
ADD COLUMN     "role" TEXT;

-- AlterTable
ALTER TABLE "User" ADD COLUMN     "lastPlantId" UUID,
ADD COLUMN     "openIdSubject" TEXT;

-- CreateTable
CREATE TABLE "PasswordLink" (
    "tokenHash" TEXT NOT NULL,
    "userId" UUID NOT NULL,
    "plantId" UUID NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "PasswordLink_pkey" PRIMARY KEY ("tokenHash")
);

-- CreateTable
CREATE TABLE "Throttle" (
    "keyHash" TEXT NOT NULL,
    "tries" INTEGER NOT NULL,
    "endsAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Throttle_pkey" PRIMARY KEY ("keyHash")
);

-- CreateIndex
CREATE INDEX "PasswordLink_userId_plantId_idx" ON "PasswordLink"("userId", "plantId");

-- CreateIndex
CREATE INDEX "Throttle_endsAt_idx" ON "Throttle"("endsAt");

-- AddForeignKey
ALTER TABLE "PasswordLink" ADD CONSTRAINT "PasswordLink_userId_plantId_fkey" FOREIGN KEY ("userId", "plantId") REFERENCES "Membership"("userId", "plantId") ON DELETE RESTRICT ON UPDATE CASCADE;
