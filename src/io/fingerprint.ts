const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/**
 * Shows that bytes were damaged or edited, though not by someone who means to hide it. It is their length and their
 * FNV-1a hash, because loading `node:crypto` takes longer than hashing a whole desktop's files this way.
 */
export function fingerprint(bytes: Uint8Array): string {
  let hash = FNV_OFFSET | 0;
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ bytes[at]!, FNV_PRIME);
  return `${bytes.length}-${(hash >>> 0).toString(16)}`;
}
