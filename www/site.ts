/** The site's page: the element, with links and the autosave. */
import { exampleDocument, FIRST_EXAMPLE } from "./content/examples.ts";
import { Autosave, randomName } from "./site/autosave.ts";
import { app, linkedDocument, whenReady } from "./site/page.ts";
import { keepProgress } from "./site/progress.ts";

const { act } = app;
act.setOwnsPage(true);

/** Each entry in the browser's history that shows work of its own is a visit, and holds its name. */
function visitOnShow(): string | null {
  const visit: unknown = history.state?.visit;
  return typeof visit === "string" ? visit : null;
}

function nameVisit(visit: string): string {
  history.replaceState({ visit }, "");
  return visit;
}

whenReady(() => {
  app.subscribe(keepProgress(app.read.progress, act));
  const autosave: Autosave = new Autosave(
    visitOnShow() ?? nameVisit(randomName()),
    () => app.desks(),
    act,
    () => {
      // Once the work has moved on from the link, a reload should bring the work and not the link.
      if (location.hash && visitOnShow() === autosave.visit)
        history.replaceState(history.state, "", location.pathname + location.search);
    },
  );
  app.savedWork = () => autosave.list();
  app.subscribe(() => autosave.saveSoon());

  /** Follows a new link, Back or Forward. */
  const arrive = () => {
    const [left, known] = [autosave.visit, visitOnShow()];
    if (known === left) return;
    // An address without a sound link goes on with the same work.
    if (!known) nameVisit(left);
    const linked = linkedDocument();
    if (!known && !linked) return;
    const visit = known ?? nameVisit(randomName());
    act.setAside(left);
    if (autosave.turnTo(visit)) act.bringBack(visit);
    else {
      act.openAfresh(linked ?? exampleDocument(FIRST_EXAMPLE));
      if (!linked) autosave.restore();
    }
  };
  for (const type of ["popstate", "hashchange"]) addEventListener(type, () => act.attempt(arrive));

  const linked = linkedDocument();
  if (linked) act.openAfresh(linked);
  else autosave.restore();
});
