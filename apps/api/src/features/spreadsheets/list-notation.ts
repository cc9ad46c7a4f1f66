import type { Field } from '@castbook/contracts';
import { Refusal } from '@castbook/engine';

/** A list in one cell: `2 kip, 20 ft; 2 kip, 40 ft`. A bar parts a list of lists. */
export function readList(text: string, item: Field, key: string): unknown[] {
  const { item: inner, fields = [] } = item;
  const entries = text.split(inner ? '|' : /[;\n]/).filter((entry) => entry.trim() !== '');
  return entries.map((entry) => {
    if (inner) return readList(entry, inner, key);
    const parts = entry.trim().split(/,\s+/);
    if (parts.length !== fields.length) {
      const form = fields.map(({ title }) => title.toLowerCase()).join(', ');
      throw new Refusal(key, `Write each as "${form}", with a semicolon between them.`);
    }
    return Object.fromEntries(fields.map(({ name }, index) => [name, parts[index]]));
  });
}

export function writeList(
  items: unknown[],
  item: Field,
  write: (field: Field, value: unknown) => string,
): string {
  const { item: inner, fields } = item;
  const entries = items.map((each) => {
    if (inner) return writeList(each as unknown[], inner, write);
    if (!fields) return write(item, each);
    const values = each as Record<string, unknown>;
    const given = fields.filter(({ name }) => values[name] !== undefined);
    return given.map((field) => write(field, values[field.name])).join(', ');
  });
  return entries.join(inner ? ' | ' : '; ');
}
