// Headless Chromium, with a server for one folder of pages and any files that are offered to it.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";

const HERE = fileURLToPath(new URL(".", import.meta.url));
/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };
const FLAGS = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-first-run",
];

/** @typedef {Awaited<ReturnType<typeof openChromium>>} Chromium */

/**
 * @param {string} executablePath
 * @param {string} pages The folder to serve on loopback.
 * @param {string[]} flags More of Chromium's.
 */
export async function openChromium(executablePath, pages = HERE, flags = []) {
  /** @type {Map<string, string>} */
  const offered = new Map();
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://127.0.0.1");
    readFile(offered.get(pathname) ?? join(pages, pathname)).then(
      (body) => response.writeHead(200, { "content-type": TYPES[extname(pathname)] ?? "" }).end(body),
      () => response.writeHead(404).end(),
    );
  });
  const browser = await chromium.launch({ executablePath, args: [...FLAGS, ...flags] });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    /**
     * The address at which pages can fetch a file.
     * @param {string} path
     */
    offer(path) {
      const address = `/offered/${offered.size}${extname(path)}`;
      offered.set(address, path);
      return address;
    },
    /**
     * Calls a function that a module exports, in a fresh page. Any error there is a failure.
     * @param {string} module
     * @param {string} name
     * @param {unknown[]} args
     * @returns {Promise<any>}
     */
    async call(module, name, ...args) {
      const page = await browser.newPage();
      /** @type {string[]} */
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      await page.goto(`http://127.0.0.1:${port}/page.html`);
      const call = `import("./${module}").then((it) => it.${name}(...${JSON.stringify(args)}))`;
      const result = await page.evaluate(call);
      assert.deepEqual(errors, [], call);
      await page.close();
      return result;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
