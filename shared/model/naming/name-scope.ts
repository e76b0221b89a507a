interface ScopeOptions {
  reserved?: ReadonlySet<string>;
  ignoreCase?: boolean;
}

const isAccessor = (name: string): boolean => name[3] === '_' && /^[gs]et_/.test(name);

const mostInList = 40;

/** There is a scope for each class, and for a few names a list is cheaper to fill and to keep than a set. */
class Names {
  private all: string[] | Set<string> = [];

  has(name: string): boolean {
    return Array.isArray(this.all) ? this.all.includes(name) : this.all.has(name);
  }

  add(name: string): void {
    if (!Array.isArray(this.all)) this.all.add(name);
    else if (this.all.push(name) > mostInList) this.all = new Set(this.all);
  }
}

/** Hands out names that differ from all before them. */
export class NameScope {
  private readonly taken = new Names();
  private hasAccessorNames = false;

  constructor(
    private readonly options: ScopeOptions = {},
    taken: Iterable<string> = [],
  ) {
    for (const name of taken) this.take(name);
  }

  /** The first of these names that is free, or else the first with the first free number. */
  claim(name: string, ...alternatives: string[]): string {
    const result = this.has(name) ? this.substitute(name, alternatives) : name;
    this.take(result);
    return result;
  }

  /** For a name that never appears as an identifier, and so can hide nothing. */
  claimEvenIfReserved(name: string): string {
    if (this.taken.has(this.fold(name))) return this.claim(name);
    this.take(name);
    return name;
  }

  has(name: string): boolean {
    const folded = this.fold(name);
    return this.taken.has(folded) || (this.options.reserved?.has(name) ?? false) || this.hitsAccessor(folded);
  }

  private substitute(name: string, alternatives: readonly string[]): string {
    let result = alternatives.find((other) => !this.has(other)) ?? name;
    for (let number = 1; this.has(result); number++) result = `${name}${number}`;
    return result;
  }

  /** The compiler keeps `get_X` and `set_X` for the property `X`. */
  private hitsAccessor(name: string): boolean {
    if (isAccessor(name) && this.taken.has(name.slice(4))) return true;
    return this.hasAccessorNames && (this.taken.has(`get_${name}`) || this.taken.has(`set_${name}`));
  }

  private take(name: string): void {
    const folded = this.fold(name);
    this.taken.add(folded);
    this.hasAccessorNames ||= isAccessor(folded);
  }

  private fold(name: string): string {
    return this.options.ignoreCase ? name.toLowerCase() : name;
  }
}
