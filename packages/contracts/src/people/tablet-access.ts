/** How a tablet reaches this server. */
export interface TabletAccess {
  /** Best first. Empty when the server has no HTTPS of its own. */
  addresses: { appUrl: string; certificateUrl?: string }[];
  /** Set when Castbook is its own certificate authority, which each tablet must trust. */
  authority?: { name: string; fingerprint: string };
}
