import type { Product } from '@castbook/engine';

/** A name without its case, accents, spaces or punctuation. */
export function keyOf(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The keys of a list of names. Of those that an element has, the earliest wins. */
function names(...lists: string[]): string[] {
  return lists.flatMap((list) => list.split(',')).map(keyOf);
}

/** What exporters call each property, in English, Dutch, German, French, Spanish and Nordic. */
export const PROPERTIES = {
  /** These speak of the whole piece, even on one of its parts. */
  pieceMark: names(
    'Assembly/Cast unit Mark, Piece Mark, Cast unit mark, CAST_UNIT_POS, Assembly mark',
    'ASSEMBLY_POS, Element Mark, Precast Mark, Elementmerk, Merk, Merknummer, Elementtunnus',
  ),
  mark: names(
    'Mark, Mark Number, Position Number, Positionsnummer, Pos Nr, Posnummer, Kennzeichen',
    'Elementnummer, Element Number, Repère, Marca, Littera, Type Mark',
  ),
  serial: names('Control Number, ACN, Serial Number, Piece Number, Seriennummer, Volgnummer'),
  description: names('Shape Name, Type Designator, Type Designation'),
  length: names('Cut Length, Length, Lengte, Länge, Laenge, Longueur, Longitud, Längd, Pituus'),
  width: names('Width, Breedte, Breite, Largeur, Ancho, Bredd, Leveys'),
  height: names('Height, Hoogte, Höhe, Hoehe, Hauteur, Altura, Höjd, Korkeus'),
  thickness: names('Thickness, Depth, Dikte, Dicke, Stärke, Épaisseur, Espesor, Tjocklek, Paksuus'),
  pieceWeight: names('Assembly/Cast unit weight, Cast unit weight, Assembly Weight, Piece Weight'),
  weight: names('Net Weight, Weight, Mass, Gewicht, Masse, Poids, Peso, Vikt, Paino, Gross Weight'),
  concreteClass: names(
    'Strength Class, Concrete Class, Concrete Grade, Betonkwaliteit, Sterkteklasse, Betongüte',
    'Betonfestigkeitsklasse, Festigkeitsklasse, Classe de béton, Classe de résistance',
  ),
  material: names('Material, Structural Material, Materiaal, Matériau, Grade'),
  designStrength: names(
    "Compressive Strength, Concrete Compressive Strength, f'c, 28 Day Strength, Design Strength",
  ),
  releaseStrength: names(
    "Release Strength, f'ci, Strength at Release, Transfer Strength, Form Stripping Strength",
  ),
  casting: names('Casting Method, Construction Method, Cast unit type, Assembly Place'),
  isPrecast: names('Is Precast, Precast, Prefab, Fertigteil'),
};

export const CONCRETE = /concrete|b[eé]ton|hormig[oó]n|calcestruzzo|\bU?HPC\b/i;
export const NOT_CONCRETE =
  /masonry|\bCMU\b|block|aerated|(gas|cellen|poren)beton|beton(stahl|staal)|^(steel|rebar)\b(?!.fib)/i;
export const PRECAST = /pre-?cast|pr[eé]fab|fertigteil|^factory$|^offsite$/i;
export const CAST_IN_PLACE =
  /in[ _-]?situ|cast[ _-]?in[ _-]?place|\bCIP\b|ortbeton|ter plaatse|i\.?h\.?w\.?g|coul[eé] (en|sur) place|^site$/i;
export const STRAND = /strand|streng|litze|toron/i;

/** Such as C45/55: the cylinder strength, then the cube strength, in MPa. */
export const CUBE_CLASS = /(?<![A-Z])L?C ?(\d{1,3}) ?[/_-] ?\d{2,3}(?!\d)/i;
/** Such as C40, B45 or 50 MPa, which may be of cubes or of cylinders. */
export const SINGLE_CLASS = /(?<![A-Z\d])([BCKM]\d{2,3}(?![A-Z\d])|\d[\d.]* ?(MPa|N\/mm[2²]))/;

const PRODUCT_WORDS: [Product, RegExp][] = [
  ['hollow-core', /hollow[ _-]?core|kanaalplaat|hohl(diele|platte)|alv[eé]ol|ontelolaatta/i],
  ['double-tee', /double[ _-]?tee|\bTT[ -]?(plaat|platte)|\b\d+DT\d+\b/i],
  ['box-beam', /box[ _-]?(beam|girder)|slab beam|voided slab|kokerligger/i],
  ['i-beam', /bulb[ _-]?tee|\bI[ -](beam|girder)|\b(WF?\d+G|Tx ?\d\d|(FIB|BT|NU)[ -]?\d{2,4})\b/i],
  ['building-beam', /inverted[ _-]?tee|\b(L|IT|ledger|rectangular)[ -]beam/i],
  ['architectural-panel', /spandrel|architectural (wall|panel)|cladding/i],
  ['wall-panel', /shear ?wall|(structural|bearing) wall/i],
  ['stadium-riser', /(stadium|single|double|triple) riser/i],
  ['stair', /\b(stairs?|trap|treppe|treppenlauf|escalier)\b/i],
  ['pile', /\b(pile(?! ?cap)|heipaal|pfahl|pieu)\b/i],
  ['column', /\b(column(?! ?(cap|cover))|kolom|stütze|poteau)\b/i],
];

const PRODUCT_TYPES: [Product, RegExp][] = [
  ['column', /^IfcColumn/],
  ['pile', /^IfcPile/],
  ['stair', /^IfcStair/],
];

/** Words come first, since an exporter may call anything that stands upright a column. */
export function productOf(words: string, type: string): Product | undefined {
  const named = PRODUCT_WORDS.find(([, pattern]) => pattern.test(words));
  return (named ?? PRODUCT_TYPES.find(([, pattern]) => pattern.test(type)))?.[0];
}
