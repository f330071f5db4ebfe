/** The commands that move through the two pictures and change the drawing. Of two with one key, the first that applies runs. */
import { ARROWS, ZOOM_STEP } from "../../stage/keys.ts";
import type { ReadonlyLab } from "../../state/lab.ts";
import { isEditable, isEmpty, isLocked, isProving, isSetTask } from "../../state/queries.ts";
import { activeVertex, isBoardEditable } from "../../state/tasks.ts";
import type { Command, Controls } from "./command.ts";

const ARROW_KEYS = Object.keys(ARROWS);
const [PICTURE, GRAPH, MARKING, EDITOR] = [
  "In either picture",
  "In the graph",
  "When marking",
  "In the path editor",
] as const;

const vertexOf = ({ activity }: ReadonlyLab): number | undefined => activity.selection.vertices[0];
const edgeOf = ({ activity }: ReadonlyLab) => activity.selection.edge;
const hasSelection = (lab: ReadonlyLab) => vertexOf(lab) !== undefined || edgeOf(lab) !== null;
const editsVertex = (lab: ReadonlyLab) => isEditable(lab) && vertexOf(lab) !== undefined;
const editsGraph = (lab: ReadonlyLab) => lab.scene.mode === "explore" && !isLocked(lab) && !isProving(lab);
const editsBoard = (lab: ReadonlyLab, { grid }: Controls) => isBoardEditable(lab) && !grid.editor.isDrawing;
const mayUndo = ({ activity, former }: ReadonlyLab) =>
  activity.desk.past.length > 0 || (activity.kind === "lecture" && former !== null);

/** The vertex whose path Erase would take away. */
function erasable(lab: ReadonlyLab): number | null {
  const vertex = activeVertex(lab);
  return vertex !== null && lab.drawing.paths?.[vertex]?.length ? vertex : null;
}

export const EDITING = {
  abandonStroke: {
    label: "Abandon the path that is being drawn",
    keys: ["Escape", "Ctrl+Z"],
    scope: EDITOR,
    when: (_, { grid }) => Boolean(grid.pen?.isDrawing),
    run: ({ grid }) => [grid.gestures.cancel(), grid.pen?.abandon()],
  },
  abandonDrag: {
    label: "Abandon a drag",
    keys: ["Escape"],
    scope: PICTURE,
    when: (_, { focused }) => Boolean(focused?.gestures.isDragging),
    run: ({ focused }) => focused?.gestures.cancel(),
  },
  zoom: {
    label: "Zoom in, or out",
    keys: ["+", "=", "-"],
    scope: PICTURE,
    run: ({ focused }, { key }) => focused?.stage.camera.zoomBy(key === "-" ? 1 / ZOOM_STEP : ZOOM_STEP),
  },
  fit: { label: "Show the whole picture", keys: ["0"], scope: PICTURE, run: ({ focused }) => focused?.fit() },

  nextMark: {
    label: "Go to another vertex or face",
    keys: [...ARROW_KEYS, "[", "]"],
    scope: MARKING,
    run: ({ graph }, { key }) => graph.marker.move(/\[|Left|Up/.test(key) ? "[" : "]"),
  },
  mark: {
    label: "Mark it",
    keys: ["Enter", "Space"],
    scope: MARKING,
    run: ({ graph }) => graph.marker.press(),
  },

  nearVertex: {
    label: "Go to a vertex nearby",
    keys: ARROW_KEYS,
    scope: GRAPH,
    // With nothing selected, or before a class, the arrows are left to the player.
    when: (lab) => vertexOf(lab) !== undefined && !isLocked(lab),
    run: ({ graph }, { key }) => graph.keyboard.goTowards(ARROWS[key]),
  },
  nextVertex: {
    label: "Go to the previous vertex, or the next",
    keys: ["[", "]"],
    scope: GRAPH,
    when: (lab) => !isEmpty(lab),
    run: ({ graph }, { key }) => graph.keyboard.goRound(key),
  },
  nudge: {
    label: "Move the selected vertices",
    keys: ARROW_KEYS.map((key) => `Shift+${key}`),
    scope: GRAPH,
    when: (lab) => vertexOf(lab) !== undefined && !isLocked(lab),
    run: ({ graph }, { key }) => graph.keyboard.nudge(ARROWS[key.replace("Shift+", "")]),
  },
  join: {
    label: "Select a vertex. On two in turn, join them or select their edge",
    keys: ["Enter"],
    scope: GRAPH,
    when: (lab) => (vertexOf(lab) === undefined ? !isEmpty(lab) : isEditable(lab)),
    run: ({ graph }) => graph.keyboard.press(),
  },
  newVertex: {
    label: "Add a vertex; with A, join it to this one",
    keys: ["N", "A"],
    scope: GRAPH,
    when: isEditable,
    run: ({ graph }, { key }) => graph.keyboard.addVertex(key === "A"),
  },
  triangle: {
    label: "Add a triangle",
    about: "Put a triangle on the selected edge",
    keys: ["T"],
    scope: GRAPH,
    when: (lab) => isEditable(lab) && edgeOf(lab) !== null,
    run: ({ lab, act }) => act.addTriangle(edgeOf(lab) ?? [0, 0]),
  },
  cycle: {
    label: "Attach a cycle of this length",
    keys: [..."3456789"],
    scope: GRAPH,
    when: editsVertex,
    run: ({ lab, act }, { key }) => act.attachCycle(vertexOf(lab) ?? 0, Number(key)),
  },
  rename: {
    label: "Rename",
    keys: ["R", "F2"],
    scope: GRAPH,
    when: editsVertex,
    run: ({ lab, act }) => act.startRenaming(vertexOf(lab) ?? 0),
  },

  moveCursor: {
    label: "Move the cursor",
    keys: ARROW_KEYS,
    scope: EDITOR,
    run: ({ grid }, { key }) => grid.pen?.move([ARROWS[key][0], -ARROWS[key][1]]),
  },
  stroke: {
    label: "Start or end a path, or take hold of the end, bend or segment under the cursor",
    keys: ["Enter", "Space"],
    scope: EDITOR,
    run: ({ grid }) => grid.pen?.press(),
  },
  nextPath: {
    label: "Choose the previous path, or the next",
    keys: ["[", "]"],
    scope: EDITOR,
    when: (lab, controls) => editsBoard(lab, controls) && !isEmpty(lab),
    run: ({ grid }, { key }) => grid.editor.choose(key),
  },
  insertLine: {
    label: "Insert a row, or a column",
    keys: ["R", "C"],
    scope: EDITOR,
    when: editsBoard,
    run: ({ grid }, { key }) => grid.editor.insertLine(key === "C" ? 0 : 1),
  },

  erase: {
    label: "Erase",
    about: "Erase the selected path",
    keys: ["Delete", "Backspace"],
    when: (lab, controls) => editsBoard(lab, controls) && erasable(lab) !== null,
    run: ({ lab, act }) => act.erasePath(erasable(lab) ?? 0),
  },
  remove: {
    label: "Delete",
    about: "Delete the selected vertices or edge",
    keys: ["Delete", "Backspace"],
    when: (lab) => isEditable(lab) && hasSelection(lab),
    run: ({ act }) => act.deleteSelection(),
  },
  deselect: {
    label: "Deselect",
    keys: ["Escape"],
    when: hasSelection,
    run: ({ graph }) => graph.keyboard.letGo(),
  },
  // These two ask nothing of the engine, since they must work on a graph that it has failed on.
  undo: {
    label: "Undo",
    icon: "undo",
    keys: ["Ctrl+Z"],
    when: (lab) => !isLocked(lab),
    disabled: (lab) => !mayUndo(lab),
    run: ({ act }) => act.undo(),
  },
  redo: {
    label: "Redo",
    icon: "redo",
    keys: ["Ctrl+Y", "Ctrl+Shift+Z"],
    when: (lab) => !isLocked(lab),
    disabled: ({ activity }) => activity.desk.future.length === 0,
    run: ({ act }) => act.redo(),
  },
  tidy: {
    label: "Tidy",
    about: "Redraw without crossings",
    when: (lab) => !isLocked(lab) && !isProving(lab),
    disabled: isEmpty,
    run: ({ act }) => act.tidy(),
  },
  triangulate: {
    label: "Triangulate",
    about: "Add edges until the graph is maximal outerplanar",
    when: editsGraph,
    disabled: isEmpty,
    run: ({ act }) => act.triangulate(),
  },
  clear: { label: "Clear", when: editsGraph, disabled: isEmpty, run: ({ act }) => act.clear() },
  clearPaths: {
    label: "Clear",
    when: (lab) => lab.scene.mode === "sandbox" && !isLocked(lab) && !isSetTask(lab),
    disabled: isEmpty,
    run: ({ act }) => act.clear(),
  },
  tightenPaths: {
    label: "Tighten",
    about: "Merge rows and columns",
    when: isBoardEditable,
    disabled: (lab) => isEmpty(lab) || !lab.facts.feedback?.represents,
    run: ({ act }) => act.tightenOwnPaths(),
  },
} satisfies Record<string, Command>;
