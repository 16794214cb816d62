<script setup lang="ts">
import { ref, watchEffect } from 'vue';

const props = defineProps<{ svg: string }>();
const holder = ref<HTMLElement>();

// The document comes from @hesse/plot, which escapes every text in it.
watchEffect(() =>
  holder.value?.replaceChildren(
    new DOMParser().parseFromString(props.svg, 'image/svg+xml').documentElement,
  ),
);
</script>

<template>
  <div ref="holder" class="plane" />
</template>
