import { withClient } from '../../../cli/src/database/connect';
import { inParallel } from '../support/load';
import { inGroupsOf, progress, upTo } from '../support/measure';
import type { Server } from '../support/server';
import { copyProjects } from './copy-projects';
import { readProject, type Model } from './read-model';

export interface PlantSize {
  pieces: number;
  records: number;
  readings: number;
  megabytes: number;
}

const PROJECTS_A_LOAD = 25;
const LOADS_AT_ONCE = 2;

/** A synthetic plant that grows by copies of one project that was really recorded. */
export class LargePlant {
  private projects = 1;

  private constructor(
    private readonly server: Server,
    private readonly model: Model,
  ) {}

  static async copying(
    server: Server,
    projectId: string,
    daysEarlier: Model['daysEarlier'],
  ): Promise<LargePlant> {
    const project = await withClient(server.databaseUrl, (db) => readProject(db, projectId));
    const storedHashes = new Set(project.readings.keys());
    return new LargePlant(server, { ...project, daysEarlier, storedHashes });
  }

  /** Every size begins with a server that has nothing in its cache. */
  async growTo(projects: number): Promise<PlantSize> {
    const numbers = upTo(Math.ceil(projects)).slice(this.projects);
    this.projects += numbers.length;
    const load = (some: number[]): Promise<void> =>
      withClient(this.server.databaseUrl, async (db) => {
        // Skips the checks of foreign keys, to save time.
        await db.query('SET session_replication_role = replica');
        await copyProjects(db, this.model, some);
      });
    await inParallel(inGroupsOf(PROJECTS_A_LOAD, numbers), load, LOADS_AT_ONCE);
    const size = await this.settle();
    progress(`Built ${size.pieces} pieces and ${size.records} records`);
    await this.server.stop();
    await this.server.start();
    return size;
  }

  /** Does now what PostgreSQL would have done over the years, and not while reads are timed. */
  private settle(): Promise<PlantSize> {
    const channels = [...this.model.readings.values()];
    const readings = this.projects * channels.reduce((sum, { values }) => sum + values.length, 0);
    return withClient(this.server.databaseUrl, async (db) => {
      await db.query('VACUUM ANALYZE');
      await db.query('CHECKPOINT');
      const { rows } = await db.query<Omit<PlantSize, 'readings'>>(`
        SELECT (SELECT count(*)::int FROM "Piece") AS pieces,
          (SELECT count(*)::int FROM "LedgerEntry") AS records,
          (pg_database_size(current_database()) / 1e6)::int AS megabytes`);
      return { ...rows[0], readings } as PlantSize;
    });
  }
}
