import { RULE_NAMES } from '@castbook/contracts';
import { type Limit, needsConfirming, PRODUCT_NAMES, type Specification } from '@castbook/engine';
import {
  confirmationKind,
  confirmationOf,
  type Definitions,
  originalOf,
  type OwnSpecification,
  ownSpecificationKind,
  scopeKeyOf,
} from '@castbook/records';
import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { EntryButton } from '@/components/forms/entry-form';
import { CitationLine } from '@/components/judgements/citation';
import { useMay } from '@/data/hooks/session';
import { revisionOf, RevisionsButton } from '@/features/definitions/revise-button';
import { Badge } from '@/ui/badge';
import { Card } from '@/ui/card';
import { Filter, ListControls, SearchBox, useListState } from '@/ui/list-controls';
import { Screen } from '@/ui/screen';
import { ByChapter } from './by-chapter';
import { ConfirmButton } from './confirm-button';
import { CopyButton } from './copy-button';
import { AddLimitButton, EditLimitButtons, RestoreLimitButton } from './edit-buttons';
import { removedLimits } from './edits';
import { LimitText } from './limit-text';
import { RetireButton } from './retire-button';

const BACK = { href: '/settings/specifications/', label: 'specifications' };
const SHOWN = { unconfirmed: 'To confirm', plant: 'Set by the plant' };

function isShown(limit: Limit, { product, shown }: Record<string, string>): boolean {
  const products = [limit.when?.product ?? product].flat();
  if (product && !products.includes(product)) return false;
  if (shown === 'unconfirmed') return needsConfirming(limit);
  return shown !== 'plant' || limit.mark === 'plant';
}

function aboutOf({ isBase, version }: Specification, own?: OwnSpecification): string {
  const original = own && originalOf(own.data);
  const origin = original ? `Copy of ${original.name}` : "The plant's own";
  const use = isBase ? 'A base' : 'Added to a base';
  return [own ? origin : 'Built in', use, `Version ${version}`].join(' · ');
}

function Removed({ own, mayEdit }: { own: OwnSpecification; mayEdit: boolean }): ReactNode {
  const limits = removedLimits(own.data);
  if (limits.length === 0) return null;
  return (
    <Card title="Removed from the original">
      {limits.map((limit) => (
        <div key={scopeKeyOf(limit)} className="flex flex-wrap items-center justify-between gap-2">
          <div>
            <b>{RULE_NAMES[limit.rule]}</b>
            <LimitText limit={limit} />
          </div>
          {mayEdit && <RestoreLimitButton own={own} limit={limit} />}
        </div>
      ))}
    </Card>
  );
}

function OwnActions({ own }: { own: OwnSpecification }): ReactNode {
  return (
    <>
      <EntryButton
        kind={ownSpecificationKind}
        corrects={revisionOf(own)}
        preset={{ version: own.data.version + 1 }}
        omit={['copyOf', 'limits', 'removed']}
        variant="quiet"
        icon={Pencil}
        label="Rename or retire"
      />
      <RevisionsButton kind={ownSpecificationKind} definition={own} />
    </>
  );
}

interface SpecificationScreenProps {
  specification: Specification;
  definitions: Definitions;
}

export function SpecificationScreen(props: SpecificationScreenProps): ReactNode {
  const { specification, definitions } = props;
  const { id, name, limits } = specification;
  const own = definitions.find(ownSpecificationKind, id);
  const mayEdit = useMay(ownSpecificationKind.permission);
  const list = useListState();

  const row = (limit: Limit): ReactNode => {
    const confirmation = confirmationOf(limit, definitions.inUse(confirmationKind));
    return (
      <>
        <div className="flex-1 basis-64">
          <LimitText limit={limit} />
          <CitationLine citation={limit} />
        </div>
        {confirmation && (
          <RetireButton kind={confirmationKind} definition={confirmation} label="Unconfirm">
            Every limit that was confirmed together with this one will need confirming again.
          </RetireButton>
        )}
        {own && mayEdit && <EditLimitButtons {...{ own, limits, limit }} />}
      </>
    );
  };

  return (
    <Screen
      title={name}
      about={aboutOf(specification, own)}
      badge={own?.retired && <Badge>Retired</Badge>}
      back={BACK}
      actions={
        <>
          {own && <OwnActions own={own} />}
          <CopyButton id={id} own={own} />
          {own && mayEdit && <AddLimitButton own={own} limits={limits} />}
        </>
      }
    >
      <ListControls>
        <SearchBox list={list} label="Search rules" />
        <Filter
          list={list}
          name="product"
          label="Product"
          all="Every product"
          options={PRODUCT_NAMES}
        />
        <Filter list={list} name="shown" label="Which limits" all="Every limit" options={SHOWN} />
      </ListControls>
      {own && <Removed own={own} mayEdit={mayEdit} />}
      <ByChapter
        search={list.query.search}
        rowsOf={(rule) =>
          limits.filter((each) => each.rule === rule.id && isShown(each, list.query))
        }
        keyOf={scopeKeyOf}
        actions={(rule, rows) => <ConfirmButton rule={rule} limits={rows} />}
      >
        {row}
      </ByChapter>
    </Screen>
  );
}
