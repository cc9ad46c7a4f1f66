-- AlterTable
ALTER TABLE "DueWork" ADD COLUMN     "nonconformanceId" UUID;

-- AlterTable
ALTER TABLE "Nonconformance" ADD COLUMN     "cause" TEXT,
ADD COLUMN     "headline" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "need" TEXT NOT NULL DEFAULT 'disposition',
ADD COLUMN     "shares" JSONB NOT NULL DEFAULT '[]';
