const MIB = 1024 * 1024;

export const limits = {
  fileBytes: 16 * MIB,
  depth: 100,
  outputBytes: 64 * MIB,
  loopPasses: 1_000_000,
  imagePixels: 250_000_000,
} as const;
