import { defineStore } from 'pinia';
import { computed, shallowRef, type WritableComputedRef } from 'vue';
import { z } from 'zod';
import type { RequestOf } from '../../../src-core/contract/api.ts';
import type { SessionInfo } from '../../../src-core/contract/session.ts';
import { call } from '../../bridge/client.ts';
import { regionalLocale } from './regional-locale.ts';

type Json = RequestOf<'preferences.set'>['value'];

export const usePreferences = defineStore('preferences', () => {
  const stored = shallowRef<Record<string, unknown>>({});
  const session = shallowRef<SessionInfo | null>(null);

  async function load(): Promise<void> {
    session.value = await call('session.info', {});
    stored.value = await call('preferences.get', {});
  }

  /** A value kept between sessions. What does not fit the schema gives way to the fallback. */
  function remembered<Value extends Json>(
    key: string,
    schema: z.ZodType<Value>,
    fallback: NoInfer<Value>,
  ): WritableComputedRef<Value> {
    const raw = computed(() => stored.value[key]);
    return computed({
      get: () => schema.safeParse(raw.value).data ?? fallback,
      set: (value) => {
        stored.value = { ...stored.value, [key]: value };
        // A preference that cannot be stored still holds for this session, and is not worth an alarm.
        call('preferences.set', { key, value }).catch(console.warn);
      },
    });
  }

  const theme = remembered('theme', z.enum(['system', 'light', 'dark']), 'system');
  /** Empty follows the system. */
  const chosenLocale = remembered('locale', z.string().regex(/^[a-z]{2}-[A-Z]{2}$/), '');
  const locale = computed(
    () =>
      chosenLocale.value ||
      regionalLocale(session.value?.regionalFormat ?? '') ||
      new Intl.NumberFormat().resolvedOptions().locale,
  );

  return { session, theme, chosenLocale, locale, load, remembered };
});
