/** The site's page: the element, with links, the autosave and the progress. */
import { exampleDocument, FIRST_EXAMPLE } from "./content/examples.ts";
import { randomName, type Stored } from "./model/stored.ts";
import { app, linkedDocument, whenReady } from "./site/page.ts";
import { Autosave } from "./store/autosave.ts";
import { keepProgress } from "./store/progress.ts";
import { browserStore } from "./store/store.ts";

const { act, read } = app;
const stores = { shared: browserStore("localStorage"), tab: browserStore("sessionStorage") };
act.setRole("ownsPage", true);

/** Each entry in the browser's history that shows work of its own is a visit, and holds its name. */
function visitOnShow(): string | null {
  const visit: unknown = history.state?.visit;
  return typeof visit === "string" ? visit : null;
}

function nameVisit(visit: string): string {
  history.replaceState({ visit }, "");
  return visit;
}

const opening = (linked: Stored | null) => () =>
  act.openAfresh(linked ?? exampleDocument(FIRST_EXAMPLE), "link");

whenReady(() => {
  app.subscribe(keepProgress(stores.shared, read.progress, act));
  const autosave: Autosave = new Autosave(
    stores,
    visitOnShow() ?? nameVisit(randomName()),
    read.saving,
    act,
    () => {
      // Once the work has moved on from the link, the address should not promise the link.
      if (location.hash && visitOnShow() === autosave.visit)
        history.replaceState(history.state, "", location.pathname + location.search);
    },
  );
  app.listSaves = () => autosave.list();
  app.subscribe(() => autosave.saveSoon());
  addEventListener("pagehide", () => autosave.flush());
  document.addEventListener("visibilitychange", () => autosave.flush());

  /** Follows a new link, Back or Forward. */
  const arrive = () => {
    const known = visitOnShow();
    if (known === autosave.visit) return;
    // An address without a sound link goes on with the same work.
    if (!known) nameVisit(autosave.visit);
    const linked = linkedDocument();
    if (known || linked) autosave.turnTo(known ?? nameVisit(randomName()), opening(linked), linked !== null);
  };
  for (const type of ["popstate", "hashchange"]) addEventListener(type, () => act.attempt(arrive));

  const linked = linkedDocument();
  autosave.start(() => linked && opening(linked)(), linked !== null);
});
