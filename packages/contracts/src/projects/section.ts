import { type LibrarySectionName, SECTION_LIBRARY, SHAPE_NAMES } from '@castbook/engine';
import * as z from 'zod/mini';
import { choice, count, group, list, measure } from '../fields';
import { MAX_STRAND_GROUPS } from './strand-groups';

function ofEachSection(words: 'title' | 'family'): Record<LibrarySectionName, string> {
  const named = Object.entries(SECTION_LIBRARY).map(([name, section]) => [name, section[words]]);
  return Object.fromEntries(named) as Record<LibrarySectionName, string>;
}

const corner = group('Corner', {
  x: measure('Across', 'in', { sign: 'any' }),
  y: measure('Up', 'in', { sign: 'any' }),
});

/** Flat, so that a spreadsheet can fill it. Each shape uses the fields that it needs. */
export const sectionField = group('Section', {
  shape: choice('Shape', SHAPE_NAMES),
  name: z.optional(
    choice('Standard section', ofEachSection('title'), { headings: ofEachSection('family') }),
  ),
  width: z.optional(measure('Width', 'in')),
  depth: z.optional(measure('Depth', 'in')),
  webWidth: z.optional(measure('Web width', 'in')),
  topWidth: z.optional(measure('Top flange width', 'in')),
  topThickness: z.optional(measure('Top thickness', 'in')),
  topTaper: z.optional(measure('Top taper', 'in')),
  fillet: z.optional(measure('Fillet', 'in')),
  bottomWidth: z.optional(measure('Bottom flange width', 'in')),
  bottomThickness: z.optional(measure('Bottom thickness', 'in')),
  bottomTaper: z.optional(measure('Bottom taper', 'in')),
  stemSpacing: z.optional(measure('Stem spacing', 'in')),
  stemTopWidth: z.optional(measure('Stem width at the top', 'in')),
  stemBottomWidth: z.optional(measure('Stem width at the bottom', 'in')),
  cores: z.optional(count('Cores', { min: 1, max: 40 })),
  coreWidth: z.optional(measure('Core width', 'in')),
  coreHeight: z.optional(measure('Core height', 'in')),
  coreSpacing: z.optional(measure('Core spacing', 'in')),
  voidDiameter: z.optional(measure('Void diameter', 'in')),
  ledgeDepth: z.optional(measure('Ledge depth', 'in')),
  outline: z.optional(list('Outline', corner, { min: 3, max: 200 })),
  voids: z.optional(list('Voids', list('Void', corner, { min: 3, max: 200 }), { max: 20 })),
});

export const strandField = group('Strand', {
  x: measure('From the centerline', 'in', { sign: 'any' }),
  y: measure('Height at midspan', 'in'),
  endY: z.optional(measure('Height at the ends', 'in')),
  debonded: z.optional(measure('Debonded length', 'ft')),
  group: z.optional(count('Group', { min: 1, max: MAX_STRAND_GROUPS })),
});
