import { remembered } from '../remembered';
import type { Build, PropertyDraft } from './draft';

/** With a default that is no constant, EF tells "not set" from false only if the property can be null. */
export function isOptionalBool({ mapping, nullable }: PropertyDraft): boolean {
  return !nullable && mapping.type.name === 'bool' && mapping.default !== undefined && !mapping.default.value;
}

const optional = remembered((type) => `${type}?`);

export function declaredType({ settings }: Build, property: PropertyDraft): string {
  const { type } = property.mapping;
  const marked =
    isOptionalBool(property) ||
    property.staysOptional ||
    (property.nullable && (type.isValueType || settings.target.nullable));
  return marked ? optional(type.name) : type.name;
}

/** Whether the declaration alone would let EF think the property optional. */
export function needsRequired({ settings }: Build, property: PropertyDraft): boolean {
  if (property.nullable || property.entity.primaryKey?.includes(property)) return false;
  return (
    isOptionalBool(property) ||
    property.staysOptional ||
    (!property.mapping.type.isValueType && !settings.target.nullable)
  );
}

/** A validator throws when it finds [StringLength] or [MaxLength] on a type that has no length. */
export function hasSizeAttributes({ typing, mapping: { type } }: PropertyDraft): boolean {
  return !typing || (!typing.converter && (type.name === 'string' || type.name === 'byte[]'));
}

export function initializerOf(
  { settings }: Build,
  { initializer, nullable, mapping: { type } }: PropertyDraft,
): string | undefined {
  if (initializer !== undefined || !settings.target.nullable || nullable || type.isValueType) return initializer;
  return type.isUnknown ? 'default!' : 'null!';
}

/** Whether attributes speak for it, which they cannot where its declaration is the user's or serves several columns. */
export function isAnnotated({ settings }: Build, { complex, isInBaseClass, sharesColumn }: PropertyDraft): boolean {
  return settings.dataAnnotations && !complex && !isInBaseClass && !sharesColumn;
}
