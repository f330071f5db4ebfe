/** Wraps `work` so that all callers share one run of it. After a failure, the next caller starts another. */
export function sharedAttempt<T>(work: () => Promise<T>): () => Promise<T> {
  let attempt: Promise<T> | undefined;
  return () => {
    attempt ??= work().catch((error: unknown) => {
      attempt = undefined;
      throw error;
    });
    return attempt;
  };
}
