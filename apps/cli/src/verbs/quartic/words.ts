import type { RealType } from '@hesse/quartics';

export const REAL_TYPE_WORDS: Readonly<Record<RealType, string>> = {
  'four-ovals': 'four ovals',
  'three-ovals': 'three ovals',
  'two-ovals': 'two ovals side by side',
  'one-oval': 'one oval',
  'nested-ovals': 'two nested ovals',
  empty: 'no real points',
};
