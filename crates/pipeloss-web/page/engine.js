// Runs the WebAssembly. The page and each worker load this file.
"use strict";
/* exported startEngine */

/**
 * @param {WebAssembly.Module} module
 * @param {(done: number, total: number) => void} progress
 * @returns {Promise<Engine>}
 */
async function startEngine(module, progress) {
  /** @type {Record<string, Record<string, Function>>} */
  const imports = { page: { progress } };
  // Two dependencies declare bindings to the browser, which nothing here calls.
  for (const { module: group, name } of WebAssembly.Module.imports(module)) {
    (imports[group] ??= {})[name] ??= () => {
      throw new Error(`${name} is not available`);
    };
  }
  const instance = await WebAssembly.instantiate(module, imports);
  const engine = /** @type {EngineExports} */ (/** @type {unknown} */ (instance.exports));
  /** @param {number} length */
  const buffer = (length) => {
    const address = engine.buffer(length) >>> 0;
    return new Uint8Array(engine.memory.buffer, address, length);
  };

  return (request, files = new Map()) => {
    const lengths = [...files].map(([name, bytes]) => [name, bytes.length]);
    const json = new TextEncoder().encode(`${JSON.stringify({ ...request, files: lengths })}\n`);
    const parts = [json, ...files.values()];
    const input = buffer(parts.reduce((sum, part) => sum + part.length, 0));
    parts.reduce((offset, part) => (input.set(part, offset), offset + part.length), 0);
    const output = buffer(engine.call());
    const end = output.indexOf(10);
    const reply = JSON.parse(new TextDecoder().decode(output.subarray(0, end)));
    return { ...reply, bytes: output.slice(end + 1) };
  };
}
