import path from 'node:path';
import { generatePrismaClient } from '../../scripts/lib/prisma-client.mjs';
import { bundle, workerEntries } from './bundle.mjs';
import { buildVerifierPage } from './verifier-page.mjs';

const dist = path.join(import.meta.dirname, 'dist');
const main = path.join(import.meta.dirname, 'src/main.ts');

generatePrismaClient();
await bundle({ main, ...workerEntries() }, dist);
await buildVerifierPage(dist);
