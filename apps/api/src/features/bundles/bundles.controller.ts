import type { Actor } from '@castbook/contracts';
import { dayOf } from '@castbook/engine';
import { projectKind } from '@castbook/records';
import { Controller, Get, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { Clock } from '../../platform/clock';
import { download } from '../../platform/http/download';
import { Downloads } from '../../platform/http/openapi';
import { IdParam } from '../../platform/http/schema.pipe';
import { DefinitionLists } from '../definitions/definition-lists';
import { Bundles } from './bundles';
import { SigningKey } from './signing-key';

@ApiTags('Audit')
@Controller()
export class BundlesController {
  constructor(
    private readonly bundles: Bundles,
    private readonly definitions: DefinitionLists,
    private readonly key: SigningKey,
    private readonly clock: Clock,
  ) {}

  @Get('projects/:id/bundle')
  @Downloads('application/zip')
  @Permit('audit', "A project's audit bundle, as a zip")
  async bundle(@Who() actor: Actor, @IdParam('id') id: string): Promise<StreamableFile> {
    const { name: code } = (await this.definitions.detail(actor, id, projectKind)).definition;
    const today = dayOf(this.clock.now().toISOString(), actor.plant.timeZone);
    const name = `${code} audit bundle ${today}.zip`;
    return download(this.bundles.zip(actor.plant, { id, code }), { type: 'application/zip', name });
  }

  @Get('signing-key')
  @Permit('read', 'The fingerprint of the key that signs checkpoints')
  signingKey(): { fingerprint: string } {
    return { fingerprint: this.key.fingerprint };
  }
}
