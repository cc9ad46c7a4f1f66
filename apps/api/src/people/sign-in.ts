import { Problem, type SignIn } from '@castbook/contracts';
import { Injectable } from '@nestjs/common';
import { verify } from '@node-rs/argon2';
import { Clock } from '../clock';
import { Database } from '../database/database';

@Injectable()
export class SignIns {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  async identify({ login, password }: SignIn): Promise<{ userId: string; plantId: string }> {
    const inForce = { active: true, OR: [{ expiresAt: null }, { expiresAt: { gt: this.clock.now() } }] };
    const user = await this.database.user.findUnique({
      where: { login },
      include: { memberships: { where: inForce } },
    });
    const [membership] = user?.memberships ?? [];
    if (membership && user?.passwordHash && (await verify(user.passwordHash, password))) {
      return membership;
    }
    throw new Problem('signed-out', 'The name or the password is wrong.', { field: 'password' });
  }
}
