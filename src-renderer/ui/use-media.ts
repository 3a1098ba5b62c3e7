import { onScopeDispose, shallowRef, type Ref } from 'vue';

/** Whether a media query holds, for as long as the calling component lives. */
export function useMedia(condition: string): Readonly<Ref<boolean>> {
  const query = matchMedia(condition);
  const matches = shallowRef(query.matches);
  const update = (): void => void (matches.value = query.matches);
  query.addEventListener('change', update);
  onScopeDispose(() => query.removeEventListener('change', update));
  return matches;
}
