import fs from 'node:fs';
import path from 'node:path';
import { Client } from '../../api/test/client';
import { setUpPlant, type Staff } from '../../api/test/staff';
import { Server } from '../support/server';
import { buildSample, serveCopyOf } from './built-sample';

const CACHE = process.env.PICTURES_CACHE ?? path.join(__dirname, '../.cache');
const FOLDER = path.join(CACHE, 'sample');

/** Nobody works in the sample, so an older one shows its work as overdue. */
const FRESH_FOR_MS = 6 * 3_600_000;

export interface SamplePiece {
  id: string;
  pourId: string;
  markId: string;
  projectId: string;
}

function isFresh(): boolean {
  return fs.existsSync(FOLDER) && Date.now() - fs.statSync(FOLDER).mtimeMs < FRESH_FOR_MS;
}

/** The sample plant on a server of this run's own, so a picture may enter what it needs. */
export class SamplePlant {
  private emptyServer?: Server;
  private emptyPlantStaff?: Promise<Staff>;

  private constructor(
    readonly server: Server,
    /** Signed in to the sample, in the role that was last asked for. */
    readonly api: Client,
  ) {}

  static async start(): Promise<SamplePlant> {
    if (!isFresh()) {
      console.log(`Building the sample plant in ${FOLDER}. This takes a few minutes...`);
      await buildSample(FOLDER);
    }
    const server = await serveCopyOf(FOLDER);
    const api = new Client(server.url);
    await api.ok('POST', '/sample', { token: server.setupLink.split('#')[1] });
    return new SamplePlant(server, api);
  }

  /** The first item of a list, such as `/nonconformances?status=open`, as an engineer sees it. */
  async first<Item = { id: string }>(list: string): Promise<Item> {
    await this.api.ok('PUT', '/sample/role', { role: 'engineer' });
    const [item] = (await this.api.get(list)).items;
    if (!item) throw new Error(`The sample plant has nothing at ${list}.`);
    return item;
  }

  piece(number: string): Promise<SamplePiece> {
    return this.first(`/pieces?search=${encodeURIComponent(number)}`);
  }

  /** A plant with no records. It has its own server, since setting one up closes the sample. */
  async emptyPlant(): Promise<Staff> {
    this.emptyServer ??= await new Server().start();
    this.emptyPlantStaff ??= setUpPlant(this.emptyServer.setupLink, { name: 'Example plant' });
    return this.emptyPlantStaff;
  }

  async remove(): Promise<void> {
    await Promise.all([this.server.remove(), this.emptyServer?.remove()]);
  }
}
