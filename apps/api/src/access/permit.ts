import type { Actor, Permission } from '@castbook/contracts';
import {
  applyDecorators,
  createParamDecorator,
  SetMetadata,
  type ExecutionContext,
} from '@nestjs/common';
import { ApiExtension, ApiOperation } from '@nestjs/swagger';
import type { Request } from 'express';
import type { CurrentSession } from './sessions';

export const ACCESS = 'access';

export const IN_PERSON = 'in-person';
export const ALSO_IN_SAMPLE = 'also-in-sample';

export type Access = Permission | 'open' | 'own-token';

export type SignedInRequest = Request & { actor?: Actor; session?: CurrentSession };

/** Declares who may call a route. A route that declares nothing refuses everyone. */
export function Permit(permission: Permission, summary: string): MethodDecorator {
  return applyDecorators(
    SetMetadata(ACCESS, permission),
    ApiOperation({ summary }),
    ApiExtension('x-permission', permission),
  );
}

/** Declares a route that needs no sign-in. */
export function Open(summary: string): MethodDecorator {
  return applyDecorators(SetMetadata(ACCESS, 'open'), ApiOperation({ summary, security: [] }));
}

/** Declares a route for a machine, which checks a bearer token of its own and not a sign-in. */
export function OwnToken(summary: string): MethodDecorator {
  return applyDecorators(
    SetMetadata(ACCESS, 'own-token'),
    ApiOperation({ summary, security: [{ ownToken: [] }] }),
  );
}

/** For what could widen a person's access: an API token or a PIN is not enough. */
export function InPerson(): MethodDecorator {
  return applyDecorators(SetMetadata(IN_PERSON, true), ApiExtension('x-in-person', true));
}

/** Opens an `administer` route to the sample plant. Only for one that reaches nothing outside it. */
export function AlsoInSample(): MethodDecorator {
  return SetMetadata(ALSO_IN_SAMPLE, true);
}

/** The session or API token that the request came with. */
export const WhichSession = createParamDecorator(
  (_data: unknown, context: ExecutionContext) =>
    context.switchToHttp().getRequest<SignedInRequest>().session,
);

/** The signed-in person. */
export const Who = createParamDecorator(
  (_data: unknown, context: ExecutionContext) =>
    context.switchToHttp().getRequest<SignedInRequest>().actor,
);
