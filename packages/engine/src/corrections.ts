/** A mended fault that changed results. It tells a verifier why an old verdict differs today. */
export interface EngineCorrection {
  /** The first `ENGINE_VERSION` that has it. */
  version: number;
  calculation: string;
  summary: string;
}

/** A verdict that does not recompute, and that no entry here explains, counts as tampering. */
export const ENGINE_CORRECTIONS: EngineCorrection[] = [];
