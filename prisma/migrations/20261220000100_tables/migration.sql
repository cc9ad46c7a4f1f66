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
CREATE TABLE "PieceAudit" (
    "pieceId" UUID NOT NULL,
    "weight" INTEGER NOT NULL,
    "findings" JSONB NOT NULL,
    "steps" JSONB NOT NULL,
    "staleAt" TIMESTAMPTZ(3),

    CONSTRAINT "PieceAudit_pkey" PRIMARY KEY ("pieceId")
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

-- CreateTable
CREATE TABLE "Definition" (
    "id" UUID NOT NULL,
    "plantId" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "projectId" UUID,
    "name" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "data" JSONB NOT NULL,
    "retired" BOOLEAN NOT NULL,
    "recordId" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Definition_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Pour" (
    "id" UUID NOT NULL,
    "plantId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "bedId" UUID NOT NULL,
    "mixId" UUID NOT NULL,
    "plannedFor" TEXT NOT NULL,
    "stage" TEXT NOT NULL,
    "placedAt" TIMESTAMPTZ(3),
    "releasedAt" TIMESTAMPTZ(3),
    "projectIds" UUID[],

    CONSTRAINT "Pour_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PourUse" (
    "pourId" UUID NOT NULL,
    "definitionId" UUID NOT NULL,

    CONSTRAINT "PourUse_pkey" PRIMARY KEY ("pourId","definitionId")
);

-- CreateTable
CREATE TABLE "Piece" (
    "id" UUID NOT NULL,
    "plantId" UUID NOT NULL,
    "projectId" UUID NOT NULL,
    "markId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "pourId" UUID,
    "status" TEXT NOT NULL,

    CONSTRAINT "Piece_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Nonconformance" (
    "id" UUID NOT NULL,
    "plantId" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "pourId" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "topic" TEXT NOT NULL,
    "severity" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "openedAt" TIMESTAMPTZ(3) NOT NULL,
    "closedAt" TIMESTAMPTZ(3),
    "shipOn" TEXT,
    "projectIds" UUID[],
    "pieceIds" UUID[],
    "headline" TEXT NOT NULL DEFAULT '',
    "need" TEXT NOT NULL DEFAULT 'disposition',
    "cause" TEXT,
    "shares" JSONB NOT NULL DEFAULT '[]',

    CONSTRAINT "Nonconformance_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DueWork" (
    "pourId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "plantId" UUID NOT NULL,
    "projectId" UUID,
    "pieceId" UUID,
    "step" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "opensAt" TIMESTAMPTZ(3),
    "dueAt" TIMESTAMPTZ(3) NOT NULL,
    "closesAt" TIMESTAMPTZ(3),
    "nonconformanceId" UUID,

    CONSTRAINT "DueWork_pkey" PRIMARY KEY ("pourId","key")
);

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

-- CreateTable
CREATE TABLE "LedgerEntry" (
    "id" UUID NOT NULL,
    "position" BIGSERIAL NOT NULL,
    "plantId" UUID NOT NULL,
    "pourId" UUID,
    "format" INTEGER NOT NULL,
    "subject" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "projectId" UUID,
    "author" JSON NOT NULL,
    "device" TEXT,
    "measuredAt" TIMESTAMPTZ(3) NOT NULL,
    "receivedAt" TIMESTAMPTZ(3) NOT NULL,
    "previousHash" TEXT NOT NULL,
    "salt" TEXT NOT NULL,
    "body" JSON NOT NULL,
    "bodyHash" TEXT NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "LedgerEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Attachment" (
    "plantId" UUID NOT NULL,
    "hash" TEXT NOT NULL,
    "mediaType" TEXT NOT NULL,
    "size" INTEGER NOT NULL,

    CONSTRAINT "Attachment_pkey" PRIMARY KEY ("plantId","hash")
);

-- CreateTable
CREATE TABLE "AttachmentChunk" (
    "plantId" UUID NOT NULL,
    "hash" TEXT NOT NULL,
    "index" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "AttachmentChunk_pkey" PRIMARY KEY ("plantId","hash","index")
);

-- CreateTable
CREATE TABLE "User" (
    "id" UUID NOT NULL,
    "login" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "passwordHash" TEXT,
    "units" TEXT,
    "openIdSubject" TEXT,
    "lastPlantId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Membership" (
    "userId" UUID NOT NULL,
    "plantId" UUID NOT NULL,
    "role" TEXT NOT NULL,
    "active" BOOLEAN NOT NULL DEFAULT true,
    "accepted" BOOLEAN NOT NULL DEFAULT true,
    "projectIds" UUID[],
    "expiresAt" TIMESTAMPTZ(3),

    CONSTRAINT "Membership_pkey" PRIMARY KEY ("userId","plantId")
);

-- CreateTable
CREATE TABLE "Session" (
    "id" UUID NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "userId" UUID NOT NULL,
    "plantId" UUID NOT NULL,
    "kind" TEXT NOT NULL DEFAULT 'switch',
    "name" TEXT,
    "role" TEXT,
    "userAgent" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Session_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SetupLink" (
    "tokenHash" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SetupLink_pkey" PRIMARY KEY ("tokenHash")
);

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

-- CreateTable
CREATE TABLE "Plant" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "timeZone" TEXT NOT NULL,
    "units" TEXT NOT NULL,
    "isSample" BOOLEAN NOT NULL DEFAULT false,
    "definitionsVersion" INTEGER NOT NULL DEFAULT 0,
    "nonconformanceCount" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Plant_pkey" PRIMARY KEY ("id")
);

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

-- CreateTable
CREATE TABLE "PourSummary" (
    "pourId" UUID NOT NULL,
    "stamp" TEXT NOT NULL,
    "strength" JSONB NOT NULL,
    "elongation" JSONB NOT NULL,
    "camber" JSONB NOT NULL,

    CONSTRAINT "PourSummary_pkey" PRIMARY KEY ("pourId")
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

-- CreateIndex
CREATE INDEX "Definition_plantId_kind_projectId_name_idx" ON "Definition"("plantId", "kind", "projectId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "Definition_plantId_kind_key_key" ON "Definition"("plantId", "kind", "key");

-- CreateIndex
CREATE INDEX "Pour_plantId_plannedFor_idx" ON "Pour"("plantId", "plannedFor");

-- CreateIndex
CREATE INDEX "Pour_plantId_stage_plannedFor_idx" ON "Pour"("plantId", "stage", "plannedFor");

-- CreateIndex
CREATE INDEX "Pour_projectIds_idx" ON "Pour" USING GIN ("projectIds");

-- CreateIndex
CREATE UNIQUE INDEX "Pour_plantId_name_key" ON "Pour"("plantId", "name");

-- CreateIndex
CREATE INDEX "PourUse_definitionId_idx" ON "PourUse"("definitionId");

-- CreateIndex
CREATE INDEX "Piece_plantId_name_idx" ON "Piece"("plantId", "name");

-- CreateIndex
CREATE INDEX "Piece_plantId_status_name_idx" ON "Piece"("plantId", "status", "name");

-- CreateIndex
CREATE INDEX "Piece_projectId_name_idx" ON "Piece"("projectId", "name");

-- CreateIndex
CREATE INDEX "Piece_markId_idx" ON "Piece"("markId");

-- CreateIndex
CREATE INDEX "Piece_pourId_idx" ON "Piece"("pourId");

-- CreateIndex
CREATE INDEX "Nonconformance_plantId_closedAt_openedAt_idx" ON "Nonconformance"("plantId", "closedAt", "openedAt");

-- CreateIndex
CREATE INDEX "Nonconformance_plantId_status_severity_number_idx" ON "Nonconformance"("plantId", "status", "severity", "number");

-- CreateIndex
CREATE INDEX "Nonconformance_pourId_idx" ON "Nonconformance"("pourId");

-- CreateIndex
CREATE UNIQUE INDEX "Nonconformance_plantId_number_key" ON "Nonconformance"("plantId", "number");

-- CreateIndex
CREATE INDEX "DueWork_plantId_dueAt_idx" ON "DueWork"("plantId", "dueAt");

-- CreateIndex
CREATE INDEX "LedgerCheck_plantId_startedAt_idx" ON "LedgerCheck"("plantId", "startedAt");

-- CreateIndex
CREATE INDEX "LedgerEntry_pourId_position_idx" ON "LedgerEntry"("pourId", "position");

-- CreateIndex
CREATE INDEX "LedgerEntry_plantId_kind_measuredAt_idx" ON "LedgerEntry"("plantId", "kind", "measuredAt");

-- CreateIndex
CREATE UNIQUE INDEX "LedgerEntry_subject_sequence_key" ON "LedgerEntry"("subject", "sequence");

-- CreateIndex
CREATE UNIQUE INDEX "User_login_key" ON "User"("login");

-- CreateIndex
CREATE INDEX "Membership_plantId_idx" ON "Membership"("plantId");

-- CreateIndex
CREATE UNIQUE INDEX "Session_tokenHash_key" ON "Session"("tokenHash");

-- CreateIndex
CREATE INDEX "Session_userId_plantId_idx" ON "Session"("userId", "plantId");

-- CreateIndex
CREATE INDEX "PasswordLink_userId_plantId_idx" ON "PasswordLink"("userId", "plantId");

-- CreateIndex
CREATE INDEX "Throttle_endsAt_idx" ON "Throttle"("endsAt");

-- CreateIndex
CREATE UNIQUE INDEX "TabletKey_tokenHash_key" ON "TabletKey"("tokenHash");

-- CreateIndex
CREATE INDEX "TabletKey_plantId_userId_idx" ON "TabletKey"("plantId", "userId");

-- AddForeignKey
ALTER TABLE "AlertDelivery" ADD CONSTRAINT "AlertDelivery_alertId_fkey" FOREIGN KEY ("alertId") REFERENCES "Alert"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Definition" ADD CONSTRAINT "Definition_plantId_fkey" FOREIGN KEY ("plantId") REFERENCES "Plant"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Pour" ADD CONSTRAINT "Pour_plantId_fkey" FOREIGN KEY ("plantId") REFERENCES "Plant"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PourUse" ADD CONSTRAINT "PourUse_pourId_fkey" FOREIGN KEY ("pourId") REFERENCES "Pour"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PourUse" ADD CONSTRAINT "PourUse_definitionId_fkey" FOREIGN KEY ("definitionId") REFERENCES "Definition"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Piece" ADD CONSTRAINT "Piece_id_fkey" FOREIGN KEY ("id") REFERENCES "Definition"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Piece" ADD CONSTRAINT "Piece_pourId_fkey" FOREIGN KEY ("pourId") REFERENCES "Pour"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Nonconformance" ADD CONSTRAINT "Nonconformance_pourId_fkey" FOREIGN KEY ("pourId") REFERENCES "Pour"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DueWork" ADD CONSTRAINT "DueWork_pourId_fkey" FOREIGN KEY ("pourId") REFERENCES "Pour"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LedgerEntry" ADD CONSTRAINT "LedgerEntry_plantId_fkey" FOREIGN KEY ("plantId") REFERENCES "Plant"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "Attachment" ADD CONSTRAINT "Attachment_plantId_fkey" FOREIGN KEY ("plantId") REFERENCES "Plant"("id") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "AttachmentChunk" ADD CONSTRAINT "AttachmentChunk_plantId_hash_fkey" FOREIGN KEY ("plantId", "hash") REFERENCES "Attachment"("plantId", "hash") ON DELETE RESTRICT ON UPDATE RESTRICT;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_plantId_fkey" FOREIGN KEY ("plantId") REFERENCES "Plant"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Session" ADD CONSTRAINT "Session_userId_plantId_fkey" FOREIGN KEY ("userId", "plantId") REFERENCES "Membership"("userId", "plantId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PasswordLink" ADD CONSTRAINT "PasswordLink_userId_plantId_fkey" FOREIGN KEY ("userId", "plantId") REFERENCES "Membership"("userId", "plantId") ON DELETE RESTRICT ON UPDATE CASCADE;
