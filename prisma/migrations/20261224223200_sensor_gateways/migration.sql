-- CreateTable
CREATE TABLE "SensorGateway" (
    "plantId" UUID NOT NULL,
    "mapping" JSONB,
    "lastMessage" TEXT,
    "lastTopic" TEXT,
    "lastHeardAt" TIMESTAMPTZ(3),

    CONSTRAINT "SensorGateway_pkey" PRIMARY KEY ("plantId")
);
