/** The device of a record that Castbook adds because of another. */
export const CASTBOOK_DEVICE = 'Written by Castbook';
