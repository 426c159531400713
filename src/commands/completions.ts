import * as Args from '@oclif/core/args';
import { bashScript } from './completions/bash.js';
import { fishScript } from './completions/fish.js';
import { outlineCommands } from './completions/outline.js';
import { zshScript } from './completions/zsh.js';
import { defineCommand } from './shared/command.js';
import { write } from './shared/output.js';

const scripts = { bash: bashScript, zsh: zshScript, fish: fishScript };

export default defineCommand({
  examples: [
    'hueport completions bash > ~/.local/share/bash-completion/completions/hueport',
    'hueport completions zsh > ~/.zfunc/_hueport',
    'hueport completions fish > ~/.config/fish/completions/hueport.fish',
  ],
  args: {
    shell: Args.string({ required: true, options: Object.keys(scripts), description: 'The shell to complete in.' }),
  },
  flags: {},

  async run({ args }) {
    write(scripts[args.shell as keyof typeof scripts](await outlineCommands()));
  },
});
