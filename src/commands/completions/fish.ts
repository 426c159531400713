import type { FlagOutline, Outline } from './outline.js';

const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

function valueOptions(value: FlagOutline['value']): string {
  if (value === undefined) return '';
  if (value === 'path') return ' -r -F';
  return value === 'text' ? ' -x' : ` -x -a ${quote(value.join(' '))}`;
}

const flagOptions = ({ name, char, summary, value }: FlagOutline): string =>
  `-l ${name}${char ? ` -s ${char}` : ''}${valueOptions(value)} -d ${quote(summary)}`;

function rules({ id, flags, words, takesPaths }: Outline): string[] {
  const rule = (test: string, options: string): string =>
    `complete -c hueport -n ${quote(`${test} "${id}"`)} ${options}`;
  return [
    ...(takesPaths ? [] : [rule('__hueport_in', '-f')]),
    ...words.map(({ name, summary }) => rule('__hueport_after', `-a ${name} -d ${quote(summary)}`)),
    ...flags.map((flag) => rule('__hueport_in', flagOptions(flag))),
  ];
}

export const fishScript = (outlines: Outline[]): string => `# hueport completions for fish
function __hueport_after
    set -l typed (commandline -opc)[2..-1]
    test "$typed" = "$argv"
end
function __hueport_in
    set -l typed (commandline -opc)[2..-1]
    for id in ${outlines.flatMap(({ id }) => (id ? quote(id) : [])).join(' ')}
        if string match -q -- "$id *" "$typed "
            test "$id" = "$argv"
            return
        end
    end
    test -z "$argv"
end
${outlines.flatMap(rules).join('\n')}
complete -c spex-convert -w 'hueport convert'
`;
