import * as Flags from '@oclif/core/flags';

export const configFlag = {
  config: Flags.string({
    char: 'c',
    helpValue: 'FILE',
    summary: "The config to use. Default: hueport's, else Spex's.",
  }),
};
