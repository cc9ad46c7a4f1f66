import path from 'node:path';
import { generatePrismaClient } from '../../scripts/lib/prisma-client.mjs';
import { bundle, workerEntries } from './bundle.mjs';

const main = path.join(import.meta.dirname, 'src/main.ts');

generatePrismaClient();
await bundle({ main, ...workerEntries() }, path.join(import.meta.dirname, 'dist'));
