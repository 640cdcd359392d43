// Headless Chromium for tests of pages: the system's own, or the program that SURVEYSIM_CHROMIUM names.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, test } from "vitest";

const onPath = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
  (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
);
const executablePath = (process.env.SURVEYSIM_CHROMIUM ? [process.env.SURVEYSIM_CHROMIUM] : onPath).find(existsSync);

/** A suite that needs Chromium. Without it the suite is skipped, and says so; under CI=true it fails. */
export function describeWithChromium(title, suite) {
  describe(`${title}`, () => {
    if (executablePath) return suite();
    const reason = "it needs Chromium: install it, or set SURVEYSIM_CHROMIUM to its program";
    if (process.env.CI === "true") {
      return test("has a browser", () => Promise.reject(new Error(`Cannot run: ${reason}.`)));
    }
    process.stderr.write(`Skipped "${title}": ${reason}.\n`);
    test.skip("needs Chromium", () => {});
  });
}

export async function launchChromium() {
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath });
}

/**
 * Opens a page. `faults` gathers script errors, alerts, and requests beyond the address's own origin, which are also
 * stopped. Questions are answered with yes.
 */
export async function openPage(browser, url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 900 }, ...options });
  page.setDefaultTimeout(120_000);
  const faults = [];
  const own = url.startsWith("file:") ? url : `${new URL(url).origin}/`;
  await page.route(
    ({ href }) => !href.startsWith(own),
    (route) => faults.push(`request for ${route.request().url()}`) && route.abort(),
  );
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
  page.on("dialog", (dialog) => {
    if (dialog.type() !== "confirm") faults.push(`${dialog.type()}: ${dialog.message()}`);
    return dialog.accept();
  });
  await page.goto(url);
  return { page, faults };
}

/** The texts in a page's visible plots that overlap another, leave their picture, or are drawn below 9 pixels. */
export function unreadableLabels(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll("figure svg")].flatMap((svg) => {
      const frame = svg.getBoundingClientRect();
      const zoom = frame.width / svg.viewBox.baseVal.width;
      const labels = [...svg.querySelectorAll("text")]
        .filter((text) => text.getAttribute("opacity") !== "0" && text.getBoundingClientRect().width > 0)
        .map((text) => ({ text, box: text.getBoundingClientRect() }));
      const shared = (a, b, from, to) => Math.min(a[to], b[to]) - Math.max(a[from], b[from]);
      return labels.flatMap(({ text, box }, k) => {
        const name = `${svg.closest("figure").dataset.plot}: ${text.textContent}`;
        const other = labels
          .slice(0, k)
          .find(
            (label) => shared(box, label.box, "left", "right") > 0.5 && shared(box, label.box, "top", "bottom") > 2,
          );
        if (other) return [`${name} overlaps ${other.text.textContent}`];
        if (shared(box, frame, "left", "right") < box.width - 1) return [`${name} is cut`];
        if (shared(box, frame, "top", "bottom") < box.height - 1) return [`${name} is cut`];
        return zoom * Number.parseFloat(text.getAttribute("font-size")) < 9 ? [`${name} is too small`] : [];
      });
    }),
  );
}
