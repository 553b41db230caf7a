// Keeps the work in this browser, so that a reload loses none of it.
"use strict";
/* exported fileId, forgetAll, keepFile, keepWork, keptFiles, keptWork */

const STORE = "pipeloss-2";
/** Letters of history kept each way. The storage is small, and is written at every keystroke. */
const MOST_HISTORY = 200_000;

/** @param {Step[]} steps */
function latest(steps) {
  let letters = 0;
  return steps.slice(steps.findLastIndex((step) => (letters += step.text.length) > MOST_HISTORY) + 1);
}

/**
 * A tab's own copy comes first, so that two tabs can hold two cases.
 * @returns {Work | null}
 */
function keptWork() {
  try {
    return JSON.parse(sessionStorage.getItem(STORE) ?? localStorage.getItem(STORE) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {Work} work
 * @returns {boolean} whether the browser took it
 */
function keepWork(work) {
  const json = JSON.stringify({ ...work, past: latest(work.past), undone: latest(work.undone) });
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(STORE, json);
    return true;
  } catch {
    return false;
  }
}

/**
 * @template T
 * @param {(store: IDBObjectStore) => IDBRequest<T>} use
 * @returns {Promise<T>}
 */
function withFileStore(use) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(STORE);
    opening.onerror = reject;
    opening.onupgradeneeded = () => opening.result.createObjectStore("files");
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("files", "readwrite");
      const request = use(transaction.objectStore("files"));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = reject;
      opening.result.close();
    };
  });
}

/**
 * The same for the same bytes, so that a file dropped twice is kept once.
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
async function fileId(bytes) {
  // A page served over plain HTTP has no digests.
  const digest = await crypto.subtle?.digest("SHA-256", bytes);
  return (digest ? new Uint32Array(digest) : crypto.getRandomValues(new Uint32Array(8))).join("-");
}

/**
 * @param {Work} work
 * @returns {Promise<Map<string, Uint8Array>>} the bytes of each file that it needs, by id
 */
async function keptFiles(work) {
  const ids = [work, ...work.past, ...work.undone].flatMap((step) => step.held.map(([, id]) => id));
  const shelf = new Map();
  for (const id of new Set(work.fit ? [...ids, work.fit.id] : ids)) {
    const bytes = await withFileStore((store) => store.get(id)).catch(() => null);
    if (bytes) shelf.set(id, bytes);
  }
  return shelf;
}

/**
 * @param {string} id
 * @param {Uint8Array} bytes
 * @returns {Promise<boolean>} whether the browser took it
 */
function keepFile(id, bytes) {
  return withFileStore((store) => store.put(bytes, id)).then(Boolean, () => false);
}

async function forgetAll() {
  await withFileStore((store) => store.clear()).catch(() => {});
  for (const storage of [sessionStorage, localStorage]) storage.removeItem(STORE);
}
