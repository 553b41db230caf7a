// Wires the form, the text and the files to the engine.
"use strict";
/* global Job, byId, drawAnswer, drawFitSettings, drawFits, drawForm, drawSweep, element, keepFiles, keepWork,
   keptFiles, keptWork, notify, showAtField, startEngine */

/** The embedded WebAssembly, which is gzipped and in base 64. */
async function compile() {
  const letters = atob(byId("wasm").textContent ?? "");
  const packed = new Uint8Array(letters.length);
  for (let index = 0; index < packed.length; index++) packed[index] = letters.charCodeAt(index);
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(stream).arrayBuffer());
}

/**
 * @template T
 * @param {Reply<T>} reply
 */
function unlessFault(reply) {
  if (reply.fault) notify(reply.fault.message);
  return reply.fault ? undefined : reply;
}

async function main() {
  const [module, files] = await Promise.all([compile(), keptFiles()]);
  // Edits are quick and must keep their order, so they have an engine on the page's own thread.
  const engine = await startEngine(module, () => {});
  /** @param {string} name */
  const job = (name) => new Job(module, byId(`${name}-progress`));
  const jobs = { solve: job("solve"), sweep: job("sweep"), fit: job("fit"), take: job("take"), save: job("save") };
  const start = unlessFault(
    /** @type {Reply<{examples: string[], mostBytes: number, tooLarge: string}>} */ (engine({ task: "start" })),
  );
  if (!start) return;

  /** @type {Work} */
  const work = keptWork() ?? { name: "", text: "", fieldUnits: false, sweep: ["", ""], fit: null };
  /** @type {{name: string, text: string}[]} */
  const history = [];
  /** The field being typed in. Each keystroke edits the text as it was before the first, so a key keeps its place. */
  let typingIn = "";
  /** @type {Fault | undefined} */
  let fault;

  const width = () => Math.round(byId("plots").clientWidth || innerWidth - 32);
  const asked = () => ({ ...work, screen: { fieldUnits: work.fieldUnits, width: width() } });
  const namedFiles = () => new Map([...files].filter(([name]) => name !== work.fit?.file || work.text.includes(name)));
  const unkept = () => notify("This browser will not keep the work over a reload. Save the case before you leave.");

  function solve() {
    if (!keepWork(work)) unkept();
    document.body.dataset.answer = document.body.dataset.answer === "stale" ? "stale" : "solving";
    jobs.solve.run({ ...asked(), task: "solve", sweep: ["", ""] }, namedFiles()).then((reply) => {
      fault = reply.fault;
      drawAnswer(reply);
      showAtField(fault, actions);
    });
    sweep();
  }

  function sweep() {
    keepWork(work);
    if (!work.sweep.join("").trim()) return (jobs.sweep.stop(), drawSweep(null));
    byId("sweep-result").classList.add("stale");
    jobs.sweep.run({ ...asked(), task: "solve" }, namedFiles()).then(drawSweep);
  }

  function fit() {
    keepWork(work);
    const asking = work.fit;
    byId("fit").hidden = !asking;
    if (!asking) return jobs.fit.stop();
    byId("fit-result").replaceChildren();
    const file = new Map([...files].filter(([name]) => name === asking.file));
    /** @type {(setting: string, text: string) => void} */
    const say = (setting, text) => {
      asking.settings.push([setting, text]);
      drawFitSettings(asking, fit);
      fit();
    };
    jobs.fit
      .run({ ...asking, task: "fit", screen: asked().screen }, file)
      .then((reply) => drawFits(reply, say, (toml) => actions.change({ fluid: toml })));
  }

  function redrawForm() {
    const reply = unlessFault(
      /** @type {Reply<{form: FormNode[] | null}>} */ (engine({ task: "form", text: work.text })),
    );
    byId("form").disabled = !reply?.form;
    if (reply?.form) drawForm(reply.form, actions);
    showAtField(fault, actions);
  }

  /**
   * @param {{name?: string, text: string}} next
   * @param {string} source the field that it was typed in, if any
   */
  function revise({ name = work.name, text }, source = "") {
    if (work.name && (!source || source !== typingIn)) history.push({ name: work.name, text: work.text });
    typingIn = source;
    Object.assign(work, { name, text });
    show(source);
  }

  function show(source = "") {
    if (source !== "text") byId("text").value = work.text;
    byId("text-name").textContent = work.name;
    byId("undo").disabled = history.length === 0;
    if (!source.startsWith("key:")) redrawForm();
    solve();
  }

  /** @type {FormActions} */
  const actions = {
    change(change) {
      const control = "set" in change ? document.getElementById(`key:${change.set[0]}`) : null;
      const source = control && control.tagName !== "SELECT" ? control.id : "";
      const text = (source && source === typingIn && history.at(-1)?.text) || work.text;
      const reply = unlessFault(/** @type {Reply<{text: string}>} */ (engine({ task: "change", text, change })));
      if (reply) revise(reply, source);
    },
    take(file, target) {
      take([file], target);
    },
  };

  /**
   * @param {File[]} arrivals
   * @param {string} [target] the key that they were dropped on
   */
  async function take(arrivals, target) {
    notify("");
    const isCase = (/** @type {File} */ file) => Number(/\.toml$/i.test(file.name));
    const large = arrivals.find((file) => file.size > (start?.mostBytes ?? 0));
    if (large) return notify(`${large.name} is past the limit of ${start?.tooLarge}`);
    try {
      for (const file of arrivals) files.set(file.name, new Uint8Array(await file.arrayBuffer()));
    } catch {
      return notify("That could not be read. Drop a file, not a folder.");
    }
    // A case opens with the files that came beside it.
    const cases = arrivals.filter(isCase);
    for (const { name: file } of cases.length ? cases : arrivals) {
      /** @type {Reply<{fit?: true, name?: string, text: string}>} */
      const reply = await jobs.take.run({ task: "take", text: work.text, file, target }, files);
      const taken = unlessFault(reply);
      if (taken?.fit) {
        work.fit = { file, settings: [] };
        drawFitSettings(work.fit, fit);
        fit();
        showPane("result");
        byId("fit").scrollIntoView({ block: "nearest" });
      } else if (taken) {
        revise(taken);
      }
      if (taken?.name) break;
    }
    if (!(await keepFiles(files))) unkept();
  }

  /** @param {number} index */
  function openExample(index) {
    const reply = unlessFault(/** @type {Reply<{name: string, text: string}>} */ (engine({ task: "example", index })));
    if (reply) revise(reply);
  }

  /** @param {string | undefined} product none for the case itself */
  async function save(product) {
    notify("");
    /** @type {Reply<{name: string}>} */
    const reply = await jobs.save.run({ ...asked(), task: product ? "export" : "save", product }, namedFiles());
    const saved = unlessFault(reply);
    if (!saved) return;
    const href = URL.createObjectURL(new Blob([saved.bytes]));
    element("a", { href, download: saved.name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    if (saved.name.endsWith(".zip")) notify(`The case names other files, so ${saved.name} holds them with it.`);
  }

  /** @param {string} pane which one a narrow screen shows */
  function showPane(pane) {
    document.body.dataset.pane = pane;
    for (const tab of byId("panes").querySelectorAll("button")) tab.ariaPressed = String(tab.value === pane);
  }

  byId("text").oninput = () => revise({ text: byId("text").value }, "text");
  byId("undo").onclick = () => {
    Object.assign(work, history.pop());
    typingIn = "";
    show();
  };
  byId("examples").append(...start.examples.map((title, index) => new Option(title, String(index))));
  byId("examples").onchange = () => {
    openExample(Number(byId("examples").value));
    byId("examples").value = "";
  };
  byId("open").onchange = () => {
    take([...(byId("open").files ?? [])]);
    byId("open").value = "";
  };
  byId("units").value = work.fieldUnits ? "field" : "si";
  byId("units").onchange = () => {
    work.fieldUnits = byId("units").value === "field";
    solve();
    fit();
  };
  ["sweep-flow", "sweep-diameter"].map(byId).forEach((input, axis) => {
    input.value = work.sweep[axis] ?? "";
    input.oninput = () => {
      work.sweep[axis] = input.value;
      sweep();
    };
  });
  byId("fit-close").onclick = () => {
    work.fit = null;
    fit();
  };
  byId("forget").onclick = () => {
    if (!confirm("Remove the case and every file from this browser?")) return;
    files.clear();
    keepWork({ ...work, name: "", text: "", sweep: ["", ""], fit: null });
    keepFiles(files).then(() => location.reload());
  };
  byId("notice-close").onclick = () => notify("");
  for (const made of document.querySelectorAll("button")) {
    if (made.id.startsWith("save-")) made.onclick = () => save(made.value || undefined);
    if (made.parentElement?.id === "panes") made.onclick = () => showPane(made.value);
  }
  document.ondragover = (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  };
  document.ondrop = (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    const holder = /** @type {HTMLElement} */ (event.target).closest?.("[data-target]");
    take([...event.dataTransfer.files], holder?.getAttribute("data-target") ?? undefined);
  };
  let drawnWidth = width();
  new ResizeObserver(() => {
    if (Math.abs(width() - drawnWidth) < 40) return;
    drawnWidth = width();
    solve();
  }).observe(byId("plots"));

  if (work.name) show();
  else openExample(0);
  if (work.fit) drawFitSettings(work.fit, fit);
  fit();
}

main().catch((error) => notify(`pipeloss could not start (${error}). It needs a browser from 2023 or later.`));
