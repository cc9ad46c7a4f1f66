/** A mark of square columns, for `writeIfc`. */
export const column = (mark: string, serials: string[], lengthMm = 6096) => ({
  mark,
  guids: serials.map((serial) => serial.padStart(22, '0')),
  type: 'column' as const,
  lengthMm,
  widthMm: 609.6,
  depthMm: 609.6,
  concreteClass: 'C45/55',
});
