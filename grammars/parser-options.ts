import { LLkLookaheadStrategy, type BaseParser, type ILookaheadStrategy, type IParserConfig } from 'chevrotain';
import { once } from './once.js';

type ForAlternation = ILookaheadStrategy['buildLookaheadForAlternation'];
type ForOptional = ILookaheadStrategy['buildLookaheadForOptional'];

/** Works out each choice of a grammar when a tag first comes to it. One file uses few, and all take half the build. */
class LazyLookahead extends LLkLookaheadStrategy {
  override buildLookaheadForAlternation(options: Parameters<ForAlternation>[0]): ReturnType<ForAlternation> {
    const built = once(() => super.buildLookaheadForAlternation(options));
    return function (this: BaseParser, alternatives) {
      return built().call(this, alternatives);
    };
  }

  override buildLookaheadForOptional(options: Parameters<ForOptional>[0]): ReturnType<ForOptional> {
    const built = once(() => super.buildLookaheadForOptional(options));
    return function (this: BaseParser) {
      return built().call(this);
    };
  }
}

/** Every grammar of ours decides by one token, and is built as quickly as chevrotain allows. */
export const parserOptions = (): IParserConfig => ({
  skipValidations: true,
  maxLookahead: 1,
  lookaheadStrategy: new LazyLookahead(),
});
