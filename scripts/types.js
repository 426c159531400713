// Writes the declarations that `src/index.ts` reaches, and no others.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

// Material's own declarations do not compile under Node's module rules, so what names them is marked @internal.
const compilerOptions = {
  target: 'es2023',
  module: 'nodenext',
  strict: true,
  declaration: true,
  emitDeclarationOnly: true,
  stripInternal: true,
  noCheck: true,
};
const { options } = ts.convertCompilerOptionsFromJson(
  { ...compilerOptions, rootDir: '.', outDir: 'dist/types', types: ['node'] },
  '.',
);
const program = ts.createProgram(['src/index.ts'], options);

rmSync('dist/types', { recursive: true, force: true });
const wanted = new Set([join('src', 'index.ts')]);
for (const file of wanted) {
  program.emit(program.getSourceFile(file), (path, text) => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith('.')) wanted.add(join(dirname(file), fileName.replace(/\.js$/, '.ts')));
    }
  });
}
