/** Reading the entries of the autosave, as far as they can be read. docs/formats.md gives the format. */
import { messageOf } from "../errors.ts";
import { readNested, type Stored } from "../model/stored.ts";
import { isObject } from "../model/versions.ts";
import { orNull } from "./store.ts";

export const VERSION = 1;

export interface Save {
  readonly savedAt: number;
  /** The same for people. */
  readonly time: string;
  /** The sound documents, the one in front last, and those that Clear has taken, the latest last. */
  readonly documents: Stored[];
  readonly cleared: Stored[];
  readonly front?: "chapter" | "visiting";
  /** The documents that cannot be read, as text, and a clause for each thing that is wrong. */
  readonly damaged: string[];
  readonly faults: string[];
}

/** The save up to its last whole document, or up to the last whole scene of a lecture. */
function salvaged(text: string): unknown {
  const ends = [...text.matchAll(/,\{"format":"epg-lab"|\],"[a-z]+":[["]/g)].map(({ index }) => index);
  for (const end of [text.length, ...ends.reverse().slice(0, 20)]) {
    for (const closing of ["}", "]}", "]}]}"]) {
      const value: unknown = orNull(() => JSON.parse(text.slice(0, end) + closing));
      if (value) return value;
    }
  }
  return { version: VERSION, savedAt: Number(/"savedAt":(\d+)/.exec(text)?.[1]) };
}

/** `check` throws if the page cannot show a document. */
export function readSave(text: string, check: (document: Stored) => void): Save {
  const whole: unknown = orNull(() => JSON.parse(text));
  const value = whole ?? salvaged(text);
  const { version, savedAt, documents, cleared, front } = isObject(value) ? value : {};
  const [damaged, faults]: string[][] = [[], whole ? [] : ["it is cut short"]];
  if (typeof version === "number" && version > VERSION) faults.push("it is from a newer version of EPG Lab");
  const sound = (list: unknown, noun: string) =>
    (version === VERSION && Array.isArray(list) ? list : []).flatMap((json: unknown, index) => {
      try {
        const document = readNested(json);
        check(document);
        return [document];
      } catch (error) {
        const title =
          isObject(json) && typeof json.title === "string" ? ` (“${json.title.slice(0, 60)}”)` : "";
        faults.push(
          `its ${noun} ${index + 1}${title} cannot be read (${messageOf(error).replace(/\.$/, "")})`,
        );
        damaged.push(JSON.stringify(json));
        return [];
      }
    });
  const opened = sound(documents, "document");
  if (opened.length === 0 && faults.length === 0) faults.push("it holds no document");
  const isFrontSound = faults.length === 0 && (front === "chapter" || front === "visiting");
  return {
    savedAt: Number(savedAt) || 0,
    time: timeOf(Number(savedAt)),
    documents: opened,
    cleared: sound(cleared, "cleared drawing"),
    front: isFrontSound ? front : undefined,
    damaged,
    faults,
  };
}

const timeOf = (savedAt: number): string =>
  savedAt
    ? new Date(savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })
    : "an unknown time";
