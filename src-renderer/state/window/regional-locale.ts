/** A language, perhaps a script, and perhaps a region. */
const LOCALE = /^([a-z]{2,3})(?:[-_][A-Z][a-z]{3})?(?:[-_]([A-Z]{2}|\d{3}))?(?![a-z])/;
/** How macOS names a region that the language does not come in. */
const REGION_OVERRIDE = /[@;-]rg[=-]([a-z]{2})/i;

/** The locale that writes numbers and dates as the system's regional format does, if it names one. */
export function regionalLocale(regionalFormat: string): string | null {
  const [, language, ownRegion] = LOCALE.exec(regionalFormat) ?? [];
  if (!language) return null;
  const region = REGION_OVERRIDE.exec(regionalFormat)?.[1].toUpperCase() ?? ownRegion;
  if (!region) return Intl.NumberFormat.supportedLocalesOf(language).at(0) ?? null;
  // Intl would give English in a region that it lacks American dates. The region's own language is nearer.
  const local = new Intl.Locale('und', { region }).maximize().language;
  const candidates = [`${language}-${region}`, `${local}-${region}`];
  return (
    candidates.find((tag) => new Intl.NumberFormat(tag).resolvedOptions().locale === tag) ??
    Intl.NumberFormat.supportedLocalesOf(candidates.toReversed()).at(0) ??
    null
  );
}
