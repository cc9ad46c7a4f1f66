import type { BedOnBoard } from '@castbook/contracts';
import { formatDay } from '@castbook/engine';
import { planOf, type PourFile, projectsOf, stageOf } from '@castbook/records';
import type { ReactNode } from 'react';
import { usePourFile } from '@/data/hooks/pour-file';
import { ReleaseForecast } from '@/features/forecasts/release-forecast';
import { BedDrawing } from '@/features/pours/bed-drawing';
import { NextActionLink } from '@/features/pours/next-action';
import { PlanPourButton } from '@/features/pours/plan-pour-button';
import { StageBadge } from '@/features/pours/stage-badge';
import { pourHref } from '@/lib/routes';
import { Badge } from '@/ui/badge';
import { Card } from '@/ui/card';
import { Loaded } from '@/ui/states';
import { TextLink } from '@/ui/text-link';

function PourOnBed({ file }: { file: PourFile }): ReactNode {
  const projects = projectsOf(file).map((project) => project.name);
  return (
    <>
      <p className="-my-3 flex flex-wrap items-center gap-x-3">
        <TextLink href={pourHref(file.id)}>Pour {planOf(file).name}</TextLink>
        <span className="text-muted">
          {[formatDay(planOf(file).plannedFor), ...projects].join(' · ')}
        </span>
      </p>
      <BedDrawing file={file} />
      <ReleaseForecast file={file} isBrief />
      <NextActionLink file={file} />
    </>
  );
}

/** Drawn from the pour's file, so that it follows what a tablet enters offline. */
export function BedCard({ bed }: { bed: BedOnBoard }): ReactNode {
  const [current, next] = bed.pours;
  const query = usePourFile(current?.id);
  if (!current) {
    const free = (
      <>
        <Badge>Free</Badge>
        <PlanPourButton bedId={bed.id} />
      </>
    );
    return (
      <Card title={bed.name} actions={free}>
        {null}
      </Card>
    );
  }
  return (
    <Card title={bed.name} actions={query.data && <StageBadge stage={stageOf(query.data)} />}>
      <Loaded query={query}>{(file) => <PourOnBed file={file} />}</Loaded>
      {next && (
        <p className="-my-3 flex flex-wrap items-center gap-x-2 text-muted">
          Then <TextLink href={pourHref(next.id)}>Pour {next.name}</TextLink>{' '}
          {formatDay(next.plannedFor)}
          {bed.pours.length > 2 && `, and ${bed.pours.length - 2} more`}
        </p>
      )}
    </Card>
  );
}
