// These tests install from the registry, and take minutes.
export default {
  test: {
    include: ['installation/*.test.ts'],
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
};
