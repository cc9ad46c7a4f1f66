-- AlterTable
ALTER TABLE "Piece" ADD COLUMN     "yardLocation" TEXT;

-- CreateIndex
CREATE INDEX "Piece_plantId_yardLocation_idx" ON "Piece"("plantId", "yardLocation");
