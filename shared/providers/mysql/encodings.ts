// Character sets and collations, which have a call and an attribute each.
import { compact } from '../../collections';
import { attribute, attributedCall, type Attribute, type Call } from '../../csharp/calls';
import { stringLiteral } from '../../csharp/text';
import type { MappingOptions } from './traits';

interface Encoding {
  charSet?: string;
  collation?: string;
}

const inherited = { calls: [], attributes: [] };

/** The calls have the collation first, and the attributes the character set. */
export function describeEncoding(own: Encoding, options: MappingOptions): { calls: Call[]; attributes: Attribute[] } {
  if (own.charSet === undefined && own.collation === undefined) return inherited;
  const charSet = !options.withoutCharSets && own.charSet !== undefined && stringLiteral(own.charSet);
  const collation = !options.withoutCollations && own.collation !== undefined && stringLiteral(own.collation);
  return {
    calls: compact([
      collation !== false && attributedCall('UseCollation', collation),
      charSet !== false && attributedCall('HasCharSet', charSet),
    ]),
    attributes: compact([
      charSet !== false && attribute('MySqlCharSet', charSet),
      collation !== false && attribute('MySqlCollation', collation),
    ]),
  };
}
