/// <reference types="vite/types/importMeta.d.ts" />
import type { EntityConfiguration } from '#shared/model/model';
import { helpers, isSet } from './helpers';

export type Render = (data: object, variables?: object) => string;

/** A template that the user added, which makes files of its own. */
export interface OwnTemplate {
  /** As errors name it. */
  file: string;
  scope: 'once' | 'each-entity' | 'each-enum';
  path: Render;
  text: Render;
}

export interface Templates {
  /** `name` is the path in templates/, without `.hbs`. `variables` are what the template reads with `@`. */
  render(name: string, data: object, variables?: object): string;
  own: readonly OwnTemplate[];
  /** Where the user's templates are. */
  folder?: string;
}

export function byTemplateName<T>(modules: Record<string, T>): Map<string, T> {
  return new Map(Object.entries(modules).map(([path, value]) => [/templates\/(.*)\.hbs$/.exec(path)![1]!, value]));
}

export function partialName(name: string): string | undefined {
  return /^partials\/(.+)/.exec(name)?.[1];
}

/**
 * dotnet ef ends the lines of its templates with CRLF and the lines that its code adds with the system's newline. To
 * give the same bytes, template lines end with CRLF here too, and this partial and the helpers use LF.
 */
export const gap = (): string => '\n';

/** What the build makes of a built-in template. */
type CompiledTemplate = (data: object, run: object) => string;

const compiled = import.meta.glob<CompiledTemplate>('../../templates/**/*.hbs', { eager: true, import: 'default' });
const byName = byTemplateName(compiled);

/** One whose statements have become text already. */
export interface RenderedConfiguration extends EntityConfiguration {
  text: string;
}

const templates: Record<string, CompiledTemplate> = {
  ...Object.fromEntries(byName),
  'partials/gap': gap,
  'partials/configuration': (data: Partial<RenderedConfiguration>, run) =>
    data.text ?? byName.get('partials/configuration')!(data, run),
};

export const builtInTemplates: Templates = {
  render: (name, root, variables) => templates[name]!(root, { templates, helpers, isSet, root, variables }),
  own: [],
};
