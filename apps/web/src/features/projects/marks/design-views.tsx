import { SectionView } from '@/components/drawings/section-view';
import {
  STRAND_TYPE_NAMES,
  StrandIcon,
  type StrandType,
  strandTypeOf,
} from '@/components/drawings/strand-symbol';
import { useShow } from '@/data/hooks/session';
import { Facts, Figures } from '@/ui/figures';
import { Notice } from '@/ui/states';
import {
  formatNumber,
  type PatternProperties,
  type PatternStrand,
  type Section,
} from '@castbook/engine';
import type { ReactNode } from 'react';

export function SectionFacts({ section }: { section: Section }): ReactNode {
  const show = useShow();
  return (
    <Facts
      facts={[
        { label: 'Depth', value: show.amount(section.depth, 'in') },
        { label: 'Width', value: show.amount(section.width, 'in') },
        { label: 'Area', value: show.amount(section.area, 'in2') },
        { label: 'Centroid above the soffit', value: show.amount(section.centroid, 'in') },
        { label: 'Moment of inertia', value: show.amount(section.inertia, 'in4') },
        { label: 'About the weak axis', value: show.amount(section.weakInertia, 'in4') },
      ]}
    />
  );
}

/** The end is drawn too where it differs from midspan. */
export function PatternViews({
  section,
  strands,
}: {
  section: Section;
  strands: PatternStrand[];
}): ReactNode {
  const types = strands.map(strandTypeOf);
  const views = types.includes('harped') ? (['midspan', 'end'] as const) : (['midspan'] as const);
  const captions = {
    midspan: views.length > 1 ? 'At midspan' : 'At midspan and at the ends',
    end: 'At the ends',
  };
  const counts = (Object.keys(STRAND_TYPE_NAMES) as StrandType[])
    .map((type) => ({ type, count: types.filter((each) => each === type).length }))
    .filter(({ count }) => count > 0);
  const groups = [...new Set(strands.flatMap(({ group }) => group ?? []))].sort();
  return (
    <div className="flex flex-col gap-2">
      <div className="flex flex-wrap justify-center gap-4">
        {views.map((at) => (
          <figure
            key={at}
            className={section.width > 2 * section.depth ? 'w-full' : 'min-w-0 flex-1'}
          >
            <SectionView {...{ section, strands, at }} className="max-h-64 w-full" />
            {strands.length > 0 && (
              <figcaption className="text-center text-sm text-muted">{captions[at]}</figcaption>
            )}
          </figure>
        ))}
      </div>
      {counts.length > 0 && (
        <ul className="flex flex-wrap justify-center gap-x-5 font-medium">
          {counts.map(({ type, count }) => (
            <li key={type} className="flex items-center gap-1.5">
              <StrandIcon type={type} /> {count} {STRAND_TYPE_NAMES[type].toLowerCase()}
            </li>
          ))}
          {groups.map((group) => (
            <li key={group} className="flex items-center gap-1.5">
              <StrandIcon type="straight" isInGroup />{' '}
              {strands.filter((each) => each.group === group).length} of them in group {group}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

export function Eccentricities({ pattern }: { pattern: PatternProperties }): ReactNode {
  const show = useShow();
  const aside = Math.abs(pattern.lateralEccentricity);
  return (
    <>
      <Figures
        figures={[
          { label: 'Strands', value: pattern.strands },
          {
            label: 'Eccentricity at midspan',
            value: show.amount(pattern.eccentricity.middle, 'in'),
          },
          { label: 'At the ends', value: show.amount(pattern.eccentricity.end, 'in') },
        ]}
      />
      {formatNumber(aside, 2) !== '0' && (
        <Notice>
          The strands lie {show.amount(aside, 'in')} to one side of the centroid, which causes
          sweep.
        </Notice>
      )}
    </>
  );
}
