import {
  type Actor,
  type DefinitionQuery,
  definitionQuerySchema,
  type NonconformanceQuery,
  nonconformanceQuerySchema,
  type PageQuery,
  pageQuerySchema,
  type PieceQuery,
  pieceQuerySchema,
  type PourQuery,
  pourQuerySchema,
  type SheetFormat,
  type TraceQuery,
  traceQuerySchema,
} from '@castbook/contracts';
import { CSV_TYPE, XLSX_TYPE } from '@castbook/readers';
import { DEFINITION_KINDS, type DefinitionKind, kindNamed } from '@castbook/records';
import { Controller, Get, Param, Query, type StreamableFile } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import * as z from 'zod/mini';
import { AlsoInSample, Permit, Who } from '../../../access/permit';
import { Attachments } from '../../../ledger/attachments';
import { Database } from '../../../platform/database/database';
import { Downloads } from '../../../platform/http/openapi';
import { DefinitionLists } from '../../definitions/definition-lists';
import { definitionTable } from './definition-table';
import { historyTable } from './history-table';
import { type LimitQuery, limitQuerySchema, limitTable } from './limit-table';
import { ListTables } from './list-tables';
import { FormatQuery, sheetDownload } from './sheet-download';

/** A kind with no route has no list. */
const listedKindSchema = z.enum(
  DEFINITION_KINDS.filter(({ route }) => route).map(({ name }) => name),
);

/** Each takes its list's filters and permission, and gives every page. */
@ApiTags('Spreadsheets')
@Controller('exports')
export class ExportsController {
  constructor(
    private readonly tables: ListTables,
    private readonly definitions: DefinitionLists,
    private readonly database: Database,
    private readonly attachments: Attachments,
  ) {}

  @Get('definitions/:kind')
  @Downloads(CSV_TYPE, XLSX_TYPE)
  @Permit('read', 'Marks, mixes, strand packs or the like, as CSV or xlsx')
  ofKind(
    @Who() actor: Actor,
    @Param('kind', { schema: listedKindSchema }) name: string,
    @FormatQuery() format: SheetFormat,
    @Query({ schema: definitionQuerySchema }) query: DefinitionQuery,
  ): Promise<StreamableFile> {
    const kind = kindNamed(name) as DefinitionKind;
    return sheetDownload(definitionTable(this.definitions, actor, kind, query), format);
  }

  @Get('pours')
  @Downloads(CSV_TYPE, XLSX_TYPE)
  @Permit('read', 'Pours, as CSV or xlsx')
  pours(
    @Who() actor: Actor,
    @FormatQuery() format: SheetFormat,
    @Query({ schema: pourQuerySchema }) query: PourQuery,
  ): Promise<StreamableFile> {
    return sheetDownload(this.tables.pours(actor, query), format);
  }

  @Get('pieces')
  @Downloads(CSV_TYPE, XLSX_TYPE)
  @Permit('read', 'Pieces, as CSV or xlsx')
  pieces(
    @Who() actor: Actor,
    @FormatQuery() format: SheetFormat,
    @Query({ schema: pieceQuerySchema }) query: PieceQuery,
  ): Promise<StreamableFile> {
    return sheetDownload(this.tables.pieces(actor, query), format);
  }

  @Get('nonconformances')
  @Downloads(CSV_TYPE, XLSX_TYPE)
  @Permit('read', 'Nonconformances, as CSV or xlsx')
  nonconformances(
    @Who() actor: Actor,
    @FormatQuery() format: SheetFormat,
    @Query({ schema: nonconformanceQuerySchema }) query: NonconformanceQuery,
  ): Promise<StreamableFile> {
    return sheetDownload(this.tables.nonconformances(actor, query), format);
  }

  @Get('due-breaks')
  @Downloads(CSV_TYPE, XLSX_TYPE)
  @Permit('read-plant', 'The cylinders that wait to be broken, as CSV or xlsx')
  dueBreaks(
    @Who() actor: Actor,
    @FormatQuery() format: SheetFormat,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<StreamableFile> {
    return sheetDownload(this.tables.dueBreaks(actor, query), format);
  }

  @Get('trace')
  @Downloads(CSV_TYPE, XLSX_TYPE)
  @Permit('read-plant', 'The pieces of a trace, as CSV or xlsx')
  trace(
    @Who() actor: Actor,
    @FormatQuery() format: SheetFormat,
    @Query({ schema: traceQuerySchema }) query: TraceQuery,
  ): Promise<StreamableFile> {
    return sheetDownload(this.tables.trace(actor, query), format);
  }

  @Get('limits')
  @Downloads(CSV_TYPE, XLSX_TYPE)
  @Permit('read', 'The limits of a project, as CSV or xlsx')
  limits(
    @Who() actor: Actor,
    @FormatQuery() format: SheetFormat,
    @Query({ schema: limitQuerySchema }) query: LimitQuery,
  ): Promise<StreamableFile> {
    return sheetDownload(limitTable(this.definitions, actor, query), format);
  }

  @Get('people')
  @Downloads(CSV_TYPE, XLSX_TYPE)
  @Permit('administer', 'People, as CSV or xlsx')
  @AlsoInSample()
  people(@Who() actor: Actor, @FormatQuery() format: SheetFormat): Promise<StreamableFile> {
    return sheetDownload(this.tables.people(actor), format);
  }

  @Get('break-history')
  @Downloads(CSV_TYPE, XLSX_TYPE)
  @Permit('read-plant', 'Imported break history, as CSV or xlsx')
  breakHistory(@Who() actor: Actor, @FormatQuery() format: SheetFormat): Promise<StreamableFile> {
    return sheetDownload(historyTable(this.database, this.attachments, actor), format);
  }
}
