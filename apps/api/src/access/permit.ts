import type { Actor, Permission } from '@castbook/contracts';
import {
  applyDecorators,
  createParamDecorator,
  SetMetadata,
  type ExecutionContext,
} from '@nestjs/common';
import { ApiExtension, ApiOperation } from '@nestjs/swagger';
import type { Request } from 'express';

export const ACCESS = 'access';

export type Access = Permission | 'open';

export type SignedInRequest = Request & { actor?: Actor };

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

/** The signed-in person. */
export const Who = createParamDecorator(
  (_data: unknown, context: ExecutionContext) =>
    context.switchToHttp().getRequest<SignedInRequest>().actor,
);
