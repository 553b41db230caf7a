// Opens the built page from disk, and acts on it as a user does.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), "pipeloss-"));

const places = process.env.PATH.split(delimiter).map((place) => join(place, "chromium"));
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? places.find(existsSync) });
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

export function command(...args) {
  return execFileSync(join(repository, "target/debug/pipeloss"), args, { cwd: folder, stdio: "pipe" }).toString();
}

/** A test on a fresh page, which must throw nothing, open no dialog and ask for nothing from outside. */
export function onPage(name, run, viewport = { width: 1400, height: 900 }) {
  test(name, async () => {
    const context = await browser.newContext({ viewport, offline: true });
    const [page, faults] = [await context.newPage(), []];
    page.on("pageerror", (error) => faults.push(error));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("dialog", (dialog) => (faults.push(dialog.message()), dialog.dismiss()));
    page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()));
    page.setDefaultTimeout(20_000);
    try {
      await page.goto(pathToFileURL(join(repository, "target/web/pipeloss.html")).href);
      await settled(page);
      await run(page);
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}

export async function settled(page, state = "current") {
  await page.waitForSelector(`body[data-answer="${state}"]`);
}

export function key(page, path) {
  return page.locator(`[id="key:${path}"]`);
}

export async function drop(page, name, contents, selector = "header") {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, typeof contents === "number" ? contents : [...Buffer.from(contents)]],
  );
  await page.dispatchEvent(selector, "drop", { dataTransfer });
}

export async function textHolds(page, words) {
  await page.waitForFunction((words) => document.getElementById("text").value.includes(words), words);
}

/** Clicks a save button, and gives the file's path. */
export async function save(page, what) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(`#save-${what}`)]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

export async function saved(page, what) {
  return readFileSync(await save(page, what), "utf8");
}

/** The saved case must give in the command what the page gives. */
export async function agreesWithTheCommand(page) {
  await settled(page);
  const name = (await save(page, "case")).slice(folder.length + 1);
  const json = JSON.parse(await saved(page, "json"));
  // A gas's properties use the platform's exp, so their last bits differ. All else is equal bit for bit.
  const tolerance = /^\[gas\]/m.test(await page.inputValue("#text")) ? 1e-7 : 0;
  assertSame(json, JSON.parse(command("line", name, "--format", "json")), tolerance, name);
  return json;
}

function assertSame(ours, theirs, tolerance, path) {
  if (typeof theirs === "number" && typeof ours === "number") {
    assert.ok(Math.abs(ours - theirs) <= tolerance * Math.abs(theirs), `${path} is ${ours}, not ${theirs}`);
  } else if (ours && theirs && typeof theirs === "object") {
    assert.deepEqual(Object.keys(ours), Object.keys(theirs), path);
    for (const key of Object.keys(theirs)) assertSame(ours[key], theirs[key], tolerance, `${path}.${key}`);
  } else {
    assert.equal(ours, theirs, path);
  }
}
