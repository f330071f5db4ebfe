/** The pictures' colours. Rust defines them, since it also writes them into exports. */
import { guard, wasm } from "../engine/index.ts";

export const darkSystem = matchMedia("(prefers-color-scheme: dark)");

let known: { names: string[]; light: string[]; dark: string[] } | undefined;

export function palettes(): NonNullable<typeof known> {
  if (!known) {
    const [light, dark] = [false, true].map((isDark) => guard(() => wasm.palette(isDark)));
    const values = (entries: [string, string][]) => entries.map(([, colour]) => colour);
    known = { names: light.map(([name]) => name), light: values(light), dark: values(dark) };
  }
  return known;
}

/** The colours in force for a node inside the element. */
export function paletteOf(node: Element): readonly string[] {
  const root = node.getRootNode();
  const theme = root instanceof ShadowRoot ? root.host.getAttribute("theme") : null;
  const named = theme === "light" || theme === "dark" ? theme : "light dark";
  const scheme = theme === "inherit" ? getComputedStyle(node).colorScheme : named;
  const isDark = scheme.includes("dark") && (!scheme.includes("light") || darkSystem.matches);
  return isDark ? palettes().dark : palettes().light;
}
