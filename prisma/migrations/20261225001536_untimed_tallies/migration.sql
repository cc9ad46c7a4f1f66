-- CreateTable
CREATE TABLE "UntimedTally" (
    "sensorId" UUID NOT NULL,
    "day" DATE NOT NULL,
    "cause" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "lowest" DOUBLE PRECISION NOT NULL,
    "highest" DOUBLE PRECISION NOT NULL,
    "lastArrivedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "UntimedTally_pkey" PRIMARY KEY ("sensorId","day","cause")
);
