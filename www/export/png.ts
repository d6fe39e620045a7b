// PNG files. A canvas encodes them, and we add chunks for the resolution and for text.

import { decodeBase64 } from "../engine/base64.js";
import { create } from "../ui/dom.js";

/** The length of the signature and the header chunk, after which other chunks may come. */
const HEADER_BYTES = 33;
const METRES_PER_INCH = 0.0254;

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
const utf8 = (text: string): number[] => [...new TextEncoder().encode(text)];

function chunk(type: string, data: number[]): Uint8Array<ArrayBuffer> {
  const body = Uint8Array.from([...utf8(type), ...data]);
  return Uint8Array.from([...bigEndian(data.length), ...body, ...bigEndian(crc32(body))]);
}

export function toPng(canvas: HTMLCanvasElement, dotsPerInch: number, texts: Record<string, string>): Blob {
  // `toBlob` is avoided, because Chromium makes it wait for idle time, for up to seven seconds.
  const encoded = canvas.toDataURL().split(",")[1];
  if (!encoded) throw new Error("the browser could not encode so large a picture");
  const plain = new Blob([decodeBase64(encoded)]);
  const perMetre = bigEndian(Math.round(dotsPerInch / METRES_PER_INCH));
  // The zero bytes end the keyword, and say that there is no compression, language or translated keyword.
  const textChunks = Object.entries(texts).map(([keyword, text]) =>
    chunk("iTXt", utf8(`${keyword}\0\0\0\0\0${text}`)),
  );
  return new Blob(
    [
      plain.slice(0, HEADER_BYTES),
      chunk("pHYs", [...perMetre, ...perMetre, 1]),
      ...textChunks,
      plain.slice(HEADER_BYTES),
    ],
    { type: "image/png" },
  );
}

/** Encodes RGBA pixels for use inside an SVG. */
export function toDataUrl(pixels: Uint8ClampedArray<ArrayBuffer>, width: number): string {
  const image = new ImageData(pixels, width);
  const canvas = create("canvas", { width, height: image.height });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas.toDataURL();
}
