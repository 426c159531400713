/** Makes unique names for the variables that a conversion adds: `wanted`, then `wanted2` and so on. */
export class FreshNames {
  /** For each name that was given out, the number to try next. */
  private readonly given = new Map<string, number>();

  /** A name that was not given out before, and that `isTaken` does not claim. */
  next(wanted: string, isTaken: (name: string) => boolean): string {
    for (let count = this.given.get(wanted) ?? 1; ; count++) {
      const name = count === 1 ? wanted : `${wanted}${count}`;
      if ((count > 1 && this.given.has(name)) || isTaken(name)) continue;
      this.given.set(name, 2).set(wanted, count + 1);
      return name;
    }
  }
}
