import {
  type Actor,
  attachment,
  notFound,
  type StorageUse,
  type StoredAttachment,
  uploadQuerySchema,
} from '@castbook/contracts';
import { attachmentsIn, kindNamed, type PlantRecord } from '@castbook/records';
import { Controller, Get, Param, Post, Query, Req, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { Permit, Who } from '../../access/permit';
import { Attachments } from '../../ledger/attachments';
import { PourFiles } from '../../ledger/pour-files';
import { download } from '../../platform/http/download';
import { Downloads } from '../../platform/http/openapi';
import { IdParam } from '../../platform/http/schema.pipe';
import { DefinitionLists } from '../definitions/definition-lists';
import { shownType } from './media-type';
import { FileBody, readUpload } from './read-upload';
import { Uploads } from './uploads';

const MAX_BYTES = 25 * 1024 * 1024;

const HashParam = (): ParameterDecorator => Param('hash', { schema: attachment('File') });

/** A file is reached only through a record that names it, and so only by who may see that. */
@ApiTags('Attachments')
@Controller()
export class AttachmentsController {
  constructor(
    private readonly attachments: Attachments,
    private readonly files: PourFiles,
    private readonly definitions: DefinitionLists,
    private readonly uploads: Uploads,
  ) {}

  @Post('attachments')
  @Permit('measure', 'Upload a photo or certificate, for a record to name by its hash')
  @FileBody()
  async upload(
    @Who() actor: Actor,
    @Req() request: Request,
    @Query({ schema: uploadQuerySchema }) query: { onlyCopy?: string },
  ): Promise<StoredAttachment> {
    const bytes = await readUpload(request, MAX_BYTES);
    return this.uploads.take(actor, bytes, query.onlyCopy === 'true');
  }

  @Get('storage')
  @Permit('administer', "The room that the plant's files take, and its quota")
  storage(@Who() actor: Actor): Promise<StorageUse> {
    return this.uploads.storageOf(actor.plant.id);
  }

  @Get('pours/:pourId/attachments/:hash')
  @Downloads('*/*')
  @Permit('read', "A file that one of a pour's records names")
  async ofPour(
    @Who() actor: Actor,
    @IdParam('pourId') pourId: string,
    @HashParam() hash: string,
  ): Promise<StreamableFile> {
    return this.namedBy((await this.files.read(actor, pourId)).records, actor, hash);
  }

  @Get('definitions/:id/attachments/:hash')
  @Downloads('*/*')
  @Permit('read', "A mark's shop drawing, or a certificate of a jack or the like")
  async ofDefinition(
    @Who() actor: Actor,
    @IdParam('id') id: string,
    @HashParam() hash: string,
  ): Promise<StreamableFile> {
    return this.namedBy((await this.definitions.detail(actor, id)).revisions, actor, hash);
  }

  private async namedBy(
    records: PlantRecord[],
    actor: Actor,
    hash: string,
  ): Promise<StreamableFile> {
    const owner = records.findLast(({ kind, body }) =>
      attachmentsIn(kindNamed(kind), body.data).some((each) => each.hash === hash),
    );
    if (!owner) throw notFound('file');
    const { name } = owner.body.data as { name?: unknown };

    const { mediaType } = await this.attachments.describe(actor.plant.id, hash);
    const shown = shownType(mediaType);
    return download(this.attachments.chunks(actor.plant.id, hash), {
      type: shown?.type ?? 'application/octet-stream',
      name: `${typeof name === 'string' ? name : hash.slice(0, 12)}.${shown?.extension ?? 'dat'}`,
      inline: shown !== undefined,
    });
  }
}
