import {
  bedPatternOf,
  type PourFile,
  sectionFrom,
  type StrandGroup,
  strandName,
  type StrandState,
} from '@castbook/records';
import clsx from 'clsx';
import { memo, type ReactNode, useMemo } from 'react';
import { SectionOutline } from '@/components/drawings/section-outline';
import { layOutPattern, type PatternLayout } from './pattern-layout';

const CELL_PX = 50;
/** A wider drawing would be too fine for a finger on a phone, so there its strands stand in rows. */
const CELLS_ON_A_PHONE = 7;

const LOOKS = {
  unread: { word: 'Not read', shape: 'rounded-full border-2 border-edge bg-card text-ink' },
  pass: { word: 'Pass', shape: 'rounded-full bg-pass text-card' },
  fail: { word: 'Fail', shape: 'rounded-none bg-fail text-card' },
  incomplete: {
    word: 'Incomplete',
    shape:
      'rounded-[25%] border-3 border-dashed border-incomplete bg-incomplete-wash text-incomplete',
  },
};

interface PatternProps {
  file: PourFile;
  group: StrandGroup;
  chosen: StrandState;
  onChoose: (number: number) => void;
}

interface StrandButtonProps {
  number: number;
  /** A gang's strands are all read under its first number. */
  readAs: number;
  pieceId?: string;
  state: keyof typeof LOOKS;
  isChosen: boolean;
  onChoose: (number: number) => void;
}

const StrandButton = memo(function StrandButton(props: StrandButtonProps): ReactNode {
  const { number, readAs, pieceId, state, isChosen, onChoose } = props;
  const { word, shape } = LOOKS[state];
  return (
    <button
      type="button"
      aria-label={`${strandName({ strand: number, pieceId })}: ${word}`}
      aria-pressed={isChosen}
      className="group/strand size-full p-[6%]"
      onClick={() => onChoose(readAs)}
    >
      <span
        className={clsx(
          'grid size-full place-items-center font-bold figure outline-offset-1 outline-accent group-aria-pressed/strand:outline-4',
          shape,
        )}
      >
        {number}
      </span>
    </button>
  );
});

/** The section at the bulkhead, where the jack stands, with the group's strands that lie in it. */
function drawingOf(
  file: PourFile,
  group: StrandGroup,
): (PatternLayout & { numbers: number[] }) | undefined {
  const pattern = group.pieceId ? undefined : bedPatternOf(file);
  const drawn = group.strands
    .flatMap(({ covers }) => covers)
    .flatMap((number) => {
      const strand = pattern?.strands[number - 1];
      return strand ? { number, x: strand.x, y: strand.endY ?? strand.y } : [];
    });
  if (!pattern || drawn.length === 0) return undefined;
  const layout = layOutPattern(sectionFrom(pattern.mark.data.section), drawn);
  return { ...layout, numbers: drawn.map(({ number }) => number) };
}

function percent(share: number): string {
  return `${100 * share}%`;
}

/** A group's strands, to tap. Those that the drawings do not show, such as tendons, stand in a row. */
export function StrandPattern({ file, group, chosen, onChoose }: PatternProps): ReactNode {
  const drawing = useMemo(() => drawingOf(file, group), [file, group]);
  const isWide = drawing !== undefined && drawing.width > CELLS_ON_A_PHONE;
  const undrawn = group.strands
    .flatMap(({ covers }) => covers)
    .filter((number) => !drawing?.numbers.includes(number));

  const buttonFor = (number: number): ReactNode => {
    const strand = group.strands.find(({ covers }) => covers.includes(number)) ?? chosen;
    return (
      <StrandButton
        {...{ number, onChoose }}
        readAs={strand.number}
        pieceId={group.pieceId}
        state={strand.reading ? strand.verdict : 'unread'}
        isChosen={strand === chosen}
      />
    );
  };

  return (
    <div
      role="group"
      aria-label="Strand pattern"
      // A layer of its own, so that a key beside it does not paint sixty strands again.
      className="mx-auto flex max-w-full min-w-48 flex-col items-center gap-2 will-change-transform"
    >
      {drawing && (
        <div
          className={clsx('relative max-w-full', isWide && 'max-sm:hidden')}
          style={{ width: drawing.width * CELL_PX }}
        >
          <svg aria-hidden viewBox={`0 ${-drawing.height} ${drawing.width} ${drawing.height}`}>
            <SectionOutline section={drawing.section} />
          </svg>
          {drawing.strands.map(({ x, y }, index) => (
            <div
              key={index}
              className="absolute"
              style={{
                left: percent((x - 0.5) / drawing.width),
                bottom: percent((y - 0.5) / drawing.height),
                width: percent(1 / drawing.width),
                height: percent(1 / drawing.height),
              }}
            >
              {buttonFor(drawing.numbers[index] ?? 0)}
            </div>
          ))}
        </div>
      )}
      <div className="flex max-w-md flex-wrap justify-center empty:hidden">
        {[...(isWide ? drawing.numbers : []), ...undrawn].map((number) => (
          <div key={number} className={clsx('size-13', !undrawn.includes(number) && 'sm:hidden')}>
            {buttonFor(number)}
          </div>
        ))}
      </div>
      <p className="flex w-0 min-w-full flex-wrap justify-center gap-x-4 text-sm text-muted">
        {Object.values(LOOKS).map(({ word, shape }) => (
          <span key={word} className="inline-flex items-center gap-1.5">
            <span className={clsx('size-4', shape)} /> {word}
          </span>
        ))}
        {drawing && <span>End view, not to scale</span>}
      </p>
    </div>
  );
}
