// Writes a function of straight-line JavaScript over arrays of numbers. Nothing but indices and our own words goes into it.

/** Statements in one function. V8 optimises none that is much larger, and is slow to. */
const CHUNK = 350;

export class StraightCode {
  private readonly chunks: string[][] = [[]];
  /** The local that holds each entry that this chunk has read or written. */
  private held = new Map<string, string>();
  private locals = 0;

  /** `opening` starts each chunk, to name the arrays within the `parameters`. */
  constructor(
    private readonly parameters: string,
    private readonly opening: string,
  ) {}

  add(statement: string): void {
    this.chunks[this.chunks.length - 1].push(statement);
  }

  local(expression: string): string {
    const name = `v${this.locals++}`;
    this.add(`const ${name} = ${expression};`);
    return name;
  }

  read(array: string, index: number | string): string {
    const entry = `${array}[${index}]`;
    const name = this.held.get(entry) ?? this.local(entry);
    this.held.set(entry, name);
    return name;
  }

  /** Returns the local that holds the value. */
  write(array: string, index: number | string, expression: string): string {
    const name = /^v\d+$/.test(expression) ? expression : this.local(expression);
    this.add(`${array}[${index}] = ${name};`);
    this.held.set(`${array}[${index}]`, name);
    return name;
  }

  /** No local is needed beyond here, so a new chunk may start. */
  pause(): void {
    if (this.chunks[this.chunks.length - 1].length < CHUNK) return;
    this.chunks.push([]);
    this.held = new Map();
    this.locals = 0;
  }

  /** The function returns true, unless a statement returns false. Throws an EvalError where code may not be made. */
  compile<F>(): F {
    const { parameters, opening, chunks } = this;
    const functions = chunks.map(
      (statements, k) => `const f${k} = (${parameters}) => {\n${opening}\n${statements.join('\n')}\nreturn true;\n};`,
    );
    const calls = chunks.map((_, k) => `f${k}(${parameters})`).join(' && ');
    const whole = chunks.length === 1 ? 'f0' : `(${parameters}) => ${calls}`;
    return new Function(`'use strict';\n${functions.join('\n')}\nreturn ${whole};`)();
  }
}
