// Keeps the work in this browser, so that a reload loses none of it.
"use strict";
/* exported keepFiles, keepWork, keptFiles, keptWork */

const STORE = "pipeloss-1";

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
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(STORE, JSON.stringify(work));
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

/** @returns {Promise<Files>} */
async function keptFiles() {
  return (await withFileStore((store) => store.get("all")).catch(() => null)) ?? new Map();
}

/**
 * @param {Files} files
 * @returns {Promise<boolean>} whether the browser took them
 */
function keepFiles(files) {
  return withFileStore((store) => store.put(files, "all")).then(Boolean, () => false);
}
