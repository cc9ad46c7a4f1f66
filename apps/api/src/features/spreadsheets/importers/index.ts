import type { ImportName } from '@castbook/contracts';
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
};
