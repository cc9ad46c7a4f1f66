import {
  auditQuerySchema,
  type Actor,
  type AuditQuery,
  type ProjectAudit,
} from '@castbook/contracts';
import { Controller, Get, Module, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../access/permit';
import { AlertsModule } from '../alerts/alerts.module';
import { IdParam } from '../http/schema.pipe';
import { JobsModule } from '../jobs/jobs.module';
import { LedgerModule } from '../ledger/ledger.module';
import { PiecesModule } from '../pieces/pieces.module';
import { Conclusions } from './conclusions';
import { ConclusionsController } from './conclusions.controller';
import { ProjectAudits } from './project-audits';
import { Summaries } from './summaries';

@ApiTags('Audit')
@Controller('projects/:id/audit')
class AuditController {
  constructor(private readonly audits: ProjectAudits) {}

  @Get()
  @Permit('read', "A project's pieces against their required records, the gravest findings first")
  page(
    @Who() actor: Actor,
    @IdParam('id') projectId: string,
    @Query({ schema: auditQuerySchema }) query: AuditQuery,
  ): Promise<ProjectAudit> {
    return this.audits.page(actor, projectId, query);
  }
}

@Module({
  imports: [AlertsModule, JobsModule, LedgerModule, PiecesModule],
  controllers: [AuditController, ConclusionsController],
  providers: [Conclusions, ProjectAudits, Summaries],
})
export class AuditModule {}
