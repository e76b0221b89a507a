/** With a listener, Ctrl+C waits for this synchronous stretch and does not kill it halfway. */
export function holdingInterrupt<T>(work: () => T): T {
  const hold = (): void => undefined;
  process.on('SIGINT', hold);
  try {
    return work();
  } finally {
    process.off('SIGINT', hold);
  }
}
