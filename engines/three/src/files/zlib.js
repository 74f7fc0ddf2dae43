// The inflation and the checksum of zlib.

import { ensure } from "../error.js";

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** @param {Uint8Array} bytes */
export function crc32(bytes) {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/**
 * Refuses a stream that does not hold exactly `length` bytes, and stops reading one that holds more.
 * @param {Uint8Array<ArrayBuffer>} stream
 * @param {number} length
 */
export async function inflate(stream, length) {
  const reader = new Blob([stream]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks = [];
  let total = 0;
  while (total <= length) {
    const chunk = await reader.read().catch(() => undefined);
    ensure(chunk, "its compressed data is damaged");
    if (chunk.done) break;
    chunks.push(chunk.value);
    total += chunk.value.length;
  }
  ensure(total === length, "its compressed data is damaged");
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
