import { create, type Font, type GlyphRun } from 'fontkit';
import { LRUCache } from 'lru-cache';
import { readFileSync } from 'node:fs';

const KEPT_WORDS = 10_000;

/** PDFKit scales a run's positions in place, and then reads its width. */
class RunCopy {
  readonly glyphs: GlyphRun['glyphs'];
  readonly positions: GlyphRun['positions'];

  constructor({ glyphs, positions }: GlyphRun) {
    this.glyphs = glyphs;
    this.positions = positions.map((position) => ({ ...position }));
  }

  get advanceWidth(): number {
    return this.positions.reduce((width, { xAdvance }) => width + xAdvance, 0);
  }
}

/**
 * A face that is parsed once and shapes each word once, for all of a thread's documents. Given only
 * a path, PDFKit does both afresh for every document, which is a third of the work of printing.
 */
export function keptFace(path: string): Font {
  const bytes = readFileSync(path);
  const forText = create(bytes) as Font;
  // Embedding "é" would leave its part "e" in the font's cache with no character, and unsearchable.
  const forEmbedding = create(bytes) as Font;
  const words = new LRUCache<string, GlyphRun>({
    max: KEPT_WORDS,
    memoMethod: (word) => forText.layout(word),
  });

  const face: Font = Object.create(forText);
  face.createSubset = () => forEmbedding.createSubset();
  // No report asks for OpenType features, so a word is always shaped in the same way.
  face.layout = (word: string) => new RunCopy(words.memo(word)) as GlyphRun;
  return face;
}
