function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** Typed names match whatever their case, spacing and punctuation. */
export function isSameName(one: string, other: string): boolean {
  return lettersOf(one) === lettersOf(other);
}

const UNITED_STATES = ['US', 'USA', 'United States', 'United States of America'];
const NOT_KNOWN = ['', 'unknown', 'not known', 'N/A', 'none', 'TBD'];

export type Origin = 'domestic' | 'foreign' | 'unknown';

export interface Countries {
  meltedIn?: string;
  manufacturedIn?: string;
}

function originOfCountry(country = ''): Origin {
  if (UNITED_STATES.some((name) => isSameName(name, country))) return 'domestic';
  return NOT_KNOWN.some((name) => isSameName(name, country)) ? 'unknown' : 'foreign';
}

/** Domestic only when both countries say so. */
export function originOf({ meltedIn, manufacturedIn }: Countries): Origin {
  const origins = [meltedIn, manufacturedIn].map(originOfCountry);
  if (origins.includes('foreign')) return 'foreign';
  return origins.includes('unknown') ? 'unknown' : 'domestic';
}

export function countriesInWords({ meltedIn, manufacturedIn }: Countries): string {
  const melt = meltedIn ? `melted in ${meltedIn}` : 'country of melt not recorded';
  const manufacture = manufacturedIn
    ? `manufactured in ${manufacturedIn}`
    : 'country of manufacture not recorded';
  return `${melt}, ${manufacture}`;
}
