import { parentPort, workerData } from 'node:worker_threads';
import { judgeCure, PourFile, type PourFileData } from '@castbook/records';

parentPort?.postMessage(judgeCure(PourFile.from(JSON.parse(workerData) as PourFileData)));
