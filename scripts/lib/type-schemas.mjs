// The generators that read TypeScript's syntax cannot follow types that are inferred from Zod or
// from tables of units. This asks the compiler, which has worked them out.
import ts from 'typescript';

const { TypeFlags, SymbolFlags } = ts;

const PRIMITIVES = [
  [TypeFlags.StringLike, 'string'],
  [TypeFlags.NumberLike, 'number'],
  [TypeFlags.BooleanLike, 'boolean'],
];

/** A quantity is a number with a brand, which only the compiler sees. */
function primitiveOf(type) {
  const parts = type.isIntersection() ? type.types : [type];
  return PRIMITIVES.find(([flag]) => parts.some((part) => part.flags & flag))?.[1];
}

/** The name that a type was declared with. One that is inferred or made from a generic has none. */
function nameOf(type) {
  if (type.aliasSymbol) return type.aliasTypeArguments ? undefined : type.aliasSymbol.name;
  const isInterface = type.symbol?.flags & SymbolFlags.Interface;
  const isPlain = (type.typeArguments ?? []).every(({ flags }) => flags & TypeFlags.Unknown);
  return isInterface && isPlain ? type.symbol.name : undefined;
}

/** OpenAPI 3.0 ignores whatever stands beside a `$ref`. */
function adding(schema, more) {
  return schema.$ref ? { allOf: [schema], ...more } : { ...schema, ...more };
}

/** Turns TypeScript types into OpenAPI 3.0 schemas, and gathers the named ones as components. */
export class TypeSchemas {
  components = new Map();
  #names = new Map();

  constructor(checker) {
    this.checker = checker;
  }

  of(type) {
    if (this.#names.has(type)) return this.component(this.#names.get(type), type);
    const name = this.#isCompound(type) && nameOf(type);
    // Two packages may each have a type of one name. The second is spelled out where it is used.
    return name && !this.components.has(name) ? this.component(name, type) : this.#spelledOut(type);
  }

  component(name, type) {
    if (!this.#names.has(type)) {
      // Named first, since it may contain itself.
      this.#names.set(type, name);
      this.components.set(name, {});
      this.components.set(name, this.#spelledOut(type));
    }
    return { $ref: `#/components/schemas/${name}` };
  }

  #isCompound(type) {
    return !primitiveOf(type) && !this.checker.isArrayType(type);
  }

  #spelledOut(type) {
    if (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return {};
    if (type.isUnion()) return this.#union(type.types);
    if (type.isLiteral() || primitiveOf(type)) return this.#union([type]);
    if (!this.checker.isArrayLikeType(type)) return this.#object(type);

    const items = this.checker.getTypeArguments(type);
    if (!this.checker.isTupleType(type)) return { type: 'array', items: this.of(items[0]) };
    return { type: 'array', items: this.#union(items), minItems: type.target.minLength };
  }

  #union(types) {
    const present = types.filter(({ flags }) => !(flags & (TypeFlags.Undefined | TypeFlags.Null)));
    const options = present.filter((type) => !primitiveOf(type)).map((type) => this.of(type));
    for (const [, primitive] of PRIMITIVES) {
      const members = present.filter((type) => primitiveOf(type) === primitive);
      if (members.length > 0) options.push(this.#primitive(primitive, members));
    }
    if (types.some(({ flags }) => flags & TypeFlags.Null)) {
      const [only] = options;
      if (options.length === 1 && only.type && !only.enum) return { ...only, nullable: true };
      options.push({ type: 'object', nullable: true, enum: [null] });
    }
    return options.length === 1 ? options[0] : { anyOf: options };
  }

  #primitive(type, members) {
    if (type === 'boolean' && members.length === 1) {
      return { type, enum: [this.checker.typeToString(members[0]) === 'true'] };
    }
    const isClosed = members.every((member) => member.isLiteral());
    return isClosed ? { type, enum: members.map(({ value }) => value).sort() } : { type };
  }

  #object(type) {
    const { checker } = this;
    const properties = {};
    const required = [];
    for (const property of checker.getPropertiesOfType(type)) {
      const declared = checker.getTypeOfSymbol(property);
      const parts = declared.isUnion() ? declared.types : [declared];
      if (parts.every(({ flags }) => flags & (TypeFlags.Undefined | TypeFlags.Never))) continue;

      // JSON leaves out what is undefined.
      const isOptional =
        Boolean(property.flags & SymbolFlags.Optional) ||
        parts.some(({ flags }) => flags & TypeFlags.Undefined);
      const isNullable = parts.some(({ flags }) => flags & TypeFlags.Null);
      const schema = this.of(isOptional && !isNullable ? this.#defined(declared) : declared);
      const description = ts.displayPartsToString(property.getDocumentationComment(checker));
      properties[property.name] = description ? adding(schema, { description }) : schema;
      if (!isOptional) required.push(property.name);
    }

    const rest = checker.getIndexTypeOfType(type, ts.IndexKind.String);
    return {
      type: 'object',
      ...(Object.keys(properties).length > 0 && { properties }),
      ...(required.length > 0 && { required }),
      ...(rest && { additionalProperties: this.of(rest) }),
    };
  }

  #defined(type) {
    return type.isUnion() ? this.checker.getNonNullableType(type) : type;
  }
}
