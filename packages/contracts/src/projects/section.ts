import { SECTION_LIBRARY, SHAPE_NAMES, type LibrarySectionName } from '@castbook/engine';
import { choice, count, group, list, measure } from '../fields';

const LIBRARY_NAMES = Object.fromEntries(
  Object.entries(SECTION_LIBRARY).map(([name, { title }]) => [name, title]),
) as Record<LibrarySectionName, string>;

const corner = group('Corner', {
  x: measure('Across', 'in', { sign: 'any' }),
  y: measure('Up', 'in', { sign: 'any' }),
});

/** Flat, so that a spreadsheet can fill it. Each shape uses the fields that it needs. */
export const sectionField = group('Section', {
  shape: choice('Shape', SHAPE_NAMES),
  name: choice('Standard section', LIBRARY_NAMES).optional(),
  width: measure('Width', 'in').optional(),
  depth: measure('Depth', 'in').optional(),
  webWidth: measure('Web width', 'in').optional(),
  topWidth: measure('Top flange width', 'in').optional(),
  topThickness: measure('Top thickness', 'in').optional(),
  topTaper: measure('Top taper', 'in').optional(),
  fillet: measure('Fillet', 'in').optional(),
  bottomWidth: measure('Bottom flange width', 'in').optional(),
  bottomThickness: measure('Bottom thickness', 'in').optional(),
  bottomTaper: measure('Bottom taper', 'in').optional(),
  stemSpacing: measure('Stem spacing', 'in').optional(),
  stemTopWidth: measure('Stem width at the top', 'in').optional(),
  stemBottomWidth: measure('Stem width at the bottom', 'in').optional(),
  cores: count('Cores', { min: 1, max: 40 }).optional(),
  coreWidth: measure('Core width', 'in').optional(),
  coreHeight: measure('Core height', 'in').optional(),
  coreSpacing: measure('Core spacing', 'in').optional(),
  voidDiameter: measure('Void diameter', 'in').optional(),
  ledgeDepth: measure('Ledge depth', 'in').optional(),
  outline: list('Outline', corner, { min: 3, max: 200 }).optional(),
  voids: list('Voids', list('Void', corner, { min: 3, max: 200 }), { max: 20 }).optional(),
});

export const strandField = group('Strand', {
  x: measure('From the centreline', 'in', { sign: 'any' }),
  y: measure('Height at midspan', 'in'),
  endY: measure('Height at the ends', 'in').optional(),
  debonded: measure('Debonded length', 'ft').optional(),
});
