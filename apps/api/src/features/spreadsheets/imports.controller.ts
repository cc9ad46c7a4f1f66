import {
  type Actor,
  type ImportListing,
  type ImportName,
  importNameSchema,
  type ImportReport,
  importRequestSchema,
  type LoggerProgress,
  type Page,
  type PageQuery,
  pageQuerySchema,
  setAsideSchema,
  type SheetFormat,
} from '@castbook/contracts';
import { CSV_TYPE, XLSX_TYPE } from '@castbook/readers';
import {
  Body,
  Controller,
  Get,
  HttpCode,
  Param,
  Post,
  Query,
  Req,
  type StreamableFile,
} from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import type * as z from 'zod/mini';
import { Permit, Who } from '../../access/permit';
import { download } from '../../platform/http/download';
import { FileForm, partsOf } from '../../platform/http/file-form';
import { Downloads } from '../../platform/http/openapi';
import { IdParam } from '../../platform/http/schema.pipe';
import { UploadProgress } from '../../platform/http/upload-progress';
import { FormatQuery, sheetDownload } from './exports/sheet-download';
import { Imports } from './imports';
import { PastImports } from './past-imports';

const NameParam = (): ParameterDecorator => Param('name', { schema: importNameSchema });

@ApiTags('Spreadsheets')
@Controller('imports')
export class ImportsController {
  constructor(
    private readonly imports: Imports,
    private readonly past: PastImports,
    private readonly progress: UploadProgress,
  ) {}

  @Get()
  @Permit('read-plant', 'List the spreadsheets that were imported, the newest first')
  list(
    @Who() actor: Actor,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<ImportListing>> {
    return this.past.page(actor, query);
  }

  @Get('progress/:id')
  @Permit('measure', 'How far your dry run or import is')
  progressOf(@Who() actor: Actor, @IdParam('id') id: string): Promise<LoggerProgress> {
    return this.progress.of(actor, id);
  }

  @Get(':name/template')
  @Downloads(CSV_TYPE, XLSX_TYPE)
  @Permit('read-plant', "An import's template, in your units")
  async template(
    @Who() actor: Actor,
    @NameParam() name: ImportName,
    @FormatQuery() format: SheetFormat,
  ): Promise<StreamableFile> {
    return sheetDownload(await this.imports.template(actor, name), format);
  }

  @Post(':name/dry-run')
  @HttpCode(200)
  @Permit('measure', 'What an import would add, ask and turn down. Stores nothing')
  @FileForm(importRequestSchema)
  dryRun(
    @Who() actor: Actor,
    @NameParam() name: ImportName,
    @Req() form: Request,
  ): Promise<ImportReport> {
    const [bytes, request] = partsOf(form, importRequestSchema);
    return this.imports.run(actor, { name, bytes, request, isDryRun: true });
  }

  @Post(':name')
  @Permit('measure', 'Import every row of a spreadsheet, or none')
  @FileForm(importRequestSchema)
  import(
    @Who() actor: Actor,
    @NameParam() name: ImportName,
    @Req() form: Request,
  ): Promise<ImportReport> {
    const [bytes, request] = partsOf(form, importRequestSchema);
    return this.imports.run(actor, { name, bytes, request, isDryRun: false });
  }

  @Get(':id/original')
  @Downloads('*/*')
  @Permit('read-plant', 'An imported file as it was uploaded')
  async original(@Who() actor: Actor, @IdParam('id') id: string): Promise<StreamableFile> {
    const { name, bytes } = await this.past.original(actor, id);
    return download(bytes, { type: 'application/octet-stream', name });
  }

  @Post(':id/set-aside')
  @HttpCode(204)
  @Permit('set-up', 'Stop counting an imported break history')
  setAside(
    @Who() actor: Actor,
    @IdParam('id') id: string,
    @Body({ schema: setAsideSchema }) { reason }: z.output<typeof setAsideSchema>,
  ): Promise<void> {
    return this.past.setAside(actor, id, reason);
  }
}
