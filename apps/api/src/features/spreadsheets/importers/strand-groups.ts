import type { Field } from '@castbook/contracts';
import { METRIC_STRAND_SIZE_NAMES, Refusal, STRAND_SIZE_NAMES } from '@castbook/engine';

const YES = /^(yes|true|temporary)$/i;
const NO = /^(no|false)$/i;
/** A size's own title has a comma, as in "0.6 in, Grade 270". */
const BETWEEN_PARTS = /,\s+(?!grade\b)/i;

/** A size without its grade is Grade 270, which the tables list first. */
function sizeNamed(text: string): string | undefined {
  const wanted = text.toLowerCase();
  const titles = [STRAND_SIZE_NAMES, METRIC_STRAND_SIZE_NAMES].flatMap((names) =>
    Object.entries(names),
  );
  return titles.find(([size, title]) =>
    [size, title, title.split(',')[0]].some((each) => each?.toLowerCase() === wanted),
  )?.[0];
}

function valueOf({ input }: Field, text: string): unknown {
  if (input.type === 'choice') return sizeNamed(text);
  if (input.type === 'number') return /^\d+$/.test(text) ? Number(text) : undefined;
  if (input.type !== 'flag') return text;
  if (YES.test(text)) return true;
  return NO.test(text) ? false : undefined;
}

/** Reads groups of strands or tendons: `Top, 3/8 in, 14 kip; Lifting, 0.6 in, 44 kip, temporary`. */
export function readGroups(text: string, { fields = [] }: Field, key: string): unknown[] {
  const entries = text.split(/[;\n]/).filter((entry) => entry.trim() !== '');
  return entries.map((entry) => {
    const parts = entry.trim().split(BETWEEN_PARTS);
    const needed = fields.filter(({ optional }) => !optional);
    if (parts.length < needed.length || parts.length > fields.length) {
      const form = needed.map(({ title }) => title.toLowerCase()).join(', ');
      throw new Refusal(key, `Write each as "${form}", with a semicolon between them.`);
    }
    const values = fields.slice(0, parts.length).map((field, index) => {
      const value = valueOf(field, parts[index] ?? '');
      if (value !== undefined) return [field.name, value];
      throw new Refusal(key, `"${parts[index]}" cannot be read as "${field.title}".`);
    });
    return Object.fromEntries(values);
  });
}
