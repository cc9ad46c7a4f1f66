import { checkCount } from '../limits';

export interface XmlElement {
  attributes: string;
  content: string;
}

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const patterns = new Map<string, RegExp>();

function pattern(source: string, flags = ''): RegExp {
  const known = patterns.get(source) ?? new RegExp(source, flags);
  patterns.set(source, known);
  return known;
}

const openingTags = new Map<string, RegExp>();

/**
 * The elements with one name, under any prefix, and where the last of them ends. A workbook never
 * nests an element in one of the same name, so this needs no parser, and expands no entities.
 */
function scan(xml: string, name: string): { elements: XmlElement[]; end: number } {
  const opening = openingTags.get(name) ?? new RegExp(`<((?:\\w+:)?${name})([\\s/][^<>]*)?>`, 'g');
  openingTags.set(name, opening);
  opening.lastIndex = 0;

  const elements: XmlElement[] = [];
  for (let tag = opening.exec(xml); tag; tag = opening.exec(xml)) {
    const attributes = tag[2] ?? '';
    const close = attributes.endsWith('/')
      ? opening.lastIndex
      : xml.indexOf(`</${tag[1]}>`, opening.lastIndex);
    if (close < 0) return { elements, end: tag.index };
    elements.push({ attributes, content: xml.slice(opening.lastIndex, close) });
    opening.lastIndex = close;
  }
  return { elements, end: Math.max(0, xml.lastIndexOf('<')) };
}

export function elementsOf(xml: string, name: string): XmlElement[] {
  return scan(xml, name).elements;
}

export function* streamElements(chunks: Iterable<string>, name: string): Generator<XmlElement> {
  let rest = '';
  for (const chunk of chunks) {
    const xml = rest + chunk;
    const { elements, end } = scan(xml, name);
    yield* elements;
    rest = xml.slice(end);
    checkCount('rowCharacters', rest.length);
  }
}

export function attributeOf({ attributes }: XmlElement, name: string): string | undefined {
  const match = pattern(`[\\s:]${name}=(?:"([^"]*)"|'([^']*)')`).exec(attributes);
  return match ? unescaped(match[1] ?? match[2] ?? '') : undefined;
}

export function isSet(element: XmlElement, name: string): boolean {
  const value = attributeOf(element, name);
  return value === '1' || value === 'true';
}

/** The text of a string, which may come in runs, without its phonetic guide. */
export function textOf(content: string): string {
  const [written = ''] = content.split(/<(?:\w+:)?rPh\b/, 1);
  const runs = elementsOf(written, 't').map((run) => unescaped(run.content));
  return runs
    .join('')
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .trim();
}

export function unescaped(text: string): string {
  if (text.startsWith('<![CDATA[')) return text.slice(9, -3);
  if (!text.includes('&')) return text;
  return text.replace(/&(#x?)?(\w+);/g, (whole, numeric: string | undefined, name: string) => {
    if (!numeric) return Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] ?? whole) : whole;
    const code = parseInt(name, numeric === '#x' ? 16 : 10);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
