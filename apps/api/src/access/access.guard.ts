import { CSRF_HEADER, may, Problem, ROLE_NAMES } from '@castbook/contracts';
import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Request } from 'express';
import { ACCESS, ALSO_IN_SAMPLE, IN_PERSON, type Access, type SignedInRequest } from './permit';
import { Sessions } from './sessions';

const READING_METHODS = ['GET', 'HEAD'];

const NOT_IN_SAMPLE = 'The sample plant cannot do this. Set up your own plant first.';

function refuseForgery(request: Request): void {
  if (READING_METHODS.includes(request.method) || request.headers[CSRF_HEADER]) return;
  throw new Problem('forbidden', `A change made from a browser needs the ${CSRF_HEADER} header.`);
}

@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly sessions: Sessions,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const handler = context.getHandler();
    const access = this.reflector.get<Access | undefined>(ACCESS, handler);
    if (!access) throw new Error(`${handler.name} declares no permission.`);

    const request = context.switchToHttp().getRequest<SignedInRequest>();
    if (access === 'own-token') return true;
    if (access === 'open') {
      // A browser names its origin with every change, and a script does not.
      if (request.headers.origin) refuseForgery(request);
      return true;
    }

    const signedIn = await this.sessions.of(request);
    if (!signedIn) throw new Problem('signed-out', 'Sign in to go on.');
    const { actor, session } = signedIn;
    if (session.kind !== 'token') refuseForgery(request);
    if (!may(actor.role, access)) {
      throw new Problem('forbidden', `This is not open to the role ${ROLE_NAMES[actor.role]}.`);
    }

    // Anyone who explores may be the sample's administrator, so it is shut out unless a route opts in.
    const { isSample } = actor.plant;
    if (isSample && access === 'administer' && !this.reflector.get(ALSO_IN_SAMPLE, handler)) {
      throw new Problem('forbidden', NOT_IN_SAMPLE);
    }
    if (session.kind !== 'sign-in' && this.reflector.get(IN_PERSON, handler)) {
      const message = 'This needs a full sign-in. An API token or a PIN is not enough.';
      throw new Problem('forbidden', isSample ? NOT_IN_SAMPLE : message);
    }
    request.actor = actor;
    request.session = session;
    return true;
  }
}
