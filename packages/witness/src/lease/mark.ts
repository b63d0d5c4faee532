/**
 * The mark for a login that may use leases but no keys. Such a cluster was set up on purpose, so we
 * go by its id alone.
 */
export const UNMARKED = "0";

export const isMarked = ({ mark }: { mark: string }) => mark !== UNMARKED;
