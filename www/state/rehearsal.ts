/** What Rust makes of a lecture's scene that is not on show. */
import { type Frozen, thawed } from "../frozen.ts";
import type { Facts } from "../model/facts.ts";
import type { Stored } from "../model/stored.ts";
import type { Desk } from "./desk.ts";
import { fromDocument } from "./documents.ts";
import { Study } from "./study.ts";
import { understood } from "./unknown.ts";

/** The facts are good only during `use`. */
export function rehearse<T>(scene: Frozen<Stored>, use: (desk: Desk, facts: Facts) => T): T {
  const desk = fromDocument(understood(thawed<Stored>(scene)));
  const study = new Study(() => {});
  try {
    return use(desk, study.facts(desk.history.current, desk));
  } finally {
    study.release();
  }
}
