interface ScopeOptions {
  reserved?: ReadonlySet<string>;
  ignoreCase?: boolean;
}

const isAccessor = (name: string): boolean => name[3] === '_' && /^[gs]et_/.test(name);

/** There is a scope for each class, and up to this many names are cheaper to gather and to keep in a list than in a set. */
const mostInList = 40;

/** Hands out names that differ from all before them. */
export class NameScope {
  private readonly reserved?: ReadonlySet<string>;
  private readonly ignoreCase?: boolean;
  private readonly list: string[];
  private set?: Set<string>;
  private hasAccessorNames: boolean;

  constructor({ reserved, ignoreCase }: ScopeOptions = {}, taken: Iterable<string> = []) {
    this.reserved = reserved;
    this.ignoreCase = ignoreCase;
    this.list = ignoreCase ? Array.from(taken, (name) => name.toLowerCase()) : [...taken];
    this.set = this.list.length > mostInList ? new Set(this.list) : undefined;
    this.hasAccessorNames = this.list.some(isAccessor);
  }

  /** The first of these names that is free, or else the first with the first free number. */
  claim(name: string, ...alternatives: string[]): string {
    return this.take(this.has(name) ? this.substitute(name, alternatives) : name);
  }

  /** For a name that never appears as an identifier, and so can hide nothing. */
  claimEvenIfReserved(name: string): string {
    return this.isTaken(this.ignoreCase ? name.toLowerCase() : name) ? this.claim(name) : this.take(name);
  }

  has(name: string): boolean {
    const folded = this.ignoreCase ? name.toLowerCase() : name;
    if (this.isTaken(folded) || this.reserved?.has(name)) return true;
    // The compiler keeps `get_X` and `set_X` for the property `X`.
    if (this.hasAccessorNames && (this.isTaken(`get_${folded}`) || this.isTaken(`set_${folded}`))) return true;
    return isAccessor(folded) && this.isTaken(folded.slice(4));
  }

  private substitute(name: string, alternatives: readonly string[]): string {
    let result = alternatives.find((other) => !this.has(other)) ?? name;
    for (let number = 1; this.has(result); number++) result = `${name}${number}`;
    return result;
  }

  private isTaken(folded: string): boolean {
    return this.set ? this.set.has(folded) : this.list.includes(folded);
  }

  private take(name: string): string {
    const folded = this.ignoreCase ? name.toLowerCase() : name;
    if (this.set) this.set.add(folded);
    else if (this.list.push(folded) > mostInList) this.set = new Set(this.list);
    this.hasAccessorNames ||= isAccessor(folded);
    return name;
  }
}
