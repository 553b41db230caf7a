// Plots that show their values under the pointer, or as the arrow keys walk along them.
"use strict";
/* exported plotElements */
/* global element */

/** @param {Plot[]} plots */
function plotElements(plots) {
  return plots.map(({ title, svg, spots }) => {
    // The engine escapes all text in its SVG.
    const image = element("div", { innerHTML: svg, ariaHidden: "true" });
    const [dot, tip] = [element("i", { className: "dot" }), element("output", { className: "tip" })];
    const figure = element("figure", { tabIndex: 0, ariaLabel: `Plot: ${title}` }, image, dot, tip);
    const scale = () => image.clientWidth / Number(image.firstElementChild?.getAttribute("width"));
    let current = 0;

    /** @param {number} index */
    const show = (index) => {
      const spot = spots[index];
      if (!spot) return;
      current = index;
      const [x, y] = [spot[0][0] * scale(), spot[0][1] * scale()];
      tip.textContent = spot[1];
      figure.classList.add("pointed");
      Object.assign(dot.style, { left: `${x}px`, top: `${y}px` });
      const left = x > image.clientWidth / 2 ? Math.max(0, x - 12 - tip.offsetWidth) : x + 12;
      Object.assign(tip.style, { left: `${left}px`, top: `${Math.max(0, y - 10 - tip.offsetHeight)}px` });
    };

    figure.onpointerdown = figure.onpointermove = (event) => {
      const box = image.getBoundingClientRect();
      const [x, y] = [(event.clientX - box.left) / scale(), (event.clientY - box.top) / scale()];
      const distances = spots.map(([pixel]) => Math.hypot(2 * (pixel[0] - x), pixel[1] - y));
      show(distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity)));
    };
    figure.onkeydown = (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!step) return;
      event.preventDefault();
      show((current + step * (event.shiftKey ? 10 : 1) + 10 * spots.length) % spots.length);
    };
    figure.onblur = () => figure.classList.remove("pointed");
    figure.onpointerleave = (event) => event.pointerType === "mouse" && figure.classList.remove("pointed");
    return figure;
  });
}
