// The form, drawn from the engine's list of keys, and an error at its field.
"use strict";
/* exported choiceLists, drawForm, showAtField, tablesNamed */
/* global byId, element, field, fill, sentence */

/**
 * Whether the user left each fold open, by its id.
 * @type {Map<string, boolean>}
 */
const folds = new Map();

/**
 * @param {FormNode[]} form
 * @param {FormActions} actions
 */
function drawForm(form, actions) {
  const focused = document.activeElement?.id ?? "";
  fill(byId("form"), ...form.map((node) => nodeElement(node, actions)));
  if (!focused.includes(":")) return;
  // A button that is gone hands the focus to its list or section, so that the keyboard keeps its place.
  const path = focused.slice(focused.indexOf(":") + 1);
  const heirs = [focused, `fold:${path}`, `fold:${path.replace(/\.[^.]*$/, "")}`, `file:${path}`];
  const heir = heirs.map((id) => document.getElementById(id)).find(Boolean);
  heir?.focus({ preventScroll: heir.id === focused });
}

/**
 * The keys of the tables that were written into the case from a file of this name.
 * @param {string} file
 */
function tablesNamed(file) {
  const holders = [.../** @type {NodeListOf<HTMLElement>} */ (byId("form").querySelectorAll("[data-target]"))];
  const paths = holders.map(({ dataset }) => dataset.target ?? "");
  return paths.filter((path) => path !== "fluid" && byId(`key:${path}.name`)?.value === file);
}

/**
 * @param {string} id
 * @param {string} title
 * @param {boolean} isOpen
 * @param {(Node | false)[]} children
 */
function fold(id, title, isOpen, ...children) {
  const summary = element("summary", { id: `fold:${id}` }, title);
  const details = element("details", { open: folds.get(id) ?? isOpen }, summary, ...children);
  summary.onclick = () => folds.set(id, !details.open);
  return details;
}

/**
 * @param {string} id
 * @param {string} label
 * @param {() => void} onclick
 */
function button(id, label, onclick) {
  return element("button", { id, type: "button", onclick }, label);
}

/**
 * @param {FormNode} node
 * @param {FormActions} actions
 * @returns {HTMLElement}
 */
function nodeElement(node, actions) {
  const { path, label, entries, children } = node;
  // A route's points are part of the route, and what arrives there replaces all of it.
  const table = path === "elevation.points" ? "elevation" : node.takesFile && path;
  const intake = table === path && intakeElement(node, actions);
  const help = element("p", { className: "about" }, node.help);
  let made;
  if (entries) {
    const noun = label === "At" ? "temperature" : label.toLowerCase().replace(/s$/, "");
    const sets = entries.map((nodes, index) => {
      const [entry, name] = [`${path}.${index}`, `${noun} ${index + 1}`];
      const remove = button(`remove:${entry}`, `Remove ${name}`, () => actions.change({ remove: entry }));
      const set = element("fieldset", {}, element("legend", {}, name), ...members(entry, nodes, actions), remove);
      set.dataset.path = entry;
      return set;
    });
    const rest = (node.count ?? 0) - entries.length;
    const note = rest > 0 && element("p", { className: "about" }, `${rest} more are in the case's text.`);
    const add = button(`add:${path}`, `Add a ${noun}`, () => actions.change({ push: path }));
    made = fold(path, label === "At" ? "By temperature" : label, node.isGiven, help, ...sets, note, add);
  } else if (children) {
    const other = { fluid: "gas", gas: "fluid" }[path];
    const words = other === "gas" ? "Make it a gas line" : "Make it a liquid line";
    const swap = !!other && button(`medium:${other}`, words, () => actions.change({ medium: other }));
    const clear = node.takesFile && node.isGiven && !other;
    const remove = clear && button(`remove:${path}`, "Remove this table", () => actions.change({ remove: path }));
    made = fold(
      path,
      label,
      node.isGiven || path === "flow",
      help,
      intake,
      ...members(path, children, actions),
      swap,
      remove,
    );
  } else {
    made = fieldElement(node, actions);
    if (table) made.onpaste = (event) => pasteInField(event, table, actions);
    if (intake) made.append(intake);
  }
  made.dataset.path = path;
  if (table === path) made.dataset.target = path;
  return made;
}

/**
 * @param {string} path
 * @param {FormNode[]} nodes
 * @param {FormActions} actions
 */
function members(path, nodes, actions) {
  /** @param {boolean} isUsual */
  const made = (isUsual) => nodes.filter((node) => node.isUsual === isUsual).map((node) => nodeElement(node, actions));
  const more = made(false);
  const folded = more.length > 0 && fold(`${path}+`, "More keys", false, ...more);
  if (folded) folded.className = "more";
  return [...made(true), folded];
}

/**
 * @param {FormNode} node
 * @param {FormActions} actions
 */
function fieldElement({ path, label, help, value = "", hint = "", choices = [], isLong }, actions) {
  const id = `key:${path}`;
  const typing = { id, value, placeholder: hint, spellcheck: false, autocapitalize: "off" };
  const options = [...new Set(["", ...choices, value])].map(
    (choice) => new Option(choice || `(${hint})`, choice, false, choice === value),
  );
  const control = choices.length
    ? element("select", { id }, ...options)
    : element(isLong ? "textarea" : "input", { ...typing, autocomplete: "off" });
  control.oninput = () => actions.change({ set: [path, control.value] });
  control.setAttribute("aria-describedby", `help:${path}`);
  const made = field(label, control);
  made.append(element("small", { id: `help:${path}` }, help));
  return made;
}

/**
 * @param {string} text
 * @param {string} path
 * @param {FormActions} actions
 */
function takeCells(text, path, actions) {
  if (text.trim()) actions.take(new File([text], `pasted-${path.replaceAll(".", "-")}.txt`), path);
}

/**
 * A field that takes rows as TOML takes a spreadsheet's cells too.
 * @param {ClipboardEvent} event
 * @param {string} table
 * @param {FormActions} actions
 */
function pasteInField(event, table, actions) {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (event.defaultPrevented || !text.trim().includes("\n") || /^\s*[[{]/.test(text)) return;
  event.preventDefault();
  takeCells(text, table, actions);
}

/**
 * Where a table is chosen, dropped or pasted.
 * @param {FormNode} node
 * @param {FormActions} actions
 */
function intakeElement({ path }, actions) {
  const names = { fluid: "rheometer file or assay", elevation: "route", curve: "pump curve" };
  const what = Object.entries(names).find(([key]) => path.endsWith(key))?.[1] ?? "table";
  const picker = element("input", { id: `file:${path}`, type: "file", className: "unseen" });
  picker.onchange = () => {
    if (picker.files?.[0]) actions.take(picker.files[0], path);
    picker.value = "";
  };
  const cells = element("textarea", {
    id: `paste:${path}`,
    rows: 1,
    placeholder: "or paste cells, with their headers",
  });
  cells.ariaLabel = `Paste a ${what} from a spreadsheet`;
  cells.onpaste = (event) => {
    event.preventDefault();
    takeCells(event.clipboardData?.getData("text/plain") ?? "", path, actions);
  };
  cells.onchange = () => takeCells(cells.value, path, actions);
  return element("div", { className: "intake" }, element("label", {}, picker, `Drop or choose a ${what}`), cells);
}

/**
 * Lists to pick a table's columns or a unit from.
 * @param {string} id
 * @param {Choice} choice
 * @param {(setting: "column" | "unit", column: string, value: string) => void} pick
 */
function choiceLists(id, { columns, headers, units }, pick) {
  const setting = units.length ? "unit" : "column";
  return columns.map((column) => {
    const options = units.length
      ? units.map((unit) => new Option(unit, unit))
      : headers.map((header, index) => new Option(`${index + 1}: ${header || "no header"}`, `#${index + 1}`));
    const list = element("select", { id: `${id}-${setting}-${column}` }, new Option("Choose…", ""), ...options);
    list.onchange = () => list.value && pick(setting, column, list.value);
    return field(`${units.length ? "Unit" : "Column"} of ${column.replaceAll("_", " ")}`, list);
  });
}

/**
 * Shows a fault at its field, or at the nearest group that holds it.
 * @param {Fault | undefined} fault
 * @param {FormActions} actions
 */
function showAtField(fault, actions) {
  document.getElementById("field-fault")?.remove();
  for (const control of byId("form").querySelectorAll("[aria-invalid]")) control.removeAttribute("aria-invalid");
  if (!fault?.at) return;
  // A list of one may be written without its index.
  /** @param {string} path */
  const plain = (path) => path.replace(/\.0(?=\.|$)/g, "");
  const [path, message] = fault.at;
  const holders = [.../** @type {NodeListOf<HTMLElement>} */ (byId("form").querySelectorAll("[data-path]"))];
  const holder = holders.findLast(({ dataset }) => `${plain(path)}.`.startsWith(`${plain(dataset.path ?? "")}.`));
  if (!holder) return;
  const table = /** @type {HTMLElement | null} */ (holder.closest("[data-target]"))?.dataset.target;
  const lists = choiceLists(
    "table",
    fault.choice ?? { columns: [], headers: [], units: [] },
    (setting, column, value) => actions.change({ set: [`${table}.${setting}.${column}`, value] }),
  );
  const note = element("div", { id: "field-fault", className: "fault" }, sentence(message), ...lists);
  const control = document.getElementById(`key:${holder.dataset.path}`);
  control?.setAttribute("aria-invalid", "true");
  control?.setAttribute("aria-errormessage", note.id);
  (control ?? holder.firstElementChild)?.after(note);
  for (let outer = note.closest("details"); outer; outer = outer.parentElement?.closest("details") ?? null) {
    outer.open = true;
  }
}
