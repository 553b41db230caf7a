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

/** Too long to be written into the case, so it stays a file. */
function survey(rise) {
  const rows = Array.from({ length: 6001 }, (_, index) => `${2 * index},${((rise * index) / 6000).toFixed(6)}`);
  return ["distance [m],elevation [m]", ...rows].join("\n");
}

async function climbs(page, rise) {
  await settled(page);
  const { terms } = JSON.parse(await saved(page, "json"));
  assert.ok(Math.abs(terms.gravity_pa / (950 * 9.80665) - rise) < 1e-6);
}

async function open(page, files) {
  const each = Object.entries(files).map(([name, text]) => ({ name, mimeType: "", buffer: Buffer.from(text) }));
  await page.setInputFiles("#open", each);
}

onPage("a case never takes another's file of the same name, in this tab or the next", async (page) => {
  await drop(page, "synthetic.csv", survey(10));
  await textHolds(page, 'file = "synthetic.csv"');
  const text = await page.inputValue("#text");
  await drop(page, "other.toml", text);
  await settled(page, "stale");
  assert.match(await page.textContent("#case-fault"), /synthetic\.csv was not given/);
  await drop(page, "synthetic.csv", survey(20));
  await climbs(page, 20);
  await page.click("#undo");
  await page.click("#undo");
  await climbs(page, 10);

  const next = await page.context().newPage();
  await next.goto(page.url());
  await settled(next);
  await open(next, { "third.toml": `${text}# third`, "synthetic.csv": survey(30) });
  await textHolds(next, "# third");
  await climbs(next, 30);
  await page.reload();
  await climbs(page, 10);
});

onPage("each pump keeps its own curve when files arrive together, or again", async (page) => {
  const curve = (head) => `flow [m3/h],head [m]\n0,${head}\n150,${head - 20}\n300,${head - 70}\n`;
  const pumps = '[[pump]]\ncurve = "a.csv"\n[[pump]]\nat = "6 km"\ncurve = "b.csv"\n';
  await page.fill("#text", (await page.inputValue("#text")) + pumps);
  await open(page, { "a.csv": curve(201), "b.csv": curve(202) });
  await textHolds(page, "0,202");
  await drop(page, "a.csv", curve(203));
  await textHolds(page, "0,203");
  assert.doesNotMatch(await page.inputValue("#text"), /0,201/);
  assert.equal((await agreesWithTheCommand(page)).pumps.length, 2);
});

onPage("cells pasted among a route's points become the route", async (page) => {
  await key(page, "elevation.points").evaluate((points) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "Distance (km)\tElevation (m)\n0\t10\n12\t25\n");
    points.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  });
  await textHolds(page, "Elevation (m)");
  await climbs(page, 15);
});

onPage("work that an example or an undo replaced comes back, even after a reload", async (page) => {
  await key(page, "name").fill("Mine");
  const mine = await page.inputValue("#text");
  await page.selectOption("#examples", "1");
  await page.reload();
  await page.click("#undo");
  assert.equal(await page.inputValue("#text"), mine);
  await page.click("#undo");
  await page.click("#redo");
  assert.equal(await page.inputValue("#text"), mine);
});

onPage("two saves asked for at once both arrive", async (page) => {
  const names = [];
  const both = page.waitForEvent("download", (download) => names.push(download.suggestedFilename()) === 2);
  await page.evaluate(() => ["case", "json"].forEach((what) => document.getElementById(`save-${what}`).click()));
  await both;
  assert.deepEqual(names, ["case.toml", "case.json"]);
});

onPage("the keyboard keeps its place when an entry is removed", async (page) => {
  await page.click('[id="add:segment"]');
  await page.press('[id="remove:segment.1"]', "Enter");
  assert.equal(await page.evaluate(() => document.activeElement.id), "fold:segment");
});

onPage("a fluid or a gas that was switched away from comes back whole", async (page) => {
  for (const [example, ...media] of [
    ["5", "gas", "fluid"],
    ["6", "fluid", "gas"],
  ]) {
    await page.selectOption("#examples", example);
    const before = await agreesWithTheCommand(page);
    for (const medium of media) await page.click(`[id="medium:${medium}"]`);
    assert.deepEqual(await agreesWithTheCommand(page), before);
  }
});

onPage("a fluid in braces takes a temperature", async (page) => {
  await page.fill("#text", 'fluid = { model = "newtonian" }\n');
  await page.locator('[id="add:fluid.at"]').dispatchEvent("click");
  assert.equal(await key(page, "fluid.at.0.temperature").count(), 1);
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
