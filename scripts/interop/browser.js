// Draws each export with three.js in headless Chromium, and checks that its decals show.

import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";

const HERE = fileURLToPath(new URL(".", import.meta.url));
/** The share of a picture that decals must change. */
const LEAST_SHARE = 0.004;
/** The most that they may change, beside what they would as opaque squares. */
const MOST_OF_OPAQUE = 0.9;
/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".glb": "model/gltf-binary" };
const FLAGS = [
  "--use-angle=swiftshader",
  "--enable-unsafe-swiftshader",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-first-run",
];

/**
 * Serves this folder and the exports on loopback.
 * @param {string} exportsFolder
 */
async function serve(exportsFolder) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://127.0.0.1");
    const extension = extname(pathname);
    readFile(join(extension === ".glb" ? exportsFolder : HERE, pathname)).then(
      (body) => response.writeHead(200, { "content-type": TYPES[extension] ?? "" }).end(body),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/**
 * @param {import("playwright-core").Browser} browser
 * @param {string} address
 * @returns {Promise<import("./page.js").Findings>}
 */
async function visit(browser, address) {
  const page = await browser.newPage();
  /** @type {string[]} */
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(address);
  const findings = await page.evaluate("import('./page.js').then((page) => page.examine())");
  assert.deepEqual(errors, [], address);
  await page.close();
  return /** @type {import("./page.js").Findings} */ (findings);
}

/**
 * Leaves its pictures beside the exports.
 * @param {string} executablePath
 * @param {string} exportsFolder
 * @param {string[]} rooms
 */
export async function checkInBrowser(executablePath, exportsFolder, rooms) {
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  const server = await serve(exportsFolder);
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  try {
    for (const room of rooms) {
      const findings = await visit(browser, `http://127.0.0.1:${port}/page.html?${room}.glb`);
      for (const [name, { picture }] of Object.entries(findings)) {
        await writeFile(join(exportsFolder, `${room}.${name}.png`), picture.split(",")[1], "base64");
      }
      const { bare, dressed, uncolored, opaque } = findings;
      assert.equal(bare.changed, 0, `${room} does not draw the same twice`);
      for (const { changed } of [dressed, uncolored]) {
        assert(changed > LEAST_SHARE, `decals change only ${changed} of ${room}`);
        assert(changed < opaque.changed * MOST_OF_OPAQUE, `decals are opaque in ${room}`);
      }
      const [full, plain] = [dressed, uncolored].map(({ changed }) => (changed * 100).toFixed(1));
      console.log(`three.js: decals change ${full}% of ${room}, ${plain}% without vertex colour`);
    }
  } finally {
    await browser.close();
    server.close();
  }
}
