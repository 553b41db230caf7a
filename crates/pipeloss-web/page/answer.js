// The answer and the sweep. One that no longer matches the case stays, marked as stale.
"use strict";
/* exported drawAnswer, drawSweep, notify */
/* global byId, element, fill, items, plotElements, sentence */

/** @param {Reply<Solved>} reply */
function drawAnswer(reply) {
  document.body.dataset.answer = reply.fault ? "stale" : "current";
  byId("case-fault").textContent = sentence(reply.fault?.message ?? "");
  if (reply.fault) return;
  const readings = reply.readings.map(([name, value]) => {
    const [, amount, band] = /^([^(]*)(.*)$/.exec(value) ?? [];
    return element("p", {}, element("span", {}, name), " ", element("strong", {}, amount), element("small", {}, band));
  });
  const [status, finding] = reply.verdict ?? ["", ""];
  const count = reply.warnings.length;
  const flags = [
    element("span", { id: "verdict", className: `flag ${status}` }, finding),
    count > 0 && element("span", { className: "flag marginal" }, count > 1 ? `${count} warnings` : "1 warning"),
  ];
  fill(byId("readings"), ...readings, element("div", {}, ...flags));
  fill(byId("warnings"), ...items(reply.warnings));
  // The engine escapes all text in its tables.
  byId("summary").innerHTML = reply.summary;
  byId("details").innerHTML = reply.details;
  fill(byId("plots"), ...plotElements(reply.plots));
}

/** @param {Reply<Solved> | null} reply none if nothing is swept */
function drawSweep(reply) {
  byId("sweep-fault").textContent = sentence(reply?.fault?.message ?? "");
  byId("sweep-result").classList.toggle("stale", Boolean(reply?.fault));
  byId("save-sweep").disabled = !reply || Boolean(reply.fault);
  if (!reply) return fill(byId("sweep-result"));
  if (reply.fault) return;
  fill(
    byId("sweep-result"),
    element("ul", { className: "warnings" }, ...items(reply.warnings)),
    ...plotElements(reply.plots),
    element("div", { className: "tables", innerHTML: reply.details }),
  );
}

/** @param {string} message a notice about a file or a save; blank to clear it */
function notify(message) {
  byId("notice-text").textContent = sentence(message);
  byId("notice").hidden = !message;
}
