<script setup lang="ts">
import type { Viewport } from '@hesse/cli/embedded';
import { computed, ref } from 'vue';
import EquationInput from './EquationInput.vue';
import PlaygroundFrame from './PlaygroundFrame.vue';
import { useAnswer } from './use-answer.js';
import { useUrlState } from './use-url-state.js';

const VIEWS: Readonly<Record<string, { title: string; count?: number }>> = {
  bitangents: { title: 'The 28 bitangents' },
  invariants: { title: 'Invariants and flexes' },
  detrep: { title: 'One of the 36 matrices', count: 36 },
  sos: { title: 'One of the 63 sums of squares', count: 63 },
  lmi: { title: 'A linear matrix inequality', count: 8 },
};

const state = useUrlState({
  f: '144*(x^4+y^4)-225*(x^2+y^2)*z^2+350*x^2*y^2+81*z^4',
  view: 'bitangents',
  index: '1',
});
const count = computed(() =>
  Object.hasOwn(VIEWS, state.view) ? VIEWS[state.view].count : undefined,
);

/** While coefficients are dragged, the ranges of the sliders and the window stay as they were. */
const drag = ref<{
  text: string;
  start: readonly number[];
  values: string[];
  viewport: Viewport;
}>();
const dragging = computed(() => (drag.value?.text === state.f ? drag.value : undefined));

const answer = useAnswer(() => ({
  verb: `quartic ${state.view}`,
  input: { f: state.f, index: count.value && Math.min(Number(state.index) || 1, count.value) },
  viewport: dragging.value?.viewport,
}));

const toNumber = (fraction: string): number =>
  fraction
    .split('/')
    .map(Number)
    .reduce((above, below) => above / below);
const monomials = computed(
  () => answer.reply.value.coefficients?.map(([monomial]) => monomial) ?? [],
);
const values = computed(
  () => dragging.value?.values ?? answer.reply.value.coefficients?.map(([, value]) => value) ?? [],
);
const start = computed(() => dragging.value?.start ?? values.value.map(toNumber));
/** A power of ten, so that the dragged coefficients are short decimals. */
const step = computed(
  () => 10 ** Math.round(Math.log10(Math.max(...start.value.map(Math.abs))) - 2.5),
);

function move(place: number, steps: number): void {
  const { drawing } = answer.reply.value;
  const saved = (name: string): string | undefined =>
    typeof drawing === 'string'
      ? new RegExp(`data-${name}="([^"]*)"`).exec(drawing)?.[1]
      : undefined;
  const moved = values.value.with(
    place,
    `${Number((start.value[place] + steps * step.value).toPrecision(12))}`,
  );
  const terms = moved.flatMap((value, k) =>
    value === '0' ? [] : [`${value}*${monomials.value[k]}`.replace(/\*1$/, '')],
  );
  const text = terms.join('+').replaceAll('+-', '-');
  drag.value = {
    text,
    start: start.value,
    values: moved,
    viewport: dragging.value?.viewport ?? { window: saved('window'), chart: saved('chart') },
  };
  state.f = text;
}
</script>

<template>
  <PlaygroundFrame :answer="answer">
    <template #input><EquationInput v-model="state.f" label="Quartic" object="quartic" /></template>
    <label>
      Show
      <select v-model="state.view">
        <option v-for="({ title }, name) in VIEWS" :key="name" :value="name">{{ title }}</option>
      </select>
    </label>
    <label v-if="count">
      Number
      <input
        type="number"
        min="1"
        :max="count"
        :value="state.index"
        @input="state.index = ($event.target as HTMLInputElement).value"
      />
    </label>
    <details>
      <summary>Drag the coefficients</summary>
      <div class="sliders">
        <label v-for="(monomial, k) in monomials" :key="k">
          {{ monomial.replaceAll('*', ' ') }}: {{ Number(toNumber(values[k]).toPrecision(6)) }}
          <input
            type="range"
            min="-200"
            max="200"
            :value="Math.round((toNumber(values[k]) - start[k]) / step)"
            @input="move(k, ($event.target as HTMLInputElement).valueAsNumber)"
          />
        </label>
      </div>
    </details>
  </PlaygroundFrame>
</template>
