import { randomUUID } from 'node:crypto';
import type { Actor, NewPerson, PlantSettings } from '@castbook/contracts';
import { plantKind } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import type { LedgerTransaction } from '../../ledger/ledger-transaction';
import { Recorder } from '../../ledger/recorder';
import { People } from './people';

export type PlantDetails = Omit<PlantSettings, 'id' | 'isSample'>;

type NewPlant = Omit<PlantSettings, 'id'>;

type Step = (ledger: LedgerTransaction, administrator: Actor) => Promise<void>;

const FOUNDER = { role: 'administrator' as const, projectIds: [] };

@Injectable()
export class Plants {
  constructor(
    private readonly recorder: Recorder,
    private readonly people: People,
  ) {}

  /** Makes a plant and its first administrator. `also` is done in the same transaction. */
  found(
    settings: NewPlant,
    founder: Pick<NewPerson, 'name' | 'login' | 'password'>,
    also?: Step,
  ): Promise<Actor> {
    return this.create(
      settings,
      { id: randomUUID(), name: founder.name },
      async (ledger, actor) => {
        await this.people.join(ledger, actor.plant.id, actor.id, { ...founder, ...FOUNDER });
        await also?.(ledger, actor);
      },
    );
  }

  /** Makes another plant on this server, with the same person as its administrator. */
  async foundAnother(founder: Actor, details: PlantDetails): Promise<PlantSettings> {
    const settings = { ...details, isSample: false };
    const { plant } = await this.create(settings, founder, async (ledger, { id, name, plant }) => {
      const { login } = await ledger.db.user.findUniqueOrThrow({ where: { id } });
      await this.people.enrol(ledger, plant.id, { userId: id, name, login, ...FOUNDER }, true);
    });
    return plant;
  }

  change(actor: Actor, details: PlantDetails): Promise<PlantSettings> {
    const { id } = actor.plant;
    return this.recorder.transaction(actor, async (ledger) => {
      await ledger.db.plant.update({ where: { id }, data: details });
      const { recordId } = await ledger.db.definition.findUniqueOrThrow({ where: { id } });
      const corrects = { recordId, reason: "The plant's settings were changed." };
      await ledger.add({ id: randomUUID(), kind: plantKind.name, data: details, corrects });
      return { ...actor.plant, ...details };
    });
  }

  private async create(
    settings: NewPlant,
    { id, name }: Pick<Actor, 'id' | 'name'>,
    enrol: Step,
  ): Promise<Actor> {
    const plant = { id: randomUUID(), ...settings };
    const { timeZone, units } = plant;
    const actor: Actor = { id, name, role: FOUNDER.role, units, plant, projectIds: null };

    await this.recorder.transaction(actor, async (ledger) => {
      await ledger.db.plant.create({ data: plant });
      await ledger.add({
        id: plant.id,
        kind: plantKind.name,
        data: { name: plant.name, timeZone, units },
      });
      await enrol(ledger, actor);
    });
    return actor;
  }
}
