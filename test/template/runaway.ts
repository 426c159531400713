export const times = (count, body) => `{{#each range(0, ${count}) as i}}${body}{{/each}}`;
const doubled = (count, start, step) => `{{#set a = ${start}}}${times(count, `{{#set global a = ${step}}}`)}`;

/** Short templates that would never finish, or fill the memory, with the code of the refusal that each gets. */
export const runaways = {
  'a text that doubles': [doubled(99, '"é"', 'a ~ a'), 'output-too-large'],
  'a captured text that doubles': [
    `{{#set a = "x"}}${times(99, '{{#set global a}}{{a}}{{a}}{{/set}}')}`,
    'too-much-work',
  ],
  'a list that doubles': [doubled(99, '[1]', 'a | concat(a)'), 'list-too-long'],
  'a list that holds itself twice, printed': [`${doubled(60, '[1]', '[a, a]')}{{a}}`, 'too-much-work'],
  'a list that holds itself twice, compared': [`${doubled(60, '[1]', '[a, a]')}{{[a] == [a]}}`, 'too-much-work'],
  'a table that holds itself twice': [
    `${doubled(60, '1', 'table([["l", a], ["r", a]])')}{{a | json}}`,
    'too-much-work',
  ],
  'a deep list': [`${doubled(100_000, '[1]', '[a]')}{{a}}`, 'too-deep'],
  'a huge range': [times(1e12, ''), 'too-many-passes'],
  'loops in loops': [times(2000, times(2000, 'x')), 'too-many-passes'],
  'colour loops in colour loops': [`${'{{#colors}}'.repeat(8)}{{value}}${'{{/colors}}'.repeat(8)}`, 'too-many-passes'],
  'colour loops with a test in each pass': [
    `${'{{#colors}}'.repeat(8)}{{#if index}}{{value}}{{/if}}${'{{/colors}}'.repeat(8)}`,
    'too-many-passes',
  ],
  'a name from far outside in each pass': [
    `${'{{#each range(0, 3) as a}}'.repeat(90)}{{#set b = mode ~ mode}}${'{{/each}}'.repeat(90)}`,
    'too-much-work',
  ],
  'a long range in each pass': [times(1000, '{{#set a = range(0, 1000000)}}'), 'too-much-work'],
  'a long range left at once': [times(1000, times(1_000_000, '{{#break}}')), 'too-much-work'],
  'many silent tags in each pass': [times(1_000_000, '{{#set a = i}}'.repeat(500)), 'too-much-work'],
  'many short outputs in each pass': [times(1_000_000, '{{1}}x'.repeat(500)), 'too-much-work'],
  'faults in each pass': [times(1_000_000, '{{#if primry}}{{/if}}'.repeat(50)), 'too-much-work'],
  'colours in each pass': [times(1_000_000, '{{#set a = accent | lighten(5)}}'.repeat(50)), 'too-much-work'],
  'formats in each pass': [times(1_000_000, '{{#set a = "teal" | hsl}}'.repeat(50)), 'too-much-work'],
  'formats of a colour in each pass': [times(1_000_000, '{{#set a = accent_hsl}}'.repeat(50)), 'too-much-work'],
  'long numbers printed in each pass': [
    `{{#set a = range(0, 500) | map(it * 1e300)}}${times(1_000_000, '{{#set b = "" ~ a}}')}`,
    'too-much-work',
  ],
  'a long name respelled in each pass': [
    doubled(9, '"aB"', 'a ~ a') + times(1_000_000, '{{#set b = a | case("camel")}}'),
    'too-much-work',
  ],
  'many colours compared in each pass': [
    `{{#set a = range(0, 500) | map("teal")}}${times(1_000_000, '{{#set b = accent | nearest(a)}}')}`,
    'too-much-work',
  ],
  'blends in each pass': [times(1_000_000, '{{#set a = accent | blend(error, 0.5, "hue")}}'), 'too-much-work'],
  'tones in each pass': [times(1_000_000, '{{#set a = palettes.primary[i % 100]}}'.repeat(9)), 'too-much-work'],
  'a long text filtered in each pass': [
    doubled(22, '"ß"', 'a ~ a') + times(1000, '{{#set b = a | upper}}'),
    'too-much-work',
  ],
  'a long text taken apart': [`${doubled(23, '"→"', 'a ~ a')}{{a | reverse}}`, 'list-too-long'],
  'a map in a map': ['{{#set a = range(0, 9999)}}{{a | map(a | map(it))}}', 'too-much-work'],
  'a long sort': [times(99, '{{#set a = range(0, 999999) | sort(it * 7919 % 1009)}}'), 'too-much-work'],
  'a large pattern': [
    times(9999, '{{"a" | pad(999, "end", "a") | matches("(a|aa){1," ~ i % 900 + 1 ~ "}b")}}'),
    'too-much-work',
  ],
  'much output': [times(1_000_000, 'x'.repeat(100)), 'output-too-large'],
};
