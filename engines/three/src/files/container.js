// The frame of a `.room` file: a header, a table, and sections with checksums.

import { ensure, GrimeError } from "../error.js";
import { crc32, inflate } from "./zlib.js";

const MAGIC = "GRIMROOM";
const VERSION = 1;
const HEADER = 24;
const ENTRY = 16;

const text = new TextDecoder();

export class Container {
  /** @type {Map<string, Uint8Array<ArrayBuffer>>} */
  #sections = new Map();

  /**
   * Reads a plain or a compressed file.
   * @param {Uint8Array<ArrayBuffer>} bytes
   */
  static async open(bytes) {
    const outer = new Container(bytes);
    const compressed = outer.#sections.get("ZLIB");
    if (!compressed) return outer;
    ensure(compressed.length > 4, "section ZLIB is cut short");
    const length = new DataView(compressed.buffer, compressed.byteOffset).getUint32(0, true);
    return new Container(await inflate(compressed.subarray(4), length));
  }

  /** @param {Uint8Array<ArrayBuffer>} bytes */
  constructor(bytes) {
    ensure(MAGIC.startsWith(text.decode(bytes.subarray(0, MAGIC.length))), "it is not a .room file");
    ensure(bytes.length >= HEADER, "it is cut short");
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const number = (/** @type {number} */ at) => view.getUint32(at, true);
    const [version, length, count, tableChecksum] = [8, 12, 16, 20].map(number);
    ensure(version === VERSION, `it is of format version ${version}, and this package reads ${VERSION}`);
    ensure(length === bytes.length, `it should have ${length} bytes, and has ${bytes.length}`);
    const table = bytes.subarray(HEADER, HEADER + count * ENTRY);
    ensure(table.length === count * ENTRY && crc32(table) === tableChecksum, "its section table is damaged");
    for (let at = HEADER; at < HEADER + table.length; at += ENTRY) {
      const tag = text.decode(bytes.subarray(at, at + 4));
      const [offset, size, checksum] = [at + 4, at + 8, at + 12].map(number);
      const body = bytes.subarray(offset, offset + size);
      ensure(body.length === size && crc32(body) === checksum, `section ${tag} is damaged`);
      this.#sections.set(tag, body);
    }
  }

  /**
   * A copy of a section that holds records of `size` bytes; empty if it is absent.
   * @param {string} tag
   * @param {number} size
   */
  records(tag, size) {
    const body = this.#sections.get(tag) ?? new Uint8Array();
    ensure(body.length % size === 0, `section ${tag} ends in the middle of a record`);
    return body.slice().buffer;
  }

  /**
   * @param {string} tag
   * @returns {any} Undefined if the section is absent.
   */
  json(tag) {
    const body = this.#sections.get(tag);
    try {
      return body && JSON.parse(text.decode(body));
    } catch (cause) {
      throw new GrimeError(`section ${tag} is not JSON`, { cause });
    }
  }
}
