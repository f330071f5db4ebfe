/** Handing files and text to the user. */

export function saveFile(name: string, content: Blob | string, type = "text/plain"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(typeof content === "string" ? new Blob([content], { type }) : content);
  link.download = name;
  link.click();
  // Some browsers read the file only after the user has chosen where it goes.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The largest side of a PNG, which is within every browser's limit for a canvas. */
const LARGEST_PNG = 4000;

/** Draws an SVG document at three times its size, for slides. */
export async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  try {
    await image.decode();
  } catch (cause) {
    throw new Error("This page does not allow the picture to be drawn as a PNG. SVG still works.", { cause });
  } finally {
    URL.revokeObjectURL(image.src);
  }
  const scale = Math.min(3, LARGEST_PNG / Math.max(image.width, image.height));
  const canvas = new OffscreenCanvas(Math.ceil(image.width * scale), Math.ceil(image.height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
