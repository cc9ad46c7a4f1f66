import {
  type Actor,
  type AuditQuery,
  auditQuerySchema,
  type ProjectAudit,
} from '@castbook/contracts';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Permit, Who } from '../../access/permit';
import { IdParam } from '../../platform/http/schema.pipe';
import { ProjectAudits } from './project-audits';

@ApiTags('Audit')
@Controller('projects/:id/audit')
export class AuditController {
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
