// Elements. Users' text only ever goes in as a text node.
"use strict";
/* exported byId, element, field, fill, items, sentence */

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLInputElement} */ (document.getElementById(id));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string | false | null | undefined)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  if (children.length > 0) fill(made, ...children);
  return made;
}

/**
 * @param {Element} parent
 * @param {(Node | string | false | null | undefined)[]} children
 */
function fill(parent, ...children) {
  parent.replaceChildren(...children.flatMap((child) => child || []));
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
function field(label, control) {
  return element("div", { className: "field" }, element("label", { htmlFor: control.id }, label), control);
}

/** @param {string} message */
function sentence(message) {
  return message.replaceAll("`", "");
}

/** @param {string[]} messages */
function items(messages) {
  return messages.map((message) => element("li", {}, sentence(message)));
}
