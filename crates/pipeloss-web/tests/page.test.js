import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import { agreesWithTheCommand, command, drop, key, onPage, save, saved, settled, textHolds } from "./browser.js";

const RATES = [1, 3, 10, 30, 100, 300, 1000];
const stress = (rate) => 2 + 0.5 * rate ** 0.6;
const words = (text) => text.replace(/\s+/g, " ").trim();

onPage("it opens on the case of init, worded as the command words it", async (page) => {
  assert.equal(await page.inputValue("#text"), command("init", "-"));
  const printed = command("line", await save(page, "case")).split("\n");
  const shown = await page.locator("#readings p").first().textContent();
  assert.equal(words(shown), words(printed.find((line) => line.startsWith("Pressure drop"))));
});

onPage("every example gives the command's JSON", async (page) => {
  const count = (await page.locator("#examples option").count()) - 1;
  assert.ok(count >= 5);
  for (let index = 0; index < count; index++) {
    await page.selectOption("#examples", String(index));
    await agreesWithTheCommand(page);
  }
});

onPage("the form and the text follow each other, and keep every comment", async (page) => {
  const before = await page.inputValue("#text");
  await key(page, "segment.0.diameter").fill("");
  await key(page, "segment.0.diameter").pressSequentially("14 in");
  assert.equal(await page.inputValue("#text"), before.replace('\ndiameter = "12 in"', '\ndiameter = "14 in"'));
  await page.fill("#text", before.replace('\nlength = "12 km"', '\nlength = "9 km"'));
  assert.equal(await key(page, "segment.0.length").inputValue(), "9 km");
  await key(page, "fluid.model").selectOption("power-law");
  await textHolds(page, '# yield_stress = "4 Pa"');
  assert.equal((await agreesWithTheCommand(page)).segments[0].length_m, 9000);
});

onPage("an error shows at its field, and the last answer stays as stale", async (page) => {
  const good = await page.textContent("#readings");
  await key(page, "segment.0.length").fill("12 psi");
  await settled(page, "stale");
  assert.match(await page.textContent('[data-path="segment.0.length"] .fault'), /psi/);
  assert.equal(await page.textContent("#readings"), good);
  assert.ok(await page.isVisible("#stale"));
  await page.click("#undo");
  await settled(page);
  assert.equal(await page.locator("#field-fault").count(), 0);
});

onPage("a dropped flow curve is fitted and becomes the fluid, and its name stays text", async (page) => {
  const name = "<script>alert(1)</script><img src=x onerror=alert(2)>";
  const rows = RATES.map((rate) => `${name},${rate},${stress(rate)}`);
  await drop(page, "<b>synthetic.csv", ["sample,shear rate [1/s],shear stress [Pa]", ...rows].join("\n"));
  await page.click(".fluids button:has-text('herschel-bulkley')");
  assert.ok(Math.abs(parseFloat(await key(page, "fluid.yield_stress").inputValue()) - 2) < 1e-6);
  assert.equal(await key(page, "fluid.density").inputValue(), "950 kg/m3");
  assert.equal((await agreesWithTheCommand(page)).synthetic, true);
  assert.ok((await page.textContent("#summary")).includes(name));
  assert.equal(await page.locator("main script, main img, main b").count(), 0);
  assert.doesNotMatch(await saved(page, "report"), /<script|<img/);
});

onPage("an ambiguous file's columns and units are picked from lists", async (page) => {
  await drop(page, "synthetic.csv", ["a,b", ...RATES.map((rate) => `${rate},${stress(rate)}`)].join("\n"));
  const answers = {
    "column-shear_rate": "#1",
    "column-shear_stress": "#2",
    "unit-shear_rate": "1/s",
    "unit-shear_stress": "Pa",
  };
  for (let asked = 0; asked < 5; asked++) {
    const next = await page.waitForSelector("#fit-result select, .fluids");
    const id = await next.getAttribute("id");
    if (!id) break;
    await next.selectOption(answers[id.slice(4)]);
  }
  assert.match(await page.locator(".fluids button").first().textContent(), /herschel-bulkley/);
});

onPage("a pasted route and a dropped pump curve are saved within the case", async (page) => {
  await page.click('[id="fold:elevation"]');
  await page.locator('[id="paste:elevation"]').evaluate((cells) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Distance (km)\tElevation\r\n0\t10\r\n6\t40,5\r\n12\t25\r\n");
    cells.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  });
  await page.selectOption("#table-unit-elevation", "m");
  await drop(page, "pump.csv", "Capacity [m3/h],Total head [m],eff [%]\n0,300,0\n150,260,70\n300,150,60\n");
  await textHolds(page, "Total head");
  const json = await agreesWithTheCommand(page);
  assert.equal(json.pumps.length, 1);
  assert.ok(Math.abs(json.terms.gravity_pa / (950 * 9.80665 * 15) - 1) < 1e-9);
});

onPage("a long table is saved beside the case, and a reload loses neither", async (page) => {
  const rows = Array.from({ length: 6001 }, (_, index) => `${2 * index},${(20 * Math.sin(index / 500)).toFixed(4)}`);
  await drop(page, "synthetic-survey.csv", ["distance [m],elevation [m]", ...rows].join("\n"));
  await textHolds(page, 'file = "synthetic-survey.csv"');
  await page.selectOption("#units", "field");
  await key(page, "flow.rate").fill("15000 bbl/d");
  await settled(page);
  const [text, readings] = [await page.inputValue("#text"), await page.textContent("#readings")];
  assert.match(readings, /psi/);
  await page.reload();
  await settled(page);
  assert.deepEqual([await page.inputValue("#text"), await page.textContent("#readings")], [text, readings]);
  const archive = await save(page, "case");
  assert.ok(archive.endsWith(".zip") && readFileSync(archive).includes("synthetic-survey.csv"));
});

onPage("a sweep is plotted with values under the pointer, and a long one gives way", async (page) => {
  await page.selectOption("#examples", "2");
  await page.fill("#sweep-flow", "50 m3/h..250 m3/h:100000");
  await page.waitForSelector("#sweep-progress:not([hidden])");
  await page.fill("#sweep-flow", "100 m3/h..200 m3/h:5");
  await page.locator("#sweep-result:not(.stale) figure").hover();
  assert.match(await page.textContent("#sweep-result .tip"), /flow \[m3\/h\]: .*\d/);
  const expected = command("line", await save(page, "case"), "--sweep-flow", "100 m3/h..200 m3/h:5", "--format", "csv");
  assert.equal(await saved(page, "sweep"), expected);
});

onPage("a file past the limit is refused unread", async (page) => {
  await drop(page, "huge.csv", 70e6);
  assert.match(await page.textContent("#notice:not([hidden])"), /huge\.csv.*64 MB/);
});

onPage(
  "on a phone nothing runs off the screen, and every field has a label",
  async (page) => {
    for (const pane of ["form", "text", "result"]) {
      await page.click(`#panes [value="${pane}"]`);
      const overflow = await page.evaluate(
        (id) => document.getElementById(id).scrollWidth - innerWidth,
        `${pane}-pane`,
      );
      assert.ok(overflow <= 0, pane);
    }
    const unlabelled = await page.$$eval("input, select, textarea", (controls) =>
      controls.filter((control) => !control.labels.length && !control.ariaLabel).map((control) => control.id),
    );
    assert.deepEqual(unlabelled, []);
  },
  { width: 375, height: 700 },
);
