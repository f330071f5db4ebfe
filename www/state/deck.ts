/** A lecture as a Beamer document. */
import { guard } from "../engine/index.ts";
import { deckFile, deckFrames } from "../engine/on-demand.ts";
import { messageOf } from "../errors.ts";
import type { Frozen } from "../frozen.ts";
import { isStill, type Lecture, onlyPictureOf } from "../model/lecture.ts";
import type { Stored } from "../model/stored.ts";
import { rehearse } from "./rehearsal.ts";

function framesOf(scene: Frozen<Stored>): string {
  const contents = rehearse(scene, ({ history, layers }, { main: { run, outline } }) =>
    guard(() =>
      run.deckContents({
        note: scene.note ?? "",
        steps: isStill(scene)
          ? null
          : [scene.steps?.[0] ?? scene.step ?? 0, scene.steps?.[1] ?? outline.stepCount],
        figure: {
          parts: onlyPictureOf(scene) ?? "both",
          blackAndWhite: false,
          positions: history.current.points.map(([x, y]) => [x, y]),
          graph: { layers, step: 0, claim: null, markSize: 1 },
          grid: { step: 0, size: [560, 480], markSize: 1 },
        },
      }),
    ),
  );
  return deckFrames(scene.title ?? "", scene.note ?? "", contents);
}

/** The library module must be loaded. */
export function deckOf({ title, scenes }: Frozen<Lecture>, link: string | null): string {
  const frames = scenes.map((scene, index) => {
    try {
      return framesOf(scene);
    } catch (cause) {
      throw new Error(`Scene ${index + 1} cannot be exported: ${messageOf(cause)}`, { cause });
    }
  });
  return deckFile(title, frames, link);
}
