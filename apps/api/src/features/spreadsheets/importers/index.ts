import type { ImportName } from '@castbook/contracts';
import type { Queries } from '../../../platform/database/database';
import { batchTicketsImporter } from './batch-tickets';
import { breakHistoryImporter } from './break-history';
import { breaksImporter } from './breaks';
import { calibrationsImporter } from './calibrations';
import type { Importer } from './importer';
import { marksImporter } from './marks';
import { piecesImporter } from './pieces';
import { strandPacksImporter } from './strand-packs';

export const IMPORTERS: Record<ImportName, Importer> = {
  marks: marksImporter,
  pieces: piecesImporter,
  breaks: breaksImporter,
  'break-history': breakHistoryImporter,
  'strand-packs': strandPacksImporter,
  calibrations: calibrationsImporter,
  'batch-tickets': batchTicketsImporter,
};

export async function importerFor(
  db: Queries,
  plantId: string,
  name: ImportName,
): Promise<Importer> {
  return { ...IMPORTERS[name], ...(await IMPORTERS[name].fittedTo?.(db, plantId)) };
}
