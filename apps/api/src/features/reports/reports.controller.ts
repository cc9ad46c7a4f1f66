import {
  type Actor,
  choice,
  type DailyReportQuery,
  dailyReportQuerySchema,
  HOSTLESS_ORIGIN,
  type LabelQuery,
  labelQuerySchema,
  maySee,
  PIECE_REPORT_NAMES,
  type PieceReport,
  POUR_REPORT_NAMES,
  type PourReport,
  type ReportQuery,
  reportQuerySchema,
  type SharedReportQuery,
  sharedReportQuerySchema,
} from '@castbook/contracts';
import {
  Controller,
  createParamDecorator,
  type ExecutionContext,
  Get,
  Param,
  Query,
  type StreamableFile,
} from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { Request } from 'express';
import { Permit, Who } from '../../access/permit';
import { download } from '../../platform/http/download';
import { Downloads } from '../../platform/http/openapi';
import { IdParam } from '../../platform/http/schema.pipe';
import { type Printed, Reports } from './reports';

const PDF = 'application/pdf';
const PLAIN_HOST = /^[\w.:[\]-]{1,100}$/;

/** The address by which the reader reached this server. */
export const Origin = createParamDecorator((_data: unknown, context: ExecutionContext): string => {
  const { protocol, host = '' } = context.switchToHttp().getRequest<Request>();
  const scheme = protocol === 'https' ? 'https' : 'http';
  return PLAIN_HOST.test(host) ? `${scheme}://${host}` : HOSTLESS_ORIGIN;
});

/** As one project's inspector would see it. It never shows more than the reader may see. */
function narrowed(actor: Actor, projectId?: string): Actor {
  if (!projectId) return actor;
  return { ...actor, projectIds: maySee(actor, projectId) ? [projectId] : [] };
}

async function sent(printing: Promise<Printed>): Promise<StreamableFile> {
  const { name, pdf } = await printing;
  return download(pdf, { type: PDF, name: `${name}.pdf` });
}

@ApiTags('Reports')
@ApiProduces(PDF)
@Controller()
export class ReportsController {
  constructor(private readonly reports: Reports) {}

  @Get('pours/:pourId/reports/:report')
  @Downloads('application/pdf')
  @Permit('read', "A pour's stressing, curing, strength or camber report, as a PDF")
  ofPour(
    @Who() actor: Actor,
    @Origin() origin: string,
    @IdParam('pourId') pourId: string,
    @Param('report', { schema: choice('Report', POUR_REPORT_NAMES) }) report: PourReport,
    @Query({ schema: sharedReportQuerySchema }) { paper, projectId }: SharedReportQuery,
  ): Promise<StreamableFile> {
    return sent(
      this.reports.ofPour({ actor: narrowed(actor, projectId), origin, paper }, pourId, report),
    );
  }

  @Get('pieces/:id/reports/:report')
  @Downloads('application/pdf')
  @Permit('read', "A piece's packet with its certificate, or its camber record, as a PDF")
  ofPiece(
    @Who() actor: Actor,
    @Origin() origin: string,
    @IdParam('id') id: string,
    @Param('report', { schema: choice('Report', PIECE_REPORT_NAMES) }) report: PieceReport,
    @Query({ schema: reportQuerySchema }) { paper }: ReportQuery,
  ): Promise<StreamableFile> {
    return sent(this.reports.ofPiece({ actor, origin, paper }, id, report));
  }

  @Get('pours/:pourId/nonconformances/:id/report')
  @Downloads('application/pdf')
  @Permit('read', 'A nonconformance report, as a PDF')
  ofNonconformance(
    @Who() actor: Actor,
    @Origin() origin: string,
    @IdParam('pourId') pourId: string,
    @IdParam('id') id: string,
    @Query({ schema: sharedReportQuerySchema }) { paper, projectId }: SharedReportQuery,
  ): Promise<StreamableFile> {
    return sent(
      this.reports.ofNonconformance(
        { actor: narrowed(actor, projectId), origin, paper },
        pourId,
        id,
      ),
    );
  }

  @Get('deliveries/:id/certificates')
  @Downloads('application/pdf')
  @Permit('read', "A delivery's sheet and the certificates of its pieces, as one PDF")
  ofDelivery(
    @Who() actor: Actor,
    @Origin() origin: string,
    @IdParam('id') id: string,
    @Query({ schema: sharedReportQuerySchema }) { paper, projectId }: SharedReportQuery,
  ): Promise<StreamableFile> {
    return sent(this.reports.ofDelivery({ actor: narrowed(actor, projectId), origin, paper }, id));
  }

  @Get('reports/daily')
  @Downloads('application/pdf')
  @Permit('read', "One day's work on every pour, as a PDF")
  ofDay(
    @Who() actor: Actor,
    @Origin() origin: string,
    @Query({ schema: dailyReportQuerySchema }) { day, paper, projectId }: DailyReportQuery,
  ): Promise<StreamableFile> {
    return sent(this.reports.ofDay({ actor: narrowed(actor, projectId), origin, paper }, day));
  }

  @Get('pours/:pourId/labels/:of')
  @Downloads('application/pdf')
  @Permit('read', "QR labels for a pour's pieces or cylinders, as a PDF")
  labels(
    @Who() actor: Actor,
    @Origin() origin: string,
    @IdParam('pourId') pourId: string,
    @Param('of', { schema: choice('Labels', { pieces: 'Pieces', cylinders: 'Cylinders' }) })
    of: string,
    @Query({ schema: labelQuerySchema }) { paper, ...which }: LabelQuery,
  ): Promise<StreamableFile> {
    const type = of === 'pieces' ? 'piece-labels' : 'cylinder-labels';
    return sent(this.reports.labels({ actor, origin, paper }, pourId, { type, ...which }));
  }
}
