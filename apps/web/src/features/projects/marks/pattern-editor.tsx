import { STRAND_TYPE_NAMES, StrandIcon } from '@/components/drawings/strand-symbol';
import { Fields } from '@/components/forms/fields';
import type { Form } from '@/components/forms/use-form';
import { useShow } from '@/data/hooks/session';
import { Button } from '@/ui/button';
import { Folded } from '@/ui/folded';
import { Notice } from '@/ui/states';
import { ToggleGroup } from '@/ui/toggle-group';
import {
  type PatternStrand,
  type Point,
  roundTo,
  type Section,
  STRAND_PITCH,
  strandGrid,
} from '@castbook/engine';
import { Eraser } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { Eccentricities, PatternViews } from './design-views';
import {
  endsOnGrid,
  isSameLength,
  isSamePlace,
  isSameStrand,
  isSymmetric,
  placesOnBoard,
  typedStrand,
  withMirrorImages,
} from './pattern-edits';
import { draftPattern, draftStrands } from './read-draft';
import { StrandBoard } from './strand-board';
import { GroupChoice, groupsIn } from './strand-groups';
import { useStrandTool } from './use-strand-tool';

const TOOLS = {
  straight: (
    <>
      <StrandIcon type="straight" /> {STRAND_TYPE_NAMES.straight}
    </>
  ),
  harped: (
    <>
      <StrandIcon type="harped" /> {STRAND_TYPE_NAMES.harped}
    </>
  ),
  debonded: (
    <>
      <StrandIcon type="debonded" /> {STRAND_TYPE_NAMES.debonded}
    </>
  ),
};

const TOOL_SETTINGS = { straight: [], harped: ['rise'], debonded: ['debonded'] };

function Tick({
  label,
  isOn,
  onChange,
}: {
  label: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}): ReactNode {
  return (
    <label className="flex min-h-12 items-center gap-3 font-medium">
      <input
        type="checkbox"
        className="size-7 shrink-0 accent-accent"
        checked={isOn}
        onChange={(event) => onChange(event.target.checked)}
      />
      {label}
    </label>
  );
}

/** Give it a `key` that changes with the section. */
export function PatternEditor({ form, section }: { form: Form; section: Section }): ReactNode {
  const { units } = useShow();
  const rows = draftStrands(form.data);
  const strands = rows.flatMap((strand) => strand ?? []);
  const tool = useStrandTool(section, strands, groupsIn(form).length);
  const pitch = STRAND_PITCH[units];
  const isOnCentredGrid = ({ x }: Point): boolean => isSameLength(x, roundTo(x, pitch));
  // The section is worked out anew at each keystroke, and its grid is slow to find.
  const [gridSection] = useState(section);
  const [chosenCentreline, setOnCentreline] = useState(
    strands.length > 0 ? strands.some(isOnCentredGrid) : undefined,
  );
  const grid = useMemo(
    () => strandGrid(gridSection, chosenCentreline, pitch),
    [gridSection, chosenCentreline, pitch],
  );
  const [isMirrored, setMirrored] = useState(() => isSymmetric(strands) && isSymmetric(grid));
  const [refusedTap, setRefusedTap] = useState(false);

  /** Puts the tool's strand in each place that can hold it, or takes them out if all are there. */
  const tap = (tapped: Point[]): void => {
    const wanted = (isMirrored ? withMirrorImages(tapped) : tapped).flatMap(
      (place) => tool.strandAt?.(place) ?? [],
    );
    const isThere = (strand: PatternStrand): boolean =>
      strands.some((each) => isSameStrand(each, strand));
    const fits = (strand: PatternStrand): boolean =>
      (tapped.length === 1 || endsOnGrid(strand, grid)) && !draftPattern(section, [strand]).refusal;
    // Strands are numbered in this order, and an operator reads a row from left to right.
    const fitting = wanted
      .filter((strand) => isThere(strand) || fits(strand))
      .sort((a, b) => a.x - b.x);
    setRefusedTap(wanted.length > 0 && fitting.length === 0);
    const kept = ((form.values.strands ?? []) as unknown[]).filter((_typed, index) => {
      const strand = rows[index];
      return !strand || !fitting.some((place) => isSamePlace(place, strand));
    });
    const added = fitting.every(isThere) ? [] : fitting.map((strand) => typedStrand(strand, units));
    form.set('strands', [...kept, ...added]);
  };

  const places = placesOnBoard([...grid, ...strands], isMirrored);
  const { result: pattern, refusal } = draftPattern(section, strands);

  return (
    <>
      <div className="grid items-end gap-4 xl:grid-cols-2">
        <div className="flex min-w-0 flex-col gap-3">
          <GroupChoice {...{ form, tool }} />
          <ToggleGroup
            label="Type of strand to place"
            options={TOOLS}
            value={tool.type}
            onChange={tool.setType}
          />
          <Fields form={tool.settings} names={TOOL_SETTINGS[tool.type]} />
          <p className="text-sm text-muted">
            Tap a position, or a row's name for the whole row. Tap again to take it out.
            {isMirrored && ' The right half is shown, and the left follows it.'}
          </p>
          <StrandBoard places={places} strands={strands} onTap={tap} />
          {refusedTap && (
            <Notice tone="incomplete">
              A strand there would leave the concrete. Try another position, or a smaller rise.
            </Notice>
          )}
          <div className="flex flex-wrap items-center gap-x-6">
            <Tick label="Mirror" isOn={isMirrored} onChange={setMirrored} />
            <Tick
              label="Column on the centerline"
              isOn={grid.some(isOnCentredGrid)}
              onChange={setOnCentreline}
            />
            <Button
              variant="quiet"
              icon={Eraser}
              disabled={rows.length === 0}
              onClick={() => form.set('strands', [])}
            >
              Clear
            </Button>
          </div>
        </div>
        <div className="flex min-w-0 flex-col gap-3">
          <PatternViews section={section} strands={strands} />
          {pattern && <Eccentricities pattern={pattern} />}
          {refusal && <Notice tone="incomplete">{refusal.message}</Notice>}
        </div>
      </div>
      <Folded title="Type the coordinates">
        <Fields form={form} names={['strands']} />
      </Folded>
    </>
  );
}
