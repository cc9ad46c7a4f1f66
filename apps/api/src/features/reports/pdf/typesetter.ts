import type { TFontDictionary } from 'pdfmake/interfaces';
import type { Slice } from './fallback-fonts';
import { facesOf, ROBOTO, runsOf } from './fonts';

type Node = Record<string, unknown>;

function isNode(value: unknown): value is Node {
  return value?.constructor === Object;
}

/** Copies one document's content with each character in a font that has it, and notes those fonts. */
export class Typesetter {
  private readonly slices = new Set<Slice>();

  /** All that the content so far needs. */
  get fonts(): TFontDictionary {
    const others = [...this.slices].map((slice) => [slice.name, facesOf(slice)] as const);
    return { Roboto: ROBOTO, ...Object.fromEntries(others) };
  }

  /** It is a copy, since pdfmake writes on what it is given. */
  set(content: unknown): unknown {
    if (typeof content === 'string') {
      const text = this.text(content);
      return typeof text === 'string' ? text : { text };
    }
    if (Array.isArray(content)) return content.map((each) => this.set(each));
    if (!isNode(content)) return content;
    const entries = Object.entries(content).map(([key, value]) => {
      if (key === 'text') return [key, this.text(value)];
      return [key, typeof value === 'string' ? value : this.set(value)];
    });
    return Object.fromEntries(entries);
  }

  private text(text: unknown): unknown {
    const inlines = this.inlines(text);
    const [first] = inlines;
    return inlines.length === 1 && typeof first === 'string' ? first : inlines;
  }

  /** In one flat list, because pdfmake drops the style of a list within a list. */
  private inlines(text: unknown, style?: Node): unknown[] {
    if (Array.isArray(text)) return text.flatMap((each) => this.inlines(each, style));
    if (isNode(text)) return this.inlines(text.text, { ...style, ...text });
    return runsOf(String(text ?? '')).map(({ text: run, slice }) => {
      if (!slice) return style ? { ...style, text: run } : run;
      this.slices.add(slice);
      return { ...style, text: run, font: slice.name };
    });
  }
}
