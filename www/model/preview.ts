/** What a text or file would be read as, before anything is opened. */
import type { Format, ReadError, Reading } from "../engine/index.ts";
import { readAnyFormat } from "../engine/on-demand.ts";

/** Input up to this size is read on the spot; a worker would take longer to start. */
export const SMALL_INPUT = 100_000;

/** One way to read ambiguous input. Large input is not read until the way is chosen. */
export interface Alternative {
  readonly format: Format;
  readonly reading: Reading | null;
}

export type Preview =
  | { readonly reading: Reading }
  | { readonly error: ReadError; readonly alternatives: readonly Alternative[] };

export function alternativesOf(error: ReadError, data: Uint8Array, name?: string): Promise<Alternative[]> {
  return Promise.all(
    error.choices.map(async (format) => {
      const result = data.length <= SMALL_INPUT ? await readAnyFormat(data, name, format) : null;
      return { format, reading: result && "reading" in result ? result.reading : null };
    }),
  );
}

export async function previewOf(text: string, choice?: Format): Promise<Preview> {
  const data = new TextEncoder().encode(text);
  const result = await readAnyFormat(data, undefined, choice);
  return "reading" in result ? result : { ...result, alternatives: await alternativesOf(result.error, data) };
}
