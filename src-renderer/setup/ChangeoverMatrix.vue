<script setup lang="ts">
import { computed, reactive } from 'vue';
import { inheritedTerms, rulesFor, setChangeover } from '../../src-core/edit/changeover-rules.ts';
import { changeoverTermsLookup } from '../../src-core/model/changeovers.ts';
import { NEVER, type ChangeoverRule, type ChangeoverTerms } from '../../src-core/model/scenario.ts';
import NumberInput from '../parts/inputs/NumberInput.vue';
import { usePreferences } from '../state/window/preferences-store.ts';
import ChangeoverTimeInput from './ChangeoverTimeInput.vue';
import { useSetup } from './use-setup.ts';

/** Hundreds of families would make more fields than a page can hold. */
const PAGE = { from: 16, to: 8 };
const SIDES = ['from', 'to'] as const;

const { families, machine } = defineProps<{
  /** Empty for the pairs that apply on all machines. */
  machine: string;
  families: readonly string[];
  timeLabel: string;
  costLabel: string;
}>();
const preferences = usePreferences();
const { input, change } = useSetup();
const chosenPage = reactive({ from: 0, to: 0 });

const actual = computed(() => changeoverTermsLookup(input.value.changeovers, machine));
const fallback = computed(() => inheritedTerms(input.value.changeovers, machine));
const listed = computed(
  () =>
    new Map(
      rulesFor(input.value.changeovers, machine).map((rule) => [
        `${rule.from.trim()}\n${rule.to.trim()}`,
        rule,
      ]),
    ),
);

function pages(side: 'from' | 'to'): string[][] {
  const size = PAGE[side];
  return Array.from({ length: Math.ceil(families.length / size) }, (_, page) =>
    families.slice(page * size, (page + 1) * size),
  );
}

const shown = (side: 'from' | 'to'): string[] => pages(side).at(chosenPage[side]) ?? pages(side)[0];

const own = (from: string, to: string): ChangeoverRule | undefined =>
  listed.value.get(`${from}\n${to}`);

const isNever = (from: string, to: string): boolean => actual.value(from, to).time === NEVER;

function enter<Part extends keyof ChangeoverTerms>(
  from: string,
  to: string,
  part: Part,
  value: ChangeoverTerms[Part] | null,
): void {
  const changeovers = setChangeover(input.value.changeovers, { from, to, machine }, part, value);
  change(`Changeover from “${from}” to “${to}”${machine && ` on “${machine}”`}`, { changeovers });
}
</script>

<template>
  <div class="row">
    <p class="muted small spacer">
      Each pair has its {{ timeLabel }}, then its {{ costLabel }}. An empty pair takes
      {{ machine ? 'what applies on all machines' : 'the defaults' }}, shown in grey. Type “never”
      as the time where one family must not follow another.
    </p>
    <template v-for="side in SIDES" :key="side">
      <label v-if="families.length > PAGE[side]" class="row">
        Changing {{ side }}
        <select v-model="chosenPage[side]" class="page">
          <option v-for="(names, page) in pages(side)" :key="page" :value="page">
            {{ names[0] }} to {{ names.at(-1) }}
          </option>
        </select>
      </label>
    </template>
  </div>
  <div class="scroller">
    <table class="table">
      <thead>
        <tr>
          <th>From ↓ to →</th>
          <th v-for="to in shown('to')" :key="to" scope="col" class="truncate" :title="to">
            {{ to }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="from in shown('from')" :key="from">
          <th scope="row" class="truncate" :title="from">{{ from }}</th>
          <td v-for="to in shown('to')" :key="to">
            <span v-if="from === to && !own(from, to) && !fallback(from, to).time" class="muted"
              >—</span
            >
            <span v-else class="pair">
              <ChangeoverTimeInput
                :aria-label="`Changeover time from ${from} to ${to}`"
                :value="own(from, to)?.time ?? null"
                :placeholder="fallback(from, to).time.toLocaleString(preferences.locale)"
                @enter="enter(from, to, 'time', $event)"
              />
              <NumberInput
                :readonly="isNever(from, to)"
                :aria-label="`Changeover cost from ${from} to ${to}`"
                :value="isNever(from, to) ? null : (own(from, to)?.cost ?? null)"
                :placeholder="
                  isNever(from, to) ? '' : actual(from, to).cost.toLocaleString(preferences.locale)
                "
                @enter="enter(from, to, 'cost', $event)"
              />
            </span>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.page {
  max-width: 160px;
}

.scroller {
  overflow-x: auto;
}

.table {
  width: auto;
}

.table th {
  max-width: 120px;
  border: 0;
  font-size: var(--text-sm);
  font-weight: 600;
}

.table :is(th, td):not(:first-child) {
  max-width: 114px;
  padding-inline: 3px;
  text-align: center;
}

.pair {
  display: flex;
}

.pair input {
  width: 54px;
  padding-inline: 6px;
  font-weight: 600;
}

.pair input.never {
  padding-inline: 0;
  text-align: center;
}

.pair ::placeholder {
  font-weight: 400;
}

.pair :first-child {
  border-radius: var(--radius) 0 0 var(--radius);
}

.pair :nth-child(2) {
  border-left: 0;
  border-radius: 0 var(--radius) var(--radius) 0;
}

/* A pair that never runs has no cost. Its field stays, as the keyboard is on its way there. */
.pair input:read-only {
  background: var(--surface-muted);
}
</style>
