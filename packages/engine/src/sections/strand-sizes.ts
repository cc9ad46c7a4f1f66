import { type Area, inUnit, type Length, quantity, type Stress } from '../quantities';

export interface StrandSize {
  title: string;
  metricTitle: string;
  diameter: Length;
  area: Area;
  tensileStrength: Stress;
  /** Its area is recalled, and was not read in a standard. */
  isUnchecked?: boolean;
}

/** ASTM A416 names each grade in both systems. */
const METRIC_GRADES = { 250: 1725, 270: 1860 };

function size(name: string, diameter: number, area: number, grade: 250 | 270 = 270): StrandSize {
  const metricName = name.replace(/^.+ in/, `${inUnit(diameter, 'mm').value.toFixed(1)} mm`);
  return {
    title: `${name}, Grade ${grade}`,
    metricTitle: `${metricName}, Grade ${METRIC_GRADES[grade]}`,
    diameter: quantity(diameter, 'in'),
    area: quantity(area, 'in2'),
    tensileStrength: quantity(grade, 'ksi'),
  };
}

/** Seven-wire low-relaxation strand, from the PCI Bridge Design Manual (2003), 2.11, which lacks 0.7 in. */
export const STRAND_SIZES = {
  '3/8': size('3/8 in', 3 / 8, 0.085),
  '7/16': size('7/16 in', 7 / 16, 0.115),
  '1/2': size('1/2 in', 1 / 2, 0.153),
  '1/2-special': size('1/2 in special', 1 / 2, 0.167),
  '9/16': size('9/16 in', 9 / 16, 0.192),
  '0.6': size('0.6 in', 0.6, 0.217),
  '0.7': { ...size('0.7 in', 0.7, 0.294), isUnchecked: true } as StrandSize,
  '3/8-250': size('3/8 in', 3 / 8, 0.08, 250),
  '7/16-250': size('7/16 in', 7 / 16, 0.108, 250),
  '1/2-250': size('1/2 in', 1 / 2, 0.144, 250),
  '0.6-250': size('0.6 in', 0.6, 0.216, 250),
};

export type StrandSizeName = keyof typeof STRAND_SIZES;

export const STRAND_SIZE_NAMES = Object.fromEntries(
  Object.entries(STRAND_SIZES).map(([name, { title }]) => [name, title]),
) as Record<StrandSizeName, string>;

export const METRIC_STRAND_SIZE_NAMES = Object.fromEntries(
  Object.entries(STRAND_SIZES).map(([name, { metricTitle }]) => [name, metricTitle]),
) as Record<StrandSizeName, string>;
