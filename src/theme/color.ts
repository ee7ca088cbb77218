export type Rgb = readonly [red: number, green: number, blue: number];

let canvas: OffscreenCanvasRenderingContext2D | null | undefined;

/** Any opaque CSS colour as sRGB. Undefined for a see-through or invalid one. */
export function toRgb(color: string): Rgb | undefined {
  // The two common forms skip the canvas, which a browser that resists fingerprinting fills with noise.
  const channels = /^rgb\((\d+), (\d+), (\d+)\)$/.exec(color)?.slice(1).map(Number);
  const hex = /^#(\w\w)(\w\w)(\w\w)$/.exec(color)?.slice(1);
  const [red = NaN, green = NaN, blue = NaN, alpha = 255] =
    channels ?? hex?.map((pair) => Number(`0x${pair}`)) ?? paint(color);
  return alpha === 255 && !Number.isNaN(red + green + blue) ? [red, green, blue] : undefined;
}

/** The WCAG contrast ratio, from 1 to 21. */
export function contrast(a: Rgb, b: Rgb): number {
  const [first, second] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(first, second) / Math.min(first, second);
}

export function isDarkColor(color: Rgb): boolean {
  return contrast(color, [255, 255, 255]) > contrast(color, [0, 0, 0]);
}

function luminance(color: Rgb): number {
  const [red = 0, green = 0, blue = 0] = color.map((channel) => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function paint(color: string): Iterable<number> {
  if (color === '' || color === 'rgba(0, 0, 0, 0)' || typeof OffscreenCanvas === 'undefined') return [];
  canvas ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!canvas) return [];
  canvas.clearRect(0, 0, 1, 1);
  // An invalid colour leaves the previous one in place.
  canvas.fillStyle = 'transparent';
  canvas.fillStyle = color;
  canvas.fillRect(0, 0, 1, 1);
  return canvas.getImageData(0, 0, 1, 1).data;
}
