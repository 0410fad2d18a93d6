import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 6:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const pico = __nccwpck_require__(16);
const utils = __nccwpck_require__(59);

function picomatch(glob, options, returnState = false) {
  // default to os.platform()
  if (options && (options.windows === null || options.windows === undefined)) {
    // don't mutate the original options object
    options = { ...options, windows: utils.isWindows() };
  }

  return pico(glob, options, returnState);
}

Object.assign(picomatch, pico);
module.exports = picomatch;


/***/ }),

/***/ 595:
/***/ ((module) => {



const WIN_SLASH = '\\\\/';
const WIN_NO_SLASH = `[^${WIN_SLASH}]`;

const DEFAULT_MAX_EXTGLOB_RECURSION = 0;

/**
 * Posix glob regex
 */

const DOT_LITERAL = '\\.';
const PLUS_LITERAL = '\\+';
const QMARK_LITERAL = '\\?';
const SLASH_LITERAL = '\\/';
const ONE_CHAR = '(?=.)';
const QMARK = '[^/]';
const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
const NO_DOT = `(?!${DOT_LITERAL})`;
const NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
const NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
const NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
const QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
const STAR = `${QMARK}*?`;
const SEP = '/';

const POSIX_CHARS = {
  DOT_LITERAL,
  PLUS_LITERAL,
  QMARK_LITERAL,
  SLASH_LITERAL,
  ONE_CHAR,
  QMARK,
  END_ANCHOR,
  DOTS_SLASH,
  NO_DOT,
  NO_DOTS,
  NO_DOT_SLASH,
  NO_DOTS_SLASH,
  QMARK_NO_DOT,
  STAR,
  START_ANCHOR,
  SEP
};

/**
 * Windows glob regex
 */

const WINDOWS_CHARS = {
  ...POSIX_CHARS,

  SLASH_LITERAL: `[${WIN_SLASH}]`,
  QMARK: WIN_NO_SLASH,
  STAR: `${WIN_NO_SLASH}*?`,
  DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
  NO_DOT: `(?!${DOT_LITERAL})`,
  NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
  NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
  START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
  END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
  SEP: '\\'
};

/**
 * POSIX Bracket Regex
 */

const POSIX_REGEX_SOURCE = {
  __proto__: null,
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7F',
  blank: ' \\t',
  cntrl: '\\x00-\\x1F\\x7F',
  digit: '0-9',
  graph: '\\x21-\\x7E',
  lower: 'a-z',
  print: '\\x20-\\x7E ',
  punct: '\\-!"#$%&\'()\\*+,./:;<=>?@[\\]^_`{|}~',
  space: ' \\t\\r\\n\\v\\f',
  upper: 'A-Z',
  word: 'A-Za-z0-9_',
  xdigit: 'A-Fa-f0-9'
};

module.exports = {
  DEFAULT_MAX_EXTGLOB_RECURSION,
  MAX_LENGTH: 1024 * 64,
  POSIX_REGEX_SOURCE,

  // regular expressions
  REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
  REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
  REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
  REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
  REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
  REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,

  // Replace globs with equivalent patterns to reduce parsing time.
  REPLACEMENTS: {
    __proto__: null,
    '***': '*',
    '**/**': '**',
    '**/**/**': '**'
  },

  // Digits
  CHAR_0: 48, /* 0 */
  CHAR_9: 57, /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 65, /* A */
  CHAR_LOWERCASE_A: 97, /* a */
  CHAR_UPPERCASE_Z: 90, /* Z */
  CHAR_LOWERCASE_Z: 122, /* z */

  CHAR_LEFT_PARENTHESES: 40, /* ( */
  CHAR_RIGHT_PARENTHESES: 41, /* ) */

  CHAR_ASTERISK: 42, /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: 38, /* & */
  CHAR_AT: 64, /* @ */
  CHAR_BACKWARD_SLASH: 92, /* \ */
  CHAR_CARRIAGE_RETURN: 13, /* \r */
  CHAR_CIRCUMFLEX_ACCENT: 94, /* ^ */
  CHAR_COLON: 58, /* : */
  CHAR_COMMA: 44, /* , */
  CHAR_DOT: 46, /* . */
  CHAR_DOUBLE_QUOTE: 34, /* " */
  CHAR_EQUAL: 61, /* = */
  CHAR_EXCLAMATION_MARK: 33, /* ! */
  CHAR_FORM_FEED: 12, /* \f */
  CHAR_FORWARD_SLASH: 47, /* / */
  CHAR_GRAVE_ACCENT: 96, /* ` */
  CHAR_HASH: 35, /* # */
  CHAR_HYPHEN_MINUS: 45, /* - */
  CHAR_LEFT_ANGLE_BRACKET: 60, /* < */
  CHAR_LEFT_CURLY_BRACE: 123, /* { */
  CHAR_LEFT_SQUARE_BRACKET: 91, /* [ */
  CHAR_LINE_FEED: 10, /* \n */
  CHAR_NO_BREAK_SPACE: 160, /* \u00A0 */
  CHAR_PERCENT: 37, /* % */
  CHAR_PLUS: 43, /* + */
  CHAR_QUESTION_MARK: 63, /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: 62, /* > */
  CHAR_RIGHT_CURLY_BRACE: 125, /* } */
  CHAR_RIGHT_SQUARE_BRACKET: 93, /* ] */
  CHAR_SEMICOLON: 59, /* ; */
  CHAR_SINGLE_QUOTE: 39, /* ' */
  CHAR_SPACE: 32, /*   */
  CHAR_TAB: 9, /* \t */
  CHAR_UNDERSCORE: 95, /* _ */
  CHAR_VERTICAL_LINE: 124, /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279, /* \uFEFF */

  /**
   * Create EXTGLOB_CHARS
   */

  extglobChars(chars) {
    return {
      '!': { type: 'negate', open: '(?:(?!(?:', close: `))${chars.STAR})` },
      '?': { type: 'qmark', open: '(?:', close: ')?' },
      '+': { type: 'plus', open: '(?:', close: ')+' },
      '*': { type: 'star', open: '(?:', close: ')*' },
      '@': { type: 'at', open: '(?:', close: ')' }
    };
  },

  /**
   * Create GLOB_CHARS
   */

  globChars(win32) {
    return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
  }
};


/***/ }),

/***/ 265:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const constants = __nccwpck_require__(595);
const utils = __nccwpck_require__(59);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  POSIX_REGEX_SOURCE,
  REGEX_NON_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_BACKREF,
  REPLACEMENTS
} = constants;

/**
 * Helpers
 */

const expandRange = (args, options) => {
  if (typeof options.expandRange === 'function') {
    return options.expandRange(...args, options);
  }

  args.sort();
  const value = `[${args.join('-')}]`;

  try {
    /* eslint-disable-next-line no-new */
    new RegExp(value);
  } catch (ex) {
    return args.map(v => utils.escapeRegex(v)).join('..');
  }

  return value;
};

/**
 * Create the message for a syntax error
 */

const syntaxError = (type, char) => {
  return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
};

const splitTopLevel = input => {
  const parts = [];
  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let value = '';
  let escaped = false;

  for (const ch of input) {
    if (escaped === true) {
      value += ch;
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      value += ch;
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      value += ch;
      continue;
    }

    if (quote === 0) {
      if (ch === '[') {
        bracket++;
      } else if (ch === ']' && bracket > 0) {
        bracket--;
      } else if (bracket === 0) {
        if (ch === '(') {
          paren++;
        } else if (ch === ')' && paren > 0) {
          paren--;
        } else if (ch === '|' && paren === 0) {
          parts.push(value);
          value = '';
          continue;
        }
      }
    }

    value += ch;
  }

  parts.push(value);
  return parts;
};

const isPlainBranch = branch => {
  let escaped = false;

  for (const ch of branch) {
    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (/[?*+@!()[\]{}]/.test(ch)) {
      return false;
    }
  }

  return true;
};

const normalizeSimpleBranch = branch => {
  let value = branch.trim();
  let changed = true;

  while (changed === true) {
    changed = false;

    if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
      value = value.slice(2, -1);
      changed = true;
    }
  }

  if (!isPlainBranch(value)) {
    return;
  }

  return value.replace(/\\(.)/g, '$1');
};

const hasRepeatedCharPrefixOverlap = branches => {
  const values = branches.map(normalizeSimpleBranch).filter(Boolean);

  for (let i = 0; i < values.length; i++) {
    for (let j = i + 1; j < values.length; j++) {
      const a = values[i];
      const b = values[j];
      const char = a[0];

      if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
        continue;
      }

      if (a === b || a.startsWith(b) || b.startsWith(a)) {
        return true;
      }
    }
  }

  return false;
};

const parseRepeatedExtglob = (pattern, requireEnd = true) => {
  if ((pattern[0] !== '+' && pattern[0] !== '*') || pattern[1] !== '(') {
    return;
  }

  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let escaped = false;

  for (let i = 1; i < pattern.length; i++) {
    const ch = pattern[i];

    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      continue;
    }

    if (quote === 1) {
      continue;
    }

    if (ch === '[') {
      bracket++;
      continue;
    }

    if (ch === ']' && bracket > 0) {
      bracket--;
      continue;
    }

    if (bracket > 0) {
      continue;
    }

    if (ch === '(') {
      paren++;
      continue;
    }

    if (ch === ')') {
      paren--;

      if (paren === 0) {
        if (requireEnd === true && i !== pattern.length - 1) {
          return;
        }

        return {
          type: pattern[0],
          body: pattern.slice(2, i),
          end: i
        };
      }
    }
  }
};

const buildCharClassStar = chars => {
  const source = chars.length === 1
    ? utils.escapeRegex(chars[0])
    : `[${chars.map(ch => utils.escapeRegex(ch)).join('')}]`;

  return `${source}*`;
};

const getStarExtglobSequenceChars = pattern => {
  let index = 0;
  const chars = [];

  while (index < pattern.length) {
    const match = parseRepeatedExtglob(pattern.slice(index), false);

    if (!match || match.type !== '*') {
      return;
    }

    const branches = splitTopLevel(match.body).map(branch => branch.trim());
    if (branches.length !== 1) {
      return;
    }

    const branch = normalizeSimpleBranch(branches[0]);
    if (!branch || branch.length !== 1) {
      return;
    }

    chars.push(branch);
    index += match.end + 1;
  }

  if (chars.length < 1) {
    return;
  }

  return chars;
};

const repeatedExtglobRecursion = pattern => {
  let depth = 0;
  let value = pattern.trim();
  let match = parseRepeatedExtglob(value);

  while (match) {
    depth++;
    value = match.body.trim();
    match = parseRepeatedExtglob(value);
  }

  return depth;
};

const analyzeRepeatedExtglob = (body, options) => {
  if (options.maxExtglobRecursion === false) {
    return { risky: false };
  }

  const max =
    typeof options.maxExtglobRecursion === 'number'
      ? options.maxExtglobRecursion
      : constants.DEFAULT_MAX_EXTGLOB_RECURSION;

  const branches = splitTopLevel(body).map(branch => branch.trim());

  if (branches.length > 1) {
    if (
      branches.some(branch => branch === '') ||
      branches.some(branch => /^[*?]+$/.test(branch)) ||
      hasRepeatedCharPrefixOverlap(branches)
    ) {
      return { risky: true };
    }
  }

  // A repeated extglob is "risky" (prone to catastrophic backtracking) when a
  // branch is itself a `*(...)` sequence, since that nests an unbounded quantifier
  // inside the outer `+(...)`/`*(...)`. When *every* branch reduces to single
  // characters we can emit one flat, ReDoS-safe character class that preserves the
  // meaning of ALL branches (e.g. `+(*(a)|*(b))` -> `[ab]*`), rather than dropping
  // every branch but the first.
  const safeChars = [];
  let sawStarSequence = false;
  let combinable = true;

  for (const branch of branches) {
    const chars = getStarExtglobSequenceChars(branch);
    if (chars) {
      sawStarSequence = true;
      safeChars.push(...chars);
      continue;
    }

    const literal = normalizeSimpleBranch(branch);
    if (literal && literal.length === 1) {
      safeChars.push(literal);
      continue;
    }

    combinable = false;

    if (repeatedExtglobRecursion(branch) > max) {
      return { risky: true };
    }
  }

  if (sawStarSequence) {
    return combinable
      ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) }
      : { risky: true };
  }

  return { risky: false };
};

/**
 * Parse the given input string.
 * @param {String} input
 * @param {Object} options
 * @return {Object}
 */

const parse = (input, options) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  input = REPLACEMENTS[input] || input;

  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;

  let len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  const bos = { type: 'bos', value: '', output: opts.prepend || '' };
  const tokens = [bos];

  const capture = opts.capture ? '' : '?:';

  // create constants based on platform, for windows or posix
  const PLATFORM_CHARS = constants.globChars(opts.windows);
  const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);

  const {
    DOT_LITERAL,
    PLUS_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOT_SLASH,
    NO_DOTS_SLASH,
    QMARK,
    QMARK_NO_DOT,
    STAR,
    START_ANCHOR
  } = PLATFORM_CHARS;

  const globstar = opts => {
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const nodot = opts.dot ? '' : NO_DOT;
  const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
  let star = opts.bash === true ? globstar(opts) : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  // minimatch options support
  if (typeof opts.noext === 'boolean') {
    opts.noextglob = opts.noext;
  }

  const state = {
    input,
    index: -1,
    start: 0,
    dot: opts.dot === true,
    consumed: '',
    output: '',
    prefix: '',
    backtrack: false,
    negated: false,
    brackets: 0,
    braces: 0,
    parens: 0,
    quotes: 0,
    globstar: false,
    tokens
  };

  input = utils.removePrefix(input, state);
  len = input.length;

  const extglobs = [];
  const braces = [];
  const stack = [];
  let prev = bos;
  let value;

  /**
   * Tokenizing helpers
   */

  const eos = () => state.index === len - 1;
  const peek = state.peek = (n = 1) => input[state.index + n];
  const advance = state.advance = () => input[++state.index] || '';
  const remaining = () => input.slice(state.index + 1);
  const consume = (value = '', num = 0) => {
    state.consumed += value;
    state.index += num;
  };

  const append = token => {
    state.output += token.output != null ? token.output : token.value;
    consume(token.value);
  };

  const negate = () => {
    let count = 1;

    while (peek() === '!' && (peek(2) !== '(' || peek(3) === '?')) {
      advance();
      state.start++;
      count++;
    }

    if (count % 2 === 0) {
      return false;
    }

    state.negated = true;
    state.start++;
    return true;
  };

  const increment = type => {
    state[type]++;
    stack.push(type);
  };

  const decrement = type => {
    state[type]--;
    stack.pop();
  };

  /**
   * Push tokens onto the tokens array. This helper speeds up
   * tokenizing by 1) helping us avoid backtracking as much as possible,
   * and 2) helping us avoid creating extra tokens when consecutive
   * characters are plain text. This improves performance and simplifies
   * lookbehinds.
   */

  const push = tok => {
    if (prev.type === 'globstar') {
      const isBrace = state.braces > 0 && (tok.type === 'comma' || tok.type === 'brace');
      const isExtglob = tok.extglob === true || (extglobs.length && (tok.type === 'pipe' || tok.type === 'paren'));

      if (tok.type !== 'slash' && tok.type !== 'paren' && !isBrace && !isExtglob) {
        state.output = state.output.slice(0, -prev.output.length);
        prev.type = 'star';
        prev.value = '*';
        prev.output = star;
        state.output += prev.output;
      }
    }

    if (extglobs.length && tok.type !== 'paren') {
      extglobs[extglobs.length - 1].inner += tok.value;
    }

    if (tok.value || tok.output) append(tok);
    if (prev && prev.type === 'text' && tok.type === 'text') {
      prev.output = (prev.output || prev.value) + tok.value;
      prev.value += tok.value;
      return;
    }

    tok.prev = prev;
    tokens.push(tok);
    prev = tok;
  };

  const extglobOpen = (type, value) => {
    const token = { ...EXTGLOB_CHARS[value], conditions: 1, inner: '' };

    token.prev = prev;
    token.parens = state.parens;
    token.output = state.output;
    token.startIndex = state.index;
    token.tokensIndex = tokens.length;
    const output = (opts.capture ? '(' : '') + token.open;

    increment('parens');
    push({ type, value, output: state.output ? '' : ONE_CHAR });
    push({ type: 'paren', extglob: true, value: advance(), output });
    extglobs.push(token);
  };

  const extglobClose = token => {
    const literal = input.slice(token.startIndex, state.index + 1);
    const body = input.slice(token.startIndex + 2, state.index);
    const analysis = analyzeRepeatedExtglob(body, opts);

    if ((token.type === 'plus' || token.type === 'star') && analysis.risky) {
      const safeOutput = analysis.safeOutput
        ? (token.output ? '' : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput)
        : undefined;
      const open = tokens[token.tokensIndex];

      open.type = 'text';
      open.value = literal;
      open.output = safeOutput || utils.escapeRegex(literal);

      for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
        tokens[i].value = '';
        tokens[i].output = '';
        delete tokens[i].suffix;
      }

      state.output = token.output + open.output;
      state.backtrack = true;

      push({ type: 'paren', extglob: true, value, output: '' });
      decrement('parens');
      return;
    }

    let output = token.close + (opts.capture ? ')' : '');
    let rest;

    if (token.type === 'negate') {
      let extglobStar = star;

      if (token.inner && token.inner.length > 1 && token.inner.includes('/')) {
        extglobStar = globstar(opts);
      }

      if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
        output = token.close = `)$))${extglobStar}`;
      }

      if (token.inner.includes('*') && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
        // Any non-magical string (`.ts`) or even nested expression (`.{ts,tsx}`) can follow after the closing parenthesis.
        // In this case, we need to parse the string and use it in the output of the original pattern.
        // Suitable patterns: `/!(*.d).ts`, `/!(*.d).{ts,tsx}`, `**/!(*-dbg).@(js)`.
        //
        // Disabling the `fastpaths` option due to a problem with parsing strings as `.ts` in the pattern like `**/!(*.d).ts`.
        const expression = parse(rest, { ...options, fastpaths: false }).output;

        output = token.close = `)${expression})${extglobStar})`;
      }

      if (token.prev.type === 'bos') {
        state.negatedExtglob = true;
      }
    }

    push({ type: 'paren', extglob: true, value, output });
    decrement('parens');
  };

  /**
   * Fast paths
   */

  if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
    let backslashes = false;

    let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
      if (first === '\\') {
        backslashes = true;
        return m;
      }

      if (first === '?') {
        if (esc) {
          return esc + first + (rest ? QMARK.repeat(rest.length) : '');
        }
        if (index === 0) {
          return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : '');
        }
        return QMARK.repeat(chars.length);
      }

      if (first === '.') {
        return DOT_LITERAL.repeat(chars.length);
      }

      if (first === '*') {
        if (esc) {
          return esc + first + (rest ? star : '');
        }
        return star;
      }
      return esc ? m : `\\${m}`;
    });

    if (backslashes === true) {
      if (opts.unescape === true) {
        output = output.replace(/\\/g, '');
      } else {
        output = output.replace(/\\+/g, m => {
          return m.length % 2 === 0 ? '\\\\' : (m ? '\\' : '');
        });
      }
    }

    if (output === input && opts.contains === true) {
      state.output = input;
      return state;
    }

    state.output = utils.wrapOutput(output, state, options);
    return state;
  }

  /**
   * Tokenize input until we reach end-of-string
   */

  while (!eos()) {
    value = advance();

    if (value === '\u0000') {
      continue;
    }

    /**
     * Escaped characters
     */

    if (value === '\\') {
      const next = peek();

      if (next === '/' && opts.bash !== true) {
        continue;
      }

      if (next === '.' || next === ';') {
        continue;
      }

      if (!next) {
        value += '\\';
        push({ type: 'text', value });
        continue;
      }

      // collapse slashes to reduce potential for exploits
      const match = /^\\+/.exec(remaining());
      let slashes = 0;

      if (match && match[0].length > 2) {
        slashes = match[0].length;
        state.index += slashes;
        if (slashes % 2 !== 0) {
          value += '\\';
        }
      }

      if (opts.unescape === true) {
        value = advance();
      } else {
        value += advance();
      }

      if (state.brackets === 0) {
        push({ type: 'text', value });
        continue;
      }
    }

    /**
     * If we're inside a regex character class, continue
     * until we reach the closing bracket.
     */

    if (state.brackets > 0 && (value !== ']' || prev.value === '[' || prev.value === '[^')) {
      if (opts.posix !== false && value === ':') {
        const inner = prev.value.slice(1);
        if (inner.includes('[')) {
          prev.posix = true;

          if (inner.includes(':')) {
            const idx = prev.value.lastIndexOf('[');
            const pre = prev.value.slice(0, idx);
            const rest = prev.value.slice(idx + 2);
            const posix = POSIX_REGEX_SOURCE[rest];
            if (posix) {
              prev.value = pre + posix;
              state.backtrack = true;
              advance();

              if (!bos.output && tokens.indexOf(prev) === 1) {
                bos.output = ONE_CHAR;
              }
              continue;
            }
          }
        }
      }

      if ((value === '[' && peek() !== ':') || (value === '-' && peek() === ']')) {
        value = `\\${value}`;
      }

      if (value === ']' && (prev.value === '[' || prev.value === '[^')) {
        value = `\\${value}`;
      }

      if (opts.posix === true && value === '!' && prev.value === '[') {
        value = '^';
      }

      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * If we're inside a quoted string, continue
     * until we reach the closing double quote.
     */

    if (state.quotes === 1 && value !== '"') {
      value = utils.escapeRegex(value);
      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * Double quotes
     */

    if (value === '"') {
      state.quotes = state.quotes === 1 ? 0 : 1;
      if (opts.keepQuotes === true) {
        push({ type: 'text', value });
      }
      continue;
    }

    /**
     * Parentheses
     */

    if (value === '(') {
      increment('parens');
      push({ type: 'paren', value });
      continue;
    }

    if (value === ')') {
      if (state.parens === 0 && opts.strictBrackets === true) {
        throw new SyntaxError(syntaxError('opening', '('));
      }

      const extglob = extglobs[extglobs.length - 1];
      if (extglob && state.parens === extglob.parens + 1) {
        extglobClose(extglobs.pop());
        continue;
      }

      push({ type: 'paren', value, output: state.parens ? ')' : '\\)' });
      decrement('parens');
      continue;
    }

    /**
     * Square brackets
     */

    if (value === '[') {
      if (opts.nobracket === true || !remaining().includes(']')) {
        if (opts.nobracket !== true && opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('closing', ']'));
        }

        value = `\\${value}`;
      } else {
        increment('brackets');
      }

      push({ type: 'bracket', value });
      continue;
    }

    if (value === ']') {
      if (opts.nobracket === true || (prev && prev.type === 'bracket' && prev.value.length === 1)) {
        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      if (state.brackets === 0) {
        if (opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('opening', '['));
        }

        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      decrement('brackets');

      const prevValue = prev.value.slice(1);
      if (prev.posix !== true && prevValue[0] === '^' && !prevValue.includes('/')) {
        value = `/${value}`;
      }

      prev.value += value;
      append({ value });

      // when literal brackets are explicitly disabled
      // assume we should match with a regex character class
      if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
        continue;
      }

      const escaped = utils.escapeRegex(prev.value);
      state.output = state.output.slice(0, -prev.value.length);

      // when literal brackets are explicitly enabled
      // assume we should escape the brackets to match literal characters
      if (opts.literalBrackets === true) {
        state.output += escaped;
        prev.value = escaped;
        continue;
      }

      // when the user specifies nothing, try to match both
      prev.value = `(${capture}${escaped}|${prev.value})`;
      state.output += prev.value;
      continue;
    }

    /**
     * Braces
     */

    if (value === '{' && opts.nobrace !== true) {
      increment('braces');

      const open = {
        type: 'brace',
        value,
        output: '(',
        outputIndex: state.output.length,
        tokensIndex: state.tokens.length
      };

      braces.push(open);
      push(open);
      continue;
    }

    if (value === '}') {
      const brace = braces[braces.length - 1];

      if (opts.nobrace === true || !brace) {
        push({ type: 'text', value, output: value });
        continue;
      }

      let output = ')';

      if (brace.dots === true) {
        const arr = tokens.slice();
        const range = [];

        for (let i = arr.length - 1; i >= 0; i--) {
          tokens.pop();
          if (arr[i].type === 'brace') {
            break;
          }
          if (arr[i].type !== 'dots') {
            range.unshift(arr[i].value);
          }
        }

        output = expandRange(range, opts);
        state.backtrack = true;
      }

      if (brace.comma !== true && brace.dots !== true) {
        const out = state.output.slice(0, brace.outputIndex);
        const toks = state.tokens.slice(brace.tokensIndex);
        brace.value = brace.output = '\\{';
        value = output = '\\}';
        state.output = out;
        for (const t of toks) {
          state.output += (t.output || t.value);
        }
      }

      push({ type: 'brace', value, output });
      decrement('braces');
      braces.pop();
      continue;
    }

    /**
     * Pipes
     */

    if (value === '|') {
      if (extglobs.length > 0) {
        extglobs[extglobs.length - 1].conditions++;
      }
      push({ type: 'text', value });
      continue;
    }

    /**
     * Commas
     */

    if (value === ',') {
      let output = value;

      const brace = braces[braces.length - 1];
      if (brace && stack[stack.length - 1] === 'braces') {
        brace.comma = true;
        output = '|';
      }

      push({ type: 'comma', value, output });
      continue;
    }

    /**
     * Slashes
     */

    if (value === '/') {
      // if the beginning of the glob is "./", advance the start
      // to the current index, and don't add the "./" characters
      // to the state. This greatly simplifies lookbehinds when
      // checking for BOS characters like "!" and "." (not "./")
      if (prev.type === 'dot' && state.index === state.start + 1) {
        state.start = state.index + 1;
        state.consumed = '';
        state.output = '';
        tokens.pop();
        prev = bos; // reset "prev" to the first token
        continue;
      }

      push({ type: 'slash', value, output: SLASH_LITERAL });
      continue;
    }

    /**
     * Dots
     */

    if (value === '.') {
      if (state.braces > 0 && prev.type === 'dot') {
        if (prev.value === '.') prev.output = DOT_LITERAL;
        const brace = braces[braces.length - 1];
        prev.type = 'dots';
        prev.output += value;
        prev.value += value;
        brace.dots = true;
        continue;
      }

      if ((state.braces + state.parens) === 0 && prev.type !== 'bos' && prev.type !== 'slash') {
        push({ type: 'text', value, output: DOT_LITERAL });
        continue;
      }

      push({ type: 'dot', value, output: DOT_LITERAL });
      continue;
    }

    /**
     * Question marks
     */

    if (value === '?') {
      const isGroup = prev && prev.value === '(';
      if (!isGroup && opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('qmark', value);
        continue;
      }

      if (prev && prev.type === 'paren') {
        const next = peek();
        let output = value;

        if ((prev.value === '(' && !/[!=<:]/.test(next)) || (next === '<' && !/<([!=]|\w+>)/.test(remaining()))) {
          output = `\\${value}`;
        }

        push({ type: 'text', value, output });
        continue;
      }

      if (opts.dot !== true && (prev.type === 'slash' || prev.type === 'bos')) {
        push({ type: 'qmark', value, output: QMARK_NO_DOT });
        continue;
      }

      push({ type: 'qmark', value, output: QMARK });
      continue;
    }

    /**
     * Exclamation
     */

    if (value === '!') {
      if (opts.noextglob !== true && peek() === '(') {
        if (peek(2) !== '?' || !/[!=<:]/.test(peek(3))) {
          extglobOpen('negate', value);
          continue;
        }
      }

      if (opts.nonegate !== true && state.index === 0) {
        negate();
        continue;
      }
    }

    /**
     * Plus
     */

    if (value === '+') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('plus', value);
        continue;
      }

      if ((prev && prev.value === '(') || opts.regex === false) {
        push({ type: 'plus', value, output: PLUS_LITERAL });
        continue;
      }

      if ((prev && (prev.type === 'bracket' || prev.type === 'paren' || prev.type === 'brace')) || state.parens > 0) {
        push({ type: 'plus', value });
        continue;
      }

      push({ type: 'plus', value: PLUS_LITERAL });
      continue;
    }

    /**
     * Plain text
     */

    if (value === '@') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        push({ type: 'at', extglob: true, value, output: '' });
        continue;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Plain text
     */

    if (value !== '*') {
      if (value === '$' || value === '^') {
        value = `\\${value}`;
      }

      const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
      if (match) {
        value += match[0];
        state.index += match[0].length;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Stars
     */

    if (prev && (prev.type === 'globstar' || prev.star === true)) {
      prev.type = 'star';
      prev.star = true;
      prev.value += value;
      prev.output = star;
      state.backtrack = true;
      state.globstar = true;
      consume(value);
      continue;
    }

    let rest = remaining();
    if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
      extglobOpen('star', value);
      continue;
    }

    if (prev.type === 'star') {
      if (opts.noglobstar === true) {
        consume(value);
        continue;
      }

      const prior = prev.prev;
      const before = prior.prev;
      const isStart = prior.type === 'slash' || prior.type === 'bos';
      const afterStar = before && (before.type === 'star' || before.type === 'globstar');

      if (opts.bash === true && (!isStart || (rest[0] && rest[0] !== '/'))) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      const isBrace = state.braces > 0 && (prior.type === 'comma' || prior.type === 'brace');
      const isExtglob = extglobs.length && (prior.type === 'pipe' || prior.type === 'paren');
      if (!isStart && prior.type !== 'paren' && !isBrace && !isExtglob) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      // strip consecutive `/**/`
      while (rest.slice(0, 3) === '/**') {
        const after = input[state.index + 4];
        if (after && after !== '/') {
          break;
        }
        rest = rest.slice(3);
        consume('/**', 3);
      }

      // A globstar followed only by balanced closing parens is at the logical end of patterns like
      // `test(/utils/**)` and `test?(/utils/**)`. Treat it as EOS so the trailing `/**` can match its
      // parent path, except in negated extglobs where that would change the exclusion semantics.
      const isEnd = eos() || (
        state.parens > 0
        && rest === ')'.repeat(state.parens)
        && !extglobs.some(extglob => extglob.type === 'negate')
      );

      if (prior.type === 'bos' && eos()) {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = globstar(opts);
        state.output = prev.output;
        state.globstar = true;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && !afterStar && isEnd) {
        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = globstar(opts) + (opts.strictSlashes ? ')' : '|$)');
        prev.value += value;
        state.globstar = true;
        state.output += prior.output + prev.output;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && rest[0] === '/') {
        const end = rest[1] !== void 0 ? '|$' : '';

        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
        prev.value += value;

        state.output += prior.output + prev.output;
        state.globstar = true;

        consume(value + advance());

        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      if (prior.type === 'bos' && rest[0] === '/') {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
        state.output = prev.output;
        state.globstar = true;
        consume(value + advance());
        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      // remove single star from output
      state.output = state.output.slice(0, -prev.output.length);

      // reset previous token to globstar
      prev.type = 'globstar';
      prev.output = globstar(opts);
      prev.value += value;

      // reset output with globstar
      state.output += prev.output;
      state.globstar = true;
      consume(value);
      continue;
    }

    const token = { type: 'star', value, output: star };

    if (opts.bash === true) {
      token.output = '.*?';
      if (prev.type === 'bos' || prev.type === 'slash') {
        token.output = nodot + token.output;
      }
      push(token);
      continue;
    }

    if (prev && (prev.type === 'bracket' || prev.type === 'paren') && opts.regex === true) {
      token.output = value;
      push(token);
      continue;
    }

    if (state.index === state.start || prev.type === 'slash' || prev.type === 'dot') {
      if (prev.type === 'dot') {
        state.output += NO_DOT_SLASH;
        prev.output += NO_DOT_SLASH;

      } else if (opts.dot === true) {
        state.output += NO_DOTS_SLASH;
        prev.output += NO_DOTS_SLASH;

      } else {
        state.output += nodot;
        prev.output += nodot;
      }

      if (peek() !== '*') {
        state.output += ONE_CHAR;
        prev.output += ONE_CHAR;
      }
    }

    push(token);
  }

  while (state.brackets > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ']'));
    state.output = utils.escapeLast(state.output, '[');
    decrement('brackets');
  }

  while (state.parens > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ')'));
    state.output = utils.escapeLast(state.output, '(');
    decrement('parens');
  }

  while (state.braces > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', '}'));
    state.output = utils.escapeLast(state.output, '{');
    decrement('braces');
  }

  if (opts.strictSlashes !== true && (prev.type === 'star' || prev.type === 'bracket')) {
    push({ type: 'maybe_slash', value: '', output: `${SLASH_LITERAL}?` });
  }

  // rebuild the output if we had to backtrack at any point
  if (state.backtrack === true) {
    state.output = '';

    for (const token of state.tokens) {
      state.output += token.output != null ? token.output : token.value;

      if (token.suffix) {
        state.output += token.suffix;
      }
    }
  }

  return state;
};

/**
 * Fast paths for creating regular expressions for common glob patterns.
 * This can significantly speed up processing and has very little downside
 * impact when none of the fast paths match.
 */

parse.fastpaths = (input, options) => {
  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  const len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  input = REPLACEMENTS[input] || input;

  // create constants based on platform, for windows or posix
  const {
    DOT_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOTS,
    NO_DOTS_SLASH,
    STAR,
    START_ANCHOR
  } = constants.globChars(opts.windows);

  const nodot = opts.dot ? NO_DOTS : NO_DOT;
  const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
  const capture = opts.capture ? '' : '?:';
  const state = { negated: false, prefix: '' };
  let star = opts.bash === true ? '.*?' : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  const globstar = opts => {
    if (opts.noglobstar === true) return star;
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const create = str => {
    switch (str) {
      case '*':
        return `${nodot}${ONE_CHAR}${star}`;

      case '.*':
        return `${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*.*':
        return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*/*':
        return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;

      case '**':
        return nodot + globstar(opts);

      case '**/*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;

      case '**/*.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '**/.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;

      default: {
        const match = /^(.*?)\.(\w+)$/.exec(str);
        if (!match) return;

        const source = create(match[1]);
        if (!source) return;

        return source + DOT_LITERAL + match[2];
      }
    }
  };

  const output = utils.removePrefix(input, state);
  let source = create(output);

  if (source && opts.strictSlashes !== true) {
    source += `${SLASH_LITERAL}?`;
  }

  return source;
};

module.exports = parse;


/***/ }),

/***/ 16:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const scan = __nccwpck_require__(781);
const parse = __nccwpck_require__(265);
const utils = __nccwpck_require__(59);
const constants = __nccwpck_require__(595);
const isObject = val => val && typeof val === 'object' && !Array.isArray(val);

/**
 * Creates a matcher function from one or more glob patterns. The
 * returned function takes a string to match as its first argument,
 * and returns true if the string is a match. The returned matcher
 * function also takes a boolean as the second argument that, when true,
 * returns an object with additional information.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch(glob[, options]);
 *
 * const isMatch = picomatch('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 *
 * // For environments without `node.js`, `picomatch/posix` provides you a dependency-free matcher, without automatic OS detection.
 * const picomatch = require('picomatch/posix');
 * // the same API, defaulting to posix paths
 * const isMatch = picomatch('a/*');
 * console.log(isMatch('a\\b')); //=> false
 * console.log(isMatch('a/b')); //=> true
 *
 * // you can still configure the matcher function to accept windows paths
 * const isMatch = picomatch('a/*', { options: windows });
 * console.log(isMatch('a\\b')); //=> true
 * console.log(isMatch('a/b')); //=> true
 * ```
 * @name picomatch
 * @param {String|Array} `globs` One or more glob patterns.
 * @param {Object=} `options`
 * @return {Function=} Returns a matcher function.
 * @api public
 */

const picomatch = (glob, options, returnState = false) => {
  if (Array.isArray(glob)) {
    const fns = glob.map(input => picomatch(input, options, returnState));
    const arrayMatcher = str => {
      for (const isMatch of fns) {
        const state = isMatch(str);
        if (state) return state;
      }
      return false;
    };
    return arrayMatcher;
  }

  const isState = isObject(glob) && glob.tokens && glob.input;

  if (glob === '' || (typeof glob !== 'string' && !isState)) {
    throw new TypeError('Expected pattern to be a non-empty string');
  }

  const opts = options || {};
  const posix = opts.windows;
  const regex = isState
    ? picomatch.compileRe(glob, options)
    : picomatch.makeRe(glob, options, false, true);

  const state = regex.state;
  delete regex.state;

  let isIgnored = () => false;
  if (opts.ignore) {
    const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
    isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
  }

  const matcher = (input, returnObject = false) => {
    const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix });
    const result = { glob, state, regex, posix, input, output, match, isMatch };

    if (typeof opts.onResult === 'function') {
      opts.onResult(result);
    }

    if (isMatch === false) {
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (isIgnored(input)) {
      if (typeof opts.onIgnore === 'function') {
        opts.onIgnore(result);
      }
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (typeof opts.onMatch === 'function') {
      opts.onMatch(result);
    }
    return returnObject ? result : true;
  };

  if (returnState) {
    matcher.state = state;
  }

  return matcher;
};

/**
 * Test `input` with the given `regex`. This is used by the main
 * `picomatch()` function to test the input string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.test(input, regex[, options]);
 *
 * console.log(picomatch.test('foo/bar', /^(?:([^/]*?)\/([^/]*?))$/));
 * // { isMatch: true, match: [ 'foo/', 'foo', 'bar' ], output: 'foo/bar' }
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp} `regex`
 * @return {Object} Returns an object with matching info.
 * @api public
 */

picomatch.test = (input, regex, options, { glob, posix } = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected input to be a string');
  }

  if (input === '') {
    return { isMatch: false, output: '' };
  }

  const opts = options || {};
  const format = opts.format || (posix ? utils.toPosixSlashes : null);
  let match = input === glob;
  let output = (match && format) ? format(input) : input;

  if (match === false) {
    output = format ? format(input) : input;
    match = output === glob;
  }

  if (match === false || opts.capture === true) {
    if (opts.matchBase === true || opts.basename === true) {
      match = picomatch.matchBase(input, regex, options, posix);
    } else {
      match = regex.exec(output);
    }
  }

  return { isMatch: Boolean(match), match, output };
};

/**
 * Match the basename of a filepath.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.matchBase(input, glob[, options]);
 * console.log(picomatch.matchBase('foo/bar.js', '*.js'); // true
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp|String} `glob` Glob pattern or regex created by [.makeRe](#makeRe).
 * @return {Boolean}
 * @api public
 */

picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
  const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
  return regex.test(utils.basename(input, { windows: posix }));
};

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.isMatch(string, patterns[, options]);
 *
 * console.log(picomatch.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(picomatch.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String|Array} str The string to test.
 * @param {String|Array} patterns One or more glob patterns to use for matching.
 * @param {Object} [options] See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const result = picomatch.parse(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as a regex source string.
 * @api public
 */

picomatch.parse = (pattern, options) => {
  if (Array.isArray(pattern)) return pattern.map(p => picomatch.parse(p, options));
  return parse(pattern, { ...options, fastpaths: false });
};

/**
 * Scan a glob pattern to separate the pattern into segments.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.scan(input[, options]);
 *
 * const result = picomatch.scan('!./foo/*.js');
 * console.log(result);
 * { prefix: '!./',
 *   input: '!./foo/*.js',
 *   start: 3,
 *   base: 'foo',
 *   glob: '*.js',
 *   isBrace: false,
 *   isBracket: false,
 *   isGlob: true,
 *   isExtglob: false,
 *   isGlobstar: false,
 *   negated: true }
 * ```
 * @param {String} `input` Glob pattern to scan.
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

picomatch.scan = (input, options) => scan(input, options);

/**
 * Compile a regular expression from the `state` object returned by the
 * [parse()](#parse) method.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const state = picomatch.parse('*.js');
 * // picomatch.compileRe(state[, options]);
 *
 * console.log(picomatch.compileRe(state));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {Object} `state`
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Intended for implementors, this argument allows you to return the raw output from the parser.
 * @param {Boolean} `returnState` Adds the state to a `state` property on the returned regex. Useful for implementors and debugging.
 * @return {RegExp}
 * @api public
 */

picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
  if (returnOutput === true) {
    return state.output;
  }

  const opts = options || {};
  const prepend = opts.contains ? '' : '^';
  const append = opts.contains ? '' : '$';

  let source = `${prepend}(?:${state.output})${append}`;
  if (state && state.negated === true) {
    source = `^(?!${source}).*$`;
  }

  const regex = picomatch.toRegex(source, options);
  if (returnState === true) {
    regex.state = state;
  }

  return regex;
};

/**
 * Create a regular expression from a parsed glob pattern.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.makeRe(state[, options]);
 *
 * const result = picomatch.makeRe('*.js');
 * console.log(result);
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `state` The object returned from the `.parse` method.
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Implementors may use this argument to return the compiled output, instead of a regular expression. This is not exposed on the options to prevent end-users from mutating the result.
 * @param {Boolean} `returnState` Implementors may use this argument to return the state from the parsed glob with the returned regular expression.
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
  if (!input || typeof input !== 'string') {
    throw new TypeError('Expected a non-empty string');
  }

  let parsed = { negated: false, fastpaths: true };

  if (options.fastpaths !== false && (input[0] === '.' || input[0] === '*')) {
    parsed.output = parse.fastpaths(input, options);
  }

  if (!parsed.output) {
    parsed = parse(input, options);
  }

  return picomatch.compileRe(parsed, options, returnOutput, returnState);
};

/**
 * Create a regular expression from the given regex source string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.toRegex(source[, options]);
 *
 * const { output } = picomatch.parse('*.js');
 * console.log(picomatch.toRegex(output));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `source` Regular expression source string.
 * @param {Object} `options`
 * @return {RegExp}
 * @api public
 */

picomatch.toRegex = (source, options) => {
  try {
    const opts = options || {};
    return new RegExp(source, opts.flags || (opts.nocase ? 'i' : ''));
  } catch (err) {
    if (options && options.debug === true) throw err;
    return /$^/;
  }
};

/**
 * Picomatch constants.
 * @return {Object}
 */

picomatch.constants = constants;

/**
 * Expose "picomatch"
 */

module.exports = picomatch;


/***/ }),

/***/ 781:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const utils = __nccwpck_require__(59);
const {
  CHAR_ASTERISK,             /* * */
  CHAR_AT,                   /* @ */
  CHAR_BACKWARD_SLASH,       /* \ */
  CHAR_COMMA,                /* , */
  CHAR_DOT,                  /* . */
  CHAR_EXCLAMATION_MARK,     /* ! */
  CHAR_FORWARD_SLASH,        /* / */
  CHAR_LEFT_CURLY_BRACE,     /* { */
  CHAR_LEFT_PARENTHESES,     /* ( */
  CHAR_LEFT_SQUARE_BRACKET,  /* [ */
  CHAR_PLUS,                 /* + */
  CHAR_QUESTION_MARK,        /* ? */
  CHAR_RIGHT_CURLY_BRACE,    /* } */
  CHAR_RIGHT_PARENTHESES,    /* ) */
  CHAR_RIGHT_SQUARE_BRACKET  /* ] */
} = __nccwpck_require__(595);

const isPathSeparator = code => {
  return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
};

const depth = token => {
  if (token.isPrefix !== true) {
    token.depth = token.isGlobstar ? Infinity : 1;
  }
};

/**
 * Quickly scans a glob pattern and returns an object with a handful of
 * useful properties, like `isGlob`, `path` (the leading non-glob, if it exists),
 * `glob` (the actual pattern), `negated` (true if the path starts with `!` but not
 * with `!(`) and `negatedExtglob` (true if the path starts with `!(`).
 *
 * ```js
 * const pm = require('picomatch');
 * console.log(pm.scan('foo/bar/*.js'));
 * { isGlob: true, input: 'foo/bar/*.js', base: 'foo/bar', glob: '*.js' }
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {Object} Returns an object with tokens and regex source string.
 * @api public
 */

const scan = (input, options) => {
  const opts = options || {};

  const length = input.length - 1;
  const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
  const slashes = [];
  const tokens = [];
  const parts = [];

  let str = input;
  let index = -1;
  let start = 0;
  let lastIndex = 0;
  let isBrace = false;
  let isBracket = false;
  let isGlob = false;
  let isExtglob = false;
  let isGlobstar = false;
  let braceEscaped = false;
  let backslashes = false;
  let negated = false;
  let negatedExtglob = false;
  let finished = false;
  let braces = 0;
  let prev;
  let code;
  let token = { value: '', depth: 0, isGlob: false };

  const eos = () => index >= length;
  const peek = () => str.charCodeAt(index + 1);
  const advance = () => {
    prev = code;
    return str.charCodeAt(++index);
  };

  while (index < length) {
    code = advance();
    let next;

    if (code === CHAR_BACKWARD_SLASH) {
      backslashes = token.backslashes = true;
      code = advance();

      if (code === CHAR_LEFT_CURLY_BRACE) {
        braceEscaped = true;
      }
      continue;
    }

    if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
      braces++;

      while (eos() !== true && (code = advance())) {
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          continue;
        }

        if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (braceEscaped !== true && code === CHAR_COMMA) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (code === CHAR_RIGHT_CURLY_BRACE) {
          braces--;

          if (braces === 0) {
            braceEscaped = false;
            isBrace = token.isBrace = true;
            finished = true;
            break;
          }
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (code === CHAR_FORWARD_SLASH) {
      slashes.push(index);
      tokens.push(token);
      token = { value: '', depth: 0, isGlob: false };

      if (finished === true) continue;
      if (prev === CHAR_DOT && index === (start + 1)) {
        start += 2;
        continue;
      }

      lastIndex = index + 1;
      continue;
    }

    if (opts.noext !== true) {
      const isExtglobChar = code === CHAR_PLUS
        || code === CHAR_AT
        || code === CHAR_ASTERISK
        || code === CHAR_QUESTION_MARK
        || code === CHAR_EXCLAMATION_MARK;

      if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
        isGlob = token.isGlob = true;
        isExtglob = token.isExtglob = true;
        finished = true;
        if (code === CHAR_EXCLAMATION_MARK && index === start) {
          negatedExtglob = true;
        }

        if (scanToEnd === true) {
          let parens = 0;

          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }

            if (code === CHAR_LEFT_PARENTHESES) {
              parens++;
              continue;
            }

            if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
              finished = true;
              break;
            }
          }
          continue;
        }
        break;
      }
    }

    if (code === CHAR_ASTERISK) {
      if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_QUESTION_MARK) {
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_LEFT_SQUARE_BRACKET) {
      while (eos() !== true && (next = advance())) {
        if (next === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          isBracket = token.isBracket = true;
          isGlob = token.isGlob = true;
          finished = true;
          break;
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
      negated = token.negated = true;
      start++;
      continue;
    }

    if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
      isGlob = token.isGlob = true;

      if (scanToEnd === true) {
        let parens = 1;

        while (eos() !== true && (code = advance())) {
          if (code === CHAR_BACKWARD_SLASH) {
            backslashes = token.backslashes = true;
            advance();
            continue;
          }

          if (code === CHAR_LEFT_PARENTHESES) {
            parens++;
            continue;
          }

          if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
            finished = true;
            break;
          }
        }
        continue;
      }
      break;
    }

    if (isGlob === true) {
      finished = true;

      if (scanToEnd === true) {
        continue;
      }

      break;
    }
  }

  if (opts.noext === true) {
    isExtglob = false;
    isGlob = false;
  }

  let base = str;
  let prefix = '';
  let glob = '';

  if (start > 0) {
    prefix = str.slice(0, start);
    str = str.slice(start);
    lastIndex -= start;
  }

  if (base && isGlob === true && lastIndex > 0) {
    base = str.slice(0, lastIndex);
    glob = str.slice(lastIndex);
  } else if (isGlob === true) {
    base = '';
    glob = str;
  } else {
    base = str;
  }

  if (base && base !== '' && base !== '/' && base !== str) {
    if (isPathSeparator(base.charCodeAt(base.length - 1))) {
      base = base.slice(0, -1);
    }
  }

  if (opts.unescape === true) {
    if (glob) glob = utils.removeBackslashes(glob);

    if (base && backslashes === true) {
      base = utils.removeBackslashes(base);
    }
  }

  const state = {
    prefix,
    input,
    start,
    base,
    glob,
    isBrace,
    isBracket,
    isGlob,
    isExtglob,
    isGlobstar,
    negated,
    negatedExtglob
  };

  if (opts.tokens === true) {
    state.maxDepth = 0;
    if (!isPathSeparator(code)) {
      tokens.push(token);
    }
    state.tokens = tokens;
  }

  if (opts.parts === true || opts.tokens === true) {
    let prevIndex;

    for (let idx = 0; idx < slashes.length; idx++) {
      const n = prevIndex !== undefined ? prevIndex + 1 : start;
      const i = slashes[idx];
      const value = input.slice(n, i);
      if (opts.tokens) {
        if (idx === 0 && start !== 0) {
          tokens[idx].isPrefix = true;
          tokens[idx].value = prefix;
        } else {
          tokens[idx].value = value;
        }
        depth(tokens[idx]);
        state.maxDepth += tokens[idx].depth;
      }
      if (i >= start) {
        parts.push(value);
        prevIndex = i;
      }
    }

    const n = prevIndex !== undefined ? prevIndex + 1 : start;
    const value = input.slice(n);
    parts.push(value);

    if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
      tokens[tokens.length - 1].value = value;
      depth(tokens[tokens.length - 1]);
      state.maxDepth += tokens[tokens.length - 1].depth;
    }

    state.slashes = slashes;
    state.parts = parts;
  }

  return state;
};

module.exports = scan;


/***/ }),

/***/ 59:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

/*global navigator*/


const {
  REGEX_BACKSLASH,
  REGEX_REMOVE_BACKSLASH,
  REGEX_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_GLOBAL
} = __nccwpck_require__(595);

exports.isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);
exports.hasRegexChars = str => REGEX_SPECIAL_CHARS.test(str);
exports.isRegexChar = str => str.length === 1 && exports.hasRegexChars(str);
exports.escapeRegex = str => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, '\\$1');
exports.toPosixSlashes = str => str.replace(REGEX_BACKSLASH, '/');

exports.isWindows = () => {
  if (typeof navigator !== 'undefined' && navigator.platform) {
    const platform = navigator.platform.toLowerCase();
    return platform === 'win32' || platform === 'windows';
  }

  if (typeof process !== 'undefined' && process.platform) {
    return process.platform === 'win32';
  }

  return false;
};

exports.removeBackslashes = str => {
  return str.replace(REGEX_REMOVE_BACKSLASH, match => {
    return match === '\\' ? '' : match;
  });
};

exports.escapeLast = (input, char, lastIdx) => {
  const idx = input.lastIndexOf(char, lastIdx);
  if (idx === -1) return input;
  if (input[idx - 1] === '\\') return exports.escapeLast(input, char, idx - 1);
  return `${input.slice(0, idx)}\\${input.slice(idx)}`;
};

exports.removePrefix = (input, state = {}) => {
  let output = input;
  if (output.startsWith('./')) {
    output = output.slice(2);
    state.prefix = './';
  }
  return output;
};

exports.wrapOutput = (input, state = {}, options = {}) => {
  const prepend = options.contains ? '' : '^';
  const append = options.contains ? '' : '$';

  let output = `${prepend}(?:${input})${append}`;
  if (state.negated === true) {
    output = `(?:^(?!${output}).*$)`;
  }
  return output;
};

exports.basename = (path, { windows } = {}) => {
  const segs = path.split(windows ? /[\\/]/ : '/');
  const last = segs[segs.length - 1];

  if (last === '') {
    return segs[segs.length - 2];
  }

  return last;
};


/***/ }),

/***/ 560:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

;(function (sax) {
  // wrapper for non-node envs
  sax.parser = function (strict, opt) {
    return new SAXParser(strict, opt)
  }
  sax.SAXParser = SAXParser
  sax.SAXStream = SAXStream
  sax.createStream = createStream

  // When we pass the MAX_BUFFER_LENGTH position, start checking for buffer overruns.
  // When we check, schedule the next check for MAX_BUFFER_LENGTH - (max(buffer lengths)),
  // since that's the earliest that a buffer overrun could occur.  This way, checks are
  // as rare as required, but as often as necessary to ensure never crossing this bound.
  // Furthermore, buffers are only tested at most once per write(), so passing a very
  // large string into write() might have undesirable effects, but this is manageable by
  // the caller, so it is assumed to be safe.  Thus, a call to write() may, in the extreme
  // edge case, result in creating at most one complete copy of the string passed in.
  // Set to Infinity to have unlimited buffers.
  sax.MAX_BUFFER_LENGTH = 64 * 1024

  var buffers = [
    'comment',
    'sgmlDecl',
    'textNode',
    'tagName',
    'doctype',
    'procInstName',
    'procInstBody',
    'entity',
    'attribName',
    'attribValue',
    'cdata',
    'script',
  ]

  sax.EVENTS = [
    'text',
    'processinginstruction',
    'sgmldeclaration',
    'doctype',
    'comment',
    'opentagstart',
    'attribute',
    'opentag',
    'closetag',
    'opencdata',
    'cdata',
    'closecdata',
    'error',
    'end',
    'ready',
    'script',
    'opennamespace',
    'closenamespace',
  ]

  function SAXParser(strict, opt) {
    if (!(this instanceof SAXParser)) {
      return new SAXParser(strict, opt)
    }

    var parser = this
    clearBuffers(parser)
    parser.q = parser.c = ''
    // count of characters written, kept even if position is not tracked
    parser.received = 0
    parser.bufferCheckPosition = sax.MAX_BUFFER_LENGTH
    parser.encoding = null;
    parser.opt = opt || {}
    parser.opt.lowercase = parser.opt.lowercase || parser.opt.lowercasetags
    parser.looseCase = parser.opt.lowercase ? 'toLowerCase' : 'toUpperCase'
    parser.opt.maxEntityCount = parser.opt.maxEntityCount || 512
    parser.opt.maxEntityDepth = parser.opt.maxEntityDepth || 4
    parser.entityCount = parser.entityDepth = 0
    parser.tags = []
    // number of open tags with each name
    parser.openTagCounts = Object.create(null)
    parser.closed = parser.closedRoot = parser.sawRoot = false
    parser.tag = parser.error = null
    parser.strict = !!strict
    parser.noscript = !!(strict || parser.opt.noscript)
    parser.state = S.BEGIN
    parser.strictEntities = parser.opt.strictEntities
    parser.ENTITIES =
      parser.strictEntities ?
        Object.create(sax.XML_ENTITIES)
      : Object.create(sax.ENTITIES)
    parser.attribList = []

    // namespaces form a prototype chain.
    // it always points at the current tag,
    // which protos to its parent tag.
    if (parser.opt.xmlns) {
      parser.ns = Object.create(rootNS)
    }

    // disallow unquoted attribute values if not otherwise configured
    // and strict mode is true
    if (parser.opt.unquotedAttributeValues === undefined) {
      parser.opt.unquotedAttributeValues = !strict
    }

    // mostly just for error reporting
    parser.trackPosition = parser.opt.position !== false
    if (parser.trackPosition) {
      parser.position = parser.line = parser.column = 0
    }
    emit(parser, 'onready')
  }

  if (!Object.create) {
    Object.create = function (o) {
      function F() {}
      F.prototype = o
      var newf = new F()
      return newf
    }
  }

  if (!Object.keys) {
    Object.keys = function (o) {
      var a = []
      for (var i in o) if (o.hasOwnProperty(i)) a.push(i)
      return a
    }
  }

  function checkBufferLength(parser) {
    var maxAllowed = Math.max(sax.MAX_BUFFER_LENGTH, 10)
    var maxActual = 0
    for (var i = 0, l = buffers.length; i < l; i++) {
      // doctype is `true` after the doctype ends
      var len = parser[buffers[i]].length || 0
      if (len > maxAllowed) {
        // Text/cdata nodes can get big, and since they're buffered,
        // we can get here under normal conditions.
        // Avoid issues by emitting the text node now,
        // so at least it won't get any bigger.
        switch (buffers[i]) {
          case 'textNode':
            closeText(parser)
            break

          case 'cdata':
            emitNode(parser, 'oncdata', parser.cdata)
            parser.cdata = ''
            break

          case 'script':
            emitNode(parser, 'onscript', parser.script)
            parser.script = ''
            break

          default:
            error(parser, 'Max buffer length exceeded: ' + buffers[i])
        }
      }
      maxActual = Math.max(maxActual, len)
    }
    // schedule the next check for the earliest possible buffer overrun.
    var m = sax.MAX_BUFFER_LENGTH - maxActual
    parser.bufferCheckPosition = m + parser.received
  }

  function clearBuffers(parser) {
    for (var i = 0, l = buffers.length; i < l; i++) {
      parser[buffers[i]] = ''
    }
  }

  function flushBuffers(parser) {
    closeText(parser)
    if (parser.cdata !== '') {
      emitNode(parser, 'oncdata', parser.cdata)
      parser.cdata = ''
    }
    if (parser.script !== '') {
      emitNode(parser, 'onscript', parser.script)
      parser.script = ''
    }
  }

  SAXParser.prototype = {
    end: function () {
      end(this)
    },
    write: write,
    resume: function () {
      this.error = null
      return this
    },
    close: function () {
      return this.write(null)
    },
    flush: function () {
      flushBuffers(this)
    },
  }

  var Stream
  try {
    Stream = (__nccwpck_require__(203).Stream)
  } catch (ex) {
    Stream = function () {}
  }
  if (!Stream) Stream = function () {}

  var streamWraps = sax.EVENTS.filter(function (ev) {
    return ev !== 'error' && ev !== 'end'
  })

  function createStream(strict, opt) {
    return new SAXStream(strict, opt)
  }

  function determineBufferEncoding(data, isEnd) {
    // BOM-based detection is the most reliable signal when present.
    if (data.length >= 2) {
      if (data[0] === 0xff && data[1] === 0xfe) {
        return 'utf-16le'
      }

      if (data[0] === 0xfe && data[1] === 0xff) {
        return 'utf-16be'
      }
    }

    if (data.length >= 3 && data[0] === 0xef && data[1] === 0xbb && data[2] === 0xbf) {
      return 'utf8'
    }

    if (data.length >= 4) {
      // XML documents without a BOM still start with "<?xml", which is enough
      // to distinguish UTF-16LE/BE from UTF-8 by looking at the zero bytes.
      if (data[0] === 0x3c && data[1] === 0x00 && data[2] === 0x3f && data[3] === 0x00) {
        return 'utf-16le'
      }

      if (data[0] === 0x00 && data[1] === 0x3c && data[2] === 0x00 && data[3] === 0x3f) {
        return 'utf-16be'
      }

      return 'utf8'
    }

    return isEnd ? 'utf8' : null
  }

  function SAXStream(strict, opt) {
    if (!(this instanceof SAXStream)) {
      return new SAXStream(strict, opt)
    }

    Stream.apply(this)

    this._parser = new SAXParser(strict, opt)
    this.writable = true
    this.readable = true

    var me = this

    this._parser.onend = function () {
      me.emit('end')
    }

    this._parser.onerror = function (er) {
      me.emit('error', er)

      // if didn't throw, then means error was handled.
      // go ahead and clear error, so we can write again.
      me._parser.error = null
    }

    this._decoder = null
    this._decoderBuffer = null
    streamWraps.forEach(function (ev) {
      Object.defineProperty(me, 'on' + ev, {
        get: function () {
          return me._parser['on' + ev]
        },
        set: function (h) {
          if (!h) {
            me.removeAllListeners(ev)
            me._parser['on' + ev] = h
            return h
          }
          me.on(ev, h)
        },
        enumerable: true,
        configurable: false,
      })
    })
  }

  SAXStream.prototype = Object.create(Stream.prototype, {
    constructor: {
      value: SAXStream,
    },
  })

  SAXStream.prototype._decodeBuffer = function (data, isEnd) {
    if (this._decoderBuffer) {
      // Keep incomplete leading bytes until we have enough data to infer the
      // stream encoding, then decode the buffered prefix together with the next chunk.
      data = Buffer.concat([this._decoderBuffer, data])
      this._decoderBuffer = null
    }

    if (!this._decoder) {
      var encoding = determineBufferEncoding(data, isEnd)
      if (!encoding) {
        // A very short first chunk may not contain enough bytes to detect the
        // encoding yet, so defer decoding until the next write/end call.
        this._decoderBuffer = data
        return ''
      }

      // Store the detected transport encoding so strict mode can compare it
      // with the optional encoding declared in the XML prolog later on.
      this._parser.encoding = encoding
      this._decoder = new TextDecoder(encoding)
    }

    return this._decoder.decode(data, { stream: !isEnd })
  }

  SAXStream.prototype.write = function (data) {
    if (
      typeof Buffer === 'function' &&
      typeof Buffer.isBuffer === 'function' &&
      Buffer.isBuffer(data)
    ) {
      data = this._decodeBuffer(data, false)
    } else if (this._decoderBuffer) {
      // Flush any buffered binary prefix before handling a string chunk.
      // This only matters if the caller mixes Buffer and string writes (used in test).
      var remaining = this._decodeBuffer(Buffer.alloc(0), true)
      if (remaining) {
        this._parser.write(remaining)
        this.emit('data', remaining)
      }
    }

    this._parser.write(data.toString())
    this.emit('data', data)
    return true
  }

  SAXStream.prototype.end = function (chunk) {
    if (chunk && chunk.length) {
      this.write(chunk)
    }
    // Flush any remaining decoded data from the TextDecoder
    if (this._decoderBuffer) {
      var finalChunk = this._decodeBuffer(Buffer.alloc(0), true)
      if (finalChunk) {
        this._parser.write(finalChunk)
        this.emit('data', finalChunk)
      }
    } else if (this._decoder) {
      var remaining = this._decoder.decode()
      if (remaining) {
        this._parser.write(remaining)
        this.emit('data', remaining)
      }
    }
    this._parser.end()
    return true
  }

  SAXStream.prototype.on = function (ev, handler) {
    var me = this
    if (!me._parser['on' + ev] && streamWraps.indexOf(ev) !== -1) {
      me._parser['on' + ev] = function () {
        var args =
          arguments.length === 1 ?
            [arguments[0]]
          : Array.apply(null, arguments)
        args.splice(0, 0, ev)
        me.emit.apply(me, args)
      }
    }

    return Stream.prototype.on.call(me, ev, handler)
  }

  // this really needs to be replaced with character classes.
  // XML allows all manner of ridiculous numbers and digits.
  var CDATAre = /^\[CDATA\[$/i
  var DOCTYPEre = /^DOCTYPE$/i
  var XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace'
  var XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/'
  var rootNS = { xml: XML_NAMESPACE, xmlns: XMLNS_NAMESPACE }

  // http://www.w3.org/TR/REC-xml/#NT-NameStartChar
  // This implementation works on strings, a single character at a time
  // as such, it cannot ever support astral-plane characters (10000-EFFFF)
  // without a significant breaking change to either this  parser, or the
  // JavaScript language.  Implementation of an emoji-capable xml parser
  // is left as an exercise for the reader.
  var nameStart =
    /[:_A-Za-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD]/

  var nameBody =
    /[:_A-Za-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u00B7\u0300-\u036F\u203F-\u2040.\d-]/

  var entityStart =
    /[#:_A-Za-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD]/
  var entityBody =
    /[#:_A-Za-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u00B7\u0300-\u036F\u203F-\u2040.\d-]/

  function isWhitespace(c) {
    return c === ' ' || c === '\n' || c === '\r' || c === '\t'
  }

  function isQuote(c) {
    return c === '"' || c === "'"
  }

  function isAttribEnd(c) {
    return c === '>' || isWhitespace(c)
  }

  function isMatch(regex, c) {
    return regex.test(c)
  }

  function notMatch(regex, c) {
    return !isMatch(regex, c)
  }

  var S = 0
  sax.STATE = {
    BEGIN: S++, // leading byte order mark or whitespace
    BEGIN_WHITESPACE: S++, // leading whitespace
    TEXT: S++, // general stuff
    TEXT_ENTITY: S++, // &amp and such.
    OPEN_WAKA: S++, // <
    SGML_DECL: S++, // <!BLARG
    SGML_DECL_QUOTED: S++, // <!BLARG foo "bar
    DOCTYPE: S++, // <!DOCTYPE
    DOCTYPE_QUOTED: S++, // <!DOCTYPE "//blah
    DOCTYPE_DTD: S++, // <!DOCTYPE "//blah" [ ...
    DOCTYPE_DTD_QUOTED: S++, // <!DOCTYPE "//blah" [ "foo
    COMMENT_STARTING: S++, // <!-
    COMMENT: S++, // <!--
    COMMENT_ENDING: S++, // <!-- blah -
    COMMENT_ENDED: S++, // <!-- blah --
    CDATA: S++, // <![CDATA[ something
    CDATA_ENDING: S++, // ]
    CDATA_ENDING_2: S++, // ]]
    PROC_INST: S++, // <?hi
    PROC_INST_BODY: S++, // <?hi there
    PROC_INST_ENDING: S++, // <?hi "there" ?
    OPEN_TAG: S++, // <strong
    OPEN_TAG_SLASH: S++, // <strong /
    ATTRIB: S++, // <a
    ATTRIB_NAME: S++, // <a foo
    ATTRIB_NAME_SAW_WHITE: S++, // <a foo _
    ATTRIB_VALUE: S++, // <a foo=
    ATTRIB_VALUE_QUOTED: S++, // <a foo="bar
    ATTRIB_VALUE_CLOSED: S++, // <a foo="bar"
    ATTRIB_VALUE_UNQUOTED: S++, // <a foo=bar
    ATTRIB_VALUE_ENTITY_Q: S++, // <foo bar="&quot;"
    ATTRIB_VALUE_ENTITY_U: S++, // <foo bar=&quot
    CLOSE_TAG: S++, // </a
    CLOSE_TAG_SAW_WHITE: S++, // </a   >
    SCRIPT: S++, // <script> ...
    SCRIPT_ENDING: S++, // <script> ... <
  }

  sax.XML_ENTITIES = Object.assign(Object.create(null), {
    amp: '&',
    gt: '>',
    lt: '<',
    quot: '"',
    apos: "'",
  })

  sax.ENTITIES = Object.assign(Object.create(null), {
    amp: '&',
    gt: '>',
    lt: '<',
    quot: '"',
    apos: "'",
    AElig: 198,
    Aacute: 193,
    Acirc: 194,
    Agrave: 192,
    Aring: 197,
    Atilde: 195,
    Auml: 196,
    Ccedil: 199,
    ETH: 208,
    Eacute: 201,
    Ecirc: 202,
    Egrave: 200,
    Euml: 203,
    Iacute: 205,
    Icirc: 206,
    Igrave: 204,
    Iuml: 207,
    Ntilde: 209,
    Oacute: 211,
    Ocirc: 212,
    Ograve: 210,
    Oslash: 216,
    Otilde: 213,
    Ouml: 214,
    THORN: 222,
    Uacute: 218,
    Ucirc: 219,
    Ugrave: 217,
    Uuml: 220,
    Yacute: 221,
    aacute: 225,
    acirc: 226,
    aelig: 230,
    agrave: 224,
    aring: 229,
    atilde: 227,
    auml: 228,
    ccedil: 231,
    eacute: 233,
    ecirc: 234,
    egrave: 232,
    eth: 240,
    euml: 235,
    iacute: 237,
    icirc: 238,
    igrave: 236,
    iuml: 239,
    ntilde: 241,
    oacute: 243,
    ocirc: 244,
    ograve: 242,
    oslash: 248,
    otilde: 245,
    ouml: 246,
    szlig: 223,
    thorn: 254,
    uacute: 250,
    ucirc: 251,
    ugrave: 249,
    uuml: 252,
    yacute: 253,
    yuml: 255,
    copy: 169,
    reg: 174,
    nbsp: 160,
    iexcl: 161,
    cent: 162,
    pound: 163,
    curren: 164,
    yen: 165,
    brvbar: 166,
    sect: 167,
    uml: 168,
    ordf: 170,
    laquo: 171,
    not: 172,
    shy: 173,
    macr: 175,
    deg: 176,
    plusmn: 177,
    sup1: 185,
    sup2: 178,
    sup3: 179,
    acute: 180,
    micro: 181,
    para: 182,
    middot: 183,
    cedil: 184,
    ordm: 186,
    raquo: 187,
    frac14: 188,
    frac12: 189,
    frac34: 190,
    iquest: 191,
    times: 215,
    divide: 247,
    OElig: 338,
    oelig: 339,
    Scaron: 352,
    scaron: 353,
    Yuml: 376,
    fnof: 402,
    circ: 710,
    tilde: 732,
    Alpha: 913,
    Beta: 914,
    Gamma: 915,
    Delta: 916,
    Epsilon: 917,
    Zeta: 918,
    Eta: 919,
    Theta: 920,
    Iota: 921,
    Kappa: 922,
    Lambda: 923,
    Mu: 924,
    Nu: 925,
    Xi: 926,
    Omicron: 927,
    Pi: 928,
    Rho: 929,
    Sigma: 931,
    Tau: 932,
    Upsilon: 933,
    Phi: 934,
    Chi: 935,
    Psi: 936,
    Omega: 937,
    alpha: 945,
    beta: 946,
    gamma: 947,
    delta: 948,
    epsilon: 949,
    zeta: 950,
    eta: 951,
    theta: 952,
    iota: 953,
    kappa: 954,
    lambda: 955,
    mu: 956,
    nu: 957,
    xi: 958,
    omicron: 959,
    pi: 960,
    rho: 961,
    sigmaf: 962,
    sigma: 963,
    tau: 964,
    upsilon: 965,
    phi: 966,
    chi: 967,
    psi: 968,
    omega: 969,
    thetasym: 977,
    upsih: 978,
    piv: 982,
    ensp: 8194,
    emsp: 8195,
    thinsp: 8201,
    zwnj: 8204,
    zwj: 8205,
    lrm: 8206,
    rlm: 8207,
    ndash: 8211,
    mdash: 8212,
    lsquo: 8216,
    rsquo: 8217,
    sbquo: 8218,
    ldquo: 8220,
    rdquo: 8221,
    bdquo: 8222,
    dagger: 8224,
    Dagger: 8225,
    bull: 8226,
    hellip: 8230,
    permil: 8240,
    prime: 8242,
    Prime: 8243,
    lsaquo: 8249,
    rsaquo: 8250,
    oline: 8254,
    frasl: 8260,
    euro: 8364,
    image: 8465,
    weierp: 8472,
    real: 8476,
    trade: 8482,
    alefsym: 8501,
    larr: 8592,
    uarr: 8593,
    rarr: 8594,
    darr: 8595,
    harr: 8596,
    crarr: 8629,
    lArr: 8656,
    uArr: 8657,
    rArr: 8658,
    dArr: 8659,
    hArr: 8660,
    forall: 8704,
    part: 8706,
    exist: 8707,
    empty: 8709,
    nabla: 8711,
    isin: 8712,
    notin: 8713,
    ni: 8715,
    prod: 8719,
    sum: 8721,
    minus: 8722,
    lowast: 8727,
    radic: 8730,
    prop: 8733,
    infin: 8734,
    ang: 8736,
    and: 8743,
    or: 8744,
    cap: 8745,
    cup: 8746,
    int: 8747,
    there4: 8756,
    sim: 8764,
    cong: 8773,
    asymp: 8776,
    ne: 8800,
    equiv: 8801,
    le: 8804,
    ge: 8805,
    sub: 8834,
    sup: 8835,
    nsub: 8836,
    sube: 8838,
    supe: 8839,
    oplus: 8853,
    otimes: 8855,
    perp: 8869,
    sdot: 8901,
    lceil: 8968,
    rceil: 8969,
    lfloor: 8970,
    rfloor: 8971,
    lang: 9001,
    rang: 9002,
    loz: 9674,
    spades: 9824,
    clubs: 9827,
    hearts: 9829,
    diams: 9830,
  })

  Object.keys(sax.ENTITIES).forEach(function (key) {
    var e = sax.ENTITIES[key]
    var s = typeof e === 'number' ? String.fromCharCode(e) : e
    sax.ENTITIES[key] = s
  })

  for (var s in sax.STATE) {
    sax.STATE[sax.STATE[s]] = s
  }

  // shorthand
  S = sax.STATE

  function emit(parser, event, data) {
    parser[event] && parser[event](data)
  }

  function getDeclaredEncoding(body) {
    var match = body && body.match(/(?:^|\s)encoding\s*=\s*(['"])([^'"]+)\1/i)
    return match ? match[2] : null
  }

  function normalizeEncodingName(encoding) {
    if (!encoding) {
      return null
    }

    return encoding.toLowerCase().replace(/[^a-z0-9]/g, '')
  }

  function encodingsMatch(detectedEncoding, declaredEncoding) {
    const detected = normalizeEncodingName(detectedEncoding)
    const declared = normalizeEncodingName(declaredEncoding)

    if (!detected || !declared) {
      return true
    }

    if (declared === 'utf16') {
      return detected === 'utf16le' || detected === 'utf16be'
    }

    return detected === declared
  }

  function validateXmlDeclarationEncoding(parser, data) {
    if (
      !parser.strict ||
      !parser.encoding ||
      !data ||
      data.name !== 'xml'
    ) {
      return
    }

    var declaredEncoding = getDeclaredEncoding(data.body)
    if (
      declaredEncoding &&
      !encodingsMatch(parser.encoding, declaredEncoding)
    ) {
      strictFail(
        parser,
        'XML declaration encoding ' +
          declaredEncoding +
          ' does not match detected stream encoding ' +
          parser.encoding.toUpperCase()
      )
    }
  }

  function emitNode(parser, nodeType, data) {
    if (parser.textNode) closeText(parser)
    emit(parser, nodeType, data)
  }

  function closeText(parser) {
    parser.textNode = textopts(parser.opt, parser.textNode)
    if (parser.textNode) emit(parser, 'ontext', parser.textNode)
    parser.textNode = ''
  }

  function textopts(opt, text) {
    if (opt.trim) text = text.trim()
    if (opt.normalize) text = text.replace(/\s+/g, ' ')
    return text
  }

  function error(parser, er) {
    closeText(parser)
    if (parser.trackPosition) {
      er +=
        '\nLine: ' +
        parser.line +
        '\nColumn: ' +
        parser.column +
        '\nChar: ' +
        parser.c
    }
    er = new Error(er)
    parser.error = er
    emit(parser, 'onerror', er)
    return parser
  }

  // Throw to stop this write(). Keep the error, even if the handler
  // cleared it, so that the next write() throws too.
  function fatalError(parser, message) {
    error(parser, message)
    parser.error = parser.error || new Error(message)
    throw parser.error
  }

  function end(parser) {
    if (parser.sawRoot && !parser.closedRoot)
      strictFail(parser, 'Unclosed root tag')
    if (
      parser.state !== S.BEGIN &&
      parser.state !== S.BEGIN_WHITESPACE &&
      parser.state !== S.TEXT
    ) {
      error(parser, 'Unexpected end')
    }
    closeText(parser)
    parser.c = ''
    parser.closed = true
    emit(parser, 'onend')
    SAXParser.call(parser, parser.strict, parser.opt)
    return parser
  }

  function strictFail(parser, message) {
    if (typeof parser !== 'object' || !(parser instanceof SAXParser)) {
      throw new Error('bad call to strictFail')
    }
    if (parser.strict) {
      error(parser, message)
    }
  }

  function newTag(parser) {
    if (!parser.strict) parser.tagName = parser.tagName[parser.looseCase]()
    var parent = parser.tags[parser.tags.length - 1] || parser
    var tag = (parser.tag = { name: parser.tagName, attributes: {} })

    // will be overridden if tag contails an xmlns="foo" or xmlns:foo="bar"
    if (parser.opt.xmlns) {
      tag.ns = parent.ns
    }
    parser.attribList.length = 0
    emitNode(parser, 'onopentagstart', tag)
  }

  function qname(name, attribute) {
    var i = name.indexOf(':')
    var qualName = i < 0 ? ['', name] : name.split(':')
    var prefix = qualName[0]
    var local = qualName[1]

    // <x "xmlns"="http://foo">
    if (attribute && name === 'xmlns') {
      prefix = 'xmlns'
      local = ''
    }

    return { prefix: prefix, local: local }
  }

  function setAttribute(tag, name, value) {
    if (name === '__proto__') {
      Object.defineProperty(tag.attributes, name, {
        value: value,
        enumerable: true,
        configurable: true,
        writable: true,
      })
    } else {
      tag.attributes[name] = value
    }
  }

  function attrib(parser) {
    if (!parser.strict) {
      parser.attribName = parser.attribName[parser.looseCase]()
    }

    if (
      Object.prototype.hasOwnProperty.call(
        parser.tag.attributes,
        parser.attribName
      )
    ) {
      parser.attribName = parser.attribValue = ''
      return
    }

    if (parser.opt.xmlns) {
      var qn = qname(parser.attribName, true)
      var prefix = qn.prefix
      var local = qn.local

      if (prefix === 'xmlns') {
        // namespace binding attribute. push the binding into scope
        if (local === 'xml' && parser.attribValue !== XML_NAMESPACE) {
          strictFail(
            parser,
            'xml: prefix must be bound to ' +
              XML_NAMESPACE +
              '\n' +
              'Actual: ' +
              parser.attribValue
          )
        } else if (
          local === 'xmlns' &&
          parser.attribValue !== XMLNS_NAMESPACE
        ) {
          strictFail(
            parser,
            'xmlns: prefix must be bound to ' +
              XMLNS_NAMESPACE +
              '\n' +
              'Actual: ' +
              parser.attribValue
          )
        } else {
          var tag = parser.tag
          var parent = parser.tags[parser.tags.length - 1] || parser
          if (tag.ns === parent.ns) {
            tag.ns = Object.create(parent.ns)
          }
          tag.ns[local] = parser.attribValue
        }
      }

      // defer onattribute events until all attributes have been seen
      // so any new bindings can take effect. preserve attribute order
      // so deferred events can be emitted in document order
      parser.attribList.push([parser.attribName, parser.attribValue])
      // openTag replaces this value. Set it now to find duplicates.
      setAttribute(parser.tag, parser.attribName, parser.attribValue)
    } else {
      // in non-xmlns mode, we can emit the event right away
      setAttribute(parser.tag, parser.attribName, parser.attribValue)
      emitNode(parser, 'onattribute', {
        name: parser.attribName,
        value: parser.attribValue,
      })
    }

    parser.attribName = parser.attribValue = ''
  }

  function openTag(parser, selfClosing) {
    if (parser.opt.xmlns) {
      // emit namespace binding events
      var tag = parser.tag

      // add namespace info to tag
      var qn = qname(parser.tagName)
      tag.prefix = qn.prefix
      tag.local = qn.local
      tag.uri = tag.ns[qn.prefix] || ''

      if (tag.prefix && !tag.uri) {
        strictFail(
          parser,
          'Unbound namespace prefix: ' + JSON.stringify(parser.tagName)
        )
        tag.uri = qn.prefix
      }

      var parent = parser.tags[parser.tags.length - 1] || parser
      if (tag.ns && parent.ns !== tag.ns) {
        Object.keys(tag.ns).forEach(function (p) {
          emitNode(parser, 'onopennamespace', {
            prefix: p,
            uri: tag.ns[p],
          })
        })
      }

      // handle deferred onattribute events
      // Note: do not apply default ns to attributes:
      //   http://www.w3.org/TR/REC-xml-names/#defaulting
      for (var i = 0, l = parser.attribList.length; i < l; i++) {
        var nv = parser.attribList[i]
        var name = nv[0]
        var value = nv[1]
        var qualName = qname(name, true)
        var prefix = qualName.prefix
        var local = qualName.local
        var uri = prefix === '' ? '' : tag.ns[prefix] || ''
        var a = {
          name: name,
          value: value,
          prefix: prefix,
          local: local,
          uri: uri,
        }

        // if there's any attributes with an undefined namespace,
        // then fail on them now.
        if (prefix && prefix !== 'xmlns' && !uri) {
          strictFail(
            parser,
            'Unbound namespace prefix: ' + JSON.stringify(prefix)
          )
          a.uri = prefix
        }
        setAttribute(parser.tag, name, a)
        emitNode(parser, 'onattribute', a)
      }
      parser.attribList.length = 0
    }

    parser.tag.isSelfClosing = !!selfClosing

    // process the tag
    parser.sawRoot = true
    if (
      parser.opt.maxTagDepth &&
      parser.tags.length >= parser.opt.maxTagDepth
    ) {
      fatalError(parser, 'Max tag depth exceeded')
    }
    parser.tags.push(parser.tag)
    parser.openTagCounts[parser.tag.name] =
      (parser.openTagCounts[parser.tag.name] || 0) + 1
    emitNode(parser, 'onopentag', parser.tag)
    if (!selfClosing) {
      // special case for <script> in non-strict mode.
      if (!parser.noscript && parser.tagName.toLowerCase() === 'script') {
        parser.state = S.SCRIPT
      } else {
        parser.state = S.TEXT
      }
      parser.tag = null
      parser.tagName = ''
    }
    parser.attribName = parser.attribValue = ''
    parser.attribList.length = 0
  }

  function closeTag(parser) {
    if (!parser.tagName) {
      strictFail(parser, 'Weird empty close tag.')
      parser.textNode += '</>'
      parser.state = S.TEXT
      return
    }

    if (parser.script) {
      if (parser.tagName !== 'script') {
        parser.script += '</' + parser.tagName + '>'
        parser.tagName = ''
        parser.state = S.SCRIPT
        return
      }
      emitNode(parser, 'onscript', parser.script)
      parser.script = ''
    }

    // first make sure that the closing tag actually exists.
    // <a><b></c></b></a> will close everything, otherwise.
    var t = parser.tags.length
    var tagName = parser.tagName
    if (!parser.strict) {
      tagName = tagName[parser.looseCase]()
    }
    var closeTo = tagName
    if (!parser.openTagCounts[closeTo]) {
      // no open tag has this name, so do not search for it
      if (t > 0) strictFail(parser, 'Unexpected close tag')
      t = 0
    }
    while (t--) {
      var close = parser.tags[t]
      if (close.name !== closeTo) {
        // fail the first time in strict mode
        strictFail(parser, 'Unexpected close tag')
      } else {
        break
      }
    }

    // didn't find it.  we already failed for strict, so just abort.
    if (t < 0) {
      strictFail(parser, 'Unmatched closing tag: ' + parser.tagName)
      parser.textNode += '</' + parser.tagName + '>'
      parser.state = S.TEXT
      return
    }
    parser.tagName = tagName
    var s = parser.tags.length
    while (s-- > t) {
      var tag = (parser.tag = parser.tags.pop())
      parser.tagName = parser.tag.name
      parser.openTagCounts[parser.tagName]--
      emitNode(parser, 'onclosetag', parser.tagName)

      var parent = parser.tags[parser.tags.length - 1] || parser
      if (parser.opt.xmlns && tag.ns !== parent.ns) {
        // remove namespace bindings introduced by tag
        Object.keys(tag.ns).forEach(function (p) {
          var n = tag.ns[p]
          emitNode(parser, 'onclosenamespace', { prefix: p, uri: n })
        })
      }
    }
    if (t === 0) parser.closedRoot = true
    parser.tagName = parser.attribValue = parser.attribName = ''
    parser.attribList.length = 0
    parser.state = S.TEXT
  }

  function parseEntity(parser) {
    var entity = parser.entity
    var entityLC = entity.toLowerCase()
    var num
    var numStr = ''

    if (parser.ENTITIES[entity]) {
      return parser.ENTITIES[entity]
    }
    if (parser.ENTITIES[entityLC]) {
      return parser.ENTITIES[entityLC]
    }
    entity = entityLC
    if (entity.charAt(0) === '#') {
      if (entity.charAt(1) === 'x') {
        entity = entity.slice(2)
        num = parseInt(entity, 16)
        numStr = num.toString(16)
      } else {
        entity = entity.slice(1)
        num = parseInt(entity, 10)
        numStr = num.toString(10)
      }
    }
    entity = entity.replace(/^0+/, '')
    if (
      isNaN(num) ||
      numStr.toLowerCase() !== entity ||
      num < 0 ||
      num > 0x10ffff ||
      !isXmlChar(num)
    ) {
      strictFail(parser, 'Invalid character entity')
      return '&' + parser.entity + ';'
    }

    return String.fromCodePoint(num)
  }

  // Returns true if `num` is a code point that matches the XML `Char`
  // production, false otherwise. Character references that resolve to a
  // character outside this range (e.g. surrogates or restricted control
  // characters) are not well-formed.
  // https://www.w3.org/TR/REC-xml/#NT-Char
  // https://www.w3.org/TR/REC-xml/#wf-Legalchar
  function isXmlChar(num) {
    return (
      num === 0x9 ||
      num === 0xa ||
      num === 0xd ||
      (num >= 0x20 && num <= 0xd7ff) ||
      (num >= 0xe000 && num <= 0xfffd) ||
      (num >= 0x10000 && num <= 0x10ffff)
    )
  }

  function beginWhiteSpace(parser, c) {
    if (c === '<') {
      parser.state = S.OPEN_WAKA
      parser.startTagPosition = parser.position
    } else if (!isWhitespace(c)) {
      // have to process this as a text node.
      // weird, but happens.
      strictFail(parser, 'Non-whitespace before first tag.')
      parser.textNode = c
      parser.state = S.TEXT
    }
  }

  function charAt(chunk, i) {
    var result = ''
    if (i < chunk.length) {
      result = chunk.charAt(i)
    }
    return result
  }

  function write(chunk) {
    var parser = this
    if (this.error) {
      throw this.error
    }
    if (parser.closed) {
      return error(
        parser,
        'Cannot write after close. Assign an onready handler.'
      )
    }
    if (chunk === null) {
      return end(parser)
    }
    if (typeof chunk === 'object') {
      chunk = chunk.toString()
    }
    var i = 0
    var c = ''
    var reprocess = false
    while (true) {
      c = charAt(chunk, i++)
      parser.c = c

      if (!c) {
        break
      }

      if (parser.trackPosition && !reprocess) {
        parser.position++
        if (c === '\n') {
          parser.line++
          parser.column = 0
        } else {
          parser.column++
        }
      }

      reprocess = false

      switch (parser.state) {
        case S.BEGIN:
          parser.state = S.BEGIN_WHITESPACE
          if (c === '\uFEFF') {
            continue
          }
          beginWhiteSpace(parser, c)
          continue

        case S.BEGIN_WHITESPACE:
          beginWhiteSpace(parser, c)
          continue

        case S.TEXT:
          if (parser.sawRoot && !parser.closedRoot) {
            var starti = i - 1
            while (c && c !== '<' && c !== '&') {
              c = charAt(chunk, i++)
              if (c && parser.trackPosition) {
                parser.position++
                if (c === '\n') {
                  parser.line++
                  parser.column = 0
                } else {
                  parser.column++
                }
              }
            }
            parser.textNode += chunk.substring(starti, i - 1)
          }
          if (
            c === '<' &&
            !(parser.sawRoot && parser.closedRoot && !parser.strict)
          ) {
            parser.state = S.OPEN_WAKA
            parser.startTagPosition = parser.position
          } else {
            if (
              !isWhitespace(c) &&
              (!parser.sawRoot || parser.closedRoot)
            ) {
              strictFail(parser, 'Text data outside of root node.')
            }
            if (c === '&') {
              parser.state = S.TEXT_ENTITY
            } else {
              parser.textNode += c
            }
          }
          continue

        case S.SCRIPT:
          // only non-strict
          if (c === '<') {
            parser.state = S.SCRIPT_ENDING
          } else {
            parser.script += c
          }
          continue

        case S.SCRIPT_ENDING:
          if (c === '/') {
            parser.state = S.CLOSE_TAG
          } else {
            parser.script += '<' + c
            parser.state = S.SCRIPT
          }
          continue

        case S.OPEN_WAKA:
          // either a /, ?, !, or text is coming next.
          if (c === '!') {
            parser.state = S.SGML_DECL
            parser.sgmlDecl = ''
          } else if (isWhitespace(c)) {
            // wait for it...
          } else if (isMatch(nameStart, c)) {
            parser.state = S.OPEN_TAG
            parser.tagName = c
          } else if (c === '/') {
            parser.state = S.CLOSE_TAG
            parser.tagName = ''
          } else if (c === '?') {
            parser.state = S.PROC_INST
            parser.procInstName = parser.procInstBody = ''
          } else {
            strictFail(parser, 'Unencoded <')
            // if there was some whitespace, then add that in.
            if (parser.startTagPosition + 1 < parser.position) {
              var pad = parser.position - parser.startTagPosition
              c = new Array(pad).join(' ') + c
            }
            parser.textNode += '<' + c
            parser.state = S.TEXT
          }
          continue

        case S.SGML_DECL:
          if (parser.sgmlDecl + c === '--') {
            parser.state = S.COMMENT
            parser.comment = ''
            parser.sgmlDecl = ''
            continue
          }

          if (
            parser.doctype &&
            parser.doctype !== true &&
            parser.sgmlDecl
          ) {
            parser.state = S.DOCTYPE_DTD
            parser.doctype += '<!' + parser.sgmlDecl + c
            parser.sgmlDecl = ''
          } else if (
            parser.sgmlDecl.length < 7 &&
            CDATAre.test(parser.sgmlDecl + c)
          ) {
            if (!parser.sawRoot || parser.closedRoot) {
              strictFail(parser, 'CDATA section outside of root node.')
            }
            emitNode(parser, 'onopencdata')
            parser.state = S.CDATA
            parser.sgmlDecl = ''
            parser.cdata = ''
          } else if (
            parser.sgmlDecl.length < 7 &&
            DOCTYPEre.test(parser.sgmlDecl + c)
          ) {
            parser.state = S.DOCTYPE
            if (parser.doctype || parser.sawRoot) {
              strictFail(
                parser,
                'Inappropriately located doctype declaration'
              )
            }
            parser.doctype = ''
            parser.sgmlDecl = ''
          } else if (c === '>') {
            emitNode(parser, 'onsgmldeclaration', parser.sgmlDecl)
            parser.sgmlDecl = ''
            parser.state = S.TEXT
          } else if (isQuote(c)) {
            parser.state = S.SGML_DECL_QUOTED
            parser.q = c
            parser.sgmlDecl += c
          } else {
            parser.sgmlDecl += c
          }
          continue

        case S.SGML_DECL_QUOTED:
          if (c === parser.q) {
            parser.state = S.SGML_DECL
            parser.q = ''
          }
          parser.sgmlDecl += c
          continue

        case S.DOCTYPE:
          if (c === '>') {
            parser.state = S.TEXT
            emitNode(parser, 'ondoctype', parser.doctype)
            parser.doctype = true // just remember that we saw it.
          } else {
            parser.doctype += c
            if (c === '[') {
              parser.state = S.DOCTYPE_DTD
            } else if (isQuote(c)) {
              parser.state = S.DOCTYPE_QUOTED
              parser.q = c
            }
          }
          continue

        case S.DOCTYPE_QUOTED:
          parser.doctype += c
          if (c === parser.q) {
            parser.q = ''
            parser.state = S.DOCTYPE
          }
          continue

        case S.DOCTYPE_DTD:
          if (c === ']') {
            parser.doctype += c
            parser.state = S.DOCTYPE
          } else if (c === '<') {
            parser.state = S.OPEN_WAKA
            parser.startTagPosition = parser.position
          } else if (isQuote(c)) {
            parser.doctype += c
            parser.state = S.DOCTYPE_DTD_QUOTED
            parser.q = c
          } else {
            parser.doctype += c
          }
          continue

        case S.DOCTYPE_DTD_QUOTED:
          parser.doctype += c
          if (c === parser.q) {
            parser.state = S.DOCTYPE_DTD
            parser.q = ''
          }
          continue

        case S.COMMENT:
          if (c === '-') {
            parser.state = S.COMMENT_ENDING
          } else {
            parser.comment += c
          }
          continue

        case S.COMMENT_ENDING:
          if (c === '-') {
            parser.state = S.COMMENT_ENDED
            parser.comment = textopts(parser.opt, parser.comment)
            if (parser.comment) {
              emitNode(parser, 'oncomment', parser.comment)
            }
            parser.comment = ''
          } else {
            parser.comment += '-' + c
            parser.state = S.COMMENT
          }
          continue

        case S.COMMENT_ENDED:
          if (c !== '>') {
            strictFail(parser, 'Malformed comment')
            // allow <!-- blah -- bloo --> in non-strict mode,
            // which is a comment of " blah -- bloo "
            parser.comment += '--' + c
            parser.state = S.COMMENT
          } else if (parser.doctype && parser.doctype !== true) {
            parser.state = S.DOCTYPE_DTD
          } else {
            parser.state = S.TEXT
          }
          continue

        case S.CDATA:
          var starti = i - 1
          while (c && c !== ']') {
            c = charAt(chunk, i++)
            if (c && parser.trackPosition) {
              parser.position++
              if (c === '\n') {
                parser.line++
                parser.column = 0
              } else {
                parser.column++
              }
            }
          }
          parser.cdata += chunk.substring(starti, i - 1)
          if (c === ']') {
            parser.state = S.CDATA_ENDING
          }
          continue

        case S.CDATA_ENDING:
          if (c === ']') {
            parser.state = S.CDATA_ENDING_2
          } else {
            parser.cdata += ']' + c
            parser.state = S.CDATA
          }
          continue

        case S.CDATA_ENDING_2:
          if (c === '>') {
            if (parser.cdata) {
              emitNode(parser, 'oncdata', parser.cdata)
            }
            emitNode(parser, 'onclosecdata')
            parser.cdata = ''
            parser.state = S.TEXT
          } else if (c === ']') {
            parser.cdata += ']'
          } else {
            parser.cdata += ']]' + c
            parser.state = S.CDATA
          }
          continue

        case S.PROC_INST:
          if (c === '?') {
            parser.state = S.PROC_INST_ENDING
          } else if (isWhitespace(c)) {
            parser.state = S.PROC_INST_BODY
          } else {
            parser.procInstName += c
          }
          continue

        case S.PROC_INST_BODY:
          if (!parser.procInstBody && isWhitespace(c)) {
            continue
          } else if (c === '?') {
            parser.state = S.PROC_INST_ENDING
          } else {
            parser.procInstBody += c
          }
          continue

        case S.PROC_INST_ENDING:
          if (c === '>') {
            const procInstEndData = {
              name: parser.procInstName,
              body: parser.procInstBody,
            }
            validateXmlDeclarationEncoding(parser, procInstEndData)
            emitNode(parser, 'onprocessinginstruction', procInstEndData)
            parser.procInstName = parser.procInstBody = ''
            if (parser.doctype && parser.doctype !== true) {
              parser.state = S.DOCTYPE_DTD
            } else {
              parser.state = S.TEXT
            }
          } else if (c === '?') {
            parser.procInstBody += '?'
          } else {
            parser.procInstBody += '?' + c
            parser.state = S.PROC_INST_BODY
          }
          continue

        case S.OPEN_TAG:
          if (isMatch(nameBody, c)) {
            parser.tagName += c
          } else {
            newTag(parser)
            if (c === '>') {
              openTag(parser)
            } else if (c === '/') {
              parser.state = S.OPEN_TAG_SLASH
            } else {
              if (!isWhitespace(c)) {
                strictFail(parser, 'Invalid character in tag name')
              }
              parser.state = S.ATTRIB
            }
          }
          continue

        case S.OPEN_TAG_SLASH:
          if (c === '>') {
            openTag(parser, true)
            closeTag(parser)
          } else {
            strictFail(
              parser,
              'Forward-slash in opening tag not followed by >'
            )
            parser.state = S.ATTRIB
          }
          continue

        case S.ATTRIB:
          // haven't read the attribute name yet.
          if (isWhitespace(c)) {
            continue
          } else if (c === '>') {
            openTag(parser)
          } else if (c === '/') {
            parser.state = S.OPEN_TAG_SLASH
          } else if (isMatch(nameStart, c)) {
            parser.attribName = c
            parser.attribValue = ''
            parser.state = S.ATTRIB_NAME
          } else {
            strictFail(parser, 'Invalid attribute name')
          }
          continue

        case S.ATTRIB_NAME:
          if (c === '=') {
            parser.state = S.ATTRIB_VALUE
          } else if (c === '>') {
            strictFail(parser, 'Attribute without value')
            parser.attribValue = parser.attribName
            attrib(parser)
            openTag(parser)
          } else if (isWhitespace(c)) {
            parser.state = S.ATTRIB_NAME_SAW_WHITE
          } else if (isMatch(nameBody, c)) {
            parser.attribName += c
          } else {
            strictFail(parser, 'Invalid attribute name')
          }
          continue

        case S.ATTRIB_NAME_SAW_WHITE:
          if (c === '=') {
            parser.state = S.ATTRIB_VALUE
          } else if (isWhitespace(c)) {
            continue
          } else {
            strictFail(parser, 'Attribute without value')
            setAttribute(parser.tag, parser.attribName, '')
            parser.attribValue = ''
            emitNode(parser, 'onattribute', {
              name: parser.attribName,
              value: '',
            })
            parser.attribName = ''
            if (c === '>') {
              openTag(parser)
            } else if (isMatch(nameStart, c)) {
              parser.attribName = c
              parser.state = S.ATTRIB_NAME
            } else {
              strictFail(parser, 'Invalid attribute name')
              parser.state = S.ATTRIB
            }
          }
          continue

        case S.ATTRIB_VALUE:
          if (isWhitespace(c)) {
            continue
          } else if (isQuote(c)) {
            parser.q = c
            parser.state = S.ATTRIB_VALUE_QUOTED
          } else {
            if (!parser.opt.unquotedAttributeValues) {
              error(parser, 'Unquoted attribute value')
            }
            parser.state = S.ATTRIB_VALUE_UNQUOTED
            parser.attribValue = c
          }
          continue

        case S.ATTRIB_VALUE_QUOTED:
          if (c !== parser.q) {
            if (c === '&') {
              parser.state = S.ATTRIB_VALUE_ENTITY_Q
            } else {
              parser.attribValue += c
            }
            continue
          }
          attrib(parser)
          parser.q = ''
          parser.state = S.ATTRIB_VALUE_CLOSED
          continue

        case S.ATTRIB_VALUE_CLOSED:
          if (isWhitespace(c)) {
            parser.state = S.ATTRIB
          } else if (c === '>') {
            openTag(parser)
          } else if (c === '/') {
            parser.state = S.OPEN_TAG_SLASH
          } else if (isMatch(nameStart, c)) {
            strictFail(parser, 'No whitespace between attributes')
            parser.attribName = c
            parser.attribValue = ''
            parser.state = S.ATTRIB_NAME
          } else {
            strictFail(parser, 'Invalid attribute name')
          }
          continue

        case S.ATTRIB_VALUE_UNQUOTED:
          if (!isAttribEnd(c)) {
            if (c === '&') {
              parser.state = S.ATTRIB_VALUE_ENTITY_U
            } else {
              parser.attribValue += c
            }
            continue
          }
          attrib(parser)
          if (c === '>') {
            openTag(parser)
          } else {
            parser.state = S.ATTRIB
          }
          continue

        case S.CLOSE_TAG:
          if (!parser.tagName) {
            if (isWhitespace(c)) {
              continue
            } else if (notMatch(nameStart, c)) {
              if (parser.script) {
                parser.script += '</' + c
                parser.state = S.SCRIPT
              } else {
                strictFail(parser, 'Invalid tagname in closing tag.')
              }
            } else {
              parser.tagName = c
            }
          } else if (c === '>') {
            closeTag(parser)
          } else if (isMatch(nameBody, c)) {
            parser.tagName += c
          } else if (parser.script) {
            parser.script += '</' + parser.tagName + c
            parser.tagName = ''
            parser.state = S.SCRIPT
          } else {
            if (!isWhitespace(c)) {
              strictFail(parser, 'Invalid tagname in closing tag')
            }
            parser.state = S.CLOSE_TAG_SAW_WHITE
          }
          continue

        case S.CLOSE_TAG_SAW_WHITE:
          if (isWhitespace(c)) {
            continue
          }
          if (c === '>') {
            closeTag(parser)
          } else {
            strictFail(parser, 'Invalid characters in closing tag')
          }
          continue

        case S.TEXT_ENTITY:
        case S.ATTRIB_VALUE_ENTITY_Q:
        case S.ATTRIB_VALUE_ENTITY_U:
          var returnState
          var buffer
          switch (parser.state) {
            case S.TEXT_ENTITY:
              returnState = S.TEXT
              buffer = 'textNode'
              break

            case S.ATTRIB_VALUE_ENTITY_Q:
              returnState = S.ATTRIB_VALUE_QUOTED
              buffer = 'attribValue'
              break

            case S.ATTRIB_VALUE_ENTITY_U:
              returnState = S.ATTRIB_VALUE_UNQUOTED
              buffer = 'attribValue'
              break
          }

          if (c === ';') {
            var parsedEntity = parseEntity(parser)
            // Numeric character references (e.g. &#10; or &#xA;) resolve to a
            // single literal code point and cannot reference other entities,
            // so they can never drive a billion-laughs expansion. Treat them
            // like the predefined XML entities: append literally without
            // counting them toward the entity cap.
            var isNumericEntity = parser.entity.charAt(0) === '#'
            if (
              parser.opt.unparsedEntities &&
              !isNumericEntity &&
              // an unknown entity comes back as is, so it is text
              parsedEntity !== '&' + parser.entity + ';' &&
              !Object.values(sax.XML_ENTITIES).includes(parsedEntity)
            ) {
              parser.entity = ''
              parser.state = returnState

              if ((parser.entityCount += 1) > parser.opt.maxEntityCount) {
                fatalError(
                  parser,
                  'Parsed entity count exceeds max entity count'
                )
              }

              if (parser.entityDepth >= parser.opt.maxEntityDepth) {
                fatalError(
                  parser,
                  'Parsed entity depth exceeds max entity depth'
                )
              }

              parser.entityDepth += 1
              try {
                parser.write(parsedEntity)
              } finally {
                parser.entityDepth -= 1
              }
            } else {
              parser[buffer] += parsedEntity
              parser.entity = ''
              parser.state = returnState
            }
          } else if (
            isMatch(parser.entity.length ? entityBody : entityStart, c)
          ) {
            parser.entity += c
          } else {
            strictFail(parser, 'Invalid character in entity name')
            parser[buffer] += '&' + parser.entity
            if (parser.strict) {
              parser[buffer] += c
            } else {
              // The delimiter still belongs to the surrounding text/attribute.
              // Read it again without counting its position twice.
              i--
              reprocess = true
            }
            parser.entity = ''
            parser.state = returnState
          }

          continue

        default: /* istanbul ignore next */ {
          throw new Error(parser, 'Unknown state: ' + parser.state)
        }
      }
    } // while

    parser.received += chunk.length
    if (parser.received >= parser.bufferCheckPosition) {
      checkBufferLength(parser)
    }
    return parser
  }

  /*! http://mths.be/fromcodepoint v0.1.0 by @mathias */
  /* istanbul ignore next */
  if (!String.fromCodePoint) {
    ;(function () {
      var stringFromCharCode = String.fromCharCode
      var floor = Math.floor
      var fromCodePoint = function () {
        var MAX_SIZE = 0x4000
        var codeUnits = []
        var highSurrogate
        var lowSurrogate
        var index = -1
        var length = arguments.length
        if (!length) {
          return ''
        }
        var result = ''
        while (++index < length) {
          var codePoint = Number(arguments[index])
          if (
            !isFinite(codePoint) || // `NaN`, `+Infinity`, or `-Infinity`
            codePoint < 0 || // not a valid Unicode code point
            codePoint > 0x10ffff || // not a valid Unicode code point
            floor(codePoint) !== codePoint // not an integer
          ) {
            throw RangeError('Invalid code point: ' + codePoint)
          }
          if (codePoint <= 0xffff) {
            // BMP code point
            codeUnits.push(codePoint)
          } else {
            // Astral code point; split in surrogate halves
            // http://mathiasbynens.be/notes/javascript-encoding#surrogate-formulae
            codePoint -= 0x10000
            highSurrogate = (codePoint >> 10) + 0xd800
            lowSurrogate = (codePoint % 0x400) + 0xdc00
            codeUnits.push(highSurrogate, lowSurrogate)
          }
          if (index + 1 === length || codeUnits.length > MAX_SIZE) {
            result += stringFromCharCode.apply(null, codeUnits)
            codeUnits.length = 0
          }
        }
        return result
      }
      /* istanbul ignore next */
      if (Object.defineProperty) {
        Object.defineProperty(String, 'fromCodePoint', {
          value: fromCodePoint,
          configurable: true,
          writable: true,
        })
      } else {
        String.fromCodePoint = fromCodePoint
      }
    })()
  }
})( false ? (0) : exports)


/***/ }),

/***/ 203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  HR: () => (/* reexport */ errors_Failure),
  eb: () => (/* reexport */ UsageError),
  sb: () => (/* binding */ src_audit),
  og: () => (/* binding */ dumpTimings),
  IX: () => (/* binding */ loadTimings),
  S5: () => (/* binding */ mergeTimings),
  et: () => (/* binding */ plan),
  oh: () => (/* binding */ src_readReports),
  IS: () => (/* binding */ shardOf)
});

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_namespaceObject);
;// CONCATENATED MODULE: ./src/base/lists.ts
/** Adds a value to the list under a key. */
function append(lists, key, value) {
    const list = lists.get(key);
    if (list)
        list.push(value);
    else
        lists.set(key, [value]);
}
function lists_groupBy(values, keyOf) {
    const groups = new Map();
    for (const value of values)
        append(groups, keyOf(value), value);
    return groups;
}

;// CONCATENATED MODULE: ./src/base/text.ts
/** Orders by UTF-16 code unit, so that no locale can change a plan. */
function compare(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
/** `1 item`, `2 items`. */
function text_count(n, noun, plural = `${noun}s`) {
    return `${n} ${n === 1 ? noun : plural}`;
}
/** `a, b, c and 4 more`. */
function listSome(values, most = 5) {
    const shown = values.slice(0, most).join(', ');
    return values.length > most ? `${shown} and ${values.length - most} more` : shown;
}
/** `0.25s`, `12.5s`, `5m 12s`, `1h 30m`. */
function formatSeconds(seconds) {
    if (seconds < 59.95)
        return `${Number(seconds.toFixed(seconds < 1 ? 2 : 1))}s`;
    const whole = Math.round(seconds);
    if (whole < 3600)
        return `${Math.floor(whole / 60)}m ${whole % 60}s`;
    const minutes = Math.round(whole / 60);
    return `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}
function spellOut(char) {
    return `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
/**
 * One line that neither a terminal nor GitHub's runner will take for a command. The runner obeys a line that starts
 * with `::`, and the older `##[command]` form anywhere in a line.
 */
function printable(text) {
    return text
        .replace(/[\p{Cc}\u2028\u2029]/gu, spellOut)
        .replace(/^(\s*)::/, '$1\\::')
        .replaceAll('##[', '##\\[');
}
function escapeRegExp(text) {
    return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}
/** One word for a POSIX shell, quoted only where needed. */
function shellQuote(word) {
    return /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
/** One word for PowerShell, which also ends a string at a typographic quote. */
function powerShellQuote(word) {
    return `'${word.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}
/** Paths and plain words for a line of a .cmd file. */
function cmdQuote(words) {
    return words.map((word) => `"${word.replaceAll('%', '%%')}"`).join(' ');
}
/** An id as a command's argument: a leading `-` would make it an option. */
function asArgument(id) {
    return id.startsWith('-') ? `./${id}` : id;
}

;// CONCATENATED MODULE: ./src/model/results.ts

const UNRUN = {
    outcome: 'crashed',
    message: 'The runner stopped before it had run all tests of this item.',
    unrun: true,
};
/** What each result says of each item, by id. */
function sightingsOf(results) {
    const sightings = new Map();
    for (const result of results)
        for (const item of result.items)
            append(sightings, item.id, { result, item });
    return sightings;
}
/** The leg without the job's place in its matrix, which differs from shard to shard. Several legs may then look alike. */
function sharedLeg({ queue, leg }) {
    return queue?.leg ?? leg.replace(/ #\d+$/, '');
}
function hasPassed({ exitCode, stopped }) {
    return exitCode === 0 && stopped === undefined;
}
function results_hasFailed({ outcome, tests }) {
    return outcome === 'failed' || outcome === 'crashed' || tests.some((test) => test.outcome === 'failed');
}

;// CONCATENATED MODULE: ./src/timings/join-items.ts
/** The first of these that applies is the outcome. One cached invocation makes the sum of the times too low. */
const PRECEDENCE = ['crashed', 'failed', 'cached', 'passed', 'skipped'];
function join(a, b) {
    const outcome = PRECEDENCE.find((candidate) => candidate === a.outcome || candidate === b.outcome) ?? a.outcome;
    return { ...b, ...a, outcome, seconds: a.seconds + b.seconds, tests: [...a.tests, ...b.tests] };
}
/** One result for each item, by id, from the several invocations of one job. */
function join_items_joinItems(items) {
    const byId = new Map();
    for (const item of items) {
        const earlier = byId.get(item.id);
        byId.set(item.id, earlier ? join(earlier, item) : item);
    }
    return byId;
}

;// CONCATENATED MODULE: ./src/analysis/attempts.ts
// How the attempts of one job add up.





function eachOnce(results) {
    return [...new Map(results.map((result) => [result.id, result])).values()];
}
/** The latest attempt of each shard and leg, each recording once, in shard order. */
function latestResults(results) {
    const latest = new Map();
    for (const result of results)
        latest.set(jobOf(result), Math.max(result.attempt, latest.get(jobOf(result)) ?? 0));
    const kept = results.filter((result) => result.attempt === latest.get(jobOf(result)));
    return eachOnce(kept).sort((a, b) => a.shard - b.shard || compare(a.leg, b.leg) || compare(a.id, b.id));
}
/**
 * The results that may still stand. Of jobs that look alike, one can re-run while the other keeps its old result,
 * so an attempt replaces the earlier ones only if it has as many of those jobs.
 */
function standingResults(results) {
    const inOrder = eachOnce(results).sort((a, b) => a.shard - b.shard);
    return [...lists_groupBy(inOrder, jobOf).values()].flatMap((own) => {
        const attempts = [...lists_groupBy(own, ({ attempt }) => attempt)];
        const most = Math.max(...attempts.map(([, jobs]) => jobs.length));
        const since = Math.max(...attempts.flatMap(([attempt, jobs]) => (jobs.length === most ? attempt : [])));
        return own.filter(({ attempt }) => attempt >= since);
    });
}
function jobOf({ shard, leg }) {
    return `${shard} ${leg}`;
}
/** Marks the tests that have passed now and had failed before. A name that repeats is matched by its place. */
function withFlaky(earlier, later) {
    const before = join_items_joinItems(earlier);
    const isBad = ({ outcome, flaky }) => outcome === 'failed' || flaky !== undefined;
    return later.map((item) => {
        const old = before.get(item.id)?.tests;
        if (!old?.some(isBad))
            return item;
        const [then, now] = [lists_groupBy(old, ({ name }) => name), lists_groupBy(item.tests, ({ name }) => name)];
        const tests = item.tests.map((test) => {
            const [was = [], is = []] = [then.get(test.name), now.get(test.name)];
            const first = was.length === is.length ? was[is.indexOf(test)] : undefined;
            if (test.outcome !== 'passed' || !first || !isBad(first))
                return test;
            return { ...test, flaky: first.flaky ?? first.message ?? '', line: first.line ?? test.line };
        });
        return { ...item, tests };
    });
}
/** The latest results, with each test flaky that an earlier attempt of the same job failed. */
function attemptsJoined(results) {
    const jobs = lists_groupBy(eachOnce(results), jobOf);
    return latestResults(results).map((latest) => {
        const own = jobs.get(jobOf(latest)) ?? [];
        // Two results from one attempt are of legs that nothing tells apart.
        if (new Set(own.map(({ attempt }) => attempt)).size < own.length)
            return latest;
        const earlier = own.filter(({ attempt, terms }) => attempt < latest.attempt && (latest.terms ?? terms) === terms);
        const items = earlier
            .sort((a, b) => b.attempt - a.attempt)
            .reduce((later, { items }) => withFlaky(items, later), latest.items);
        return { ...latest, items };
    });
}
/**
 * The items of a partial attempt together with what it left out, so that one result covers the whole shard again.
 * Of the `due` items that did not run now, one that had failed keeps its failure, and any other is no longer done.
 */
function layOver(earlier, later, due = new Set()) {
    const [before, now] = [joinItems(earlier.items), joinItems(later)];
    const laid = [...before.values()].map((old) => {
        const item = now.get(old.id);
        if (!item && hasFailed(old))
            return old;
        if (!item)
            return due.has(old.id) ? { ...old, cut: true } : { ...old, passedIn: old.passedIn ?? earlier.attempt };
        const again = new Set([
            ...(item.owed ?? []),
            ...item.tests.flatMap(({ name, outcome }) => (outcome === 'skipped' ? [] : name)),
        ]);
        const kept = old.tests
            .filter(({ name, outcome }) => outcome === 'passed' && !again.has(name))
            .map((test) => ({ ...test, passedIn: test.passedIn ?? old.passedIn ?? earlier.attempt }));
        if (kept.length === 0)
            return item;
        const names = new Set(kept.map(({ name }) => name));
        return {
            ...item,
            outcome: item.outcome === 'skipped' ? 'passed' : item.outcome,
            seconds: tidy(item.seconds + sumOf(kept, ({ seconds }) => seconds)),
            tests: [...kept, ...item.tests.filter(({ name }) => !names.has(name))],
            partial: true,
        };
    });
    return [...laid, ...[...now.values()].filter(({ id }) => !before.has(id))];
}
/** What had failed, and has neither passed now nor come back under a new name. */
function neverPassed(earlier, later, ranInPart) {
    const now = joinItems(later);
    return [...joinItems(earlier.items).values()].filter(hasFailed).flatMap((old) => {
        const item = now.get(old.id);
        if (!item || item.ignored)
            return [old.id];
        const known = new Set(old.tests.map(({ name }) => name));
        const [passed, skipped] = ['passed', 'skipped'].map((wanted) => groupBy(item.tests.filter(({ outcome }) => outcome === wanted), ({ name }) => name));
        // In an item that ran whole, a missing name was that of a hook, or of a test that is gone.
        const isExplained = !ranInPart.has(old.id) || [...(passed?.keys() ?? [])].some((name) => !known.has(name));
        return old.tests
            .filter(({ name, outcome }) => outcome === 'failed' && !passed?.has(name) && (skipped?.has(name) === true || !isExplained))
            .map(({ name }) => `${old.id} › ${name}`);
    });
}

;// CONCATENATED MODULE: ./src/base/option-names.ts
// A message names an option as its reader would write it: `tests` in a workflow, `--tests` on a command line.
let asFlags = false;
function nameOptionsAsFlags(on) {
    asFlags = on;
}
function namesFlags() {
    return asFlags;
}
function option_names_option(name) {
    return asFlags ? `--${name}` : name;
}
/** `split-heavy: auto`, or `--split-heavy auto`. */
function setting(name, value) {
    return asFlags ? `--${name} ${value}` : `${name}: ${value}`;
}

;// CONCATENATED MODULE: ./src/model/plan-queries.ts
/** Every id of the plan, once. */
function plannedIds(plan) {
    const ids = new Set();
    for (const shard of plan.shards)
        for (const item of shard.items)
            ids.add(item.id);
    return [...ids];
}
/** The plan's ids, then those that it leaves out on purpose: all that a shard must tell its own from. */
function knownIds(plan) {
    return [...new Set([...plannedIds(plan), ...(plan.origin?.leftOut ?? [])])];
}
/** The shards that start the command. If an open plan has no items at all, only the runner can tell, on each of them. */
function busyShards(plan) {
    const busy = plan.shards.filter((shard) => shard.items.length > 0);
    return busy.length === 0 && plan.origin?.open ? [...plan.shards] : busy;
}
function slowestSeconds(plan) {
    return Math.max(0, ...plan.shards.map((shard) => shard.seconds));
}
function isPart(item) {
    return item.only !== undefined || item.except !== undefined;
}
/** The shard's items for a command that cannot run parts: a split item goes whole with its `except` part. */
function wholeIds(shard) {
    return shard.items.filter((item) => item.only === undefined).map((item) => item.id);
}
/** A hand-written plan has no facts, but its items still tell. */
function sourcesOf(plan) {
    if (plan.facts)
        return plan.facts;
    const sources = new Map(plan.shards.flatMap(({ items }) => items.map((item) => [item.id, item.source])));
    const measured = [...sources.values()].filter((source) => source === 'measured').length;
    return { measured, estimated: sources.size - measured };
}
/** Without a single timing, a plan's seconds are only weights, and showing them as times would mislead. */
function hasTimes(plan) {
    return plan.facts ? plan.facts.measured > 0 : slowestSeconds(plan) > 0;
}
/** The options whose limits the plan exceeds. The first of its notes say why, one for each of these. */
function missedTargets(plan) {
    if (plan.facts?.targetMet !== false)
        return [];
    const { targetTime = Infinity, maxItems = Infinity } = plan.settings ?? {};
    return [
        ...(slowestSeconds(plan) > targetTime ? ['target-time'] : []),
        ...(plan.shards.some(({ items }) => items.length > maxItems) ? ['max-items'] : []),
    ];
}
/** The items that every shard with work runs first. */
function alwaysItems(plan) {
    return plan.shards.find(({ items }) => items.length > 0)?.items.filter(({ always }) => always) ?? [];
}
/** What a job was to run: its shard's items, or those of the batches that it claimed. */
function itemsDue(plan, { shard = 0, queue }) {
    if (!queue)
        return plan.shards[shard - 1]?.items ?? [];
    const claimed = queue.batches.flatMap((batch) => plan.batches?.[batch - 1]?.items ?? []);
    return queue.batches.length > 0 ? [...alwaysItems(plan), ...claimed] : [];
}
/** What each shard takes before its first test. */
function fixedSeconds({ settings, facts }) {
    return (settings?.overhead ?? 0) + (facts?.startup ?? 0);
}

;// CONCATENATED MODULE: ./src/analysis/flaw.ts

function shardsIn(numbers) {
    const distinct = [...new Set(numbers)];
    return `${distinct.length === 1 ? 'shard' : 'shards'} ${listSome(distinct, 12)}`;
}

;// CONCATENATED MODULE: ./src/analysis/audit-items.ts
// Checks the items that the results mention against those that were planned.



/** `shardwise run` left tests to an `only` part, on a shard that ran a plain list of files instead. */
function skippedParts(plan, results, sightings) {
    const exact = new Set(results.filter((result) => result.exact).map((result) => result.shard));
    const plain = new Set(results.filter((result) => !result.exact).map((result) => result.shard));
    const trimmed = new Set(plan.shards.flatMap(({ shard, items }) => exact.has(shard) ? items.filter((item) => item.except).map(({ id }) => id) : []));
    const shards = plan.shards.filter(({ shard, items }) => plain.has(shard) &&
        !exact.has(shard) &&
        items.some(({ id, only }) => only && trimmed.has(id) && !sightings.get(id)?.some((seen) => seen.result.shard === shard)));
    if (shards.length === 0)
        return [];
    const message = `Parts of split items did not run on ${shardsIn(shards.map(({ shard }) => shard))}. ` +
        `Use shardwise run on every shard or on none, or turn ${option_names_option('split-heavy')} off.`;
    return [{ kind: 'skipped-part', message }];
}
function unreported(items, sightings, results) {
    const canStop = results.some(({ exitCode }) => exitCode);
    const ids = [...new Set(items.map((item) => item.id))].filter((id) => !sightings.has(id));
    if (ids.length === 0)
        return [];
    const message = `No report mentions ${text_count(ids.length, 'planned item')}: ${listSome(ids)}. ` +
        (canStop ? 'They did not run if the runner stopped at its first failure. Otherwise check' : 'Check') +
        ` that they ran, and that ${option_names_option('reports')} matches the files that the runner writes.`;
    return [{ kind: 'unreported-item', message }];
}
/** `shardwise run` lets one shard have nothing to do, which hides a filter that matches no test on any. */
function nothingRan(results) {
    const items = results.flatMap((result) => result.items);
    const isIdle = items.length > 0 && items.every(({ outcome }) => outcome === 'skipped');
    if (!isIdle || !results.every(({ exact }) => exact))
        return [];
    return [{ kind: 'nothing-ran', message: "No test ran on any shard. Check the command's filters." }];
}
function ranTwice({ id, except }, sightings) {
    const runs = (sightings.get(id) ?? []).filter(({ item }) => item.outcome !== 'skipped');
    if (!except)
        return new Set(runs.map(({ result }) => result.shard)).size > 1;
    // A split item belongs on several shards, but each of its named tests on one.
    const named = new Set(except);
    const shardOf = new Map();
    for (const { result: { shard }, item, } of runs) {
        for (const { name, outcome } of item.tests) {
            if (outcome === 'skipped' || !named.has(name))
                continue;
            if ((shardOf.get(name) ?? shard) !== shard)
                return true;
            shardOf.set(name, shard);
        }
    }
    return false;
}
function doubleRuns(items, sightings, wayOut) {
    const ids = items.filter((item) => !item.always && !item.only && ranTwice(item, sightings)).map((item) => item.id);
    if (ids.length === 0)
        return [];
    const message = `${text_count(ids.length, 'item')} ran on more than one shard: ${listSome(ids)}. ` + wayOut;
    return [{ kind: 'double-run', message }];
}

;// CONCATENATED MODULE: ./src/analysis/audit-queue.ts
// Checks a queue's batches against the results. Claims say nothing here: only a result shows that a batch ran.




/** The results of each leg's queue. */
function queuesOf(results) {
    return [...lists_groupBy(results, ({ queue }) => queue?.leg)].flatMap(([leg, own]) => leg === undefined ? [] : [[leg, own]]);
}
function missingBatches({ batches = [] }, results) {
    const queues = queuesOf(results);
    return queues.flatMap(([leg, own]) => {
        const covered = new Set(own.flatMap(({ queue }) => queue?.batches ?? []));
        const lost = batches.flatMap(({ items }, at) => (covered.has(at + 1) ? [] : { batch: at + 1, items }));
        if (lost.length === 0)
            return [];
        const ids = [...new Set(lost.flatMap(({ items }) => items.map(({ id }) => id)))];
        const numbers = lost.map(({ batch }) => batch);
        const whose = queues.length > 1 ? ` on the leg ${JSON.stringify(leg)}` : '';
        const message = `No result covers ${lost.length === 1 ? 'batch' : 'batches'} ${listSome(numbers, 12)} of the queue${whose}, ` +
            `so tests may not have run${ids.length > 0 ? `: ${listSome(ids)}` : ''}. Re-run the jobs that failed, or all jobs if none did.`;
        return { kind: 'missing-batch', message };
    });
}
/** Every attempt counts, since a job that passed on half of a queue is never run again. */
function sharedSeats(all) {
    const seats = lists_groupBy(all, ({ queue, shard, attempt }) => queue && JSON.stringify([queue.leg, shard, attempt]));
    seats.delete(undefined);
    const shared = [...seats.values()].filter((own) => new Set(own.map(({ id }) => id)).size > 1).flat();
    if (shared.length === 0)
        return [];
    const message = `Two jobs ran as ${shardsIn(shared.map(({ shard }) => shard))} of one queue, so each leg may have run only some of the tests. ` +
        `Set ${option_names_option('leg')} to what tells them apart, or give each its own ${option_names_option('name')}.`;
    return [{ kind: 'shared-seat', message }];
}
function absentShards(shards) {
    if (shards.length === 0)
        return [];
    const message = `The other shards ran the whole queue, but ${shardsIn(shards)} never reported. Check that the matrix has a job for every shard.`;
    return [{ kind: 'absent-shard', message }];
}

;// CONCATENATED MODULE: ./src/analysis/audit-views.ts
// Each shard runs its share of what it sees, so the shares add up only if all see the same.






/** Two shards whose views do not fit. A shard has several if its legs differ, and is passed by if one has none. */
function misfits(seen, fits) {
    const shards = [...lists_groupBy(seen, ({ result }) => result.shard)].flatMap(([shard, own]) => {
        const views = own.flatMap(({ view }) => (view === undefined ? [] : [view]));
        return views.length === own.length ? { shard, views } : [];
    });
    for (const a of shards) {
        const b = shards.find(({ views }) => !fits(a.views, views) && !fits(views, a.views));
        if (b)
            return [a.shard, b.shard];
    }
    return [];
}
/** Within a leg, one shard must have every view of the other. Across legs, which may each have some shards, one will do. */
function disagreeing(seen, agree) {
    const isAmong = (others) => (view) => others.some((other) => agree(view, other));
    const inLegs = [...lists_groupBy(seen, ({ result }) => sharedLeg(result)).values()].map((own) => misfits(own, (some, others) => some.every(isAmong(others))));
    const fixed = seen.filter(({ result }) => !result.queue);
    return inLegs.find((pair) => pair.length > 0) ?? misfits(fixed, (some, others) => some.some(isAmong(others)));
}
function differentTests(plan, results) {
    const shards = disagreeing(results.map((result) => ({ result, view: result.view })), (a, b) => a === b);
    // Values that differ from run to run, such as random ones, say nothing about their order.
    const files = [...sightingsOf(results)].filter(([, seen]) => {
        const parts = seen.map(({ result, item }) => ({ result, view: item.view }));
        return (disagreeing(parts, (a, b) => a.names === b.names && (a.values !== b.values || a.pairs === b.pairs)).length > 0);
    });
    const busy = new Set(plan.origin?.open ? busyShards(plan).map(({ shard }) => shard) : []);
    const blind = results.filter(({ shard, exact, stopped }) => busy.has(shard) && !exact && stopped === undefined);
    const messages = [
        shards.length > 0 &&
            `The runner found different test files on ${shardsIn(shards)}, so some may have run on neither. Give every shard the same command, files and environment.`,
        files.length > 0 &&
            `The parts of ${listSome(files.map(([id]) => id))} saw different lists of tests, so some may not have run. Add it to ${option_names_option('keep-whole')}, or give its tests a fixed order and names.`,
        blind.length > 0 &&
            `The plan leaves it to the runner to find files that planning could not see, but ${shardsIn(blind.map(({ shard }) => shard))} ran a list of files, so some may not have run. Give every shard the command, or plan without it.`,
    ];
    return messages.flatMap((message) => (message ? { kind: 'different-tests', message } : []));
}

;// CONCATENATED MODULE: ./src/analysis/audit.ts










/** These mean that tests may not have run, so they fail the merge unless `verify` is off. */
const GRAVE = [
    'no-plan',
    'different-plans',
    'missing-shard',
    'different-tests',
    'skipped-part',
    'missing-batch',
    'shared-seat',
];
function differentPlans(plan, results) {
    if (results.every((result) => result.planId === plan.id))
        return [];
    const followers = [...new Set(results.map((result) => result.planId))].map((id) => {
        const shards = results.filter((result) => result.planId === id).map((result) => result.shard);
        return `${shardsIn(shards)} followed ${id.slice(0, 12)}`;
    });
    const message = `The shards ran on different plans (the run's is ${plan.id.slice(0, 12)}; ${listSome(followers)}), so tests may have ` +
        'been skipped. Re-run all jobs, and give every shard the same items, options and timings.';
    return [{ kind: 'different-plans', message }];
}
function missing(shards) {
    if (shards.length === 0)
        return [];
    const message = `Planned ${shardsIn(shards)} never reported, so some tests may not have run. ` +
        'If a job failed before its tests, its log says why. Otherwise re-run all jobs, and check that the matrix has a job for every shard.';
    return [{ kind: 'missing-shard', message }];
}
function unfinished(results) {
    return [...lists_groupBy(results, ({ stopped }) => stopped)].flatMap(([why, stopped]) => why === undefined
        ? []
        : {
            kind: 'missing-shard',
            message: `Not all tests ran on ${shardsIn(stopped.map(({ shard }) => shard))}. ${why}`,
        });
}
/** Where one shard ran on two systems and another on one, the second system has not run all tests. */
function unevenLegs(plan, results) {
    const legsOf = (shard) => new Set(results.filter((result) => result.shard === shard).map(({ leg }) => leg)).size;
    const reported = busyShards(plan)
        .map(({ shard }) => ({ shard, legs: legsOf(shard) }))
        .filter(({ legs }) => legs > 0);
    const most = Math.max(0, ...reported.map(({ legs }) => legs));
    const short = reported.filter(({ legs }) => legs < most).map(({ shard }) => shard);
    if (short.length === 0)
        return [];
    const message = `Some shards were reported by ${most} jobs, but ${shardsIn(short)} by fewer, so not every system or version ran all tests. ` +
        `Check that each has a job for every shard, or give the odd one its own ${option_names_option('name')}.`;
    return [{ kind: 'uneven-legs', message }];
}
/** With a second matrix axis, every shard can have reported although no leg ran them all on one plan. */
function partialRerun() {
    const message = 'This attempt had to make a new plan, but some jobs of the matrix did not report on it, so tests may have been skipped. ' +
        'Re-run all jobs, or start a new run.';
    return { kind: 'different-plans', message };
}
/** A job that left out what another had passed may have taken that one's passes for its own. */
function borrowedPasses(results) {
    const twins = [...lists_groupBy(results, jobOf).values()].filter((own) => own.length > 1 && own.some(({ partial }) => partial));
    if (twins.length === 0)
        return [];
    const message = `Two jobs ran as ${shardsIn(twins.flat().map(({ shard }) => shard))} of one leg, so one may have left out tests that only the other had passed. ` +
        `Set ${option_names_option('leg')} to what tells them apart, or give each its own ${option_names_option('name')}.`;
    return [{ kind: 'shared-seat', message }];
}
/** What is wrong with the shards of a fixed plan. `silent` never reported. */
function fixedProblems(plan, results, silent) {
    const stopped = new Set(results.flatMap(({ shard, stopped: why }) => (why === undefined ? [] : shard)));
    const reported = new Set(results.map((result) => result.shard));
    const items = plan.shards.flatMap(({ shard, items: own }) => (reported.has(shard) && !stopped.has(shard) ? own : []));
    const sightings = sightingsOf(results);
    const wayOut = "Check that the command runs only its shard's items, and that an empty shard does not start it.";
    return [
        missing(silent),
        [
            ...unevenLegs(plan, results),
            ...skippedParts(plan, results, sightings),
            ...unreported(items, sightings, results),
            ...nothingRan(results),
            ...doubleRuns(items, sightings, wayOut),
        ],
    ];
}
/** The same for a queue, in which each leg has divided the batches in its own way. */
function queueProblems(plan, results, silent) {
    const gaps = missingBatches(plan, results);
    const wayOut = "A batch runs twice if its claim was in doubt, or if the shards do not share the store's folder.";
    const inLegs = queuesOf(results).flatMap(([, own]) => {
        const due = own.flatMap((result) => (result.stopped === undefined ? itemsDue(plan, result) : []));
        const [items, sightings] = [[...new Set(due)], sightingsOf(own)];
        return [...unreported(items, sightings, own), ...doubleRuns(items, sightings, wayOut)];
    });
    return [gaps.length > 0 ? [...missing(silent), ...gaps] : absentShards(silent), [...inLegs, ...nothingRan(results)]];
}
function verdict(problems, missingShards, verify) {
    const findings = problems.map((problem) => {
        const fails = verify === 'strict' || (verify === 'on' && GRAVE.includes(problem.kind));
        return { ...problem, level: fails ? 'error' : 'warning' };
    });
    return { complete: findings.length === 0, findings, missingShards };
}
function withoutPlan(mayHaveRun, verify) {
    if (!mayHaveRun) {
        const message = 'This run has no plan and no results, so there is nothing to merge. Were its test jobs skipped?';
        return verdict([{ kind: 'no-plan', message }], [], 'off');
    }
    // Passing here would let a re-run turn a failed audit green.
    const message = "The run's plan is gone or unreadable, so the run cannot be checked. Re-run all jobs. " +
        'If the test jobs were skipped on purpose, skip the merge job too.';
    return verdict([{ kind: 'no-plan', message }], [], verify);
}
/** Checks a run's results against its plan. Only the latest attempt of each shard and leg counts. */
function audit(run, verify = 'on') {
    const { plan } = run;
    const results = latestResults(run.results);
    if (!plan)
        return withoutPlan(results.length > 0 || run.mayHaveExpired === true, verify);
    const reported = new Set(results.map((result) => result.shard));
    const silent = busyShards(plan).flatMap(({ shard }) => (reported.has(shard) ? [] : [shard]));
    const isQueue = plan.batches !== undefined && results.some(({ queue }) => queue);
    const [ofShards = [], ofItems = []] = (isQueue ? queueProblems : fixedProblems)(plan, results, silent);
    const stopped = new Set(results.flatMap(({ shard, stopped: why }) => (why === undefined ? [] : shard)));
    const missingShards = [...(ofShards.some(({ kind }) => kind === 'missing-shard') ? silent : []), ...stopped].sort((a, b) => a - b);
    const problems = [
        ...differentPlans(plan, standingResults(run.results)),
        ...ofShards,
        ...unfinished(results),
        ...sharedSeats(run.results),
        ...borrowedPasses(results),
        ...differentTests(plan, results),
        ...(run.partlyRerun && missingShards.length === 0 ? [partialRerun()] : []),
        ...ofItems,
    ];
    return verdict(problems, missingShards, verify);
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./src/base/keys.ts

function digest(text) {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(text).digest('hex').slice(0, 12);
}
function nonce() {
    return randomBytes(6).toString('hex');
}
/**
 * A suite's name as part of a folder name, cache key or artifact name. It has no dot, so that a dot can end it and
 * `unit` never finds `unit-slow`, and no capital, since some file systems ignore case.
 */
function suiteKey(suite) {
    if (/^[a-z0-9][a-z0-9_-]{0,59}$/.test(suite))
        return suite;
    return `${suite
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, '-')
        .slice(0, 40)}~${digest(suite)}`;
}

;// CONCATENATED MODULE: ./node_modules/valibot/dist/index.mjs
//#region src/storages/globalConfig/globalConfig.ts
let store$4;
const DEFAULT_CONFIG = {
	lang: void 0,
	message: void 0,
	abortEarly: void 0,
	abortPipeEarly: void 0
};
/**
* Sets the global configuration.
*
* @param config The configuration.
*/
function setGlobalConfig(config$1) {
	store$4 = {
		...store$4,
		...config$1
	};
}
/**
* Returns the global configuration.
*
* @param config The config to merge.
*
* @returns The configuration.
*/
/* @__NO_SIDE_EFFECTS__ */
function getGlobalConfig(config$1) {
	if (!config$1 && !store$4) return DEFAULT_CONFIG;
	return {
		lang: config$1?.lang ?? store$4?.lang,
		message: config$1?.message,
		abortEarly: config$1?.abortEarly ?? store$4?.abortEarly,
		abortPipeEarly: config$1?.abortPipeEarly ?? store$4?.abortPipeEarly
	};
}
/**
* Deletes the global configuration.
*/
function deleteGlobalConfig() {
	store$4 = void 0;
}

//#endregion
//#region src/storages/globalMessage/globalMessage.ts
let store$3;
/**
* Sets a global error message.
*
* @param message The error message.
* @param lang The language of the message.
*/
function setGlobalMessage(message$1, lang) {
	if (!store$3) store$3 = /* @__PURE__ */ new Map();
	store$3.set(lang, message$1);
}
/**
* Returns a global error message.
*
* @param lang The language of the message.
*
* @returns The error message.
*/
/* @__NO_SIDE_EFFECTS__ */
function getGlobalMessage(lang) {
	return store$3?.get(lang);
}
/**
* Deletes a global error message.
*
* @param lang The language of the message.
*/
function deleteGlobalMessage(lang) {
	store$3?.delete(lang);
}

//#endregion
//#region src/storages/schemaMessage/schemaMessage.ts
let store$2;
/**
* Sets a schema error message.
*
* @param message The error message.
* @param lang The language of the message.
*/
function setSchemaMessage(message$1, lang) {
	if (!store$2) store$2 = /* @__PURE__ */ new Map();
	store$2.set(lang, message$1);
}
/**
* Returns a schema error message.
*
* @param lang The language of the message.
*
* @returns The error message.
*/
/* @__NO_SIDE_EFFECTS__ */
function getSchemaMessage(lang) {
	return store$2?.get(lang);
}
/**
* Deletes a schema error message.
*
* @param lang The language of the message.
*/
function deleteSchemaMessage(lang) {
	store$2?.delete(lang);
}

//#endregion
//#region src/storages/specificMessage/specificMessage.ts
let store$1;
/**
* Sets a specific error message.
*
* @param reference The identifier reference.
* @param message The error message.
* @param lang The language of the message.
*/
function setSpecificMessage(reference, message$1, lang) {
	if (!store$1) store$1 = /* @__PURE__ */ new Map();
	if (!store$1.get(reference)) store$1.set(reference, /* @__PURE__ */ new Map());
	store$1.get(reference).set(lang, message$1);
}
/**
* Returns a specific error message.
*
* @param reference The identifier reference.
* @param lang The language of the message.
*
* @returns The error message.
*/
/* @__NO_SIDE_EFFECTS__ */
function getSpecificMessage(reference, lang) {
	return store$1?.get(reference)?.get(lang);
}
/**
* Deletes a specific error message.
*
* @param reference The identifier reference.
* @param lang The language of the message.
*/
function deleteSpecificMessage(reference, lang) {
	store$1?.get(reference)?.delete(lang);
}

//#endregion
//#region src/utils/_stringify/_stringify.ts
/**
* Stringifies an unknown input to a literal or type string.
*
* @param input The unknown input.
*
* @returns A literal or type string.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _stringify(input) {
	const type = typeof input;
	if (type === "string") return `"${input}"`;
	if (type === "number" || type === "bigint" || type === "boolean") return `${input}`;
	if (type === "object" || type === "function") return (input && Object.getPrototypeOf(input)?.constructor?.name) ?? "null";
	return type;
}

//#endregion
//#region src/utils/_addIssue/_addIssue.ts
/**
* Adds an issue to the dataset.
*
* @param context The issue context.
* @param label The issue label.
* @param dataset The input dataset.
* @param config The configuration.
* @param other The optional props.
*
* @internal
*/
function _addIssue(context, label, dataset, config$1, other) {
	const input = other && "input" in other ? other.input : dataset.value;
	const expected = other?.expected ?? context.expects ?? null;
	const received = other?.received ?? /* @__PURE__ */ _stringify(input);
	const issue = {
		kind: context.kind,
		type: context.type,
		input,
		expected,
		received,
		message: `Invalid ${label}: ${expected ? `Expected ${expected} but r` : "R"}eceived ${received}`,
		requirement: context.requirement,
		path: other?.path,
		issues: other?.issues,
		lang: config$1.lang,
		abortEarly: config$1.abortEarly,
		abortPipeEarly: config$1.abortPipeEarly
	};
	const isSchema = context.kind === "schema";
	const message$1 = other?.message ?? context.message ?? /* @__PURE__ */ getSpecificMessage(context.reference, issue.lang) ?? (isSchema ? /* @__PURE__ */ getSchemaMessage(issue.lang) : null) ?? config$1.message ?? /* @__PURE__ */ getGlobalMessage(issue.lang);
	if (message$1 !== void 0) issue.message = typeof message$1 === "function" ? message$1(issue) : message$1;
	if (isSchema) dataset.typed = false;
	if (dataset.issues) dataset.issues.push(issue);
	else dataset.issues = [issue];
}

//#endregion
//#region src/utils/_cloneDataset/_cloneDataset.ts
/**
* Creates a shallow copy of a dataset.
*
* Hint: The `value` is copied by reference, but the `issues` array, its issues
* and their `path` arrays are cloned to avoid reusing mutable dataset state
* across multiple runs. Mutating a returned object or array value can
* therefore affect later cache hits that reuse the same cached output.
*
* @param dataset The output dataset.
*
* @returns The copied output dataset.
*/
/* @__NO_SIDE_EFFECTS__ */
function _cloneDataset(dataset) {
	return {
		typed: dataset.typed,
		value: dataset.value,
		issues: dataset.issues?.map((issue) => ({
			...issue,
			path: issue.path && [...issue.path]
		}))
	};
}

//#endregion
//#region src/utils/_formatCase/_formatCase.ts
/**
* Splits a string into lowercase words and rejoins them with the given
* separator and capitalization rules.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries. Whether the first or subsequent words are
* capitalized is controlled by `capFirst` and `capRest`.
*
* Hint: Implemented in a single pass that emits directly to the result
* string to avoid an intermediate `string[]` allocation. ASCII chars are
* classified via char codes to skip `.toLowerCase()` and `.toUpperCase()`
* method calls in the common case.
*
* Hint: Digits are treated as a separate character class, so `item2Name`
* yields `item2` and `name` rather than `item`, `2` and `name`.
*
* @param input The input string.
* @param separator The string inserted between words.
* @param capFirst Whether to capitalize the first word.
* @param capRest Whether to capitalize subsequent words.
*
* @returns The formatted string.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _formatCase(input, separator, capFirst, capRest) {
	let result = "";
	let firstWord = true;
	let start = 0;
	let prev = 0;
	let prevPrev = 0;
	let prevStart = 0;
	const flush = (end) => {
		if (end > start) {
			let word = input.slice(start, end).toLowerCase();
			if (firstWord ? capFirst : capRest) {
				const firstCode = word.charCodeAt(0);
				if (firstCode >= 97 && firstCode <= 122) word = String.fromCharCode(firstCode - 32) + word.slice(1);
				else {
					const charLen = firstCode >= 55296 && firstCode <= 56319 ? 2 : 1;
					word = word.slice(0, charLen).toUpperCase() + word.slice(charLen);
				}
			}
			result += firstWord ? word : separator + word;
			firstWord = false;
		}
	};
	for (let index = 0; index < input.length; index++) {
		const code = input.charCodeAt(index);
		let type;
		let charLen = 1;
		if (code === 32 || code === 9 || code === 10 || code === 11 || code === 12 || code === 13 || code === 45 || code === 95) {
			flush(index);
			start = index + 1;
			type = 0;
		} else if (code < 128) type = code >= 65 && code <= 90 ? 1 : code >= 97 && code <= 122 ? 2 : 3;
		else {
			const char = String.fromCodePoint(input.codePointAt(index));
			charLen = char.length;
			const charLower = char.toLowerCase();
			type = charLower === char.toUpperCase() ? 3 : char === charLower ? 2 : 1;
		}
		if (type === 1 && (prev === 2 || prev === 3) && index > start) {
			flush(index);
			start = index;
		} else if (type === 2 && prev === 1 && prevPrev === 1 && prevStart > start) {
			flush(prevStart);
			start = prevStart;
		}
		prevPrev = prev;
		prev = type;
		prevStart = index;
		index += charLen - 1;
	}
	flush(input.length);
	return result;
}

//#endregion
//#region src/utils/_getByteCount/_getByteCount.ts
let textEncoder;
/**
* Returns the byte count of the input.
*
* @param input The input to be measured.
*
* @returns The byte count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getByteCount(input) {
	if (!textEncoder) textEncoder = new TextEncoder();
	return textEncoder.encode(input).length;
}

//#endregion
//#region src/utils/_getCodePointCount/_getCodePointCount.ts
/**
* Returns the code point count of the input.
*
* @param input The input to be measured.
*
* @returns The code point count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getCodePointCount(input) {
	let count = input.length;
	const lengthMinus1 = input.length - 1;
	for (let i = 0; i < lengthMinus1;) if (input.codePointAt(i) <= 65535) i++;
	else {
		i += 2;
		count--;
	}
	return count;
}

//#endregion
//#region src/utils/_getGraphemeCount/_getGraphemeCount.ts
let segmenter;
/**
* Returns the grapheme count of the input.
*
* @param input The input to be measured.
*
* @returns The grapheme count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getGraphemeCount(input) {
	if (!segmenter) segmenter = new Intl.Segmenter();
	const segments = segmenter.segment(input);
	let count = 0;
	for (const _ of segments) count++;
	return count;
}

//#endregion
//#region src/utils/_getLastMetadata/_getLastMetadata.ts
/**
* Returns the last top-level value of a given metadata type from a schema
* using a breadth-first search that starts with the last item in the pipeline.
*
* @param schema The schema to search.
* @param type The metadata type.
*
* @returns The value, if any.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getLastMetadata(schema, type) {
	if ("pipe" in schema) {
		const nestedSchemas = [];
		for (let index = schema.pipe.length - 1; index >= 0; index--) {
			const item = schema.pipe[index];
			if (item.kind === "schema" && "pipe" in item) nestedSchemas.push(item);
			else if (item.kind === "metadata" && item.type === type) return item[type];
		}
		for (const nestedSchema of nestedSchemas) {
			const result = /* @__PURE__ */ _getLastMetadata(nestedSchema, type);
			if (result !== void 0) return result;
		}
	}
}

//#endregion
//#region src/utils/_getWordCount/_getWordCount.ts
let store;
/**
* Returns the word count of the input.
*
* @param locales The locales to be used.
* @param input The input to be measured.
*
* @returns The word count.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _getWordCount(locales, input) {
	if (!store) store = /* @__PURE__ */ new Map();
	const key = String(locales);
	let segmenter$1 = store.get(key);
	if (!segmenter$1) {
		segmenter$1 = new Intl.Segmenter(locales, { granularity: "word" });
		store.set(key, segmenter$1);
	}
	const segments = segmenter$1.segment(input);
	let count = 0;
	for (const segment of segments) if (segment.isWordLike) count++;
	return count;
}

//#endregion
//#region src/utils/_isLuhnAlgo/_isLuhnAlgo.ts
/**
* Checks whether a string with numbers corresponds to the luhn algorithm.
*
* @param input The input to be checked.
*
* @returns Whether input is valid.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isLuhnAlgo(input) {
	let index = input.length;
	let bit = 1;
	let sum = 0;
	while (index) {
		const charCode = input.charCodeAt(--index);
		if (charCode >= 48 && charCode <= 57) {
			const value$1 = charCode - 48;
			bit ^= 1;
			sum += bit ? value$1 > 4 ? value$1 * 2 - 9 : value$1 * 2 : value$1;
		}
	}
	return sum % 10 === 0;
}

//#endregion
//#region src/utils/_isSameValueZero/_isSameValueZero.ts
/**
* Compares two values using the SameValueZero algorithm, which treats `NaN`
* as equal to itself unlike `===`.
*
* @param value1 The first value.
* @param value2 The second value.
*
* @returns Whether the values are equal.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isSameValueZero(value1, value2) {
	return value1 === value2 || Number.isNaN(value1) && Number.isNaN(value2);
}

//#endregion
//#region src/utils/_isValidObjectKey/_isValidObjectKey.ts
/**
* Disallows inherited object properties and prevents object prototype
* pollution by disallowing certain keys.
*
* @param object The object to check.
* @param key The key to check.
*
* @returns Whether the key is allowed.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isValidObjectKey(object$1, key) {
	return Object.prototype.hasOwnProperty.call(object$1, key) && key !== "__proto__" && key !== "prototype" && key !== "constructor";
}

//#endregion
//#region src/utils/_isValueMatch/_isValueMatch.ts
/**
* Checks whether a value matches a value action requirement.
*
* @param requirement The value action requirement.
* @param value The value to check.
*
* @returns Whether the value matches the requirement.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isValueMatch(requirement, value$1) {
	return Number.isNaN(requirement) && Number.isNaN(value$1) || requirement <= value$1 && requirement >= value$1;
}

//#endregion
//#region src/utils/_joinExpects/_joinExpects.ts
/**
* Joins multiple `expects` values with the given separator.
*
* @param values The `expects` values.
* @param separator The separator.
*
* @returns The joined `expects` property.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _joinExpects(values$1, separator) {
	const list = [...new Set(values$1)];
	if (list.length > 1) return `(${list.join(` ${separator} `)})`;
	return list[0] ?? "never";
}

//#endregion
//#region src/utils/_standardSchema/_standardSchema.ts
/**
* Eagerly creates and attaches the Standard Schema properties of a schema.
*
* Hint: The contextual `this` type includes the standard properties that are
* attached before the schema is returned.
*
* @param schema The schema to attach standard properties to.
*
* @returns The schema with standard properties attached.
*
* @internal
*/
function _standardSchema(schema) {
	schema["~standard"] = {
		version: 1,
		vendor: "valibot",
		validate: (value$1) => schema["~run"]({ value: value$1 }, /* @__PURE__ */ getGlobalConfig())
	};
	return schema;
}

//#endregion
//#region src/utils/entriesFromList/entriesFromList.ts
/**
* Creates an object entries definition from a list of keys and a schema.
*
* @param list A list of keys.
* @param schema The schema of the keys.
*
* @returns The object entries.
*/
/* @__NO_SIDE_EFFECTS__ */
function entriesFromList(list, schema) {
	const entries$1 = {};
	for (const key of list) entries$1[key] = schema;
	return entries$1;
}

//#endregion
//#region src/utils/entriesFromObjects/entriesFromObjects.ts
/* @__NO_SIDE_EFFECTS__ */
function entriesFromObjects(schemas) {
	const entries$1 = {};
	for (const schema of schemas) Object.assign(entries$1, schema.entries);
	return entries$1;
}

//#endregion
//#region src/utils/getDotPath/getDotPath.ts
/* @__NO_SIDE_EFFECTS__ */
function getDotPath(issue) {
	if (issue.path) {
		let key = "";
		let separator = "";
		for (const item of issue.path) if (typeof item.key === "string" || typeof item.key === "number") {
			key += `${separator}${item.key}`;
			separator = ".";
		} else return null;
		return key;
	}
	return null;
}

//#endregion
//#region src/utils/isOfKind/isOfKind.ts
/**
* A generic type guard to check the kind of an object.
*
* @param kind The kind to check for.
* @param object The object to check.
*
* @returns Whether it matches.
*/
/* @__NO_SIDE_EFFECTS__ */
function isOfKind(kind, object$1) {
	return object$1.kind === kind;
}

//#endregion
//#region src/utils/isOfType/isOfType.ts
/**
* A generic type guard to check the type of an object.
*
* @param type The type to check for.
* @param object The object to check.
*
* @returns Whether it matches.
*/
/* @__NO_SIDE_EFFECTS__ */
function isOfType(type, object$1) {
	return object$1.type === type;
}

//#endregion
//#region src/utils/ValiError/ValiError.ts
/**
* A Valibot error with useful information.
*/
var ValiError = class extends Error {
	/**
	* Creates a Valibot error with useful information.
	*
	* @param issues The error issues.
	*/
	constructor(issues) {
		super(issues[0].message);
		this.name = "ValiError";
		this.issues = issues;
	}
};

//#endregion
//#region src/utils/isValiError/isValiError.ts
/**
* A type guard to check if an error is a ValiError.
*
* @param error The error to check.
*
* @returns Whether its a ValiError.
*/
/* @__NO_SIDE_EFFECTS__ */
function isValiError(error) {
	return error instanceof ValiError;
}

//#endregion
//#region src/actions/args/args.ts
/* @__NO_SIDE_EFFECTS__ */
function args(schema) {
	return {
		kind: "transformation",
		type: "args",
		reference: args,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = (...args_) => {
				const argsDataset = this.schema["~run"]({ value: args_ }, config$1);
				if (argsDataset.issues) throw new ValiError(argsDataset.issues);
				return func(...argsDataset.value);
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/args/argsAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function argsAsync(schema) {
	return {
		kind: "transformation",
		type: "args",
		reference: argsAsync,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = async (...args$1) => {
				const argsDataset = await schema["~run"]({ value: args$1 }, config$1);
				if (argsDataset.issues) throw new ValiError(argsDataset.issues);
				return func(...argsDataset.value);
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/await/awaitAsync.ts
/**
* Creates an await transformation action.
*
* @returns An await action.
*/
/* @__NO_SIDE_EFFECTS__ */
function awaitAsync() {
	return {
		kind: "transformation",
		type: "await",
		reference: awaitAsync,
		async: true,
		async "~run"(dataset) {
			dataset.value = await dataset.value;
			return dataset;
		}
	};
}

//#endregion
//#region src/regex.ts
/**
* [Base64](https://en.wikipedia.org/wiki/Base64) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
* The group is written out instead of using `{4}` because V8 otherwise throws a
* `RangeError` for inputs longer than a few megabytes.
*/
const BASE64_REGEX = /^(?:[\da-zA-Z+/][\da-zA-Z+/][\da-zA-Z+/][\da-zA-Z+/])*(?:[\da-zA-Z+/]{2}==|[\da-zA-Z+/]{3}=)?$/u;
/**
* [BIC](https://en.wikipedia.org/wiki/ISO_9362) regex.
*/
const BIC_REGEX = /^[A-Z]{6}(?!00)[\dA-Z]{2}(?:[\dA-Z]{3})?$/u;
/**
* [Cuid2](https://github.com/paralleldrive/cuid2) regex.
*/
const CUID2_REGEX = /^[a-z][\da-z]*$/u;
/**
* [Decimal](https://en.wikipedia.org/wiki/Decimal) regex.
*/
const DECIMAL_REGEX = /^[+-]?(?:\d*\.)?\d+$/u;
/**
* [Digits](https://en.wikipedia.org/wiki/Numerical_digit) regex.
*/
const DIGITS_REGEX = /^\d+$/u;
/**
* [Domain name](https://en.wikipedia.org/wiki/Domain_name) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
* ASCII-only validation. Internationalized domain names (IDNs) are not
* supported, including Punycode-encoded labels.
*/
const DOMAIN_REGEX = /^(?=.{1,253}$)(?:(?![Xx][Nn]--)[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?\.)+[A-Za-z]{2,63}$/u;
/**
* [Email address](https://en.wikipedia.org/wiki/Email_address) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
*/
const EMAIL_REGEX = /^[\w+-]+(?:\.[\w+-]+)*@[\da-zA-Z]+(?:[.-][\da-zA-Z]+)*\.[a-zA-Z]{2,}$/u;
/**
* Emoji regex from [emoji-regex-xs](https://github.com/slevithan/emoji-regex-xs) v1.0.0 (MIT license).
*
* Hint: We decided against the newer `/^\p{RGI_Emoji}+$/v` regex because it is
* not supported in older runtimes and does not match all emoji.
*/
const EMOJI_REGEX = /^(?:[\u{1F1E6}-\u{1F1FF}]{2}|\u{1F3F4}[\u{E0061}-\u{E007A}]{2}[\u{E0030}-\u{E0039}\u{E0061}-\u{E007A}]{1,3}\u{E007F}|(?:\p{Emoji}\uFE0F\u20E3?|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}?|(?![\p{Emoji_Modifier_Base}\u{1F1E6}-\u{1F1FF}])\p{Emoji_Presentation})(?:\u200D(?:\p{Emoji}\uFE0F\u20E3?|\p{Emoji_Modifier_Base}\p{Emoji_Modifier}?|(?![\p{Emoji_Modifier_Base}\u{1F1E6}-\u{1F1FF}])\p{Emoji_Presentation}))*)+$/u;
/**
* [Hexadecimal](https://en.wikipedia.org/wiki/Hexadecimal) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const HEXADECIMAL_REGEX = /^(?:0[hHxX])?[\da-fA-F]+$/u;
/**
* [Hex color](https://en.wikipedia.org/wiki/Web_colors#Hex_triplet) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const HEX_COLOR_REGEX = /^#(?:[\da-fA-F]{3,4}|[\da-fA-F]{6}|[\da-fA-F]{8})$/u;
/**
* [IMEI](https://en.wikipedia.org/wiki/International_Mobile_Equipment_Identity) regex.
*/
const IMEI_REGEX = /^\d{15}$|^\d{2}-\d{6}-\d{6}-\d$/u;
/**
* [IPv4](https://en.wikipedia.org/wiki/IPv4) regex.
*/
const IPV4_REGEX = /^(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])(?:\.(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])){3}$/u;
/**
* [IPv6](https://en.wikipedia.org/wiki/IPv6) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
*/
const IPV6_REGEX = /^(?:(?:[\da-fA-F]{1,4}:){7}[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,7}:|(?:[\da-fA-F]{1,4}:){1,6}:[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,5}(?::[\da-fA-F]{1,4}){1,2}|(?:[\da-fA-F]{1,4}:){1,4}(?::[\da-fA-F]{1,4}){1,3}|(?:[\da-fA-F]{1,4}:){1,3}(?::[\da-fA-F]{1,4}){1,4}|(?:[\da-fA-F]{1,4}:){1,2}(?::[\da-fA-F]{1,4}){1,5}|[\da-fA-F]{1,4}:(?::[\da-fA-F]{1,4}){1,6}|:(?:(?::[\da-fA-F]{1,4}){1,7}|:)|[fF][eE]80:(?::[\da-fA-F]{0,4}){0,4}%[\da-zA-Z]+|::(?:[fF]{4}(?::0{1,4})?:)?(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d)|(?:[\da-fA-F]{1,4}:){1,4}:(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d))$/u;
/**
* [IP](https://en.wikipedia.org/wiki/IP_address) regex.
*
* Hint: We decided against the `i` flag to avoid matching non-ASCII characters.
*/
const IP_REGEX = /^(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])(?:\.(?:(?:[1-9]|1\d|2[0-4])?\d|25[0-5])){3}$|^(?:(?:[\da-fA-F]{1,4}:){7}[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,7}:|(?:[\da-fA-F]{1,4}:){1,6}:[\da-fA-F]{1,4}|(?:[\da-fA-F]{1,4}:){1,5}(?::[\da-fA-F]{1,4}){1,2}|(?:[\da-fA-F]{1,4}:){1,4}(?::[\da-fA-F]{1,4}){1,3}|(?:[\da-fA-F]{1,4}:){1,3}(?::[\da-fA-F]{1,4}){1,4}|(?:[\da-fA-F]{1,4}:){1,2}(?::[\da-fA-F]{1,4}){1,5}|[\da-fA-F]{1,4}:(?::[\da-fA-F]{1,4}){1,6}|:(?:(?::[\da-fA-F]{1,4}){1,7}|:)|[fF][eE]80:(?::[\da-fA-F]{0,4}){0,4}%[\da-zA-Z]+|::(?:[fF]{4}(?::0{1,4})?:)?(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d)|(?:[\da-fA-F]{1,4}:){1,4}:(?:(?:25[0-5]|(?:2[0-4]|1?\d)?\d)\.){3}(?:25[0-5]|(?:2[0-4]|1?\d)?\d))$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) date regex.
*/
const ISO_DATE_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) date-time regex.
*/
const ISO_DATE_TIME_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])[T ](?:0\d|1\d|2[0-3]):[0-5]\d$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) date-time with seconds regex.
*/
const ISO_DATE_TIME_SECOND_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])[T ](?:0\d|1\d|2[0-3])(?::[0-5]\d){2}$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) time regex.
*/
const ISO_TIME_REGEX = /^(?:0\d|1\d|2[0-3]):[0-5]\d$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) time with seconds regex.
*/
const ISO_TIME_SECOND_REGEX = /^(?:0\d|1\d|2[0-3])(?::[0-5]\d){2}$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) timestamp regex. Allows a
* space as a date/time separator and an optional space before the UTC offset.
*/
const ISO_TIMESTAMP_REGEX = /^\d{4}-(?:0[1-9]|1[0-2])-(?:[12]\d|0[1-9]|3[01])[T ](?:0\d|1\d|2[0-3])(?::[0-5]\d){2}(?:\.\d{1,9})?(?:Z| ?[+-](?:0\d|1\d|2[0-3])(?::?[0-5]\d)?)$/u;
/**
* [ISO 8601](https://en.wikipedia.org/wiki/ISO_8601) week regex.
*/
const ISO_WEEK_REGEX = /^\d{4}-W(?:0[1-9]|[1-4]\d|5[0-3])$/u;
/**
* [JWS compact serialization](https://datatracker.ietf.org/doc/html/rfc7515#section-3.1)
* regex.
*
* Hint: Empty payload and signature segments are allowed because the
* Base64URL-encoded representation of an empty octet sequence is an empty
* string. The groups are written out instead of using `{4}` because V8
* otherwise throws a `RangeError` for inputs longer than a few megabytes.
*/
const JWS_COMPACT_REGEX = /^(?:[\w-]{2,3}|(?:[\w-][\w-][\w-][\w-])+(?:[\w-]{2,3})?)\.(?:[\w-]{2,3}|(?:[\w-][\w-][\w-][\w-])+(?:[\w-]{2,3})?)?\.(?:[\w-]{2,3}|(?:[\w-][\w-][\w-][\w-])+(?:[\w-]{2,3})?)?$/u;
/**
* [ISRC](https://en.wikipedia.org/wiki/International_Standard_Recording_Code) regex.
*/
const ISRC_REGEX = /^(?:[A-Z]{2}[A-Z\d]{3}\d{7}|[A-Z]{2}-[A-Z\d]{3}-\d{2}-\d{5})$/u;
/**
* [KSUID](https://github.com/segmentio/ksuid) regex.
*/
const KSUID_REGEX = /^[a-zA-Z0-9]{27}$/u;
/**
* [MAC](https://en.wikipedia.org/wiki/MAC_address) 48 bit regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const MAC48_REGEX = /^(?:[\da-fA-F]{2}:){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){2}[\da-fA-F]{4}$/u;
/**
* [MAC](https://en.wikipedia.org/wiki/MAC_address) 64 bit regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const MAC64_REGEX = /^(?:[\da-fA-F]{2}:){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){3}[\da-fA-F]{4}$|^(?:[\da-fA-F]{4}:){3}[\da-fA-F]{4}$/u;
/**
* [MAC](https://en.wikipedia.org/wiki/MAC_address) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
*/
const MAC_REGEX = /^(?:[\da-fA-F]{2}:){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){5}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){2}[\da-fA-F]{4}$|^(?:[\da-fA-F]{2}:){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{2}-){7}[\da-fA-F]{2}$|^(?:[\da-fA-F]{4}\.){3}[\da-fA-F]{4}$|^(?:[\da-fA-F]{4}:){3}[\da-fA-F]{4}$/u;
/**
* [Nano ID](https://github.com/ai/nanoid) regex.
*/
const NANO_ID_REGEX = /^[\w-]+$/u;
/**
* [Octal](https://en.wikipedia.org/wiki/Octal) regex.
*/
const OCTAL_REGEX = /^(?:0[oO])?[0-7]+$/u;
/**
* [RFC 5322 email address](https://datatracker.ietf.org/doc/html/rfc5322#section-3.4.1) regex.
*
* Hint: This regex was taken from the [HTML Living Standard Specification](https://html.spec.whatwg.org/multipage/input.html#valid-e-mail-address) and does not perfectly represent RFC 5322.
*/
const RFC_EMAIL_REGEX = /^[a-zA-Z0-9.!#$%&'*+\/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$/;
/**
* [Slug](https://en.wikipedia.org/wiki/Clean_URL#Slug) regex.
*/
const SLUG_REGEX = /^[\da-z]+(?:[-_][\da-z]+)*$/u;
/**
* [ULID](https://github.com/ulid/spec) regex.
*
* Hint: We decided against the `i` flag for better JSON Schema compatibility.
* Hint: The first character is restricted to `[0-7]` because the 48-bit
* timestamp cannot exceed 2^48-1, making the maximum valid ULID
* `7ZZZZZZZZZZZZZZZZZZZZZZZZZ` in Crockford's Base32 encoding.
*/
const ULID_REGEX = /^[0-7][\da-hjkmnp-tv-zA-HJKMNP-TV-Z]{25}$/u;
/**
* [UUID](https://en.wikipedia.org/wiki/Universally_unique_identifier) regex.
*
* Hint: Following [RFC 9562](https://www.rfc-editor.org/rfc/rfc9562), the version must be 1 to 8 and the variant must be `8`, `9`, `a` or `b`. The Nil and Max UUIDs follow neither rule but are valid as special cases.
*/
const UUID_REGEX = /^(?:[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}|0{8}-0{4}-0{4}-0{4}-0{12}|f{8}-f{4}-f{4}-f{4}-f{12})$/iu;

//#endregion
//#region src/actions/base64/base64.ts
/* @__NO_SIDE_EFFECTS__ */
function base64(message$1) {
	return {
		kind: "validation",
		type: "base64",
		reference: base64,
		async: false,
		expects: null,
		requirement: BASE64_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "Base64", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/bic/bic.ts
/* @__NO_SIDE_EFFECTS__ */
function bic(message$1) {
	return {
		kind: "validation",
		type: "bic",
		reference: bic,
		async: false,
		expects: null,
		requirement: BIC_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "BIC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/brand/brand.ts
/**
* Creates a brand transformation action.
*
* @param name The brand name.
*
* @returns A brand action.
*/
/* @__NO_SIDE_EFFECTS__ */
function brand(name) {
	return {
		kind: "transformation",
		type: "brand",
		reference: brand,
		async: false,
		name,
		"~run"(dataset) {
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/bytes/bytes.ts
/* @__NO_SIDE_EFFECTS__ */
function bytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "bytes",
		reference: bytes,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 !== this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/check/check.ts
/* @__NO_SIDE_EFFECTS__ */
function check(requirement, message$1) {
	return {
		kind: "validation",
		type: "check",
		reference: check,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/check/checkAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function checkAsync(requirement, message$1) {
	return {
		kind: "validation",
		type: "check",
		reference: checkAsync,
		async: true,
		expects: null,
		requirement,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.typed && !await this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/checkItems/checkItems.ts
/* @__NO_SIDE_EFFECTS__ */
function checkItems(requirement, message$1) {
	return {
		kind: "validation",
		type: "check_items",
		reference: checkItems,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) for (let index = 0; index < dataset.value.length; index++) {
				const item = dataset.value[index];
				if (!this.requirement(item, index, dataset.value)) {
					_addIssue(this, "item", dataset, config$1, {
						input: item,
						path: [{
							type: "array",
							origin: "value",
							input: dataset.value,
							key: index,
							value: item
						}]
					});
					if (config$1.abortEarly) break;
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/checkItems/checkItemsAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function checkItemsAsync(requirement, message$1) {
	return {
		kind: "validation",
		type: "check_items",
		reference: checkItemsAsync,
		async: true,
		expects: null,
		requirement,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.typed) {
				const requirementResults = await Promise.all(dataset.value.map(this.requirement));
				for (let index = 0; index < dataset.value.length; index++) if (!requirementResults[index]) {
					const item = dataset.value[index];
					_addIssue(this, "item", dataset, config$1, {
						input: item,
						path: [{
							type: "array",
							origin: "value",
							input: dataset.value,
							key: index,
							value: item
						}]
					});
					if (config$1.abortEarly) break;
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/codePoints/codePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function codePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "code_points",
		reference: codePoints,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count !== this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/creditCard/creditCard.ts
/**
* Credit card regex.
*/
const CREDIT_CARD_REGEX = /^(?:\d{13,19}|\d{4}(?: \d{3,6}){2,4}|\d{4}(?:-\d{3,6}){2,4})$/u;
/**
* Sanitize regex.
*/
const SANITIZE_REGEX = /[- ]/gu;
/**
* Provider regex list.
*/
const PROVIDER_REGEX_LIST = (/* unused pure expression or super */ null && ([
	/^3[47]\d{13}$/u,
	/^3(?:0[0-5]|[68]\d)\d{11,13}$/u,
	/^6(?:011|4[4-9]\d|5\d{2})\d{12,15}$/u,
	/^(?:2131|1800|35\d{3})\d{11}$/u,
	/^(?:5[1-5]\d{2}|222\d|22[3-9]\d|2[3-6]\d{2}|27[01]\d|2720)\d{12}$/u,
	/^(?:6[27]\d{14,17}|81\d{14,17})$/u,
	/^4\d{12}(?:\d{3,6})?$/u
]));
/* @__NO_SIDE_EFFECTS__ */
function creditCard(message$1) {
	return {
		kind: "validation",
		type: "credit_card",
		reference: creditCard,
		async: false,
		expects: null,
		requirement(input) {
			let sanitized;
			return CREDIT_CARD_REGEX.test(input) && (sanitized = input.replace(SANITIZE_REGEX, "")) && PROVIDER_REGEX_LIST.some((regex$1) => regex$1.test(sanitized)) && /* @__PURE__ */ _isLuhnAlgo(sanitized);
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "credit card", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/cuid2/cuid2.ts
/* @__NO_SIDE_EFFECTS__ */
function cuid2(message$1) {
	return {
		kind: "validation",
		type: "cuid2",
		reference: cuid2,
		async: false,
		expects: null,
		requirement: CUID2_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "Cuid2", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/decimal/decimal.ts
/* @__NO_SIDE_EFFECTS__ */
function decimal(message$1) {
	return {
		kind: "validation",
		type: "decimal",
		reference: decimal,
		async: false,
		expects: null,
		requirement: DECIMAL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "decimal", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/description/description.ts
/**
* Creates a description metadata action.
*
* @param description_ The description text.
*
* @returns A description action.
*/
/* @__NO_SIDE_EFFECTS__ */
function description(description_) {
	return {
		kind: "metadata",
		type: "description",
		reference: description,
		description: description_
	};
}

//#endregion
//#region src/actions/digits/digits.ts
/* @__NO_SIDE_EFFECTS__ */
function digits(message$1) {
	return {
		kind: "validation",
		type: "digits",
		reference: digits,
		async: false,
		expects: null,
		requirement: DIGITS_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "digits", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/domain/domain.ts
/* @__NO_SIDE_EFFECTS__ */
function domain(message$1) {
	return {
		kind: "validation",
		type: "domain",
		reference: domain,
		expects: null,
		async: false,
		requirement: DOMAIN_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "domain", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/email/email.ts
/* @__NO_SIDE_EFFECTS__ */
function email(message$1) {
	return {
		kind: "validation",
		type: "email",
		reference: email,
		expects: null,
		async: false,
		requirement: EMAIL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "email", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/emoji/emoji.ts
/* @__NO_SIDE_EFFECTS__ */
function emoji(message$1) {
	return {
		kind: "validation",
		type: "emoji",
		reference: emoji,
		async: false,
		expects: null,
		requirement: EMOJI_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "emoji", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/empty/empty.ts
/* @__NO_SIDE_EFFECTS__ */
function empty(message$1) {
	return {
		kind: "validation",
		type: "empty",
		reference: empty,
		async: false,
		expects: "0",
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length > 0) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/endsWith/endsWith.ts
/* @__NO_SIDE_EFFECTS__ */
function endsWith(requirement, message$1) {
	return {
		kind: "validation",
		type: "ends_with",
		reference: endsWith,
		async: false,
		expects: `"${requirement}"`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.endsWith(this.requirement)) _addIssue(this, "end", dataset, config$1, { received: `"${dataset.value.slice(-this.requirement.length)}"` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/entries/entries.ts
/* @__NO_SIDE_EFFECTS__ */
function entries(requirement, message$1) {
	return {
		kind: "validation",
		type: "entries",
		reference: entries,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count !== this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/everyItem/everyItem.ts
/* @__NO_SIDE_EFFECTS__ */
function everyItem(requirement, message$1) {
	return {
		kind: "validation",
		type: "every_item",
		reference: everyItem,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.every(this.requirement)) _addIssue(this, "item", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/examples/examples.ts
/**
* Creates an examples metadata action.
*
* @param examples_ The examples.
*
* @returns An examples action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function examples(examples_) {
	return {
		kind: "metadata",
		type: "examples",
		reference: examples,
		examples: examples_
	};
}

//#endregion
//#region src/actions/excludes/excludes.ts
/* @__NO_SIDE_EFFECTS__ */
function excludes(requirement, message$1) {
	const received = /* @__PURE__ */ _stringify(requirement);
	return {
		kind: "validation",
		type: "excludes",
		reference: excludes,
		async: false,
		expects: `!${received}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.includes(this.requirement)) _addIssue(this, "content", dataset, config$1, { received });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/filterItems/filterItems.ts
/* @__NO_SIDE_EFFECTS__ */
function filterItems(operation) {
	return {
		kind: "transformation",
		type: "filter_items",
		reference: filterItems,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.filter(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/findItem/findItem.ts
/* @__NO_SIDE_EFFECTS__ */
function findItem(operation) {
	return {
		kind: "transformation",
		type: "find_item",
		reference: findItem,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.find(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/finite/finite.ts
/* @__NO_SIDE_EFFECTS__ */
function finite(message$1) {
	return {
		kind: "validation",
		type: "finite",
		reference: finite,
		async: false,
		expects: null,
		requirement: Number.isFinite,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "finite", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/flavor/flavor.ts
/**
* Creates a flavor transformation action.
*
* @param name The flavor name.
*
* @returns A flavor action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function flavor(name) {
	return {
		kind: "transformation",
		type: "flavor",
		reference: flavor,
		async: false,
		name,
		"~run"(dataset) {
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/graphemes/graphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function graphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "graphemes",
		reference: graphemes,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count !== this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/gtValue/gtValue.ts
/* @__NO_SIDE_EFFECTS__ */
function gtValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "gt_value",
		reference: gtValue,
		async: false,
		expects: `>${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value > this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/guard/guard.ts
/* @__NO_SIDE_EFFECTS__ */
function guard(requirement, message$1) {
	return {
		kind: "transformation",
		type: "guard",
		reference: guard,
		async: false,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) {
				_addIssue(this, "input", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/hash/hash.ts
/**
* Hash lengths object.
*/
const HASH_LENGTHS = {
	md4: 32,
	md5: 32,
	sha1: 40,
	sha256: 64,
	sha384: 96,
	sha512: 128,
	ripemd128: 32,
	ripemd160: 40,
	tiger128: 32,
	tiger160: 40,
	tiger192: 48,
	crc32: 8,
	crc32b: 8,
	adler32: 8
};
/* @__NO_SIDE_EFFECTS__ */
function hash(types, message$1) {
	return {
		kind: "validation",
		type: "hash",
		reference: hash,
		expects: null,
		async: false,
		requirement: RegExp(types.map((type) => `^[a-fA-F0-9]{${HASH_LENGTHS[type]}}$`).join("|"), "u"),
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "hash", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/hexadecimal/hexadecimal.ts
/* @__NO_SIDE_EFFECTS__ */
function hexadecimal(message$1) {
	return {
		kind: "validation",
		type: "hexadecimal",
		reference: hexadecimal,
		async: false,
		expects: null,
		requirement: HEXADECIMAL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "hexadecimal", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/hexColor/hexColor.ts
/* @__NO_SIDE_EFFECTS__ */
function hexColor(message$1) {
	return {
		kind: "validation",
		type: "hex_color",
		reference: hexColor,
		async: false,
		expects: null,
		requirement: HEX_COLOR_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "hex color", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/imei/imei.ts
/* @__NO_SIDE_EFFECTS__ */
function imei(message$1) {
	return {
		kind: "validation",
		type: "imei",
		reference: imei,
		async: false,
		expects: null,
		requirement(input) {
			return IMEI_REGEX.test(input) && /* @__PURE__ */ _isLuhnAlgo(input);
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "IMEI", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/includes/includes.ts
/* @__NO_SIDE_EFFECTS__ */
function includes(requirement, message$1) {
	const expects = /* @__PURE__ */ _stringify(requirement);
	return {
		kind: "validation",
		type: "includes",
		reference: includes,
		async: false,
		expects,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.includes(this.requirement)) _addIssue(this, "content", dataset, config$1, { received: `!${expects}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/integer/integer.ts
/* @__NO_SIDE_EFFECTS__ */
function integer(message$1) {
	return {
		kind: "validation",
		type: "integer",
		reference: integer,
		async: false,
		expects: null,
		requirement: Number.isInteger,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "integer", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ip/ip.ts
/* @__NO_SIDE_EFFECTS__ */
function ip(message$1) {
	return {
		kind: "validation",
		type: "ip",
		reference: ip,
		async: false,
		expects: null,
		requirement: IP_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "IP", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ipv4/ipv4.ts
/* @__NO_SIDE_EFFECTS__ */
function ipv4(message$1) {
	return {
		kind: "validation",
		type: "ipv4",
		reference: ipv4,
		async: false,
		expects: null,
		requirement: IPV4_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "IPv4", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ipv6/ipv6.ts
/* @__NO_SIDE_EFFECTS__ */
function ipv6(message$1) {
	return {
		kind: "validation",
		type: "ipv6",
		reference: ipv6,
		async: false,
		expects: null,
		requirement: IPV6_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "IPv6", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isbn/utils/_isIsbn10.ts
/**
* [Validates an ISBN-10](https://en.wikipedia.org/wiki/ISBN#ISBN-10_check_digits).
*
* @param input The input value.
*
* @returns `true` if the input is a valid ISBN-10, `false` otherwise.
*
* @internal
*/
function _isIsbn10(input) {
	let sum = 0;
	for (let i = 0; i < 10; i++) {
		const charCode = input.charCodeAt(i);
		if (charCode === 88) sum += 10 * (10 - i);
		else if (charCode >= 48 && charCode <= 57) sum += (charCode - 48) * (10 - i);
		else return false;
	}
	return sum % 11 === 0;
}

//#endregion
//#region src/actions/isbn/utils/_isIsbn13.ts
/**
* [Validates an ISBN-13](https://en.wikipedia.org/wiki/ISBN#ISBN-13_check_digit_calculation).
*
* @param input The input value.
*
* @returns `true` if the input is a valid ISBN-13, `false` otherwise.
*
* @internal
*/
function _isIsbn13(input) {
	let sum = 0;
	for (let i = 0; i < 13; i++) {
		const charCode = input.charCodeAt(i);
		if (charCode < 48 || charCode > 57) return false;
		sum += (charCode - 48) * (i % 2 === 0 ? 1 : 3);
	}
	return sum % 10 === 0;
}

//#endregion
//#region src/actions/isbn/isbn.ts
/**
* ISBN separator regex.
*/
const ISBN_SEPARATOR_REGEX = /[- ]/gu;
/**
* ISBN-10 detection regex.
*/
const ISBN_10_DETECTION_REGEX = /^\d{9}[\dX]$/u;
/**
* ISBN-13 detection regex (978 or 979 prefix).
*/
const ISBN_13_DETECTION_REGEX = /^97[89]\d{10}$/u;
/* @__NO_SIDE_EFFECTS__ */
function isbn(message$1) {
	return {
		kind: "validation",
		type: "isbn",
		reference: isbn,
		async: false,
		expects: null,
		requirement(input) {
			const replacedInput = input.replace(ISBN_SEPARATOR_REGEX, "");
			if (ISBN_10_DETECTION_REGEX.test(replacedInput)) return _isIsbn10(replacedInput);
			else if (ISBN_13_DETECTION_REGEX.test(replacedInput)) return _isIsbn13(replacedInput);
			return false;
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "ISBN", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isrc/isrc.ts
/* @__NO_SIDE_EFFECTS__ */
function isrc(message$1) {
	return {
		kind: "validation",
		type: "isrc",
		reference: isrc,
		async: false,
		expects: null,
		requirement: ISRC_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "ISRC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoDate/isoDate.ts
/* @__NO_SIDE_EFFECTS__ */
function isoDate(message$1) {
	return {
		kind: "validation",
		type: "iso_date",
		reference: isoDate,
		async: false,
		expects: null,
		requirement: ISO_DATE_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "date", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoDateTime/isoDateTime.ts
/* @__NO_SIDE_EFFECTS__ */
function isoDateTime(message$1) {
	return {
		kind: "validation",
		type: "iso_date_time",
		reference: isoDateTime,
		async: false,
		expects: null,
		requirement: ISO_DATE_TIME_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "date-time", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoDateTimeSecond/isoDateTimeSecond.ts
/* @__NO_SIDE_EFFECTS__ */
function isoDateTimeSecond(message$1) {
	return {
		kind: "validation",
		type: "iso_date_time_second",
		reference: isoDateTimeSecond,
		async: false,
		expects: null,
		requirement: ISO_DATE_TIME_SECOND_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "date-time-second", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoTime/isoTime.ts
/* @__NO_SIDE_EFFECTS__ */
function isoTime(message$1) {
	return {
		kind: "validation",
		type: "iso_time",
		reference: isoTime,
		async: false,
		expects: null,
		requirement: ISO_TIME_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "time", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoTimeSecond/isoTimeSecond.ts
/* @__NO_SIDE_EFFECTS__ */
function isoTimeSecond(message$1) {
	return {
		kind: "validation",
		type: "iso_time_second",
		reference: isoTimeSecond,
		async: false,
		expects: null,
		requirement: ISO_TIME_SECOND_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "time-second", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoTimestamp/isoTimestamp.ts
/* @__NO_SIDE_EFFECTS__ */
function isoTimestamp(message$1) {
	return {
		kind: "validation",
		type: "iso_timestamp",
		reference: isoTimestamp,
		async: false,
		expects: null,
		requirement: ISO_TIMESTAMP_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "timestamp", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/isoWeek/isoWeek.ts
/* @__NO_SIDE_EFFECTS__ */
function isoWeek(message$1) {
	return {
		kind: "validation",
		type: "iso_week",
		reference: isoWeek,
		async: false,
		expects: null,
		requirement: ISO_WEEK_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "week", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/jwsCompact/jwsCompact.ts
/* @__NO_SIDE_EFFECTS__ */
function jwsCompact(message$1) {
	return {
		kind: "validation",
		type: "jws_compact",
		reference: jwsCompact,
		async: false,
		expects: null,
		requirement: JWS_COMPACT_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "JWS compact", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ksuid/ksuid.ts
/* @__NO_SIDE_EFFECTS__ */
function ksuid(message$1) {
	return {
		kind: "validation",
		type: "ksuid",
		reference: ksuid,
		async: false,
		expects: null,
		requirement: KSUID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "KSUID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/length/length.ts
/* @__NO_SIDE_EFFECTS__ */
function dist_length(requirement, message$1) {
	return {
		kind: "validation",
		type: "length",
		reference: dist_length,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length !== this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ltValue/ltValue.ts
/* @__NO_SIDE_EFFECTS__ */
function ltValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "lt_value",
		reference: ltValue,
		async: false,
		expects: `<${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value < this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mac/mac.ts
/* @__NO_SIDE_EFFECTS__ */
function mac(message$1) {
	return {
		kind: "validation",
		type: "mac",
		reference: mac,
		async: false,
		expects: null,
		requirement: MAC_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "MAC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mac48/mac48.ts
/* @__NO_SIDE_EFFECTS__ */
function mac48(message$1) {
	return {
		kind: "validation",
		type: "mac48",
		reference: mac48,
		async: false,
		expects: null,
		requirement: MAC48_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "48-bit MAC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mac64/mac64.ts
/* @__NO_SIDE_EFFECTS__ */
function mac64(message$1) {
	return {
		kind: "validation",
		type: "mac64",
		reference: mac64,
		async: false,
		expects: null,
		requirement: MAC64_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "64-bit MAC", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/mapItems/mapItems.ts
/* @__NO_SIDE_EFFECTS__ */
function mapItems(operation) {
	return {
		kind: "transformation",
		type: "map_items",
		reference: mapItems,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.map(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxBytes/maxBytes.ts
/* @__NO_SIDE_EFFECTS__ */
function maxBytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_bytes",
		reference: maxBytes,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 > this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxCodePoints/maxCodePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function maxCodePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_code_points",
		reference: maxCodePoints,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count > this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxEntries/maxEntries.ts
/* @__NO_SIDE_EFFECTS__ */
function maxEntries(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_entries",
		reference: maxEntries,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count > this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxGraphemes/maxGraphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function maxGraphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_graphemes",
		reference: maxGraphemes,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count > this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxLength/maxLength.ts
/* @__NO_SIDE_EFFECTS__ */
function maxLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_length",
		reference: maxLength,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length > this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxSize/maxSize.ts
/* @__NO_SIDE_EFFECTS__ */
function maxSize(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_size",
		reference: maxSize,
		async: false,
		expects: `<=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size > this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxValue/maxValue.ts
/* @__NO_SIDE_EFFECTS__ */
function maxValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "max_value",
		reference: maxValue,
		async: false,
		expects: `<=${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value <= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/maxWords/maxWords.ts
/* @__NO_SIDE_EFFECTS__ */
function maxWords(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "max_words",
		reference: maxWords,
		async: false,
		expects: `<=${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count > this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/metadata/metadata.ts
/**
* Creates a custom metadata action.
*
* @param metadata_ The metadata object.
*
* @returns A metadata action.
*/
/* @__NO_SIDE_EFFECTS__ */
function metadata(metadata_) {
	return {
		kind: "metadata",
		type: "metadata",
		reference: metadata,
		metadata: metadata_
	};
}

//#endregion
//#region src/actions/mimeType/mimeType.ts
/* @__NO_SIDE_EFFECTS__ */
function mimeType(requirement, message$1) {
	return {
		kind: "validation",
		type: "mime_type",
		reference: mimeType,
		async: false,
		expects: /* @__PURE__ */ _joinExpects(requirement.map((option) => `"${option}"`), "|"),
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.includes(dataset.value.type)) _addIssue(this, "MIME type", dataset, config$1, { received: `"${dataset.value.type}"` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minBytes/minBytes.ts
/* @__NO_SIDE_EFFECTS__ */
function minBytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_bytes",
		reference: minBytes,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 < this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minCodePoints/minCodePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function minCodePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_code_points",
		reference: minCodePoints,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count < this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minEntries/minEntries.ts
/* @__NO_SIDE_EFFECTS__ */
function minEntries(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_entries",
		reference: minEntries,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count < this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minGraphemes/minGraphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function minGraphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_graphemes",
		reference: minGraphemes,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count < this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minLength/minLength.ts
/* @__NO_SIDE_EFFECTS__ */
function minLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_length",
		reference: minLength,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length < this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minSize/minSize.ts
/* @__NO_SIDE_EFFECTS__ */
function minSize(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_size",
		reference: minSize,
		async: false,
		expects: `>=${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size < this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minValue/minValue.ts
/* @__NO_SIDE_EFFECTS__ */
function minValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "min_value",
		reference: minValue,
		async: false,
		expects: `>=${requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !(dataset.value >= this.requirement)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/minWords/minWords.ts
/* @__NO_SIDE_EFFECTS__ */
function minWords(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "min_words",
		reference: minWords,
		async: false,
		expects: `>=${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count < this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/multipleOf/multipleOf.ts
/* @__NO_SIDE_EFFECTS__ */
function multipleOf(requirement, message$1) {
	return {
		kind: "validation",
		type: "multiple_of",
		reference: multipleOf,
		async: false,
		expects: `%${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value % this.requirement != 0) _addIssue(this, "multiple", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/nanoid/nanoid.ts
/* @__NO_SIDE_EFFECTS__ */
function nanoid(message$1) {
	return {
		kind: "validation",
		type: "nanoid",
		reference: nanoid,
		async: false,
		expects: null,
		requirement: NANO_ID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "Nano ID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/nonEmpty/nonEmpty.ts
/* @__NO_SIDE_EFFECTS__ */
function nonEmpty(message$1) {
	return {
		kind: "validation",
		type: "non_empty",
		reference: nonEmpty,
		async: false,
		expects: "!0",
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length === 0) _addIssue(this, "length", dataset, config$1, { received: "0" });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/nonTrimmed/nonTrimmed.ts
/* @__NO_SIDE_EFFECTS__ */
function nonTrimmed(message$1) {
	return {
		kind: "validation",
		type: "non_trimmed",
		reference: nonTrimmed,
		async: false,
		expects: null,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value === dataset.value.trim()) _addIssue(this, "whitespace", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/normalize/normalize.ts
/* @__NO_SIDE_EFFECTS__ */
function normalize(form) {
	return {
		kind: "transformation",
		type: "normalize",
		reference: normalize,
		async: false,
		form,
		"~run"(dataset) {
			dataset.value = dataset.value.normalize(this.form);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notBytes/notBytes.ts
/* @__NO_SIDE_EFFECTS__ */
function notBytes(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_bytes",
		reference: notBytes,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const length$1 = /* @__PURE__ */ _getByteCount(dataset.value);
				if (length$1 === this.requirement) _addIssue(this, "bytes", dataset, config$1, { received: `${length$1}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notCodePoints/notCodePoints.ts
/* @__NO_SIDE_EFFECTS__ */
function notCodePoints(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_code_points",
		reference: notCodePoints,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getCodePointCount(dataset.value);
				if (count === this.requirement) _addIssue(this, "code points", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notEntries/notEntries.ts
/* @__NO_SIDE_EFFECTS__ */
function notEntries(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_entries",
		reference: notEntries,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!dataset.typed) return dataset;
			const count = Object.keys(dataset.value).length;
			if (dataset.typed && count === this.requirement) _addIssue(this, "entries", dataset, config$1, { received: `${count}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notGraphemes/notGraphemes.ts
/* @__NO_SIDE_EFFECTS__ */
function notGraphemes(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_graphemes",
		reference: notGraphemes,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getGraphemeCount(dataset.value);
				if (count === this.requirement) _addIssue(this, "graphemes", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notLength/notLength.ts
/* @__NO_SIDE_EFFECTS__ */
function notLength(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_length",
		reference: notLength,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.length === this.requirement) _addIssue(this, "length", dataset, config$1, { received: `${dataset.value.length}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notSize/notSize.ts
/* @__NO_SIDE_EFFECTS__ */
function notSize(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_size",
		reference: notSize,
		async: false,
		expects: `!${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size === this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notValue/notValue.ts
/* @__NO_SIDE_EFFECTS__ */
function notValue(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_value",
		reference: notValue,
		async: false,
		expects: requirement instanceof Date ? `!${requirement.toJSON()}` : `!${/* @__PURE__ */ _stringify(requirement)}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && /* @__PURE__ */ _isValueMatch(this.requirement, dataset.value)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notValues/notValues.ts
/* @__NO_SIDE_EFFECTS__ */
function notValues(requirement, message$1) {
	return {
		kind: "validation",
		type: "not_values",
		reference: notValues,
		async: false,
		expects: `!${/* @__PURE__ */ _joinExpects(requirement.map((value$1) => value$1 instanceof Date ? value$1.toJSON() : /* @__PURE__ */ _stringify(value$1)), "|")}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && this.requirement.some((requirement$1) => /* @__PURE__ */ _isValueMatch(requirement$1, dataset.value))) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/notWords/notWords.ts
/* @__NO_SIDE_EFFECTS__ */
function notWords(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "not_words",
		reference: notWords,
		async: false,
		expects: `!${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count === this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/octal/octal.ts
/* @__NO_SIDE_EFFECTS__ */
function octal(message$1) {
	return {
		kind: "validation",
		type: "octal",
		reference: octal,
		async: false,
		expects: null,
		requirement: OCTAL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "octal", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/parseBoolean/parseBoolean.ts
const TRUTHY = (/* unused pure expression or super */ null && ([
	true,
	1,
	"true",
	"1",
	"yes",
	"y",
	"on",
	"enabled"
]));
const FALSY = (/* unused pure expression or super */ null && ([
	false,
	0,
	"false",
	"0",
	"no",
	"n",
	"off",
	"disabled"
]));
/* @__NO_SIDE_EFFECTS__ */
function parseBoolean(config$1, message$1) {
	const normalize$1 = (v) => typeof v === "string" ? v.toLowerCase() : v;
	const truthyRaw = config$1?.truthy ?? TRUTHY;
	const falsyRaw = config$1?.falsy ?? FALSY;
	const truthy = config$1?.truthy ? config$1.truthy.map(normalize$1) : TRUTHY;
	const falsy = config$1?.falsy ? config$1.falsy.map(normalize$1) : FALSY;
	return {
		kind: "transformation",
		type: "parse_boolean",
		reference: parseBoolean,
		expects: /* @__PURE__ */ _joinExpects([...truthyRaw, ...falsyRaw].map(_stringify), "|"),
		config: config$1,
		message: message$1,
		async: false,
		"~run"(dataset, config$2) {
			const input = normalize$1(dataset.value);
			if (truthy.includes(input)) dataset.value = true;
			else if (falsy.includes(input)) dataset.value = false;
			else {
				_addIssue(this, "boolean", dataset, config$2);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/parseJson/parseJson.ts
/* @__NO_SIDE_EFFECTS__ */
function parseJson(config$1, message$1) {
	return {
		kind: "transformation",
		type: "parse_json",
		reference: parseJson,
		config: config$1,
		message: message$1,
		async: false,
		"~run"(dataset, config$2) {
			try {
				dataset.value = JSON.parse(dataset.value, this.config?.reviver);
			} catch (error) {
				if (error instanceof Error) {
					_addIssue(this, "JSON", dataset, config$2, { received: `"${error.message}"` });
					dataset.typed = false;
				} else throw error;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/partialCheck/utils/_isPartiallyTyped/_isPartiallyTyped.ts
/**
* Checks if a dataset is partially typed.
*
* @param dataset The dataset to check.
* @param paths The paths to check.
*
* @returns Whether it is partially typed.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _isPartiallyTyped(dataset, paths) {
	if (dataset.issues) for (const path of paths) for (const issue of dataset.issues) {
		let typed = false;
		const bound = Math.min(path.length, issue.path?.length ?? 0);
		for (let index = 0; index < bound; index++) if (path[index] !== issue.path[index].key && (path[index] !== "$" || issue.path[index].type !== "array")) {
			typed = true;
			break;
		}
		if (!typed) return false;
	}
	return true;
}

//#endregion
//#region src/actions/partialCheck/partialCheck.ts
/* @__NO_SIDE_EFFECTS__ */
function partialCheck(paths, requirement, message$1) {
	return {
		kind: "validation",
		type: "partial_check",
		reference: partialCheck,
		async: false,
		expects: null,
		paths,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if ((dataset.typed || /* @__PURE__ */ _isPartiallyTyped(dataset, paths)) && !this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/partialCheck/partialCheckAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function partialCheckAsync(paths, requirement, message$1) {
	return {
		kind: "validation",
		type: "partial_check",
		reference: partialCheckAsync,
		async: true,
		expects: null,
		paths,
		requirement,
		message: message$1,
		async "~run"(dataset, config$1) {
			if ((dataset.typed || /* @__PURE__ */ _isPartiallyTyped(dataset, paths)) && !await this.requirement(dataset.value)) _addIssue(this, "input", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawCheck/rawCheck.ts
/**
* Creates a raw check validation action.
*
* @param action The validation action.
*
* @returns A raw check action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawCheck(action) {
	return {
		kind: "validation",
		type: "raw_check",
		reference: rawCheck,
		async: false,
		expects: null,
		"~run"(dataset, config$1) {
			action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info)
			});
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawCheck/rawCheckAsync.ts
/**
* Creates a raw check validation action.
*
* @param action The validation action.
*
* @returns A raw check action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawCheckAsync(action) {
	return {
		kind: "validation",
		type: "raw_check",
		reference: rawCheckAsync,
		async: true,
		expects: null,
		async "~run"(dataset, config$1) {
			await action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info)
			});
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawTransform/rawTransform.ts
/**
* Creates a raw transformation action.
*
* @param action The transformation action.
*
* @returns A raw transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawTransform(action) {
	return {
		kind: "transformation",
		type: "raw_transform",
		reference: rawTransform,
		async: false,
		"~run"(dataset, config$1) {
			const output = action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info),
				NEVER: null
			});
			if (dataset.issues) dataset.typed = false;
			else dataset.value = output;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rawTransform/rawTransformAsync.ts
/**
* Creates a raw transformation action.
*
* @param action The transformation action.
*
* @returns A raw transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function rawTransformAsync(action) {
	return {
		kind: "transformation",
		type: "raw_transform",
		reference: rawTransformAsync,
		async: true,
		async "~run"(dataset, config$1) {
			const output = await action({
				dataset,
				config: config$1,
				addIssue: (info) => _addIssue(this, info?.label ?? "input", dataset, config$1, info),
				NEVER: null
			});
			if (dataset.issues) dataset.typed = false;
			else dataset.value = output;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/readonly/readonly.ts
/* @__NO_SIDE_EFFECTS__ */
function readonly() {
	return {
		kind: "transformation",
		type: "readonly",
		reference: readonly,
		async: false,
		"~run"(dataset) {
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/reduceItems/reduceItems.ts
/* @__NO_SIDE_EFFECTS__ */
function reduceItems(operation, initial) {
	return {
		kind: "transformation",
		type: "reduce_items",
		reference: reduceItems,
		async: false,
		operation,
		initial,
		"~run"(dataset) {
			dataset.value = dataset.value.reduce(this.operation, this.initial);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/regex/regex.ts
/* @__NO_SIDE_EFFECTS__ */
function regex(requirement, message$1) {
	return {
		kind: "validation",
		type: "regex",
		reference: regex,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "format", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/returns/returns.ts
/* @__NO_SIDE_EFFECTS__ */
function returns(schema) {
	return {
		kind: "transformation",
		type: "returns",
		reference: returns,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = (...args_) => {
				const returnsDataset = this.schema["~run"]({ value: func(...args_) }, config$1);
				if (returnsDataset.issues) throw new ValiError(returnsDataset.issues);
				return returnsDataset.value;
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/returns/returnsAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function returnsAsync(schema) {
	return {
		kind: "transformation",
		type: "returns",
		reference: returnsAsync,
		async: false,
		schema,
		"~run"(dataset, config$1) {
			const func = dataset.value;
			dataset.value = async (...args_) => {
				const returnsDataset = await this.schema["~run"]({ value: await func(...args_) }, config$1);
				if (returnsDataset.issues) throw new ValiError(returnsDataset.issues);
				return returnsDataset.value;
			};
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/rfcEmail/rfcEmail.ts
/* @__NO_SIDE_EFFECTS__ */
function rfcEmail(message$1) {
	return {
		kind: "validation",
		type: "rfc_email",
		reference: rfcEmail,
		expects: null,
		async: false,
		requirement: RFC_EMAIL_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "email", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/safeInteger/safeInteger.ts
/* @__NO_SIDE_EFFECTS__ */
function safeInteger(message$1) {
	return {
		kind: "validation",
		type: "safe_integer",
		reference: safeInteger,
		async: false,
		expects: null,
		requirement: Number.isSafeInteger,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "safe integer", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/size/size.ts
/* @__NO_SIDE_EFFECTS__ */
function size(requirement, message$1) {
	return {
		kind: "validation",
		type: "size",
		reference: size,
		async: false,
		expects: `${requirement}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value.size !== this.requirement) _addIssue(this, "size", dataset, config$1, { received: `${dataset.value.size}` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/slug/slug.ts
/* @__NO_SIDE_EFFECTS__ */
function slug(message$1) {
	return {
		kind: "validation",
		type: "slug",
		reference: slug,
		async: false,
		expects: null,
		requirement: SLUG_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "slug", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/someItem/someItem.ts
/* @__NO_SIDE_EFFECTS__ */
function someItem(requirement, message$1) {
	return {
		kind: "validation",
		type: "some_item",
		reference: someItem,
		async: false,
		expects: null,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.some(this.requirement)) _addIssue(this, "item", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/sortItems/sortItems.ts
/* @__NO_SIDE_EFFECTS__ */
function sortItems(operation) {
	return {
		kind: "transformation",
		type: "sort_items",
		reference: sortItems,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = dataset.value.sort(this.operation);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/startsWith/startsWith.ts
/* @__NO_SIDE_EFFECTS__ */
function startsWith(requirement, message$1) {
	return {
		kind: "validation",
		type: "starts_with",
		reference: startsWith,
		async: false,
		expects: `"${requirement}"`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !dataset.value.startsWith(this.requirement)) _addIssue(this, "start", dataset, config$1, { received: `"${dataset.value.slice(0, this.requirement.length)}"` });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/stringifyJson/stringifyJson.ts
/* @__NO_SIDE_EFFECTS__ */
function stringifyJson(config$1, message$1) {
	return {
		kind: "transformation",
		type: "stringify_json",
		reference: stringifyJson,
		message: message$1,
		config: config$1,
		async: false,
		"~run"(dataset, config$2) {
			try {
				const output = JSON.stringify(dataset.value, this.config?.replacer, this.config?.space);
				if (output === void 0) {
					_addIssue(this, "JSON", dataset, config$2);
					dataset.typed = false;
				} else dataset.value = output;
			} catch (error) {
				if (error instanceof Error) {
					_addIssue(this, "JSON", dataset, config$2, { received: `"${error.message}"` });
					dataset.typed = false;
				} else throw error;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/title/title.ts
/**
* Creates a title metadata action.
*
* @param title_ The title text.
*
* @returns A title action.
*/
/* @__NO_SIDE_EFFECTS__ */
function title(title_) {
	return {
		kind: "metadata",
		type: "title",
		reference: title,
		title: title_
	};
}

//#endregion
//#region src/actions/toBigint/toBigint.ts
/* @__NO_SIDE_EFFECTS__ */
function toBigint(message$1) {
	return {
		kind: "transformation",
		type: "to_bigint",
		reference: toBigint,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = BigInt(dataset.value);
			} catch {
				_addIssue(this, "bigint", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toBoolean/toBoolean.ts
/**
* Creates a to boolean transformation action.
*
* @returns A to boolean action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toBoolean() {
	return {
		kind: "transformation",
		type: "to_boolean",
		reference: toBoolean,
		async: false,
		"~run"(dataset) {
			dataset.value = Boolean(dataset.value);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toCamelCase/toCamelCase.ts
/**
* Creates a to camel case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `parseUrlValue`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `item2Name`).
*
* @returns A to camel case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toCamelCase() {
	return {
		kind: "transformation",
		type: "to_camel_case",
		reference: toCamelCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "", false, true);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toDate/toDate.ts
/* @__NO_SIDE_EFFECTS__ */
function toDate(message$1) {
	return {
		kind: "transformation",
		type: "to_date",
		reference: toDate,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = new Date(dataset.value);
				if (isNaN(dataset.value)) {
					_addIssue(this, "date", dataset, config$1, { received: "\"Invalid Date\"" });
					dataset.typed = false;
				}
			} catch {
				_addIssue(this, "date", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toKebabCase/toKebabCase.ts
/**
* Creates a to kebab case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `parse-url-value`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `item2-name`).
*
* @returns A to kebab case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toKebabCase() {
	return {
		kind: "transformation",
		type: "to_kebab_case",
		reference: toKebabCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "-", false, false);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toLowerCase/toLowerCase.ts
/**
* Creates a to lower case transformation action.
*
* @returns A to lower case action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toLowerCase() {
	return {
		kind: "transformation",
		type: "to_lower_case",
		reference: toLowerCase,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.toLowerCase();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toMaxValue/toMaxValue.ts
/**
* Creates a to max value transformation action.
*
* @param requirement The maximum value.
*
* @returns A to max value action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toMaxValue(requirement) {
	return {
		kind: "transformation",
		type: "to_max_value",
		reference: toMaxValue,
		async: false,
		requirement,
		"~run"(dataset) {
			dataset.value = dataset.value > this.requirement ? this.requirement : dataset.value;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toMinValue/toMinValue.ts
/**
* Creates a to min value transformation action.
*
* @param requirement The minimum value.
*
* @returns A to min value action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toMinValue(requirement) {
	return {
		kind: "transformation",
		type: "to_min_value",
		reference: toMinValue,
		async: false,
		requirement,
		"~run"(dataset) {
			dataset.value = dataset.value < this.requirement ? this.requirement : dataset.value;
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toNumber/toNumber.ts
/* @__NO_SIDE_EFFECTS__ */
function toNumber(message$1) {
	return {
		kind: "transformation",
		type: "to_number",
		reference: toNumber,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = Number(dataset.value);
				if (isNaN(dataset.value)) {
					_addIssue(this, "number", dataset, config$1);
					dataset.typed = false;
				}
			} catch {
				_addIssue(this, "number", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toPascalCase/toPascalCase.ts
/**
* Creates a to pascal case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `ParseUrlValue`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `Item2Name`).
*
* @returns A to pascal case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toPascalCase() {
	return {
		kind: "transformation",
		type: "to_pascal_case",
		reference: toPascalCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "", true, true);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toSnakeCase/toSnakeCase.ts
/**
* Creates a to snake case transformation action.
*
* Words are separated by `_`, `-` and ASCII whitespace, as well as by case
* and acronym boundaries.
*
* Hint: Acronym runs are normalized to lowercase (e.g. `parseURLValue` →
* `parse_url_value`) and digits stay attached to the preceding token (e.g.
* `item2Name` → `item2_name`).
*
* @returns A to snake case action.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function toSnakeCase() {
	return {
		kind: "transformation",
		type: "to_snake_case",
		reference: toSnakeCase,
		async: false,
		"~run"(dataset) {
			dataset.value = /* @__PURE__ */ _formatCase(dataset.value, "_", false, false);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toString/toString.ts
/* @__NO_SIDE_EFFECTS__ */
function dist_toString(message$1) {
	return {
		kind: "transformation",
		type: "to_string",
		reference: dist_toString,
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			try {
				dataset.value = String(dataset.value);
			} catch {
				_addIssue(this, "string", dataset, config$1);
				dataset.typed = false;
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/toUpperCase/toUpperCase.ts
/**
* Creates a to upper case transformation action.
*
* @returns A to upper case action.
*/
/* @__NO_SIDE_EFFECTS__ */
function toUpperCase() {
	return {
		kind: "transformation",
		type: "to_upper_case",
		reference: toUpperCase,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.toUpperCase();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/transform/transform.ts
/**
* Creates a custom transformation action.
*
* @param operation The transformation operation.
*
* @returns A transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function transform(operation) {
	return {
		kind: "transformation",
		type: "transform",
		reference: transform,
		async: false,
		operation,
		"~run"(dataset) {
			dataset.value = this.operation(dataset.value);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/transform/transformAsync.ts
/**
* Creates a custom transformation action.
*
* @param operation The transformation operation.
*
* @returns A transform action.
*/
/* @__NO_SIDE_EFFECTS__ */
function transformAsync(operation) {
	return {
		kind: "transformation",
		type: "transform",
		reference: transformAsync,
		async: true,
		operation,
		async "~run"(dataset) {
			dataset.value = await this.operation(dataset.value);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trim/trim.ts
/**
* Creates a trim transformation action.
*
* @returns A trim action.
*/
/* @__NO_SIDE_EFFECTS__ */
function trim() {
	return {
		kind: "transformation",
		type: "trim",
		reference: trim,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.trim();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trimEnd/trimEnd.ts
/**
* Creates a trim end transformation action.
*
* @returns A trim end action.
*/
/* @__NO_SIDE_EFFECTS__ */
function trimEnd() {
	return {
		kind: "transformation",
		type: "trim_end",
		reference: trimEnd,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.trimEnd();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trimmed/trimmed.ts
/* @__NO_SIDE_EFFECTS__ */
function trimmed(message$1) {
	return {
		kind: "validation",
		type: "trimmed",
		reference: trimmed,
		async: false,
		expects: null,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && dataset.value !== dataset.value.trim()) _addIssue(this, "whitespace", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/trimStart/trimStart.ts
/**
* Creates a trim start transformation action.
*
* @returns A trim start action.
*/
/* @__NO_SIDE_EFFECTS__ */
function trimStart() {
	return {
		kind: "transformation",
		type: "trim_start",
		reference: trimStart,
		async: false,
		"~run"(dataset) {
			dataset.value = dataset.value.trimStart();
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/ulid/ulid.ts
/* @__NO_SIDE_EFFECTS__ */
function ulid(message$1) {
	return {
		kind: "validation",
		type: "ulid",
		reference: ulid,
		async: false,
		expects: null,
		requirement: ULID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "ULID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/url/url.ts
/* @__NO_SIDE_EFFECTS__ */
function url(message$1) {
	return {
		kind: "validation",
		type: "url",
		reference: url,
		async: false,
		expects: null,
		requirement(input) {
			try {
				if (URL.canParse) return URL.canParse(input);
				new URL(input);
				return true;
			} catch {
				return false;
			}
		},
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement(dataset.value)) _addIssue(this, "URL", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/uuid/uuid.ts
/* @__NO_SIDE_EFFECTS__ */
function uuid(message$1) {
	return {
		kind: "validation",
		type: "uuid",
		reference: uuid,
		async: false,
		expects: null,
		requirement: UUID_REGEX,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.test(dataset.value)) _addIssue(this, "UUID", dataset, config$1);
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/value/value.ts
/* @__NO_SIDE_EFFECTS__ */
function value(requirement, message$1) {
	return {
		kind: "validation",
		type: "value",
		reference: value,
		async: false,
		expects: requirement instanceof Date ? requirement.toJSON() : /* @__PURE__ */ _stringify(requirement),
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !/* @__PURE__ */ _isValueMatch(this.requirement, dataset.value)) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/values/values.ts
/* @__NO_SIDE_EFFECTS__ */
function values(requirement, message$1) {
	return {
		kind: "validation",
		type: "values",
		reference: values,
		async: false,
		expects: `${/* @__PURE__ */ _joinExpects(requirement.map((value$1) => value$1 instanceof Date ? value$1.toJSON() : /* @__PURE__ */ _stringify(value$1)), "|")}`,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed && !this.requirement.some((requirement$1) => /* @__PURE__ */ _isValueMatch(requirement$1, dataset.value))) _addIssue(this, "value", dataset, config$1, { received: dataset.value instanceof Date ? dataset.value.toJSON() : /* @__PURE__ */ _stringify(dataset.value) });
			return dataset;
		}
	};
}

//#endregion
//#region src/actions/words/words.ts
/* @__NO_SIDE_EFFECTS__ */
function words(locales, requirement, message$1) {
	return {
		kind: "validation",
		type: "words",
		reference: words,
		async: false,
		expects: `${requirement}`,
		locales,
		requirement,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.typed) {
				const count = /* @__PURE__ */ _getWordCount(this.locales, dataset.value);
				if (count !== this.requirement) _addIssue(this, "words", dataset, config$1, { received: `${count}` });
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/const.ts
const ABORT_EARLY_CONFIG = { abortEarly: true };

//#endregion
//#region src/methods/assert/assert.ts
/**
* Checks if the input matches the schema. As this is an assertion function, it
* can be used as a type guard.
*
* @param schema The schema to be used.
* @param input The input to be tested.
*/
function assert(schema, input) {
	const issues = schema["~run"]({ value: input }, ABORT_EARLY_CONFIG).issues;
	if (issues) throw new ValiError(issues);
}

//#endregion
//#region src/methods/cache/_LruCache.ts
/**
* Efficient LRU cache using Map iteration order.
*/
var _LruCache = class {
	constructor(config$1) {
		this.refCount = 0;
		this.maxSize = config$1?.maxSize ?? 1e3;
		this.maxAge = config$1?.maxAge ?? Infinity;
		this.hasMaxAge = isFinite(this.maxAge);
	}
	/**
	* Stringifies an unknown input to a cache key component.
	*
	* @param input The unknown input.
	*
	* @returns A cache key component.
	*/
	stringify(input) {
		const type = typeof input;
		if (type === "string") return JSON.stringify(input);
		if (type === "number" || type === "boolean") return `${input}`;
		if (type === "bigint") return `${input}n`;
		if (type === "object" || type === "function") {
			if (input) {
				this.refIds ?? (this.refIds = /* @__PURE__ */ new WeakMap());
				let id = this.refIds.get(input);
				if (!id) {
					id = ++this.refCount;
					this.refIds.set(input, id);
				}
				return `#${id}`;
			}
			return "null";
		}
		return type;
	}
	/**
	* Creates a cache key from input and config.
	*
	* @param input The input value.
	* @param config The parse configuration.
	*
	* @returns The cache key.
	*/
	key(input, config$1 = {}) {
		return `${this.stringify(input)}|${this.stringify(config$1.lang)}|${this.stringify(config$1.message)}|${this.stringify(config$1.abortEarly)}|${this.stringify(config$1.abortPipeEarly)}`;
	}
	/**
	* Gets a value from the cache by key.
	*
	* @param key The cache key.
	*
	* @returns The cached value.
	*/
	get(key) {
		if (!this.store) return void 0;
		const entry = this.store.get(key);
		if (!entry) return void 0;
		if (this.hasMaxAge && Date.now() - entry[1] > this.maxAge) {
			this.store.delete(key);
			return;
		}
		this.store.delete(key);
		this.store.set(key, entry);
		return entry[0];
	}
	/**
	* Sets a value in the cache by key.
	*
	* @param key The cache key.
	* @param value The cached value.
	*/
	set(key, value$1) {
		this.store ?? (this.store = /* @__PURE__ */ new Map());
		this.store.delete(key);
		const timestamp = this.hasMaxAge ? Date.now() : 0;
		this.store.set(key, [value$1, timestamp]);
		if (this.store.size > this.maxSize) this.store.delete(this.store.keys().next().value);
	}
	/**
	* Clears all entries from the cache.
	*/
	clear() {
		this.store?.clear();
	}
};

//#endregion
//#region src/methods/cache/cache.ts
/* @__NO_SIDE_EFFECTS__ */
function cache(schema, config$1) {
	return _standardSchema({
		...schema,
		cacheConfig: config$1,
		cache: new _LruCache(config$1),
		"~run"(dataset, runConfig) {
			const key = this.cache.key(dataset.value, runConfig);
			let outputDataset = this.cache.get(key);
			if (!outputDataset) this.cache.set(key, outputDataset = schema["~run"](dataset, runConfig));
			return /* @__PURE__ */ _cloneDataset(outputDataset);
		}
	});
}

//#endregion
//#region src/methods/cache/cacheAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function cacheAsync(schema, config$1) {
	let activeRuns;
	return _standardSchema({
		...schema,
		async: true,
		cacheConfig: config$1,
		cache: new _LruCache(config$1),
		async "~run"(dataset, runConfig) {
			const key = this.cache.key(dataset.value, runConfig);
			const cached = this.cache.get(key);
			if (cached) return /* @__PURE__ */ _cloneDataset(cached);
			let promise$1 = activeRuns?.get(key);
			if (!promise$1) {
				activeRuns ?? (activeRuns = /* @__PURE__ */ new Map());
				promise$1 = Promise.resolve(schema["~run"](dataset, runConfig));
				activeRuns.set(key, promise$1);
			}
			try {
				const outputDataset = await promise$1;
				this.cache.set(key, outputDataset);
				return /* @__PURE__ */ _cloneDataset(outputDataset);
			} finally {
				activeRuns?.delete(key);
			}
		}
	});
}

//#endregion
//#region src/methods/config/config.ts
/**
* Changes the local configuration of a schema.
*
* @param schema The schema to configure.
* @param config The parse configuration.
*
* @returns The configured schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function config(schema, config$1) {
	return _standardSchema({
		...schema,
		"~run"(dataset, config_) {
			return schema["~run"](dataset, {
				...config_,
				...config$1
			});
		}
	});
}

//#endregion
//#region src/methods/getFallback/getFallback.ts
/**
* Returns the fallback value of the schema.
*
* @param schema The schema to get it from.
* @param dataset The output dataset if available.
* @param config The config if available.
*
* @returns The fallback value.
*/
/* @__NO_SIDE_EFFECTS__ */
function getFallback(schema, dataset, config$1) {
	return typeof schema.fallback === "function" ? schema.fallback(dataset, config$1) : schema.fallback;
}

//#endregion
//#region src/methods/fallback/fallback.ts
/**
* Returns a fallback value as output if the input does not match the schema.
*
* @param schema The schema to catch.
* @param fallback The fallback value.
*
* @returns The passed schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function fallback(schema, fallback$1) {
	return _standardSchema({
		...schema,
		fallback: fallback$1,
		"~run"(dataset, config$1) {
			const outputDataset = schema["~run"](dataset, config$1);
			return outputDataset.issues ? {
				typed: true,
				value: /* @__PURE__ */ getFallback(this, outputDataset, config$1)
			} : outputDataset;
		}
	});
}

//#endregion
//#region src/methods/fallback/fallbackAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function fallbackAsync(schema, fallback$1) {
	return _standardSchema({
		...schema,
		fallback: fallback$1,
		async: true,
		async "~run"(dataset, config$1) {
			const outputDataset = await schema["~run"](dataset, config$1);
			return outputDataset.issues ? {
				typed: true,
				value: await /* @__PURE__ */ getFallback(this, outputDataset, config$1)
			} : outputDataset;
		}
	});
}

//#endregion
//#region src/methods/flatten/flatten.ts
/* @__NO_SIDE_EFFECTS__ */
function flatten(issues) {
	const flatErrors = {};
	for (const issue of issues) if (issue.path) {
		const dotPath = /* @__PURE__ */ getDotPath(issue);
		if (dotPath !== null) {
			if (!flatErrors.nested) flatErrors.nested = {};
			if (Object.prototype.hasOwnProperty.call(flatErrors.nested, dotPath)) flatErrors.nested[dotPath].push(issue.message);
			else flatErrors.nested[dotPath] = [issue.message];
		} else if (flatErrors.other) flatErrors.other.push(issue.message);
		else flatErrors.other = [issue.message];
	} else if (flatErrors.root) flatErrors.root.push(issue.message);
	else flatErrors.root = [issue.message];
	return flatErrors;
}

//#endregion
//#region src/methods/forward/forward.ts
/**
* Forwards the issues of the passed validation action.
*
* @param action The validation action.
* @param path The path to forward the issues to.
*
* @returns The modified action.
*/
/* @__NO_SIDE_EFFECTS__ */
function forward(action, path) {
	return {
		...action,
		"~run"(dataset, config$1) {
			const prevIssues = dataset.issues && [...dataset.issues];
			dataset = action["~run"](dataset, config$1);
			if (dataset.issues) {
				for (const issue of dataset.issues) if (!prevIssues?.includes(issue)) {
					let pathInput = dataset.value;
					for (const key of path) {
						const pathValue = pathInput[key];
						const pathItem = {
							type: "unknown",
							origin: "value",
							input: pathInput,
							key,
							value: pathValue
						};
						if (issue.path) issue.path.push(pathItem);
						else issue.path = [pathItem];
						if (!pathValue) break;
						pathInput = pathValue;
					}
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/methods/forward/forwardAsync.ts
/**
* Forwards the issues of the passed validation action.
*
* @param action The validation action.
* @param path The path to forward the issues to.
*
* @returns The modified action.
*/
/* @__NO_SIDE_EFFECTS__ */
function forwardAsync(action, path) {
	return {
		...action,
		async: true,
		async "~run"(dataset, config$1) {
			const prevIssues = dataset.issues && [...dataset.issues];
			dataset = await action["~run"](dataset, config$1);
			if (dataset.issues) {
				for (const issue of dataset.issues) if (!prevIssues?.includes(issue)) {
					let pathInput = dataset.value;
					for (const key of path) {
						const pathValue = pathInput[key];
						const pathItem = {
							type: "unknown",
							origin: "value",
							input: pathInput,
							key,
							value: pathValue
						};
						if (issue.path) issue.path.push(pathItem);
						else issue.path = [pathItem];
						if (!pathValue) break;
						pathInput = pathValue;
					}
				}
			}
			return dataset;
		}
	};
}

//#endregion
//#region src/methods/getDefault/getDefault.ts
/**
* Returns the default value of the schema.
*
* @param schema The schema to get it from.
* @param dataset The input dataset if available.
* @param config The config if available.
*
* @returns The default value.
*/
/* @__NO_SIDE_EFFECTS__ */
function getDefault(schema, dataset, config$1) {
	return typeof schema.default === "function" ? schema.default(dataset, config$1) : schema.default;
}

//#endregion
//#region src/methods/getDefaults/getDefaults.ts
/**
* Returns the default values of the schema.
*
* Hint: The difference to `getDefault` is that for object and tuple schemas
* this function recursively returns the default values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The default values.
*/
/* @__NO_SIDE_EFFECTS__ */
function getDefaults(schema) {
	if ("entries" in schema) {
		const object$1 = {};
		for (const key in schema.entries) object$1[key] = /* @__PURE__ */ getDefaults(schema.entries[key]);
		return object$1;
	}
	if ("items" in schema) return schema.items.map(getDefaults);
	return /* @__PURE__ */ getDefault(schema);
}

//#endregion
//#region src/methods/getDefaults/getDefaultsAsync.ts
/**
* Returns the default values of the schema.
*
* Hint: The difference to `getDefault` is that for object and tuple schemas
* this function recursively returns the default values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The default values.
*/
/* @__NO_SIDE_EFFECTS__ */
async function getDefaultsAsync(schema) {
	if ("entries" in schema) return Object.fromEntries(await Promise.all(Object.entries(schema.entries).map(async ([key, value$1]) => [key, await /* @__PURE__ */ getDefaultsAsync(value$1)])));
	if ("items" in schema) return Promise.all(schema.items.map(getDefaultsAsync));
	return /* @__PURE__ */ getDefault(schema);
}

//#endregion
//#region src/methods/getDescription/getDescription.ts
/**
* Returns the description of the schema.
*
* If multiple descriptions are defined, the last one of the highest level is
* returned. If no description is defined, `undefined` is returned.
*
* @param schema The schema to get the description from.
*
* @returns The description, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getDescription(schema) {
	return /* @__PURE__ */ _getLastMetadata(schema, "description");
}

//#endregion
//#region src/methods/getExamples/getExamples.ts
/**
* Returns the examples of a schema.
*
* If multiple examples are defined, it concatenates them using depth-first
* search. If no examples are defined, an empty array is returned.
*
* @param schema The schema to get the examples from.
*
* @returns The examples, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getExamples(schema) {
	const examples$1 = [];
	function depthFirstCollect(schema$1) {
		if ("pipe" in schema$1) {
			for (const item of schema$1.pipe) if (item.kind === "schema" && "pipe" in item) depthFirstCollect(item);
			else if (item.kind === "metadata" && item.type === "examples") for (const example of item.examples) examples$1.push(example);
		}
	}
	depthFirstCollect(schema);
	return examples$1;
}

//#endregion
//#region src/methods/getFallbacks/getFallbacks.ts
/**
* Returns the fallback values of the schema.
*
* Hint: The difference to `getFallback` is that for object and tuple schemas
* this function recursively returns the fallback values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The fallback values.
*/
/* @__NO_SIDE_EFFECTS__ */
function getFallbacks(schema) {
	if ("entries" in schema) {
		const object$1 = {};
		for (const key in schema.entries) object$1[key] = /* @__PURE__ */ getFallbacks(schema.entries[key]);
		return object$1;
	}
	if ("items" in schema) return schema.items.map(getFallbacks);
	return /* @__PURE__ */ getFallback(schema);
}

//#endregion
//#region src/methods/getFallbacks/getFallbacksAsync.ts
/**
* Returns the fallback values of the schema.
*
* Hint: The difference to `getFallback` is that for object and tuple schemas
* this function recursively returns the fallback values of the subschemas
* instead of `undefined`.
*
* @param schema The schema to get them from.
*
* @returns The fallback values.
*/
/* @__NO_SIDE_EFFECTS__ */
async function getFallbacksAsync(schema) {
	if ("entries" in schema) return Object.fromEntries(await Promise.all(Object.entries(schema.entries).map(async ([key, value$1]) => [key, await /* @__PURE__ */ getFallbacksAsync(value$1)])));
	if ("items" in schema) return Promise.all(schema.items.map(getFallbacksAsync));
	return /* @__PURE__ */ getFallback(schema);
}

//#endregion
//#region src/methods/getMetadata/getMetadata.ts
/**
* Returns the metadata of a schema.
*
* If multiple metadata are defined, it shallowly merges them using depth-first
* search. If no metadata is defined, an empty object is returned.
*
* @param schema Schema to get the metadata from.
*
* @returns The metadata, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getMetadata(schema) {
	const result = {};
	function depthFirstMerge(schema$1) {
		if ("pipe" in schema$1) {
			for (const item of schema$1.pipe) if (item.kind === "schema" && "pipe" in item) depthFirstMerge(item);
			else if (item.kind === "metadata" && item.type === "metadata") Object.assign(result, item.metadata);
		}
	}
	depthFirstMerge(schema);
	return result;
}

//#endregion
//#region src/methods/getTitle/getTitle.ts
/**
* Returns the title of the schema.
*
* If multiple titles are defined, the last one of the highest level is
* returned. If no title is defined, `undefined` is returned.
*
* @param schema The schema to get the title from.
*
* @returns The title, if any.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function getTitle(schema) {
	return /* @__PURE__ */ _getLastMetadata(schema, "title");
}

//#endregion
//#region src/methods/is/is.ts
/**
* Checks if the input matches the schema. By using a type predicate, this
* function can be used as a type guard.
*
* @param schema The schema to be used.
* @param input The input to be tested.
*
* @returns Whether the input matches the schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function is(schema, input) {
	return !schema["~run"]({ value: input }, ABORT_EARLY_CONFIG).issues;
}

//#endregion
//#region src/schemas/any/any.ts
/**
* Creates an any schema.
*
* Hint: This schema function exists only for completeness and is not
* recommended in practice. Instead, `unknown` should be used to accept
* unknown data.
*
* @returns An any schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function any() {
	return _standardSchema({
		kind: "schema",
		type: "any",
		reference: any,
		expects: "any",
		async: false,
		"~run"(dataset) {
			dataset.typed = true;
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/array/array.ts
/* @__NO_SIDE_EFFECTS__ */
function array(item, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "array",
		reference: array,
		expects: "Array",
		async: false,
		item,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < input.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.item["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/array/arrayAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function arrayAsync(item, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "array",
		reference: arrayAsync,
		expects: "Array",
		async: true,
		item,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(input.map((value$1) => this.item["~run"]({ value: value$1 }, config$1)));
				for (let key = 0; key < itemDatasets.length; key++) {
					const itemDataset = itemDatasets[key];
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: input[key]
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/bigint/bigint.ts
/* @__NO_SIDE_EFFECTS__ */
function bigint(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "bigint",
		reference: bigint,
		expects: "bigint",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "bigint") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/blob/blob.ts
/* @__NO_SIDE_EFFECTS__ */
function blob(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "blob",
		reference: blob,
		expects: "Blob",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof Blob) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/boolean/boolean.ts
/* @__NO_SIDE_EFFECTS__ */
function dist_boolean(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "boolean",
		reference: dist_boolean,
		expects: "boolean",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "boolean") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/custom/custom.ts
/* @__NO_SIDE_EFFECTS__ */
function custom(check$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "custom",
		reference: custom,
		expects: "unknown",
		async: false,
		check: check$1,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.check(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/custom/customAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function customAsync(check$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "custom",
		reference: customAsync,
		expects: "unknown",
		async: true,
		check: check$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (await this.check(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/date/date.ts
/* @__NO_SIDE_EFFECTS__ */
function date(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "date",
		reference: date,
		expects: "Date",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof Date) if (!isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1, { received: "\"Invalid Date\"" });
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/enum/enum.ts
/* @__NO_SIDE_EFFECTS__ */
function enum_(enum__, message$1) {
	const options = [];
	for (const key in enum__) if (`${+key}` !== key || typeof enum__[key] !== "string" || !Object.is(enum__[enum__[key]], +key)) options.push(enum__[key]);
	return _standardSchema({
		kind: "schema",
		type: "enum",
		reference: enum_,
		expects: /* @__PURE__ */ _joinExpects(options.map(_stringify), "|"),
		async: false,
		enum: enum__,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.includes(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/exactOptional/exactOptional.ts
/* @__NO_SIDE_EFFECTS__ */
function exactOptional(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "exact_optional",
		reference: exactOptional,
		expects: wrapped.expects,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/exactOptional/exactOptionalAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function exactOptionalAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "exact_optional",
		reference: exactOptionalAsync,
		expects: wrapped.expects,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/file/file.ts
/* @__NO_SIDE_EFFECTS__ */
function file(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "file",
		reference: file,
		expects: "File",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof File) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/function/function.ts
/* @__NO_SIDE_EFFECTS__ */
function function_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "function",
		reference: function_,
		expects: "Function",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "function") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/instance/instance.ts
/* @__NO_SIDE_EFFECTS__ */
function instance(class_, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "instance",
		reference: instance,
		expects: class_.name,
		async: false,
		class: class_,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof this.class) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/intersect/utils/_merge/_merge.ts
/**
* Merges two values into one single output.
*
* @param value1 First value.
* @param value2 Second value.
*
* @returns The merge dataset.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _merge(value1, value2) {
	if (typeof value1 === typeof value2) {
		if (/* @__PURE__ */ _isSameValueZero(value1, value2) || value1 instanceof Date && value2 instanceof Date && /* @__PURE__ */ _isSameValueZero(+value1, +value2)) return { value: value1 };
		if (value1 && value2 && value1.constructor === Object && value2.constructor === Object) {
			const nextValue = {
				...value1,
				...value2
			};
			for (const key in value2) if (Object.prototype.hasOwnProperty.call(value1, key) && Object.prototype.hasOwnProperty.call(value2, key)) {
				const dataset = /* @__PURE__ */ _merge(value1[key], value2[key]);
				if (dataset.issue) return dataset;
				nextValue[key] = dataset.value;
			}
			return { value: nextValue };
		}
		if (Array.isArray(value1) && Array.isArray(value2)) {
			if (value1.length === value2.length) {
				const nextValue = [...value1];
				for (let index = 0; index < value1.length; index++) {
					const dataset = /* @__PURE__ */ _merge(value1[index], value2[index]);
					if (dataset.issue) return dataset;
					nextValue[index] = dataset.value;
				}
				return { value: nextValue };
			}
		}
	}
	return { issue: true };
}

//#endregion
//#region src/schemas/intersect/intersect.ts
/* @__NO_SIDE_EFFECTS__ */
function intersect(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "intersect",
		reference: intersect,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "&"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.length) {
				const input = dataset.value;
				let outputs;
				dataset.typed = true;
				for (const schema of this.options) {
					const optionDataset = schema["~run"]({ value: input }, config$1);
					if (optionDataset.issues) {
						if (dataset.issues) for (const issue of optionDataset.issues) dataset.issues.push(issue);
						else dataset.issues = optionDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!optionDataset.typed) dataset.typed = false;
					if (dataset.typed) if (outputs) outputs.push(optionDataset.value);
					else outputs = [optionDataset.value];
				}
				if (dataset.typed) {
					dataset.value = outputs[0];
					for (let index = 1; index < outputs.length; index++) {
						const mergeDataset = /* @__PURE__ */ _merge(dataset.value, outputs[index]);
						if (mergeDataset.issue) {
							_addIssue(this, "type", dataset, config$1, { received: "unknown" });
							break;
						}
						dataset.value = mergeDataset.value;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/intersect/intersectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function intersectAsync(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "intersect",
		reference: intersectAsync,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "&"),
		async: true,
		options,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (this.options.length) {
				const input = dataset.value;
				let outputs;
				dataset.typed = true;
				const optionDatasets = await Promise.all(this.options.map((schema) => schema["~run"]({ value: input }, config$1)));
				for (const optionDataset of optionDatasets) {
					if (optionDataset.issues) {
						if (dataset.issues) for (const issue of optionDataset.issues) dataset.issues.push(issue);
						else dataset.issues = optionDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!optionDataset.typed) dataset.typed = false;
					if (dataset.typed) if (outputs) outputs.push(optionDataset.value);
					else outputs = [optionDataset.value];
				}
				if (dataset.typed) {
					dataset.value = outputs[0];
					for (let index = 1; index < outputs.length; index++) {
						const mergeDataset = /* @__PURE__ */ _merge(dataset.value, outputs[index]);
						if (mergeDataset.issue) {
							_addIssue(this, "type", dataset, config$1, { received: "unknown" });
							break;
						}
						dataset.value = mergeDataset.value;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/lazy/lazy.ts
/**
* Creates a lazy schema.
*
* @param getter The schema getter.
*
* @returns A lazy schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function lazy(getter) {
	return _standardSchema({
		kind: "schema",
		type: "lazy",
		reference: lazy,
		expects: "unknown",
		async: false,
		getter,
		"~run"(dataset, config$1) {
			return this.getter(dataset.value)["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/lazy/lazyAsync.ts
/**
* Creates a lazy schema.
*
* @param getter The schema getter.
*
* @returns A lazy schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function lazyAsync(getter) {
	return _standardSchema({
		kind: "schema",
		type: "lazy",
		reference: lazyAsync,
		expects: "unknown",
		async: true,
		getter,
		async "~run"(dataset, config$1) {
			return (await this.getter(dataset.value))["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/literal/literal.ts
/* @__NO_SIDE_EFFECTS__ */
function literal(literal_, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "literal",
		reference: literal,
		expects: /* @__PURE__ */ _stringify(literal_),
		async: false,
		literal: literal_,
		message: message$1,
		"~run"(dataset, config$1) {
			if (/* @__PURE__ */ _isSameValueZero(dataset.value, this.literal)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseObject/looseObject.ts
/* @__NO_SIDE_EFFECTS__ */
function looseObject(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_object",
		reference: looseObject,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (/* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) dataset.value[key] = input[key];
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseObject/looseObjectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function looseObjectAsync(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_object",
		reference: looseObjectAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const valueDatasets = await Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				}));
				for (const [key, value$1, valueSchema, valueDataset] of valueDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (/* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) dataset.value[key] = input[key];
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseTuple/looseTuple.ts
/* @__NO_SIDE_EFFECTS__ */
function looseTuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_tuple",
		reference: looseTuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (let key = this.items.length; key < input.length; key++) dataset.value.push(input[key]);
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/looseTuple/looseTupleAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function looseTupleAsync(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "loose_tuple",
		reference: looseTupleAsync,
		expects: "Array",
		async: true,
		items,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				}));
				for (const [key, value$1, itemDataset] of itemDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (let key = this.items.length; key < input.length; key++) dataset.value.push(input[key]);
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/map/map.ts
/* @__NO_SIDE_EFFECTS__ */
function map(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "map",
		reference: map,
		expects: "Map",
		async: false,
		key,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Map) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Map();
				for (const [inputKey, inputValue] of input) {
					const keyDataset = this.key["~run"]({ value: inputKey }, config$1);
					if (keyDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "key",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of keyDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					const valueDataset = this.value["~run"]({ value: inputValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "value",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					dataset.value.set(keyDataset.value, valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/map/mapAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function mapAsync(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "map",
		reference: mapAsync,
		expects: "Map",
		async: true,
		key,
		value: value$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Map) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Map();
				const datasets = await Promise.all([...input].map(([inputKey, inputValue]) => Promise.all([
					inputKey,
					inputValue,
					this.key["~run"]({ value: inputKey }, config$1),
					this.value["~run"]({ value: inputValue }, config$1)
				])));
				for (const [inputKey, inputValue, keyDataset, valueDataset] of datasets) {
					if (keyDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "key",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of keyDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (valueDataset.issues) {
						const pathItem = {
							type: "map",
							origin: "value",
							input,
							key: inputKey,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					dataset.value.set(keyDataset.value, valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nan/nan.ts
/* @__NO_SIDE_EFFECTS__ */
function nan(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "nan",
		reference: nan,
		expects: "NaN",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (Number.isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/never/never.ts
/* @__NO_SIDE_EFFECTS__ */
function never(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "never",
		reference: never,
		expects: "never",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			_addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullable/nonNullable.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullable(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullable",
		reference: nonNullable,
		expects: "!null",
		async: false,
		wrapped,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value !== null) dataset = this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullable/nonNullableAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullableAsync(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullable",
		reference: nonNullableAsync,
		expects: "!null",
		async: true,
		wrapped,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.value !== null) dataset = await this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullish/nonNullish.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullish(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullish",
		reference: nonNullish,
		expects: "(!null & !undefined)",
		async: false,
		wrapped,
		message: message$1,
		"~run"(dataset, config$1) {
			if (!(dataset.value === null || dataset.value === void 0)) dataset = this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null || dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonNullish/nonNullishAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nonNullishAsync(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_nullish",
		reference: nonNullishAsync,
		expects: "(!null & !undefined)",
		async: true,
		wrapped,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (!(dataset.value === null || dataset.value === void 0)) dataset = await this.wrapped["~run"](dataset, config$1);
			if (dataset.value === null || dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonOptional/nonOptional.ts
/* @__NO_SIDE_EFFECTS__ */
function nonOptional(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_optional",
		reference: nonOptional,
		expects: "!undefined",
		async: false,
		wrapped,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value !== void 0) dataset = this.wrapped["~run"](dataset, config$1);
			if (dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nonOptional/nonOptionalAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nonOptionalAsync(wrapped, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "non_optional",
		reference: nonOptionalAsync,
		expects: "!undefined",
		async: true,
		wrapped,
		message: message$1,
		async "~run"(dataset, config$1) {
			if (dataset.value !== void 0) dataset = await this.wrapped["~run"](dataset, config$1);
			if (dataset.value === void 0) _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/null/null.ts
/* @__NO_SIDE_EFFECTS__ */
function null_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "null",
		reference: null_,
		expects: "null",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value === null) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/nullable/nullable.ts
/* @__NO_SIDE_EFFECTS__ */
function nullable(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullable",
		reference: nullable,
		expects: `(${wrapped.expects} | null)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/nullable/nullableAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nullableAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullable",
		reference: nullableAsync,
		expects: `(${wrapped.expects} | null)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === null) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/nullish/nullish.ts
/* @__NO_SIDE_EFFECTS__ */
function nullish(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullish",
		reference: nullish,
		expects: `(${wrapped.expects} | null | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === null || dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null || dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/nullish/nullishAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function nullishAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "nullish",
		reference: nullishAsync,
		expects: `(${wrapped.expects} | null | undefined)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === null || dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === null || dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/number/number.ts
/* @__NO_SIDE_EFFECTS__ */
function number(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "number",
		reference: number,
		expects: "number",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "number" && !isNaN(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/object/object.ts
/* @__NO_SIDE_EFFECTS__ */
function object(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object",
		reference: object,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/object/objectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function objectAsync(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object",
		reference: objectAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const valueDatasets = await Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				}));
				for (const [key, value$1, valueSchema, valueDataset] of valueDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/objectWithRest/objectWithRest.ts
/* @__NO_SIDE_EFFECTS__ */
function objectWithRest(entries$1, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object_with_rest",
		reference: objectWithRest,
		expects: "Object",
		async: false,
		entries: entries$1,
		rest,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (/* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)) {
						const valueDataset = this.rest["~run"]({ value: input[key] }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: input[key]
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/objectWithRest/objectWithRestAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function objectWithRestAsync(entries$1, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "object_with_rest",
		reference: objectWithRestAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		rest,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const [normalDatasets, restDatasets] = await Promise.all([Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				})), Promise.all(Object.entries(input).filter(([key]) => /* @__PURE__ */ _isValidObjectKey(input, key) && !Object.prototype.hasOwnProperty.call(this.entries, key)).map(async ([key, value$1]) => [
					key,
					value$1,
					await this.rest["~run"]({ value: value$1 }, config$1)
				]))]);
				for (const [key, value$1, valueSchema, valueDataset] of normalDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
				if (!dataset.issues || !config$1.abortEarly) for (const [key, value$1, valueDataset] of restDatasets) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/optional/optional.ts
/* @__NO_SIDE_EFFECTS__ */
function optional(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "optional",
		reference: optional,
		expects: `(${wrapped.expects} | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/optional/optionalAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function optionalAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "optional",
		reference: optionalAsync,
		expects: `(${wrapped.expects} | undefined)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/picklist/picklist.ts
/* @__NO_SIDE_EFFECTS__ */
function picklist(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "picklist",
		reference: picklist,
		expects: /* @__PURE__ */ _joinExpects(options.map(_stringify), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			if (this.options.includes(dataset.value)) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/promise/promise.ts
/* @__NO_SIDE_EFFECTS__ */
function promise(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "promise",
		reference: promise,
		expects: "Promise",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value instanceof Promise) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/record/record.ts
/* @__NO_SIDE_EFFECTS__ */
function record(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "record",
		reference: record,
		expects: "Object",
		async: false,
		key,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const entryKey in input) if (/* @__PURE__ */ _isValidObjectKey(input, entryKey)) {
					const entryValue = input[entryKey];
					const keyDataset = this.key["~run"]({ value: entryKey }, config$1);
					if (keyDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "key",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of keyDataset.issues) {
							issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					const valueDataset = this.value["~run"]({ value: entryValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/record/recordAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function recordAsync(key, value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "record",
		reference: recordAsync,
		expects: "Object",
		async: true,
		key,
		value: value$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const datasets = await Promise.all(Object.entries(input).filter(([key$1]) => /* @__PURE__ */ _isValidObjectKey(input, key$1)).map(([entryKey, entryValue]) => Promise.all([
					entryKey,
					entryValue,
					this.key["~run"]({ value: entryKey }, config$1),
					this.value["~run"]({ value: entryValue }, config$1)
				])));
				for (const [entryKey, entryValue, keyDataset, valueDataset] of datasets) {
					if (keyDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "key",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of keyDataset.issues) {
							issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = keyDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key: entryKey,
							value: entryValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!keyDataset.typed || !valueDataset.typed) dataset.typed = false;
					if (keyDataset.typed) dataset.value[keyDataset.value] = valueDataset.value;
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/set/set.ts
/* @__NO_SIDE_EFFECTS__ */
function set(value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "set",
		reference: set,
		expects: "Set",
		async: false,
		value: value$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Set) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Set();
				for (const inputValue of input) {
					const valueDataset = this.value["~run"]({ value: inputValue }, config$1);
					if (valueDataset.issues) {
						const pathItem = {
							type: "set",
							origin: "value",
							input,
							key: null,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value.add(valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/set/setAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function setAsync(value$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "set",
		reference: setAsync,
		expects: "Set",
		async: true,
		value: value$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input instanceof Set) {
				dataset.typed = true;
				dataset.value = /* @__PURE__ */ new Set();
				const valueDatasets = await Promise.all([...input].map(async (inputValue) => [inputValue, await this.value["~run"]({ value: inputValue }, config$1)]));
				for (const [inputValue, valueDataset] of valueDatasets) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "set",
							origin: "value",
							input,
							key: null,
							value: inputValue
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value.add(valueDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictObject/strictObject.ts
/* @__NO_SIDE_EFFECTS__ */
function strictObject(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_object",
		reference: strictObject,
		expects: "Object",
		async: false,
		entries: entries$1,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				for (const key in this.entries) {
					const valueSchema = this.entries[key];
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : /* @__PURE__ */ getDefault(valueSchema);
						const valueDataset = valueSchema["~run"]({ value: value$1 }, config$1);
						if (valueDataset.issues) {
							const pathItem = {
								type: "object",
								origin: "value",
								input,
								key,
								value: value$1
							};
							for (const issue of valueDataset.issues) {
								if (issue.path) issue.path.unshift(pathItem);
								else issue.path = [pathItem];
								dataset.issues?.push(issue);
							}
							if (!dataset.issues) dataset.issues = valueDataset.issues;
							if (config$1.abortEarly) {
								dataset.typed = false;
								break;
							}
						}
						if (!valueDataset.typed) dataset.typed = false;
						dataset.value[key] = valueDataset.value;
					} else if (valueSchema.fallback !== void 0) dataset.value[key] = /* @__PURE__ */ getFallback(valueSchema);
					else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
						_addIssue(this, "key", dataset, config$1, {
							input: void 0,
							expected: `"${key}"`,
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						if (config$1.abortEarly) break;
					}
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (!Object.prototype.hasOwnProperty.call(this.entries, key)) {
						_addIssue(this, "key", dataset, config$1, {
							input: key,
							expected: "never",
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictObject/strictObjectAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function strictObjectAsync(entries$1, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_object",
		reference: strictObjectAsync,
		expects: "Object",
		async: true,
		entries: entries$1,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				dataset.typed = true;
				dataset.value = {};
				const valueDatasets = await Promise.all(Object.entries(this.entries).map(async ([key, valueSchema]) => {
					const isKeyPresent = key in input;
					if (isKeyPresent || (valueSchema.type === "exact_optional" || valueSchema.type === "optional" || valueSchema.type === "nullish") && valueSchema.default !== void 0) {
						const value$1 = isKeyPresent ? input[key] : await /* @__PURE__ */ getDefault(valueSchema);
						return [
							key,
							value$1,
							valueSchema,
							await valueSchema["~run"]({ value: value$1 }, config$1)
						];
					}
					return [
						key,
						input[key],
						valueSchema,
						null
					];
				}));
				for (const [key, value$1, valueSchema, valueDataset] of valueDatasets) if (valueDataset) {
					if (valueDataset.issues) {
						const pathItem = {
							type: "object",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of valueDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = valueDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!valueDataset.typed) dataset.typed = false;
					dataset.value[key] = valueDataset.value;
				} else if (valueSchema.fallback !== void 0) dataset.value[key] = await /* @__PURE__ */ getFallback(valueSchema);
				else if (valueSchema.type !== "exact_optional" && valueSchema.type !== "optional" && valueSchema.type !== "nullish") {
					_addIssue(this, "key", dataset, config$1, {
						input: void 0,
						expected: `"${key}"`,
						path: [{
							type: "object",
							origin: "key",
							input,
							key,
							value: value$1
						}]
					});
					if (config$1.abortEarly) break;
				}
				if (!dataset.issues || !config$1.abortEarly) {
					for (const key in input) if (!Object.prototype.hasOwnProperty.call(this.entries, key)) {
						_addIssue(this, "key", dataset, config$1, {
							input: key,
							expected: "never",
							path: [{
								type: "object",
								origin: "key",
								input,
								key,
								value: input[key]
							}]
						});
						break;
					}
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictTuple/strictTuple.ts
/* @__NO_SIDE_EFFECTS__ */
function strictTuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_tuple",
		reference: strictTuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!(dataset.issues && config$1.abortEarly) && this.items.length < input.length) _addIssue(this, "type", dataset, config$1, {
					input: input[this.items.length],
					expected: "never",
					path: [{
						type: "array",
						origin: "value",
						input,
						key: this.items.length,
						value: input[this.items.length]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/strictTuple/strictTupleAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function strictTupleAsync(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "strict_tuple",
		reference: strictTupleAsync,
		expects: "Array",
		async: true,
		items,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				}));
				for (const [key, value$1, itemDataset] of itemDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!(dataset.issues && config$1.abortEarly) && this.items.length < input.length) _addIssue(this, "type", dataset, config$1, {
					input: input[this.items.length],
					expected: "never",
					path: [{
						type: "array",
						origin: "value",
						input,
						key: this.items.length,
						value: input[this.items.length]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/string/string.ts
/* @__NO_SIDE_EFFECTS__ */
function string(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "string",
		reference: string,
		expects: "string",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "string") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/symbol/symbol.ts
/* @__NO_SIDE_EFFECTS__ */
function symbol(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "symbol",
		reference: symbol,
		expects: "symbol",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (typeof dataset.value === "symbol") dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tuple/tuple.ts
/* @__NO_SIDE_EFFECTS__ */
function tuple(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple",
		reference: tuple,
		expects: "Array",
		async: false,
		items,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tuple/tupleAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function tupleAsync(items, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple",
		reference: tupleAsync,
		expects: "Array",
		async: true,
		items,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const itemDatasets = await Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				}));
				for (const [key, value$1, itemDataset] of itemDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tupleWithRest/tupleWithRest.ts
/* @__NO_SIDE_EFFECTS__ */
function tupleWithRest(items, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple_with_rest",
		reference: tupleWithRest,
		expects: "Array",
		async: false,
		items,
		rest,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				for (let key = 0; key < this.items.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.items[key]["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (let key = this.items.length; key < input.length; key++) {
					const value$1 = input[key];
					const itemDataset = this.rest["~run"]({ value: value$1 }, config$1);
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/tupleWithRest/tupleWithRestAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function tupleWithRestAsync(items, rest, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "tuple_with_rest",
		reference: tupleWithRestAsync,
		expects: "Array",
		async: true,
		items,
		rest,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (Array.isArray(input)) {
				dataset.typed = true;
				dataset.value = [];
				const [normalDatasets, restDatasets] = await Promise.all([Promise.all(this.items.map(async (item, key) => {
					const value$1 = input[key];
					return [
						key,
						value$1,
						await item["~run"]({ value: value$1 }, config$1)
					];
				})), Promise.all(input.slice(this.items.length).map(async (value$1, key) => {
					return [
						key + this.items.length,
						value$1,
						await this.rest["~run"]({ value: value$1 }, config$1)
					];
				}))]);
				for (const [key, value$1, itemDataset] of normalDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
				if (!dataset.issues || !config$1.abortEarly) for (const [key, value$1, itemDataset] of restDatasets) {
					if (itemDataset.issues) {
						const pathItem = {
							type: "array",
							origin: "value",
							input,
							key,
							value: value$1
						};
						for (const issue of itemDataset.issues) {
							if (issue.path) issue.path.unshift(pathItem);
							else issue.path = [pathItem];
							dataset.issues?.push(issue);
						}
						if (!dataset.issues) dataset.issues = itemDataset.issues;
						if (config$1.abortEarly) {
							dataset.typed = false;
							break;
						}
					}
					if (!itemDataset.typed) dataset.typed = false;
					dataset.value.push(itemDataset.value);
				}
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/undefined/undefined.ts
/* @__NO_SIDE_EFFECTS__ */
function undefined_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "undefined",
		reference: undefined_,
		expects: "undefined",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/undefinedable/undefinedable.ts
/* @__NO_SIDE_EFFECTS__ */
function undefinedable(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "undefinedable",
		reference: undefinedable,
		expects: `(${wrapped.expects} | undefined)`,
		async: false,
		wrapped,
		default: default_,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/undefinedable/undefinedableAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function undefinedableAsync(wrapped, default_) {
	return _standardSchema({
		kind: "schema",
		type: "undefinedable",
		reference: undefinedableAsync,
		expects: `(${wrapped.expects} | undefined)`,
		async: true,
		wrapped,
		default: default_,
		async "~run"(dataset, config$1) {
			if (dataset.value === void 0) {
				if (this.default !== void 0) dataset.value = await /* @__PURE__ */ getDefault(this, dataset, config$1);
				if (dataset.value === void 0) {
					dataset.typed = true;
					return dataset;
				}
			}
			return this.wrapped["~run"](dataset, config$1);
		}
	});
}

//#endregion
//#region src/schemas/union/utils/_subIssues/_subIssues.ts
/**
* Returns the sub issues of the provided datasets for the union issue.
*
* @param datasets The datasets.
*
* @returns The sub issues.
*
* @internal
*/
/* @__NO_SIDE_EFFECTS__ */
function _subIssues(datasets) {
	let issues;
	if (datasets) for (const dataset of datasets) if (issues) for (const issue of dataset.issues) issues.push(issue);
	else issues = dataset.issues;
	return issues;
}

//#endregion
//#region src/schemas/union/union.ts
/* @__NO_SIDE_EFFECTS__ */
function union(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "union",
		reference: union,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "|"),
		async: false,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			let validDataset;
			let typedDatasets;
			let untypedDatasets;
			for (const schema of this.options) {
				const optionDataset = schema["~run"]({ value: dataset.value }, config$1);
				if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
				else typedDatasets = [optionDataset];
				else {
					validDataset = optionDataset;
					break;
				}
				else if (untypedDatasets) untypedDatasets.push(optionDataset);
				else untypedDatasets = [optionDataset];
			}
			if (validDataset) return validDataset;
			if (typedDatasets) {
				if (typedDatasets.length === 1) return typedDatasets[0];
				_addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(typedDatasets) });
				dataset.typed = true;
			} else if (untypedDatasets?.length === 1) return untypedDatasets[0];
			else _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(untypedDatasets) });
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/union/unionAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function unionAsync(options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "union",
		reference: unionAsync,
		expects: /* @__PURE__ */ _joinExpects(options.map((option) => option.expects), "|"),
		async: true,
		options,
		message: message$1,
		async "~run"(dataset, config$1) {
			let validDataset;
			let typedDatasets;
			let untypedDatasets;
			for (const schema of this.options) {
				const optionDataset = await schema["~run"]({ value: dataset.value }, config$1);
				if (optionDataset.typed) if (optionDataset.issues) if (typedDatasets) typedDatasets.push(optionDataset);
				else typedDatasets = [optionDataset];
				else {
					validDataset = optionDataset;
					break;
				}
				else if (untypedDatasets) untypedDatasets.push(optionDataset);
				else untypedDatasets = [optionDataset];
			}
			if (validDataset) return validDataset;
			if (typedDatasets) {
				if (typedDatasets.length === 1) return typedDatasets[0];
				_addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(typedDatasets) });
				dataset.typed = true;
			} else if (untypedDatasets?.length === 1) return untypedDatasets[0];
			else _addIssue(this, "type", dataset, config$1, { issues: /* @__PURE__ */ _subIssues(untypedDatasets) });
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/unknown/unknown.ts
/**
* Creates a unknown schema.
*
* @returns A unknown schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function unknown() {
	return _standardSchema({
		kind: "schema",
		type: "unknown",
		reference: unknown,
		expects: "unknown",
		async: false,
		"~run"(dataset) {
			dataset.typed = true;
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/variant/variant.ts
/* @__NO_SIDE_EFFECTS__ */
function variant(key, options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "variant",
		reference: variant,
		expects: "Object",
		async: false,
		key,
		options,
		message: message$1,
		"~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				let outputDataset;
				let maxDiscriminatorPriority = 0;
				let invalidDiscriminatorKey = this.key;
				let expectedDiscriminators = [];
				const parseOptions = (variant$1, allKeys) => {
					for (const schema of variant$1.options) {
						if (schema.type === "variant") parseOptions(schema, new Set(allKeys).add(schema.key));
						else {
							let keysAreValid = true;
							let currentPriority = 0;
							for (const currentKey of allKeys) {
								const discriminatorSchema = schema.entries[currentKey];
								if (currentKey in input ? discriminatorSchema["~run"]({
									typed: false,
									value: input[currentKey]
								}, ABORT_EARLY_CONFIG).issues : discriminatorSchema.type !== "exact_optional" && discriminatorSchema.type !== "optional" && discriminatorSchema.type !== "nullish") {
									keysAreValid = false;
									if (invalidDiscriminatorKey !== currentKey && (maxDiscriminatorPriority < currentPriority || maxDiscriminatorPriority === currentPriority && currentKey in input && !(invalidDiscriminatorKey in input))) {
										maxDiscriminatorPriority = currentPriority;
										invalidDiscriminatorKey = currentKey;
										expectedDiscriminators = [];
									}
									if (invalidDiscriminatorKey === currentKey) expectedDiscriminators.push(schema.entries[currentKey].expects);
									break;
								}
								currentPriority++;
							}
							if (keysAreValid) {
								const optionDataset = schema["~run"]({ value: input }, config$1);
								if (!outputDataset || !outputDataset.typed && optionDataset.typed) outputDataset = optionDataset;
							}
						}
						if (outputDataset && !outputDataset.issues) break;
					}
				};
				parseOptions(this, new Set([this.key]));
				if (outputDataset) return outputDataset;
				_addIssue(this, "type", dataset, config$1, {
					input: input[invalidDiscriminatorKey],
					expected: /* @__PURE__ */ _joinExpects(expectedDiscriminators, "|"),
					path: [{
						type: "object",
						origin: "value",
						input,
						key: invalidDiscriminatorKey,
						value: input[invalidDiscriminatorKey]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/variant/variantAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function variantAsync(key, options, message$1) {
	return _standardSchema({
		kind: "schema",
		type: "variant",
		reference: variantAsync,
		expects: "Object",
		async: true,
		key,
		options,
		message: message$1,
		async "~run"(dataset, config$1) {
			const input = dataset.value;
			if (input && typeof input === "object") {
				let outputDataset;
				let maxDiscriminatorPriority = 0;
				let invalidDiscriminatorKey = this.key;
				let expectedDiscriminators = [];
				const parseOptions = async (variant$1, allKeys) => {
					for (const schema of variant$1.options) {
						if (schema.type === "variant") await parseOptions(schema, new Set(allKeys).add(schema.key));
						else {
							let keysAreValid = true;
							let currentPriority = 0;
							for (const currentKey of allKeys) {
								const discriminatorSchema = schema.entries[currentKey];
								if (currentKey in input ? (await discriminatorSchema["~run"]({
									typed: false,
									value: input[currentKey]
								}, ABORT_EARLY_CONFIG)).issues : discriminatorSchema.type !== "exact_optional" && discriminatorSchema.type !== "optional" && discriminatorSchema.type !== "nullish") {
									keysAreValid = false;
									if (invalidDiscriminatorKey !== currentKey && (maxDiscriminatorPriority < currentPriority || maxDiscriminatorPriority === currentPriority && currentKey in input && !(invalidDiscriminatorKey in input))) {
										maxDiscriminatorPriority = currentPriority;
										invalidDiscriminatorKey = currentKey;
										expectedDiscriminators = [];
									}
									if (invalidDiscriminatorKey === currentKey) expectedDiscriminators.push(schema.entries[currentKey].expects);
									break;
								}
								currentPriority++;
							}
							if (keysAreValid) {
								const optionDataset = await schema["~run"]({ value: input }, config$1);
								if (!outputDataset || !outputDataset.typed && optionDataset.typed) outputDataset = optionDataset;
							}
						}
						if (outputDataset && !outputDataset.issues) break;
					}
				};
				await parseOptions(this, new Set([this.key]));
				if (outputDataset) return outputDataset;
				_addIssue(this, "type", dataset, config$1, {
					input: input[invalidDiscriminatorKey],
					expected: /* @__PURE__ */ _joinExpects(expectedDiscriminators, "|"),
					path: [{
						type: "object",
						origin: "value",
						input,
						key: invalidDiscriminatorKey,
						value: input[invalidDiscriminatorKey]
					}]
				});
			} else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/schemas/void/void.ts
/* @__NO_SIDE_EFFECTS__ */
function void_(message$1) {
	return _standardSchema({
		kind: "schema",
		type: "void",
		reference: void_,
		expects: "void",
		async: false,
		message: message$1,
		"~run"(dataset, config$1) {
			if (dataset.value === void 0) dataset.typed = true;
			else _addIssue(this, "type", dataset, config$1);
			return dataset;
		}
	});
}

//#endregion
//#region src/methods/keyof/keyof.ts
/* @__NO_SIDE_EFFECTS__ */
function keyof(schema, message$1) {
	return /* @__PURE__ */ picklist(Object.keys(schema.entries), message$1);
}

//#endregion
//#region src/methods/message/message.ts
/**
* Changes the local message configuration of a schema.
*
* @param schema The schema to configure.
* @param message_ The error message.
*
* @returns The configured schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function message(schema, message_) {
	return _standardSchema({
		...schema,
		"~run"(dataset, config$1) {
			return schema["~run"](dataset, {
				...config$1,
				message: message_
			});
		}
	});
}

//#endregion
//#region src/methods/omit/omit.ts
/**
* Creates a modified copy of an object schema that does not contain the
* selected entries.
*
* @param schema The schema to omit from.
* @param keys The selected entries.
*
* @returns An object schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function omit(schema, keys) {
	const entries$1 = { ...schema.entries };
	for (const key of keys) delete entries$1[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/parse/parse.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parsed input.
*/
function parse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	if (dataset.issues) throw new ValiError(dataset.issues);
	return dataset.value;
}

//#endregion
//#region src/methods/parse/parseAsync.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parsed input.
*/
async function parseAsync(schema, input, config$1) {
	const dataset = await schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	if (dataset.issues) throw new ValiError(dataset.issues);
	return dataset.value;
}

//#endregion
//#region src/methods/parser/parser.ts
/* @__NO_SIDE_EFFECTS__ */
function parser(schema, config$1) {
	const func = (input) => parse(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/parser/parserAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function parserAsync(schema, config$1) {
	const func = (input) => parseAsync(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/partial/partial.ts
/* @__NO_SIDE_EFFECTS__ */
function partial(schema, keys) {
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ optional(schema.entries[key]) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/partial/partialAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function partialAsync(schema, keys) {
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ optionalAsync(schema.entries[key]) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/pick/pick.ts
/**
* Creates a modified copy of an object schema that contains only the selected
* entries.
*
* @param schema The schema to pick from.
* @param keys The selected entries.
*
* @returns An object schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function pick(schema, keys) {
	const entries$1 = {};
	for (const key of keys) entries$1[key] = schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/pipe/pipe.ts
/* @__NO_SIDE_EFFECTS__ */
function pipe(...pipe$1) {
	return _standardSchema({
		...pipe$1[0],
		pipe: pipe$1,
		"~run"(dataset, config$1) {
			for (const item of pipe$1) if (item.kind !== "metadata") {
				if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
					dataset.typed = false;
					break;
				}
				if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = item["~run"](dataset, config$1);
			}
			return dataset;
		}
	});
}

//#endregion
//#region src/methods/pipe/pipeAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function pipeAsync(...pipe$1) {
	return _standardSchema({
		...pipe$1[0],
		pipe: pipe$1,
		async: true,
		async "~run"(dataset, config$1) {
			for (const item of pipe$1) if (item.kind !== "metadata") {
				if (dataset.issues && (item.kind === "schema" || item.kind === "transformation")) {
					dataset.typed = false;
					break;
				}
				if (!dataset.issues || !config$1.abortEarly && !config$1.abortPipeEarly) dataset = await item["~run"](dataset, config$1);
			}
			return dataset;
		}
	});
}

//#endregion
//#region src/methods/required/required.ts
/* @__NO_SIDE_EFFECTS__ */
function required(schema, arg2, arg3) {
	const keys = Array.isArray(arg2) ? arg2 : void 0;
	const message$1 = Array.isArray(arg2) ? arg3 : arg2;
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ nonOptional(schema.entries[key], message$1) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/required/requiredAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function requiredAsync(schema, arg2, arg3) {
	const keys = Array.isArray(arg2) ? arg2 : void 0;
	const message$1 = Array.isArray(arg2) ? arg3 : arg2;
	const entries$1 = {};
	for (const key in schema.entries) entries$1[key] = !keys || keys.includes(key) ? /* @__PURE__ */ nonOptionalAsync(schema.entries[key], message$1) : schema.entries[key];
	return _standardSchema({
		...schema,
		entries: entries$1
	});
}

//#endregion
//#region src/methods/safeParse/safeParse.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parse result.
*/
/* @__NO_SIDE_EFFECTS__ */
function safeParse(schema, input, config$1) {
	const dataset = schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	return {
		typed: dataset.typed,
		success: !dataset.issues,
		output: dataset.value,
		issues: dataset.issues
	};
}

//#endregion
//#region src/methods/safeParse/safeParseAsync.ts
/**
* Parses an unknown input based on a schema.
*
* @param schema The schema to be used.
* @param input The input to be parsed.
* @param config The parse configuration.
*
* @returns The parse result.
*/
/* @__NO_SIDE_EFFECTS__ */
async function safeParseAsync(schema, input, config$1) {
	const dataset = await schema["~run"]({ value: input }, /* @__PURE__ */ getGlobalConfig(config$1));
	return {
		typed: dataset.typed,
		success: !dataset.issues,
		output: dataset.value,
		issues: dataset.issues
	};
}

//#endregion
//#region src/methods/safeParser/safeParser.ts
/* @__NO_SIDE_EFFECTS__ */
function safeParser(schema, config$1) {
	const func = (input) => /* @__PURE__ */ safeParse(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/safeParser/safeParserAsync.ts
/* @__NO_SIDE_EFFECTS__ */
function safeParserAsync(schema, config$1) {
	const func = (input) => /* @__PURE__ */ safeParseAsync(schema, input, config$1);
	func.schema = schema;
	func.config = config$1;
	return func;
}

//#endregion
//#region src/methods/summarize/summarize.ts
/**
* Summarize the error messages of issues in a pretty-printable multi-line string.
*
* @param issues The list of issues.
*
* @returns A summary of the issues.
*
* @beta
*/
/* @__NO_SIDE_EFFECTS__ */
function summarize(issues) {
	let summary = "";
	for (const issue of issues) {
		if (summary) summary += "\n";
		summary += `× ${issue.message}`;
		const dotPath = /* @__PURE__ */ getDotPath(issue);
		if (dotPath) summary += `\n  → at ${dotPath}`;
	}
	return summary;
}

//#endregion
//#region src/methods/unwrap/unwrap.ts
/**
* Unwraps the wrapped schema.
*
* @param schema The schema to be unwrapped.
*
* @returns The unwrapped schema.
*/
/* @__NO_SIDE_EFFECTS__ */
function unwrap(schema) {
	return schema.wrapped;
}

//#endregion

;// CONCATENATED MODULE: ./src/base/errors.ts
/** An expected failure. Its message is all that the user needs, so it is shown without a stack trace. */
class errors_Failure extends Error {
}
/** Wrong use: the message names the input, its value and the way out. The CLI exits with 2. */
class UsageError extends errors_Failure {
}
/** Stored data that cannot be used. The message is a clause about the data: "it is not valid JSON". */
class FormatError extends errors_Failure {
}
/** Stored data that a later release wrote. It must be left as it is. */
class NewerFormatError extends FormatError {
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of a system error, such as `ENOENT`. */
function codeOf(error) {
    return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

;// CONCATENATED MODULE: ./src/base/versioned.ts


/** Validates stored data of a format whose newest version is `newest`. */
function parseVersioned(schema, newest, data) {
    const version = typeof data === 'object' && data !== null && 'version' in data ? data.version : undefined;
    if (typeof version === 'number' && version > newest) {
        throw new NewerFormatError(`it has format version ${version}, and this release of Shardwise reads up to ${newest}`);
    }
    const parsed = safeParse(schema, data, { abortEarly: true });
    if (parsed.success)
        return parsed.output;
    const [issue] = parsed.issues;
    throw new FormatError(`${getDotPath(issue) ?? 'its content'} is wrong (${issue.message.slice(0, 200)})`);
}

;// CONCATENATED MODULE: ./src/model/timings.ts
const SKIPS_TO_REST = 3;
/** Whether a plan should expect the item to be skipped again. */
function isResting({ runs }) {
    return runs.length >= SKIPS_TO_REST;
}
const NO_TIMINGS = { entries: new Map(), merged: [] };
/** The longest time that timings hold, about 115 days. */
const MAX_SECONDS = 10_000_000;

;// CONCATENATED MODULE: ./src/model/timings-format.ts





const time = pipe(number(), minValue(0), maxValue(MAX_SECONDS));
const moment = pipe(number(), minValue(0), maxValue(8.64e15));
const texts = array(string());
const skips = object({ id: string(), runs: texts, seconds: time, content: optional(string()) });
const flakyTest = object({
    id: string(),
    name: string(),
    owners: optional(texts),
    runs: array(object({ run: string(), at: moment })),
});
// The entries are checked by hand: every split reads all of them, and a schema takes several times as long.
const schema = object({
    version: literal(1),
    merged: array(string()),
    entries: custom(Array.isArray, 'expected a list'),
    startup: optional(time),
    startupSurprise: optional(time),
    skipped: optional(array(skips)),
    flaky: optional(array(flakyTest)),
});
function isSeconds(value) {
    return typeof value === 'number' && value >= 0 && value <= MAX_SECONDS;
}
function isTest(value) {
    return Array.isArray(value) && typeof value[0] === 'string' && isSeconds(value[1]);
}
function wrong(index, field, expected) {
    return new FormatError(`entries.${index}.${field} is wrong (expected ${expected})`);
}
const A_TIME = `a number from 0 to ${MAX_SECONDS}`;
function addEntry(entries, data, index) {
    const { id, seconds, tests, surprise, setup, absentSince, suspects } = (data ?? {});
    if (typeof id !== 'string')
        throw wrong(index, 'id', 'a string');
    if (!isSeconds(seconds))
        throw wrong(index, 'seconds', A_TIME);
    const entry = { seconds };
    if (tests !== undefined) {
        if (!Array.isArray(tests) || !tests.every(isTest))
            throw wrong(index, 'tests', 'pairs of a name and a time');
        entry.tests = new Map(tests);
    }
    if (surprise !== undefined) {
        if (!isSeconds(surprise))
            throw wrong(index, 'surprise', A_TIME);
        entry.surprise = surprise;
    }
    if (setup !== undefined) {
        if (!isSeconds(setup) || setup > seconds)
            throw wrong(index, 'setup', 'a time within seconds');
        entry.setup = setup;
    }
    if (absentSince !== undefined) {
        if (typeof absentSince !== 'number' || !Number.isFinite(absentSince))
            throw wrong(index, 'absentSince', 'a number');
        entry.absentSince = absentSince;
    }
    if (suspects !== undefined) {
        if (!is(texts, suspects))
            throw wrong(index, 'suspects', 'a list of names');
        entry.suspects = suspects;
    }
    entries.set(id, entry);
}
function parseTimings(data) {
    const stored = parseVersioned(schema, 1, data);
    const entries = new Map();
    stored.entries.forEach((entry, index) => {
        addEntry(entries, entry, index);
    });
    const { merged, startup, startupSurprise, skipped, flaky } = stored;
    return {
        entries,
        merged,
        ...(startup !== undefined && { startup }),
        ...(startupSurprise !== undefined && { startupSurprise }),
        ...(skipped && { skipped: new Map(skipped.map(({ id, ...rest }) => [id, rest])) }),
        ...(flaky && { flaky }),
    };
}
/** Lists instead of objects, since an id or a test's name may be `__proto__`; sorted, so that files compare well. */
function timingsToJson({ merged, entries, skipped, ...others }) {
    const byName = (a, b) => compare(a[0], b[0]);
    return {
        version: 1,
        merged,
        ...others,
        ...(skipped && { skipped: [...skipped].sort(byName).map(([id, rest]) => ({ id, ...rest })) }),
        entries: [...entries]
            .sort(byName)
            .map(([id, entry]) => (entry.tests ? { id, ...entry, tests: [...entry.tests].sort(byName) } : { id, ...entry })),
    };
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __nccwpck_require__(6);
var picomatch_default = /*#__PURE__*/__nccwpck_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/base/globs.ts

function isExclusion(pattern) {
    return pattern.startsWith('!') && !pattern.startsWith('!(');
}
/** The glob with every backslash taken for a Windows separator. */
function withSlashes(pattern) {
    return pattern.replaceAll('\\', '/');
}
/**
 * A backslash escapes on every system. A letter or digit needs no escape, so before one it can only be a separator, and
 * then so are the others up to the next slash: `test\unit\*.js` has two separators, and `test\*.js` has none.
 */
function withSureSeparators(pattern) {
    const isPath = (part) => /\\[\p{L}\p{N}_]/u.test(part.replaceAll('\\\\', ''));
    return pattern.replace(/[^/]+/g, (part) => (isPath(part) ? withSlashes(part) : part));
}
/** Folders such as `app/(shop)` are common, and the glob libraries would read their parentheses as a regex group. */
function literalParentheses(pattern) {
    return pattern.replace(/(?<![\\?*+@!])\(([^()|\\]*)\)/g, '\\($1\\)');
}
/** A user's glob as the glob libraries need it. */
function normalGlob(pattern) {
    return literalParentheses(withSureSeparators(pattern));
}
function withoutDot(path) {
    return path.startsWith('./') ? path.slice(2) : path;
}
/** Tests paths against globs, in the same way on every system. With `folders`, one that names a folder covers what is in it. */
function matchesAny(patterns, { folders = true } = {}) {
    const globs = patterns.map((pattern) => withoutDot(normalGlob(pattern)).replace(/\/$/, '')).filter(Boolean);
    if (globs.length === 0)
        return () => false;
    const matches = picomatch_default()(folders ? [...globs, ...globs.map((glob) => `${glob}/**`)] : globs, {
        dot: true,
        windows: false,
    });
    return (path) => matches(withoutDot(path));
}

;// CONCATENATED MODULE: ./src/base/ids.ts
// The one grammar of ids.



const TEST_ID = /^(.+?)(?:::(.+)|(?<!\/[^/]*)#([^/]+)(?<!\.\w+)|(?<=\.\w+)((?::\d+)+|\[\d[\d:,]*\]))$/s;
/** Ids are handed on one a line and as arguments, where a line break or NUL would make two ids of one. */
function isValidId(id) {
    return id !== '' && !/[\r\n\0]/.test(id);
}
function checkId(id) {
    if (isValidId(id))
        return;
    throw new UsageError(`The item ${JSON.stringify(id)} cannot be listed on one line. Rename it, or exclude it in ${option_names_option('tests')}.`);
}
/**
 * The two halves of an id that names a test: `a.py::test_x`, `shop.CartTest#adds`, `a_spec.rb:12` or `a_spec.rb[1:2]`.
 * `holder` is the file or class. Any other id gives nothing.
 */
function parseTestId(id) {
    const [, holder, nodeId, method, position] = (/[:#]|\]$/.test(id) && TEST_ID.exec(id)) || [];
    return holder === undefined ? undefined : { holder, test: nodeId ?? method ?? position ?? '' };
}
/** The file or class of a test id; any other id as it is. */
function fileOf(id) {
    return parseTestId(id)?.holder ?? id;
}
/** The folder of a path, or the package of a dotted class name in the form of a folder. `.` at the top. */
function directoryOf(id) {
    const file = fileOf(id);
    const slash = file.lastIndexOf('/');
    if (slash > 0)
        return file.slice(0, slash);
    const dot = file.lastIndexOf('.');
    const isClass = dot > 0 && /^[A-Z]./.test(file.slice(dot + 1));
    return isClass ? file.slice(0, dot).replaceAll('.', '/') : '.';
}
/** Tests ids against globs, of which those with `!` exclude. A glob that matches a file matches its test ids too. */
function globMatcher(globs) {
    const included = matchesAny(globs.filter((glob) => !isExclusion(glob)));
    const excluded = matchesAny(globs.filter(isExclusion).map((glob) => glob.slice(1)));
    return (id) => (included(id) || included(fileOf(id))) && !excluded(id) && !excluded(fileOf(id));
}

;// CONCATENATED MODULE: ./src/base/numbers.ts
// These use `reduce` and not `for…of`, which is several times slower in code that has only just started.
function numbers_sumOf(values, numberOf) {
    return values.reduce((sum, value) => sum + numberOf(value), 0);
}
/** The largest of numbers that are not negative; 0 if there are none. Unlike a spread, it takes a list of any length. */
function maxOf(values, numberOf) {
    return values.reduce((max, value) => Math.max(max, numberOf(value)), 0);
}
function meanOf(values, numberOf) {
    return values.length > 0 ? numbers_sumOf(values, numberOf) / values.length : 0;
}
/** The lower median; 0 if there are no values. */
function median(values) {
    return values.toSorted((a, b) => a - b)[(values.length - 1) >> 1] ?? 0;
}
/** To the microsecond, so that a sum does not show as 0.30000000000000004. */
function numbers_tidy(seconds) {
    return Math.round(seconds * 1e6) / 1e6;
}
/** The first of `from` to `to` that passes a test which, once passed, stays so; `to` if none before it does. */
function firstWhere(from, to, passes) {
    let [low, high] = [from, to];
    while (low < high) {
        const middle = (low + high) >> 1;
        if (passes(middle))
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

;// CONCATENATED MODULE: ./src/plan/piece.ts

function heaviestFirst(a, b) {
    return b.weight - a.weight || a.rank - b.rank;
}
function sizeOf(pieces) {
    return pieces.reduce((size, piece) => size + piece.items.length, 0);
}
/** The seconds of a piece's items, one after the other. */
function workOf({ items }) {
    return items.length === 1 ? (items[0]?.work ?? 0) : numbers_sumOf(items, (timed) => timed.work);
}
/** Makes a function compute its result at most once. */
function once(compute) {
    let known;
    return () => (known ??= { value: compute() }).value;
}

;// CONCATENATED MODULE: ./src/plan/groups.ts





/** The team of the items that nobody owns. No GitHub user, team or address can be written so. */
const UNOWNED = 'unowned';
/** A co-owned item goes with its first owner, so that it runs once. */
function teamOf(item) {
    return item.owners?.[0] ?? UNOWNED;
}
function regexOf(groupBy) {
    const [, source, flags] = /^\/(.+)\/([imsu]*)$/s.exec(groupBy) ?? [];
    if (source === undefined) {
        throw new UsageError(`${option_names_option('group-by')} is "${groupBy}". Give directory, owner, or a regular expression between slashes.`);
    }
    try {
        return new RegExp(source, flags);
    }
    catch (error) {
        throw new UsageError(`${option_names_option('group-by')} is "${groupBy}", which does not compile (${messageOf(error)}). Correct it.`);
    }
}
/** Gives an item's group key under `group-by`. An item that the regular expression does not match is in no group. */
function groupKeyOf(groupBy) {
    if (groupBy === undefined)
        return () => undefined;
    if (groupBy === 'directory')
        return ({ id }) => directoryOf(id);
    if (groupBy === 'owner')
        return teamOf;
    const regex = regexOf(groupBy);
    return ({ id }) => {
        const match = regex.exec(id);
        // No id has a line break, so two different lists of captures cannot give one key.
        return match ? (match.length > 1 ? match.slice(1).join('\n') : match[0]) : undefined;
    };
}
/** A group's key as people read it. */
function groupName(key) {
    return key.replaceAll('\n', ' ');
}
/** One piece for a group's items. With `group-setup` it can be cut between any two of them. */
function groupPiece(group, items, weightOf, { groupSetup, workers }) {
    // All of a shard's workers wait for the set-up.
    const fixed = (groupSetup ?? 0) * workers;
    const pieceOf = (members) => ({
        items: members,
        rank: members[0]?.rank ?? 0,
        weight: fixed + numbers_sumOf(members, weightOf),
        group,
    });
    if (groupSetup === undefined || items.length < 2)
        return pieceOf(items);
    const division = once(() => {
        const itemOf = new Map(items.map((timed) => [{ weight: timed.work, seconds: timed.work, size: 1 }, timed]));
        const longest = maxOf(items, (timed) => timed.work);
        const id = items.find((timed) => timed.work === longest)?.item.id ?? group;
        return {
            fixed,
            units: [...itemOf.keys()].sort((a, b) => b.weight - a.weight),
            least: { kind: 'item', id, seconds: groupSetup + longest },
            cut: (units) => pieceOf(units.flatMap((unit) => itemOf.get(unit) ?? []).sort((a, b) => a.rank - b.rank)),
        };
    });
    return { ...pieceOf(items), division };
}

;// CONCATENATED MODULE: ./src/plan/settings.ts



/** Why an algorithm cannot cut items or groups to even out times. The others can. */
const NO_CUTTING = {
    contiguous: 'keeps neighbours together and in order',
    'round-robin': 'deals in turn and ignores times',
    hash: 'places by name alone',
    complexity: 'packs by a static score and ignores times',
};
/** A clause that says why no item could be split under these settings, if none could. */
function whyNoSplitting({ algorithm, groupBy }) {
    const reason = NO_CUTTING[algorithm];
    if (reason !== undefined)
        return `algorithm ${algorithm}, which ${reason}`;
    if (groupBy === 'directory' || groupBy === 'owner')
        return `${option_names_option('group-by')} ${groupBy}, which keeps every item with its group`;
    return undefined;
}
/** A clause that says why these settings would lose their meaning in a queue, if they would. */
function whyNoQueue({ algorithm, maxItems }) {
    if (algorithm === 'owner')
        return `${setting('algorithm', algorithm)} gives each team its own shards`;
    if (algorithm === 'hash')
        return `${setting('algorithm', algorithm)} keeps each item on the shard of its name`;
    return maxItems === undefined ? undefined : `${setting('max-items', maxItems)} limits what a shard takes`;
}
/** Refuses a combination of settings that cannot work, with the reason. */
function checkSettings(settings) {
    const { algorithm, groupBy, groupSetup, splitHeavy } = settings;
    groupKeyOf(groupBy);
    const noQueue = settings.queue ? whyNoQueue(settings) : undefined;
    if (noQueue !== undefined) {
        const other = algorithm === 'owner' ? `, or keep a team's items together with ${setting('group-by', 'owner')}` : '';
        throw new UsageError(`${option_names_option('queue')} is true, so any shard may take any item, but ${noQueue}. Remove one of the two${other}.`);
    }
    if (groupSetup !== undefined && groupBy === undefined) {
        throw new UsageError(`${option_names_option('group-setup')} is set, but there are no groups. Set ${option_names_option('group-by')} too, or remove ${option_names_option('group-setup')}.`);
    }
    const noCutting = NO_CUTTING[algorithm];
    if (groupSetup !== undefined && noCutting !== undefined) {
        throw new UsageError(`${option_names_option('group-setup')} cannot be used with ${option_names_option('algorithm')} ${algorithm}, which ${noCutting}. Use ${option_names_option('algorithm')} duration, or remove ${option_names_option('group-setup')}.`);
    }
    const obstacle = splitHeavy === 'off' ? undefined : whyNoSplitting(settings);
    if (obstacle !== undefined) {
        throw new UsageError(`${option_names_option('split-heavy')} is ${splitHeavy}, but it cannot be used with ${obstacle}. Remove one of the two.`);
    }
}

;// CONCATENATED MODULE: ./src/model/plan.ts
const MAX_SHARDS = 256;
const MAX_BATCHES = 512;
const ALGORITHMS = ['duration', 'contiguous', 'round-robin', 'hash', 'complexity', 'owner'];
const ORDERS = ['path', 'slowest-first', 'shuffle'];

;// CONCATENATED MODULE: ./src/runners/names.ts
// Written by `npm run generate` from the registry in index.ts, so that reading options does not load the adapters.
const RUNNER_NAMES = ['jest', 'vitest', 'mocha', 'playwright', 'node', 'cypress', 'pytest', 'rspec', 'minitest', 'go', 'phpunit', 'maven', 'gradle', 'sbt'];

;// CONCATENATED MODULE: ./src/options/table.ts


const SPLIT = ['split'];
const BOTH = ['split', 'merge'];
/** Feeds `action.yml`, the CLI's flags and the reference page. Run `npm run generate` after a change. */
const OPTIONS = {
    mode: {
        steps: BOTH,
        value: 'mode',
        description: 'Plan and record a shard, or merge the results of a run.',
        default: 'split',
        choices: ['split', 'merge'],
        actionOnly: true,
    },
    name: {
        steps: BOTH,
        value: 'suite',
        description: 'The suite. Each has its own timings, plan and results.',
        defaultText: '`default`; in merge, all',
    },
    shard: {
        steps: SPLIT,
        value: 'n[/of]',
        description: "This job's shard, from 1: `2` or `2/4`. Omit it to plan only.",
    },
    shards: {
        steps: SPLIT,
        value: 'count',
        description: `How many shards, up to ${MAX_SHARDS}. With a target, the most allowed.`,
    },
    command: {
        steps: SPLIT,
        value: 'text',
        description: 'Run this shard with this shell command, as a `run:` step would. Planning reads it too.',
        actionOnly: true,
    },
    queue: {
        steps: SPLIT,
        value: 'boolean',
        description: 'Shards claim batches of tests as they become free. It needs `command` or `shardwise run`.',
        default: 'false',
        choices: ['true', 'false'],
    },
    rerun: {
        steps: SPLIT,
        value: 'what',
        description: 'What a later attempt runs: the whole shard, or only what did not pass.',
        default: 'shard',
        choices: ['shard', 'failed'],
    },
    'target-time': { steps: SPLIT, value: 'time', description: 'Use the fewest shards that finish within this time.' },
    'max-items': {
        steps: SPLIT,
        value: 'count',
        description: 'Use the fewest shards that hold at most this many items.',
    },
    overhead: {
        steps: SPLIT,
        value: 'time',
        description: 'The fixed time of each shard, such as checkout and install.',
        default: '0',
    },
    workers: { steps: SPLIT, value: 'count', description: 'How many items run at once inside a shard.', default: '1' },
    tests: {
        steps: BOTH,
        value: 'glob',
        description: 'Globs of the test files; `!` excludes.',
        defaultText: "the runner's, else common patterns",
        list: true,
    },
    'items-file': {
        steps: BOTH,
        value: 'file',
        description: 'A file with one id a line, instead of `tests`. Ids need not be files.',
    },
    'working-directory': { steps: BOTH, value: 'folder', description: 'Where ids and globs are rooted.', default: '.' },
    'if-no-tests': {
        steps: SPLIT,
        value: 'level',
        description: 'What to do if no item is found.',
        default: 'error',
        choices: ['error', 'warn', 'ignore'],
    },
    reports: {
        steps: BOTH,
        value: 'glob',
        description: "Globs of this shard's test reports. In merge, reports to import as one run.",
        list: true,
    },
    'timings-file': {
        steps: SPLIT,
        value: 'glob',
        description: "Globs of reports or other tools' timing files, for items that the store does not know.",
        list: true,
    },
    store: {
        steps: BOTH,
        value: 'folder',
        description: 'Where timings and results live: `github` (cache and artifacts; action only) or a folder.',
        default: 'github',
        cliDefault: '.shardwise',
    },
    'plan-file': { steps: SPLIT, value: 'file', description: 'Follow this plan instead of making one.' },
    algorithm: {
        steps: SPLIT,
        value: 'name',
        description: 'How items are assigned.',
        default: 'duration',
        choices: ALGORITHMS,
    },
    order: {
        steps: SPLIT,
        value: 'order',
        description: 'The order inside a shard.',
        defaultText: '`path`; `slowest-first` if `workers` > 1',
        choices: ORDERS,
    },
    seed: { steps: SPLIT, value: 'text', description: 'The seed of `order: shuffle`.' },
    'group-by': {
        steps: SPLIT,
        value: 'key',
        description: 'Keep items with one key on one shard: `directory`, `owner` or a `/regex/` whose captures are the key.',
    },
    'group-setup': {
        steps: SPLIT,
        value: 'time',
        description: "A group's set-up time. With it, a group may spill to more shards, and each pays it.",
    },
    'always-run': {
        steps: SPLIT,
        value: 'glob',
        description: 'Globs of items that run first on every non-empty shard.',
        list: true,
    },
    runner: {
        steps: BOTH,
        value: 'name',
        description: 'The test runner, for its list of tests, exact arguments and parts.',
        defaultText: 'inferred from the command',
        choices: RUNNER_NAMES,
    },
    'split-heavy': {
        steps: SPLIT,
        value: 'when',
        description: 'Split heavy items by test, for `command` or `shardwise run`: `off`, `auto`, or the time above which one may be.',
        default: 'off',
    },
    'keep-whole': { steps: SPLIT, value: 'glob', description: 'Globs of items that are never split.', list: true },
    owners: {
        steps: SPLIT,
        value: 'pattern',
        description: 'Select items by their CODEOWNERS owner. `*` also matches `/`, and `!` excludes.',
        list: true,
    },
    ownership: {
        steps: SPLIT,
        value: 'kind',
        description: 'Select items with any number of owners, just one, or several.',
        default: 'any',
        choices: ['any', 'sole', 'shared'],
    },
    'default-owner': { steps: SPLIT, value: 'owner', description: 'The owner of items that have none.' },
    'require-owner': {
        steps: SPLIT,
        value: 'boolean',
        description: 'Fail if an item has no owner.',
        default: 'false',
        choices: ['true', 'false'],
    },
    codeowners: {
        steps: SPLIT,
        value: 'file',
        description: 'The CODEOWNERS file.',
        defaultText: 'in `.github/`, the root, or `docs/`',
    },
    verify: {
        steps: ['merge'],
        value: 'level',
        description: "Which of the audit's findings fail the merge: all, those that mean tests did not run, or none.",
        default: 'on',
        choices: ['strict', 'on', 'off'],
    },
    leg: {
        steps: SPLIT,
        value: 'text',
        description: 'Tells apart jobs that run the same shard. A matrix needs it only with `queue`.',
        defaultText: 'the operating system',
    },
    'matrix-job': {
        steps: SPLIT,
        value: 'index/total',
        description: "The job's place in its matrix. GitHub fills it in; do not set it.",
        defaultText: 'from `strategy`',
        actionOnly: true,
    },
};
const OPTION_SPECS = Object.entries(OPTIONS);
const OPTION_OF = {
    shards: 'shards',
    targetTime: 'target-time',
    maxItems: 'max-items',
    overhead: 'overhead',
    workers: 'workers',
    algorithm: 'algorithm',
    order: 'order',
    seed: 'seed',
    groupBy: 'group-by',
    groupSetup: 'group-setup',
    alwaysRun: 'always-run',
    splitHeavy: 'split-heavy',
    keepWhole: 'keep-whole',
    queue: 'queue',
};
/** Each setting of a plan, and the option that gives it. */
const SETTING_OPTIONS = Object.entries(OPTION_OF);

;// CONCATENATED MODULE: ./src/options/values.ts



function refuse(name, value, wayOut) {
    throw new UsageError(`${option_names_option(name)} is ${JSON.stringify(value)}. ${wayOut}`);
}
/** Cuts an action input at line ends and at commas, apart from those inside a glob's braces or after a backslash. */
function splitList(text) {
    const values = [];
    for (const line of text.split(/[\r\n]+/)) {
        let depth = 0;
        let start = 0;
        for (let at = 0; at < line.length; at++) {
            const char = line[at];
            if (char === '\\')
                at++;
            else if (char === '{')
                depth++;
            else if (char === '}' && depth > 0)
                depth--;
            else if (char === ',' && depth === 0) {
                values.push(line.slice(start, at));
                start = at + 1;
            }
        }
        values.push(line.slice(start));
    }
    return values.map((value) => value.trim()).filter((value) => value !== '');
}
const NUMBER = String.raw `(\d{1,9}(?:\.\d{1,9})?)`;
const TIME = new RegExp(`^(?:${NUMBER}h ?)?(?:${NUMBER}m ?)?(?:${NUMBER}s)?$`, 'i');
/** Seconds from `90`, `90s`, `5m` or `1h30m`. */
function parseTime(name, text) {
    // A bare number counts only alone: `1h30` could mean minutes or seconds.
    const match = TIME.exec(/^[\d.]+$/.test(text) ? `${text}s` : text);
    if (!match || text === '')
        refuse(name, text, 'Give a time such as 90, 90s, 5m or 1h30m.');
    const [, hours = '0', minutes = '0', seconds = '0'] = match;
    return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}
function parsePositiveTime(name, text) {
    const seconds = parseTime(name, text);
    return seconds > 0 ? seconds : refuse(name, text, 'Give a time above zero, such as 5m.');
}
function parseCount(name, text) {
    return /^\d{1,9}$/.test(text) && Number(text) > 0 ? Number(text) : refuse(name, text, 'Give a whole number from 1.');
}
const TOO_MANY = `Use at most ${MAX_SHARDS} shards, which is all that a GitHub matrix holds.`;
function parseShardCount(name, text) {
    const shards = parseCount(name, text);
    return shards <= MAX_SHARDS ? shards : refuse(name, text, TOO_MANY);
}
/** `2` or `2/4`. */
function parseShard(name, text) {
    const match = /^(\d{1,9})(?:\s*\/\s*(\d{1,9}))?$/.exec(text);
    if (!match)
        refuse(name, text, 'Give a whole number such as 2, or a number and the count such as 2/4.');
    const shard = Number(match[1]);
    const of = match[2] === undefined ? undefined : Number(match[2]);
    if (shard === 0 || of === 0)
        refuse(name, text, 'Shards count from 1: add 1 to a 0-based index.');
    if (Math.max(shard, of ?? 0) > MAX_SHARDS)
        refuse(name, text, TOO_MANY);
    if (of !== undefined && shard > of) {
        refuse(name, text, `There is no shard ${shard} of ${of}: use 1 to ${of}, or raise the count.`);
    }
    return { shard, of };
}
function parseSuite(name, text) {
    return text.length <= 200 && !/\p{Cc}/u.test(text)
        ? text
        : refuse(name, text, 'Use one line of up to 200 characters.');
}

;// CONCATENATED MODULE: ./src/options/parse.ts





const DEFAULT_SUITE = 'default';
class Reader {
    raw;
    host;
    constructor(raw, host) {
        this.raw = raw;
        this.host = host;
    }
    list(name) {
        return (this.raw[name] ?? []).map((value) => String(value).trim()).filter((value) => value !== '');
    }
    parsed(name, parse) {
        const spec = OPTIONS[name];
        const text = this.list(name).at(-1) ?? (this.host === 'cli' ? spec.cliDefault : undefined) ?? spec.default;
        return (text === undefined ? undefined : parse(name, text));
    }
    /** A number from the library is taken as it is, since it may be zero or have more digits than anyone would write. */
    time(name, parse) {
        const given = this.raw[name]?.at(-1);
        if (typeof given !== 'number')
            return this.parsed(name, parse);
        return given >= 0 && given < Infinity ? given : refuse(name, String(given), 'Give a time that is not negative.');
    }
    text(name) {
        return this.parsed(name, (_, text) => text);
    }
    choice(name) {
        const choices = OPTIONS[name].choices;
        return this.parsed(name, (_, text) => choices.find((choice) => choice === text.toLowerCase()) ??
            refuse(name, text, `Use one of: ${choices.join(', ')}.`));
    }
}
function parseSplitHeavy(name, text) {
    const word = text.toLowerCase();
    if (word === 'off' || word === 'auto')
        return word;
    return /^\d/.test(text) ? parsePositiveTime(name, text) : refuse(name, text, 'Use off, auto, or a time such as 2m.');
}
/** The runner fills this in, and a runner that cannot is no reason to fail. */
function parseMatrixJob(_, text) {
    const match = /^(\d{1,4})\/(\d{1,4})$/.exec(text);
    return match ? { index: Number(match[1]), total: Number(match[2]) } : undefined;
}
function readSettings(read, countInShard) {
    const shards = read.parsed('shards', parseShardCount);
    if (shards !== undefined && countInShard !== undefined && shards !== countInShard) {
        throw new UsageError(`${option_names_option('shard')} is ${read.text('shard') ?? ''}, but ${option_names_option('shards')} is ${shards}. Give the count only once.`);
    }
    const workers = read.parsed('workers', parseCount);
    return {
        shards: shards ?? countInShard,
        targetTime: read.time('target-time', parsePositiveTime),
        maxItems: read.parsed('max-items', parseCount),
        overhead: read.time('overhead', parseTime),
        workers,
        algorithm: read.choice('algorithm'),
        order: read.choice('order') ?? (workers > 1 ? 'slowest-first' : 'path'),
        seed: read.text('seed'),
        groupBy: read.text('group-by'),
        groupSetup: read.time('group-setup', parseTime),
        alwaysRun: read.list('always-run'),
        splitHeavy: read.time('split-heavy', parseSplitHeavy),
        keepWhole: read.list('keep-whole'),
        // Plans of earlier releases lack it, and must compare as equal.
        queue: read.choice('queue') === 'true' || undefined,
    };
}
function checkTogether({ shard, settings, tests, itemsFile }) {
    if (shard !== undefined && settings.shards !== undefined && shard > settings.shards) {
        throw new UsageError(`${option_names_option('shard')} is ${shard}, but ${option_names_option('shards')} is ${settings.shards}. Make the matrix and shards agree.`);
    }
    if (itemsFile !== undefined && tests.length > 0) {
        throw new UsageError(`${option_names_option('items-file')} is ${JSON.stringify(itemsFile)}, and ${option_names_option('tests')} is set too. Give only one of them.`);
    }
    checkSettings(settings);
}
/** The one parser, for the action's inputs and the CLI's flags alike. */
function parseOptions(raw, host) {
    const read = new Reader(raw, host);
    const place = read.parsed('shard', parseShard);
    const options = {
        mode: read.choice('mode'),
        name: read.parsed('name', parseSuite),
        shard: place?.shard,
        command: read.text('command'),
        rerun: read.choice('rerun'),
        settings: readSettings(read, place?.of),
        tests: read.list('tests'),
        itemsFile: read.text('items-file'),
        workingDirectory: read.text('working-directory'),
        ifNoTests: read.choice('if-no-tests'),
        reports: read.list('reports'),
        timingsFile: read.list('timings-file'),
        store: read.text('store'),
        planFile: read.text('plan-file'),
        runner: read.choice('runner'),
        ownerOptions: {
            owners: read.list('owners'),
            ownership: read.choice('ownership'),
            defaultOwner: read.text('default-owner'),
            requireOwner: read.choice('require-owner') === 'true',
            codeowners: read.text('codeowners'),
        },
        verify: read.choice('verify'),
        leg: read.text('leg'),
        matrixJob: read.parsed('matrix-job', parseMatrixJob),
    };
    checkTogether(options);
    return options;
}

;// CONCATENATED MODULE: ./src/plan/algorithms/hash.ts
/** Spreads the bits of a 32-bit value. Integer arithmetic gives the same result on every platform. */
function scramble(value) {
    let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (bits ^ (bits >>> 16)) >>> 0;
}
/** A 32-bit hash (FNV-1a over UTF-16 code units, then scrambled). Changing it would move users' items. */
function hashText(text) {
    let hash = 0x811c9dc5;
    for (let i = 0; i < text.length; i++)
        hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
    return scramble(hash);
}
/**
 * The 1-based shard of an id, by jump consistent hashing (Lamping and Veach, 2014): it depends on no other id, and
 * one more shard takes an even share from each of the others.
 */
function hashShard(id, shards) {
    let state = hashText(id);
    let shard = 0;
    for (let next = 0; next < shards;) {
        shard = next;
        state = (state + 0x9e3779b9) | 0;
        next = Math.floor(((shard + 1) * 0x1_0000_0000) / (scramble(state) + 1));
    }
    return shard + 1;
}

;// CONCATENATED MODULE: ./src/plan/split-heavy/bundles.ts
// A very short test's time is mostly chance: the clock's resolution, a pause, the test before it. A part of the tests
// that happened to be slowest would end early, and the part with all the others late. So such tests are cut off in
// bundles, each of which is a cross-section of them all and counts as much as any other.

const SHORT_SECONDS = 0.1;
/** Among fewer short sets, chance adds up to too little to matter. */
const FROM = 500;
/** Bundles are small enough to even out many parts. */
const BUNDLES = { most: 512, leastSets: 4 };
/** Multiples of the golden ratio, less their whole part, lie evenly between 0 and 1 however many one takes. */
const GOLDEN = 0.618033988749895;
/** The sets, with the short ones dealt into bundles. Any bundles that follow each other are a cross-section too. */
function bundled(sets) {
    const short = sets.filter(({ seconds }) => seconds <= SHORT_SECONDS).sort((a, b) => b.seconds - a.seconds);
    if (short.length < FROM)
        return sets;
    const count = Math.min(BUNDLES.most, Math.floor(short.length / BUNDLES.leastSets));
    const seconds = numbers_sumOf(short, (set) => set.seconds) / count;
    const bundles = Array.from({ length: count }, (_, place) => ({ turn: (place * GOLDEN) % 1, names: [] }));
    short.forEach(({ names }, dealt) => {
        // Back and forth, as in 1 2 3 3 2 1, so that no bundle always gets the slower ones.
        const place = dealt % (2 * count);
        for (const name of names)
            bundles[Math.min(place, 2 * count - 1 - place)]?.names.push(name);
    });
    return [
        ...sets.filter((set) => set.seconds > SHORT_SECONDS),
        ...bundles.sort((a, b) => a.turn - b.turn).map(({ names }) => ({ names, seconds })),
    ];
}

;// CONCATENATED MODULE: ./src/plan/split-heavy/test-units.ts



/** The runner's sets, less any that a filter could not select exactly: empty, unknown or overlapping ones. */
function selectable(id, tests, unitsOf) {
    const names = [...tests.keys()].sort(compare);
    const sets = (unitsOf?.(id, names) ?? names.map((name) => [name])).map((set) => [...new Set(set)]);
    const uses = new Map();
    for (const name of sets.flat())
        uses.set(name, (uses.get(name) ?? 0) + 1);
    return sets.filter((set) => set.length > 0 && set.every((name) => tests.has(name) && uses.get(name) === 1));
}
/**
 * How an item divides into parts by its tests' times. A cut names its tests as `only`, and `chooseRemainders` later turns
 * one into the remainder. The cut that holds the tests which no filter can select must be that one, and says so
 * with an empty `except`.
 */
function divisionOf(timed, unitsOf) {
    const tests = timed.timing?.tests;
    if (!tests || tests.size < 2)
        return undefined;
    const secondsOf = (name) => tests.get(name) ?? 0;
    const all = [...tests.keys()].sort(compare);
    const total = numbers_sumOf(all, secondsOf);
    if (total === 0)
        return undefined;
    const fixed = Math.max(0, timed.work - total);
    // Tests that run side by side add up to more than their item. Each then costs its share, but never less than itself.
    const share = Math.min(1, timed.work / total);
    const setOf = (names) => ({ names, seconds: numbers_sumOf(names, secondsOf) });
    const unitOf = ({ names, seconds }) => {
        const weight = share * seconds;
        return { weight, seconds: Math.max(weight, Math.min(timed.work, maxOf(names, secondsOf))), size: 0 };
    };
    const sets = selectable(timed.item.id, tests, unitsOf);
    const bundles = bundled(sets.map(setOf));
    const namesOf = new Map(bundles.map((set) => [unitOf(set), set.names]));
    const named = new Set(sets.flat());
    const others = all.filter((name) => !named.has(name));
    const rest = unitOf(setOf(others));
    if (rest.weight > 0)
        namesOf.set(rest, others);
    const units = [...namesOf.keys()].sort((a, b) => b.weight - a.weight);
    if (units.length < 2)
        return undefined;
    // The bound is about what the runner cannot divide, and a bundle is only our choice.
    const slowest = [...sets, others]
        .map((names) => ({ names, ...unitOf(setOf(names)) }))
        .reduce((a, b) => ((b.seconds - a.seconds || b.weight - a.weight) > 0 ? b : a));
    const test = slowest.names.reduce((a, b) => (secondsOf(b) > secondsOf(a) ? b : a), slowest.names[0] ?? '');
    const cut = (chosen) => {
        const work = fixed +
            Math.max(numbers_sumOf(chosen, (unit) => unit.weight), maxOf(chosen, (unit) => unit.seconds));
        const only = chosen.flatMap((unit) => (unit === rest ? [] : (namesOf.get(unit) ?? [])));
        const part = { ...timed, work, only, except: chosen.includes(rest) ? [] : undefined };
        return { items: [part], rank: timed.rank, weight: work };
    };
    const least = { kind: 'test', id: `${timed.item.id}::${test}`, seconds: fixed + slowest.seconds };
    return { fixed, units, least, cut };
}

;// CONCATENATED MODULE: ./src/plan/make-pieces.ts





/** The family of the items that were billed for shared set-up. They go on different shards, in case that time proves to be their own. */
const CARRIERS = {};
function termsOf(workload, settings) {
    const { items, measured, setup } = workload;
    const fixed = settings.overhead + workload.startup + setup;
    const runsAlways = globMatcher(settings.alwaysRun);
    const always = settings.alwaysRun.length > 0 ? items.filter((timed) => runsAlways(timed.item.id)) : [];
    const room = Math.max(1, (settings.maxItems ?? Infinity) - always.length);
    return { settings, timed: measured > 0, fixed, always, room };
}
/** Makes a piece of each group, and of each other item that is not on every shard. */
function piecesOf(items, { settings, always }, units) {
    const { algorithm, splitHeavy } = settings;
    const weightOf = (timed) => algorithm === 'complexity' ? (timed.item.complexity ?? 1) : timed.work;
    const keyOf = groupKeyOf(settings.groupBy);
    const staysWhole = globMatcher(settings.keepWhole);
    const heavyFrom = splitHeavy === 'off' ? Infinity : splitHeavy === 'auto' ? 0 : splitHeavy;
    const everywhere = new Set(always);
    const pieces = [];
    const groups = new Map();
    items.forEach((timed) => {
        if (everywhere.has(timed))
            return;
        const key = keyOf(timed.item);
        if (key !== undefined) {
            append(groups, key, timed);
            return;
        }
        const mayDivide = timed.work > heavyFrom && timed.timing?.tests !== undefined;
        pieces.push({
            items: [timed],
            rank: timed.rank,
            weight: weightOf(timed),
            family: timed.timing?.setup && algorithm !== 'complexity' ? CARRIERS : undefined,
            division: mayDivide ? once(() => (staysWhole(timed.item.id) ? undefined : divisionOf(timed, units))) : undefined,
        });
    });
    if (groups.size === 0)
        return pieces;
    for (const [key, members] of groups)
        pieces.push(groupPiece(key, members, weightOf, settings));
    return pieces.sort((a, b) => a.rank - b.rank);
}
function problemOf(pieces, terms) {
    return {
        ...terms,
        pieces,
        sorted: pieces.toSorted(heaviestFirst),
        size: sizeOf(pieces),
        grouped: pieces.some((piece) => piece.group !== undefined),
        divisible: pieces.some((piece) => piece.division),
    };
}

;// CONCATENATED MODULE: ./src/plan/order.ts


function sortedBy(values, keyOf) {
    if (values.length < 2)
        return values;
    return values
        .map((value) => ({ value, key: keyOf(value) }))
        .sort((a, b) => a.key - b.key || a.value.rank - b.value.rank)
        .map(({ value }) => value);
}
/** What `flatMap` would give, in a fraction of its time. */
function joined(first, pieces, itemsOf) {
    const items = [...first];
    const push = (timed) => items.push(timed);
    pieces.forEach((piece) => {
        itemsOf(piece).forEach(push);
    });
    return items;
}
/** A shard's items in running order: `always-run` items first, and the items of a group next to each other. */
function itemsInOrder(pieces, { settings: { order, seed = '' }, always }) {
    if (order === 'path') {
        const byRank = pieces.toSorted((a, b) => a.rank - b.rank);
        return joined(always, byRank, (piece) => piece.items);
    }
    // A shuffle by hash needs no generator state, so one more item leaves the order of the others alone.
    const shuffled = (text) => hashText(`${seed}\n${text}`);
    const itemKey = (timed) => (order === 'shuffle' ? shuffled(timed.item.id) : -timed.work);
    const pieceKey = ({ group, items: members }) => order === 'shuffle' && group !== undefined ? shuffled(group) : numbers_sumOf(members, itemKey);
    return joined(always, sortedBy(pieces, pieceKey), (piece) => sortedBy(piece.items, itemKey));
}

;// CONCATENATED MODULE: ./src/plan/wall-time.ts



/** Gives each value in turn to the worker that is free first, and returns when the last one ends. */
function shareAmong(workers, values, secondsOf, onStart) {
    const queue = Array.from({ length: Math.min(workers, values.length) }, (_, worker) => ({ worker, freeAt: 0 }));
    for (const value of values) {
        const next = queue.shift() ?? { worker: 0, freeAt: 0 };
        onStart?.(value, next.worker, next.freeAt);
        next.freeAt += secondsOf(value);
        queue.splice(firstWhere(0, queue.length, (at) => next.freeAt < (queue[at]?.freeAt ?? 0)), 0, next);
    }
    return queue.at(-1)?.freeAt ?? 0;
}
/** The wall time of a shard that is started. */
function wallTime(pieces, terms) {
    const { workers, groupSetup } = terms.settings;
    const setup = groupSetup ? groupSetup * pieces.filter((piece) => piece.group !== undefined).length : 0;
    const work = workers > 1
        ? shareAmong(workers, itemsInOrder(pieces, terms), (timed) => timed.work)
        : pieces.reduce((sum, piece) => sum + workOf(piece), numbers_sumOf(terms.always, (timed) => timed.work));
    return terms.fixed + setup + work;
}
function layoutOf(packing, terms) {
    const shards = packing.map((pieces) => ({ pieces, seconds: pieces.length > 0 ? wallTime(pieces, terms) : 0 }));
    return {
        shards,
        slowest: maxOf(shards, (shard) => shard.seconds),
        overflow: terms.room === Infinity ? 0 : maxOf(packing, (pieces) => sizeOf(pieces) - terms.room),
    };
}
/** Whether `a` keeps closer to `max-items` than `b`, or as close and is faster by more than `margin` seconds. */
function beats(a, b, margin = 1e-9) {
    return a.overflow === b.overflow ? a.slowest < b.slowest - margin : a.overflow < b.overflow;
}

;// CONCATENATED MODULE: ./src/plan/shard-count.ts


/** The most shards that a guess may ask for: the first run should not take all of an account's runners. */
const MOST_GUESSED = 16;
/** A shard that gains less than this does not help. */
const NO_GAIN = 1.001;
/** Up to this many pieces, laying out every count is quick. */
const FEW_PIECES = 5000;
function hasTarget({ targetTime, maxItems }) {
    return targetTime !== undefined || maxItems !== undefined;
}
/** Whether the planner can choose the number of shards by itself. */
function choosesCount(settings) {
    return hasTarget(settings) || settings.algorithm === 'owner';
}
function within(layout, seconds = Infinity, overflow = 0) {
    return layout.overflow <= overflow && layout.slowest <= seconds + 1e-9;
}
/** Under these, one more shard often makes the slowest slower, so that no count can be judged by its neighbours. */
function isErratic({ settings: { algorithm }, pieces }) {
    return ['hash', 'round-robin', 'complexity'].includes(algorithm) && pieces.length <= FEW_PIECES;
}
/** The fewest shards, up to `most`, whose layout is within these limits. */
function fewest(problem, packer, most, seconds, overflow) {
    const passes = (count) => within(packer.layout(count), seconds, overflow);
    let first = Math.max(1, Math.ceil(problem.size / (problem.room + overflow)));
    while (first <= most && packer.bound(first).seconds > seconds * (1 + 1e-9) + 1e-9)
        first++;
    // The answer is nearly always the first count that the bound allows, or the next: go on in growing strides.
    let failed = first - 1;
    while (failed < most) {
        let count = Math.min(most, failed + (isErratic(problem) ? 1 : Math.max(1, (failed - first) >> 1)));
        if (!passes(count)) {
            failed = count;
            continue;
        }
        while (count - failed > 1) {
            const middle = (count + failed) >> 1;
            if (passes(middle))
                count = middle;
            else
                failed = middle;
        }
        return count;
    }
    return undefined;
}
/** The fewest shards that meet the limits or, failing that, come as close as `most` shards can. */
function closest(problem, packer, most, seconds = Infinity) {
    const met = fewest(problem, packer, most, seconds, 0);
    if (met !== undefined)
        return met;
    let best = packer.layout(most);
    for (let count = most - 1; count >= 1 && isErratic(problem); count--) {
        if (beats(packer.layout(count), best))
            best = packer.layout(count);
    }
    return fewest(problem, packer, most, Math.max(seconds, best.slowest * NO_GAIN), best.overflow) ?? most;
}
/** The number of shards that `target-time` and `max-items` call for. */
function countForTarget(problem, packer) {
    const { shards, overhead, targetTime: given } = problem.settings;
    // If what was learnt of a shard's start leaves no time for tests, more shards cannot help, and would only be billed.
    const isBeyondReach = given !== undefined && overhead < given && given <= problem.fixed;
    const targetTime = isBeyondReach ? given + problem.fixed - overhead : given;
    const most = Math.min(shards ?? MAX_SHARDS, packer.most);
    if (problem.timed || targetTime === undefined)
        return closest(problem, packer, most, targetTime);
    if (shards !== undefined)
        return most;
    const guess = closest(problem, packer, Math.min(most, MOST_GUESSED), targetTime);
    return Math.max(guess, closest(problem, packer, most));
}

;// CONCATENATED MODULE: ./src/plan/lower-bound.ts



/** The least time that a piece takes when it stays whole. */
function wholeBound({ items, group }, { settings: { workers, groupSetup = 0 } }) {
    const longest = items.reduce((a, b) => (b.work > a.work ? b : a));
    const setup = group === undefined ? 0 : groupSetup;
    const shared = numbers_sumOf(items, (timed) => timed.work) / workers;
    return group !== undefined && shared > longest.work
        ? { kind: 'group', id: groupName(group), seconds: setup + shared }
        : { kind: 'item', id: longest.item.id, seconds: setup + longest.work };
}
/** The slowest thing that cannot be divided. */
function floorOf(problem) {
    const byTime = problem.settings.algorithm !== 'complexity';
    let floor = { kind: 'total', seconds: 0 };
    for (const piece of problem.sorted) {
        if (byTime && piece.weight <= floor.seconds)
            break;
        const bound = piece.division?.()?.least ?? wholeBound(piece, problem);
        if (bound.seconds > floor.seconds)
            floor = bound;
    }
    return floor;
}
/** Gives the time that no plan on a number of shards can beat, and its cause. */
function boundsOf(problem) {
    const { fixed, always, pieces, settings } = problem;
    const { workers, groupSetup = 0 } = settings;
    if (pieces.length + always.length === 0)
        return () => ({ kind: 'total', seconds: 0 });
    const everywhere = numbers_sumOf(always, (timed) => timed.work);
    const setups = groupSetup > 0 ? pieces.filter((piece) => piece.group !== undefined).length : 0;
    const total = numbers_sumOf(pieces, workOf) + setups * groupSetup * workers;
    const own = floorOf(problem);
    // With more workers than one, the always-run items can run beside the slowest piece.
    let floor = { ...own, seconds: fixed + own.seconds + (workers === 1 ? everywhere : 0) };
    const longest = maxOf(always, (timed) => timed.work);
    if (fixed + longest > floor.seconds) {
        floor = { kind: 'item', id: always.find((timed) => timed.work === longest)?.item.id, seconds: fixed + longest };
    }
    return (count) => {
        const seconds = fixed + (everywhere + total / count) / workers;
        return floor.seconds > seconds * (1 + 1e-9) ? floor : { kind: 'total', seconds };
    };
}

;// CONCATENATED MODULE: ./src/plan/algorithms/lanes.ts

function emptyBoard(count, lanesEach, room) {
    const shards = Array.from({ length: count }, () => ({ size: 0, families: new Set() }));
    const lanes = [];
    for (let i = 0; i < lanesEach; i++) {
        for (const shard of shards)
            lanes.push({ index: lanes.length, shard, pieces: [], load: 0 });
    }
    return { count, room, lanes, open: [...lanes] };
}
/** Ties go to the lane with fewer pieces and then to the first, so that equal or zero times give round-robin. */
function lighter(a, b) {
    return (a.load - b.load || a.pieces.length - b.pieces.length || a.index - b.index) < 0;
}
/** Whether a piece may join a lane, after another has left it. */
function admits({ room }, { shard }, piece, leaving) {
    const growth = piece.items.length - (leaving?.items.length ?? 0);
    if (growth > 0 && shard.size + growth > room)
        return false;
    return !piece.family || piece.family === leaving?.family || !shard.families.has(piece.family);
}
/** The lightest lane that admits a piece. Where none has room, the lane that exceeds it least. */
function lightest(board, piece) {
    const { open, lanes, room } = board;
    while (open[0] && open[0].shard.size >= room)
        open.shift();
    if (open[0] && admits(board, open[0], piece))
        return open[0];
    const clash = ({ shard }) => (piece.family && shard.families.has(piece.family) ? 1 : 0);
    const excess = ({ shard }) => Math.max(0, shard.size + piece.items.length - room);
    return lanes.reduce((a, b) => {
        const worse = clash(b) - clash(a) || excess(b) - excess(a);
        return worse < 0 || (worse === 0 && lighter(b, a)) ? b : a;
    });
}
function add(lane, piece) {
    lane.pieces.push(piece);
    lane.load += piece.weight;
    lane.shard.size += piece.items.length;
    if (piece.family)
        lane.shard.families.add(piece.family);
}
function remove(lane, piece) {
    lane.pieces.splice(lane.pieces.indexOf(piece), 1);
    lane.load -= piece.weight;
    lane.shard.size -= piece.items.length;
    if (piece.family)
        lane.shard.families.delete(piece.family);
}
function place({ open }, lane, piece) {
    add(lane, piece);
    if (open[0] === lane)
        open.shift();
    else if (open.includes(lane))
        open.splice(open.indexOf(lane), 1);
    else
        return;
    // The loads are close together, so the lane that has just grown is most often the heaviest.
    const last = open[open.length - 1];
    if (!last || lighter(last, lane))
        open.push(lane);
    else
        open.splice(placeIn(open, lane), 0, lane);
}
/** Where a lane belongs among lanes that are sorted lightest first. */
function placeIn(lanes, lane) {
    return firstWhere(0, lanes.length, (at) => lighter(lane, lanes[at] ?? lane));
}
function packingOf({ count, lanes }) {
    if (lanes.length === count)
        return lanes.map((lane) => lane.pieces);
    const shards = Array.from({ length: count }, () => []);
    for (const lane of lanes)
        for (const piece of lane.pieces)
            shards[lane.index % count]?.push(piece);
    return shards;
}

;// CONCATENATED MODULE: ./src/plan/algorithms/rebalance.ts



/** The search ends after this many steps, never after a time: the plan must not depend on the machine. */
const MOST_STEPS = 100_000;
/** This near to an even share, more moves would gain far less than timings vary. */
const CLOSE_ENOUGH = 1.0005;
/** The move or swap that brings two lanes closest together, if any brings them closer. Pieces are heaviest first. */
function bestExchange(board, heavy, light) {
    const half = (heavy.load - light.load) / 2;
    let best;
    // The margin keeps rounding errors from passing as gains.
    let bestMiss = half - heavy.load * 1e-9;
    const consider = (give, take) => {
        const miss = Math.abs(give.weight - (take?.weight ?? 0) - half);
        if (miss >= bestMiss)
            return;
        const allowed = admits(board, light, give, take) && (!take || admits(board, heavy, take, give));
        if (allowed || heavy.shard === light.shard)
            [best, bestMiss] = [{ give, take }, miss];
    };
    let at = 0;
    for (const give of heavy.pieces) {
        consider(give, undefined);
        // The ideal partner weighs `half` less, and so lies further along for each lighter piece.
        while (at < light.pieces.length && (light.pieces[at]?.weight ?? 0) > give.weight - half)
            at++;
        if (at > 0)
            consider(give, light.pieces[at - 1]);
        if (at < light.pieces.length)
            consider(give, light.pieces[at]);
    }
    return best;
}
function relieve(board, heavy, light) {
    light.pieces.sort(heaviestFirst);
    const exchange = bestExchange(board, heavy, light);
    if (!exchange)
        return false;
    remove(heavy, exchange.give);
    if (exchange.take) {
        remove(light, exchange.take);
        add(heavy, exchange.take);
    }
    add(light, exchange.give);
    return true;
}
/** Relieves the heaviest lane by moves and swaps, for as long as one helps. It never makes that lane heavier. */
function rebalance(board) {
    const lanes = board.lanes.toSorted((a, b) => (lighter(a, b) ? -1 : 1));
    const goal = (CLOSE_ENOUGH * numbers_sumOf(lanes, (lane) => lane.load)) / lanes.length;
    for (let steps = 0; steps < MOST_STEPS;) {
        const heavy = lanes.pop();
        if (!heavy || heavy.load <= goal || heavy.pieces.length < 2)
            return;
        heavy.pieces.sort(heaviestFirst);
        const at = lanes.findIndex((light) => {
            steps += heavy.pieces.length + light.pieces.length + 1;
            return steps < MOST_STEPS && relieve(board, heavy, light);
        });
        if (at < 0)
            return;
        for (const lane of [heavy, ...lanes.splice(at, 1)])
            lanes.splice(placeIn(lanes, lane), 0, lane);
    }
}

;// CONCATENATED MODULE: ./src/plan/split-heavy/choose-remainder.ts


function choose_remainder_isPart(piece) {
    return piece.items[0]?.only !== undefined;
}
/** The part that has to be the remainder, else the one with the most names, which keeps the filters short. */
function naturalRemainder(parts) {
    const names = ({ timed }) => (timed.except ? Infinity : (timed.only?.length ?? 0));
    return parts.reduce((a, b) => (names(b) > names(a) ? b : a));
}
/**
 * `test-files` leaves out `only` parts, and many runners take an empty list for the whole suite. So a shard that has
 * nothing else gets the lightest item that another can spare, or else the remainder of one of its items.
 */
function giveEachAFile(shards, remainders, parts) {
    const isListed = (piece) => !choose_remainder_isPart(piece) || remainders.get(piece.rank)?.piece === piece;
    const canSpare = (shard, piece) => shard.pieces.some((other) => other !== piece && isListed(other));
    const limit = maxOf(shards, (shard) => shard.load) * 1.004;
    const bare = shards.filter((shard) => shard.pieces.length > 0 && !shard.pieces.some(isListed));
    for (let shard = bare.pop(); shard; shard = bare.pop()) {
        let spare;
        for (const from of shards) {
            for (const piece of from.pieces) {
                const lighter = !spare || piece.weight < spare.piece.weight;
                if (lighter && !choose_remainder_isPart(piece) && !shard.pieces.some(sameFamilyAs(piece)) && canSpare(from, piece)) {
                    spare = { from, piece };
                }
            }
        }
        const here = shard;
        const newRemainder = parts.find((part) => {
            const held = part.shard === here ? remainders.get(part.piece.rank) : undefined;
            return held && !held.timed.except && (canSpare(held.shard, held.piece) || (spare && held.shard.load < here.load));
        });
        const held = newRemainder && remainders.get(newRemainder.piece.rank);
        if (newRemainder && held && (!spare || shard.load + spare.piece.weight > limit)) {
            remainders.set(newRemainder.piece.rank, newRemainder);
            if (!held.shard.pieces.some(isListed))
                bare.push(held.shard);
        }
        else if (spare) {
            spare.from.pieces.splice(spare.from.pieces.indexOf(spare.piece), 1);
            spare.from.load -= spare.piece.weight;
            shard.pieces.push(spare.piece);
            shard.load += spare.piece.weight;
        }
    }
}
function sameFamilyAs({ family }) {
    return (other) => family !== undefined && other.family === family;
}
/**
 * Turns one part of each split item into its remainder: the part that runs whatever the others do not name.
 *
 * Say big.py was cut into [t1] on shard 1 and [t2, t3] on shard 2. The part with the most names becomes the remainder,
 * so shard 1 gets `only: [t1]` and shard 2 `except: [t1]`, where a test that is added later will run. If shard 1 then
 * has nothing but an `only` part, `giveEachAFile` mends that.
 */
function chooseRemainders(packing) {
    const shards = packing.map((pieces) => ({ pieces: [...pieces], load: numbers_sumOf(pieces, (p) => p.weight) }));
    const parts = shards.flatMap((shard) => shard.pieces.filter(choose_remainder_isPart).flatMap((piece) => piece.items.map((timed) => ({ shard, piece, timed }))));
    if (parts.length === 0)
        return packing;
    const byItem = new Map();
    for (const part of parts)
        append(byItem, part.piece.rank, part);
    const remainders = new Map([...byItem].map(([rank, own]) => [rank, naturalRemainder(own)]));
    giveEachAFile(shards, remainders, parts);
    for (const [rank, { shard, piece, timed }] of remainders) {
        const except = (byItem.get(rank) ?? []).flatMap((part) => (part.piece === piece ? [] : (part.timed.only ?? [])));
        shard.pieces[shard.pieces.indexOf(piece)] = { ...piece, items: [{ ...timed, only: undefined, except }] };
    }
    return shards.map((shard) => shard.pieces);
}

;// CONCATENATED MODULE: ./src/plan/algorithms/longest-first.ts



/** Beyond this many workers in all, a lane for each costs more time than it can gain. */
const MOST_LANES = 4096;
/** How many lanes a shard gets when each worker is packed by itself. With groups it gets one, since a group's items spread over workers. */
function workerLanes({ settings: { workers }, grouped }, count) {
    return grouped || count * workers > MOST_LANES ? 1 : workers;
}
/** Each piece in turn onto the lightest lane, then moves and swaps. */
function greedy(pieces, count, lanes, room) {
    const board = emptyBoard(count, lanes, room);
    pieces.forEach((piece) => {
        place(board, lightest(board, piece), piece);
    });
    rebalance(board);
    return packingOf(board);
}
/** Evens out the number of items, for groups that fit under `max-items` in few ways. */
function byCount({ pieces }, count) {
    const original = new Map(pieces.map((piece) => [{ ...piece, weight: piece.items.length }, piece]));
    const counted = [...original.keys()].sort((a, b) => b.weight - a.weight);
    return greedy(counted, count, 1, Infinity).map((shard) => shard.flatMap((piece) => original.get(piece) ?? []));
}
/** The most items that a packer puts on one shard: `max-items`, or an even share where the shards are too few. */
function roomOn({ room, size }, count) {
    return Math.max(room, Math.ceil(size / count));
}
/** Packs whole pieces, longest first. */
function longestFirst(problem, count) {
    const room = roomOn(problem, count);
    let best = layoutOf(greedy(problem.sorted, count, 1, room), problem);
    const consider = (packing) => {
        const layout = layoutOf(packing, problem);
        if (beats(layout, best))
            best = layout;
    };
    // Equal sums can hide a shard whose long items leave workers idle. `complexity` must not look at times.
    const lanes = workerLanes(problem, count);
    if (lanes > 1 && problem.timed && problem.settings.algorithm !== 'complexity') {
        consider(greedy(problem.sorted, count, lanes, room));
    }
    if (best.overflow > 0 && problem.grouped) {
        const counted = layoutOf(byCount(problem, count), problem);
        if (counted.overflow < best.overflow)
            best = counted;
    }
    return best;
}

;// CONCATENATED MODULE: ./src/plan/split-heavy/cut-to-fit.ts


/** A gap of this share of the limit is not worth more names in a filter. */
const SLACK = 0.004;
/** A piece below this share of the limit is not worth cutting. */
const SMALL = 0.02;
/** Lets a sum that equals the limit fit, whichever way it was rounded. */
const ROUNDING = 1 + 1e-9;
/** Takes the heaviest units that fit. The light ones, and so most names, stay for the remainder. */
function take(units, space, slots, slack) {
    const taken = [];
    const left = [];
    let [gap, free] = [space, slots];
    for (const unit of units) {
        const worthIt = unit.size > 0 || (unit.weight > 0 && gap > slack);
        if (worthIt && unit.weight <= gap && unit.seconds <= space && unit.size <= free) {
            taken.push(unit);
            gap -= unit.weight;
            free -= unit.size;
        }
        else
            left.push(unit);
    }
    return [taken, left];
}
/** The most that an empty lane takes of a piece. However many workers a shard has, an item runs on one. */
function mostOf({ attempt, capacity }, piece) {
    return (piece.group === undefined ? attempt.limit : capacity) * ROUNDING;
}
function spaceOn(state, lane, piece) {
    return Math.min(mostOf(state, piece), state.capacity * ROUNDING - lane.load);
}
function fits(state, lane, piece) {
    return piece.weight <= spaceOn(state, lane, piece) && lane.shard.size + piece.items.length <= state.board.room;
}
/** Cuts off what a lane has space for, if anything, and queues the rest. */
function cutOff(state, lane, { whole, piece, units, cuts }) {
    const { board, queue, attempt } = state;
    const division = whole.division?.();
    if (!division)
        return undefined;
    const all = units ?? division.units;
    const space = spaceOn(state, lane, piece) - division.fixed;
    let [taken, left] = take(all, space, board.room - lane.shard.size, attempt.limit * SLACK);
    // A unit that is over the limit on any lane is placed alone, so that it makes that lane as little over as it can.
    if (taken.length === 0 && piece.weight > mostOf(state, piece))
        [taken, left] = [all.slice(0, 1), all.slice(1)];
    if (taken.length === 0 || left.length === 0)
        return undefined;
    const rest = { ...division.cut(left), family: whole };
    const turn = queue.findLastIndex((other) => other.piece.weight < rest.weight && !attempt.urgent.has(other.whole));
    queue.splice(turn + 1, 0, { whole, piece: rest, units: left, cuts: cuts + 1 });
    return { ...division.cut(taken), family: whole };
}
/** A shard needs more than `only` parts (see choose-remainder.ts), so the lightest item joins before a part uses up the space. */
function addWholeItem({ board, queue, capacity }, lane, { whole, units }) {
    if (!units || whole.group !== undefined || lane.shard.size > 0 || board.room < 2)
        return;
    const turn = queue.findIndex((other) => other.cuts === 0);
    const companion = queue[turn]?.piece;
    const needed = (whole.division?.()?.fixed ?? 0) + (units[0]?.seconds ?? 0);
    if (!companion || companion.weight + needed > capacity)
        return;
    queue.splice(turn, 1);
    place(board, lane, companion);
}
/** Packs longest first up to a limit. A piece that does not fit is cut to fill the lightest lane; its rest waits again. */
function cutToFit(problem, count, attempt) {
    const { limit, urgent } = attempt;
    const lanes = workerLanes(problem, count);
    const board = emptyBoard(count, lanes, roomOn(problem, count));
    const turns = [...urgent, ...problem.sorted.filter((piece) => !urgent.has(piece))];
    const queue = turns.map((piece) => ({ whole: piece, piece, cuts: 0 })).reverse();
    const state = { board, queue, attempt, capacity: (limit * problem.settings.workers) / lanes };
    const misfits = [];
    let spareCuts = 0;
    for (let next = queue.pop(); next; next = queue.pop()) {
        const { whole, piece, cuts } = next;
        const spills = whole.division && piece.items.length > 1;
        // A group that can spill needs room for just one of its items.
        let lane = lightest(board, spills ? { ...piece, items: piece.items.slice(0, 1) } : piece);
        addWholeItem(state, lane, next);
        let cut;
        if (!fits(state, lane, piece)) {
            const tooBig = piece.weight > mostOf(state, piece) || piece.items.length > board.room;
            const spare = spareCuts < attempt.spareCuts && (spills || piece.weight > limit * SMALL);
            // The rest needs a shard of its own.
            if (cuts < count - 1 && (tooBig || spare))
                cut = cutOff(state, lane, next);
            if (!cut)
                lane = lightest(board, piece);
            else if (!tooBig)
                spareCuts++;
        }
        if (!fits(state, lane, cut ?? piece))
            misfits.push(whole);
        place(board, lane, cut ?? piece);
    }
    return { board, spareCuts, misfits };
}

;// CONCATENATED MODULE: ./src/plan/split-heavy/pack-by-test.ts




/** Units times lanes. Past this the units are fine enough for `cutToFit`, and each would cost a look at every lane. */
const pack_by_test_MOST_STEPS = 200_000;
/**
 * Packs the units of some pieces longest first, as if each were a piece. That makes more parts than `cutToFit` does, but
 * packs better where a shard holds only a few tests. Gives nothing if there are too many units.
 */
function packByTest(problem, count, chosen) {
    const board = emptyBoard(count, workerLanes(problem, count), Infinity);
    const turns = problem.sorted.flatMap((piece) => {
        const division = chosen.has(piece) ? piece.division?.() : undefined;
        if (!division)
            return [{ piece, weight: piece.weight }];
        return division.units.map((unit) => ({ piece, unit, weight: division.fixed + unit.weight }));
    });
    if (turns.length * board.lanes.length > pack_by_test_MOST_STEPS)
        return undefined;
    const held = new Map([...chosen].map((piece) => [piece, new Map()]));
    for (const { piece, unit, weight } of turns.sort((a, b) => b.weight - a.weight)) {
        const lanes = unit && held.get(piece);
        if (!lanes) {
            add(board.lanes.reduce((a, b) => (lighter(b, a) ? b : a)), piece);
            continue;
        }
        const costOn = (lane) => {
            if (lanes.has(lane))
                return unit.weight;
            return lane.shard.families.has(piece) ? Infinity : weight;
        };
        // A test that takes no time is no reason for another part.
        const choice = unit.weight === 0 && lanes.size > 0 ? [...lanes.keys()] : board.lanes;
        const lane = choice.reduce((a, b) => (b.load + costOn(b) < a.load + costOn(a) ? b : a));
        lane.load += costOn(lane);
        lane.shard.families.add(piece);
        append(lanes, lane, unit);
    }
    for (const [piece, lanes] of held) {
        for (const [lane, units] of lanes) {
            lane.shard.families.delete(piece);
            const cut = lanes.size > 1 ? piece.division?.()?.cut(units) : undefined;
            add(lane, cut ? { ...cut, family: piece } : piece);
        }
    }
    for (const lane of board.lanes)
        lane.load = numbers_sumOf(lane.pieces, (piece) => piece.weight);
    return board;
}

;// CONCATENATED MODULE: ./src/plan/split-heavy/search.ts







/** Nothing is cut for a gain below this share of a shard's work. */
const WORTH_CUTTING = 0.02;
/** The first limit tried lies this far above the bound. */
const HEADROOM = 0.01;
/** Layouts this close together count as equally fast, and the one with fewer cuts wins. */
const TIE = 0.005;
/** How hard to search. A large suite has enough small items to even out any filling, and each one costs more. */
const EFFORT = { small: { halvings: 7, retries: 3 }, large: { halvings: 3, retries: 0 }, largeFrom: 2000 };
const MOST_PACKED_BY_TEST = 64;
/** Whether `a` is better than `b` by a share of a shard's work. Any gain counts that meets the target: it may save a shard. */
function gains({ problem, bound, base }, a, b, share) {
    const meets = (layout) => layout.slowest <= (problem.settings.targetTime ?? Infinity) + 1e-9;
    return meets(a) === meets(b) || a.overflow !== b.overflow ? beats(a, b, share * (bound - base)) : meets(a);
}
function worthImproving(search, layout) {
    return gains(search, { shards: [], slowest: search.bound, overflow: 0 }, layout, WORTH_CUTTING);
}
function finish({ problem }, board) {
    rebalance(board);
    return layoutOf(chooseRemainders(packingOf(board)), problem);
}
function run(search, attempt) {
    const { board, spareCuts, misfits } = cutToFit(search.problem, search.count, attempt);
    return { attempt: { ...attempt, spareCuts }, layout: finish(search, board), misfits };
}
/** Looks for the lowest limit that `cutToFit` can keep, and gives all that it tried. */
function fillings(search) {
    const { problem, whole, bound, base } = search;
    const { halvings, retries } = problem.pieces.length < EFFORT.largeFrom ? EFFORT.small : EFFORT.large;
    const outcomes = [];
    const keeps = (limit) => {
        let urgent = new Set();
        for (let retry = 0; retry <= retries; retry++) {
            const outcome = run(search, { limit, spareCuts: Infinity, urgent });
            outcomes.push(outcome);
            const { overflow, slowest } = outcome.layout;
            if (overflow <= whole.overflow && slowest <= base + limit * (1 + TIE))
                return true;
            if (outcome.misfits.every((piece) => urgent.has(piece)))
                break;
            urgent = new Set([...outcome.misfits, ...urgent]);
        }
        return false;
    };
    const target = (problem.settings.targetTime ?? Infinity) - base;
    let low = Math.min((bound - base) * (1 + HEADROOM), bound - base <= target ? target : Infinity);
    if (keeps(low))
        return outcomes;
    let high = Math.min(whole.slowest, ...outcomes.map(({ layout }) => layout.slowest)) - base;
    if (low < target && target < high && keeps(target))
        high = target;
    for (let i = 0; i < halvings && high - low > TIE * low; i++) {
        const middle = (low + high) / 2;
        if (keeps(middle))
            high = middle;
        else
            low = middle;
    }
    return outcomes;
}
/** The best that `cutToFit` can do, with the fewest cuts that do it. */
function bestFilling(search) {
    const outcomes = fillings(search);
    const best = outcomes.reduce((a, b) => (gains(search, b.layout, a.layout, 1e-9) ? b : a));
    for (let cuts = 0; cuts < best.attempt.spareCuts; cuts += 1 + (cuts >> 1)) {
        outcomes.push(run(search, { ...best.attempt, spareCuts: cuts }));
    }
    const piecesIn = ({ shards }) => numbers_sumOf(shards, (shard) => shard.pieces.length);
    return outcomes
        .map((outcome) => outcome.layout)
        .filter((layout) => !gains(search, best.layout, layout, TIE))
        .reduce((a, b) => (piecesIn(b) < piecesIn(a) ? b : a), best.layout);
}
/** Improves on a layout of whole pieces by cutting items into parts and letting groups spill, where that pays. */
function splitHeavy(problem, count, whole, bound) {
    const base = problem.fixed + numbers_sumOf(problem.always, (timed) => timed.work) / problem.settings.workers;
    const search = { problem, count, whole, bound, base };
    if (!worthImproving(search, whole))
        return whole;
    const filled = bestFilling(search);
    let best = gains(search, filled, whole, WORTH_CUTTING) ? filled : whole;
    const heaviest = problem.sorted.filter((piece) => piece.division).slice(0, MOST_PACKED_BY_TEST);
    for (let some = 1; some < 2 * heaviest.length && worthImproving(search, best); some *= 2) {
        const board = packByTest(problem, count, new Set(heaviest.slice(0, some)));
        if (!board)
            break;
        const layout = finish(search, board);
        if (gains(search, layout, best, WORTH_CUTTING))
            best = layout;
    }
    return best;
}

;// CONCATENATED MODULE: ./src/plan/algorithms/contiguous.ts

/** Sums over any range of the values, from `start` up to but not including `end`. */
function rangeSums(values) {
    const sums = [0];
    let sum = 0;
    for (const value of values)
        sums.push((sum += value));
    return (start, end) => (sums[end] ?? 0) - (sums[start] ?? 0);
}
/** Cuts the pieces, in path order, where the heaviest shard is least. The result is exact. */
function contiguous({ pieces, room, size }, count) {
    const end = pieces.length;
    const used = Math.min(count, end);
    const weightOf = rangeSums(pieces.map((piece) => piece.weight));
    const sizeOf = rangeSums(pieces.map((piece) => piece.items.length));
    /** Fills the shards from the last one back. Entry n is the earliest start from which shards n and up take the rest. */
    const earliestStarts = (limit, most) => {
        const starts = [end];
        for (let stop = end; starts.length <= used; starts.push(stop)) {
            const to = stop;
            stop = firstWhere(0, to, (start) => weightOf(start, to) <= limit && sizeOf(start, to) <= most);
        }
        return starts.reverse();
    };
    const fits = (limit, most) => earliestStarts(limit, most)[0] === 0;
    const most = room >= size ? size : firstWhere(room, size, (items) => fits(Infinity, items));
    // Halving ends at two neighbouring floating-point numbers, the higher of which is the least limit that fits.
    let low = maxOf([...pieces.keys()], (i) => weightOf(i, i + 1));
    let limit = fits(low, most) ? low : weightOf(0, end);
    for (let middle = (low + limit) / 2; low < middle && middle < limit; middle = (low + limit) / 2) {
        if (fits(middle, most))
            limit = middle;
        else
            low = middle;
    }
    // Many cuts keep within the limit. Take those nearest to even shares, and leave a piece for every later shard.
    const starts = earliestStarts(limit, most);
    let next = 0;
    return Array.from({ length: count }, (_, shard) => {
        if (shard >= used)
            return [];
        const start = next;
        const left = used - shard;
        const over = (stop) => weightOf(start, stop) > limit || sizeOf(start, stop) > most;
        const latest = firstWhere(start + 1, end - left + 1, (stop) => over(stop + 1));
        const earliest = Math.max(start + 1, starts[shard + 1] ?? end);
        const measure = weightOf(start, end) > 0 ? weightOf : sizeOf;
        const share = measure(start, end) / left;
        next = firstWhere(earliest, latest, (stop) => measure(start, stop) + measure(stop, stop + 1) / 2 > share);
        return pieces.slice(start, next);
    });
}

;// CONCATENATED MODULE: ./src/plan/algorithms/index.ts







function deal(pieces, count, shardOf) {
    const shards = Array.from({ length: count }, () => []);
    pieces.forEach((piece, index) => shards[shardOf(piece, index)]?.push(piece));
    return shards;
}
function layOut(problem, count, bound) {
    const { pieces, settings } = problem;
    switch (settings.algorithm) {
        case 'round-robin':
            return layoutOf(deal(pieces, count, (_, index) => index % count), problem);
        case 'hash':
            return layoutOf(deal(pieces, count, ({ group, items }) => hashShard(group ?? items[0]?.item.id ?? '', count) - 1), problem);
        case 'contiguous':
            return layoutOf(contiguous(problem, count), problem);
        case 'complexity':
        case 'duration':
        case 'owner': {
            const whole = longestFirst(problem, count);
            return problem.divisible && count > 1 ? splitHeavy(problem, count, whole, bound.seconds) : whole;
        }
    }
}
function packerOf(problem) {
    const bound = boundsOf(problem);
    const layouts = new Map();
    const unlimited = problem.divisible || problem.settings.algorithm === 'hash';
    return {
        layout: (count) => {
            const layout = layouts.get(count) ?? layOut(problem, count, bound(count));
            // A scan over every count of a large suite would otherwise hold hundreds of layouts.
            if (layouts.size * problem.pieces.length > 2_000_000)
                layouts.clear();
            layouts.set(count, layout);
            return layout;
        },
        bound,
        least: 1,
        most: unlimited ? MAX_SHARDS : Math.max(1, Math.min(MAX_SHARDS, problem.pieces.length)),
    };
}

;// CONCATENATED MODULE: ./src/plan/algorithms/by-owner.ts










/** With more pieces than this for each shard, a packing is as good as its bound and need not be made to be judged. */
const FINE_GRAINED = 20;
function teamOfPiece({ items, group = '' }) {
    const teams = [...new Set(items.map((timed) => teamOf(timed.item)))];
    if (teams.length > 1) {
        throw new UsageError(`${option_names_option('group-by')} keeps "${groupName(group)}" on one shard, but ${option_names_option('algorithm')} owner keeps its teams apart ` +
            `(${listSome(teams)}). Give the group one owner, or change one of the two inputs.`);
    }
    return teams[0] ?? '';
}
function hasEmptyShard({ shards }) {
    return shards.some((shard) => shard.pieces.length === 0);
}
/** How much a team needs another shard: first to keep `max-items`, then to be faster, last just to use it. */
function needOf({ problem, packer }, count) {
    // Past one shard for each piece, only cutting can use another, and that may not pay.
    const wasted = count >= problem.pieces.length && (count >= packer.most || hasEmptyShard(packer.layout(count + 1)));
    if (wasted)
        return [0, 0, problem.pieces.length / count];
    const fine = problem.pieces.length > FINE_GRAINED * count;
    const seconds = fine ? packer.bound(count).seconds : packer.layout(count).slowest;
    const canGain = seconds > packer.bound(packer.most).seconds * 1.001;
    return [Math.max(0, Math.ceil(problem.size / count) - problem.room), canGain ? seconds : 0, problem.size / count];
}
/** Gives each team one shard, and then each further shard to the team that needs it most. */
function share(teams, total, mostOf) {
    if (numbers_sumOf(teams, mostOf) <= total)
        return new Map(teams.map((team) => [team, mostOf(team)]));
    const claims = teams.map((team) => ({ team, count: 1, need: needOf(team, 1) }));
    const needier = (a, b) => (a.map((value, i) => value - (b[i] ?? 0)).find((difference) => difference !== 0) ?? 0) > 0;
    for (let left = total - teams.length; left > 0; left--) {
        const claim = claims
            .filter(({ team, count }) => count < mostOf(team))
            .reduce((a, b) => (needier(b.need, a.need) ? b : a));
        claim.need = needOf(claim.team, ++claim.count);
    }
    return new Map(claims.map(({ team, count }) => [team, count]));
}
/** A packer under which no shard mixes teams, and the number of shards that the settings call for. */
function packByOwner(pieces, terms) {
    const { settings } = terms;
    const byLabel = new Map();
    for (const piece of pieces)
        append(byLabel, teamOfPiece(piece), piece);
    const allowed = settings.shards ?? MAX_SHARDS;
    if (byLabel.size > allowed) {
        const way = settings.shards !== undefined && byLabel.size <= MAX_SHARDS
            ? `Raise or remove ${option_names_option('shards')}`
            : `Set ${option_names_option('owners')}`;
        throw new UsageError(`algorithm owner needs a shard for each of ${text_count(byLabel.size, 'team')}, but at most ${allowed} ` +
            `${allowed === 1 ? 'is' : 'are'} allowed. ${way}, or use ${option_names_option('group-by')} owner, which lets teams share a shard.`);
    }
    const teams = [...byLabel]
        .sort(([a], [b]) => compare(a, b))
        .map(([label, own]) => {
        const problem = problemOf(own, terms);
        const packer = packerOf(problem);
        return { label, problem, packer, wanted: hasTarget(settings) ? countForTarget(problem, packer) : packer.most };
    });
    const wanted = numbers_sumOf(teams, (team) => team.wanted);
    const shares = (count) => [
        ...share(teams, count, (team) => (count <= wanted ? team.wanted : team.packer.most)),
    ];
    const packer = {
        layout: (count) => {
            const layouts = shares(count).map(([team, own]) => ({ label: team.label, ...team.packer.layout(own) }));
            return {
                shards: layouts.flatMap(({ label, shards }) => shards.map((shard) => ({ ...shard, label }))),
                slowest: maxOf(layouts, (layout) => layout.slowest),
                overflow: maxOf(layouts, (layout) => layout.overflow),
            };
        },
        bound: (count) => shares(count)
            .map(([team, own]) => team.packer.bound(own))
            .reduce((a, b) => (b.seconds > a.seconds ? b : a)),
        least: teams.length,
        most: Math.min(MAX_SHARDS, numbers_sumOf(teams, (team) => team.packer.most)),
    };
    return { packer, count: hasTarget(settings) ? Math.min(wanted, allowed) : (settings.shards ?? teams.length) };
}

;// CONCATENATED MODULE: ./src/plan/assign.ts





/** Chooses the number of shards, and lays the work out on them. */
function assign_assign(workload, settings, units) {
    const terms = termsOf(workload, settings);
    const pieces = piecesOf(workload.items, terms, units);
    if (settings.algorithm === 'owner' && pieces.length > 0) {
        const { packer, count } = packByOwner(pieces, terms);
        return { terms, packer, count, layout: packer.layout(count) };
    }
    const problem = problemOf(pieces, terms);
    const packer = packerOf(problem);
    const count = hasTarget(settings) ? countForTarget(problem, packer) : (settings.shards ?? 1);
    if (pieces.length > 0 || terms.always.length === 0)
        return { terms, packer, count, layout: packer.layout(count) };
    // `always-run` items join shards that have other work. With no other work they still have to run once.
    const seconds = wallTime([], terms);
    const shards = [{ pieces: [{ items: [], rank: 0, weight: 0 }], seconds }];
    const layout = { shards, slowest: seconds, overflow: 0 };
    return { terms, packer: { ...packer, layout: () => layout, most: 1 }, count, layout };
}

;// CONCATENATED MODULE: ./src/plan/batches.ts
// Cuts a plan's pieces into the batches of a queue: large ones first, so that small ones are left to even out the end.



/** A listing and a claim, at about 200 ms each. */
const CLAIM_SECONDS = 0.4;
/** Each round's batches are this much of the size of those before. */
const SHRINK = 0.6;
/** A shard that turns out three times slower is then through its first batch about when the others have done the rest. */
const MOST_AT_FIRST = 0.4;
const ROUNDS = { least: 4, most: 7 };
/** The share of a shard's time that further rounds may spend on claims and starts. */
const MOST_COST = 0.03;
/** With fewer starts than this a queue evens out little, and above this share of a shard's time they cost more than it gains. */
const RESTARTS = { rounds: 3, mostCost: 0.15 };
/** How many batches a shard should get, if it has `seconds` of work and each batch costs `startup` beyond its claim. */
function roundsFor(seconds, startup = 0) {
    const affordable = 1 + Math.floor((MOST_COST * seconds) / (CLAIM_SECONDS + startup));
    return Math.min(ROUNDS.most, Math.max(startup > 0 ? RESTARTS.rounds : ROUNDS.least, affordable));
}
function losesByRestarts(seconds, startup) {
    return (RESTARTS.rounds - 1) * startup > RESTARTS.mostCost * seconds;
}
/** The share of the remaining work that a round takes. With 3 rounds left it is 1 / (1 + 0.6 + 0.36), or 51%. */
function shareOfRest(roundsLeft) {
    return (1 - SHRINK) / (1 - SHRINK ** roundsLeft);
}
/** One shard's pieces in shrinking slices. */
function slicesOf(pieces, rounds) {
    const slices = [];
    let [rest, space] = [numbers_sumOf(pieces, ({ weight }) => weight), -1];
    for (const piece of pieces) {
        // The first slice stays within its size, and a later one comes as near to it as it can.
        if ((slices.length === 1 ? piece.weight : piece.weight / 2) > space && slices.length < rounds) {
            space = rest * Math.min(slices.length === 0 ? MOST_AT_FIRST : 1, shareOfRest(rounds - slices.length));
            slices.push([]);
        }
        slices.at(-1)?.push(piece);
        space -= piece.weight;
        rest -= piece.weight;
    }
    return slices;
}
/**
 * The pieces of each batch, in no order. They are slices of the fixed plan's shards, so that a queue in which all goes
 * as expected ends as evenly as that plan would.
 */
function batchesOf(shards, rounds, { algorithm }) {
    // Each shard also claims a seat. Both kinds of claim together stay within half of what GitHub lists.
    const most = Math.min(rounds, Math.floor(MAX_BATCHES / shards.length) - 1);
    const order = algorithm === 'contiguous' ? (a, b) => a.rank - b.rank : heaviestFirst;
    return shards.flatMap((pieces) => slicesOf(pieces.toSorted(order), most));
}

;// CONCATENATED MODULE: ./src/plan/estimate.ts


/** What an item is taken to cost while nothing at all has been measured. */
const GUESSED_SECONDS = 10;
/** The share of a typical item's time that does not grow with its size. */
const FIXED_SHARE = 0.25;
/** A folder's parent counts as this many typical items of evidence, so that one odd neighbour does not decide. */
const PARENT_WEIGHT = 2;
/** No estimate exceeds the slowest measured item by more than this factor: a huge file is more often data than work. */
const MOST_OVER_SLOWEST = 2;
/** Seconds for each unit of bulk in a folder, pulled toward those of the folders above it. */
function rateOf({ parent, seconds, bulk }) {
    return parent ? (seconds + PARENT_WEIGHT * rateOf(parent)) / (bulk + PARENT_WEIGHT) : seconds / bulk;
}
/** Finds an item's place in a tree of folders, which it grows. The file of a test id counts as a folder. */
function folderTree() {
    const root = { seconds: 0, bulk: 0 };
    const folders = new Map([['.', root]]);
    const folderAt = (path, depth) => {
        let folder = folders.get(path);
        if (!folder) {
            // An id need not be a path, and may have any number of slashes.
            const parent = depth < 32 ? folderAt(directoryOf(path), depth + 1) : root;
            folders.set(path, (folder = { parent, seconds: 0, bulk: 0 }));
        }
        return folder;
    };
    return (id) => {
        const file = fileOf(id);
        return folderAt(file === id ? directoryOf(id) : file, 0);
    };
}
/** Estimates an item that has no timing: its size, at the seconds for each byte of the measured items near it. */
function estimateFromNeighbours(measured) {
    const sizes = measured.filter(({ item }) => item.size !== undefined);
    const typicalSize = meanOf(sizes, ({ item }) => item.size ?? 0);
    const bulkOf = ({ size }) => size === undefined || typicalSize === 0 ? 1 : FIXED_SHARE + ((1 - FIXED_SHARE) * size) / typicalSize;
    const folderOf = folderTree();
    for (const { item, work } of measured) {
        const bulk = bulkOf(item);
        for (let folder = folderOf(item.id); folder; folder = folder.parent) {
            folder.seconds += work;
            folder.bulk += bulk;
        }
    }
    const most = MOST_OVER_SLOWEST * maxOf(measured, ({ work }) => work);
    return (item) => numbers_tidy(Math.min(most, bulkOf(item) * rateOf(folderOf(item.id))));
}
/** With no timings all items count alike, unless they have static scores: size alone predicts no better than that. */
function estimateBlind(items) {
    const typical = meanOf(items, ({ complexity }) => complexity ?? 1);
    return ({ complexity = 1 }) => (typical > 0 ? numbers_tidy((GUESSED_SECONDS * complexity) / typical) : GUESSED_SECONDS);
}

;// CONCATENATED MODULE: ./src/plan/facts.ts










function busy({ shards }) {
    return shards.filter((shard) => shard.pieces.length > 0);
}
/** With this many items, and this many on each shard, a packing that meets its bound is taken to do so on other counts. */
const facts_FINE_GRAINED = { items: 2000, each: 20, excess: 1.01 };
/** The time of each started shard on another count. Packing a large suite four more times would only confirm the bound. */
function secondsOn(other, { packer, count, layout, terms }, items) {
    const { algorithm, groupBy, maxItems } = terms.settings;
    const excess = layout.slowest / packer.bound(count).seconds;
    const plain = algorithm === 'duration' && groupBy === undefined && maxItems === undefined;
    const fine = items >= facts_FINE_GRAINED.items && items >= facts_FINE_GRAINED.each * count && excess <= facts_FINE_GRAINED.excess;
    const bound = packer.bound(other);
    if (plain && fine && bound.kind === 'total')
        return new Array(other).fill(bound.seconds * excess);
    return busy(packer.layout(other)).map((shard) => shard.seconds);
}
/** This count, its neighbours, half of it and twice it. */
function alternativesOf(solution, items) {
    const { packer, count, layout, terms } = solution;
    const used = terms.settings.algorithm === 'hash' ? count : busy(layout).length;
    const own = hasTarget(terms.settings) ? used : count;
    const times = new Map([[own, busy(layout).map((shard) => shard.seconds)]]);
    for (const wish of [Math.ceil(used / 2), used - 1, used + 1, used * 2]) {
        const other = Math.max(packer.least, Math.min(packer.most, wish));
        if (other !== used && !times.has(other))
            times.set(other, secondsOn(other, solution, items));
    }
    return [...times]
        .sort(([a], [b]) => a - b)
        .map(([shards, seconds]) => ({
        shards,
        seconds: numbers_tidy(maxOf(seconds, (time) => time)),
        // GitHub bills each job in whole minutes.
        billedMinutes: numbers_sumOf(seconds, (time) => Math.max(1, Math.ceil(numbers_tidy(time) / 60))),
    }));
}
function secondsIfSplit(workload, { terms, layout }, bound, units) {
    const { settings } = terms;
    if (settings.splitHeavy !== 'off' || bound.kind !== 'item' || whyNoSplitting(settings) !== undefined)
        return undefined;
    if (!workload.items.find((timed) => timed.item.id === bound.id)?.timing?.tests)
        return undefined;
    const { slowest } = assign_assign(workload, { ...settings, splitHeavy: 'auto' }, units).layout;
    return slowest < layout.slowest ? numbers_tidy(slowest) : undefined;
}
function whyTooSlow({ terms, count }, bound, targetTime) {
    const { fixed, settings } = terms;
    if (fixed >= targetTime)
        return `each shard takes ${formatSeconds(fixed)} before its first test`;
    if (bound.kind !== 'total' && bound.seconds > targetTime) {
        return `a shard with the ${bound.kind} ${bound.id ?? ''} takes at least ${formatSeconds(bound.seconds)}`;
    }
    const most = settings.shards ?? MAX_SHARDS;
    if (count >= most || bound.seconds > targetTime)
        return `the work is too much for ${text_count(most, 'shard')}`;
    return `no number of shards up to ${most} divides the items finely enough under algorithm ${settings.algorithm}`;
}
function startupNote(workload, settings) {
    const fact = `By the clock, the command takes about ${formatSeconds(workload.startup)} beyond its tests, to start, collect and compile.`;
    return `${fact} That is counted once for each shard${settings.overhead > 0 ? `, on top of ${option_names_option('overhead')}` : ''}.`;
}
function notesOf(workload, solution, bound, fullest) {
    const { terms, layout } = solution;
    const { targetTime, maxItems, shards, alwaysRun, seed, order } = terms.settings;
    const notes = [];
    if (targetTime !== undefined && !terms.timed) {
        notes.push(shards === undefined
            ? `With no timings yet, the shard count is a guess: ${GUESSED_SECONDS}s for each item, on at most ${MOST_GUESSED} shards.`
            : 'With no timings yet, the shard count comes from shards instead of target-time.');
    }
    else if (targetTime !== undefined && !within(layout, targetTime, Infinity)) {
        notes.push(`target-time ${formatSeconds(targetTime)} cannot be met: ${whyTooSlow(solution, bound, targetTime)}.`);
    }
    if (maxItems !== undefined && fullest > maxItems) {
        notes.push(`max-items ${maxItems} cannot be met with these settings: the fullest shard has ${fullest} items.`);
    }
    if (workload.setup > 0) {
        notes.push(`The runner bills about ${formatSeconds(workload.setup)} of shared set-up to one item of each shard, ` +
            'so that time is counted once for each shard.');
    }
    if (workload.startup > 0)
        notes.push(startupNote(workload, terms.settings));
    if (workload.resting.length > 0) {
        notes.push(`Skipped in the last ${SKIPS_TO_REST} runs, and so expected to be skipped again: ${listSome(workload.resting)}.`);
    }
    if (alwaysRun.length > 0 && terms.always.length === 0)
        notes.push('always-run matches none of the items.');
    if (seed !== undefined && order !== 'shuffle')
        notes.push('seed has no effect unless order is shuffle.');
    return notes;
}
/** If one piece makes the target impossible, that piece is named as the bound, even where the total work takes as long. */
function boundOf({ packer, count, layout, terms }) {
    const { targetTime = Infinity, shards = MAX_SHARDS } = terms.settings;
    if (within(layout, targetTime, Infinity))
        return packer.bound(count);
    const last = packer.bound(Math.max(count, Math.min(shards, packer.most)));
    return last.kind !== 'total' && last.seconds > targetTime ? last : packer.bound(count);
}
/** What a reader should know about a solution. */
function factsOf(workload, solution, units) {
    const { terms, layout } = solution;
    const { targetTime, maxItems = Infinity } = terms.settings;
    const empty = workload.items.length === 0;
    const bound = boundOf(solution);
    const fullest = terms.always.length + maxOf(layout.shards, (shard) => sizeOf(shard.pieces));
    // Against guessed times, a target is neither met nor missed.
    const judged = hasTarget(terms.settings) && (terms.timed || targetTime === undefined);
    const startup = numbers_tidy(workload.startup);
    return {
        measured: workload.measured,
        estimated: workload.items.length - workload.measured,
        bound: { ...bound, seconds: numbers_tidy(bound.seconds) },
        ...(startup > 0 && { startup }),
        targetMet: judged ? fullest <= maxItems && within(layout, targetTime) : undefined,
        secondsIfSplit: secondsIfSplit(workload, solution, bound, units),
        alternatives: terms.timed ? alternativesOf(solution, workload.items.length) : [],
        notes: empty ? [] : notesOf(workload, solution, bound, fullest),
    };
}

;// CONCATENATED MODULE: ./src/plan/workload.ts





/** By id, each once. */
function sortedItems(items) {
    items.forEach(({ id }) => {
        checkId(id);
    });
    if (items.every((item, i) => (i > 0 ? (items[i - 1]?.id ?? '') : '') < item.id))
        return items;
    return items.toSorted((a, b) => compare(a.id, b.id)).filter((item, i, all) => item.id !== all[i + 1]?.id);
}
/** Gives each item its expected time. */
function workloadOf(given, timings) {
    const sorted = sortedItems(given);
    const setups = [];
    const items = sorted.map((item, rank) => {
        const timing = timings.entries.get(item.id);
        if (timing?.setup)
            setups.push(timing.setup);
        return { item, rank, timing, work: timing ? Math.max(0, timing.seconds - (timing.setup ?? 0)) : 0 };
    });
    const measured = items.filter((timed) => timed.timing);
    if (measured.length < items.length) {
        const estimate = measured.length > 0 ? estimateFromNeighbours(measured) : estimateBlind(sorted);
        for (const timed of items)
            if (!timed.timing)
                timed.work = estimate(timed.item);
    }
    // Among mere guesses, a true time would mean nothing.
    if (measured.length === 0)
        return { items, measured: 0, setup: 0, startup: 0, resting: [] };
    const resting = [];
    let known = measured.length;
    for (const timed of timings.skipped ? items : []) {
        const skips = timings.skipped?.get(timed.item.id);
        if (!skips || !isResting(skips))
            continue;
        if (!timed.timing)
            known++;
        timed.work = timed.timing ? Math.min(timed.work, skips.seconds) : skips.seconds;
        timed.timing = { seconds: timed.work };
        resting.push(timed.item.id);
    }
    return { items, measured: known, setup: median(setups), startup: timings.startup ?? 0, resting };
}

;// CONCATENATED MODULE: ./src/plan/make-plan.ts










function plannedItem({ item: { id, owners }, timing, work, only, except }, always) {
    const seconds = only || except ? numbers_tidy(work) : (timing?.seconds ?? work);
    const planned = {
        id,
        seconds,
        source: timing ? 'measured' : 'estimated',
    };
    if (only)
        planned.only = only.toSorted(compare);
    if (except)
        planned.except = except.toSorted(compare);
    if (always)
        planned.always = true;
    if (owners)
        planned.owners = owners;
    return planned;
}
function shardsOf({ layout, count, terms }) {
    // Under `hash` a shard must keep its number. Otherwise empty shards go last, or are dropped if there is a target.
    const keepsPlaces = terms.settings.algorithm === 'hash';
    const laid = keepsPlaces ? layout.shards : layout.shards.filter((shard) => shard.pieces.length > 0);
    const length = hasTarget(terms.settings) ? Math.max(1, laid.length) : count;
    return Array.from({ length }, (_, index) => {
        const { pieces = [], seconds = 0, label } = laid[index] ?? {};
        const ordered = pieces.length > 0 ? itemsInOrder(pieces, terms) : [];
        const items = ordered.map((timed, place) => plannedItem(timed, place < terms.always.length));
        return { shard: index + 1, seconds: numbers_tidy(seconds), ...(label === undefined ? {} : { label }), items };
    });
}
/** A digest of what runs on which shard, or in which batch. Times and order are left out: they cannot make a test run twice or never. */
function idOf(shards) {
    const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256');
    for (const { items } of shards) {
        const lines = items.map(({ id, only, except }) => only || except ? `${id}\0${JSON.stringify([only, except])}` : id);
        hash.update(`${lines.sort().join('\n')}\r`);
    }
    return hash.digest('hex').slice(0, 16);
}
/** The batches of a queue, or a note on why the plan has none. */
function queueOf({ layout, terms }, facts, starts) {
    const fixed = 'The plan is fixed and has no queue, because';
    if (starts === 'several') {
        return `${fixed} the command starts its runner several times, and the first would claim the work of all. Give each start its own command and name.`;
    }
    const busy = layout.shards.map(({ pieces }) => pieces).filter((pieces) => pieces.length > 0);
    // Without timings a queue has most to gain, unless each batch costs a start of which nothing is known yet.
    const seconds = terms.timed ? Math.max(0, layout.slowest - terms.fixed) : starts ? 0 : Infinity;
    const startup = starts === 'batch' ? (facts.startup ?? 0) : 0;
    if (losesByRestarts(seconds, startup)) {
        return `${fixed} its runner would start anew for each batch. At ${formatSeconds(startup)} a start, on shards of ${formatSeconds(seconds)}, that costs more than a queue gains.`;
    }
    // A plan with no items may be open, and then the files that its runner finds are shared among these.
    if (busy.length === 0)
        return layout.shards.map(() => ({ seconds: 0, items: [] }));
    const bare = { ...terms, always: [], fixed: 0 };
    return batchesOf(busy, roundsFor(seconds, startup), terms.settings)
        .map((own) => ({
        seconds: numbers_tidy(wallTime(own, bare)),
        items: itemsInOrder(own, bare).map((timed) => plannedItem(timed, false)),
    }))
        .sort((a, b) => b.seconds - a.seconds);
}
/** Assigns every item. The plan is a function of the input alone, whatever the order of its items and entries. */
function makePlan(input) {
    const { items, timings, settings, units } = input;
    const workload = workloadOf(items, timings);
    const solution = assign_assign(workload, settings, units);
    const shards = shardsOf(solution);
    const facts = factsOf(workload, solution, units);
    const plan = { version: 1, id: idOf(shards), shards, settings, facts };
    if (!settings.queue)
        return plan;
    const batches = queueOf(solution, facts, input.starts);
    if (typeof batches === 'string')
        return { ...plan, facts: { ...facts, notes: [...facts.notes, batches] } };
    return { ...plan, id: idOf([...shards, ...batches]), batches };
}

;// CONCATENATED MODULE: ./src/reports/match/names.ts
// The shapes of names, and their normal forms.

const SCRIPT = String.raw `[cm]?[jt]sx?|g[jt]s|vue|svelte|coffee`;
/** Files that a report may name by class or module. */
const MODULE = 'py|java|kts?|scala|groovy|clj[cs]?|php|cs|fs|vb|rb|exs?|rs|swift|dart|feature';
const SCRIPT_FILE = new RegExp(`\\.(?:${SCRIPT})$`);
const MODULE_FILE = new RegExp(`\\.(?:${MODULE})$`);
const TEST_FILE = new RegExp(`\\.(?:${SCRIPT}|${MODULE}|phpt|go|c|cc|cpp|sh|bats|lua|pl|R|rst|md|txt|ya?ml|ipynb|robot)(?::\\d+)*$`);
/** Anything that normalisePath would change. Most names have none of it. */
const IRREGULAR = /[^ -[\]-~]|:|\/\/|(?:^|\/)\.\.?(?:\/|$)|\/$|^ | $/;
function isScript(name) {
    return SCRIPT_FILE.test(name);
}
function hasFileExtension(name) {
    return TEST_FILE.test(name);
}
/** The path without its extension, if it is a file that holds classes or is a module. */
function moduleStem(path) {
    const extension = MODULE_FILE.exec(path);
    return extension ? path.slice(0, extension.index) : undefined;
}
/** `a.b.C`, `A\B\C`, `A::B`, `a.B$C`, `A.B+C`. Python's modules take their names from folders, hyphens and all. */
function isClassLike(name) {
    // Any character beyond ASCII counts as a letter here and in declarations.ts: \p{L} costs milliseconds at start-up.
    return /^\\?[\w\u00aa-\uffff][\w\u00aa-\uffff.$+\\:-]*$/.test(name);
}
function isAbsolute(path) {
    return path.startsWith('/') || (path[1] === ':' && path[2] === '/');
}
function fromFileUrl(url) {
    const path = url.replace(/^file:(\/\/(?=\/))?/, '').replace(/^\/(?=[A-Za-z]:)/, '');
    try {
        return decodeURIComponent(path);
    }
    catch {
        return path;
    }
}
/** Forward slashes; no `file:`, `./`, `:line` or trailing slash. The Bazel label `//a/b:c` becomes `a/b/c`. */
function normalisePath(name, { keepLine = false } = {}) {
    if (!IRREGULAR.test(name))
        return name;
    let path = name.trim().normalize('NFC').replaceAll('\\', '/');
    if (path.startsWith('file:'))
        path = fromFileUrl(path);
    if (!keepLine && hasFileExtension(path))
        path = path.replace(/(:\d+){1,2}$/, '');
    path = path.replace(/^@{0,2}\/\/([^:]*):/, './$1/').replace(/^[a-z]:\//, (drive) => drive.toUpperCase());
    return external_node_path_namespaceObject.posix.normalize(path).replace(/(?<=.)\/$/, '');
}
/** A normal path as seen from a normal folder, if it lies below it. */
function below(folder, path) {
    return path.startsWith(folder) && path[folder.length] === '/' ? path.slice(folder.length + 1) : path;
}
function baseName(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
/** The packages, classes and nested classes in a name. */
function segmentsOf(name) {
    return name.split(/[./\\$+:]+/).filter((segment) => segment !== '');
}
/** `tests.test_a` of `tests.test_a.TestB`, or `a.B` of `a.B$C`: the part that a file would hold, going by convention. */
function outermost(name, python) {
    return (python ? /^(.+?)(?:\.[A-Z]\w*)*$/.exec(name)?.[1] : name.split(/[$+]/, 1)[0]) ?? name;
}

;// CONCATENATED MODULE: ./src/reports/model.ts
const NO_CHILDREN = [];
function isSuite(node) {
    return 'children' in node;
}
/** Returns one array for each distinct list of names. Empty names are left out. */
function namePool() {
    const pool = new Map();
    return (...given) => {
        const key = given.join('\0');
        let names = pool.get(key);
        if (!names) {
            names = [...new Set(given)].filter((name) => name !== undefined && name !== '');
            pool.set(key, names);
        }
        return names;
    };
}
/** In the order of running. Those with no known start come last, and equals stay in the order given. */
function inRunOrder(values) {
    if (values.length < 2 || values.every((value) => value.startedAt === undefined))
        return values;
    return values.toSorted((a, b) => (a.startedAt ?? Number.MAX_VALUE) - (b.startedAt ?? Number.MAX_VALUE));
}
function earliest(a, b) {
    return a === undefined || (b !== undefined && b < a) ? b : a;
}

;// CONCATENATED MODULE: ./src/reports/assign-times.ts


function newItemTimes(id, report, startedAt) {
    return {
        id,
        report,
        startedAt,
        seconds: 0,
        total: 0,
        cases: [],
        timed: false,
        ran: false,
        failed: false,
        cached: false,
    };
}
const NOTHING = { owner: 'none', seconds: 0, ran: false };
class Ledger {
    report;
    matches;
    matcher;
    keepUnmatched;
    measurements = new Map();
    /** Tests in a file of which other tests are items. */
    strays = [];
    constructor(report, matches, matcher, keepUnmatched) {
        this.report = report;
        this.matches = matches;
        this.matcher = matcher;
        this.keepUnmatched = keepUnmatched;
    }
    /** Credits a suite's tests, and the suite's own time if it is all one item. */
    addSuite(suite, outerStart, cached) {
        const startedAt = suite.startedAt ?? outerStart;
        const isCached = cached || suite.outcome === 'cached';
        const unfinished = suite.outcome === 'crashed';
        let { owner, seconds, ran } = NOTHING;
        for (const child of suite.children) {
            const credit = isSuite(child)
                ? this.addSuite(child, startedAt, isCached)
                : this.addCase(child, startedAt, isCached || unfinished);
            if (credit.owner !== 'none')
                owner = owner === 'none' || owner === credit.owner ? credit.owner : 'mixed';
            seconds += credit.seconds;
            ran ||= credit.ran;
        }
        const item = owner === 'none' ? this.itemOf(suite.names, startedAt) : owner;
        if (item === undefined || item === 'mixed')
            return { owner: item ?? 'none', seconds, ran };
        // A suite without tests is a total from a timing file, or from a reporter that leaves the tests out.
        if (owner === 'none' && suite.outcome === undefined)
            ran = this.report.kind === 'timings' || (suite.seconds ?? 0) > 0;
        item.ran ||= ran;
        item.cached ||= isCached;
        item.failed ||= unfinished || suite.outcome === 'failed';
        item.message ??= suite.message;
        if (suite.unrun)
            item.unrun = true;
        if (suite.seconds === undefined || isCached)
            return { owner: item, seconds, ran };
        const whole = suite.parallel ? suite.seconds : Math.max(suite.seconds, seconds);
        if (owner === 'none' && this.isFileTotal(suite.names))
            item.total = Math.max(item.total, whole);
        else
            item.seconds += whole - seconds;
        item.timed = true;
        return { owner: item, seconds: whole, ran };
    }
    addCase(test, suiteStart, unreal) {
        const match = this.matches.get(test.names);
        const { tests } = this.matcher;
        const joiner = test.joiner && (match?.id.endsWith('.py') ? '::' : test.joiner);
        const name = match?.rest?.length && joiner ? [...match.rest, test.name].join(joiner) : test.name;
        // An id that is this very test wins over its file. .NET and the JVM write such an id as `Class.method`.
        const method = test.joiner === '.' && test.scope !== undefined ? `${test.scope}.${test.name.split('(', 1)[0] ?? ''}` : '';
        const testId = tests.isItem(method) ? method : match && tests.find(match.id, name, test.anchors);
        const id = testId ?? (match && this.isItem(match.id) ? match.id : undefined);
        if (id === undefined) {
            if (match)
                this.strays.push(`${match.id}::${name}`);
            return { ...NOTHING, owner: 'mixed' };
        }
        const item = this.measurementOf(id, test.startedAt ?? suiteStart);
        const seconds = unreal ? 0 : (test.seconds ?? 0);
        const ran = !unreal && test.kind !== 'error' && (test.outcome !== 'skipped' || test.kind === 'xfail');
        item.seconds += seconds;
        item.timed ||= ran && test.seconds !== undefined;
        item.ran ||= ran;
        item.failed ||= test.outcome === 'failed';
        if (test.kind === 'error')
            item.message ??= test.message ?? test.name;
        else
            item.cases.push(name === test.name ? test : { ...test, name });
        // The time of the file around a test is not that test's.
        return { owner: testId === undefined ? item : 'mixed', seconds, ran };
    }
    /** Totals of classes in one file, or of files in one folder, add up. Totals of one file under two names do not. */
    isFileTotal(names) {
        const [name = ''] = names;
        return (this.report.kind === 'timings' &&
            (hasFileExtension(name) ? !this.matches.get(names)?.rest : this.matches.get(names)?.id === name));
    }
    isItem(id) {
        return this.matcher.tests.isItem(id) || (this.keepUnmatched && !this.matcher.tests.holdsTests(id));
    }
    itemOf(names, startedAt) {
        const id = this.matches.get(names)?.id;
        return id !== undefined && this.isItem(id) ? this.measurementOf(id, startedAt) : undefined;
    }
    measurementOf(id, startedAt) {
        let item = this.measurements.get(id);
        if (!item)
            this.measurements.set(id, (item = newItemTimes(id, this.report, startedAt)));
        item.startedAt = earliest(item.startedAt, startedAt);
        return item;
    }
}
/**
 * Gives each item the time of its tests, and of any suite that holds only that item.
 *
 * Say a suite of 5 s has two tests of 1 s each in a.test.js. The item gets 5 s, of which 3 s are imports and hooks. If
 * one of the tests were in b.test.js, nothing would tell whose the 3 s are, and each item would get just its 1 s.
 */
function assignTimes(report, { matches }, matcher, keepUnmatched) {
    const ledger = new Ledger(report, matches, matcher, keepUnmatched);
    for (const suite of report.suites)
        ledger.addSuite(suite, undefined, false);
    ledger.measurements.forEach((item) => (item.seconds = Math.max(item.seconds, item.total)));
    return ledger;
}

;// CONCATENATED MODULE: ./src/reports/combine.ts
// One result for an item that several files speak of. Different tests are parts, and add up. The same tests are
// samples, as from two operating systems, and average. The same run, copied or in another format, counts once.




/** Formats round to a millisecond at worst. */
const combine_ROUNDING = 0.0011;
const NO_TESTS = [];
const sum = (values) => numbers_sumOf(values, (value) => value);
const mean = (values) => meanOf(values, (value) => value);
/** Rid of the noise that adding fractions leaves. */
function combine_tidy(seconds) {
    return Math.max(Math.round(seconds * 1e9) / 1e9, 0);
}
function timesOf(cases) {
    return cases.map(({ seconds }) => seconds ?? 0);
}
function ranIn({ cases }) {
    return cases.filter(({ outcome, kind }) => outcome !== 'skipped' || kind === 'xfail');
}
/** A measurement's tests, each under a key that is the same in another report of that test. */
function keyed({ cases }) {
    const seen = new Map();
    return inRunOrder(cases).map((test) => {
        const key = `${test.scope ?? ''}\0${test.name}`;
        seen.set(key, (seen.get(key) ?? 0) + 1);
        return [`${key}\0${seen.get(key) ?? 0}`, test];
    });
}
/** Two formats may name one test differently, but they agree on the times. */
function isSameRun(a, b) {
    const [first, second] = [ranIn(a), ranIn(b)];
    if (first.length !== second.length || first.length === 0)
        return false;
    const byTime = (cases) => timesOf(cases).sort((x, y) => x - y);
    const others = byTime(second);
    const sameFormat = a.report.format === b.report.format;
    const slack = sameFormat ? 0 : combine_ROUNDING;
    if (byTime(first).some((time, index) => Math.abs(time - (others[index] ?? 0)) > slack))
        return false;
    const keys = new Set(keyed(a).map(([key]) => key));
    return !sameFormat || keyed(b).every(([key]) => keys.has(key));
}
/** Of one run in two formats, the larger total is kept: it is the one that includes the hooks. */
function withoutCopies(measurements) {
    const kept = [];
    const byCount = new Map();
    for (const measurement of measurements) {
        const count = ranIn(measurement).length;
        // A package can have thousands of reports. Copies that this misses still average, so it need not look at all.
        const at = byCount
            .get(count)
            ?.slice(-64)
            .find((index) => kept[index] && isSameRun(kept[index], measurement));
        if (at === undefined)
            append(byCount, count, kept.push(measurement) - 1);
        else if (measurement.seconds > (kept[at]?.seconds ?? 0))
            kept[at] = measurement;
    }
    return kept;
}
function mergedTest(samples, flake) {
    const [passed, failed] = [
        samples.filter((test) => test.outcome === 'passed'),
        samples.filter((test) => test.outcome === 'failed'),
    ];
    const first = failed[0] ?? (passed[0] && (flake ?? passed[0])) ?? samples[0];
    // A failure may have cut the test short.
    const timed = passed.length > 0 ? passed : failed;
    return first && timed.length > 0 ? { ...first, seconds: mean(timesOf(timed)) } : first;
}
/** Each measurement counts by the share of its tests' time that no other measurement has too. */
function sumOfParts(parts) {
    const ran = parts.map((part) => keyed({ ...part, cases: ranIn(part) }));
    const copies = new Map();
    for (const [key] of ran.flat())
        copies.set(key, (copies.get(key) ?? 0) + 1);
    return sum(parts.map(({ seconds }, index) => {
        const tests = ran[index] ?? [];
        const shares = tests.map(([key]) => 1 / (copies.get(key) ?? 1));
        const times = timesOf(tests.map(([, test]) => test));
        const own = sum(times.map((time, at) => time * (shares[at] ?? 1)));
        return seconds * (sum(times) > 0 ? own / sum(times) : mean(shares));
    }));
}
function secondsOf(timed) {
    const parts = timed.filter((measurement) => ranIn(measurement).length > 0);
    const wholes = timed.filter((measurement) => ranIn(measurement).length === 0);
    const samples = wholes.filter(({ report }) => report.kind === 'timings').map(({ seconds }) => seconds);
    // Surefire gives an outer class with only nested tests a report of its own, whose time includes theirs.
    const outer = wholes.filter(({ report }) => report.kind === 'run').map(({ seconds }) => seconds);
    if (parts.length + outer.length > 0)
        samples.push(Math.max(sumOfParts(parts), outer.length > 0 ? mean(outer) : 0));
    return mean(samples);
}
function merged(first, all) {
    const real = all.filter(({ ran, timed }) => ran && timed);
    const timed = withoutCopies(real);
    const samples = new Map();
    // A part reports the tests that were filtered out as skipped, and a cached package repeats old times.
    const sources = timed.length > 0 ? [...timed, ...all.filter(({ ran, timed: has, cached }) => !(ran && has) && !cached)] : all;
    for (const [key, test] of sources.flatMap(keyed))
        append(samples, key, test);
    // Of two reports of one run, the one that was dropped may be the only one that tells of retries.
    const flakes = new Map(all.flatMap(keyed).filter(([, test]) => test.flaky !== undefined));
    return {
        ...first,
        seconds: timed.length > 0 ? secondsOf(timed) : first.seconds,
        timed: timed.length > 0,
        cases: [...samples].flatMap(([key, tests]) => mergedTest(tests, flakes.get(key)) ?? []),
        ran: all.some(({ ran }) => ran),
        failed: all.some(({ failed }) => failed),
        cached: all.some(({ cached }) => cached),
        unrun: all.some(({ unrun }) => unrun),
        message: all.find(({ message }) => message !== undefined)?.message,
    };
}
/** An item that ran without a usable time counts as cached: it is accounted for, and teaches nothing. */
function outcomeOf({ ran, timed, failed, cached }) {
    if (ran && timed)
        return failed ? 'failed' : 'passed';
    return failed ? 'crashed' : ran || cached ? 'cached' : 'skipped';
}
function testResultOf({ name, seconds = 0, outcome, message, flaky, line }) {
    const test = { name, seconds: combine_tidy(seconds), outcome };
    const isFlaky = outcome === 'passed' && flaky !== undefined;
    if (outcome !== 'failed' && !isFlaky)
        return message === undefined ? test : { ...test, message };
    return {
        ...test,
        ...(isFlaky ? { flaky } : message !== undefined && { message }),
        ...(line !== undefined && { line }),
    };
}
function combine(first, others) {
    const item = others ? merged(first, [first, ...others]) : first;
    const result = {
        id: item.id,
        seconds: combine_tidy(item.seconds),
        outcome: outcomeOf(item),
        tests: item.cases.length === 0 ? NO_TESTS : inRunOrder(item.cases).map(testResultOf),
    };
    if (item.unrun && !item.failed)
        return { ...result, ...UNRUN };
    return item.message === undefined ? result : { ...result, message: item.message };
}
/** One result for each item that any of the files measured, in the order of running. */
function itemsOf([firsts, ...files]) {
    if (!firsts)
        return [];
    const further = new Map();
    for (const measurement of files.flatMap((file) => [...file.values()])) {
        const first = firsts.get(measurement.id);
        if (first) {
            first.startedAt = earliest(first.startedAt, measurement.startedAt);
            append(further, measurement.id, measurement);
        }
        else
            firsts.set(measurement.id, measurement);
    }
    return inRunOrder([...firsts.values()]).map((first) => combine(first, further.get(first.id)));
}

;// CONCATENATED MODULE: ./src/reports/match-names.ts


const match_names_NO_TESTS = { tests: 0, python: false };
/** The names of each test, and of each suite that says something which its tests do not. */
function collect(suite, timings, usages) {
    const speaks = timings || suite.children.length === 0 || suite.outcome !== undefined;
    if (speaks && suite.names.length > 0 && !usages.has(suite.names))
        usages.set(suite.names, match_names_NO_TESTS);
    for (const child of suite.children) {
        if (isSuite(child)) {
            collect(child, timings, usages);
            continue;
        }
        const usage = usages.get(child.names) ?? match_names_NO_TESTS;
        if (usage === match_names_NO_TESTS)
            usages.set(child.names, { tests: 1, python: child.joiner === '::' });
        else
            usage.tests++;
    }
}
/** Whether a name is that of a file, package or class, and not a title. */
function isAddress(name, { kind, titled }) {
    if (kind === 'timings' || hasFileExtension(name))
        return name !== '';
    return titled !== true && (isClassLike(name) || /^\S+\/\S+$/.test(name));
}
/** The id under which a name without an item is kept. */
function keptAs(name, { python }, matcher) {
    if (hasFileExtension(name) || name.includes('/'))
        return { id: matcher.paths.relative(normalisePath(name)) };
    const id = isClassLike(name) ? outermost(name, python) : name;
    return { id, rest: segmentsOf(name.slice(id.length)) };
}
/** pytest's xunit1 names the file for a test of its own, but only the module for an inherited one. */
function uniteModules(matches) {
    const files = [...matches.values()].map(({ id }) => id).filter((id) => id.endsWith('.py'));
    const byModule = new Map(files.map((id) => [id.slice(0, -3).replaceAll('/', '.'), id]));
    for (const [names, { id, rest }] of matches) {
        const file = rest && byModule.get(id);
        if (file !== undefined)
            matches.set(names, { id: file, rest });
    }
}
/** Once a file has been found to be no item, its class must not bring back an item that merely has the same name. */
function isLookalike(names, round, id, ambiguous) {
    return names
        .slice(0, round)
        .some((name) => hasFileExtension(name) && !ambiguous.has(name) && baseName(normalisePath(name)) === baseName(id));
}
/** A test may have several names, such as a file and a class. All first names are tried, then the second of those left. */
function matchReport(report, matcher, source, keepUnmatched) {
    const usages = new Map();
    for (const suite of report.suites)
        collect(suite, report.kind === 'timings', usages);
    const matches = new Map();
    const doubts = new Map();
    let pending = [...usages.keys()].filter((names) => names.length > 0);
    for (let round = 0; pending.length > 0; round++) {
        const verdicts = matcher.match(pending.map((names) => names[round] ?? ''), source);
        for (const [name, ids] of verdicts.ambiguous)
            doubts.set(name, ids);
        pending = pending.filter((names) => {
            const match = verdicts.matches.get(names[round] ?? '');
            if (!match || (round > 0 && isLookalike(names, round, match.id, doubts)))
                return names.length > round + 1;
            matches.set(names, match);
            return false;
        });
    }
    const unmatched = [];
    const ambiguous = new Map();
    let nameless = 0;
    for (const [names, usage] of matches.size < usages.size ? usages : []) {
        if (matches.has(names))
            continue;
        const doubted = names.find((name) => doubts.has(name));
        const address = doubted ?? names.find((name) => isAddress(name, report));
        if (doubted !== undefined)
            ambiguous.set(doubted, doubts.get(doubted) ?? []);
        else if (address === undefined)
            nameless += usage.tests;
        else if (keepUnmatched)
            matches.set(names, keptAs(address, usage, matcher));
        const shown = address ?? (usage.tests > 0 ? names[0] : undefined);
        if (shown !== undefined)
            unmatched.push(shown);
    }
    if (keepUnmatched)
        uniteModules(matches);
    return { matches, unmatched, ambiguous, nameless };
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
;// CONCATENATED MODULE: external "node:string_decoder"
const external_node_string_decoder_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:string_decoder");
;// CONCATENATED MODULE: ./src/base/decode.ts
/* eslint-disable no-control-regex -- control characters are what this file looks for */



const MIB = 1024 * 1024;
const MAX_TEXT_BYTES = 256 * MIB;
const CHUNK_BYTES = 64 * 1024;
function tooLarge(limit) {
    const size = limit >= 1024 * MIB ? `${limit / 1024 / MIB} GiB` : `${limit / MIB} MiB`;
    return new errors_Failure(`it is larger than ${size}, the limit for its kind`);
}
/** What the first bytes say about the encoding: a byte-order mark, UTF-16's zero bytes, or an XML declaration. */
function encodingOf(head) {
    const start = head.toString('latin1', 0, 256);
    if (/^(\xff\xfe\0\0|\0\0\xfe\xff)/.test(start))
        throw new errors_Failure('it is in UTF-32; save it as UTF-8');
    if (start.startsWith('\x1f\x8b') || start.startsWith('PK\x03\x04'))
        throw new errors_Failure('it is compressed; unpack it');
    if (/^(\xff\xfe|[^\0]\0[^\0]\0)/.test(start))
        return 'utf-16le';
    if (/^(\xfe\xff|\0[^\0]\0[^\0])/.test(start))
        return 'utf-16be';
    const declared = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
    // A declaration that can be read byte by byte is not in UTF-16, whatever it says; .NET's StringWriter says so.
    return declared === undefined || /^(utf|(us-)?ascii|ansi_x3)/i.test(declared) ? 'utf-8' : declared;
}
/** Decodes the next bytes, or flushes when there are none. */
function decoderFor(encoding) {
    if (encoding === 'utf-8') {
        const utf8 = new external_node_string_decoder_namespaceObject.StringDecoder('utf8');
        return (bytes) => (bytes ? utf8.write(bytes) : utf8.end());
    }
    try {
        const decoder = new TextDecoder(encoding.replace(/^latin-/i, 'latin'));
        return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined });
    }
    catch {
        throw new errors_Failure(`it declares the encoding ${encoding}, which cannot be read; save it as UTF-8`);
    }
}
/** Fills the buffer unless the file ends first. A pipe may hand over a few bytes at a time. */
function fill(descriptor, buffer) {
    let length = 0;
    for (let read = 1; read > 0 && length < buffer.length; length += read) {
        read = (0,external_node_fs_namespaceObject.readSync)(descriptor, buffer, length, buffer.length - length, null);
    }
    return buffer.subarray(0, length);
}
/** A user's file as decoded pieces without a byte-order mark, so that a large one is never held whole. */
function* textChunks(path, maxBytes) {
    const descriptor = (0,external_node_fs_namespaceObject.openSync)(path, 'r');
    try {
        if ((0,external_node_fs_namespaceObject.fstatSync)(descriptor).size > maxBytes)
            throw tooLarge(maxBytes);
        const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
        let bytes = fill(descriptor, buffer);
        const decode = decoderFor(encodingOf(bytes));
        let total = bytes.length;
        yield decode(bytes).replace(/^\uFEFF+/, '');
        while (bytes.length === CHUNK_BYTES) {
            bytes = fill(descriptor, buffer);
            total += bytes.length;
            if (total > maxBytes)
                throw tooLarge(maxBytes);
            yield decode(bytes);
        }
        yield decode();
    }
    finally {
        (0,external_node_fs_namespaceObject.closeSync)(descriptor);
    }
}
/** A user's file as text. Rejects with the file system's error, or with a Failure whose message is a clause. */
function readText(path) {
    return new Promise((resolve) => {
        resolve([...textChunks(path, MAX_TEXT_BYTES)].join(''));
    });
}
const ESCAPE_SEQUENCE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\([A-Z])/g;
const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f\uFEFF]/g;
/** Without colour codes, stray byte-order marks, and control characters other than tabs and line ends. */
function withoutControls(text) {
    return text.replace(ESCAPE_SEQUENCE, '').replace(CONTROL, '');
}
const CONFLICT_MARKER = /^(?:<{7}|>{7})(?: |$)/m;
function conflicted() {
    return new errors_Failure('it has merge conflict markers; resolve the conflict');
}
/** The ids of an items-file, one a line, in order. */
function parseItemList(text) {
    const plain = withoutControls(text);
    if (CONFLICT_MARKER.test(plain))
        throw conflicted();
    const lines = plain.split(plain.includes('\r') ? /\r\n?|\n/ : '\n').map((line) => line.trim());
    // Guessing the code page could name a file that does not exist, and so lose its tests.
    const garbled = plain.includes('\uFFFD') ? lines.findIndex((line) => line.includes('\uFFFD')) : -1;
    if (garbled >= 0)
        throw new Failure(`its line ${garbled + 1} is neither UTF-8 nor UTF-16; save it as UTF-8`);
    return lines.filter((line) => line !== '').map(withoutGitQuotes);
}
const GIT_ESCAPES = { t: '\t', n: '\n', r: '\r' };
/** git writes `größe.py` as `"gr\303\266\303\237e.py"`. It quotes only a name in which it has escaped something. */
function withoutGitQuotes(line) {
    if (!line.startsWith('"') || !line.includes('\\') || !/^"(?:[^"\\]|\\["\\tnr]|\\[0-3][0-7]{2})*"$/.test(line))
        return line;
    const bytes = Buffer.from(line.slice(1, -1))
        .toString('latin1')
        .replace(/\\([0-7]{3}|.)/g, (_, code) => code.length > 1 ? String.fromCharCode(parseInt(code, 8)) : (GIT_ESCAPES[code] ?? code));
    return Buffer.from(bytes, 'latin1').toString();
}

;// CONCATENATED MODULE: ./src/reports/match/declarations.ts
// What the checkout says about its own names. Without a checkout these find nothing, and paths alone decide.





const DECLARING_FILE = /\.(java|kts?|scala|groovy|php|cs|fs|vb|exs?)$/;
const PACKAGE = /^[ \t]*(?:<\?php[ \t]+)?(?:package|namespace|Namespace)[ \t]+(?!object\b)([\w\u00aa-\uffff.\\`]+)/gm;
const CLASS = /^[ \t]*(?:[\w@[\]()]+[ \t]+){0,6}?(?:class|object|defmodule|Class|type|module)[ \t]+([\w\u00aa-\uffff.]+)/gm;
const MAX_SOURCE_BYTES = 4 * MIB;
function sourceOf(path) {
    try {
        return (0,external_node_fs_namespaceObject.existsSync)(path) ? [...textChunks(path, MAX_SOURCE_BYTES)].join('') : '';
    }
    catch {
        return '';
    }
}
function declaredClasses(ids, root) {
    const files = new Map();
    const others = new Map();
    const packaged = new Set();
    for (const id of ids.filter((candidate) => DECLARING_FILE.test(candidate))) {
        const source = sourceOf((0,external_node_path_namespaceObject.resolve)(root, id)).replace(/\/\*[^]*?(\*\/|$)/g, (comment, _, at, all) => /\s/.test(all[at - 1] ?? ' ') ? '' : comment);
        const lines = [...source.matchAll(PACKAGE)].map(([, name = '']) => name.replaceAll('`', ''));
        // Scala's package lines chain. Elsewhere a second line opens another namespace.
        const packages = lines.length === 0 || id.endsWith('.scala') ? [lines.join('.')] : lines;
        const classes = [...source.matchAll(CLASS)].map(([, name = '']) => name);
        const stem = external_node_path_namespaceObject.posix.parse(normalisePath(id)).name;
        // Pest's files declare no class, and it names them by their path.
        if (lines.length > 0 && (classes.length > 0 || !id.endsWith('.php')))
            packaged.add(id);
        if (lines.length > 0)
            classes.push(stem);
        for (const owner of new Set(packages)) {
            for (const name of new Set(classes))
                append(name === stem ? files : others, segmentsOf(`${owner}.${name}`).join('/'), id);
        }
    }
    // A class in a file of its own name wins over one elsewhere, which may well be nested.
    return { files: new Map([...others, ...files]), packaged };
}
/** The import paths of the ids that are folders in a Go module. */
function goPackages(folders, root) {
    const modules = [];
    const known = new Map();
    const importPathOf = (folder) => {
        if (known.has(folder))
            return known.get(folder);
        let path = /^module[ \t]+"?([^\s"]+)/m.exec(sourceOf((0,external_node_path_namespaceObject.resolve)(folder, 'go.mod')))?.[1];
        const parent = (0,external_node_path_namespaceObject.resolve)(folder, '..');
        if (path !== undefined)
            modules.push(path);
        else if (parent !== folder) {
            const above = importPathOf(parent);
            path = above === undefined ? undefined : `${above}/${external_node_path_namespaceObject.posix.basename(normalisePath(folder))}`;
        }
        known.set(folder, path);
        return path;
    };
    const ids = new Map();
    for (const id of folders) {
        const folder = (0,external_node_path_namespaceObject.resolve)(root, id);
        const path = (0,external_node_fs_namespaceObject.existsSync)(folder) ? importPathOf(folder) : undefined;
        if (path !== undefined)
            ids.set(path, id);
    }
    return { ids, modules };
}

;// CONCATENATED MODULE: ./src/reports/match/proposal.ts
const MAX_OVERLAPS = 100;
function sure(key, id, rest) {
    return { key, grade: 'sure', fits: [{ id, dropped: '', added: '' }], rest };
}

;// CONCATENATED MODULE: ./src/reports/match/suffix-index.ts


/** Finds ids by the ends of their keys, whole segments only, in time that does not depend on how many ids there are. */
class SuffixIndex {
    whole = new Map();
    /** Further ids with the key of an earlier one, such as `A.java` and `A.kt`. */
    twins = [];
    /** Most runs match without these, so they are built on first use: the keys by last segment, then by each suffix. */
    byBaseName;
    tails = new Map();
    add(key, id) {
        if (this.whole.has(key))
            this.twins.push({ key, id });
        else
            this.whole.set(key, id);
    }
    get(key) {
        return this.whole.get(key);
    }
    /** The id whose key is the longest proper suffix of `name`. */
    within(name) {
        for (let cut = name.indexOf('/') + 1; cut > 0; cut = name.indexOf('/', cut) + 1) {
            const id = this.whole.get(name.slice(cut));
            if (id !== undefined)
                return { id, dropped: name.slice(0, cut), added: '' };
        }
        return undefined;
    }
    /** The ids whose keys are `tail` or end with it. */
    endingWith(tail) {
        if (!this.byBaseName) {
            const groups = (this.byBaseName = new Map());
            for (const [key, id] of this.whole)
                append(groups, baseName(key), { key, id });
            for (const twin of this.twins)
                append(groups, baseName(twin.key), twin);
        }
        const last = baseName(tail);
        for (const entry of this.tails.has(last) ? [] : (this.byBaseName.get(last) ?? [])) {
            let cut = 0;
            do
                append(this.tails, entry.key.slice(cut), entry);
            while ((cut = entry.key.indexOf('/', cut) + 1) > 0);
        }
        return this.tails.get(tail) ?? [];
    }
    /** The ids whose keys end with `name`, once its first `cut` characters are dropped. */
    around(name, cut = 0) {
        const [dropped, tail] = [name.slice(0, cut), name.slice(cut)];
        return this.endingWith(tail).map(({ key, id }) => ({ id, dropped, added: key.slice(0, -tail.length) }));
    }
    /** The ids that share the longest end with `name`, where both have more in front. Too many are no clue at all. */
    overlapping(name, most) {
        for (let cut = name.indexOf('/') + 1; cut > 0; cut = name.indexOf('/', cut) + 1) {
            const { length } = this.endingWith(name.slice(cut));
            if (length > 0)
                return length > most ? [] : this.around(name, cut);
        }
        return [];
    }
}

;// CONCATENATED MODULE: ./src/reports/match/classes.ts




/** Languages in which the folders need not spell out the package. */
const FREE_LAYOUT = /\.(kts?|scala|php|cs|fs|vb|rb|exs?|rs|swift)$/;
const SNAKE_CASE_FILE = /\.(rb|exs?)$/;
/** Folders may differ in case from the namespace that they hold: `Tests\Unit` is `tests/Unit`. */
function keyOf(segments) {
    const last = segments.length - 1;
    return segments.map((segment, index) => (index < last ? segment.toLowerCase() : segment)).join('/');
}
function snakeCase(segment) {
    return segment.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase();
}
/** Matches classes and dotted modules to files, and to ids that are themselves classes, modules or packages. */
class ClassMatcher {
    ids;
    root;
    index = new SuffixIndex();
    cache = new Map();
    declarations;
    constructor(ids, root) {
        this.ids = ids;
        this.root = root;
        for (const id of ids) {
            const path = normalisePath(id);
            const stem = moduleStem(path)?.replace(/\/__init__$/, '');
            // No runner names a script by a class, and a title that happens to match one would be a guess.
            if (!isScript(path))
                this.index.add(keyOf(segmentsOf(stem ?? path)), id);
        }
    }
    propose(name) {
        if (!this.cache.has(name))
            this.cache.set(name, this.find(segmentsOf(name.replace(/^(Elixir\.|P\\)/, ''))));
        return this.cache.get(name);
    }
    find(segments) {
        const byPath = this.byPath(segments);
        // Files are opened only where the path leaves doubt: no fit, or another file of the same name.
        const [fit] = byPath?.fits ?? [];
        const simpleName = segments[segments.length - 1 - (byPath?.rest?.length ?? 0)] ?? '';
        if (fit?.dropped === '' && this.index.endingWith(simpleName).length === 1)
            return byPath;
        const { files, packaged } = (this.declarations ??= declaredClasses(this.ids, this.root));
        for (let length = segments.length; length > 0; length--) {
            const key = segments.slice(0, length).join('/');
            const ids = files.get(key) ?? [];
            const rest = segments.slice(length);
            if (ids.length === 1 && ids[0] !== undefined)
                return sure(key, ids[0], rest);
            if (ids.length > 1) {
                const fits = ids.map((id) => byPath?.fits.find((known) => known.id === id) ?? { id, dropped: '', added: id });
                return { key, grade: 'suffix', fits, rest };
            }
        }
        const unrefuted = (proposal) => {
            // A name with no package, as old reporters write it, cannot be refuted by one.
            const fits = proposal?.fits.filter(({ id }) => !packaged.has(id) || !proposal.key.includes('/')) ?? [];
            return proposal && fits.length > 0 ? { ...proposal, fits } : undefined;
        };
        return unrefuted(byPath) ?? unrefuted(this.bySimpleName(segments)) ?? this.bySnakeCase(segments);
    }
    /** The longest start of the name that lines up with an id. */
    byPath(segments) {
        for (let length = segments.length; length > 0; length--) {
            const key = keyOf(segments.slice(0, length));
            const rest = segments.slice(length);
            const around = this.index.around(key);
            const below = /^[a-z]/.test(rest[0] ?? '');
            const exact = around.filter(({ id, added }) => added === '' && !(below && id.endsWith('__init__.py')));
            if (exact.length === 1)
                return { key, grade: 'sure', fits: exact, rest };
            // What follows a module or a class is a class. Below a mere end of an id, anything else is a coincidence.
            if (exact.length === 0 && below)
                continue;
            const fits = exact.length > 0 ? exact : around.length > 0 ? around : this.within(key);
            if (fits.length > 0)
                return { key, grade: 'suffix', fits, rest };
        }
        return undefined;
    }
    within(key) {
        const fit = this.index.within(key);
        return fit ? [fit] : [];
    }
    bySimpleName(segments, files = FREE_LAYOUT) {
        for (let length = segments.length; length > Math.max(segments.length - 3, 1); length--) {
            const key = keyOf(segments.slice(0, length));
            const fits = this.index.overlapping(key, MAX_OVERLAPS).filter(({ id }) => files.test(id));
            if (fits.length > 0)
                return { key, grade: 'overlap', fits, rest: segments.slice(length) };
        }
        return undefined;
    }
    /** Ruby's `Admin::UserTest` is in `admin/user_test.rb`. */
    bySnakeCase(segments) {
        const snake = segments.map(snakeCase);
        const key = snake.join('/');
        const fits = this.index.around(key).filter(({ id }) => SNAKE_CASE_FILE.test(id));
        return fits.length > 0 ? { key, grade: 'suffix', fits } : this.bySimpleName(snake, SNAKE_CASE_FILE);
    }
}

;// CONCATENATED MODULE: ./src/reports/match/disambiguate.ts
// A suffix alone can mislead: `setup/login.spec.ts` ends with the item `login.spec.ts`. But the names of one report
// are all seen from one folder, so those that match plainly show how the others must be laid over the ids.


/** How many names were laid over an id in each way: by what was dropped, then by what was added. */
class Votes {
    total = 0;
    counts = new Map();
    cast({ dropped, added }) {
        const counts = this.counts.get(dropped) ?? new Map();
        this.counts.set(dropped, counts.set(added, (counts.get(added) ?? 0) + 1));
        this.total++;
    }
    for(dropped, added) {
        return this.counts.get(dropped)?.get(added) ?? 0;
    }
}
const GRADES = { weak: 0, overlap: 1, suffix: 2, sure: 3 };
/** Chance agreement between this many names is unlikely. */
const WITNESSES = 3;
function sharedFolders(a, b) {
    let shared = 0;
    for (let at = 0; at < a.length && a[at] === b[at]; at++)
        if (a[at] === '/')
            shared++;
    return shared;
}
/** Of several fits, the one that nearly all other names agree on, or else the one in whose folder the report lies. */
function pickFit(fits, votes, { oneRun, path = '' }) {
    const needed = Math.max(oneRun ? 1 : WITNESSES, votes.total * 0.8);
    const agreed = fits.filter(({ dropped, added }) => votes.for(dropped, added) >= needed);
    if (agreed.length === 1)
        return agreed[0];
    const nearness = fits.map(({ id }) => sharedFolders(id.replace(/^\.\//, ''), path));
    const nearest = nearness.reduce((a, b) => Math.max(a, b));
    const near = fits.filter((_, index) => nearness[index] === nearest);
    return near.length === 1 ? near[0] : undefined;
}
/** `prefix` cut short at each of its folders, down to nothing. */
function shorterPrefixes(prefix) {
    const prefixes = prefix === '' ? [] : [''];
    for (let cut = prefix.indexOf('/') + 1; cut > 0 && cut < prefix.length; cut = prefix.indexOf('/', cut) + 1) {
        prefixes.push(prefix.slice(0, cut));
    }
    return prefixes;
}
/** The path that the name has when it is laid over the ids as the others are, if its own fit reaches further. */
function plainerReading({ proposal, fit }, votes) {
    const own = Math.max(votes.for(fit.dropped, fit.added), 1);
    const relative = !isAbsolute(fit.dropped);
    for (const dropped of [...shorterPrefixes(fit.dropped), fit.dropped]) {
        for (const added of [...shorterPrefixes(fit.added), fit.added]) {
            if ((dropped === fit.dropped && added === fit.added) || (dropped === '' && !relative))
                continue;
            if (votes.for(dropped, added) >= own)
                return added + proposal.key.slice(dropped.length);
        }
    }
    return undefined;
}
/** Two checkouts of one repository, as on Linux and on Windows, end in the same folder. */
function sameFile(a, b) {
    if (a.proposal.key === b.proposal.key)
        return true;
    const [first, second] = [a.fit.dropped, b.fit.dropped];
    return isAbsolute(first) && isAbsolute(second) && baseName(first.slice(0, -1)) === baseName(second.slice(0, -1));
}
/** Several names claim one id. The better-founded keep it; if different files are equally well founded, none does. */
function judgeRivals(rivals, votes, verdicts) {
    const merit = ({ proposal, fit }) => proposal.grade === 'sure'
        ? Infinity
        : GRADES[proposal.grade] * (votes.total + 1) + votes.for(fit.dropped, fit.added);
    const best = rivals.reduce((a, b) => (merit(b) > merit(a) ? b : a));
    const others = rivals.filter((claim) => claim.proposal.grade !== 'sure' && !sameFile(claim, best));
    const tied = others.some((claim) => merit(claim) === merit(best));
    for (const { name } of tied ? rivals : others)
        verdicts.matches.delete(name);
    if (tied)
        for (const { name, fit } of rivals)
            verdicts.ambiguous.set(name, [fit.id]);
}
/**
 * Decides each name of one report. `exists` tells whether a path is in the checkout.
 *
 * Say a report has `a.spec.ts`, `b.spec.ts` and `c.spec.ts`, and the items are `web/a.spec.ts`, `web/b.spec.ts`,
 * `web/c.spec.ts` and `api/c.spec.ts`. The first two names fit one item each, and so both vote for putting `web/` in
 * front. The third fits two items, and the votes decide for `web/c.spec.ts`.
 */
function disambiguate(proposals, source, exists) {
    const verdicts = { matches: new Map(), ambiguous: new Map() };
    const votes = new Votes();
    for (const { fits } of proposals.values())
        if (fits.length === 1 && fits[0])
            votes.cast(fits[0]);
    const holds = (claim) => {
        const { proposal, fit } = claim;
        const agreeing = votes.for(fit.dropped, fit.added);
        if (proposal.grade === 'weak' && (agreeing < WITNESSES || agreeing * 2 <= votes.total))
            return false;
        if (proposal.grade === 'sure' || agreeing * 2 > votes.total)
            return true;
        if (!source.oneRun && proposal.grade === 'suffix')
            return true;
        const plainer = plainerReading(claim, votes);
        // Reports of several packages do get merged. The checkout can show that the plainer reading is no file.
        return plainer === undefined || (proposal.rest === undefined && exists(fit.id) && !exists(plainer));
    };
    const first = new Map();
    const rivals = new Map();
    for (const [name, proposal] of proposals) {
        const { fits, rest } = proposal;
        const fit = fits.length === 1 ? fits[0] : pickFit(fits, votes, source);
        if (!fit) {
            if (proposal.grade !== 'weak')
                verdicts.ambiguous.set(name, fits.slice(0, 4).map(({ id }) => id));
            continue;
        }
        const claim = { name, proposal, fit };
        if (!holds(claim))
            continue;
        verdicts.matches.set(name, rest ? { id: fit.id, rest } : fit);
        const earlier = first.get(fit.id);
        if (!earlier)
            first.set(fit.id, claim);
        else
            for (const rival of rivals.has(fit.id) ? [claim] : [earlier, claim])
                append(rivals, fit.id, rival);
    }
    for (const claims of rivals.values())
        judgeRivals(claims, votes, verdicts);
    return verdicts;
}

;// CONCATENATED MODULE: ./src/reports/match/paths.ts





/** Matches paths and import paths to ids. */
class PathMatcher {
    ids;
    root;
    index = new SuffixIndex();
    normalRoot;
    folders;
    constructor(ids, root) {
        this.ids = ids;
        this.root = root;
        this.normalRoot = normalisePath(root);
        for (const id of ids)
            this.index.add(this.relative(normalisePath(id, { keepLine: true })), id);
    }
    /** The id of the root itself, which a Go module's top package is. */
    get rootId() {
        return this.index.get('.');
    }
    /** A normal path as seen from the root, if it lies below it. */
    relative(path) {
        return below(this.normalRoot, path);
    }
    exists(path) {
        return (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(this.root, path));
    }
    propose(name) {
        const path = normalisePath(name);
        const key = this.relative(path);
        const id = this.index.get(key);
        if (id !== undefined)
            return sure(key, id);
        const foreign = isAbsolute(key) || key.startsWith('../') || /^(_|[\w-]+(\.[\w-]+)+)\/(?!.*\.\w+$)/.test(key);
        const fits = this.suffixFits(key, foreign);
        if (fits.length === 0)
            return this.inFolder(key) ?? (foreign ? this.overlap(key) : undefined);
        // A file of the checkout that is not an item is not another item of a like name either.
        const real = key !== path || fits.some(({ dropped }) => dropped !== '');
        if (real && !foreign && this.exists(key) && fits.some((fit) => this.exists(fit.id)))
            return undefined;
        return { key, grade: 'suffix', fits };
    }
    suffixFits(key, foreign) {
        const longer = foreign ? [] : this.index.around(key);
        if (longer.length > 0)
            return longer;
        const shorter = this.index.within(key);
        if (shorter)
            return [shorter];
        // `/spec/a_spec.rb` and `../spec/a_spec.rb` are relative paths with something in front.
        const lead = /^(\/|(\.\.\/)+)/.exec(key)?.[0];
        return lead === undefined ? [] : this.index.around(key, lead.length);
    }
    overlap(key) {
        // `/ci/packages/a/src/x.js` and `packages/b/src/x.js` end alike, but are neighbours in one tree.
        const fits = this.index
            .overlapping(key, MAX_OVERLAPS)
            .filter(({ dropped, added }) => !dropped.includes(`/${added.slice(0, added.indexOf('/'))}/`));
        const [first] = fits;
        return first && { key, grade: key.slice(first.dropped.length) === baseName(key) ? 'weak' : 'overlap', fits };
    }
    /** A file counts toward the nearest folder above it that is an item. */
    inFolder(key) {
        if (!hasFileExtension(key))
            return undefined;
        if (!this.folders) {
            this.folders = new SuffixIndex();
            for (const id of this.ids)
                if (!hasFileExtension(id))
                    this.folders.add(this.relative(normalisePath(id)), id);
        }
        for (let end = key.lastIndexOf('/'); end > 0; end = key.lastIndexOf('/', end - 1)) {
            const folder = key.slice(0, end);
            const id = this.folders.get(folder);
            if (id !== undefined)
                return sure(key, id, [key.slice(end + 1)]);
            const fit = isAbsolute(key) ? this.folders.within(folder) : undefined;
            if (fit)
                return { key: folder, grade: 'suffix', fits: [fit], rest: [key.slice(end + 1)] };
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/reports/match/test-ids.ts


/** The ids that are tests, or classes within a file, and not whole files. */
class TestIds {
    /** What a report's names are matched against: each id, or for a test the file or class that holds it. */
    holders;
    ids;
    byHolder = new Map();
    constructor(ids) {
        const holders = [];
        const spellings = new Map();
        const tests = [];
        for (const id of ids) {
            const parsed = parseTestId(id);
            if (parsed)
                tests.push([id, parsed.holder, parsed.test]);
            // `Admin::UserTest` and `crate::binary` may be whole names.
            if (!parsed || /^\w+(::\w+)+$/.test(id))
                holders.push(id);
        }
        if (tests.length > 0)
            for (const id of holders)
                spellings.set(normalisePath(id), id);
        for (const [id, written, test] of tests) {
            const path = normalisePath(written);
            if (!spellings.has(path))
                holders.push(written);
            const holder = spellings.get(path) ?? written;
            spellings.set(path, holder);
            this.byHolder.set(holder, (this.byHolder.get(holder) ?? new Map()).set(test, id));
        }
        this.holders = holders;
        this.ids = new Set(ids);
    }
    isItem(id) {
        return this.ids.has(id);
    }
    holdsTests(holder) {
        return this.byHolder.has(holder);
    }
    /** The narrowest id that covers a test: the test, the test without its parameters, or a class around it. */
    find(holder, name, anchors = []) {
        const tests = this.byHolder.get(holder);
        if (!tests)
            return undefined;
        let id = tests.get(name) ?? anchors.map((anchor) => tests.get(anchor)).find(Boolean);
        let [shorter = ''] = name.split(/[[(]| with data set /, 1);
        for (; id === undefined && shorter !== ''; shorter = shorter.slice(0, Math.max(shorter.lastIndexOf('::'), 0))) {
            id = tests.get(shorter);
        }
        return id;
    }
}

;// CONCATENATED MODULE: ./src/reports/match/matcher.ts







/** No path is longer, and the work on a name grows with the square of its segments. */
const MAX_NAME = 4096;
/** Ties the names in reports to ids. Its indexes are built when first needed, and serve all the reports. */
class matcher_Matcher {
    root;
    tests;
    paths;
    classes;
    go;
    others;
    constructor(ids, root) {
        this.root = root;
        this.tests = new TestIds(ids);
        this.paths = new PathMatcher(this.tests.holders, root);
    }
    /** Matches names that come from one place. For an id that is a test, the match is the file or class that holds it. */
    match(names, source) {
        const paths = new Map();
        const classes = new Map();
        const left = [];
        for (const name of new Set(names)) {
            if (name.length > MAX_NAME && !this.tests.isItem(name))
                continue;
            const byPath = this.proposePath(name);
            const byClass = byPath ? undefined : this.proposeClass(name);
            if (byPath)
                paths.set(name, byPath);
            else if (byClass)
                classes.set(name, byClass);
            else
                left.push(name);
        }
        this.proposeTopPackage(paths, left, classes.size === 0 && source.oneRun);
        const exists = (path) => this.paths.exists(path);
        const verdicts = disambiguate(paths, source, exists);
        const { matches, ambiguous } = disambiguate(classes, source, exists);
        for (const [name, match] of matches)
            verdicts.matches.set(name, match);
        for (const [name, ids] of ambiguous)
            verdicts.ambiguous.set(name, ids);
        return verdicts;
    }
    /** The ids that are not files: packages, classes, folders. */
    get notFiles() {
        return (this.others ??= this.tests.holders.filter((id) => !hasFileExtension(id)));
    }
    proposePath(name) {
        if (this.tests.isItem(name))
            return sure(normalisePath(name), name);
        // A module may be named like a file: github.com/nats-io/nats.go.
        if (hasFileExtension(name) && !/^[\w-]+\.[a-z]+\/.*\.(go|js)$/.test(name))
            return this.paths.propose(name);
        if (this.notFiles.length > 0 && !name.includes('\\')) {
            const { ids, modules } = (this.go ??= goPackages(this.notFiles, this.root));
            const id = ids.get(name);
            if (id !== undefined)
                return sure(name, id);
            if (modules.some((module) => `${name}/`.startsWith(`${module}/`)))
                return undefined;
        }
        const byPath = this.paths.propose(name);
        return isClassLike(name) &&
            !name.includes('\\') &&
            byPath?.grade !== 'sure' &&
            !/\.\w+$/.test(byPath?.fits[0]?.id ?? '')
            ? undefined
            : byPath;
    }
    proposeClass(name) {
        const classes = () => (this.classes ??= new ClassMatcher(this.tests.holders, this.root));
        // pytest writes `docs/guide.rst` as `docs.guide.rst`, so an extension alone does not make a path.
        const dotted = isClassLike(name) && !isScript(name) && !(hasFileExtension(name) && !/\..*\./.test(name));
        if (dotted)
            return classes().propose(name);
        // A file may still be an id that is written as a module or a class.
        const stem = this.notFiles.length > 0 ? moduleStem(this.paths.relative(normalisePath(name))) : undefined;
        const proposal = stem === undefined ? undefined : classes().propose(stem);
        return proposal?.fits.some(({ id }) => hasFileExtension(id)) ? undefined : proposal;
    }
    /** Without a go.mod, the package in the root is the one whose import path the other packages start with. */
    proposeTopPackage(paths, left, mayBeAlone) {
        const id = this.paths.rootId;
        if (id === undefined || this.go?.modules.length)
            return;
        const modules = new Set([...paths.values()].flatMap(({ fits }) => fits.map(({ dropped }) => dropped)));
        const shortest = left.reduce((a, b) => (b.length < a.length ? b : a), left[0] ?? '');
        if (mayBeAlone &&
            paths.size === 0 &&
            !isScript(shortest) &&
            !moduleStem(shortest) &&
            left.every((name) => `${name}/`.startsWith(`${shortest}/`))) {
            modules.add(`${shortest}/`);
        }
        for (const name of [...paths.keys(), ...left]) {
            if (modules.has(`${name}/`))
                paths.set(name, { key: name, grade: 'sure', fits: [{ id, dropped: `${name}/`, added: '' }] });
        }
    }
}

;// CONCATENATED MODULE: ./src/reports/fields.ts
// Reporters' JSON differs from version to version, and one odd field must not cost a whole report. So formats pick
// out what they need with these, instead of validating against a schema.
function isFields(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function fieldsOf(value) {
    return isFields(value) ? value : {};
}
function listOf(value) {
    return Array.isArray(value) ? value : [];
}
/** The objects in a list. */
function objectsOf(value) {
    return listOf(value).filter(isFields);
}
function lineOf(value) {
    return typeof value === 'number' && Number.isSafeInteger(value) && value > 0 ? value : undefined;
}
function textOf(value) {
    return typeof value === 'string' ? value : undefined;
}

;// CONCATENATED MODULE: ./src/reports/json.ts

/** The source of a pattern for a string, or for the rest of the line if the string is not closed. */
const JSON_STRING = String.raw `"[^"\\\n]*(?:\\.[^"\\\n]*)*"?`;
const TRUNCATED_JSON = 'it is truncated: the JSON ends before its brackets close';
/** Each unclosed start costs a scan to the end of the file, so only a few are followed up. */
const MAX_UNCLOSED = 8;
function json_parse(text) {
    try {
        return { data: JSON.parse(text) };
    }
    catch {
        return undefined;
    }
}
/** Mends what real writers get wrong: raw control characters, Python's bare `NaN`, a hand edit's trailing comma. */
function mended(text) {
    return withoutControls(text).replace(new RegExp(`${JSON_STRING}|-?Infinity|NaN|,(?=\\s*[}\\]])`, 'g'), (token) => {
        if (token.startsWith('"'))
            return token.replaceAll('\t', ' ');
        return token === ',' ? '' : `"${token}"`;
    });
}
/** Just past the bracket that closes the one at `start`, or -1. */
function endOf(text, start) {
    // A pattern for whole strings would overflow the stack on one with millions of escapes.
    let depth = 0;
    let inString = false;
    for (let at = start; at < text.length; at++) {
        const char = text[at];
        if (inString) {
            if (char === '\\')
                at++;
            else
                inString = char !== '"' && char !== '\n';
        }
        else if (char === '"')
            inString = true;
        else if (char === '{' || char === '[')
            depth++;
        else if ((char === '}' || char === ']') && --depth === 0)
            return at + 1;
    }
    return -1;
}
/** The JSON documents in a text, which may have a runner's chatter before, between and after them. */
function scanJson(raw) {
    const whole = json_parse(raw);
    if (whole)
        return { documents: [{ data: whole.data, length: raw.length }] };
    if (CONFLICT_MARKER.test(raw))
        throw conflicted();
    const text = withoutControls(raw);
    const documents = [];
    let broken;
    let unclosed = 0;
    const fail = (length, cause) => {
        if (length > (broken?.length ?? 0))
            broken = { length, cause };
    };
    const opening = /\{\s*"|\[\s*(?:\{\s*"|\[\s*")/g;
    for (let match = opening.exec(text); match && unclosed < MAX_UNCLOSED; match = opening.exec(text)) {
        // What is nested in an unclosed document is indented or on the same line, and must not pass for a document.
        if (unclosed > 0 && text[match.index - 1] !== '\n')
            continue;
        const end = endOf(text, match.index);
        if (end < 0) {
            unclosed++;
            fail(text.length - match.index, TRUNCATED_JSON);
            continue;
        }
        const candidate = text.slice(match.index, end);
        const parsed = json_parse(candidate) ?? json_parse(mended(candidate));
        if (parsed)
            documents.push({ data: parsed.data, length: candidate.length });
        else
            fail(candidate.length, 'it is not valid JSON');
        opening.lastIndex = end;
    }
    return { documents, broken };
}

;// CONCATENATED MODULE: ./src/reports/limits.ts


/** XML and Go's JSON lines, which are streamed. */
const MAX_STREAMED_BYTES = 4096 * MIB;
/** The other formats are held whole, and V8's longest string is just under 512 MiB. */
const MAX_WHOLE_BYTES = 500 * MIB;
/** How far into a file a streamed format may start. */
const MAX_CHATTER = 4 * MIB;
const MAX_DEPTH = 1000;
const MAX_TESTS = 2_000_000;
/** Five days: no GitHub job can run for longer. */
const limits_MAX_SECONDS = 5 * 24 * 3600;
const MAX_MESSAGE = 2000;
/** How much to keep of a streamed file's next failure. Where thousands fail, their messages would fill the memory. */
function messageAllowance(failuresSoFar) {
    return failuresSoFar < 2000 ? MAX_MESSAGE : 200;
}
function checkDepth(depth) {
    if (depth > MAX_DEPTH)
        throw new errors_Failure(`it is nested deeper than ${MAX_DEPTH} levels, the limit`);
}
function checkTestCount(tests) {
    if (tests > MAX_TESTS)
        throw new errors_Failure(`it has more than ${MAX_TESTS} tests and suites, the limit for one file`);
}
/** A copy that does not keep alive the large string that `text` was cut from, as V8's slices do. */
function detached(text) {
    return ` ${text}`.slice(1);
}
/** A failure message fit to be stored: plain, and of bounded length. */
function cappedMessage(text) {
    const plain = withoutControls(text?.slice(0, 4 * MAX_MESSAGE) ?? '')
        .replace(/\r\n?/g, '\n')
        .trim();
    if (plain.length <= MAX_MESSAGE)
        return plain === '' ? undefined : detached(plain);
    return detached(`${plain.slice(0, MAX_MESSAGE - 1).replace(/[\uD800-\uDBFF]$/, '')}…`);
}

;// CONCATENATED MODULE: ./src/reports/times.ts

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** `1,024` is 1024 from Surefire in an English locale, and 1.024 from a runner in a German one. */
const EITHER = /^[1-9]\d{0,2},\d{3}$/;
const GROUPED_BY_COMMAS = /^\d{1,3}((,\d{2,3})*,\d{3}\.\d*|(,\d{3}){2,})$/;
const DECIMAL_COMMA = /^(\d+|\d{1,3}(\.\d{3})+),\d+(e[+-]?\d+)?$/i;
const CLOCK = /^(?:(\d+)\.)?(\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?)$/;
/** Reads the times of one file, and remembers those that need a warning. */
class TimeReader {
    /** Negative, absurd or unreadable values, as written. */
    dropped = [];
    /** Values such as `1,024` that nothing in the file explained. */
    doubtful = [];
    separator;
    /** Learns the file's decimal separator. Show it the file's times before reading any of them. */
    notice(value) {
        if (this.separator !== undefined || typeof value !== 'string' || EITHER.test(value.trim()))
            return;
        this.separator = /([.,])\d+\s*$/.exec(value.slice(-30))?.[1];
    }
    /** Seconds, from a value that counts `perSecond` to the second. Undefined if it is missing or dropped. */
    read(value, perSecond = 1) {
        if (value === undefined || value === null || value === '')
            return undefined;
        const seconds = (typeof value === 'number' ? value : typeof value === 'string' ? this.parse(value) : NaN) / perSecond;
        if (seconds >= 0 && seconds <= limits_MAX_SECONDS)
            return Math.abs(seconds);
        const shown = typeof value === 'number' || typeof value === 'string' ? String(value) : typeof value;
        this.dropped.push(shown.slice(0, 30));
        return undefined;
    }
    parse(written) {
        if (PLAIN.test(written))
            return Number(written);
        if (written.length > 60)
            return NaN;
        const text = written
            .trim()
            .replace(/(?<=\d)[\s'’](?=\d{3}(\D|$))/g, '')
            .replace(/(?<=\d)\s?s$/, '');
        if (PLAIN.test(text))
            return Number(text);
        if (EITHER.test(text)) {
            if (this.separator === undefined)
                this.doubtful.push(text);
            return Number(text.replace(',', this.separator === '.' ? '' : '.'));
        }
        if (GROUPED_BY_COMMAS.test(text))
            return Number(text.replaceAll(',', ''));
        if (DECIMAL_COMMA.test(text))
            return Number(text.replaceAll('.', '').replace(',', '.'));
        const [, days = '0', hours, minutes, seconds = ''] = CLOCK.exec(text) ?? [];
        return ((Number(days) * 24 + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds.replace(',', '.'));
    }
}
/** Milliseconds since the epoch. A stamp without a zone counts as UTC, so that the reader's own zone changes nothing. */
function instantOf(value) {
    const instant = typeof value === 'string' ? Date.parse(/[T ]\d\d:\d\d:\d\d(\.\d+)?$/.test(value) ? `${value}Z` : value) : value;
    return typeof instant === 'number' && instant > 0 ? instant : undefined;
}
/** The sum of the times that are known, if any is. */
function sumKnown(times) {
    let sum;
    for (const time of times)
        if (time !== undefined)
            sum = (sum ?? 0) + time;
    return sum;
}

;// CONCATENATED MODULE: ./src/reports/formats/cucumber.ts



const NANOSECONDS = 1e9;
function hooksOf(owner) {
    return [...objectsOf(owner.before), ...objectsOf(owner.after)];
}
function resultsOf(steps) {
    return steps.map(({ result }) => fieldsOf(result));
}
function featureOf(feature, times) {
    const names = [textOf(feature.uri)?.replace(/^classpath:/, '') ?? ''];
    const children = [];
    // A background is an element of its own before each scenario that it ran for.
    let elements = [];
    for (const element of objectsOf(feature.elements)) {
        elements.push(element);
        if (element.type === 'background')
            continue;
        const steps = elements.flatMap((part) => objectsOf(part.steps));
        const results = resultsOf([...steps, ...steps.flatMap(hooksOf), ...elements.flatMap(hooksOf)]);
        const failure = results.find(({ status }) => status === 'failed' || status === 'ambiguous');
        const seconds = sumKnown(results.map(({ duration }) => times.read(duration, NANOSECONDS)));
        const passed = resultsOf(steps.filter(({ hidden }) => hidden !== true)).every(({ status }) => status === 'passed');
        // A scenario that stops at an undefined or pending step did run, and will take as long again.
        const stopped = results.some(({ status }) => status === 'undefined' || status === 'pending');
        children.push({
            names,
            name: textOf(element.name) ?? '',
            seconds,
            outcome: failure ? 'failed' : passed ? 'passed' : 'skipped',
            message: cappedMessage(textOf(failure?.error_message)),
            line: lineOf(element.line),
            startedAt: instantOf(element.start_timestamp),
            anchors: [`:${Number(element.line)}`],
            kind: stopped && seconds ? 'xfail' : undefined,
        });
        elements = [];
    }
    return { names, children };
}
function readCucumber(data, times) {
    const features = objectsOf(Array.isArray(data) ? data : [data]);
    return { format: 'cucumber', kind: 'run', suites: features.map((feature) => featureOf(feature, times)) };
}

;// CONCATENATED MODULE: ./src/reports/formats/durations.ts
// Names with times, in JSON: the plain map (Shardwise, Knapsack, pytest-split), the pairs of early pytest-split,
// Pest's `timings` and cypress-split's `durations`.


/** A report from `name` and `file::test` keys, and the time of each. */
function timingsOf(format, keys, seconds) {
    const totals = { names: [], seconds: [] };
    const files = new Map();
    keys.forEach((key, index) => {
        const time = seconds[index];
        if (time === undefined)
            return;
        const cut = key.indexOf('::');
        if (cut <= 0) {
            totals.names.push(key);
            totals.seconds.push(time);
            return;
        }
        const name = key.slice(0, cut);
        const file = files.get(name) ?? { names: [name], children: [] };
        files.set(name, file);
        file.children.push({ names: file.names, name: key.slice(cut + 2), seconds: time, outcome: 'passed' });
    });
    return { format, kind: 'timings', totals, suites: [...files.values()] };
}
function looksLikeTime(value) {
    return typeof value === 'number' || value === null || (typeof value === 'string' && /^\s*-?(\d|NaN|Inf)/.test(value));
}
function readValues(keys, values, times, perSecond = 1) {
    // Bad values are dropped with a warning. Where most are not times and the keys are not files, this is other JSON.
    const good = values.filter(looksLikeTime).length;
    if (good * 2 < values.length && (good === 0 || !keys.every(hasFileExtension)))
        return undefined;
    for (const value of values)
        times.notice(value);
    const seconds = values.map((value) => times.read(value ?? 'null', perSecond));
    return timingsOf('durations', keys, seconds);
}
function readMap(map, times) {
    const keys = Object.keys(map);
    const values = keys.map((key) => map[key]);
    return readValues(keys, values, times);
}
function readDurations(data, times) {
    if (Array.isArray(data)) {
        const pairs = data.map(listOf);
        if (!pairs.every((pair) => pair.length === 2 && typeof pair[0] === 'string'))
            return undefined;
        return readMap(Object.fromEntries(pairs), times);
    }
    if (!isFields(data))
        return undefined;
    if (Array.isArray(data.durations)) {
        const specs = objectsOf(data.durations).filter(({ spec }) => typeof spec === 'string');
        if (specs.length === 0 && data.durations.length > 0)
            return undefined;
        const [keys, values] = [specs.map(({ spec }) => spec), specs.map(({ duration }) => duration)];
        return readValues(keys, values, times, 1000);
    }
    return readMap([data.timings, data.durations].find(isFields) ?? data, times);
}

;// CONCATENATED MODULE: ./src/reports/formats/go-retries.ts
// gotestsum runs each failed test or subtest again in a `go test` of its own.
/** A panic keeps the package's later tests from running, which no retry of one test makes good. */
function isPanic(output) {
    return output?.startsWith('panic: ') === true;
}
function topLevelOf(fullName) {
    return fullName.split('/', 1)[0] ?? fullName;
}
/**
 * The failures of one package that no retry has made good. A retry of `TestA/x` passes `TestA` too, although `TestA/y`
 * may still fail, so a test has recovered only when every failed name under it has passed.
 */
class OpenFailures {
    byTest = new Map();
    constructor(failed = []) {
        this.add(failed);
    }
    add(failed) {
        for (const name of failed) {
            const test = topLevelOf(name);
            this.byTest.set(test, (this.byTest.get(test) ?? new Set()).add(name));
        }
    }
    hasFailedBefore(test) {
        return this.byTest.has(test);
    }
    /** Takes in a retry of `test`, and tells whether it has now recovered. */
    retry(test, { failed, passed }) {
        const open = this.byTest.get(test);
        for (const name of passed)
            open?.delete(name);
        // With -count, one run can both pass and fail a test.
        this.add(failed);
        return open?.size === 0;
    }
}

;// CONCATENATED MODULE: ./src/reports/formats/go-json.ts
// The events of `go test -json`, one a line.






const OUTCOMES = new Map([
    ['pass', 'passed'],
    ['fail', 'failed'],
    ['skip', 'skipped'],
]);
/** Go cuts output into events of a few KiB, so a longer line is something else. */
const MAX_LINE = 16 * MIB;
/** Before 1.24, a package that does not compile gets this line of plain text and no event. */
const BUILD_FAILED = /^FAIL\s+(\S+) \[(build|setup) failed\]/;
function* linesOf(before, chunks) {
    yield* before.split('\n');
    let rest = '';
    for (const chunk of chunks) {
        const lines = chunk.split('\n');
        lines[0] = rest.length > MAX_LINE ? rest : rest + (lines[0] ?? '');
        rest = lines.pop() ?? '';
        yield* lines;
    }
    yield rest;
}
function eventOf(line) {
    if (!line.includes('"Action"'))
        return {};
    try {
        return fieldsOf(JSON.parse(line));
    }
    catch {
        const bare = withoutControls(line.slice(line.indexOf('{'), line.lastIndexOf('}') + 1));
        return bare === line ? {} : eventOf(bare);
    }
}
/** The end of the output says why a test failed. Cutting only now and then keeps this linear. */
function withOutput(output, more) {
    return (output.length > 4 * MAX_MESSAGE ? output.slice(-MAX_MESSAGE) : output) + more;
}
function lastWords(output, room = MAX_MESSAGE) {
    return cappedMessage(output.slice(-room));
}
function onTestEvent(run, fullName, event, times, room) {
    const name = topLevelOf(fullName);
    const outcome = OUTCOMES.get(event.Action);
    let test = run.running.get(name);
    if (!test && name === fullName && (outcome || event.Action === 'run')) {
        test = { index: run.tests.length, output: '', longestSubtest: 0 };
        run.running.set(name, test);
        run.tests.push({ names: run.names, name, outcome: 'passed' });
    }
    if (!test)
        return;
    const output = textOf(event.Output);
    if (output !== undefined && !output.startsWith('=== '))
        test.output = withOutput(test.output, output);
    if (!outcome)
        return;
    run.ended++;
    if (outcome !== 'skipped')
        run[outcome]?.push(fullName);
    // A parent's time leaves out its parallel subtests.
    const seconds = Math.max(times.read(event.Elapsed) ?? 0, test.longestSubtest);
    test.longestSubtest = seconds;
    if (name !== fullName)
        return;
    const message = outcome === 'failed' ? lastWords(test.output, room) : undefined;
    run.tests[test.index] = { names: run.names, name, seconds, outcome, message };
    run.running.delete(name);
}
/** `ending` is undefined for a package that the report never closes. */
function suiteOf(run, ending, seconds) {
    const { names, startedAt, tests } = run;
    // A panic or a timeout leaves tests without a last event. In a package that passed, those are benchmarks.
    for (const [name, { index, output }] of ending === 'passed' ? [] : run.running) {
        tests[index] = { names, name, outcome: 'failed', message: lastWords(output) };
    }
    const suite = { names, startedAt, seconds, parallel: true, children: tests };
    if (ending === undefined)
        return { ...suite, outcome: 'crashed', message: 'The report ends before this package does.' };
    if (run.cached)
        return { ...suite, outcome: 'cached' };
    if (ending !== 'failed')
        return tests.length === 0 ? { ...suite, outcome: 'skipped' } : suite;
    if (tests.some(({ outcome }) => outcome === 'failed'))
        return suite;
    return { ...suite, outcome: tests.length === 0 ? 'crashed' : 'failed', message: lastWords(run.output) };
}
/**
 * Takes a run as a retry if it has only one test, which had failed, and leaves out something that the failed run had.
 * Otherwise it may be the same tests under other settings.
 */
function foldRetry({ run: first, open }, run, ending) {
    const { tests, failed, passed = [], ended, running } = run;
    const name = tests[0]?.name ?? '';
    const isExplained = running.size === 0 && (ending === 'passed' || failed.length > 0);
    if (!isExplained || ended >= first.ended || !open.hasFailedBefore(name))
        return false;
    if (tests.some((test) => test.name !== name))
        return false;
    // A test that fails again after it has recovered is a failure of its own.
    if (failed.length > 0 && !first.tests.some((test) => test.name === name && test.outcome === 'failed'))
        return false;
    if (!open.retry(name, { failed, passed }))
        return true;
    first.tests.forEach((test, at) => {
        if (test.name !== name || test.outcome !== 'failed')
            return;
        first.tests[at] = { ...test, outcome: 'passed', message: undefined, flaky: test.message ?? '' };
    });
    return true;
}
function readGoJson({ before, chunks }, times) {
    const open = new Map();
    const failedRuns = new Map();
    const suites = [];
    let counted = 0;
    let failures = 0;
    let cutShort = false;
    for (const line of linesOf(before, chunks)) {
        const event = eventOf(line);
        const name = textOf(event.Package);
        if (line.trim() !== '')
            cutShort = event.Action === undefined && line.startsWith('{') && !/\}\s*$/.test(line);
        if (name === undefined) {
            if (CONFLICT_MARKER.test(line))
                throw conflicted();
            const broken = BUILD_FAILED.exec(line)?.[1];
            if (broken !== undefined)
                suites.push({ names: [broken], outcome: 'crashed', message: line.trim(), children: [] });
            continue;
        }
        let run = open.get(name);
        if (!run) {
            run = {
                names: [name],
                startedAt: instantOf(event.Time),
                tests: [],
                running: new Map(),
                failed: [],
                passed: failedRuns.has(name) ? [] : undefined,
                ended: 0,
                output: '',
                cached: false,
            };
            open.set(name, run);
            checkTestCount(++counted);
        }
        const ending = OUTCOMES.get(event.Action);
        run.panicked ||= isPanic(textOf(event.Output));
        if (typeof event.Test === 'string') {
            const known = run.tests.length;
            if (ending === 'failed')
                failures++;
            onTestEvent(run, event.Test, event, times, messageAllowance(failures));
            checkTestCount((counted += run.tests.length - known));
        }
        else if (ending) {
            open.delete(name);
            const earlier = failedRuns.get(name);
            if (earlier && foldRetry(earlier, run, ending))
                continue;
            suites.push(suiteOf(run, ending, times.read(event.Elapsed)));
            if (run.failed.length > 0 && !run.panicked)
                failedRuns.set(name, { run, open: new OpenFailures(run.failed) });
            else
                failedRuns.delete(name);
        }
        else if (typeof event.Output === 'string') {
            run.output = withOutput(run.output, event.Output);
            run.cached ||= event.Output.startsWith('ok') && event.Output.includes('(cached)');
        }
    }
    for (const run of open.values())
        suites.push(suiteOf(run, undefined));
    const where = open.size > 0 ? `before the end of ${listSome([...open.keys()], 3)}` : 'in the middle of a line';
    return {
        format: 'go',
        kind: 'run',
        suites,
        flaw: open.size > 0 || cutShort ? `it is truncated ${where}` : undefined,
    };
}

;// CONCATENATED MODULE: ./src/base/places.ts
// Finds a file's line in a stack trace, whatever the language.

/** After the file's name: `:12` in most languages, `", line 12` in Python and `:line 12` in .NET. */
const LINE = '(?::|", line |:line )([1-9]\\d{0,8})';
const LONGEST_PATH = 1000;
/** Whether the text in front of a file's name fits its folders. A trace may give more of them, fewer or none. */
function fitsFolders(before, folders) {
    let rest = before.replaceAll('\\', '/');
    for (const folder of folders.toReversed()) {
        if (!rest.endsWith('/') || rest.endsWith('./'))
            break;
        if (!rest.endsWith(`${folder}/`))
            return false;
        rest = rest.slice(0, -folder.length - 1);
    }
    return !/[\p{L}\p{N}_.-]$/u.test(rest);
}
/** The line at the first place in `text` that names `file`. */
function lineIn(text, file) {
    const folders = file?.split(/[\\/]/).filter((segment) => segment !== '' && segment !== '.') ?? [];
    const name = folders.pop();
    if (name === undefined || !text?.includes(name))
        return undefined;
    for (const { index, 1: line } of text.matchAll(new RegExp(escapeRegExp(name) + LINE, 'g'))) {
        if (fitsFolders(text.slice(Math.max(0, index - LONGEST_PATH), index), folders))
            return Number(line);
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/reports/formats/jest.ts
// The JSON of Jest, and of Vitest, which copies it.





const wasRepeated = ({ invocations }) => typeof invocations === 'number' && invocations > 1;
/**
 * The tests that Jest ran again because they failed. It can also retry a whole describe block, and then only
 * `retryReasons` tells which of its tests was at fault.
 */
function retriedIn(tests) {
    if (!tests.some(wasRepeated))
        return new Set();
    const ran = tests.filter(({ status }) => status === 'passed' || status === 'failed');
    const isRetriedWhole = (block) => block.length > 1 && listOf(block[0]?.ancestorTitles).length > 0 && block.every(wasRepeated);
    const blocks = [...lists_groupBy(ran, ({ ancestorTitles }) => JSON.stringify(ancestorTitles)).values()];
    return new Set(blocks.flatMap((block) => (isRetriedWhole(block) ? [] : block.filter(wasRepeated))));
}
function caseOf(test, names, joiner, times, retried) {
    const titles = [...listOf(test.ancestorTitles), test.title].filter((title) => typeof title === 'string');
    // Early Vitest lists the file as an ancestor with no title.
    const joined = (joiner === ' ' ? titles : titles.filter((title) => title !== '')).join(joiner);
    const outcome = test.status === 'passed' || test.status === 'failed' ? test.status : 'skipped';
    // Vitest keeps the errors of earlier attempts among the failures, and Jest in a list of their own, if asked to.
    const error = textOf(listOf(test.failureMessages)[0] ?? listOf(test.retryReasons)[0]);
    return {
        names,
        name: (joiner === ' ' || joined === '' ? textOf(test.fullName) : undefined) ?? joined,
        seconds: times.read(test.duration, 1000),
        outcome,
        message: outcome === 'failed' ? cappedMessage(error) : undefined,
        flaky: outcome === 'passed' && (retried || error !== undefined) ? (cappedMessage(error) ?? '') : undefined,
        line: lineIn(error, names[0]) ?? lineOf(fieldsOf(test.location).line),
        startedAt: instantOf(test.startAt),
    };
}
function jest_suiteOf(file, joiner, times) {
    // A results processor gets the same data under other names, and some write it out as it is.
    const names = [textOf(file.name ?? file.testFilePath) ?? ''];
    const { start = file.startTime, end = file.endTime } = fieldsOf(file.perfStats);
    const tests = objectsOf(file.assertionResults ?? file.testResults);
    const retried = retriedIn(tests);
    const children = tests.map((test) => caseOf(test, names, joiner, times, retried.has(test)));
    const failed = file.status === 'failed' || isSet(file.testExecError);
    const unexplained = failed && !children.some(({ outcome }) => outcome === 'failed');
    const ran = children.some(({ outcome }) => outcome !== 'skipped');
    return {
        names,
        seconds: typeof start === 'number' && typeof end === 'number' ? times.read(end - start, 1000) : undefined,
        outcome: unexplained ? (ran ? 'failed' : 'crashed') : undefined,
        message: unexplained ? cappedMessage(textOf(file.message ?? file.failureMessage)) : undefined,
        startedAt: instantOf(start),
        children,
    };
}
function isSet(value) {
    return value !== undefined && value !== null;
}
function readJest(data, times) {
    const report = fieldsOf(data);
    const files = objectsOf(report.testResults);
    const jestOnly = 'numRuntimeErrorTestSuites' in report || 'wasInterrupted' in report;
    const first = fieldsOf(files.map((file) => listOf(file.assertionResults)[0]).find(isSet));
    const vitest = 'meta' in first || (!jestOnly && 'numPendingTestSuites' in report);
    const suites = files.map((file) => jest_suiteOf(file, vitest ? ' > ' : ' ', times));
    return { format: vitest ? 'vitest' : 'jest', kind: 'run', suites };
}

;// CONCATENATED MODULE: ./src/reports/formats/mocha.ts





/** How Mocha and Cypress title a failure that belongs to no test. */
const MOCHA_ERROR = /"(before|after) (all|each)" hook|uncaught error (was detected )?outside/i;
function mocha_keyOf(test) {
    return `${textOf(test.file) ?? ''}\0${textOf(test.fullTitle) ?? ''}`;
}
function readMocha(data, times) {
    const report = fieldsOf(data);
    const pool = namePool();
    // `tests` has every test once. The other lists repeat them, and only `failures` has the hooks that failed.
    const tests = objectsOf(report.tests);
    const pending = new Set(objectsOf(report.pending).map(mocha_keyOf));
    const known = new Set(tests.map(mocha_keyOf));
    const hooks = new Set(objectsOf(report.failures).filter((failure) => !known.has(mocha_keyOf(failure))));
    const children = [...tests, ...hooks].map((test) => {
        const error = fieldsOf(test.err);
        const failed = hooks.has(test) || Object.keys(error).length > 0;
        return {
            names: pool(textOf(test.file)),
            name: textOf(test.fullTitle) ?? textOf(test.title) ?? '',
            seconds: times.read(test.duration, 1000),
            outcome: failed ? 'failed' : test.speed === undefined && pending.has(mocha_keyOf(test)) ? 'skipped' : 'passed',
            message: failed ? cappedMessage(textOf(error.message) ?? textOf(error.stack)) : undefined,
            // Mocha keeps no error of an earlier attempt.
            flaky: typeof test.currentRetry === 'number' && test.currentRetry > 0 ? '' : undefined,
            line: lineIn(textOf(error.stack), textOf(test.file)),
            kind: hooks.has(test) ? 'error' : undefined,
        };
    });
    const suites = [{ names: [], startedAt: instantOf(fieldsOf(report.stats).start), children }];
    return { format: 'mocha', kind: 'run', suites, advice: 'Upgrade Mocha: its JSON reporter now writes them.' };
}

;// CONCATENATED MODULE: ./src/reports/formats/playwright.ts




/** Playwright also says `skipped` of a test that a failure kept from running. */
function didNotRun({ test: { status, expectedStatus = 'skipped', results } }) {
    const wasInterrupted = objectsOf(results).at(-1)?.status === 'interrupted';
    return status === 'skipped' && expectedStatus !== 'skipped' && !wasInterrupted;
}
/** Its retries took time too. */
function playwright_caseOf({ test, name, line }, names, times) {
    const results = objectsOf(test.results);
    const { expectedStatus = 'passed' } = test;
    const last = results.findLast(({ status }) => status !== 'skipped' || expectedStatus === 'skipped') ?? {};
    const status = test.status ?? (last.status === 'passed' || last.status === 'skipped' ? last.status : 'unexpected');
    // In a serial group, Playwright also calls a test flaky that passed first and failed when the group ran again.
    const relapsed = status === 'flaky' && last.status !== undefined && last.status !== expectedStatus;
    const failed = status === 'unexpected' || last.status === 'interrupted' || relapsed;
    const skipped = status === 'skipped' || last.status === 'skipped' || results.length === 0;
    const fault = failed ? last : results.find((one) => one.status !== expectedStatus && one.status !== 'skipped');
    const error = fieldsOf(fault?.error ?? objectsOf(fault?.errors)[0]);
    const message = cappedMessage(textOf(error.message) ?? textOf(fault?.status));
    return {
        names,
        name,
        // A test that never started has the duration -1.
        seconds: sumKnown(results.map(({ duration }) => times.read(duration === -1 ? 0 : duration, 1000))),
        outcome: failed ? 'failed' : skipped ? 'skipped' : 'passed',
        message: failed ? message : undefined,
        flaky: status === 'flaky' ? (message ?? '') : undefined,
        line: lineIn(textOf(error.stack), names[0]) ?? line,
        startedAt: instantOf(results[0]?.startTime),
        scope: textOf(test.projectName),
    };
}
function entriesOf(suite, file, titles) {
    checkDepth(titles.length);
    const own = objectsOf(suite.specs).flatMap((spec) => {
        // An anonymous describe block adds nothing to a test's name.
        const name = [...titles, textOf(spec.title)].filter(Boolean).join(' › ');
        const line = spec.file === file ? lineOf(spec.line) : undefined;
        return objectsOf(spec.tests).map((test) => ({ test, name, line }));
    });
    const nested = objectsOf(suite.suites).flatMap((child) => entriesOf(child, file, [...titles, textOf(child.title) ?? '']));
    return [...own, ...nested];
}
function readPlaywright(data, times) {
    const report = fieldsOf(data);
    const rootDir = textOf(fieldsOf(report.config).rootDir);
    // The top-level suite names the spec file. A spec's own `file` may be a helper that declared the test.
    const files = objectsOf(report.suites).map((suite) => {
        const file = textOf(suite.file) ?? textOf(suite.title) ?? '';
        const names = [rootDir === undefined || /^([A-Za-z]:)?[\\/]/.test(file) ? file : `${rootDir}/${file}`];
        const entries = entriesOf(suite, file, []);
        const children = entries.filter((entry) => !didNotRun(entry)).map((entry) => playwright_caseOf(entry, names, times));
        return { names, children, unrun: children.length < entries.length };
    });
    const loadErrors = objectsOf(report.errors).flatMap(({ location, message }) => {
        const file = textOf(fieldsOf(location).file);
        if (file === undefined)
            return [];
        return [{ names: [file], outcome: 'crashed', message: cappedMessage(textOf(message)), children: [] }];
    });
    return { format: 'playwright', kind: 'run', suites: [...files, ...loadErrors] };
}

;// CONCATENATED MODULE: ./src/reports/formats/rspec.ts




function readRspec(data, times) {
    const report = fieldsOf(data);
    const pool = namePool();
    const children = objectsOf(report.examples).map((example) => {
        // The id names the spec file. For a shared example, `file_path` names the file that defines it.
        const id = textOf(example.id) ?? '';
        const position = id.lastIndexOf('[');
        const outcome = example.status === 'passed' || example.status === 'failed' ? example.status : 'skipped';
        const file = position > 0 ? id.slice(0, position) : textOf(example.file_path);
        const trace = listOf(fieldsOf(example.exception).backtrace).map(textOf).join('\n');
        return {
            names: pool(file),
            name: textOf(example.full_description) ?? textOf(example.description) ?? '',
            seconds: times.read(example.run_time),
            outcome,
            message: outcome === 'failed' ? cappedMessage(textOf(fieldsOf(example.exception).message)) : undefined,
            line: lineIn(trace, file) ?? (file === example.file_path ? lineOf(example.line_number) : undefined),
            anchors: [id.slice(Math.max(position, 0)), `:${Number(example.line_number)}`],
        };
    });
    const loadErrors = listOf(report.messages).flatMap((message) => {
        const file = /An error occurred while loading (.+)\.$/m.exec(cappedMessage(textOf(message)) ?? '')?.[1];
        if (file === undefined)
            return [];
        return [{ names: [file], outcome: 'crashed', message: cappedMessage(textOf(message)), children: [] }];
    });
    return { format: 'rspec', kind: 'run', suites: [{ names: [], children }, ...loadErrors] };
}

;// CONCATENATED MODULE: ./src/reports/formats/stored.ts

/** The timings that Shardwise itself stores. */
function readStoredTimings(data, times) {
    const suites = [...parseTimings(data).entries].map(([id, entry]) => {
        const names = [id];
        const children = [...(entry.tests ?? [])].map(([name, seconds]) => ({
            names,
            name,
            seconds: times.read(seconds),
            outcome: 'passed',
        }));
        return { names, seconds: times.read(entry.seconds), parallel: true, children };
    });
    return { format: 'shardwise', kind: 'timings', suites };
}

// EXTERNAL MODULE: ./node_modules/sax/lib/sax.js
var sax = __nccwpck_require__(560);
var sax_default = /*#__PURE__*/__nccwpck_require__.n(sax);
;// CONCATENATED MODULE: ./src/reports/xml.ts





/** Reporters write a bare `&` or an HTML entity into captured output. It stays as text and harms no timing. */
const HARMLESS = /^(Invalid character entity|Invalid character in entity name|No whitespace between attributes)/;
/** XML forbids these, yet colour codes get written so. sax would make an error of each, and leave it undecoded. */
const CONTROL_REFERENCE = /&#(x0*(?:1[\da-f]|[0-8bcef])|0*(?:[0-8]|1[124-9]|2\d|3[01]));/gi;
const OVERFLOW = /^Max buffer length exceeded: (\w+)/;
function elementOf(tag, given, wanted, room) {
    const attributes = {};
    for (const name of wanted) {
        const value = given[name];
        if (value !== undefined)
            attributes[name] = detached(name === 'message' ? value.slice(0, room) : value);
    }
    return { tag, attributes, children: [], text: '' };
}
/** sax reports an attribute or comment of over 64 KiB, and would go on collecting it. Its start is enough. */
function cutBuffer(parser, name) {
    const buffers = parser;
    buffers[name] = detached(buffers[name]?.slice(0, 2 * MAX_MESSAGE) ?? '');
}
/**
 * Streams the documents in `chunks` (concatenated reports give several) into small trees. The first starts at once; what
 * follows one is chatter. No DTD is read, and only XML's own five entities and character references are decoded.
 */
function readXml(chunks, shapes) {
    const parser = sax_default().parser(true, { strictEntities: true });
    const documents = [];
    /** The open elements of the current document; undefined for those that are not kept. */
    const open = [];
    const parents = [];
    let shape;
    let depth = 0;
    let counted = 0;
    let texts = 0;
    // Colour codes take up some of the room, and are removed later.
    const room = () => 2 * messageAllowance(texts);
    let previous = '';
    let current = '';
    parser.onopentag = ({ name, attributes }) => {
        checkDepth(depth++);
        if (open.length === 0)
            shape = shapes.find(({ roots }) => roots.includes(name));
        if (!shape)
            return;
        const wanted = shape.elements.get(name);
        const kept = wanted && shape.keeps?.(name, attributes, parents.at(-1)) !== false;
        const element = kept ? elementOf(name, attributes, wanted, room()) : undefined;
        open.push(element);
        if (!element)
            return;
        if (shape.counted.includes(name))
            checkTestCount(++counted);
        if (shape.texts.includes(name))
            texts++;
        if (parents.length === 0)
            documents.push([shape, element]);
        parents.at(-1)?.children.push(element);
        parents.push(element);
    };
    parser.onclosetag = () => {
        depth--;
        if (open.pop())
            parents.pop();
    };
    parser.ontext = parser.oncdata = (text) => {
        const element = open.at(-1);
        if (!element || element.text.length >= room() || !shape?.texts.includes(element.tag))
            return;
        element.text = detached((element.text + text).trimStart().slice(0, room()));
    };
    parser.onerror = ({ message }) => {
        const overflowing = OVERFLOW.exec(message)?.[1];
        if (overflowing !== undefined)
            cutBuffer(parser, overflowing);
        else if (message.startsWith('Unencoded <') && CONFLICT_MARKER.test(previous + current))
            throw conflicted();
        else if (open.length > 0 && !HARMLESS.test(message)) {
            throw new errors_Failure(`it is not well-formed XML (${message.split('\n')[0]?.slice(0, 80) ?? ''})`);
        }
        parser.resume();
    };
    // Inside one made-up root, chatter and further documents are ordinary content.
    parser.write('<file>');
    for (const chunk of chunks) {
        [previous, current] = [current, chunk];
        parser.write(chunk.replace(CONTROL_REFERENCE, (_, code) => String.fromCharCode(Number(`0${code}`))));
    }
    if (open.length > 0 || documents.length === 0) {
        throw new errors_Failure('it is truncated: the XML ends before its root element closes');
    }
    return documents;
}

;// CONCATENATED MODULE: ./src/reports/formats/junit/case.ts






/** What JVM runners and PHPUnit call the case that stands for a class whose set-up failed. */
const CLASS_ERROR = /^(|initializationError|classMethod|executionError|Warning|Error|\(It is not a test.*SuiteSelector\))$/;
const PHP_RISKY = /^PHPUnit\\Framework\\RiskyTestError$/;
function pythonIdentity({ classname = '', name = '', file }, { pool }) {
    const module = file?.replace(/\.py$/, '').replace(/[\\/]/g, '.');
    // A module that fails to import or is skipped whole, and a failed setUpClass, are named in `name`.
    const owner = /^(?:setUp|tearDown)(?:Class|Module) \((.+)\)$/.exec(name)?.[1];
    const isModule = classname === '' ? module === undefined || module === name : classname.startsWith('unittest.loader.');
    if (owner !== undefined || isModule) {
        return {
            names: pool(classname === '' && owner === undefined ? file : undefined, owner ?? name),
            name,
            standIn: true,
        };
    }
    // xdist adds `@group`.
    const test = name.replace(/@[^[\]]*$/, '');
    if (module === undefined || !`${classname}.`.startsWith(`${module}.`)) {
        // For an inherited test, `file` names the base class's file. So the module comes first, if there is one.
        return { names: classname.includes('.') ? pool(classname, file) : pool(file, classname), name: test, joiner: '::' };
    }
    const classes = classname.slice(module.length).split('.').slice(1);
    return { names: pool(file, classname), name: [...classes, test].join('::') };
}
function scriptName({ classname = '', name = '' }, { producer, titles, project }) {
    switch (producer) {
        case 'jest':
            // The default template is "{classname} {title}", with an empty classname outside a describe block.
            return classname === name ? name.replace(/^ /, '') : name;
        case 'mocha':
            return classname.endsWith(` ${name}`) ? classname : name;
        case 'mocha-xunit':
            return classname === '' ? name : `${classname} ${name}`;
        case 'playwright':
            return (name.startsWith(`[${project ?? ''}] `) ? name.slice((project ?? '').length + 3) : name).replace(/^(\[[^\]]*\] )?(› )?[^›]+\.[cm]?[jt]sx?:\d+:\d+ › /, '');
        case 'node':
            return [...titles, name].join(' ');
        default:
            return name;
    }
}
function scriptIdentity(attributes, context) {
    const { classname = '', name = '', file } = attributes;
    const { pool, suite } = context;
    // A file that fails to load gives one case that is named after it.
    const loadError = isScript(name) && (!name.includes(' ') || name === suite || /^([A-Za-z]:)?[\\/]/.test(name));
    const named = [
        ...[file, context.file].filter((path) => path !== undefined && hasFileExtension(path)),
        // A template may put the path into the suite or the class. By default, jest-junit repeats the title there.
        ...[suite, classname === name ? undefined : classname].filter((path) => path !== undefined && isScript(path)),
        ...(loadError && (classname !== name || name.includes('/')) ? [name] : []),
    ];
    // A title matches only an id that is that very title.
    const names = named.length > 0 ? pool(...named) : pool(file, context.file, suite);
    const standIn = loadError || MOCHA_ERROR.test(name);
    return { names, name: scriptName(attributes, context), scope: context.project, standIn };
}
function identityOf(attributes, context) {
    const { classname = '', name = '', class: phpClass } = attributes;
    const { pool, producer, suite, reportName } = context;
    // Pest appends the test to the file.
    const file = attributes.file?.split('::', 1)[0];
    if (context.python || file?.endsWith('.py'))
        return pythonIdentity(attributes, context);
    if (producer !== 'other' || isScript(file ?? context.file ?? classname))
        return scriptIdentity(attributes, context);
    // In PHPUnit the suite names the class that ran, and the case may name its base class.
    const files = phpClass === undefined ? [file, context.file] : [context.file, file];
    // With display names, Surefire cuts a nested class down to its last part, and only the suite has it whole.
    const owner = phpClass ?? (classname !== '' && suite?.endsWith(`$${classname}`) ? suite : classname);
    return {
        names: pool(...files, owner, suite, reportName),
        name,
        scope: hasFileExtension(files.find(Boolean) ?? '') && phpClass === undefined ? undefined : owner,
        joiner: phpClass === undefined && files.every((given) => given === undefined) ? '.' : undefined,
        standIn: CLASS_ERROR.test(name) || name === classname,
    };
}
/** PHPUnit 9 gives only a warning for a test whose dependency does not exist, and for a class without tests. */
function isUnrunInPhp({ attributes, children }) {
    const isWarned = children.some(({ tag, attributes: { type } }) => tag === 'warning' && type?.startsWith('PHPUnit'));
    return isWarned && attributes.assertions === '0' && (attributes.class === undefined || Number(attributes.time) === 0);
}
/** PHPUnit 9 writes an error for a risky test, although it ran and does not fail the run. */
function isProblem({ tag, attributes: { type = '' } }) {
    return (tag === 'failure' || tag === 'error') && !PHP_RISKY.test(type);
}
/** A failed attempt of a test that passed in the end. Surefire began this, and Gradle, nextest and Playwright follow it. */
function isFlake({ tag }) {
    return tag === 'flakyFailure' || tag === 'flakyError';
}
function errorIn({ attributes: { message = '' }, text, children }) {
    const trace = children.find(({ tag }) => tag === 'stackTrace')?.text ?? text;
    return trace.includes(message) ? trace : `${message}\n${trace}`;
}
/** How a `testcase` ended. `rerunFailure` and `rerunError` are further attempts of a failed test, and change nothing. */
function endingOf(element) {
    const { attributes, children } = element;
    const problem = children.find(isProblem);
    const skip = children.find(({ tag }) => tag === 'skipped');
    // node reports a todo test that throws as both.
    if (problem && skip?.attributes.type !== 'todo') {
        return { outcome: 'failed', message: cappedMessage(errorIn(problem)) ?? cappedMessage(problem.attributes.type) };
    }
    const notRun = /^(notrun|skipped|disabled|suppressed|ignored)$/i;
    const skipped = skip !== undefined || notRun.test(attributes.status ?? '') || notRun.test(attributes.result ?? '');
    if (skipped || isUnrunInPhp(element))
        return { outcome: 'skipped' };
    const flake = children.find(isFlake);
    return { outcome: 'passed', flaky: flake && (cappedMessage(errorIn(flake)) ?? '') };
}
/** Where a test failed, or else is declared. The `line` of an inherited test is in another file than its item. */
function lineFor({ attributes, children }, [file], { python }) {
    const fault = children.find((child) => isProblem(child) || isFlake(child));
    if (!fault || file === undefined || !hasFileExtension(file))
        return undefined;
    // pytest counts from 0. xmlrunner, which stamps each case, does not.
    const declared = Number(attributes.line) + (python && attributes.timestamp === undefined ? 1 : 0);
    return lineIn(errorIn(fault), file) ?? (attributes.file === file ? lineOf(declared) : undefined);
}
function case_caseOf(element, context) {
    const { attributes, children } = element;
    const { names, name, scope, joiner, standIn } = identityOf(attributes, context);
    const { outcome, message, flaky } = endingOf(element);
    const xfail = children.some((child) => child.attributes.type === 'pytest.xfail');
    const kind = standIn && outcome === 'failed' ? 'error' : xfail ? 'xfail' : undefined;
    const seconds = context.times.read(attributes.time);
    const [line, startedAt] = [lineFor(element, names, context), instantOf(attributes.timestamp)];
    return { names, name, seconds, outcome, message, flaky, line, startedAt, scope, joiner, kind };
}

;// CONCATENATED MODULE: ./src/reports/formats/junit/go.ts
// A Go package as gotestsum and go-junit-report write it.





const GO_TEST = /^(Test|Example|Fuzz|Benchmark)\S*$/;
/** The cases that the two tools make up for a package that did not build or whose TestMain failed. */
const STAND_IN = /^(TestMain|Failure|\[.*\])$/;
function isGo({ attributes: { name = '' }, children }) {
    if (children.some(({ tag }) => tag === 'property'))
        return true;
    if (!/\/|^[a-z][a-z\d_.-]*$/.test(name) || children.length === 0)
        return false;
    return children.every(({ attributes: { classname = '', name: test = '', file } }) => file === undefined && name.endsWith(classname) && (GO_TEST.test(test) || STAND_IN.test(test)));
}
/** Go gives a test's time in hundredths of a second. */
const go_ROUNDING = 0.005;
/**
 * The tests that failed and then passed on gotestsum's rerun. `-count=2` lists the same cases, and so does a name that
 * both a package and its `_test` package declare. But the suite's time is that of the last `go test`, so there was a
 * rerun if that is too short for the cases of one name: 0.33 s cannot hold a failure of 0.32 s and a pass of 0.30 s.
 */
function recoveredIn(cases, seconds) {
    const byName = lists_groupBy(cases, ({ name }) => name);
    const tests = [...byName].filter(([name]) => !name.includes('/')).map(([, same]) => same);
    const failed = cases.filter(({ outcome }) => outcome === 'failed').map(({ name }) => name);
    const needed = maxOf(tests, (same) => numbers_sumOf(same, (test) => (test.seconds ?? 0) - go_ROUNDING));
    const repeatsAll = tests.some((same) => same.length > 1 && same.every(({ outcome }) => outcome !== 'failed'));
    const panicked = cases.some(({ message }) => message?.split('\n').some(isPanic));
    if (!seconds || seconds >= needed || repeatsAll || panicked)
        return new Set();
    // A test passes once, and then is not run again. Only a parent passes with each of its subtests.
    const parents = new Set(failed.map((name) => name.slice(0, Math.max(0, name.lastIndexOf('/')))));
    const passed = failed.filter((name) => {
        const passes = byName.get(name)?.filter(({ outcome }) => outcome === 'passed').length ?? 0;
        return passes === 1 || (passes > 1 && parents.has(name));
    });
    const open = new OpenFailures(failed);
    const byTest = lists_groupBy(passed, topLevelOf);
    return new Set([...byTest].filter(([test, own]) => open.retry(test, { failed: [], passed: own })).map(([test]) => test));
}
/** Each test that has recovered once, as flaky. gotestsum lists the failures first, in the order of running. */
function withoutAttempts(tests, recovered) {
    const attempts = lists_groupBy(tests, ({ name }) => name);
    return tests.flatMap((test) => {
        if (!recovered.has(test.name))
            return test;
        const isFirst = attempts.get(test.name)?.[0] === test;
        return isFirst ? { ...test, outcome: 'passed', message: undefined, flaky: test.message ?? '' } : [];
    });
}
/** The suite with its top-level tests only, or undefined if it is not from Go. */
function goSuiteOf(element, { times, pool, producer }) {
    if (producer !== 'other' || !isGo(element))
        return undefined;
    const { name: importPath, time, timestamp } = element.attributes;
    const names = pool(importPath);
    const tests = [];
    const all = [];
    const subtests = new Map();
    for (const testcase of element.children.filter(({ tag }) => tag === 'testcase')) {
        const { name: fullName = '' } = testcase.attributes;
        const name = topLevelOf(fullName);
        const ending = endingOf(testcase);
        const kind = STAND_IN.test(name) && ending.outcome === 'failed' ? 'error' : undefined;
        const test = { names, name, seconds: times.read(testcase.attributes.time), ...ending, kind };
        all.push({ ...test, name: fullName });
        const other = subtests.get(name);
        if (name === fullName)
            tests.push(test);
        else
            subtests.set(name, !other ? test : test.outcome === 'failed' ? withSubtest(test, other) : withSubtest(other, test));
    }
    const parents = new Set(tests.map(({ name }) => name));
    const listed = [
        ...tests.map((test) => withSubtest(test, subtests.get(test.name))),
        ...[...subtests.values()].filter(({ name }) => !parents.has(name)),
    ];
    // gotestsum, which writes six decimals, gives a cached package no time. go-junit-report 1 may give any package none.
    const seconds = times.read(time);
    const passed = listed.every(({ outcome }) => outcome !== 'failed');
    const outcome = listed.length === 0 ? 'skipped' : time === '0.000000' && passed ? 'cached' : undefined;
    // After gotestsum's reruns, the suite's time is that of the last one only.
    const rerun = parents.size < tests.length && !passed;
    const parallel = seconds !== undefined && seconds > 0 && !rerun;
    const children = rerun ? withoutAttempts(listed, recoveredIn(all, seconds)) : listed;
    return { names, seconds, parallel, outcome, startedAt: instantOf(timestamp), children };
}
/** A parent's time leaves out its parallel subtests, and its message leaves out why they failed. */
function withSubtest(test, subtest) {
    if (!subtest)
        return test;
    const seconds = Math.max(test.seconds ?? 0, subtest.seconds ?? 0);
    return { ...test, seconds, message: test.outcome === 'failed' ? (subtest.message ?? test.message) : undefined };
}

;// CONCATENATED MODULE: ./src/reports/formats/junit/producer.ts
const ADVICE = {
    jest: 'Set JEST_JUNIT_ADD_FILE_ATTRIBUTE=true (the jest-junit option addFileAttribute), or use jest --json.',
    mocha: 'Put each test inside a describe block, or use mocha --reporter json.',
    'mocha-xunit': 'Use mocha --reporter json, or a Mocha whose xunit reporter writes the file attribute.',
    node: 'The junit reporter of node --test names files on Node 24, but not on Node 20.',
    other: 'Have the reporter write a file attribute, or use the JSON report; docs/report-formats.md has the flags.',
};
function firstCase(element) {
    if (element.tag === 'testcase')
        return element;
    for (const child of element.children) {
        const found = firstCase(child);
        if (found)
            return found;
    }
    return undefined;
}
/** Users can rename the root, so each producer also has a mark in its structure. */
function producerOf(root) {
    const { name, id, timestamp } = root.attributes;
    const [suite] = root.children;
    const test = firstCase(root)?.attributes ?? {};
    if (root.tag === 'testsuite')
        return name === 'Mocha Tests' || timestamp?.endsWith(' GMT') ? 'mocha-xunit' : 'other';
    if (name === 'jest tests')
        return 'jest';
    if (name === 'vitest tests')
        return 'vitest';
    if (name === 'Mocha Tests' || suite?.attributes.name === 'Root Suite')
        return 'mocha';
    if (id !== undefined && /\.[cm]?[jt]sx?$/.test(suite?.attributes.name ?? ''))
        return 'playwright';
    if (Object.keys(root.attributes).length === 0 && test.class === undefined) {
        const sixDecimals = /\.\d{6}$/.test(test.time ?? '');
        if (sixDecimals && (test.classname === 'test' || /\.[cm]?[jt]s$/.test(test.file ?? '')))
            return 'node';
    }
    return test.name?.includes(' ') && test.name === test.classname ? 'jest' : 'other';
}
/** pytest's default names for test modules, with the classes in them. */
const PYTHON_MODULE = /(^|\.)(test_\w+|\w+_test)(\.[A-Z]\w*)*$/;
/** xmlrunner ends a suite's name with a timestamp. */
const PYTHON_SUITE = /^(pytest|nosetests|nose2-junit)$|-\d{14}$/;
/** Whether a suite holds a Python session, or xmlrunner's sum of one class. pytest's suite can have any name. */
function isPython({ attributes: { name = '' }, children }) {
    if (PYTHON_SUITE.test(name))
        return true;
    const { classname = '', file } = children.find(({ attributes }) => attributes.classname)?.attributes ?? {};
    if (name !== '' && (classname.includes(name) || name === file))
        return false;
    return file === undefined ? PYTHON_MODULE.test(classname) : file.endsWith('.py');
}
/** Whether a suite stands for a whole session. Its time includes the runner's start-up, which is no item's cost. */
function isSession({ attributes: { name = '', timestamp, file }, children: [first] }) {
    if (/^(rspec\d*|minitest|Mocha Tests)$/.test(name) || timestamp?.endsWith(' GMT'))
        return true;
    return file === undefined && first?.tag === 'testsuite' && first.attributes.file?.includes('.php') === true;
}

;// CONCATENATED MODULE: ./src/reports/formats/junit/pytest.ts
// Some releases of pytest-rerunfailures leave an empty `testcase` for each attempt before a test's last.


/**
 * A session's tests, each once. `counted` is pytest's own number of tests. It leaves out the attempts, and so tells
 * them from a test that simply ran twice, as under xdist's `--dist each`.
 */
function withoutReruns(children, counted) {
    if (!(counted < children.length))
        return children;
    const keyOf = (child) => (isSuite(child) ? child : [...child.names, child.name].join('\0'));
    const attempts = lists_groupBy(children, keyOf);
    return children.flatMap((child) => {
        const same = attempts.get(keyOf(child)) ?? [];
        if (same.length < 2 || isSuite(child) || child.outcome !== 'passed')
            return child;
        if (child !== same.at(-1))
            return [];
        return same.every(({ outcome }) => outcome === 'passed') ? { ...child, flaky: child.flaky ?? '' } : child;
    });
}

;// CONCATENATED MODULE: ./src/reports/formats/junit/index.ts
// JUnit XML. The elements are the same everywhere; what they mean depends on the producer.








const SUITE = ['name', 'package', 'file', 'filepath', 'time', 'timestamp', 'hostname', 'id', 'tests'];
const CASE = ['name', 'classname', 'class', 'file', 'line', 'time', 'timestamp', 'status', 'result', 'assertions'];
const PROBLEM = ['message', 'type'];
function noticeTimes(element, times) {
    times.notice(element.attributes.time);
    for (const child of element.children)
        noticeTimes(child, times);
}
function junit_fileOf({ attributes }) {
    return [attributes.file, attributes.filepath].find(Boolean);
}
function childrenOf(parent, context) {
    const children = [];
    // Cypress names the spec only on a "Root Suite", and the spec's other suites follow that as siblings.
    let spec;
    for (const element of parent.children) {
        if (element.tag === 'testcase') {
            children.push(case_caseOf(element, context));
        }
        else if (element.tag.startsWith('testsuite')) {
            const { name = '' } = element.attributes;
            const opensSpec = name === '' || name === 'Root Suite' || (context.producer === 'mocha' && !element.children[0]);
            if (opensSpec && (name === 'Root Suite' || junit_fileOf(element) !== undefined))
                spec = junit_fileOf(element);
            children.push(junit_suiteOf(element, { ...context, file: junit_fileOf(element) ?? spec ?? context.file }));
        }
    }
    return children;
}
function junit_suiteOf(element, outer) {
    const { times, pool, producer, file } = outer;
    const { name = '', package: owner, time, timestamp, hostname } = element.attributes;
    const go = goSuiteOf(element, outer);
    if (go)
        return go;
    const wrapper = element.tag === 'testsuites';
    const python = producer === 'other' && isPython(element);
    const session = wrapper || python || isSession(element);
    // Some versions of node wrap each file in a suite.
    const nodeFile = producer === 'node' && isAbsolute(normalisePath(name)) && isScript(name);
    // Ant's aggregate gives the package apart from the class.
    const fullName = owner && /^\w+$/.test(name) ? `${owner}.${name}` : name;
    const context = {
        ...outer,
        suite: session ? outer.suite : fullName,
        python,
        file: nodeFile ? name : file,
        titles: producer === 'node' && !wrapper && !nodeFile ? [...outer.titles, name] : outer.titles,
        project: producer === 'playwright' ? hostname : undefined,
    };
    const listed = childrenOf(element, context);
    const children = python ? withoutReruns(listed, Number(element.attributes.tests)) : listed;
    // PHPUnit wraps the files in suites that are named after a folder or the configuration.
    const standsForItem = !session && (children.length > 0 || !name.endsWith('.xml'));
    return {
        names: standsForItem ? pool(file, file !== undefined && !hasFileExtension(name) ? undefined : fullName) : [],
        seconds: standsForItem ? times.read(time) : undefined,
        // The others stamp a suite when they write the report, or give every suite the start of the run.
        startedAt: producer === 'playwright' || producer === 'vitest' ? undefined : instantOf(timestamp),
        children,
    };
}
function read(root, times, path) {
    noticeTimes(root, times);
    const producer = producerOf(root);
    // With display names for both suite and class, or from Cucumber, only the report's own name is left.
    const reportName = root.tag === 'testsuite' ? /^TEST-(.+)\.xml$/.exec((0,external_node_path_namespaceObject.basename)(path))?.[1] : undefined;
    const context = {
        times,
        pool: namePool(),
        producer,
        titles: [],
        file: junit_fileOf(root),
        reportName: reportName?.startsWith('features-') ? reportName.replaceAll('-', '.') : reportName,
    };
    const suites = [junit_suiteOf(root, context)];
    return { format: 'junit', kind: 'run', suites, titled: producer !== 'other', advice: ADVICE[producer] };
}
function keeps(tag, { name }, parent) {
    // One property marks a report from Go. The JVM writes hundreds of others for each class.
    if (tag === 'property')
        return name === 'go.version';
    // Of a flaky test's attempts, only the first is shown.
    if (tag === 'stackTrace')
        return parent !== undefined && isFlake(parent);
    return !isFlake({ tag }) || parent?.children.some(isFlake) !== true;
}
const JUNIT = {
    roots: ['testsuites', 'testsuite'],
    elements: new Map([
        ['testsuites', SUITE],
        ['testsuite', SUITE],
        ['testcase', CASE],
        ['failure', PROBLEM],
        ['error', PROBLEM],
        ['flakyFailure', PROBLEM],
        ['flakyError', PROBLEM],
        ['stackTrace', []],
        ['skipped', ['type']],
        ['warning', ['type']],
        ['property', []],
    ]),
    texts: ['failure', 'error', 'flakyFailure', 'flakyError', 'stackTrace'],
    counted: ['testsuite', 'testcase'],
    keeps,
    read,
};

;// CONCATENATED MODULE: ./src/reports/formats/trx.ts
// Visual Studio's test results, from `dotnet test --logger trx`.



const FAILED = /^(Failed|Error|Timeout|Aborted)$/;
const PASSED = /^(Passed|PassedButRunAborted|Completed|Warning)$/;
function trx_childrenOf(element, tag) {
    return element.children.filter((child) => child.tag === tag);
}
/** A data-driven test has a result for each row inside its own, and its own time covers them. */
function trx_secondsOf(result, times) {
    const rows = sumKnown(trx_childrenOf(result, 'UnitTestResult').map((row) => trx_secondsOf(row, times)));
    const own = times.read(result.attributes.duration);
    return rows === undefined ? own : Math.max(own ?? 0, rows);
}
function messageIn(result) {
    const [info] = trx_childrenOf(result, 'ErrorInfo');
    return info?.children[0]?.text ?? trx_childrenOf(result, 'UnitTestResult').map(messageIn).find(Boolean);
}
function trx_read(root, times) {
    const pool = namePool();
    const classes = new Map();
    for (const { attributes, children } of trx_childrenOf(root, 'UnitTest')) {
        // After the class come a fixture's arguments, type arguments or the assembly.
        classes.set(attributes.id, children[0]?.attributes.className?.split(/[,(<`]/)[0]?.trim());
    }
    const children = trx_childrenOf(root, 'UnitTestResult').map((result) => {
        const { testId, testName = '', outcome = '', startTime } = result.attributes;
        const owner = classes.get(testId) ?? /^([\w.+]+)\.\w+(?:\(|$)/.exec(testName)?.[1] ?? '';
        const failed = FAILED.test(outcome);
        return {
            names: pool(owner),
            name: testName.startsWith(`${owner}.`) ? testName.slice(owner.length + 1) : testName,
            seconds: trx_secondsOf(result, times),
            outcome: failed ? 'failed' : PASSED.test(outcome) ? 'passed' : 'skipped',
            message: failed ? cappedMessage(messageIn(result)) : undefined,
            startedAt: instantOf(startTime),
            scope: owner,
            joiner: '.',
        };
    });
    return { format: 'trx', kind: 'run', suites: [{ names: [], children }] };
}
const TRX = {
    roots: ['TestRun'],
    elements: new Map([
        ['TestRun', []],
        ['UnitTest', ['id']],
        ['TestMethod', ['className']],
        ['UnitTestResult', ['testId', 'testName', 'duration', 'outcome', 'startTime']],
        ['ErrorInfo', []],
        ['Message', []],
    ]),
    texts: ['Message'],
    counted: ['UnitTestResult'],
    // A test's own output may come as messages too.
    keeps: (tag, _, parent) => tag !== 'Message' || parent?.tag === 'ErrorInfo',
    read: trx_read,
};

;// CONCATENATED MODULE: ./src/reports/formats/xml-report.ts




const XML_FORMATS = [JUNIT, TRX];
function readXmlReport({ before, chunks, path }, times) {
    if (before.includes('<!ENTITY'))
        throw new errors_Failure('it declares entities in a DTD, which Shardwise does not expand');
    const reports = readXml(chunks, XML_FORMATS).map(([format, root]) => format.read(root, times, path));
    return { format: 'xml', kind: 'run', ...reports[0], suites: reports.flatMap(({ suites }) => suites) };
}

;// CONCATENATED MODULE: ./src/reports/formats/timing-lines.ts
// Timing files with one entry a line: the runtime log of parallel_tests, and Geltest's CSV.


/** `spec/a_spec.rb:12.5`. A backtrace line ends alike, but starts with `#`, `at`, `from` or `rspec`. */
const RUNTIME = /^(?!#|(?:at|from|rspec|cucumber) )((?:[A-Za-z]:)?[^:]+\.[A-Za-z]\w*): ?(-?\d[\d.,]*(?:e[+-]?\d+)?|NaN|-?Infinity)$/i;
/** `test_x (tests.test_mod.Case),1.5,3`, with any of the quotes and separators that a spreadsheet adds. */
const GELTEST = /^"?([^"(]+?)\s\(([^\s()]+)\)"?\s*([,;\t])\s*("[^"]*"|(?:(?!\3).)*)\3\s*"?\d[\d.,]*"?[,;\t]*$/;
const timing_lines_MAX_LINE = 4096;
function readRuntimeLog(lines, times) {
    // The last line for a file counts, as it does for parallel_tests. A whole number is more likely a line number.
    const last = new Map();
    for (const line of lines) {
        const [, file, time] = RUNTIME.exec(line) ?? [];
        if (file === undefined || time === undefined)
            continue;
        times.notice(time);
        if (!/^\d+$/.test(time) || !/\D/.test(last.get(file) ?? ''))
            last.set(file, time);
    }
    const seconds = [...last.values()].map((time) => times.read(time));
    return last.size > 0 ? timingsOf('parallel_tests', [...last.keys()], seconds) : undefined;
}
/** Its `setup::` rows time a database that many modules share, which is no item's own cost. */
function readGeltest(lines, times) {
    const rows = lines.flatMap((line) => {
        const [, name = '', owner, , time = ''] = GELTEST.exec(line) ?? [];
        return owner === undefined ? [] : [{ name, owner, time: time.replaceAll('"', '').trim() }];
    });
    if (rows.length === 0)
        return undefined;
    for (const { time } of rows)
        times.notice(time);
    const pool = namePool();
    const children = rows.flatMap(({ name, owner, time }) => {
        const seconds = times.read(time === '' ? 'empty' : time);
        // From Python 3.11 the brackets repeat the test's name.
        const names = pool(owner.endsWith(`.${name}`) ? owner.slice(0, -name.length - 1) : owner);
        return seconds === undefined ? [] : [{ names, name, seconds, outcome: 'passed', joiner: '::' }];
    });
    return { format: 'geltest', kind: 'timings', suites: [{ names: [], children }] };
}
function readTimingLines(text, times) {
    const lines = text
        .split(/[\r\n]+/)
        .filter((line) => line.length <= timing_lines_MAX_LINE)
        .map((line) => line.trim().replace(/ {3,}/g, '  '));
    return readGeltest(lines, times) ?? readRuntimeLog(lines, times);
}

;// CONCATENATED MODULE: ./src/reports/formats/index.ts
// The registry of formats.












const XML_ROOT = /<(?:testsuites?|TestRun)[\s/>]/;
const GO_EVENT = /\{(?:"\w+": ?"[^"\n]{0,300}", ?){0,3}"Action": ?"(?:start|run|output|pass|fail|skip|build-\w+)"/;
/** The first root element outside strings and comments: a JSON report may quote XML in a test's output. */
function startOfXml(head) {
    if (!XML_ROOT.test(head))
        return -1;
    for (const match of head.matchAll(new RegExp(`${JSON_STRING}|<!--[^]*?(?:-->|$)|(${XML_ROOT.source})`, 'g'))) {
        if (match[1] !== undefined)
            return match.index;
    }
    return -1;
}
const STREAMED_FORMATS = [
    { start: startOfXml, read: readXmlReport },
    { start: (head) => head.search(GO_EVENT), read: readGoJson },
];
const JSON_FORMATS = [
    { fits: (f) => Array.isArray(f.testResults), read: readJest },
    {
        fits: (f) => Array.isArray(f.suites) && (isFields(f.config) || isFields(f.stats) || Array.isArray(f.errors)),
        read: readPlaywright,
    },
    {
        fits: (f) => Array.isArray(f.tests) && (isFields(f.stats) || Array.isArray(f.passes)),
        read: readMocha,
    },
    { fits: (f) => Array.isArray(f.examples), read: readRspec },
    {
        fits: (f) => typeof f.uri === 'string' && (Array.isArray(f.elements) || 'keyword' in f),
        read: readCucumber,
    },
    {
        fits: (f) => typeof f.version === 'number' && typeof f.entries === 'object',
        read: readStoredTimings,
    },
];
/** Reads parsed JSON, if it is in a known format. */
function readJsonData(data, times) {
    const fields = fieldsOf(listOf(data)[0] ?? data);
    const format = JSON_FORMATS.find(({ fits }) => fits(fields));
    return format ? format.read(data, times) : readDurations(data, times);
}

;// CONCATENATED MODULE: ./src/reports/read-file.ts







/** The streamed format whose data starts first in `head`. */
function streamedFormatIn(head) {
    return STREAMED_FORMATS.map((format) => ({ format, start: format.start(head) }))
        .filter(({ start }) => start >= 0)
        .sort((a, b) => a.start - b.start)[0];
}
function* chain(first, rest) {
    yield first;
    yield* rest;
}
function readWhole(text) {
    if (!/[^\s\0]/.test(text))
        throw new errors_Failure('it is empty');
    const { documents, broken } = scanJson(text);
    const found = [];
    for (const { data, length } of documents) {
        const times = new TimeReader();
        const report = readJsonData(data, times);
        if (report)
            found.push({ report, times, length });
    }
    // Runners that write to one stream leave several reports in it.
    const [first, ...others] = found.filter(({ report }) => report.kind === 'run');
    if (first) {
        const suites = [first, ...others].flatMap(({ report }) => report.suites);
        for (const { times } of others)
            for (const value of times.dropped)
                first.times.dropped.push(value);
        const flaw = broken?.cause === TRUNCATED_JSON ? TRUNCATED_JSON : undefined;
        return { report: { ...first.report, suites, flaw }, times: first.times };
    }
    // A logged line such as {"pid":7} looks like a map of timings, so only the largest piece of the file counts.
    const longest = documents.reduce((most, { length }) => Math.max(most, length), broken?.length ?? 0);
    const largest = found.find(({ length }) => length === longest);
    if (largest && longest * 2 > text.length)
        return largest;
    const times = new TimeReader();
    const report = readTimingLines(withoutControls(text), times);
    if (report && longest * 2 <= text.length)
        return { report, times };
    if (largest)
        return largest;
    throw new errors_Failure(broken?.length === longest ? broken.cause : whyUnknown(text.trim()));
}
function whyUnknown(text) {
    if (/^[[{][\s[{]*$/.test(text))
        return TRUNCATED_JSON;
    if (!text.startsWith('<'))
        return 'it is in no format that Shardwise knows; docs/report-formats.md lists them';
    return /(\/\w*|[\w"'])>$/.test(text.slice(-200))
        ? 'it is XML, but neither JUnit nor TRX'
        : 'it is truncated: the XML ends before its root element';
}
/** Reads one report or timing file, whose format is told by its content. A Failure's message is a clause about it. */
function readFile(path) {
    const chunks = textChunks(path, MAX_STREAMED_BYTES);
    try {
        let head = '';
        // The head doubles between looks, so that a long one is not searched over and over.
        for (let wanted = 1, ended = false; !ended && wanted <= MAX_CHATTER; wanted = head.length * 2) {
            while (!ended && head.length < wanted) {
                const next = chunks.next();
                ended = next.done === true;
                head += next.value ?? '';
            }
            const streamed = streamedFormatIn(head);
            if (!streamed)
                continue;
            const before = head.slice(0, streamed.start);
            if (CONFLICT_MARKER.test(before))
                throw conflicted();
            const times = new TimeReader();
            const { read } = streamed.format;
            return { report: read({ path, before, chunks: chain(head.slice(streamed.start), chunks) }, times), times };
        }
        if ((0,external_node_fs_namespaceObject.statSync)(path).size > MAX_WHOLE_BYTES)
            throw tooLarge(MAX_WHOLE_BYTES);
        return readWhole([head, ...chunks].join(''));
    }
    finally {
        chunks.return();
    }
}

;// CONCATENATED MODULE: ./src/reports/totals.ts
// Every shard starts by reading its timing file, which most often has one total for each id and nothing to puzzle over.



/** How many names are tried in order to find the root. */
const PROBES = 20;
/** What lies in front of the longest id that `name` ends with. */
function prefixOf(name, ids) {
    let cut = 0;
    do
        if (ids.has(name.slice(cut)))
            return name.slice(0, cut);
    while ((cut = name.indexOf('/', cut) + 1) > 0);
    return undefined;
}
/** Whether the names are files of which no id is even a namesake, as those of deleted tests usually are. */
function areGone(names, ids) {
    if (names.length === 0)
        return true;
    const fileName = (path) => baseName(normalisePath(path));
    const gone = new Set(names.map(fileName));
    return (names.every(hasFileExtension) && [...ids.keys()].every((id) => hasFileExtension(id) && !gone.has(fileName(id))));
}
/** What a file says if each of its names is an id behind one and the same root, or is gone. Else it needs the matcher. */
function plainTotals(report, ids, root) {
    if (!report.totals || report.suites.length > 0)
        return undefined;
    const { names, seconds } = report.totals;
    const prefix = names
        .slice(0, PROBES)
        .map((name) => prefixOf(name, ids))
        .find((found) => found !== undefined);
    if (prefix === undefined || !(prefix === '' || prefix === './' || isAbsolute(prefix)))
        return undefined;
    // A folder of the checkout is no other root: its files may be namesakes of the items.
    if (normalisePath(prefix).startsWith(`${normalisePath(root)}/`))
        return undefined;
    const measurements = new Map();
    const strays = [];
    names.forEach((name, index) => {
        const id = name.lastIndexOf(prefix, 0) === 0 ? ids.get(name.slice(prefix.length)) : undefined;
        if (id === undefined) {
            strays.push(name);
            return;
        }
        const measurement = newItemTimes(id, report, undefined);
        measurement.seconds = seconds[index] ?? 0;
        measurement.ran = measurement.timed = true;
        measurements.set(id, measurement);
    });
    const distinct = measurements.size + strays.length === names.length;
    return distinct && areGone(strays, ids) ? { measurements, strays } : undefined;
}
/** The report with each of its totals as a suite without tests. */
function withTotalsAsSuites(report) {
    if (!report.totals)
        return report;
    const { names, seconds } = report.totals;
    const suites = names.map((name, index) => ({ names: [name], seconds: seconds[index], children: NO_CHILDREN }));
    return { ...report, totals: undefined, suites: [...suites, ...report.suites] };
}

;// CONCATENATED MODULE: ./src/reports/warnings.ts




const SYSTEM_ERRORS = new Map([
    ['ENOENT', 'it does not exist'],
    ['EISDIR', 'it is a folder'],
    ['EACCES', 'it may not be read'],
]);
const GARBLED = 'it has names that are neither UTF-8 nor UTF-16; save it as UTF-8';
/** The most lines of one kind. */
const MOST = 5;
/** Gathers what went wrong over all files, so that a thousand reports with one fault give one line. */
class Warnings {
    unread = new Map();
    flaws = new Map();
    nameless = new Map();
    ambiguous = new Map();
    dropped = new Map();
    doubtful = new Map();
    unreadable(file, error) {
        append(this.unread, SYSTEM_ERRORS.get(codeOf(error) ?? '') ?? messageOf(error), file);
    }
    read(file, { report, times }, unmatched) {
        if (unmatched.some((name) => name.includes('\uFFFD')))
            append(this.flaws, GARBLED, file);
        if (report.flaw !== undefined)
            append(this.flaws, report.flaw, file);
        if (times.dropped.length > 0)
            this.dropped.set(file, times.dropped);
        if (times.doubtful.length > 0)
            this.doubtful.set(file, times.doubtful);
    }
    matched(file, { advice = '' }, { nameless, ambiguous }) {
        if (nameless > 0)
            append(this.nameless, advice, `${file} (${text_count(nameless, 'test')})`);
        for (const [name, ids] of ambiguous)
            this.ambiguous.set(name, ids);
    }
    emit(log) {
        emitCauses(log, this.unread, 'Ignored');
        emitCauses(log, this.flaws, 'Used only part of');
        for (const [advice, files] of this.nameless) {
            log.warn(`No file is named for the tests in ${listSome(files)}, so their times are not used. ${advice}`.trim());
        }
        if (this.ambiguous.size > 0) {
            const examples = [...this.ambiguous].map(([name, ids]) => ids.length > 1
                ? `${name} (may be ${ids.slice(0, 3).join(' or ')})`
                : `${name} (one of several names for ${ids.join()})`);
            log.warn(`Ignored the times of ${text_count(examples.length, 'ambiguous name')}: ${listSome(examples, 3)}. ` +
                `Have the reporter write paths from the working directory, or set ${option_names_option('working-directory')} to where the runner starts.`);
        }
        if (this.dropped.size > 0) {
            log.warn(`Dropped times that are negative, not a number or over five days: ${valuesIn(this.dropped)}.`);
        }
        if (this.doubtful.size > 0) {
            log.warn(`Took the comma for a decimal point in ambiguous times: ${valuesIn(this.doubtful)}. If it separates thousands, write them without it.`);
        }
    }
}
function valuesIn(files) {
    return listSome([...files].map(([file, values]) => `${file} (${listSome(values, 3)})`));
}
function emitCauses(log, causes, verb) {
    const all = [...causes];
    for (const [cause, files] of all.slice(0, MOST)) {
        log.warn(`${verb} ${listSome(files)}${files.length > 1 ? ', each for one reason' : ''}: ${cause}.`);
    }
    const rest = all.slice(MOST).flatMap(([, files]) => files);
    if (rest.length > 0)
        log.warn(`${verb} ${text_count(rest.length, 'more file')} for other reasons: ${listSome(rest)}.`);
}

;// CONCATENATED MODULE: ./src/reports/index.ts









/** Reads reports and timing files of any known format. A bad file gives a warning, and the others are still used. */
function readReports(paths, target, log) {
    const { ids, root, keepUnmatched = false } = target;
    const known = new Map();
    for (const id of ids)
        known.set(id, id);
    const warnings = new Warnings();
    const unmatched = new Set();
    let matcher;
    const measure = (given, file) => {
        const plain = keepUnmatched ? undefined : plainTotals(given, known, root);
        if (plain)
            return plain;
        matcher ??= new matcher_Matcher(ids, root);
        const report = withTotalsAsSuites(given);
        const resolution = matchReport(report, matcher, { oneRun: report.kind === 'run', path: file }, keepUnmatched);
        const { measurements, strays } = assignTimes(report, resolution, matcher, keepUnmatched);
        warnings.matched(file, report, resolution);
        return { measurements, strays: [...resolution.unmatched, ...strays] };
    };
    const measured = [];
    for (const path of new Set(paths)) {
        const file = below(normalisePath(root), normalisePath((0,external_node_path_namespaceObject.resolve)(path)));
        try {
            const reading = readFile(path);
            const { measurements, strays } = measure(reading.report, file);
            measured.push(measurements);
            for (const name of strays)
                unmatched.add(name);
            warnings.read(file, reading, strays);
        }
        catch (error) {
            warnings.unreadable(file, error);
        }
    }
    warnings.emit(log);
    return { items: itemsOf(measured), unmatched: [...unmatched], files: measured.length };
}
/** The id that each name means, for timings stored under other names. Ambiguous and unknown names are left out. */
function matchNames(names, { ids, root }) {
    const found = new Map();
    if (names.length === 0)
        return found;
    const matcher = new Matcher(ids, root);
    const holderOf = (name) => (matcher.tests.isItem(name) ? name : (name.split('::', 1)[0] ?? name));
    const { matches } = matcher.match(names.map(holderOf), { oneRun: false });
    for (const name of names) {
        const holder = holderOf(name);
        const match = matches.get(holder)?.id;
        // One test's time is not that of its file.
        const id = match === undefined || holder === name ? match : matcher.tests.find(match, name.slice(holder.length + 2));
        if (id !== undefined && matcher.tests.isItem(id))
            found.set(name, id);
    }
    return found;
}

;// CONCATENATED MODULE: ./src/timings/blend.ts


/** A measurement within this share of the timing is jitter, and changes nothing. */
const JITTER = 0.05;
/** A measurement beyond this factor of the timing is a surprise. */
const SURPRISE = 1.25;
/** A measurement within this factor of a surprise confirms it. */
const AGREEMENT = 1.1;
function near(a, b, factor) {
    return a <= b * factor && b <= a * factor;
}
function isJitter(known, measured, leastChange) {
    return Math.abs(measured - known) <= Math.max(JITTER * known, leastChange);
}
/** Whether tests have come or gone, or one has moved by enough to matter to a part. */
function testsDiffer({ seconds, tests: known }, { tests, settled = new Set() }, leastChange) {
    if (!tests)
        return false;
    if (known?.size !== tests.size)
        return true;
    const noticeable = Math.max(JITTER * seconds, leastChange);
    let corrected = 0;
    for (const [name, time] of tests) {
        const before = known.get(name);
        if (before === undefined || Math.abs(time - before) > noticeable)
            return true;
        if (settled.has(name))
            corrected += Math.abs(time - before);
    }
    return corrected > noticeable;
}
/** Moves each test `gain` of the way to its measurement. A sample that lists every test drops those that are gone. */
function blendTests(known, sample, seconds, gain) {
    if (!sample.tests) {
        const scale = known.seconds > 0 ? seconds / known.seconds : 1;
        const scaled = (time) => Math.min(MAX_SECONDS, numbers_tidy(time * scale));
        return known.tests && new Map([...known.tests].map(([name, time]) => [name, scaled(time)]));
    }
    const tests = new Map(sample.atLeast ? known.tests : undefined);
    for (const [name, time] of sample.tests) {
        const before = known.tests?.get(name) ?? time;
        const step = sample.settled?.has(name) ? 1 : gain;
        tests.set(name, sample.atLeast && time < before ? before : numbers_tidy(before + step * (time - before)));
    }
    return tests;
}
/** An entry that holds a sample as it is. */
function replace(known, sample) {
    const { seconds, suspects } = sample;
    const tests = known ? blendTests(known, sample, seconds, 1) : sample.tests;
    return { seconds, ...(tests && { tests }), ...(suspects && { suspects }) };
}
/**
 * Folds a sample into an entry, which it returns as it is if nothing really changed. The timing moves halfway to the
 * measurement; but when a surprise is confirmed by the next measurement, the two replace all that came before.
 */
function blend(known, sample, leastChange) {
    const measured = sample.seconds;
    const steady = isJitter(known.seconds, measured, leastChange);
    if (sample.atLeast ? steady || measured < known.seconds : steady && !testsDiffer(known, sample, leastChange)) {
        return known;
    }
    const confirmed = known.surprise !== undefined && near(measured, known.surprise, AGREEMENT) ? known.surprise : undefined;
    const blended = steady ? known.seconds : numbers_tidy((measured + (confirmed ?? known.seconds)) / 2);
    const seconds = sample.atLeast ? Math.max(known.seconds, blended) : blended;
    const tests = blendTests(known, sample, seconds, confirmed === undefined ? 0.5 : 1);
    const surprising = !steady && confirmed === undefined && !near(measured, known.seconds, SURPRISE);
    const { suspects } = sample;
    return { seconds, ...(tests && { tests }), ...(surprising && { surprise: measured }), ...(suspects && { suspects }) };
}

;// CONCATENATED MODULE: ./src/timings/run-key.ts

/** The same for all attempts and merges of one CI run. Outside CI, each recording is a run of its own. */
function runKeyOf({ run, id }) {
    return digest(JSON.stringify(run === '' ? ['', id] : [run]));
}

;// CONCATENATED MODULE: ./src/timings/flaky-record.ts
// Which tests failed and then passed within one run, and when.


const FLAKY_DAYS = 30;
const WINDOW_MS = FLAKY_DAYS * 24 * 60 * 60 * 1000;
/** The record keeps the tests that were flaky last, and the latest runs of each. */
const flaky_record_MOST = { tests: 500, runs: 50 };
function flaky_record_keyOf(id, name) {
    return JSON.stringify([id, name]);
}
function latestOf({ runs }) {
    return Math.max(...runs.map(({ at }) => at));
}
function byName(a, b) {
    return compare(a.id, b.id) || compare(a.name, b.name);
}
/** The record without what is older than 30 days: the most often flaky first. */
function flakyTests({ flaky = [] }, now) {
    return flaky
        .map((test) => ({ ...test, runs: test.runs.filter(({ at }) => now - at < WINDOW_MS) }))
        .filter(({ runs }) => runs.length > 0)
        .sort((a, b) => b.runs.length - a.runs.length || latestOf(b) - latestOf(a) || byName(a, b));
}
/** In how many runs of the last 30 days a test was flaky. `now` is in milliseconds since the epoch. */
function timesFlaky(timings, id, name, now) {
    const flaky = timings.flaky?.filter((test) => test.id === id && test.name === name);
    return flakyTests({ flaky }, now)[0]?.runs.length ?? 0;
}
/** The record after a run, and how many of its tests changed. Age alone is no change. */
function recordFlaky(timings, { plan, results, now }, fresh) {
    const failed = new Set();
    const found = new Map();
    for (const result of results) {
        for (const { id, tests, passedIn } of result.items) {
            for (const { name, outcome, flaky, passedIn: earlier = passedIn } of tests) {
                if (outcome === 'failed')
                    failed.add(flaky_record_keyOf(id, name));
                else if (outcome === 'passed' && flaky !== undefined && fresh.has(result)) {
                    // Where a run has no id, this is all that shows that an earlier attempt's merge may have counted the test.
                    const carried = result.run === '' && earlier !== undefined;
                    found.set(flaky_record_keyOf(id, name), { id, name, run: runKeyOf(result), carried });
                }
            }
        }
    }
    const thisRun = new Set(results.map(runKeyOf));
    const record = new Map(flakyTests(timings, now).map((test) => [flaky_record_keyOf(test.id, test.name), test]));
    let changed = 0;
    // A later attempt or another leg can show that a test which was counted for this run fails for good.
    for (const [key, test] of record) {
        const runs = test.runs.filter(({ run }) => !thisRun.has(run));
        if (!failed.has(key) || runs.length === test.runs.length)
            continue;
        record.set(key, { ...test, runs });
        changed++;
    }
    const planned = found.size > 0 ? plan?.shards.flatMap(({ items }) => items) : undefined;
    const ownersOf = new Map(planned?.map(({ id, owners }) => [id, owners]));
    for (const [key, { id, name, run, carried }] of found) {
        const before = record.get(key);
        if (failed.has(key) || before?.runs.some((earlier) => carried || thisRun.has(earlier.run)))
            continue;
        const owners = ownersOf.has(id) ? ownersOf.get(id) : before?.owners;
        const runs = [...(before?.runs ?? []), { run, at: now }].slice(-flaky_record_MOST.runs);
        record.set(key, { id, name, ...(owners?.length ? { owners } : {}), runs });
        changed++;
    }
    const flaky = [...record.values()]
        .filter(({ runs }) => runs.length > 0)
        .sort((a, b) => latestOf(b) - latestOf(a) || b.runs.length - a.runs.length || byName(a, b))
        .slice(0, flaky_record_MOST.tests);
    return { flaky: flaky.sort(byName), changed };
}

;// CONCATENATED MODULE: ./src/timings/sample.ts



function isTime(seconds) {
    return seconds >= 0 && seconds <= MAX_SECONDS;
}
/** What one result says of an item, or nothing if the item was not really timed. */
function entryOf({ outcome, seconds, tests }) {
    if ((outcome !== 'passed' && outcome !== 'failed') || !isTime(seconds))
        return undefined;
    if (tests.length === 0)
        return { seconds };
    // A filter selects by name, so the tests that share one count as one.
    const byName = new Map();
    for (const test of tests) {
        const sum = (byName.get(test.name) ?? 0) + test.seconds;
        if (isTime(sum))
            byName.set(test.name, byName.has(test.name) ? numbers_tidy(sum) : sum);
    }
    return { seconds, tests: byName };
}
function sampleOf(item) {
    if (item.unfinished)
        return isTime(item.seconds) ? { seconds: item.seconds, atLeast: true } : undefined;
    const entry = entryOf(item);
    const atLeast = item.outcome === 'failed' || item.partial === true;
    return entry && { seconds: entry.seconds, tests: entry.tests, atLeast };
}
/** Each test's times in those samples that have it. */
function timesByTest(samples) {
    const times = new Map();
    for (const { tests } of samples)
        for (const [name, seconds] of tests ?? [])
            append(times, name, seconds);
    return times;
}
function mergeTests(samples, merge) {
    const merged = [...timesByTest(samples)].map(([name, times]) => {
        return [name, Math.min(MAX_SECONDS, numbers_tidy(merge(times, (time) => time)))];
    });
    return merged.length > 0 ? new Map(merged) : undefined;
}
/** The mean of several measurements of one thing. One that stopped early counts only where it raises the mean. */
function average(samples) {
    if (samples.length < 2)
        return samples[0];
    const whole = samples.filter((sample) => !sample.atLeast);
    const usual = meanOf(whole.length > 0 ? whole : samples, (sample) => sample.seconds);
    // The margin keeps equal samples from falling below their own rounded mean.
    const counted = samples.filter((sample) => !sample.atLeast || sample.seconds >= usual - 1e-9);
    return {
        seconds: numbers_tidy(meanOf(counted, (sample) => sample.seconds)),
        tests: mergeTests(counted, meanOf),
        atLeast: whole.length === 0,
    };
}
/** What an item takes beyond its tests. Without their times that cannot be told. */
function fixedCostOf(seconds, tests = []) {
    const times = [...tests];
    return times.length > 0 ? Math.max(0, seconds - numbers_sumOf(times, (time) => time)) : undefined;
}
/** Each part paid the fixed cost, which the item pays once: parts of 12 s and 7 s, with 2 s fixed in each, are 17 s. */
function asOneItem(parts) {
    return meanOf(parts, ({ fixed }) => fixed) + numbers_sumOf(parts, ({ seconds, fixed }) => Math.max(0, seconds - fixed));
}
/** The whole item from its parts. */
function addUp(parts, missing, known) {
    const fixedOf = ({ seconds, tests }) => fixedCostOf(seconds, tests?.values());
    const usual = (known && fixedOf(known)) ?? 0;
    const seconds = asOneItem(parts.map((part) => ({ seconds: part.seconds, fixed: fixedOf(part) ?? Math.min(usual, part.seconds) })));
    return {
        seconds: Math.min(MAX_SECONDS, numbers_tidy(seconds)),
        tests: parts.every((part) => part.tests) ? mergeTests(parts, numbers_sumOf) : undefined,
        atLeast: missing || parts.some((part) => part.atLeast),
    };
}

;// CONCATENATED MODULE: ./src/timings/measure.ts




/** The parts of each split item, by shard. */
function partsOf(plan) {
    const parts = new Map();
    for (const { shard, items } of plan?.shards ?? []) {
        for (const item of items.filter(isPart)) {
            parts.set(item.id, (parts.get(item.id) ?? new Map()).set(shard, item));
        }
    }
    return parts;
}
function samplesOf(sightings) {
    return sightings.flatMap(({ item }) => sampleOf(item.owed ? { ...item, partial: true } : item) ?? []);
}
/** Whether a shard ran tests that its part leaves to others, as it does when the user starts the runner. */
function ranBeyond(part, { tests }) {
    const named = new Set(part.only ?? part.except);
    return tests.some((test) => test.outcome !== 'skipped' && named.has(test.name) === (part.only === undefined));
}
function measureSplit(parts, sightings, results, known) {
    const resultsOf = (shard) => results.filter((result) => result.shard === shard);
    const partOf = ({ result }) => result.shard === undefined ? undefined : parts.get(result.shard);
    // Without tests to go by, a report is of the whole item if the other shards reported, and none of them ran it.
    const alone = [...parts.keys()].every((shard) => resultsOf(shard).length > 0) && !sightings.some((seen) => partOf(seen)?.only);
    const whole = sightings.filter((seen) => {
        const part = partOf(seen);
        if (seen.result.exact || !part)
            return !seen.result.exact;
        return part.except && (seen.item.tests.length > 0 ? ranBeyond(part, seen.item) : alone);
    });
    if (whole.length > 0)
        return average(samplesOf(whole));
    const measured = [];
    let missing = false;
    for (const [shard, part] of parts) {
        const own = sightings.filter((seen) => partOf(seen) === part);
        const sample = average(samplesOf(own));
        // A part that passed with nothing to run had its tests deleted. Counting it as missing would keep their times for ever.
        const emptied = resultsOf(shard).some((result) => result.exact && result.exitCode === 0) &&
            own.every(({ item }) => item.outcome === 'skipped');
        if (sample)
            measured.push(sample);
        else if (!emptied)
            missing = true;
    }
    return measured.length > 0 ? addUp(measured, missing, known) : undefined;
}
/** Under a queue, each leg has its parts on other shards, and one shard may have several. */
function measureQueued(id, plan, sightings, known) {
    const batches = (plan.batches ?? []).flatMap(({ items }, at) => (items.some((item) => item.id === id) ? at + 1 : []));
    const legs = [...lists_groupBy(sightings, ({ result }) => result.queue?.leg).values()].flatMap((own) => {
        const samples = samplesOf(own);
        if (samples.length === 0 || !own.some(({ result }) => result.exact))
            return samples;
        const missing = batches.some((batch) => !own.some(({ result }) => result.queue?.batches.includes(batch)));
        return addUp(samples, missing || own.some(({ item }) => item.outcome === 'crashed'), known);
    });
    return average(legs);
}
/** One sample for each item that a new result timed: its parts added up, its legs and copies averaged. */
function measureRun(timings, plan, results, fresh) {
    const split = partsOf(plan);
    const samples = new Map();
    for (const [id, seen] of sightingsOf(results)) {
        if (!seen.some(({ result }) => fresh.has(result)))
            continue;
        const [parts, known] = [split.get(id), timings.entries.get(id)];
        // The merge of the attempt that passed it has already counted it.
        if (known && seen.every(({ item }) => item.passedIn !== undefined))
            continue;
        const sample = !parts
            ? average(samplesOf(seen))
            : plan && seen.some(({ result }) => result.queue)
                ? measureQueued(id, plan, seen, known)
                : measureSplit(parts, seen, results, known);
        if (sample)
            samples.set(id, sample);
    }
    return samples;
}

;// CONCATENATED MODULE: ./src/timings/moves.ts
// Finds the timings of moved items. It needs no history of the repository, so every shard and the merge can do it.




/** The work grows with the pairs of a lost and a new item. Past these, the items count as new. */
const MOST_PAIRS = { byFolder: 250_000, byTests: 2500 };
/** A new item holds a lost one's tests if it has this share of some of their titles, and that makes enough letters. */
const TITLES = { most: 50, share: 0.8, letters: 12 };
/** The last segment of a path, or a class without its package. */
function nameOf(id) {
    const directory = directoryOf(id);
    return directory === '.' ? id : id.slice(directory.length + 1);
}
function stemOf(id) {
    return nameOf(id).replace(/\.\w+$/, '');
}
/** The pairs in which each is the other's one best match. A score of 0 is no match. */
function mutualBest(lost, added, scoreOf) {
    const scored = lost
        .flatMap((from) => added.map((to) => ({ pair: [from, to], score: scoreOf([from, to]) })))
        .filter(({ score }) => score > 0);
    const winners = (side) => [...lists_groupBy(scored, ({ pair }) => pair[side]).values()].flatMap((rivals) => {
        const [best, next] = rivals.sort((a, b) => b.score - a.score);
        return best && best.score !== next?.score ? [best.pair] : [];
    });
    const chosen = new Set(winners(0));
    return winners(1).filter((pair) => chosen.has(pair));
}
/** Items of one name. Where as many were added as lost, as when a tree is moved, their folders tell them apart. */
function moves_byName({ lost, added, mayBe }, keyOf) {
    const namesakes = lists_groupBy(lost, keyOf);
    return [...lists_groupBy(added, keyOf)].flatMap(([key, news]) => {
        const all = namesakes.get(key) ?? [];
        if (all.length * news.length > MOST_PAIRS.byFolder)
            return [];
        const olds = all.filter((from) => news.some((to) => mayBe(from, to)));
        const folders = new Map([...olds, ...news].map((id) => [id, directoryOf(id).split('/')]));
        const shared = ([from, to]) => olds.length === news.length ? numbers_sumOf(folders.get(from) ?? [], (name) => +!!folders.get(to)?.includes(name)) : 0;
        return mutualBest(olds, news, (pair) => (mayBe(...pair) ? 1 + shared(pair) : 0));
    });
}
function wordsOf(text) {
    return text.match(/[\p{L}\p{N}_]+/gu) ?? [];
}
/** What a file has verbatim of its tests' names: `Cart::test_add[3]` gives `test_add`, and `Cart adds an item` `an item`. */
function titlesOf(names) {
    const titles = [...names].map((name) => {
        const own = name
            .split('[', 1)[0]
            ?.split(/::|#| [>›] /)
            .at(-1);
        return wordsOf(own ?? '')
            .slice(-2)
            .join(' ');
    });
    return [...new Set(titles)].filter(Boolean).sort(compare).slice(0, TITLES.most);
}
/** Items under any name that hold the same tests. */
function byTests({ lost, added, mayBe, textOf }, { entries }) {
    const olds = lost.filter((from) => entries.get(from)?.tests && added.some((to) => mayBe(from, to)));
    if (olds.length === 0 || olds.length * added.length > MOST_PAIRS.byTests)
        return [];
    const titles = new Map(olds.map((id) => [id, titlesOf(entries.get(id)?.tests?.keys() ?? [])]));
    const texts = new Map(added.map((id) => [id, ` ${wordsOf(textOf(id)).join(' ')} `]));
    return mutualBest(olds, added, ([from, to]) => {
        const all = mayBe(from, to) ? (titles.get(from) ?? []) : [];
        const found = all.filter((title) => texts.get(to)?.includes(` ${title} `));
        return +(found.length >= TITLES.share * all.length && found.join('').length >= TITLES.letters);
    });
}
/** The new id of each lost item whose match is unambiguous. */
function findMoves(timings, candidates) {
    const moves = new Map();
    // An item that an earlier run lacked already was deleted, so a namesake alone is a coincidence.
    const justLost = (left) => ({
        ...left,
        lost: left.lost.filter((id) => timings.entries.get(id)?.absentSince === undefined),
    });
    const stages = [
        (left) => moves_byName(justLost(left), nameOf),
        (left) => moves_byName(justLost(left), stemOf),
        (left) => byTests(left, timings),
    ];
    for (const stage of stages) {
        const taken = new Set(moves.values());
        const lost = candidates.lost.filter((id) => !moves.has(id));
        const added = candidates.added.filter((id) => !taken.has(id));
        if (lost.length === 0 || added.length === 0)
            break;
        for (const [from, to] of stage({ ...candidates, lost, added }))
            moves.set(from, to);
    }
    return moves;
}
/** The timings with all that they know of each moved item under its new id. */
function withMoves(timings, moves) {
    if (moves.size === 0)
        return timings;
    const moved = (byId) => new Map([...byId].map(([id, value]) => [moves.get(id) ?? id, value]));
    const { entries, skipped, flaky } = timings;
    return {
        ...timings,
        entries: moved(entries),
        ...(skipped && { skipped: moved(skipped) }),
        ...(flaky && { flaky: flaky.map((test) => ({ ...test, id: moves.get(test.id) ?? test.id })) }),
    };
}

;// CONCATENATED MODULE: ./src/timings/moves-in-run.ts




/** Another merge may have changed a timing by this factor since the plan took it. */
const DRIFT = 1.25;
/**
 * The moves that a run shows. The merge has no checkout, so it cannot see that an old file is gone. The planner could,
 * and its plan tells: it gave the new item the old one's time, where it would otherwise have estimated it.
 */
function movesInRun(timings, plan, results) {
    const { entries, skipped } = timings;
    const planned = new Map(plan.shards.flatMap(({ items }) => items.map((item) => [item.id, item])));
    const sightings = sightingsOf(results);
    const present = new Set([...knownIds(plan), ...sightings.keys()]);
    const added = [...planned.values()].filter(({ id, source }) => source === 'measured' && !entries.has(id));
    const namesIn = new Map(added.map(({ id }) => [id, sightings.get(id)?.flatMap(({ item }) => item.tests.map(({ name }) => name)) ?? []]));
    return findMoves(timings, {
        lost: [...entries.keys()].filter((id) => !present.has(id)),
        added: added.map(({ id }) => id),
        mayBe: (from, to) => {
            const [entry, item, names = []] = [entries.get(from), planned.get(to), namesIn.get(to)];
            if (!entry || !item)
                return false;
            const tookItsTime = isPart(item) || skipped?.has(from) === true || near(item.seconds, entry.seconds, DRIFT);
            // With no test in common it is another file of that name, and starts afresh.
            return tookItsTime && (!entry.tests || names.length === 0 || names.some((name) => entry.tests?.has(name)));
        },
        textOf: (id) => namesIn.get(id)?.join('\n') ?? '',
    });
}

;// CONCATENATED MODULE: ./src/timings/pauses.ts
// Among thousands of very short tests, a garbage collection or a busy machine is billed to whichever test is running.
// The next run pauses elsewhere, so that time belongs to all of them. A slow test is one that is slow twice.


/** An item has very short tests if it has this many, and half of them take no longer than this. */
const CROWD = { tests: 500, seconds: 0.02 };
/** A pause is this many times a typical test, and within these seconds. More than this share are just slow tests. */
const PAUSE = { factor: 20, least: 0.02, most: 5, share: 0.01 };
/** A test has jumped, or fallen back, if its time changed by this factor. */
const JUMP = 4;
/** The sample with its likely pauses shared among all of its tests, which still add up to the same. */
function withoutPauses(known, sample) {
    const { tests } = sample;
    if (!tests || tests.size < CROWD.tests)
        return sample;
    const typical = median([...tests.values()]);
    if (typical > CROWD.seconds)
        return sample;
    const long = Math.max(PAUSE.least, PAUSE.factor * typical);
    const suspected = new Set(known?.suspects);
    const settled = new Set();
    const pauses = new Map();
    for (const [name, time] of tests) {
        const before = known?.tests?.get(name) ?? typical;
        if (before >= long && time * JUMP <= before)
            settled.add(name);
        else if (time < long || time < JUMP * before)
            continue;
        else if (suspected.has(name))
            settled.add(name);
        else if (time <= PAUSE.most)
            pauses.set(name, time - before);
    }
    if (pauses.size > PAUSE.share * tests.size)
        return sample;
    if (pauses.size === 0)
        return { ...sample, settled };
    const each = numbers_sumOf([...pauses.values()], (seconds) => seconds) / tests.size;
    const evened = new Map([...tests].map(([name, time]) => [name, numbers_tidy(time - (pauses.get(name) ?? 0) + each)]));
    return { ...sample, tests: evened, settled, suspects: [...pauses.keys()].sort(compare) };
}

;// CONCATENATED MODULE: ./src/timings/shared-setup.ts
// Some runners bill a shard's shared set-up to whichever item runs first: the carrier. A single run cannot tell that
// from a slow item, and a report need not tell which came first. But set-up moves: as one item sheds it, another
// gains as much. Until it has been seen to move, it is stored as the carrier's own time.



/** Two amounts within this factor may be the same set-up. */
const ALIKE = 1.5;
/** An item has shifted if its time changed by this factor, and by this share of the run and a second at least. */
const SHIFT = { factor: 2, share: 0.01, seconds: 1 };
function ownSeconds({ seconds, setup = 0 }) {
    return seconds - setup;
}
/** The large gains that match a loss, and the losses that match a gain. Noise seldom makes such a pair. */
function matchedShifts(timings, samples) {
    const least = Math.max(SHIFT.seconds, SHIFT.share * numbers_sumOf([...samples.values()], (sample) => sample.seconds));
    const gains = [];
    const losses = [];
    for (const [id, { seconds, atLeast }] of samples) {
        const { seconds: known = 0, surprise = 0 } = timings.entries.get(id) ?? {};
        if (atLeast || near(seconds, known, SHIFT.factor))
            continue;
        // An item that carried set-up just once has only half of it in its timing.
        const amount = seconds > known ? seconds - known : Math.max(known, surprise) - seconds;
        if (amount >= least)
            (seconds > known ? gains : losses).push({ id, amount });
    }
    const matched = (shifts, others) => shifts.filter((shift) => others.some((other) => near(shift.amount, other.amount, ALIKE)));
    return { gains: matched(gains, losses), losses: matched(losses, gains) };
}
/** The item that paid for a shard's set-up, and how much longer than expected it took, if it is plain which. */
function carrierOf(result, timings, setup, justSeen) {
    const suspects = result.items.flatMap((item) => {
        const entry = timings.entries.get(item.id);
        if (!sampleOf(item) || item.seconds * ALIKE < setup)
            return [];
        return { id: item.id, amount: entry ? item.seconds - ownSeconds(entry) : setup, isNew: !entry };
    });
    const gained = suspects.filter(({ amount, isNew }) => !isNew && amount * ALIKE >= setup);
    if (gained.length > 0)
        return gained.length === 1 ? gained[0] : undefined;
    // A new item has no earlier timing, so it cannot show a gain. Nor can one whose timing already includes the set-up.
    const others = suspects.filter(({ isNew }) => isNew || justSeen);
    const carrier = others.length === 1 ? others[0] : others.find(({ id }) => id === result.items[0]?.id);
    return carrier && { id: carrier.id, amount: setup };
}
/** Looks for shared set-up in a run. `shards` are the results of whole shards; imported reports have none. */
function findSetup(timings, samples, shards) {
    const { gains, losses } = matchedShifts(timings, samples);
    const shifted = new Set([...gains, ...losses].map(({ id }) => id));
    const marks = [...samples.keys()].flatMap((id) => timings.entries.get(id)?.setup ?? []);
    const expected = median(marks.length > 0 ? marks : losses.map(({ amount }) => amount));
    const carriers = new Map();
    if (expected === 0 || new Set(shards.map(({ shard }) => shard)).size < 2)
        return { shifted, carriers };
    const found = shards.flatMap((result) => carrierOf(result, timings, expected, marks.length === 0) ?? []);
    if (found.length < shards.length)
        return { shifted, carriers };
    // Set-up varies from shard to shard. Only what a carrier gained beyond that spread is its own.
    const usual = median(found.map(({ amount }) => amount));
    const spread = 3 * median(found.map(({ amount }) => Math.abs(amount - usual)));
    for (const { id, amount } of found) {
        const paid = Math.abs(amount - usual) <= spread ? amount : usual;
        carriers.set(id, numbers_tidy(paid));
    }
    return { shifted, carriers };
}

;// CONCATENATED MODULE: ./src/timings/skips.ts
// An item whose tests are all skipped keeps its timing for the day it runs again. Beside that, its skips are counted.






/** After a failure or a stop, runners report what they never reached as skipped. */
function ranThrough({ stopped, exitCode = 0, items }) {
    return stopped === undefined && exitCode === 0 && !items.some(results_hasFailed);
}
/** The skips after a run. An item's are the same object if they have not changed. */
function trackSkips(timings, { plan, results, complete }, fresh) {
    const skipped = new Map(timings.skipped);
    const sightings = sightingsOf(results);
    const split = partsOf(plan);
    const trusted = new Set(results.filter(ranThrough));
    for (const [id, seen] of sightings) {
        // Where a run has no id, what a later attempt carries over would pass for another run.
        const latest = seen.find(({ result, item }) => fresh.has(result) && (result.run !== '' || item.passedIn === undefined));
        if (!latest)
            continue;
        if (seen.some(({ item }) => item.outcome !== 'skipped' && item.outcome !== 'crashed'))
            skipped.delete(id);
        if (!seen.every(({ result, item }) => item.outcome === 'skipped' && !item.partial && trusted.has(result)))
            continue;
        // A part that is missing may be the one that runs.
        if (split.has(id) && !complete)
            continue;
        const before = skipped.get(id);
        const { runs = [] } = before ?? {};
        const counts = runs.length < SKIPS_TO_REST && !seen.some(({ result }) => runs.includes(runKeyOf(result)));
        const [content = before?.content] = seen.flatMap(({ item }) => item.content ?? []).sort();
        if (!counts && content === before?.content)
            continue;
        skipped.set(id, {
            runs: counts ? [...runs, runKeyOf(latest.result)] : runs,
            seconds: Math.min(MAX_SECONDS, maxOf(seen, ({ item }) => item.seconds)),
            ...(content !== undefined && { content }),
        });
    }
    if (plan && complete && skipped.size > 0) {
        const planned = new Set(plannedIds(plan));
        for (const id of skipped.keys())
            if (!planned.has(id) && !sightings.has(id))
                skipped.delete(id);
    }
    return skipped;
}

;// CONCATENATED MODULE: ./src/timings/startup.ts
// No report shows what a command takes to start, collect and compile. The clock does: it is what the items leave over.








/** A shorter start-up is not worth a first save. */
const LEAST_SECONDS = 0.5;
/** The clock is noisier than a report. A change within any of these is jitter. */
const startup_JITTER = { seconds: 1, shareOfStartup: 0.2, shareOfClock: 0.05 };
/** A start-up that falls by this factor was measured on a cold cache, and is forgotten at once. */
const COLD = 2;
function clockOf({ startedAt = Infinity, finishedAt }) {
    return (finishedAt - startedAt) / 1000;
}
/** Whether the clock frames a command whose items are all timed, so that the rest cannot be an item's time. */
function isAccountedFor(result, plan) {
    const { exitCode, items } = result;
    const shard = plan.shards[result.shard - 1];
    if (!shard || exitCode === undefined || result.partial || result.stopped !== undefined)
        return false;
    if (items.length === 0 || !(clockOf(result) >= 0 && clockOf(result) <= MAX_SECONDS))
        return false;
    if (items.some((item) => item.outcome === 'crashed' || item.partial || item.unfinished))
        return false;
    if (exitCode !== 0 && !items.some(results_hasFailed))
        return false;
    const reported = new Set(items.map(({ id }) => id));
    return result.queue !== undefined || wholeIds(shard).every((id) => reported.has(id));
}
/** A failure may cut the command short, and a retry may take time that no item shows. */
function wentSmoothly({ exitCode, items }) {
    return exitCode === 0 && items.every(({ tests }) => tests.every(({ flaky }) => flaky === undefined));
}
/** Gives what a plan would have predicted for a result from its true times, without `overhead` and start-up. */
function explainer(plan, carriers) {
    const { workers = 1, groupBy: grouping, groupSetup = 0 } = plan.settings ?? {};
    const planned = new Map(plan.shards.flatMap(({ items }) => items.map((item, place) => [item.id, { item, place }])));
    const groupOf = groupKeyOf(groupSetup > 0 ? grouping : undefined);
    const spent = (item) => (item.outcome === 'cached' ? 0 : item.seconds);
    const setupIn = (item) => Math.min(spent(item), carriers.get(item.id) ?? 0);
    const placeOf = ({ id }) => planned.get(id)?.place ?? planned.size;
    return ({ items, queue }) => {
        // Reports list items as they finish, and a fixed plan has them as they start.
        const started = queue ? items : items.toSorted((a, b) => placeOf(a) - placeOf(b));
        const groups = new Set(items.flatMap(({ id }) => {
            const item = planned.get(id)?.item;
            return (item && !item.always ? groupOf(item) : undefined) ?? [];
        }));
        const work = shareAmong(workers, started, (item) => spent(item) - setupIn(item));
        return numbers_sumOf(items, setupIn) + groupSetup * groups.size + work;
    };
}
/**
 * The start-up after a run's new results, or nothing if it stays. `carriers` hold shared set-up.
 *
 * A runner that runs more files side by side than `workers` says has items that add up to more than its clock. Its
 * estimate is too high already, so nothing is added to it.
 */
function learnStartup({ startup: known, startupSurprise }, plan, results, carriers) {
    const usable = results.filter((result) => isAccountedFor(result, plan));
    if (usable.length === 0)
        return undefined;
    const explained = explainer(plan, carriers);
    const startupOf = (result) => {
        const { waited = 0, starts = 1 } = result.queue ?? {};
        return Math.max(0, clockOf(result) - waited - explained(result)) / starts;
    };
    const smooth = usable.filter(wentSmoothly);
    const counted = smooth.length > 0 ? smooth : usable;
    // One slow machine must not decide, and legs are averaged as their items are.
    const legs = [...lists_groupBy(counted, sharedLeg).values()];
    const measured = numbers_tidy(meanOf(legs, (leg) => median(leg.map(startupOf))));
    if (known === undefined)
        return measured >= LEAST_SECONDS ? { startup: measured } : undefined;
    const clock = median(counted.map((result) => clockOf(result) / (result.queue?.starts ?? 1)));
    const least = Math.max(startup_JITTER.seconds, startup_JITTER.shareOfStartup * known, startup_JITTER.shareOfClock * clock);
    if (Math.abs(measured - known) <= least)
        return undefined;
    if (measured * COLD <= known)
        return { startup: measured };
    const { seconds, surprise } = blend({ seconds: known, surprise: startupSurprise }, { seconds: measured, atLeast: false }, 0);
    return { startup: seconds, ...(surprise !== undefined && { startupSurprise: surprise }) };
}

;// CONCATENATED MODULE: ./src/timings/fold.ts














const ABSENCE_MS = 30 * 24 * 60 * 60 * 1000;
/** How many results are remembered as merged: 125 runs of 8 shards. */
const MOST_DIGESTS = 1000;
/** A change of less than these seconds is jitter, unless the suite's items are that short on the whole. */
const LEAST_CHANGE = { seconds: 0.1, shareOfMean: 0.25 };
/**
 * A recording is known by its id, so the same times from a later run count again. Imported reports get a new id at each
 * import, and are known by their content and the CI run instead.
 */
function digestOf({ id, shard, run, items }) {
    const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256').update(JSON.stringify(shard === undefined ? [run] : [run, id, shard]));
    if (shard === undefined) {
        for (const item of items.toSorted((a, b) => compare(a.id, b.id))) {
            const tests = item.tests.map(({ name, seconds }) => JSON.stringify([name, seconds])).sort();
            hash.update(JSON.stringify([item.id, item.seconds, item.outcome, tests]));
        }
    }
    return hash.digest('hex').slice(0, 16);
}
/** An item's entry after a sample: the same object if nothing really changed. */
function update(id, known, sample, shared, least) {
    if (known && sample.atLeast && sample.seconds <= known.seconds)
        return known;
    const setup = shared.carriers.get(id);
    // A time with shared set-up and one without must not be averaged, so the entry starts over.
    const startsOver = !known ||
        shared.shifted.has(id) ||
        (setup === undefined) !== (known.setup === undefined) ||
        (setup !== undefined && !isJitter(known.seconds, sample.seconds, least));
    const entry = startsOver ? replace(known, sample) : blend(known, sample, least);
    return setup === undefined || entry === known ? entry : { ...entry, setup: Math.min(setup, entry.seconds) };
}
/** Marks the entries of items that are gone, and drops them 30 days later. Only a complete run shows that one is gone. */
function trackAbsence(entries, { plan, results, complete, now }) {
    const present = new Set(plan ? plannedIds(plan) : []);
    for (const result of results)
        for (const item of result.items)
            present.add(item.id);
    // A file that the runner passes by is as good as gone, unless another leg runs it.
    for (const [id, seen] of sightingsOf(results))
        if (seen.every(({ item }) => item.ignored))
            present.delete(id);
    for (const [id, entry] of entries) {
        if (present.has(id)) {
            const { absentSince, ...rest } = entry;
            if (absentSince !== undefined)
                entries.set(id, rest);
        }
        else if (plan && complete) {
            if (entry.absentSince === undefined)
                entries.set(id, { ...entry, absentSince: now });
            else if (now - entry.absentSince >= ABSENCE_MS)
                entries.delete(id);
        }
    }
}
function changedIds(before, after) {
    return [...after.keys(), ...(before?.keys() ?? [])].filter((id) => before?.get(id) !== after.get(id));
}
/** Folds a run's results into the timings. With `changed` at 0, it returns the timings that it was given. */
function foldRun(stored, given) {
    // Under another plan, an item may have been split in another way, so that a part would pass for the whole.
    const run = { ...given, results: given.results.filter(({ planId }) => !given.plan || planId === given.plan.id) };
    const byDigest = new Map(run.results.map((result) => [digestOf(result), result]));
    const results = [...byDigest.values()].sort((a, b) => (a.shard ?? 0) - (b.shard ?? 0) || compare(a.leg, b.leg));
    for (const digest of stored.merged)
        byDigest.delete(digest);
    if (byDigest.size === 0)
        return { timings: stored, changed: 0 };
    const fresh = new Set(byDigest.values());
    const moves = run.plan ? movesInRun(stored, run.plan, results) : new Map();
    const timings = withMoves(stored, moves);
    const samples = measureRun(timings, run.plan, results, fresh);
    const split = partsOf(run.plan);
    const shards = results
        .filter((result) => result.shard !== undefined && result.items.length > 0)
        .map((result) => ({ ...result, items: result.items.filter((item) => !split.has(item.id)) }));
    const shared = findSetup(timings, samples, shards);
    const mean = meanOf([...samples.values()], (sample) => sample.seconds);
    const least = Math.min(LEAST_CHANGE.seconds, LEAST_CHANGE.shareOfMean * mean);
    const entries = new Map(timings.entries);
    const cutShort = new Set(results.flatMap(({ items }) => items.flatMap(({ id, unfinished }) => (unfinished ? id : []))));
    for (const [id, sample] of samples) {
        // A new item that was stopped early is better estimated than taken to be quick.
        if (cutShort.has(id) && sample.atLeast && !entries.has(id) && sample.seconds < mean)
            continue;
        const known = entries.get(id);
        entries.set(id, update(id, known, withoutPauses(known, sample), shared, least));
    }
    trackAbsence(entries, run);
    const skipped = trackSkips(timings, { ...run, results }, fresh);
    const { flaky, changed: flakes } = recordFlaky(timings, { ...run, results }, fresh);
    const started = [...fresh].filter((result) => result.shard !== undefined);
    const learnt = run.plan && learnStartup(timings, run.plan, started, shared.carriers);
    const ids = [...moves.values(), ...changedIds(timings.entries, entries), ...changedIds(timings.skipped, skipped)];
    const changed = new Set(ids).size + flakes + (learnt ? 1 : 0);
    if (changed === 0)
        return { timings: stored, changed };
    const { startup, startupSurprise } = learnt ?? timings;
    const merged = [...timings.merged, ...[...byDigest.keys()].sort()].slice(-Math.max(MOST_DIGESTS, results.length));
    return {
        timings: {
            entries,
            merged,
            ...(startup !== undefined && { startup }),
            ...(startupSurprise !== undefined && { startupSurprise }),
            ...(skipped.size > 0 && { skipped }),
            ...(flaky.length > 0 && { flaky }),
        },
        changed,
    };
}

;// CONCATENATED MODULE: ./src/index.ts
// The library: the core of the action and the CLI, with no store and no CI system around it.














function src_timingsOf(given = NO_TIMINGS) {
    if (given.entries instanceof Map)
        return given;
    const entries = Object.entries(given).map(([id, seconds]) => ({ id, seconds }));
    return parseTimings({ version: 1, merged: [], entries });
}
function src_resultsOf(results, planId = '') {
    const standard = { version: 1, suite: '', planId, run: '', attempt: 1, leg: '', exact: true, finishedAt: 0 };
    return results.map((result) => ({ ...standard, ...result, id: result.id ?? digest(JSON.stringify(result)) }));
}
/** Assigns every item to a shard. The same items, timings and options always give the same plan. */
function plan({ items, timings, ...given }) {
    const described = items.map((item) => (typeof item === 'string' ? { id: item } : item));
    const raw = SETTING_OPTIONS.map(([key, option]) => [option, [given[key] ?? []].flat()]);
    const { settings } = parseOptions(Object.fromEntries(raw), 'cli');
    return makePlan({ items: described, timings: src_timingsOf(timings), settings });
}
/**
 * Reads reports or timing files of any supported format, and matches their names to `ids`. Without `ids`, items keep
 * the names that the reports give them. A file that cannot be read is left out, with a warning.
 */
function src_readReports(files, { ids, root = '.' } = {}) {
    const warnings = [];
    const log = { info: () => undefined, warn: (message) => void warnings.push(message) };
    const target = { ids: ids ?? [], root: external_node_path_default().resolve(root), keepUnmatched: ids === undefined };
    const { items, unmatched } = readReports(files.map((file) => external_node_path_default().resolve(root, file)), target, log);
    return Promise.resolve({ items, unmatched, warnings });
}
/** Checks a run's results against its plan. */
function src_audit(run, results, verify = 'on') {
    return audit({ plan: run, results: src_resultsOf(results, run.id) }, verify);
}
/** Folds a run's results into timings. `changed` counts the entries that differ. */
function mergeTimings(timings, run) {
    const results = attemptsJoined(src_resultsOf(run.results, run.plan?.id));
    const complete = run.plan !== undefined && audit({ plan: run.plan, results }).complete;
    return foldRun(src_timingsOf(timings), { plan: run.plan, results, complete, now: run.now ?? Date.now() });
}
/** The shard, from 1, that `algorithm: hash` gives an id. */
function shardOf(id, shards) {
    return hashShard(id, parseShardCount('shards', String(shards)));
}
/** Timings as the text of a store's `timings.json`. */
function dumpTimings(timings) {
    return JSON.stringify(timingsToJson(timings));
}
function loadTimings(text) {
    return parseTimings(JSON.parse(text));
}

var __webpack_exports__Failure = __webpack_exports__.HR;
var __webpack_exports__UsageError = __webpack_exports__.eb;
var __webpack_exports__audit = __webpack_exports__.sb;
var __webpack_exports__dumpTimings = __webpack_exports__.og;
var __webpack_exports__loadTimings = __webpack_exports__.IX;
var __webpack_exports__mergeTimings = __webpack_exports__.S5;
var __webpack_exports__plan = __webpack_exports__.et;
var __webpack_exports__readReports = __webpack_exports__.oh;
var __webpack_exports__shardOf = __webpack_exports__.IS;
export { __webpack_exports__Failure as Failure, __webpack_exports__UsageError as UsageError, __webpack_exports__audit as audit, __webpack_exports__dumpTimings as dumpTimings, __webpack_exports__loadTimings as loadTimings, __webpack_exports__mergeTimings as mergeTimings, __webpack_exports__plan as plan, __webpack_exports__readReports as readReports, __webpack_exports__shardOf as shardOf };
