-- AlterTable
ALTER TABLE "AlertRoute" ADD COLUMN     "isPaused" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "SensorBroker" ADD COLUMN     "isPaused" BOOLEAN NOT NULL DEFAULT false;
