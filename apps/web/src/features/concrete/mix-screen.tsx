import { Versions } from '@/components/records/versions';
import { useShow } from '@/data/hooks/session';
import { ProportionsCard } from '@/features/batching/proportions-card';
import { ReviseButton } from '@/features/definitions/revise-button';
import { Badge } from '@/ui/badge';
import { Card, Columns } from '@/ui/card';
import { Facts } from '@/ui/figures';
import { Screen } from '@/ui/screen';
import {
  type DefinitionDetail,
  Definitions,
  describeData,
  type Mix,
  mixKind,
} from '@castbook/records';
import type { ReactNode } from 'react';
import { MixRanges } from './mix-ranges';

const SHOWN_ELSEWHERE = ['name', 'proportions', 'ranges', 'retired'];

export function MixScreen({
  definition: mix,
  referenced,
  revisions,
}: DefinitionDetail<Mix['data']>): ReactNode {
  const show = useShow();
  const definitions = new Definitions(referenced);
  const facts = describeData(mixKind, mix.data, definitions)
    .filter(({ name }) => !SHOWN_ELSEWHERE.includes(name))
    .map(({ title, value }) => ({ label: title, value: show.phrase(value) }));
  return (
    <Screen
      title={mix.name}
      about={`Revision ${revisions.length}`}
      badge={mix.retired && <Badge>Retired</Badge>}
      back={{ href: '/settings/mixes/', label: 'the mixes' }}
      actions={<ReviseButton kind={mixKind} definition={mix} />}
    >
      <Columns>
        <ProportionsCard {...{ mix, definitions }} />
        <Card title="Properties">
          <Facts facts={facts} />
          <div>
            <h3 className="text-sm text-muted">Fresh concrete ranges</h3>
            <MixRanges mix={mix} />
          </div>
        </Card>
      </Columns>
      <Card title="Revisions">
        <p className="text-muted">
          A pour is judged by the revision that stood when it was placed.
        </p>
        <Versions versions={revisions} definitions={definitions} />
      </Card>
    </Screen>
  );
}
