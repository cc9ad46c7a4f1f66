import { randomUUID } from 'node:crypto';
import type { Actor, PlantSettings } from '@castbook/contracts';
import { plantKind } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import type { Queries } from '../database/database';
import { Recorder } from '../ledger/recorder';
import { People, type Newcomer } from './people';

@Injectable()
export class Plants {
  constructor(
    private readonly recorder: Recorder,
    private readonly people: People,
  ) {}

  /** Makes a plant and its first administrator, who writes its first records. */
  async found(
    settings: Omit<PlantSettings, 'id'>,
    founder: Pick<Newcomer, 'name' | 'login' | 'password'>,
    first?: (db: Queries) => Promise<void>,
  ): Promise<Actor> {
    const plant = { id: randomUUID(), ...settings };
    const { name, timeZone, units } = plant;
    const role = 'administrator';
    const actor: Actor = { id: randomUUID(), name: founder.name, role, units, plant, projectIds: null };

    await this.recorder.transaction(actor, async (ledger) => {
      await first?.(ledger.db);
      await ledger.db.plant.create({ data: plant });
      await ledger.add({ id: plant.id, kind: plantKind.name, data: { name, timeZone, units } });
      await this.people.join(ledger, plant.id, actor.id, { ...founder, role, projectIds: [] });
    });
    return actor;
  }
}
