// A report holds these functions as their source text, so each must stand alone: no imports, no shared helpers.

/** Makes every "Save as SVG" button work, and unfolds all tables for printing. */
export function enablePage(): void {
  document.addEventListener("click", ({ target }) => {
    const name = target instanceof HTMLElement ? target.dataset.save : undefined;
    const svg = name === undefined ? null : (target as HTMLElement).closest("figure")?.querySelector("svg");
    if (!svg) return;
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }));
    link.download = `${name}.svg`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  });
  addEventListener("beforeprint", () => {
    for (const details of document.querySelectorAll("details")) details.open = true;
  });
}

/** Shows the plots of the chosen scenario and target, or else the note on those that are left out. */
export function enableChooser(): void {
  const menus = [...document.querySelectorAll<HTMLSelectElement>(".chooser select")];
  const sections = [...document.querySelectorAll<HTMLElement>(".selection")];
  const show = (): void => {
    const chosen = sections.find(({ dataset }) => menus.every(({ name, value }) => dataset[name] === value));
    for (const section of sections) section.hidden = section !== (chosen ?? sections.at(-1));
  };
  for (const menu of menus) menu.addEventListener("change", show);
  addEventListener("pageshow", show);
}
