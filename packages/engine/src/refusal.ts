/** Input that cannot be true or cannot be understood. Bad news is never a refusal. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    /** The path of the field at fault, such as `measured.force`. */
    readonly field: string,
    message: string,
  ) {
    super(message);
  }
}
