import { workerTask } from '../../../platform/workers/task';
import { readSheet } from './read-sheet';

export default workerTask(readSheet);
