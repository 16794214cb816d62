<script setup lang="ts">
import type { Scene } from '@hesse/plot';
import { onBeforeUnmount, onMounted, ref, shallowRef, watchEffect } from 'vue';
import type { View } from './three-view.js';

const props = defineProps<{ scene: Scene }>();
const canvas = ref<HTMLCanvasElement>();
const view = shallowRef<View>();
const drawn = ref<string[]>([]);
const isUnsupported = ref(false);

onMounted(async () => {
  const { createView } = await import('./three-view.js');
  try {
    view.value = canvas.value && createView(canvas.value);
  } catch {
    isUnsupported.value = true;
  }
});
watchEffect(() => (drawn.value = view.value?.show(props.scene) ?? []));
onBeforeUnmount(() => view.value?.dispose());

const KEYS: Readonly<Record<string, readonly [number, number, number]>> = {
  ArrowLeft: [-0.12, 0, 1],
  ArrowRight: [0.12, 0, 1],
  ArrowUp: [0, -0.12, 1],
  ArrowDown: [0, 0.12, 1],
  '+': [0, 0, 1.1],
  '-': [0, 0, 0.9],
};

function press(event: KeyboardEvent): void {
  if (!Object.hasOwn(KEYS, event.key)) return;
  event.preventDefault();
  view.value?.move(...KEYS[event.key]);
}

const count = (kind: string): number => drawn.value.filter((other) => other === kind).length;
</script>

<template>
  <canvas
    ref="canvas"
    tabindex="0"
    role="img"
    :aria-label="scene.title"
    :data-surfaces="count('surface')"
    :data-curves="count('curve')"
    :data-points="count('point')"
    @keydown="press"
  />
  <small v-if="isUnsupported">This browser has no WebGL.</small>
  <small v-else
    >{{ scene.title }}. Drag or use the arrow keys to turn; scroll, + or − to zoom.</small
  >
</template>
