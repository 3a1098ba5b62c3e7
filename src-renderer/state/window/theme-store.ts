import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { CostPart } from '../../../src-core/model/schedule.ts';
import { useMedia } from '../../ui/use-media.ts';
import { usePreferences } from './preferences-store.ts';

const TOKENS = {
  font: '--font',
  text: '--text',
  textMuted: '--text-muted',
  surface: '--surface',
  surfaceMuted: '--surface-muted',
  border: '--border',
  borderStrong: '--border-strong',
  accent: '--accent',
  accentSoft: '--accent-soft',
  onAccent: '--on-accent',
  danger: '--danger',
  late: '--late',
  early: '--early',
  onTime: '--on-time',
};

const COST_TOKENS: Record<CostPart, string> = {
  base: '--cost-base',
  speedup: '--cost-speedup',
  tardiness: '--cost-tardiness',
  missed: '--cost-missed',
  earliness: '--cost-earliness',
  changeover: '--cost-changeover',
};

/** The design tokens as plain values, since a canvas cannot use CSS variables. */
export type ThemeColours = Record<keyof typeof TOKENS, string> & { cost: Record<CostPart, string> };

function readTokens<Name extends string>(tokens: Record<Name, string>): Record<Name, string> {
  const style = getComputedStyle(document.documentElement);
  const values = { ...tokens };
  for (const name in tokens) values[name] = style.getPropertyValue(tokens[name]).trim();
  return values;
}

function applyTheme(isDark: boolean): ThemeColours {
  document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
  return { ...readTokens(TOKENS), cost: readTokens(COST_TOKENS) };
}

export const useTheme = defineStore('theme', () => {
  const preferences = usePreferences();
  const systemIsDark = useMedia('(prefers-color-scheme: dark)');

  const isDark = computed(() =>
    preferences.theme === 'system' ? systemIsDark.value : preferences.theme === 'dark',
  );
  const colours = shallowRef(applyTheme(isDark.value));
  watch(isDark, (dark) => (colours.value = applyTheme(dark)));

  return { isDark, colours };
});
