import {
  type Actor,
  type AddedPerson,
  type NewPerson,
  type PasswordLink,
  type Person,
  type PersonChange,
  Problem,
} from '@castbook/contracts';
import { Refusal } from '@castbook/engine';
import { GIVEN_A_LINK } from '@castbook/records';
import { Injectable } from '@nestjs/common';
import { hash } from '@node-rs/argon2';
import { randomUUID } from 'node:crypto';
import type { LedgerTransaction } from '../../ledger/ledger-transaction';
import { Recorder } from '../../ledger/recorder';
import type { Queries } from '../../platform/database/database';
import { recordInvitations } from './invitations';
import { belongsElsewhere } from './memberships';
import { PasswordLinks } from './password-links';
import { describeChange, lockPerson, recordPerson } from './person-records';

function withProjectsOfRole(person: Person): Person {
  const projectIds = person.role === 'inspector' ? [...new Set(person.projectIds)] : [];
  return { ...person, projectIds };
}

async function refuseNoAdministrator(db: Queries, plantId: string): Promise<void> {
  const where = { plantId, role: 'administrator', active: true, expiresAt: null };
  if ((await db.membership.count({ where })) > 0) return;
  const message = 'This is the last administrator. Make someone else one first, with no end date.';
  throw new Problem('conflict', message);
}

/** Each change to a person's place in a plant is made together with the ledger's record of it. */
@Injectable()
export class People {
  constructor(
    private readonly recorder: Recorder,
    private readonly links: PasswordLinks,
  ) {}

  /** Someone who has an account at another plant gets access once they take up their link. */
  add(actor: Actor, newcomer: NewPerson): Promise<AddedPerson> {
    const plantId = actor.plant.id;
    return this.recorder.transaction(actor, async (ledger) => {
      const { password, ...person } = newcomer;
      const user = await ledger.db.user.findFirst({
        where: {
          login: person.login,
          memberships: { none: { OR: [{ plantId }, { plant: { isSample: true } }] } },
        },
      });
      const userId = user?.id ?? randomUUID();
      if (user && password) {
        const message =
          'Someone has this e-mail or user name already. To invite them, leave the password out.';
        throw new Problem('conflict', message, { field: 'login' });
      }
      if (user) await this.enrol(ledger, plantId, { ...person, userId, name: user.name }, false);
      else await this.join(ledger, plantId, userId, newcomer);

      if (password) return { id: userId };
      return { id: userId, link: await this.links.make(ledger.db, { userId, plantId }) };
    });
  }

  /** Makes an account and enrols it. With no password, as in the sample, nobody can sign in to it. */
  async join(
    ledger: LedgerTransaction,
    plantId: string,
    userId: string,
    { password, ...person }: NewPerson,
  ): Promise<void> {
    const { name, login } = person;
    if (await ledger.db.user.findUnique({ where: { login } })) {
      throw new Problem('conflict', 'Someone has this e-mail or user name already.', {
        field: 'login',
      });
    }
    const passwordHash = password && (await hash(password));
    await ledger.db.user.create({ data: { id: userId, name, login, passwordHash } });
    await this.enrol(ledger, plantId, { ...person, userId }, true);
  }

  async enrol(
    ledger: LedgerTransaction,
    plantId: string,
    newcomer: Person,
    accepted: boolean,
  ): Promise<void> {
    const person = withProjectsOfRole(newcomer);
    const { userId, role, projectIds, expiresAt } = person;
    // The record first: it takes the plant's lock, which the membership's key would only share.
    await recordPerson(ledger, person);
    await recordInvitations(ledger, plantId, person);
    await ledger.db.membership.create({
      data: { userId, plantId, role, projectIds, expiresAt, accepted, active: accepted },
    });
  }

  change(actor: Actor, userId: string, change: PersonChange): Promise<void> {
    const plantId = actor.plant.id;
    return this.recorder.transaction(actor, async (ledger) => {
      const { person: before, recordId } = await lockPerson(ledger, plantId, userId);
      const person = withProjectsOfRole({ ...change, userId, login: before.login });
      const reason = describeChange(before, person);
      if (!reason) return;

      await recordPerson(ledger, person, { recordId, reason });
      await recordInvitations(ledger, plantId, person);
      if (person.name !== before.name) await this.rename(ledger.db, plantId, person);
      await this.apply(ledger.db, plantId, person);
      await refuseNoAdministrator(ledger.db, plantId);
    });
  }

  /** A new link in place of any earlier one. The old password works until it is used. */
  offerLink(actor: Actor, userId: string): Promise<PasswordLink> {
    const plantId = actor.plant.id;
    return this.recorder.transaction(actor, async (ledger) => {
      const { person, recordId } = await lockPerson(ledger, plantId, userId);
      if (person.retired) throw new Problem('conflict', 'Give this person access back first.');
      const { accepted } = await ledger.db.membership.findUniqueOrThrow({
        where: { userId_plantId: { userId, plantId } },
      });
      if (accepted && (await belongsElsewhere(ledger.db, userId, plantId))) {
        const message =
          'This account belongs to another plant too. Only whoever runs the server can reset it.';
        throw new Problem('forbidden', message);
      }
      await recordPerson(ledger, person, {
        recordId,
        reason: GIVEN_A_LINK,
      });
      return this.links.make(ledger.db, { userId, plantId });
    });
  }

  private async rename(db: Queries, plantId: string, { userId, name }: Person): Promise<void> {
    if (await belongsElsewhere(db, userId, plantId)) {
      throw new Refusal('name', 'This account belongs to another plant too, so its name stays.');
    }
    await db.user.update({ where: { id: userId }, data: { name } });
  }

  private async apply(db: Queries, plantId: string, person: Person): Promise<void> {
    const { userId, role, projectIds, expiresAt = null, retired } = person;
    const where = { userId_plantId: { userId, plantId } };
    const { accepted } = await db.membership.findUniqueOrThrow({ where });
    const active = accepted && !retired;
    await db.membership.update({ where, data: { role, projectIds, expiresAt, active } });
    if (!retired) return;
    await db.passwordLink.deleteMany({ where: { userId, plantId } });
    await db.session.deleteMany({ where: { userId, plantId } });
  }
}
