/** Constructed style sheets: shared by all instances, and allowed under any `style-src`. */
import { palettes } from "../stage/palette.ts";
import text from "../styles/index.css";

const sheet = new CSSStyleSheet();
sheet.replaceSync(text);

const palette = new CSSStyleSheet();

export const STYLES = [sheet, palette];

/** Defines the custom properties that the pictures' colours refer to, and the discs' colours. */
export function loadPalette(): void {
  if (palette.cssRules.length > 0) return;
  const { names, light, dark } = palettes();
  const rules = names.map((name, index) => `${name}: light-dark(${light[index]}, ${dark[index]});`);
  const hues = names.flatMap((name) => /^--epg-c(\d+)$/.exec(name)?.[1] ?? []);
  const discs = hues.map(
    (hue) => `.hue-${hue} { background: var(--epg-c${hue}); color: var(--epg-c${hue}-on); }`,
  );
  palette.replaceSync(`@layer palette { .app { ${rules.join("")} } ${discs.join("")} }`);
}
