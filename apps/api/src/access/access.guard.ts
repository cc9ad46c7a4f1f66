import { CSRF_HEADER, may, Problem, ROLE_NAMES } from '@castbook/contracts';
import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ACCESS, type Access, type SignedInRequest } from './permit';
import { sessionTokenOf } from './session-cookie';
import { Sessions } from './sessions';

const READING_METHODS = ['GET', 'HEAD'];

@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly sessions: Sessions,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const access = this.reflector.get<Access | undefined>(ACCESS, context.getHandler());
    if (!access) throw new Error(`${context.getHandler().name} declares no permission.`);
    if (access === 'open') return true;

    const request = context.switchToHttp().getRequest<SignedInRequest>();
    const token = sessionTokenOf(request);
    const actor = token ? await this.sessions.actorOf(token) : undefined;
    if (!actor) throw new Problem('signed-out', 'Sign in to go on.');

    if (!READING_METHODS.includes(request.method) && !request.headers[CSRF_HEADER]) {
      throw new Problem('forbidden', `A change made with a cookie needs the ${CSRF_HEADER} header.`);
    }
    if (!may(actor.role, access)) {
      throw new Problem('forbidden', `This is not open to the role ${ROLE_NAMES[actor.role]}.`);
    }
    request.actor = actor;
    return true;
  }
}
