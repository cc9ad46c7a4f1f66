import { workerTask } from '../../../platform/workers/task';
import { writeSheet } from './write-sheet';

export default workerTask(writeSheet);
