// The classes that inheritance links.
import type { EntityDraft } from '../draft';

/** The nearest first. */
export function ancestorsOf({ base }: EntityDraft): EntityDraft[] {
  return base ? [base, ...ancestorsOf(base)] : [];
}

export function descendantsOf({ derived = [] }: EntityDraft): EntityDraft[] {
  return derived.flatMap((child) => [child, ...descendantsOf(child)]);
}

export function basesFirst(entities: readonly EntityDraft[]): EntityDraft[] {
  if (!entities.some(({ base }) => base)) return [...entities];
  return entities.toSorted((a, b) => ancestorsOf(a).length - ancestorsOf(b).length);
}

export function derive(entity: EntityDraft, base: EntityDraft): void {
  entity.base = base;
  (base.derived ??= []).push(entity);
}
