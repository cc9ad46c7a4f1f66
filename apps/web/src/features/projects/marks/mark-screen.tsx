import { useDefinition } from '@/data/hooks/definitions';
import { useMay, useShow } from '@/data/hooks/session';
import { revisionOf } from '@/features/definitions/revise-button';
import { MarkDrawingButton } from '@/features/shop-drawings/drawing-buttons';
import { newMarkHref, projectHref } from '@/lib/routes';
import { useIdInAddress } from '@/lib/use-id';
import { Badge } from '@/ui/badge';
import { Button, ButtonLink } from '@/ui/button';
import { Card, Columns } from '@/ui/card';
import { Facts } from '@/ui/figures';
import { Screen } from '@/ui/screen';
import { Loaded } from '@/ui/states';
import { valuesOf } from '@castbook/contracts';
import {
  type DefinitionDetail,
  type MarkData,
  markKind,
  patternOfMark,
  sectionFrom,
} from '@castbook/records';
import { Copy, Pencil, Rows3 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Eccentricities, PatternViews, SectionFacts } from './design-views';
import { FeaturesCard, TITLES_ON_CARD } from './features-card';
import { MarkEditor } from './mark-editor';
import { factsOfMark } from './mark-facts';
import { BreakingForces, MarkGaps, useGapsOf } from './mark-gaps';
import { MarkRevisions } from './mark-revisions';
import { PredictedCamber } from './predicted-camber';

function MarkDesign({ definition, revisions }: DefinitionDetail<MarkData>): ReactNode {
  const { data: mark, retired } = definition;
  const show = useShow();
  const section = sectionFrom(mark.section);
  const pattern = patternOfMark(mark);
  const gaps = useGapsOf(retired ? undefined : mark);
  const facts = [...factsOfMark(mark, show)].filter(([label]) => !TITLES_ON_CARD.includes(label));
  return (
    <>
      <BreakingForces mark={mark} />
      <MarkGaps gaps={gaps} />
      <Columns>
        <Card title={section.title}>
          <PatternViews section={section} strands={valuesOf(mark.strands)} />
          {pattern && <Eccentricities pattern={pattern} />}
          <SectionFacts section={section} />
        </Card>
        <Card title="Camber">
          <PredictedCamber mark={mark} />
        </Card>
      </Columns>
      <FeaturesCard mark={definition} />
      <Card title="Design">
        <Facts facts={facts.map(([label, value]) => ({ label, value }))} />
      </Card>
      <Card title="Revisions">
        <MarkRevisions mark={definition} revisions={revisions} />
      </Card>
    </>
  );
}

function MarkPage(detail: DefinitionDetail<MarkData>): ReactNode {
  const { definition: mark, referenced } = detail;
  const { projectId } = mark.data;
  const mayRevise = useMay(markKind.permission);
  // The revision that the editor opened stays its base, so that another person's is never overwritten.
  const [revising, setRevising] = useState<ReturnType<typeof revisionOf>>();
  const close = (): void => setRevising(undefined);

  const actions = (
    <>
      <MarkDrawingButton mark={mark} />
      <ButtonLink href={projectHref(projectId, 'pieces')} icon={Rows3}>
        Pieces
      </ButtonLink>
      {mayRevise && (
        <>
          <ButtonLink href={newMarkHref(projectId, mark.id)} icon={Copy}>
            Copy
          </ButtonLink>
          <Button icon={Pencil} onClick={() => setRevising(revisionOf(mark))}>
            Revise
          </Button>
        </>
      )}
    </>
  );
  return (
    <Screen
      title={`Mark ${mark.name}`}
      badge={mark.retired && <Badge>Retired</Badge>}
      about={referenced.find(({ id }) => id === projectId)?.name}
      back={{ href: projectHref(projectId), label: 'the project' }}
      actions={!revising && actions}
    >
      {revising ? (
        <MarkEditor preset={{ projectId }} corrects={revising} onSaved={close} onCancel={close} />
      ) : (
        <MarkDesign {...detail} />
      )}
    </Screen>
  );
}

export function MarkScreen(): ReactNode {
  const id = useIdInAddress();
  return (
    <Loaded query={useDefinition(markKind, id)}>
      {(detail) => <MarkPage key={id} {...detail} />}
    </Loaded>
  );
}
