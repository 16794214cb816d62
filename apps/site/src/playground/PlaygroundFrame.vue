<script setup lang="ts">
import { computed, ref } from 'vue';
import PlaneView from './PlaneView.vue';
import SpaceView from './SpaceView.vue';
import type { LiveAnswer } from './use-answer.js';

const { answer } = defineProps<{ answer: LiveAnswer }>();
const reply = computed(() => answer.reply.value);
const figure = ref<HTMLElement>();
const note = ref('');

async function copy(format: 'json' | 'latex'): Promise<void> {
  try {
    await navigator.clipboard.writeText(reply.value[format] ?? '');
    note.value = 'Copied.';
  } catch {
    note.value = 'This browser did not allow copying.';
  }
  setTimeout(() => (note.value = ''), 2000);
}

function savePicture(): void {
  const { drawing } = reply.value;
  const link = document.createElement('a');
  link.download = typeof drawing === 'string' ? 'hesse.svg' : 'hesse.png';
  link.href =
    typeof drawing === 'string'
      ? `data:image/svg+xml,${encodeURIComponent(drawing)}`
      : (figure.value?.querySelector('canvas')?.toDataURL() ?? '');
  link.click();
}
</script>

<template>
  <div class="playground" :aria-busy="answer.busy.value">
    <div class="controls">
      <slot name="input" />
      <pre v-if="reply.error" class="error" role="alert">{{ reply.error.message }}</pre>
      <slot />
    </div>
    <div ref="figure" :class="{ stale: reply.error && reply.text }">
      <PlaneView v-if="typeof reply.drawing === 'string'" :svg="reply.drawing" />
      <SpaceView v-else-if="reply.drawing" :scene="reply.drawing" />
    </div>
    <div>
      <div class="actions">
        <button :disabled="!reply.text || !!reply.error" @click="copy('latex')">Copy LaTeX</button>
        <button :disabled="!reply.text || !!reply.error" @click="copy('json')">Copy JSON</button>
        <button :disabled="!reply.drawing" @click="savePicture">Save picture</button>
        <button :disabled="!answer.busy.value" @click="answer.cancel">Cancel</button>
        <small role="status">{{ answer.busy.value ? 'Working…' : note }}</small>
      </div>
      <pre
        v-if="reply.text"
        class="output"
        :class="{ stale: reply.error }"
        tabindex="0"
        aria-label="Result"
        >{{ reply.text }}</pre>
    </div>
  </div>
</template>
