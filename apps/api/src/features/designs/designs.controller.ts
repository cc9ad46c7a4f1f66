import {
  type Actor,
  type LoggerProgress,
  MODEL_LIMIT,
  type ModelReport,
  modelRequestSchema,
  type SheetFormat,
} from '@castbook/contracts';
import { CSV_TYPE, XLSX_TYPE } from '@castbook/readers';
import { Controller, Get, HttpCode, Post, Req, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { Permit, Who } from '../../access/permit';
import { FileForm, partsOf } from '../../platform/http/file-form';
import { Downloads } from '../../platform/http/openapi';
import { IdParam } from '../../platform/http/schema.pipe';
import { UploadProgress } from '../../platform/http/upload-progress';
import { FormatQuery, sheetDownload } from '../spreadsheets/exports/sheet-download';
import { ModelImports } from './model-imports';
import { ModelStatus } from './model-status';

@ApiTags('Designs')
@Controller()
export class DesignsController {
  constructor(
    private readonly imports: ModelImports,
    private readonly status: ModelStatus,
    private readonly progress: UploadProgress,
  ) {}

  @Post('models/dry-run')
  @HttpCode(200)
  @Permit('set-up', 'What an IFC model holds, leaves open and would change. Stores nothing')
  @FileForm(modelRequestSchema, MODEL_LIMIT)
  dryRun(@Who() actor: Actor, @Req() form: Request): Promise<ModelReport> {
    const [bytes, request] = partsOf(form, modelRequestSchema);
    return this.imports.run(actor, { bytes, request, isDryRun: true });
  }

  @Post('models/import')
  @Permit('set-up', "Import an IFC model's marks and pieces, or revise them")
  @FileForm(modelRequestSchema, MODEL_LIMIT)
  import(@Who() actor: Actor, @Req() form: Request): Promise<ModelReport> {
    const [bytes, request] = partsOf(form, modelRequestSchema);
    return this.imports.run(actor, { bytes, request, isDryRun: false });
  }

  @Get('models/progress/:id')
  @Permit('set-up', 'How far your dry run or import of a model is')
  progressOf(@Who() actor: Actor, @IdParam('id') id: string): Promise<LoggerProgress> {
    return this.progress.of(actor, id);
  }

  @Get('projects/:id/model-status')
  @Downloads(CSV_TYPE, XLSX_TYPE)
  @Permit('read', "Each piece's status and conclusion by its GUID, as CSV or xlsx")
  statusByGuid(
    @Who() actor: Actor,
    @IdParam('id') id: string,
    @FormatQuery() format: SheetFormat,
  ): Promise<StreamableFile> {
    return sheetDownload(this.status.table(actor, id), format);
  }
}
