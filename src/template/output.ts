import { checkLength } from './values.js';

const PARTS_PER_CHUNK = 4096;

/** Text that grows at its end. Parts are joined in chunks, since millions of short strings take far more room. */
export class Output {
  private done = '';
  private parts: string[] = [];
  private length = 0;

  add(text: string): void {
    this.length += text.length;
    this.parts.push(text);
  }

  /** Refuses output past the limit, before it is put together. */
  checkLength(): void {
    checkLength(this.length);
    if (this.parts.length >= PARTS_PER_CHUNK) this.text();
  }

  text(): string {
    this.done += this.parts.join('');
    this.parts = [];
    return this.done;
  }
}
