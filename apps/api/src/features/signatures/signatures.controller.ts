import {
  type Actor,
  Problem,
  type SignatureRequest,
  signatureRequestSchema,
  type SigningQuery,
  signingQuerySchema,
  type StampRequest,
  stampRequestSchema,
} from '@castbook/contracts';
import { type Receipt, signatureKind, type Signing, stampKind } from '@castbook/records';
import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, WhichSession, Who } from '../../access/permit';
import type { CurrentSession } from '../../access/sessions';
import { IdParam } from '../../platform/http/schema.pipe';
import { Signatures } from './signatures';

/** Not `@InPerson()`, which would shut out the sample plant too. */
function signer(actor: Actor, session: CurrentSession): Actor {
  if (session.kind !== 'token' && !actor.byPin) return actor;
  const message = 'Signing needs a full sign-in. An API token or a PIN is not enough.';
  throw new Problem('forbidden', message);
}

@ApiTags('Signatures')
@Controller('pours/:pourId')
export class SignaturesController {
  constructor(private readonly signatures: Signatures) {}

  @Get('signing')
  @Permit('read', "Show what a signature on a piece's record would cover, and its hash")
  describe(
    @Who() actor: Actor,
    @IdParam('pourId') pourId: string,
    @Query({ schema: signingQuerySchema }) query: SigningQuery,
  ): Promise<Signing> {
    return this.signatures.describe(actor, pourId, query);
  }

  @Post('signatures')
  @Permit('read', "Sign a piece's record or one step of it, giving the password again")
  sign(
    @Who() actor: Actor,
    @WhichSession() session: CurrentSession,
    @IdParam('pourId') pourId: string,
    @Body({ schema: signatureRequestSchema }) request: SignatureRequest,
  ): Promise<Receipt> {
    return this.signatures.sign(signer(actor, session), pourId, signatureKind, request);
  }

  @Post('stamps')
  @Permit('inspect', 'Stamp a piece "Approved for shipment", giving the password again')
  stamp(
    @Who() actor: Actor,
    @WhichSession() session: CurrentSession,
    @IdParam('pourId') pourId: string,
    @Body({ schema: stampRequestSchema }) request: StampRequest,
  ): Promise<Receipt> {
    return this.signatures.sign(signer(actor, session), pourId, stampKind, request);
  }
}
