import { useShow } from '@/data/hooks/session';
import { FEATURE_FACE_NAMES, type FeatureFace, type MarkFeature } from '@castbook/contracts';
import type { Verdict } from '@castbook/engine';
import { type MarkData, widthOfFace } from '@castbook/records';
import clsx from 'clsx';
import type { CSSProperties, ReactNode } from 'react';

const COLORS = { pass: 'text-pass', fail: 'text-fail', incomplete: 'text-ink' };
const SIGNS = { pass: ' ✓', fail: ' ✗', incomplete: '' };

const SHAPES: Record<MarkFeature['type'], string> = {
  plate: '-translate-1/2 bg-current',
  'bearing-plate': '-translate-1/2 bg-current',
  insert: '-translate-1/2 rounded-full bg-card',
  opening: 'border-dashed bg-card',
  haunch: '-translate-1/2 bg-concrete',
};

/** Length over width. A slender piece is drawn wider than scale, so that its labels fit. */
const MAX_SLENDERNESS = 7;

interface FeaturePlanProps {
  mark: MarkData;
  /** How each feature's measurements stand, by its name. */
  verdicts?: Map<string, Verdict>;
}

function boxOf(feature: MarkFeature, length: number, width: number): CSSProperties {
  const share = (part: number, whole: number): string => `${(100 * part) / whole}%`;
  const isOnSide = feature.face === 'left' || feature.face === 'right';
  const size = feature.width?.value ?? (feature.type === 'haunch' ? width / 2 : 0);
  const across = feature.across?.value ?? width / 2;
  // A side is measured up from the bottom. An opening is placed by its edge, and the rest by their middle.
  const fromTop = isOnSide ? width - across - (feature.type === 'opening' ? size : 0) : across;
  return {
    left: share(feature.along.value, length),
    top: share(fromTop, width),
    width: share(feature.length?.value ?? 0, length),
    height: share(size, width),
  };
}

function Face({ mark, verdicts, face }: FeaturePlanProps & { face: FeatureFace }): ReactNode {
  const show = useShow();
  const features = mark.features?.filter((each) => (each.face ?? 'top') === face) ?? [];
  if (features.length === 0) return null;
  const [length, width] = [mark.length.value, widthOfFace(mark, face)];
  const aspectRatio = Math.min(length / width, MAX_SLENDERNESS);
  const names = features.map(({ name }) => name).join(', ');
  return (
    <figure className="mx-auto w-full max-w-xl px-4 pt-2">
      <div
        role="img"
        aria-label={`${FEATURE_FACE_NAMES[face]}, with ${names}`}
        className="relative border border-ink bg-concrete"
        style={{ aspectRatio }}
      >
        {features.map((feature) => {
          const verdict = verdicts?.get(feature.name) ?? 'incomplete';
          const isNearFarEnd = feature.along.value > 0.8 * length;
          const beside = isNearFarEnd ? 'right-full mr-1.5' : 'left-full ml-1.5';
          return (
            <div
              key={feature.name}
              className={clsx(
                'absolute min-h-3 min-w-3 border-2 border-current',
                SHAPES[feature.type],
                COLORS[verdict],
              )}
              style={boxOf(feature, length, width)}
            >
              <span
                className={clsx(
                  'absolute top-1/2 -translate-y-1/2 rounded bg-card px-1 text-sm font-semibold whitespace-nowrap',
                  feature.type === 'opening' ? 'left-1/2 -translate-x-1/2' : beside,
                )}
              >
                {feature.name + SIGNS[verdict]}
              </span>
            </div>
          );
        })}
      </div>
      <figcaption className="mt-1 flex justify-between gap-2 text-sm text-muted">
        <span>Marked end</span>
        <span>{FEATURE_FACE_NAMES[face]}</span>
        <span className="figure">{show.amount(length, 'ft')}</span>
      </figcaption>
    </figure>
  );
}

/** Each face that has a plate, an insert, an opening or a haunch, with the marked end on the left. */
export function FeaturePlan(props: FeaturePlanProps): ReactNode {
  const faces = Object.keys(FEATURE_FACE_NAMES) as FeatureFace[];
  return faces.map((face) => <Face key={face} face={face} {...props} />);
}
