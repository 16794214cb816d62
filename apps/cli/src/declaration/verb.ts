import { ensure, InputError } from '@hesse/arith/internal';
import type { Field } from './field.js';
import type { Picture, PlanePicture, SpacePicture } from './picture.js';
import type { Encoder, JsonSchema, Shape } from './shape.js';

/** The options that every verb shares. */
export interface Settings {
  readonly digits: number;
  readonly seed: number;
  /** The threads that one case may use. In a batch it is absent, since the cases share them. */
  readonly jobs?: number;
}

/** The inputs of one case by name, not yet checked. */
export type RawInput = Readonly<Record<string, unknown>>;

/** All that there is to say about one verb. Single runs, batches and help derive from it. */
interface Declaration<Input, Printed, Result extends Printed> {
  /** One line for the list of commands. */
  readonly summary: string;
  /** The arguments of an example, which the help shows and the tests run. */
  readonly example: readonly string[];
  readonly input: { readonly [K in keyof Input]: Field<Input[K]> };
  /** The library call. */
  readonly run: (input: Input, settings: Settings) => Result;
  readonly result: Shape<Printed>;
  /** The lines that a person reads: a short summary first. */
  readonly view: (result: NoInfer<Result>, settings: Settings, input: Input) => readonly string[];
  /** What `--plot` draws, if anything: one of these two. */
  readonly plane?: (result: NoInfer<Result>, input: Input) => PlanePicture;
  readonly space?: (result: NoInfer<Result>, input: Input) => SpacePicture;
}

export interface Answer {
  encode<Out>(encoder: Encoder<Out>): Out;
  view(): readonly string[];
  picture(): Picture;
}

export interface Verb {
  readonly summary: string;
  readonly example: readonly string[];
  readonly fields: Readonly<Record<string, Field<unknown>>>;
  readonly resultSchema: JsonSchema;
  readonly draws: 'plane' | 'space' | undefined;
  answer(input: RawInput, settings: Settings): Answer;
}

export function defineVerb<Input, Printed, Result extends Printed>(
  declaration: Declaration<Input, Printed, Result>,
): Verb {
  const { summary, example, run, result: shape, view, plane, space } = declaration;
  const fields: Verb['fields'] = declaration.input;
  return {
    summary,
    example,
    fields,
    resultSchema: shape.schema,
    draws: plane ? 'plane' : space && 'space',
    answer(raw, settings) {
      const entries = Object.entries(fields).map(([name, field]) => {
        const value = raw[name] ?? undefined;
        if (value !== undefined) return [name, field.read(value, name)];
        if (!field.required) return [name, undefined];
        throw new InputError('missing-input', `missing input ${name}: ${field.description}`);
      });
      const input = Object.fromEntries(entries) as Input;
      const result = run(input, settings);
      return {
        encode: (encoder) => shape.encode(result, encoder),
        view: () => view(result, settings, input),
        picture() {
          const picture = (plane ?? space)?.(result, input);
          ensure(picture !== undefined, 'only a verb that draws is asked to');
          return picture;
        },
      };
    },
  };
}
