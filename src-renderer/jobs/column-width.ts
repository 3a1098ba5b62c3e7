const PADDING = 19;

/** The width of a column that fits this text, whatever the system's font and the locale. */
export function widthFor(text: string, weight: 400 | 600 = 400): number {
  const probe = document.createElement('span');
  probe.textContent = text;
  probe.style.cssText = `position: absolute; white-space: pre; font-size: 12px; font-weight: ${weight}; font-variant-numeric: tabular-nums`;
  document.body.append(probe);
  const width = probe.offsetWidth;
  probe.remove();
  return width + PADDING;
}

/** One of the longest, passing over the odd outlier, which is not worth a wide column. */
export function longText(texts: readonly string[]): string {
  return texts.toSorted((a, b) => b.length - a.length).at(texts.length / 20) ?? '';
}
