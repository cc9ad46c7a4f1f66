import type { Instant } from '@castbook/engine';
import { digestOfPour, type PourDigest, PourFile, type PourFileData } from '@castbook/records';
import { workerTask } from '../../platform/workers/task';

export interface DigestJob {
  file: PourFileData;
  now: Instant;
}

export default workerTask(({ file, now }: DigestJob): PourDigest =>
  digestOfPour(PourFile.from(file), now),
);
