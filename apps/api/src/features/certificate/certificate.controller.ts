import {
  type Actor,
  type ConclusionReply,
  type LapsedPiece,
  type Page,
  type PageQuery,
  pageQuerySchema,
  type RevisionPreview,
  revisionPreviewSchema,
  type TouchedPiece,
} from '@castbook/contracts';
import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { IdParam } from '../../platform/http/schema.pipe';
import { Conclusions } from './conclusions';

@ApiTags('Audit')
@Controller()
export class CertificateController {
  constructor(private readonly conclusions: Conclusions) {}

  @Get('pieces/:id/conclusion')
  @Permit('read', "What a piece's certificate says now: clean, with exceptions, or not certified")
  conclusion(@Who() actor: Actor, @IdParam('id') id: string): Promise<ConclusionReply> {
    return this.conclusions.of(actor, id);
  }

  @Get('lapsed-pieces')
  @Permit('read', 'The pieces that have shipped, and are not certified')
  lapsed(
    @Who() actor: Actor,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<LapsedPiece>> {
    return this.conclusions.lapsed(actor, query);
  }

  @Post('revision-previews')
  @HttpCode(200)
  @Permit('set-up', 'Which cast pieces a revision would reach. Nothing is saved')
  preview(
    @Who() actor: Actor,
    @Body({ schema: revisionPreviewSchema }) revision: RevisionPreview,
  ): Promise<TouchedPiece[]> {
    return this.conclusions.preview(actor, revision);
  }
}
