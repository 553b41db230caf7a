// Work that runs beside the page, so that it never freezes it.
"use strict";
/* exported Job */
/* global byId */

/** Work that is replaced gets this long to end by itself, since a new worker starts cold. */
const PATIENCE_MS = 250;

/** One worker, for which only the latest request counts. */
class Job {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {(() => void) | undefined} */
  #next;
  #isBusy = false;
  #timer = 0;
  #module;
  #bar;

  /**
   * @param {WebAssembly.Module} module
   * @param {HTMLElement} bar a `<progress>`
   */
  constructor(module, bar) {
    this.#module = module;
    this.#bar = bar;
  }

  /**
   * Settles only if no later request replaces it.
   * @template T
   * @param {object} request
   * @param {Files} files
   * @returns {Promise<Reply<T>>}
   */
  run(request, files) {
    return new Promise((resolve) => {
      this.#replace(() => {
        this.#isBusy = true;
        this.#worker ??= Job.#hire();
        this.#worker.onmessage = ({ data }) => {
          if (!data.reply) return this.#bar.setAttribute("value", String(data.share || 0));
          if (!this.#next) resolve(data.reply);
          this.#finish();
        };
        this.#worker.postMessage({ module: this.#module, request, files });
        this.#bar.removeAttribute("value");
        this.#bar.hidden = false;
      });
    });
  }

  stop() {
    this.#replace(() => {});
  }

  /** @param {() => void} next */
  #replace(next) {
    this.#next = next;
    if (!this.#isBusy) return this.#finish();
    this.#timer ||= setTimeout(() => {
      this.#worker?.terminate();
      this.#worker = undefined;
      this.#finish();
    }, PATIENCE_MS);
  }

  #finish() {
    const next = this.#next;
    clearTimeout(this.#timer);
    [this.#timer, this.#isBusy, this.#next, this.#bar.hidden] = [0, false, undefined, true];
    next?.();
  }

  static #source = "";

  static #hire() {
    const scripts = ["engine", "worker"].map((id) => byId(`${id}-js`).textContent ?? "");
    Job.#source ||= URL.createObjectURL(new Blob(scripts, { type: "text/javascript" }));
    return new Worker(Job.#source);
  }
}
