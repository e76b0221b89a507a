import crypto from 'node:crypto';

export function hashBytes(bytes: Uint8Array | string): string {
  // The one-shot form is several times faster on small files, and came with Node 20.12.
  return (
    (crypto as Partial<typeof crypto>).hash?.('sha256', bytes) ??
    crypto.createHash('sha256').update(bytes).digest('hex')
  );
}
