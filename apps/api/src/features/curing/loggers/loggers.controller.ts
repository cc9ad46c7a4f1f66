import {
  type Actor,
  attachment,
  type LoggerImport,
  loggerImportSchema,
  type LoggerPreview,
  loggerPreviewSchema,
  type LoggerProgress,
  may,
  notFound,
} from '@castbook/contracts';
import { extensionOf } from '@castbook/readers';
import { cureLogKind, isOf, planOf } from '@castbook/records';
import { Controller, Get, HttpCode, Param, Post, Req, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { Permit, Who } from '../../../access/permit';
import { Attachments } from '../../../ledger/attachments';
import { PourFiles } from '../../../ledger/pour-files';
import { download } from '../../../platform/http/download';
import { FileForm, partsOf } from '../../../platform/http/file-form';
import { Downloads } from '../../../platform/http/openapi';
import { IdParam } from '../../../platform/http/schema.pipe';
import { UploadProgress } from '../../../platform/http/upload-progress';
import { LoggerFiles } from './logger-files';

@ApiTags('Logger files')
@Controller()
export class LoggersController {
  constructor(
    private readonly loggerFiles: LoggerFiles,
    private readonly progress: UploadProgress,
    private readonly files: PourFiles,
    private readonly attachments: Attachments,
  ) {}

  @Post('logger-files/preview')
  @HttpCode(200)
  @Permit(
    'measure',
    "A logger file's channels and curves, and the pours of its dates. Stores nothing",
  )
  @FileForm(loggerPreviewSchema)
  preview(@Who() actor: Actor, @Req() request: Request): Promise<LoggerPreview> {
    return this.loggerFiles.preview(actor, ...partsOf(request, loggerPreviewSchema));
  }

  @Post('logger-files/import')
  @Permit('measure', "Give a logger file's channels to pours, and judge their cures")
  @FileForm(loggerImportSchema)
  import(@Who() actor: Actor, @Req() request: Request): Promise<LoggerImport> {
    return this.loggerFiles.import(actor, ...partsOf(request, loggerImportSchema));
  }

  @Get('logger-files/progress/:id')
  @Permit('measure', 'How far your preview or import is')
  progressOf(@Who() actor: Actor, @IdParam('id') id: string): Promise<LoggerProgress> {
    return this.progress.of(actor, id);
  }

  @Get('pours/:pourId/logger-files/:hash')
  @Downloads('*/*')
  @Permit(
    'read',
    'A logger file as it was uploaded. An inspector gets only one that holds no other pour',
  )
  async original(
    @Who() actor: Actor,
    @IdParam('pourId') pourId: string,
    @Param('hash', { schema: attachment('File') }) hash: string,
  ): Promise<StreamableFile> {
    const file = await this.files.read(actor, pourId);
    const field = may(actor.role, 'read-plant') ? 'originalHash' : 'original';
    const logs = file.records.filter((record) => isOf(cureLogKind, record));
    if (!logs.some(({ body }) => body.data[field] === hash)) throw notFound('file');

    const chunks = (): AsyncIterable<Uint8Array> => this.attachments.chunks(actor.plant.id, hash);
    for await (const start of chunks()) {
      const name = `Pour ${planOf(file).name} logger ${hash.slice(0, 8)}.${extensionOf(start)}`;
      return download(chunks(), { type: 'application/octet-stream', name });
    }
    throw notFound('file');
  }
}
