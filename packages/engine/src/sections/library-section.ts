import type { Drawing } from './drawing';
import type { Product } from './products';
import type { Variants } from './variants';

export interface LibrarySection {
  title: string;
  family: string;
  product: Product;
  /** What the section itself settles. */
  variants: Variants;
  /** The agency's document, where the dimensions are quoted from it at second hand. */
  quotedFrom?: string;
  draw(): Drawing;
}
