import { METRIC_STRAND_SIZE_NAMES, STRAND_SIZE_NAMES } from '@castbook/engine';
import { choice } from './builders';

export const strandSizeField = choice('Strand', STRAND_SIZE_NAMES, {
  metric: METRIC_STRAND_SIZE_NAMES,
});
