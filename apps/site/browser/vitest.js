// These tests need the built site and Chromium, so `npm test` leaves them out.
export default {
  test: {
    include: ['browser/*.test.ts'],
    // No test asserts on time: these only end a run that hangs.
    testTimeout: 300_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 90_000 } },
    maxWorkers: 1,
  },
};
