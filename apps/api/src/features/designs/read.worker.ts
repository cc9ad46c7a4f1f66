import { readDesignFile } from '@castbook/readers/src/design/read-design-file';
import { workerTask } from '../../platform/workers/task';

export interface ReadJob {
  bytes: Uint8Array;
}

export default workerTask(({ bytes }: ReadJob, onProgress) => readDesignFile(bytes, onProgress));
