// A worker's side of a job.
"use strict";
/* global startEngine */

/** @type {Promise<Engine> | undefined} */
let started;

/** @param {MessageEvent<{module: WebAssembly.Module, request: object, files: Files}>} event */
self.onmessage = async ({ data }) => {
  try {
    started ??= startEngine(data.module, (done, total) => self.postMessage({ share: done / total }));
    self.postMessage({ reply: (await started)(data.request, data.files) });
  } catch (error) {
    started = undefined;
    const message = `The engine stopped (${error}). Make the case or the file smaller, and try again.`;
    self.postMessage({ reply: { fault: { message } } });
  }
};
