-- CreateTable
CREATE TABLE "Alert" (
    "id" UUID NOT NULL,
    "plantId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "detail" JSONB NOT NULL,
    "href" TEXT NOT NULL,
    "isUrgent" BOOLEAN NOT NULL,
    "roles" TEXT[],
    "raisedAt" TIMESTAMPTZ(3) NOT NULL,
    "seenBy" UUID[],

    CONSTRAINT "Alert_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AlertDelivery" (
    "id" UUID NOT NULL,
    "alertId" UUID NOT NULL,
    "address" TEXT,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "error" TEXT,
    "sentAt" TIMESTAMPTZ(3),

    CONSTRAINT "AlertDelivery_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AlertRoute" (
    "plantId" UUID NOT NULL,
    "way" TEXT NOT NULL,
    "settings" JSONB NOT NULL,

    CONSTRAINT "AlertRoute_pkey" PRIMARY KEY ("plantId","way")
);

-- CreateTable
CREATE TABLE "KnownLogger" (
    "plantId" UUID NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "answers" JSONB NOT NULL,
    "uses" JSONB NOT NULL,

    CONSTRAINT "KnownLogger_pkey" PRIMARY KEY ("plantId","fingerprint")
);

-- CreateTable
CREATE TABLE "UploadProgress" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "fraction" DOUBLE PRECISION NOT NULL,
    "startedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "UploadProgress_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SensorToken" (
    "id" UUID NOT NULL,
    "plantId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "sensorIds" UUID[],
    "lastUsedAt" TIMESTAMPTZ(3),
    "requestsInMinute" INTEGER NOT NULL DEFAULT 0,
    "readingsInMinute" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "SensorToken_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SensorReading" (
    "sensorId" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "temperature" DOUBLE PRECISION NOT NULL,
    "receivedAt" TIMESTAMPTZ(3) NOT NULL,
    "sealedIn" UUID[] DEFAULT ARRAY[]::UUID[],

    CONSTRAINT "SensorReading_pkey" PRIMARY KEY ("sensorId","at","temperature")
);

-- CreateTable
CREATE TABLE "SensorBroker" (
    "plantId" UUID NOT NULL,
    "settings" JSONB NOT NULL,
    "isConnected" BOOLEAN NOT NULL DEFAULT false,
    "trouble" TEXT,

    CONSTRAINT "SensorBroker_pkey" PRIMARY KEY ("plantId")
);

-- CreateIndex
CREATE INDEX "Alert_plantId_raisedAt_idx" ON "Alert"("plantId", "raisedAt");

-- CreateIndex
CREATE UNIQUE INDEX "Alert_plantId_key_key" ON "Alert"("plantId", "key");

-- CreateIndex
CREATE INDEX "AlertDelivery_alertId_idx" ON "AlertDelivery"("alertId");

-- CreateIndex
CREATE INDEX "AlertDelivery_sentAt_idx" ON "AlertDelivery"("sentAt");

-- CreateIndex
CREATE UNIQUE INDEX "SensorToken_tokenHash_key" ON "SensorToken"("tokenHash");

-- CreateIndex
CREATE INDEX "SensorToken_plantId_idx" ON "SensorToken"("plantId");

-- AddForeignKey
ALTER TABLE "AlertDelivery" ADD CONSTRAINT "AlertDelivery_alertId_fkey" FOREIGN KEY ("alertId") REFERENCES "Alert"("id") ON DELETE CASCADE ON UPDATE CASCADE;
