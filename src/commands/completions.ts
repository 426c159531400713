import * as Args from '@oclif/core/args';
import * as Flags from '@oclif/core/flags';
import { UsageError } from '../diagnostics/diagnostic.js';
import { chooseFrom } from '../diagnostics/suggest.js';
import { bashScript } from './completions/bash.js';
import { fishScript } from './completions/fish.js';
import { nameLists, namesIn, type ListName } from './completions/names.js';
import { knownNames, outlineCommands } from './completions/outline.js';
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
    shell: Args.string({ options: Object.keys(scripts), description: 'The shell to complete in.' }),
  },
  flags: {
    names: Flags.option({
      options: Object.keys(nameLists) as ListName[],
      helpValue: 'LIST',
      summary: 'Print one list of names instead, as the scripts ask for it.',
    })(),
  },

  async run({ args, flags }) {
    if (flags.names) return write((await namesIn(flags.names)).map((name) => `${name}\n`).join(''));
    if (!args.shell) throw new UsageError('"completions" needs SHELL.', chooseFrom(Object.keys(scripts)));
    write(scripts[args.shell as keyof typeof scripts](await outlineCommands(), await knownNames()));
  },
});
