/** Constructed style sheets: shared by all instances, and allowed under any `style-src`. */
import { guard, wasm } from "../engine/index.ts";
import base from "../styles/base.css";
import controls from "../styles/controls.css";
import dialogs from "../styles/dialogs.css";
import layout from "../styles/layout.css";
import side from "../styles/side.css";
import stacked from "../styles/stacked.css";
import stage from "../styles/stage.css";

const sheet = (text: string) => {
  const result = new CSSStyleSheet();
  result.replaceSync(text);
  return result;
};

const palette = sheet("");

export const STYLES = [sheet(base + controls + layout + stage + side + stacked + dialogs), palette];

/** Takes the pictures' colours from Rust, which also writes them into exports. */
export function loadPalette(): void {
  if (palette.cssRules.length > 0) return;
  const [light, dark] = [false, true].map((isDark) => guard(() => wasm.palette(isDark)));
  const rules = light?.map(
    ([name, colour], index) => `${name}: light-dark(${colour}, ${dark?.[index]?.[1]});`,
  );
  palette.replaceSync(`.app { ${rules?.join("")} }`);
}
