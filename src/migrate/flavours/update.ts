// `flavours update`. hueport's own downloader fetches the repositories, and their files go where flavours keeps them.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HueportError, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { removal, type Edit } from '../../files/changes.js';
import { readBytes, readText } from '../../files/read.js';
import { filesBelow, filesIfAny, isFile, isFolder } from '../../files/walk.js';
import { cloneRepository } from '../../schemes/collections/git.js';
import { cloneMembers, readMembers, type Member } from '../../schemes/collections/members.js';
import type { Field } from '../../schemes/field.js';
import * as old from '../old-config.js';

const KINDS = ['schemes', 'templates'] as const;
type Kind = (typeof KINDS)[number];

const WANTED: Record<Kind, RegExp> = { schemes: /\.ya?ml$/, templates: /^templates\// };

const usualList = (kind: Kind): string => `https://github.com/chriskempson/base16-${kind}-source.git`;

class Update {
  readonly edits: Edit[] = [];
  readonly warnings: Diagnostic[] = [];

  /** `base` is flavours' `base16` folder, and `scratch` one for the downloads. */
  constructor(
    private readonly base: string,
    private readonly scratch: string,
    private readonly config: Field | undefined,
  ) {}

  /** The config's address overrides the one that was used last. */
  private listAddress(kind: Kind): string {
    const record = join(this.base, 'sources.yaml');
    const last = isFile(record) ? new RegExp(`^${kind}:\\s*(\\S+)`, 'm').exec(readText(record).text)?.[1] : undefined;
    return (this.config && old.textOf(this.config.get(kind))) ?? last ?? usualList(kind);
  }

  private extraMembers(kind: Kind): Member[] {
    const entries = this.config ? old.listOf(this.config.get(`extra_${kind.slice(0, -1)}`)) : [];
    return entries
      .map((entry): Member => [old.requiredText(entry.get('name')), old.requiredText(entry.get('source'))])
      .filter(([name]) => /^\w[\w.+-]*$/.test(name));
  }

  async lists(): Promise<void> {
    const addresses = KINDS.map((kind) => `${kind}: ${this.listAddress(kind)}`);
    this.edits.push({ path: join(this.base, 'sources.yaml'), content: addresses.join('\n') });
    for (const kind of KINDS) {
      const folder = join(this.scratch, 'sources', kind);
      await cloneRepository(this.listAddress(kind), folder, { only: ['/list.yaml'] });
      const text = readText(join(folder, 'list.yaml')).text;
      const extra = this.extraMembers(kind).map(([name, url]) => `${name}: ${url}`);
      const content =
        extra.length > 0 ? `${[...text.replace(/\n$/, '').split('\n'), ...extra].sort().join('\n')}\n` : text;
      this.edits.push({ path: join(this.base, 'sources', kind, 'list.yaml'), content });
    }
  }

  async members(kind: Kind): Promise<void> {
    const list = [this.scratch, this.base]
      .map((root) => join(root, 'sources', kind))
      .find((folder) => isFile(join(folder, 'list.yaml')));
    if (!list)
      throw new HueportError({
        code: 'cannot-read',
        message: `There is no list of ${kind} yet.`,
        hint: 'Run "flavours update all".',
      });
    const members = new Map([...(await readMembers(list, this.listAddress(kind))), ...this.extraMembers(kind)]);
    const downloads = join(this.scratch, kind);
    this.warnings.push(...(await cloneMembers([...members], downloads, undefined)));
    for (const name of [...members.keys()].filter((one) => isFolder(join(downloads, one)))) {
      const [from, to] = [join(downloads, name), join(this.base, kind, name)];
      const fresh = filesBelow(from).filter((route) => WANTED[kind].test(route));
      const gone = filesIfAny(to, { followLinks: false }).filter((route) => !fresh.includes(route));
      this.edits.push(
        ...gone.map((route) => removal(join(to, route))),
        ...fresh.map((route) => ({ path: join(to, route), content: readBytes(join(from, route)) })),
      );
    }
  }
}

/** Downloads `what`, and gives the changes to flavours' data folder. A repository that fails is a warning. */
export async function download(
  what: string,
  data: string,
  configFile: string,
): Promise<Pick<Update, 'edits' | 'warnings'>> {
  const config = isFile(configFile) ? await old.readOldConfig(configFile, 'toml') : undefined;
  const scratch = mkdtempSync(join(tmpdir(), 'hueport-flavours-'));
  try {
    const update = new Update(join(data, 'base16'), scratch, config);
    if (what === 'lists' || what === 'all') await update.lists();
    for (const kind of KINDS) if (what === kind || what === 'all') await update.members(kind);
    return update;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
